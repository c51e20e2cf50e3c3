"""Units converted by hand, or not converted where they must be."""

import pytest

from tests.support import member, status, value

GIVEN = {
    "A": "942 mm2",
    "a": "113 mm2",
    "b": "300 mm",
    "d": "500 mm",
    "s": "200 mm",
    "L": "5 m",
    "V": "120 kN",
    "M": "90 kNm",
    "w": "20 kN/m",
    "p": "0.5 %",
    "A_m": "565 mm2/m",
    "gamma": "25 kN/m3",
    "speed": "44 m/s",
    "metre": 1000,
}
N_MM = ["N/mm2", "mm"]


def worked(*steps):
    return member(type="calc", concrete="M25", given=GIVEN, steps=list(steps))


def let(formula, unit, empirical=None):
    return (
        {"let": "x", "formula": formula}
        | ({"unit": unit} if unit else {})
        | ({"empirical": empirical} if empirical else {})
    )


@pytest.mark.parametrize(
    "step",
    [
        let("100 * A / (b * d)", "%"),
        let("A / b / d * 100", "%"),
        let("p / 100 * b * d", "mm2"),
        let("1000 * a / s", "mm2/m"),
        let("metre * a / s", "mm2/m"),
        let("1000 * a / A_m", "mm"),
        let("0.12 / 100 * 1000 * d", "mm2/m"),
        let("V * 1000 / (b * d)", "N/mm2"),
        let("M * 10**6 / (b * d**2)", "N/mm2"),
        let("sqrt(M * 1e6 / (0.138 * f_ck * b))", "mm"),
        let("0.138 * f_ck * b * d**2 * 1e-6", "kNm"),
        let("w * (L + d / 1000)**2 / 8", "kNm"),
        let("gamma * d / 1000", "kN/m2"),
        let("ceil(L * 1000 / s)", ""),
        let("0.25 * sqrt(f_ck) * b * d", "kN", N_MM),
        let("0.25 * sqrt(f_ck) * 1000 * d", "kN", N_MM),
        let("0.7 * sqrt(f_ck) * b * d**2 / 6 / 1000", "kNm", N_MM),
        let("0.4 * f_ck * b * d", "kN", N_MM),
        let("5000 * sqrt(f_ck)", "GPa", "N/mm2"),
        let("L / 250", "mm", "m"),
        {"greatest": "x", "of": ["100 * A / (b * d)", "0.15 %"], "unit": "%"},
        {"solve": "x", "equation": "x * b * d = V * 1000", "unit": "N/mm2"},
        {"lookup": "x", "at": "p", "rows": [[0.15, 0.28], [3, 0.82]], "hold": "both"},
    ],
    ids=str,
)
def test_nothing_passes_on_a_value_whose_units_are_in_doubt(step):
    record = worked(step, {"let": "y", "formula": "x / x"}, {"check": "y > 0", "id": "later"})
    assert record.status == "incomplete"
    assert status(record, "units") == status(record, "later") == "not_checked"


@pytest.mark.parametrize(
    ("step", "expected"),
    [
        (let("A / (b * d)", "%"), 0.628),
        (let("100 % * A / (b * d)", "%"), 0.628),
        (let("100 * A / (b * d)", ""), 0.628),
        (let("0.12 / 100 * b * d", "mm2"), 180),
        (let("a / s", "mm2/m"), 565),
        (let("1000 mm * a / s", "mm2"), 565),
        (let("L / 1000", "mm"), 5),
        (let("L / 1000", "m"), 0.005),
        (let("1000 * f_ck", "GPa"), 25),
        (let("0.01 * f_ck * b * d", "kN"), 37.5),
        (let("0.1 % * f_ck * b * d", "kN"), 3.75),
        (let("0.25 * sqrt(f_ck) * b * d / 1000", "kN", N_MM), 187.5),
        (let("0.00025 * sqrt(f_ck) * b * d", "kN", N_MM), 187.5),
        (let("0.25 * sqrt(f_ck) * b * d", "N", N_MM), 187500),
        (let("0.25 * sqrt(f_ck) * d", "kN/m", N_MM), 625),
        (let("0.25 * sqrt(f_ck) * 1000 * d / 1000", "kN", N_MM), 625),
        (let("0.7 * sqrt(f_ck) * b * d**2 / 6 * 1e-6", "kNm", N_MM), 43.75),
        (let("V * 1000 / (b * d)", "N/mm2", ["kN", "mm"]), 0.8),
        (let("5000 * sqrt(f_ck)", "N/mm2", "N/mm2"), 25000),
        (let("5 * sqrt(f_ck)", "GPa", "N/mm2"), 25),
        (let("0.6 * speed**2", "N/m2", "m/s"), 1161.6),
        (let("0.0006 * speed**2", "kN/m2", "m/s"), 1.1616),
        (let("0.09 * L", "s", "m"), 0.45),
        (let("40 * L", "mm", "m"), 200),
        (let("0.225 + 0.003 * f_ck", "", "N/mm2"), 0.3),
        (let("85 / f_ck", "%", "N/mm2"), 3.4),
    ],
    ids=str,
)
def test_sound_formulas_pass_with_their_values(step, expected):
    record = worked(step, {"check": "x > 0"})
    assert record.status == "pass"
    assert value(record, "x", step.get("unit", "").replace("kNm", "kN*m").replace("2", "**2")) == pytest.approx(
        expected
    )


@pytest.mark.parametrize("check", ["100 * A / (b * d) >= 1 %", "x >= 1 %", "p <= 4", "f_ck * b * d / 1000 <= V"])
def test_a_comparison_in_doubt_is_not_checked(check):
    record = worked(let("100 * A / (b * d)", ""), {"check": check, "id": "doubted"})
    assert status(record, "doubted") == "not_checked"


def test_a_branch_on_a_doubt_leaves_the_member_incomplete():
    assert worked({"if": "p < 4", "then": [{"text": "Little steel."}]}).status == "incomplete"


def test_a_members_own_formula_is_doubted_too():
    beam = {"type": "beam", "span": "4 m", "b": "230 mm", "D": "450 mm"}
    assert status(member(**beam, dead="=25 kN/m3 * 3 m * 150 mm / 1000"), "units") == "not_checked"
    assert member(**beam, dead="=25 kN/m3 * 3 m * 150 mm").status == "pass"
