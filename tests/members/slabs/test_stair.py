from math import hypot

import pytest
from pytest import approx

from tests.members.slabs.reading import shown
from tests.support import member, refusal

STEPS = {"type": "stair", "riser": "160 mm", "tread": "270 mm", "waist": "200 mm", "finish": "1 kN/m2"}
STEPS["live"] = "5 kN/m2"
FLIGHT_DEAD = 25 * 0.2 * hypot(160, 270) / 270 + 25 * 0.08 + 1
FLIGHT, LANDING = 1.5 * (FLIGHT_DEAD + 5), 1.5 * (6 + 5)


def statics(lower, going, upper, landing=LANDING, flight=FLIGHT):
    """The two reactions and the greatest moment."""
    l = lower + going + upper
    loads = [(landing * lower, lower / 2), (flight * going, lower + going / 2), (landing * upper, l - upper / 2)]
    far = sum(W * x for W, x in loads) / l
    near = sum(W for W, _ in loads) - far
    x = (near - landing * lower) / flight
    return near, far, near * (lower + x) - landing * lower * (lower / 2 + x) - flight * x**2 / 2


def test_a_flight_alone():
    stair = member(**STEPS, span="3 m")
    assert [shown(stair, name) for name in ("w_u", "M_u_sag", "w_A_dead")] == approx(
        [FLIGHT, FLIGHT * 9 / 8, FLIGHT_DEAD * 1.5]
    )


@pytest.mark.parametrize(
    ("keys", "lengths"),
    [
        ({"risers": 10, "landing_bottom": "0.8 m", "landing_top": "1.4 m"}, (0.8, 2.43, 1.4)),
        ({"going": "2.7 m", "landing_top": "1.2 m"}, (0, 2.7, 1.2)),
        ({"span": "4.5 m", "landing_bottom": "1.5 m"}, (1.5, 3, 0)),
        ({"span": "4.5 m", "going": "2.7 m"}, (0.9, 2.7, 0.9)),
        ({"going": "2.7 m", "landing_bottom": "1.2 m", "landing_top": "2.4 m", "landings": "across"}, (0.6, 2.7, 1)),
        ({"clear_span": "4 m", "support_width": "150 mm", "landing_top": "1 m"}, (0, 3.075, 1.075)),
    ],
)
def test_landings(keys, lengths):
    stair, (near, far, moment) = member(**STEPS, **keys), statics(*lengths)
    assert shown(stair, "l_eff") == approx(sum(lengths))
    assert [shown(stair, name) for name in ("M_u_sag", "V_u")] == approx([moment, max(near, far)])
    assert [shown(stair, name) for name in ("R_A", "w_B")] == approx([near / 1.5, far / 1.5])


def test_a_landing_shared_at_an_open_well():
    stair = member(**STEPS, going="2.7 m", landing_top="1.2 m", landing_share="50 %")
    assert shown(stair, "M_u_sag") == approx(statics(0, 2.7, 1.2, LANDING / 2)[2])
    assert shown(stair, "R_B_live") == approx(statics(0, 2.7, 1.2, 2.5, 5)[1])


def test_fixed_ends_with_landings():
    stair = member(**STEPS, support="fixed", risers=11, landing_bottom="1 m", landing_top="1 m")
    l, going = 4.7, 2.7
    hogging = LANDING * l**2 / 12 + (FLIGHT - LANDING) * going * (3 * l**2 - going**2) / (24 * l)
    sagging = statics(1, going, 1)[2] - hogging
    assert [shown(stair, "M_u_hog"), shown(stair, "M_u_sag"), stair.status] == [
        approx(hogging),
        approx(sagging),
        "pass",
    ]
    assert "Top, lower landing" in {piece.use for piece in stair.pieces}


def test_top_bars_do_not_bend_round_the_corner_at_a_fixed_foot():
    keys = STEPS | {"support": "cantilever", "going": "1.35 m", "top_bars": "10 @ 100", "cover": "20 mm"}
    stair = member(**keys, support_width="400 mm")
    (top,) = [piece for piece in stair.pieces if piece.use.startswith("Top")]
    (x_0, y_0), (x_1, y_1) = top.outline[:2]
    assert (y_1 - y_0) / (x_1 - x_0) == approx(160 / 270, rel=1e-3) and x_1 - x_0 > 380 + 1200
    # They fall (380 + 6.9) × 160 / 270 = 229 mm, from 25 mm below the top, and need 5 + 20 mm beneath that.
    assert any("at least 280 mm deep" in step.note for step in stair.steps if step.kind == "provision")


def test_a_cantilever_landing():
    stair = member(**STEPS, risers=11, landing_bottom="0.8 m", overhang_right="1.2 m")
    near, far, _ = statics(0.8, 2.7, 0)
    hogging, unloaded = LANDING * 1.2**2 / 2, 1.5 * 6 * 1.2**2 / 2
    assert [shown(stair, name) for name in ("M_u_hog", "V_uAB", "V_uBA")] == approx(
        [hogging, near - unloaded / 3.5, far + hogging / 3.5]
    )
    assert shown(stair, "w_A_dead") + shown(stair, "w_B_dead") == approx(FLIGHT_DEAD * 2.7 + 6 * 2)


def test_an_unloaded_flight_still_weighs_more_than_a_landing():
    stair = member(**STEPS, going="3 m", overhang_right="1.2 m")
    assert shown(stair, "R_min") == approx(0.9 * FLIGHT_DEAD * 1.5 - (1.2 * 6 + 1.4 * 5) * 0.72 / 3)


def test_brick_steps():
    assert shown(member(**STEPS, span="3 m", step_weight="19 kN/m3"), "w_steps") == approx(19 * 0.08)


def test_bottom_bars_cross_at_the_upper_bend_and_are_developed_past_it():
    stair = member(**STEPS, risers=10, landing_bottom="1 m", landing_top="1.5 m", main_bars="12 @ 100")
    flight, landing = (piece.outline for piece in stair.pieces if piece.use.startswith("Bottom"))
    top = 1600
    assert flight[-1][1] == approx(top - 21, abs=0.1)
    assert landing[-1][1] == approx(top - 179, abs=0.1)
    crossing = next(x for x, y in flight if y == approx(top - 179, abs=0.1))
    beyond = hypot(flight[-2][0] - crossing, 158) + flight[-1][0] - flight[-2][0]
    assert beyond == approx(12 * 0.87 * 415 / (4 * 1.92), abs=1)


def test_volume_has_the_waist_the_steps_and_the_landings():
    stair = member(**STEPS, risers=10, landing_bottom="1 m", landing_top="1.2 m", width="1.2 m")
    section = 0.2 * (4.63 + 0.23 - 2.7 + 10 * hypot(0.16, 0.27)) + 10 * 0.16 * 0.27 / 2
    assert shown(stair, "V_concrete") == approx(1.2 * section, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({}, "give going or risers"),
        ({"span": "3 m", "D": "150 mm"}, "keep one"),
        ({"span": "2 m", "going": "3 m"}, "longer than its span"),
        ({"span": "2 m", "landing_top": "2 m"}, "no room"),
        ({"span": "4 m", "going": "3 m", "landing_top": "1 m"}, "follows from going"),
        ({"going": "3 m", "spans": ["4 m", "4 m"]}, "a stair of one span"),
        ({"going": "3 m", "support": "fixed", "overhang_right": "1 m"}, "no simple support"),
        ({"going": "3 m", "support": "fixed", "landing_top": "1 m", "landings": "across"}, "simply supported"),
        ({"going": "3 m", "landings": "across"}, "and a landing"),
        ({"span": "3 m", "support": "continuous"}, "two or more spans"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(**STEPS, **keys)
