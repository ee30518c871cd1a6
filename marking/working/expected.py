"""A step's expected values, indexed: a longer script has both more of them and more claims."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence

from marking.steps.carrying import Held
from marking.working.claims import Claim


class Expected:
    def __init__(self, expected: Sequence[Held]) -> None:
        # Every value of the student's is still an option, so a size may rest on any of them.
        self._held = [Held(held.value, held.slips, own=True) for held in expected]
        self._places = sorted(range(len(expected)), key=lambda place: expected[place].value)
        self._values = [expected[place].value for place in self._places]
        # The places of the values that were carried from each claim, by its index in their tags.
        self._carried_from: dict[str, set[int]] = defaultdict(set)
        for place, held in enumerate(expected):
            for tag in held.slips:
                self._carried_from[tag.partition("#")[2]].add(place)

    def near(self, claim: Claim, values: Iterable[float], reach: float) -> list[Held]:
        """Those that one of the claim's values misses by at most the share `reach`, in order."""
        found = set()
        for value in values:
            margin = 1.001 * abs(value) * reach / (1 - reach) if reach < 1 else math.inf
            first = bisect_left(self._values, value - margin)
            for at in range(first, bisect_right(self._values, value + margin, first)):
                if abs(self._values[at] - value) <= reach * abs(self._values[at]):
                    found.add(self._places[at])
        if not found:
            return []
        # No claim is carried from itself.
        found.difference_update(self._carried_from.get(str(claim.index), ()))
        return [self._held[place] for place in sorted(found)]
