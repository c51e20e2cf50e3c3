"""Where the longitudinal bars stand. `x` runs along `b` and `y` along `D`, from the centre, in mm."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

from calcdoc.engine import Point, const
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456.column_detailing import GREATEST_BAR_SPACING, least_clear_distance
from calcdoc.members.column.model import Layout

Rows = tuple[tuple[float, float], ...]
Placed = tuple[Point, int]
"""A bar's centre and its diameter."""


@dataclass(frozen=True)
class Cage:
    """`reach` is that of the bars' centres each way. A rectangle has `faces`: the bars along `b` and along `D`."""

    placed: tuple[Placed, ...]
    reach: Point
    faces: tuple[int, int] | None

    @cached_property
    def area(self) -> float:
        return sum(math.pi * size**2 / 4 for _, size in self.placed)

    @cached_property
    def closest(self) -> float:
        """The least distance between the centres of two bars."""
        return min(math.dist(one, other) for (one, _), (other, _) in combinations(self.placed, 2))

    @cached_property
    def rows(self) -> dict[str, tuple[Rows, ...]]:
        """For bending about each axis, the rows of each way in which the cage may be turned."""
        if self.faces:
            return {
                "x": (_rows((y, size) for (_, y), size in self.placed),),
                "y": (_rows((x, size) for (x, _), size in self.placed),),
            }
        count = len(self.placed)
        alike = len({size for _, size in self.placed}) == 1
        turns = (math.pi * step / count for step in range(2 if alike else 2 * count))
        ways = (_rows((y * math.cos(a) + x * math.sin(a), size) for (x, y), size in self.placed) for a in turns)
        return dict.fromkeys("xy", tuple(dict.fromkeys(ways)))


def _rows(bars: Iterable[tuple[float, int]]) -> Rows:
    areas: dict[float, float] = {}
    for level, size in bars:
        level = round(level, 6) + 0.0
        areas[level] = areas.get(level, 0) + math.pi * size**2 / 4
    return tuple((level, round(area, 9)) for level, area in sorted(areas.items(), reverse=True))


def ring_cage(bars: Bars, radius: float) -> Cage:
    """Evenly spaced, with each size spread round the ring."""
    counts = Counter(bars.diameters)
    order = sorted(((index + 0.5) / count, -size) for size, count in counts.items() for index in range(count))
    step = math.tau / bars.count
    placed = (((radius * math.sin(i * step), radius * math.cos(i * step)), -size) for i, (_, size) in enumerate(order))
    return Cage(tuple(placed), (radius, radius), None)


def rectangular_cage(bars: Bars, layout: Layout, reach: Point) -> Cage:
    """Evenly spaced on each face, with each bar opposite its like through the centre."""
    if isinstance(layout, tuple):
        faces = layout
    else:
        faces = (bars.count // 2, 2) if layout == "two_sides" else _shared_faces(bars, reach)
    along_b, along_D = (stations(half, count) for half, count in zip(reach, faces, strict=True))
    quarter = [reach, *((x, reach[1]) for x in along_b[1:-1] if x > -1e-9)]
    quarter += [(reach[0], y) for y in along_D[1:-1] if y > -1e-9]
    stock = Counter(bars.diameters)
    placed: list[Placed] = []
    # Places that come in fours are filled first, corners before the rest, each with the largest size that has enough.
    for x, y in sorted(quarter, key=lambda point: min(point) < 1e-9):
        pairs = [(x, y)] if min(x, y) < 1e-9 else [(x, y), (-x, y)]
        alike = max((size for size, left in stock.items() if left >= 2 * len(pairs)), default=0)
        for u, v in pairs:
            size = alike or max(size for size, left in stock.items() if left)
            stock[size] -= 2
            placed += [((u, v), size), ((-u, -v), size)]
    return Cage(tuple(placed), reach, faces)


def stations(half: float, count: int) -> Sequence[float]:
    """Where `count` bars stand along a face, corners included."""
    return [half * (2 * index / (count - 1) - 1) for index in range(count)]


def _shared_faces(bars: Bars, reach: Point) -> tuple[int, int]:
    """Equal numbers on the four faces, or as near to that as the spacing allows. An odd pair goes to the longer."""
    gaps, (short, long) = bars.count // 2, sorted(2 * half for half in reach)
    phi = const(bars.diameters[0], mm)
    closest = (phi + least_clear_distance(phi)).value - 1e-6
    widest = GREATEST_BAR_SPACING.value + 1e-6
    fitting = (
        few
        for few in range(gaps // 2, 0, -1)
        if all(closest <= spacing <= widest for spacing in (short / few, long / (gaps - few)))
    )
    few = next(fitting, gaps // 2)
    return (few + 1, gaps - few + 1) if reach[0] <= reach[1] + 1e-6 else (gaps - few + 1, few + 1)
