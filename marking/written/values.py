"""Values with units: the one that a rubric wants, and those that an answer gives."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from marking.reading.normalise import normalise
from marking.written.phrases import Span, Text
from solvers.errors import QuestionError
from solvers.quantities import parse_quantity
from solvers.units import NO_UNIT, UNIT_PATTERN, Readings, Unit, meanings, unit_readings

_TOLERANCE = 0.01
_SCALE = re.compile(r" ?[*xX] ?10 ?\^ ?\(?(-?\d{1,2})\)?|[eE]([-+]?\d{1,2})\b|\^(\d{1,2})\b")
_MULTIPLES = {"thousand": 1e3, "lakh": 1e5, "million": 1e6, "billion": 1e9}
_MINUS = re.compile(r"(?<![^\s=])[-−]$")
_LOOK_AHEAD = 40


@dataclass(frozen=True, slots=True)
class Amount:
    """A number or a range in an answer."""

    span: Span
    low: float
    high: float
    unit: Readings


@dataclass(frozen=True, slots=True)
class Value:
    low: float
    high: float
    unit: Unit

    def judge(self, amount: Amount) -> str:
        """ "right", "unitless" (the right number alone), "wrong", or "other" (another quantity)."""
        units = meanings(amount.unit, self.unit)
        if amount.unit and not units and self.unit != NO_UNIT:
            return "other"
        middle = (amount.low + amount.high) / 2
        for unit in units or [self.unit]:
            given = unit.to_si(middle, self.unit)
            slack = _TOLERANCE * max(abs(self.low), abs(self.high))
            # A range far wider than the one wanted is a guess.
            spread = (amount.high - amount.low) * unit.factor
            narrow = spread <= max(3 * (self.high - self.low), 0.5 * abs(self.high))
            if self.low - slack <= given <= self.high + slack and narrow:
                return "right" if units or self.unit == NO_UNIT else "unitless"
        return "wrong"


def read_value(written: str) -> Value:
    first, dots, second = written.partition("..")
    high = parse_quantity(second if dots else first)
    low = parse_quantity(first, high)
    if low.si(high.unit) > high.si():
        raise QuestionError(f"the range {written} runs backwards")
    return Value(low.si(high.unit), high.si(), high.unit)


def amounts(text: Text, skip: frozenset[int]) -> Iterator[Amount]:
    tokens, resume = text.tokens, 0
    for index, token in enumerate(tokens):
        if token.kind != "number" or index in skip or index < resume:
            continue
        low = high = float(token.word)
        is_signed = _MINUS.search(text.text, max(token.start - 2, 0), token.start)
        if is_signed and index - 1 not in text.dashes.bullets:
            low = high = -low
        last = index
        ahead = [i for i in range(index + 1, min(index + 4, len(tokens))) if tokens[i].text != "%"]
        if len(ahead) > 1 and tokens[ahead[0]].word in ("to", "-", "–"):
            upper = tokens[ahead[1]]
            if upper.kind == "number" and float(upper.word) > low:
                high, last = float(upper.word), ahead[1]
        scale, unit, length = _suffix(text.text[tokens[last].end : tokens[last].end + _LOOK_AHEAD])
        end = tokens[last].end + length
        while last + 1 < len(tokens) and tokens[last + 1].start < end:
            last += 1
        if last + 1 < len(tokens) and tokens[last + 1].word == "percent" and not unit:
            last, unit = last + 1, unit_readings("%")
        resume = last + 1
        yield Amount(tuple(range(index, last + 1)), low * scale, high * scale, unit)


def _suffix(typed: str) -> tuple[float, Readings, int]:
    """The power of ten and the unit that follow a number, and about how long they are."""
    rest = normalise(typed.split("\n")[0])
    scale, at = 1.0, 0
    if power := _SCALE.match(rest):
        # In 10^6 the number itself is the 10.
        scale = 10.0 ** (int(power[3]) - 1 if power[3] else int(power[1] or power[2]))
        at = power.end()
    elif (word := re.match(r" ?([a-z]+?)s?\b", rest)) and word[1] in _MULTIPLES:
        scale, at = _MULTIPLES[word[1]], word.end()
    start = at + rest[at:].startswith(" ")
    unit = UNIT_PATTERN.match(rest, start)
    if unit and unit[0] not in ("in", "a") and (readings := unit_readings(unit[0])):
        return scale, readings, unit.end()
    return scale, (), at
