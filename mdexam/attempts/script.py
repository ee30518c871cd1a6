"""A marked answer laid out as a script, with each mark beside what earned it."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from marking.presenting import Box
from mdexam.attempts import drawings
from mdexam.attempts.answers import answer_in
from mdexam.attempts.highlights import Run, highlighted
from mdexam.attempts.models import Attempt, Mark, Photo
from mdexam.attempts.scheme import items_of
from mdexam.bank.showing import Section, Solution, sections_of

_VERDICTS = {
    "carried": "Carried forward",
    "method": "Method mark",
    "unit_missing": "No unit",
    "unit_wrong": "Wrong unit",
    "unsafe_size": "Unsafe size",
    "oversize": "Oversized",
    "mistake": "A known slip",
    "wrong": "Not right",
    "blank": "Not answered",
    "unjudged": "Not machine-marked",
}


@dataclass(frozen=True)
class Judged:
    """One part of the machine's result."""

    part: dict[str, Any]
    symbol: str
    # Of a point that was made, to match it with its words in the text.
    number: int = 0

    @property
    def verdict(self) -> str:
        reason = str(self.part["reason"])
        return _VERDICTS.get(reason) or reason.replace("_", " ").capitalize()

    @property
    def message(self) -> str:
        """Without the opening words where they only repeat the verdict."""
        return str(self.part["message"]).removeprefix(f"{self.verdict}.").strip()

    @property
    def is_missed_point(self) -> bool:
        return self.part["kind"] == "point" and self.part["reason"] in ("missed", "blank")

    @property
    def is_made_point(self) -> bool:
        part = self.part
        is_credited = part["marks"] or part["reason"] == "extra"
        return bool(part["kind"] == "point" and part["typed"] and is_credited)

    @property
    def tone(self) -> str:
        part = self.part
        if part["reason"] in ("carried", "unjudged", "blank"):
            return str(part["reason"])
        if part["reason"] == "extra":
            return "blank"
        if part["marks"] < part["out_of"]:
            return "part" if part["marks"] else "lost"
        return "earned" if part["marks"] or part["reason"] in ("correct", "implied") else "lost"


@dataclass(frozen=True)
class MarkedLine:
    line: dict[str, Any]
    judged: list[Judged]
    pin: str | None


@dataclass(frozen=True)
class ScriptSection:
    section: Section
    answer: dict[str, Any]
    lines: list[MarkedLine]
    # The parts that stand beside no line of working.
    judged: list[Judged]
    # A rubric's points that were not made. With "any four", they are not each a lost mark.
    missed: list[Judged]
    # What was typed in boxes that no part shows, such as an assumption.
    other_boxes: list[tuple[Box, str]]
    solution: Solution | None
    photos: list[Photo]

    @property
    def drawing(self) -> str:
        return drawings.svg(self.answer.get("sketch"))

    @cached_property
    def runs(self) -> list[Run]:
        quotes = {one.number: one.part["typed"] for one in self.judged if one.number}
        return highlighted(self.prose, quotes)

    @property
    def is_highlighted(self) -> bool:
        """Whether the words of every point were found in the text, and so need no quoting."""
        return sum(len(run.ends) for run in self.runs) == sum(j.number > 0 for j in self.judged)

    @property
    def is_blank(self) -> bool:
        """Nothing at all was written, which is said once and not for every step."""
        written = self.prose.strip() or self.other_boxes
        return not written and all(one.part["reason"] == "blank" for one in self.judged)

    @property
    def prose(self) -> str:
        key = {"written": "text", "stepped": "working"}.get(self.section.kind, "")
        return str(self.answer.get(key) or "")


def script_sections(
    attempt: Attempt,
    sections: tuple[Section, ...],
    evidence: Mark | None,
    solutions: dict[str, Solution],
) -> list[ScriptSection]:
    result = evidence.result if evidence else {}
    has_points = any(part["kind"] == "point" for part in result.get("parts", ()))
    numbers = _tick_numbers(attempt) if has_points else {}
    return [_laid_out(attempt, one, result, solutions.get(one.id), numbers) for one in sections]


def _tick_numbers(attempt: Attempt) -> dict[tuple[str, str], int]:
    """By section and point. A point bears the number of the key that ticks it at the desk."""
    ticks = (
        (id_, item.id)
        for id_, section in sections_of(attempt.variant).items()
        for item in items_of(section)
        if item.is_tick
    )
    return {tick: number for number, tick in enumerate(ticks, 1)}


def _laid_out(
    attempt: Attempt,
    section: Section,
    result: dict[str, Any],
    solution: Solution | None,
    numbers: dict[tuple[str, str], int],
) -> ScriptSection:
    answer = answer_in(attempt.answer, section.id)
    symbols = {box.id: box.symbol for box in section.boxes}
    judged = {
        part["id"]: Judged(part, symbols.get(part["id"], ""))
        for part in result.get("parts", ())
        if part["within"] == section.id
    }
    lines = [
        MarkedLine(
            line,
            [judged.pop(id_) for id_ in line["steps"] if id_ in judged],
            attempt.pins.get(str(line["number"])),
        )
        # A step that runs over several lines is marked beside the last.
        for line in reversed(result.get("lines", ()) if section.kind == "stepped" else ())
    ][::-1]
    typed = answer.get("steps") or ({} if judged else {"value": answer.get("value")})
    other_boxes = [
        (box, typed[box.id]) for box in section.boxes if typed.get(box.id) and box.id not in judged
    ]
    missed = [judged.pop(id_) for id_, one in list(judged.items()) if one.is_missed_point]
    # In a question in parts, the result puts the section's id before a point's.
    rest = [
        replace(one, number=numbers.get((section.id, id_.removeprefix(f"{section.id}.")), 0))
        if one.is_made_point
        else one
        for id_, one in judged.items()
    ]
    photos = [photo for photo in attempt.photos.all() if photo.section == section.id]
    return ScriptSection(section, answer, lines, rest, missed, other_boxes, solution, photos)
