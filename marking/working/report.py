"""Show each line of working as it was read, and say what it was taken for."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from marking.reading import Statement, Term
from marking.result import Line
from marking.working.assignment import Assignment
from marking.working.claims import Claim
from marking.working.doubt import unexplained
from marking.working.script import Script
from solvers.expressions import Expression, Number, Operation, leaves
from solvers.typeset import Plain


class _AsTyped(Plain):
    significant = 9

    def symbol(self, symbol: str) -> str:
        return symbol

    def product(self, left: Expression, right: Expression) -> str:
        is_angle = isinstance(right, Number) and (right.value, right.unit.label) == (1, "°")
        return (is_angle and _in_minutes(left)) or super().product(left, right)


def _in_minutes(angle: Expression) -> str:
    """19°59' again, from the sum that it was read as, or nothing."""
    match angle:
        case Operation("+", (Number(whole), Operation("/", (Number(minutes), Number(60))))):
            return f"{whole:g}°{minutes:g}'"
    return ""


def _shown(term: Term) -> str:
    if any(math.isinf(leaf.value) for leaf in leaves(term.expression) if isinstance(leaf, Number)):
        return "(too large)"
    text = _AsTyped({name: name for name in term.symbols}).write(term.expression)
    has_own_units = any(token.kind == "unit" for token in term.tokens)
    label = term.unit[0][1].label if term.unit and not has_own_units else ""
    if label == "°" and (angle := _in_minutes(term.expression)):
        return angle
    is_sum = isinstance(term.expression, Operation) and term.expression.name in ("+", "-")
    if label and is_sum and (term.tokens[0].kind, term.tokens[-1].kind) == ("open", "close"):
        # The unit of 48¾ mm belongs to the whole sum.
        text = f"({text})"
    return f"{text}{label}" if label in ("", "°", "%") else f"{text} {label}"


def read_lines(lines: Sequence[str], statements: Sequence[Statement]) -> dict[int, Line]:
    """Every line that is not blank, by its number. Prose reads as nothing."""
    pieces: dict[int, str] = defaultdict(str)
    for statement in statements:
        for index, term in enumerate(statement.terms):
            joint = " = " if index else f" {statement.link} " if statement.link else ";  "
            pieces[term.line] += joint + _shown(term)
    damaged = {statement.line for statement in statements if statement.is_damaged}
    return {
        number: Line(
            number,
            text.rstrip(),
            pieces[number].removeprefix(";").strip(),
            note="Part of this cannot be read: check its brackets and signs." * (number in damaged),
        )
        for number, text in enumerate(lines, 1)
        if text.strip()
    }


def marked_lines(
    script: Script, assignment: Assignment, shown_at: Mapping[str, int]
) -> tuple[Line, ...]:
    """`shown_at` gives the line beside which each step's mark stands."""
    steps: dict[int, list[str]] = defaultdict(list)
    for id_ in script.problem.steps:
        if id_ in shown_at:
            steps[shown_at[id_]].append(id_)
    notes: dict[int, str] = {}
    for line, note in _notes(script, assignment):
        notes.setdefault(line, note)
    return tuple(
        Line(
            number,
            line.text,
            line.read_as,
            tuple(steps[number]),
            line.note or ("" if steps[number] else notes.get(number, "")),
        )
        for number, line in read_lines(script.lines, script.statements).items()
    )


def _notes(script: Script, assignment: Assignment) -> Iterator[tuple[int, str]]:
    """The most telling note for a line comes first."""
    names = {id_: step.name for id_, step in script.problem.steps.items()}

    def noted(claim: Claim, note: str) -> Iterator[tuple[int, str]]:
        return ((line, note) for line in claim.lines)

    for claim, later in assignment.replaced.items():
        yield claim.line, f"Replaced by line {later.line}."
    for id_, option in assignment.chosen.items():
        yield from noted(option.claim, f"Working for the {names[id_]}.")
    for id_, repeats in assignment.repeats.items():
        yield from ((claim.line, f"The {names[id_]} again.") for claim in repeats)
    for claim, quantity in script.data.items():
        is_given = quantity.id in script.problem.givens
        yield claim.line, "Data from the question." if is_given else f"Your {quantity.name}."
    for claim in unexplained(script, assignment):
        yield from noted(claim, "Not matched to a step.")
    for claim in script.claims:
        if claim in script.trail.used or claim.is_partial:
            yield from noted(claim, "Used further on.")
        elif claim.value and not (claim.subject or claim.words or claim.numbers or claim.parent):
            yield claim.line, "A number earns nothing until it is clear what it is."
        elif claim.value:
            yield claim.line, "Not matched to a step."
