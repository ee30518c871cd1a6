"""A rewrite is skipped on a line without its clues, so it must never match such a line."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from marking.reading.normalise import _RULES

_LOOK_BEHIND = re.compile(r"\(\?<=")
_LOOK_AHEAD = re.compile(r"\(\?=")


def _matches(pattern):
    """Text that the pattern matches. What it needs on either side is spelt out, and drawn too."""
    spelt = _LOOK_AHEAD.sub("(?:", _LOOK_BEHIND.sub("(?:", pattern.pattern))
    found = set()

    @settings(derandomize=True, deadline=None, max_examples=150, database=None)
    @given(st.from_regex(re.sub(r"\\b", "", spelt), fullmatch=True))
    def draw(line):
        found.add(line)

    draw()
    return found


@pytest.mark.parametrize("rule", _RULES, ids=[rule[1].pattern for rule in _RULES])
def test_a_rewrite_has_just_the_clues_that_it_needs(rule):
    clues, pattern, _ = rule
    held = {line: tuple(clue for clue in clues if clue in line) for line in _matches(pattern)}
    assert [line for line, own in held.items() if not own] == []
    # This finds a stale clue, and shows that the draws reach the branch behind each of the others.
    assert {own[0] for own in held.values() if len(own) == 1} == set(clues)
