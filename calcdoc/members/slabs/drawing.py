"""What the bar lists and drawings of slabs share. Along a span `x` is in mm, and `y` rises from the soffit."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from string import ascii_lowercase

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.ends import End
from calcdoc.detailing.splices import STOCK_LENGTH, spliced
from calcdoc.engine import Canvas, Drawing, Point
from calcdoc.inputs.bars import Mesh
from calcdoc.members.slabs.meshes import pitch

ALTERNATE = "; bars that alternate are each marked at twice the spacing"
_NEAR_THE_ENDS = (0.15, 0.75, 0.8, 0.85)
"""Where along a bar it is lapped, unless better places are known."""


@dataclass(frozen=True)
class Placed:
    """A bar in its place. One that another member lists has no mark."""

    bar: Bar
    spacing: float
    top: bool
    lap: float = 0
    lap_places: Sequence[float] = ()

    @property
    def pieces(self) -> list[Bar]:
        """As it is cut."""
        low, high = self.extent
        return spliced(self.bar, self.lap, self.lap_places or [low + share * (high - low) for share in _NEAR_THE_ENDS])

    @property
    def extent(self) -> tuple[float, float]:
        xs = [x for x, _ in self.bar.outline]
        return min(xs), max(xs)

    @property
    def text(self) -> str:
        if not self.bar.mark:
            return f"{self.bar.diameter:g} @ {self.spacing:g}, listed elsewhere"
        return f"({self.bar.mark}) {self.bar.diameter:g} @ {self.spacing:g}"


@dataclass
class BarList:
    """Gives marks in turn. `lap_length` takes a bar's size, and whether it lies at the top."""

    lap_length: Callable[[int, bool], float]
    placed: list[Placed] = field(default_factory=list)

    @property
    def bars(self) -> list[Bar]:
        return [piece for placed in self.placed for piece in placed.pieces]

    def add(
        self,
        use: str,
        mesh: Mesh,
        count: int,
        outline: Sequence[Point],
        *,
        top: bool = False,
        alternate: bool = False,
        lap_places: Sequence[float] = (),
        ends: Sequence[End | None] = (None, None),
    ) -> Placed:
        mark = ascii_lowercase[len(self.placed) % 26] * (len(self.placed) // 26 + 1)
        points = [point for point, _ in groupby((round(x, 1), round(y, 1)) for x, y in outline)]
        first, last = (end.wide_radius if end else 0 for end in ends)
        if radii := sorted({first, last} - {0}):
            use += f", bent to {' and '.join(f'{radius:g}' for radius in radii)} inside radius"
        bar = Bar(mark, use, mesh.diameter, max(count, 1), points, radii=(first, last))
        lap = self.lap_length(mesh.diameter, top) if bar.length > STOCK_LENGTH else 0
        self.placed.append(Placed(bar, pitch(mesh) * (1 + alternate), top, lap, lap_places))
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


def with_end(points: Sequence[Point], end: End | None, up: int) -> list[Point]:
    """A bar whose outside reaches its last point, and turns up (1) or down (-1) there."""
    if end is None or end.form == "straight":
        return list(points)
    (x_0, y_0), (x, y) = points[-2:]
    outwards, slope = math.copysign(1, x - x_0), math.atan2(y - y_0, abs(x - x_0))
    level = end.points(0, 0, outwards=1, up=up)
    if slope * up > 0:
        # An upright leg would turn through less than 90°, so it is set square to the bar.
        cos, sin = math.cos(slope), math.sin(slope)
        sloping = [(along * cos - rise * sin, along * sin + rise * cos) for along, rise in level]
    else:
        sloping = [(along, rise + along * math.tan(slope)) for along, rise in level]
    return [*points[:-1], *((x + outwards * along, y + rise) for along, rise in sloping)]


def ended(points: Sequence[Point], left: End | None, right: End | None, up: int) -> list[Point]:
    """A bar that runs from left to right, with its two ends."""
    return with_end(with_end(points[::-1], left, up)[::-1], right, up)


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

    def support(self, soffit: Sequence[Point], reaching: float = math.inf) -> float:
        """Draw a support under a stretch of the soffit, at least down to `reaching`. Returns the level of its foot."""
        foot = min(min(y for _, y in soffit) - self.D, reaching)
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
        if not placed.bar.mark:
            return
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
