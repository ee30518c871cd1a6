"""Numbers with units, as authors write them and as pages show them."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal

from solvers.errors import QuestionError
from solvers.units import SUPERSCRIPTS, Unit, parse_unit

NUMBER = r"[-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,3})?"
_QUANTITY = re.compile(rf"\s*({NUMBER})(?:/({NUMBER}))?\s*(.*?)\s*", re.DOTALL)
_MAX_QUANTITY_CHARS = 100


@dataclass(frozen=True, slots=True)
class Quantity:
    digits: str
    number: float
    spelling: str
    unit: Unit

    def __str__(self) -> str:
        return f"{self.digits} {self.spelling}".strip()

    @property
    def shown(self) -> str:
        return with_unit(self.digits, self.unit.label)

    def si(self, like: Unit | None = None) -> float:
        return self.unit.to_si(self.number, like or self.unit)


def parse_quantity(written: str | float, like: Quantity | None = None) -> Quantity:
    """Read "20 kW" or "3/8". A bare number takes the unit of `like`; any other must suit it."""
    text = written if isinstance(written, str) else plain_digits(written)
    match = _QUANTITY.fullmatch(text) if len(text) <= _MAX_QUANTITY_CHARS else None
    if not match:
        raise QuestionError(f"“{text[:40]}” is not a value; write a number and unit, as in 20 kW")
    above, below, spelling = match.groups()
    if below and not float(below):
        raise QuestionError(f"“{text}” divides by zero")
    number = float(above) / float(below or 1)
    if not math.isfinite(number):
        raise QuestionError(f"“{text}” is too large")
    digits = f"{above}/{below}" if below else above
    if like and not spelling:
        return Quantity(digits, number, like.spelling, like.unit)
    return Quantity(digits, number, spelling, parse_unit(spelling, like.unit if like else None))


def plain_digits(number: float | Decimal) -> str:
    """The number in full, without an exponent or trailing zeros."""
    return f"{Decimal(str(number)).normalize():f}"


def needs_exponent(number: float) -> bool:
    return bool(number) and not 1e-4 <= abs(number) < 1e7


def figures(number: float, count: int = 4) -> str:
    """The number to so many significant figures, keeping a whole part of up to seven digits."""
    if needs_exponent(number):
        mantissa, exponent = f"{number:.{count - 1}e}".split("e")
        return f"{plain_digits(Decimal(mantissa))}e{int(exponent)}"
    if abs(number) >= 10**count:
        return f"{number:.0f}"
    digits = f"{number + 0.0:.{count}g}"
    return plain_digits(Decimal(digits)) if "e" in digits else digits


def with_unit(digits: str, label: str) -> str:
    """A value for running text, where 2.1e7 reads 2.1 × 10⁷."""
    mantissa, _, exponent = digits.lower().partition("e")
    if exponent:
        raised = str(int(exponent)).translate(SUPERSCRIPTS)
        digits = f"{mantissa} × 10{raised}"
    return f"{digits}{label}" if label in ("", "°", "%") else f"{digits} {label}"


def show(si: float, unit: Unit, count: int = 4) -> str:
    return with_unit(figures(si / unit.factor, count), unit.label)
