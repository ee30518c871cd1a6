"""Run schemathesis in each role, on a site of its own that holds the stored sample."""

import json
import os
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.databases import execute, own_database
from tests.serving import BIN, Site, environment, eventually, mdexam, serving

_HERE = Path(__file__).parent
_SAMPLE = _HERE.parent / "tests/stored/0.1.0/installation.zip"
_ROLES = ("student", "examiner", "instructor")
# A request that fits the schema may still name a step or a file that cannot be taken.
_OPTIONS = "--exclude-checks positive_data_acceptance --rate-limit 1100/m --continue-on-failure"
_TABLES = {
    "attempts": "attempts_attempt",
    "courses": "courses_course",
    "drafts": "bank_draft",
    "exam-answers": "exams_answer",
    "exam-questions": "exams_item",
    "exams": "exams_exam",
    "papers": "bank_paper",
    "photos": "attempts_photo",
    "questions": "bank_question",
    "remarks": "exams_remarkrequest",
    "sittings": "exams_sitting",
    "students": "accounts_user",
}


def fuzz_api(seconds: int, folder: Path) -> bool:
    """Whether every reply was as the API's description says."""
    folder.mkdir(parents=True, exist_ok=True)
    (succeeded := folder / "succeeded.txt").write_text("")
    with TemporaryDirectory() as home, own_database() as database:
        mdexam(environment(home, **database), "restore", _SAMPLE).check_returncode()
        with serving(Path(home), "--demo", **database) as site:
            _add_unfinished_work(site)
            ids = {name: _ids(site, table) for name, table in _TABLES.items()}
            statuses = [_run(site, role, ids, seconds, folder) for role in _ROLES]
        print(site.log.read_text())
    print(f"{len(set(succeeded.read_text().splitlines()))} operations succeeded at least once.")
    return not any(statuses)


def _ids(site: Site, table: str) -> list[int]:
    return [row[0] for row in execute(site.env, f"SELECT id FROM {table} ORDER BY id LIMIT 30")]


def _add_unfinished_work(site: Site) -> None:
    """The sample's exam is over. This adds a draft exam, a running one and open attempts."""
    site.take_demo_token("instructor")
    course = {"course": site.api("courses/")["results"][0]["id"]}
    questions = _ids(site, "bank_question")[:8]
    for title in ("Demo draft", "Demo running"):
        exam = f"exams/{site.api('exams/', course | {'title': title, 'exam_only': False})['id']}/"
        site.api(f"{exam}questions/", {"questions": questions})
    site.api(f"{exam}publish/", {})
    eventually(lambda: site.api(exam)["state"] == "published")
    site.take_demo_token("student")
    site.api(f"{exam}start/", {})
    site.api("exam-answers/1/remark/", {"reason": "Demo request"})
    for question in questions:
        site.api("attempts/", {"question": question})


def _run(site: Site, role: str, ids: dict[str, list[int]], seconds: int, folder: Path) -> int:
    site.take_demo_token(role)
    hooks = {"SCHEMATHESIS_HOOKS": _HERE / "api_hooks.py", "MDEXAM_FUZZING_IDS": json.dumps(ids)}
    command = [BIN / "schemathesis", "run", f"{site.url}/api/schema/?format=json"]
    command += ["--header", f"Authorization: Bearer {site.token}", "--max-time", str(seconds)]
    return subprocess.call([*command, *_OPTIONS.split()], cwd=folder, env=os.environ | hooks)
