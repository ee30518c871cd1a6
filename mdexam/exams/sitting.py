"""Starting, saving, submitting and extending a sitting, all by the server's clock."""

import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import QuerySet
from django.db.models.functions import Least
from django.utils.timezone import localtime

import marking
from mdexam.attempts.drafts import Stamp, save_draft
from mdexam.attempts.models import Attempt, Status
from mdexam.attempts.photos import prepare_photo, remove_photo, store_photo
from mdexam.attempts.rows import update_if
from mdexam.attempts.sheet import Sheet
from mdexam.celery import enqueue
from mdexam.courses.models import Membership
from mdexam.exams import clock, structure
from mdexam.exams.models import Answer, Exam, Item, Sitting, State, VerifiedVariant
from mdexam.exams.papers import Source
from mdexam.exams.setting import MAX_MINUTES, create_exam, seat_students
from mdexam.exams.sheets import sheet_of, to_be_marked
from mdexam.exams.tasks import mark_script
from mdexam.prepared import Prepared
from mdexam.refusal import RefusedError

MAX_MOCKS_A_DAY = 20


class ClosedError(RefusedError):
    def __init__(self) -> None:
        super().__init__("This sitting has ended, so the change was not saved.")


@Prepared
def _exam(exam_id: int) -> QuerySet[Exam]:
    return Exam.objects.filter(pk=exam_id)


@Prepared
def items_of(exam_id: int) -> QuerySet[Item]:
    return Item.objects.filter(exam=exam_id)


@Prepared
def seated(exam_id: int, user_id: int) -> QuerySet[Sitting]:
    return Sitting.objects.filter(exam=exam_id, user=user_id)


@Prepared
def _givens(exam_id: int, number: int) -> QuerySet[VerifiedVariant, tuple[int, dict[str, str]]]:
    variants = VerifiedVariant.objects.filter(item__exam=exam_id, number=number)
    return variants.values_list("item", "givens")


def start(member: Membership, exam: Exam) -> Sitting:
    """Deal the student their paper and start their clock. Starting again changes nothing."""
    if member.marks_work:
        raise RefusedError("Only students sit an exam. Print the paper to see it.")
    sitting = seat_of(exam, member.user_id)
    if not sitting.started_at:
        _deal(sitting)
    return sitting


def seat_of(exam: Exam, user_id: int) -> Sitting:
    if not (sitting := seated.first(exam.pk, user_id)):
        seat_students(exam)
        if not (sitting := seated.first(exam.pk, user_id)):
            raise RefusedError("The course has no such student.")
    sitting.exam = exam
    return sitting


@transaction.atomic
def start_mock(member: Membership, source: Source) -> Sitting:
    now = clock.now()
    today = Exam.objects.filter(mock_for=member.user, opens_at__gt=now - timedelta(days=1))
    if today.count() >= MAX_MOCKS_A_DAY:
        raise RefusedError(f"You can start {MAX_MOCKS_A_DAY} mock exams a day.")
    exam = create_exam(
        member, source, mock_for=member.user, opens_at=now, exam_only=False, state=State.PUBLISHED
    )
    if structure.unplaced(exam.items.all(), exam.rules):
        exam.instructions = "Some of the paper’s choice rules are not applied in this mock."
        exam.save()
    sitting = exam.sittings.create(user=member.user, seat=0)
    _deal(sitting)
    return sitting


@transaction.atomic
def _deal(sitting: Sitting) -> None:
    sitting.lock()
    if sitting.started_at:
        return
    sitting.exam = exam = _exam.or_404(sitting.exam_id)
    now = clock.now()
    if not exam.is_published or now < exam.opens_at:
        raise RefusedError("This exam has not opened yet.")
    if now >= sitting.closes_at or exam.marks_released_at:
        raise RefusedError("This exam has closed.")
    items = items_of(exam.pk)
    givens = _fresh_givens(exam) if exam.is_mock else givens_at(exam, sitting.seat)
    attempts = Attempt.objects.bulk_create(
        Attempt(
            user_id=sitting.user_id,
            course_id=exam.course_id,
            version_id=item.version_id,
            givens=givens.get(item.pk, {}),
            in_exam=True,
            wants_examiner=not exam.is_mock,
        )
        for item in items
    )
    Answer.objects.bulk_create(
        Answer(
            sitting=sitting,
            item=item,
            attempt=attempt,
            asked_id=item.version_id,
            lot=_lot(sitting, item),
        )
        for item, attempt in zip(items, attempts, strict=True)
    )
    allowed = timedelta(minutes=exam.minutes + sitting.extra_minutes)
    sitting.started_at, sitting.deadline = now, min(now + allowed, sitting.closes_at)
    update_if(Sitting, sitting.pk, {"started_at": now, "deadline": sitting.deadline})


def _lot(sitting: Sitting, item: Item) -> int:
    """Spread evenly, so that even a small class gives a sample near the share asked for."""
    return (sitting.seat * 61 + item.position * 37) % 100


def givens_at(exam: Exam, seat: int) -> dict[int, dict[str, str]]:
    """By item id. A question that does not vary has none."""
    return dict(_givens(exam.pk, seat % exam.variant_count))


def _fresh_givens(exam: Exam) -> dict[int, dict[str, str]]:
    return {
        item.pk: marking.serve(item.version.load(), secrets.randbits(31)).givens
        for item in exam.items.filter(question__varies=True).select_related("version")
    }


@contextmanager
def _writing(answer: Answer) -> Iterator[None]:
    """Hold the sitting open while the answer changes, so that a submission sees all or none."""
    now = clock.now()
    with transaction.atomic():
        is_open = {"submitted_at": None, "deadline__gt": now}
        if not update_if(Sitting, answer.sitting_id, {"saved_at": now}, **is_open):
            raise ClosedError
        yield


def save(
    answer: Answer, sheet: Sheet, stamp: Stamp, *, may_clear: bool, is_flagged: bool | None = None
) -> None:
    """Raises StaleDraftError if there is newer work. Only `may_clear` lets a blank erase work."""
    if sheet.is_too_long:
        most = marking.MAX_ANSWER_CHARS
        raise RefusedError(f"Not saved: an answer may have at most {most:,} characters.")
    if sheet.fault:
        raise RefusedError(f"Not saved. {sheet.fault}")
    has_work = not to_be_marked(sheet).is_blank
    if not (has_work or may_clear):
        raise RefusedError("Not saved: the request held no answer.")
    with _writing(answer):
        if not save_draft(answer.attempt, sheet.draft, stamp):
            raise ClosedError
        answer.is_attempted = has_work or answer.attempt.photos.exists()
        answer.is_flagged = answer.is_flagged if is_flagged is None else is_flagged
        changes = {"is_attempted": answer.is_attempted, "is_flagged": answer.is_flagged}
        update_if(Answer, answer.pk, changes)


def change_photos(
    answer: Answer, uploads: Iterable[tuple[str, "UploadedFile[bytes]"]], unwanted: int | None
) -> None:
    """Each upload comes with its section's id, or with "" for working."""
    prepared = [(section, prepare_photo(upload)) for section, upload in uploads]
    with _writing(answer):
        if unwanted:
            remove_photo(answer.attempt, unwanted)
        for section, photo in prepared:
            store_photo(answer.attempt, section, photo)
        has_work = not to_be_marked(sheet_of(answer)).is_blank
        answer.is_attempted = has_work or answer.attempt.photos.exists()
        answer.save(update_fields=["is_attempted"])


def submit(sitting: Sitting) -> None:
    """Hand in what is saved. It carries no work, so neither a stale tab nor twice can do harm."""
    now = clock.now()
    open_ = Sitting.objects.filter(pk=sitting.pk, submitted_at=None, deadline__isnull=False)
    if open_.update(submitted_at=Least("deadline", now), queued_at=now):
        enqueue(mark_script, sitting.pk)
    sitting.refresh_from_db(fields=["submitted_at", "queued_at", "deadline"])


@transaction.atomic
def extend(by: Membership, sitting: Sitting, minutes: int) -> str:
    """Before a start, set the extra time. After it, add time, and reopen an ended sitting.

    Returns what was done, in words.
    """
    exam = sitting.exam
    exam.lock()
    sitting.lock()
    if exam.marks_released_at:
        raise RefusedError("The marks are released, so nobody can be given more time.")
    least = 1 if sitting.deadline else 0
    if not least <= minutes <= MAX_MINUTES:
        raise RefusedError(f"Give from {least} to {MAX_MINUTES:,} minutes.")
    more = timedelta(minutes=minutes)
    if not sitting.deadline:
        sitting.extra_minutes = minutes
        what = f"Set the extra time of {sitting.user} to {minutes} min."
    elif sitting.seconds_left:
        sitting.deadline += more
        sitting.extra_minutes += minutes
        what = f"Gave {sitting.user} {minutes} min more, until {_time(sitting.deadline)}."
    else:
        sitting.deadline, sitting.submitted_at, sitting.queued_at = clock.now() + more, None, None
        attempts = Attempt.objects.filter(exam_answer__sitting=sitting)
        attempts.update(status=Status.OPEN, remark_at=None)
        until = _time(sitting.deadline)
        what = f"Reopened the sitting of {sitting.user} for {minutes} min, until {until}."
    sitting.save()
    exam.events.create(by_id=by.user_id, what=what)
    return what


def _time(moment: datetime) -> str:
    return f"{localtime(moment):%H:%M %Z}"
