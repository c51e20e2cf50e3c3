"""The searches for bars, stirrups and size. Each candidate is judged by the procedure that the sheet prints."""

import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

from calcdoc.engine import Sheet, Verdict
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456.beam_steel import GREATEST_GAP, least_width
from calcdoc.members.beams.frame import USUAL_LINK, Size, least_cover, nominal_cover
from calcdoc.members.beams.keys import NO_STEEL, Brief, Steel
from calcdoc.members.beams.stacking import Stack, cost, least_gap, neighbouring_sizes, stock

Found = TypeVar("Found")
Pair = tuple[Steel, Steel]
Trial = Callable[[Sheet, Steel, Steel], object]

_CLOSEST_STIRRUPS = 50
_EASY_SPACING = 100
_MOST_TRIALS = 40
_SHALLOW = 250
_SMALL_SIZES = (10, 8)
"""For a section shallower than that, where larger bars cannot be anchored."""
_ANCHORAGE = ("anchorage", "embedment", "bend_bearing", "compression_anchorage")
_TIES = ("compression_ties",)
_BEYOND_STRENGTH = (*_ANCHORAGE, *_TIES, "deflection", "crack_width", "bar_spacing", "clear_spacing", "max_steel")
_ROOM_BELOW = (0, 25, 50, 75)
"""Added to the least overall depth that a given `d` allows, to make room for more layers."""
_DEPTHS = (*range(250, 600, 25), *range(600, 1500, 50), *range(1500, 3001, 100))
_WIDTHS = (230, 250, *range(300, 1000, 50), *range(1000, 2001, 100))


def peek(s: Sheet, procedure: Callable[[Sheet], Found]) -> Found | None:
    """What a procedure would give, without printing it; None if it cannot be worked to its end."""
    found: list[Found] = []
    s.attempt(lambda trial: found.append(procedure(trial)), whole=True)
    return found[0] if found else None


@dataclass(frozen=True)
class Yard:
    """The bars that suit one size of section."""

    brief: Brief
    size: Size
    link: Stirrups

    def options(
        self, wanted: Steel, area: float, *, tension: bool, loosely: bool = False, most: int | None = 2 * _MOST_TRIALS
    ) -> list[Steel]:
        """Sets of at least this area, the leanest first. `loosely` takes in those that break a rule of detailing."""
        if not wanted.open:
            return [wanted]
        sizes = [(wanted.bars.size, None)] if wanted.bars.size else neighbouring_sizes()
        found = self._stacks(sizes, area, tension=tension, loosely=loosely)
        leanest = found[:most]
        if tension and not wanted.bars.size:
            # Small bars are the last resort of an anchorage, however many others are leaner.
            leanest += [bars for bars in found[len(leanest) :] if bars.phi == sizes[0][0]]
            if (self.size.D or math.inf) < _SHALLOW:
                for size in _SMALL_SIZES:
                    leanest += self._stacks([(size, None)], area, tension=tension, loosely=False)
        return [Steel(bars.bars, designed=True) for bars in leanest]

    def _stacks(
        self, sizes: Sequence[tuple[int, int | None]], area: float, *, tension: bool, loosely: bool
    ) -> list[Stack]:
        found: list[Stack] = []
        for size, smaller in sizes:
            cover = nominal_cover(self.brief, self.link, size)
            sets = stock(self.size.b - 2 * (cover + self.link.diameter), size, smaller)
            highest = self._highest_centroid(size, cover, tension=tension)
            suited = [bars for bars in sets if bars.area >= area and (loosely or self._suits(bars, highest, tension))]
            found += suited[:_MOST_TRIALS] if len(suited) > 2 * _MOST_TRIALS else suited
            if loosely and not suited and size == sizes[-1][0] and not found:
                found.append(max(sets, key=lambda bars: bars.area))
        return sorted(found, key=cost)

    def _highest_centroid(self, phi: int, cover: float, *, tension: bool) -> float:
        """How far inside the stirrup the bars may centre, where their depth is given."""
        brief, link = self.brief, self.link.diameter
        if cover + link < phi:
            return 0
        least = max(brief.cover.value if brief.cover else least_cover(brief, phi), phi - link)
        if tension and brief.d and self.size.D:
            return self.size.D - brief.d.value - link - least
        return brief.d_c.value - link - least if brief.d_c and not tension else math.inf

    def _suits(self, bars: Stack, highest: float, tension: bool) -> bool:
        outer = bars.layers[0]
        widest = GREATEST_GAP[self.brief.method.materials.steel] if tension else math.inf
        roomy = least_gap(outer[0]) <= bars.gap(outer) <= widest
        return roomy and len(outer) >= self.link.legs and bars.centroid <= highest + 1e-9


def choose_bars(
    s: Sheet, yard: Yard, wanted: Pair, areas: tuple[float, float], trial: Trial, *, thorough: bool
) -> Pair | None:
    """The leanest tension and compression bars that pass, given the least `areas` that could.

    If none do, a `thorough` search gives those that come closest, and any other gives None.
    """
    if not (wanted[0].open or wanted[1].open):
        return wanted
    stages: list[tuple[Collection[str], bool]] = [((), False)]
    stages += [(_TIES, False), (_BEYOND_STRENGTH, False), ((), True), (_BEYOND_STRENGTH, True)] * thorough
    failures: dict[tuple[Bars, Bars], str] = {}

    def failure(ignoring: Collection[str], *pair: Steel) -> str:
        """The first check that fails, if any. A later stage need not try again what it would not ignore."""
        key = pair[0].bars, pair[1].bars
        if key not in failures or failures[key].startswith(tuple(ignoring)):
            failures[key] = next(iter(s.attempt(lambda sheet: trial(sheet, *pair), ignoring=ignoring).failed), "")
        return failures[key]

    for ignoring, loosely in stages:
        tension = yard.options(wanted[0], areas[0], tension=True, loosely=loosely)
        singly = wanted[1].open and areas[1] == 0 and not wanted[1].bars.size
        if singly and (pair := _walk(tension, [NO_STEEL], partial(failure, ignoring))):
            return pair
        if singly and not (thorough or yard.brief.D or yard.brief.d):
            # A little more depth is cheaper than compression bars and the close stirrups that they need.
            return None
        compression = [NO_STEEL]
        if wanted[0].open or not singly:
            compression = yard.options(wanted[1], areas[1], tension=False, loosely=loosely)
            if pair := _walk(tension, compression, partial(failure, ignoring)):
                return pair
    return (tension[0], NO_STEEL if singly else compression[0]) if thorough else None


def _walk(tension: list[Steel], compression: list[Steel], failure: Callable[[Steel, Steel], str]) -> Pair | None:
    """Step through the two lists, each time adding steel to the face that the failure calls for."""
    t = c = crushed = 0
    for _ in range(_MOST_TRIALS):
        if t == len(tension) or c == len(compression) or crushed > 3:
            break
        if not (failed := failure(tension[t], compression[c])):
            return tension[t], compression[c]
        if failed.startswith("embedment"):
            # Only a smaller bar can mend this.
            tension, t = [steel for steel in tension[t:] if steel.phi < tension[t].phi], 0
            continue
        if failed.startswith("compression_anchorage") and len(compression) > 1:
            compression, c = _easier_to_anchor(compression[c:]), 0
            continue
        if failed.startswith(("bend_bearing", "compression_anchorage")):
            tension, t = _easier_to_anchor(tension[t:]), 0
            continue
        if failed.startswith(_TIES) and len(compression) > 1:
            # Stirrups at a given spacing restrain only bars that are stout enough.
            thinnest = compression[c].bars.diameters[-1]
            compression, c = [steel for steel in compression[c:] if steel.bars.diameters[-1] > thinnest], 0
            continue
        crushes = failed.startswith(("under_reinforced", "concrete_stress"))
        if len(compression) > 1 and (len(tension) == 1 or crushes != failed.endswith("rev")):
            c = _next(compression, c, failed)
        else:
            crushed += crushes
            t = _next(tension, t, failed)
    return None


def _easier_to_anchor(options: list[Steel]) -> list[Steel]:
    """Than the first: smaller bars, or enough more of them to lower their stress."""
    first = options[0]
    return [
        steel
        for steel in options[1:]
        if steel.phi < first.phi or steel.amount * first.phi >= 1.08 * first.amount * steel.phi
    ]


def _next(options: list[Steel], index: int, failed: str) -> int:
    """Where more steel is wanted, sets that hold hardly any more are passed over."""
    growth = 1.01 if failed.startswith(("under", "concrete")) else 0
    if failed.startswith(("deflection", "crack_width")):
        growth = 1.04
    beyond = (i for i in range(index + 1, len(options)) if options[i].amount >= growth * options[index].amount)
    return next(beyond, len(options))


def link_options(given: Stirrups | None, b: float) -> list[Stirrups]:
    if given:
        return [replace(given, spacing=None, legs_assumed=False)]
    narrow, wide = [USUAL_LINK, Stirrups(2, 10), Stirrups(2, 12)], [Stirrups(4, size) for size in (8, 10, 12)]
    if b >= 600:
        return [*wide, Stirrups(6, 12), Stirrups(6, 16)]
    return narrow if b < 300 else [*narrow[:2], *wide[:2], narrow[2], wide[2]]


def spacing_for(s_v_req: float, s_v_max: float) -> float:
    """Rounded down. Stirrups are never set so close that concrete could not be placed, unless a rule asks it."""
    spacing = min(max(s_v_req, _CLOSEST_STIRRUPS), s_v_max)
    step = 25 if spacing >= 200 else 10
    return max(step * math.floor(spacing / step + 1e-9), 20)


def choose_link(links: Sequence[Stirrups], design: Callable[[Stirrups], tuple[Found, float] | None]) -> Found | None:
    """The design with the lightest stirrups that are easy to fix. `design` also gives the spacing needed."""
    tried = []
    for link in links:
        if (found := design(link)) is None:
            break
        if found[1] >= _EASY_SPACING:
            return found[0]
        tried.append(found)
    return max(tried, key=lambda found: found[1])[0] if tried else None


def sizes(brief: Brief, *, shallowest: float = 0, deepest: float = math.inf, needs_D: bool = True) -> list[Size]:
    """Each size that the brief leaves open, from the smallest. Beyond `deepest`, a beam can only grow wider."""
    widest = brief.b_f.value if brief.b_f else math.inf
    narrowest = least_width(brief.environment.fire_hours)
    widths = [brief.b.value] if brief.b else [b for b in _WIDTHS if narrowest <= b <= widest] or [widest]
    if brief.D or (brief.d and not needs_D):
        return [Size(b, brief.D.value if brief.D else None) for b in widths]
    if brief.d:
        least = 25 * math.ceil((brief.d.value + nominal_cover(brief, USUAL_LINK, 0) + 16) / 25)
        return [Size(b, least + extra) for b in widths for extra in _ROOM_BELOW]
    floor = max((depth.value + 100 for depth in (brief.D_f, brief.d_c) if depth), default=0)
    possible = [D for D in _DEPTHS if floor <= D <= deepest] or [max(floor, min(25 * (deepest // 25), 250), 100)]
    depths = [D for D in possible if D >= shallowest] or possible[-1:]
    found = [Size(next((b for b in widths if b >= D / 2.7), widths[-1]), D) for D in depths]
    return found + [Size(b, depths[-1]) for b in widths if b > found[-1].b]


def choose_size(
    candidates: Sequence[Size],
    promising: Callable[[Size], bool],
    design: Callable[[Size, bool], Found | None],
    judge: Callable[[Found, bool], Verdict],
) -> Found | None:
    """The first size that works, from the first that is `promising`; failing that, the one that comes closest.

    The flag given to `design` and `judge` asks them to be thorough.
    """
    last = len(candidates) - 1
    if last == 0:
        return design(candidates[0], False) or design(candidates[0], True)
    start = bisect_left(candidates, True, key=promising)
    if start > last:
        start = max(last + 1 - len(_ROOM_BELOW), 0)
    for index in dict.fromkeys(min(start + step, last) for step in (*range(8), 9, 11, 14, 18, 24, 32, 48)):
        if (found := design(candidates[index], False)) and judge(found, False):
            return found
    indices = dict.fromkeys(min(start + step, last) for step in (0, 3, 8))
    closest = [found for index in indices if (found := design(candidates[index], True))]
    return min(closest, key=lambda found: len(judge(found, True).failed), default=None)
