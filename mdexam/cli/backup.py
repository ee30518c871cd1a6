"""`mdexam backup`"""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path

import django
from django.core.exceptions import ImproperlyConfigured
from django.db import Error as DatabaseError

from mdexam.backup import BackupError, back_up
from mdexam.cli.errors import CommandError


def run(arguments: Namespace) -> int:
    path = Path(arguments.file)
    if arguments.file.endswith(("/", os.sep)):
        try:
            path.mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise CommandError(f"The folder {path} cannot be made: {error.strerror}.") from None
    if path.is_dir():
        path /= f"mdexam-{datetime.now():%Y%m%d-%H%M%S}.zip"
    if not path.parent.is_dir():
        raise CommandError(f"There is no folder called {path.parent}.")
    if path.exists():
        raise CommandError(f"{path} already exists. Name a new file, or a folder.")
    with site_as_it_is():
        manifest = back_up(path)
    for name in manifest.lost:
        print(f"Not saved, because it was already missing: uploads/{name}", file=sys.stderr)
    print(f"Saved {manifest} to {path}")
    if not path.suffix:
        print("That is the ZIP file itself. To name a new folder, end its name with a slash.")
    print("It holds answers, password hashes and sign-in keys. Keep it private.")
    return 0


@contextmanager
def site_as_it_is() -> Iterator[None]:
    """Without migrating: a backup is what one takes before an upgrade."""
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "mdexam.settings")
    try:
        django.setup()
        yield
    except BackupError as error:
        raise CommandError(error) from None
    except DatabaseError as error:
        raise CommandError(f"The database cannot be used: {error}") from error
    except (OSError, ImproperlyConfigured, ValueError) as error:
        raise CommandError(f"A file or setting cannot be used: {error}") from error
