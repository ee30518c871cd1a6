"""Read a CSV or XLSX file as tables of text, however it was saved."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import islice
from typing import Any

from mdexam.papers import PaperError
from mdexam.papers.decode import decode, plain_spaces
from mdexam.papers.workbooks import visible_sheets
from mdexam.refusal import RefusedError

MAX_BYTES = 2 * 1024**2
MAX_ROWS = 2000
MAX_COLUMNS = 40
_MAX_UNZIPPED_BYTES = 30 * 1024**2
_MAX_SHEETS = 20
_MAX_CELL_CHARS = 300
# Room for the title, heading and blank rows round the longest class.
_MAX_LINES = 3 * MAX_ROWS
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_SAVE_AS = "Save it as .xlsx or .csv, with no password."
_TOO_LONG = f"The file has more than {MAX_ROWS:,} students. Split it."

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    """The rows that are not blank, with their numbers in the file and all of one width."""

    rows: list[Row]
    sheet: str = ""
    note: str = ""

    @property
    def regularity(self) -> int:
        """How many rows share the commonest count of filled cells, above one."""
        counts = Counter(sum(map(bool, cells)) for _, cells in self.rows)
        return max((rows for filled, rows in counts.items() if filled > 1), default=0)


def read_tables(data: bytes) -> list[Table]:
    """Each sheet of a workbook, or a text file as each separator would cut it."""
    if len(data) > MAX_BYTES:
        raise RefusedError(f"The file is larger than {MAX_BYTES // 1024**2} MB. Send less at once.")
    if data.startswith(_OLD_EXCEL):
        raise RefusedError(f"This is an old or protected Excel file. {_SAVE_AS}")
    tables = _sheets(data) if data.startswith(b"PK\x03\x04") else list(_cuttings(data))
    if not any(table.rows for table in tables):
        raise RefusedError("The file is empty, or its quotation marks do not pair up.")
    return [table for table in tables if table.rows]


def check_size(students: int) -> None:
    if students > MAX_ROWS:
        raise RefusedError(_TOO_LONG)


def _cuttings(data: bytes) -> Iterator[Table]:
    try:
        text, notices = decode(data) if data.strip() and data[:5] != b"%PDF-" else (None, ())
    except PaperError:
        text = None
    if text is None:
        raise RefusedError(f"The file is empty, or is not a spreadsheet. {_SAVE_AS}")
    for separator in ",;\t|":
        rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        try:
            yield Table(_numbered(rows), note=" ".join(notice.message for notice in notices))
        except csv.Error:
            continue


def _sheets(data: bytes) -> list[Table]:
    try:
        with visible_sheets(data, _MAX_UNZIPPED_BYTES) as sheets:
            return [Table(_numbered(_cells(sheet)), sheet.title) for sheet in sheets[:_MAX_SHEETS]]
    except PaperError as error:
        raise RefusedError(str(error)) from error


def _cells(sheet: Any) -> Iterator[list[str]]:
    for row in islice(sheet.iter_rows(max_col=MAX_COLUMNS), _MAX_LINES):
        yield [_shown(cell.value, cell.number_format or "") for cell in row]


def _shown(value: object, number_format: str) -> str:
    if isinstance(value, date):
        return f"{value:%Y-%m-%d} 00:00"
    if isinstance(value, int | float) and value % 1 == 0 and value < 1e15:
        # A roll number typed as 007 is stored as 7, with the format 000.
        width = len(number_format) if re.fullmatch("0+", number_format) else 1
        return str(int(value)).zfill(width)
    return "" if value is None else str(value)


def _numbered(lines: Iterable[list[str]]) -> list[Row]:
    rows: list[Row] = []
    for number, line in enumerate(lines, 1):
        if any(cells := [_tidy(cell) for cell in line[:MAX_COLUMNS]]):
            if number >= _MAX_LINES:
                raise RefusedError(_TOO_LONG)
            rows.append((number, cells))
    width = max((i + 1 for _, cells in rows for i, cell in enumerate(cells) if cell), default=0)
    return [(number, (cells + [""] * width)[:width]) for number, cells in rows]


def _tidy(cell: str) -> str:
    text = " ".join(plain_spaces(cell[:_MAX_CELL_CHARS]).split())
    # The ways in which people make a spreadsheet keep their zeros: ="007" and '007.
    kept = re.fullmatch(r"=\"(.*)\"|'(.*)'|'(\d.*)", text)
    return next(filter(None, kept.groups()), "") if kept else text
