"""What the desk tells an examiner, and where it takes them."""

import pytest

from mdexam.attempts.models import Attempt, Status
from mdexam.exams import queues, remarks
from mdexam.exams.models import Answer
from mdexam.exams.release import release
from tests.mdexam.exams.hall import answer_to, set_exam, sit

ALLOY = {
    "kind": "written",
    "text": "Why is an alloy steel chosen?",
    "marks": 3,
    "rubric": [
        {"point": "It is hard", "terms": ["hard"], "marks": 1.5},
        {"point": "It is tough", "terms": ["tough"], "marks": 1.5},
    ],
}


@pytest.fixture
def answers(instructor, students):
    exam = set_exam(instructor, {"1": ALLOY})
    return [answer_to(sit(one, exam, {"1": {"text": "It is hard."}}), "1") for one in students]


def test_the_desk_does_not_take_the_examiner_for_the_student(examiner, answers):
    page = examiner.client.get(f"/answers/{answers[0].pk}/").text
    assert ("The answer makes this point." in page, "You made" in page) == (True, False)


def test_the_total_of_the_ticks_is_told(examiner, answers):
    answer = answers[0]
    sent = {"by-part": 1, "m1-p2": "on", "likeness": answer.likeness, "alike": "on"}
    sent["seen"] = answer.attempt.mark_id
    page = examiner.client.post(f"/answers/{answer.pk}/", sent, follow=True).text
    assert f"Saved for script {answer.sitting.code} and 2 like it: 1½ of 3." in page


def test_a_reply_leads_to_the_next_request(examiner, instructor, answers, time):
    exam = answers[0].item.exam
    time.sweep("11:00")
    release(exam, instructor, solutions=False)
    first, second = (remarks.ask(Answer.objects.get(pk=one.pk), "", "Why?") for one in answers[:2])

    def reply(asked, words):
        sent = examiner.client.post(f"/remarks/{asked.pk}/reply/", {"words": words}, follow=True)
        return sent.request["PATH_INFO"]

    assert reply(first, " ") == f"/answers/{first.answer_id}/"
    assert reply(first, "It stands.") == f"/answers/{second.answer_id}/"
    assert reply(second, "It stands.") == f"/exams/{exam.pk}/desk/"


def test_doubts_and_requests_are_counted_as_one_figure(examiner, instructor, answers, time):
    exam = answers[0].item.exam
    time.sweep("11:00")
    release(exam, instructor, solutions=False)
    remarks.ask(Answer.objects.get(pk=answers[0].pk), "", "Why?")
    Attempt.objects.filter(pk=answers[1].attempt_id).update(status=Status.REVIEW)
    assert queues.waiting_by_exam(examiner) == [(exam.pk, exam.title, 2)]
