"""Judge one entry against the values that its step could rightly have."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from marking.steps.carrying import CLEAN, Held, Holdings, outcomes
from marking.steps.entry import Entry, Stated
from marking.steps.scheme import OVERSIZE, WEAK_SIDE, Reason, Scheme
from solvers import dimensions
from solvers.problem import Named, Step
from solvers.quantities import show
from solvers.units import customary_factors, meanings

# Wide enough for a substitution with 3.14, or with values rounded to three figures.
WORKED_TOLERANCE = 0.006


class Judgement(NamedTuple):
    reason: Reason
    message: str = ""
    # The expectation that the entry met, by its value or by its method.
    met: Held | None = None
    # In SI, what the student took the quantity to be, likeliest first.
    values: tuple[float, ...] = ()


def scales(stated: Stated, quantity: Named) -> tuple[float, ...]:
    """The sizes that the value's unit may have. None, if it measures something else."""
    if not stated.unit:
        return customary_factors(quantity.unit)
    return tuple(unit.to_si(1, quantity.unit) for unit in meanings(stated.unit, quantity.unit))


def size_fault(step: Step, size: float, computed: float) -> Reason | None:
    """What is wrong with adopting this size for the computed one, if anything."""
    rounding = step.rounding
    direction = rounding.direction if rounding else "up"
    is_count = step.whole or (
        rounding and step.unit.dimension == dimensions.NONE and rounding.multiple % 1 == 0
    )
    if not 0 < size < math.inf or (is_count and abs(size - round(size)) > 1e-6):
        return "wrong"
    if rounding and direction == "nearest":
        to_standard = abs(step.settle(computed) - computed)
        reach = max(rounding.multiple * 0.999, WEAK_SIDE * computed, to_standard)
        return None if abs(size - computed) <= reach * (1 + 1e-9) else "wrong"
    side = 1 if direction == "up" else -1
    spare = side * (size - computed)
    if spare < -WEAK_SIDE * abs(computed) * (1 + 1e-9):
        return "unsafe_size"
    allowed = max(OVERSIZE * abs(computed), abs(step.settle(computed) - computed))
    return "oversize" if spare > allowed * (1 + 1e-9) else None


def meets(
    step: Step, stated: Stated, scale: float, expected: Iterable[Held], scheme: Scheme
) -> Held | None:
    """The expectation that the value meets, with the fewest slips and then the nearest."""
    number, value = stated.number, stated.number * scale
    if step.rounding:
        met = [held for held in expected if not size_fault(step, value, held.value)]
        # A size is judged against the student's own value, where they give one.
        if not any(held.own for held in met):
            return None
    elif step.whole:
        met = [held for held in expected if math.isclose(value, held.value, rel_tol=1e-6)]
    else:
        met = [h for h in expected if scheme.agrees(number, stated.digits, scale, h.value)]
    return min(met, key=lambda held: (len(held.slips), abs(held.value - value)), default=None)


def worked_in_si(step: Step, worked: tuple[float, ...], stated: Stated | None) -> set[float]:
    """What a substitution comes to, in each unit that the student may have worked in."""
    factors = customary_factors(step.unit)
    if stated and stated.unit:
        factors += scales(stated, step)
    return {number * factor for number in worked for factor in factors}


def least_slipped(met: Iterable[Held]) -> Held | None:
    return min(met, key=lambda held: len(held.slips), default=None)


def worked_out(
    step: Step, worked: tuple[float, ...], stated: Stated | None, expected: list[Held]
) -> Held | None:
    """The expectation that the student's substitution really comes to."""
    values = worked_in_si(step, worked, stated)
    return least_slipped(
        held
        for held in expected
        for value in values
        if abs(value - held.value) <= WORKED_TOLERANCE * abs(held.value)
    )


def judge(
    step: Step, entry: Entry, expected: list[Held], holdings: Holdings, scheme: Scheme
) -> Judgement:
    stated = entry.value
    if stated is None:
        met = worked_out(step, entry.worked, entry.value, expected)
        if met or entry.has_right_formula(step):
            return Judgement("method", "The method is right, but there is no result.", met)
        return Judgement("wrong", "There is no result.")
    if step.rounding and (shown := worked_out(step, entry.worked, stated, expected)):
        # A size's own substitution says what it was chosen for, whatever an earlier line said.
        expected = [shown._replace(own=True), *expected]
    sizes = scales(stated, step)
    for scale in sizes:
        if met := meets(step, stated, scale, expected, scheme):
            return _right_value(step, entry, stated, scale, met)
    for scale in scales(entry.chosen, step) if entry.chosen and entry.worked else ():
        assert entry.chosen
        if met := meets(step, entry.chosen, scale, expected, scheme):
            return _right_value(step, entry, entry.chosen, scale, met)
    values = _likeliest(step, stated, sizes, expected)
    if stated.unit and (met := meets(step, stated, step.unit.factor, expected, scheme)):
        typed = stated.unit[0][1].label
        fault = (
            f"its unit is {step.unit.label}, not {typed}" if step.unit.label else "it has no unit"
        )
        message = f"The number is right, but {fault}."
        return Judgement("unit_wrong", message, met, (*values, stated.number * step.unit.factor))
    mistake = named_mistake(step, stated, sizes, holdings, scheme)
    if slip := _slip_after_right_work(step, entry, expected, scheme, mistaken=bool(mistake)):
        message = f"{slip.message} {mistake}".strip()
        return slip._replace(message=message, values=values + slip.values)
    if mistake:
        return Judgement("mistake", mistake, None, values)
    return (
        _missed_size(step, values, expected)
        if step.rounding
        else Judgement("wrong", "", None, values)
    )


def _right_value(step: Step, entry: Entry, stated: Stated, scale: float, met: Held) -> Judgement:
    values = (stated.number * scale,)
    is_pure = step.unit.dimension == dimensions.NONE and (scale == 1 or not step.unit.turning)
    if not stated.unit and entry.needs_unit and not is_pure and stated.number:
        message = f"The number is right, but it needs its unit: {show(values[0], step.unit)}."
        return Judgement("unit_missing", message, met, values)
    return Judgement("carried" if met.slips else "correct", "", met, values)


def _likeliest(
    step: Step, stated: Stated, sizes: tuple[float, ...], expected: list[Held]
) -> tuple[float, ...]:
    values = [stated.number * scale for scale in sizes or (step.unit.factor,)]
    guide = abs(expected[0].value) if expected else 0
    if guide and all(0 < abs(value) < math.inf for value in values):
        values.sort(key=lambda value: abs(math.log(abs(value)) - math.log(guide)))
    return tuple(values[:3])


def named_mistake(
    step: Step, stated: Stated, sizes: tuple[float, ...], holdings: Holdings, scheme: Scheme
) -> str:
    for mistake in step.mistakes:
        for held in outcomes(step, mistake.method, holdings):
            for value in {held.value, step.settle(held.value)}:
                if any(scheme.agrees(stated.number, "", scale, value) for scale in sizes):
                    return mistake.message
    return ""


def _slip_after_right_work(
    step: Step, entry: Entry, expected: list[Held], scheme: Scheme, *, mistaken: bool
) -> Judgement | None:
    for earlier in entry.earlier:
        for scale in scales(earlier, step):
            if not step.rounding and (met := meets(step, earlier, scale, expected, scheme)):
                value = earlier.number * scale
                message = f"{show(value, step.unit)} is right, but what follows it is not equal."
                return Judgement("method", message, met, (value,))
    if met := worked_out(step, entry.worked, entry.value, expected):
        if step.rounding and entry.value and _is_own_choice(step, entry, met):
            return None
        message = f"The substitution is right, but it comes to {show(met.value, step.unit)}."
        return Judgement("method", message, met)
    if not step.rounding and entry.has_right_formula(step):
        tail = "" if mistaken else " Check what you put into it, and the arithmetic."
        return Judgement("method", f"The formula is right, but the result is not.{tail}")
    return None


def _is_own_choice(step: Step, entry: Entry, met: Held) -> bool:
    """Whether the sum was done rightly, so that the fault lies in the size then chosen."""
    return any(
        math.isclose(earlier.number * scale, met.value, rel_tol=0.01)
        for earlier in entry.earlier
        for scale in scales(earlier, step)
    )


def _missed_size(step: Step, values: tuple[float, ...], expected: list[Held]) -> Judgement:
    own = next((held for held in expected if held.own), None)
    fault = size_fault(step, values[0], own.value) if own else None
    if own is None or fault is None:
        return Judgement("wrong", "", None, values)
    needed = show(own.value, step.unit)
    messages = {
        "unsafe_size": f"This is on the weak side of the {needed} that is needed.",
        "oversize": f"This is far beyond the {needed} that is needed.",
    }
    return Judgement(fault, messages.get(fault, ""), None, values)


def judge_verdict(entry: Entry, expected: list[Held], supported: bool) -> Judgement:
    if not supported:
        return Judgement("wrong", "A conclusion earns marks only with the value that it rests on.")
    agreeing = [held for held in expected if bool(held.value) == entry.holds]
    if not any(held.own for held in agreeing):
        return Judgement("wrong", "This does not follow from the values.")
    met = min(agreeing, key=lambda held: len(held.slips))
    return Judgement("carried" if met.slips else "correct", "", met, (met.value,))


def own_values(step: Step, entry: Entry, judgement: Judgement) -> Iterator[Held]:
    """What later steps may carry from this entry."""
    is_right = judgement.reason in ("correct", "carried", "unit_missing")
    slips = judgement.met.slips if judgement.met else CLEAN
    slips = slips if is_right else slips | {step.id}
    if entry.chosen and judgement.values:
        for scale in scales(entry.chosen, step):
            size, computed = entry.chosen.number * scale, judgement.values[0]
            is_nearest = abs(size - computed) <= 0.5 * step.unit.factor
            if is_nearest or not size_fault(step, size, computed):
                yield Held(size, slips, True)
    yield from (Held(value, slips, True) for value in judgement.values)
    if judgement.met and not step.rounding:
        yield Held(judgement.met.value, judgement.met.slips, is_right)
