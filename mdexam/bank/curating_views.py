"""Act on many questions at once, and share a course's bank."""

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.defaultfilters import pluralize
from django.urls import reverse
from django.utils.http import urlencode
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest
from mdexam.bank import curating
from mdexam.bank.access import questions_in
from mdexam.bank.models import Question, Share
from mdexam.bank.search import filters_in, found_by
from mdexam.courses.access import access_course
from mdexam.courses.models import Course, Role
from mdexam.refusal import RefusedError


def _ids(texts: list[str]) -> list[int]:
    return [int(text) for text in texts if text.isdecimal() and len(text) < 18]


@require_POST
def bulk(request: SignedInRequest, course_id: int) -> HttpResponse:
    """On the ticked questions, or on all that the search in the address finds."""
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    action, ticked = request.POST.get("action", ""), _ids(request.POST.getlist("question"))
    chosen = filters_in(request.GET, member)
    if action == "export":
        query = {"question": ticked} | ({"topic": chosen["topic"]} if chosen["topic"] else {})
        return redirect(f"{reverse('export', args=[course_id])}?{urlencode(query, doseq=True)}")
    if request.POST.get("which") == "found":
        questions = found_by(member, chosen)
    else:
        questions = questions_in(member).filter(pk__in=ticked)
    try:
        messages.success(request, _done(course_id, action, questions, request.POST.get("tags", "")))
    except RefusedError as refusal:
        messages.error(request, str(refusal))
    return redirect(f"{reverse('questions', args=[course_id])}?{request.GET.urlencode()}")


def _done(course_id: int, action: str, questions: QuerySet[Question], tags: str) -> str:
    ids = list(questions.values_list("pk", flat=True))
    if not ids:
        raise RefusedError("Tick some questions first.")
    counted = f"{len(ids)} question{pluralize(len(ids))}"
    if action == "tag":
        curating.add_tags(course_id, ids, curating.tags_in(tags))
        return f"Tagged {counted}."
    if action == "untag":
        curating.remove_tags(course_id, questions, curating.tags_in(tags))
        return f"Untagged {counted}."
    if action not in ("hide", "show"):
        raise RefusedError("Choose what to do with them.")
    kept = questions.filter(course=course_id, hidden_from_students=True).count()
    own = curating.set_hidden(course_id, questions, hidden=action == "hide")
    only_own = "Only this course’s own questions can be hidden or shown."
    if not own:
        raise RefusedError(only_own)
    notes = [only_own] if own < len(ids) else []
    if action == "hide":
        return " ".join([f"Hidden from students: {own} of {counted}.", *notes])
    if kept:
        lends = Share.objects.filter(owner=course_id).exists()
        where = ", here or in a course that you have shared with," if lends else ""
        notes.append(f"An exam{where} keeps {kept} hidden until its solutions are released.")
    return " ".join([f"Shown to students: {own - kept} of {counted}.", *notes])


def sharing(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    others = curating.courses_to_share_with(member)
    open_shares = Share.objects.filter(is_open=True)
    lenders = Course.objects.filter(pk__in=open_shares.filter(borrower=course_id).values("owner"))
    if request.method == "POST":
        action = request.POST.get("action")
        courses = lenders if action == "leave" else others
        other = get_object_or_404(courses, pk__in=_ids([request.POST.get("course", "")]))
        if action == "leave":
            curating.set_shared(other.pk, course_id, shared=False)
        else:
            curating.set_shared(course_id, other.pk, shared=action == "share")
        return redirect("sharing", course_id)
    context = {
        "member": member,
        "others": others,
        "shared": set(open_shares.filter(owner=course_id).values_list("borrower", flat=True)),
        "lenders": lenders.order_by("name"),
    }
    return render(request, "bank/sharing.html", context)
