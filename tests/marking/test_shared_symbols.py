"""Working in which one letter could be a unit, a given, or either of two steps."""

import pytest

from marking import load_question, mark, read_working, restore, serve
from mdexam.builtin import builtin_bank

WELD = serve(load_question(builtin_bank().spec("parallel-fillet-weld")))
SHAFT = restore(
    load_question(builtin_bank().spec("solid-shaft")),
    {"P": "5 kW", "N": "240 rpm", "peak": "1.25", "tau": "42 MPa"},
)
NO_TWO_PI = "T = 60P/N = 1250 N-m\n"


@pytest.mark.parametrize(
    ("variant", "text", "expected"),
    [
        (WELD, "t = 0.707 s = 7.07 mm", "correct blank blank"),
        (WELD, "t = 0.707s\n= 7.07 mm", "correct blank blank"),
        (WELD, "**t = 0.707 s = 7.07 mm**", "correct blank blank"),
        (WELD, "t = 0.707 s = 5 mm\nl = P/(2 t tau) = 70 mm", "method method blank"),
        (WELD, "t = 0.707 s = 5 mm\nl = P/(2 t tau) = 145.5 mm", "method carried blank"),
        (WELD, "l = P/(2 t tau) = 72.7 mm", "blank mistake blank"),
        (SHAFT, NO_TWO_PI + "d = (16T/(pi tau))^(1/3) = 53.3 mm", "mistake blank method blank"),
        (SHAFT, NO_TWO_PI + "Tmax = 1.25 T = 1562.5 N-m", "mistake carried blank blank"),
        (SHAFT, "Tmax = 1250 N-m\nd = 53.3 mm", "blank wrong carried blank"),
    ],
)
def test_a_line_is_taken_for_the_step_that_was_meant(variant, text, expected):
    assert [part.reason for part in mark(variant, {"working": text}).parts] == expected.split()


@pytest.mark.parametrize(("length", "is_blamed"), [("102.9 mm", False), ("15103 mm", True)])
def test_a_term_that_is_left_out_is_not_blamed_on_its_unit(length, is_blamed):
    text = f"effective length = 102.9 mm\nlength of each weld = {length}"
    part = mark(WELD, {"working": text}).parts[-1]
    assert part.marks == 0
    assert ("out by 1000" in part.message) == is_blamed


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("x = 19°59'", "x = 19°59'"),
        ("x = 5 cos 19°59'", "x = 5 × cos(19°59')"),
        ("x = 48¾ mm", "x = (48 + 3/4) mm"),
        ("x = 2**3 + 4**2", "x = 2^3 + 4^2"),
    ],
)
def test_a_line_is_shown_as_it_was_meant(typed, shown):
    assert [line.read_as for line in read_working(WELD, typed)] == [shown]
