"""The shapes of a column's ties, by cl. 26.5.3.2 b, and every bar as it is cut."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_lowercase

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.ends import End
from calcdoc.engine import Point
from calcdoc.inputs.bars import Bars
from calcdoc.is456.column_detailing import CLOSE_BARS, OPEN_TIE_REACH, WIDEST_TIE_ANGLE
from calcdoc.members.column.cage import Cage, Placed, stations

_DIAMOND = "Diamond ties"
_HOOK = 10
"""Diameters, at each end of an open tie."""


@dataclass(frozen=True)
class Tie:
    """One tie of a set, by the centres of the bars that it turns round, anticlockwise. An open one has two."""

    use: str
    held: tuple[Point, ...]

    @property
    def closed(self) -> bool:
        return len(self.held) > 2

    def outline(self, inset: float) -> list[Point]:
        """The centre line of a closed tie through sharp corners, `inset` outside the bars' centres."""
        corners = []
        for (x, y), before, after in self.turns():
            middle, reach = (before + after) / 2, inset / math.cos((after - before) / 2)
            corners.append((x + reach * math.cos(middle), y + reach * math.sin(middle)))
        return corners

    def turns(self) -> Iterator[tuple[Point, float, float]]:
        """Each bar, with the outward directions, in radians, of the legs that reach and leave it."""
        for index, (x, y) in enumerate(self.held):
            (x_0, y_0), (x_1, y_1) = self.held[index - 1], self.held[(index + 1) % len(self.held)]
            before, after = math.atan2(x_0 - x, y - y_0), math.atan2(x - x_1, y_1 - y)
            yield (x, y), before, before + (after - before) % math.tau


@dataclass(frozen=True)
class Detail:
    """Everything that is drawn and scheduled. `inset` is from a bar's centre to the centre line of its tie."""

    cage: Cage
    side_bars: Bars
    link: int
    pitch: float
    inset: float
    helix: bool

    @property
    def nominal(self) -> list[Placed]:
        half_b, half_D = self.cage.reach
        levels = stations(half_D, self.side_bars.count // 2 + 2)[1:-1]
        return [((x, y), self.side_bars.diameters[0]) for y in levels for x in (-half_b, half_b)]

    @property
    def ring(self) -> float:
        """The diameter of a circular tie or helix."""
        return 2 * (self.cage.reach[0] + self.inset)

    @property
    def ties(self) -> list[Tie]:
        """Those of a rectangle, the outer one first."""
        if self.cage.faces is None:
            return []
        half_b, half_D = self.cage.reach
        along_b = stations(half_b, self.cage.faces[0])
        along_D = stations(half_D, self.cage.faces[1] + self.side_bars.count // 2)
        across_b, across_D = (-half_b, half_b), (-half_D, half_D)
        outer = Tie("Outer ties", _corners(across_b, across_D))
        (open_b, closed_b), (open_D, closed_D) = (_holds(list(along), self.link) for along in (along_b, along_D))
        blunt = 2 * math.degrees(math.atan2(max(half_b, half_D), min(half_b, half_D))) > WIDEST_TIE_ANGLE
        if len(along_b) == len(along_D) == 3 and (closed_b or closed_D) and not blunt:
            return [outer, Tie(_DIAMOND, ((0, -half_D), (half_b, 0), (0, half_D), (-half_b, 0)))]
        return [
            outer,
            *(Tie("Inner ties", _corners(pair, across_D)) for pair in closed_b),
            *(Tie("Inner ties", _corners(across_b, pair)) for pair in closed_D),
            *(Tie("Cross-ties", ((x, -half_D), (x, half_D))) for x in open_b),
            *(Tie("Cross-ties", ((half_b, y), (-half_b, y))) for y in open_D),
        ]

    def legs(self, axis: str) -> int:
        """Those of a set that run straight across the whole section, in the plane of bending about this axis."""
        along, across = (1, 0) if axis == "x" else (0, 1)
        count = 0
        for tie in self.ties:
            for start, end in pairwise((*tie.held, tie.held[0]) if tie.closed else tie.held):
                whole = math.isclose(abs(end[along] - start[along]), 2 * self.cage.reach[along])
                if whole and math.isclose(start[across], end[across], abs_tol=1e-6):
                    count += 1
        return count

    def diamond_share(self, axis: str) -> float:
        """Of the force in a diamond's leg, the share that acts in that plane; 0 if there is no diamond."""
        if not any(tie.use == _DIAMOND for tie in self.ties):
            return 0
        return self.cage.reach[1 if axis == "x" else 0] / math.hypot(*self.cage.reach)

    def like_ties(self) -> list[list[Tie]]:
        """The ties of a set, grouped by their cut shape."""
        groups: dict[tuple[object, ...], list[Tie]] = {}
        for tie in self.ties:
            legs = sorted(round(math.dist(a, b)) for a, b in pairwise(tie.held[:3]))
            groups.setdefault((tie.use, *legs), []).append(tie)
        return list(groups.values())


def _corners(xs: Point, ys: Point) -> tuple[Point, ...]:
    return (xs[0], ys[0]), (xs[1], ys[0]), (xs[1], ys[1]), (xs[0], ys[1])


def _holds(along: list[float], link: int) -> tuple[list[float], list[Point]]:
    """The bars of a face that take an open tie, and the pairs of them that take a closed one."""
    close = along[1] - along[0] <= CLOSE_BARS + 1e-6
    held = along[2:-1:2] if close else along[1:-1]
    if along[-1] - along[0] <= OPEN_TIE_REACH * link + 1e-6:
        return held, []
    pairs = list(zip(held[::2], held[1::2], strict=False))
    if len(held) % 2:
        pairs.append((held[-1], along[-1]))
    return [], pairs


def cut_bars(detail: Detail, bars: Bars, length: float, reach: float, end: End) -> list[Bar]:
    """Main bars by size, any nominal bars, and then the ties in the order of `like_ties`.

    The ties run for `length`, and the bars for `reach`, where they finish in `end`.
    """
    marks = (first + second for first in ("", *ascii_lowercase) for second in ascii_lowercase)
    outline = [(0.0, 0.0), *end.points(reach, 0.0, outwards=1, up=1)]
    bend = f", bent to {end.wide_radius:.0f} radius" if end.wide_radius else ""
    cut = [
        Bar(next(marks), use + bend, size, each.diameters.count(size), outline, radii=(0, end.wide_radius))
        for use, each in (("Main bars", bars), ("Side bars", detail.side_bars))
        for size in dict.fromkeys(each.diameters)
    ]
    link, sets = detail.link, math.ceil(length / detail.pitch - 1e-9) + 1
    if detail.helix:
        # One and a half extra turns anchor each end.
        turns = length / detail.pitch + 3
        return [*cut, Bar(next(marks), "Helix", link, 1, [(0, 0), (detail.ring, length)], "helix", turns)]
    if detail.cage.faces is None:
        return [*cut, Bar(next(marks), "Ties", link, sets, [(0, 0), (detail.ring, 0)], "ring")]
    for like in detail.like_ties():
        tie, count = like[0], sets * len(like)
        if tie.closed:
            cut.append(Bar(next(marks), tie.use, link, count, tie.outline(detail.inset), "link"))
        else:
            span, hook = math.dist(*tie.held) + 2 * detail.inset, _HOOK * link / math.sqrt(2)
            cut.append(Bar(next(marks), tie.use, link, count, [(hook, hook), (0, 0), (span, 0), (span - hook, hook)]))
    return cut
