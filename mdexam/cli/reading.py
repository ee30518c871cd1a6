"""Decode a command's input, and say so when its encoding is only a guess."""

import re
import sys

from mdexam.decoding import decoded

_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]")
_CONTEXT_CHARS = 30


def text_with_warning(data: bytes, *, command: str, place: str) -> str:
    """A few words cannot tell one code page from another, so the user is shown how they read."""
    text, guess = decoded(data)
    if guess:
        at = first.start() if (first := _BEYOND_ASCII.search(text)) else 0
        sample = " ".join(text[max(at - _CONTEXT_CHARS, 0) : at + _CONTEXT_CHARS].split())
        print(
            f"mdexam {command}: warning: {place} is not UTF-8, and was read as {guess}: "
            f"{sample!r}. If that looks wrong, save it as UTF-8.",
            file=sys.stderr,
        )
    return text
