"""Read the cells of a CSV file or an Excel workbook as rows of text."""

import csv
import datetime
import io
import itertools
import re
import warnings
from typing import Any

from mdexam.papers import limits
from mdexam.papers.decode import plain_spaces
from mdexam.papers.exchange.sheet_headings import MAX_ROWS_ABOVE, Row, heading_row, roles
from mdexam.papers.model import PaperError
from mdexam.papers.workbooks import DAMAGED, visible_sheets

MAX_COLUMNS = 100
# Stands for a cell that the spreadsheet turned into a date, as it does with 1/2.
DATE = "\ufdd0"

_LAST_ROW_IN_EXCEL = 2**20
_SEPARATORS = ",;\t|"
_SAMPLE = 20_000  # characters


def separator_of(text: str) -> str | None:
    """What parts the columns, if the text is a question sheet and not a paper set as a table."""
    for separator in _SEPARATORS:
        try:
            rows = list(itertools.islice(_reader(text[:_SAMPLE], separator), 2 * MAX_ROWS_ABOVE))
        except csv.Error:
            continue
        if (index := heading_row(rows)) is None:
            continue
        filled = [row for row in rows[index + 1 :] if any(map(str.strip, row))]
        is_regular = sum(len(row) > 1 for row in filled) >= 0.5 * len(filled)
        has_answers = bool({"answer", "option A"} & {*roles(rows[index])})
        is_markdown = separator == "|" and any(re.fullmatch(r"[-: ]+", "".join(r)) for r in filled)
        if is_regular and not is_markdown and (has_answers or separator in ",;"):
            return separator
    return None


def _reader(text: str, separator: str, *, strict: bool = False) -> Any:
    lines = io.StringIO(re.sub(r"\" +(?=[,;\t|\n])", '"', text) if strict else text)
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)


def text_rows(text: str, separator: str) -> list[Row]:
    limits.check_text(text.split("\n"))
    rows: list[Row] = []
    try:
        for row in _reader(text, separator, strict=True):
            rows.append([cell.strip() for cell in row])
    except csv.Error:
        raise PaperError(
            f"Row {len(rows) + 1} has a quotation mark that is not closed. "
            "Inside a quoted cell, write a quotation mark twice."
        ) from None
    return rows


def workbook_rows(data: bytes) -> dict[str, list[Row]]:
    """The visible sheets by name."""
    with warnings.catch_warnings(action="ignore"), visible_sheets(data) as sheets:
        return {sheet.title: _rows(sheet) for sheet in sheets}


def _rows(sheet: Any) -> list[Row]:
    rows: list[Row] = []
    for number, cells in enumerate(sheet.iter_rows()):
        # openpyxl makes up every empty row on the way to a wild row number.
        if number >= _LAST_ROW_IN_EXCEL:
            raise PaperError(DAMAGED)
        row = [_text(cell) for cell in cells[:MAX_COLUMNS]]
        if number < limits.MAX_LINES:
            rows.append(row)
        elif any(row):
            raise PaperError(f"A sheet has more than {limits.MAX_LINES:,} rows. Split it.")
    limits.check_text(["".join(row) for row in rows])
    return rows


def _text(cell: Any) -> str:
    value = cell.value
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return DATE
    if isinstance(value, int | float) and not isinstance(value, bool):
        return f"{value * 100:.12g}%" if "%" in (cell.number_format or "") else f"{value:.12g}"
    text = "" if value is None else str(value)
    return plain_spaces(text.replace("_x000D_", "").replace("\r", "")).strip()
