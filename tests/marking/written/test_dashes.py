import pytest

BENDING = {"formula": "M / I = sigma / y"}
PULL = {"formula": "P = T1 - T2"}
NET = {"formula": "Fnet - Fr = m * a"}


@pytest.mark.parametrize(
    "answer",
    [
        "– M/I = σ/y",
        "\t- M/I = σ/y",
        "-M/I = σ/y\n-used for beams",
        "Formula:-M/I = σ/y",
        "Formula: - M/I = σ/y",
        "Bending equation- M/I = σ/y",
        "Step 1 - M/I = σ/y",
        "Find the moment. - M/I = σ/y",
        "- Find the moment - M/I = σ/y - Round the size up",
        "M/I = σ/y - where y is the distance",
        "M/I = σ/y — bending equation",
        "M/I = σ/y ---- (1)",
        "M/I = σ/y - M = bending moment - I = moment of inertia",
        "M/I = σ/y - M is the moment - y is the distance",
    ],
)
def test_a_dash_of_a_list_or_a_label_is_no_minus(reason, answer):
    assert reason(BENDING, answer) == "correct"


@pytest.mark.parametrize(
    "answer",
    [
        "-M/I = σ/y",
        "1 - M/I = σ/y",
        "M/I = σ/y - direct stress",
        "M/I = σ/y - T = P/w",
        "M/I = σ/y - k = net stress",
        "- M/I = σ/y - P/A - M = bending moment - I = moment of inertia",
        "M/I = σ/y -\nP/A",
    ],
)
def test_a_dash_that_may_be_a_minus_goes_to_a_person(reason, answer):
    assert reason(BENDING, answer) == "correct?"


@pytest.mark.parametrize(
    "answer",
    [
        "M/I = - σ/y",
        "−M/I = σ/y",
        "M/I = σ/y - 1",
        "- M/I = σ/y - P/A",
        "- Use it - M/I = y/σ - Round the size up",
        "M/I = y/σ - M = bending moment - I = moment of inertia",
    ],
)
def test_a_wrong_formula_earns_nothing_by_its_dashes(reason, answer):
    assert reason(BENDING, answer) in ("wrong", "missed")


@pytest.mark.parametrize(
    ("point", "answer"),
    [
        (PULL, "- P = T1 - T2"),
        (PULL, "P = T1 – T2 - where T1 is the tight side"),
        (PULL, "- P = T1 - T2 = effective pull - T1 = tight side - T2 = slack side"),
        (PULL, "- P = T1 - T2 - T1 = tight side - T2 = slack side"),
        (PULL, "Pull: T1 - T2 = P"),
        (NET, "Fnet - Fr = m a"),
    ],
)
def test_a_minus_stays_a_minus(reason, point, answer):
    assert reason(point, answer) == "correct"


def test_right_formulas_on_both_sides_of_a_dash_are_a_list(written):
    rubric = [{"point": "a", **BENDING}, {"point": "b", "formula": "T = P / w"}]
    result = written(marks=2, rubric=rubric).mark_text("M/I = σ/y - T = P/w")
    assert (result.status, result.marks) == ("marked", 2)


def test_a_bullet_is_no_sign_of_a_value(reason):
    point = {"terms": ["tensile"], "value": "200 MPa"}
    assert reason(point, "-grey cast iron\n-200 MPa tensile strength") == "correct"
    assert reason(point, "grey cast iron\n-200 MPa tensile strength") == "wrong"
