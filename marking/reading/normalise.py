"""Bring the many ways of typing a sign, a digit or a power to one."""

import re
import unicodedata

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_SUPERSCRIPT = re.compile(f"[{_RAISED}]+(?:[ᐟ⁄][{_RAISED}]+)?")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_FRACTION = re.compile(rf"(?:(?<![\d.])(\d{{1,6}}) ?)?({_VULGAR.pattern})")
# The invisible separator keeps a digit after a superscript out of the power.
_DIGIT_AFTER_POWER = re.compile("\u2063(?=[\\d.]\\d|\\d)")
_FOREIGN_DIGIT = re.compile(r"[^\D0-9]")
# The stars of d**3 are a power: they follow a value, and another follows them.
_EMPHASIS = re.compile(r"(?<![\w)*])(\*\*\*?|__|`)(?=[^\s*])(.{1,500}?)(?<=[^\s*])\1(?![\w(*]|-\d)")
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒﹣", "-"),
        **dict.fromkeys("×✕✖⨯∗·⋅∙•", "*"),
        **dict.fromkeys("÷∕⁄", "/"),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **dict.fromkeys("≅≃~∼", "≈"),
        **dict.fromkeys("⇒→⟹⟶∵➔", "∴"),
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("′’`", "'"),
        **dict.fromkeys("Π∏ᴨл", "π"),
        **dict.fromkeys("∅⌀Øø", " dia "),
        **dict.fromkeys("\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad$", None),
        **dict.fromkeys("①②③④⑤⑥⑦⑧⑨⑩", " "),
        "≤": "<",
        "≥": ">",
        "٫": ".",
        "٬": ",",
        "∆": "Δ",
        "\t": "  ",
    }
)
_GROUP = r"\{((?:[^{}]|\{[^{}]{0,100}\}){0,200})\}"
_LATEX = (
    (re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}"), r"((\1)/(\2))"),
    (re.compile(r"\\sqrt\[3\]"), "∛"),
    (re.compile(r"\\(?:text|mathrm)\{([^{}]{0,100})\}"), r"\1"),
    (re.compile(r"\\(?:times|cdot)"), "*"),
    (re.compile(r"\\approx"), "≈"),
    (re.compile(r"\\(?:left|right|[,;! ()\[\]])|\\"), " "),
)
# Each rewrite has clues. It is tried only on a line that holds one, which few lines do.
# tests/marking/test_normalise.py fails if a pattern and its clues fall out of step.
_ANY_LINE = ("",)
_REWRITES = (
    (("_(",), r"_\(([\w, ]{1,20})\)", lambda match: re.sub("[, ]", "", match[1])),
    ((">",), r"={1,2}>|-{1,2}>", "∴"),
    (("∴",), r"(?:(?<=\d)|(?<=mm)) ?∴(?= ?M?[\d.]+ ?(?:mm\b)?(?! ?[-+*/x^=(\d.]))", " ≈"),
    (("<=", ">=", "==", ":="), r"([<>=])=|:=", lambda match: match[1] or "="),
    (("**",), r"\*\*", "^"),
    ((":-",), r":-(?![\d.])", ":"),
    ((" of ",), r"(?:(?<![\d.])(0?\.\d+)|(\d ?%)) of (?=\w+ ?=)", r"\1\2 * "),
    (("i.e",), r"\bi\.e\b\.?", "ie"),
    (("-1",), r"\b(sin|cos|tan) ?\^? ?(?:-1(?![\d.])|\(-1\))", r"a\1"),
    (("x", "X"), r"(?<=[\d)π])[xX](?=[\w(.√])|(?<= )[xX](?=\d+[.^]\d|\d\d)", "*"),
    (("π",), r"(?<=[^\W\d])π|π(?=\w)", "·π·"),
    (("φ", "Φ"), r"(?<![\w^])[φΦ] ?(?=\d+(?:\.\d+)? ?mm)", "dia "),
    ((":",), r"(?<=\d) ?: ?1\b(?![.:]\d| ?[-+*/=])", ""),
    (("'",), r"(sin|cos|tan) ?(\d{1,3} ?° ?\d\d? ?')", r"\1(\2)"),
    (("'",), r"(?<![\d.])(\d{1,3}) ?° ?(\d\d?) ?'", r"(\1+\2/60)°"),
    (
        (" 1/", " 3/", " 5/", " 7/"),
        r"(?<![\d.,/*^+-] )(?<![\d.,/*^+-])(\d{1,4}) ([1357]/(?:2|4|8|16))(?= ?(?:mm|in))",
        r"(\1+\2)",
    ),
)
# Units that were typed in pieces.
_UNIT_REWRITES = (
    ((".",), r"\.(?<=\d\d\.)(?= ?(?:[kKM]?N|mm|MPa|[kK]?W|rpm))", ""),
    (_ANY_LINE, r"(?i)\b(kilo|mega|giga|milli|centi|micro)[ -](?=[nwpmjg])", r"\1"),
    (("k ", "K ", "M ", "G "), r"(?<=\d)( ?[kKMG]) (?=(?:N|W|Pa|pa)\b(?! ?[=/]| \w))", r"\1"),
    ((" p ", " P "), r"(?i)\br p m\b", "rpm"),
    (("x m", "xm"), r"(?<=[\d ][N])(?: x |x)(?=mm?\b(?! ?[x*/]))|(?<=kN) x (?=mm?\b)", "*"),
    (("m 2", "sq"), r"(?<=/[cm]m) 2(?![\d.]| ?[-+*/x])|(?<=[cm]m)[ .](?:sq\b\.?|squared?\b)", "2"),
    (("min",), r"(?<=\d) ?/ ?min\b(?!\()", " rpm"),
    ((" /s",), r"(?<=\d) /(?:s|sec)\b", " s^-1"),
)
_RULES = [(clues, re.compile(old), new) for clues, old, new in (*_REWRITES, *_UNIT_REWRITES)]
# "2.", "(ii)", "a)", "Step 3:" and bullets number a line and say nothing.
_NUMBERING = re.compile(
    r"\s*(?:(?:step|q) ?\d{1,2}(?![\d.]\d)\b[.:)-]?|\(?(?:\d{1,2}|[ivx]{1,4}|[a-h])\)(?! ?[-+*/^=])"
    r"|(?:\d{1,2}|[ivx]{1,4})\.(?= +[^\s\d]| +\d[^=]{0,80}=|[A-Za-z]{2})|[-*>#]+(?= +[^\d\s]))",
    re.IGNORECASE,
)


def _raised(match: re.Match[str]) -> str:
    power = match[0].translate(_LOWERED).replace("ᐟ", "/").replace("⁄", "/").lstrip("+")
    return f"^({power})" if "/" in power else f"^{power}\u2063"


def _fraction(match: re.Match[str]) -> str:
    fraction = unicodedata.normalize("NFKC", match[2])
    return f"({match[1]}+{fraction})" if match[1] else f"({fraction})"


def without_emphasis(text: str) -> str:
    """Without Markdown's marks for bold and code."""
    return _EMPHASIS.sub(r"\2", text) if "**" in text or "__" in text or "`" in text else text


def normalise(line: str) -> str:
    line = without_emphasis(line)
    if "\\" in line:
        for pattern, replacement in _LATEX:
            line = pattern.sub(replacement, line)
    if not line.isascii():
        line = _SUPERSCRIPT.sub(_raised, line)
        if _VULGAR.search(line):
            line = _FRACTION.sub(_fraction, line)
        line = _DIGIT_AFTER_POWER.sub("*", line).replace("\u2063", "")
        line = unicodedata.normalize("NFKC", line.translate(_SIGNS))
        line = _FOREIGN_DIGIT.sub(lambda digit: str(int(digit[0])), line)
    line = line.translate(_SIGNS)
    for clues, pattern, rewrite in _RULES:
        for clue in clues:
            if clue in line:
                line = pattern.sub(rewrite, line)
                break
    return line


def without_numbering(line: str) -> str:
    numbering = _NUMBERING.match(line)
    return line[numbering.end() :] if numbering else line
