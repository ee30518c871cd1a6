import html
import re
import subprocess
import sys
from datetime import timedelta
from decimal import Decimal

import pytest
from django.utils import timezone

from mdexam.attempts import advice
from mdexam.attempts.models import Advice, Attempt, SynonymGroup
from mdexam.attempts.photos import attach_photo
from mdexam.attempts.services import give_mark, submit
from mdexam.attempts.tasks import requeue_answers
from mdexam.attempts.teaching import lesson_stamps, taught, taught_as_of
from mdexam.courses.models import Course
from tests.photos import photo_file
from tests.serving import environment

TEXT = {"text": "It is lighter. Nothing seeps through the seam."}
HERMETIC = {"text": "It is lighter. The joint is hermetic."}


def sweep(*, after_the_pause=True):
    if after_the_pause:
        Attempt.objects.exclude(remark_at=None).update(remark_at=timezone.now())
    requeue_answers(timedelta(minutes=1))


def history(attempt):
    attempt.refresh_from_db()
    return attempt.status, [mark.marks for mark in attempt.history.all()]


def test_a_mark_teaches_the_marker_in_that_course_only(welds, examiner, attempt_at, enrol):
    stranger = enrol(Course.objects.create(name="Other"), "student", "stranger")
    first, waiting, overruled = (attempt_at("essay", TEXT) for _ in range(3))
    elsewhere = attempt_at("essay", TEXT, stranger)
    for attempt in (first, overruled):
        give_mark(examiner, attempt, Decimal(2), "Both.", None)
    sweep(after_the_pause=False)
    assert history(waiting) == ("review", [1])
    sweep()
    sweep()
    assert [history(one) for one in (waiting, overruled)] == [("marked", [1, 2])] * 2
    assert (waiting.mark.examiner, overruled.mark.examiner) == (None, examiner.user)
    assert history(attempt_at("essay", TEXT)) == ("marked", [2])
    assert history(elsewhere) == history(attempt_at("essay", TEXT, stranger)) == ("review", [1])


@pytest.mark.parametrize(("by_part", "marks"), [(True, [1, 2]), (False, [1])])
def test_a_written_part_learns_from_marks_by_part(welds, examiner, attempt_at, by_part, marks):
    first, waiting = (attempt_at("in-parts", {"parts": {"c": TEXT}}) for _ in range(2))
    parts = {"a": {}, "b": {}, "c": {"p1": True, "p2": True}, "d": {}} if by_part else None
    give_mark(examiner, first, None if by_part else Decimal(2), "Both.", None, parts)
    sweep()
    assert history(waiting)[1] == marks


def test_a_mark_given_for_a_photo_teaches_nothing(welds, examiner, attempt_at):
    first = attempt_at("essay")
    attach_photo(first, "", photo_file())
    submit(first, TEXT)
    give_mark(examiner, first, Decimal(2), "The rest is in the photo.", None)
    assert history(attempt_at("essay", TEXT)) == ("review", [1])


def test_a_changed_or_withdrawn_mark_changes_the_lesson(welds, examiner, attempt_at):
    first = attempt_at("essay", TEXT)
    mark = give_mark(examiner, first, Decimal(2), "Both.", None)
    assert history(attempt_at("essay", TEXT)) == ("marked", [2])
    give_mark(examiner, first, Decimal(0), "Neither.", mark.pk)
    assert history(attempt_at("essay", TEXT)) == ("marked", [0])
    Attempt.objects.filter(pk=first.pk).update(mark=None)
    assert history(attempt_at("essay", TEXT)) == ("review", [1])


def test_a_changed_glossary_changes_the_lesson(welds, course, attempt_at):
    group = SynonymGroup.objects.create(course=course, words="leak proof / hermetic")
    assert history(attempt_at("essay", HERMETIC)) == ("marked", [2])
    SynonymGroup.objects.filter(pk=group.pk).update(words="leak proof / airtight")
    assert history(attempt_at("essay", HERMETIC))[1] == [1]


def test_unchanged_lessons_are_read_once(welds, examiner, attempt_at, django_assert_num_queries):
    first = attempt_at("essay", TEXT)
    give_mark(examiner, first, Decimal(2), "Both.", None)

    def question():
        return taught_as_of(first.version, first.course_id, lesson_stamps([first])[first.pk])

    assert question() is taught(first.version, first.course_id)
    with django_assert_num_queries(2):
        question()


def test_a_suggested_synonym_is_added_with_one_click(welds, examiner, course, attempt_at):
    give_mark(examiner, attempt_at("essay", HERMETIC), Decimal(2), "Both.", None)
    later = {"text": "A hermetic joint is made, and painting is easy."}
    waiting = [attempt_at("essay", later) for _ in range(2)]
    path = f"/courses/{course.pk}/marking/{welds.pk}/"
    page = examiner.client.get(path).text
    assert "Too few to tell: 1 marked" in page
    assert re.findall(r'href="/attempts/(\d+)/"', page) == [str(waiting[0].pk)]
    [words] = re.findall('name="words" value="(.*?)"', page)
    examiner.client.post(path, {"words": html.unescape(words)})
    assert SynonymGroup.objects.get().words == "leak proof / hermetic"
    assert history(waiting[0])[0] == "review"
    sweep()
    assert (history(waiting[0])[0], waiting[0].mark.marks) == ("marked", 2)


def test_agreement_is_shown_once_there_are_enough(welds, examiner, course, attempt_at):
    for _ in range(10):
        give_mark(examiner, attempt_at("essay", {"text": "Lighter."}), Decimal(1), "One.", None)
    page = examiner.client.get(f"/courses/{course.pk}/marking/{welds.pk}/").text
    assert re.findall("<td>(.*?)</td>", page) == ["100%", "0.00", "0.00", "100%", "0%"]


@pytest.fixture
def advised(welds, examiner, course):
    """The question's page, and the answers that it offers for marking."""

    def advised(query=""):
        page = examiner.client.get(f"/courses/{course.pk}/marking/{welds.pk}/{query}").text
        return page, set(map(int, re.findall(r'href="/attempts/(\d+)/"', page)))

    return advised


def test_a_job_compares_the_answers_and_its_last_findings_show_meanwhile(
    advised, examiner, attempt_at, web
):
    first, second = attempt_at("essay", TEXT), attempt_at("essay", HERMETIC)
    web.held = []
    for _ in range(2):
        page, offered = advised()
        assert ("data-waiting" in page, offered, len(web.held)) == (True, set(), 1)
    web.held.pop()()
    page, offered = advised()
    assert ("data-waiting" in page, offered, web.held) == (False, {first.pk, second.pk}, [])

    give_mark(examiner, first, Decimal(2), "Both.", None)
    web.held.clear()
    assert (advised("?watching")[1], web.held) == ({second.pk}, [])
    page, offered = advised()
    assert ("brought up to date" in page, "0 marked" in page, offered) == (True, True, {second.pk})
    web.held.pop()()
    page, offered = advised()
    assert ("brought up to date" in page, "1 marked" in page, offered) == (False, True, {second.pk})


def test_a_lost_job_is_sent_again(advised, attempt_at, web):
    waiting = attempt_at("essay", TEXT)
    web.held = []
    advised()
    web.held = None
    assert advised()[1] == set()
    Advice.objects.update(asked_at=timezone.now() - timedelta(minutes=3))
    assert advised()[1] == {waiting.pk}


def test_a_failed_job_is_owned_up_to_and_tried_again_after_a_change(
    advised, attempt_at, web, monkeypatch
):
    first = attempt_at("essay", TEXT)
    with monkeypatch.context() as broken:
        broken.setattr(advice.written, "varied_answers", None)
        assert "could not be compared" in advised()[0]
    assert "could not be compared" in advised()[0]
    second = attempt_at("essay", HERMETIC)
    assert advised()[1] == {first.pk, second.pk}


def test_a_worker_knows_the_job(tmp_path):
    script = (
        "import django; django.setup(); from mdexam.celery import app;"
        "app.loader.import_default_modules(); print(*app.tasks)"
    )
    env = environment(tmp_path) | {"DJANGO_SETTINGS_MODULE": "mdexam.settings"}
    known = subprocess.check_output([sys.executable, "-c", script], env=env, text=True)
    assert advice.work_out_advice.name in known.split()


def test_the_glossary_is_edited(examiner, course):
    def post(**fields):
        response = examiner.client.post(f"/courses/{course.pk}/glossary/", fields)
        return response.status_code, [group.words for group in SynonymGroup.objects.all()]

    assert post(words=" MPa,N/mm2 / mpa;") == (302, ["mpa / N/mm2"])
    assert post(words="pin", group=SynonymGroup.objects.get().pk) == (422, ["mpa / N/mm2"])
    assert post(words="pin, peg", group=SynonymGroup.objects.get().pk) == (302, ["pin / peg"])
    assert post(remove="", group=SynonymGroup.objects.get().pk) == (302, [])
