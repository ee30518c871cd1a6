"""The tabs at the top of a course's pages, and which of them a page lies under."""

from typing import Any, NamedTuple

from django import template
from django.urls import ResolverMatch, reverse

from mdexam.courses.models import Membership

register = template.Library()

# By the name of its route.
_LABELS = {
    "topics": "Practise",
    "exams": "Exams",
    "questions": "Questions",
    "my-work": "My work",
    "notebook": "Notebook",
    "formulas": "Formulas",
    "data-book": "Data book",
    "submissions": "Submissions",
    "reports": "Reports",
    "writing": "Write",
    "imports": "Imports",
    "assignments": "Assignments",
    "insight": "Insight",
    "people": "People",
}
_STUDYING = ("topics", "exams", "questions", "my-work", "notebook", "formulas", "data-book")
_MARKING = ("submissions", "reports")
_TEACHING = ("writing", "imports", "assignments", "insight", "people")

# A page lies under the tab of its app, unless its route is named here.
_OF_APP = {
    "attempts": "submissions",
    "authoring": "writing",
    "bank": "questions",
    "courses": "people",
    "exams": "exams",
    "insight": "insight",
}
_OF_ROUTE = {
    **dict.fromkeys(("paper", "paper-details", "draft-edit"), "imports"),
    **dict.fromkeys(
        ("assignment", "new-assignment", "edit-assignment", "assignment-questions"), "assignments"
    ),
    "report": "reports",
}


class Tab(NamedTuple):
    label: str
    address: str
    # For aria-current: "page" on the tab's own page, "true" on a page under it, or else empty.
    current: str


@register.simple_tag(takes_context=True)
def tab_rows(context: Any, member: Membership) -> list[list[Tab]]:
    route, rows = context.request.resolver_match, _rows(member)
    under = _tab_over(route, context, member)
    if not any(under in row for row in rows):
        under = "topics"
    current = {under: "page" if under == route.url_name else "true"}
    return [
        [
            Tab(_LABELS[name], reverse(name, args=[member.course_id]), current.get(name, ""))
            for name in row
        ]
        for row in rows
    ]


def _rows(member: Membership) -> list[tuple[str, ...]]:
    if not member.marks_work:
        return [_STUDYING]
    studying = tuple(name for name in _STUDYING if name != "notebook")
    return [studying, _MARKING + _TEACHING if member.teaches else _MARKING]


def _tab_over(route: ResolverMatch, context: Any, member: Membership) -> str | None:
    name, app = route.url_name or "", route.func.__module__.split(".")[1]
    if name in _LABELS:
        return name
    if app == "attempts" and (attempt := context.get("attempt")):
        return "topics" if attempt.user_id == member.user_id else "submissions"
    if app == "insight" and context.get("exam"):
        return "exams"
    return _OF_ROUTE.get(name) or _OF_APP.get(app)
