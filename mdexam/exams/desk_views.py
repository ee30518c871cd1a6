"""The examiner's desk: progress by question, and one anonymous answer at a time."""

from collections import Counter, defaultdict
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest
from mdexam.attempts.forms import AUTOMATIC, MarkForm
from mdexam.attempts.models import Status
from mdexam.attempts.script_page import EXAMINERS
from mdexam.attempts.services import total_given
from mdexam.attempts.ticking import given_in, machine_by_part, tick_form
from mdexam.courses.models import Membership, Role
from mdexam.exams import desk as decisions
from mdexam.exams import queues, remarks
from mdexam.exams.access import access_answer, access_exam, access_item, access_request
from mdexam.exams.forms import ReadingForm, WordsForm, first_error
from mdexam.exams.models import Answer
from mdexam.exams.pages import telling
from mdexam.exams.queues import Row, Task
from mdexam.exams.scripts import laid_out
from mdexam.refusal import RefusedError
from mdexam.typesetting.templatetags.typeset import marks

_AGREED = "I have read this, and agree with the machine’s mark."


def desk(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.EXAMINER)
    rows, by_item = queues.rows_for(member, exam), defaultdict(list)
    for row in rows:
        by_item[row.item_id].append(row)
    items = [
        (item, len(by_item[item.pk]), _tasks(by_item[item.pk]))
        for item in exam.items.select_related("question")
    ]
    waiting = ((item, task) for task in Task for item, _, tasks in items if task in dict(tasks))
    context = {
        "member": member,
        "exam": exam,
        "items": items,
        "first": next(waiting, None),
        "answers": len(rows),
        "machined": sum(row.status != Status.QUEUED for row in rows),
        "settled": sum(row.status == Status.MARKED for row in rows),
        "collecting": exam.sittings.filter(queued_at__isnull=False).count(),
    }
    return render(request, "exams/desk.html", context)


def _tasks(rows: list[Row]) -> list[tuple[Task, int]]:
    counts = Counter(row.task for row in rows)
    return [(task, counts[task]) for task in Task if counts[task]]


def item_answers(request: SignedInRequest, item_id: int) -> HttpResponse:
    member, item = access_item(request.user, item_id, Role.EXAMINER)
    rows = queues.rows_for(member, item.exam, item=item)
    sizes = Counter(row.likeness for row in rows)
    rows.sort(key=lambda row: list(Task).index(row.task) if row.task else len(Task))
    context = {
        "member": member,
        "exam": item.exam,
        "item": item,
        "rows": [(row, sizes[row.likeness] - 1) for row in rows],
    }
    return render(request, "exams/item.html", context)


def next_answer(request: SignedInRequest, item_id: int) -> HttpResponse:
    """The next answer with this task: in this question, or else in a later one."""
    member, item = access_item(request.user, item_id, Role.EXAMINER)
    task, after = request.GET.get("task", Task.REVIEW), request.GET.get("after", "")[:18]
    for later in item.exam.items.filter(position__gte=item.position):
        rows = queues.rows_for(member, item.exam, item=later)
        if row := queues.next_row(rows, task, int(after) if after.isdecimal() else None):
            return redirect("desk-answer", row.id)
    return redirect("desk", item.exam_id)


def answer(request: SignedInRequest, answer_id: int) -> HttpResponse:
    member, answer = access_answer(request.user, answer_id)
    task = queues.task_of(member, answer)
    if request.method != "POST":
        queues.hold(member, answer)
        return _page(request, member, answer, task, None)
    sent = request.POST.copy()
    if agreed := request.POST.get("agree"):
        sent["marks"], sent["comment"] = agreed, request.POST.get("comment") or _AGREED
    form = MarkForm(sent)
    if form.is_valid():
        try:
            saved = _decide(request, member, answer, form.cleaned_data)
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
        else:
            messages.success(request, saved)
            if task in (None, Task.REQUEST):
                return redirect("desk-answer", answer.pk)
            return redirect(_next(answer, task))
    member, answer = access_answer(request.user, answer_id)
    # The page that follows shows the mark that now stands.
    form.data["seen"] = answer.attempt.mark_id  # type: ignore[index]
    return _page(request, member, answer, queues.task_of(member, answer), form)


def _decide(
    request: SignedInRequest, member: Membership, answer: Answer, given: dict[str, Any]
) -> str:
    """Returns what was saved, in words, since ticks are added up only now."""
    sent = request.POST
    ticks = tick_form(answer.attempt.variant, EXAMINERS, {}, sent)
    is_by_part = "by-part" in sent and given["marks"] is None
    parts = given_in(ticks, ticks.keys()) if is_by_part else None
    count = decisions.decide(
        member,
        answer,
        **given,
        parts=parts,
        likeness=sent.get("likeness", "").replace("\0", ""),
        alike="alike" in sent,
        blind="blind" in sent,
    )
    total, _ = total_given(answer.attempt, given["marks"], given["comment"], parts)
    likes = f" and {count - 1} like it" if count > 1 else ""
    share = f"{marks(total)} of {marks(answer.item.out_of)}"
    return f"Saved for script {answer.sitting.code}{likes}: {share}."


def _next(answer: Answer, task: Task | None) -> str:
    query = {"task": task or Task.REVIEW, "after": str(answer.pk)}
    return reverse("next-answer", args=[answer.item_id], query=query)


def _page(
    request: SignedInRequest,
    member: Membership,
    answer: Answer,
    task: Task | None,
    sent: MarkForm | None,
) -> HttpResponse:
    attempt, is_blind = answer.attempt, task == Task.SECOND
    laid = laid_out(answer, solutions=True, evidence=not is_blind)
    mark = None if is_blind else attempt.mark
    start = (mark.by_part if mark else {}) or machine_by_part(attempt.variant, laid.evidence)
    ticks = tick_form(attempt.variant, EXAMINERS, start, sent.sent if sent else None)
    is_machines = not (attempt.mark and attempt.mark.is_by_person)
    # Enter on a bare total must not turn it into the machine's marks by part.
    kept = {"comment": mark.comment} if mark and mark.is_by_person else {}
    total = {"marks": mark.marks} if mark and kept and not mark.by_part else {}
    context = {
        "member": member,
        "exam": answer.item.exam,
        "item": answer.item,
        "answer": answer,
        "attempt": attempt,
        "laid": laid,
        "mark": mark,
        "task": task,
        "is_blind": is_blind,
        "is_own": False,
        "history": [] if is_blind else attempt.history.select_related("examiner"),
        "requests": [] if is_blind else answer.requests.all(),
        "form": sent or MarkForm(initial={"seen": attempt.mark_id} | kept | total),
        "examiner_ticks": [(part, ticks[part.section.id]) for part in laid.sections],
        "alike": 0 if is_blind else queues.like_answers(answer).count(),
        "comments": [] if is_blind else decisions.used_comments(answer.item),
        "may_pin": is_machines,
        "pin_url": reverse("correct-reading", args=[answer.pk]),
        "automatic": AUTOMATIC,
        "skip": _next(answer, task),
    }
    return render(request, "exams/answer.html", context, status=422 if sent else 200)


@require_POST
def correct_reading(request: SignedInRequest, answer_id: int) -> HttpResponse:
    _, answer = access_answer(request.user, answer_id)
    form = ReadingForm(request.POST)
    with telling(request):
        if not form.is_valid():
            raise RefusedError(first_error(form))
        line, step, text = (form.cleaned_data[name] for name in ("line", "step", "text"))
        decisions.correct_reading(answer, line, None if step == AUTOMATIC else step, text)
    return redirect("desk-answer", answer.pk)


@require_POST
def reply(request: SignedInRequest, request_id: int) -> HttpResponse:
    member, asked = access_request(request.user, request_id)
    with telling(request, "Your reply is sent."):
        remarks.reply(member, asked, WordsForm(request.POST).checked["words"])
    answer = asked.answer
    if queues.task_of(member, answer) == Task.REQUEST:
        return redirect("desk-answer", answer.pk)
    return redirect(_next(answer, Task.REQUEST))
