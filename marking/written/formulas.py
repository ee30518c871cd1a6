"""Recognise a rubric's formula in an answer, however it is arranged and whatever its letters."""

import itertools
import math
import random
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from marking import reading
from marking.written.dashes import Dash
from marking.written.notation import RELATIONS, readable, with_products
from marking.written.phrases import Span, Text, Vocabulary
from solvers import dimensions
from solvers.equations import isolate, solver
from solvers.errors import QuestionError
from solvers.expressions import (
    FUNCTIONS,
    PI,
    Equation,
    Expression,
    Number,
    Operation,
    Symbol,
    evaluate,
    symbols,
)
from solvers.formulas import parse
from solvers.symbols import GREEK

MAX_EQUATIONS = 60
_SAMPLES = 3
_TOLERANCE = 0.006
_MOST_RENAMED = 3
_FEWEST_TO_CANCEL = 3
_UNNAMED = "?"
_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
_NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_HAS_MATHS = re.compile(r"[=/*×^√+≤≥\\]|\d ?[A-Za-z]\b")
_OPERATORS = frozenset("=*/×x+-^()÷")


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    names: tuple[str, ...]
    # Sets of values that satisfy it.
    samples: tuple[dict[str, float], ...]


@dataclass(frozen=True, slots=True)
class Written:
    """An equation in an answer. Each side has every reading that the student may have meant."""

    span: Span
    left: tuple[Expression, ...]
    right: tuple[Expression, ...]
    names: tuple[str, ...]
    # The names that stand on both sides.
    shared: frozenset[str]
    # It is there only if a dash is no minus, or if a sum on the left is only a name.
    is_guess: bool = False
    # With an unnamed left side, the names on the side that the student did put first.
    beside: tuple[str, ...] = ()


class FormulaReader:
    def __init__(self, other_names: Mapping[str, Sequence[str]], vocabulary: Vocabulary) -> None:
        self._known: set[str] = set()
        self._aliases: dict[str, set[str]] = {}
        self._in_words = {}
        self._formulas: list[Formula] = []
        self._matched = lru_cache(maxsize=2000)(self._match_names)
        for symbol, names in other_names.items():
            worded = [name for name in names if _is_worded(name)]
            if worded:
                self._in_words[symbol] = vocabulary.term(worded)
            for name in set(names) - set(worded):
                self._aliases.setdefault(reading.symbol_key(name), set()).add(symbol)

    def compile(self, written: str) -> Formula:
        formula = _compile(written)
        self._known.update(map(reading.symbol_key, formula.names))
        self._formulas.append(formula)
        return formula

    def equations(self, text: Text) -> list[Written]:
        found: list[Written] = []
        if not self._known:
            return found
        for _, run in itertools.groupby(
            range(len(text.tokens)), lambda i: text.tokens[i].statement
        ):
            indexes = [index for index in run if text.tokens[index].kind != "marker"]
            if indexes and _HAS_MATHS.search(text.quote(indexes)) and len(found) < MAX_EQUATIONS:
                found += self._in_statement(text, indexes)
        return found[:MAX_EQUATIONS]

    def _in_statement(self, text: Text, indexes: list[int]) -> Iterator[Written]:
        dashes = dict(text.dashes.within(indexes))
        punctuation = {index for index, dash in dashes.items() if dash is Dash.PUNCTUATION}
        doubtful = {index for index, dash in dashes.items() if dash is Dash.EITHER}
        meanings = text.dashes.before_meanings(doubtful)
        punctuation.update(filter(text.dashes.follows_word, meanings))
        for item in _parted(indexes, punctuation):
            if not meanings.isdisjoint(item):
                # One of them may yet be the minus of "P = T1 - T2 = effective pull".
                yield from self._in_run(text, item)
            for run in _parted(item, meanings):
                yield from self._in_run(text, run)
                if not doubtful.isdisjoint(run):
                    yield from self._between(text, run, doubtful)

    def _between(self, text: Text, item: list[int], dashes: set[int]) -> list[Written]:
        """The equations that are there if these dashes are not minus signs."""
        runs = [found for run in _parted(item, dashes) if (found := [*self._in_run(text, run)])]
        # It is no accident that there are right formulas on both sides of a dash.
        is_list = len(runs) > 1 and all(any(map(self._is_wanted, run)) for run in runs)
        return [replace(w, is_guess=w.is_guess or not is_list) for run in runs for w in run]

    def _is_wanted(self, written: Written) -> bool:
        return any(self._compare(formula, written) == "right" for formula in self._formulas)

    def _in_run(self, text: Text, indexes: list[int]) -> Iterator[Written]:
        if not _HAS_MATHS.search(text.quote(indexes)):
            return
        typed = self._with_symbols_for_words(text, indexes).lstrip(".;\n ").rstrip(".")
        typed = readable(typed, self._known)
        vocabulary = reading.Vocabulary([*self._known, *self._aliases])
        chains = [s.terms for s in reading.read_statements(typed, vocabulary) if s.terms]
        has_label = typed.count("=") > sum(len(chain) - 1 for chain in chains)
        for chain, span in zip(chains, _chain_spans(text, indexes, chains), strict=True):
            sides = [(term.readings, term.symbols) for term in chain[:5]]
            if not chain[0].symbol:
                yield from _with_unnamed_side(span, chain[:5], has_label=has_label)
            for (left, on_left), (right, on_right) in itertools.combinations(sides, 2):
                names = tuple(dict.fromkeys(on_left + on_right))
                yield Written(span, left, right, names, frozenset(on_left) & frozenset(on_right))

    def _with_symbols_for_words(self, text: Text, indexes: list[int]) -> str:
        tokens, typed, offset = text.tokens, text.quote(indexes), text.tokens[indexes[0]].start
        spans = {
            use.span: symbol
            for symbol, term in self._in_words.items()
            for use in text.uses(term)
            if use.sense == "same" and indexes[0] <= use.span[0] and use.span[-1] <= indexes[-1]
        }
        limit = len(tokens)
        for span in sorted(spans, key=lambda span: (-span[-1], span[0])):
            before = tokens[span[0] - 1].text if span[0] > indexes[0] else ""
            after = tokens[span[-1] + 1].text if span[-1] < indexes[-1] else ""
            is_operand = after in _OPERATORS - {"(", "-"} or before in _OPERATORS - {"=", "-", "("}
            if is_operand and span[-1] < limit:
                start, end = tokens[span[0]].start - offset, tokens[span[-1]].end - offset
                typed, limit = typed[:start] + spans[span] + typed[end:], span[0]
        return typed

    def judge(self, formula: Formula, written: Written) -> str:
        """ "right", "likely" (right if letters or dashes are read kindly), "wrong" or "other"."""
        found = self._compare(formula, written)
        if written.is_guess:
            return "likely" if found in ("right", "likely") else "other"
        return found

    def _compare(self, formula: Formula, written: Written) -> str:
        if len(written.names) != len(formula.names):
            return "right" if self._holds_after_cancelling(formula, written) else "other"
        matched = self._matched(formula, written.names)
        if written.beside and self._is_misplaced(formula, written, matched):
            return "other"
        spare = [name for name in written.names if name not in matched]
        wanted = [name for name in formula.names if name not in matched.values()]
        # A letter that means something else in this rubric is not a new name.
        if len(spare) > _MOST_RENAMED or not matched or any(map(self._is_taken, spare)):
            return "other"
        for order in itertools.permutations(wanted):
            if _holds(formula, written, matched | dict(zip(spare, order, strict=True))):
                return "right" if len(spare) < len(matched) or not spare else "likely"
        # One letter with an unnamed side may be part of any other formula.
        is_meant = len(matched) > 1 or not spare
        return "wrong" if is_meant and not set(spare) - {_UNNAMED} else "other"

    def _is_misplaced(self, formula: Formula, written: Written, matched: Mapping[str, str]) -> bool:
        """The left of "p - τ = 16T/(πd³)" holds τ, so it is not another name for τ."""
        names = tuple(dict.fromkeys((*matched, *written.beside)))
        return len(self._matched(formula, names)) == len(formula.names) > len(matched)

    def _is_taken(self, name: str) -> bool:
        # Another name of one letter, as h is for t, may be used for anything.
        return name in self._known or (len(name) > 1 and name in self._aliases)

    def _holds_after_cancelling(self, formula: Formula, written: Written) -> bool:
        """As "l w τ = l t σ/2" is "w τ = t σ/2"."""
        extra = len(written.names) - len(formula.names)
        if not 0 < extra <= len(written.shared) or len(formula.names) < _FEWEST_TO_CANCEL:
            return False
        matched = self._matched(formula, written.names)
        is_all_there = len(matched) == len(formula.names)
        return is_all_there and _holds(formula, written, matched)

    def _match_names(self, formula: Formula, typed: tuple[str, ...]) -> dict[str, str]:
        matched: dict[str, str] = {}
        keys = {name: reading.symbol_key(name) for name in formula.names}
        tests = (
            lambda word, name: word == keys[name],
            lambda word, name: name in self._aliases.get(word, ()),
            lambda word, name: word.lower() == keys[name].lower(),
            lambda word, name: word not in self._known and word[0] == keys[name][0],
        )
        for test, word in itertools.product(tests, typed):
            fits = [n for n in formula.names if n not in matched.values() and test(word, n)]
            if word not in matched and len(fits) == 1:
                matched[word] = fits[0]
        return matched


def _with_unnamed_side(
    span: Span, chain: Sequence[reading.Term], *, has_label: bool
) -> Iterator[Written]:
    """As in "bearing pressure = R/(l d)", which names its left side in words."""
    first = chain[0]
    is_sum = isinstance(first.expression, Operation) and first.expression.name in ("+", "-")
    for term in chain:
        beside = () if term is first else first.symbols
        is_guess = bool(beside) and is_sum and not has_label
        names = (_UNNAMED, *term.symbols)
        yield Written(
            span, (Symbol(_UNNAMED),), term.readings, names, frozenset(), is_guess, beside
        )


def _parted(indexes: list[int], dashes: Container[int]) -> list[list[int]]:
    runs = itertools.groupby(indexes, dashes.__contains__)
    return [list(run) for is_dash, run in runs if not is_dash]


def formula_in(sentence: str) -> str:
    """The sentence's first equation between symbols, as a rubric writes it, or nothing."""
    if "=" not in sentence:
        return ""
    for statement in reading.read_statements(with_products(sentence), reading.Vocabulary()):
        if len(statement.terms) < 2 or statement.is_damaged:
            continue
        left, right = statement.terms[:2]
        names = (*left.symbols, *right.symbols)
        if left.symbols and right.symbols and not right.symbol and max(map(len, names)) < 5:
            written = f"{_spelt(left.expression)} = {_spelt(right.expression)}"
            try:
                _compile(written)
            except QuestionError:
                continue
            return written
    return ""


def _spelt(expression: Expression, bracketed: bool = False) -> str:
    if isinstance(expression, Symbol):
        letter = _GREEK_NAMES.get(expression.name[0], expression.name[0])
        rest = expression.name[1:]
        return f"{letter}_{rest}" if len(letter) > 1 and rest else letter + rest
    if isinstance(expression, Number):
        return "pi" if expression == PI else f"{expression.value:.10g}"
    name, operands = expression.name, expression.operands
    if name in FUNCTIONS:
        return f"{name}({', '.join(map(_spelt, operands))})"
    same = isinstance(first := operands[0], Operation) and first.name == name != "^"
    parts = [_spelt(first, not same), *(_spelt(operand, True) for operand in operands[1:])]
    spelt = (
        f"-{parts[0]}" if name == "negate" else (name if name == "^" else f" {name} ").join(parts)
    )
    return f"({spelt})" if bracketed and name != "^" else spelt


def _compile(written: str) -> Formula:
    names = set(_NAME.findall(written)) - {"pi", *FUNCTIONS}
    equation = parse(written, dict.fromkeys(names, dimensions.NONE))
    if not isinstance(equation, Equation) or not symbols(equation.left, equation.right):
        raise QuestionError(f"“{written}” must be an equation, such as C = D/d")
    used = symbols(equation.left, equation.right)
    samples = tuple(itertools.islice(_solutions(equation, used), _SAMPLES))
    if len(samples) < _SAMPLES:
        raise QuestionError(f"no values were found that satisfy “{written}”")
    return Formula(used, samples)


def _is_worded(name: str) -> bool:
    key = reading.symbol_key(name)
    return key.isascii() and key.isalpha() and len(key) > 3 and name[1:].islower()


def _solutions(equation: Equation, names: tuple[str, ...]) -> Iterator[dict[str, float]]:
    unknown = next((name for name in names if isolate(equation, name)), names[0])
    solve, chance = solver(equation, unknown), random.Random(0)
    for _ in range(60):
        values = {name: chance.uniform(0.2, 1.3) for name in names}
        values[unknown] = solve(values)
        if math.isfinite(values[unknown]) and abs(values[unknown]) > 1e-9:
            yield values


def _holds(formula: Formula, written: Written, meaning: Mapping[str, str]) -> bool:
    cancelling = {name: 1.7 + 0.31 * at for at, name in enumerate(written.names)}

    def balances(left: Expression, right: Expression, sample: Mapping[str, float]) -> bool:
        values = cancelling | {typed: sample[name] for typed, name in meaning.items()}
        sides = evaluate(left, values), evaluate(right, values)
        return math.isclose(*sides, rel_tol=_TOLERANCE, abs_tol=1e-12)

    # An identity, such as m b = b m, balances for any values.
    spoilt = {
        name: value * (1.2 + 0.13 * at)
        for at, (name, value) in enumerate(formula.samples[0].items())
    }
    return any(
        all(balances(left, right, sample) for sample in formula.samples)
        and not balances(left, right, spoilt)
        for left, right in itertools.product(written.left, written.right)
    )


def _chain_spans(
    text: Text, indexes: list[int], chains: list[list[reading.Term]]
) -> Iterator[Span]:
    """The tokens of each chain of equals: the run of mathematics round its equals signs."""
    tokens = text.tokens
    signs = [index for index in indexes if tokens[index].text in RELATIONS]

    def is_maths(index: int) -> bool:
        if not indexes[0] <= index <= indexes[-1]:
            return False
        token = tokens[index]
        short = len(token.text) <= 2 and (token.content or token.word == "a")
        is_stop = token.text in ",:;\n" or (token.text == "." and index == indexes[0])
        return not is_stop and (
            token.kind in ("sign", "number")
            or short
            or not (token.text.isalpha() and token.text.isascii())
            or not token.text[1:].islower()
            or token.word in FUNCTIONS
            or token.word in GREEK
        )

    at = 0
    for chain in chains:
        own = signs[at : at + len(chain) - 1] or signs[at : at + 1] or indexes
        at += len(chain) - 1
        first, last = own[0], own[-1]
        while is_maths(first - 1):
            first -= 1
        while is_maths(last + 1):
            last += 1
        yield tuple(range(first, last + 1))
