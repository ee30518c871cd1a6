import pytest

from marking import load_question, read_working, serve
from tests.marking.samples import SHAFT, earned, marked, reasons

TORQUE = "T = 60 x 20000/(2 x 3.14 x 200) = 955 N-m\n"
DIAMETER = "955000 = π/16 x 42 x d^3\nd = 48.7 say 50 mm\n"


def working(text, **others):
    return marked(SHAFT, working=text, **others)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (TORQUE + DIAMETER, "correct correct correct"),
        (DIAMETER + TORQUE, "correct correct correct"),
        ("Mt = 60P/2πN\n= 60 x 20000/2 x 3.14 x 200\n= 955 Nm", "correct blank blank"),
        ("Q = 955 Nm; x = 48.74 mm; take 50 mm", "correct correct correct"),
        ("955 N-m = T", "correct blank blank"),
        # Merged and skipped steps
        ("d = (16 x 60 x 20e6/(2π x 200 x π x 42))^(1/3) = 48.7 mm", "implied correct blank"),
        (DIAMETER, "implied correct correct"),
        (TORQUE + "d^3 = 16 x 955000/(π x 42) = 115800\nsay d = 50 mm", "correct implied correct"),
        (TORQUE + "d = 48.7 = 50 mm", "correct correct correct"),
        ("d = 48.74 mm", "blank correct blank"),
        ("50 mm", "blank blank correct"),
        ("d = 97.48/2 = 48.74 mm", "blank correct blank"),
        # Slips
        ("T = 60P/(2πN) = 855 N-m\nd = 46.98 say 50 mm", "method carried correct"),
        ("T = 20000/3.333 = 6000 N-m\nd = 89.9 say 90 mm", "mistake carried carried"),
        (
            TORQUE + "d^3 = 16 x 955000/(π x 42) = 11579\nd = 22.6 mm, say 25",
            "correct method carried",
        ),
        ("d = (16 x 1855000/(π x 42))^(1/3) = 60.8 say 65 mm", "blank carried carried"),
        ("P = 2 kW\nT = 95.5 Nm\nd = 22.6 say 25 mm", "wrong carried carried"),
        (TORQUE + "d = 48.7 mm say 45 mm", "correct correct unsafe_size"),
        # Assumptions
        ("Ks = 1.25\nT = 1193.7 Nm\nd = 52.5 say 55 mm", "correct correct correct"),
        ("T = 1.25 x 60 x 20000/(2π x 200) = 1193.7 Nm", "correct blank blank"),
        ("T = 1193.7 Nm", "wrong blank blank"),
        # Units
        ("T = 955\nd = 48.7\nsay 50 mm", "correct correct correct"),
        ("T = 955\nd = 48.7\nsay 50", "correct correct unit_missing"),
        ("T = 955 N-mm", "unit_wrong blank blank"),
        # Corrections and hedges
        ("T = 855 Nm\nsorry, T = 955 Nm", "correct blank blank"),
        ("T = 955 Nm\nT = 855 Nm", "wrong blank blank"),
        (TORQUE + "correction: T = 20000/200 = 100 Nm", "wrong blank blank"),
        ("T = 955 Nm or 855 Nm", "wrong blank blank"),
        ("955 48.74 50 60 70 1200 33", "blank blank blank"),
        ("d = 40 / 48.74 / 60 mm", "blank blank wrong"),
        ("50 mm\n35 mm", "blank blank blank"),
        ("P = 20 kW, N = 200 rpm, fs = 42 MPa", "blank blank blank"),
        ("speed = 955\npower = 48.74", "blank blank blank"),
    ],
)
def test_working_is_followed(text, expected):
    result = working(text)
    assert (result.status, reasons(result)) == ("marked", expected)


@pytest.mark.parametrize(
    ("hub", "expected"),
    [
        ("L = 1.5 x 50 = 75 mm", "correct"),
        ("L = 1.5 x 90 = 135 mm", "carried"),
        ("L = 1.5 x 50 = 60 mm", "method"),
        ("L = 1.5 x 90 = 75 mm", "method"),
    ],
)
def test_a_size_that_is_miscopied_once_costs_once(hub, expected):
    length = {"name": "hub length", "adopt": "1.5*d", "multiple": "5 mm", "unit": "mm", "marks": 1}
    spec = SHAFT | {"steps": SHAFT["steps"] | {"L": length}}
    result = marked(spec, working=f"{TORQUE}d_min = 48.7 mm\nd = 90 mm\n{hub}")
    assert [part.reason for part in result.parts[2:]] == ["oversize", expected]


def test_substantial_working_that_cannot_be_followed_goes_to_review():
    result = working("u = 20000/42 = 476.2\nv = 476.2/200 = 2.381\nq = 2.381 x 7.3 = 17.38")
    assert result.status == "review"
    assert "lines 1, 2, 3" in result.message


def test_each_line_shows_what_it_was_taken_for():
    lines = working("P = 20 kW\n\n" + TORQUE + "Diameter\n" + DIAMETER).lines
    assert [(line.number, line.steps, line.note) for line in lines] == [
        (1, (), "Data from the question."),
        (3, ("T",), ""),
        (4, (), ""),
        (5, (), "Working for the least diameter."),
        (6, ("d_min", "d"), ""),
    ]


def test_the_preview_shows_the_reading_and_nothing_else():
    [line] = read_working(serve(load_question(SHAFT)), "Mt=60P/2πN=9,55,000 Nmm")
    assert line.read_as == "Mt = 60 × P/(2 × π × N) = 955000 N·mm"
    assert (line.steps, line.note) == ((), "")


def test_a_student_can_say_what_a_line_is():
    text = "speed = 1200\nd = 52.6 say 55 mm"
    assert earned(working(text))[1] == 0
    assert reasons(working(text, pins={"1": "T"})) == "wrong carried correct"


def test_a_student_can_strike_a_line_out():
    assert reasons(working("T = 955 Nm\nT = 855 Nm", pins={"2": ""})) == "correct blank blank"


@pytest.mark.parametrize("pins", [{"one": "T"}, {"1": "P"}])
def test_a_pin_must_join_a_line_to_a_step(pins):
    assert working(TORQUE, pins=pins).status == "invalid"
