"""Figures are those of textbook problems, recomputed, or are worked by hand beside the test."""

from functools import partial

import numpy as np
import pytest

from calcdoc.engine import Sheet
from calcdoc.engine.ledger import Ledger
from calcdoc.members.isolated_footing import TYPE
from tests.support import member, refusal, status, value

pad = partial(member, type="isolated_footing")
near = partial(pytest.approx, rel=2e-3)
SQUARE = {"column": "400 x 400 mm", "P": "1200 kN", "sbc": "120 kN/m2", "self_weight": "10 %"}
CHOICES = {"L": "3.5 m", "B": "3.5 m", "D": "570 mm", "d": "500 mm", "bars": "12 @ 100"}
BARE = {"column": "400 x 400 mm", "sbc": "450 kN/m2", "self_weight": "0 %", "L": "2 m", "B": "2 m"}


def results(record, *names):
    return [value(record, name, record.results[name].unit) for name in names]


def test_square_pad():
    record = pad(**SQUARE, **CHOICES)
    names = ("A_req", "q_net_max", "M_uL", "A_stL_req", "tau_vL", "tau_cL", "V_up", "tau_vp", "tau_cp", "L_d")
    assert results(record, *names) == near([11, 97.96, 617.8, 3573.6, 0.3086, 0.341, 1681, 0.9339, 1.118, 564.1])
    assert record.status == "pass"
    assert value(record, "V_concrete", "m**3") == near(3.5**2 * 0.57)
    assert [(piece.count, piece.length) for piece in record.pieces[:2]] == [(35, 3400)] * 2


@pytest.mark.parametrize("H_L", ["-100 kN", "-200 kN"])
def test_a_horizontal_force_that_relieves_the_base_does_not_relieve_punching(H_L):
    # Perimeter 900 mm square, d = 500 mm. Shear carries 0.4 of 1.5 x 114 kNm.
    record = pad(**SQUARE, **CHOICES, M_L="114 kNm", H_L=H_L)
    J = 500 * 900**3 / 6 + 900 * 500**3 / 6 + 500 * 900**3 / 2
    assert value(record, "tau_vp_max", "MPa") == near(0.9339 + 68.4e6 * 450 / J)


def test_one_given_depth_is_that_of_the_upper_layer():
    record = pad(**SQUARE, **CHOICES | {"D": "560 mm"})
    assert value(record, "c_d", "mm") == near(42)
    assert status(record, "cover") == "fail"


def test_rectangular_pad_needs_the_minimum_both_ways_and_a_central_band():
    sizes = {"L": "3 m", "B": "2 m", "D": "600 mm", "d": "550 mm", "bars_L": "12 @ 100", "bars_B": "10 @ 150"}
    record = pad(column="300 x 500 mm", P_u="1500 kN", sbc="200 kN/m2", **sizes)
    names = ("M_uL", "M_uB", "A_stL_req", "A_stB_req", "tau_vL", "tau_vp", "beta_c", "A_band_req")
    assert results(record, *names) == near([390.6, 270.9, 2046, 1388.6, 0.3182, 0.6109, 0.6, 0.8 * 1388.6])
    assert [status(record, id) for id in ("min_steel_L", "min_steel_B", "central_band")] == ["pass", "fail", "fail"]


def test_moment_adds_to_the_pressure_and_to_punching():
    keys = {"column": "300 x 300 mm", "concrete": "M25", "P": "800 kN", "sbc": "250 kN/m2", "L": "2 m", "B": "2 m"}
    keys |= {"D": "460 mm", "d": "400 mm", "bars": "12 @ 125"}
    record = pad(**keys, M_L="40 kNm")
    names = ("q_net_max", "q_net_min", "q_gross_max", "M_uL", "A_stL_req", "tau_vL", "tau_vp", "tau_vp_max", "L_d")
    assert results(record, *names) == near([230, 170, 250, 240.05, 1723.8, 0.3767, 0.9402, 1.025, 483.5])
    assert [status(record, id) for id in ("soil_pressure", "one_way_shear_L", "punching")] == ["pass", "fail", "pass"]
    assert results(pad(**keys, M_uy="-60 kNm"), "q_net_max", "M_uB", "tau_vp_max") == near([230, 240.05, 1.025])


def test_beyond_the_kern_the_pressure_is_a_triangle_and_the_top_gets_bars():
    record = pad(**BARE, P="600 kN", M_L="300 kNm")
    # 600 kN/m² falls to 280 at the face, 0.8 m along 1.5 m of contact.
    assert results(record, "q_gross_max", "q_net_min", "M_uL") == near([400, 0, (1200 + 280) * 2 * 0.8**2 / 6])
    assert "top_bars" in record.chosen


def test_lifting_about_both_axes():
    record = pad(**BARE, P="200 kN", M_L="120 kNm", M_B="120 kNm", D="500 mm")
    # A tetrahedron with legs of 1.6 m; beyond the face lies all but one of half its size.
    assert results(record, "q_gross_max", "R_fL", "M_uL") == near([6 * 200 / 1.6**2, 262.5, 300 * 0.4 + 37.5 * 0.2])


def test_overturning_and_sliding_count_only_true_weight():
    record = pad(**BARE | {"self_weight": "30 %"}, P="600 kN", M_L="300 kNm", H_L="150 kN", D="500 mm")
    assert results(record, "W", "M_oL", "M_rL", "F_r") == near([50, 1.4 * 375, 0.9 * 650, 0.35 * 0.9 * 650])
    assert [status(record, id) for id in ("overturning_L", "sliding")] == ["pass", "fail"]


def test_a_resultant_outside_the_base_fails():
    record = pad(**BARE, P="100 kN", M_L="200 kNm")
    assert [status(record, id) for id in ("overturning_L", "soil_pressure")] == ["fail", "fail"]


def test_true_weights_net_capacity_and_rankine():
    keys = BARE | {"sbc": "200 kN/m2", "P": "760 kN", "D": "500 mm", "depth": "1.2 m", "soil_angle": "30 deg"}
    gross, net = pad(**keys), pad(**keys, sbc_type="net")
    assert results(gross, "q_gross_max", "h_min") == near([190 + 12.5 + 12.6, 1.2346])
    assert [status(gross, id) for id in ("soil_pressure", "founding_depth")] == ["fail", "fail"]
    assert status(net, "soil_pressure") == "pass"


def test_sloped_pad():
    sizes = {"L": "2340 mm", "B": "2140 mm", "D": "600 mm", "D_edge": "150 mm", "top_margin": "0 mm", "d": "545 mm"}
    keys = {"column": "400 x 600 mm", "concrete": "M15", "P": "1000 kN", "sbc": "200 kN/m2", "self_weight": "0 %"}
    record = pad(shape="sloped", bars="12 @ 175", **sizes, **keys)
    assert results(record, "M_uB", "tau_vB", "d_p") == near([265.3, 0.3486, 545 - 450 * 272.5 / 870])
    assert status(record, "grade") == "fail"
    # The parabola and rectangle, summed in strips over the widening section.
    x = value(record, "x_uB", "mm")
    y = (np.arange(2000) + 0.5) * x / 2000
    strain = np.minimum(0.0035 * (1 - y / x) / 0.002, 1)
    force = 0.446 * 15 * (2 * strain - strain**2) * (600 + 1740 * y / 450) * x / 2000
    assert (force * (545 - y)).sum() == pytest.approx(265.3e6, rel=0.01)
    assert value(record, "A_stB_req", "mm**2") == pytest.approx(force.sum() / (0.87 * 415), rel=0.01)


def test_stepped_pad_is_checked_again_at_its_step():
    sizes = {"L": "2.4 m", "B": "2.4 m", "D": "600 mm", "D_edge": "350 mm", "top_margin": "400 mm", "d": "530 mm"}
    record = pad(shape="stepped", column="400 x 400 mm", P="1000 kN", sbc="200 kN/m2", **sizes)
    names = ("M_uL", "M_uL_1", "tau_vL_1", "tau_vp_1", "V_concrete")
    assert results(record, *names) == near([312.5, 112.5, 0.2976, 0.5608, 2.4**2 * 0.35 + 1.2**2 * 0.25])


def test_round_columns_and_pedestals_set_the_face():
    keys = BARE | {"P": "400 kN", "D": "400 mm"}
    assert value(pad(**keys | {"column": "500 mm dia"}), "M_uL", "kN*m") == near(150 * ((2 - 0.5 / 2**0.5) / 2) ** 2)
    assert value(pad(**keys, pedestal="800 x 800 mm"), "M_uL", "kN*m") == near(150 * 0.6**2)


def test_dowels_take_what_bearing_cannot():
    keys = BARE | {"column": "300 x 300 mm", "P": "800 kN", "D": "500 mm"}
    few, enough = pad(**keys, dowels="4-12"), pad(**keys, dowels="8-16")
    assert results(few, "F_br", "F_dw") == near([810, 390])
    assert [status(record, "bearing") for record in (few, enough)] == ["fail", "pass"]
    assert status(pad(**keys, dowels="4-25", column_bars="8-16"), "dowel_size") == "fail"


def test_dowels_of_a_joint_that_opens_are_checked_in_tension():
    record = pad(**BARE, P="400 kN", M_L="100 kNm", D="500 mm", dowels="4-16")
    # Two bars, at no more than their design yield stress.
    assert 0 < value(record, "F_t", "kN") <= 2 * 201.1 * 0.361
    assert status(record, "dowel_tension") == "fail"


def test_given_bars_are_straight_unless_said_otherwise():
    # 162 kN·m needs 1395 of the 1608 mm², so 652 of their 752 mm. They have 550, or 598 with a bend.
    keys = BARE | {"P": "960 kN", "L": "1.6 m", "B": "1.6 m", "D": "400 mm", "bars": "16 @ 200"}
    assert status(pad(**keys), "anchorage") == "fail"
    assert status(pad(**keys, bar_ends="bent"), "anchorage") == "pass"


def test_a_section_too_shallow_for_its_moment_is_still_checked_in_shear():
    record = pad(**SQUARE, **CHOICES | {"D": "220 mm", "d": "150 mm"})
    assert [status(record, id) for id in ("flexure_L", "punching")] == ["fail", "fail"]


def test_without_a_capacity_the_soil_is_not_checked():
    assert pad(column="400 x 400 mm", P="1200 kN", **CHOICES).status == "incomplete"


def test_a_limit_on_one_side_lengthens_the_other():
    assert results(pad(**SQUARE | {"self_weight": "15 %"}, B_max="2.5 m"), "L", "B") == near([4.6, 2.5])


CASES = {"dead": {"P": "600 kN"}, "live": {"P": "200 kN"}, "wind_x": {"P": "100 kN", "M_x": "80 kNm", "H_L": "40 kN"}}


def test_the_soil_takes_service_combinations_and_the_concrete_factored_ones():
    record = pad(**BARE, D="500 mm", loads=CASES)
    # DL + 0.8 (IL + WL) gives 210 + 60; 1.2 (DL + IL + WL) gives 270 + 90, less than 1.5 (DL + WL) at 262.5 + 112.5.
    assert results(record, "q_net_max", "M_uL", "P_u") == near([270, (2 * 375 + 285) * 2 * 0.64 / 6, 1200])
    assert value(record, "M_oL", "kN*m") == near(1.4 * (100 + 100))


def test_a_horizontal_force_may_oppose_the_moment():
    loads = {"dead": {"P": "600 kN", "M_L": "20 kNm", "H_L": "-40 kN"}}
    assert value(pad(**BARE, D="500 mm", loads=loads), "q_net_max", "kN/m**2") == near(150)


def test_capacity_is_raised_only_under_wind():
    keys = BARE | {"sbc": "220 kN/m2", "D": "500 mm", "loads": CASES}
    assert status(pad(**keys), "soil_pressure") == "fail"
    assert status(pad(**keys, sbc_increase="25 %"), "soil_pressure") == "pass"
    assert status(pad(**keys | {"sbc": "195 kN/m2"}, sbc_increase="50 %"), "soil_pressure") == "fail"


def test_sets_and_alternatives_are_designed_for_the_worst():
    sets = [{"name": "A", "loads": CASES}, {"name": "B", "loads": {"dead": [{"P": "300 kN"}, {"P": "1300 kN"}]}}]
    assert value(pad(**BARE, load_sets=sets), "q_net_max", "kN/m**2") == near(325)


def test_uplift_fails_by_name_and_the_rest_is_worked():
    record = pad(**BARE, loads={"dead": {"P": "300 kN"}, "earthquake_y": {"P": "250 kN"}})
    assert (status(record, "uplift"), status(record, "punching")) == ("fail", "pass")


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"P": "-10 kN"}, "P"),
        ({"P_u": "900 kN"}, "P_u"),
        ({"D_edge": "200 mm"}, "D_edge"),
        ({"L": "300 mm"}, "L"),
        ({"D": "400 mm", "d": "400 mm"}, "d"),
        ({"bars": "12 @ 100", "bars_L": "12 @ 100"}, "bars_L"),
        ({"sbc_type": "net"}, "sbc_type"),
        ({"pedestal": "300 x 300 mm"}, "pedestal"),
    ],
)
def test_refusals(keys, named):
    assert f"{named}:" in refusal(type="isolated_footing", **SQUARE | keys)


def test_later_steps_follow_an_overridden_one():
    keys = {"id": "F1", "type": "isolated_footing", "concrete": "M20", "steel": "Fe415", **SQUARE, **CHOICES}

    def worked(**overrides):
        ledger = Ledger(overrides=overrides)
        Sheet(ledger).run(lambda sheet: TYPE.procedure(sheet, TYPE.model.model_validate(keys)))
        return {name: symbol.value for name, symbol in ledger.symbols.items()}

    assert worked(M_uL=411.86e6)["A_stL_req"] == near(2347)
    doubled = worked(q_net_max=2 * 0.09796)
    assert [doubled[name] for name in ("M_uL", "tau_vL", "tau_vp")] == near([2 * 617.8e6, 2 * 0.3086, 2 * 0.9339])
