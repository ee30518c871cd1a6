"""Look for one wording of a point in an answer, and say how well each place bears it out."""

from collections.abc import Iterator
from dataclasses import dataclass

from marking.written import relations
from marking.written.phrases import Span
from marking.written.placing import in_its_place
from marking.written.rubric import Point, Wording
from marking.written.script import Candidate, Script, Verdict
from marking.written.terms import term_matches
from marking.written.tokens import Negation


@dataclass(frozen=True, slots=True)
class Evidence:
    verdict: Verdict
    tokens: frozenset[int]
    wording: Wording
    # The share of the wording's terms that were found.
    share: float = 1.0


def find(script: Script, point: Point, wording: Wording, lenient: bool = False) -> list[Evidence]:
    """Every place that bears on the wording. `lenient` overlooks negative words."""
    found = []
    for verdict, span, share in _candidates(script, wording, lenient):
        if verdict > Verdict.PARTLY:
            verdict = in_its_place(script, point, wording, span, verdict)
        found.append(Evidence(verdict, frozenset(span), wording, share))
    return found


def _candidates(script: Script, wording: Wording, lenient: bool) -> Iterator[Candidate]:
    worded = list(term_matches(script, wording, lenient)) if wording.terms else []
    if not (wording.formula or wording.ratio or wording.greater or wording.value):
        yield from worded
    elif not wording.terms:
        yield from _tests(script, wording, ())
    else:
        for verdict, span, share in worded:
            if verdict is Verdict.PARTLY:
                continue
            tested = list(_tests(script, wording, span))
            for own, more, _ in tested:
                yield min(own, verdict), tuple(sorted({*span, *more})), share
            if not tested:
                yield Verdict.PARTLY, span, 0.5


def _tests(script: Script, wording: Wording, label: Span) -> Iterator[Candidate]:
    """The wording's formula, ratio, inequality or value, near the label if there is one."""
    text, tokens = script.text, script.tokens
    found: list[tuple[Verdict, Span]] = []
    if wording.formula:
        verdicts = {"right": Verdict.MET, "likely": Verdict.LOOSE, "wrong": Verdict.WRONG}
        judged = ((script.rubric.formulas.judge(wording.formula, w), w) for w in script.equations)
        found += [(verdicts[how], written.span) for how, written in judged if how in verdicts]
    for pair, relation in (
        (wording.ratio, relations.ratios),
        (wording.greater, relations.inequalities),
    ):
        if pair:
            found += [
                (Verdict.MET if right else Verdict.REVERSED, span)
                for span, right in relation(text, *pair)
            ]
    if wording.value:
        verdicts = {"right": Verdict.MET, "unitless": Verdict.LOOSE, "wrong": Verdict.WRONG}
        given = [a for a in script.amounts if wording.value.judge(a) != "other"]
        if label:
            own = relations.amount_for(text, label, given, script.value_labels)
            given = [own] if own else []
        for amount in given:
            verdict = verdicts[wording.value.judge(amount)]
            if tokens[amount.span[0]].negation is Negation.FIRM and verdict > Verdict.WRONG:
                verdict = Verdict.LOOSE
            if label or verdict > Verdict.WRONG:
                found.append((verdict, amount.span))
    for verdict, span in found:
        before = tokens[max(span[0] - 1, 0)]
        if verdict >= Verdict.LOOSE and before.word in ("not", "never"):
            verdict = Verdict.DENIED
        if not label or abs(tokens[span[0]].statement - tokens[label[0]].statement) <= 2:
            yield verdict, span, 1.0
