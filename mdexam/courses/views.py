"""Pages for a person's courses, and for the people in one."""

from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.core.exceptions import BadRequest
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from mdexam.accounts.access import SignedInRequest, full_address
from mdexam.accounts.models import User
from mdexam.courses import services
from mdexam.courses.access import access_course, accounts_kept_by, memberships_of
from mdexam.courses.forms import CourseForm, JoinForm
from mdexam.courses.links import is_local
from mdexam.courses.models import Membership, Role
from mdexam.paging import page_of
from mdexam.prepared import Prepared
from mdexam.refusal import RefusedError


@Prepared
def _first_two(user_id: int) -> QuerySet[Membership]:
    return memberships_of(User(pk=user_id))[:2]


def home(request: SignedInRequest) -> HttpResponse:
    mine = _first_two(request.user.pk)
    if len(mine) != 1:
        return redirect("courses")
    start = {Role.EXAMINER: "submissions", Role.INSTRUCTOR: "questions"}
    return redirect(start.get(Role(mine[0].role), "topics"), mine[0].course_id)


def courses(request: SignedInRequest) -> HttpResponse:
    join = JoinForm(request.POST if "code" in request.POST else None)
    create = CourseForm(request.POST if "name" in request.POST else None)
    if create.is_valid():
        member = services.create_course(request.user, create.cleaned_data["name"])
        messages.success(
            request, "The course is ready, with the built-in questions. Bring your students in."
        )
        return redirect("people", member.course_id)
    if join.is_valid():
        try:
            member = services.join_course(request.user, join.cleaned_data["code"])
            return redirect("topics", member.course_id)
        except RefusedError as refusal:
            join.add_error("code", str(refusal))
    context = {"memberships": memberships_of(request.user), "join": join, "create": create}
    return render(request, "courses/list.html", context)


@login_not_required
def invitation(request: HttpRequest, code: str) -> HttpResponse:
    """Nothing is said of the code until its holder signs in, so that wrong ones are counted."""
    course = None
    if request.user.is_authenticated:
        try:
            if request.method == "POST":
                return redirect("topics", services.join_course(request.user, code).course_id)
            course = services.find_course(request.user, code)
        except RefusedError as refusal:
            messages.error(request, str(refusal))
            return redirect("courses")
    return render(request, "courses/invitation.html", {"course": course})


def people(request: SignedInRequest, course_id: int) -> HttpResponse:
    member = access_course(request.user, course_id, Role.INSTRUCTOR)
    search = request.GET.get("q", "").strip()
    rows = member.course.memberships.filter(
        Q(user__name__icontains=search) | Q(user__username__icontains=search)
    ).annotate(is_kept=Exists(accounts_kept_by(request.user).filter(pk=OuterRef("user"))))
    page = page_of(request, rows.select_related("user").order_by("role", "user__name", "id"))
    context = {"member": member, "page": page, "roles": Role.choices, "search": search}
    link = full_address(request, reverse("invitation", args=[member.course.shown_code]))
    context |= {"link": link, "is_local": is_local(link)}
    return render(request, "courses/people.html", context)


@require_POST
def change_member(request: SignedInRequest, course_id: int, member_id: int) -> HttpResponse:
    course = access_course(request.user, course_id, Role.INSTRUCTOR).course
    person = get_object_or_404(course.memberships, pk=member_id)
    try:
        if "remove" in request.POST:
            services.remove_member(person)
            messages.success(request, f"{person.user} has been removed from the course.")
        elif request.POST.get("role") in Role.values:
            services.set_role(person, Role(request.POST["role"]))
            messages.success(request, f"{person.user} now has the role of {person.role}.")
        else:
            raise BadRequest("Unknown role")
    except RefusedError as refusal:
        messages.error(request, str(refusal))
        return redirect("people", course_id)
    return redirect("home") if person.user == request.user else redirect("people", course_id)


@require_POST
def renew_join_code(request: SignedInRequest, course_id: int) -> HttpResponse:
    services.renew_join_code(access_course(request.user, course_id, Role.INSTRUCTOR).course)
    messages.success(request, "The old code no longer works.")
    return redirect("people", course_id)
