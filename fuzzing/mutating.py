"""Change text by whole words, lines and elements, which keeps more of it readable than bytes do."""

import random
import re

import atheris

_WORD = re.compile(r"\w+(?:\.\w+)?|[^\w\s<>\"]")
_PIECE = re.compile(r"<([\w:]+)[^<>]*>.{0,300}?</\1>|<[^<>]*/>|[^\n]*\n", re.S)
_AWKWARD = [
    *"0 -1 0.0 1e308 1e-320 1e999 nan inf 9^9^9 1/0 0^-1 1,20,000 .5 1e 100% ٣ ² ½ ① Ⅷ İ ß".split(),
    *"( ) [ ] { } $ $$ \\ \\frac{ ^ _ √ = : ~ # % * | & ° π ∴ null true [] {} &#0;".split(),
    *["", " ", "\n", "\t", "\0", "\u200b", "\u2028", "9" * 400, "9" * 5000, "(" * 300],
]


def mutated(data: bytes, most: int, seed: int) -> bytes:
    chance, text = random.Random(seed), data.decode(errors="surrogateescape")
    found = list(chance.choice((_WORD, _WORD, _PIECE)).finditer(text))
    if not found or chance.random() < 0.2:
        return atheris.Mutate(data, most)
    old, other = chance.choice(found), chance.choice(found)[0]
    awkward, repeats = chance.choice(_AWKWARD), chance.choice((2, 2, 5, 200))
    new = chance.choice((awkward, awkward, old[0] + awkward, other, old[0] * repeats, ""))
    changed = text[: old.start()] + new + text[old.end() :]
    return changed.encode(errors="surrogateescape")[:most]
