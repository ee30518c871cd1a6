"""`mdexam verify`"""

import json
from argparse import Namespace
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from marking import QuestionError, load_question
from marking.banks import Bank, read_bank
from marking.verification import Report, verify
from mdexam.builtin import builtin_bank
from mdexam.cli.errors import CommandError
from mdexam.cli.reading import text_with_warning


def run(arguments: Namespace) -> int:
    bank = builtin_bank()
    if arguments.paths:
        decode = partial(text_with_warning, command="verify", place="a file")
        bank = read_bank(arguments.paths, catalogue=bank.problems, decode=decode)
    ids = [*bank.problems, *bank.questions]
    if not ids:
        raise CommandError("there are no questions to verify")
    faulty = 0
    with ProcessPoolExecutor() as pool:
        # Each chunk carries the bank with it, so a large bank goes in few chunks.
        check = partial(_report, bank, arguments.variants)
        reports = pool.map(check, ids, chunksize=max(len(ids) // 50, 1))
        for id_, report in zip(ids, reports, strict=True):
            faulty += bool(report.faults)
            _print(id_, report, as_json=arguments.json)
    if faulty:
        raise CommandError(f"{faulty} of {len(ids)} questions have faults")
    if not arguments.json:
        print(f"Verified: {len(ids)} of {len(ids)}.")
    return 0


def _report(bank: Bank, variants: int, id_: str) -> Report:
    try:
        return verify(load_question(bank.spec(id_)), variants)
    except QuestionError as error:
        return Report((str(error),), ())


def _print(id_: str, report: Report, *, as_json: bool) -> None:
    if as_json:
        print(json.dumps({"id": id_, "faults": report.faults, "warnings": report.warnings}))
    else:
        for line in (*report.faults, *(f"warning: {text}" for text in report.warnings)):
            print(f"{id_}: {line}", flush=True)
