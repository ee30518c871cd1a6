"""Go through the steps in order, and list the claims that could be each."""

from collections.abc import Iterator

from marking.steps.carrying import CLEAN, Held, distinct, expectations, possible, unstated
from marking.steps.entry import Stated
from marking.steps.judging import named_mistake, size_fault
from marking.steps.scheme import Scheme
from marking.working.claims import Claim
from marking.working.evidence import (
    METHOD,
    PINNED,
    RIGHT,
    SUSPECT,
    UNLIKELY,
    Option,
    Weighing,
    step_of,
)
from marking.working.script import Pins, Script
from solvers.problem import Assumption, Given, Step
from solvers.units import customary_factors

_MAX_CARRIED = 5
_MAX_GLIMPSED = 3
# The small constants of formulas are no sign of a value that was left unwritten.
_LARGEST_CONSTANT = 64
# A step's own named mistake outweighs a label that fits another step better by up to this much.
_MISTAKE_LEAD = 0.15


class Search:
    """Holds every value that the student may have meant, so that any of them can be carried."""

    def __init__(self, script: Script, scheme: Scheme, pins: Pins) -> None:
        self.script, self.scheme, self.pins = script, scheme, pins
        self.options: dict[str, list[Option]] = {}
        self.holdings: dict[str, tuple[Held, ...]] = {}
        # Values that appear only inside later substitutions.
        self.glimpsed: dict[str, tuple[Held, ...]] = {}
        # Each step's right and well-founded match, where it has one.
        self.settled: dict[str, Option] = {}
        # Wrong values that are a step's named mistake, each with how well it names that step.
        self._mistaken: dict[Claim, float] = {}
        self.candidates = [
            claim
            for claim in script.claims
            if pins.get(claim.line, claim not in script.data or len(claim.numbers) > 2)
        ]
        self.stated_data = {quantity.id: claim for claim, quantity in script.data.items()}
        for given in script.problem.givens.values():
            self._hold_given(given)
        for assumed in script.problem.assumptions.values():
            self._hold_assumption(assumed)
        for step in script.problem.steps.values():
            self._search(step)

    def _hold_given(self, given: Given) -> None:
        script = self.script
        self.holdings[given.id] = (Held(script.solved.values[given.id]),)
        for claim in () if given.id in self.stated_data else self.candidates:
            if claim.value is None or claim.numbers or claim.parent or claim.value.number <= 0:
                continue
            is_named = script.score(claim, given.id) >= max(script.best[claim], 0.9)
            if is_named and (sizes := script.scales(claim.value, given)):
                # A given that was copied wrongly is a slip, and is carried like any other.
                self.stated_data[given.id] = claim
                miscopied = Held(claim.value.number * sizes[0], frozenset({given.id}))
                self.holdings[given.id] = (miscopied, *self.holdings[given.id])
                return

    def _hold_assumption(self, assumed: Assumption) -> None:
        stated = []
        claim = self.stated_data.get(assumed.id)
        if claim and claim.value:
            sizes = self.script.scales(claim.value, assumed)
            values = [claim.value.number * size for size in sizes]
            accepted = [Held(value) for value in values if assumed.accepts(value)]
            stated = accepted[:1] or [Held(values[0], frozenset({assumed.id}))]
        self.glimpsed[assumed.id] = () if stated else _first_few(self._assumed_in_passing(assumed))
        model = Held(self.script.solved.values[assumed.id])
        self.holdings[assumed.id] = distinct((*stated, *self.glimpsed[assumed.id], model))

    def _assumed_in_passing(self, assumed: Assumption) -> Iterator[Held]:
        """A value in the accepted range counts as stated wherever the student writes it."""
        script = self.script
        numbers = [*script.trail.strays, *(n for claim in script.claims for n in claim.numbers)]
        plain = (claim.value for claim in self.candidates if claim.value and not claim.numbers)
        for stated in (*plain, *(Stated(number, "", ()) for number in dict.fromkeys(numbers))):
            for size in script.scales(stated, assumed):
                if assumed.accepts(stated.number * size):
                    yield Held(stated.number * size)

    def _search(self, step: Step) -> None:
        expected = list(distinct(expectations(step, self.holdings), 40))
        options = [] if step.outcomes else list(self._options(step, expected))
        options.sort(key=lambda option: -option.score)
        self.options[step.id] = options
        right = [option for option in options if option.is_right]
        for option in right:
            self.script.learn(option.claim, step.id)
        if options and not right:
            self._note_slip(options[0])
        if right and not right[0].is_bare and right[0].score > (RIGHT + METHOD) / 2:
            self.settled[step.id] = right[0]
        if not right and expected and not step.outcomes:
            self.glimpsed[step.id] = _first_few(self._used_later(step, expected[0]))
        own = _first_few(self._carried(step, options), _MAX_CARRIED)
        others = unstated(step, expected, self.script.solved.values[step.id], stated=False)
        self.holdings[step.id] = distinct((*own, *self.glimpsed.get(step.id, ()), *others), 7)

    def _note_slip(self, best: Option) -> None:
        """Keep what a wrong value shows: what its symbol means, or whose mistake it is."""
        script, step, claim = self.script, best.step, best.claim
        if claim.value is None or best.score <= SUSPECT:
            return
        if best.score > METHOD / 2:
            script.learn(claim, step.id)
        elif step.mistakes and script.names_it(claim, step.id):
            sizes = script.scales(claim.value, step)
            if named_mistake(step, claim.value, sizes, self.holdings, self.scheme):
                self._mistaken[claim] = script.score(claim, step.id)

    def _is_earlier_mistake(self, option: Option) -> bool:
        naming = self._mistaken.get(option.claim)
        if naming is None or option.score > METHOD / 2:
            return False
        return self.script.score(option.claim, option.step.id) <= naming + _MISTAKE_LEAD

    def _carried(self, step: Step, options: list[Option]) -> Iterator[Held]:
        placed = {o.claim for o in self.settled.values()} | set(self.script.data)
        least = UNLIKELY / 2 if options and options[0].score > METHOD / 2 else 2 * UNLIKELY
        for rank, option in enumerate(options):
            slips = option.met.slips if option.met else CLEAN
            if not option.is_right:
                if option.claim in placed or option.score < least:
                    continue
                # One more slip makes a later step prefer the likeliest claim where both would do.
                slips |= {option.tag, *(["runner-up"] if rank else [])}
            yield from (Held(value, slips) for value in option.values if possible(step, value))

    def _used_later(self, step: Step, guide: Held) -> Iterator[Held]:
        """A value that was never written down, but goes into a later line."""
        for number in self.script.trail.strays:
            for value in (number * size for size in customary_factors(step.unit)):
                if step.rounding and not size_fault(step, value, guide.value):
                    yield Held(value, guide.slips)
                elif number > _LARGEST_CONSTANT and guide.value and 0.4 < value / guide.value < 2.5:
                    yield Held(value, frozenset({step.id}))

    def _options(self, step: Step, expected: list[Held]) -> Iterator[Option]:
        sources = [option for id_ in step.inputs for option in self.options.get(id_, ())[:3]]
        inputs = {id_: self._likely_values(id_) for id_ in step.methods[0].inputs}
        weighing = Weighing(self.script, self.scheme, step, expected, inputs, sources, self.settled)
        for claim in self.candidates:
            pinned = self.pins.get(claim.line)
            if pinned == step.id:
                option = weighing.option(claim)
                option = option or Option(step, claim, UNLIKELY, weighing.values(claim))
                option.score, option.is_bare = option.score + PINNED, False
                yield option
            elif not pinned or self._shares_line(claim):
                option = weighing.option(claim)
                if option and not self._is_earlier_mistake(option):
                    yield option

    def _likely_values(self, id_: str) -> list[float]:
        unlikely = {o.tag for o in self.options.get(id_, ()) if o.score < UNLIKELY / 2}
        return [
            held.value
            for held in self.holdings[id_]
            if unlikely.isdisjoint(held.slips)
            and not any(step_of(tag) in self.settled for tag in held.slips)
        ]

    def _shares_line(self, claim: Claim) -> bool:
        neighbours = self.script.claims[max(claim.index - 1, 0) : claim.index + 2]
        return any(other is not claim and other.line == claim.line for other in neighbours)


def _first_few(values: Iterator[Held], most: int = _MAX_GLIMPSED) -> tuple[Held, ...]:
    kept: tuple[Held, ...] = ()
    for held in values:
        kept = distinct((*kept, held))
        if len(kept) == most:
            break
    return kept
