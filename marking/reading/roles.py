"""Decide what each word of a line is: a symbol, a function, a unit, a times sign or prose."""

import math
import re

from marking.reading.tokens import NOTHING, TIMES, Token, tokenise
from marking.reading.unit_or_symbol import settle_units
from marking.reading.vocabulary import QUALIFIERS, SHORT_WORDS, Vocabulary, symbol_key
from solvers.expressions import FUNCTIONS

_FUNCTION_NAMES = {name: name for name in FUNCTIONS} | {
    "root": "sqrt",
    "sqroot": "sqrt",
    "cuberoot": "cbrt",
    "log": "log10",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
}
_NEEDS_BRACKET = ("min", "max", "abs", "ceil", "floor", "round", "root", "exp")
_THREAD = re.compile(r"M\d\d?")
_ENDS_OPERAND = ("number", "unit", "close", "symbol", "word")
_STARTS_OPERAND = ("number", "open", "function", "word", "symbol")


def assign_roles(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """The tokens again, with only prose left as words."""
    tokens = settle_units(_without_asides(tokens, vocabulary), vocabulary)
    found: list[Token] = []
    for index, token in enumerate(tokens):
        before = found[-1] if found else NOTHING
        after = tokens[index + 1] if index + 1 < len(tokens) else NOTHING
        if token.kind == "word":
            if before.kind == "symbol" and token.text in QUALIFIERS and after.kind != "open":
                before.text += token.text
            else:
                found += _word(token, before, after, vocabulary)
        elif token.kind == "function":
            found.append(Token("function", "sqrt" if token.text == "√" else "cbrt", token.spaced))
        elif token.text == "-" and before.kind == "word" and (token.spaced == after.spaced):
            found.append(Token("stop", ":"))
        else:
            found.append(token)
    return found


def _word(token: Token, before: Token, after: Token, vocabulary: Vocabulary) -> list[Token]:
    text, lower, key = token.text, token.text.lower(), symbol_key(token.text)
    if (
        text == "π"
        or lower == "pie"
        or (lower == "pi" and (text == "pi" or key not in vocabulary.known))
    ):
        return [Token("number", "π", token.spaced, math.pi)]
    if text in TIMES and before.kind in _ENDS_OPERAND[:4] and _is_operand(after, vocabulary, text):
        return [Token("sign", "*", token.spaced)]
    if lower in _FUNCTION_NAMES and (
        after.kind == "open" or (after.kind in _STARTS_OPERAND and lower not in _NEEDS_BRACKET)
    ):
        return [Token("function", _FUNCTION_NAMES[lower], token.spaced)]
    if key not in vocabulary.known:
        if _THREAD.fullmatch(text) and int(text[1:]) > 4 and after.kind != "relation":
            return [Token("number", text[1:], True, float(text[1:])), Token("unit", "mm")]
        if trigonometric := re.fullmatch(r"(sin|cos|tan)(\d+|[α-ω]\d?)", text):
            rest = assign_roles(tokenise(trigonometric[2]), vocabulary)
            return [Token("function", trigonometric[1], token.spaced), *rest]
    operated = before.kind in ("sign", "function") or (before.kind == "number" and not token.spaced)
    # A long word that opens a statement is a label, and a dash after it is punctuation.
    operating = after.text in TIMES[:2] or (
        after.kind == "sign" and (after.text != "-" or before.kind in ("relation", "open"))
    )
    within = before.kind in ("relation", "open", "symbol", "number") and lower not in SHORT_WORDS
    if key not in vocabulary.known and (operated or operating or within):
        pieces = vocabulary.split(text)
        if pieces and (operated or operating or len(text) < 4 or not text.islower()):
            return [_piece(piece, token.spaced and not i) for i, piece in enumerate(pieces)]
    if operated or operating or vocabulary.could_be_symbol(text):
        return [Token("symbol", key, token.spaced)]
    return [token]


def _is_operand(token: Token, vocabulary: Vocabulary, times: str) -> bool:
    """Any word may follow an x, but "3 times stronger" is prose."""
    if token.kind == "word" and len(times) > 1:
        return token.text == "pi" or vocabulary.could_be_symbol(token.text)
    return token.kind in _STARTS_OPERAND


def _piece(text: str, spaced: bool) -> Token:
    if text == "π" or text.isdigit():
        return Token("number", text, spaced, math.pi if text == "π" else float(text))
    return Token("sign" if text == "*" else "symbol", text, spaced)


def _without_asides(tokens: list[Token], vocabulary: Vocabulary) -> list[Token]:
    """Brackets round a remark or a label, as in "torque (T)" or "(assumed)", are not algebra."""
    dropped: set[int] = set()
    opened = None
    for index, token in enumerate(tokens):
        if token.kind == "open":
            opened = index
        elif token.kind == "close" and opened is not None:
            inside = tokens[opened + 1 : index]
            before = tokens[opened - 1] if opened else NOTHING
            is_prose = any(
                t.kind == "word" and not vocabulary.could_be_symbol(t.text) for t in inside
            )
            is_label = len(inside) == 1 and inside[0].kind == before.kind == "word"
            is_sum = any(t.kind == "sign" or t.text == "x" for t in inside)
            is_statement = any(t.kind == "relation" for t in inside)
            is_argument = before.kind in ("sign", "function") or before.text in _FUNCTION_NAMES
            if not is_argument and (is_statement or ((is_prose or is_label) and not is_sum)):
                dropped |= {opened, index}
                if is_statement or not is_label:
                    tokens[opened] = tokens[index] = Token("stop", "(")
                    dropped -= {opened, index}
            opened = None
    return [token for index, token in enumerate(tokens) if index not in dropped]
