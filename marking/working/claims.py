"""Turn a script's statements into claims: a value, what it is called, and how it was reached."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from marking.reading import Statement, Term
from marking.steps.boxes import ADOPTING, worked_values
from marking.steps.entry import LARGEST, Stated
from solvers.equations import isolate, solver
from solvers.expressions import Equation, evaluate

# How many lines an equation waits for the value that it leads to, and a heading holds.
_DERIVATION_REACH = 8
_HEADING_REACH = 12
_MAX_TERMS = 12
_MAX_PENDING = 12

Formula = tuple[Term | None, Term]


@dataclass(slots=True, eq=False)
class Claim:
    index: int
    lines: list[int]
    # The symbol before the first equals sign, or a compound such as 2L.
    subject: str
    words: list[str]
    # The heading above, and earlier words of the line.
    context: list[str]
    value: Stated | None
    earlier: tuple[Stated, ...] = ()
    worked: tuple[float, ...] = ()
    # The numbers that were substituted on the way.
    numbers: tuple[float, ...] = ()
    formulas: list[Formula] = field(default_factory=list)
    # "48.7 say 50": the second is the child of the first.
    parent: "Claim | None" = None
    child: "Claim | None" = None
    is_adoption: bool = False
    # A value of d³, or the 989.8 of 989.8 l: on the way to something else.
    is_partial: bool = False
    is_hedged: bool = False
    # A guess that is being tried in an equation, not put forward as the result.
    is_trial: bool = False

    @property
    def line(self) -> int:
        return self.lines[-1]


@dataclass(slots=True)
class _Derivation:
    """Working that has not yet come to its value."""

    unknowns: tuple[str, ...]
    lines: list[int]
    words: list[str]
    context: list[str]
    worked: tuple[float, ...]
    numbers: tuple[float, ...]
    formulas: list[Formula]
    is_used: bool = False


def read_claims(statements: list[Statement]) -> list[Claim]:
    reader = _Reader()
    for statement in statements:
        reader.read(statement)
    reader.expire(math.inf)
    return reader.claims


def _solutions(left: Term, right: Term, unknown: str) -> Iterator[float]:
    for index, pair in enumerate(itertools.product(left.readings, right.readings)):
        equation = Equation(*pair)
        if (rearranged := isolate(equation, unknown)) is not None:
            yield evaluate(rearranged, {})
        elif not index:
            yield solver(equation, unknown)({})


def _coefficient(term: Term) -> Iterator[float]:
    """The k of a term that is k times a power of its one symbol."""
    for reading in term.readings:
        one, two, four = (evaluate(reading, {term.symbols[0]: x}) for x in (1.0, 2.0, 4.0))
        if one and two != one and math.isclose(one * four, two * two):
            yield one


def _is_trial(subject: str, words: list[str]) -> bool:
    said = [word.lower() for word in words]
    return not {"try", "trying", "guess"}.isdisjoint(said) or (
        said[:1] == ["gives"] and not subject
    )


def _lists_guesses(term: Term) -> bool:
    """Three or more numbers parted by strokes are alternatives, not a quotient."""
    numbers, signs = term.tokens[::2], term.tokens[1::2]
    is_list = all(t.kind == "number" for t in numbers) and all(
        t.text == "/" and t.spaced for t in signs
    )
    return is_list and len(numbers) > 2


def _compound(term: Term) -> str:
    return "".join(token.text for token in term.tokens if token.text != "*")


class _Reader:
    def __init__(self) -> None:
        self.claims: list[Claim] = []
        self.pending: list[_Derivation] = []
        self.heading: list[str] = []
        self.heading_line = 0

    def read(self, statement: Statement) -> None:
        terms = statement.terms[-_MAX_TERMS:]
        if not terms or (len(terms) == 1 and terms[0].symbol):
            words = statement.before + statement.words + statement.after
            follows_heading = self.heading_line == statement.line - 1
            self.heading = (self.heading * follows_heading + words)[-30:]
            self.heading_line = statement.line
            return
        if statement.link in ("<", ">") and len(terms) == 1:
            return
        self.expire(statement.line - _DERIVATION_REACH)
        if len(terms) == 2 and terms[1].symbol and not terms[0].symbols:
            terms = terms[::-1]
        # "Next size above 175.5 mm is d = 180 mm"
        if len(terms) > 2 and terms[0].digits and terms[1].symbol:
            terms = terms[1:]
        lines = list(dict.fromkeys(term.line for term in terms))
        is_current = statement.line - self.heading_line <= _HEADING_REACH
        context = self.heading * is_current + statement.before
        words = statement.words + statement.after
        if terms[-1].symbols:
            self._derive(terms, lines, words, context)
            self._claim_coefficient(terms, lines, words, context)
            return
        # With words before it, a first term such as T*L/(G*θ) is a formula, not a name.
        is_named = bool(terms[0].symbols) and len(terms) > 1
        is_named = is_named and (len(terms[0].tokens) <= 4 or len(terms[0].symbols) == 1)
        subject = (terms[0].symbol or _compound(terms[0])) if is_named else ""
        if is_named and words and any(number > 1000 for number in terms[0].numbers):
            self._claim_coefficient(terms[:1], lines, words, context)
        claim = self._claim(lines, subject, words, context, terms[is_named:])
        claim.is_partial = is_named and any(token.text == "^" for token in terms[0].tokens)
        if is_named and not terms[0].symbol:
            self._derive(terms, lines, words, context, used=True)
        elif not claim.numbers and _is_trial(subject, words):
            claim.is_trial = True
        else:
            self._take_unfinished_sum(claim)
            self._take_derivations(claim)
            if not is_named and any(term.symbols for term in terms):
                self._derive(terms, lines, words, context, used=True)
        claim.is_hedged = _lists_guesses(terms[-1])
        self._link(claim, statement)
        if claim.is_trial and not claim.subject and len(self.claims) > 1:
            # "t = 4 gives 16538 N" tries the t.
            tried = self.claims[-2]
            tried.is_trial = tried.is_trial or (tried.line == claim.line and not tried.earlier)

    def _claim(
        self,
        lines: list[int],
        subject: str,
        words: list[str],
        context: list[str],
        terms: list[Term],
    ) -> Claim:
        numeric = [term for term in terms if not term.symbols and abs(term.value) < LARGEST]
        has_value = bool(numeric) and numeric[-1] is terms[-1]
        claim = Claim(
            len(self.claims),
            lines,
            subject,
            words,
            context,
            Stated.of(terms[-1]) if has_value else None,
            earlier=tuple(Stated.of(term) for term in numeric[:-1] if term.digits),
            worked=worked_values(numeric),
            numbers=tuple(n for term in terms if not term.digits for n in term.numbers),
            formulas=[(None, term) for term in terms if term.symbols and not term.symbol],
        )
        self.claims.append(claim)
        return claim

    def _claim_coefficient(
        self, terms: list[Term], lines: list[int], words: list[str], context: list[str]
    ) -> None:
        last, subject = terms[-1], terms[0].symbol
        if len(last.symbols) != 1 or not last.numbers or not (subject or words):
            return
        values = [v for term in terms if term.symbols == last.symbols for v in _coefficient(term)]
        final = next(_coefficient(last), None)
        if final is not None and abs(final) < LARGEST:
            claim = self._claim(lines, subject, words, context, terms[bool(subject) :])
            claim.value, claim.worked = Stated(final, "", ()), tuple(values)
            claim.earlier, claim.formulas, claim.is_partial = (), [], True

    def _derive(
        self,
        terms: list[Term],
        lines: list[int],
        words: list[str],
        context: list[str],
        *,
        used: bool = False,
    ) -> None:
        worked: list[float] = []
        formulas: list[Formula] = [(None, terms[0])] if len(terms) == 1 else []
        solved_for: dict[str, None] = {}
        for index, (left, right) in enumerate(itertools.combinations(terms, 2)):
            unknowns = {*left.symbols, *right.symbols}
            if len(unknowns) == 1 and not (left.symbols and right.symbols and index >= len(terms)):
                unknown = unknowns.pop()
                found = [v for v in _solutions(left, right, unknown) if math.isfinite(v)]
                worked += found
                solved_for |= {unknown: None} if found else {}
            elif unknowns and left is terms[0]:
                formulas.append((left, right))
        names = tuple(solved_for or dict.fromkeys(s for term in terms for s in term.symbols))
        numbers = tuple(number for term in terms for number in term.numbers)
        derivation = _Derivation(names, lines, words, context, tuple(worked), numbers, formulas)
        derivation.is_used = used and not worked
        self.pending.append(derivation)
        if len(self.pending) > _MAX_PENDING:
            self._abandon(self.pending.pop(0))

    def _take_unfinished_sum(self, claim: Claim) -> None:
        """A substitution, and its result on the next line under the same name, are one chain."""
        last = self.claims[-2] if len(self.claims) > 1 else None
        if last is None or last.value is None or last.value.digits or last.is_partial:
            return
        is_next = claim.lines[0] - last.line <= 2 and claim.subject == last.subject
        if is_next and (claim.subject or not claim.words or claim.words == last.words):
            del self.claims[-2]
            claim.index, claim.lines = last.index, sorted({*last.lines, *claim.lines})
            claim.words, claim.context = last.words + claim.words, last.context
            claim.worked, claim.numbers = last.worked + claim.worked, last.numbers + claim.numbers
            claim.formulas += last.formulas

    def _take_derivations(self, claim: Claim) -> None:
        """Add to a claim the equations that led to it."""
        names = {claim.subject} if claim.subject else set(claim.words)
        taken = [d for d in self.pending if not names.isdisjoint(d.unknowns)]
        if not taken and self.pending and claim.value and not claim.numbers:
            last = self.pending[-1]
            if any(math.isclose(v, claim.value.number, rel_tol=0.02) for v in last.worked):
                taken = [d for d in self.pending if last.unknowns[0] in d.unknowns]
        for derivation in taken:
            derivation.is_used = True
            claim.formulas += derivation.formulas
            claim.context = claim.context + derivation.words + derivation.context[-8:]
            claim.worked += derivation.worked
            claim.numbers += derivation.numbers
        if taken:
            own = [line for d in taken if d.worked or not claim.earlier for line in d.lines]
            claim.lines = sorted({*own, *claim.lines})
        # A formula in several symbols may yet lead to another of them.
        self.pending = [d for d in self.pending if d not in taken or len(d.unknowns) > 1]

    def _link(self, claim: Claim, statement: Statement) -> None:
        said = {word.lower() for word in statement.before + statement.words}
        claim.is_adoption = statement.link == "≈" or not ADOPTING.isdisjoint(said)
        previous = self.claims[-2] if len(self.claims) > 1 else None
        if previous is None or previous.value is None or claim.value is None:
            return
        if statement.link == "or":
            claim.is_hedged = previous.is_hedged = True
        elif claim.is_adoption and not claim.numbers and claim.line - previous.line <= 1:
            is_same = claim.subject in ("", previous.subject) or not previous.subject
            is_same = is_same and not (previous.parent or previous.is_partial)
            if is_same and _is_near(previous.value, claim.value):
                claim.parent, previous.child = previous, claim
                if statement.link == "≈" or statement.words == ["say"]:
                    # Words after a plain rounding describe the value, and name no other.
                    claim.words, claim.context = statement.words, claim.context + statement.after
                _share_unit(previous, claim)

    def expire(self, line: float) -> None:
        while self.pending and self.pending[0].lines[-1] < line:
            self._abandon(self.pending.pop(0))

    def _abandon(self, derivation: _Derivation) -> None:
        """Working that never came to a value may still show the method."""
        if derivation.is_used or not (derivation.worked or derivation.formulas):
            return
        left = derivation.formulas[0][0] if derivation.formulas else None
        subject = derivation.unknowns[0] if derivation.worked else left.symbol if left else ""
        claim = self._claim(derivation.lines, subject, derivation.words, derivation.context, [])
        claim.worked, claim.numbers = derivation.worked, derivation.numbers
        claim.formulas = derivation.formulas


def _is_near(first: Stated, second: Stated) -> bool:
    sizes = [stated.unit[0][1].factor for stated in (first, second) if stated.unit]
    ratio = second.number / first.number if first.number else 0
    if len(sizes) == 2:
        ratio *= sizes[1] / sizes[0]
    return 0.3 < ratio < 3


def _share_unit(parent: Claim, child: Claim) -> None:
    """In "48.7 say 50 mm", one unit serves both."""
    assert parent.value and child.value
    for claim, other in ((parent, child.value), (child, parent.value)):
        if claim.value and not claim.value.unit:
            claim.value = Stated(claim.value.number, claim.value.digits, other.unit)
