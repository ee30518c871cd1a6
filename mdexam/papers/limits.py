"""How large a paper may be. docs/importing.md states the same figures."""

from mdexam.papers.model import PaperError

MEGABYTE = 1024 * 1024

MAX_PAPER_BYTES = 50 * MEGABYTE
MAX_TEXT_CHARACTERS = 2_000_000  # not counting pictures that are embedded in it
MAX_LINES = 100_000
MAX_PAGES = 300
MAX_QUESTIONS = 5_000
MAX_UNZIPPED_BYTES = 200 * MEGABYTE
MAX_XML_BYTES = 30 * MEGABYTE  # one part of a Word document
MAX_NESTING = 100  # elements inside one another, in HTML or XML
MAX_SECONDS = 120
MAX_MEMORY_BYTES = 1536 * MEGABYTE

MAX_FIGURE_SIDE = 1200  # pixels
MAX_FIGURE_BYTES = 250_000
MAX_IMAGE_PIXELS = 40_000_000  # before it is scaled down
MAX_ALL_FIGURES_BYTES = 30 * MEGABYTE


def check_unzipped(size: int, most: int = MAX_UNZIPPED_BYTES) -> None:
    if size > most:
        raise PaperError(
            f"This file is too large: it unpacks to more than {most // MEGABYTE} MB. Split it."
        )


def check_text(lines: list[str]) -> None:
    if len(lines) > MAX_LINES or sum(map(len, lines)) > MAX_TEXT_CHARACTERS:
        raise PaperError(
            f"The paper has more than {MAX_TEXT_CHARACTERS:,} characters or {MAX_LINES:,} lines. "
            "Split it and import one paper at a time."
        )
