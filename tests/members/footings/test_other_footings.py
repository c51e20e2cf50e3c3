"""Plain, wall, combined and strap footings, against recomputed textbook problems and hand calculation."""

from functools import partial

import numpy as np
import pytest

from tests.support import member, project, refusal, status, value

near = partial(pytest.approx, rel=2e-3)
BOUNDARY = [
    {"size": "400 x 400 mm", "P": "800 kN", "x": "0.2 m"},
    {"size": "300 x 500 mm", "P": "1200 kN", "x": "3.2 m"},
]
STRAPPED = [
    {"size": "400 x 400 mm", "P": "600 kN", "x": "0.2 m"},
    {"size": "450 x 450 mm", "P": "1000 kN", "x": "5.2 m"},
]
combined = partial(member, type="combined_footing", sbc="200 kN/m2")


def results(record, *names):
    return [value(record, name, record.results[name].unit) for name in names]


@pytest.mark.parametrize(("D", "verdict"), [("670 mm", "pass"), ("600 mm", "fail")])
def test_plain_block(D, verdict):
    keys = {"column": "400 x 400 mm", "P": "400 kN", "sbc": "300 kN/m2", "self_weight": "15 %"}
    record = member(type="plain_footing", L="1250 mm", B="1250 mm", D=D, **keys)
    assert results(record, "tan_alpha", "D_req") == near([1.415, 601.4])
    assert status(record, "thickness") == verdict


@pytest.mark.parametrize(("wall_type", "M_u"), [("masonry", 31.55), ("concrete", 225 / 1.4 * 0.585**2 / 2)])
def test_strip_under_a_wall(wall_type, M_u):
    keys = {"wall": "230 mm", "P": "150 kN/m", "sbc": "120 kN/m2", "B": "1.4 m", "d": "200 mm"}
    record = member(type="wall_footing", wall_type=wall_type, **keys)
    assert results(record, "B_req", "M_u", "V_u", "D") == near([1.375, M_u, 225 / 1.4 * 0.385, 260])
    assert record.status == "pass"


def test_combined_footing_with_a_column_on_the_boundary():
    record = combined(columns=BOUNDARY, depth="1.5 m", L="4 m", B="3 m", D="724 mm", d="666 mm")
    names = ("x_R", "q_gross_max", "M_u_hog", "V_u", "b_0_1", "V_up_1", "b_0_2")
    assert results(record, *names) == near([2, 198.7, 720, 513, 2532, 1004.7, 2 * (1166 + 966)])
    assert results(record, "M_u_sag", "M_u_1", "b_s_1") == near([750 * 0.55**2 / 2, 400 * 1.3**2 / 2, 0.4 + 0.4995])


def test_a_designed_length_puts_the_centroid_under_the_resultant():
    assert results(combined(columns=BOUNDARY), "L", "B") == near([4, 2.75])


def test_an_eccentric_trapezoid_matches_summation():
    record = combined(columns=BOUNDARY, L="3.6 m", B_left="2.4 m", B_right="4 m", D="700 mm")
    x = (np.arange(3600) + 0.5) / 1000
    width = (2.4 + 1.6 * x / 3.6) / 1000
    moments = [(width * x**n).sum() for n in range(3)]
    q_0, slope = np.linalg.solve([moments[:2], moments[1:]], [2000, 4000])
    shear = np.cumsum(1.5 * (q_0 + slope * x) * width) - 1200 * (x > 0.2) - 1800 * (x > 3.2)
    assert results(record, "q_left", "q_right") == near([q_0, q_0 + 3.6 * slope])
    assert value(record, "M_u_hog", "kN*m") == near(-np.cumsum(shear / 1000).min())


def test_a_combined_footing_that_would_lift_fails():
    assert status(combined(columns=BOUNDARY, L="7 m", B="2 m"), "contact") == "fail"


def test_close_columns_can_punch_together():
    columns = [{"size": "400 x 400 mm", "P": "1000 kN", "x": x} for x in ("1.7 m", "2.3 m")]
    record = combined(columns=columns, L="4 m", B="3 m", D="600 mm", d="500 mm")
    assert results(record, "b_0_1p", "V_up_1p") == near([2 * (1500 + 900), 3000 - 250 * 1.5 * 0.9])


def test_stirrups_are_designed_where_a_given_depth_is_short_in_shear():
    columns = [{"size": "600 x 600 mm", "P": "1200 kN", "x": x} for x in ("0.8 m", "6.2 m")]
    record = combined(columns=columns, L="7 m", B="1.9 m", D="650 mm", concrete="M25")
    assert record.status == "pass"
    assert "stirrups" in record.chosen


def test_strap_footing():
    sizes = {"L": "1.6 m", "B": "2.4 m", "L_2": "2.3 m", "B_2": "2.3 m", "D": "470 mm", "d": "400 mm"}
    record = member(type="strap_footing", columns=STRAPPED, sbc="200 kN/m2", strap_b="500 mm", **sizes)
    R_1 = 600 * 5 / 4.4
    x_0, q_u = 900 * 1.6 / (1.5 * R_1), 1.5 * R_1 / 3.84
    names = ("x_R", "R_1", "R_2", "q_gross_max", "M_u_hog", "b_0_1", "V_up_1", "M_u_1")
    wanted = [
        3.325,
        R_1,
        1600 - R_1,
        1.1 * R_1 / 3.84,
        900 * (x_0 / 2 - 0.2),
        2000,
        900 - q_u * 0.48,
        q_u * 0.8 * 0.95**2,
    ]
    assert results(record, *names) == near(wanted)
    assert record.status == "pass"


def test_a_light_inner_column_cannot_hold_the_strap_down():
    columns = [STRAPPED[0], STRAPPED[1] | {"P": "100 kN"}]
    assert status(member(type="strap_footing", columns=columns, sbc="200 kN/m2", L="2 m"), "overturning") == "fail"


def test_columns_take_their_loads_from_other_members():
    column = {"id": "C1", "type": "column", "b": "400 mm", "D": "400 mm", "length": "3 m", "P": "800 kN"}
    footing = {"type": "combined_footing", "sbc": "200 kN/m2", "columns": [BOUNDARY[0] | {"P": "=C1.P"}, BOUNDARY[1]]}
    assert value(project(column, footing).members[1], "x_R", "m") == near(2)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"columns": BOUNDARY[::-1]}, "from the left"),
        ({"columns": BOUNDARY[:1]}, "isolated_footing"),
        ({"columns": [BOUNDARY[0] | {"x": "0.1 m"}, BOUNDARY[1]]}, "off the footing"),
        ({"columns": BOUNDARY, "L": "3.3 m"}, "stops short"),
        ({"columns": BOUNDARY, "transverse_bars": ["12 mm"] * 3}, "one for each"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(type="combined_footing", sbc="200 kN/m2", **keys)


@pytest.mark.parametrize("L", ["8.05 m", "8050 mm", "805 cm"])
def test_the_number_of_stirrups_does_not_depend_on_the_unit_of_the_length(L):
    record = combined(columns=STRAPPED, L=L, B="2 m", D="600 mm", stirrups="4L-10 @ 150")
    # 7950 mm is exactly 53 spaces, and four legs are two links.
    assert [piece.count for piece in record.pieces if piece.form == "link"] == [2 * 54]


def test_bottom_bars_are_anchored_beyond_an_outer_column_though_the_middle_one_has_the_greater_moment():
    columns = [
        {"size": "400 x 400 mm", "P": f"{P} kN", "x": f"{x} m"} for P, x in ((900, 1.2), (1200, 4.2), (900, 7.2))
    ]
    record = combined(columns=columns, L="8.4 m", B="2 m", D="600 mm", bottom_bars="20 @ 200", bar_ends="straight")
    # 4500 kN over 8.4 m is 535.7 kN/m. The middle column's face has 535.7 x 4^2 / 2 - 1350 x 2.8 = 505.7 kNm
    # with 4 m of bar beyond it; the outer face has 535.7 x 1^2 / 2 with 1 m.
    assert results(record, "M_u_sag", "M_ua_bottom", "l_a_bottom") == near([505.7, 267.9, 950])
    stressed = value(record, "L_d_bottom", "mm") * value(record, "A_st_bottom_req", "mm**2")
    assert value(record, "l_d_bottom", "mm") == near(stressed / (10 * 314.16) * 267.9 / 505.7)
