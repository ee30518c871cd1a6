"""Each reader as a function of bytes, with inputs to start from. Only its own refusal is caught."""

import ast
import io
import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from zipfile import ZipFile

import docx
import openpyxl

import marking
from marking.banks import bank_from
from marking.verification import verify
from mdexam.builtin import bank_questions, builtin_bank
from mdexam.papers import PaperError
from mdexam.papers.audit import audited
from mdexam.papers.parse import read_paper
from mdexam.papers.problems import recognised
from mdexam.papers.specs import question_spec
from mdexam.typesetting.markup import render_latex, render_markdown
from solvers.yaml_text import load_yaml
from tests import samples
from tests.papers.samples import Pdf

_TESTS = Path(__file__).parent.parent / "tests"


@dataclass(frozen=True)
class Target:
    read: Callable[[bytes], None]
    seeds: Callable[[], Iterator[bytes]]


@cache
def _variants() -> dict[str, marking.Variant]:
    served = {id_: marking.serve(marking.load_question(s)) for id_, s in bank_questions().items()}
    parts = [part for whole in served.values() for part in whole.parts or [whole]]
    typed = (part for part in parts if part.question.kind in ("stepped", "numeric", "written"))
    return {str(number): part for number, part in enumerate(typed)}


def _answer(data: bytes) -> None:
    """The first line chooses the question, and the rest is typed into each place that it has."""
    number, _, text = data.decode(errors="ignore").partition("\n")
    variant = _variants().get(number, _variants()["0"])
    question, boxes = variant.question, [box.id for box in marking.boxes(variant)]
    steps = dict(zip(boxes, text.splitlines(), strict=False))
    answers = {"working": text, "text": text, "value": text, "steps": steps}
    for key in answers.keys() & question.answer_keys:
        # `marking.mark` would turn a crash into a review.
        result = question.mark(variant, {key: answers[key]})
        assert 0 <= result.marks <= question.out_of
        json.dumps(result.to_json(), allow_nan=False)
    for box, line in steps.items():
        marking.read_box(variant, box, line)


def _answers() -> Iterator[bytes]:
    for number, variant in _variants().items():
        lines = marking.worked_solution(variant, plain=True)
        working = "\n".join(f"{one.formula}\n{one.substitution}\n{one.result}" for one in lines)
        yield f"{number}\n{working or marking.model_text(variant)}".encode()
        if steps := marking.model_answer(variant).get("steps"):
            yield "\n".join([number, *steps.values()]).encode()


def _question(data: bytes) -> None:
    """A bank file, with its formulas, units and ranges."""
    with suppress(marking.QuestionError):
        bank = bank_from(load_yaml(data.decode(errors="ignore")), builtin_bank().problems)
        for id_ in (*bank.questions, *bank.problems):
            question = marking.load_question(bank.spec(id_))
            if not verify(question, variants=1).faults:
                variant = marking.serve(question)
                render_markdown(variant.text)
                for line in marking.worked_solution(variant):
                    render_latex(line.substitution)


def _questions() -> Iterator[bytes]:
    for spec in (*samples.BANK.values(), *bank_questions().values()):
        yield json.dumps(spec | {"id": "q"}, ensure_ascii=False, indent=1, default=str).encode()


def _paper(data: bytes) -> None:
    with suppress(PaperError):
        for question in recognised(audited(read_paper(data))).questions:
            render_markdown(question.text or "")
            # The review page shows why a question cannot be published.
            with suppress(marking.QuestionError):
                marking.serve(marking.load_question(question_spec(question)))


def _papers() -> Iterator[bytes]:
    """The papers and quizzes that the tests spell out."""
    for file in sorted(_TESTS.glob("papers/*.py")):
        for node in ast.walk(ast.parse(file.read_text())):
            if isinstance(node, ast.Constant) and str(node.value).count("\n") > 1:
                yield re.sub(r"(?m)^ {4,8}", "", str(node.value)).encode()


def _pdfs() -> Iterator[bytes]:
    page = Pdf(pageCompression=0)
    page.lines(110, 70, samples.PAPER.splitlines())
    page.grid([40, 100, 560], [50, 100, 300])
    page.image(110, 320)
    yield page.saved()


@cache
def _document() -> ZipFile:
    document, file = docx.Document(), io.BytesIO()
    # Reading the template's many styles would be most of every run.
    for style in list(document.styles):
        if style.name not in ("Normal", "List Number"):
            style.delete()
    for line in samples.PAPER.splitlines():
        document.add_paragraph(line, "List Number" if line.startswith("Answer") else None)
    document.add_paragraph("Answer: 4 mm").add_run("2").font.superscript = True
    table = document.add_table(2, 3)
    table.cell(0, 0).merge(table.cell(0, 1)).text = "2. Name a key."
    table.cell(0, 2).text = "4 marks"
    document.save(file)
    return ZipFile(file)


@cache
def _workbook() -> ZipFile:
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["Question", "A", "B", "Answer", "Marks"], ["Half of 8?", 4, 2.5, "A", 1]):
        book.active.append(row)
    book.save(file)
    return ZipFile(file)


def _packed(package: Callable[[], ZipFile], part: str, data: bytes) -> None:
    """A changed ZIP file fails its checksum, so one part is changed and then packed."""
    with ZipFile(file := io.BytesIO(), "w") as changed:
        for name in package().namelist():
            changed.writestr(name, data if name == part else package().read(name))
    _paper(file.getvalue())


def _part(package: Callable[[], ZipFile], part: str) -> Target:
    return Target(partial(_packed, package, part), lambda: iter([package().read(part)]))


TARGETS = {
    "answer": Target(_answer, _answers),
    "question": Target(_question, _questions),
    "paper": Target(_paper, _papers),
    "pdf": Target(_paper, _pdfs),
    "word": _part(_document, "word/document.xml"),
    "workbook": _part(_workbook, "xl/worksheets/sheet1.xml"),
}
