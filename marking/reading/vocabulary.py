"""The symbols in play: a problem's own, and those that a student brings in."""

import re
from collections.abc import Container, Iterable
from functools import lru_cache

from solvers.symbols import GREEK

_SPELT = {name: letter for name, letter in GREEK.items() if name.islower() and name != "pi"}
_SPELT |= {"sig": "σ", "tou": "τ", "tow": "τ", "thita": "θ", "mew": "μ", "myu": "μ", "lamda": "λ"}
# Short names, such as mu and eta, begin too many words to be taken for a letter there.
_GREEK_NAME = re.compile(
    "|".join(
        name if len(name) > 4 or name == "tau" else rf"{name}(?!(?-i:[a-z]{{2}}|[dgpt]$))"
        for name in sorted(_SPELT, key=len, reverse=True)
    ),
    re.IGNORECASE,
)
SHORT_WORDS = frozenset(
    "am an as at be by do go ie if in is it my no of ok on or so to up us we".split()
)
# These belong to the symbol before them, as in "σ max".
QUALIFIERS = ("max", "min", "mean", "avg")
_MAX_SPLIT_CHARS = 16
_DIGITS = re.compile(r"\d+")


@lru_cache(maxsize=8192)
def symbol_key(word: str) -> str:
    """One spelling for sigma_t, Sigmat and σt."""
    name = _GREEK_NAME.match(word)
    if name:
        word = _SPELT[name[0].lower()] + word[name.end() :]
    return word.replace("_", "").replace(" ", "").replace("Δ", "δ")


class Vocabulary:
    def __init__(self, symbols: Iterable[str] = (), unlikely_units: Container[str] = ()) -> None:
        self.known = set(map(symbol_key, symbols))
        # Symbols spelt like a unit that the problem has no use for, as s is where nothing is timed.
        self.unlikely_units = unlikely_units
        self.defined: set[str] = set()

    def define(self, key: str) -> None:
        self.known.add(key)
        self.defined.add(key)

    def could_be_symbol(self, word: str) -> bool:
        key = symbol_key(word)
        if key in self.known:
            return True
        if word.lower() in SHORT_WORDS:
            return False
        is_qualified = len(key) < 6 and key[1:].endswith((*QUALIFIERS, "eff"))
        return len(key) < 3 or is_qualified or not (key.isascii() and word.isalpha())

    def split(self, word: str) -> list[str] | None:
        """The symbols that were run together in a word: WL, nbt, Pxd, dx75."""
        if len(word) > _MAX_SPLIT_CHARS:
            return None
        # Fewest pieces for each tail of the word, so the work is bounded by its length squared.
        best: dict[int, list[str]] = {len(word): []}
        for start in range(len(word) - 1, -1, -1):
            found = [
                [piece, *rest]
                for end, rest in best.items()
                if (piece := self._piece(word, start, end))
            ]
            if found:
                best[start] = min(found, key=len)
        return best.get(0)

    def _piece(self, word: str, start: int, end: int) -> str:
        text = word[start:end]
        key = symbol_key(text)
        if key in self.known or (len(key) == 1 and not key.isascii()):
            return key
        if text == "pi" or (text == "x" and start and end < len(word)):
            return "π" if text == "pi" else "*"
        return text if start and word[start - 1] == "x" and _DIGITS.fullmatch(text) else ""
