"""Pages for giving, printing and using one-time passes."""

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.timezone import localtime
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest, full_address, require_owner
from mdexam.accounts.forms import NewPasswordForm
from mdexam.accounts.models import User
from mdexam.accounts.views import enter
from mdexam.courses import passes
from mdexam.courses.access import access_course
from mdexam.courses.forms import PassForm
from mdexam.courses.links import is_local
from mdexam.courses.models import Membership, Pass, Role
from mdexam.courses.pass_sheet import workbook
from mdexam.refusal import RefusedError

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _where_to_use(request: HttpRequest) -> dict[str, str | bool]:
    address = full_address(request, reverse("welcome"))
    return {"welcome": address, "is_local": is_local(address)}


def _link(request: HttpRequest, held: Pass) -> str:
    return full_address(request, reverse("use-pass", args=[held.shown_code]))


def course_passes(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    lapsed = passes.lapsed(member)
    if request.method == "POST":
        passes.issue(request.user, lapsed)
        return redirect("passes", course_id)
    context = {"member": member, "slips": passes.outstanding(member), "lapsed": len(lapsed)}
    return render(request, "courses/passes.html", context | _where_to_use(request))


def download_passes(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    rows = (
        (
            *(person.roll_number, person.user.name, person.listed_email, person.user.username),
            *(
                held.shown_code,
                _link(request, held),
                f"{localtime(held.expires_at):%Y-%m-%d %H:%M}",
            ),
        )
        for person, held in passes.outstanding(member)
    )
    headers = {"Content-Disposition": 'attachment; filename="passes.xlsx"'}
    return HttpResponse(workbook(rows), _XLSX, headers=headers)


@require_POST
def member_pass(request: SignedInRequest, course_id: int, member_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    return _give(request, get_object_or_404(member.course.memberships, pk=member_id).user, member)


@require_POST
def site_pass(request: SignedInRequest, user_id: int) -> HttpResponse:
    require_owner(request)
    return _give(request, get_object_or_404(User, pk=user_id), None)


def _give(request: SignedInRequest, person: User, member: Membership | None) -> HttpResponse:
    [held] = passes.issue(request.user, [person])
    context = {"member": member, "held": held, "link": _link(request, held)}
    return render(request, "courses/pass.html", context | _where_to_use(request))


@login_not_required
def welcome(request: HttpRequest) -> HttpResponse:
    form = PassForm(request.POST or None)
    if form.is_valid():
        try:
            return redirect("use-pass", passes.find(form.cleaned_data["code"]).shown_code)
        except RefusedError as refusal:
            form.add_error("code", str(refusal))
    return render(request, "courses/welcome.html", {"form": form})


@login_not_required
def use_pass(request: HttpRequest, code: str) -> HttpResponse:
    """Looking does not use the pass up, since chat apps open links to preview them."""
    try:
        person = passes.find(code).user
        listed = person.memberships.values_list("listed_email", flat=True).first()
        form = NewPasswordForm(person, request.POST or None, initial={"email": listed})
        if form.is_valid():
            chosen = form.cleaned_data
            person = passes.redeem(code, chosen["new_password1"], chosen.get("email", ""))
            messages.success(request, f"Welcome. Next time, sign in as {person.username}.")
            return enter(request, person)
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect("welcome")
    return render(request, "accounts/new_password.html", {"form": form, "person": person})
