import random

import pytest
import yaml

from calcdoc.members.column import TYPE
from tests.support import fed_back, member, status, value

SHAPES = [
    {},
    {"shape": "rectangular"},
    {"shape": "circular"},
    {"helix": True},
    {"b": "350 mm"},
    {"D": "600 mm"},
    {"b": "500 mm", "D": "650 mm"},
    {"b": "600 mm", "D": "650 mm", "layout": "two_sides"},
    {"diameter": "700 mm", "bars": "25 mm"},
]


def problem(seed):
    r = random.Random(seed)
    keys = {"type": "column", "concrete": r.choice(["M25", "M30", "M40"]), "steel": r.choice(["Fe415", "Fe500"])}
    keys |= SHAPES[seed % len(SHAPES)] | {"length": f"{r.uniform(2.5, 6.5):.1f} m"}
    dead = {"P": f"{r.randint(100, 1800)} kN"} | {
        key: f"{r.randint(5, 70)} kNm" for key in ("M_x", "M_y") if r.random() < 0.5
    }
    if r.random() < 0.6:
        return keys | dead
    wind = {"P": f"{r.randint(0, 300)} kN", "M_x": {"top": f"{r.randint(5, 90)} kNm", "bottom": "-40 kNm"}}
    return keys | {"loads": {"dead": dead, "live": {"P": "200 kN"}, "wind_x": wind}, "self_weight": r.random() < 0.5}


@pytest.mark.parametrize("seed", range(45))
def test_a_design_passes_is_lean_and_is_the_same_when_fed_back(seed):
    keys = problem(seed)
    record = member(**keys)
    again = fed_back(record, **keys)
    assert (record.status, again.status, again.chosen) == ("pass", "pass", {})
    assert again.utilisation == pytest.approx(record.utilisation)
    needed, gross, provided = (value(record, name, "mm**2") for name in ("A_sc_req", "A_g", "A_sc"))
    assert needed <= provided <= 1.35 * max(needed, 0.008 * gross)


@pytest.mark.parametrize("example", [TYPE.example, *TYPE.further_examples])
def test_the_examples_pass(example):
    assert member(type="column", concrete="M25", steel="Fe500", **yaml.safe_load(example)).status == "pass"


def test_a_size_for_axial_load_grows_until_the_axial_formula_holds():
    assert member(type="column", length="3 m", P="400 kN").chosen["D"] == "400 mm"


def test_a_size_is_found_for_bars_that_are_given():
    """0.4 × 20 (A_g − 2513) + 0.67 × 415 × 2513 ≥ 2250 kN needs a side of 443 mm."""
    assert member(type="column", length="3 m", P="1500 kN", bars="8-20").chosen["D"] == "450 mm"


def test_two_rows_far_apart_get_nominal_bars_between_them():
    record = member(type="column", b="300 mm", D="750 mm", length="3 m", layout="two_sides", P_u="900 kN")
    assert (record.chosen["side_bars"], record.status) == ("4-12", "pass")


def test_the_least_steel_asked_for_is_provided():
    record = member(type="column", b="400 mm", D="400 mm", length="3 m", P="500 kN", steel_ratio="2 %")
    assert 3200 <= value(record, "A_sc", "mm**2") < 3600


def test_a_section_that_no_bars_can_save_fails_in_strength_alone():
    record = member(type="column", b="300 mm", D="300 mm", length="3 m", P_u="3000 kN")
    assert {check.id for check in record.checks if check.status == "fail"} == {"strength"}


def test_units_do_not_alter_the_design():
    metric = member(type="column", b="304.8 mm", D="457.2 mm", length="3.048 m", P="900 kN", M_x="60 kNm")
    imperial = member(type="column", b="12 in", D="18 in", length="10 ft", P="900000 N", M_x="60e6 Nmm")
    assert (imperial.chosen, imperial.utilisation) == (metric.chosen, pytest.approx(metric.utilisation))


@pytest.mark.parametrize(
    ("keys", "blocking"),
    [
        ({"b": "40 mm", "D": "40 mm", "P": "10 kN"}, "bars_fit"),
        ({"P_u": "200000 kN", "M_ux": "200000 kNm"}, "strength"),
        ({"b": "230 mm", "length": "60 m", "P": "100 kN"}, "length"),
    ],
)
def test_impossible_problems_fail_by_a_named_check(keys, blocking):
    assert status(member(type="column", **keys), blocking) == "fail"


def test_a_side_designed_beside_a_given_one_grows_too():
    assert member(type="column", D="600 mm", length="3 m", P="1000 kN").chosen["b"] == "400 mm"


def test_a_long_light_column_is_designed_for_its_eccentricity_and_says_so():
    """Cl. 39.3 would need a side of 0.12 × 6000 = 720 mm."""
    record = member(type="column", length="6 m", P="500 kN")
    assert (record.status, value(record, "D", "mm") <= 400) == ("pass", True)
    assert any("No side up to 600 mm" in step.note for step in record.steps if step.kind == "note")


def test_a_designed_size_leaves_its_helix_a_pitch_that_meets_every_limit():
    """A deep `d_c` and mild steel ask so much of a helix that the least size for strength has no such pitch."""
    keys = {"type": "column", "concrete": "M25", "helix": True, "link_steel": "Fe250", "d_c": "100 mm"}
    assert member(**keys, length="2.9 m", P="630 kN", M_x="53 kNm", M_y="46 kNm").status == "pass"


def test_a_column_in_slight_tension_and_shear_is_not_swollen():
    loads = {
        "dead": {"P": "237 kN", "V_x": "-21 kN", "V_y": "25 kN"},
        "wind_x": {"P": "206 kN", "M_x": "-1 kNm", "M_y": {"top": "3 kNm", "bottom": "-11 kNm"}},
    }
    keys = {"type": "column", "concrete": "M25", "shape": "rectangular", "length": "3.7 m", "loads": loads}
    assert member(**keys, b="400 mm", D="400 mm").status == "pass"
    designed = member(**keys)
    assert designed.status == "pass"
    assert value(designed, "b", "mm") <= 400
