"""`mdexam backup` and `mdexam restore` as real commands, on the stored sample."""

import json
import shutil
import stat
import subprocess
import sys
import threading
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZipFile

import pytest

from tests.databases import execute, postgres_database
from tests.serving import environment, mdexam

SAMPLE = Path(__file__).parents[2] / "stored/0.1.0/installation.zip"
AWKWARD = r"""
from decimal import Decimal
from django.db.models import JSONField, Value
from mdexam.attempts.models import Attempt, SelfAssessment, SynonymGroup
Attempt.objects.filter(pk=1).update(
    seed=2**63 - 1,
    answer=Value(None, JSONField()),
    draft={"a": "\\N 'x' \"y\" %s\r\n\u2028 𝜏", "b": [0.1 + 0.2, 1e-300, 10**30, None]},
    started_at="2001-02-03 04:05:06.000007+05:30",
)
SelfAssessment.objects.create(attempt_id=1, marks=Decimal("0.10"), out_of=Decimal("999999.99"))
SynonymGroup.objects.create(pk=70, course_id=1, words="gone").delete()
"""
# Adds an attempt and its photo together, again and again.
CHURN = """
import sys, threading, time
from django.core.files.base import ContentFile
from django.db import transaction
from mdexam.attempts.models import Attempt
waiting = threading.Thread(target=sys.stdin.read)
waiting.start()
while waiting.is_alive():
    with transaction.atomic():
        attempt = Attempt.objects.create(user_id=1, course_id=1, version_id=1, draft_tab="churn")
        attempt.photos.create(file=ContentFile(b"photo", "a.jpg"), width=1, height=1)
    print(flush=True)
    time.sleep(0.002)
"""
# Removes the photo between the reading of the tables and the copying of the files.
REMOVING = """
from pathlib import Path
from mdexam.backup import back_up, uploads
def removing(listing=uploads.newest_first):
    from mdexam.attempts.models import Photo
    for photo in Photo.objects.all():
        photo.delete()
        photo.file.delete(save=False)
    return listing()
uploads.newest_first = removing
back_up(Path({path!r}))
"""


def site(home, **settings):
    return environment(home, DJANGO_SETTINGS_MODULE="tests.stored.settings", **settings)


def done(env, *arguments):
    run = mdexam(env, *arguments)
    assert run.returncode == 0, run.stderr
    return run


def django_admin(*arguments):
    return [sys.executable, "-m", "django", *arguments, "--verbosity", "0"]


def contents(path):
    """Each table's rows by column, with JSON parsed, since PostgreSQL respaces it."""

    def parsed(value):
        is_json = isinstance(value, str) and value[:1] in ("{", "[")
        return json.loads(value) if is_json else value

    with ZipFile(path) as archive:
        manifest = json.loads(archive.read("manifest.json"))
        found = {name: archive.read(name) for name in archive.namelist() if "tables/" not in name}
        for name, table in manifest["tables"].items():
            rows = map(json.loads, archive.read(f"tables/{name}.jsonl").splitlines())
            found[name] = [dict(zip(table["columns"], map(parsed, r), strict=True)) for r in rows]
    return found | {"manifest.json": manifest | {"made_at": None}}


def backed_up(env, path):
    done(env, "backup", path)
    return contents(path)


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """On SQLite in any run, since moving from there to PostgreSQL is among the things tested."""
    home = tmp_path_factory.mktemp("original")
    done(site(home), "restore", SAMPLE)
    subprocess.run(django_admin("shell", "-c", AWKWARD), env=site(home), check=True)
    done(site(home), "backup", home / "backup.zip")
    return home


@pytest.fixture
def occupied(original, database, tmp_path_factory):
    """The environment of a site like the original, on this run's kind of database."""
    home = tmp_path_factory.mktemp("occupied")
    if database:
        done(site(home, **database), "restore", original / "backup.zip")
    else:
        shutil.copytree(original, home, dirs_exist_ok=True)
    return site(home, **database)


def altered(source, target, changes):
    with ZipFile(source) as old, ZipFile(target, "w") as new:
        for name, data in ({name: old.read(name) for name in old.namelist()} | changes).items():
            new.writestr(name, data)
    return target


def with_manifest(source, target, files=(), **changes):
    with ZipFile(source) as archive:
        manifest = json.loads(archive.read("manifest.json")) | changes
    return altered(source, target, {"manifest.json": json.dumps(manifest), **dict(files)})


def test_to_postgresql_and_back_changes_nothing(original, tmp_path):
    before = contents(original / "backup.zip")
    first = before["attempts_attempt"][0]
    assert (first["answer"], first["started_at"]) == ("null", "2001-02-02 22:35:06.000007+00:00")
    assert before["secret_key"].decode() == (original / "secret_key").read_text()
    with postgres_database() as url:
        postgres = site(tmp_path / "postgres", DATABASE_URL=url)
        done(postgres, "restore", original / "backup.zip")
        assert backed_up(postgres, tmp_path / "postgres.zip") == before
        added = "INSERT INTO attempts_synonymgroup (course_id, words) VALUES (1, '') RETURNING id"
        assert execute(postgres, added) == [(71,)]
    done(site(tmp_path / "again"), "restore", tmp_path / "postgres.zip")
    assert backed_up(site(tmp_path / "again"), tmp_path / "again.zip") == before


def test_a_name_that_ends_in_a_slash_is_a_folder_even_if_it_is_new(occupied, tmp_path):
    done(occupied, "backup", f"{tmp_path}/nightly/")
    assert [path.suffix for path in (tmp_path / "nightly").iterdir()] == [".zip"]
    assert "the ZIP file itself" in done(occupied, "backup", tmp_path / "weekly").stdout
    assert "cannot be made" in mdexam(occupied, "backup", f"{tmp_path}/weekly/").stderr


def test_a_backup_is_private_and_replaces_no_file(occupied, tmp_path):
    assert "Keep it private" in done(occupied, "backup", tmp_path).stdout
    [path] = tmp_path.iterdir()
    assert stat.S_IMODE(path.stat().st_mode) == 0o600
    assert "already exists" in mdexam(occupied, "backup", path).stderr


def test_an_empty_database_is_not_passed_off_as_a_backup(tmp_path, database):
    run = mdexam(site(tmp_path / "mistyped", **database), "backup", tmp_path / "backup.zip")
    assert "The database is empty" in run.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["mistyped"]


def test_a_file_that_was_lost_earlier_is_named(occupied, tmp_path):
    home = Path(occupied["MDEXAM_HOME"])
    [photo] = home.glob("uploads/photos/*/*")
    photo.unlink()
    assert str(photo.relative_to(home)) in done(occupied, "backup", tmp_path / "b.zip").stderr


@contextmanager
def churning(env):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(django_admin("shell", "-c", CHURN), env=env, **pipes) as writer:
        assert writer.stdout.readline()
        reader = threading.Thread(target=writer.stdout.read)
        reader.start()
        try:
            yield
        finally:
            writer.stdin.close()
            reader.join()
    assert writer.returncode == 0


def test_a_site_in_use_is_backed_up_at_one_moment_and_not_restored_over(occupied, tmp_path):
    with churning(occupied):
        saved = backed_up(occupied, tmp_path / "busy.zip")
        refused = mdexam(occupied, "restore", "--replace", SAMPLE)
    assert "The database is in use" in refused.stderr
    added = [row["id"] for row in saved["attempts_attempt"] if row["draft_tab"] == "churn"]
    photos = saved["attempts_photo"][1:]
    assert [photo["attempt_id"] for photo in photos] == added != []
    assert {saved[f"uploads/{photo['file']}"] for photo in photos} == {b"photo"}


def test_data_are_replaced_only_when_asked_and_only_by_a_whole_backup(occupied, original, tmp_path):
    assert "add --replace" in mdexam(occupied, "restore", SAMPLE).stderr
    extra = with_manifest(SAMPLE, tmp_path / "extra.zip", {"uploads/new": "new"}, uploads=["new"])
    cut = altered(extra, tmp_path / "cut.zip", {"tables/attempts_mark.jsonl": ""})
    assert "damaged: attempts_mark has 0" in mdexam(occupied, "restore", "--replace", cut).stderr
    assert backed_up(occupied, tmp_path / "same.zip") == contents(original / "backup.zip")

    done(occupied, "restore", "--replace", extra)
    after = backed_up(occupied, tmp_path / "after.zip")
    assert (after["attempts_selfassessment"], after["manifest.json"]["uploads"]) == ([], ["new"])


def test_an_older_versions_data_go_through_the_migrations(original, tmp_path):
    old = site(shutil.copytree(original, tmp_path / "old"))
    execute(old, "DELETE FROM attempts_photo")
    subprocess.run(django_admin("migrate", "attempts", "0001"), env=old, check=True)
    before = backed_up(old, tmp_path / "old.zip")
    assert "attempts_photo" not in before
    with postgres_database() as url:
        new = site(tmp_path / "new", DATABASE_URL=url)
        done(new, "restore", tmp_path / "old.zip")
        after = backed_up(new, tmp_path / "new.zip")
    today = contents(original / "backup.zip")["manifest.json"]["migrations"]
    assert after["manifest.json"]["migrations"] == today
    for table in ("attempts_attempt", "attempts_mark"):
        assert [was | now for was, now in zip(before[table], after[table], strict=True)] == [
            now | was for was, now in zip(before[table], after[table], strict=True)
        ]


@pytest.mark.parametrize(
    ("changes", "complaint"),
    [
        ({"format": 2}, "A later version of mdexam made this backup"),
        ({"migrations": [["bank", "9999_later"]]}, "has the migration bank.9999_later"),
        ({"uploads": ["../secret_key"]}, "a file outside the uploads folder"),
        ({"uploads": ["absent"]}, "The file is damaged"),
        ({"tables": None}, "not a backup that this version of mdexam can read"),
    ],
)
def test_an_unusable_backup_is_refused_with_its_cause(tmp_path, database, changes, complaint):
    backup = with_manifest(SAMPLE, tmp_path / "b.zip", **changes)
    run = mdexam(site(tmp_path, **database), "restore", backup)
    assert (run.returncode, complaint in run.stderr) == (1, True), run.stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["b.zip", "secret_key"]


def test_a_photo_removed_just_after_the_snapshot_leaves_no_row_without_its_file(occupied, tmp_path):
    script = REMOVING.format(path=str(tmp_path / "b.zip"))
    subprocess.run(django_admin("shell", "-c", script), env=occupied, check=True)
    saved = contents(tmp_path / "b.zip")
    assert (saved["attempts_photo"], saved["manifest.json"]["lost"]) == ([], [])


def test_a_value_that_only_sqlite_can_hold_is_named(original, tmp_path):
    home = shutil.copytree(original, tmp_path / "home")
    execute(site(home), f"UPDATE courses_course SET name = '{'long' * 999}'")
    done(site(home), "backup", tmp_path / "b.zip")
    with postgres_database() as url:
        run = mdexam(site(tmp_path / "new", DATABASE_URL=url), "restore", tmp_path / "b.zip")
    assert "cannot hold a value in courses_course, rows 1 to 1: value too long" in run.stderr
