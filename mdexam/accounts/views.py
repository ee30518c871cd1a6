"""Pages for signing in and up, a person's own account, and the owner's list of people."""

from typing import Any

from django.conf import settings
from django.contrib import messages
from django.contrib.auth import authenticate, login
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.messages.views import SuccessMessageMixin
from django.db.models import Q
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import resolve, reverse, reverse_lazy
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from mdexam.accounts import recovery, services
from mdexam.accounts.access import SignedInRequest, may_use_demo, require_owner
from mdexam.accounts.forms import (
    EmailForm,
    ForgottenForm,
    NewPasswordForm,
    SignInForm,
    SignUpForm,
    TokenForm,
)
from mdexam.accounts.models import User
from mdexam.accounts.sessions import BACKEND
from mdexam.paging import page_of
from mdexam.refusal import RefusedError


def _is_open() -> bool:
    return settings.DEMO or services.owner_exists()


def enter(request: HttpRequest, user: User) -> HttpResponse:
    login(request, user, backend=BACKEND)
    wanted = request.GET.get("next", "")
    is_here = wanted.startswith("/") and url_has_allowed_host_and_scheme(wanted, None)
    return redirect(wanted if is_here else "home")


class SignIn(auth_views.LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        demo = may_use_demo(self.request)
        return super().get_context_data(**kwargs, demo=demo, is_open=_is_open())

    def form_valid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_valid(form)
        # The home address only leads on, and in a full hall each request waits its turn.
        if (address := response["Location"]) == reverse("home"):
            response = resolve(address).func(self.request)
        return response


class ChangePassword(SuccessMessageMixin[Any], auth_views.PasswordChangeView):
    template_name = "accounts/password.html"
    success_url = reverse_lazy("account")
    success_message = "Your password has been changed."


@login_not_required
@require_POST
def demo_sign_in(request: HttpRequest, role: str) -> HttpResponse:
    if not may_use_demo(request):
        raise Http404
    return enter(request, get_object_or_404(User, is_demo=True, username=f"demo:{role}"))


@login_not_required
def sign_up(request: HttpRequest) -> HttpResponse:
    return _new_account(request, owner=False) if _is_open() else redirect("sign-in")


@login_not_required
def create_owner(request: HttpRequest, key: str) -> HttpResponse:
    if not services.may_create_owner(key):
        raise Http404
    return _new_account(request, owner=True)


def _new_account(request: HttpRequest, owner: bool) -> HttpResponse:
    form = SignUpForm(request.POST or None, instance=User(is_superuser=owner))
    if form.is_valid():
        return enter(request, form.save())
    return render(request, "accounts/sign_up.html", {"form": form, "owner": owner})


@login_not_required
def forgotten_password(request: HttpRequest) -> HttpResponse:
    form = ForgottenForm(request.POST or None) if settings.SENDS_EMAIL else None
    if form and form.is_valid():
        try:
            recovery.send_reset_links(form.cleaned_data["email"])
            messages.success(request, "If an account has that address, a link is on its way.")
            return redirect("forgotten-password")
        except RefusedError as refusal:
            form.add_error("email", str(refusal))
    return render(request, "accounts/forgotten.html", {"form": form})


@login_not_required
def reset_password(request: HttpRequest, user_id: int, token: str) -> HttpResponse:
    person = recovery.link_holder(user_id, token)
    if person is None:
        messages.error(request, "That link is used or out of date. Ask for a new one.")
        return redirect("forgotten-password")
    form = NewPasswordForm(person, request.POST or None, asks_email=False)
    if form.is_valid():
        services.take_back(person, form.cleaned_data["new_password1"])
        return enter(request, person)
    return render(request, "accounts/new_password.html", {"form": form, "person": person})


def change_email(request: SignedInRequest) -> HttpResponse:
    user = request.user
    form = EmailForm(request.POST or None, initial={"email": user.email})
    if form.is_valid():
        if authenticate(request, username=user.username, password=form.cleaned_data["password"]):
            services.set_email(user, form.cleaned_data["email"])
            messages.success(request, "Your e-mail address has been saved.")
            return redirect("account")
        form.add_error("password", "That is not your password.")
    return render(request, "accounts/email.html", {"form": form})


def account(request: SignedInRequest) -> HttpResponse:
    form, secret = TokenForm(request.POST or None), ""
    if form.is_valid():
        try:
            secret = services.make_token(request.user, form.cleaned_data["name"])
            form = TokenForm()
        except RefusedError as refusal:
            form.add_error(None, str(refusal))
    context = {"form": form, "secret": secret, "tokens": request.user.tokens.all()}
    context["sends_email"] = settings.SENDS_EMAIL
    return render(request, "accounts/account.html", context)


@require_POST
def revoke_token(request: SignedInRequest, token_id: int) -> HttpResponse:
    services.revoke_token(request.user, token_id)
    messages.success(request, "The token has been revoked.")
    return redirect("account")


def site_people(request: SignedInRequest) -> HttpResponse:
    require_owner(request)
    search = request.GET.get("q", "").strip()
    people = User.objects.filter(
        Q(name__icontains=search) | Q(username__icontains=search), is_active=True
    ).order_by("-is_superuser", "-may_create_courses", "name", "id")
    context = {"page": page_of(request, people), "search": search}
    return render(request, "accounts/people.html", context)


@require_POST
def allow_courses(request: SignedInRequest, user_id: int) -> HttpResponse:
    require_owner(request)
    person, allowed = get_object_or_404(User, pk=user_id), "allow" in request.POST
    services.allow_courses(person, allowed)
    messages.success(request, f"{person} may {'now' if allowed else 'no longer'} create courses.")
    return redirect("site-people")
