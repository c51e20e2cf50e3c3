"""Cracking, spacing, stability, unequal loads and supports, and walls on a panel."""

import pytest
from pytest import approx

from tests.members.slabs.reading import results, shown
from tests.support import fed_back, member, project, refusal, status

SLAB = {"type": "one_way_slab", "live": "3 kN/m2"}
PANEL = {"type": "two_way_slab", "l_x": "4 m", "l_y": "5 m", "live": "3 kN/m2", "D": "160 mm"}
HARSH = {"concrete": "M35", "steel": "Fe500", "exposure": "very_severe", "finish": "1 kN/m2", "live": "5 kN/m2"}
SPAN = {"type": "one_way_slab", "clear_span": "4 m", "support_width": "300 mm"}


def test_cracks_in_very_severe_exposure():
    slab = member(**SPAN, **HARSH, D="210 mm", main_bars="10 @ 115")
    # 24.34 kN·m on d = 160: x = 45.9, f_s = 246.3, a_cr = 71.2 and a mean strain of 0.001195.
    assert results(slab, "M_s", "f_sw", "a_cr", "w_cr") == approx([24.34, 246.3, 71.2, 0.1935], rel=3e-3)
    assert status(slab, "cracking") == "fail"


@pytest.mark.parametrize(
    "keys",
    [
        SPAN,
        SPAN | {"D": "210 mm"},
        {"type": "stair", "risers": 10, "landing_top": "1.2 m"},
        {"type": "two_way_slab", "l_x": "5 m", "l_y": "6 m", "discontinuous": "long"},
    ],
)
def test_designs_limit_their_cracks(keys):
    slab = member(**keys, **HARSH)
    assert slab.status == fed_back(slab, **keys, **HARSH).status == "pass"
    assert shown(slab, "w_cr") <= 0.1
    assert not [piece for piece in slab.pieces if "curtailed" in piece.use]


def test_spacing_alone_controls_cracks_in_ordinary_exposure():
    assert "w_cr" not in member(**SLAB, span="3 m", exposure="moderate", concrete="M25").results


@pytest.mark.parametrize(
    ("keys", "id"),
    [
        (PANEL | {"top_bars_x": "12 @ 600"}, "x_end_spacing"),
        (PANEL | {"corner_bars": "16 @ 600"}, "corner_spacing"),
        (PANEL | {"discontinuous": "long", "half_corner_bars": "12 @ 600"}, "half_corner_spacing"),
        (SLAB | {"span": "3 m", "top_bars": "12 @ 600"}, "end_spacing"),
        (SLAB | {"span": "2.5 m", "D": "120 mm", "main_bars": "8 @ 150", "top_bars": "12 @ 300"}, "end_spacing"),
    ],
)
def test_bars_by_rule_have_a_greatest_spacing(keys, id):
    assert status(member(**keys), id) == "fail"


def test_shear_beside_a_wall_near_a_support_is_not_lessened():
    slab = member(**SLAB, span="3 m", D="200 mm", line_loads={"at": "0.2 m", "dead": "40 kN/m"})
    assert shown(slab, "V_u") == approx(12 * 1.5 + 60 * 2.8 / 3)
    assert shown(slab, "tau_v") == approx(shown(slab, "V_u") / shown(slab, "d"))


def test_the_overturning_moment_is_doubled():
    keys = SLAB | {"span": "3 m", "overhang_right": "1.6 m", "D": "160 mm"}
    slab = member(**keys)
    assert results(slab, "R_min", "R_min_doubled") == approx([5.4 - 9 * 1.28 / 3, 5.4 - 14 * 1.28 / 3])
    assert (slab.status, member(**keys, held_down=True).status) == ("incomplete", "pass")
    balcony = member(**SLAB, support="cantilever", span="1.2 m", D="160 mm")
    assert shown(balcony, "M_A_overturning") == approx(2 * 7 * 0.72)


def test_one_of_two_overhangs_may_be_loaded_alone():
    slab = member(**SLAB, span="2 m", overhang_left="1.5 m", overhang_right="0.5 m", D="160 mm")
    assert shown(slab, "R_min") == approx(3.6 * 2.5 * 1.25 / 2 - 9 * 1.125 / 2)


def test_a_short_span_among_long_ones():
    assert member(**SLAB, spans=["4 m", "1.5 m", "4 m"]).status == "pass"
    keys = SLAB | {"spans": ["4 m", "4 m", "1 m", "4 m"]}
    assert status(member(**keys), "uplift") == "not_checked"
    slab = member(**keys, held_down=True)
    assert slab.status == "pass"
    assert any("a tie or weight at C" in step.note for step in slab.steps if step.kind == "provision")
    assert member(**SLAB, spans=["4 m", "1.5 m"]).status == "incomplete"


def test_a_balcony_has_its_own_imposed_load():
    keys = SLAB | {"span": "3 m", "overhang_right": "1 m", "D": "160 mm"}
    slab = member(**keys | {"live": ["2 kN/m2", "4 kN/m2"]})
    assert results(slab, "M_u_hog", "M_u_sag", "M_u_end") == approx([6, (13.5 - 3 / 3) ** 2 / 18, 9 * 9 / 24])
    assert results(slab, "w_A_live", "w_B_live") == approx([3, 3 + 4 * 3.5 / 3])
    assert "one for each span and overhang" in refusal(**keys | {"live": ["2 kN/m2"] * 3})


def test_spans_with_different_imposed_loads_are_analysed_elastically():
    slab = member(**SLAB | {"live": ["2 kN/m2", "6 kN/m2", "2 kN/m2"]}, spans=["3 m"] * 3, D="160 mm")
    assert shown(slab, "M_u_hog") == approx(1.5 * 9 * (4 / 10 + 2 / 15 + 6 / 20))


def test_supports_of_different_widths():
    keys = SLAB | {"clear_span": "3 m", "D": "200 mm", "main_bars": "8 @ 150", "curtail": False}
    slab = member(**keys, support_width=["115 mm", "200 mm"])
    assert results(slab, "l_eff", "V_concrete", "L_e_sag") == approx([3.1575, 3.315 * 0.2, 100 - 40 + 128])
    spans = {"l_x": None, "l_y": None, "clear_x": "4 m", "clear_y": "5 m"}
    keys = {key: given for key, given in (PANEL | spans).items() if given}
    panel = member(**keys, support_width="300 mm", short_support_width="115 mm")
    assert results(panel, "l_y", "V_concrete") == approx([5.115, 4.6 * 5.23 * 0.16])


@pytest.mark.parametrize(
    ("wall", "moments", "long_edge", "short_edge"),
    [
        ({"along": "long"}, (12, 12, 4, 12), 8 * 5 / 2, 0),
        ({"along": "long", "at": "1 m"}, (9, 12, 4, 12), 8 * 5 * 3 / 4, 0),
        ({"along": "short"}, (12, 12, 6, 12), 8 * 4, 0),
        ({"along": "short", "at": "0.5 m"}, (12, 12, 6, 12), 8 * 4, 8 * 4 / 2),
    ],
)
def test_a_wall_on_a_panel(wall, moments, long_edge, short_edge):
    keys = PANEL | {"discontinuous": "long"}
    bare, slab = member(**keys), member(**keys, line_loads=wall | {"dead": "8 kN/m"})

    def added(name):
        return shown(slab, name) - shown(bare, name)

    assert [added(name) for name in ("M_ux_sag", "M_ux_hog", "M_uy_sag", "M_uy_hog")] == approx(moments)
    assert [5 * added("w_long_mean_dead"), 4 * added("w_short_mean_dead")] == approx([long_edge, short_edge])
    assert added("V_u") >= 12 - 1e-6 and slab.status == "pass"
    assert not [piece for piece in slab.pieces if "curtailed" in piece.use or "edge strips" in piece.use]


@pytest.mark.parametrize(
    ("edges", "along", "plate"),
    [
        ("all", "short", {"x_sag": 0.076, "y_sag": 0.118}),
        ("all", "long", {"x_sag": 0.118, "y_sag": 0.076}),
        ("none", "long", {"x_sag": 0.082, "x_hog": 0.062, "y_sag": 0.046, "y_hog": 0.125}),
        (["long", "long", "short"], "long", {"x_sag": 0.098, "y_sag": 0.069, "y_hog": 0.168}),
    ],
)
def test_a_wall_adds_no_less_than_it_would_to_an_elastic_plate(edges, along, plate):
    """The plate's moments are shares of W l, by finite differences on a square panel with a wall across its middle."""
    slab = member(**PANEL | {"l_y": "4 m"}, discontinuous=edges, line_loads={"along": along, "dead": "8 kN/m"})
    assert all(shown(slab, f"M_w{name}") >= share * 12 * 4 for name, share in plate.items())


def test_a_wall_reaches_the_beams_in_full():
    beams = [
        {"type": "beam", "span": span, "self_weight": False, "carries": f"X1.{edge}"}
        for span, edge in (("5 m", "long"), ("4 m", "short"))
    ]
    _, long, short = project(PANEL | {"line_loads": {"along": "long", "dead": "8 kN/m"}}, *beams).members
    assert 4 * (shown(long, "R_A_dead") + shown(short, "R_A_dead")) == approx(4 * 20 + 8 * 5)


def test_a_wall_beyond_the_panel_is_refused():
    assert "beyond the panel" in refusal(**PANEL, line_loads={"along": "long", "at": "4.5 m", "dead": "8 kN/m"})


def test_a_greater_moment_from_the_next_panel_lengthens_the_top_bars():
    slab = member(**PANEL | {"l_y": "4 m"}, discontinuous="none", M_ux_adjacent="8.82 kNm", top_bars_x="8 @ 200")
    # The two moments add up to 0.056 × 10.5 × 16 = 9.408, so 1/16 of that is left at mid-span.
    assert results(slab, "a_x_half_top", "a_x_all_top") == [1650, 830]  # 0.375 × 4000 + 141, and half of that
