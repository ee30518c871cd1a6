"""Run one hall. The exit status is 1 if it misses a target. See docs/capacity.md."""

import argparse
import asyncio
import gc
import os
import resource
import signal
import sys
import tempfile
import time
from pathlib import Path

import psutil
import pytest
import uvloop

from benchmarks.hall.browser import Tally
from benchmarks.hall.records import Records
from benchmarks.hall.report import Run, progress, report
from benchmarks.hall.sites import Hall, compose_site, default_site
from benchmarks.hall.student import CLOSE, PHASES, Student

MAX_STUDENTS, MAX_HISTORY = 2000, 20
# Seconds after the close.
_GIVE_UP = 120


async def _sit(hall: Hall) -> Run:
    students = [Student(number, one) for number, one in enumerate(hall.seeded["students"])]
    records, samples = Records(hall.database), []

    def busy() -> float:
        times = psutil.cpu_times()
        return sum(times) - times.idle - getattr(times, "iowait", 0) - stolen()

    def stolen() -> float:
        return getattr(psutil.cpu_times(), "steal", 0)

    def sample() -> None:
        driver = (time.process_time(), psutil.Process().memory_info().rss / 1e6)
        samples.append(hall.usage() | {"this benchmark": driver})

    sample()
    tally, busy_before, stolen_before = Tally(), busy(), stolen()
    sitting = asyncio.gather(*(student.sit(hall, tally) for student in students))
    for phase in ("arriving", "writing"):
        await asyncio.sleep(PHASES[phase] - tally.elapsed())
        print(progress(tally), flush=True)
    await asyncio.to_thread(sample)
    await asyncio.wait_for(sitting, CLOSE + _GIVE_UP - tally.elapsed())
    sample()
    while (is_marking := records.is_marking()) and tally.elapsed() < CLOSE + _GIVE_UP:
        await asyncio.sleep(0.5)
    marked_after = None if is_marking else max(tally.elapsed() - CLOSE, 0)
    sample()
    usage = {
        name: (seconds - samples[0][name][0], max(one[name][1] for one in samples))
        for name, (seconds, _) in samples[-1].items()
    }
    elsewhere = max(busy() - busy_before - sum(seconds for seconds, _ in usage.values()), 0)
    outcomes, lost = records.outcomes(), records.lost(students)
    return Run(
        students, tally, marked_after, outcomes, lost, usage, elsewhere, stolen() - stolen_before
    )


def _options() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks.hall", description=__doc__)
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--sqlite", action="store_true", help="measure plain `mdexam serve`")
    parser.add_argument(
        "--history",
        type=int,
        default=0,
        metavar="N",
        help="first store N times the hall's attempts",
    )
    options = parser.parse_args()
    if not (1 <= options.students <= MAX_STUDENTS and 0 <= options.history <= MAX_HISTORY):
        parser.error(f"--students is from 1 to {MAX_STUDENTS}, and --history up to {MAX_HISTORY}")
    return options


def main() -> int:
    options = _options()
    # So that the services are stopped on the way out.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # Each student holds a connection open, and the usual soft limit is 1,024 files or fewer.
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, min(hard, 4 * MAX_STUDENTS)), hard))
    site = default_site if options.sqlite else compose_site
    print(f"Setting up for {options.students} students.", flush=True)
    with (
        tempfile.TemporaryDirectory(prefix="mdexam-hall-") as folder,
        site(Path(folder), options.students, options.history) as hall,
    ):
        print(hall.seeded["paper"])
        print(", ".join(f"{len(replicas)} × {name}" for name, replicas in hall.services.items()))
        print(f"{Records(hall.database).attempts()} attempts are stored already.")
        print(f"{os.cpu_count()} cores, load average {os.getloadavg()[0]:.1f}.", flush=True)
        # A collection that walked all the scripts would be timed as the site's delay.
        gc.freeze()
        run = uvloop.run(_sit(hall))
        is_met = report(run)
        if run.tally.errors or not run.outcomes:
            for replica in (*hall.services["web"], *hall.services.get("marking", ())):
                print(replica.log.read_text()[-2000:], file=sys.stderr)
    return 0 if is_met else 1


if __name__ == "__main__":
    try:
        sys.exit(main())
    except pytest.skip.Exception as missing:
        sys.exit(f"{missing}. Install it, or measure the default set-up with --sqlite.")
