"""Shear, with figures worked by hand. M20 and Fe415 unless given."""

import pytest

from tests.support import fed_back, member, status, value

SQUARE = {"type": "column", "b": "400 mm", "D": "400 mm", "length": "3 m", "bars": "8-20", "P_u": "400 kN"}
"""d = 342 mm and p_t = 0.689 %, so τ_c = 0.5405 N/mm². With δ = 1.375 the concrete carries 101.7 kN."""
WITHOUT_LOAD = {key: given for key, given in SQUARE.items() if key != "P_u"}
ENDS = {"top": "120 kNm", "bottom": "90 kNm"}


def test_axial_compression_raises_the_strength():
    keys = {"b": "500 mm", "length": "2.5 m", "bars": "12-25", "d_c": "60 mm", "P_u": "658 kN"}
    record = member(**SQUARE | keys, M_ux="100 kNm", V_ux="150 kN")
    assert [value(record, "delta"), value(record, "tau_vx", "MPa")] == pytest.approx([1.4935, 0.8824], rel=1e-4)


def test_a_stub_is_crushed_by_the_shear_that_its_end_moments_imply():
    """460 / 1.2 = 383.3 kN is over 3.1 N/mm² on 300 × 400."""
    keys = {"type": "column", "concrete": "M25", "steel": "Fe500", "b": "300 mm", "D": "450 mm", "length": "1.2 m"}
    record = member(**keys, P_u="600 kN", M_ux={"top": "230 kNm", "bottom": "230 kNm"}, curvature="double")
    assert (value(record, "V_ux", "kN"), status(record, "shear_x")) == (pytest.approx(383.33, abs=0.01), "fail")
    assert not any(step.kind == "provision" for step in record.steps)


@pytest.mark.parametrize(
    ("keys", "force"),
    [
        ({"M_uy": ENDS}, 10),
        ({"M_uy": ENDS, "curvature": "double"}, 70),
        ({"M_uy": ENDS, "curvature": "double", "V_uy": "-60 kN"}, 60),
        ({"M_uy": ENDS, "curvature": "double", "V_uy": "5 kN"}, 70),
        ({"V_y": "40 kN"}, 60),
    ],
)
def test_a_shear_is_given_or_follows_from_the_end_moments(keys, force):
    record = member(**SQUARE, **keys)
    assert value(record, "tau_vy", "MPa") == pytest.approx(force / 136.8)
    assert record.reactions[0].loads[-1].actions["V_y"] in (pytest.approx(force / 1.5), pytest.approx(-force / 1.5))


def test_a_column_without_shear_has_no_such_step():
    assert not any("shear" in repr(step).lower() for step in member(**SQUARE, M_ux="100 kNm").steps)


@pytest.mark.parametrize(("ties", "expected"), [("8 @ 180", "pass"), ("8 @ 190", "fail")])
def test_ties_carry_the_rest(ties, expected):
    """Three legs: 0.87 × 415 × 150.8 × 342 / (200 − 101.7 kN) = 189.4 mm."""
    assert status(member(**SQUARE, V_ux="200 kN", ties=ties), "shear_x") == expected


@pytest.mark.parametrize(("force", "ties"), [("200 kN", "8 @ 180"), ("330 kN", "10 @ 120")])
def test_ties_are_designed_for_shear(force, ties):
    record = member(**SQUARE, V_ux=force)
    assert (record.chosen["ties"], fed_back(record, **SQUARE, V_ux=force).status) == (ties, "pass")


@pytest.mark.parametrize(("force", "expected"), [("45 kN", "pass"), ("55 kN", "fail")])
def test_over_half_the_strength_needs_the_least_shear_steel(force, expected):
    """Six-millimetre ties with a diamond give it only at 0.87 × 415 × (2 + √2) × 28.27 / (0.4 × 400) = 218 mm."""
    assert member(**SQUARE, V_ux=force, ties="6 @ 250").status == expected


def test_a_diamond_counts_by_its_cosine():
    """Its legs run 239.5 along `D` for 139.5 along `b`: 50.27 × (2 + 2 × 0.8641)."""
    record = member(**SQUARE | {"D": "600 mm", "bars": "4-25 + 4-20"}, V_ux="110 kN", ties="8 @ 300")
    assert (record.status, value(record, "A_svx", "mm**2")) == ("pass", pytest.approx(187.4, abs=0.1))


@pytest.mark.parametrize(
    "loads",
    [
        {"P": "300 kN", "V_x": "40 kN"},
        {"P_u": "450 kN", "V_ux": "60 kN", "M_ux": "0 kNm"},
        {"loads": {"dead": {"P": "300 kN"}, "wind_x": {"V_x": "40 kN"}}},
        {"loads": {"dead": {"P": "300 kN"}, "wind_x": {"V_x": "40 kN", "signed": True}}},
        {"loads": [{"P_u": "450 kN", "V_ux": "60 kN"}]},
    ],
)
@pytest.mark.parametrize(
    ("ends", "greatest", "foot"), [("fixed_free", 2, 2), ("fixed_guided_sway", 1, 1), ("pinned_guided_sway", 2, 0)]
)
def test_a_shear_alone_bends_a_column_that_sways(loads, ends, greatest, foot):
    """60 kN, factored, on an arm of 2 m or 1 m."""
    record = member(**WITHOUT_LOAD | {"length": "2 m"}, ends=ends, **loads)
    assert value(record, "M_ux_total", "kN*m") == pytest.approx(60 * greatest)
    handed = record.reactions[0].loads[-1].actions
    assert handed.get("M_x", 0) == pytest.approx(foot * handed["V_x"])


def test_a_shear_that_adds_no_moment_is_remarked_on():
    assert "causes none, the column being braced" in repr(member(**SQUARE, V_ux="60 kN").steps)
    assert "too small to resist" in repr(member(**SQUARE, ends="cantilever", V_ux="60 kN", M_ux="10 kNm").steps)
    keys = {key: given for key, given in SQUARE.items() if key != "length"} | {"l_ex": "4 m", "l_ey": "3 m"}
    assert status(member(**keys, braced=False, V_ux="60 kN"), "load_path") == "not_checked"


def test_wind_without_signs_may_bend_it_in_double_curvature():
    wind = {"M_x": {"top": "60 kNm", "bottom": "60 kNm"}}
    record = member(**WITHOUT_LOAD, loads={"dead": {"P": "500 kN"}, "wind_x": wind})
    assert value(record, "V_ux", "kN") == pytest.approx(1.5 * 120 / 3)


def test_concrete_in_tension_carries_no_shear():
    record = member(**SQUARE | {"P_u": "-100 kN"}, V_ux="80 kN")
    assert (value(record, "delta"), record.chosen["ties"]) == (0, "8 @ 230")


def test_the_combination_with_least_load_can_govern_in_shear_alone():
    wind = {"P": "100 kN", "M_x": {"top": "60 kNm", "bottom": "-60 kNm"}}
    record = member(**WITHOUT_LOAD, loads={"dead": {"P": "500 kN"}, "wind_x": wind})
    assert value(record, "V_ux", "kN") == pytest.approx(60)
    assert value(record, "delta") == pytest.approx(1 + 3 * 300 / 3200)


def test_table_20_is_held_against_the_greatest_shear():
    """Tension leaves most for the ties, but 390 kN is 2.85 N/mm²."""
    loads = [{"P_u": "1000 kN", "V_ux": "390 kN"}, {"P_u": "-10 kN", "V_ux": "300 kN"}]
    assert status(member(**WITHOUT_LOAD, loads=loads), "shear_x") == "fail"


def test_a_circle_takes_the_resultant():
    """250 kN on 392.7 × 442."""
    keys = {"type": "column", "diameter": "500 mm", "length": "3 m", "bars": "8-20", "P_u": "400 kN"}
    record = member(**keys, V_ux="150 kN", V_uy="200 kN")
    assert (record.status, value(record, "tau_vx", "MPa")) == ("pass", pytest.approx(1.4403, rel=1e-4))


@pytest.mark.parametrize("keys", [{}, {"helix": True}, {"helix": "8 mm", "diameter": "700 mm"}])
def test_sizes_and_helices_are_designed_for_shear(keys):
    keys = {"type": "column", "length": "2 m", "P_u": "300 kN", "V_ux": "560 kN"} | keys
    assert fed_back(member(**keys), **keys).status == "pass"


def test_end_moments_without_a_length_leave_shear_unchecked():
    keys = {key: given for key, given in SQUARE.items() if key != "length"}
    assert status(member(**keys, M_ux=ENDS), "shear_x") == "not_checked"
