"""Each rule at and beyond its limit, with figures worked by hand. M20 and Fe415."""

import pytest

from calcdoc.engine import Sheet
from calcdoc.engine.ledger import Ledger
from calcdoc.inputs.bars import read_bars
from calcdoc.inputs.nodes import as_nodes
from calcdoc.inputs.problems import Place
from calcdoc.members.column import TYPE
from calcdoc.members.column.cage import rectangular_cage
from calcdoc.members.column.ties import Detail
from tests.support import member, refusal, status, value

BASE = {"type": "column", "b": "400 mm", "D": "400 mm", "length": "3 m", "bars": "8-20", "P_u": "1000 kN"}
ROUND = {"b": None, "D": None, "diameter": "400 mm"}
END_MOMENTS = {"top": "100 kNm", "bottom": "50 kNm"}


def keys(**changes):
    return {key: given for key, given in (BASE | changes).items() if given is not None}


def column(**changes):
    return member(**keys(**changes))


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ({"length": "1.2 m"}, "pedestal"),
        ({"length": "4.79 m"}, "short"),
        ({"length": "4.8 m"}, "slender"),
        ({"length": "4 m", "ends": "fixed_guided_sway"}, "slender"),
        ({"l_ex": "3 m", "l_ey": "5 m"}, "slender"),
    ],
)
def test_slenderness(changes, kind):
    assert value(column(**changes), "slenderness") == kind


@pytest.mark.parametrize(
    ("id", "changes"),
    [
        ("min_steel", {"bars": "4-20"}),
        ("max_steel", {"bars": "12-32"}),
        ("bar_count", {"bars": "3-25"}),
        ("bar_count", {**ROUND, "bars": "5-20"}),
        ("bar_size", {"bars": "20-10"}),
        ("bar_spacing", {"b": "450 mm", "bars": "4-25"}),
        ("bar_spacing", {"D": "450 mm", "layout": "two_sides"}),
        ("clear_spacing", {"bars": "16-20", "layout": "two_sides"}),
        ("tie_size", {"bars": "4-32", "ties": "6 mm"}),
        ("tie_pitch", {"bars": "4-25 + 4-12", "ties": "8 @ 200"}),
        ("tie_pitch", {**ROUND, "helix": "8 @ 70"}),
        ("helix_gap", {**ROUND, "helix": "10 @ 28"}),
        ("cover", {"cover": "35 mm"}),
        ("cover", {"d_c": "55 mm", "exposure": "severe"}),
        ("bar_cover", {"d_c": "49 mm"}),
        ("bar_position", {"d_c": "50 mm", "cover": "40 mm"}),
        ("grade", {"exposure": "moderate"}),
        ("length", {"length": "24.1 m"}),
        ("free_length", {"b": "200 mm", "D": "800 mm", "length": "5.1 m", "ends": "fixed_free"}),
        ("strength", {"P_u": "1960 kN"}),
        ("strength", {"P_u": "-910 kN"}),
        ("strength", {"P_u": "9000 kN", "M_ux": "10 kNm"}),
        ("strength", {"P_u": "-2000 kN", "M_ux": "10 kNm"}),
        ("strength", {"P_u": None, "M_ux": "900 kNm"}),
    ],
)
def test_breaking_a_rule_fails_its_check(id, changes):
    assert status(column(**changes), id) == "fail"


@pytest.mark.parametrize("load", ["1958 kN", "-906 kN", "0 kN"])
def test_axial_loads_within_capacity_pass(load):
    assert column(P_u=load).status == "pass"


def test_a_pedestal_has_nominal_steel_only_if_its_concrete_carries_the_load():
    pedestal = {"length": "1 m", "bars": "4-12"}
    assert column(**pedestal, P_u="1280 kN").status == "pass"
    assert status(column(**pedestal, P_u="1300 kN"), "min_steel") == "fail"


def test_a_helix_earns_its_gain_only_within_its_limits():
    tied = 0.4 * 20 * (125664 - 2513.3) / 1000 + 0.67 * 415 * 2513.3 / 1000
    assert value(column(**ROUND, helix="8 @ 50"), "P_ua", "kN") == pytest.approx(1.05 * tied, rel=1e-4)
    assert value(column(**ROUND, helix="8 @ 70"), "P_ua", "kN") == pytest.approx(tied, rel=1e-4)
    assert value(column(**ROUND, helix="8 @ 50", length="5 m"), "P_ua", "kN") == pytest.approx(tied, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "total"),
    [
        ({}, 80 + 18),
        ({"curvature": "double"}, 100),
        ({"braced": False, "l_ex": "6 m", "l_ey": "6 m"}, 100 + 18),
        ({"length": "3 m", "ends": "fixed_free"}, 100 + 18),
    ],
)
def test_slender_design_moment(changes, total):
    """400 kN is below the balanced load, so the whole of 400 × 0.4 / 2000 × 15² is added."""
    record = column(**{"length": "6 m", "P_u": "400 kN", "M_ux": END_MOMENTS} | changes)
    assert value(record, "M_ux_total", "kN*m") == pytest.approx(max(total, 100))
    assert value(record, "M_ix", "kN*m") == pytest.approx(40 if changes.get("curvature") else total - 18)


def test_an_unbraced_column_needs_an_effective_length_that_allows_for_sway():
    assert status(column(braced=False), "effective_length") == "not_checked"


def test_a_short_column_takes_its_minimum_eccentricity_about_one_axis_at_a_time():
    record = column(M_ux="5 kNm", M_uy="10 kNm")
    capacity, exponent = value(record, "M_ux1", "kN*m"), value(record, "alpha_n")
    assert value(record, "interaction") == pytest.approx((10 / capacity) ** exponent + (20 / capacity) ** exponent)


def test_the_sign_of_a_moment_does_not_matter():
    assert column(M_ux="-300 kNm").utilisation == column(M_ux="300 kNm").utilisation > 1


@pytest.mark.parametrize("changes", [{"M_ux": "120 kNm"}, {"b": "230 mm"}, {"length": "7 m", "M_uy": "40 kNm"}])
def test_the_greatest_load_is_where_the_check_turns(changes):
    load = value(column(**changes, P_u=None), "P_uR", "kN")
    assert status(column(**changes, P_u=f"{0.999 * load:.2f} kN"), "strength") == "pass"
    assert status(column(**changes, P_u=f"{1.001 * load:.2f} kN"), "strength") == "fail"


def test_turning_the_section_swaps_its_capacities():
    upright = column(b="300 mm", D="600 mm", bars="4-25 + 6-16", layout="3 x 4")
    turned = column(b="600 mm", D="300 mm", bars="4-25 + 6-16", layout="4 x 3")
    assert value(upright, "M_ux1", "kN*m") == pytest.approx(value(turned, "M_uy1", "kN*m"))


def test_the_larger_bars_go_to_the_corners():
    cage = rectangular_cage(read_bars("4-16 + 4-25"), "four_sides", (100, 200))
    assert {centre for centre, size in cage.placed if size == 25} == {(x, y) for x in (-100, 100) for y in (-200, 200)}


@pytest.mark.parametrize(
    ("bars", "reach", "inner"),
    [
        ("4-20", (140, 140), []),
        ("8-20", (75, 75), []),
        ("8-20", (140, 140), ["Cross-ties"] * 2),
        ("8-20", (240, 240), ["Diamond ties"]),
        ("8-20", (57, 242), ["Inner ties"]),
        ("12-20", (240, 240), ["Inner ties"] * 2),
        ("16-20", (140, 140), ["Cross-ties"] * 2),
    ],
)
def test_inner_ties(bars, reach, inner):
    """A diamond in a cage of 114 × 484 would have corners of 153°, where 135° is the most that holds a bar."""
    detail = Detail(rectangular_cage(read_bars(bars), "four_sides", reach), read_bars("none"), 8, 200, 14, False)
    assert [tie.use for tie in detail.ties[1:]] == inner


def test_the_schedule_lists_the_bars_that_were_checked():
    pieces = {piece.use: (piece.count, piece.diameter) for piece in column(ties="8 @ 250").pieces}
    assert pieces == {"Main bars": (8, 20), "Outer ties": (13, 8), "Cross-ties": (26, 8)}


def test_an_overridden_step_carries_through():
    typed = {"id": "C", "concrete": "M20", "steel": "Fe415", **keys(P_u=None, P="600 kN", length="6 m")}
    model = TYPE.model.model_validate(as_nodes(typed, Place("test", 1)))
    ledger = Ledger(overrides={"P_u": 400e3, "A_sc": 2000.0, "e_xmin": 30.0})
    Sheet(ledger).run(lambda s: TYPE.procedure(s, model))
    assert ledger.symbols["M_ux_total"].value == pytest.approx(12e6 + 18e6)
    assert ledger.symbols["P_uz"].value == pytest.approx(9 * 158000 + 311.25 * 2000)
    assert ledger.symbols["P_x"].value == pytest.approx(400e3)


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"diameter": "400 mm"}, "b"),
        ({"helix": "8 @ 50"}, "b"),
        ({"shape": "square", "D": "500 mm"}, "shape"),
        ({"P": "500 kN"}, "P_u"),
        ({"loads": {"dead": {"P": "500 kN"}}}, "P_u"),
        ({"bars": "7-20"}, "bars"),
        ({"bars": "none"}, "bars"),
        ({"layout": "3 x 4"}, "layout"),
        ({"layout": "1 x 5"}, "layout"),
        ({"side_bars": "2-12"}, "side_bars"),
        ({"d_c": "200 mm"}, "d_c"),
        ({"self_weight": True}, "self_weight"),
        ({"length": None, "l_ex": "3 m"}, "l_ey"),
        ({"P_u": None, "D": None}, "P"),
        ({"P_u": None, "bars": None, "M_ux": "50 kNm"}, "P_u"),
        ({"M_ux": {"top": "5 kNm"}}, "M_ux, bottom"),
    ],
)
def test_keys_that_cannot_go_together_are_refused_by_name(changes, named):
    assert f": {named}: " in refusal(**keys(**changes))
