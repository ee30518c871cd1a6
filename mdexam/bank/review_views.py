"""The review screen: a paper's drafts beside their source, and the pages that correct them."""

from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.views.decorators.http import require_POST

import marking
from marking.composite import CompositeQuestion
from marking.written import WrittenQuestion
from mdexam import papers
from mdexam.accounts.access import SignedInRequest
from mdexam.bank import access, curating, review, showing
from mdexam.bank.conversion import checked
from mdexam.bank.models import HIDDEN, Draft, DraftState, ImportStatus, Kind, Paper
from mdexam.bank.review_forms import DraftForm, PaperForm, ReadyForm, RuleForms
from mdexam.paging import PAGE_SIZE, page_of
from mdexam.refusal import RefusedError

_DOUBTFUL_FIRST = ("-is_doubtful", "position")


@dataclass(frozen=True)
class Card:
    """A draft as the review screen shows it."""

    draft: Draft
    read: papers.Question
    figures: list[tuple[int, str]]
    variant: marking.Variant | None = None
    kind: str = ""
    marked_by: str = ""
    asked: showing.Asked | None = None
    sections: tuple[tuple[showing.Section, showing.Solution], ...] = ()
    closing: showing.Solution | None = None

    @property
    def doubts(self) -> list[str]:
        """About the recognised problem, leaving out what a warning has just said."""
        said = {warning.message for warning in self.read.warnings}
        return [
            doubt for doubt in (self.draft.problem or {}).get("doubts", ()) if doubt not in said
        ]


def _needs_examiner(question: marking.Question) -> bool:
    if isinstance(question, CompositeQuestion):
        return any(map(_needs_examiner, question.parts))
    is_referred = isinstance(question, WrittenQuestion) and question.spec.examiner
    return is_referred or question.kind == "sketch"


def _marked_by(question: marking.Question) -> str:
    if _needs_examiner(question):
        return "an examiner"
    parts = question.parts if isinstance(question, CompositeQuestion) else [question]
    written = (part.spec for part in parts if isinstance(part, WrittenQuestion))
    # A rubric drafted from a model answer sends most answers to review at first.
    if not all(spec.rubric or spec.exact for spec in written):
        return "the machine if it is sure, or else an examiner"
    return "the machine"


def _card(draft: Draft) -> Card:
    figures = [(number, draft.paper.figures[number - 1]) for number in draft.figures]
    variant = None if draft.fault else checked(draft)
    if variant is None:
        return Card(draft, draft.read, figures)
    asked, solutions = showing.asked(variant), showing.solutions(variant)
    return Card(
        draft,
        draft.read,
        figures,
        variant,
        Kind(variant.question.kind).label,
        _marked_by(variant.question),
        asked,
        tuple((section, solutions[section.id]) for section in asked.sections),
        solutions[""] if variant.parts else None,
    )


def paper(request: SignedInRequest, paper_id: int) -> HttpResponse:
    member, paper = access.access_paper(request.user, paper_id)
    counts = paper.drafts.aggregate(
        clean=Count("pk", Q(state=DraftState.OPEN, is_doubtful=False)),
        duplicates=Count("pk", Q(state=DraftState.DROPPED, duplicate_of__isnull=False)),
        **{state: Count("pk", Q(state=state)) for state in DraftState.values},
    )
    show = request.GET.get("show")
    if show not in DraftState.values:
        show = next((s for s in ("open", "accepted", "published") if counts[s]), "dropped")
    context: dict[str, Any] = {"member": member, "paper": paper, "counts": counts, "show": show}
    context["hiding"] = paper.questions.aggregate(
        open=Count("pk", ~HIDDEN),
        by_instructor=Count("pk", Q(hidden_by_instructor=True)),
    )
    context["tabs"] = [(state, label, counts[state]) for state, label in DraftState.choices]
    if show == DraftState.PUBLISHED:
        context["page"] = page_of(request, paper.questions.order_by("draft__position", "id"))
    else:
        page = page_of(request, paper.drafts.filter(state=show).order_by(*_DOUBTFUL_FIRST))
        context |= {"page": page, "cards": [_card(draft) for draft in page]}
    return render(request, "bank/paper.html", context)


def _back_to(draft: Draft, state: str) -> HttpResponse:
    """To the draft's place in the list of that state, where the next one stands if it has left."""
    listed = draft.paper.drafts.filter(state=state).order_by(*_DOUBTFUL_FIRST)
    places = [(not doubtful, at) for doubtful, at in listed.values_list("is_doubtful", "position")]
    address = reverse("paper", args=[draft.paper_id])
    if not places:
        return redirect(address)
    index = sum(place < (not draft.is_doubtful, draft.position) for place in places)
    index = min(index, len(places) - 1)
    query = f"show={state}&page={index // PAGE_SIZE + 1}"
    return redirect(f"{address}?{query}#draft-{places[index][1]}")


@require_POST
def paper_action(request: SignedInRequest, paper_id: int) -> HttpResponse:
    _, paper = access.access_paper(request.user, paper_id)
    if "accept-clean" in request.POST:
        count = review.accept_all(paper)
        messages.success(request, f"Accepted {count} question{pluralize(count)}.")
    elif "publish" in request.POST:
        exams_only = request.POST["publish"] == "exams-only"
        count, held = review.publish_accepted(paper, exams_only=exams_only)
        audience = "for exams only" if exams_only else "to students"
        messages.success(request, f"Published {count} question{pluralize(count)} {audience}.")
        if held:
            messages.warning(request, f"Held back {held}: already in the course, or faulty.")
    elif "show" in request.POST:
        curating.set_hidden(paper.course_id, paper.questions.all(), hidden=False)
    return redirect("paper", paper.pk)


@require_POST
def draft_action(request: SignedInRequest, draft_id: int) -> HttpResponse:
    _, draft = access.access_draft(request.user, draft_id)
    action, state = request.POST.get("action", ""), draft.state
    try:
        if action in review.DECISIONS:
            review.decide(draft, review.DECISIONS[action])
        elif action in ("apply", "decline"):
            review.use_problem(draft, action == "apply")
            state = draft.state
        elif (other := request.POST.get("merge", "")).isdecimal():
            review.merge(draft, int(other[:18]))
            messages.success(request, f"Merged into question {draft}. Check it below.")
            return redirect("draft-edit", draft.pk)
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect("paper", draft.paper_id)
    return _back_to(draft, state)


def draft(request: SignedInRequest, draft_id: int) -> HttpResponse:
    member, draft = access.access_draft(request.user, draft_id)
    form = (ReadyForm if draft.uses_ready else DraftForm)(draft, request.POST or None)
    if form.is_valid():
        try:
            if "split" in request.POST:
                review.split(draft, form.edited)
            else:
                review.edit(draft, form.edited, form.ready if isinstance(form, ReadyForm) else None)
            if "accept" in request.POST:
                review.decide(draft, DraftState.ACCEPTED)
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
        else:
            return _back_to(draft, DraftState.OPEN)
    other = None if draft.is_bank_entry else review.following(draft)
    context = {"member": member, "card": _card(draft), "form": form, "other": other}
    return render(request, "bank/draft.html", context)


def paper_details(request: SignedInRequest, paper_id: int) -> HttpResponse:
    member, paper = access.access_paper(request.user, paper_id)
    if paper.status != ImportStatus.DONE:
        return redirect("paper", paper.pk)
    stored = [rule | {"among": ", ".join(rule.get("among", ()))} for rule in paper.choice_rules]
    form = PaperForm(request.POST or None, instance=Paper.objects.get(pk=paper.pk))
    rules = RuleForms(request.POST or None, initial=stored)
    if form.is_valid() and rules.is_valid():
        kept = (rule for rule in rules if rule.cleaned_data and rule not in rules.deleted_forms)
        form.instance.choice_rules = [rule.rule() for rule in kept]
        form.save()
        messages.success(request, "The paper’s details are saved.")
        return redirect("paper", paper.pk)
    context = {"member": member, "paper": paper, "form": form, "rules": rules}
    return render(request, "bank/paper_details.html", context)
