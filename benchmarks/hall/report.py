"""Print a run's figures, and judge them against the targets."""

import math
from dataclasses import dataclass
from itertools import pairwise

from benchmarks.hall.browser import Tally
from benchmarks.hall.student import CLOSE, PHASES, START_WITHIN, Student

P95_MS, MARKED_WITHIN = 300, 60
_PAGES = ("sign-in form", "sign-in", "exam list", "exam cover", "start", "reload", "submit")


@dataclass(frozen=True)
class Run:
    students: list[Student]
    tally: Tally
    # Seconds after the close. None if the benchmark gave up waiting.
    marked_after: float | None
    outcomes: dict[str, int]
    lost: int
    # By service: CPU seconds in the run, and the most megabytes seen.
    usage: dict[str, tuple[float, float]]
    # CPU seconds that the rest of the machine used meanwhile.
    elsewhere: float
    # CPU seconds that the host of a virtual machine gave to others.
    stolen: float


def _percentile(seconds: list[float], percent: int) -> float:
    return (
        1000 * sorted(seconds)[math.ceil(len(seconds) * percent / 100) - 1] if seconds else math.inf
    )


def progress(tally: Tally) -> str:
    saves, pages = (_percentile(tally.seconds(*kinds), 95) for kinds in (["save"], _PAGES))
    return (
        f"After {tally.elapsed():.0f} of {CLOSE} s: {tally.errors.total()} errors, "
        f"p95 of saves {saves:.0f} ms and of pages {pages:.0f} ms."
    )


def report(run: Run) -> bool:
    """Whether every target was met."""
    taken = run.tally.seconds
    saves = {
        f"  {phase}": taken("save", since=since, until=until)
        for phase, (since, until) in zip(PHASES, pairwise([0, *PHASES.values()]), strict=True)
    }
    timed = {"save": taken("save"), **saves, "page": taken(*_PAGES)}
    timed |= {f"  {kind}": taken(kind) for kind in _PAGES}
    timed |= {kind: taken(kind) for kind in ("clock", "file")}
    print(f"\n{'milliseconds':16}{'count':>8}{'p50':>8}{'p95':>8}{'max':>8}")
    for kind, seconds in timed.items():
        figures = "".join(f"{_percentile(seconds, percent):8.0f}" for percent in (50, 95, 100))
        print(f"{kind:16}{len(seconds):8}{figures}")
    print(f"\n{'service':16}{'CPU s':>8}{'MB':>8}")
    total = tuple(map(sum, zip(*run.usage.values(), strict=True)))
    for name, (seconds, size) in (run.usage | {"all": total}).items():
        print(f"{name:16}{seconds:8.1f}{size:8.0f}")
    print(f"The rest of the machine used {run.elsewhere:.0f} CPU s.", end=" ")
    print(f"Its host withheld {run.stolen:.0f}.\n")
    for error, count in run.tally.errors.most_common():
        print(f"{count} × {error}")
    # Or the long, quiet middle of the run would hide the rush at either end.
    slowest = max(
        (_percentile(seconds, 95) for seconds in saves.values() if seconds), default=math.inf
    )
    verdicts = _verdicts(run, slowest, _percentile(timed["page"], 95))
    for words, is_met in verdicts.items():
        print(f"{'met' if is_met else 'MISSED':8}{words}")
    return all(verdicts.values())


def _verdicts(run: Run, save: float, page: float) -> dict[str, bool]:
    students, errors = run.students, run.tally.errors.total()
    started = max(student.started_at or math.inf for student in students)
    # The last student presses the button at the close, and the reply takes a moment.
    submitted = max(student.submitted_at or math.inf for student in students) - CLOSE
    written, marked = sum(len(student.script) for student in students), sum(run.outcomes.values())
    acknowledged = sum(len(student.acknowledged) for student in students)
    after = math.inf if run.marked_after is None else run.marked_after
    return {
        f"{errors} errors": not errors,
        f"all had the paper after {started:.1f} s (within {START_WITHIN})": started <= START_WITHIN,
        f"p95 of saves, in their slowest phase, {save:.0f} ms (under {P95_MS})": save < P95_MS,
        f"p95 of pages {page:.0f} ms (under {P95_MS})": page < P95_MS,
        f"last submission answered {submitted:+.1f} s from the close (within 1)": submitted <= 1,
        f"marking ended {after:.1f} s after the close (within {MARKED_WITHIN})": (
            after <= MARKED_WITHIN
        ),
        f"{marked} of {written} answers marked once, "
        f"{run.outcomes.get('review', 0)} of them for an examiner to review": marked == written,
        f"{acknowledged - run.lost} of {acknowledged} acknowledged answers in the database": (
            not run.lost
        ),
    }
