"""The marker's reasons, as the student reads them and as anybody else does."""

import ast
import re
from decimal import Decimal
from pathlib import Path

import pytest

import marking
from mdexam.attempts.retelling import retold
from mdexam.attempts.services import give_mark

SECOND_PERSON = re.compile(r"\byou(rs?|rself)?\b", re.IGNORECASE)
TEXT = {"text": "It is lighter. Nothing seeps through the seam."}


@pytest.mark.parametrize(
    ("said", "expected"),
    [
        ("You made this point.", "The answer makes this point."),
        ("Right on your own torque.", "Right on the student’s own torque."),
        ("Your service factor.", "The student’s service factor."),
        ("“your answer” is not a known unit.", "“your answer” is not a known unit."),
        ("Detours cost marks.", "Detours cost marks."),
    ],
)
def test_a_sentence_is_retold(said, expected):
    assert retold(said) == expected


def test_every_reason_that_the_marker_gives_can_be_retold():
    sentences = {
        node.value
        for path in Path(marking.__file__).parent.rglob("*.py")
        # A list of common words, and what is said of a box while it is being typed in.
        if path.name not in ("english.py", "boxes.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Constant) and isinstance(node.value, str)
    }
    assert "You made this point." in sentences
    assert [one for one in sentences if SECOND_PERSON.search(retold(one))] == []


def test_only_the_writer_is_spoken_to_and_a_persons_words_stay(
    welds, student, examiner, attempt_at
):
    attempt = attempt_at("essay", TEXT)
    own, theirs = (one.client.get(f"/attempts/{attempt.pk}/").text for one in (student, examiner))
    assert ("You made this point." in own, "Your answer may be right" in own) == (True, True)
    assert "The answer makes this point." in theirs
    assert not SECOND_PERSON.search(
        theirs[theirs.index('id="score"') : theirs.index('id="marking"')]
    )
    give_mark(examiner, attempt, Decimal(2), "Your answer is good.", None)
    page = examiner.client.get(f"/attempts/{attempt.pk}/").text
    assert set(re.findall(r"Your answer \w+", page)) == {"Your answer is"}


def test_the_words_of_a_point_are_shown_in_a_written_part_too(welds, student, attempt_at):
    attempt = attempt_at("in-parts", {"parts": {"c": TEXT}})
    assert "<mark>lighter</mark>" in student.client.get(f"/attempts/{attempt.pk}/").text
