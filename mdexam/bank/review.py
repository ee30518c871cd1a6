"""What an instructor does to a paper's drafts: decide, edit, split, merge and publish."""

import json
import re
import string
from dataclasses import replace
from itertools import zip_longest

from django.db import transaction
from django.db.models import F, Q, QuerySet

from mdexam import papers
from mdexam.bank.conversion import Spec, checked, draft_spec
from mdexam.bank.models import Draft, DraftState, ImportStatus, Paper, Question
from mdexam.bank.services import fingerprint, publish
from mdexam.courses.models import Course
from mdexam.refusal import RefusedError

DECISIONS = {"accept": DraftState.ACCEPTED, "drop": DraftState.DROPPED, "reopen": DraftState.OPEN}
MAX_PIECES = 26
_CUT = re.compile(r"(?m)^[ \t]*-{3,}[ \t]*$")
_SHARED_MARKS = papers.Notice(
    "split", "Its marks are an equal share of the question that was split."
)


def known_questions(paper: Paper) -> dict[str, int]:
    """By fingerprint, the ids of the questions that the course has from elsewhere."""
    had = Question.objects.filter(Q(course=None) | Q(course=paper.course_id), is_retired=False)
    return dict(had.exclude(paper=paper).values_list("fingerprint", "pk"))


def title_is_taken(paper: Paper, title: str) -> bool:
    """The title is also the topic that students pick, so two papers must not share one."""
    others = paper.course.papers.filter(status=ImportStatus.DONE).exclude(pk=paper.pk)
    return others.filter(title=title).exists()


def _lock(paper: Paper) -> None:
    Paper.objects.select_for_update().get(pk=paper.pk)


def _claim(draft: Draft) -> None:
    _lock(draft.paper)
    draft.refresh_from_db()
    if draft.state == DraftState.PUBLISHED:
        raise RefusedError(f"Question {draft} is already published.")


def _reopen(draft: Draft) -> None:
    checked(draft)
    draft.state = DraftState.OPEN
    draft.save()


@transaction.atomic
def decide(draft: Draft, state: DraftState) -> None:
    _claim(draft)
    if state == DraftState.ACCEPTED and draft.fault:
        raise RefusedError(f"Question {draft} cannot be accepted yet. {draft.fault}")
    draft.state = state
    draft.save(update_fields=["state"])


@transaction.atomic
def accept_all(paper: Paper, *, doubtful_too: bool = False) -> int:
    _lock(paper)
    sound = paper.drafts.filter(state=DraftState.OPEN, fault="")
    chosen = sound if doubtful_too else sound.filter(is_doubtful=False)
    return chosen.update(state=DraftState.ACCEPTED)


@transaction.atomic
def use_problem(draft: Draft, wanted: bool) -> None:
    _claim(draft)
    if not draft.problem:
        raise RefusedError(f"No problem was recognised in question {draft}.")
    draft.uses_ready = wanted
    _reopen(draft)


@transaction.atomic
def edit(draft: Draft, read: papers.Question, ready: Spec | None = None) -> None:
    _claim(draft)
    if ready is not None:
        draft.ready_text = json.dumps(ready)
    elif read.text != draft.read.text:
        _forget_problem(draft)
    draft.read = read
    _reopen(draft)


def _forget_problem(draft: Draft) -> None:
    """A match holds only for the wording that it was found in."""
    draft.problem, draft.ready_text, draft.uses_ready = None, "", False


@transaction.atomic
def split(draft: Draft, read: papers.Question) -> None:
    """Cut the text, and the answer likewise, at each line of three dashes."""
    _claim(draft)
    texts, answers = ([p.strip() for p in _CUT.split(t or "")] for t in (read.text, read.answer))
    if draft.uses_ready or not (1 < len(texts) <= MAX_PIECES and all(texts)):
        raise RefusedError(
            "To split, put a line of three dashes (---) between the questions in the text, "
            f"for up to {MAX_PIECES} questions."
        )
    if len(answers) > len(texts):
        raise RefusedError("The answer is cut into more pieces than the question.")
    later = draft.paper.drafts.filter(position__gt=draft.position)
    later.update(position=F("position") + len(texts) - 1)
    _forget_problem(draft)
    share = read.marks and round(read.marks / len(texts), 2)
    warnings = tuple(dict.fromkeys((*read.warnings, _SHARED_MARKS)))
    # Options and accepted answers follow a question's text, so they stay with the last piece.
    plain = papers.Question(
        "",
        "written" if read.options or read.parts else read.kind,
        line=read.line,
        page=read.page,
        source=read.source,
        category=read.category,
    )
    for index, (text, answer) in enumerate(zip_longest(texts, answers)):
        piece = draft
        if index:
            piece = Draft(paper=draft.paper, position=draft.position + index, figures=draft.figures)
        is_last = index == len(texts) - 1
        piece.read = replace(
            read if is_last else plain,
            label=f"{read.label}.{index + 1}",
            text=text,
            answer=answer or None,
            marks=round(read.marks - share * index, 2)
            if is_last and read.marks and share
            else share,
            scheme=None,
            warnings=warnings,
        )
        _reopen(piece)


def following(draft: Draft) -> Draft | None:
    later = draft.paper.drafts.filter(position__gt=draft.position)
    return later.exclude(state=DraftState.DROPPED).first()


@transaction.atomic
def merge(draft: Draft, other_id: int) -> None:
    """Take in the question that follows. That one is dropped, and can be brought back."""
    _claim(draft)
    other = following(draft)
    if not other or other.pk != other_id or other.state == DraftState.PUBLISHED:
        raise RefusedError("Only the unpublished question that comes next can be merged in.")
    if draft.is_bank_entry:
        raise RefusedError("A bank file's questions cannot be merged.")
    _forget_problem(draft)
    draft.read = _joined(draft.read, other.read)
    draft.figures = list(dict.fromkeys(draft.figures + other.figures))
    _reopen(draft)
    other.state = DraftState.DROPPED
    other.save(update_fields=["state"])


def _joined(first: papers.Question, second: papers.Question) -> papers.Question:
    def both(name: str) -> str:
        return "\n\n".join(dict.fromkeys(filter(None, (getattr(q, name) for q in (first, second)))))

    keyed = [q for q in (first, second) if q.options or q.values or q.accepted or q.parts]
    marks = (first.marks or 0) + (second.marks or 0) or None
    if len(keyed) == 2:
        parts = [part for q in keyed for part in q.parts or (q,)]
        if len(parts) > len(string.ascii_letters):
            raise RefusedError("The merged question would have too many parts.")
        stems = [q for q in keyed if q.parts]
        whole = papers.Question(
            "",
            "composite",
            sum(part.marks or 1 for part in parts),
            "\n\n".join(q.text or "" for q in stems).strip() or None,
            "\n\n".join(q.answer or "" for q in stems).strip() or None,
            category=first.category,
            parts=tuple(
                replace(p, label=a) for a, p in zip(string.ascii_letters, parts, strict=False)
            ),
        )
    else:
        whole = replace(
            keyed[0] if keyed else first,
            marks=marks,
            text=both("text") or None,
            answer=both("answer") or None,
            marking_note=both("marking_note"),
            scheme=None,
        )
    warnings = tuple(dict.fromkeys((*first.warnings, *second.warnings)))
    return replace(
        whole, label=first.label, page=first.page, source=both("source"), warnings=warnings
    )


def publish_accepted(paper: Paper, *, exams_only: bool = False) -> tuple[int, int]:
    """How many reached the bank, and how many were held back as duplicates or faulty.
    With `exams_only` they are hidden from students from their first moment."""
    accepted: QuerySet[Draft] = paper.drafts.filter(state=DraftState.ACCEPTED)
    ids = list(accepted.values_list("pk", flat=True))
    published = held = 0
    # In batches, so that students' answers are not kept waiting for the database.
    for start in range(0, len(ids), 50):
        batch = accepted.filter(pk__in=ids[start : start + 50])
        for draft in batch.all():
            checked(draft)  # Compiling is slow and cached, so it is done before the lock.
        with transaction.atomic():
            Course.objects.select_for_update().get(pk=paper.course_id)
            _lock(paper)
            known = known_questions(paper)
            done = [_publish(draft, known, exams_only) for draft in batch.all()]
        published, held = published + sum(done), held + done.count(False)
    return published, held


def _publish(draft: Draft, known: dict[str, int], exams_only: bool) -> bool:
    variant = checked(draft)
    if variant is None:
        draft.state = DraftState.OPEN
    # A duplicate that was pointed out and accepted all the same is wanted.
    elif not draft.duplicate_of_id and (twin := known.get(fingerprint(variant))):
        draft.state, draft.duplicate_of_id = DraftState.DROPPED, twin
    else:
        paper, read = draft.paper, draft.read
        question = Question(course_id=paper.course_id, paper=paper, label=read.label[:100])
        question.hidden_by_instructor = exams_only
        question.notices = [vars(notice) for notice in read.warnings]
        publish(question, draft_spec(draft))
        draft.state, draft.question = DraftState.PUBLISHED, question
    draft.save()
    return draft.state == DraftState.PUBLISHED
