"""`mdexam serve`: bring the database up to date, then serve pages, API and jobs together."""

import multiprocessing
import os
import socket
import threading
from typing import Any

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import Error as DatabaseError
from django.db import connections
from granian import Granian
from granian.constants import Interfaces
from granian.log import LogLevels

from marking import QuestionError
from mdexam.loopback import EVERY_ADDRESS, is_loopback


class ServeError(Exception):
    """The server cannot start. The message says why."""


def serve(host: str, port: int, demo: bool, migrate: bool = True) -> None:
    address = _free_address(host, port)
    if demo and not (is_loopback(address) or address in EVERY_ADDRESS):
        raise ServeError("The demo accounts work only on loopback. Leave out --host or --demo.")
    os.environ["DJANGO_SETTINGS_MODULE"] = "mdexam.settings"
    os.environ["MDEXAM_DEMO"] = str(demo)
    # Students reach a classroom machine by whatever name or number the network gives it.
    os.environ.setdefault("MDEXAM_HOSTS", host if is_loopback(address) else "*")
    try:
        django.setup()
        welcome = _prepare(settings.SITE_URL or _site_url(host, port), migrate)
    except OSError as error:
        raise ServeError(f"The data folder cannot be used (set MDEXAM_HOME): {error}") from error
    except QuestionError as error:
        raise ServeError(f"The built-in bank cannot be read: {error}") from error
    except (DatabaseError, ImproperlyConfigured, ValueError) as error:
        raise ServeError(f"The database or settings cannot be used: {error}") from error
    connections.close_all()
    print(welcome, flush=True)
    # One process, because the worker and its queue in memory live beside the pages.
    Granian(
        "mdexam.server:application",
        factory=True,
        address=address,
        port=port,
        interface=Interfaces.WSGI,
        workers=1,
        blocking_threads=settings.THREADS,
        backpressure=1024,
        workers_kill_timeout=5,
        log_level=LogLevels.error,
    ).serve()


def application() -> Any:
    """Runs in the process that granian starts."""
    from mdexam.typesetting.font import font_files
    from mdexam.warming import keep_exams_loaded, warm_up
    from mdexam.wsgi import application as pages

    font_files()
    warm_up()
    threading.Thread(target=keep_exams_loaded, daemon=True).start()
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    return pages


def _exit_with_parent() -> None:
    """Without this, killing `mdexam serve` would leave its child holding the port."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _free_address(host: str, port: int) -> str:
    # granian shares a busy port without complaint, so try it first.
    if not 0 < port < 65536:
        raise ServeError(f"{port} is not a port number. Choose one from 1 to 65535.")
    try:
        family, _, _, _, where = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        socket.create_server(where[:2], family=family).close()
    except (OSError, UnicodeError) as error:
        raise ServeError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another --host or --port."
        ) from error
    return str(where[0])


def _site_url(host: str, port: int) -> str:
    shown = "127.0.0.1" if host in EVERY_ADDRESS else host
    return f"http://[{shown}]:{port}" if ":" in shown else f"http://{shown}:{port}"


def _prepare(url: str, migrate: bool) -> str:
    """Migrate and fill the database. Returns what to tell the person at the terminal."""
    from mdexam import demo
    from mdexam.health import is_migrated

    if migrate:
        call_command("migrate", verbosity=0)
    elif not is_migrated():
        raise ServeError("The database is not up to date. Run `mdexam migrate` first.")
    lines = [f"mdexam is at {url}/", f"Its data is in {settings.HOME}"]
    if settings.DEMO:
        demo.open_demo()
        lines.append(
            "To sign in, open that address on this machine and choose Demo student, "
            "Demo examiner or Demo instructor. They need no password."
        )
    else:
        demo.close_demo()
        lines.append(owner_invitation(url) if migrate else "")
    return "\n".join(filter(None, [*lines, "Press Ctrl+C to stop."]))


def owner_invitation(url: str) -> str:
    """Empty once the site has an owner."""
    from mdexam.accounts.services import owner_exists, owner_link

    if owner_exists():
        return ""
    return f"Create the owner's account at this one-time link: {url}{owner_link()}"
