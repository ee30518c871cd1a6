"""Pages for listing exams, and for building, publishing and printing one."""

from datetime import timedelta
from typing import Any

from django.contrib import messages
from django.db.models import prefetch_related_objects
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest
from mdexam.bank.access import access_question, questions_in
from mdexam.bank.models import Kind, Question
from mdexam.bank.search import narrowed
from mdexam.courses.access import access_course
from mdexam.courses.models import Membership, Role
from mdexam.exams import clock, listing, release, setting, structure
from mdexam.exams.access import access_exam
from mdexam.exams.forms import PickForm, Places, Rules, SettingsForm, first_error
from mdexam.exams.models import Exam, Item, Sitting
from mdexam.exams.pages import telling
from mdexam.exams.papers import access_source, sources_for
from mdexam.exams.printing import SETS, printed_set
from mdexam.exams.sitting import items_of, seated
from mdexam.paging import page_of
from mdexam.refusal import RefusedError


def exams(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id)
    page = page_of(request, listing.seats(member))
    context = {
        "member": member,
        "page": page,
        "rows": [(sitting.exam, sitting) for sitting in page],
        "mocks": listing.latest_mocks(member.user_id, course_id),
        "sources": sources_for(member),
        "now": clock.now(),
    }
    return render(request, "exams/list.html", context)


@require_POST
def new_exam(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    source = access_source(member, paper) if (paper := request.POST.get("paper")) else None
    with telling(request):
        exam = setting.create_exam(member, source)
        return redirect("exam" if source else "exam-questions", exam.pk)
    return redirect("exams", course_id)


def exam(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.STUDENT)
    items = items_of(exam.pk)
    context: dict[str, Any] = {
        "member": member,
        "exam": exam,
        "root": structure.tree(items, exam.rules),
        "now": clock.now(),
    }
    if not member.marks_work:
        own = seated.first(exam.pk, member.user_id) or Sitting()
        own.exam = exam
        if own.started_at:
            return redirect("sitting", own.pk)
        return render(request, "exams/cover.html", context | {"sitting": own})
    prefetch_related_objects(items, "question")
    context |= {
        "faults": structure.faults(items, exam.rules) if items else [],
        "built_in": sum(item.question.course_id is None for item in items),
        "has_started": setting.has_started(exam),
        "is_over": release.is_over(exam),
        "events": exam.events.select_related("by")[:100],
    }
    return render(request, "exams/exam.html", context)


def exam_settings(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.INSTRUCTOR)
    sent = request.POST if request.method == "POST" else None
    form = SettingsForm(sent, instance=Exam.objects.get(pk=exam.pk))
    if form.is_valid():
        try:
            setting.change_settings(exam, **{n: form.cleaned_data[n] for n in form.changed_data})
            messages.success(request, "The settings are saved.")
            _warn_of_short_window(request, exam)
            return redirect("exam", exam.pk)
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    context = {"member": member, "exam": exam, "form": form}
    return render(request, "exams/settings.html", context, status=422 if form.errors else 200)


def _warn_of_short_window(request: SignedInRequest, exam: Exam) -> None:
    """The close stops every clock, so a longer duration alone gives nobody more time."""
    now = clock.now()
    left = (exam.closes_at - max(exam.opens_at, now)) // timedelta(minutes=1)
    if now < exam.closes_at and left < exam.minutes and not setting.has_started(exam):
        messages.warning(
            request,
            f"The exam lasts {exam.minutes} min, but its close leaves a student only {left} min. "
            "Move the close under Settings, unless you mean that.",
        )


def exam_questions(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.INSTRUCTOR)
    if request.method == "POST":
        with telling(request):
            added = _add(member, exam, PickForm(request.POST))
            messages.success(request, f"Added: {'; '.join(map(str, added))}")
            _warn_of_lenders(request, exam, added)
        return redirect(request.get_full_path())
    bank, items = questions_in(member), list(exam.items.all())
    chosen = {name: request.GET.get(name, "") for name in ("q", "topic", "kind")}
    offered = narrowed(bank, **chosen).exclude(pk__in=[item.question_id for item in items])
    context = {
        "member": member,
        "exam": exam,
        "root": structure.tree(items, exam.rules),
        "page": page_of(request, offered.order_by("topic", "id")),
        "chosen": chosen,
        "topics": bank.order_by("topic").values_list("topic", flat=True).distinct(),
        "kinds": Kind.choices,
        "section": items[-1].section if items else "",
    }
    return render(request, "exams/questions.html", context)


def _add(member: Membership, exam: Exam, form: PickForm) -> list[Question]:
    if not form.is_valid():
        raise RefusedError(first_error(form))
    asked = form.cleaned_data
    if asked["question"]:
        questions = [access_question(member, asked["question"])]
    elif asked["marks"]:
        questions = setting.pick_questions(
            member, exam, asked["marks"], asked["topic"], asked["kind"]
        )
    else:
        raise RefusedError("Say how many marks to add.")
    setting.add_questions(exam, questions, asked["section"])
    return questions


def _warn_of_lenders(request: SignedInRequest, exam: Exam, added: list[Question]) -> None:
    lenders = {str(one.course) for one in added if one.course_id not in (None, exam.course_id)}
    if lenders and exam.exam_only:
        messages.warning(
            request,
            f"What comes from {' and '.join(sorted(lenders))} is now hidden from the students "
            "there too, until this exam’s solutions are released. To avoid that, set a copy "
            "instead, or open the questions to practice under Settings.",
        )


def exam_layout(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.INSTRUCTOR)
    if request.method == "POST":
        with telling(request, "The layout is saved."):
            _arrange(exam, Places(request.POST, prefix="item"), Rules(request.POST, prefix="rule"))
        return redirect("exam-layout", exam.pk)
    items = list(exam.items.select_related("question"))
    places = [{"id": item.pk, "section": item.section, "label": item.label} for item in items]
    root = structure.tree(items, exam.rules)
    rules = _rule_rows(root, items, exam)
    item_forms = Places(initial=places, prefix="item")
    rule_forms = Rules(initial=[row for row, _ in rules], prefix="rule")
    context = {
        "member": member,
        "exam": exam,
        "root": root,
        "formsets": (item_forms, rule_forms),
        "items": list(zip(items, item_forms, strict=True)),
        "rules": [(node, form) for (_, node), form in zip(rules, rule_forms, strict=True)],
    }
    return render(request, "exams/layout.html", context)


def _rule_rows(
    root: structure.Node, items: list[Item], exam: Exam
) -> list[tuple[dict[str, Any], structure.Node | None]]:
    """One for each group that could have a rule, and then the rules that have no group."""
    placed = [
        ({"group": node.key, "among": "\n".join(node.among), "attempt": node.attempt}, node)
        for node in root.groups
        if len(node.children) > 1 or node.attempt
    ]
    lost = structure.unplaced(items, exam.rules)
    return [*placed, *(({**rule, "among": "\n".join(rule["among"])}, None) for rule in lost)]


def _arrange(exam: Exam, places: Any, rules: Any) -> None:
    if not (places.is_valid() and rules.is_valid()):
        raise RefusedError(first_error(*places, *rules))
    setting.arrange(
        exam,
        [form.cleaned_data for form in places.ordered_forms],
        [form.cleaned_data for form in rules if form.cleaned_data.get("attempt")],
    )


@require_POST
def exam_step(request: SignedInRequest, exam_id: int) -> HttpResponse:
    """Move the exam on, or back."""
    member, exam = access_exam(request.user, exam_id, Role.INSTRUCTOR)
    step = request.POST.get("step")
    with telling(request):
        if step == "publish":
            setting.publish(exam)
            _warn_of_short_window(request, exam)
        elif step == "withdraw":
            setting.withdraw(exam)
        elif step == "close":
            setting.change_settings(exam, closes_at=min(clock.now(), exam.closes_at))
        elif step == "delete":
            setting.delete_exam(exam)
            return redirect("exams", member.course_id)
        elif step in ("marks", "solutions"):
            release.release(exam, member, solutions=step == "solutions")
    return redirect("gradebook" if step in ("marks", "solutions") else "exam", exam_id)


def print_exam(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.EXAMINER)
    letter = request.GET.get("set", SETS[0])
    with telling(request):
        context = {
            "member": member,
            "exam": exam,
            "letter": letter,
            "sets": SETS,
            "entries": printed_set(exam, letter),
            "with_scheme": "scheme" in request.GET,
        }
        return render(request, "exams/print.html", context)
    return redirect("exam", exam.pk)
