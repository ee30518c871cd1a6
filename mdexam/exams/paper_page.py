"""The paper as its student sees it. Every question is sent at once, so none needs the network."""

import json
import secrets
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from django.db.models import QuerySet
from django.template.loader import render_to_string

import marking
from mdexam.attempts import sheet_page
from mdexam.attempts.answers import of_working
from mdexam.attempts.models import Photo
from mdexam.attempts.sheet import Sheet
from mdexam.bank.models import Version
from mdexam.bank.showing import sections_of
from mdexam.exams.models import Answer, Sitting
from mdexam.exams.sheets import photos_by_attempt, prefix_of, sheet_of
from mdexam.exams.structure import Node, tree
from mdexam.prepared import Prepared

FINISH = "finish"


class Place(NamedTuple):
    """Where a question stands in its paper, which is the same for every student."""

    prefix: str
    label: str
    out_of: Decimal
    kind: str
    next: str


@dataclass
class Page:
    """One question of the paper."""

    answer: Answer
    photos: list[Photo]
    seen: int
    next: str = FINISH
    # What was sent and refused, to be shown in place of the saved draft. Without a `problem`,
    # it was refused as stale.
    unsaved: Sheet | None = None
    problem: str = ""

    @cached_property
    def id(self) -> str:
        return str(self.answer.item_id)

    @cached_property
    def kinds(self) -> set[str]:
        return {part.question.kind for part in sections_of(self.answer.attempt.variant).values()}

    @property
    def body(self) -> str:
        answer, attempt, item = self.answer, self.answer.attempt, self.answer.item
        place = Place(prefix_of(answer), item.label, item.out_of, item.kind, self.next)
        is_touched = attempt.draft or self.photos or answer.is_flagged or self.unsaved
        # Each student has their own numbers, and their own order of options.
        if not (is_touched or attempt.givens or "choice" in self.kinds):
            return _common_body(attempt.version.spec_text, place)
        saved = sheet_of(answer)
        return _body(
            sheet_of(answer, self.unsaved.draft) if self.unsaved else saved,
            place,
            self.photos,
            on_paper=of_working(self.photos, attempt.variant),
            is_flagged=answer.is_flagged,
            problem=self.problem,
            other=saved if self.unsaved and not self.problem else None,
            attempt=attempt,
            sitting_id=answer.sitting_id,
        )


def _body(sheet: Sheet, place: Place, photos: list[Photo], **own: Any) -> str:
    parts = [(part, sheet_page.inputs(part, photos)) for part in sheet.sections]
    context = {"asked": sheet.asked, "parts": parts, "name": f"{place.prefix}photo"}
    return render_to_string(
        "exams/_question_body.html", sheet_page.CONSTANTS | place._asdict() | context | own
    )


@lru_cache(maxsize=512)
def _common_body(spec_text: str, place: Place) -> str:
    """Most of a blank paper is the same for the whole hall."""
    variant = marking.serve(Version(spec_text=spec_text).load())
    return _body(Sheet(variant, {}, place.prefix), place, [])


@Prepared
def _answers(sitting_id: int) -> QuerySet[Answer]:
    answers = Answer.objects.filter(sitting=sitting_id).order_by("item__position")
    return answers.select_related("item", "attempt__version")


def pages_of(sitting: Sitting) -> dict[str, Page]:
    photos = photos_by_attempt(sitting.pk)
    pages: dict[str, Page] = {}
    for answer in _answers(sitting.pk):
        answer.sitting, seen = sitting, answer.attempt.draft_revision
        page = Page(answer, photos[answer.attempt_id], seen)
        pages[page.id] = page
    for page, following in zip(pages.values(), list(pages)[1:], strict=False):
        page.next = following
    return pages


def context_of(sitting: Sitting, pages: dict[str, Page], shown: str) -> dict[str, Any]:
    root = tree((page.answer.item for page in pages.values()), sitting.exam.rules)
    return {
        "sitting": sitting,
        "exam": sitting.exam,
        "pages": pages.values(),
        "shown": shown if shown in (*pages, FINISH) else next(iter(pages)),
        "palette": [_palette_row(node, pages) for node in root.groups],
        "attempted": sum(page.answer.is_attempted for page in pages.values()),
        "has_sketch": any("sketch" in page.kinds for page in pages.values()),
        "tab": secrets.token_hex(8),
    }


def _palette_row(node: Node, pages: dict[str, Page]) -> dict[str, Any]:
    options = [[str(item.pk) for item in child.items] for child in node.children]
    return {
        "node": node,
        "pages": [pages[str(child.item.pk)] for child in node.children if child.item],
        "options": json.dumps(options),
        "attempted": sum(any(pages[id_].answer.is_attempted for id_ in ids) for ids in options),
    }
