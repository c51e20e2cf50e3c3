import math

import pytest
from pytest import approx

from calcdoc.engine import Sheet
from calcdoc.engine.ledger import Ledger
from calcdoc.members.beam import TYPE
from tests.support import fed_back, member, refusal, status, value

ON_WALLS = {"clear_span": "6 m", "support_width": "250 mm", "live": "9.8 kN/m"}
DETAILED = ON_WALLS | {"b": "250 mm", "D": "450 mm", "d": "407 mm", "tension_bars": "3-20", "stirrups": "2L-8 @ 300"}
BUILT = {"b": "300 mm", "D": "600 mm", "d": "550 mm", "tension_bars": "4-20", "compression_bars": "none"}
TWO_SPANS = {"spans": ["6 m", "6 m"], "b": "300 mm", "D": "650 mm", "dead": "20 kN/m", "live": "15 kN/m"}
LOOSE = 0.01


def beam(**keys):
    return member(type="beam", **keys)


def assert_results(record, expected, rel=1e-3):
    for name, text in expected.items():
        number, _, unit = text.partition(" ")
        assert value(record, name, unit) == approx(float(number), rel=rel), name


def test_simply_supported_beam_on_walls():
    record = beam(**DETAILED)
    expected = {"l_eff": "6.25 m", "w_u": "18.92 kN/m", "M_u": "92.38 kN*m", "V_u": "59.12 kN", "V_u_crit": "49.06 kN"}
    expected |= {"A_st_req": "740.4 mm**2", "tau_v": "0.4821 MPa", "tau_c": "0.6023 MPa", "L_d": "940.2 mm"}
    assert_results(record, expected | {"R_A": "39.41 kN", "R_B_dead": "8.789 kN", "R_B_live": "30.625 kN"})
    assert record.status == "pass"
    assert {"flexure", "shear", "deflection", "anchorage"} <= {check.id for check in record.checks}


def test_doubly_reinforced_beam():
    record = beam(span="8 m", b="300 mm", D="700 mm", d="630 mm", d_c="70 mm", live="35 kN/m")
    assert_results(record, {"M_u": "483 kN*m", "M_ulim": "328.5 kN*m", "A_st_req": "2573 mm**2"})
    assert_results(record, {"f_sc": "350 MPa", "A_sc_req": "808.6 mm**2"}, LOOSE)
    assert record.status == "pass"


def test_two_equal_spans_with_pattern_loading():
    record = beam(**TWO_SPANS, self_weight=False)
    assert_results(record, {"M_u_hog": "236.25 kN*m", "M_u_sag": "152.55 kN*m", "V_u": "196.9 kN", "R_B": "262.5 kN"})
    assert [check.status for check in record.checks if check.id == "flexure"] == ["pass"] * 3


def test_cantilever_deflection_by_annex_c():
    record = beam(**BUILT, support="cantilever", span="4 m", live="15.5 kN/m", deflection="calculate")
    assert_results(record, {"delta_short": "13.28 mm", "delta_shrinkage": "2.513 mm"}, LOOSE)
    E, A = 5000 * math.sqrt(20) / 2.6, 400 * math.pi * 2e5 * 2.6 / (5000 * math.sqrt(20))
    x = (math.sqrt(A**2 + 600 * A * 550) - A) / 300
    I_eff = (100 * x**3 + A * (550 - x) ** 2) / min(1.2 - 56.35 / 160 * (1 - x / 1650) * (1 - x / 550), 1)
    assert value(record, "delta_creep", "mm") == approx(4.5 * 4000**4 / (8 * E * I_eff) - 13.28 * 4.5 / 20, rel=LOOSE)
    assert status(record, "deflection") == "fail"


def test_span_to_depth_takes_every_factor():
    keys = {"span": "12 m", "b": "300 mm", "D": "800 mm", "d": "720 mm", "D_f": "100 mm", "b_f": "1200 mm"}
    record = beam(**keys, tension_bars="8-25", compression_bars="2-20")
    p_t, p_c = (100 * area * math.pi / (1200 * 720) for area in (1250, 200))
    k_t = 1 / (0.225 + 0.00322 * 0.58 * 415 + 0.625 * math.log10(p_t))
    assert value(record, "r_max") == approx(20 * 10 / 12 * k_t * (1 + p_c / (3 + p_c)) * 0.8)


def test_a_cantilever_beyond_ten_metres_has_its_deflection_calculated():
    record = beam(support="cantilever", span="11 m", b="600 mm", D="1800 mm", live="5 kN/m")
    assert "delta_short" in record.results and "r_max" not in record.results


@pytest.mark.parametrize(
    ("keys", "width"),
    [
        ({"flange": "T"}, 1000 + 300 + 600),
        ({"flange": "L"}, 500 + 300 + 300),
        ({"b_f": "1500 mm"}, 1500),
        ({"b_f": "3 m", "support": "fixed"}, 700 + 300 + 600),
        ({"flange": "isolated_T", "b_f": "1500 mm"}, 750 + 300),
        ({"flange": "isolated_L", "b_f": "1500 mm"}, 375 + 300),
    ],
)
def test_width_of_flange(keys, width):
    record = beam(span="6 m", b="300 mm", D="500 mm", D_f="100 mm", dead="10 kN/m", **keys)
    assert value(record, "b_f", "mm") == approx(width)


def test_imposed_load_that_a_beam_can_carry():
    record = beam(**BUILT, span="8 m")
    assert_results(record, {"M_uR": "210.1 kN*m", "w_live_max": "13.01 kN/m"})
    assert (record.status, status(record, "flexure")) == ("incomplete", "not_checked")


@pytest.mark.parametrize(
    "keys",
    [
        {"span": "3 m"},
        {"span": "7 m", "support": "propped"},
        {"spans": ["6 m", "7 m"], "point_loads": {"at": "2 m", "span": "BC", "dead": "30 kN", "live": "9 kN"}},
    ],
)
def test_the_greatest_imposed_load_just_uses_the_strength(keys):
    keys = BUILT | {"stirrups": "2L-8 @ 250", "dead": "4 kN/m"} | keys
    greatest = value(beam(**keys, live="1 kN/m"), "w_live_max", "kN/m")
    checks = beam(**keys, live=f"{greatest:.4f} kN/m").checks
    assert max(check.utilisation for check in checks if check.id in ("flexure", "shear")) == approx(1, abs=1e-3)


@pytest.mark.parametrize(
    ("keys", "shear"),
    [
        ({"shear_at": "face"}, 18.919 * 3),
        ({"point_loads": {"at": "0.3 m", "dead": "20 kN"}}, 18.919 * 3 + 30 * 5.825 / 6.25),
        ({"point_loads": {"at": "0.5 m", "dead": "20 kN"}}, 18.919 * 3 + 30 * 5.625 / 6.25),
        ({"point_loads": {"at": "0.5 m", "dead": "2 kN"}}, 49.057 + 3 * 5.625 / 6.25),
        ({"point_loads": {"at": "0.9 m", "dead": "20 kN"}}, 49.057 + 30 * 5.225 / 6.25),
        ({"dead": {"w": "50 kN/m", "start": "0 m", "end": "0.4 m"}}, 18.919 * 3 + 30 * 5.925 / 6.25),
    ],
)
def test_critical_section_for_shear(keys, shear):
    assert value(beam(**DETAILED, **keys), "V_u_crit", "kN") == approx(shear, rel=1e-3)


def test_shear_at_an_inner_support_counts_the_top_steel():
    record = beam(**TWO_SPANS, d="600 mm", top_bars="3-25", bottom_bars="3-20")
    assert value(record, "p_t", "percent") == approx(100 * 1472.6 / (300 * 600), rel=1e-3)


def test_enhancement_near_a_support_is_only_on_request():
    keys = DETAILED | {"point_loads": {"at": "0.3 m", "dead": "70 kN"}}
    assert [status(beam(**keys, shear_enhancement=asked), "shear") for asked in (False, True)] == ["fail", "pass"]


def test_large_bars_on_a_short_span_fail_in_anchorage():
    keys = {"span": "1.5 m", "support_width": "230 mm", "b": "230 mm", "D": "600 mm", "live": "250 kN/m"}
    assert status(beam(**keys, tension_bars="2-32", compression_bars="none", end_bends=False), "embedment") == "fail"
    assert status(beam(**keys | {"D": "400 mm"}, tension_bars="2-32", compression_bars="none"), "anchorage") == "fail"


def test_curtailed_bars_pass_their_theoretical_point():
    keys = BUILT | {"span": "8 m", "live": "12 kN/m", "curtailed_bars": "2-20"}
    record = beam(**keys)
    M_1 = 0.87 * 415 * 628.3 * 550 * (1 - 628.3 * 415 / (300 * 550 * 20))
    theoretical = 4000 - math.sqrt(4000**2 - 2 * M_1 / 24.75)
    (short,) = (piece for piece in record.pieces if "stopped" in piece.use)
    assert 0 <= theoretical - 550 - short.outline[0][0] < 50
    assert status(record, "curtailment") == "pass"
    assert value(record, "p_t", "percent") == approx(100 * 628.3 / (300 * 550), rel=1e-3)


def test_bars_may_not_stop_where_the_shear_is_high():
    keys = BUILT | {"span": "4 m", "live": "60 kN/m", "stirrups": "2L-8 @ 300", "curtailed_bars": "1-20"}
    assert status(beam(**keys), "curtailment") == "fail"


def test_bent_up_bars_help_the_stirrups_and_are_scheduled():
    record = beam(**BUILT, span="5 m", support_width="300 mm", live="35 kN/m", bent_up_bars="1-20")
    assert record.status == "pass"
    assert 0 < value(record, "V_ub", "kN") <= 0.87 * 415 * 314.2 * math.sin(math.pi / 4) / 1000
    assert [piece.count for piece in record.pieces if piece.use in ("Bottom", "Bent up")] == [3, 1]


def test_a_moment_may_stand_for_the_loads():
    assert_results(beam(span="5 m", M_u="150 kNm"), {"M_u": "150 kN*m", "V_u": "120 kN"})


def test_working_stress_uses_service_loads():
    record = beam(**BUILT, method="working_stress", span="6 m", live="15.5 kN/m")
    assert_results(record, {"M": "90 kN*m", "M_R": "100.7 kN*m", "w_live_max": "17.88 kN/m", "L_d": "898.4 mm"})


def test_a_slender_beam_needs_restraint():
    keys = {"span": "13 m", "b": "200 mm", "D": "1000 mm", "live": "2 kN/m"}
    assert status(beam(**keys), "slenderness") == "fail"
    assert status(beam(**keys, restraint_spacing="6.5 m"), "slenderness") == "pass"


def test_a_size_alone_is_kept():
    keys = TWO_SPANS | {"type": "beam", "tension_bars": "16 mm", "stirrups": "2L-10"}
    record = member(**keys)
    assert {piece.diameter for piece in record.pieces if piece.use.startswith(("Top", "Bottom"))} == {16}
    assert record.schedule["Stirrups"].startswith("2L-10")
    assert fed_back(record, **keys).status == "pass"


def test_the_design_is_lean():
    record = beam(**ON_WALLS)
    assert record.status == "pass"
    assert value(record, "b", "mm") * value(record, "D", "mm") <= 250 * 450
    assert value(record, "A_st", "mm**2") < 1.15 * value(record, "A_st_req", "mm**2")


def test_later_steps_follow_an_overridden_one():
    keys = {"id": "B", "type": "beam", "concrete": "M20", "steel": "Fe415"} | DETAILED
    sheet = Sheet(Ledger(overrides={"w_u": 12.6}))
    sheet.run(lambda s: TYPE.procedure(s, TYPE.model.model_validate(keys)))
    assert sheet["M_u"].value == approx(12.6 * 6250**2 / 8)
    assert sheet["tau_v"].value == approx(12.6 * (3000 - 407) / (250 * 407))
    assert sheet["A_st_req"].value == approx(462.3, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"dead": None, "live": None}, "give the loads"),
        ({"M_u": "100 kNm"}, "either the loads"),
        ({"top_bars": ["3-20", "3-20"]}, "has 2 entries"),
        ({"top_bars": ["2-12", "3-20", "2-12"], "end_bars": "2-16"}, "keep one"),
        ({"D": ["600 mm", "500 mm", "600 mm"]}, "one for each span, which is 2"),
        ({"D": ["600 mm", "500 mm"], "d": "450 mm"}, "different depths"),
        ({"back_span": "1 m"}, "is for a fixed end"),
        ({"live": {"AB": "5 kN/m", "CD": "8 kN/m"}}, "no span called cd"),
        ({"support": "fixed end"}, "fixed (at both ends) or propped (fixed at one end)"),
        ({"ends": "fixed"}, "support: fixed"),
        ({"tension_bars": "3-20", "top_bars": "4-20"}, "keep one"),
        ({"stirrups": ["2L-8 @ 100", "2L-10 @ 100"]}, "vary only their spacing"),
        ({"bottom_bars": "3-20", "curtailed_bars": "1-16"}, "among the bars given"),
        ({"sustained_live": "30 %"}, "no effect"),
        ({"flange": "T"}, "thickness"),
    ],
)
def test_keys_that_cannot_be_honoured_are_refused(keys, words):
    assert words in refusal(type="beam", **{key: given for key, given in (TWO_SPANS | keys).items() if given})
