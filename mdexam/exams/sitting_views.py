"""A student's pages during an exam, and the invigilator's."""

from collections import Counter

from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest
from mdexam.attempts import sheet_page
from mdexam.attempts.drafts import StaleDraftError
from mdexam.attempts.forms import StampForm
from mdexam.attempts.photos import PhotoError
from mdexam.attempts.sheet import Sheet
from mdexam.courses.access import access_course
from mdexam.courses.models import Role
from mdexam.exams import paper_page
from mdexam.exams import sitting as services
from mdexam.exams.access import access_exam, access_own_answer, access_own_sitting
from mdexam.exams.forms import ExtendForm, first_error
from mdexam.exams.hall import candidates
from mdexam.exams.models import Answer, Sitting
from mdexam.exams.pages import telling
from mdexam.exams.papers import access_source
from mdexam.exams.release import last_deadline
from mdexam.exams.sheets import prefix_of, sheet_of
from mdexam.exams.tasks import end_if_due
from mdexam.refusal import RefusedError


@require_POST
def start(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.STUDENT)
    with telling(request):
        return redirect("sitting", services.start(member, exam).pk)
    return redirect("exam", exam.pk)


@require_POST
def start_mock(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id)
    if paper := request.POST.get("paper"):
        with telling(request):
            return redirect("sitting", services.start_mock(member, access_source(member, paper)).pk)
    return redirect("exams", course_id)


def sitting(request: SignedInRequest, sitting_id: int) -> HttpResponse:
    sitting = access_own_sitting(request.user, sitting_id)
    if sitting.seconds_left:
        return _paper(request, sitting, request.GET.get("q", ""))
    if not sitting.submitted_at:
        end_if_due(sitting.pk)
    if sitting.exam.is_mock or sitting.exam.marks_released_at:
        return redirect("script", sitting.pk)
    handed_in = sitting.answers.filter(is_attempted=True).order_by("item__position")
    context = {
        "member": access_course(request.user, sitting.exam.course_id),
        "sitting": sitting,
        "exam": sitting.exam,
        "labels": list(handed_in.values_list("item__label", flat=True)),
    }
    return render(request, "exams/submitted.html", context)


def _paper(
    request: SignedInRequest,
    sitting: Sitting,
    shown: str,
    unsaved: Sheet | None = None,
    problem: str = "",
) -> HttpResponse:
    """`unsaved` is what a page without scripts sent for the question on show, and was refused."""
    pages = paper_page.pages_of(sitting)
    if unsaved:
        page = pages[shown]
        page.unsaved, page.problem = unsaved, problem
        page.seen = StampForm(request.POST).stamp.seen
    context = paper_page.context_of(sitting, pages, shown)
    status = 422 if problem else 409 if unsaved else 200
    return render(request, "exams/sitting.html", context, status=status)


def _save(request: SignedInRequest, answer: Answer, sheet: Sheet) -> None:
    # The form's last field, so its presence shows that a blank is meant and not a lost body.
    is_whole = "whole" in request.POST
    is_flagged = "flag" in request.POST if is_whole else None
    stamp = StampForm(request.POST).stamp
    services.save(answer, sheet, stamp, may_clear=is_whole, is_flagged=is_flagged)
    uploads = [
        (section, upload)
        for name, section in sheet_page.photo_fields(sheet, prefix_of(answer)).items()
        for upload in request.FILES.getlist(name)
    ]
    unwanted = request.POST.get("remove-photo", "")[:18]
    if uploads or unwanted.isdecimal():
        services.change_photos(answer, uploads, int(unwanted) if unwanted.isdecimal() else None)


def _posted(request: SignedInRequest, answer: Answer) -> Sheet:
    sent = request.POST.copy()
    sent.pop(request.POST.get("untick", ""), None)
    return Sheet.posted(answer.attempt.variant, sent, prefix_of(answer))


@require_POST
def save_draft(request: SignedInRequest, answer_id: int) -> JsonResponse:
    """Save one answer as it is typed, and say how it is read and how much time is left."""
    answer = access_own_answer(request.user, answer_id)
    sheet = _posted(request, answer)
    try:
        _save(request, answer, sheet)
    except StaleDraftError:
        choice = sheet_page.two_drafts(answer.attempt, sheet_of(answer), _address(answer))
        return JsonResponse({"detail": "Not saved: choose a draft.", "choice": choice}, status=409)
    except services.ClosedError as closed:
        return JsonResponse({"detail": str(closed), "left": 0}, status=409)
    except (RefusedError, PhotoError) as refusal:
        return JsonResponse({"detail": str(refusal)}, status=422)
    state = {"revision": answer.attempt.draft_revision, "left": answer.sitting.seconds_left}
    return JsonResponse(sheet_page.readings(sheet) | state)


@require_POST
def save_and_go(request: SignedInRequest, answer_id: int) -> HttpResponse:
    """The same for a browser without scripts, where every button of the page saves."""
    answer = access_own_answer(request.user, answer_id)
    sitting, sheet = access_own_sitting(request.user, answer.sitting_id), _posted(request, answer)
    with telling(request):
        try:
            _save(request, answer, sheet)
        except StaleDraftError:
            return _paper(request, sitting, str(answer.item_id), sheet)
        except services.ClosedError:
            raise
        except (RefusedError, PhotoError) as refusal:
            return _paper(request, sitting, str(answer.item_id), sheet, str(refusal))
    return redirect(_address(answer, request.POST.get("q")))


def _address(answer: Answer, go: str | None = None) -> str:
    return reverse("sitting", args=[answer.sitting_id], query={"q": go or answer.item_id})


def time_left(request: SignedInRequest, sitting_id: int) -> JsonResponse:
    return JsonResponse({"left": access_own_sitting(request.user, sitting_id).seconds_left})


@require_POST
def submit(request: SignedInRequest, sitting_id: int) -> HttpResponse:
    services.submit(access_own_sitting(request.user, sitting_id))
    return redirect("sitting", sitting_id)


def hall(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.EXAMINER)
    everyone = candidates(exam)
    context = {
        "member": member,
        "exam": exam,
        "candidates": everyone,
        "counts": sorted(Counter(one.sitting.status for one in everyone).items(), reverse=True),
        "last_deadline": last_deadline(exam),
    }
    return render(request, "exams/hall.html", context)


@require_POST
def extend(request: SignedInRequest, exam_id: int) -> HttpResponse:
    member, exam = access_exam(request.user, exam_id, Role.EXAMINER)
    form = ExtendForm(request.POST)
    with telling(request), transaction.atomic():
        if not form.is_valid():
            raise RefusedError(first_error(form))
        if user_id := form.cleaned_data["student"]:
            sittings = [services.seat_of(exam, user_id)]
        elif not (sittings := [one for one in exam.sittings.all() if one.seconds_left]):
            raise RefusedError("Nobody is writing.")
        minutes = form.cleaned_data["minutes"]
        done = [services.extend(member, one, minutes) for one in sittings]
        everyone = f"Gave {len(done)} students {minutes} min more."
        messages.success(request, everyone if done[1:] else done[0])
    return redirect("hall", exam.pk)
