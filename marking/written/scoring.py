"""Choose the evidence for each point, so that one idea earns once, and add up the marks."""

from collections.abc import Collection, Mapping, Sequence, Set
from decimal import Decimal

from marking.result import HALF, ZERO
from marking.written.evidence import Evidence
from marking.written.rubric import Group, Point
from marking.written.script import Verdict
from marking.written.tokens import Token

Findings = Mapping[Point, list[Evidence]]

_ARTICLES = ("the", "a", "an")


def allocate(findings: Findings, tokens: Sequence[Token]) -> dict[Point, Evidence]:
    """The evidence that earns each point. Each must have a word that earned no other."""
    earning = {
        point: sorted(good, key=lambda e: (-e.verdict, -e.share, max(e.tokens) - min(e.tokens)))
        for point, found in findings.items()
        if (good := [evidence for evidence in found if evidence.verdict >= Verdict.LOOSE])
    }

    def priority(point: Point) -> tuple[int, int, int, Decimal]:
        best = earning[point][0]
        return -best.verdict, len(earning[point]), -len(best.tokens), -point.marks

    chosen: dict[Point, Evidence] = {}

    def choose(point: Point, barred: Set[int] = frozenset()) -> None:
        for evidence in earning[point]:
            is_taken = any(_same_words(evidence, other) for other in chosen.values())
            if not (is_taken or evidence.tokens & barred):
                chosen[point] = evidence
                return

    for point in sorted(earning, key=priority):
        choose(point)
    # Where a term has "make drawing" too, "drawing" leaves no "make" for another point.
    for point, evidence in list(chosen.items()):
        if point in chosen and (rest := _rest_of_phrase(evidence, earning[point], tokens)):
            for other in [p for p, e in chosen.items() if e.tokens & rest]:
                del chosen[other]
                choose(other, rest)
    return chosen


def _rest_of_phrase(chosen: Evidence, found: list[Evidence], tokens: Sequence[Token]) -> set[int]:
    """The other words of any longer, unbroken synonym that the chosen words are part of."""
    rest: set[int] = set()
    for longer in found if len(chosen.wording.terms) == 1 else ():
        if longer.wording is chosen.wording and chosen.tokens < longer.tokens:
            between = set(range(min(longer.tokens), max(longer.tokens))) - longer.tokens
            if all(tokens[index].word in _ARTICLES for index in between):
                rest |= longer.tokens - chosen.tokens
    return rest


def _same_words(one: Evidence, other: Evidence) -> bool:
    if one.wording.formula and other.wording.formula:
        # One chain of equals may hold two formulas.
        return (
            one.tokens == other.tokens
            and one.wording.formula.samples == other.wording.formula.samples
        )
    if one.wording.formula or other.wording.formula:
        return False
    if (
        one.wording.subject is not other.wording.subject
        and one.wording.subject
        and other.wording.subject
    ):
        return one.tokens == other.tokens
    return one.tokens <= other.tokens or other.tokens <= one.tokens


def out_of_order(group: Group, chosen: Mapping[Point, Evidence]) -> set[Point]:
    """The points outside the longest run of steps that are in the right order."""
    late = {
        p for item in group.items if isinstance(item, Group) for p in out_of_order(item, chosen)
    }
    if not group.ordered:
        return late
    steps = [
        (min(min(chosen[point].tokens) for point in points), points)
        for item in group.items
        if (points := [p for p in _points(item) if p in chosen])
    ]
    runs: list[list[int]] = []
    for at, (place, _) in enumerate(steps):
        earlier = (run for run in runs if steps[run[-1]][0] <= place)
        runs.append([*max(earlier, key=len, default=[]), at])
    longest = max(runs, key=len, default=[])
    return late | {p for at, (_, points) in enumerate(steps) if at not in longest for p in points}


def _points(item: Point | Group) -> list[Point]:
    return list(item.points()) if isinstance(item, Group) else [item]


def award(
    group: Group, earned: Collection[Point], late: Collection[Point] = ()
) -> dict[Point, Decimal]:
    """The marks that count, after each group's "any N" and its ceiling."""
    parts = []
    for item in group.items if earned else ():
        if isinstance(item, Group):
            if marks := award(item, earned, late):
                parts.append(marks)
        elif item in earned:
            parts.append({item: item.marks * (HALF if item in late else 1)})
    parts.sort(key=lambda marks: -sum(marks.values()))
    counted, left = {}, group.marks
    for marks in parts[: group.any]:
        for point, worth in marks.items():
            counted[point] = min(worth, left)
            left -= counted[point]
    return counted


def total(group: Group, earned: Collection[Point], late: Collection[Point] = ()) -> Decimal:
    return sum(award(group, earned, late).values(), ZERO)
