"""Cracks in lightly loaded columns. 0.2 f_ck A_g is 1120 kN."""

import pytest

from tests.support import fed_back, member, status, value

COLUMN = {"type": "column", "concrete": "M35", "b": "400 mm", "D": "400 mm", "length": "3 m"}
HARSH = COLUMN | {"exposure": "very_severe"}


def test_the_width_in_pure_bending():
    """By hand, with m = 13.52: x = 110.3 mm, I = 9.105e8 mm⁴, ε_m = 10.43e-4 and a_cr = 139.8 mm."""
    record = member(**COLUMN, bars="4-25", d_c="60 mm", P="0 kN", M_x="60 kNm", cracking="calculate")
    assert value(record, "w_crx", "mm") == pytest.approx(0.2672, rel=2e-3)


def test_the_width_in_direct_tension():
    """200 kN on 1963 mm² is a strain of 5.093e-4."""
    record = member(**COLUMN, bars="4-25", d_c="60 mm", P="-200 kN", cracking="calculate")
    assert value(record, "w_crx", "mm") == pytest.approx(3 * 139.8 * 5.093e-4, rel=2e-3)


def test_harsh_exposure_has_the_width_calculated_unless_the_load_is_heavy():
    assert status(member(**HARSH, bars="8-20", P_u="200 kN", M_ux="120 kNm"), "crack_width_x") == "fail"
    assert member(**HARSH, bars="8-20", P_u="1130 kN", M_ux="150 kNm").status == "pass"


def test_a_design_meets_the_limit():
    keys = HARSH | {"P_u": "200 kN", "M_ux": "100 kNm"}
    assert fed_back(member(**keys), **keys).status == "pass"


@pytest.mark.parametrize(("bars", "kind"), [("4-25", "scope"), ("8-20", "note")])
def test_ordinary_exposure_says_whether_the_spacing_serves(bars, kind):
    record = member(**COLUMN, bars=bars, P_u="200 kN", M_ux="80 kNm")
    assert (record.status, [step.kind for step in record.steps if "43.2" in step.ref]) == ("pass", [kind])
