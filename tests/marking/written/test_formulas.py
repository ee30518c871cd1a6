import pytest

from solvers.errors import QuestionError

LEWIS = {"formula": "Sb = m * b * sigma_b * Y"}
SHEAR = {"formula": "tau = 16 * T / (pi * d^3)"}
SCREW = {"formula": "eta = tan(alpha) / tan(alpha + phi)"}
LIMIT = {"formula": "eta = (1 - tan(phi)^2) / 2"}
KEY = {"formula": "w * tau = t * sigma / 2"}


@pytest.mark.parametrize(
    ("point", "answer", "expected"),
    [
        (LEWIS, "Sb = m . b . σb . Y", "correct"),
        (LEWIS, "Sb = m.b.σb.Y", "correct"),
        (LEWIS, "The equation is Sb = Y x b x m x sigma b.", "correct"),
        (LEWIS, "sigma_b = Sb/(m b Y)", "correct"),
        (LEWIS, "1. Use Sb = m b σb Y 2. Find m", "correct"),
        (LEWIS, "Wt = m b σb Y", "correct"),
        (LEWIS, "beam strength = m*b*σb*y", "correct"),
        (LEWIS, "Sb = σb / (m b Y)", "wrong"),
        (LEWIS, "Sb = 2 m b σb Y", "wrong"),
        (LEWIS, "Sb = m b σb", "missed"),
        (LEWIS, "Sb m b σb Y = Y σb b m Sb", "wrong"),
        (SHEAR, "T = π/16 × τ × d³", "correct"),
        (SHEAR, "τ = 16T/πd^3", "correct"),
        (SHEAR, "d = (16T/(πτ))^(1/3)", "correct"),
        (SHEAR, "T = 0.196 fs d^3", "correct"),
        (SHEAR, r"$\tau = \frac{16 T}{\pi d^{3}}$", "correct"),
        (SHEAR, r"\tau = \dfrac {T} {\frac{\pi}{16} \left(d^{3}\right)}", "correct"),
        (SHEAR, r"\tau = \frac{\pi d^3}{16 T}", "wrong"),
        (SCREW, r"\eta = \frac{\tan \alpha}{\tan(\alpha + \varphi)}", "correct"),
        (SCREW, "η = tan(α+φ)/tanα", "wrong"),
        (LIMIT, "η ≤ 1/2 - tan²φ/2", "correct"),
        (LIMIT, "eta <= tan phi / tan 2phi", "correct"),
        (LIMIT, "η ≤ 1/2 + tan²φ/2", "wrong"),
        ({"formula": "e = 1 - 0.2 * w / d"}, "e = 1 - 0.2w/d", "correct"),
        (KEY, "l w τ = l t σ/2", "correct"),
        (KEY, "l w τ = l^2 t σ/2", "missed"),
        (SHEAR, "**τ = 16T/(πd³)**", "correct"),
        (SHEAR, "So **τ = 16*T/(π*d**3)**, as required.", "correct"),
        (SHEAR, "`τ = 16T/(πd³)`", "correct"),
        (SHEAR, "shear stress = T/Zp = 16T/(πd³)", "correct"),
        (SHEAR, "P L = π/16 τ d³", "correct"),
        (SHEAR, "p - τ = 16T/(πd³)", "missed"),
        (SHEAR, "2τ = 16T/(πd³)", "wrong"),
        (SHEAR, "p + q = 16T/(πd³)", "correct?"),
        ({"formula": "M/I = sigma/y"}, "M/I = sigma b/y", "correct"),
        (SHEAR, "T = π/32 × τ × d³", "wrong"),
        (SHEAR, "T = π/16 × τ × d²", "wrong"),
    ],
)
def test_a_formula_earns_in_any_equivalent_form(reason, point, answer, expected):
    assert reason(point, answer) == expected


def test_a_symbol_may_be_written_in_words(reason):
    symbols = {"n": "factor of safety", "Sy": "yield stress", "Sw": "working stress"}
    point = {"formula": "n = Sy / Sw"}
    assert reason(point, "FOS = yield stress / design stress", symbols=symbols) == "correct"
    assert reason(point, "FOS = design stress / yield stress", symbols=symbols) == "wrong"


def test_one_chain_may_hold_two_formulas(written):
    rubric = [{"point": "a", "formula": "M/I = sigma/y"}, {"point": "b", "formula": "M/I = E/R"}]
    assert written(marks=2, rubric=rubric).mark_text("M/I = σ/y = E/R").marks == 2


@pytest.mark.parametrize(
    ("formula", "message"), [("a * b", "must be an equation"), ("a = b c", "cannot read")]
)
def test_a_faulty_formula_names_its_point(written, formula, message):
    with pytest.raises(QuestionError, match=f"rubric point “Area”: .*{message}"):
        written(rubric=[{"point": "Area", "formula": formula}])


def test_a_step_that_is_named_beside_a_wrong_formula_is_doubted(reason):
    point = {"or": [{"formula": "m = 1.5 * d"}, {"terms": ["margin", "1.5"]}]}
    assert reason(point, "Margin m = 1.5 d") == "correct"
    assert reason(point, "Margin m = d/1.5") == "correct?"


def test_a_bound_the_wrong_way_round_is_doubted(reason):
    point = {"or": [{"formula": "alpha = phi"}, {"greater": ["phi", "alpha"]}]}
    assert reason(point, "φ ≥ α") == "correct"
    assert reason(point, "φ ≤ α") == "correct?"


def test_the_other_name_of_one_symbol_does_not_stand_for_another(reason):
    point, symbols = {"formula": "F = l * w * tau"}, {"sigma_c": "fc", "tau": "fs"}
    assert reason(point, "F = l w fs", symbols=symbols) == "correct"
    assert reason(point, "F = l w fc", symbols=symbols) == "missed"
