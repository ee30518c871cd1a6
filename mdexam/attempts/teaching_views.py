"""Pages on which examiners teach the marker: one for each question, and the glossary."""

from dataclasses import dataclass
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import redirect, render

import marking
from marking import written
from mdexam.accounts.access import SignedInRequest
from mdexam.attempts.advice import ENOUGH_TO_TELL, latest_advice, waiting_answers
from mdexam.attempts.forms import GroupForm
from mdexam.attempts.glossary import save_group, shared_groups
from mdexam.attempts.models import Attempt, SynonymGroup
from mdexam.attempts.scheme import is_left_to_examiner
from mdexam.attempts.teaching import text_in
from mdexam.bank import showing
from mdexam.bank.access import access_question
from mdexam.courses.access import access_course
from mdexam.courses.models import Membership, Role
from mdexam.refusal import RefusedError


@dataclass(frozen=True)
class Progress:
    section: showing.Section
    marked: int
    is_estimated: bool
    next_answers: list[tuple[Attempt, str]]
    # The fields of `written.Suggestion` and of `written.Agreement`.
    suggestions: list[dict[str, Any]]
    agreement: dict[str, Any] | None


def question_marking(request: SignedInRequest, course_id: int, question_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.EXAMINER)
    question = access_question(member, question_id)
    if request.method == "POST":
        _save(request, member)
        return redirect("question-marking", course_id, question_id)
    waiting = waiting_answers(question.version, course_id)
    # A page left open in a busy class must not start one job after another.
    advice = latest_advice(question.version, course_id, renew="watching" not in request.GET)
    findings = (advice and advice.findings) or {}
    variant = marking.serve(question.version.load())
    asked, parts = showing.asked(variant), showing.sections_of(variant)
    context = {
        "member": member,
        "question": question,
        "out_of": question.out_of,
        "asked": asked,
        "waiting": waiting.count(),
        "advice": advice,
        "enough": ENOUGH_TO_TELL,
        "parts": [
            _progress(section, part, findings.get(section.id, {}), waiting)
            for section in asked.sections
            if isinstance(part := parts[section.id].question, written.WrittenQuestion)
        ],
    }
    return render(request, "attempts/question_marking.html", context)


def _progress(
    section: showing.Section,
    question: written.WrittenQuestion,
    found: dict[str, Any],
    waiting: QuerySet[Attempt],
) -> Progress:
    """An answer that was marked since it was chosen is left out."""
    ids = found.get("next", [])
    still = waiting.defer("draft").in_bulk(ids)
    return Progress(
        section,
        found.get("marked", 0),
        not is_left_to_examiner(question),
        [(still[id_], text_in(still[id_], section.id)) for id_ in ids if id_ in still],
        found.get("suggestions", []),
        found.get("agreement"),
    )


def glossary(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.EXAMINER)
    is_refused = request.method == "POST" and not _save(request, member)
    if request.method == "POST" and not is_refused:
        return redirect("glossary", course_id)
    context = {
        "member": member,
        "groups": SynonymGroup.objects.filter(course_id=course_id),
        "shared": shared_groups(),
        "typed": request.POST,
    }
    return render(request, "attempts/glossary.html", context, status=422 if is_refused else 200)


def _save(request: SignedInRequest, member: Membership) -> bool:
    form = GroupForm(request.POST)
    if not form.is_valid():
        raise BadRequest("A group of synonyms needs its words")
    words = "" if "remove" in request.POST else form.cleaned_data["words"]
    try:
        save_group(member, words, form.cleaned_data["group"])
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return False
    messages.success(request, "The glossary is saved. Waiting answers will be marked again.")
    return True
