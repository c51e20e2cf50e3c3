"""The plan and section of a strip that spans one way."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from calcdoc.engine import Canvas, Drawing, Point
from calcdoc.inputs.bars import Mesh
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.drawing import Placed, SectionPen, stretch_for

_MOST_SPANS_DIMENSIONED = 10


@dataclass
class Elevation:
    """Everything along the span, in mm from its left end. `supports` has the two faces of each, by joint."""

    profile: Profile
    joints: list[float]
    names: Sequence[str]
    supports: dict[int, tuple[float, float]]
    extent: tuple[float, float]
    counted: tuple[float, float]
    """The part whose concrete belongs to this slab."""
    distribution: Mesh
    c: float
    bars: list[Placed] = field(default_factory=list)
    cross: Placed | None = None
    dots: list[Point] = field(default_factory=list)
    reaches: list[tuple[float, float]] = field(default_factory=list)
    stops: list[tuple[float, float]] = field(default_factory=list)

    @property
    def bar_limits(self) -> tuple[float, float]:
        """Within the end covers."""
        return self.extent[0] + self.c, self.extent[1] - self.c

    @property
    def stretch(self) -> int:
        return stretch_for(self.extent[1] - self.extent[0], self.profile.D) if self.profile.level else 1


def draw_plan(view: Elevation, width: float | None) -> Drawing:
    """A width that would not show the bars gives way to a part plan, with broken sides."""
    pen, (start, end) = Canvas(), view.extent
    true = width is not None and 0.2 <= width / (end - start) <= 0.7
    high = width if width and true else 0.3 * (end - start)
    for left, right in view.supports.values():
        pen.rectangle(left, 0, right - left, high, "support")
    for x in (start, end):
        pen.line([(x, 0), (x, high)], "outline")
    for y in (0, high):
        pen.line([(start, y), (end, y)], "outline" if true else "dashed")
    if true:
        pen.dimension((start, 0), (start, high), "left")
    last = {placed.bar.mark: placed for placed in view.bars}
    turns = {True: 0, False: 0}
    for placed in view.bars:
        level = ((0.68, 0.82) if placed.top else (0.2, 0.36))[turns[placed.top] % 2] * high
        turns[placed.top] += 1
        low, far = placed.extent
        pen.line([(low, level), (far, level)], "hidden_bar" if placed.top else "bar")
        if last[placed.bar.mark] is placed:
            pen.callout((far - min((far - low) / 4, (end - start) / 10), level), placed.text)
    if view.cross:
        left, right = max(reversed(list(pairwise(view.joints))), key=lambda ends: round(ends[1] - ends[0]))
        at = left + 0.58 * (right - left)
        pen.line([(at, 0.03 * high), (at, 0.97 * high)], "link")
        pen.callout((at, 0.52 * high), view.cross.text)
    # More dimensions than these would collide; the sheet tabulates them all.
    if len(view.reaches) <= 4:
        for low, far in view.reaches:
            pen.dimension((low, high), (far, high), "above")
    for low, far in view.stops:
        pen.dimension((low, 0), (far, 0), "below")
    if not view.stops:
        _spans(pen, view, [(x, 0) for x in view.joints])
    return pen.drawing(55)


def _spans(pen: Canvas, view: Elevation, points: Sequence[Point]) -> None:
    if len(points) > _MOST_SPANS_DIMENSIONED + 1:
        points = [points[0], points[-1]]
    for left, right in pairwise(points):
        pen.dimension(left, right, "below")


def draw_section(view: Elevation) -> Drawing:
    profile, (start, end) = view.profile, view.extent
    section = SectionPen(end - start, profile.D, view.stretch)
    for joint, (left, right) in view.supports.items():
        legs = (y - view.c for placed in view.bars for x, y in placed.bar.outline if left <= x <= right)
        level = section.support(profile.along(left, right, 0), min(legs, default=math.inf))
        section.pen.label(section.at([((left + right) / 2, level)])[0], view.names[joint], (-1.8, -2.2))
    section.concrete(profile.outline(start, end))
    named = set()
    for placed in view.bars:
        low, far = placed.extent
        curtailed = "curtailed" in placed.bar.use
        near_its_start = curtailed or "lower landing" in placed.bar.use
        section.bar(placed, low + (0.08 if near_its_start else 0.4) * (far - low), marked=placed.bar.mark not in named)
        named.add(placed.bar.mark)
        if curtailed:
            section.stop(placed)
    section.dots(view.dots, view.distribution)
    if view.cross:
        middle = min(view.dots, key=lambda dot: (abs(dot[0] - (start + 0.62 * (end - start))), dot[1]))
        section.mark(middle, view.cross, above=middle[1] > profile.point(middle[0], profile.D / 2)[1])
    _spans(section.pen, view, section.at(profile.point(x, 0) for x in view.joints))
    profile.annotate(section, start, end)
    return section.drawing(40 if profile.level else 80)
