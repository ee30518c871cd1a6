"""Rewrite the mathematics of a sentence, LaTeX included, in the forms that the reader knows."""

import re
from collections.abc import Container

from marking.reading import symbol_key
from solvers.symbols import GREEK

# In a derivation, "η ≤ tan φ / tan 2φ" states the same formula as the equation does.
RELATIONS = ("=", "≤", "≥", "<=", ">=")
LATEX_SIGNS = {
    **dict.fromkeys((r"\le", r"\leq"), "≤"),
    **dict.fromkeys((r"\ge", r"\geq"), "≥"),
    r"\lt": "<",
    r"\gt": ">",
    r"\div": "÷",
}

_NAMES = "|".join(GREEK)
_DEEPEST = 8
_GROUP = r"\s*\{([^{}]*)\}"
_FRACTION = re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}")
_LOWERED = re.compile(r"_\{([\w, ]{1,20})\}")
_STYLED = re.compile(rf"\\(?:text[a-z]*|math[a-z]+|operatorname){_GROUP}")
# A group with none inside it, unless it is the top or bottom of a fraction.
_INNERMOST = re.compile(r"(?<!frac)(?<!frac )(?<!\})(?<!\} )\{([^{}]*)\}")
_COMMAND = re.compile(r"\\(?:var(?=phi|theta|epsilon))?([A-Za-z]+)")
_ANGLE = rf"(\d?) ?([α-ωϕ]|(?:{_NAMES})\b)"
_SQUARED_RATIO = re.compile(rf"(sin|cos|tan) ?(?:²|\^ ?2|\^\(2\)) *(?:{_ANGLE}|\({_ANGLE}\))")
_BARE_ANGLE = re.compile(rf"(sin|cos|tan) *{_ANGLE}")
_COEFFICIENT = re.compile(r"(?<=\d)[A-Za-z](?= ?/)")
_SUBSCRIPT = re.compile(rf"\b({_NAMES}|[σστ]) ([a-wyz]|ck|yt|ut|max|min)\b(?! ?\()", re.IGNORECASE)
_DOT_PRODUCT = re.compile(
    r"(?<=[\w)]) \. (?=[\w(])|(?<=[^\W\d]|\))\.(?=[^\W\d]|\()|(?<=\d)\.(?=[^\W\d])"
)
_BOUND = re.compile("|".join(RELATIONS[1:]))


def with_products(typed: str) -> str:
    """A star for each dot that multiplies."""
    return _DOT_PRODUCT.sub("*", typed)


def readable(typed: str, known: Container[str]) -> str:
    """`known` holds the keys of the rubric's symbols."""

    def subscripted(match: re.Match[str]) -> str:
        # σ b is one symbol, unless the rubric has a σ and no σb.
        joined = f"{match[1]}_{match[2]}"
        is_apart = symbol_key(match[1]) in known and symbol_key(joined) not in known
        # The b of "σ b/y" is no factor where the rubric has no b.
        is_bending = match[2] == "b" and "b" not in known and typed.startswith("/", match.end())
        return match[0] if is_apart and not is_bending else joined

    if "\\" in typed:
        typed = _without_latex(typed)
    typed = _SQUARED_RATIO.sub(lambda m: f" {_ratio(m)}^2", typed)
    typed = _BARE_ANGLE.sub(lambda m: f" {_ratio(m)}", typed)
    # The w of "0.2w/d" is no watt.
    typed = _COEFFICIENT.sub(lambda m: f"*{m[0]}" if m[0] in known else m[0], typed)
    return _SUBSCRIPT.sub(subscripted, with_products(_BOUND.sub("=", typed)))


def _ratio(match: re.Match[str]) -> str:
    name, *angle = filter(None, match.groups())
    return f"{name}({'*'.join(angle)})"


def _without_latex(typed: str) -> str:
    for _ in range(_DEEPEST):
        typed = _LOWERED.sub(lambda m: "_" + re.sub("[, ]", "", m[1]), _STYLED.sub(r"\1", typed))
        typed = _INNERMOST.sub(r"(\1)", _FRACTION.sub(r"((\1)/(\2))", typed))
    return _COMMAND.sub(_command, typed)


def _command(match: re.Match[str]) -> str:
    gap = " " if match.string[match.start() - 1 : match.start()].isalnum() else ""
    if match[1] in GREEK or match[1] in ("pi", "sin", "cos", "tan"):
        return gap + GREEK.get(match[1], match[1])
    return LATEX_SIGNS.get(match[0], match[0])
