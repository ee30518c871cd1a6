"""Answers in seven styles (model-labelled), marked by the built-in bank's rubrics."""

import json
from functools import cache
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from marking import load_question, mark, serve
from mdexam.builtin import builtin_bank

# The least and the most that each style deserves, as shares of the marks.
DESERVES = {
    "good": (0.85, 1),
    "own-words": (0.75, 1),
    "misspelt": (0.75, 1),
    "half": (0.25, 0.7),
    "reversed": (0, 0.3),
    "salad": (0, 0.3),
    "empty-talk": (0, 0.15),
}
ANSWERS = YAML(typ="safe").load(Path(__file__).with_name("answers.yaml"))
for line in Path(__file__).with_name("written.jsonl").read_text(encoding="utf-8").splitlines():
    case = json.loads(line)
    name, style = case["id"].split("#")
    ANSWERS.setdefault(name, {})[style] = case["answer"]["text"]
CASES = [(name, style) for name, styles in ANSWERS.items() for style in styles]


@cache
def marked(name, style):
    return mark(serve(load_question(builtin_bank().spec(name))), {"text": ANSWERS[name][style]})


@pytest.mark.parametrize(("name", "style"), CASES)
def test_a_mark_that_stands_is_deserved(name, style):
    result, (least, most) = marked(name, style), DESERVES[style]
    earned = {part.name: part.typed for part in result.parts if part.marks}
    sketch = sum(part.out_of for part in result.parts if part.kind == "sketch")
    share = result.marks / (result.out_of - sketch)
    assert result.status == "review" or least <= share <= most, earned


def test_most_marks_stand():
    assert sum(marked(*case).status == "review" for case in CASES) <= 0.35 * len(CASES)


@pytest.mark.parametrize(
    ("name", "text", "points"),
    [
        ("msbte-12167-s14/1.a.i", "Make drawings.", 1),
        ("msbte-12167-s14/1.a.i", "Prepare production drawings.", 1),
        ("msbte-12167-s14/1.a.i", "Decide how to make it. Make drawings.", 2),
        ("msbte-12167-s14/1.a.i", "Production drawings. Production.", 2),
        ("msbte-12167-s14/1.a.iii", "The assumptions made in the analysis.", 1),
        ("msbte-12167-s14/1.b.i", "Undercut the thread.", 1),
        ("msbte-12167-s14/1.b.i", "Change the section gradually.", 1),
        ("msbte-17610-s18/6.e", "It is rigid and cannot work loose.", 1),
    ],
)
def test_one_phrase_earns_one_point(name, text, points):
    result = mark(serve(load_question(builtin_bank().spec(name))), {"text": text})
    assert sum(part.reason == "correct" for part in result.parts) == points
