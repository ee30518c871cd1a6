"""A variant served to one person, their answer to it, and every mark that it was given."""

import secrets
from functools import cached_property

from django.db import models

import marking
from mdexam.accounts.models import User
from mdexam.bank.models import Version
from mdexam.courses.models import Course
from mdexam.records import AppendOnly


class Status(models.TextChoices):
    OPEN = "open", "In progress"
    QUEUED = "queued", "Being marked"
    REVIEW = "review", "In review"
    # Only a sketch is left, and nobody has asked for an examiner.
    UNMARKED = "unmarked", "Sketch not marked"
    MARKED = "marked", "Marked"


class Attempt(models.Model):
    user = models.ForeignKey(User, models.PROTECT, related_name="attempts")
    course = models.ForeignKey(Course, models.PROTECT, related_name="attempts")
    version = models.ForeignKey(Version, models.PROTECT, related_name="attempts")
    seed = models.BigIntegerField(null=True)
    givens = models.JSONField(default=dict)
    started_at = models.DateTimeField(auto_now_add=True)

    # Every field of the answer sheet as last typed, in both modes.
    draft = models.JSONField(default=dict)
    draft_revision = models.PositiveIntegerField(default=0)
    # The page that saved the draft, and that page's count of its sendings.
    draft_tab = models.CharField(max_length=32, blank=True)
    draft_sent = models.PositiveIntegerField(default=0)
    # Fixed at submission.
    answer = models.JSONField(null=True)
    submitted_at = models.DateTimeField(null=True)
    # What the student says their lines of working are: line number -> step id, or "" for none.
    pins = models.JSONField(default=dict)
    # What an examiner says that a step's box should be read as: step id -> text.
    readings = models.JSONField(default=dict, blank=True)
    # Such an attempt is reached only through its sitting, which decides what may be shown.
    in_exam = models.BooleanField(default=False)

    status = models.CharField(max_length=10, choices=Status, default=Status.OPEN)
    # Counts the requests for marking. The machine gives each round exactly one mark.
    round = models.PositiveIntegerField(default=0)
    queued_at = models.DateTimeField(null=True)
    runs = models.PositiveSmallIntegerField(default=0)
    # Whether a sketch goes to an examiner, and not to the student's own assessment.
    wants_examiner = models.BooleanField(default=False)
    # When to mark again, the examiners having taught the marker something.
    remark_at = models.DateTimeField(null=True, db_index=True)
    # The mark that counts: the latest by a person, or else the latest by the machine.
    mark = models.ForeignKey("Mark", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-id"]
        indexes = [
            models.Index(fields=["status", "queued_at"]),
            models.Index(fields=["course", "status", "submitted_at"]),
        ]

    def __str__(self) -> str:
        return f"Attempt {self.pk} by {self.user}"

    def lock(self) -> None:
        """Read the row again, and hold it until the transaction ends."""
        self.refresh_from_db(from_queryset=Attempt.objects.select_for_update())

    @property
    def is_submitted(self) -> bool:
        return self.status != Status.OPEN

    @property
    def draft_key(self) -> str:
        """Names the browser's copy of unsaved typing. An id alone recurs on a new database."""
        return f"draft-{self.pk}-{self.started_at.timestamp():.0f}"

    @cached_property
    def variant(self) -> marking.Variant:
        return marking.restore(self.version.load(), self.givens)


class Mark(AppendOnly):
    attempt = models.ForeignKey(Attempt, models.PROTECT, related_name="history")
    # Null for the machine.
    examiner = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    round = models.PositiveIntegerField()
    given_at = models.DateTimeField(auto_now_add=True)
    # In review this is a best estimate, or null where there is none.
    marks = models.DecimalField(max_digits=8, decimal_places=2, null=True)
    out_of = models.DecimalField(max_digits=8, decimal_places=2)
    needs_review = models.BooleanField(default=False)
    comment = models.TextField(blank=True)
    # A person's marks by part: {section id: {"marks", "items": {item id: a tick or marks}}}.
    by_part = models.JSONField(default=dict)
    # The machine's evidence: the JSON of a marking.Result, and the pins that it followed.
    result = models.JSONField(default=dict)
    pins = models.JSONField(default=dict)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["attempt", "round"],
                condition=models.Q(examiner=None),
                name="one_machine_mark_a_round",
            )
        ]

    def __str__(self) -> str:
        return f"{self.marks} out of {self.out_of}"

    @property
    def is_by_person(self) -> bool:
        return self.examiner_id is not None


class SelfAssessment(models.Model):
    """What a student thinks that they earned. No mark or result is ever taken from it."""

    attempt = models.OneToOneField(Attempt, models.CASCADE, related_name="self_assessment")
    by_part = models.JSONField(default=dict)
    marks = models.DecimalField(max_digits=8, decimal_places=2)
    out_of = models.DecimalField(max_digits=8, decimal_places=2)
    saved_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Self-assessed as {self.marks} out of {self.out_of}"


def _photo_path(photo: "Photo", name: str) -> str:
    return f"photos/{photo.attempt_id}/{secrets.token_hex(8)}.jpg"


class Photo(models.Model):
    attempt = models.ForeignKey(Attempt, models.CASCADE, related_name="photos")
    section = models.TextField(blank=True)
    file = models.FileField(upload_to=_photo_path)
    digest = models.CharField(max_length=64)
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Photo {self.pk}"


class SynonymGroup(models.Model):
    """Words with one meaning in a course, written as in a question's glossary: "a / b"."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    words = models.TextField()

    class Meta:
        ordering = ["words"]

    def __str__(self) -> str:
        return self.words


class Advice(models.Model):
    """What a job last found out about teaching a question in a course. It can be found again."""

    course = models.ForeignKey(Course, models.CASCADE, related_name="+")
    version = models.ForeignKey(Version, models.CASCADE, related_name="+")
    # By section id. Null before the first job has ended, and empty after one that failed.
    findings = models.JSONField(null=True)
    # Of the marks, glossary and waiting answers that the findings came from.
    stamp = models.CharField(max_length=64, blank=True)
    # Set while a job is under way.
    asked_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["course", "version"], name="one_advice_a_version")
        ]

    def __str__(self) -> str:
        return f"Advice on version {self.version_id}"
