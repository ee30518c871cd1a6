"""Weigh the evidence that one claim is one step: its value, name, numbers, formula and place."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from marking.steps.carrying import Held
from marking.steps.entry import Stated
from marking.steps.judging import WORKED_TOLERANCE, least_slipped, meets, worked_in_si
from marking.steps.scheme import Scheme
from marking.working.claims import Claim
from marking.working.expected import Expected
from marking.working.script import Script
from marking.working.tracing import prints_of
from solvers.problem import Step

# The kinds of match, each worth more than all the evidence that the next can add up.
PINNED, RIGHT, METHOD, SUSPECT, UNLIKELY = 60.0, 30.0, 15.0, 0.0, -15.0
# Takes a match that is probably luck below any right substitution.
_CHANCE = RIGHT - METHOD + 2
# Below this label score only the first letter of the symbol agrees.
_SAME_LETTER = 0.3
_SAME_SYMBOL = 0.85


@dataclass(slots=True, eq=False)
class Option:
    step: Step
    claim: Claim
    score: float
    # The SI values that later steps may have carried from it.
    values: tuple[float, ...] = ()
    met: Held | None = None
    is_right: bool = False
    # The value is right, but neither a name nor any working ties it to this step.
    is_bare: bool = False

    @property
    def tag(self) -> str:
        """Stands among a value's slips, to show which claim it was carried from."""
        return f"{self.step.id}#{self.claim.index}"


def step_of(tag: str) -> str:
    return tag.partition("#")[0]


def is_telling(number: float) -> bool:
    """Whether a number has too many figures to agree by chance."""
    return len(f"{abs(number):.3e}".partition("e")[0].replace(".", "").strip("0")) > 2


class Weighing:
    """Weighs claims for one step."""

    def __init__(
        self,
        script: Script,
        scheme: Scheme,
        step: Step,
        expected: list[Held],
        inputs: Mapping[str, Sequence[float]],
        sources: Sequence[Option],
        settled: Mapping[str, Option],
    ) -> None:
        self.script, self.scheme, self.step, self.settled = script, scheme, step, settled
        self.expected = Expected(expected)
        # A value further from an expected one than this share of it cannot meet it.
        self.reach = 3 if step.rounding else max(0.06, scheme.relative)
        quantities = script.problem.quantities
        self.inputs = [prints_of(quantities[id_], values) for id_, values in inputs.items()]
        self.sources = [option for option in sources if option.score > SUSPECT]
        self.guide = abs(script.solved.values[step.id]) or 1.0

    def option(self, claim: Claim) -> Option | None:
        script, step = self.script, self.step
        fits = claim.value is None or bool(script.scales(claim.value, step))
        if not fits and script.score(claim, step.id) < _SAME_SYMBOL:
            return None
        met = None if claim.is_hedged else self._met(claim, claim.value)
        if claim.is_trial and not met:
            return None
        if step.rounding:
            return self._as_size(claim, met)
        if claim.child and claim.numbers and not met:
            met = self._met(claim, claim.child.value)
        if met and (option := self._as_right(claim, met)):
            return option
        if claim.parent:
            return None
        return self._as_method(claim) or (self._as_wrong(claim) if fits else None)

    def values(self, claim: Claim) -> tuple[float, ...]:
        """The size that the claim was rounded to, if any, and its value, in the likeliest units."""
        found = []
        for stated in (claim.child.value if claim.child else None, claim.value):
            if stated and stated.number:
                values = [stated.number * size for size in self.script.scales(stated, self.step)]
                if len(values) > 1:
                    values.sort(key=lambda value: abs(math.log(abs(value) / self.guide + 1e-300)))
                found += values[:1]
        return tuple(found)

    def _met(self, claim: Claim, stated: Stated | None) -> Held | None:
        if stated is None:
            return None
        for size in self.script.scales(stated, self.step):
            if met := self._met_in(claim, stated, size):
                return met
        return None

    def _met_in(self, claim: Claim, stated: Stated, size: float) -> Held | None:
        close = self.expected.near(claim, (stated.number * size,), self.reach)
        return meets(self.step, stated, size, close, self.scheme) if close else None

    def _worked_out(self, claim: Claim, worked: tuple[float, ...]) -> Held | None:
        if not worked:
            return None
        values = worked_in_si(self.step, worked, claim.value)
        return least_slipped(self.expected.near(claim, values, WORKED_TOLERANCE))

    def _overlap(self, claim: Claim) -> float:
        """The share of the step's inputs whose values the claim substitutes."""
        used = self.script.trail.prints[claim]
        if not used or not self.inputs:
            return 0.0
        return (len(self.inputs) - sum(map(used.isdisjoint, self.inputs))) / len(self.inputs)

    def _evidence(self, claim: Claim, working: Claim) -> float:
        label = 2 * self.script.score(claim, self.step.id) - self.script.best[claim]
        # Of two that are alike, the later stands.
        return label + 1.5 * self._overlap(working) - 2 * claim.is_trial + claim.line * 1e-4

    def _strain(self, claim: Claim, met: Held) -> float:
        """How unlikely it is that the claim was really worked from the wrong values behind it."""
        script, strain = self.script, 0.4 * len(met.slips)
        for tag in met.slips:
            index = tag.partition("#")[2]
            if index and claim.numbers:
                is_linked = script.claims[int(index)] in script.trail.behind(claim)
            else:
                is_linked = script.names_it(claim, self.step.id) or bool(claim.parent)
            if step_of(tag) in self.settled:
                strain += 2.5 if is_linked else _CHANCE
            elif index and not is_linked and not script.names_it(claim, self.step.id):
                strain += 3
        return min(strain, _CHANCE + 5)

    def _as_right(self, claim: Claim, met: Held) -> Option | None:
        script, step, stated = self.script, self.step, claim.value
        assert stated
        is_worked = bool(claim.numbers) and bool(self._overlap(claim) or is_telling(stated.number))
        is_misnamed = script.names_another(claim, step.id)
        is_tied = is_worked or script.names_it(claim, step.id)
        is_tied = is_tied or bool(claim.formulas and script.formula_for(claim, step))
        # A value that goes into later lines is a working value, whatever the student calls it.
        if not is_tied and claim in script.trail.used and (claim.subject or stated.unit):
            is_akin = script.score(claim, step.id) >= _SAME_LETTER
            is_tied = is_telling(stated.number) or is_akin or not is_misnamed
        if not is_tied and (is_misnamed or claim.parent or claim.numbers):
            return None
        values = self.values(claim)
        gap = abs(values[-1] / met.value - 1) if values and met.value else 0
        score = RIGHT + self._evidence(claim, claim) + 1.5 * is_worked
        score -= self._strain(claim, met) + min(100 * gap, 2.5)
        # Another name and other numbers: the value may well agree by chance.
        if is_misnamed and claim.numbers and not self._overlap(claim):
            score -= _CHANCE
        score -= 3 * bool(claim.parent) + 2 * (claim.is_adoption and not claim.numbers)
        return Option(step, claim, score, values, met, is_right=True, is_bare=not is_tied)

    def _as_method(self, claim: Claim) -> Option | None:
        """A right substitution or formula, a right value wrongly converted, or a wrong unit."""
        script, step, stated = self.script, self.step, claim.value
        is_named = script.names_it(claim, step.id)
        if claim.is_partial and stated and stated.digits:
            return None
        met = None
        if is_named or self._overlap(claim):
            met = self._worked_out(claim, claim.worked)
            for earlier in claim.earlier:
                met = met or self._met(claim, earlier)
            if not met and is_named and stated and stated.unit and not claim.is_hedged:
                met = self._met_in(claim, stated, step.unit.factor)
        if met:
            score = METHOD - self._strain(claim, met)
        elif claim.formulas and script.score(claim, step.id) >= _SAME_LETTER:
            score = METHOD - 3
            if not script.formula_for(claim, step):
                return None
        else:
            return None
        score += self._evidence(claim, claim) - 3 * (stated is None)
        return Option(step, claim, score, self.values(claim), met)

    def _as_wrong(self, claim: Claim) -> Option | None:
        script, step = self.script, self.step
        if claim.value is None:
            return None
        is_named = script.names_it(claim, step.id)
        if not (is_named or claim.numbers or claim in script.trail.used):
            return None
        values = () if claim.is_hedged else self.values(claim)
        is_alike = len(self.inputs) > 1 and self._overlap(claim) > 0.6
        if not claim.is_partial and (
            is_named or (is_alike and not script.names_another(claim, step.id))
        ):
            return Option(step, claim, SUSPECT + self._evidence(claim, claim), values)
        is_plausible = bool(values) and (
            claim.value.unit or 0.1 < abs(values[-1]) / self.guide < 10
        )
        if is_plausible and claim in script.trail.used:
            return Option(step, claim, UNLIKELY + self._evidence(claim, claim), values)
        return None

    def _as_size(self, claim: Claim, met: Held | None) -> Option | None:
        """A size can lie anywhere in a wide range, so its value alone does not show what it is."""
        script, step = self.script, self.step
        if claim.value is None or claim.is_partial or claim.child:
            return None
        computed = claim.parent or claim
        is_worked = bool(self._worked_out(computed, computed.worked))
        is_child = claim.parent is not None and bool(
            any(option.claim is computed for option in self.sources)
            or script.names_it(computed, step.id)
            or (computed.value and self._worked_out(computed, (computed.value.number,)))
        )
        is_named = script.names_it(claim, step.id) and (is_child or not claim.parent)
        follows = not claim.numbers and any(
            0 < claim.index - option.claim.index <= 2 and (claim.is_adoption or not option.is_bare)
            for option in self.sources
        )
        is_tied = is_worked or is_child or is_named
        if not (is_tied or follows or met):
            return None
        score = self._evidence(claim, computed) - 1 + 1.2 * is_worked + 1.5 * is_child
        score += 0.7 * follows + 0.5 * claim.is_adoption
        score += script.score(computed, step.id) if claim.parent else 0
        # A size is chosen after the values that decide it.
        deciding = (self.settled[id_].claim for id_ in step.inputs if id_ in self.settled)
        score -= 2 * any(other.index > claim.index for other in deciding)
        values = self.values(claim)
        if met and values:
            if not is_tied and (
                script.names_another(claim, step.id) or claim.numbers or claim.parent
            ):
                return None
            is_standard = math.isclose(step.settle(values[-1]), values[-1], rel_tol=1e-6)
            score += RIGHT + is_standard - self._strain(claim, met)
            return Option(step, claim, score, values, met, True, is_bare=not (is_tied or follows))
        if is_tied:
            return Option(step, claim, score + (METHOD if is_worked else SUSPECT), values)
        return Option(step, claim, score + UNLIKELY, values) if claim in script.trail.used else None
