import json

import pytest

from mdexam.cli import main, site
from mdexam.papers import parse_paper
from tests.samples import PAPER


@pytest.fixture
def run(capsys, instructor, monkeypatch):
    # The test database is already open, and inside a transaction.
    monkeypatch.setattr(site, "call_command", lambda *command, **options: None)

    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return run


def test_import_publish_and_export(run, course, tmp_path):
    (file := tmp_path / "test.txt").write_text(PAPER)
    assert run("courses")[1].split(maxsplit=1) == [str(course.pk), "Machine design\n"]
    left = json.loads(run("import", file, "--course", "machine DESIGN", "--json")[1])
    assert (left["is_new"], left["open"], left["published"]) == (True, 3, 0)
    assert (
        run("export", "--course", course.pk)[2] == "mdexam export: No published question matches.\n"
    )
    done = json.loads(run("import", file, "--course", course.shown_code, "--publish", "--json")[1])
    assert (done["is_new"], done["open"], done["published"]) == (False, 0, 3)
    output = tmp_path / "out.xml"
    _, _, losses = run("export", "--course", course.pk, "--paper", done["paper"], "-o", output)
    assert [q.marks for q in parse_paper(output.read_bytes()).questions] == [4, 4, 4]
    assert "Not carried, from 2: Marking by rubric" in losses


def test_an_import_for_exams_only_is_hidden(run, course, tmp_path):
    (file := tmp_path / "test.txt").write_text(PAPER)
    command = ("import", file, "--course", course.pk, "--exams-only")
    assert "needs --publish" in run(*command)[2]
    run(*command, "--publish")
    assert [question.is_hidden for question in course.questions.all()] == [True] * 3


def test_refusals_name_their_cause(run, course, tmp_path):
    (file := tmp_path / "letter.txt").write_text("Only a letter home.")
    for arguments, cause in (
        (("import", file, "--course", "nope"), "No courses are called “nope”"),
        (("import", file, "--course", course.pk), "No questions were found"),
        (("export", "--question", "nope"), "no built-in question called “nope”"),
        (("export", "--course", course.pk, "--paper", "nope"), "has no paper “nope”"),
    ):
        status, _, error = run(*arguments)
        assert (status, cause in error) == (1, True), error
