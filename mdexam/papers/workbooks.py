"""Open an Excel workbook that a user sent, whatever program saved it."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from mdexam.papers import limits
from mdexam.papers.model import PaperError
from mdexam.refusal import RefusedError

DAMAGED = "This file is damaged or cut short, or is not an Excel workbook. Save it again as .xlsx."


@contextmanager
def visible_sheets(
    data: bytes, max_unzipped: int = limits.MAX_UNZIPPED_BYTES
) -> Iterator[list[Any]]:
    """Cells are read lazily, so read them inside the block, where damage becomes a PaperError.
    A formula gives the value that was saved with it."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            unzipped = sum(entry.file_size for entry in archive.infolist())
        limits.check_unzipped(unzipped, max_unzipped)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in sheets:
            sheet.reset_dimensions()  # Some programs save wrong ones.
        yield sheets
    except (PaperError, RefusedError, MemoryError):
        raise
    except Exception as error:  # openpyxl lets through whatever its zip and XML readers raise.
        raise PaperError(DAMAGED) from error
