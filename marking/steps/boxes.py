"""Read what is typed in one box, and say how it was read or what to type instead."""

import math
import re
from dataclasses import dataclass

from marking.reading import Statement, Term, read_statements
from marking.steps.entry import LARGEST, Entry, Stated
from marking.steps.formulas import formula_quantities
from marking.steps.names import Names
from marking.steps.verdicts import verdict_in
from solvers import dimensions
from solvers.expressions import evaluate
from solvers.problem import Named, Step
from solvers.quantities import figures, with_unit
from solvers.units import meanings, unit_readings
from solvers.variants import Solved

MAX_BOX_CHARS = 500

_PLAIN_VALUE = re.compile(
    r"\s*(-?)([0-9]{1,15}(?:\.[0-9]{1,15})?) ?([A-Za-z°%][A-Za-z/*·.^2-4-]{0,15})?\s*"
)
_RANGE_OR_RAISED_POINT = re.compile(r"\s*(\d+(?:\.\d+)?)([-–·])(\d+(?:\.\d+)?) ?[A-Za-z][^=]*$")
_HARMLESS = frozenset(("ans", "answer", "approx", "approximately", "only", "say", "nearly"))
ADOPTING = frozenset(
    "say take taking taken use using adopt adopting adopted choose choosing chosen select selecting"
    " selected provide round rounded rounding standard stock nearest next keep make".split()
)


class UnreadableBoxError(Exception):
    """The message says what to type instead."""


@dataclass(frozen=True, slots=True)
class BoxReading:
    ok: bool
    message: str


def read_entry(quantity: Named, text: str, names: Names, solved: Solved) -> Entry:
    if len(text) > MAX_BOX_CHARS:
        raise UnreadableBoxError(f"A box holds at most {MAX_BOX_CHARS} characters.")
    if isinstance(quantity, Step) and quantity.outcomes:
        found = verdict_in([text], quantity.outcomes)
        if len(found) != 1:
            raise UnreadableBoxError("Type “{}” or “{}”.".format(*quantity.outcomes))
        return Entry(text, holds=found.pop())
    entry = _plain_entry(text) or _worked_entry(quantity, text, names, solved)
    assert entry.value
    if len(units := meanings(entry.value.unit, quantity.unit)) > 1:
        raise UnreadableBoxError(f"Do you mean {units[0].label} or {units[1].label}? Type it so.")
    return entry


def read_as(quantity: Named, entry: Entry) -> str:
    if entry.value is None:
        assert isinstance(quantity, Step)
        return f"Read as “{quantity.outcome(bool(entry.holds))}”"
    suitable = meanings(entry.value.unit, quantity.unit) or [u for _, u in entry.value.unit]
    value = with_unit(figures(entry.value.number, 6), suitable[0].label if suitable else "")
    lacks_unit = not suitable and quantity.unit.dimension != dimensions.NONE
    return f"Read as {value}" + (", with no unit" if lacks_unit else "")


def _plain_entry(text: str) -> Entry | None:
    """Most answers are a number and a unit, and need no parser."""
    match = _PLAIN_VALUE.fullmatch(text)
    if not match:
        return None
    sign, digits, spelling = match.groups()
    unit = unit_readings(spelling.replace("·", "*")) if spelling else ()
    return Entry(text, Stated(float(sign + digits), digits, unit)) if unit or not spelling else None


def _example(quantity: Named) -> str:
    return with_unit("12.5", quantity.unit.label)


def _worked_entry(quantity: Named, text: str, names: Names, solved: Solved) -> Entry:
    if doubtful := _RANGE_OR_RAISED_POINT.match(text):
        low, sign, high = doubtful.groups()
        if sign == "·":
            raise UnreadableBoxError(f"Type {low}.{high} for a decimal, or {low} × {high}.")
        if float(low) < float(high) < 1.5 * float(low):
            raise UnreadableBoxError(f"Give one value, such as {_example(quantity)}.")
    statements = [s for s in read_statements(text, names.vocabulary()) if s.terms or s.is_damaged]
    if any(statement.is_damaged for statement in statements):
        raise UnreadableBoxError("This sum cannot be read: check its brackets and signs.")
    valued = [s for s in statements if not s.terms[-1].symbols and s.link not in ("<", ">")]
    if not valued:
        if any(len(term.tokens) > 1 and term.symbols for s in statements for term in s.terms):
            raise UnreadableBoxError(
                f"End with the value and a known unit, as in … = {_example(quantity)}."
            )
        raise UnreadableBoxError(f"Type a value, such as {_example(quantity)}.")
    main, chosen = _main_statement(quantity, valued)
    numeric = [term for term in main.terms if not term.symbols]
    if chosen and isinstance(quantity, Step) and quantity.rounding:
        numeric, chosen = [*numeric, chosen], None
    final = numeric[-1]
    if not abs(final.value) < LARGEST:
        raise UnreadableBoxError("This has no value: it divides by zero, or is far too large.")
    unit = final.unit or (chosen.unit if chosen else ())
    strange = [word for word in main.after if word.lower() not in _HARMLESS]
    if (
        strange
        and unit
        and (unit_readings(strange[0]) or strange[0] == "sq")
        and strange[0] != "in"
    ):
        raise UnreadableBoxError(f"Type the unit in one piece, as in {_example(quantity)}.")
    if strange and not unit and quantity.unit.label:
        raise UnreadableBoxError(
            f"“{strange[0][:20]}” is not a known unit. Type it as in {_example(quantity)}."
        )

    def has_right_formula(step: Step) -> bool:
        return any(
            formula_quantities(step, left, right, names.meanings, solved)
            for statement in statements
            for right in statement.terms
            for left in (None, statement.terms[0])
            if right.symbols and left is not right
        )

    return Entry(
        text,
        Stated(final.value, final.digits, unit),
        earlier=tuple(Stated.of(term) for term in numeric[:-1] if term.digits),
        worked=worked_values(numeric),
        has_right_formula=has_right_formula,
        chosen=Stated.of(chosen) if chosen else None,
    )


def worked_values(terms: list[Term]) -> tuple[float, ...]:
    """What each way of reading the substitutions comes to."""
    sums = (term for term in terms if not term.digits and not term.symbols)
    values = (
        evaluate(reading, {}) if term.is_ambiguous else term.value
        for term in sums
        for reading in term.readings
    )
    return tuple(value for value in values if math.isfinite(value))


def _main_statement(quantity: Named, valued: list[Statement]) -> tuple[Statement, Term | None]:
    """The statement that gives the value, and the size after its "say", if there is one."""
    chosen = None
    last = valued[-1]
    if len(valued) > 1 and (last.link == "≈" or ADOPTING.intersection(map(str.lower, last.words))):
        chosen, valued = last.terms[-1], valued[:-1]
    # Earlier statements may lead up to the value, as d^3 = … does, but not rival it.
    subject = valued[-1].terms[0].symbol
    names = [s.terms[0] for s in valued[:-1] if len(s.terms) > 1 and s.terms[0].symbols]
    leading = [name for name in names if not subject or name.symbol != subject]
    if len(leading) < len(valued) - 1 or valued[-1].link == "or":
        raise UnreadableBoxError(f"Give one value, such as {_example(quantity)}.")
    return valued[-1], chosen
