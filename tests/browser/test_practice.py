"""The main journey: import a paper, practise a variant, get marks by step, have one changed."""

import re
from math import pi

from playwright.sync_api import expect

from tests.samples import PAPER


def go(page, link):
    page.get_by_role("link", name=link).first.click()


def press(page, button):
    page.get_by_role("button", name=button).first.click()


def clutch_data(page):
    text = " ".join(page.locator(".asked .prose").inner_text().split())
    return [float(number) for number in re.findall(r"(?<= )\d+(?:\.\d+)?", text)]


def test_a_slip_is_carried_and_an_examiner_changes_the_mark(sign_in, check_page):
    check_page(sign_in(None), "marked step by step")
    page = sign_in("student")
    check_page(page, "What will you practise?")
    go(page, "Questions")
    page.get_by_role("searchbox").fill("msbte-12167-s14/1.b.ii")
    press(page, "Search")
    check_page(page, "1 found")
    page.locator(".rows a").click()
    check_page(page, "Practise with new numbers")
    press(page, "Practise with new numbers")
    check_page(page, "Your answer")

    pairs, outer, inner, pressure, friction, speed = data = clutch_data(page)
    r1, r2 = outer / 2, inner / 2
    force = 2 * pi * pressure * r2 * (r1 - r2) * 0.83  # A slip that no named mistake gives.
    torque = pairs * friction * force * (r1 + r2) / 2000
    typed = {
        "r1": f"{r1} mm",
        "r2": f"{r2} mm",
        "c": f"{pressure * r2:.4g} N/mm",
        "W": f"{force:.0f} N",
        "R": f"{(r1 + r2) / 2} mm",
        "T": f"{torque:.1f} N-m",
        "P": "9^9^9^9",
    }
    for step, text in typed.items():
        page.locator(f"#s1-box-{step}").fill(text)
    expect(page.locator("#s1-box-T-reading")).to_have_text(re.compile(r"Read as [\d.]+\sN·m"))
    press(page, "Submit for marking")
    check_page(page, "no try is lost")
    expect(page.locator("#s1-box-P")).to_be_focused()

    power = f"{2 * pi * speed * torque / 60000:.2f} kW"
    page.locator("#s1-box-P").fill(power)
    page.goto(page.url)
    expect(page.locator("#s1-box-P")).to_have_value(power)
    expect(page.locator("#s1-box-W")).to_have_value(typed["W"])
    press(page, "Submit for marking")
    expect(page.locator("#score .total")).to_have_text("4½ / 6")
    assert page.locator("#script .why strong").all_inner_texts() == [
        *["Correct."] * 3,
        "Not right.",
        "Correct.",
        *["Carried forward."] * 2,
    ]
    expect(page.locator("#solution mfrac").first).to_be_visible()
    check_page(page, "Worked solution")
    script = page.url

    examiner = sign_in("examiner", scheme="dark")
    check_page(examiner, "Demo student")
    examiner.locator(f".rows a[href='{script[script.index('/attempts') :]}']").click()
    check_page(examiner, "Change the mark")
    examiner.get_by_label("Mark", exact=True).fill("5")
    examiner.get_by_label("Comment").fill("The method for the force is sound.")
    press(examiner, "Save mark")
    check_page(examiner, "History of this mark")

    page.reload()
    expect(page.locator("#score")).to_contain_text("5 / 6")
    expect(page.locator("#score")).to_contain_text("The method for the force is sound.")
    press(page, "Try another")
    expect(page.locator("#s1-box-W")).to_have_value("")
    assert clutch_data(page) != data
    go(page, "My work")
    check_page(page, "Marked by Demo examiner")


def test_an_imported_paper_is_practised_on_a_phone(sign_in, check_page):
    instructor = sign_in("instructor", width=360)
    check_page(instructor, "Import a paper")
    go(instructor, "Import a paper")
    check_page(instructor, "model answers")
    file = {"name": "Fasteners class test.txt", "mimeType": "text/plain", "buffer": PAPER.encode()}
    instructor.get_by_label("Paper").set_input_files(file)
    press(instructor, "Import")
    check_page(instructor, "attempt any 2 of 3")
    press(instructor, "Accept all")
    press(instructor, "Publish")
    go(instructor, "1.a")
    check_page(instructor, "taken apart")
    go(instructor, "People")
    check_page(instructor, "Join code")

    page = sign_in("student", width=360)
    press(page, "Fasteners class test")
    check_page(page, "two advantages")
    page.get_by_label("In your own words").fill(
        "It can be taken apart without damage. It needs no skilled labour."
    )
    press(page, "Submit for marking")
    expect(page.locator("#score .total")).to_have_text("4 / 4")
    check_page(page, "Model answer")
    go(page, "Data book")
    check_page(page, "standard sizes")
    go(page, "Demo student")
    check_page(page, "API tokens")
    go(page, "the API")
    expect(page.get_by_text("/api/v1/questions/", exact=True)).to_be_visible()
