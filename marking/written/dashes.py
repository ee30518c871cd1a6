"""Tell the dashes that part a list's items, or a formula from its label, from minus signs."""

from collections.abc import Iterable, Iterator, Sequence
from enum import Enum, auto
from functools import cached_property

from marking.reading.vocabulary import QUALIFIERS
from marking.written.english import CONJUNCTIONS, NEGATORS, frequencies, word_set
from marking.written.notation import RELATIONS
from marking.written.tokens import Token
from solvers.symbols import GREEK

_DASHES = frozenset("-–—")
_LINE_STARTS = ("", "\n", "\t")
_OPENS_CLAUSE = CONJUNCTIONS | word_set("this these it here")
_DEFINES = word_set("is are being denotes means")
# A shorter word that is misspelt may be a symbol, as Fnet is.
_SHORTEST_MISSPELT = 7
_NOTHING = Token("", 0, 0, "sign", "")


class Dash(Enum):
    MINUS = auto()
    # "σ = P/A - bending stress" may name the formula, or take something from it.
    EITHER = auto()
    PUNCTUATION = auto()


class Dashes:
    """The dashes of one text, by their indexes among its tokens."""

    def __init__(self, tokens: Sequence[Token]) -> None:
        self._tokens = tokens

    @cached_property
    def bullets(self) -> frozenset[int]:
        """Those that open a line, where one of them does so before a word."""
        opening = [
            index
            for index, token in enumerate(self._tokens)
            if token.text.strip() in _DASHES and self._at(index - 1).text in _LINE_STARTS
        ]
        return frozenset(opening if any(_is_word(self._at(i + 1)) for i in opening) else ())

    def within(self, statement: Sequence[int]) -> Iterator[tuple[int, Dash]]:
        """What each dash outside brackets is. `statement` holds no list markers."""
        relations = [index for index in statement if self._tokens[index].text in RELATIONS]
        is_listed = self._at(statement[0] - 1).text.strip() in _DASHES
        depth, in_equation = 0, False
        for index in statement if relations else ():
            text = self._tokens[index].text
            depth = max(depth + (text in ("(", "{", "[")) - (text in (")", "}", "]")), 0)
            in_equation = in_equation or text in RELATIONS
            if text in _DASHES and not depth:
                dash = self._by_neighbours(index, in_equation) or (
                    self._after_formula(index, is_listed, has_more=index < relations[-1])
                    if in_equation
                    else self._before_formula(index)
                )
                if dash is Dash.PUNCTUATION:
                    is_listed = is_listed or not self.follows_word(index)
                    in_equation = False
                yield index, dash

    def before_meanings(self, dashes: Iterable[int]) -> set[int]:
        """Those of a list of symbols, "- m = module - b = face width". One alone is no list."""
        found = set(filter(self._opens_meaning, dashes))
        return found if len(found) > 1 else set()

    def follows_word(self, index: int) -> bool:
        return _is_word(self._at(index - 1))

    def _opens_meaning(self, index: int) -> bool:
        sign, meaning = self._at(index + 2), self._at(index + 3)
        is_prose = len(meaning.text) > 3 and meaning.text.isalpha() and meaning.text.islower()
        return sign.word in _DEFINES or (sign.text == "=" and (is_prose or _is_word(meaning)))

    def _by_neighbours(self, index: int, in_equation: bool) -> Dash | None:
        before, dash, after, beyond = (self._at(index + step) for step in (-1, 0, 1, 2))
        if dash.text == "—" or not _DASHES.isdisjoint((before.text, after.text)):
            # "a - -b" and "a — b" may be sums all the same.
            operand = beyond if after.text in _DASHES else after
            return Dash.EITHER if in_equation and _is_operand(operand) else Dash.PUNCTUATION
        if after is _NOTHING or after.kind == "marker":
            return Dash.PUNCTUATION
        if before.kind == "marker" or before.text in (*_LINE_STARTS, *".,;:"):
            is_colon_dash = before.text == ":" and before.end == dash.start
            is_sure = self._is_spaced(index) or is_colon_dash or index in self.bullets
            return Dash.PUNCTUATION if is_sure else Dash.EITHER
        is_signed = before.text in (*RELATIONS, *"+*/×^")
        # A "not" must stay next to the formula that it denies.
        return Dash.MINUS if is_signed or before.word in NEGATORS else None

    def _before_formula(self, index: int) -> Dash:
        earlier, before, is_spaced = self._at(index - 2), self._at(index - 1), self._is_spaced
        if _is_word(before):
            is_sure = is_spaced(index) or not is_spaced(index - 1)
            return Dash.PUNCTUATION if is_sure else Dash.EITHER
        # "Find T - M/I = σ/y", and "2 - M/I = σ/y" as the second item.
        is_label = _is_word(earlier) or (before.kind == "number" and earlier.text in _LINE_STARTS)
        return Dash.EITHER if is_label and is_spaced(index) else Dash.MINUS

    def _after_formula(self, index: int, is_listed: bool, *, has_more: bool) -> Dash:
        after, beyond = self._at(index + 1), self._at(index + 2)
        if after.text == "\n":
            return Dash.EITHER
        if not self._is_spaced(index):
            return Dash.MINUS
        opens_clause = after.word in _OPENS_CLAUSE and (after.text.islower() or _is_word(after))
        opens_item = is_listed and _is_word(after) and after.text.istitle()
        if (opens_clause or opens_item) and (beyond.kind == "word" or beyond.text == ":"):
            return Dash.PUNCTUATION
        # "d is the diameter" and "the torsion equation" are prose too.
        is_phrase = after.text.islower() and len(after.text) > 2 and beyond.kind == "word"
        is_prose = _is_word(after) or is_phrase or beyond.word in _DEFINES
        opens_equation = beyond.text in RELATIONS or (is_listed and has_more)
        return Dash.EITHER if is_prose or opens_equation else Dash.MINUS

    def _is_spaced(self, index: int) -> bool:
        return self._at(index + 1).start > self._at(index).end

    def _at(self, index: int) -> Token:
        return self._tokens[index] if 0 <= index < len(self._tokens) else _NOTHING


def _is_operand(token: Token) -> bool:
    return token.text == "(" or (token.kind in ("number", "word") and not _is_word(token))


def _is_word(token: Token) -> bool:
    """A word of prose, which no one would take for a symbol."""
    text = token.text
    return (
        len(text) > 3
        and text.isalpha()
        and text[1:].islower()
        and (text.lower() if len(text) < _SHORTEST_MISSPELT else token.word) in frequencies()
        and not (token.word in QUALIFIERS or text[1:] in QUALIFIERS)
        and token.word not in GREEK
    )
