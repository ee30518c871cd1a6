import re
from dataclasses import replace

import pytest

from mdexam import papers
from mdexam.bank.models import Draft, Paper, Question
from mdexam.exams.models import Exam
from mdexam.exams.setting import delete_exam
from tests.samples import PAPER, SHAFT

QUIZ = """\
::Metal::Which is a metal? {=Iron#Yes. ~Wood ~Glass}

::Force::Half of 8? {#4:0.5}

::Symbol::Fe stands for? {=iron}
"""


@pytest.fixture
def act(instructor):
    def act(label, **fields):
        return instructor.client.post(f"/drafts/{draft(label).pk}/review/", fields, follow=True)

    return act


@pytest.fixture
def edit(instructor):
    """Sends the edit form as it was shown, with some changes."""

    def edit(label, /, **changes):
        path = f"/drafts/{draft(label).pk}/"
        form = instructor.client.get(path).context["form"]
        shown = {field.name: field.value() or "" for field in form}
        return instructor.client.post(path, shown | changes, follow=True)

    return edit


@pytest.fixture
def press(instructor):
    return lambda button, value="": instructor.client.post(
        f"/papers/{Paper.objects.first().pk}/review/", {button: value}, follow=True
    )


def draft(label):
    return next(draft for draft in Draft.objects.all() if draft.read.label == label)


def states():
    return {draft.read.label: draft.state for draft in Draft.objects.all()}


def test_only_what_is_accepted_and_published_reaches_students(upload, act, press, student):
    upload()
    act("1.a", action="accept")
    act("1.b", action="drop")
    listing = f"/courses/{student.course_id}/questions/"
    assert student.client.get(listing).context["page"].paginator.count == 0
    assert "Published 1 question " in press("publish").text
    assert [q.label for q in student.client.get(listing).context["page"]] == ["1.a"]
    assert "Published 0 questions" in press("publish").text
    assert "already published" in act("1.a", action="drop").text
    assert states() == {"1.a": "published", "1.b": "dropped", "1.c": "open"}


def test_a_published_paper_leads_to_an_exam_that_says_what_it_lacks(upload, act, press, instructor):
    assert "Make an exam" not in upload().text
    act("1.a", action="accept")
    act("1.b", action="drop")
    page = press("publish").text
    assert "Students can practise the published questions" in page
    [source] = re.findall(r'name="paper" value="(.*?)">Make an exam', page)
    path = f"/courses/{instructor.course_id}/exams/new/"
    made = instructor.client.post(path, {"paper": source}, follow=True)
    assert "lacks 1 question of" in made.text
    assert "They can then start at once" in made.text
    act("1.c", action="drop")
    assert "published questions are hidden from students" in press("publish").text
    assert "lacks" not in instructor.client.get(made.request["PATH_INFO"]).text


def test_a_paper_for_exams_reaches_no_student_until_it_is_shown(upload, press, instructor, student):
    upload()
    press("accept-clean")
    page = press("publish", "exams-only").text
    assert "3 published questions are for exams only" in page
    assert "Students can practise" not in page
    exams, paper = f"/courses/{student.course_id}/exams/", Paper.objects.get()

    def seen():
        listed = student.client.get(f"/courses/{student.course_id}/questions/").context["page"]
        return len(listed), paper.title in student.client.get(exams).text

    assert seen() == (0, False)
    instructor.client.post(f"{exams}new/", {"paper": paper.pk})
    exam = Exam.objects.get()
    assert exam.items.count() == 3
    delete_exam(exam)
    assert seen() == (0, False)
    assert "Students can practise" in press("show").text
    assert seen() == (3, True)


def test_a_drafted_rubric_is_not_said_to_need_no_examiner(upload):
    written, quiz = upload().context["cards"], upload(QUIZ, "unit_test_2.gift").context["cards"]
    assert {card.marked_by for card in written if card.kind == "Written"} == {
        "the machine if it is sure, or else an examiner"
    }
    assert {card.marked_by for card in quiz} == {"the machine"}
    assert Paper.objects.first().title == "unit test 2"


def test_doubtful_questions_come_first_and_are_not_accepted_in_bulk(upload, press):
    page = upload(PAPER.replace("It spreads the load over a larger area.", "Area = 12 + 15 = 97"))
    assert [card.read.label for card in page.context["cards"]] == ["1.c", "1.a", "1.b"]
    press("accept-clean")
    assert states() == {"1.a": "accepted", "1.b": "accepted", "1.c": "open"}


def test_a_faulty_question_never_stops_the_rest(upload, act, press):
    upload(
        "questions:\n- {id: good, kind: numeric, marks: 1, text: Two?, value: 2}\n"
        "- {id: bad, kind: numeric, marks: 1, text: Three?}\n- {id: lost, problem: no-such}\n"
    )
    assert "cannot be accepted yet. Value: this is needed" in act("bad", action="accept").text
    assert draft("lost").fault == "Problem: there is none called “no-such”"
    press("accept-clean")
    press("publish")
    assert states() == {"good": "published", "bad": "open", "lost": "open"}


def test_a_decision_leads_to_the_next_question_in_a_long_paper(upload, act):
    upload("".join(f"What is twice {n}? {{#{2 * n}}}\n\n" for n in range(100)))
    address, _ = act("60", action="accept").redirect_chain[-1]
    assert address.endswith("?show=open&page=3#draft-60")


def test_a_written_question_is_made_a_choice(upload, edit, press):
    upload()
    choice = {"kind": "choice", "options": "Looks\r\nLoad\r\n", "marks": "1.5", "label": "2"}
    assert "Use the letters A to B" in edit("1.c", **choice, key="C").text
    assert "clear the options" in edit("1.c", options="Looks\nLoad").text
    edit("1.c", **choice, key="b", accept="")
    press("publish")
    question = Question.objects.get()
    spec = question.version.spec
    assert (question.label, spec["marks"], spec["key"]) == ("2", 1.5, ["B"])
    assert [option["text"] for option in spec["options"]] == ["Looks", "Load"]


def test_saving_without_a_change_loses_nothing(upload, edit):
    upload(QUIZ)
    before = [draft.read for draft in Draft.objects.all()]
    for label in "123":
        assert edit(label).redirect_chain
    assert [draft.read for draft in Draft.objects.all()] == before


@pytest.mark.parametrize(
    ("typed", "value"),
    [("16 mm", (16, None, "mm")), ("2 m ± 5 mm", (2, 0.005, "m")), ("50 N +- 2%", (50, 1, "N"))],
)
def test_an_accepted_value(upload, edit, typed, value):
    upload()
    edit("1.b", accepted=typed)
    assert draft("1.b").read.values == (papers.Value(*value),)


def test_splitting_and_merging(upload, edit, act):
    upload()
    assert "put a line of three dashes" in edit("1.a", split="").text
    edit("1.a", split="", text="One?\r\n---\r\nTwo?\r\n---\r\nThree?", answer="Yes.\n---\nNo.")
    assert [(d.read.label, d.read.marks, d.read.answer) for d in Draft.objects.all()[:3]] == [
        ("1.a.1", 1.33, "Yes."),
        ("1.a.2", 1.33, "No."),
        ("1.a.3", 1.34, None),
    ]
    second = draft("1.a.2").pk
    act("1.a.1", merge=second)
    assert "that comes next" in act("1.a.1", merge=second).text
    merged = draft("1.a.1").read
    assert (merged.text, merged.answer, merged.marks) == ("One?\n\nTwo?", "Yes.\n\nNo.", 2.66)
    assert list(states().values()) == ["open", "dropped", "open", "open", "open"]


def test_two_questions_with_keys_merge_into_parts(upload, act, press):
    upload(QUIZ)
    act("1", merge=draft("2").pk)
    act("1", action="accept")
    press("publish")
    assert [p["kind"] for p in Question.objects.get().version.spec["parts"]] == [
        "choice",
        "numeric",
    ]


@pytest.mark.parametrize(
    ("is_sure", "action", "kind"),
    [
        (True, "", "stepped"),
        (True, "decline", "numeric"),
        (False, "", "numeric"),
        (False, "apply", "stepped"),
    ],
)
def test_a_sure_match_is_applied_and_a_doubtful_one_offered(
    upload, act, press, monkeypatch, is_sure, action, kind
):
    problem = papers.Problem(
        id="shaft",
        title="Solid shaft",
        givens={"P": "20 kW"},
        spec=SHAFT,
        doubts=() if is_sure else ("Odd.",),
    )
    read = papers.parse_paper(PAPER.encode())
    read = replace(read, questions=(replace(read.questions[1], problem=problem),))
    monkeypatch.setattr(papers, "parse_paper", lambda data, progress: read)
    assert "Power: <strong>20 kW" in upload().text
    assert draft("1.b").is_doubtful != is_sure
    act("1.b", action=action)
    act("1.b", action="accept")
    press("publish")
    question = Question.objects.get()
    assert (question.kind, question.topic) == (kind, "Fasteners class test")
    assert "already has 1 of these" in upload(PAPER + "\n").text


def test_review_through_the_api(upload, instructor, student):
    upload()
    api, asked = instructor.client, {"paper": Paper.objects.get().pk, "accept": "clean"}
    first, *_ = api.get("/api/v1/drafts/", {"paper": asked["paper"]}).json()["results"]
    dropped = api.post(f"/api/v1/drafts/{first['id']}/decide/", {"decision": "drop"}, "json").json()
    assert (dropped["read"]["label"], dropped["state"]) == ("1.a", "dropped")
    assert student.client.post("/api/v1/drafts/publish/", asked, "json").status_code == 404
    done = api.post("/api/v1/drafts/publish/", asked | {"exams_only": True}, "json").json()
    assert done == {"published": 2, "held_back": 0}
    assert student.client.get("/api/v1/questions/").json()["count"] == 0


def test_the_papers_details_are_corrected(upload, instructor, press):
    upload()
    rows = [
        {"group": "1", "attempt": 2, "of": 3, "marks": 8, "DELETE": "on"},
        {"group": "1", "attempt": 1, "of": 2, "among": "1.a, 1.b"},
    ]
    sent = {f"form-{n}-{name}": value for n, row in enumerate(rows) for name, value in row.items()}
    sent |= {"title": "Bolts", "minutes": 30, "form-TOTAL_FORMS": 2, "form-INITIAL_FORMS": 1}
    instructor.client.post(f"/papers/{Paper.objects.get().pk}/details/", sent)
    press("accept-clean")
    press("publish")
    paper = Paper.objects.get()
    rule = {"group": "1", "attempt": 1, "of": 2, "marks": None, "among": ["1.a", "1.b"]}
    assert (paper.minutes, paper.choice_rules) == (30, [rule])
    assert {question.topic for question in paper.questions.all()} == {"Bolts"}
