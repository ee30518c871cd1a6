"""Weigh what no point accounts for, since it may be right in words that nobody foresaw."""

import itertools
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from marking.written.evidence import Evidence
from marking.written.rubric import Point
from marking.written.scoring import Findings, total
from marking.written.script import FAULTS, Script, Verdict

# About so many new words make one idea.
_IDEA_WORDS = 4
# A new word counts for less in a clause that has already been judged.
_BESIDE_A_POINT = 0.4
# A statement with no more than this share of new words is mostly the question again.
_RESTATING = 0.4
_FEWEST_MODEL_WORDS = 12
_ALMOST = 0.6
_PHRASES_IN_A_LIST = 3
_FORMULA_SYMBOLS = 3


@dataclass(frozen=True, slots=True)
class Leftovers:
    ideas: float
    words: float


def leftovers(script: Script, findings: Findings, known: frozenset[str]) -> Leftovers:
    """`known` holds the stems that say nothing new."""
    tokens = script.tokens
    judged = {
        index
        for found in findings.values()
        for evidence in found
        if evidence.verdict > Verdict.COPIED
        for index in evidence.tokens
    }
    clauses = {tokens[index].clause for index in judged}
    statements = {tokens[index].statement for index in judged}
    known |= {tokens[index].stem for index in judged}
    skipped = script.heaped | script.about.naming
    new = [
        t for i, t in enumerate(tokens) if t.content and t.stem not in known and i not in skipped
    ]
    lengths = Counter(token.statement for token in tokens if token.content)
    ideas = 0.0
    weights: dict[str, float] = {}
    for statement, run in itertools.groupby(new, lambda token: token.statement):
        own = list(run)
        apart = {token.stem for token in own if token.clause not in clauses}
        weights |= {token.stem: _BESIDE_A_POINT for token in own if token.stem not in weights}
        if statement in statements:
            ideas += len(apart) // _IDEA_WORDS
        elif len(own) > _RESTATING * lengths[statement] or len(apart) >= _IDEA_WORDS:
            ideas += max(len(apart) / _IDEA_WORDS, 1)
        else:
            continue
        weights |= dict.fromkeys(apart, 1.0)
    return Leftovers(ideas + _unexplained_equations(script, judged), sum(weights.values()))


def _unexplained_equations(script: Script, judged: set[int]) -> int:
    """A formula that is none of the rubric's may be one of them in other letters, or merged."""
    equations = (each for each in script.equations if not each.is_guess)
    spans = {each.span for each in equations if len(each.names) >= _FORMULA_SYMBOLS}
    return sum(map(judged.isdisjoint, spans))


def most_deserved(
    script: Script,
    chosen: Mapping[Point, Evidence],
    evidence: Mapping[Point, Evidence],
    left: Leftovers,
    model_words: int,
) -> float:
    """The share of the marks if the leftovers are right, and the doubtful refusals are wrong."""
    root = script.rubric.root
    refused = {point: found for point, found in evidence.items() if point not in chosen}
    faulted = [point for point, found in refused.items() if found.verdict in FAULTS]
    mostly_right = total(root, chosen) > total(root, faulted)
    hopes = [*chosen, *_terse_list(refused)]
    # The rules for "not" and opposites misread some right answers, most often by a plain sentence.
    hopes += [
        point
        for point in faulted
        if refused[point].verdict > Verdict.WRONG
        and (mostly_right or refused[point].wording.automatic)
    ]
    open_points = [p for p in script.rubric.points if p not in hopes and p not in faulted]
    open_points.sort(key=lambda point: (point not in evidence, -point.marks))
    # The more that an answer gets wrong, the less likely the rest is to be right.
    trust = 1.0 if mostly_right else 1 - float(total(root, faulted) / root.marks)
    reached, ideas, words = total(root, hopes), left.ideas * trust, left.words * trust
    by_words = float(reached / root.marks) + words / max(model_words, _FEWEST_MODEL_WORDS)
    ceiling = float(total(root, [*hopes, *open_points]) / root.marks)
    for point in open_points:
        if ideas < _ALMOST or reached >= root.marks:
            break
        if (more := total(root, [*hopes, point])) > reached:
            hopes, reached, ideas = [*hopes, point], more, ideas - 1
    return max(float(reached / root.marks), min(by_words, ceiling))


def _terse_list(refused: Mapping[Point, Evidence]) -> list[Point]:
    """The points in "low cost high strength easy repair": phrases that only lack their commas."""
    heaped = {p: found.tokens for p, found in refused.items() if found.verdict is Verdict.HEAPED}
    phrases = {span for span in heaped.values() if 1 < len(span) == max(span) - min(span) + 1}
    return list(heaped) if len(phrases) >= _PHRASES_IN_A_LIST else []
