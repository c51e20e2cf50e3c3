"""Bars' ends as they are placed. In M20, a deformed Fe415 bar develops in 47.01 diameters."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from tests.members.slabs.reading import shown
from tests.support import fed_back, member, refusal, status

L_D = 0.87 * 415 / (4 * 1.92)
SLAB = {"type": "one_way_slab", "live": "3 kN/m2"}
BALCONY = SLAB | {"support": "cantilever", "span": "1.5 m", "D": "160 mm", "top_bars": "10 @ 250"}
# 11.81 kN·m, against 15.14 that the bars resist.
BALCONY_NEEDS = 10 * L_D * 11.8125 / 15.14


def failed(record):
    return {check.id for check in record.checks if check.status == "fail"}


def provisions(record):
    return " ".join(step.note for step in record.steps if step.kind == "provision")


@pytest.mark.parametrize(
    "keys",
    [
        SLAB | {"span": "2 m", "main_bars": "12 @ 200"},
        {"type": "two_way_slab", "l_x": "2 m", "l_y": "2 m", "live": "3 kN/m2", "bars_x": "12 @ 200"},
    ],
)
@pytest.mark.parametrize(("D", "length", "verdict"), [(140, 135 - 60 + 96, "fail"), (150, 135 - 60 + 192, "pass")])
def test_a_bend_counts_from_its_curve_and_a_hook_only_if_it_fits(keys, D, length, verdict):
    slab = member(**keys, support_width="150 mm", D=f"{D} mm")
    assert shown(slab, "L_e_sag" if "span" in keys else "L_ex_sag") == approx(length)
    assert status(slab, "embedment") == verdict
    levels = [y for _, y in slab.pieces[0].outline]
    assert min(levels) == 21 and max(levels) <= D - 15


def test_a_design_is_thickened_until_its_hooks_fit():
    slab = member(**SLAB, span="1.5 m", support_width="115 mm", exposure="severe", concrete="M35", steel="Fe500")
    assert (slab.status, shown(slab, "D")) == ("pass", 2 * 40 + 80)


def test_a_cantilever_is_anchored_in_its_back_span():
    long, short = (member(**BALCONY, back_span=length) for length in ("2 m", "200 mm"))
    assert shown(long, "L_A_req") == approx(BALCONY_NEEDS, rel=1e-3)
    assert (long.status, long.pieces[0].outline[0][0]) == ("pass", -math.ceil(10 * L_D))
    assert shown(short, "L_a_A") == approx(185 - 50 + 160)
    assert failed(short) == {"anchorage"}


def test_a_cantilever_turns_down_into_its_support():
    slab = member(**BALCONY, support_width="230 mm")
    # At 40 mm radius the bend would bear 30.4 N/mm², against 27.8. At 50 mm it bears 25.5.
    assert shown(slab, "sigma_bend_A") == approx(math.pi * 1.92 * (BALCONY_NEEDS - 155) / 50, rel=2e-3)
    (x, tip), corner, *_ = slab.pieces[0].outline
    leg = corner[1] - tip + 5
    assert (x, leg) == (-210, 190)
    assert shown(slab, "L_a_A") == approx(155 + math.pi / 2 * 55 + leg - 60)
    assert "at least 220 mm deep" in provisions(slab)
    assert member(**BALCONY, support_width="230 mm", support_depth="220 mm").status == "pass"
    assert failed(member(**BALCONY, support_width="230 mm", support_depth="160 mm")) == {"anchorage"}


@pytest.mark.parametrize("kind", ["one_way_slab", "stair"])
@pytest.mark.parametrize("held", [{"support": "cantilever", "span": "2.2 m"}, {"support": "fixed", "span": "5.5 m"}])
def test_large_bars_crush_a_thin_support(kind, held):
    keys = {"type": kind, "live": "15 kN/m2", "D": "260 mm", "top_bars": "16 @ 170", "support_width": "150 mm"}
    assert status(member(**keys, **held), "bend_bearing") == "fail"


def test_with_no_room_given_the_length_is_stated():
    slab = member(**BALCONY)
    assert slab.status == "pass"
    assert "beyond the face of a fixed end" in provisions(slab)


def test_room_behind_a_fixed_end_is_refused_where_it_has_no_meaning():
    assert "neither" in refusal(**SLAB, span="3 m", back_span="2 m")
    assert "support_width" in refusal(**BALCONY, support_depth="300 mm")


@pytest.mark.parametrize("kind", ["one_way_slab", "stair"])
def test_top_bars_at_a_simple_end_are_anchored_for_their_stress(kind):
    keys = {"type": kind, "span": "4 m", "D": "200 mm", "self_weight": False, "dead": "5 kN/m2", "live": "10 kN/m2"}
    keys["support_width"] = "230 mm"
    given = member(**keys, top_bars="10 @ 300", main_bars="10 @ 100")
    assert shown(given, "L_end_req") == approx(10 * L_D * 237.3 / 261.8, rel=1e-3)  # for 15 kN·m at 180 mm
    assert failed(given) == {"anchorage"}
    designed = member(**keys)
    assert designed.status == fed_back(designed, **keys).status == "pass"


def test_partial_fixity_takes_a_wall_too():
    slab = member(**SLAB, span="3 m", D="160 mm", line_loads={"at": "1 m", "dead": "10 kN/m"})
    assert shown(slab, "M_u_end") == approx((10.5 * 3 + 15) * 3 / 24)


def test_top_bars_need_room_in_a_short_end_span():
    keys = SLAB | {"spans": ["0.5 m", "5 m"], "D": "170 mm", "top_bars": "20 @ 300", "held_down": True}
    slab = member(**keys | {"live": "10 kN/m2"})
    assert any(check.status == "fail" and check.subject == "anchorage in span AB" for check in slab.checks)


@pytest.mark.parametrize(("landing", "room"), [(660, 455), (1260, 565)])
def test_a_flights_bars_run_past_the_upper_bend_as_far_as_there_is_room(landing, room):
    keys = {"type": "stair", "risers": 10, "landing_bottom": "1 m", "waist": "180 mm", "live": "3 kN/m2"}
    stair = member(**keys, landing_top=f"{landing} mm", main_bars="12 @ 100")
    flight, landing_bars = stair.pieces[:2]
    assert landing_bars.use == "Bottom, upper landing"
    beyond = sum(math.dist(a, b) for a, b in pairwise(flight.outline[2:]))
    assert beyond == approx(room, abs=1) == shown(stair, "L_a_head")
    assert shown(stair, "L_head_req") < room


def test_top_bars_cross_at_the_foot_of_a_flight_with_a_cantilever_landing():
    stair = member(type="stair", risers=10, overhang_left="1.2 m", live="3 kN/m2", waist="150 mm", top_bars="10 @ 200")
    landing, flight = (piece.outline for piece in stair.pieces if piece.use in ("Top, lower landing", "Top"))
    # The landing's bar stays level past the first riser; the flight's goes on down to the landing's soffit.
    assert max(x for x, y in landing if y == -20) > 1200 + 200
    assert min(y for _, y in flight) == -130
    assert shown(stair, "M_u_foot") == approx(1.5 * 6.75 * 1.2**2 / 2, rel=0.02)
