"""Filters, bulk tagging, hiding, and sharing a bank between courses."""

from types import SimpleNamespace

import pytest

from mdexam.bank.exporting import chosen_questions, collect
from mdexam.bank.images import image_markdown, store_image
from mdexam.bank.models import Question, Share
from mdexam.bank.services import publish
from mdexam.courses.models import Course, Membership
from mdexam.exams.release import update_hidden
from tests.mdexam.bank.samples import png
from tests.samples import KEY


def own_question(course, **changes):
    question = Question(course=course)
    publish(question, KEY | changes)
    return question


def listed(member, **filters):
    page = member.client.get(f"/courses/{member.course_id}/questions/", filters).context["page"]
    return [question.title for question in page]


def bulk(member, action, *questions, query="", **more):
    data = {"action": action, "question": [question.pk for question in questions]} | more
    address = f"/courses/{member.course_id}/questions/bulk/?{query}"
    return member.client.post(address, data, follow=True).text


def test_ticked_or_found_questions_are_tagged_without_a_new_version(instructor, student, bank):
    assert "Tagged 1 question." in bulk(instructor, "tag", bank["key"], tags=" Week  1, Easy")
    bulk(instructor, "tag", query="topic=Shafts", which="found", tags="week 1")
    assert listed(instructor, tag="week 1") == ["Failure of a key", "Solid shaft", "Shaft and key"]
    bulk(instructor, "untag", bank["shaft"], bank["key"], tags="WEEK 1")
    assert listed(instructor, tag="week 1") == ["Shaft and key"]
    assert listed(instructor, tag="easy") == ["Failure of a key"]
    assert listed(student, tag="easy") == listed(student)
    assert bank["key"].versions.count() == 1
    assert "Type a tag first" in bulk(instructor, "tag", bank["key"], tags=" , ")
    assert "Tick some questions" in bulk(instructor, "tag", tags="a")


def test_tags_travel_in_a_bank_file(instructor, course):
    question = own_question(course, tags=["Resit"])
    bulk(instructor, "tag", question, tags="easy")
    assert question.version.spec == KEY
    [spec] = collect(course.pk, chosen_questions(course.pk, "own")).specs.values()
    assert spec == KEY | {"tags": ["easy", "resit"]}


def test_only_a_courses_own_questions_are_hidden(instructor, student, course, bank):
    mine = own_question(course, title="Mine")
    assert "Hidden from students: 1 of 2" in bulk(instructor, "hide", mine, bank["key"])
    assert listed(instructor, origin="hidden") == listed(instructor, origin="own") == ["Mine"]
    assert listed(student, topic="Keys") == ["Failure of a key"]
    bulk(instructor, "show", mine)
    assert listed(student, topic="Keys") == ["Failure of a key", "Mine"]


def test_an_instructor_and_an_exam_do_not_undo_each_others_hiding(instructor, student, course):
    mine, in_exam = (own_question(course, title=title) for title in ("Mine", "In an exam"))
    bulk(instructor, "hide", mine)
    update_hidden([mine.pk])
    Question.objects.filter(pk=in_exam.pk).update(hidden_from_students=True)
    assert "An exam keeps 1 hidden" in bulk(instructor, "show", in_exam)
    assert listed(student) == []


@pytest.fixture
def other(instructor, course, enrol):
    """A second course of the same instructor's, with which the first is shared."""
    second = Course.objects.create(name="Evening class")
    Membership.objects.create(course=second, user=instructor.user, role="instructor")

    def share(action):
        data = {"action": action, "course": second.pk}
        instructor.client.post(f"/courses/{course.pk}/sharing/", data)

    share("share")
    people = {role: enrol(second, role, f"evening-{role}") for role in ("student", "instructor")}
    return SimpleNamespace(pk=second.pk, share=share, **people)


def test_a_shared_bank_is_practised_until_sharing_stops(other, course, student):
    digest = store_image(course.pk, png("red"))
    lent = own_question(course, title="Lent", text=image_markdown(digest))
    own_question(other.student.course, title="Theirs")
    assert (listed(other.student), listed(student)) == (["Lent", "Theirs"], ["Lent"])
    assert listed(other.instructor, origin="shared") == ["Lent"]
    assert list(collect(other.pk, chosen_questions(other.pk, "all")).images) == [digest]
    attempt = other.student.client.post(f"/courses/{other.pk}/practise/{lent.pk}/").url
    other.share("stop")
    assert listed(other.student) == ["Theirs"]
    for address in (attempt, f"/images/{digest}.png"):
        assert other.student.client.get(address).status_code == 200


@pytest.mark.parametrize("flag", ["hidden_from_students", "hidden_by_instructor"])
def test_a_hidden_question_reaches_no_student_of_the_borrower(other, course, flag):
    secret = own_question(course, title="Final")
    Question.objects.update(**{flag: True})
    assert "Only this course’s own" in bulk(other.instructor, "show", secret)
    assert (listed(other.student), listed(other.instructor)) == ([], ["Final"])
    client = other.student.client
    assert client.get("/api/v1/questions/").json()["results"] == []
    assert [
        client.get(f"/courses/{other.pk}/questions/{secret.pk}/").status_code,
        client.post(f"/courses/{other.pk}/practise/{secret.pk}/").status_code,
        client.post("/api/v1/attempts/", {"question": secret.pk}, "json").status_code,
    ] == [404, 404, 404]


def test_both_courses_are_told_when_an_exam_hides_a_lent_question(
    other, course, instructor, student
):
    lent = own_question(course, title="Lent")
    picking = other.instructor.client.post(f"/courses/{other.pk}/exams/new/").url
    added = other.instructor.client.post(picking, {"question": lent.pk}, follow=True)
    assert f"from {course} is now hidden from the students there too" in added.text
    assert listed(student) == listed(other.student) == []
    page = instructor.client.get(f"/courses/{course.pk}/questions/{lent.pk}/")
    assert "whichever of them set the exam" in page.text
    assert "in a course that you have shared with" in bulk(instructor, "show", lent)


def test_the_borrower_edits_only_a_copy_which_stays_hidden(other, course, instructor, tab):
    lent = own_question(course, text=image_markdown(store_image(course.pk, png("red"))))
    bulk(instructor, "hide", lent)
    client, address = other.instructor.client, f"/courses/{other.pk}/questions/{lent.pk}"
    assert client.get(f"{address}/history/").status_code == 404
    tab(client.post(f"{address}/edit/").url, client).type(title="Copy").press("publish")
    assert lent.versions.count() == 1
    assert Question.objects.get(course=other.pk).is_hidden


def test_only_a_course_that_one_teaches_is_shared_with_and_it_may_leave(other, course):
    sharing, client = f"/courses/{other.pk}/sharing/", other.instructor.client
    assert client.post(sharing, {"action": "share", "course": course.pk}).status_code == 404
    client.post(sharing, {"action": "leave", "course": course.pk})
    assert list(Share.objects.values_list("owner", "is_open")) == [(course.pk, False)]
