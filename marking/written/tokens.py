"""Cut text into words, and the words into lines, statements and clauses."""

import itertools
import re
import unicodedata
from dataclasses import dataclass
from enum import IntEnum
from functools import lru_cache

from marking.written.english import CONJUNCTIONS, LINKING_WORDS, STOP_WORDS, word_set
from marking.written.notation import LATEX_SIGNS
from solvers.symbols import GREEK

_TOKEN = re.compile(
    r"""(?P<marker>(?<![^\s,;:-])(?:
            \(?(?:\d{1,2}|[ivx]{1,4})\)
          | (?i:step)\ ?-?\d{1,2}\b[.:)]?
          | (?<![^\n])[ ]*(?:\(?[a-h]\)|(?:\d{1,2}|[ivx]{1,4})\.(?!\d)|[-*•](?=\s))
          | (?<=[.,;:]\ )\d{1,2}\.(?=\ [^\W\d])))
      | (?P<number>\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?|(?<![\w.)])\.\d+)
      | (?P<word>(?:[A-Za-z]\.){2,}(?!\w)|(?i:[ie]\.[eg]\b|b/w\b|w/o\b)|[+-]ve\b
          | [^\W\d_]\w*(?:['’][a-zA-Z]{1,2}\b)?)
      | (?P<sign>\n|\t|\\(?:[dt]?frac|text\w*|math\w+|left|right|times|cdot|q?quad|therefore)\b
          | \\(?:[lg]eq?|[lg]t|div)\b | \}\ ?\{
          | [<>]=|[-=]>|\S)""",
    re.VERBOSE,
)
_LETTER_NAMES = {ord(letter): name for name, letter in GREEK.items()} | {ord("ø"): "phi"}
_SHORTHAND = {
    "b/w": "between",
    "w/o": "without",
    "varphi": "phi",
    "+ve": "positive",
    "-ve": "negative",
    "&": "and",
    "%": "percent",
}
_ABBREVIATIONS = word_set("dia max min approx fig eq eqn vs viz no coeff")
_PAUSES = frozenset(",:()[]|\t–—")
CELL_WALLS = frozenset("|\t")
# How far apart two words are, in content words.
_STOP_WORD_STEP, _CONJUNCTION_STEP, _PAUSE_STEP, _STATEMENT_STEP = 0.3, 1.0, 3.0, 6.0


class Negation(IntEnum):
    NONE = 0
    # Near a negative word, but as likely to be meant as not.
    WEAK = 1
    # After a verb such as "avoid".
    SOFT = 2
    FIRM = 3


@dataclass(slots=True)
class Token:
    text: str
    start: int
    end: int
    kind: str
    # In lower case, and later with its spelling mended.
    word: str
    stem: str = ""
    content: bool = False
    line: int = 0
    statement: int = 0
    clause: int = 0
    place: float = 0.0
    negation: Negation = Negation.NONE
    negator: int = -1


@lru_cache(maxsize=50_000)
def plain(word: str) -> str:
    """Lower case without accents, dots or apostrophes; σ_b becomes sigmab."""
    word = word.lower()
    if word in _SHORTHAND:
        return _SHORTHAND[word]
    if not word.isascii():
        letters = unicodedata.normalize("NFKD", word).translate(_LETTER_NAMES)
        word = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return word if word.isalnum() else re.sub(r"['’]s$|['’._]", "", word)


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    depth = 0
    for match in _TOKEN.finditer(text):
        kind, typed, start = match.lastgroup or "", match[0], match.start()
        if kind == "word":
            tokens.append(Token(typed, start, match.end(), kind, plain(typed)))
            continue
        if typed == "$":
            continue
        if kind == "marker" and depth and typed.endswith(")") and not typed.startswith("("):
            # The end of "(n + 2)", not the second item of a list.
            inner = typed[:-1].strip()
            kind = "number" if inner.isdigit() else "word"
            tokens.append(Token(inner, start, match.end() - 1, kind, inner))
            kind, typed, start = "sign", ")", match.end() - 1
        if typed in "()\n":
            depth = depth + 1 if typed == "(" else max(depth - 1, 0) if typed == ")" else 0
        if typed in ("&", "%"):
            kind = "word"
        elif kind == "sign" and len(typed) > 1:
            # The braces between a fraction's top and bottom are its stroke.
            typed = "/" if typed[0] == "}" else LATEX_SIGNS.get(typed, typed)
        if kind == "number":
            word = typed.replace(",", "")
            word = f"{float(word):.12g}" if len(word) < 13 else word
        else:
            word = plain(typed) if kind == "word" else typed
        tokens.append(Token(typed, start, match.end(), kind, word))
    _number_on(text, tokens)
    return tokens


def _number_on(text: str, tokens: list[Token]) -> None:
    """In a list typed on one line, "… = 2 d 4. Check" goes on to item 4."""
    item = 0
    for before, token in itertools.pairwise(tokens[:1] + tokens):
        if token.kind == "marker" and (digits := re.search(r"\d+", token.text)):
            item = int(digits[0])
        is_next = item and token.text == str(item + 1) and text.startswith(". ", token.end)
        if is_next and before.end < token.start and (before.kind != "sign" or before.text == ")"):
            token.kind, item = "marker", item + 1


def _ends_statement(token: Token, before: Token | None, after: Token | None) -> bool:
    if token.kind == "marker" or token.text in (";", "?", "!", "•"):
        return True
    if token.text == "\n":
        wrapped = before and (before.word in STOP_WORDS and len(before.word) > 1)
        return not (wrapped and after and after.text[0].islower())
    if token.text != "." or not before or not after:
        return False
    if before.word in _ABBREVIATIONS and not after.text.istitle():
        return False
    spaced_before, spaced_after = before.end < token.start, token.end < after.start
    if spaced_before == spaced_after:
        # A dot that is spaced evenly is a product, unless it stands between real words.
        return all(len(t.text) > 2 and t.text.isalpha() for t in (before, after))
    return True


def is_dash(text: str, token: Token) -> bool:
    """A dash that parts a heading from its text, and not a hyphen."""
    return token.text in ("–", "—", "->", "=>", "→") or (
        token.text == "-" and not text[token.end : token.end + 1].strip()
    )


def _is_content(token: Token, before: Token | None, after: Token | None) -> bool:
    if token.word == "a":
        # The name in "bulb A is on", not the article.
        named = token.text == "A" and before is not None and before.kind == "word"
        return named or not after or after.kind == "sign" or after.word in STOP_WORDS
    return token.kind in ("word", "number") and token.word not in STOP_WORDS


def divide(text: str, tokens: list[Token]) -> None:
    """Number each token's line, statement and clause, and give it a place."""
    line = statement = clause = 0
    place = 0.0
    for index, token in enumerate(tokens):
        before = tokens[index - 1] if index else None
        after = tokens[index + 1] if index + 1 < len(tokens) else None
        token.content = _is_content(token, before, after)
        if token.kind != "word" and _ends_statement(token, before, after):
            statement, clause, place = statement + 1, clause + 1, place + _STATEMENT_STEP
            line += token.text == "\n"
        elif token.kind == "sign" and (token.text in _PAUSES or is_dash(text, token)):
            clause, place = clause + 1, place + _PAUSE_STEP
        elif token.word in CONJUNCTIONS and not token.content:
            clause, place = clause + 1, place + _CONJUNCTION_STEP
        elif token.text != "-":
            place += 1.0 if token.content else _STOP_WORD_STEP
        token.line, token.statement, token.clause, token.place = line, statement, clause, place


def links(token: Token) -> bool:
    """Whether the token ties words together, as grammar and formulas do."""
    return token.kind != "word" or token.word in LINKING_WORDS or len(token.word) == 1
