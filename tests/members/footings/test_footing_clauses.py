"""Clauses that a footing can slip past. Each figure is worked by hand beside its test."""

import math
from functools import partial

import pytest

from tests.support import fed_back, member, refusal, status, value

near = partial(pytest.approx, rel=2e-3)
M25 = {"concrete": "M25", "steel": "Fe500"}
PAD = {"type": "isolated_footing", "column": "400 x 400 mm", "sbc": "200 kN/m2"}
ON_PEDESTAL = PAD | M25 | {"P": "1500 kN", "pedestal": "1500 x 1500 mm"}
THIN = {"pedestal_height": "150 mm", "L": "2.9 m", "B": "2.9 m", "D": "325 mm", "bars": "16 @ 160", "bar_ends": "bent"}
TWO = [{"size": "400 x 400 mm", "P": "800 kN"}, {"size": "400 x 400 mm", "P": "1200 kN"}]
PLACED = [TWO[0] | {"x": "0.2 m"}, TWO[1] | {"x": "4.2 m"}]
COMBINED = {"type": "combined_footing", "sbc": "200 kN/m2"}
STRAP = {"type": "strap_footing", "sbc": "200 kN/m2"}


def results(record, *names):
    return [value(record, name, record.results[name].unit) for name in names]


def warned(record, words):
    return any(step.kind == "warning" and words in step.note for step in record.steps)


def test_a_low_pedestal_does_not_hide_the_column():
    record = member(**ON_PEDESTAL | THIN)
    # d is 259 mm, and 409 mm with the pedestal. The pressure is 2250 kN over 8.41 m².
    q = 2250 / 8.41
    assert value(record, "tau_vp_c", "MPa") == near((2250 - q * 0.809**2) * 1e3 / (4 * 809 * 409))
    assert results(record, "M_uL_c", "V_uL_c") == near([q * 2.9 * 1.25**2 / 2, q * 2.9 * (1.25 - 0.417)])
    assert value(record, "h_p_req", "mm") == near(550 * 0.9 * math.sqrt(100 * (1.5 / 2.25) / 25 + 1))
    assert status(record, "punching") == "fail"


def test_only_a_plain_pedestal_is_failed_for_being_low():
    keys = PAD | {"P": "1200 kN", "pedestal": "800 x 800 mm", "pedestal_height": "300 mm"}
    record = member(**keys)
    # 1.875 N/mm² gives a slope of 2.899. The base is 2.6 m square, under 266.3 kN/m².
    assert results(record, "h_p_req", "M_uL_c") == near([579.8, 266.3 * 2.6 * 1.1**2 / 2])
    assert record.status == "pass"
    assert any("cast in one" in step.note for step in record.steps)
    assert status(member(**keys, pedestal_monolithic="false"), "pedestal") == "fail"


def test_a_pedestal_is_designed_to_spread_its_load_or_else_acts_as_a_step():
    record = member(**ON_PEDESTAL)
    assert (record.status, record.chosen["pedestal_height"]) == ("pass", "950 mm")
    assert "M_uL_c" not in record.results
    assert member(**ON_PEDESTAL, pedestal_height="150 mm", pedestal_monolithic="true").status == "pass"


def test_a_pedestal_as_high_as_a_column_is_not_checked():
    record = member(**PAD, P="500 kN", pedestal="450 x 450 mm", pedestal_height="1400 mm")
    assert status(record, "pedestal_column") == "not_checked"


def test_twin_columns_share_the_bars_across():
    columns = [{"size": "450 x 300 mm", "P": "900 kN", "x": x} for x in ("1.4 m", "1.75 m")]
    sizes = {"L": "3.15 m", "B": "4.2 m", "D": "650 mm", "transverse_bars": "20 @ 100"}
    record = member(**COMBINED | M25 | sizes, columns=columns)
    d = value(record, "d_B", "mm")
    assert value(record, "b_s_1", "mm") == near(0.75 * d + 300 + 25)
    assert status(record, "flexure_1") == "fail"
    assert member(**COMBINED | M25, columns=columns, L="3.15 m").status == "pass"


def test_shear_is_taken_at_the_face_where_the_next_column_is_within_two_depths():
    columns = [TWO[0] | {"x": "0.2 m"}, TWO[1] | {"x": "1.2 m"}]
    record = member(**COMBINED, columns=columns, L="1.6 m", B="7 m", D="900 mm")
    # 3000 kN is spread evenly over 1.6 m. No section at d lies clear of the columns.
    assert value(record, "V_u", "kN") == near(abs(3000 / 1.6 * 1.0 - 1200))


@pytest.mark.parametrize(
    ("keys", "q_net"),
    [
        (PAD | {"P": "500 kN", "L": "2 m", "B": "2 m"}, 125),
        (PAD | {"type": "plain_footing", "P": "500 kN", "L": "2 m", "B": "2 m"}, 125),
        ({"type": "wall_footing", "wall": "230 mm", "P": "250 kN/m", "B": "2 m"}, 125),
        (COMBINED | {"columns": PLACED, "L": "5.2 m", "B": "3 m"}, 2000 / 15.6),
    ],
)
def test_the_soil_bears_the_true_weight_of_the_concrete(keys, q_net):
    record = member(**keys | {"sbc": "150 kN/m2", "D": "1200 mm"})
    assert results(record, "q_gross_max", "q_true") == near([1.1 * q_net, q_net + 30])
    assert (status(record, "soil_pressure"), status(record, "true_weight")) == ("pass", "fail")
    open_plan = {key: item for key, item in keys.items() if key not in ("L", "B")}
    assert member(**open_plan | {"sbc": "150 kN/m2", "D": "1200 mm"}).status == "pass"


def test_a_strap_footing_is_designed_for_its_true_weight():
    record = member(**STRAP, columns=PLACED, self_weight="2 %")
    assert (record.status, status(record, "true_weight")) == ("pass", "pass")


def test_a_base_that_lifts_under_gravity_gets_a_warning():
    sized = PAD | {"L": "2.4 m", "B": "2.4 m", "D": "500 mm"}
    assert warned(member(**sized, P="400 kN", M_L="200 kNm"), "lifts")
    assert not warned(member(**sized, P="400 kN", M_L="150 kNm"), "lifts")
    assert not warned(member(**sized, loads={"dead": {"P": "400 kN"}, "wind_x": {"M_L": "200 kNm"}}), "lifts")


def test_a_counterweight_holds_twice_the_moment():
    sizes = {"L": "2 m", "B": "2.6 m", "L_2": "1.4 m", "B_2": "1.4 m", "D": "500 mm", "strap_D": "500 mm"}
    columns = [PLACED[0], PLACED[1] | {"P": "350 kN"}]
    record = member(**STRAP | sizes, columns=columns)
    assert results(record, "M_t", "M_h") == near([800 * 0.8, (350 + 12.5 * 1.96) * 3.2])
    assert (status(record, "overturning"), status(record, "counterweight")) == ("pass", "fail")
    assert status(member(**STRAP, columns=columns), "counterweight") == "pass"


def test_straight_bars_need_only_develop_their_stress():
    record = member(**PAD, P="300 kN", L="1.6 m", B="1.6 m", D="400 mm", d="326 mm", bars="16 @ 200")
    # 50.63 kN·m needs 437.7 of the 1608 mm².
    assert results(record, "L_d", "l_dL", "l_aL") == near([752.2, 752.2 * 437.7 / 1608.5, 550])
    assert status(record, "anchorage") == "pass"


def test_a_standard_bend_counts_eight_diameters_from_where_it_begins():
    record = member(**PAD, P="300 kN", L="1.6 m", B="1.6 m", D="400 mm", bars="16 @ 200", bar_ends="bent")
    assert results(record, "l_aL", "l_up") == near([550 - 80 + 128, 144])
    assert record.pieces[0].length == pytest.approx(1500 + 2 * 144 - 4 * 16, abs=10)


def test_an_edge_too_thin_for_a_bend_leaves_the_bars_straight():
    sloped = {"shape": "sloped", "D": "450 mm", "D_edge": "150 mm", "bars": "16 @ 200", "bar_ends": "bent"}
    record = member(**PAD | sloped, P="300 kN", L="1.6 m", B="1.6 m")
    assert (value(record, "l_aL", "mm"), len(record.pieces[0].outline)) == (near(550), 2)


def test_the_concrete_inside_a_dowels_foot_is_checked():
    record = member(**PAD | M25, P="400 kN", M_L="170 kNm", L="3 m", B="3 m", D="500 mm", dowels="8-25")
    l_e, l_d, stress = results(record, "l_e", "l_d_dw" if "l_d_dw" in record.results else "L_d_dw", "sigma_bend_dw")
    radius = float(record.pieces[2].use.split()[-2])
    force = (l_d - (l_e - radius - 25)) * math.pi * 25 * 2.24
    assert stress == near(force / (radius * 25))
    assert (status(record, "bend_bearing") == "pass") == (stress <= 37.5 / (1 + 50 / 140))


@pytest.mark.parametrize("keys", [COMBINED, STRAP])
def test_bars_over_twelve_metres_are_lapped(keys):
    record = member(**keys | M25, columns=[TWO[0] | {"x": "0.5 m"}, TWO[0] | {"x": "12.5 m"}])
    assert record.status == "pass"
    assert max(piece.length for piece in record.pieces) <= 12_000
    first, second = [piece for piece in record.pieces if "top" in piece.use.lower() and "lapped" in piece.use][:2]
    assert first.outline[-1][0] - second.outline[0][0] >= 1.4 * first.diameter * 435 / (4 * 2.24)


def test_cracks_are_calculated_in_harsh_ground():
    keys = {"type": "wall_footing", "wall": "200 mm", "wall_type": "concrete", "P": "300 kN/m", "sbc": "200 kN/m2"}
    keys |= {"concrete": "M35", "steel": "Fe500", "exposure": "very_severe"}
    record = member(**keys, B="1.8 m", D="350 mm", bars="12 @ 140")
    # 53.33 kN·m on 808 mm² at d = 294 mm: x is 70.0 mm, the stress 243.9 N/mm², and the mean strain 0.000802.
    assert value(record, "w_cr", "mm") == pytest.approx(3 * 83.6 * 0.000802 / (1 + 2 * 33.6 / 280), rel=0.01)
    assert (status(record, "crack_width"), member(**keys).status) == ("fail", "pass")


HARSH = {"concrete": "M35", "steel": "Fe500", "exposure": "very_severe", "depth": "2.5 m"}


def test_cracks_are_calculated_where_an_overhang_hangs():
    loads = {"dead": {"P": "200 kN"}, "wind_x": {"P": "300 kN"}}
    keys = PAD | HARSH | {"loads": loads, "L": "3.4 m", "B": "3.4 m"}
    record = member(**keys, D="400 mm", top_bars="12 @ 190")
    # 47.8 kN/m² over 1.5 m is 53.78 kN·m, on 595.2 mm² at d = 332 mm: x is 65.5 mm, the stress 291.3 N/mm²,
    # and the mean strain 0.001828 less 0.001176.
    assert value(record, "M_w_top", "kN*m") == near(53.78)
    assert value(record, "w_cr_top", "mm") == pytest.approx(3 * 110.8 * 0.000652 / (1 + 2 * 48.8 / 334.5), rel=0.01)
    assert (status(record, "flexure_top"), status(record, "crack_width_top")) == ("pass", "fail")
    assert member(**keys).status == member(**keys, D="400 mm").status == "pass"


PULLED = {"size": "400 x 400 mm", "loads": {"dead": {"P": "300 kN"}, "wind_x": {"P": "250 kN"}}}


@pytest.mark.parametrize(
    ("keys", "check"),
    [
        ({"type": "wall_footing", "wall": "250 mm", "P": "60 kN/m", "M_B": "50 kNm/m"}, "crack_width_top"),
        (COMBINED | {"spacing": "4 m", "columns": [PULLED, PULLED]}, "crack_width_over"),
        (
            STRAP | {"spacing": "5 m", "columns": [TWO[0] | {"P": "400 kN", "M_B": "350 kNm"}, TWO[1]]},
            "crack_width_p_top",
        ),
    ],
)
def test_every_top_mesh_that_bends_is_checked_for_cracks(keys, check):
    assert status(member(**keys | HARSH | {"sbc": "200 kN/m2"}), check) == "pass"


def test_bars_by_number():
    record = member(**PAD, P="900 kN", L="2.4 m", B="2.2 m", D="500 mm", bars="14-16")
    assert results(record, "A_stL", "A_stB", "s_L", "s_B") == near([2815, 2815, 2084 / 13, 2284 / 13])
    assert [piece.count for piece in record.pieces[:2]] == [14, 14]
    assert "one size" in refusal(**PAD, P="900 kN", bars="7-16 + 7-12")


@pytest.mark.parametrize(
    ("keys", "counts"),
    [
        (
            {"type": "wall_footing", "wall": "230 mm", "P": "200 kN/m", "sbc": "200 kN/m2"},
            {"bars": 7, "distribution_bars": 6, "top_bars": 8},
        ),
        (
            COMBINED | {"columns": PLACED},
            {"top_bars": 20, "bottom_bars": 13, "transverse_bars": 9, "distribution_bars": 31},
        ),
        (STRAP | {"columns": PLACED}, {"bars": 15, "distribution_bars": 14, "top_bars": 16}),
    ],
)
def test_every_mesh_may_be_given_by_number(keys, counts):
    record = member(**keys | {key: f"{count}-16" for key, count in counts.items()})
    assert set(counts.values()) <= {piece.count for piece in record.pieces}
    assert not counts.keys() & record.chosen.keys()


def test_a_list_of_factored_combinations():
    loads = [{"P_u": "1500 kN"}, {"P_u": "1200 kN", "M_ux": "120 kNm", "factor": "1.2"}]
    record = member(**PAD, loads=loads, L="2.5 m", B="2.5 m", D="550 mm")
    # At service the second is 1000 kN with 100 kN·m. At collapse the first presses by 240 kN/m², and the second by
    # 238.1 at its edge.
    assert results(record, "q_net_max", "M_uL") == near([160 + 38.4, 240 * 2.5 * 1.05**2 / 2])


def test_an_offset_that_balances_the_moment_gives_an_even_pressure():
    keys = PAD | {"P": "1000 kN", "M_L": "150 kNm", "offset_L": "-150 mm"}
    record = member(**keys, L="2.5 m", B="2.5 m", D="600 mm", d="500 mm")
    assert results(record, "q_net_max", "q_net_min") == near([160, 160])
    assert results(record, "M_uL", "M_uL_o", "V_uL") == near([300 * 1.2**2, 300 * 0.9**2, 600 * 0.7])
    # The column's own moment still reaches the perimeter.
    J = 500 * 900**3 / 6 + 900 * 500**3 / 6 + 500 * 900**3 / 2
    assert value(record, "tau_vp_max", "MPa") == near(240 * (6.25 - 0.81) / 1800 + 0.4 * 225e6 * 450 / J)
    designed = member(**keys)
    assert (designed.status, fed_back(designed, **keys).status) == ("pass", "pass")


@pytest.mark.parametrize("sign", ["", "-"])
def test_an_offset_alone_tilts_the_pressure(sign):
    record = member(**PAD, P="600 kN", offset_B=f"{sign}200 mm", L="2 m", B="2.4 m", D="500 mm", d="400 mm")
    # Factored, it runs from 93.75 to 281.25 kN/m², and is 187.5 and 218.75 at the two faces.
    far, close = (2 * 93.75 + 187.5) * 2 * 1.2**2 / 6, (2 * 281.25 + 218.75) * 2 * 0.8**2 / 6
    assert results(record, "q_net_max", "M_uB", "M_uB_o") == near([187.5, far, close])
    assert value(record, "V_up", "kN") == near(900 - 203.125 * 0.64)


def test_a_perimeter_stops_at_a_near_edge():
    keys = {"P": "300 kN", "M_L": "210 kNm", "offset_L": "-700 mm", "L": "2 m", "B": "3 m", "D": "500 mm"}
    record = member(**PAD | keys, d="400 mm")
    assert results(record, "L_p", "b_0", "V_up") == near([700, 2200, 450 - 75 * 0.56])


def test_columns_by_their_spacing():
    free = member(**COMBINED, columns=TWO, spacing="4 m")
    x_1, x_R, L = results(free, "x_1", "x_R", "L")
    assert (free.status, x_R - x_1, L) == ("pass", near(2.4), pytest.approx(2 * x_R, abs=0.03))
    assert x_1 > 0.2
    assert fed_back(free, **COMBINED, columns=TWO, spacing="4 m").pieces == free.pieces
    assert value(member(**COMBINED, columns=TWO, spacing="4 m", L="6 m"), "x_1", "m") == near(0.6)
    narrow = member(**COMBINED, columns=TWO, spacing="4 m", B="1.8 m")
    assert (narrow.status, value(narrow, "L", "m")) == ("pass", pytest.approx(6.2, abs=0.15))


@pytest.mark.parametrize(("keys", "edge"), [(COMBINED, {"edge_distance": "0.2 m"}), (STRAP, {})])
def test_spacing_from_an_edge_is_the_same_as_placing_each_column(keys, edge):
    assert member(**keys | edge, columns=TWO, spacing="4 m").pieces == member(**keys, columns=PLACED).pieces


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (COMBINED | {"columns": TWO}, "give their `spacing`"),
        (COMBINED | {"columns": PLACED, "spacing": "4 m"}, "keep one"),
        (COMBINED | {"columns": TWO, "spacing": "0.3 m"}, "overlapping"),
        (COMBINED | {"columns": TWO, "spacing": "4 m", "edge_distance": "0.1 m"}, "off the footing"),
        (PAD | {"P": "500 kN", "offset_L": "0.9 m", "L": "2 m"}, "no room"),
        (PAD | {"P": "500 kN", "offset_L": "0.2 m", "shape": "sloped"}, "shape: flat"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal(**keys)
