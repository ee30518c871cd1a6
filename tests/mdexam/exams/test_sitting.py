"""No acknowledged answer is lost, and none is taken late."""

import re

import pytest

from mdexam.exams import sitting
from mdexam.exams.release import last_deadline, release
from mdexam.exams.tasks import mark_script
from mdexam.refusal import RefusedError
from tests.mdexam.exams.hall import RIGHT, WRONG, answer_to, result_of, set_exam, sit, write
from tests.photos import photo_file
from tests.samples import ESSAY, KEY, SHAFT, SKETCH


@pytest.fixture
def exam(instructor, student):
    return set_exam(instructor, {"1": ESSAY, "2": KEY, "3": SHAFT, "4": SKETCH})


@pytest.fixture
def own(student, exam):
    return sitting.start(student, exam)


@pytest.fixture
def send(student, own):
    """Posts a question's form as the page's script does."""

    def send(label="1", tab="a", seen=0, sent=1, to="draft", extra=None, **fields):
        answer = answer_to(own, label)
        named = {f"q{answer.item_id}-s1-{name}": value for name, value in fields.items()}
        form = named | {"tab": tab, "seen": seen, "sent": sent, "whole": 1} | (extra or {})
        return student.client.post(f"/answers/{answer.pk}/{to}/", form)

    return send


def saved(own, label="1"):
    return list(answer_to(own, label).attempt.draft.values())


@pytest.mark.parametrize(
    ("starts", "extra", "deadline"),
    [("09:00", 0, "10:00"), ("10:00", 0, "10:30"), ("09:00", 20, "10:20"), ("10:40", 20, "10:50")],
)
def test_the_deadline_is_the_duration_within_the_students_window(
    instructor, student, exam, time, starts, extra, deadline
):
    sitting.extend(instructor, exam.sittings.get(), extra)
    time.at(starts)
    assert sitting.start(student, exam).deadline == time.at(deadline)


@pytest.mark.parametrize(("at", "why"), [("08:59:59", "not opened"), ("10:30", "has closed")])
def test_nobody_starts_outside_the_window(student, exam, time, at, why):
    time.at(at)
    with pytest.raises(RefusedError, match=why):
        sitting.start(student, exam)


def test_starting_again_keeps_the_clock_and_the_paper(student, exam, own, time):
    time.at("09:30")
    assert sitting.start(student, exam).deadline == own.deadline
    assert own.answers.count() == 4


def test_a_student_who_joins_after_publishing_can_sit(enrol, course, exam):
    late = sitting.start(enrol(course, "student", "late"), exam)
    assert set(answer_to(late, "3").attempt.givens) == {"P", "N", "tau"}


def test_a_save_counts_until_the_deadline_and_not_at_it(own, send, time):
    time.at("09:59:59")
    assert send(text="In time").json()["left"] == 1
    time.at("10:00")
    late = send(sent=2, text="Late")
    assert (late.status_code, late.json()["left"], saved(own)) == (409, 0, ["In time"])


def test_the_sweep_submits_and_marks_the_draft_of_a_browser_that_is_gone(own, time):
    write(own, "2", RIGHT)
    time.sweep("09:59:59")
    own.refresh_from_db()
    assert own.submitted_at is None
    time.sweep("10:07")
    own.refresh_from_db()
    assert (own.submitted_at, own.status, result_of(own).total) == (own.deadline, "timed out", 1)


def test_a_stale_tab_is_shown_the_newer_draft_and_must_choose(own, send):
    send(tab="a", text="Newer work")
    stale = send(tab="b", text="Older work")
    assert (stale.status_code, saved(own)) == (409, ["Newer work"])
    assert "Newer work" in stale.json()["choice"]
    assert send(tab="b", sent=2).status_code == 409
    assert send(tab="b", sent=3, text="Older work", extra={"replace": 1}).status_code == 200
    assert saved(own) == ["Older work"]


def test_a_request_that_was_overtaken_changes_nothing(own, send):
    send(sent=2, text="Second")
    assert (send(sent=1, text="First").status_code, saved(own)) == (409, ["Second"])


def test_an_empty_request_erases_nothing_but_a_student_can(student, own, send):
    send(text="Work")
    address = f"/answers/{answer_to(own, '1').pk}/draft/"
    for body in ({}, {"tab": "a", "seen": 1, "sent": 2}):
        assert (student.client.post(address, body).status_code, saved(own)) == (422, ["Work"])
    assert send(sent=3, text="").status_code == 200
    assert (saved(own), answer_to(own, "1").is_attempted) == ([], False)


def test_an_answer_that_is_too_long_leaves_the_saved_one(own, send):
    send(text="Work")
    assert (send(sent=2, text="x" * 20_001).status_code, saved(own)) == (422, ["Work"])


def test_submitting_twice_and_delivering_twice_mark_once(student, own, send, time):
    write(own, "2", RIGHT)
    for at in ("09:10", "09:20"):
        time.at(at)
        assert student.client.post(f"/sittings/{own.pk}/submit/").status_code == 302
        mark_script(own.pk)
    own.refresh_from_db()
    assert own.submitted_at == time.at("09:10")
    assert [mark.marks for mark in answer_to(own, "2").attempt.history.all()] == [1]
    assert (send(text="After").status_code, saved(own)) == (409, [])


def test_a_script_whose_message_was_lost_is_swept_up(own, web, time):
    write(own, "2", RIGHT)
    web.held = []
    sitting.submit(own)
    assert (result_of(own).total, result_of(own).waiting) == (0, 1)
    web.held = None
    time.sweep("09:00:20")
    assert (result_of(own).total, result_of(own).waiting) == (1, 0)


def test_working_behind_a_blank_way_of_answering_is_marked(own, send):
    send("3", mode="guided", text="T = 1 N-m")
    sitting.submit(own)
    assert answer_to(own, "3").attempt.answer == {"working": "T = 1 N-m"}


def test_an_unreadable_answer_and_a_photo_go_to_an_examiner(own, send):
    send("3", **{"box-T": "??? ((("})
    assert send("4", photo=photo_file()).status_code == 200
    sitting.submit(own)
    assert [answer_to(own, label).attempt.status for label in "34"] == ["review", "review"]


def test_without_scripts_every_button_saves(student, own, send):
    response = send(to="go", text="Work", extra={"q": "finish", "flag": "on"})
    assert response.url == f"/sittings/{own.pk}/?q=finish"
    assert (saved(own), answer_to(own, "1").is_flagged) == (["Work"], True)
    stale = send(to="go", tab="b", text="Other work")
    assert stale.status_code == 409
    assert "Other work</textarea>" in stale.text


def test_an_extension_moves_the_deadline_that_the_sweep_and_the_timer_use(
    examiner, student, own, send, time
):
    time.at("09:50")
    examiner.client.post(f"/exams/{own.exam_id}/extend/", {"student": 0, "minutes": 45})
    assert own.exam.events.get().what == "Gave Student 45 min more, until 10:45 UTC."
    time.sweep("10:44")
    assert student.client.get(f"/sittings/{own.pk}/clock/").json() == {"left": 60}
    assert send(text="Still writing").status_code == 200


def test_reopening_keeps_a_persons_mark_only_for_unchanged_work(examiner, student, exam, time):
    own = sit(student, exam, {"1": {"text": "Hard"}, "2": WRONG})
    for label in "12":
        answer = answer_to(own, label)
        form = {"marks": 0.5, "comment": "Half.", "likeness": answer.likeness}
        examiner.client.post(f"/answers/{answer.pk}/", form)
    time.at("11:00")
    sitting.extend(examiner, own, 10)
    assert examiner.client.get(f"/answers/{answer.pk}/").status_code == 404
    write(own, "2", RIGHT)
    time.sweep("11:10")
    assert [cell.marks for cell in result_of(own).cells] == [0.5, 1, None, None]
    assert [mark.marks for mark in answer_to(own, "2").attempt.history.all()] == [0, 0.5, 1]
    assert "has changed" in examiner.client.post(f"/answers/{answer.pk}/", form).text


def test_a_sitting_reopened_before_its_task_runs_stays_open(examiner, own, web):
    write(own, "2", WRONG)
    web.held = []
    sitting.submit(own)
    sitting.extend(examiner, own, 10)
    mark_script(own.pk)
    write(own, "2", RIGHT)
    assert saved(own, "2") == ["B"]


def test_release_waits_for_the_last_extended_deadline(instructor, students, time):
    exam = set_exam(instructor, {"1": KEY}, marks_release="at_end")
    early = sit(students[0], exam, {"1": RIGHT})
    sitting.extend(instructor, sitting.seat_of(exam, students[1].user_id), 15)
    assert last_deadline(exam) == time.at("10:45")
    time.at("10:20")
    sitting.extend(instructor, sitting.start(students[2], exam), 30)
    time.sweep("10:59:59")
    with pytest.raises(RefusedError, match="last deadline"):
        release(exam, instructor)
    assert students[0].client.get(f"/sittings/{early.pk}/script/").status_code == 403
    time.sweep("11:00")
    assert "SECRET reason" in students[0].client.get(f"/sittings/{early.pk}/script/").text
    with pytest.raises(RefusedError, match="released"):
        sitting.extend(instructor, early, 5)


def test_the_hall_shows_each_students_state(instructor, examiner, students, time):
    exam = set_exam(instructor, {"1": KEY})
    sit(students[0], exam, {})
    sitting.start(students[1], exam)

    def states():
        page = examiner.client.get(f"/exams/{exam.pk}/hall/").text
        return re.findall(r'class="tag[^>]*>([^<]+)', page)

    assert states() == ["Submitted", "Writing", "Not started"]
    time.at("10:30")
    assert states() == ["Submitted", "Timed out", "Absent"]


def test_saving_and_submitting_take_few_queries(student, own, web, django_assert_max_num_queries):
    answer, web.held = answer_to(own, "1"), []
    form = {f"q{answer.item_id}-s1-text": "Work"}
    # Four of these are savepoints.
    with django_assert_max_num_queries(11):
        assert student.client.post(f"/answers/{answer.pk}/draft/", form).status_code == 200
    with django_assert_max_num_queries(5):
        student.client.post(f"/sittings/{own.pk}/submit/")


def test_the_home_page_leads_to_an_exam_only_while_it_can_be_sat(instructor, student, exam, time):
    def offered(member=student):
        page = member.client.get(f"/courses/{member.course_id}/").text
        return re.findall(rf'href="/exams/{exam.pk}/">(\w+) to the exam', page)

    assert (offered(), offered(instructor)) == (["Go"], [])
    for closed in ("08:59", "10:30"):
        time.at(closed)
        assert offered() == []
    time.at("09:00")
    own = sitting.start(student, exam)
    assert offered() == ["Back"]
    sitting.submit(own)
    assert offered() == []


def test_a_blank_paper_shows_nothing_of_an_earlier_students(
    enrol, course, student, exam, own, send
):
    send(text="Mine alone")
    send("3", mode="working", text="T = 123 N-m")
    assert "Mine alone" in student.client.get(f"/sittings/{own.pk}/").text
    other = enrol(course, "student", "other")
    page = other.client.get(f"/sittings/{sitting.start(other, exam).pk}/").text
    assert not re.search('Mine alone|123 N-m|value="working" checked', page)
    assert page.count("<textarea") == 3


def test_a_flag_on_a_blank_question_shows_on_that_students_paper_alone(
    enrol, course, student, exam, own
):
    own.answers.filter(item__label="1").update(is_flagged=True)
    other = enrol(course, "student", "other")
    for member, flags in ((other, 0), (student, 1), (other, 0)):
        page = member.client.get(f"/sittings/{sitting.start(member, exam).pk}/").text
        assert page.count('name="flag" checked') == flags
