"""What would help most in teaching a written question: answers to mark, and synonyms to add.

Finding that out marks hundreds of answers, so a job does it, and a page shows the last findings.
"""

import hashlib
import logging
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from django.db.models import Count, Max, QuerySet, Sum
from django.utils import timezone

import marking
from marking import written
from mdexam.attempts.models import Advice, Attempt, Status
from mdexam.attempts.scheme import is_left_to_examiner
from mdexam.attempts.teaching import has_written, lesson_stamps, taught, text_in
from mdexam.bank.models import Version
from mdexam.bank.showing import sections_of
from mdexam.celery import app, enqueue
from mdexam.time_limit import time_limit

ENOUGH_TO_TELL = 10
_NEXT = 5
_MOST_WAITING = 500
_MOST_SECONDS = 60
# After this long, a job's message is taken to be lost.
_PATIENCE = timedelta(minutes=2)

logger = logging.getLogger(__name__)


def waiting_answers(version: Version, course_id: int) -> QuerySet[Attempt]:
    """Practice only, since an exam's answers are marked at the desk."""
    return version.attempts.filter(course_id=course_id, status=Status.REVIEW, in_exam=False)


def latest_advice(version: Version, course_id: int, *, renew: bool = True) -> Advice | None:
    """None where there is nothing to go on. `renew` asks for new findings if these are stale."""
    if not has_written(version) or not (stamp := _stamp(version, course_id)):
        return None
    advice, _ = Advice.objects.get_or_create(version=version, course_id=course_id)
    now = timezone.now()
    is_under_way = advice.asked_at and now - advice.asked_at < _PATIENCE
    if renew and advice.stamp != stamp and not is_under_way:
        if Advice.objects.filter(pk=advice.pk, asked_at=advice.asked_at).update(asked_at=now):
            enqueue(work_out_advice, advice.pk)
        advice.refresh_from_db()
    return advice


def _stamp(version: Version, course_id: int) -> str:
    """Changes whenever the lessons or the waiting answers do. Empty if there are neither."""
    any_answer = Attempt(pk=0, version=version, course_id=course_id)
    stamp = lesson_stamps([any_answer])[any_answer.pk]
    totals = waiting_answers(version, course_id).aggregate(Count("pk"), Max("pk"), Sum("pk"))
    if not (stamp.lessons or totals["pk__count"] or _has_own_lessons(version)):
        return ""
    return hashlib.sha256(repr((stamp, totals)).encode()).hexdigest()


def _has_own_lessons(version: Version) -> bool:
    spec = version.spec
    return any(part.get("marked") for part in (spec, *spec.get("parts", ())))


@app.task
def work_out_advice(advice_id: int) -> None:
    asked = Advice.objects.filter(pk=advice_id, asked_at__isnull=False)
    if not (advice := asked.select_related("version").first()):
        return
    # Read first, so that a mark given meanwhile leaves these findings out of date.
    stamp = _stamp(advice.version, advice.course_id)
    try:
        with time_limit(_MOST_SECONDS):
            findings = _findings(advice.version, advice.course_id)
    except Exception:
        logger.exception("No advice could be worked out for version %s", advice.version_id)
        findings = {}
    asked.update(stamp=stamp, findings=findings, asked_at=None)


def _findings(version: Version, course_id: int) -> dict[str, Any]:
    oldest = waiting_answers(version, course_id).defer("draft").order_by("submitted_at")
    waiting = list(oldest[:_MOST_WAITING])
    return {
        id_: _of_section(id_, section.question, waiting)
        for id_, section in sections_of(marking.serve(taught(version, course_id))).items()
        if isinstance(section.question, written.WrittenQuestion)
    }


def _of_section(
    id_: str, question: written.WrittenQuestion, waiting: list[Attempt]
) -> dict[str, Any]:
    texts = [text_in(attempt, id_) for attempt in waiting]
    marked, learns = len(question.spec.marked), not is_left_to_examiner(question)
    agreement = written.agreement(question) if learns and marked >= ENOUGH_TO_TELL else None
    return {
        "marked": marked,
        "next": [waiting[at].pk for at in written.varied_answers(question, texts, _NEXT)],
        "suggestions": list(map(asdict, written.suggest_synonyms(question))) if learns else [],
        "agreement": agreement and asdict(agreement),
    }
