"""Forms for an exam's settings and layout, for extra time, and for the desk."""

from typing import Any

from django import forms
from django.conf import settings
from django.utils import timezone

from marking import MAX_BOX_CHARS
from mdexam.attempts.services import MAX_COMMENT_CHARS
from mdexam.bank.models import Kind
from mdexam.exams import clock
from mdexam.exams.models import Exam
from mdexam.exams.setting import MAX_MINUTES, MAX_QUESTIONS
from mdexam.refusal import RefusedError

SETTINGS = [
    *("title", "instructions", "opens_at", "closes_at", "minutes", "counting", "penalty"),
    *("exam_only", "marks_release", "solutions_release", "audit_percent", "second_percent"),
]
_WHEN = forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")


class SettingsForm(forms.ModelForm[Exam]):
    minutes = forms.IntegerField(
        label="Duration in minutes",
        min_value=1,
        max_value=MAX_MINUTES,
        help_text="From each student’s own start. Give extra time under Hall.",
    )
    exam_only = forms.TypedChoiceField(
        label="Questions that are not built in",
        choices=[(True, "Exam-only until the solutions are released"), (False, "Open to practice")],
        coerce=lambda chosen: chosen == "True",
        help_text=(
            "An exam-only question is hidden in every course that shares it, and one that an "
            "instructor has hidden stays so. Built-in questions are always open to practice."
        ),
    )
    audit_percent = forms.IntegerField(
        label="Per cent of the machine’s marks offered for audit", min_value=0, max_value=100
    )
    second_percent = forms.IntegerField(
        label="Per cent of examiners’ marks that are marked again, blind",
        min_value=0,
        max_value=100,
    )

    class Meta:
        model = Exam
        fields = SETTINGS
        labels = {
            "opens_at": f"Opens ({settings.TIME_ZONE})",
            "closes_at": f"Closes ({settings.TIME_ZONE})",
            "counting": "If more questions are attempted than a choice allows",
            "penalty": "A wrong answer to a multiple-choice question loses",
            "marks_release": "Students see their marks",
            "solutions_release": "Students see the solutions",
        }
        help_texts = {"closes_at": "Every sitting ends by then, plus the student’s extra time."}
        widgets = {
            "instructions": forms.Textarea({"rows": 3}),
            "opens_at": _WHEN,
            "closes_at": _WHEN,
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        # A site left in UTC would otherwise open an exam hours from when its instructor meant.
        self.fields["opens_at"].help_text = (
            f"By the site’s clock it is now {timezone.localtime(clock.now()):%H:%M}. "
            "If yours differs, allow for that, or have the site’s owner set its time zone."
        )


class PickForm(forms.Form):
    topic = forms.CharField(required=False, max_length=200)
    kind = forms.ChoiceField(required=False, choices=Kind.choices)
    marks = forms.DecimalField(
        required=False, min_value=0, max_value=1000, max_digits=6, decimal_places=2
    )
    question = forms.IntegerField(required=False)
    section = forms.CharField(required=False, max_length=60)


class PlaceForm(forms.Form):
    id = forms.IntegerField(widget=forms.HiddenInput)
    section = forms.CharField(required=False, max_length=60)
    label = forms.CharField(max_length=100)


class RuleForm(forms.Form):
    group = forms.CharField(required=False, max_length=100, widget=forms.HiddenInput)
    among = forms.CharField(required=False, max_length=2000, widget=forms.HiddenInput)
    attempt = forms.IntegerField(required=False, min_value=1, max_value=MAX_QUESTIONS)

    def clean_among(self) -> list[str]:
        return list(self.cleaned_data["among"].splitlines())


_MOST: dict[str, Any] = {"extra": 0, "max_num": 4 * MAX_QUESTIONS, "validate_max": True}
Places = forms.formset_factory(PlaceForm, can_order=True, can_delete=True, **_MOST)
Rules = forms.formset_factory(RuleForm, **_MOST)


class ExtendForm(forms.Form):
    # Zero stands for everyone who is writing.
    student = forms.IntegerField(min_value=0, max_value=2**62)
    minutes = forms.IntegerField()


class ReadingForm(forms.Form):
    """A line of working and its step, or else a step's box and what it should be read as."""

    line = forms.IntegerField(required=False)
    step = forms.CharField(required=False, max_length=200)
    text = forms.CharField(required=False, max_length=MAX_BOX_CHARS)


class WordsForm(forms.Form):
    """A reason or a reply."""

    words = forms.CharField(required=False, max_length=MAX_COMMENT_CHARS)
    part = forms.CharField(required=False, max_length=200)

    @property
    def checked(self) -> dict[str, str]:
        if not self.is_valid():
            raise RefusedError(first_error(self))
        return self.cleaned_data


def first_error(*sent: forms.BaseForm) -> str:
    for form in sent:
        for name, errors in form.errors.items():
            return f"{name.replace('_', ' ').capitalize()}: {errors[0]}"
    return "The form was incomplete. Try again."
