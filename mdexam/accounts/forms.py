"""Forms for signing up, signing in, choosing a password and naming a token."""

from typing import Any

from django import forms
from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm, SetPasswordForm, UserCreationForm

from mdexam.accounts.models import User

_PASSWORD_HELP = "At least 8 characters, and not a common password."


def _email_field() -> forms.EmailField:
    return forms.EmailField(
        label="E-mail (optional)",
        required=False,
        max_length=254,
        help_text="Used only if you forget your password, so it must be your own.",
    )


class SignUpForm(UserCreationForm[User]):
    email = _email_field()

    class Meta:
        model = User
        fields = ["name", "username", "email"]
        help_texts = {
            "name": "As your examiners know you.",
            "username": "Your roll number will do. Letters, digits and @ . + - _ only.",
        }
        error_messages = {
            "username": {"invalid": "Use only letters, digits and @ . + - _, with no spaces."}
        }

    def __init__(self, *args: object, **kwargs: object) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs |= {"autofocus": False, "autocapitalize": "none"}
        self.fields["password1"].help_text = _PASSWORD_HELP
        self.fields["password2"].label = "Password again"
        self.fields["password2"].help_text = ""
        if self.instance.is_superuser:
            self.fields["name"].help_text = "As your students and colleagues know you."
            self.fields["username"].help_text = "Letters, digits and @ . + - _ only."
        if not settings.SENDS_EMAIL:
            del self.fields["email"]


class NewPasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    email = _email_field()

    def __init__(self, *args: Any, asks_email: bool = True, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = _PASSWORD_HELP
        self.fields["new_password2"].label = "New password again"
        self.fields["new_password2"].help_text = ""
        if not (asks_email and settings.SENDS_EMAIL):
            del self.fields["email"]


class ForgottenForm(forms.Form):
    email = forms.EmailField(label="The e-mail address of your account", max_length=254)


class EmailForm(forms.Form):
    """Asks for the password, since the address is a way to change it."""

    email = _email_field()
    password = forms.CharField(label="Your password", strip=False, widget=forms.PasswordInput)


class SignInForm(AuthenticationForm):
    error_messages = AuthenticationForm.error_messages | {
        "invalid_login": "That username and password do not match. Check both and try again."
    }

    def clean_username(self) -> str:
        # Failures are counted by name, so every spelling of a name must count as one.
        return str(User.normalize_username(self.cleaned_data["username"]))


class TokenForm(forms.Form):
    name = forms.CharField(label="What the token is for", max_length=80)
