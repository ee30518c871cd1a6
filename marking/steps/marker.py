"""Walk a problem's graph, judging each entry and carrying the student's values forward."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

from marking.result import Part
from marking.steps.carrying import CLEAN, Held, Holdings, distinct, expectations, possible, unstated
from marking.steps.diagnosis import diagnose
from marking.steps.entry import Entry
from marking.steps.judging import Judgement, judge, judge_verdict, own_values, scales
from marking.steps.scheme import Reason, Scheme
from solvers.problem import Assumption, Given, Step
from solvers.quantities import show
from solvers.variants import Solved

_SENTENCES: Mapping[Reason, str] = {
    "correct": "Correct.",
    "implied": "Not written out, but a later line contains it.",
    "wrong": "This is not the right value.",
    "blank": "Not answered.",
}
_RIGHT = ("correct", "carried", "implied", "unit_missing")


def held_datum(
    quantity: Given | Assumption, entry: Entry | None, model: float
) -> tuple[tuple[Held, ...], str]:
    """The values held for a given or an assumption, and what is wrong with the student's."""
    if entry is None or entry.value is None:
        return (Held(model),), ""
    number = entry.value.number
    values = [number * scale for scale in scales(entry.value, quantity) or (quantity.unit.factor,)]
    for value in values:
        if math.isclose(value, model, rel_tol=0.005) or (
            isinstance(quantity, Assumption) and quantity.accepts(value)
        ):
            return distinct((Held(value, CLEAN, True), Held(model))), ""
    if not (math.isfinite(values[0]) and values[0] * model > 0):
        return (Held(model),), ""
    fault = f"The question gives {show(model, quantity.unit)}."
    if isinstance(quantity, Assumption):
        fault = f"The accepted value is {_accepted(quantity)}."
    return (Held(values[0], frozenset({quantity.id}), True), Held(model)), fault


def _accepted(assumption: Assumption) -> str:
    ends = (dict.fromkeys(show(end, assumption.unit) for end in pair) for pair in assumption.ranges)
    return " or ".join(" to ".join(pair) for pair in ends)


class Marker:
    """Marks one answer."""

    def __init__(
        self, solved: Solved, scheme: Scheme, entries: Mapping[str, Entry], glimpsed: Holdings
    ) -> None:
        # Values that free working shows only inside later substitutions.
        self.glimpsed = glimpsed
        self.solved, self.scheme, self.entries = solved, scheme, entries
        self.problem = solved.problem
        self.holdings: dict[str, tuple[Held, ...]] = {}
        # Slips in quantities without marks, until a marked step pays for them.
        self.owed: dict[str, Judgement] = {}
        self.unit_charged = False

    def parts(self) -> tuple[Part, ...]:
        data: dict[str, Given | Assumption] = {**self.problem.givens, **self.problem.assumptions}
        for id_, quantity in data.items():
            held, fault = held_datum(quantity, self.entries.get(id_), self.solved.values[id_])
            self.holdings[id_] = self._with_glimpses(id_, held)
            if fault:
                self.owed[id_] = Judgement("wrong", fault)
        return tuple(self._part(step, self._judge(step)) for step in self.problem.steps.values())

    def _judge(self, step: Step) -> Judgement:
        entry, expected = self.entries.get(step.id), expectations(step, self.holdings)
        own: list[Held] = []
        if entry is None:
            judgement = Judgement("blank")
        elif step.outcomes:
            earlier = [name for name in step.inputs if name in self.problem.steps]
            supported = not earlier or any(self.holdings[name][0].own for name in earlier)
            judgement = judge_verdict(entry, expected, supported)
        elif entry.is_implied:
            judgement = Judgement("implied")
        else:
            if entry.chosen and self._is_adopted_later(step):
                entry = replace(entry, chosen=None)
            judgement = judge(step, entry, expected, self.holdings, self.scheme)
            own = [
                h
                for h in own_values(step, entry, judgement)
                if possible(step, h.value) or not h.slips
            ]
            judgement = self._explained(step, judgement)
        others = unstated(step, expected, self.solved.values[step.id], stated=bool(own))
        self.holdings[step.id] = self._with_glimpses(step.id, distinct((*own, *others)))
        return judgement

    def _is_adopted_later(self, step: Step) -> bool:
        """A size that has its own step is judged there, and must not vouch for itself."""
        later = self.problem.steps.values()
        return any(other.rounding and other.selects and step.id in other.inputs for other in later)

    def _with_glimpses(self, id_: str, held: tuple[Held, ...]) -> tuple[Held, ...]:
        glimpsed = self.glimpsed.get(id_)
        if not glimpsed or (held[0].own and id_ in self.problem.steps):
            return held
        return distinct((*held[:-1], *glimpsed, held[-1]))

    def _explained(self, step: Step, judgement: Judgement) -> Judgement:
        if judgement.reason in ("wrong", "method") and judgement.values:
            found = diagnose(step, judgement.values[0], self.holdings, self.problem)
            return judgement._replace(message=f"{judgement.message} {found}".strip())
        return judgement

    def _part(self, step: Step, judgement: Judgement) -> Part:
        reason, message = judgement.reason, judgement.message
        slips = judgement.met.slips if judgement.met else CLEAN
        share = self.scheme.shares[reason]
        if reason == "carried":
            message = f"Right on your own {self._listed(slips)}."
        if not step.marks:
            if reason not in (*_RIGHT, "blank"):
                self.owed[step.id] = judgement
        elif reason in _RIGHT and (debts := list(self._settle_debts(slips))):
            reason, share, message = min(debts, key=lambda debt: debt[1])
        elif reason == "unit_missing":
            if self.unit_charged:
                share = self.scheme.shares["correct"]
                message += " Missing units cost marks only once."
            self.unit_charged = True
        elif reason not in (*_RIGHT, "blank"):
            # This step has lost its marks anyway, so the slips behind it are paid for.
            list(self._settle_debts(step.ancestors))
        entry = self.entries.get(step.id)
        message = message or _SENTENCES.get(reason, "")
        typed = entry.typed if entry else ""
        return Part(
            step.id, "step", step.name, step.marks * share, step.marks, reason, message, typed
        )

    def _settle_debts(self, ids: frozenset[str]) -> Iterator[tuple[Reason, Decimal, str]]:
        for id_ in sorted(ids & self.owed.keys()):
            debt = self.owed.pop(id_)
            name = self.problem.quantities[id_].name
            message = f"This follows from your {name}, and the slip there costs this step."
            yield debt.reason, self.scheme.shares[debt.reason], f"{message} {debt.message}".strip()

    def _listed(self, ids: frozenset[str]) -> str:
        return " and ".join(q.name for id_, q in self.problem.quantities.items() if id_ in ids)
