"""Mark one answer against a rubric, and bound the mark that it could deserve."""

import itertools
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from marking.result import ZERO
from marking.written import padding
from marking.written.evidence import Evidence, find
from marking.written.leftovers import Leftovers, leftovers, most_deserved
from marking.written.rubric import Point, Rubric, Wording
from marking.written.scoring import Findings, allocate, award, out_of_order, total
from marking.written.script import FAULTS, Script, Verdict
from marking.written.tokens import Token

_FEW_WORDS = 4
_SENTENCE_WORDS = 4
_LONG_TALK = 12
# Shares of an answer's words.
_FEW_OF_MANY, _MOSTLY = 0.17, 0.55
# An answer has much wrong with it unless it earns more than so many times what it gets wrong.
_MUCH_WRONG = Decimal("1.5")


@dataclass(frozen=True, slots=True)
class Marking:
    script: Script
    # The best that was found for each point, whether or not it earns.
    evidence: dict[Point, Evidence]
    earned: frozenset[Point]
    late: frozenset[Point]
    marks: dict[Point, Decimal]
    # Shares of the question's marks: as counted, at the least and at the most.
    share: float
    least: float
    most: float
    # The share that the answer got wrong, rather than left out.
    faulted: float


@dataclass(frozen=True, slots=True)
class _Intent:
    """What a point's own sentence and the model answers show, beyond its terms."""

    words: frozenset[str] = frozenset()
    # Its words that no model answer denies.
    affirmed: frozenset[str] = frozenset()
    # The senses that are opposite to its words: "less", where it says "more".
    contrary: frozenset[str] = frozenset()


_NO_INTENT = _Intent()


class Marker:
    def __init__(self, rubric: Rubric, question: str, model_answers: Sequence[str]) -> None:
        self.rubric = rubric
        read = rubric.vocabulary.read
        self.question = read(question)
        self.models = [read(answer) for answer in model_answers]
        self.asked = padding.Asked(self.question)
        self._plain = self.asked.stems | rubric.vocabulary.glossary.filler
        self._model_words = max(
            len({token.stem for token in model.tokens if token.content} - self._plain)
            for model in self.models
        )
        self._lenient: set[Wording] = set()
        self._mixed: set[Point] = set()
        self._intents: dict[Point, _Intent] = {}
        models = [Script(text, rubric) for text in self.models]
        for point in rubric.points:
            self._learn_from_the_author(point, models)
        asked = Script(self.question, rubric)
        # Points that the question's own words would earn.
        self.given_away = [
            point for point in rubric.points if _best(self._find(asked, point)) is Verdict.MET
        ]

    def _learn_from_the_author(self, point: Point, models: Sequence[Script]) -> None:
        """The point's own words and the model answers are right, however negative they sound."""
        glossary = self.rubric.vocabulary.glossary
        own = Script(self.rubric.vocabulary.read(point.name), self.rubric)
        chosen = [wording for wording in point.wordings if not wording.automatic]
        for wording, script in itertools.product(chosen, (own, *models)):
            strict = _best(find(script, point, wording)) if wording.terms else Verdict.MET
            if strict < Verdict.MET and _best(find(script, point, wording, True)) > max(
                strict, Verdict.DENIED
            ):
                self._lenient.add(wording)
        in_models = [(script, self._find(script, point)) for script in models]
        if any(_is_mixed(script, found) for script, found in in_models):
            self._mixed.add(point)
        words = frozenset(token.stem for token in own.tokens if token.content)
        intent = _Intent(words)
        if not any(token.negation for token in own.tokens):
            denied = {t.stem for script in models for t in script.tokens if t.negation}
            among_terms = {
                token.stem
                for script, found in in_models
                for each in found
                if each.verdict is Verdict.MET and len(each.tokens) > 1
                for token in script.tokens[min(each.tokens) : max(each.tokens)][:_FEW_WORDS]
            }
            senses = (s for word in words | among_terms for s in glossary.asks.get((word,), ()))
            intent = _Intent(words, words - denied, glossary.opposites_of(senses))
        for script, found in in_models:
            if _best(found) is Verdict.MET and all(
                _clashes(script, each, intent) for each in found if each.verdict is Verdict.MET
            ):
                intent = _Intent(words)
        self._intents[point] = intent

    def _find(self, script: Script, point: Point) -> list[Evidence]:
        intent = self._intents.get(point, _NO_INTENT)
        return [
            replace(found, verdict=Verdict.LOOSE)
            if found.verdict is Verdict.MET and _clashes(script, found, intent)
            else found
            for wording in point.wordings
            for found in find(script, point, wording, wording in self._lenient)
        ]

    def mark(self, answer: str, worthless: frozenset[str] = frozenset()) -> Marking:
        """`worthless` holds the stems of words that are known to earn nothing."""
        rubric, root = self.rubric, self.rubric.root
        script = Script(rubric.vocabulary.read(answer), rubric, self.asked)
        findings = {point: found for point in rubric.points if (found := self._find(script, point))}
        chosen = allocate(findings, script.tokens)
        late = out_of_order(root, chosen)
        used = {index for evidence in chosen.values() for index in evidence.tokens}
        evidence = dict(chosen)
        for point, found in findings.items():
            # Words that earned another point are no fault in this one.
            rest = [e for e in found if e.verdict >= Verdict.LOOSE or not e.tokens <= used]
            if point not in chosen and rest:
                evidence[point] = max(rest, key=lambda e: (e.verdict, e.share))
        earning = chosen.values()
        sure = [p for p, e in chosen.items() if self._is_sure(script, p, e, findings[p], earning)]
        telling = [point for point in sure if not self._is_cheap(script, point, chosen[point])]
        # A common word counts in the company of real points, and is doubted alone.
        sure = sure if len(telling) > 1 else telling
        content = [token for token in script.tokens if token.content]
        earned = total(root, chosen)
        if len(used) < _FEW_OF_MANY * len(content) and 2 * earned < root.marks:
            # Any talk round the subject uses a few of its words.
            sure = []
        faulted = [point for point, found in evidence.items() if found.verdict in FAULTS]
        denied = [point for point in faulted if evidence[point].verdict is Verdict.DENIED]
        lost = total(root, faulted)
        if _MUCH_WRONG * lost >= earned or len(denied) > 1:
            # Where so much is wrong, what earns may be wrong in a way that no rule saw.
            sure = []
        left = self._leftovers(script, findings, [*chosen, *faulted], worthless)
        if not (chosen or faulted) and self._is_empty_talk(content):
            left = Leftovers(0, 0)
        marks = award(root, chosen, late)
        return Marking(
            script,
            evidence,
            frozenset(chosen),
            frozenset(late),
            marks,
            share=float(sum(marks.values(), ZERO) / root.marks),
            least=float(total(root, sure, late) / root.marks),
            most=most_deserved(script, chosen, evidence, left, self._model_words),
            faulted=float(lost / root.marks),
        )

    def _leftovers(
        self, script: Script, findings: Findings, judged: list[Point], worthless: frozenset[str]
    ) -> Leftovers:
        known = self._plain.union(worthless, *(self._intents[point].words for point in judged))
        return leftovers(script, findings, known)

    def _is_empty_talk(self, content: Sequence[Token]) -> bool:
        """Whether a long answer is mostly the question's words and filler."""
        plain = sum(token.stem in self._plain for token in content)
        return len(content) >= _LONG_TALK and plain >= _MOSTLY * len(content)

    def _is_cheap(self, script: Script, point: Point, chosen: Evidence) -> bool:
        """Whether the point rests on words that an empty answer would have too."""
        tokens = script.tokens
        return (
            (len(chosen.tokens) == 1 or point in self.given_away)
            and self._plain.issuperset(tokens[index].stem for index in chosen.tokens)
            and sum(token.content for token in tokens) > len(chosen.tokens) + 1
        )

    def _is_sure(
        self,
        script: Script,
        point: Point,
        chosen: Evidence,
        found: Sequence[Evidence],
        earning: Collection[Evidence],
    ) -> bool:
        if chosen.verdict is not Verdict.MET or chosen.tokens <= script.strung:
            return False
        taken = {evidence.tokens for evidence in earning}
        faults = FAULTS if chosen.wording.terms else (Verdict.REVERSED,)
        if any(e.verdict in faults and not (e.wording.terms or e.tokens in taken) for e in found):
            # The step is named, but its formula or ratio is wrong.
            return False
        others = [
            e for e in found if e.verdict is Verdict.MET or all(map(e.tokens.isdisjoint, taken))
        ]
        return point in self._mixed or not _is_mixed(script, others)


def _best(found: Sequence[Evidence]) -> Verdict:
    return max((evidence.verdict for evidence in found), default=Verdict.PARTLY)


def _is_mixed(script: Script, found: Sequence[Evidence]) -> bool:
    """Whether the answer says both a thing and its reverse."""

    def place(evidence: Evidence) -> int:
        return script.tokens[min(evidence.tokens)].statement

    said = {place(each) for each in found if each.verdict is Verdict.MET}
    met = {each.wording for each in found if each.verdict is Verdict.MET}
    for each in found:
        if each.verdict in (Verdict.REVERSED, Verdict.DENIED) and each.wording in met:
            # Terms meet their opposites by chance, unless closely and in a statement of their own.
            is_close = max(each.tokens) - min(each.tokens) <= len(each.tokens) + 1
            if not each.wording.terms or (is_close and len(met) == 1 and place(each) not in said):
                return True
    return False


def _clashes(script: Script, found: Evidence, intent: _Intent) -> bool:
    """Whether the words round the terms go against the point: "never fails", "absorbs less"."""
    if not found.wording.terms:
        return False
    first, last = min(found.tokens), max(found.tokens)
    if first == last and first in script.listed and len(intent.words) >= _SENTENCE_WORDS:
        # One word of a bare list may name a point, but hardly makes a whole sentence's worth.
        return True
    statement = script.tokens[last].statement
    if any(
        token.stem in intent.affirmed and token.statement == statement for token in script.denied
    ):
        return True
    return any(
        first - 1 <= span[0] <= last and span[0] not in found.tokens
        for sense in intent.contrary
        for span in script.text.spans.get(sense, ())
    )
