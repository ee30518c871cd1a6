"""A whole exam through the REST API."""

import pytest

from mdexam.exams import sitting
from tests.mdexam.exams.hall import answer_to, set_exam
from tests.photos import photo_file
from tests.samples import KEY, SKETCH


def post(member, path, body=None, status=200):
    response = member.client.post(f"/api/v1/{path}/", body or {}, "json")
    assert response.status_code == status, response.text
    return response.json()


def get(member, path):
    return member.client.get(f"/api/v1/{path}/").json()


def test_from_setting_to_a_reply(instructor, examiner, student, course, bank, time):
    made = post(instructor, "exams", {"course": course.pk, "penalty": "1/2"}, 201)
    exam = f"exams/{made['id']}"
    picked = {"questions": [bank["key"].pk], "topic": "Materials", "marks": 4}
    key, essay = post(instructor, f"{exam}/questions", picked)["questions"]
    post(instructor, f"{exam}/publish", status=202)
    post(examiner, f"{exam}/extend", {"student": student.user_id, "minutes": 10})
    paper = post(student, f"{exam}/start")
    assert paper["sitting"]["seconds_left"] == 70 * 60
    own = f"sittings/{paper['sitting']['id']}"
    first, second = (f"exam-answers/{answer['id']}" for answer in paper["answers"])
    post(student, f"{first}/draft", {"answer": {"choice": ["A"]}, "seen": 0})
    post(student, f"{first}/draft", {"answer": {"choice": ["C"]}, "seen": 0}, 409)
    post(student, f"{second}/draft", {"answer": {"text": "It is hard."}, "seen": 0})
    saved = [(answer["answer"], answer["revision"]) for answer in get(student, own)["answers"]]
    assert saved == [({"choice": ["A"]}, 1), ({"text": "It is hard."}, 1)]
    post(student, f"{own}/submit", status=202)

    (row,) = get(examiner, f"exam-questions/{essay['id']}/answers")
    mark = {"marks": 3, "comment": "Fair.", "likeness": row["likeness"]}
    assert (row["task"], post(examiner, f"{second}/marks", mark, 201)) == ("review", {"settled": 1})
    assert get(instructor, f"{exam}/results")[0]["result"]["total"] == 2.5
    time.at("11:00")
    correction = {"changes": {"key": "A"}, "apply": True}
    (change,) = post(instructor, f"exam-questions/{key['id']}/correction", correction)
    assert (change["before"], change["after"]) == (0, 1)
    post(instructor, f"{exam}/release")
    asked = post(student, f"{second}/remark", {"reason": "Hard is enough."}, 201)
    post(examiner, f"remarks/{asked['id']}/reply", {"reply": "Tough too."})
    script = get(student, f"{own}/script")
    assert script["result"]["total"] == 4
    assert script["answers"][1]["comment"] == "Fair."
    assert script["answers"][1]["requests"][0]["reply"] == "Tough too."


@pytest.mark.parametrize(
    ("given", "status"),
    [
        ({}, 409),
        ({"choise": ["A"]}, 400),
        ({"text": "B"}, 409),
        ({"choice": ["Z"]}, 409),
        ([], 400),
    ],
)
def test_an_answer_that_would_be_dropped_is_refused(instructor, student, given, status):
    own = sitting.start(student, set_exam(instructor, {"1": KEY}))
    draft = f"exam-answers/{answer_to(own, '1').pk}/draft"
    post(student, draft, {"answer": {"choice": ["B"]}, "seen": 0})
    post(student, draft, {"answer": given, "seen": 1}, status)
    assert get(student, f"sittings/{own.pk}")["answers"][0]["answer"] == {"choice": ["B"]}


def test_a_photo_upload_that_holds_no_file_is_refused(instructor, student):
    own = sitting.start(student, set_exam(instructor, {"1": SKETCH}))
    address = f"/api/v1/exam-answers/{answer_to(own, '1').pk}/photos/"
    damaged = student.client.generic("POST", address, "--x\r\n", "multipart/form-data; boundary=x")
    assert (damaged.status_code, list(damaged.json())) == (400, ["file"])
    assert len(student.client.post(address, {"file": photo_file()}).json()["photos"]) == 1


def test_the_description_allows_for_a_student_with_no_seat_yet(instructor, student, course):
    exam = post(instructor, "exams", {"course": course.pk}, 201)["id"]
    assert get(instructor, f"exams/{exam}/hall")[0]["sitting"]["id"] is None
    shapes = instructor.client.get("/api/schema/?format=json").json()["components"]["schemas"]
    seat = shapes["Candidate"]["properties"]["sitting"]["$ref"].rpartition("/")[2]
    assert shapes[seat]["properties"]["id"]["nullable"]
