"""Figures are worked by hand from cl. 26.2.2."""

import math
import random
from itertools import pairwise

import pytest

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.ends import Anchoring, standard_ends
from calcdoc.detailing.splices import STOCK_LENGTH, spliced
from calcdoc.engine import Sheet, const
from calcdoc.engine.units import MPa, mm
from calcdoc.is456.materials import state_materials


def anchoring(s, phi, needed, run, height, apart, concrete=25, steel=500):
    lengths = (const(needed, mm), const(run, mm), height, const(apart, mm))
    return Anchoring(state_materials(s, concrete, steel), phi, *lengths, const(2.24, MPa))


def test_a_bends_value_starts_where_its_curve_does():
    materials = state_materials(Sheet(), 20, 415)
    lengths = {end.form: end.length(const(135, mm)).value for end in standard_ends(materials, 12, 120)}
    assert lengths == {"straight": 135, "bend": 135 - 60 + 96, "hook": 135 - 60 + 192}


def test_an_end_must_fit_within_the_depth():
    materials = state_materials(Sheet(), 20, 415)
    assert [end.form for end in standard_ends(materials, 12, 119)] == ["straight", "bend"]
    assert [end.form for end in standard_ends(materials, 12, 59)] == ["straight"]
    cramped = standard_ends(materials, 12, 65)[1]
    assert cramped.length(const(135, mm)).value == pytest.approx(75 + math.pi / 2 * 54 + 5)
    assert [end.form for end in standard_ends(state_materials(Sheet(), 20, 250), 12, 200)] == ["hook"]


def test_a_long_bend_is_opened_until_the_concrete_inside_it_bears():
    s = Sheet()
    bars = anchoring(s, 16, 777, 425, 600, 80)
    end = bars.simplest_end(hooks=False)
    length = bars.work(s, "L_a", end, "Length in the support")
    straight = 425 - end.radius - 16
    force, limit = math.pi * 16 * 2.24 * (777 - straight), 1.5 * 25 / (1 + 32 / 80)
    assert s["sigma_bend"].value == pytest.approx(force / (end.radius * 16))
    assert s["sigma_bend"].value <= limit < math.pi * 2.24 * (777 - straight - 10) / (end.radius - 10)
    assert length.value == pytest.approx(straight + math.pi / 2 * (end.radius + 8) + end.leg - end.radius - 16)
    assert 777 <= length.value < 787
    assert not s.ledger.failed


def test_large_bars_in_a_thin_support_crush_their_bend():
    s = Sheet()
    bars = anchoring(s, 32, 1550, 205, 3000, 60, concrete=20)
    bars.work(s, "L_a", bars.simplest_end(), "Length in the support")
    assert s.ledger.failed == ["bend_bearing"]


@pytest.mark.parametrize("seed", range(40))
def test_the_outline_fits_and_is_at_least_as_long_as_was_counted(seed):
    r = random.Random(seed)
    phi, run, height = r.choice([8, 12, 20, 25]), r.uniform(130, 700), r.uniform(50, 900)
    end = anchoring(Sheet(), phi, r.uniform(100, 1200), run, height, 100, steel=r.choice([250, 500])).simplest_end()
    outline = [(0, 0), *end.points(run, 0, outwards=1, up=1)]
    assert max(x for x, _ in outline) <= run
    assert max(y for _, y in outline) + phi / 2 <= height + 1e-9
    cut, counted = Bar("a", "", phi, 1, outline, radii=(0, end.wide_radius)).length, end.length(const(run, mm)).value
    assert end.form == "hook" or cut >= counted - 1e-6
    assert end.form != "long_bend" or cut < counted + 10


@pytest.mark.parametrize("seed", range(20))
def test_pieces_are_within_stock_and_overlap_by_the_lap(seed):
    r = random.Random(seed)
    length, lap = r.uniform(12_100, 50_000), r.choice([400, 1500])
    bar = Bar("a", "Bottom", 20, 3, [(0, 200), (0, 0), (length, 0), (length, 200)])
    places = range(5000, 50_000, 5000) if seed % 2 else ()
    pieces = spliced(bar, lap, places)
    assert max(piece.length for piece in pieces) <= STOCK_LENGTH
    assert (pieces[0].outline[0], pieces[-1].outline[-1]) == ((0, 200), pytest.approx((length, 200)))
    for left, right in pairwise(pieces):
        assert left.outline[-1][0] - right.outline[0][0] == pytest.approx(lap)
    if places:
        assert pieces[0].outline[-1][0] == pytest.approx(10_000 + lap / 2)
