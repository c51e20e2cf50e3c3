"""What the bar lists and drawings of slabs share. Along a span `x` is in mm, and `y` rises from the soffit."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from string import ascii_lowercase

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.engine import Canvas, Drawing, Point
from calcdoc.inputs.bars import Mesh
from calcdoc.members.slabs.meshes import pitch
from calcdoc.members.slabs.supports import BEND, HOOK

ALTERNATE = "; bars that alternate are each marked at twice the spacing"
_TAILS = {0: 0, BEND: 9, HOOK: 13}
"""What a bend or hook adds to the cut length, in diameters."""


@dataclass(frozen=True)
class Placed:
    """A bar mark in its place."""

    bar: Bar
    spacing: float
    top: bool

    @property
    def extent(self) -> tuple[float, float]:
        xs = [x for x, _ in self.bar.outline]
        return min(xs), max(xs)

    @property
    def text(self) -> str:
        return f"({self.bar.mark}) {self.bar.diameter:g} @ {self.spacing:g}"


@dataclass
class BarList:
    """Gives marks in turn."""

    placed: list[Placed] = field(default_factory=list)

    @property
    def bars(self) -> list[Bar]:
        return [placed.bar for placed in self.placed]

    def add(
        self, use: str, mesh: Mesh, count: int, outline: Sequence[Point], *, top: bool = False, alternate: bool = False
    ) -> Placed:
        mark = ascii_lowercase[len(self.placed) % 26] * (len(self.placed) // 26 + 1)
        points = [(round(x, 1), round(y, 1)) for x, y in outline]
        bar = Bar(mark, use, mesh.diameter, max(count, 1), points)
        self.placed.append(Placed(bar, pitch(mesh) * (1 + alternate), top))
        return self.placed[-1]

    def merge_last(self) -> Placed | None:
        """If the last bar added is cut like an earlier one, count it there, and return it under that mark."""
        new = self.placed[-1]
        for index, old in enumerate(self.placed[:-1]):
            if _cut(old) == _cut(new):
                self.placed[index] = replace(old, bar=replace(old.bar, count=old.bar.count + new.bar.count))
                self.placed.pop()
                return replace(new, bar=replace(new.bar, mark=old.bar.mark))
        return None


def _cut(placed: Placed) -> tuple[object, ...]:
    legs = [round(math.dist(a, b)) for a, b in pairwise(placed.bar.outline)]
    return placed.bar.use, placed.bar.diameter, placed.spacing, min(legs, legs[::-1])


def spaces(width: float, mesh: Mesh) -> int:
    """The bars in a width that has no edge of its own; one more closes a width that has."""
    return max(math.ceil(width / pitch(mesh) - 1e-9), 1)


def tail(at: Point, length: float, room: float, inwards: int) -> list[Point]:
    """The points beyond `at` of a bent end. `room` is signed; what it cannot hold turns back along the slab."""
    if not length:
        return []
    (x, y), leg = at, min(abs(room), length)
    corner = (x, y + math.copysign(leg, room))
    return [corner, (x + inwards * (length - leg), corner[1])] if length > leg else [corner]


def ended(points: Sequence[Point], ends: tuple[int, int], phi: float, room: float) -> list[Point]:
    """A bar that runs from left to right, with its two ends bent."""
    left, right = (
        tail(at, _TAILS[end] * phi, math.copysign(min(abs(room), 5 * phi), room) if end == HOOK else room, inwards)
        for at, end, inwards in ((points[0], ends[0], 1), (points[-1], ends[1], -1))
    )
    return [*reversed(left), *points, *right]


def spread(start: float, end: float, mesh: Mesh) -> list[float]:
    """Where bars lie between two edges."""
    count = spaces(end - start, mesh)
    return [start + (end - start) * index / count for index in range(count + 1)]


def stretch_for(length: float, D: float) -> int:
    """How many times a section's depths are enlarged."""
    return max(round(length / D / 11), 1)


def enlarged(stretch: int) -> str:
    """What a caption says of it."""
    return f", its depth enlarged {stretch} times" * (stretch > 1)


class SectionPen:
    """Draws a section with its depths stretched, since a slab at true scale is too thin to show its bars."""

    def __init__(self, length: float, D: float, stretch: int) -> None:
        self.pen, self.D = Canvas(), D
        self.stretch = stretch
        self._labels: dict[bool, list[float]] = {True: [], False: []}
        self._length = length

    def at(self, points: Iterable[Point]) -> list[Point]:
        return [(x, y * self.stretch) for x, y in points]

    def support(self, soffit: Sequence[Point]) -> float:
        """Draw a support under a stretch of the soffit, and return the level of its foot."""
        foot = min(y for _, y in soffit) - self.D
        self.pen.polygon(self.at([*soffit, (soffit[-1][0], foot), (soffit[0][0], foot)]), "support")
        return foot

    def concrete(self, outline: Iterable[Point]) -> None:
        self.pen.polygon(self.at(outline))

    def dots(self, centres: Iterable[Point], mesh: Mesh) -> None:
        self.pen.dots(self.at(centres), mesh.diameter * self.stretch)

    def bar(self, placed: Placed, x: float, *, marked: bool = True) -> None:
        """Draw a bar, and mark it at `x`."""
        points = self.at(placed.bar.outline)
        self.pen.line(points, "bar")
        runs = [(a, b) for a, b in pairwise(points) if a[0] != b[0]]
        holding = [(a, b) for a, b in runs if min(a[0], b[0]) <= x <= max(a[0], b[0])] or runs
        if holding and marked:
            (x_1, y_1), (x_2, y_2) = max(holding, key=lambda run: abs(run[1][0] - run[0][0]))
            self.mark((x, (y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)) / self.stretch), placed, above=placed.top)

    def mark(self, at: Point, placed: Placed, *, above: bool) -> None:
        """Marks alone are written, which leaves room for many; the plan gives their bars."""
        crowded = any(abs(at[0] - x) < self._length / 22 for x in self._labels[above])
        self._labels[above].append(at[0])
        offset = (8 if crowded else 4.5) * (1 if above else -1)
        self.pen.label(self.at([at])[0], f"({placed.bar.mark})", (0, offset), leader=True)

    def stop(self, placed: Placed) -> None:
        """Tick the ends of a curtailed bar that hides behind a longer one."""
        self.tick(placed.bar.outline[0], 1)
        self.tick(placed.bar.outline[-1], -1)

    def tick(self, at: Point, inwards: int) -> None:
        (x, y), rise = at, (self.D / 2 - at[1]) * 0.7
        self.pen.line(self.at([(x + inwards * abs(rise) * self.stretch, y), (x, y + rise)]), "bar")

    def thickness(self, x: float) -> None:
        self.pen.dimension((x, 0), (x, self.D * self.stretch), "right", f"{self.D:g}")

    def drawing(self, height: float = 40) -> Drawing:
        return self.pen.drawing(height, to_scale=self.stretch == 1)
