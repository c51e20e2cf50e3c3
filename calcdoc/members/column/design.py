"""Choosing a column's bars, by trying them through the same steps that check them."""

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from operator import methodcaller

from calcdoc.detailing.bar_schedule import LINK_SIZES, MAIN_SIZES, area_of
from calcdoc.engine import Expr, Sheet, const
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import mm, mm2
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import bond
from calcdoc.is456 import column_detailing as rules
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.cracks import cracks_are_calculated, work_cracks
from calcdoc.members.column.head import anchor_bars, head_of, in_compression, in_tension
from calcdoc.members.column.limits import steel_required, with_steel
from calcdoc.members.column.loads import Demand, Demands
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import (
    CLOSEST_TIES,
    Brief,
    Placing,
    Steel,
    check_arrangement,
    check_ties,
    detail_of,
    place_bars,
    reinforce,
    side_bars,
)
from calcdoc.members.column.shaft import Shaft
from calcdoc.members.column.shear import ShearSteel, check_shear_steel, work_shear
from calcdoc.members.column.strength import Reinforced

_MOST_BARS = 120
_LINK_SIZES = (*LINK_SIZES, 16)
_ROOMY_TIES = const(100, mm)
"""Heavier ties are preferred to those that shear would set closer than this."""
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

    def __init__(self, loads: Demands) -> None:
        self.loads = loads
        self.demands = demands = loads.each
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


def _shear_needs(s: Sheet, brief: Brief, shaft: Shaft, placing: Placing, loads: Demands) -> list[ShearSteel]:
    if not (placing.cage and loads.critical_in_shear):
        return []
    column = reinforce(brief, shaft, placing, area_of(placing.steel.bars))
    return work_shear(s, column, detail_of(brief.keys, placing), loads, None)


def with_links(brief: Brief, shaft: Shaft, bars: Bars, loads: Demands) -> Steel:
    """The lightest ties or helix that suit the bars and carry the shear with room between them."""
    keys = brief.keys
    least = rules.least_tie_size(const(bars.diameters[0], mm)).value
    sizes = [keys.links.diameter] if keys.links else [size for size in _LINK_SIZES if size >= least]
    choices = [Steel(bars, size) for size in sizes]
    if keys.helix:
        return _with_helix(brief, shaft, choices, loads)
    if len(choices) == 1 or not loads.critical_in_shear:
        return choices[0]

    def work(s: Sheet, choice: tuple[Steel, Expr]) -> None:
        steel, closest = choice
        for needed in _shear_needs(s, brief, shaft, place_bars(s, brief, shaft, steel), loads):
            if needed.carried:
                s.require("room", needed.carried.s_v_req >= closest, "room for the concrete", "", "")

    roomy = [(steel, _ROOMY_TIES) for steel in choices if steel.link in LINK_SIZES]
    tried = roomy + [(steel, CLOSEST_TIES) for steel in (*choices[len(roomy) - 1 :], *choices[: len(roomy) - 1])]
    found = scratch().first_passing(tried, work, ignoring=_BEYOND_STEEL)
    return found[0] if found else choices[0]


def _with_helix(brief: Brief, shaft: Shaft, choices: Sequence[Steel], loads: Demands) -> Steel:
    def closed_up(steel: Steel) -> Steel:
        pitches: list[float] = []

        def work(s: Sheet) -> None:
            needs = _shear_needs(s, brief, shaft, place_bars(s, brief, shaft, steel), loads)
            pitches.extend(pitch.value for needed in needs for pitch in needed.pitches)

        if loads.critical_in_shear:
            scratch().run(work)
        return replace(steel, pitch=min(pitches, default=math.inf))

    def has_room(s: Sheet, steel: Steel) -> None:
        pitch = place_bars(s, brief, shaft, steel).pitch
        if pitch and steel.link != choices[-1].link:
            s.require("room", pitch - const(steel.link, mm) >= _HELIX_GAP, "room for the concrete", "", "")

    found = scratch().first_passing(map(closed_up, choices), has_room, ignoring=(*_BEYOND_STEEL, *_COVER_CHECKS))
    return found or closed_up(choices[0])


def build(brief: Brief, shaft: Shaft, steel: Steel) -> Reinforced | None:
    """The column with these bars, whatever rules it breaks; None if they cannot be placed at all."""
    built = []

    def work(s: Sheet) -> None:
        placing = place_bars(s, brief, shaft, steel)
        if placing.cage:
            built.append(reinforce(brief, shaft, placing, area_of(steel.bars)))

    scratch().run(work)
    return built[0] if built else None


def carries_shear(brief: Brief, shaft: Shaft, steel: Steel, loads: Demands) -> bool:
    def work(s: Sheet) -> None:
        placing = place_bars(s, brief, shaft, steel)
        if needs := _shear_needs(s, brief, shaft, placing, loads):
            sides, limits = detail_of(brief.keys, placing).side_bars, [x for needed in needs for x in needed.pitches]
            pitch = placing.pitch or check_ties(s, brief.keys, shaft.outline, placing, sides, limits)
            check_shear_steel(s, shaft.outline, needs, pitch)

    return not loads.critical_in_shear or bool(scratch().attempt(work, ignoring=(*_BEYOND_BARS, *_COVER_CHECKS)))


def _helix_fits(brief: Brief, shaft: Shaft, steel: Steel) -> bool:
    """Whether a helix that is left to the design has a pitch that meets every limit."""
    keys = brief.keys
    if not keys.helix or (keys.links and keys.links.spacing):
        return True
    ignoring = (*_BEYOND_STEEL, *_COVER_CHECKS)
    return bool(scratch().attempt(lambda s: place_bars(s, brief, shaft, steel), ignoring=ignoring))


def controls_cracks(brief: Brief, column: Reinforced, loads: Demands) -> bool:
    return not cracks_are_calculated(brief) or bool(scratch().attempt(lambda s: work_cracks(s, brief, column, loads)))


def _is_anchored(brief: Brief, column: Reinforced, bars: Bars, trials: Trials) -> bool:
    head, loads, phi = head_of(brief.keys), trials.loads, const(bars.diameters[0], mm)
    if head.continues or head.joint is None or not brief.keys.length:
        return True
    h_j, materials = const(head.joint.value, mm), brief.materials

    def work(s: Sheet, A_sc_req: float | None) -> None:
        L_d = bond.development_length(s, materials, phi) if in_tension(column, loads) else None
        needed = None if A_sc_req is None else const(A_sc_req, mm2)
        anchor_bars(s, column, phi, h_j, L_d, needed, pressed=in_compression(column, loads))

    def passes(A_sc_req: float | None) -> bool:
        return bool(scratch().attempt(lambda s: work(s, A_sc_req)))

    # The steel required is slow to find, so it is sought only where it decides the matter.
    return passes(None) or (bool(loads.each) and passes(0) and passes(steel_required(column, loads.each)))


def _detailed(brief: Brief, shaft: Shaft, steel: Steel, ignoring: Sequence[str]) -> bool:
    def work(s: Sheet) -> None:
        placing = place_bars(s, brief, shaft, steel)
        sides = side_bars(brief.keys, placing.cage) if placing.cage else Bars()
        check_arrangement(s, brief.keys, shaft.outline, placing, sides)
        rules.check_tie_size(s, placing.phi_t, placing.phi, "ties")
        uncounted = area_of(sides) if sides.groups else None
        rules.check_steel_limits(s, area_of(steel.bars), shaft.outline.A_g, uncounted, plain_pedestal=True)

    return bool(scratch().attempt(work, ignoring=(*_BEYOND_BARS, *ignoring)))


def choose_steel(brief: Brief, shaft: Shaft, trials: Trials) -> Choice:
    """The cheapest bars that pass; failing that, the closest, so that the sheet shows what blocks them."""
    keys, A_g = brief.keys, shaft.outline.A_g.value
    every = bar_sets(keys, shaft)

    @cache
    def linked(bars: Bars) -> Steel:
        return with_links(brief, shaft, bars, trials.loads)

    @cache
    def built(bars: Bars) -> Reinforced | None:
        return build(brief, shaft, linked(bars))

    def strong(bars: Bars, test: Callable[[Reinforced], bool]) -> bool:
        column = built(bars)
        return column is not None and test(column)

    def serves(bars: Bars) -> bool:
        """In all but strength and the rules for placing bars."""
        column = built(bars)
        return (
            column is not None
            and controls_cracks(brief, column, trials.loads)
            and _helix_fits(brief, shaft, linked(bars))
            and carries_shear(brief, shaft, linked(bars), trials.loads)
            and _is_anchored(brief, column, bars, trials)
        )

    plain = shaft.slenderness == "pedestal" and strong(every[-1][1], trials.plain_pedestal)
    least = max((rules.PEDESTAL_STEEL if plain else rules.LEAST_STEEL).value, keys.least_steel) * A_g * (1 - 1e-9)
    allowed = [(area, bars) for area, bars in every if least <= area <= rules.MOST_STEEL.value * A_g]
    start = bisect_left(allowed, True, key=lambda entry: strong(entry[1], trials.promising))
    worth = _LAYOUT_EFFECT * allowed[min(start, len(allowed) - 1)][0] if allowed else 0
    # What is given may break a rule whatever the bars are, and the rest should still be designed well.
    for ignoring in ((), (*_COVER_CHECKS, "bar_size"), (*_COVER_CHECKS, "bar_size", "bar_spacing")):
        strong_enough = None
        for area, bars in allowed:
            if area < worth or not _detailed(brief, shaft, linked(bars), ignoring):
                continue
            if strong_enough is None and strong(bars, trials.safe):
                strong_enough = bars
            if strong_enough is not None and serves(bars) and (bars is strong_enough or strong(bars, trials.safe)):
                return Choice(linked(bars), passes=not ignoring)
        if strong_enough is not None:
            return Choice(linked(strong_enough), passes=False)
        for _, bars in reversed(allowed):
            if _detailed(brief, shaft, linked(bars), ignoring):
                return Choice(linked(bars), passes=False)
    nearest = allowed[0] if allowed else min(every, key=lambda entry: abs(entry[0] - least))
    return Choice(linked(nearest[1]), passes=False)
