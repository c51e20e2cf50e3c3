"""Slabs at the edges of what the rules cover."""

import pytest
from pytest import approx

from tests.members.slabs.reading import shown
from tests.support import member, refusal, status

SLAB = {"type": "one_way_slab", "live": "3 kN/m2"}
PANEL = {"type": "two_way_slab", "live": "3 kN/m2"}


def words(record):
    return " ".join(map(repr, record.steps))


@pytest.mark.parametrize("keys", [SLAB | {"spans": ["1.2 m", "1.2 m"]}, PANEL | {"l_x": "1.3 m", "l_y": "2 m"}])
def test_top_and_bottom_bars_must_fit_between_the_covers(keys):
    keys = keys | {"concrete": "M30", "exposure": "severe"}
    assert status(member(**keys, D="100 mm"), "layers_fit") == "fail"
    designed = member(**keys)
    assert designed.status == "pass"
    assert shown(designed, "D") == 125  # 2 × 45 + 4 × 8, rounded up


def test_shear_beside_a_line_load_is_carried_by_the_bottom_bars():
    slab = member(
        **SLAB,
        support="fixed",
        span="3 m",
        D="200 mm",
        line_loads={"dead": "70 kN/m", "at": "0.6 m"},
        main_bars="10 @ 200",
        top_bars="16 @ 100",
    )
    # The top bars give 1.2 × 0.65 N/mm², the bottom ones 1.2 × 0.33, against 0.63.
    assert shown(slab, "tau_v") < shown(slab, "k") * shown(slab, "tau_c")
    assert status(slab, "shear") == "fail"


def test_a_continuous_short_edge_takes_the_peak_shear():
    slab = member(**PANEL, l_x="4 m", l_y="5 m", discontinuous=["short"], D="150 mm", d_x="130 mm", d_y="120 mm")
    assert shown(slab, "tau_vy") == approx(1.5 * (3.75 + 3) * 4 / 2 / 120)


@pytest.mark.parametrize(
    "keys",
    [
        SLAB | {"span": "1 m", "main_bars": "12 @ 150"},
        PANEL | {"l_x": "2 m", "l_y": "2 m", "discontinuous": "none", "bars_x": "12 @ 150", "bars_y": "12 @ 150"},
    ],
)
def test_bars_too_short_to_develop_are_not_curtailed(keys):
    assert not [piece for piece in member(**keys, D="150 mm").pieces if "curtailed" in piece.use]


def test_top_bars_cross_a_long_panel_that_may_hog_when_unloaded():
    slab = member(**PANEL | {"live": "8 kN/m2"}, l_x="3 m", l_y="7 m", discontinuous="none", D="130 mm")
    longest = max((piece for piece in slab.pieces if "continuous long" in piece.use), key=lambda piece: piece.length)
    assert longest.outline[-1][0] == approx(1500 + longest.diameter * 0.87 * 415 / (4 * 1.92), abs=0.1)


def test_wide_supports_shorten_a_continuous_panel_and_may_make_it_one_way():
    slab = member(**PANEL, clear_x="1.7 m", clear_y="3.39 m", support_width="230 mm", discontinuous="none", D="120 mm")
    assert shown(slab, "l_x") == approx(1.7)
    assert shown(slab, "r") == approx((3390 + 101) / 1700)


def test_the_tables_are_judged_on_effective_spans():
    keys = SLAB | {"clear_span": ["2.36 m", "2.01 m", "2.18 m", "2.10 m"], "support_width": "230 mm", "D": "120 mm"}
    assert "Table 12" not in words(member(**keys))
    assert "within 15 %" in refusal(**keys, analysis="coefficients")


def test_a_given_depth_holds_for_the_bars_at_a_simple_end_too():
    assert status(member(**SLAB, span="3 m", D="250 mm", d="230 mm", top_bars="12 mm"), "cover") == "fail"


def test_a_deep_span_is_not_passed_as_a_slab():
    assert status(member(**SLAB, span="0.5 m", D="300 mm"), "deep_member") == "not_checked"


def test_self_weight_that_is_nowhere_is_remarked_on():
    assert "less than the slab weighs" in words(member(**SLAB, span="3 m", self_weight=False))
    assert "less than the slab weighs" not in words(member(**SLAB, span="3 m", self_weight=False, dead="5 kN/m2"))
