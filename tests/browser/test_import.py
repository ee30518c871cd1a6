"""From an uploaded paper, through its review, to a student practising a variant of it."""

import re
from math import pi

from playwright.sync_api import expect

PAPER = """\
Transmission class test

1. A solid shaft transmits 30 kW at 360 rpm. The allowable shear stress is 50 MPa.
Find the diameter of the shaft. (4 marks)
Answer: T = 795.8 N-m
d = 43.28 mm

2. Define a key. State what a coupling does. (4 marks)
Answer: A key locks a hub to its shaft. A coupling joins two shafts.

3. Name the material of a muff. (1 mark)
Answer: Cast iron.

4. Say why it is chosen. (1 mark)
Answer: It is cheap and easy to cast.

5. Explain why a hollow shaft is stifer for its weight. (2 marks)
Answer: Its metal lies farther from the axis.

6. Write your roll number on every sheet. (1 mark)
"""


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def card(page, label):
    return page.get_by_role("article", name=f"Question {label}", exact=True)


def edit(page, label):
    card(page, label).get_by_role("link", name="Edit").click()
    return page.get_by_label("Question", exact=True), page.get_by_label("Model answer")


def test_a_paper_is_reviewed_published_and_practised(sign_in, check_page):
    page = sign_in("instructor")
    page.get_by_role("link", name="Imports").click()
    file = {"name": "transmission.txt", "mimeType": "text/plain", "buffer": PAPER.encode()}
    page.get_by_label("Paper").set_input_files(file)
    press(page, "Import")
    check_page(page, "To review 6")
    expect(page.get_by_role("article").first).to_contain_text("roll number")
    expect(card(page, "1")).to_contain_text(re.compile(r"Recognised:.*360\srpm", re.DOTALL))
    press(card(page, "6"), "Drop")

    text, _ = edit(page, "5")
    check_page(page, "Edit question 5")
    text.fill(text.input_value().replace("stifer", "stiffer"))
    press(page, "Save and accept")

    for box in edit(page, "2"):
        box.fill(box.input_value().replace(". ", ".\n---\n"))
    press(page, "Split at the dashes")
    expect(card(page, "2.2").locator(".parsed")).to_contain_text("joins two shafts")
    press(card(page, "2.1"), "Accept")
    press(card(page, "2.2"), "Accept")

    text, _ = edit(page, "3")
    press(page, "Merge with 4")
    expect(text).to_have_value("Name the material of a muff.\n\nSay why it is chosen.")
    press(page, "Save")

    page.get_by_role("link", name="Edit title, time and choices").click()
    check_page(page, "Add a rule")
    page.get_by_label("Minutes").fill("45")
    press(page, "Save")
    press(page, "Accept all 2 with no warning")

    student = sign_in("student", width=360)
    check_page(student, "What will you practise?")
    expect(student.get_by_text("Transmission class test")).to_have_count(0)
    press(page, "Publish 5 for practice")
    check_page(page, "45 minutes")
    expect(page.locator(".rows .title .soft")).to_have_text(["1", "2.1", "2.2", "3", "5"])
    expect(page.locator(".rows")).to_contain_text("stiffer")
    question = page.locator(".rows .title").first.evaluate("link => link.href")

    page.get_by_role("link", name="Export", exact=True).click()
    expect(page.locator("#outcome")).to_contain_text("Nothing is lost")
    page.get_by_label("Format").select_option("Moodle XML")
    check_page(page, "errors carried forward")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    assert download.value.path().read_text().count('type="cloze"') == 5

    student.goto(question)
    press(student, "Practise with new numbers")
    asked = student.locator(".asked .prose").inner_text()
    power, speed, stress = data = [float(n) for n in re.findall(r"\d+(?:\.\d+)?", asked)]
    assert data != [30, 360, 50]
    torque = 60_000 * power / (2 * pi * speed)
    diameter = (16_000 * torque / (pi * stress)) ** (1 / 3)
    student.get_by_label("Write your own working").check()
    student.locator(".pane.free textarea").fill(f"T = {torque:.2f} N-m\nd = {diameter:.2f} mm")
    press(student, "Submit for marking")
    expect(student.locator("#script")).to_contain_text("torque: correct")
    expect(student.locator("#script")).to_contain_text("diameter: correct")
    check_page(student, "Worked solution")
