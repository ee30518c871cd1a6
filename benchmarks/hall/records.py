"""The site's database, read apart from the site: what is stored, and what is marked."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.hall.student import Student

_ANSWERS = "exams_answer e JOIN attempts_attempt a ON a.id = e.attempt_id"


class Records:
    def __init__(self, database: str | Path) -> None:
        self._database = database

    def _rows(self, query: str) -> list[Any]:
        is_file = isinstance(self._database, Path)
        opened = sqlite3.connect(self._database, 30) if is_file else psycopg.connect(self._database)
        with closing(opened):
            return opened.execute(query).fetchall()

    def is_marking(self) -> bool:
        return bool(
            self._rows(
                "SELECT 1 FROM exams_sitting WHERE queued_at IS NOT NULL "
                "UNION ALL SELECT 1 FROM attempts_attempt WHERE status = 'queued' LIMIT 1"
            )
        )

    def attempts(self) -> int:
        return self._rows("SELECT COUNT(*) FROM attempts_attempt")[0][0]

    def lost(self, students: list[Student]) -> int:
        """Acknowledged answers that differ from the draft, or from what was handed in."""
        stored = {
            (sitting, str(item)): (json.loads(draft), answer or "")
            for sitting, item, draft, answer in self._rows(
                "SELECT sitting_id, item_id, CAST(draft AS TEXT), CAST(answer AS TEXT) "
                f"FROM {_ANSWERS}"
            )
        }

        def is_kept(student: Student, item: str) -> bool:
            draft, answer = stored.get((student.sitting, item), ({}, ""))
            fields = student.acknowledged[item]
            if fields.items() - draft.items():
                return False
            handed_in = json.dumps(json.loads(answer or "null"))
            texts = [json.dumps(text) for name, text in fields.items() if name.endswith("-text")]
            return not (student.submitted_at and answer) or all(t in handed_in for t in texts)

        return sum(not is_kept(one, item) for one in students for item in one.acknowledged)

    def outcomes(self) -> dict[str, int]:
        """By status, the answers that the marker read to the end, and marked exactly once."""
        return dict(
            self._rows(
                f"SELECT status, COUNT(*) FROM {_ANSWERS} JOIN attempts_mark m ON m.id = a.mark_id "
                "WHERE m.comment NOT LIKE 'The machine could not mark%' "
                "AND (SELECT COUNT(*) FROM attempts_mark h WHERE h.attempt_id = a.id) = 1 "
                "GROUP BY status"
            )
        )
