"""Trace the numbers in a substitution back to the data and to earlier lines."""

import math
from collections import defaultdict
from collections.abc import Iterable

from marking.working.claims import Claim
from solvers.problem import Named
from solvers.variants import Solved

# Numbers share a print when they differ by under about 0.5%, or by a factor of 1000.
_BUCKETS_PER_DECADE = 450
_BUCKETS = 3 * _BUCKETS_PER_DECADE
_MAX_TRAIL = 60


def print_of(number: float) -> int:
    if not 0 < abs(number) < math.inf:
        return -2
    return round(math.log10(abs(number)) * _BUCKETS_PER_DECADE) % _BUCKETS


def near(number: float) -> tuple[int, ...]:
    centre = print_of(number)
    return ((centre - 1) % _BUCKETS, centre, (centre + 1) % _BUCKETS) if centre >= 0 else ()


def prints_of(quantity: Named, values: Iterable[float]) -> set[int]:
    """The prints that these SI values have when written in the usual units."""
    factors = {1.0, quantity.unit.factor}
    return {mark for value in values for factor in factors for mark in near(value / factor)}


class Trail:
    """Which claims fed which, judged by the numbers that were carried over."""

    def __init__(self, claims: list[Claim], solved: Solved) -> None:
        self.data: dict[int, list[str]] = defaultdict(list)
        for id_, given in solved.problem.givens.items():
            value = solved.values[id_]
            for mark in prints_of(given, [value]) | set(near(solved.data[id_].number)):
                self.data[mark].append(id_)
        self.sources: dict[Claim, list[Claim]] = {}
        self.used: set[Claim] = set()
        # Substituted numbers that come from nowhere.
        self.strays: list[float] = []
        self.prints = {claim: set(map(print_of, claim.numbers)) for claim in claims}
        self._behind: dict[Claim, set[Claim]] = {}
        latest: dict[int, Claim] = {}
        for claim in claims:
            self._trace(claim, latest)
            for stated in (*claim.earlier, claim.value):
                for mark in near(stated.number) if stated else ():
                    # A value that is only repeated still comes from the line that worked it out.
                    if claim.numbers or mark not in latest:
                        latest[mark] = claim
                    elif claim not in self.sources[latest[mark]]:
                        self.sources[claim].append(latest[mark])

    def _trace(self, claim: Claim, latest: dict[int, Claim]) -> None:
        sources = [claim.parent] if claim.parent else []
        for number in claim.numbers:
            mark = print_of(number)
            if source := latest.get(mark):
                sources.append(source)
                self.used.add(source)
            elif mark not in self.data:
                self.strays.append(number)
        self.sources[claim] = sources

    def behind(self, claim: Claim) -> set[Claim]:
        """The claim and those that it rests on; of a long trail, the nearest."""
        if claim not in self._behind:
            found, waiting = {claim}, [claim]
            for later in waiting:
                if len(found) >= _MAX_TRAIL:
                    break
                for source in self.sources[later]:
                    if source not in found:
                        found.add(source)
                        waiting.append(source)
            self._behind[claim] = found
        return self._behind[claim]

    def givens_in(self, claim: Claim) -> set[str]:
        return {id_ for mark in self.prints[claim] for id_ in self.data.get(mark, ())}
