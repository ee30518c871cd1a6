"""The JSON of exams, sittings, the desk and results."""

from typing import Any

from rest_framework import serializers as s

from marking import MAX_BOX_CHARS
from mdexam.api import variants
from mdexam.api.attempt_shapes import GiveMarkSerializer, MarkSerializer, PhotoSerializer
from mdexam.api.protocol import Paging
from mdexam.api.serializers import row_id
from mdexam.api.variants import Shape
from mdexam.attempts.services import MAX_COMMENT_CHARS
from mdexam.exams.corrections import MAX_REASON_CHARS
from mdexam.exams.forms import SETTINGS
from mdexam.exams.models import Exam, Item, RemarkRequest, Sitting
from mdexam.exams.setting import MAX_MINUTES, MAX_QUESTIONS


def _words(most: int, **options: Any) -> s.CharField:
    return s.CharField(max_length=most, default="", allow_blank=True, **options)


def _marks(**options: Any) -> s.DecimalField:
    return s.DecimalField(10, 2, **options)


class ExamRuleSerializer(Shape):
    group = _words(100, help_text="A section, the start of a label, or empty for the whole paper.")
    attempt = s.IntegerField(min_value=1, max_value=MAX_QUESTIONS)
    among = s.ListField(child=s.CharField(max_length=100), default=list, max_length=MAX_QUESTIONS)


class ExamSettingsSerializer(s.ModelSerializer[Exam]):
    class Meta:
        model = Exam
        fields = SETTINGS
        extra_kwargs = {name: {"required": False} for name in SETTINGS} | {
            "minutes": {"required": False, "min_value": 1, "max_value": MAX_MINUTES},
            "audit_percent": {"max_value": 100},
            "second_percent": {"max_value": 100},
        }


class NewExamSerializer(ExamSettingsSerializer):
    course = row_id()
    paper = _words(300, help_text="An id from /exams/papers/. Without one the exam starts empty.")

    class Meta(ExamSettingsSerializer.Meta):
        fields = [*SETTINGS, "course", "paper"]


class ExamSerializer(s.ModelSerializer[Exam]):
    state = s.CharField(help_text="draft, checking or published.")
    rules = ExamRuleSerializer(many=True)

    class Meta:
        model = Exam
        fields = [
            *("id", "course", "state", *SETTINGS, "rules"),
            *("marks_released_at", "solutions_released_at"),
        ]


class ExamQuestionSerializer(s.ModelSerializer[Item]):
    class Meta:
        model = Item
        fields = ["id", "section", "label", "question", "kind", "out_of", "void_reason"]


class ExamDetailSerializer(ExamSerializer):
    """A student gets neither `questions` nor `faults`."""

    questions = ExamQuestionSerializer(source="items", many=True, required=False)
    faults = s.ListField(child=s.CharField(), required=False)

    class Meta(ExamSerializer.Meta):
        fields = [*ExamSerializer.Meta.fields, "questions", "faults"]


class InCourse(Paging):
    course = row_id(required=False)


class ExamPaperSerializer(Shape):
    id = s.CharField()
    course = s.IntegerField()
    title = s.CharField()
    out_of = s.FloatField()
    minutes = s.IntegerField()
    is_built_in = s.BooleanField(help_text="Its questions stay open to practice.")


class MockSerializer(Shape):
    course = row_id()
    paper = s.CharField(max_length=300)


class PickSerializer(Shape):
    questions = s.ListField(child=row_id(), default=list, max_length=MAX_QUESTIONS)
    marks = s.DecimalField(6, 2, min_value=0, max_value=1000, default=None, help_text="To draw.")
    topic = _words(200)
    kind = _words(12)
    section = _words(60)


class PlaceSerializer(Shape):
    id = row_id()
    label = s.CharField(max_length=100)  # type: ignore[assignment]
    section = _words(60)


class LayoutSerializer(Shape):
    questions = s.ListField(child=PlaceSerializer(), max_length=MAX_QUESTIONS)
    rules = s.ListField(child=ExamRuleSerializer(), max_length=4 * MAX_QUESTIONS)


class ReleaseSerializer(Shape):
    solutions = s.BooleanField(default=False)


class ExtendSerializer(Shape):
    student = row_id(help_text="As in the hall's list.")
    minutes = s.IntegerField()


class PrintFilter(Shape):
    set = s.CharField(default="A")


class PrintedSerializer(Shape):
    question = ExamQuestionSerializer()
    asked = variants.AskedSerializer()
    solution = variants.SolutionSerializer(many=True)


class ExportFilter(Shape):
    file = s.RegexField("^(csv|xlsx)$", default="csv")


class SittingSerializer(s.ModelSerializer[Sitting]):
    status = s.CharField()
    seconds_left = s.FloatField()

    class Meta:
        model = Sitting
        fields = [
            *("id", "exam", "status", "extra_minutes", "started_at", "deadline"),
            *("seconds_left", "saved_at", "submitted_at"),
        ]


class SeatSerializer(SittingSerializer):
    id = s.IntegerField(read_only=True, allow_null=True, help_text="Null until they are seated.")


class CandidateSerializer(Shape):
    student = s.IntegerField(source="user.pk")
    name = s.CharField(source="user")
    roll_number = s.CharField()
    attempted = s.IntegerField()
    sitting = SeatSerializer()


class OpenAnswerSerializer(Shape):
    id = s.IntegerField()
    question = ExamQuestionSerializer()
    asked = variants.AskedSerializer()
    answer = s.JSONField()
    revision = s.IntegerField()
    is_flagged = s.BooleanField()
    photos = PhotoSerializer(many=True)


class OpenSittingSerializer(Shape):
    sitting = SittingSerializer()
    answers = OpenAnswerSerializer(many=True, help_text="Empty once the sitting has ended.")


class PartAnswerSerializer(Shape):
    """Only the keys that the question takes."""

    text = s.CharField(required=False, allow_blank=True, trim_whitespace=False)
    working = s.CharField(required=False, allow_blank=True, trim_whitespace=False)
    value = s.CharField(required=False, allow_blank=True)
    steps = s.DictField(child=s.CharField(allow_blank=True), required=False)
    choice = s.ListField(child=s.CharField(), required=False, max_length=100)
    sketch = s.ListField(child=s.DictField(), required=False)


class WholeAnswerSerializer(PartAnswerSerializer):
    parts = s.DictField(child=PartAnswerSerializer(), required=False)


class SaveAnswerSerializer(Shape):
    answer = WholeAnswerSerializer()
    seen = s.IntegerField(min_value=0, help_text="The revision that this one replaces.")
    clear = s.BooleanField(default=False, help_text="Needed for a blank answer to be saved.")
    is_flagged = s.BooleanField(default=None, allow_null=True)


class ChangePhotosSerializer(Shape):
    section = _words(200, help_text="A sketch's; empty for working.")
    file = s.FileField(required=False)
    remove = row_id(default=None, allow_null=True, help_text="A photo's id.")

    def validate(self, sent: dict[str, Any]) -> dict[str, Any]:
        # A damaged upload reads as an empty form, and must not pass for a stored photo.
        if not ("file" in sent or sent["remove"]):
            raise s.ValidationError({"file": "Send a file, or the id of a photo to remove."})
        return sent


class RemarkSerializer(s.ModelSerializer[RemarkRequest]):
    class Meta:
        model = RemarkRequest
        fields = ["id", "part", "reason", "asked_at", "reply"]


class AskRemarkSerializer(Shape):
    part = _words(200)
    reason = s.CharField(max_length=MAX_COMMENT_CHARS)


class RemarkReplySerializer(Shape):
    reply = s.CharField(max_length=MAX_COMMENT_CHARS)


class CellSerializer(Shape):
    answer = s.IntegerField(source="answer_id")
    number = s.CharField(source="item.label")
    marks = _marks(allow_null=True, help_text="After negative marks and voiding.")
    out_of = _marks(source="item.out_of")
    is_attempted = s.BooleanField()
    is_waiting = s.BooleanField()
    counts = s.BooleanField()


class ResultSerializer(Shape):
    total = _marks()
    out_of = _marks()
    waiting = s.IntegerField(help_text="Until this is 0 the total is provisional.")
    questions = CellSerializer(source="cells", many=True)


class GradebookSerializer(Shape):
    candidate = CandidateSerializer()
    status = s.CharField()
    result = ResultSerializer(allow_null=True)


class MarkedAnswerSerializer(Shape):
    id = s.IntegerField()
    asked = variants.AskedSerializer()
    answer = s.JSONField(allow_null=True)
    photos = PhotoSerializer(many=True)
    comment = s.CharField(help_text="An examiner's.")
    evidence = MarkSerializer(allow_null=True, help_text="The machine's. Comes with the solution.")
    solution = variants.SolutionSerializer(many=True)
    requests = RemarkSerializer(many=True)


class ScriptSerializer(Shape):
    result = ResultSerializer()
    answers = MarkedAnswerSerializer(many=True)


class DeskRowSerializer(Shape):
    id = s.IntegerField()
    script = s.CharField()
    status = s.CharField()
    task = s.CharField(allow_null=True, help_text="review, request, dispute, second or audit.")
    marks = _marks(allow_null=True)
    likeness = s.CharField()
    is_held = s.BooleanField()


class DeskAnswerSerializer(MarkedAnswerSerializer):
    """A second marker gets no mark, history or evidence."""

    script = s.CharField()
    likeness = s.CharField()
    task = s.CharField(allow_null=True)
    mark = MarkSerializer(allow_null=True)
    history = MarkSerializer(many=True)
    second_mark = _marks(allow_null=True)


class DeskMarkSerializer(GiveMarkSerializer):
    likeness = s.CharField(help_text="As read, to show that the answer has not changed since.")
    alike = s.BooleanField(default=False, help_text="Settle the like answers too.")
    blind = s.BooleanField(default=False, help_text="This is a second mark.")


class SettledSerializer(Shape):
    settled = s.IntegerField()


class CorrectReadingSerializer(Shape):
    line = s.IntegerField(default=None, allow_null=True, help_text="For free working.")
    step = s.CharField(allow_blank=True, allow_null=True)
    text = _words(MAX_BOX_CHARS, help_text="For a step's box: what to read it as.")


class CorrectionSerializer(Shape):
    changes = s.DictField(
        default=dict, help_text='Top-level keys to replace in the latest spec, as {"key": ["C"]}.'
    )
    apply = s.BooleanField(default=False, help_text="False only previews.")


class MarkChangeSerializer(Shape):
    student = s.CharField()
    givens = s.DictField(child=s.CharField())
    before = _marks(allow_null=True)
    after = _marks(allow_null=True)
    stays = s.BooleanField(help_text="A person's mark, which the correction leaves.")


class VoidSerializer(Shape):
    reason = s.CharField(max_length=MAX_REASON_CHARS, allow_blank=True, help_text="Empty undoes.")
