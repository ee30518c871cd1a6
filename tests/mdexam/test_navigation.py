"""The tab that is marked at the top of each page."""

import re

import pytest
from django.urls import reverse

from tests.mdexam.routes import APPS, ROUTES


@pytest.fixture
def current_tabs(request, student, examiner, instructor):
    ids = {name: id_ for app in APPS for name, id_ in app.rows(request.getfixturevalue).items()}

    def current_tabs(member):
        """By route, for the pages that have tabs."""
        found = {}
        for name, (method, parts, _) in ROUTES.items():
            if method == "get" and not name.startswith("api"):
                response = member.client.get(reverse(name, args=[ids[p] for p in parts.split()]))
                page = response.getvalue().decode(errors="replace")
                if tabs := re.search('aria-label="Course">(.*?)</nav>', page, re.DOTALL):
                    [found[name]] = re.findall('aria-current="(.*?)">(.*?)<', tabs[1])
        return found

    return current_tabs


def test_every_page_lies_under_one_tab(current_tabs, student, instructor):
    staffs = {
        "exams": ("page", "Exams"),
        "hall": ("true", "Exams"),
        "desk-answer": ("true", "Exams"),
        "insight-exam": ("true", "Exams"),
        "insight-students": ("true", "Insight"),
        "attempt": ("true", "Submissions"),
        "glossary": ("true", "Submissions"),
        "question": ("true", "Questions"),
        "paper": ("true", "Imports"),
        "assignment": ("true", "Assignments"),
        "roster": ("true", "People"),
    }
    students = {
        "notebook": ("page", "Notebook"),
        "attempt": ("true", "Practise"),
        "reports": ("true", "Practise"),
    }
    for member, expected in ((instructor, staffs), (student, students)):
        found = current_tabs(member)
        assert {name: found[name] for name in expected} == expected
