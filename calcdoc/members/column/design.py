"""Choosing a column's bars, by trying them through the same steps that check them."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from operator import methodcaller

from calcdoc.detailing.bar_schedule import LINK_SIZES, MAIN_SIZES, area_of
from calcdoc.engine import Sheet, const
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import column_detailing as rules
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.limits import with_steel
from calcdoc.members.column.loads import Demand
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import (
    Brief,
    Steel,
    check_arrangement,
    place_bars,
    reinforce,
    side_bars,
)
from calcdoc.members.column.shaft import Shaft
from calcdoc.members.column.strength import Reinforced

_MOST_BARS = 120
_HELIX_SIZES = (*LINK_SIZES, 16)
_HELIX_GAP = const(25, mm)
"""A heavier helix is preferred to one whose turns are closer than this."""
_COST_PER_BAR, _COST_OF_MIXING = 0.02, 0.02
"""Shares of the steel's area that are worth spending to fix one bar fewer, and to keep to one size."""
_LAYOUT_EFFECT = 0.8
"""Another layout may do with this share of the area that the first one found needs."""
_BEYOND_STEEL = ("grade", "fire_size")
_BEYOND_BARS = (*_BEYOND_STEEL, "tie_pitch", "helix_gap")
_COVER_CHECKS = ("cover", "bar_cover", "bar_position", "tie_size")


class Trials:
    """Tries columns against every combination, those that have proved critical first."""

    def __init__(self, demands: Sequence[Demand]) -> None:
        self.demands = demands
        measures: list[Callable[[Demand], float]] = [lambda each: each.P_u.value, lambda each: -each.P_u.value]
        measures += [methodcaller("moment", axis) for axis in AXES]
        extremes = (max(range(len(demands)), key=lambda i: size(demands[i])) for size in measures if demands)
        self.critical = list(dict.fromkeys(extremes))

    def promising(self, column: Reinforced) -> bool:
        return self._passes(column, list(self.critical))

    def safe(self, column: Reinforced) -> bool:
        rest = [index for index in range(len(self.demands)) if index not in self.critical]
        return self._passes(column, self.critical + rest)

    def plain_pedestal(self, column: Reinforced) -> bool:
        """Whether it is a pedestal that needs no steel for strength."""
        return column.shaft.slenderness == "pedestal" and bool(self.demands) and self.safe(with_steel(column, 0))

    def _passes(self, column: Reinforced, order: list[int]) -> bool:
        failed = next((index for index in order if not column.rate(self.demands[index]).safe), None)
        if failed is not None:
            self.critical = [failed, *(index for index in self.critical if index != failed)]
        return failed is None


@dataclass(frozen=True)
class Choice:
    steel: Steel
    passes: bool


@cache
def _stock(size: int | None, counts: range, *, mixed: bool) -> list[tuple[float, Bars]]:
    """Sets of bars with their areas, cheapest first. Mixed sets have the next size up in the corners."""
    sets = [Bars.of((count, each)) for each in ((size,) if size else MAIN_SIZES) for count in counts]
    if mixed and not size:
        pairs = zip(MAIN_SIZES[1:], MAIN_SIZES, strict=False)
        sets += [Bars.of((4, large), (count - 4, small)) for large, small in pairs for count in counts if count > 4]
    stock = [(sum(group.count * math.pi * group.diameter**2 / 4 for group in bars.groups), bars) for bars in sets]

    def cost(entry: tuple[float, Bars]) -> float:
        area, bars = entry
        return area * (1 + _COST_PER_BAR * min(bars.count, 24) + _COST_OF_MIXING * (len(bars.groups) - 1))

    return sorted(stock, key=cost)


def bar_sets(keys: Column, shaft: Shaft) -> list[tuple[float, Bars]]:
    """Every set that could be spaced round this outline."""
    if keys.bars and keys.counted:
        return [(area_of(keys.bars).value, keys.bars)]
    outline, fewest = shaft.outline, rules.least_bar_count(circular=keys.circular)
    if isinstance(keys.layout, tuple) and not keys.circular:
        fewest = most = 2 * sum(keys.layout) - 4
    else:
        faces = outline.b.value + outline.D.value * (keys.layout != "two_sides" or keys.circular)
        most = min(max(2 * int(faces / 40), fewest), _MOST_BARS)
    return _stock(keys.bars.size if keys.bars else None, range(fewest, most + 1, 2), mixed=not keys.circular)


def _with_links(s: Sheet, brief: Brief, shaft: Shaft, bars: Bars) -> Steel:
    """The lightest ties that suit the bars, or the lightest helix that earns its gain."""
    if brief.keys.links:
        return Steel(bars, brief.keys.links.diameter)
    least = rules.least_tie_size(const(bars.diameters[0], mm)).value
    choices = [Steel(bars, size) for size in _HELIX_SIZES if size >= least]
    if not brief.keys.helix:
        return choices[0]

    def work(trial: Sheet, steel: Steel) -> None:
        pitch = place_bars(trial, brief, shaft, steel).pitch
        if pitch and steel is not choices[-1]:
            trial.require("room", pitch - const(steel.link, mm) >= _HELIX_GAP, "room for the concrete", "", "")

    return s.first_passing(choices, work, ignoring=(*_BEYOND_STEEL, *_COVER_CHECKS)) or choices[0]


def build(brief: Brief, shaft: Shaft, bars: Bars) -> Reinforced | None:
    """The column with these bars, whatever rules it breaks; None if they cannot be placed at all."""
    built = []

    def work(s: Sheet) -> None:
        placing = place_bars(s, brief, shaft, _with_links(s, brief, shaft, bars))
        if placing.cage:
            built.append(reinforce(brief, shaft, placing, area_of(bars)))

    scratch().run(work)
    return built[0] if built else None


def _detailed(brief: Brief, shaft: Shaft, bars: Bars, ignoring: Sequence[str]) -> bool:
    def work(s: Sheet) -> None:
        placing = place_bars(s, brief, shaft, _with_links(s, brief, shaft, bars))
        sides = side_bars(brief.keys, placing.cage) if placing.cage else Bars()
        check_arrangement(s, brief.keys, shaft.outline, placing, sides)
        rules.check_tie_size(s, placing.phi_t, placing.phi, "ties")
        uncounted = area_of(sides) if sides.groups else None
        rules.check_steel_limits(s, area_of(bars), shaft.outline.A_g, uncounted, plain_pedestal=True)

    return bool(scratch().attempt(work, ignoring=(*_BEYOND_BARS, *ignoring)))


def choose_steel(brief: Brief, shaft: Shaft, trials: Trials) -> Choice:
    """The cheapest bars that pass; failing that, the closest, so that the sheet shows what blocks them."""
    keys, A_g = brief.keys, shaft.outline.A_g.value
    every = bar_sets(keys, shaft)

    @cache
    def built(bars: Bars) -> Reinforced | None:
        return build(brief, shaft, bars)

    def strong(bars: Bars, test: Callable[[Reinforced], bool]) -> bool:
        column = built(bars)
        return column is not None and test(column)

    def choice(bars: Bars, *, passes: bool) -> Choice:
        return Choice(_with_links(scratch(), brief, shaft, bars), passes)

    plain = shaft.slenderness == "pedestal" and strong(every[-1][1], trials.plain_pedestal)
    least = max((rules.PEDESTAL_STEEL if plain else rules.LEAST_STEEL).value, keys.least_steel) * A_g * (1 - 1e-9)
    allowed = [(area, bars) for area, bars in every if least <= area <= rules.MOST_STEEL.value * A_g]
    start = bisect_left(allowed, True, key=lambda entry: strong(entry[1], trials.promising))
    worth = _LAYOUT_EFFECT * allowed[min(start, len(allowed) - 1)][0] if allowed else 0
    # What is given may break a rule whatever the bars are, and the rest should still be designed well.
    for ignoring in ((), (*_COVER_CHECKS, "bar_size"), (*_COVER_CHECKS, "bar_size", "bar_spacing")):
        for area, bars in allowed:
            if area >= worth and _detailed(brief, shaft, bars, ignoring) and strong(bars, trials.safe):
                return choice(bars, passes=not ignoring)
        for _, bars in reversed(allowed):
            if _detailed(brief, shaft, bars, ignoring):
                return choice(bars, passes=False)
    nearest = allowed[0] if allowed else min(every, key=lambda entry: abs(entry[0] - least))
    return choice(nearest[1], passes=False)
