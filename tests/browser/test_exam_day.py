"""A whole exam for several students: set, sat through trouble, marked, put right and exported."""

import csv
from datetime import UTC, datetime, timedelta

import pytest
from playwright.sync_api import expect

from tests.browser.sites import demo_site
from tests.databases import execute

PASSWORD = "a long exam password"
# Built-in questions: a choice for 1 mark, and a calculation and a sketch for 4 each.
QUESTIONS = ("Welding that resembles casting", "Length of parallel fillet welds", "Weld symbols")


# Its own, since it adds students and moves a deadline.
site = pytest.fixture(demo_site, scope="module", name="site")


def click(page, name, role="button"):
    page.get_by_role(role, name=name).first.click()


def go(page, name):
    click(page, name, "link")


def leave_seconds(site, page, seconds):
    """Stands in for waiting most of an hour."""
    # With no zone, as Django writes it, since SQLite compares times as text.
    deadline = datetime.now(UTC).replace(tzinfo=None) + timedelta(seconds=seconds)
    sitting_id = page.url.split("/")[4]
    execute(site.env, f"UPDATE exams_sitting SET deadline = '{deadline}' WHERE id = {sitting_id}")


def join(sign_in, site, name, code, width):
    page = sign_in(None, width)
    page.goto(f"{site.url}/sign-up/")
    page.locator("[name=name]").fill(name)
    page.locator("[name=username]").fill(name.lower().replace(" ", "-"))
    for box in page.locator("[type=password]").all():
        box.fill(PASSWORD)
    page.locator("main .primary").click()
    page.locator("[name=code]").fill(code)
    click(page, "Join")
    return page


def start(page):
    go(page, "Exams")
    go(page, "Mid-term")
    click(page, "Start the exam")
    expect(page.get_by_role("timer")).to_contain_text("left")


def shown(page):
    return page.locator("[data-page]:visible")


def draw(page):
    pad = shown(page).locator("svg.drawing")
    pad.scroll_into_view_if_needed()
    box = pad.bounding_box()
    page.mouse.move(box["x"] + 30, box["y"] + box["height"] / 2)
    page.mouse.down()
    page.mouse.move(box["x"] + 120, box["y"] + box["height"] / 2 + 20, steps=3)
    page.mouse.up()


def all_saved(page):
    expect(page.locator("#save-state")).to_have_text("All saved")


def set_the_exam(instructor, check_page):
    go(instructor, "Exams")
    check_page(instructor, "Class test (simulated scripts)")
    click(instructor, "Pick by topic and marks")
    for title in QUESTIONS:
        instructor.get_by_label("Search the bank").fill(title)
        click(instructor, "Search")
        click(instructor, f"Add {title}")
        expect(instructor.locator(".messages")).to_contain_text(title)
    check_page(instructor, "3 questions, 9 marks")
    go(instructor, "Settings")
    instructor.get_by_label("Title").fill("Mid-term")
    instructor.get_by_label("multiple-choice question loses").select_option("1/2")
    check_page(instructor, "always open to practice")
    click(instructor, "Save settings")
    go(instructor, "Sections and choices")
    instructor.get_by_label("Number of question 2").fill("2.a")
    instructor.get_by_label("Number of question 3").fill("2.b")
    click(instructor, "Save layout")
    instructor.get_by_label("Question 2: attempt any").fill("1")
    click(instructor, "Save layout")
    check_page(instructor, "now out of 5")
    go(instructor, "Back to the paper")
    click(instructor, "Verify and publish")
    check_page(instructor, "Verified")
    go(instructor, "Print")
    go(instructor, "Marking scheme")
    check_page(instructor, "Right answer")
    key = instructor.locator(".option.earned span").last.inner_text().splitlines()[0].strip()
    instructor.go_back()
    instructor.go_back()
    return key


def sit_through_a_dropped_connection(page, check_page, wrong):
    start(page)
    page.context.set_offline(True)
    shown(page).get_by_text(wrong, exact=True).click()
    click(page, "Next question")
    shown(page).get_by_text("Write your own working").click()
    shown(page).get_by_label("Your working").fill("I would take the throat as 0.707 s")
    shown(page).get_by_label("Flag to come back").check()
    check_page(page, "No connection")
    expect(page.locator("[data-options]")).to_have_text("1 attempted")
    # The tab is closed with the work unsent, and another is opened once the network is back.
    address, context = page.url, page.context
    page.close()
    context.set_offline(False)
    page = context.new_page()
    page.goto(address)
    all_saved(page)
    page.reload()
    expect(shown(page).get_by_label("Your working")).to_have_value(
        "I would take the throat as 0.707 s"
    )

    stale = context.new_page()
    stale.goto(address)
    click(page, "Next question")
    draw(page)
    all_saved(page)
    click(stale, "Next question")
    stale.locator("[name=flag]:visible").check()
    check_page(stale, "There are two drafts")
    go(stale, "Use the other draft")
    expect(shown(stale).locator("svg.drawing path")).to_have_count(1)
    stale.close()

    expect(page.locator("[data-options]")).to_have_text("2 attempted")
    shown(page).get_by_role("button", name="Finish").click()
    check_page(page, "Still flagged: 2.a")
    click(page, "Submit my script")
    check_page(page, "answers to questions 1, 2.a, 2.b")
    return page


def run_out_of_time(site, page, instructor, check_page, wrong, right):
    go(page, "Exams")
    go(page, "Mid-term")
    check_page(page, "Your work is saved as you go")
    click(page, "Start the exam")
    shown(page).get_by_text(wrong, exact=True).click()
    all_saved(page)
    check_page(page, "1 of 3 attempted")
    # A change made without a network misses the deadline, and arrives after a reopening.
    page.context.set_offline(True)
    shown(page).get_by_text(right, exact=True).click()
    leave_seconds(site, page, 0)
    page.context.set_offline(False)
    expect(page.get_by_role("alert")).to_contain_text("last changes to question 1 were not saved")
    go(instructor, "Hall")
    check_page(instructor, "Timed out")
    instructor.get_by_label("Student", exact=True).select_option(label="Test student B")
    instructor.get_by_label("Minutes").fill("5")
    click(instructor, "Give time")
    all_saved(page)
    leave_seconds(site, page, 2)
    page.reload()
    check_page(page, "Time is up, and your saved work was submitted")


def test_exam_day(sign_in, site, check_page):
    instructor = sign_in("instructor", 1200)
    instructor.on("dialog", lambda dialog: dialog.accept())
    go(instructor, "People")
    code = instructor.locator(".code").inner_text()
    first = join(sign_in, site, "Test student A", code, 1200)
    second = join(sign_in, site, "Test student B", code, 360)
    right = set_the_exam(instructor, check_page)

    third = sign_in("student")
    start(third)
    options = shown(third).locator(".option span:last-child").all_inner_texts()
    wrong = next(text for text in options if text != right)
    shown(third).get_by_text(wrong, exact=True).click()
    click(third, "Clear my choice")
    click(third, "Finish")
    click(third, "Submit my script")
    expect(third.locator("main")).to_contain_text("with no answers")
    first = sit_through_a_dropped_connection(first, check_page, wrong)
    run_out_of_time(site, second, instructor, check_page, wrong, right)
    go(instructor, "Paper")
    click(instructor, "Close now")

    examiner = sign_in("examiner", 1200)
    go(examiner, "Exams")
    go(examiner, "Mid-term")
    go(examiner, "Go to the desk")
    check_page(examiner, "Doubtful: 1")
    examiner.locator("li", has_text="Weld symbols").get_by_role("link", name="Doubtful").click()
    check_page(examiner, "Your mark")
    expect(examiner.locator("main")).not_to_contain_text("Test student")
    examiner.keyboard.type("m2")
    examiner.keyboard.type("cHalf of the symbols.")
    examiner.keyboard.press("Control+Enter")
    expect(examiner.locator(".messages")).to_contain_text("Saved for script")
    go(examiner, QUESTIONS[1])
    check_page(examiner, "Script")
    go(examiner, "Script")
    check_page(examiner, "0.707")
    examiner.keyboard.press("a")
    expect(examiner.locator(".messages")).to_contain_text("Saved for script")

    go(instructor, "Desk")
    go(instructor, QUESTIONS[0])
    go(instructor, "Correct or void")
    instructor.get_by_text(wrong, exact=True).click()
    click(instructor, "Preview the changes")
    check_page(instructor, "What would change")
    changes = instructor.locator("#preview tbody tr")
    expect(changes).to_have_text(["Test student A 0 1", "Test student B 1 0"])
    click(instructor, "Apply and mark again")
    expect(instructor.locator("main")).to_contain_text("4 of 4 answers have a mark")
    go(instructor, "Results")
    click(instructor, "Release the marks and solutions")
    check_page(instructor, "Marks and solutions released")

    second.reload()
    check_page(second, "−½ / 5")
    row, wording = (second.locator(part).first.bounding_box() for part in (".row", ".row .work"))
    assert wording["width"] == row["width"]
    first.reload()
    expect(first.locator("#result .total")).to_have_text("3 / 5")
    sketch = first.locator("section", has_text="Half of the symbols.")
    sketch.get_by_text("Ask for a re-mark").click()
    sketch.get_by_label("What do you think was missed?").fill("There is a third symbol.")
    sketch.get_by_role("button", name="Send request").click()
    check_page(first, "No reply yet")
    go(examiner, "Desk")
    go(examiner, "Re-mark asked")
    check_page(examiner, "There is a third symbol.")
    comment = examiner.get_by_label("Comment for the student")
    comment.fill("")
    examiner.keyboard.press("Alt+1")
    expect(comment).to_have_value("Half of the symbols.")
    examiner.keyboard.press("Escape")
    examiner.keyboard.type("123")
    examiner.keyboard.press("Enter")
    expect(examiner.locator("#marking h2")).to_contain_text("gave 3")
    examiner.wait_for_load_state()
    examiner.keyboard.type("rSo there is.")
    examiner.keyboard.press("Control+Enter")
    expect(examiner.locator(".messages")).to_contain_text("Your reply is sent")
    first.reload()
    expect(sketch).to_contain_text("So there is.")
    expect(sketch.get_by_role("checkbox", checked=True).first).to_have_css("appearance", "none")
    expect(first.locator("#result .total")).to_have_text("4 / 5")

    with instructor.expect_download() as download:
        go(instructor, "Export CSV")
    rows = csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines())
    results = {row["Name"]: (row["Status"], row["Total"]) for row in rows}
    assert results["Test student A"] == ("final", "4")
    assert results["Test student B"] == ("final", "-0.5")
    assert results["Demo student"] == ("final", "0")
    assert results["Simulated student 07"] == ("absent", "")
