"""What an instructor is told while bringing a class in."""

import pytest

from mdexam.courses.models import Membership
from tests.mdexam.courses.test_passes import ask_for_pass, preview, send


def test_the_rows_left_out_are_named_once_the_rest_are_added(instructor):
    added = send(instructor, preview(instructor), enrol="")
    assert "to put right and import again: row 4." in instructor.client.get(added.url).text


@pytest.mark.parametrize(
    ("address", "is_warned_of"),
    [
        ("http://127.0.0.1:8000", True),
        ("http://localhost:8000", True),
        ("http://[::1]", True),
        ("http://0.0.0.0:8000", True),
        ("http://[::]:8000", True),
        ("http://exams.localhost", True),
        ("http://192.168.1.20:8000", False),
        ("https://localhost.example.edu", False),
    ],
)
def test_an_address_that_students_cannot_reach(instructor, settings, address, is_warned_of):
    send(instructor, preview(instructor), enrol="")
    listed = Membership.objects.get(roll_number="007")
    settings.SITE_URL = address
    pages = [
        instructor.client.get(f"/courses/{listed.course_id}/people/"),
        instructor.client.get(f"/courses/{listed.course_id}/passes/"),
        ask_for_pass(instructor, listed),
    ]
    assert ["works only on the computer" in page.text for page in pages] == [is_warned_of] * 3
