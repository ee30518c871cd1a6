import json
import subprocess
import sys
from pathlib import Path

import pytest

MDEXAM = Path(sys.executable).with_name("mdexam")
TORQUE = {"kind": "numeric", "marks": 1, "value": "955 N*m"}


def run(*arguments, stdin=b""):
    done = subprocess.run([MDEXAM, *map(str, arguments)], input=stdin, capture_output=True)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def printed(*arguments, stdin=b""):
    status, out, errors = run(*arguments, "--json", stdin=stdin)
    assert (status, errors) == (0, "")
    return [json.loads(line) for line in out.splitlines()]


def test_solve_prints_a_line_for_each_id_and_seed():
    found = printed("solve", "plate-clutch", "msbte-12167-s14/5.a", "--seed", 7, "--count", 2)
    assert [(line["kind"], line["seed"]) for line in found] == [
        ("stepped", 7),
        ("stepped", 8),
        ("composite", 7),
        ("composite", 8),
    ]
    assert found[2]["steps"][0]["id"] == "Te"


def test_solve_takes_givens_in_any_unit():
    [found] = printed("solve", "plate-clutch", "--set", "N=1250 rpm", "--set", "d1=0.3 m")
    power = found["steps"][-1]
    assert (power["value"], power["unit"]) == (pytest.approx(30.84, abs=0.01), "kW")
    assert power["si"] == pytest.approx(30843, abs=1)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_mark_goes_on_after_a_bad_line(encoding):
    good = json.dumps(
        {"id": "a", "question": TORQUE, "answer": {"value": "955 N·m"}, "x": 1}, ensure_ascii=False
    )
    lines = ["{", "[]", '{"id": "b", "question": "none"}', "[" * 100_000, "", good]
    status, out, errors = run("mark", "--json", stdin="\r\n".join(lines).encode(encoding))
    assert (status, bool(errors)) == (0, encoding == "cp1252")
    found = [json.loads(line) for line in out.splitlines()]
    assert [line["status"] for line in found] == ["invalid"] * 4 + ["marked"]
    assert (found[2]["id"], found[4]["id"], found[4]["marks"]) == ("b", "a", 1)


@pytest.mark.parametrize(
    ("word", "encoding"), [("Шпонка", "cp1251"), ("应力", "gbk"), ("°", "cp1252")]
)
def test_mark_and_verify_say_when_they_guess_an_encoding(tmp_path, word, encoding):
    question = TORQUE | {"id": "a", "text": f"Find {word}"}
    asked = json.dumps({"question": question, "answer": {"value": "955 N*m"}}, ensure_ascii=False)
    status, _, errors = run("mark", stdin=f"{asked}\n\n".encode() + asked.encode(encoding))
    [warning] = errors.splitlines()
    assert (status, "line 3 is not UTF-8" in warning, "Find " in warning) == (0, True, True)
    (file := tmp_path / "bank.yaml").write_text(json.dumps(question, ensure_ascii=False), encoding)
    status, _, errors = run("verify", file)
    assert (status, "is not UTF-8" in errors, "Find " in errors) == (0, True, True)


def test_parse_reads_a_paper(tmp_path):
    path = tmp_path / "paper.txt"
    path.write_text(
        "1. Define stress. (2 marks)\nAns: Force on unit area.\n\n"
        "2. Define strain. (3 marks)\nAns: Stretch over length.\n"
    )
    [paper] = printed("parse", path)
    assert [(q["label"], q["marks"]) for q in paper["questions"]] == [("1", 2), ("2", 3)]
    assert "Define strain" in run("parse", path)[1]


def test_verify_names_each_faulty_question(tmp_path):
    path = tmp_path / "bank.yaml"
    path.write_text(
        "questions: [{id: good, problem: leaf-spring}, {id: bad, problem: leaf-spring, marks: 9}]"
    )
    status, out, errors = run("verify", path, "--variants", 3)
    assert (status, out) == (1, "bad: marks is 9, but the steps add up to 4.0\n")
    assert errors == "mdexam verify: 1 of 2 questions have faults\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "teapot"], "no question or problem called “teapot”"),
        (["solve", "plate-clutch", "--set", "N=5 kg"], "N: this must be in rpm"),
        (["solve", "plate-clutch", "--set", "Q=1"], "“Q” is not a given"),
        (["solve", "plate-clutch", "--count", "0"], "must be a whole number from 1"),
        (["parse", "missing.txt"], "missing.txt: No such file"),
        (["mark", "."], "Is a directory"),
        (["verify", "missing.yaml"], "missing.yaml: No such file"),
    ],
)
def test_an_error_names_its_cause_without_a_traceback(arguments, cause):
    status, out, errors = run(*arguments)
    assert status != 0
    assert out == ""
    assert cause in errors
    assert "Traceback" not in errors
