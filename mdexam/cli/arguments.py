"""Read the command line and run one command. Each is imported only when it is called."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from mdexam.cli.errors import CommandError
from solvers.errors import QuestionError

MAX_COUNT = 100_000


def _between(low: int, high: int) -> Callable[[str], int]:
    def whole_number(text: str) -> int:
        if not (text.isdecimal() and len(text) < 20 and low <= int(text) <= high):
            raise argparse.ArgumentTypeError(f"must be a whole number from {low} to {high}")
        return int(text)

    return whole_number


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="mdexam", description="Exam practice and marking.")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str, *, prints: bool = True) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary)
        if prints:
            added.add_argument("--json", action="store_true", help="print JSON for programs")
        return added

    serve = command("serve", "run the web app and its worker", prints=False)
    serve.add_argument("--demo", action="store_true", help="add a demo course and sign-in links")
    serve.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    serve.add_argument("--port", type=_between(1, 65535), default=8000, help="default: %(default)s")
    serve.add_argument(
        "--no-migrate", dest="migrate", action="store_false", help="leave that to `mdexam migrate`"
    )

    command("migrate", "bring the database and the built-in bank up to date", prints=False)

    backup = command("backup", "save the database and uploads, even while serving", prints=False)
    # Not a Path, which would drop the slash that marks a new folder.
    backup.add_argument("file", metavar="FILE", help="a new ZIP file, or a folder/ to put it in")

    restore = command("restore", "bring back a backup, on SQLite or PostgreSQL", prints=False)
    restore.add_argument("file", type=Path, metavar="FILE")
    restore.add_argument("--replace", action="store_true", help="discard the data that are here")

    parse = command("parse", "read a paper and print its questions")
    parse.add_argument("file", type=Path, metavar="FILE")

    command("courses", "list the courses and their papers")

    course_help = "its id, join code or name; see `mdexam courses`"
    import_ = command("import", "import a paper or a bank file into a course")
    import_.add_argument("file", type=Path, metavar="FILE")
    import_.add_argument("--course", required=True, help=course_help)
    publishing = import_.add_mutually_exclusive_group()
    for flag, which, summary in (
        ("--publish", "clean", "publish the questions that have no warning"),
        ("--publish-all", "all", "publish those with warnings too"),
    ):
        publishing.add_argument(
            flag, dest="publish", action="store_const", const=which, help=summary
        )
    import_.add_argument(
        "--exams-only", action="store_true", help="hide what is published from students"
    )

    export = command("export", "write a course's questions, or the built-in bank", prints=False)
    export.add_argument("--course", help=course_help)
    export.add_argument("--with-built-in", action="store_true", help="add it to the course's own")
    export.add_argument("--paper", default="", help="only this paper's questions")
    export.add_argument("--topic", default="", help="only this topic's questions")
    export.add_argument("--question", action="append", default=[], metavar="ID", help="only these")
    export.add_argument("--format", choices=("yaml", "moodle", "gift"), help="default: by suffix")
    export.add_argument("--variants", type=_between(1, 50), default=5, help="default: %(default)s")
    export.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: print it")

    solve = command("solve", "print a built-in question and its worked solution")
    solve.add_argument("ids", nargs="+", metavar="ID", help="as `mdexam list` prints them")
    solve.add_argument("--seed", type=int, help="a variant; without it, the question's own data")
    solve.add_argument("--count", type=_between(1, MAX_COUNT), default=1, help="seeds to print")
    solve.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="fix a given"
    )

    mark = command("mark", "mark answers given as JSON Lines")
    mark.add_argument("file", type=Path, nargs="?", metavar="FILE", help="default: standard input")

    command("list", "list the built-in questions and catalogue problems")

    verify = command("verify", "check bank files; by default, the built-in bank")
    verify.add_argument("paths", type=Path, nargs="*", metavar="PATH", help="a file or a folder")
    verify.add_argument("--variants", type=_between(1, MAX_COUNT), default=200, help="default: 200")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    try:
        status: int = importlib.import_module(f"mdexam.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except (CommandError, QuestionError) as error:
        print(f"mdexam {arguments.command}: {error}", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader has gone; Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except KeyboardInterrupt:
        return 130
    return status
