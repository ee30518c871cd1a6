from mdexam.attempts.advice import latest_advice
from mdexam.attempts.photos import attach_photo
from mdexam.attempts.services import give_mark, submit
from tests.mdexam.routes.people import MARKERS, MEMBERS, SIGNED_IN, WRITER
from tests.photos import photo_file

ROUTES = {
    "my-work": ("get", "course", MEMBERS),
    "submissions": ("get", "course", MARKERS),
    "attempt": ("get", "submitted", WRITER | MARKERS),
    "save-draft": ("post", "open", WRITER),
    "pin": ("post", "submitted", WRITER),
    "change-mark": ("post", "submitted", MARKERS),
    "self-assess": ("post", "submitted", WRITER),
    "ask-examiner": ("post", "submitted", WRITER),
    "photo": ("get", "photo", WRITER | MARKERS),
    "glossary": ("get", "course", MARKERS),
    "question-marking": ("get", "course essay", MARKERS),
    "api-photo-detail": ("get", "photo", WRITER | MARKERS),
    "api-attempt-photos": ("post", "open", WRITER),
    "api-attempt-self-assessment": ("post", "submitted", WRITER),
    "api-attempt-ask-examiner": ("post", "submitted", WRITER),
    "api-attempt-list": ("get", "", SIGNED_IN),
    "api-attempt-detail": ("get", "submitted", WRITER | MARKERS),
    "api-attempt-read": ("post", "open", WRITER),
    "api-attempt-submit": ("post", "open", WRITER),
    "api-attempt-pins": ("post", "submitted", WRITER),
    "api-attempt-marks": ("post", "submitted", MARKERS),
}
SECRETS = dict.fromkeys(
    ("PRIVATE answer", "PRIVATE comment", "SECRET model answer"), WRITER | MARKERS
)


def rows(fixture):
    submitted = fixture("attempt_at")("essay")
    photo = attach_photo(submitted, "", photo_file())
    submit(submitted, {"text": "PRIVATE answer"})
    give_mark(fixture("examiner"), submitted, 1, "PRIVATE comment", None)
    # Jobs run within the request here, so this one's queries would count as its page's.
    latest_advice(submitted.version, submitted.course_id)
    return {
        "submitted": submitted.pk,
        "open": fixture("attempt_at")("shaft").pk,
        "photo": photo.pk,
        "essay": submitted.version.question_id,
    }
