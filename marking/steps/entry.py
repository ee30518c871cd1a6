"""What a student gave for one quantity, from a box or from lines of working."""

from collections.abc import Callable
from dataclasses import dataclass

from marking.reading import Term
from solvers.problem import Step
from solvers.units import Readings

# A value beyond this is no result: arithmetic on it would soon overflow.
LARGEST = 1e100


@dataclass(frozen=True, slots=True)
class Stated:
    """A value as typed."""

    number: float
    digits: str
    unit: Readings

    @classmethod
    def of(cls, term: Term) -> "Stated":
        return cls(term.value, term.digits, term.unit)


def _no_formula(step: Step) -> bool:
    return False


@dataclass(frozen=True, slots=True)
class Entry:
    typed: str
    value: Stated | None = None
    # Values that the student gave on the way, as in "= 955 N-m = 955000 N-mm".
    earlier: tuple[Stated, ...] = ()
    # What the substituted numbers really come to, in whatever units the student worked.
    worked: tuple[float, ...] = ()
    has_right_formula: Callable[[Step], bool] = _no_formula
    # A size that the student rounded this value to, where the problem has no step for that.
    chosen: Stated | None = None
    # A verdict: whether the student says that the condition holds.
    holds: bool | None = None
    needs_unit: bool = True
    # In free working, a step that only a later line shows.
    is_implied: bool = False
