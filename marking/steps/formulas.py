"""Recognise a step's formula in any equivalent form, by whether the true values satisfy it."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence

from marking.reading import Term
from solvers.expressions import Expression, Operation, Symbol, evaluate
from solvers.problem import Named, Step
from solvers.units import newton_millimetre_factor
from solvers.variants import Solved

# Wide enough for 3.14, 0.707 and 9550; too narrow for a different formula to pass by luck.
_TOLERANCE = 0.003
_MAX_BINDINGS = 12
_CONVERSIONS = (1.0, 1e3, 1e-3, 1e6, 1e-6)

Meanings = Callable[[str], Sequence[str]]


def _textbook(quantity: Named) -> float:
    unit = quantity.unit
    return unit.factor if unit.label == "rpm" else newton_millimetre_factor(unit.dimension)


# The size of the unit in which a formula takes each quantity: N-mm and rpm, SI, or as set.
_CONVENTIONS: tuple[Callable[[Named], float], ...] = (
    _textbook,
    lambda quantity: 1.0,
    lambda quantity: quantity.unit.factor,
)


def formula_quantities(
    step: Step, left: Term | None, right: Term, meanings: Meanings, solved: Solved
) -> frozenset[str]:
    """The quantities in `left = right` if that is a right formula for the step, else none.

    Without a left side, the right is taken to be offered for the step itself.
    """
    if not isinstance(right.expression, Operation) and (left is None or left.symbol):
        return frozenset()
    names = tuple(dict.fromkeys((*(left.symbols if left else ("",)), *right.symbols)))
    # Most formulas are another step's, and have no binding: nothing more is worked out for them.
    for binding in _bindings(step, names, meanings, solved):
        lefts = left.readings if left else (Symbol(""),)
        truths = {step.settle(solved.values[step.id])} if step.rounding else set()
        truths |= {method.evaluate(solved.values) for method in step.methods}
        if any(_holds(lefts, right.readings, binding, step.id, t, solved) for t in truths):
            return frozenset(binding.values())
    return frozenset()


def _bindings(
    step: Step, names: tuple[str, ...], meanings: Meanings, solved: Solved
) -> Iterator[dict[str, str]]:
    """Ways to take each symbol for a quantity, with one of them the step itself."""
    allowed = {step.id, *step.ancestors, *solved.problem.givens}
    options: dict[str, list[str]] = {}
    for name in names:
        meant = [id_ for id_ in meanings(name) if id_ in allowed]
        if len(meant) > 1:
            meant.sort(key=lambda id_: (id_ != step.id, id_ not in step.inputs))
        options[name] = meant
    # A symbol of the student's own may stand for whatever the formula still lacks.
    spoken_for = {meant[0] for meant in options.values() if meant}
    lacking = [id_ for id_ in (step.id, *step.inputs) if id_ not in spoken_for]
    if sum(not meant for meant in options.values()) > min(3, len(names) - 1):
        return
    choices = itertools.product(*(meant or lacking for meant in options.values()))
    for choice in itertools.islice(choices, _MAX_BINDINGS * 8):
        if step.id in choice and len(set(choice)) == len(choice) > 1:
            yield dict(zip(names, choice, strict=True))


def _holds(
    lefts: Sequence[Expression],
    rights: Sequence[Expression],
    binding: dict[str, str],
    step_id: str,
    truth: float,
    solved: Solved,
) -> bool:
    quantities = solved.problem.quantities
    tried = []
    for convention in _CONVENTIONS:
        values = {
            name: (truth if id_ == step_id else solved.values[id_]) / convention(quantities[id_])
            for name, id_ in binding.items()
        }
        if values in tried:
            continue
        tried.append(values)
        ones, others = ([evaluate(tree, values) for tree in side] for side in (lefts, rights))
        for (left, one), (right, other) in itertools.product(
            zip(lefts, ones, strict=True), zip(rights, others, strict=True)
        ):
            if _balances(one, other) and not _has_idle_symbol(left, right, values):
                return True
    return False


def _has_idle_symbol(left: Expression, right: Expression, values: dict[str, float]) -> bool:
    """A symbol that cancels out, as in 955P/P, only dresses up a number."""
    spoilt = (values | {name: value * 3.7} for name, value in values.items() if value)
    return any(_balances(evaluate(left, each), evaluate(right, each)) for each in spoilt)


def _balances(one: float, other: float) -> bool:
    return any(math.isclose(one, other * factor, rel_tol=_TOLERANCE) for factor in _CONVERSIONS)
