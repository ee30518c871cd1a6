"""A script as it was read: its claims, with what is known of each before any step is chosen."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

from marking.reading import read_statements
from marking.steps.entry import Entry, Stated
from marking.steps.formulas import formula_quantities
from marking.steps.judging import scales
from marking.steps.names import Names
from marking.working.claims import Claim, Formula, read_claims
from marking.working.labels import Labels
from marking.working.tracing import Trail
from solvers.problem import Assumption, Given, Named, Step
from solvers.variants import Solved

# A label names a quantity from this score on, unless another beats it by the margin.
NAMED = 0.5
MARGIN = 0.27
_MAX_FORMULAS = 6


class Script:
    def __init__(self, text: str, solved: Solved, names: Names, labels: Labels) -> None:
        self.solved, self.problem, self.names, self.labels = solved, solved.problem, names, labels
        self.lines = text.splitlines()
        self.statements = read_statements(text, names.vocabulary())
        self.claims = read_claims(self.statements)
        self.trail = Trail(self.claims, solved)
        self.scores = {claim: labels.scores(claim) for claim in self.claims}
        self._scales: dict[tuple[int, str], tuple[float, ...]] = {}
        self._formulas: dict[tuple[Claim, str], frozenset[str]] = {}
        self._checked: dict[Hashable, frozenset[str]] = {}
        self.best = {claim: self._best_score(claim) for claim in self.claims}
        for claim in self.claims:
            if claim.parent and self._are_unrelated(claim.parent, claim):
                claim.parent.child, claim.parent = None, None
        # What the student's own symbols stand for, as far as their values show.
        self.own_symbols: dict[str, list[str]] = {}
        self.data = {claim: found for claim in self.claims if (found := self._datum(claim))}
        for claim, quantity in self.data.items():
            self.learn(claim, quantity.id)

    def scales(self, stated: Stated, quantity: Named) -> tuple[float, ...]:
        # Readings are shared between equal spellings, so their identity stands for the spelling.
        key = (id(stated.unit), quantity.id)
        if key not in self._scales:
            self._scales[key] = scales(stated, quantity)
        return self._scales[key]

    def score(self, claim: Claim, id_: str) -> float:
        return self.scores[claim].get(id_, 0.0)

    def names_it(self, claim: Claim, id_: str) -> bool:
        return self.score(claim, id_) >= max(NAMED, self.best[claim] - MARGIN)

    def names_another(self, claim: Claim, id_: str) -> bool:
        """A size and the value that it rounds go by the same name."""
        kin = (
            s.id
            for s in self.problem.steps.values()
            if id_ in s.inputs and s.rounding and s.selects
        )
        return self.best[claim] >= NAMED and not any(self.names_it(claim, k) for k in (id_, *kin))

    def _best_score(self, claim: Claim) -> float:
        ranked = sorted(self.scores[claim].items(), key=lambda item: -item[1])
        fitting = (
            score
            for id_, score in ranked
            if not claim.value or self.scales(claim.value, self.problem.quantities[id_])
        )
        return next(fitting, 0.0)

    def _are_unrelated(self, first: Claim, second: Claim) -> bool:
        """Whether "take …" names a new quantity, and does not round the value before it."""
        named = [id_ for id_ in self.scores[second] if self.names_it(second, id_)]
        steps = self.problem.steps
        kin = {id_ for id_ in self.scores[first] if self.names_it(first, id_)}
        return bool(named and kin) and not any(
            id_ in kin or (id_ in steps and steps[id_].selects and kin & set(steps[id_].inputs))
            for id_ in named
        )

    def is_value_of(self, stated: Stated, quantity: Named, value: float) -> bool:
        sizes = self.scales(stated, quantity)
        return any(math.isclose(stated.number * size, value, rel_tol=0.005) for size in sizes)

    def _datum(self, claim: Claim) -> Given | Assumption | None:
        """The given or assumption that a claim only states."""
        if claim.value is None or claim.is_partial or claim.parent:
            return None
        as_step = max(
            (s for id_, s in self.scores[claim].items() if id_ in self.problem.steps), default=0
        )
        found: list[Given | Assumption] = []
        for given in self.problem.givens.values():
            if self.is_value_of(claim.value, given, self.solved.values[given.id]):
                score = self.score(claim, given.id)
                is_unnamed = as_step < NAMED and len(claim.numbers) < 2
                if is_unnamed or score >= max(as_step - 0.1, NAMED):
                    found.append(given)
        for assumed in self.problem.assumptions.values():
            if self.names_it(claim, assumed.id) and self.score(claim, assumed.id) > as_step:
                values = [claim.value.number * size for size in self.scales(claim.value, assumed)]
                usual = self.solved.values[assumed.id]
                is_plain = self.score(claim, assumed.id) >= 0.9 and not claim.numbers
                if any(
                    assumed.accepts(v) or (is_plain and abs(v) <= 4 * abs(usual)) for v in values
                ):
                    found.append(assumed)
        return max(found, key=lambda quantity: self.score(claim, quantity.id), default=None)

    def learn(self, claim: Claim, id_: str) -> None:
        if claim.subject and id_ not in (known := self.own_symbols.setdefault(claim.subject, [])):
            known.append(id_)

    def _meanings(self, symbol: str) -> tuple[str, ...]:
        own = self.own_symbols.get(symbol, ())
        return tuple(dict.fromkeys((*own, *self.names.meanings(symbol))))

    def formula_for(self, claim: Claim, step: Step) -> frozenset[str]:
        """The quantities in the claim's formula, if that is a right one for the step."""
        key = (claim, step.id)
        if key not in self._formulas:
            found = (self._check(claim, each, step) for each in claim.formulas[:_MAX_FORMULAS])
            self._formulas[key] = next(filter(None, found), frozenset())
        return self._formulas[key]

    def _check(self, claim: Claim, formula: Formula, step: Step) -> frozenset[str]:
        """A formula is checked once for a step, however many claims lead from it or repeat it."""
        terms = [term for term in formula if term]
        meanings = {
            symbol: (step.id,)
            if symbol == claim.subject and claim.value
            else self._meanings(symbol)
            for symbol in ("", *(symbol for term in terms for symbol in term.symbols))
        }
        key = (step.id, *(term.spelling for term in terms), *meanings.values())
        if key not in self._checked:
            self._checked[key] = formula_quantities(
                step, *formula, meanings.__getitem__, self.solved
            )
        return self._checked[key]

    def entry(self, claim: Claim, step: Step) -> Entry:
        """The claim as the step marker takes it."""
        computed = claim.parent if step.rounding and claim.parent else claim
        earlier = claim.earlier
        if computed is not claim and computed.value:
            earlier = (*computed.earlier, computed.value)
        return Entry(
            typed="\n".join(self.lines[line - 1].strip() for line in claim.lines),
            value=None if claim.is_hedged else claim.value,
            earlier=earlier,
            worked=computed.worked,
            has_right_formula=lambda step: bool(self.formula_for(claim, step)),
            chosen=claim.child.value if claim.child and not step.rounding else None,
            needs_unit=step.asked and not claim.is_partial,
        )


def with_unit_of(entry: Entry, repeats: Sequence[Claim]) -> Entry:
    """A result that is restated with its unit has one."""
    fuller = next((c.value for c in repeats if c.value and c.value.unit), None)
    return (
        replace(entry, value=fuller) if fuller and entry.value and not entry.value.unit else entry
    )


Pins = Mapping[int, str]
