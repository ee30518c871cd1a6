"""`mdexam mark`"""

import io
import json
import sys
from argparse import Namespace
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from marking import Question, QuestionError, Variant, load_question, mark
from mdexam.builtin import builtin_bank
from mdexam.cli.errors import CommandError
from mdexam.cli.reading import text_with_warning
from mdexam.decoding import evident_encoding

MAX_LINE_CHARS = 4_000_000


def run(arguments: Namespace) -> int:
    source = arguments.file if arguments.file and str(arguments.file) != "-" else sys.stdin.fileno()
    try:
        stream = open(source, "rb")  # noqa: PTH123, SIM115
    except OSError as error:
        raise CommandError(f"{arguments.file}: {error.strerror}") from None
    with stream:
        for line in _lines(stream):
            result = _marked(line)
            print(json.dumps(result) if arguments.json else _described(result), flush=True)
    return 0


def _lines(stream: io.BufferedReader) -> Iterator[str]:
    """Each as soon as it comes. Where the start shows no encoding, each line is judged alone."""
    encoding = evident_encoding(stream.peek())
    # Latin-1 keeps every byte as it is.
    text = io.TextIOWrapper(stream, encoding or "latin-1", "replace")
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE_CHARS + 1), ""), 1):
        rest = line
        while rest and not rest.endswith("\n"):
            rest = text.readline(MAX_LINE_CHARS)
        if not encoding and len(line) <= MAX_LINE_CHARS:
            line = text_with_warning(line.encode("latin-1"), command="mark", place=f"line {number}")
        if line.strip():
            yield line


def _marked(line: str) -> dict[str, Any]:
    id_ = None
    try:
        request = _request(line)
        id_ = request.get("id")
        return {"id": id_} | mark(_variant(request), request.get("answer")).to_json()
    except (CommandError, QuestionError) as error:
        return {
            "id": id_,
            "status": "invalid",
            "marks": 0,
            "out_of": None,
            "message": str(error),
            "parts": [],
        }


def _request(line: str) -> dict[str, Any]:
    if len(line) > MAX_LINE_CHARS:
        raise CommandError(f"A line may have at most {MAX_LINE_CHARS:,} characters.")
    try:
        request = json.loads(line, parse_constant=str)
    except (ValueError, RecursionError) as error:
        raise CommandError(f"This line is not JSON: {error}") from None
    if not isinstance(request, dict) or "question" not in request:
        raise CommandError("Each line must be an object with a question and an answer.")
    if not isinstance(request.get("id"), str | int | None):
        raise CommandError("The id must be text or a whole number.")
    return request


def _variant(request: dict[str, Any]) -> Variant:
    named, seed, givens = request["question"], request.get("seed"), request.get("givens") or {}
    if isinstance(seed, bool) or not isinstance(seed, int | None):
        raise CommandError("The seed must be a whole number.")
    if not isinstance(givens, dict):
        raise CommandError("The givens must be an object of names and values.")
    question = _builtin(named) if isinstance(named, str) else load_question(named)
    return question.variant(seed, {name: str(value) for name, value in givens.items()})


@lru_cache(maxsize=1024)
def _builtin(id_: str) -> Question:
    return load_question(builtin_bank().spec(id_))


def _described(result: dict[str, Any]) -> str:
    marks = "" if result["status"] == "invalid" else f", {result['marks']} of {result['out_of']}"
    lines = [f"{result['id'] or 'answer'}: {result['status']}{marks}. {result['message']}".rstrip()]
    lines += (
        f"  {part['marks']}/{part['out_of']}  {part['name']}: {part['reason']}. {part['message']}"
        for part in result["parts"]
    )
    return "\n".join(lines)
