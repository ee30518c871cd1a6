"""Tell a unit from a symbol that is spelt like one: the W of 2W = 20 kN, the s of 0.7 s l τ."""

import re

from marking.reading.tokens import NOTHING, TIMES, Token, tokenise
from marking.reading.vocabulary import Vocabulary

_NAMES = re.compile(r"[^\W\d]\w*")
_SURE_UNITS = frozenset(("nm", "kn", "kw", "mm", "cm", "pa", "kg", "m2", "m3", "m4", "hp", "hz"))
_CONSTANTS = (*TIMES, "π", "pi", "sqrt", "sin", "cos", "tan")
_LOOK_BACK = 40
_LARGEST_COEFFICIENT = 10


def settle_units(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """The tokens again, with each unit that is really algebra turned back into words."""
    found: list[Token] = []
    for index, token in enumerate(tokens):
        if token.kind == "unit" and _is_algebra(tokens, index, vocabulary):
            words = tokenise(token.text)
            words[0].spaced = token.spaced
            found += (Token("word", w.text, w.spaced) if w.kind == "unit" else w for w in words)
        else:
            found.append(token)
    return found


def _could_be_symbols(name: str, vocabulary: Vocabulary) -> bool:
    if len(name) == 1 or name in vocabulary.known:
        return True
    if len(name) > 2 or name.lower() in _SURE_UNITS:
        return False
    return name[1].isdigit() or vocabulary.split(name) is not None


def _is_algebra(tokens: list[Token], index: int, vocabulary: Vocabulary) -> bool:
    unit = tokens[index]
    names = _NAMES.findall(unit.text)
    if not names or not all(_could_be_symbols(name, vocabulary) for name in names):
        return False
    start, has_symbols = _term_start(tokens, index, vocabulary)
    if has_symbols or (len(unit.text) == 2 and unit.text[1].isdigit() and unit.text[0] != "m"):
        return True
    before = tokens[index - 1]
    is_coefficient = before.kind == "number" and before.value <= _LARGEST_COEFFICIENT
    follows_relation = start > 0 and tokens[start - 1].kind == "relation"
    if is_coefficient and follows_relation and unit.text in vocabulary.unlikely_units:
        return True
    after = [*tokens[index + 1 : index + 4], NOTHING, NOTHING, NOTHING]
    known = all(name in vocabulary.known for name in names)
    if after[0].kind == "word" and after[0].text not in TIMES:
        first, second = (t.kind == "word" and _is_factor(t.text, vocabulary) for t in after[:2])
        # "= 50 N W = 20 N" starts another statement; "= 50 N a bit more" goes on in prose.
        return first and (second or after[1].kind not in ("relation", "word"))
    if after[0].kind == "relation":
        if not follows_relation:
            return is_coefficient and (known or not unit.spaced)
        return is_coefficient and known and (after[2].kind == "sign" or after[2].text in TIMES)
    if after[0].kind in ("sign", "close") or after[0].text in TIMES or _opens_sum(after):
        has_other_units = sum(token.kind == "unit" for token in tokens[start : index + 8]) > 1
        return not has_other_units and (known or not unit.spaced)
    # 350 = 0.428 W is an equation in W.
    left = tokens[max(start - 3, 0) : start]
    kinds = ["stop", *(token.kind for token in left)][-3:]
    return known and kinds == ["stop", "number", "relation"]


def _is_factor(word: str, vocabulary: Vocabulary) -> bool:
    return word in _CONSTANTS or vocabulary.could_be_symbol(word)


def _opens_sum(after: list[Token]) -> bool:
    return after[0].kind == "open" and after[2].kind == "sign"


def _term_start(tokens: list[Token], index: int, vocabulary: Vocabulary) -> tuple[int, bool]:
    """Where the term that holds this token begins, and whether it has a symbol before it."""
    start = index - 1
    while start > max(index - _LOOK_BACK, 0) and tokens[start - 1].kind not in ("relation", "stop"):
        earlier = tokens[start - 1]
        if earlier.kind == "word" and earlier.text not in _CONSTANTS:
            # In "load W 500 N" the word is a label, not a factor.
            is_label = tokens[start].kind == "number" and tokens[start].spaced
            return start, not is_label and (
                tokens[start].kind != "number" or vocabulary.could_be_symbol(earlier.text)
            )
        start -= 1
    return start, False
