"""A question that is being written or edited. Only the course's instructors see it."""

from django.db import models
from django.utils.text import Truncator

from mdexam.accounts.models import User
from mdexam.authoring.outline import Node, from_text
from mdexam.authoring.shapes import SHAPES
from mdexam.bank.models import Version
from mdexam.courses.models import Course


class Status(models.TextChoices):
    EDITING = "editing"
    QUEUED = "queued"
    CHECKING = "checking"
    PUBLISHED = "published"


PENDING = (Status.QUEUED, Status.CHECKING)


class Manuscript(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="manuscripts")
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    # The version that it will follow. A new question has none.
    base = models.ForeignKey(Version, models.CASCADE, null=True, related_name="+")
    # The version that it became.
    version = models.OneToOneField(Version, models.CASCADE, null=True, related_name="manuscript")
    hidden_from_students = models.BooleanField(default=False)

    outline_text = models.TextField()
    # What was typed in the YAML view, for as long as it cannot be read.
    unread_yaml = models.TextField(blank=True)
    # The outline before a row was removed, until the next change.
    undo_text = models.TextField(blank=True)
    title = models.CharField(max_length=200, blank=True)
    shape_name = models.CharField(max_length=20)

    # A save names the revision that it builds on, or comes from the tab that made the last one.
    revision = models.PositiveIntegerField(default=0)
    tab = models.CharField(max_length=32, blank=True)
    saved_at = models.DateTimeField(auto_now=True)

    status = models.CharField(max_length=10, choices=Status, default=Status.EDITING)
    progress = models.PositiveSmallIntegerField(default=0, help_text="Per cent.")
    queued_at = models.DateTimeField(null=True)
    runs = models.PositiveSmallIntegerField(default=0)
    # What the last verification found.
    faults = models.JSONField(default=list)
    warnings = models.JSONField(default=list)

    class Meta:
        ordering = ["-saved_at", "-id"]

    def __str__(self) -> str:
        return self.title or "Untitled"

    @property
    def kind(self) -> str:
        return SHAPES[self.shape_name].noun

    @property
    def is_pending(self) -> bool:
        return self.status in PENDING

    def outline(self) -> Node:
        return from_text(self.outline_text)

    def hold(self, root: Node) -> None:
        self.outline_text, self.shape_name = root.to_text(), root.shape_name
        words = str(root.data.get("title") or root.data.get("text") or "")
        self.title = Truncator(" ".join(words[:400].split())).chars(110)
