"""What waits for an examiner in an exam, and in what order. No student is named here."""

from dataclasses import dataclass
from datetime import timedelta
from decimal import Decimal
from typing import Any

from django.db.models import Case, Count, Exists, OuterRef, Q, QuerySet, TextChoices, Value, When

from mdexam.attempts.models import Status
from mdexam.bank.models import Kind
from mdexam.courses.models import Membership
from mdexam.exams import clock
from mdexam.exams.access import submitted_answers
from mdexam.exams.models import Answer, Exam, RemarkRequest

HOLD = timedelta(minutes=5)


class Task(TextChoices):
    REVIEW = "review", "Doubtful"
    REQUEST = "request", "Re-mark asked"
    DISPUTE = "dispute", "Disagreement"
    SECOND = "second", "Second marking"
    AUDIT = "audit", "Audit"


@dataclass(frozen=True)
class Row:
    """An answer as one examiner's list shows it."""

    id: int
    item_id: int
    script: str
    status: str
    task: Task | None
    # None until settled, and for someone who is to mark it blind.
    marks: Decimal | None
    is_by_person: bool
    likeness: str
    confidence: float
    is_held: bool

    @property
    def rank(self) -> tuple[float, int]:
        return self.confidence, self.id


def _others_answers(member: Membership) -> QuerySet[Any]:
    """Each has `awaited`: the task that its student is waiting on, if there is one."""
    asked = RemarkRequest.objects.filter(answer=OuterRef("pk"), replied_by=None)
    is_doubtful = Q(item__void_reason="") & ~Q(attempt__status__in=(Status.MARKED, Status.QUEUED))
    awaited = Case(
        When(Exists(asked), then=Value(Task.REQUEST.value)),
        When(is_doubtful, then=Value(Task.REVIEW.value)),
    )
    return submitted_answers().exclude(sitting__user_id=member.user_id).annotate(awaited=awaited)


def rows_for(member: Membership, exam: Exam, **chosen: Any) -> list[Row]:
    """The least sure first."""
    found = (
        _others_answers(member)
        .filter(item__exam=exam, **chosen)
        .values(
            *("id", "item", "item__kind", "item__void_reason", "sitting__code", "lot", "likeness"),
            *("held_by", "held_until", "awaited", "second_mark__is_disputed", "attempt__status"),
            *("attempt__mark__marks", "attempt__mark__examiner"),
            "attempt__mark__result__confidence",
        )
    )
    return sorted((_row(member, exam, row) for row in found), key=lambda row: row.rank)


def _row(member: Membership, exam: Exam, row: Any) -> Row:
    task = _task(member, exam, row)
    is_shown = row["attempt__status"] == Status.MARKED and task != Task.SECOND
    confidence = row["attempt__mark__result__confidence"]
    return Row(
        id=row["id"],
        item_id=row["item"],
        script=row["sitting__code"],
        status=row["attempt__status"],
        task=task,
        marks=row["attempt__mark__marks"] if is_shown else None,
        is_by_person=row["attempt__mark__examiner"] is not None,
        likeness=row["likeness"],
        confidence=confidence if isinstance(confidence, int | float) else 0,
        is_held=row["held_by"] not in (None, member.user_id) and row["held_until"] > clock.now(),
    )


def _task(member: Membership, exam: Exam, row: Any) -> Task | None:
    examiner, is_disputed = row["attempt__mark__examiner"], row["second_mark__is_disputed"]
    if row["awaited"]:
        return Task(row["awaited"])
    if row["item__void_reason"] or row["attempt__status"] != Status.MARKED:
        return None
    if is_disputed:
        return Task.DISPUTE if member.teaches else None
    if examiner is None:
        is_drawn = row["lot"] < exam.audit_percent and row["item__kind"] != Kind.CHOICE
        return Task.AUDIT if is_drawn else None
    is_drawn = row["lot"] >= 100 - exam.second_percent and is_disputed is None
    return Task.SECOND if is_drawn and examiner != member.user_id else None


def waiting_by_exam(member: Membership) -> list[tuple[int, str, int]]:
    """Each exam's id and title, and how many of its answers a student is waiting on.
    The newest exam comes first."""
    return list(
        _others_answers(member)
        .filter(item__exam__course_id=member.course_id, item__exam__mock_for=None)
        .filter(awaited__isnull=False)
        .values_list("item__exam", "item__exam__title")
        .annotate(count=Count("pk"))
        .order_by("-item__exam_id")
    )


def task_of(member: Membership, answer: Answer) -> Task | None:
    return next((row.task for row in rows_for(member, answer.item.exam, pk=answer.pk)), None)


def next_row(rows: list[Row], task: str, after: int | None) -> Row | None:
    """Going round from `after`, and past the groups that another examiner has open."""
    last = next((row for row in rows if row.id == after), None)
    held = {row.likeness for row in rows if row.is_held and row.task == task}
    if last and last.task == task:
        held.add(last.likeness)
    free = [row for row in rows if row.task == task and row.likeness not in held]
    return next((row for row in free if last and row.rank > last.rank), free[0] if free else None)


def hold(member: Membership, answer: Answer) -> None:
    """Advice only. What stops one mark replacing another unseen is `give_mark`."""
    now = clock.now()
    Answer.objects.filter(item_id=answer.item_id, held_by_id=member.user_id).update(held_by=None)
    free = Answer.objects.filter(Q(held_by=None) | Q(held_until__lte=now), pk=answer.pk)
    free.update(held_by_id=member.user_id, held_until=now + HOLD)


def like_answers(answer: Answer) -> QuerySet[Answer]:
    """The others that say the same, and that no person has marked."""
    same = submitted_answers().filter(item_id=answer.item_id, likeness=answer.likeness)
    return same.filter(attempt__mark__examiner=None).exclude(pk=answer.pk)
