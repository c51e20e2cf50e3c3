"""Moments, cases and uplift on every type of footing, and the joint under a column that bends."""

import random
from functools import partial

import numpy as np
import pytest

from tests.support import fed_back, member, project, status, value
from tests.sweep.harness import assert_sound

near = partial(pytest.approx, rel=2e-3)
M25 = {"concrete": "M25", "steel": "Fe500"}
NAMES, UNITS = ("P", "M_L", "H_L", "M_B"), ("kN", "kNm", "kN", "kNm")
SERVICE = [(1, 1, 0), (1, 0, 0), (1, 0.8, 0.8), (1, 0.8, -0.8), (1, 0, 1), (1, 0, -1)]
COLLAPSE = [(1.5, 1.5, 0), (1.5, 0, 0)] + [
    (dead, live, sense * wind)
    for dead, live, wind in ((1.2, 1.2, 1.2), (1.5, 0, 1.5), (0.9, 0, 1.5))
    for sense in (1, -1)
]
SHED = {"dead": {"P": "40 kN"}, "live": {"P": "45 kN"}, "wind_x": {"P": "-60 kN"}}


def two_columns(r, places):
    """Their keys, and their actions by column, case and name."""
    sizes = [[(500, 900), (-30, 30), (-8, 8), (-15, 15)], [(100, 300), (-15, 15), (0, 0), (0, 0)]]
    sizes.append([(-250, 250), (-150, 150), (-40, 40), (-30, 30)])
    actions = np.array([[[r.randint(*limits) for limits in case] for case in sizes] for _ in places])
    columns = []
    for x, own in zip(places, actions, strict=True):
        cases = [{name: f"{size} {unit}" for name, size, unit in zip(NAMES, case, UNITS, strict=True)} for case in own]
        loads = dict(zip(("dead", "live", "wind_x"), cases, strict=True))
        columns.append({"size": "500 x 500 mm", "x": f"{x} m", "loads": loads})
    return columns, actions


def acting(actions, factors, arm):
    """Each column's force, and its moments on the base along and across."""
    P, M_L, H_L, M_B = np.einsum("c,kcn->nk", factors, actions)
    return P, M_L + H_L * arm, M_B


def moments_outside_columns(x, upward, places, P, M):
    shear = np.concatenate([[0], np.cumsum(upward * np.diff(x))])
    moment = np.concatenate([[0], np.cumsum((shear[1:] + shear[:-1]) / 2 * np.diff(x))])
    for at, force, turning in zip(places, P, M, strict=True):
        moment += (turning - force * (x - at)) * (x > at)
    assert abs(moment[-1]) < 1e-3 * np.abs(moment).max()
    return moment[np.all([abs(x - at) >= 0.25 - 1e-9 for at in places], axis=0)]


def assert_moments(record, every):
    every = np.concatenate(every)
    assert value(record, "M_u_sag", "kN*m") == pytest.approx(max(every.max(), 0), rel=2e-3, abs=0.1)
    assert value(record, "M_u_hog", "kN*m") == pytest.approx(max(-every.min(), 0), rel=2e-3, abs=0.1)


@pytest.mark.parametrize("seed", range(8))
def test_a_combined_footing_against_its_statics(seed):
    places, L, D, (left, right) = (1.0, 5.0), 6, 0.7, ((2.4, 2.4), (2.2, 2.6))[seed % 2]
    columns, actions = two_columns(random.Random(seed), places)
    keys = {"type": "combined_footing", "columns": columns, "L": "6 m", "D": "700 mm", "sbc": "250 kN/m2", **M25}
    keys |= {"depth": "2 m"} | ({"B": "2.4 m"} if left == right else {"B_left": f"{left} m", "B_right": f"{right} m"})
    record = member(**keys)
    x = np.linspace(0, L, 2401)
    middles = (x[1:] + x[:-1]) / 2
    width = left + (right - left) * middles / L
    areas = [(width * middles**power).mean() * L for power in range(3)]

    def pressure(factors):
        P, M, M_B = acting(actions, factors, D)
        q_0, rise = np.linalg.solve([areas[:2], areas[1:]], [P.sum(), P @ places + M.sum()])
        return q_0, rise, abs(M_B.sum()) * right / 2 / ((width**3).mean() * L / 12)

    greatest = max(max(q_0, q_0 + rise * L) + side for q_0, rise, side in map(pressure, SERVICE))
    assert value(record, "q_gross_max", "kN/m**2") == near(greatest + 25 * D + 18 * (2 - D))
    every, across = [], []
    for factors in COLLAPSE:
        (q_0, rise, _), (P, M, M_B) = pressure(factors), acting(actions, factors, D)
        every.append(moments_outside_columns(x, (q_0 + rise * middles) * width, places, P, M))
        B = left + (right - left) * places[0] / L
        y = np.linspace(0.25, B / 2, 400)
        across.append(np.trapezoid((P[0] / B + 12 * abs(M_B[0]) * y / B**3) * (y - 0.25), y))
    assert_moments(record, every)
    assert value(record, "M_u_1", "kN*m") == near(max(across))
    assert_sound(keys, record)


@pytest.mark.parametrize("seed", range(4))
def test_a_strap_footing_against_its_statics(seed):
    places, D_s = (0.25, 5.5), 1.1
    columns, actions = two_columns(random.Random(seed), places)
    sizes = {"L": "2 m", "B": "3.2 m", "L_2": "2.4 m", "B_2": "2.4 m", "D": "600 mm", "strap_b": "600 mm"}
    keys = {"type": "strap_footing", "columns": columns, "strap_D": "1100 mm", "sbc": "300 kN/m2", **sizes, **M25}
    record = member(**keys)
    x = np.linspace(0, 6.7, 2681)
    middles = (x[1:] + x[:-1]) / 2

    def reactions(factors):
        P, M, M_B = acting(actions, factors, D_s)
        return np.linalg.solve([[1, 1], [1, 5.5]], [P.sum(), P @ places + M.sum()]), abs(M_B)

    for pad, (L, B) in enumerate(((2, 3.2), (2.4, 2.4))):
        greatest = max(R[pad] / (L * B) + 6 * M_B[pad] / (L * B**2) for R, M_B in map(reactions, SERVICE))
        assert value(record, f"q_net_{pad + 1}_max", "kN/m**2") == near(greatest)
    every = []
    for factors in COLLAPSE:
        (R_1, R_2), _ = reactions(factors)
        upward = R_1 / 2 * (middles < 2) + R_2 / 2.4 * (middles > 4.3)
        every.append(moments_outside_columns(x, upward, places, *acting(actions, factors, D_s)[:2]))
    assert_moments(record, every)
    assert_sound(keys, record)


@pytest.mark.parametrize("kind", ["combined_footing", "strap_footing"])
@pytest.mark.parametrize("seed", range(2))
def test_a_footing_under_two_columns_is_designed_for_its_cases(kind, seed):
    columns, actions = two_columns(random.Random(seed), (0.25 if kind == "strap_footing" else 1.2, 5.2))
    keys = {"type": kind, "columns": columns, "sbc": "200 kN/m2", "depth": "2 m", **M25}
    record = member(**keys)
    assert (record.status, fed_back(record, **keys).status) == ("pass", "pass")
    assert value(record, "P", "kN") == actions[:, :2, 0].sum()


def test_a_moment_moves_the_resultant_of_a_combined_footing():
    columns = [{"size": "400 x 400 mm", "P": "800 kN", "x": "1 m", "M_L": "160 kNm"}]
    columns.append({"size": "400 x 400 mm", "P": "800 kN", "x": "5 m", "H_L": "40 kN"})
    record = member(type="combined_footing", columns=columns, L="6 m", B="2 m", D="700 mm", sbc="200 kN/m2", **M25)
    assert value(record, "x_R", "m") == near(3.1)
    assert value(record, "q_net_max", "kN/m**2") == near(1600 / 12 + 6 * (160 + 28) / (2 * 36))
    assert status(record, "sliding") == "pass"


def test_a_combined_footing_that_wind_would_lift_fails():
    def column(x, wind):
        return {"size": "400 x 400 mm", "x": x, "loads": {"dead": {"P": "200 kN"}, "wind_x": {"P": wind}}}

    keys = {"type": "combined_footing", "L": "5 m", "B": "1.5 m", "D": "500 mm", "sbc": "300 kN/m2", **M25}
    record = member(**keys, columns=[column("1 m", "90 kN"), column("4 m", "-90 kN")])
    assert value(record, "q_gross_min", "kN/m**2") == near(0.9 * (400 / 7.5 + 12.5) - 1.5 * 270 * 6 / 37.5)
    assert status(record, "contact") == "fail"


def test_a_wall_footing_takes_a_moment_and_cases():
    loads = {"dead": {"P": "150 kN/m"}, "wind_x": {"M_B": "15 kNm/m", "H_B": "10 kN/m"}}
    keys = {"type": "wall_footing", "wall": "300 mm", "wall_type": "concrete", "B": "1.8 m", "D": "400 mm", **M25}
    record = member(**keys, loads=loads, sbc="150 kN/m2")
    mean, edge = 150 / 1.8, 6 * 19 / 1.8**2
    assert value(record, "q_net_max", "kN/m**2") == near(mean + edge)
    assert value(record, "M_u", "kN*m") == near(1.5 * ((mean + edge) * 0.75**2 / 2 - edge / 0.9 * 0.75**3 / 6))
    assert (value(record, "P_u", "kN/m"), record.status) == (near(225), "pass")
    single = member(**keys, P="150 kN/m", M_B="19 kNm/m", sbc="150 kN/m2")
    assert value(single, "M_u", "kN*m") == near(value(record, "M_u", "kN*m"))
    assert status(member(**keys | {"wall_type": "masonry"}, loads=loads), "wall_joint") == "not_checked"


def test_a_wall_footing_that_lifts_gets_top_bars():
    keys = {"type": "wall_footing", "wall": "250 mm", "wall_type": "concrete", "sbc": "150 kN/m2", "depth": "1.5 m"}
    keys |= {"loads": {"dead": {"P": "30 kN/m"}, "wind_x": {"M_B": "20 kNm/m"}}, **M25}
    record = member(**keys)
    assert record.status == "pass"
    assert "top_bars" in record.chosen
    assert_sound(keys, record)


def test_a_plain_block_is_thick_enough_for_its_greatest_pressure():
    keys = {"type": "plain_footing", "column": "400 x 400 mm", "L": "1.6 m", "B": "1.6 m", "self_weight": "0 %"}
    loads = {"dead": {"P": "400 kN"}, "wind_x": {"M_L": "30 kNm"}}
    record = member(**keys, loads=loads, sbc="180 kN/m2", sbc_increase="33 %", concrete="M20")
    q = 400 / 2.56 + 6 * 30 / 1.6**3
    assert value(record, "D_req", "mm") == near(600 * 0.9 * (q / 200 + 1) ** 0.5)
    assert record.status == "pass"


def test_net_tension_is_held_by_the_footings_weight():
    keys = {"type": "isolated_footing", "column": "400 x 400 mm", "sbc": "150 kN/m2", "loads": SHED, **M25}
    record = member(**keys, depth="2 m", L="2 m", B="2 m", D="400 mm")
    uplift = next(check for check in record.checks if check.id == "uplift")
    assert uplift.utilisation == near((1.5 * 60 - 0.9 * 40) / (0.9 * 4 * (25 * 0.4 + 18 * 1.6)))
    assert value(record, "M_u_top", "kN*m") == near(1.5 * 38.8 * 0.8**2 / 2)
    assert value(record, "F_t", "kN") == near(54)
    assert value(record, "l_lap", "mm") >= 2 * value(record, "L_d_dw", "mm")
    assert (record.status, status(record, "dowel_anchorage")) == ("pass", "pass")
    assert status(member(**keys, L="1.5 m", B="1.5 m", D="400 mm"), "uplift") == "fail"
    assert member(**keys, depth="1.5 m").status == "pass"


def joint_capacity(b, D, rows, f_ck, P):
    """By slices, for Fe500 bars that are fully anchored."""
    strains = [0, 0.00174, 0.00195, 0.00226, 0.00277, 0.00312, 0.00417]
    stresses = [0, 347.8, 369.6, 391.3, 413.0, 423.9, 434.8]
    y = (np.arange(1000) + 0.5) * D / 1000

    def concrete(strain):
        share = np.clip(strain / 0.002, 0, 1)
        return 0.446 * f_ck * share * (2 - share)

    for x in np.arange(20, D, 0.25):
        parts = [(concrete(0.0035 * (1 - y / x)) * b * D / 1000, y)]
        for depth, area in rows:
            strain = 0.0035 * (1 - depth / x)
            parts.append(
                (area * (np.sign(strain) * np.interp(abs(strain), strains, stresses) - concrete(strain)), depth)
            )
        if sum(np.sum(force) for force, _ in parts) >= P:
            return sum(np.sum(force * (D / 2 - depth)) for force, depth in parts)
    raise AssertionError("the axis is outside the section")


def test_the_joint_is_a_section_with_the_dowels_as_its_steel():
    keys = {"type": "isolated_footing", "column": "300 x 500 mm", "sbc": "200 kN/m2", "D": "900 mm", **M25}
    record = member(**keys, P_u="900 kN", M_ux="270 kNm", dowels="8-12")
    rows = [(60, 3 * 113.1), (250, 2 * 113.1), (440, 3 * 113.1)]
    assert value(record, "M_uRL_j", "kN*m") == pytest.approx(joint_capacity(300, 500, rows, 25, 900e3) / 1e6, rel=5e-3)
    assert status(record, "dowel_tension") == "fail"
    assert member(**keys, P_u="900 kN", M_ux="270 kNm").status == "pass"
    # This joint stays closed, but its edge would crush.
    assert status(member(**keys, P_u="1700 kN", M_ux="130 kNm", dowels="8-12"), "joint_moment") == "fail"


def test_dowels_must_fit_and_keep_within_the_columns_steel():
    keys = {"type": "isolated_footing", "column": "200 x 300 mm", "P": "600 kN", "sbc": "150 kN/m2"}
    assert status(member(**keys, dowels="12-25"), "max_dowels") == "fail"
    crowded = member(**keys, dowels="20-12")
    assert [status(crowded, id) for id in ("max_dowels", "dowel_spacing")] == ["pass", "fail"]


def test_dowels_are_added_to_a_columns_bars_where_a_thin_footing_cannot_develop_them():
    column = {
        "id": "C1",
        "type": "column",
        "b": "450 mm",
        "D": "450 mm",
        "length": "3 m",
        "bars": "4-32",
        "P": "2000 kN",
    }
    footing = {"id": "F1", "type": "isolated_footing", "carries": "C1", "sbc": "600 kN/m2", "D": "600 mm"}
    record = project(column | M25, footing | M25)["F1"]
    assert (record.chosen["dowels"], status(record, "bearing")) == ("8-32", "pass")
