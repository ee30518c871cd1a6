"""A rubric's key terms, and where a text uses them."""

import itertools
from bisect import bisect
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from marking.reading.normalise import without_emphasis
from marking.written.dashes import Dashes
from marking.written.english import AUXILIARIES, NEGATORS, STOP_WORDS, denied_root, stem
from marking.written.glossary import Glossary, key_of, words_of
from marking.written.negation import mark_negation, negates
from marking.written.spelling import Speller
from marking.written.tokens import Negation, Token, divide, tokenise

# The most that two words of a phrase may be apart, in content words.
_REACH = 3.7
_NEARBY = 16
_LONGEST_COMPOUND = 6
_ANY_NEGATOR = "#not"
_TURNING = AUXILIARIES | {"of", ":", "-", "become", "becomes", "also", "very"}

Span = tuple[int, ...]


@dataclass(frozen=True, slots=True)
class Unit:
    """A word, or a glossary entry of several words. Any of its senses will do."""

    senses: frozenset[str]
    opposites: frozenset[str] = frozenset()
    words: tuple["Unit", ...] = ()


@dataclass(frozen=True)
class Phrase:
    units: tuple[Unit, ...]
    negative: bool = False
    # The phrase as one word: "leakproof", "fg200".
    compound: str = ""

    @cached_property
    def signs(self) -> frozenset[str]:
        """A text that uses the phrase has one of these senses."""
        last = self.units[-1]
        return last.senses.union({self.compound}, *(word.senses for word in last.words[-1:]))


@dataclass(frozen=True, slots=True, eq=False)
class Term:
    """A key term: any one of its phrases."""

    name: str
    phrases: tuple[Phrase, ...]
    opposites: tuple[Phrase, ...]


class Use(NamedTuple):
    """One place where a term, or its opposite, is used."""

    span: Span
    # "same", "denied", "doubted" (perhaps denied) or "opposite".
    sense: str = "same"
    negator: int = -1


class Vocabulary:
    """The words of one question. It compiles the question's terms, and then reads texts."""

    def __init__(self, glossary: Glossary, texts: Iterable[str], cased: Iterable[str] = ()) -> None:
        self.glossary = glossary
        self.compounds: set[str] = set()
        self.compound_starts: set[str] = set()
        self._speller = Speller([list(_words(text)) for text in texts], glossary)
        # Letters whose case matters, as where D and d are both symbols.
        self._cased = frozenset(cased)
        self._terms: dict[tuple[str, ...], Term] = {}

    def term(self, synonyms: Sequence[str]) -> Term:
        key = tuple(synonyms)
        if key not in self._terms:
            phrases = [phrase for words in key for phrase in self._phrases(words)]
            wanted = frozenset().union(
                *(p.units[0].senses for p in phrases if len(p.units) == 1 and not p.negative)
            )
            opposites = [turned for p in phrases for turned in _turned_round(p, wanted)]
            self._terms[key] = Term(
                key[0], *(tuple(dict.fromkeys(p)) for p in (phrases, opposites))
            )
        return self._terms[key]

    def _phrases(self, text: str) -> Iterator[Phrase]:
        words = words_of(text)
        if not words:
            return
        if text in self._cased:
            yield Phrase((Unit(frozenset({f"={text}"})),))
            return
        if NEGATORS.intersection(words) and STOP_WORDS.issuperset(words):
            yield Phrase((Unit(frozenset({_ANY_NEGATOR})),))
            return
        compound = stem("".join(words))
        self.compounds.add(compound)
        self.compound_starts.update(itertools.accumulate(compound))
        units = self._units(key_of(text))
        yield Phrase(units, bool(NEGATORS.intersection(words)), compound)
        if len(words) == 1 and (root := denied_root(words[0])):
            yield Phrase(self._units((stem(root),)), negative=True)
        if len(units) == 1 and not NEGATORS.intersection(words):
            for sense in sorted(units[0].senses):
                for other in self.glossary.wordings.get(sense, ()):
                    apart = tuple(self._unit((word,)) for word in key_of(other))
                    is_negative = bool(NEGATORS.intersection(words_of(other)))
                    if is_negative or any(unit.opposites for unit in apart):
                        yield Phrase(apart, is_negative)

    def _units(self, stems: tuple[str, ...]) -> tuple[Unit, ...]:
        units, at = [], 0
        while at < len(stems):
            entries = self.glossary.phrases.get(stems[at], ())
            key = next((k for k in entries if stems[at : at + len(k)] == k), stems[at : at + 1])
            units.append(self._unit(key))
            at += len(key)
        return tuple(units)

    def _unit(self, key: tuple[str, ...]) -> Unit:
        senses = self.glossary.asks.get(key, frozenset())
        opposites = self.glossary.opposites_of(senses)
        if len(key) == 1:
            return Unit(senses | {key[0]}, opposites)
        return Unit(senses, opposites, tuple(self._unit((word,)) for word in key))

    def read(self, text: str) -> "Text":
        text = without_emphasis(text)
        tokens = tokenise(text)
        self._speller.mend_all(tokens)
        for token in tokens:
            token.stem = stem(token.word)
        divide(text, tokens)
        mark_negation(tokens)
        return Text(text, tokens, self)


def _words(text: str) -> Iterator[str]:
    return (token.word for token in tokenise(text) if token.kind == "word")


def _turned_round(phrase: Phrase, wanted: frozenset[str]) -> Iterator[Phrase]:
    """The phrase with one of its words changed for the opposite."""
    if phrase.negative:
        return
    choices = [phrase.units]
    if len(phrase.units) == 1 and phrase.units[0].words:
        choices.append(phrase.units[0].words)
    for units in choices:
        for at, unit in enumerate(units):
            if senses := unit.opposites - (wanted if len(units) == 1 else frozenset()):
                yield Phrase((*units[:at], Unit(senses), *units[at + 1 :]))


@lru_cache(maxsize=50_000)
def _senses_of(word: str, glossary: Glossary) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The senses that a word has, and those that it denies."""
    own, root = stem(word), stem(denied_root(word))
    meant = (own, *glossary.has.get((own,), ()), *([_ANY_NEGATOR] if negates(word) else []))
    return meant, (root, *glossary.has.get((root,), ())) if root else ()


class Text:
    """A text that has been read, with the senses of its words indexed."""

    def __init__(self, text: str, tokens: list[Token], vocabulary: Vocabulary) -> None:
        self.text, self.tokens = text, tokens
        self.dashes = Dashes(tokens)
        self.spans: dict[str, list[Span]] = defaultdict(list)
        # The senses that "unloaded" and its like deny.
        self._denied: dict[str, list[Span]] = defaultdict(list)
        self._uses: dict[Term, list[Use]] = {}
        self._index_words(vocabulary.glossary)
        self._index_entries(vocabulary.glossary)
        self._index_compounds(vocabulary.compounds, vocabulary.compound_starts)
        self._senses = {*self.spans, *self._denied}

    def _index_words(self, glossary: Glossary) -> None:
        for index, token in enumerate(self.tokens):
            if token.kind not in ("word", "number") or (token.word == "a" and not token.content):
                continue
            span, (meant, denied) = (index,), _senses_of(token.word, glossary)
            for sense in meant:
                self.spans[sense].append(span)
            for sense in denied:
                self._denied[sense].append(span)
            if len(token.text) <= 2:
                self.spans[f"={token.text}"].append(span)

    def _index_entries(self, glossary: Glossary) -> None:
        content = [index for index, token in enumerate(self.tokens) if token.content]
        stems = tuple(self.tokens[index].stem for index in content)
        for at, first in enumerate(stems):
            for key in glossary.phrases.get(first, ()):
                span = tuple(content[at : at + len(key)])
                if stems[at : at + len(key)] == key and self._in_one_clause(span):
                    for sense in glossary.has[key]:
                        self.spans[sense].append(span)

    def _index_compounds(self, compounds: set[str], starts: set[str]) -> None:
        """Find "over hauling" and "FG 200" as the single words that the rubric may have."""
        for first, token in enumerate(self.tokens):
            joined = token.word
            if token.kind == "sign" or joined not in starts:
                continue
            for last in range(first + 1, min(first + _LONGEST_COMPOUND, len(self.tokens))):
                if self.tokens[last].text == "-" and self.tokens[last].clause == token.clause:
                    continue
                if self.tokens[last].kind not in ("word", "number"):
                    break
                joined += self.tokens[last].word
                if (whole := joined if joined in compounds else stem(joined)) in compounds:
                    self.spans[whole].append(tuple(range(first, last + 1)))
                if joined not in starts:
                    break

    def _in_one_clause(self, span: Span) -> bool:
        return self.tokens[span[0]].clause == self.tokens[span[-1]].clause

    def distance(self, one: Span, other: Span) -> float:
        first, second = (one, other) if one[0] <= other[0] else (other, one)
        gap = self.tokens[second[0]].place - self.tokens[first[-1]].place
        return gap if gap > 0 else 0.0

    def quote(self, indexes: Iterable[int]) -> str:
        """The student's own words, from the first of these tokens to the last."""
        chosen = sorted(indexes)
        return (
            self.text[self.tokens[chosen[0]].start : self.tokens[chosen[-1]].end] if chosen else ""
        )

    def _unit_spans(self, unit: Unit, denied: bool) -> list[Span]:
        found = [span for sense in unit.senses for span in self.spans.get(sense, ())]
        if denied:
            found += [span for sense in unit.senses for span in self._denied.get(sense, ())]
        if unit.words:
            found += self._together(unit.words, denied)
        return sorted(set(found)) if len(found) > 1 else found

    def _together(self, units: Sequence[Unit], denied: bool) -> list[Span]:
        chains = self._unit_spans(units[0], denied)
        for unit in units[1:]:
            if not chains:
                break
            spans, longer = self._unit_spans(unit, denied), []
            for chain in chains:
                first = bisect(spans, (chain[0] - _NEARBY,))
                last, own = bisect(spans, (chain[0] + _NEARBY,)), set(chain)
                near = [(self._gap(chain, s), s) for s in spans[first:last] if own.isdisjoint(s)]
                if near and (best := min(near))[0] <= _REACH:
                    longer.append(tuple(sorted(chain + best[1])))
            chains = longer
        return chains

    def _gap(self, chain: Span, span: Span) -> float:
        if span[0] > chain[0]:
            return self.distance(chain, span)
        # Words turn round in "diameter of the wire" and "the cost is low", seldom otherwise.
        between = {token.word for token in self.tokens[span[-1] + 1 : chain[0]]}
        turned = between & _TURNING and not between & {"to", "and", "/"}
        return (
            self.distance(chain, span) + (0.1 if turned else 2.5) - 2 * bool(between & {":", "-"})
        )

    def _likely(self, phrases: Sequence[Phrase]) -> list[Phrase]:
        """A quick test, since most phrases are nowhere in a text."""
        return [phrase for phrase in phrases if not self._senses.isdisjoint(phrase.signs)]

    def _phrase_uses(self, phrase: Phrase) -> Iterator[Use]:
        for span in self.spans.get(phrase.compound, ()):
            if phrase.negative:
                yield Use(span)
        spans = self._together(phrase.units, denied=phrase.negative)
        if not phrase.negative:
            spans = spans + self.spans.get(phrase.compound, [])
        for span in spans:
            token = self._most_denied(span)
            inside = token.negator in span
            if phrase.negative:
                if any(denied_root(self.tokens[index].word) for index in span):
                    yield Use(span, "denied" if token.negation is Negation.FIRM else "same")
                elif token.negation:
                    yield Use(span, "same", token.negator)
            elif token.negation <= Negation.WEAK or inside:
                yield Use(span)
            else:
                sense = "denied" if token.negation is Negation.FIRM else "doubted"
                yield Use(span, sense, token.negator)

    def _most_denied(self, span: Span) -> Token:
        most = self.tokens[span[0]]
        for index in span[1:]:
            if self.tokens[index].negation > most.negation:
                most = self.tokens[index]
        return most

    def uses(self, term: Term) -> list[Use]:
        """Every use of the term or its opposite, in order."""
        if term not in self._uses:
            self._uses[term] = self._find(term)
        return self._uses[term]

    def _find(self, term: Term) -> list[Use]:
        found: dict[Span, Use] = {}
        for phrase in self._likely(term.phrases):
            for use in self._phrase_uses(phrase):
                if use.span not in found or use.sense == "same":
                    found[use.span] = use
        if not (opposites := self._likely(term.opposites)):
            return sorted(found.values())
        holding: dict[int, list[Span]] = defaultdict(list)
        for span in found:
            for index in span:
                holding[index].append(span)
        for phrase in opposites:
            for use in self._phrase_uses(phrase):
                # In "less axial and more radial", "axial and more" is not a use of "more axial".
                rivals = {span for i in use.span for span in holding.get(i, ()) if span in found}
                if any(self._spread(span) <= self._spread(use.span) for span in rivals):
                    continue
                if any(set(use.span) < set(span) for span in rivals):
                    continue
                for span in rivals:
                    del found[span]
                # "Not expensive" is cheap.
                found[use.span] = use._replace(sense="opposite" if use.sense == "same" else "same")
        return sorted(found.values())

    def _spread(self, span: Span) -> float:
        return self.tokens[span[-1]].place - self.tokens[span[0]].place
