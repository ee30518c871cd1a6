"""Verification, versions, kept tests and history."""

from datetime import timedelta

from marking import load_question
from marking.verification import verify
from mdexam.attempts.services import start_attempt
from mdexam.authoring.history import changes
from mdexam.authoring.models import Manuscript
from mdexam.authoring.tasks import publish_manuscript, requeue_manuscripts
from mdexam.bank.models import Question
from mdexam.builtin import builtin_bank
from mdexam.cli import main
from mdexam.exports.bank_file import as_yaml
from tests.samples import KEY, SHAFT, SLIPPED_STEPS


def test_what_verify_refuses_is_not_published(tab):
    unshown = SHAFT | {"text": "A shaft transmits {P} at {N}."}
    page = tab(unshown).press("publish")
    assert page.draft.faults == list(verify(load_question(unshown)).faults)
    assert "tau varies, but the text does not show it as {tau}" in page.text
    assert not Question.objects.exists()
    assert "Published as version 1" in page.type(text=SHAFT["text"]).press("publish").text


def test_a_picture_of_another_course_is_not_published(tab):
    page = tab(KEY | {"text": "![Key](image:abc)"}).press("publish")
    assert "a picture that this course does not have" in page.text


def test_an_edit_makes_a_version_and_attempts_keep_theirs(tab, published, student):
    question = published(KEY)
    attempt = start_attempt(student, question, vary=False)
    assert "there is no new version" in tab(question).press("publish").text
    page = tab(question).type(text="Reworded")
    assert tab(question).url == page.url
    assert "Reworded" not in student.client.get(f"/api/v1/questions/{question.pk}/").text
    page.press("publish")
    question.refresh_from_db()
    assert (question.version.number, question.version.spec) == (2, KEY | {"text": "Reworded"})
    assert KEY["text"] in student.client.get(f"/attempts/{attempt.pk}/").text


def test_restoring_adds_a_version_and_an_older_draft_is_warned(tab, published, instructor):
    question = published(KEY)
    tab(question).type(marks="2").press("publish")
    page = tab(question).type(marks="3")
    history = f"/courses/{instructor.course_id}/questions/{question.pk}/history/"
    assert instructor.client.post(history, {"restore": "9"}).status_code == 404
    instructor.client.post(history, {"restore": "1"})
    assert "Version 3 was published after this draft was opened" in page.press("publish").text
    page.press("publish")
    assert [v.spec["marks"] for v in question.versions.order_by("number")] == [1, 2, 1, 3]


def test_differences_are_in_the_forms_words():
    steps = SHAFT["steps"] | {"T": SHAFT["steps"]["T"] | {"formula": "P / (4*pi*N)"}}
    text = SHAFT["text"].replace("solid", "round")
    found = changes(SHAFT, SHAFT | {"steps": steps, "tolerance": "2%", "id": "x", "text": text})
    assert {change.place: change.runs for change in found} == {
        "Question": [
            ("kept", "A "),
            ("removed", "solid "),
            ("added", "round "),
            ("kept", text[8:]),
        ],
        "Tolerance": [("added", "2%")],
        "id": [("added", '"x"')],
        "Step T › Formula": [("removed", "P / (2*pi*N)"), ("added", "P / (4*pi*N)")],
    }
    assert [change.place for change in changes(KEY, KEY | {"key": "C"})] == [
        "Option 2 › Right",
        "Option 3 › Right",
    ]


def test_a_lost_check_is_sent_again_and_publishes_once(tab, web):
    web.held = []
    page = tab(KEY)
    other = tab(page.url)
    assert "data-waiting" in page.press("publish").text
    assert other.type(title="Too late").response.status_code == 409
    web.held = None
    requeue_manuscripts(timedelta(0))
    publish_manuscript(page.draft.pk)
    assert Question.objects.get().version.spec == KEY


def test_a_check_that_never_ends_goes_back_to_its_author(tab, web):
    web.held = []
    page = tab(KEY).press("publish")
    Manuscript.objects.update(runs=3)
    requeue_manuscripts(timedelta(0))
    assert "tried three times" in tab(page.url).text


def test_verification_tells_its_progress():
    shares = []
    verify(load_question(SHAFT), 3, shares.append)
    assert shares == [0, 0.25, 0.5, 0.75]


def test_a_tried_answer_is_kept_as_a_test_that_verify_runs(tab, tmp_path, capsys):
    page = tab(SHAFT).press("keep")
    assert "Only an answer that can be marked" in page.text
    page.press("keep", **{f"s1-box-{id_}": text for id_, text in SLIPPED_STEPS.items()})
    givens = {"P": "20 kW", "N": "200 rpm", "tau": "42 MPa"}
    assert page.spec["tests"] == [
        {"givens": givens, "answer": {"steps": SLIPPED_STEPS}, "marks": 3}
    ]
    assert "To put right" not in page.type("givens", 0, value="30 kW").text
    page.type("steps", 2, marks="2")
    assert "The answer earns 4, but should earn 3." in page.text
    file = tmp_path / "bank.yaml"
    file.write_text(as_yaml({"id": "shaft"} | page.spec))
    assert main(["verify", str(file), "--variants", "2"]) != 0
    assert capsys.readouterr().out == "shaft: tests.1: the answer earns 4, but should earn 3\n"


def test_a_parts_test_is_run_too():
    part = KEY | {"tests": [{"answer": {"choice": "Z"}, "marks": 0}]}
    assert verify(load_question({"kind": "composite", "parts": [part]})).faults == (
        "parts.a: tests.1: the answer cannot be read. Choose from A, B, C.",
    )


def test_a_built_in_question_or_catalogue_problem_is_copied(tab, bank, instructor):
    tab(bank["key"]).type(title="Mine").press("publish")
    assert Question.objects.get(course=instructor.course).version.spec == KEY | {"title": "Mine"}
    assert bank["key"].versions.count() == 1
    catalogue = f"/courses/{instructor.course_id}/write/catalogue/"
    page = tab(instructor.client.post(catalogue, {"problem": "plate-clutch"}).url)
    assert page.spec | {"id": "plate-clutch"} == builtin_bank().spec("plate-clutch")


def test_a_long_question_with_no_title_is_seen_to_be_cut_short(tab):
    draft = tab(KEY).type(title="", text="Which of these is a key? " * 9).draft
    assert (len(draft.title), draft.title[-1]) == (110, "…")


def test_a_question_for_exams_is_hidden_from_the_start(tab, student):
    tab(KEY).press("publish", hidden="on")
    assert Question.objects.get().is_hidden
    assert student.client.get("/api/v1/questions/").json()["results"] == []
