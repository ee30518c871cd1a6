"""Choose one claim for each step, for the script as a whole."""

import math
from dataclasses import dataclass, field

from marking.steps.entry import Stated
from marking.working.claims import Claim
from marking.working.evidence import METHOD, PINNED, SUSPECT, Option
from marking.working.script import Script
from marking.working.search import Search
from solvers.problem import Step

_CORRECTING = frozenset(
    "correction corrected correct correcting sorry oops actually wait mistake error recalculating"
    " recalculate redo recheck rechecking revised instead should".split()
)
_CLOSING = frozenset("ans answer final finally result is the of value required".split())
_PINNED_AT_LEAST = PINNED - 20
_RIVALS = 4
_LIKELY = SUSPECT - 4


@dataclass
class Assignment:
    chosen: dict[str, Option] = field(default_factory=dict)
    # Claims that only say a chosen value again.
    repeats: dict[str, list[Claim]] = field(default_factory=dict)
    # Each claim that was corrected, with the claim that corrects it.
    replaced: dict[Claim, Claim] = field(default_factory=dict)
    # Steps with two different results, where the later does not say that it is a correction.
    contested: list[Step] = field(default_factory=list)
    # Right values that earn nothing, because they stand unnamed among guesses.
    sprayed: set[Claim] = field(default_factory=set)

    @property
    def taken(self) -> set[Claim]:
        return {option.claim for option in self.chosen.values()}


def assign(script: Script, search: Search) -> Assignment:
    assignment = Assignment()
    options = [option for found in search.options.values() for option in found]
    options.sort(key=lambda option: -option.score)
    assignment.sprayed = _sprayed(script, search, options)
    options = [o for o in options if not (o.is_bare and o.claim in assignment.sprayed)]
    _take_best(assignment, [option for option in options if option.score > _LIKELY])
    _share_claims(script, search, assignment)
    _follow_carried_values(assignment, {option.tag: option for option in options})
    _drop_weak_suspects(script, assignment)
    _find_repeats(script, search, assignment)
    _apply_corrections(script, search, assignment)
    return assignment


def _sprayed(script: Script, search: Search, options: list[Option]) -> set[Claim]:
    """Unnamed values count only where they are not hedged by wrong ones."""
    bare = {option.claim for option in options if option.is_bare}
    placed = {option.claim for option in options if option.score > SUSPECT}
    guesses = [
        claim
        for claim in search.candidates
        if claim.value
        and not (claim.numbers or claim.formulas or claim.parent or claim.is_partial)
        and claim not in placed
        and claim not in script.trail.used
    ]
    wild = [claim for claim in guesses if not (claim.subject or claim.words)]
    if len(guesses) > max(2, len(placed) // 2):
        return bare
    return {claim for claim in bare if wild and not (claim.subject or claim.words)}


def _take_best(assignment: Assignment, options: list[Option]) -> None:
    """Best first; then a step gives its claim up to another where that raises the total."""
    usable: dict[str, list[Option]] = {}
    holders: dict[Claim, Option] = {}
    for option in options:
        if option.is_bare and not (option.step.asked or option.claim.subject or _has_unit(option)):
            continue
        usable.setdefault(option.step.id, []).append(option)
        if option.step.id not in assignment.chosen and option.claim not in holders:
            assignment.chosen[option.step.id] = holders[option.claim] = option
    for id_, own in usable.items():
        for wanted in own[:_RIVALS]:
            current, holder = assignment.chosen.get(id_), holders.get(wanted.claim)
            if holder is None or holder is current or not wanted.is_right:
                continue
            free = (o for o in usable[holder.step.id] if holders.get(o.claim) in (None, current))
            instead = next((o for o in free if o.is_right), None)
            before = holder.score + (max(current.score, 0) if current else 0)
            if instead and wanted.score + instead.score > before:
                if current:
                    del holders[current.claim]
                for option in (wanted, instead):
                    assignment.chosen[option.step.id] = holders[option.claim] = option


def _share_claims(script: Script, search: Search, assignment: Assignment) -> None:
    """One sum serves several steps that it names: "tension = shear = 150000/(65 × 68)"."""
    terms = script.labels.terms
    holders = {option.claim: option for option in assignment.chosen.values() if option.is_right}
    for id_, options in search.options.items():
        current = assignment.chosen.get(id_)
        for option in () if current and current.score > METHOD / 2 else options:
            holder = holders.get(option.claim)
            if holder and option.is_right and option.claim.numbers and not option.step.rounding:
                said = script.labels.known(option.claim.words + option.claim.context)
                own, held = terms[id_] - terms[holder.step.id], terms[holder.step.id] - terms[id_]
                is_named = own & said and held & said and not holder.step.rounding
                if is_named and own & said == own & script.labels.phrases[id_][0]:
                    assignment.chosen[id_] = option
                    break


def _has_unit(option: Option) -> bool:
    return bool(option.claim.value and option.claim.value.unit)


def _follow_carried_values(assignment: Assignment, by_tag: dict[str, Option]) -> None:
    """A wrong value that a later step was worked from is the student's value for its step."""
    followers = (o for o in assignment.chosen.values() if o.met and o.score > METHOD - 2)
    tags = {tag for option in followers if option.met for tag in option.met.slips}
    for option in (by_tag[tag] for tag in sorted(tags) if tag in by_tag):
        current = assignment.chosen.get(option.step.id)
        rival = next((o for o in assignment.chosen.values() if o.claim is option.claim), None)
        is_corrected = current and current.is_right and current.claim.line > option.claim.line
        if (
            is_corrected
            or (current and current.score > _PINNED_AT_LEAST)
            or (rival and rival.is_right)
        ):
            continue
        if rival:
            del assignment.chosen[rival.step.id]
        if current and current.is_right:
            assignment.replaced[current.claim] = option.claim
        assignment.chosen[option.step.id] = option


def _drop_weak_suspects(script: Script, assignment: Assignment) -> None:
    """A vaguely named wrong value is something else, if later steps are right without it."""
    options = list(assignment.chosen.values())
    carried = {tag for option in options if option.met for tag in option.met.slips}
    vouched = {
        id_ for o in options if o.is_right and o.met and not o.met.slips for id_ in o.step.ancestors
    }
    for option in options:
        is_vague = script.score(option.claim, option.step.id) < 1
        is_suspect = option.score < METHOD / 2 and option.tag not in carried
        if is_suspect and is_vague and option.step.id in vouched:
            del assignment.chosen[option.step.id]


def _same_value(script: Script, option: Option, stated: Stated) -> bool:
    for size in script.scales(stated, option.step):
        for held in option.values:
            if math.isclose(stated.number * size, held, rel_tol=0.012):
                return True
    return False


def _find_repeats(script: Script, search: Search, assignment: Assignment) -> None:
    spoken_for = assignment.taken | assignment.sprayed
    for claim in search.candidates:
        if claim.value and not claim.is_partial and claim not in spoken_for:
            same = [o for o in assignment.chosen.values() if _same_value(script, o, claim.value)]
            if same:
                nearest = min(same, key=lambda option: abs(option.claim.line - claim.line))
                assignment.repeats.setdefault(nearest.step.id, []).append(claim)


def _apply_corrections(script: Script, search: Search, assignment: Assignment) -> None:
    spoken_for = assignment.taken.union(*assignment.repeats.values())
    for id_, chosen in list(assignment.chosen.items()):
        if chosen.score > _PINNED_AT_LEAST:
            continue
        last_said = max(claim.line for claim in (chosen.claim, *assignment.repeats.get(id_, ())))
        others = [o for o in search.options[id_] if o.claim not in spoken_for and o.claim.value]
        for other in sorted(others, key=lambda option: option.claim.index):
            claim = other.claim
            if claim.is_partial or not _has_same_name(script, chosen, claim):
                continue
            if claim.index < chosen.claim.index:
                assignment.replaced.setdefault(claim, chosen.claim)
            elif claim.line >= last_said and _corrects(script, chosen, other, assignment):
                assignment.replaced[assignment.chosen[id_].claim] = claim
                assignment.chosen[id_] = other
                spoken_for.add(claim)


def _has_same_name(script: Script, chosen: Option, claim: Claim) -> bool:
    first = chosen.claim.parent or chosen.claim
    if first.subject and claim.subject:
        return first.subject == claim.subject
    is_best = script.score(claim, chosen.step.id) >= max(script.best[claim] - 0.05, 0.9)
    return is_best and script.labels.known(first.words) <= script.labels.known(claim.words)


def _corrects(script: Script, chosen: Option, later: Option, assignment: Assignment) -> bool:
    """Whether a later value under the same name takes the place of the chosen one."""
    first, claim = chosen.claim, later.claim
    said = {word.lower() for word in claim.words + claim.context[-6:]}
    if not _CORRECTING.isdisjoint(said):
        return True
    if later.is_right and not chosen.is_right:
        return True
    if claim.parent or (not chosen.step.rounding and _is_rounded(chosen, later)):
        return False
    if claim.earlier and later.met:
        return True
    # Further words, or a new heading, suggest that the symbol now stands for something else.
    new_words = {word.lower() for word in claim.words} - {word.lower() for word in first.words}
    is_same_place = claim.context[:3] == (first.parent or first).context[:3] or not claim.context
    is_unqualified = all(word in _CLOSING or script.labels.known([word]) for word in new_words)
    if not (is_same_place and is_unqualified) or first in script.trail.sources[claim]:
        return False
    if not claim.numbers:
        return first not in script.trail.used or chosen.step.asked
    if chosen.is_right and not later.is_right and chosen.step.asked:
        assignment.contested.append(chosen.step)
        return True
    return later.is_right


def _is_rounded(chosen: Option, later: Option) -> bool:
    if not (chosen.values and later.values and later.claim.value) or later.claim.numbers:
        return False
    is_length = chosen.step.unit.label in ("mm", "m", "") or later.claim.is_adoption
    is_round = float(later.claim.value.number * 2).is_integer() or later.claim.is_adoption
    return is_length and is_round and 0.97 <= later.values[-1] / chosen.values[-1] <= 1.25
