"""What one student does, and when: sign in, start, save every ten seconds, and submit."""

import asyncio
import json
import math
import random
from typing import Any
from urllib.parse import urlencode

from benchmarks.hall.browser import Browser, FailedError, Form, Tally, form_in
from benchmarks.hall.sites import Hall

# The last to arrive is left a little of the minute in which to reach the paper.
ARRIVING, START_WITHIN = 58, 60
# Long enough for the last to arrive to save twenty answers.
WRITING, SUBMITTING, SAVE_EVERY = 200, 30, 10
CLOSE = START_WITHIN + WRITING + SUBMITTING
# Each part of the run, and when it ends.
PHASES = {"arriving": START_WITHIN, "writing": CLOSE - SUBMITTING, "submitting": math.inf}

Fields = dict[str, str]


class Student:
    def __init__(self, number: int, seeded: dict[str, Any]) -> None:
        self.number, self.name, self.sitting = number, seeded["name"], seeded["sitting"]
        self.script: dict[str, Fields] = seeded["script"]
        chance = random.Random(number)
        self.arrives = chance.uniform(0, ARRIVING)
        self._submits = CLOSE - chance.uniform(0, SUBMITTING)
        count = int((self._submits - self.arrives) // SAVE_EVERY)
        items = chance.sample(list(self.script), len(self.script))
        # Where there are saves to spare, an answer is saved half written, and then whole.
        twice = chance.sample(items, count - len(items))
        drafts = [
            (item, self.script[item] if is_whole else _half(self.script[item]))
            for item in items
            for is_whole in ((False, True) if item in twice else (True,))
        ]
        # Encoded now, since in the run that would take time from the site.
        self._saves = [(item, typed, urlencode(typed)) for item, typed in drafts]
        self._reloads_at = chance.randrange(count) if number % 10 == 0 else None
        self.acknowledged: dict[str, Fields] = {}
        self.started_at: float | None = None
        self.submitted_at: float | None = None

    async def sit(self, hall: Hall, tally: Tally) -> None:
        async def until(seconds: float) -> None:
            await asyncio.sleep(seconds - tally.elapsed())

        await until(self.arrives)
        browser, forms = Browser(hall, tally), {}
        async with browser.session:
            try:
                paper = await self._start(browser, hall.seeded)
                hand_in = form_in(paper, 'id="hand-in"')
                self.started_at = tally.elapsed()
                for number, (item, typed, encoded) in enumerate(self._saves):
                    await until(self.arrives + SAVE_EVERY * (number + 1))
                    try:
                        if item not in forms:
                            forms[item] = form_in(paper, f'id="q-{item}"')
                        await _save(browser, forms[item], typed, encoded)
                        self.acknowledged[item] = typed
                        if number == self._reloads_at:
                            paper = await browser.visit("reload", f"/sittings/{self.sitting}/")
                            forms.clear()
                    except FailedError as error:
                        tally.errors[str(error)] += 1
                await until(self._submits)
                await browser.fetch("clock", f"/sittings/{self.sitting}/clock/")
                await browser.visit("submit", hand_in.attributes["action"], hand_in.fields)
                self.submitted_at = tally.elapsed()
            except FailedError as error:
                tally.errors[str(error)] += 1

    async def _start(self, browser: Browser, seeded: dict[str, Any]) -> str:
        """Half follow a link to the exam. The others find it from their home page."""
        cover, has_link = f"/exams/{seeded['exam']}/", self.number % 2
        page = await browser.visit("sign-in form", cover if has_link else "/")
        fields = form_in(page, 'method="post"').fields
        fields |= {"username": self.name, "password": seeded["password"]}
        page = await browser.visit("sign-in", "/sign-in/", fields)
        if not has_link:
            await browser.visit("exam list", f"/courses/{seeded['course']}/exams/")
            page = await browser.visit("exam cover", cover)
        start = form_in(page, f'action="{cover}start/"')
        return await browser.visit("start", start.attributes["action"], start.fields)


async def _save(browser: Browser, form: Form, typed: Fields, encoded: str) -> None:
    form.fields["sent"] = str(int(form.fields["sent"]) + 1)
    rest = urlencode({name: text for name, text in form.fields.items() if name not in typed})
    reply = await browser.fetch("save", form.attributes["data-save"], f"{encoded}&{rest}")
    try:
        form.fields["seen"] = str(json.loads(reply)["revision"])
    except (ValueError, KeyError) as error:
        raise FailedError("save: the reply was no acknowledgement") from error


def _half(fields: Fields) -> Fields:
    return {
        name: text[: len(text) // 2] if name.endswith("-text") else text
        for name, text in fields.items()
    }
