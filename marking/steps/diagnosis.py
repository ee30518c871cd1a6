"""Name the common slips behind a wrong value, on any problem and with no authoring."""

import math
from collections.abc import Iterator

from marking.steps.carrying import Holdings
from solvers import dimensions
from solvers.problem import Named, Problem, Step
from solvers.units import newton_millimetre_factor

_TOLERANCE = 0.006
_ROOTS = {1: "", 2: "square root", 3: "cube root", 4: "fourth root"}
_FACTORS = (
    (60, "Out by a factor of 60: check minutes against seconds."),
    (math.tau, "Out by a factor of 2π: each revolution is 2π radians."),
    (math.tau / 60, "Out by a factor of 2π/60: check rpm against rad/s."),
    (180 / math.pi, "Out by a factor of 180/π: check degrees against radians."),
)


def diagnose(step: Step, value: float, holdings: Holdings, problem: Problem) -> str:
    """A sentence on how the value may have come about, or nothing."""
    if step.outcomes or not value:
        return ""
    for guess, message in _guesses(step, value, holdings, problem):
        if math.isclose(value, guess, rel_tol=_TOLERANCE):
            return message
    return ""


def _guesses(
    step: Step, typed: float, holdings: Holdings, problem: Problem
) -> Iterator[tuple[float, str]]:
    method = step.methods[0]
    inputs = {name: holdings[name][0].value for name in method.inputs}
    right = method.evaluate(inputs)
    if not right or math.isnan(right):
        return
    yield -right, "The size is right, but the sign is not."
    for power in (3, 1, 2, 6, 9):
        message = f"Out by a factor of {10**power:,}: check the units and the decimal point."
        yield from ((right * 10.0**signed, message) for signed in (power, -power))
    for factor, message in _FACTORS:
        yield from ((right * factor, message), (right / factor, message))
    for name, value in inputs.items():
        # A term that was left out looks just like one that went in far too small.
        if math.isclose(typed, method.evaluate(inputs | {name: 0.0}), rel_tol=_TOLERANCE):
            continue
        for factor, message in _misreadings(problem.quantities[name]):
            yield method.evaluate(inputs | {name: value * factor}), message
    if step.unit.dimension == dimensions.LENGTH:
        for factor in (2, 0.5):
            yield right * factor, "Out by a factor of 2: check radius against diameter."
    yield from _wrong_roots(step, right)


def _misreadings(quantity: Named) -> Iterator[tuple[float, str]]:
    unit, name = quantity.unit, quantity.name
    if unit.turning == "angle" and unit.dimension == dimensions.NONE:
        yield 180 / math.pi, f"This takes the {name} in degrees where radians are needed."
        yield math.pi / 180, f"Check the {name}: degrees and radians seem to be mixed."
    elif unit.dimension == dimensions.FREQUENCY:
        yield 60, f"This takes the {name} per minute where it is needed per second."
    elif unit.dimension != dimensions.NONE:
        for factor in (1e3, 1e-3):
            yield factor, f"The {name} went in out by 1000: check its unit."
    if "diameter" in name:
        yield 0.5, f"This puts a radius in place of the {name}."
    if "radius" in name:
        yield 2, f"This puts a diameter in place of the {name}."


def _wrong_roots(step: Step, right: float) -> Iterator[tuple[float, str]]:
    if step.unit.dimension != dimensions.LENGTH or right < 0:
        return
    for size in (newton_millimetre_factor(step.unit.dimension), 1.0):
        for needed in (3, 2, 4):
            for taken, root in _ROOTS.items():
                if taken != needed:
                    did = f"took a {root}" if root else "stopped"
                    message = f"It looks as if you {did} where a {_ROOTS[needed]} is needed."
                    yield _power(right / size, needed / taken) * size, message


def _power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except OverflowError:
        return math.nan
