"""Building, verifying and printing an exam, mocks, and what stays hidden."""

from decimal import Decimal

import pytest

from mdexam.attempts.services import start_attempt
from mdexam.bank.models import Paper, Question
from mdexam.bank.services import publish, sync_built_in
from mdexam.builtin import bank_questions
from mdexam.exams import setting, sitting, structure
from mdexam.exams.models import Exam
from mdexam.exams.papers import access_source, sources_for
from mdexam.exams.printing import SETS, printed_set
from mdexam.exams.release import release
from mdexam.exams.sheets import sheet_of
from mdexam.refusal import RefusedError
from tests.mdexam.exams.hall import RIGHT, answer_to, own_question, result_of, set_exam, sit, write
from tests.samples import KEY, SHAFT


@pytest.fixture
def paper(instructor, time):
    """An imported paper: any one of 1.a and 1.b, and question 2."""
    paper = Paper.objects.create(
        course=instructor.course,
        uploaded_by=instructor.user,
        queued_at=time.now,
        title="Keys test",
        choice_rules=[{"group": "1", "attempt": 1, "of": 2}],
    )
    for label in ("2", "1.b", "1.a"):
        publish(Question(course=instructor.course, paper=paper, label=label), KEY)
    return paper


def test_each_built_in_paper_makes_an_exam_of_its_printed_total(instructor):
    sync_built_in(bank_questions())
    sources = {source.id: source for source in sources_for(instructor)}
    for id_ in ("msbte-17610-s18", "msbte-12167-s14", "msbte-17553-w15", "md-test-6"):
        exam = setting.create_exam(instructor, sources[id_])
        items = list(exam.items.all())
        assert structure.faults(items, exam.rules) == []
        assert structure.tree(items, exam.rules).out_of == (25 if id_ == "md-test-6" else 100)
    assert [item.label for item in items] == [str(number) for number in range(1, 26)]


def test_one_click_makes_an_exam_of_a_paper_and_its_layout_can_be_changed(instructor, paper):
    client = instructor.client
    address = client.post(f"/courses/{paper.course_id}/exams/new/", {"paper": paper.pk}).url
    assert client.get(address).context["root"].out_of == 2
    formsets = client.get(f"{address}layout/").context["formsets"]
    forms = [form for formset in formsets for form in (formset.management_form, *formset)]
    sent = {f.html_name: f.value() for form in forms for f in form if f.value() is not None}
    client.post(f"{address}layout/", sent | {"item-2-ORDER": 0, "rule-0-attempt": 1})
    exam = Exam.objects.get()
    assert [item.label for item in exam.items.all()] == ["2", "1.a", "1.b"]
    assert [(rule["group"], rule["attempt"]) for rule in exam.rules] == [("", 1), ("1", 1)]


@pytest.mark.parametrize(
    ("worth", "sections"),
    [((1, 2, 2, 3), ["", "Section B", "Section B", ""]), ((2, 2, 2, 3), ["", "", "", ""])],
)
def test_a_sections_questions_are_found_only_where_its_rule_fits_one_way(
    instructor, paper, worth, sections
):
    paper.questions.update(is_retired=True)
    paper.choice_rules = [{"group": "B", "attempt": 1, "of": 2, "marks": 2}]
    paper.save()
    for label, marks in enumerate(worth, 1):
        publish(
            Question(course=paper.course, paper=paper, label=str(label)), KEY | {"marks": marks}
        )
    exam = setting.create_exam(instructor, access_source(instructor, str(paper.pk)))
    items = list(exam.items.all())
    assert [item.section for item in items] == sections
    assert bool(structure.faults(items, exam.rules)) != any(sections)


def test_picking_by_topic_gives_just_the_marks_asked_for(instructor, bank):
    exam = setting.create_exam(instructor)
    assert setting.pick_questions(instructor, exam, Decimal(10), "Shafts") == [
        bank["shaft"],
        bank["in-parts"],
    ]
    with pytest.raises(RefusedError, match="The nearest is 6"):
        setting.pick_questions(instructor, exam, Decimal(9), "Shafts")


def test_a_rule_that_fits_no_group_stops_publishing(instructor):
    with pytest.raises(RefusedError, match="“Section B” fits no one group"):
        set_exam(instructor, {"1": KEY, "2": KEY}, [("Section B", 1)])


def test_an_exam_with_a_faulty_variant_does_not_open(instructor, student):
    hidden = SHAFT | {"text": "Find the diameter for {P} at {N}."}
    exam = set_exam(instructor, {"1": hidden})
    assert exam.state == "draft"
    assert exam.faults == ["Question 1: tau varies, but the text does not show it as {tau}"]
    assert student.client.post(f"/exams/{exam.pk}/start/").status_code == 404


def test_each_student_has_their_own_numbers_and_order_of_options(instructor, students):
    options = [f"Grade {number}" for number in range(12)]
    placed = KEY | {"options": [*options, "None of the above"]}
    exam = set_exam(instructor, {"1": SHAFT, "2": KEY | {"options": options}, "3": placed})
    sittings = [sitting.start(one, exam) for one in students]

    def orders(label):
        return {sheet_of(answer_to(own, label)).sections[0].section.options for own in sittings}

    assert len({str(answer_to(own, "1").attempt.givens) for own in sittings}) == 3
    assert (len(orders("2")), len(orders("3"))) == (3, 1)
    assert [result_of(sit(one, exam, {"2": RIGHT})).total for one in students] == [1, 1, 1]


def test_each_printed_set_has_its_own_numbers_and_key(instructor):
    exam = set_exam(instructor, {"1": SHAFT, "2": KEY})
    sets = [printed_set(exam, letter)[1:] for letter in SETS]
    assert len({shaft.asked.text for shaft, _ in sets}) == 6
    for _, choice in sets:
        (part,) = choice.parts
        assert [option.label for option in part.section.options] == ["A", "B", "C"]
        assert [o.text for o in part.section.options if o.label in part.solution.key] == ["Shear"]
    pages = [instructor.client.get(f"/exams/{exam.pk}/print/{q}").text for q in ("", "?scheme=1")]
    assert [("SECRET" in text, "Right answer" in text) for text in pages] == [(0, 0), (1, 1)]


def test_a_started_exam_keeps_its_terms(instructor, student):
    exam = set_exam(instructor, {"1": KEY})
    sitting.start(student, exam)
    with pytest.raises(RefusedError, match="negative marks cannot change"):
        setting.change_settings(exam, penalty="1")
    with pytest.raises(RefusedError, match="questions cannot change"):
        setting.withdraw(exam)


def test_an_exam_only_question_is_hidden_everywhere_until_its_solution_is_released(
    instructor, student, paper, time
):
    question, course = paper.questions.first(), student.course_id
    practised = start_attempt(student, question)
    mock = sitting.start_mock(student, access_source(student, str(paper.pk)))
    exam = setting.create_exam(instructor, solutions_release="by_hand")
    setting.add_questions(exam, [question])
    setting.publish(exam)

    def shown():
        addresses = (
            f"/courses/{course}/questions/{question.pk}/",
            f"/api/v1/questions/{question.pk}/",
            f"/attempts/{practised.pk}/",
            f"/sittings/{mock.pk}/clock/",
        )
        found = [student.client.get(address).status_code == 200 for address in addresses]
        search = student.client.get(f"/courses/{course}/questions/?q=sunk").context["page"]
        return {*found, question in search, bool(sources_for(student))}

    own = sit(student, exam, {"1": RIGHT})
    assert (
        student.client.get(f"/api/v1/attempts/{answer_to(own, '1').attempt_id}/").status_code == 404
    )
    time.at("11:00")
    release(exam, instructor)
    assert shown() == {False}
    script = student.client.get(f"/sittings/{own.pk}/script/").text
    assert ("<b>1</b> / 1" in script, "SECRET" in script, "Right answer" in script) == (1, 0, 0)
    release(exam, instructor, solutions=True)
    assert shown() == {True}


@pytest.mark.parametrize(("minutes", "is_warned"), [(90, False), (180, True)])
def test_a_window_too_short_for_the_duration_is_pointed_out(instructor, minutes, is_warned):
    exam = setting.create_exam(instructor)
    setting.add_questions(exam, [own_question(instructor, KEY)])
    address = f"/exams/{exam.pk}/"
    page = instructor.client.get(f"{address}settings/")
    assert "it is now 09:00" in page.text
    sent = {field.name: field.value() for field in page.context["form"]} | {"minutes": minutes}
    for path, data in (("settings/", sent), ("step/", {"step": "publish"})):
        page = instructor.client.post(address + path, data, follow=True)
        assert ("leaves a student only 90 min" in page.text) == is_warned


def test_a_question_stays_hidden_while_any_exam_keeps_it(instructor):
    question = own_question(instructor, KEY)
    exams = [setting.create_exam(instructor) for _ in range(2)]
    for exam in exams:
        setting.add_questions(exam, [question])
    for exam, is_hidden in zip(exams, (True, False), strict=True):
        setting.delete_exam(exam)
        question.refresh_from_db()
        assert question.hidden_from_students == is_hidden


def test_a_mock_is_private_marked_at_once_and_becomes_practice(instructor, student, paper):
    own = sitting.start_mock(student, access_source(student, str(paper.pk)))
    attempt = f"/attempts/{write(own, '1.b', RIGHT).attempt_id}/"
    assert student.client.get(attempt).status_code == 404
    page = student.client.post(f"/sittings/{own.pk}/submit/", follow=True).text
    assert ("<b>1</b> / 2" in page, "SECRET reason" in page) == (True, True)
    assert student.client.get(attempt).status_code == 200
    assert instructor.client.get(f"/sittings/{own.pk}/script/").status_code == 404
