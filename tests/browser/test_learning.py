"""On a phone: hints, the notebook, the choice of the next question, and a report."""

import re
from math import pi

import pytest
from playwright.sync_api import expect

from tests.browser.sites import demo_site

# Its own, since what is suggested depends on all that the student has done.
site = pytest.fixture(demo_site, scope="module", name="site")


def go(page, link):
    page.get_by_role("link", name=link).first.click()


def press(page, button):
    page.get_by_role("button", name=button).first.click()


def power_and_speed(page):
    text = page.locator(".asked .prose").inner_text()
    return [float(re.search(rf"([\d.]+)\s{unit}", text)[1]) for unit in ("kW", "rpm")]


def test_hints_the_notebook_and_what_comes_next(sign_in, check_page):
    page = sign_in("student", width=360)
    check_page(page, "Something new")
    page.goto(f"{page.url}questions/?q=Solid+shaft+in+torsion")
    page.get_by_role("link", name="Solid shaft in torsion", exact=True).first.click()
    press(page, "Practise with new numbers")
    check_page(page, "Your answer")
    power, speed = power_and_speed(page)
    press(page, "Start with a worked example")
    check_page(page, "Now try yours")
    go(page, "Now try yours")

    hints = page.locator(".guided .hint")
    for count, text in enumerate(("angular speed", "the formula", "the substitution"), 1):
        assert text not in page.content()
        press(page, "Hint for the mean torque")
        expect(hints).to_have_count(count)
        expect(hints.last).to_contain_text(text)
        expect(hints.last).to_be_focused()
    expect(page.get_by_role("button", name="Hint for the mean torque")).to_have_count(0)
    page.locator("#s1-box-T").fill(f"{60000 * power / speed:.1f} N-m")  # With no 2π.
    press(page, "Next hint")
    check_page(page, "must carry the greatest torque")
    with page.expect_popup() as opened:
        go(page, "Formula sheet")
    check_page(opened.value, "Formulas: Shafts")
    opened.value.close()
    press(page, "Submit for marking")
    expect(page.locator("#score .total")).to_have_text("0 / 4")
    expect(page.locator(".up-next")).to_contain_text("Your weakest topic · Shafts")
    check_page(page, "Done with a worked example and 4 hints")

    go(page, "Practise")
    check_page(page, "Your weakest topic")
    expect(page.locator("#next")).to_contain_text("Shafts ·")
    expect(page.locator("button[value=Shafts]")).to_contain_text("0% mastery")

    go(page, "Notebook")
    check_page(page, "Each revolution is 2π radians.")
    press(page, "Try it with new numbers")
    expect(page.locator("#s1-box-T")).to_have_value("")
    power, speed = power_and_speed(page)
    page.locator("#s1-box-T").fill(f"{60000 * power / (2 * pi * speed):.2f} N-m")
    press(page, "Submit for marking")
    expect(page.locator("#script")).to_contain_text("Correct.")
    go(page, "Notebook")
    check_page(page, "You have put every noted mistake right.")

    go(page, "Practise")
    press(page, "Continue")
    check_page(page, "Worked example · Shafts")
    go(page, "go straight to yours")
    go(page, "Report a fault")
    page.get_by_label("What did you expect").fill("The speed looks too low.")
    check_page(page, "the very numbers")
    press(page, "Send report")
    check_page(page, "Your report has been sent")

    instructor = sign_in("instructor", width=360, scheme="dark")
    go(instructor, "Reports")
    check_page(instructor, "The speed looks too low.")
    instructor.locator(".rows a").click()
    check_page(instructor, "the student’s own numbers")
    asked = page.locator(".asked .prose").all_inner_texts()
    assert instructor.locator(".asked .prose").all_inner_texts() == asked
    instructor.get_by_label("Reply").fill("It is a slow drive.")
    press(instructor, "Send and close")
    check_page(instructor, "The report is closed.")
    go(page, "Practise")
    go(page, "There is news")
    check_page(page, "It is a slow drive.")
