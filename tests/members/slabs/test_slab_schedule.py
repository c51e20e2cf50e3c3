"""The bars as they are listed for cutting."""

import pytest
from pytest import approx

from tests.members.slabs.reading import shown
from tests.support import member, refusal

PANEL = {"type": "two_way_slab", "l_x": "4 m", "l_y": "5 m", "live": "3 kN/m2", "D": "150 mm"}
SLAB = {"type": "one_way_slab", "live": "3 kN/m2"}


def listed(record, use):
    return [piece for piece in record.pieces if piece.use.startswith(use)]


def test_top_bars_cross_a_continuous_edge_whole():
    slab = member(**PANEL, discontinuous=["long", "short", "short"], top_bars_x="10 @ 200")
    bars = listed(slab, "Top, continuous long edge")
    assert [piece.length for piece in bars] == [2 * 600 + 230, 2 * 1200 + 230]
    assert sum(piece.count for piece in bars) == 25  # 4770 mm at 200


def test_a_shared_edge_is_listed_once():
    keys = PANEL | {"discontinuous": ["short", "short"], "top_bars_x": "10 @ 200"}
    for edges, count in (([], 50), (["long"], 25), (["long", "long"], 0)):
        assert sum(piece.count for piece in listed(member(**keys, listed_by_next=edges), "Top, continuous")) == count
    assert "than are continuous" in refusal(**keys, listed_by_next="short")


def test_top_bars_have_distribution_bars():
    slab = member(**PANEL, discontinuous=["short", "short"], distribution_bars="8 @ 250")
    along_long_edges, along_short_edges = listed(slab, "Distribution")
    assert (along_long_edges.count, along_long_edges.length) == (2 * 6, 5230 - 30)  # under 1200 mm
    assert along_short_edges.count == 2 * 3  # under 500 mm


@pytest.mark.parametrize(
    ("keys", "use", "whole"),
    [
        (SLAB | {"span": "3 m", "width": "15 m", "distribution_bars": "8 @ 250"}, "Distribution", 14970),
        (PANEL | {"l_y": "13 m", "bars_y": "8 @ 250"}, "Bottom, long span", 13200),
    ],
)
def test_bars_over_12_m_are_lapped(keys, use, whole):
    slab, lap = member(**keys), 1.4 * 8 * 0.87 * 415 / (4 * 1.92)
    assert shown(slab, "lap_tension_8") == approx(lap)
    assert max(piece.length for piece in slab.pieces) <= 12_000
    assert sum(piece.length for piece in listed(slab, use)) == approx(whole + lap, abs=20)


@pytest.mark.parametrize(
    "keys", [SLAB | {"span": "3 m", "main_bars": "8 @ 300", "live": "9 kN/m2"}, PANEL | {"D": "100 mm", "l_x": "5 m"}]
)
def test_a_slab_that_fails_provides_nothing(keys):
    slab = member(**keys)
    assert slab.status == "fail"
    assert not [step for step in slab.steps if step.kind == "provision"]
    assert any(step.kind == "warning" and "Do not cut" in step.note for step in slab.steps)
