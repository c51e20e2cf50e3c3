"""Rules at the supports of a beam, and the ways of describing one. Figures are worked by hand."""

import math
from itertools import combinations

import pytest
from pytest import approx

from tests.support import fed_back, member, project, refusal, status, value

M25 = {"concrete": "M25", "steel": "Fe500"}
BARE = {"type": "beam", "b": "300 mm", "D": "600 mm", "self_weight": False}
CANTILEVER = {"type": "beam", "steel": "Fe500", "support": "cantilever", "clear_span": "2.5 m", "b": "230 mm"}
CANTILEVER |= {"D": "500 mm", "dead": "20 kN/m", "live": "10 kN/m", "point_loads": {"at": "2.4 m", "dead": "20 kN"}}
CANTILEVER |= {"tension_bars": "2-32", "compression_bars": "3-20"}


def said(record, words):
    return any(words in getattr(step, "note", "") or words in getattr(step, "text", "") for step in record.steps)


def pieces(record, use):
    return [piece for piece in record.pieces if piece.use.startswith(use)]


def test_a_point_load_within_twice_d_moves_the_critical_section_to_the_face():
    keys = {"type": "beam", "span": "5 m", "support_width": "300 mm", "b": "300 mm", "D": "600 mm", "dead": "35 kN/m"}
    keys |= {"live": "15 kN/m", "point_loads": {"at": "0.8 m", "dead": "120 kN"}, "stirrups": "2L-8 @ 110"}
    record = member(**keys, **M25, tension_bars="4-25", compression_bars="2-20")
    assert value(record, "V_u_crit", "kN") == approx(81.75 * 2.35 + 180 * 4.2 / 5)
    assert status(record, "shear") == "fail"


def test_least_stirrups_within_the_shear_span():
    keys = {"type": "beam_section", "b": "400 mm", "D": "600 mm", "M_u": "100 kNm", "V_u": "250 kN", "a_v": "600 mm"}
    keys |= M25 | {"tension_bars": "4-20"}
    record = member(**keys, stirrups="2L-8 @ 225")
    assert value(record, "A_sv_min", "mm**2") == approx(0.4 * 600 * 400 / (0.87 * 415))
    assert (status(record, "shear"), status(record, "least_stirrups")) == ("pass", "fail")
    assert member(**keys).chosen["stirrups"] == "2L-8 @ 170"


def test_a_cantilevers_bars_are_checked_against_the_room_in_its_support():
    assert status(member(**CANTILEVER, support_width="230 mm"), "bend_bearing") == "fail"
    held = member(**CANTILEVER, support_width="230 mm", back_span="2 m")
    assert status(held, "anchorage") == "pass"
    assert pieces(held, "Top")[0].outline[0][0] < -value(held, "L_s_top", "mm") + 230
    assert said(member(**CANTILEVER), "an anchorage of 1813 mm for the top bars inside support A")


def test_bearing_inside_a_wide_bend():
    keys = BARE | M25 | {"support": "cantilever", "span": "2 m", "support_width": "450 mm", "dead": "55 kN/m"}
    record = member(**keys, tension_bars="3-20", compression_bars="none")
    (bar,) = pieces(record, "Top")
    radius, leg = float(bar.use.split()[-1]), bar.outline[1][1] - bar.outline[0][1] + 10
    M_R = 0.87 * 500 * 942.5 * 562 * (1 - 942.5 * 500 / (300 * 562 * 25))
    needed, straight = 971 * 165e6 / M_R, 430 - radius - 20
    assert value(record, "sigma_bend_top", "MPa") == approx(math.pi * 2.24 * (needed - straight) / radius, rel=1e-3)
    assert value(record, "sigma_bend_top", "MPa") <= 1.5 * 25 / (1 + 40 / 48)
    assert straight + math.pi / 2 * (radius + 10) + leg - radius - 20 >= needed
    assert bar.outline[0][0] == approx(-430 + 10)


@pytest.mark.parametrize("support", ["cantilever", "fixed", "propped"])
def test_bars_are_designed_to_suit_a_thin_fixed_support(support):
    keys = {"type": "beam", "support": support, "clear_span": "2.4 m" if support == "cantilever" else "5 m"}
    keys |= {"support_width": "230 mm", "dead": "15 kN/m", "live": "8 kN/m"}
    record = member(**keys)
    assert (record.status, fed_back(record, **keys).status) == ("pass", "pass")


def test_a_bend_does_not_anchor_compression_bars():
    keys = BARE | {"support": "cantilever", "span": "2 m", "dead": "125 kN/m", "tension_bars": "8-20"}
    keys |= {"compression_bars": "2-25", "support_width": "300 mm"}
    assert status(member(**keys), "compression_anchorage") == "fail"
    assert status(member(**keys, back_span="1.5 m"), "compression_anchorage") == "pass"


def test_an_end_built_into_masonry():
    keys = BARE | {"span": "6 m", "support_width": "300 mm", "dead": "30 kN/m", "tension_bars": "4-20"}
    unsaid, designed = member(**keys), member(**keys, built_in=True)
    assert value(unsaid, "M_u_end", "kN*m") == value(designed, "M_u_end", "kN*m") == approx(45 * 6**2 / 24)
    assert said(unsaid, "at any end that is built into masonry")
    assert (designed.status, designed.chosen["end_bars"], len(pieces(designed, "End"))) == ("pass", "4-12", 2)
    assert fed_back(designed, **keys, built_in=True).pieces == designed.pieces
    assert status(member(**keys, built_in=True, top_bars="2-12"), "flexure") == "fail"
    assert "M_u_end" not in member(**keys, built_in=False).results


def test_torsion_needs_the_corner_bars_anchored():
    keys = BARE | {"span": "4 m", "dead": "10 kN/m", "T_u": "60 kNm", "tension_bars": "3-20", "end_bars": "none"}
    keys |= {"compression_bars": "3-20"}
    assert status(member(**keys, support_width="200 mm"), "bend_bearing") == "fail"
    assert member(**keys, support_width="750 mm").status == "pass"


def test_the_overturning_moment_of_an_overhang_is_doubled():
    # A holds 0.9 of 20 kN. The overhang lifts it by 5 + 5 kN, which is 13 kN with the factors of cl. 20.1.
    record = member(**BARE, span="4 m", overhang_right="2 m", dead="10 kN/m", live="10 kN/m")
    assert (value(record, "R_A_uplift", "kN"), status(record, "uplift")) == (approx(2 * 10 - 18), "not_checked")
    cantilever = member(**BARE, support="cantilever", span="2 m", dead="10 kN/m", live="5 kN/m")
    assert value(cantilever, "M_A_overturning", "kN*m") == approx(2 * 15 * 2**2 / 2)


def test_long_bars_are_lapped_in_staggered_halves():
    keys = {"type": "beam", "span": "14 m", "support_width": "400 mm", "b": "350 mm", "D": "1100 mm", "dead": "10 kN/m"}
    record = member(**keys, tension_bars="6-25")
    assert max(piece.length for piece in record.pieces) <= 12_000
    a_1, a_2, b_1, b_2 = sorted(pieces(record, "Bottom"), key=lambda piece: (piece.mark[0], piece.outline[0][0]))
    lap = 50 * math.ceil(1.3 * 1.4 * 1175.3 / 50)
    assert a_1.outline[-1][0] - a_2.outline[0][0] == b_1.outline[-1][0] - b_2.outline[0][0] == approx(lap)
    assert (a_1.count, b_1.count) == (3, 3)
    assert abs(a_2.outline[0][0] - b_2.outline[0][0]) > 1.3 * lap


def test_a_bar_just_over_stock_length_leaves_no_stub():
    keys = {"type": "beam", "span": "11.8 m", "support_width": "300 mm", "b": "300 mm", "D": "900 mm", "dead": "5 kN/m"}
    lapped = [piece for piece in member(**keys, tension_bars="4-20").pieces if "lapped" in piece.use]
    assert lapped and all(piece.length >= 1.45 * float(piece.use.split()[-1]) for piece in lapped)


@pytest.mark.parametrize(("given", "used"), [(160, 160), (60, 60), (10, 40)])
def test_a_given_moment_and_shear_are_used_as_given(given, used):
    record = member(type="beam", span="5 m", support_width="300 mm", M_u="100 kNm", V_u=f"{given} kN")
    found = [value(record, name, unit) for name, unit in (("M_u", "kN*m"), ("V_u", "kN"), ("V_u_crit", "kN"))]
    assert found == approx([100, used, used])
    assert value(record, "R_B", "kN") == approx(used / 1.5)


def test_a_moment_may_have_its_sign():
    assert value(member(type="beam", support="cantilever", span="2 m", M_u="-60 kNm"), "M_u", "kN*m") == approx(60)
    assert "a simple span sags" in refusal(type="beam", span="4 m", M_u="-60 kNm")


@pytest.mark.parametrize("width", ["115 mm", "150 mm", "230 mm"])
def test_a_shallow_lintel_is_designed_to_pass(width):
    keys = {"type": "beam", "clear_span": "1.2 m", "b": "230 mm", "D": "150 mm", "dead": "8 kN/m"}
    record = member(**keys, **M25, support_width=width)
    assert record.status == "pass"
    assert max(y for piece in pieces(record, "Bottom") for _, y in piece.outline) <= 150 - 28


def test_top_bars_on_a_simple_beam_and_at_end_supports():
    keys = {"type": "beam", "b": "230 mm", "D": "450 mm", "dead": "15 kN/m", "live": "6 kN/m"} | M25
    for bottom in ("bottom_bars", "tension_bars"):
        record = member(**keys, span="4.5 m", top_bars="2-12", **{bottom: "3-16"})
        assert value(record, "M_u_sag", "kN*m") == approx(89.56, rel=1e-4)
        assert (record.status, record.schedule["Top"]) == ("pass", "2-12")
    record = member(**keys, spans=["4 m", "4 m"], top_bars=["2-16", "3-16", "2-10"])
    assert [(piece.count, piece.diameter) for piece in pieces(record, ("Top", "End"))] == [(3, 16), (2, 16), (2, 10)]


def test_spans_of_different_depths():
    keys = {"type": "beam", "spans": ["6 m", "3 m"], "support_width": "300 mm", "b": "300 mm", "dead": "20 kN/m"}
    keys |= {"D": ["600 mm", "400 mm"], "held_down": True}
    record = member(**keys)
    w_1, w_2, stiffer = 1.5 * 24.5, 1.5 * 23, 1.5**3
    assert value(record, "M_u_hog", "kN*m") == approx((w_1 * 6**3 / stiffer + w_2 * 3**3) / (8 * (6 / stiffer + 3)))
    assert value(record, "d_AB", "mm") - value(record, "d", "mm") == approx(200)
    assert sum(value(record, f"R_{at}", "kN") for at in "ABC") == approx(24.5 * 6 + 23 * 3)
    assert value(record, "V_concrete", "m**3") == approx(0.3 * (0.6 * 6.3 + 0.4 * 3))
    # The deeper span's bars stay within the support.
    assert max(x for piece in pieces(record, "Bottom in span AB") for x, _ in piece.outline) <= 6150 - 20
    assert (record.status, fed_back(record, **keys).status) == ("pass", "pass")


def test_one_deep_span_leaves_the_others_worked():
    record = member(**BARE, spans=["6 m", "1.2 m", "6 m"], dead="20 kN/m")
    assert (record.status, status(record, "deep_beam"), status(record, "flexure")) == (
        "incomplete",
        "not_checked",
        "pass",
    )


def test_an_imposed_load_for_each_span():
    keys = BARE | {"spans": ["4 m", "4 m"], "dead": "10 kN/m"}
    record = member(**keys, live={"AB": "5 kN/m", "2": "8 kN/m"})
    assert value(record, "M_u_hog", "kN*m") == approx(1.5 * (15 + 18) * 4**2 / 16)
    assert said(member(**keys, live=["5 kN/m", "8 kN/m"]), "add up, and all lie on every span")


def test_stirrups_open_out_under_torsion():
    keys = BARE | {
        "span": "6 m",
        "dead": "30 kN/m",
        "T_u": "12 kNm",
        "tension_bars": "4-25",
        "compression_bars": "3-16",
    }
    record = member(**keys, stirrups="2L-8 @ 140", mid_stirrups="2L-8 @ 200")
    b_1, d_1, pull = 300 - 56 - 25, 600 - 56 - 20.5, 0.87 * 415 * 100.53 / 200
    served = min(2.5 * d_1 * (pull - 12e6 / (b_1 * d_1)), (0.654 * 300 + pull) * 559.5 - 1.6 * 12e6 / 300)
    length = 50 * math.ceil((135e3 - served) / 45 / 50)
    assert record.status == "pass"
    assert said(record, f"at 140 mm for {length} mm from A")


@pytest.mark.parametrize(("typed", "M_u"), [("simply supported", 30), ("propped cantilever", 30), ("fixed-free", 120)])
def test_other_names_for_a_support(typed, M_u):
    assert value(member(**BARE, span="4 m", dead="10 kN/m", support=typed), "M_u", "kN*m") == approx(M_u)


def test_creep_on_the_short_term_section():
    keys = BARE | {"span": "7 m", "dead": "20 kN/m", "tension_bars": "4-20", "deflection": "calculate"}
    usual, other = member(**keys), member(**keys, creep_section="short_term")
    assert value(other, "delta_creep", "mm") == approx(1.6 * value(other, "delta_short", "mm"))
    assert value(usual, "delta_creep", "mm") < value(other, "delta_creep", "mm")
    assert said(usual, "worked again with the long-term modulus") and said(other, "that of the short term")


def test_the_outer_layer_may_take_only_a_tenth_more_by_working_stress():
    keys = {"type": "beam_section", "method": "working_stress", "concrete": "M50", "b": "150 mm", "D": "350 mm"}
    record = member(**keys, M="33 kNm", tension_bars="6-12", compression_bars="none")
    d, m, area = 350 - 28 - 24.5, 280 / 48, 678.6
    x = (math.sqrt((m * area) ** 2 + 300 * m * area * d) - m * area) / 150
    assert value(record, "f_so", "MPa") == approx(33e6 / (area * (d - x / 3)) * (316 - x) / (d - x), rel=1e-3)


def test_a_panels_edge_that_is_longer_than_the_span_is_not_lost_unsaid():
    slab = {"type": "two_way_slab", "l_x": "2.5 m", "l_y": "5.5 m", "D": "120 mm", "live": "3 kN/m2"}
    beam = BARE | {"span": "4 m", "carries": "X1.long"}
    _, overhung, short = project(slab, beam | {"overhang_right": "1.5 m"}, beam).members
    assert status(overhung, "load_path") == "not_checked"
    assert said(short, "must be carried elsewhere")


# Two loads of 200 kN, each 1 m from a support, give these actions.
TWO_LOADS = {"type": "beam", "span": "6 m", "support_width": "300 mm", "b": "300 mm", "D": "550 mm", "d": "510 mm"}
TWO_LOADS |= {"M_u": "200 kNm", "V_u": "200 kN", "tension_bars": "3-20 + 2-16"}


def test_bars_stop_by_the_fullest_diagram_that_a_moment_and_shear_allow():
    record = member(**TWO_LOADS, curtailed_bars="2-16")
    # 3-20 resist 151.4 kNm, which 200 kN reaches in 757 mm. Less d, that is 247 mm.
    assert value(record, "x_t_cA", "mm") == approx(757, abs=1)
    assert [value(record, f"x_end_c{end}", "mm") for end in "AB"] == approx([200, 200])
    assert status(member(**TWO_LOADS, bent_up_bars="2-16"), "curtailment") == "fail"


def test_deflection_and_fixity_follow_a_given_shear():
    record = member(**TWO_LOADS, deflection="calculate")
    assert value(record, "K_s", "kN*m**3") == approx(200 / 1.5 * 1 * (3 * 6**2 - 4 * 1**2) / 24)
    assert value(record, "M_u_end", "kN*m") == approx(400 * 6 / 24)


def test_a_shear_close_to_the_uniform_loads_keeps_its_diagram():
    record = member(**TWO_LOADS | {"V_u": "135 kN"}, deflection="calculate")
    assert value(record, "K_s", "kN*m**3") == approx(5 / 48 * 200 / 1.5 * 6**2)


def test_a_cantilever_whose_shear_puts_its_load_at_the_tip():
    keys = {"type": "beam", "support": "cantilever", "span": "3 m", "b": "300 mm", "D": "600 mm", "M_u": "200 kNm"}
    record = member(**keys, V_u="67 kN", tension_bars="4-20", curtailed_bars="2-20", deflection="calculate")
    assert value(record, "x_t_c", "m") == approx(3 * (1 - 117.6 / 200), abs=0.002)
    assert value(record, "K_s", "kN*m**3") == approx(200 / 1.5 * 3**2 / 3)


@pytest.mark.parametrize("seat", [{}, {"support_width": "300 mm"}])
def test_a_beam_in_torsion_still_says_what_masonry_would_need(seat):
    record = member(**BARE, **seat, span="6 m", dead="32 kN/m", T_u="17 kNm")
    assert value(record, "M_e1_wall", "kN*m") == approx(48 * 6**2 / 24 + 17 * (1 + 2) / 1.7)


@pytest.mark.parametrize(
    "keys", [{"type": "beam", "span": "6 m", "dead": "25 kN/m", "live": "15 kN/m"}, {"type": "beam_section"}]
)
def test_designed_compression_bars_suit_the_given_stirrups(keys):
    actions = {} if "span" in keys else {"M_u": "250 kNm", "V_u": "100 kN"}
    keys = keys | actions | {"b": "300 mm", "D": "550 mm", "stirrups": "2L-8 @ 200"}
    record = member(**keys)
    # Sixteen diameters of a 12 mm bar are only 192 mm.
    assert "-12" not in record.chosen["compression_bars"]
    assert (status(record, "compression_ties"), record.status, fed_back(record, **keys).status) == ("pass",) * 3


def test_a_section_of_given_size_takes_the_steel_that_its_cracks_need():
    keys = {"type": "beam_section", "b": "300 mm", "D": "600 mm", "M": "130 kNm", "V_u": "100 kN"}
    assert member(**keys, exposure="very_severe", concrete="M35").status == "pass"


def test_a_bend_that_fails_points_to_the_back_span():
    assert said(member(**CANTILEVER, support_width="230 mm"), "give `back_span`")


def test_labels_over_a_short_span_take_different_rows():
    keys = {"spans": ["6 m", "1.6 m", "6 m"], "dead": "20 kN/m", "top_bars": "2-20 + 2-16"}
    figure = next(step for step in member(**BARE, **keys).steps if step.kind == "figure" and "Elevation" in step.note)
    labels = [shape for shape in figure.picture.shapes if getattr(shape, "text", "").endswith("2-20 + 2-16")]
    assert len(labels) > 1
    assert all(one.offset != other.offset for one, other in combinations(labels, 2))
