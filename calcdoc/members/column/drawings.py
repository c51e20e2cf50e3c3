"""A column's section and its interaction diagram."""

import math
from collections.abc import Sequence

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.engine import Canvas, Chart, Drawing, Mark, Point, Series
from calcdoc.engine.digits import exact
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.compression import HELIX_GAIN
from calcdoc.members.column.shaft import Outline
from calcdoc.members.column.strength import Reinforced
from calcdoc.members.column.ties import Detail, Tie

_CURVE_POINTS, _BEND_STEPS = 40, 6
_HOOK_ANGLE, _HOOK_DRAWN = math.radians(135), 3
"""A hook's tail is drawn this many times the radius of its bend."""


def section(outline: Outline, detail: Detail, cut: Sequence[Bar], *, marked: bool) -> Drawing:
    """`marked` puts the marks of the bar schedule on the notes."""
    pen, half_b, half_D = Canvas(), outline.b.value / 2, outline.D.value / 2
    if outline.circular:
        pen.circle((0, 0), 2 * half_D)
        pen.circle((0, 0), detail.ring, "link")
        pen.dimension((-half_b, 0), (half_b, 0), "below", "`D` = {}")
    else:
        pen.rectangle(-half_b, -half_D, 2 * half_b, 2 * half_D)
        pen.dimension((-half_b, -half_D), (half_b, -half_D), "below", "`b` = {}")
        pen.dimension((-half_b, -half_D), (-half_b, half_D), "left", "`D` = {}", tier=2)
        _axes(pen, half_b, half_D)
    for tie in detail.ties:
        _tie(pen, tie, detail.inset)
    placed = [*detail.cage.placed, *detail.nominal]
    for size in sorted({size for _, size in placed}):
        pen.dots([centre for centre, each in placed if each == size], size)
    x, y = detail.cage.reach
    top = (0.0, 0.0) if outline.circular else (-half_b, -x)
    pen.dimension((top[0], half_D), (top[1], y), "left", exact(round(half_D - y, 1)))

    on_ties = iter([_on_tie(like, detail.inset) for like in detail.like_ties()] or [_on_ring(detail)])
    for bar in cut:
        mark = f"({bar.mark.partition('/')[0]}) " if marked else ""
        if bar.use.startswith(("Main bars", "Side bars")):
            nominal = bar.use.startswith("Side bars")
            among = detail.nominal if nominal else detail.cage.placed
            at = max(centre for centre, size in among if size == bar.diameter)
            pen.callout(at, f"{mark}{bar.count}-{bar.diameter:g}" + (" nominal" if nominal else ""))
        else:
            pen.callout(next(on_ties), f"{mark}{bar.use.lower()} {bar.diameter:g} @ {exact(detail.pitch)}")
    return pen.drawing(height=76)


def _axes(pen: Canvas, half_b: float, half_D: float) -> None:
    beyond = 0.08 * max(half_b, half_D)
    pen.line([(-half_b - beyond, 0), (half_b + beyond, 0)], "dashed")
    pen.line([(0, -half_D - beyond), (0, half_D + beyond)], "dashed")
    pen.label((-half_b - beyond, 0), "x", (-0.8, 0))
    pen.label((0, half_D + beyond), "y", (0, 2))


def _tie(pen: Canvas, tie: Tie, inset: float) -> None:
    """A closed tie has both its hooks at its last bar, and an open one has a hook at each."""

    def bend(centre: Point, start: float, end: float) -> list[Point]:
        angles = [start + (end - start) * step / _BEND_STEPS for step in range(_BEND_STEPS + 1)]
        return [_beside(centre, angle, inset) for angle in angles]

    def hooked(points: list[Point], start: float, end: float) -> list[Point]:
        tail = _HOOK_DRAWN * inset
        return [_beside(points[0], start - math.pi / 2, tail), *points, _beside(points[-1], end + math.pi / 2, tail)]

    turns = list(tie.turns())
    first, last = (turns[-1], turns[-1]) if tie.closed else turns
    start, end = first[2] - _HOOK_ANGLE, last[1] + _HOOK_ANGLE
    between = [point for turn in turns[:-1] for point in bend(*turn)] if tie.closed else []
    pen.line(hooked([*bend(first[0], start, first[2]), *between, *bend(last[0], last[1], end)], start, end), "link")


def _beside(point: Point, angle: float, distance: float) -> Point:
    return point[0] + distance * math.cos(angle), point[1] + distance * math.sin(angle)


def _on_tie(like: Sequence[Tie], inset: float) -> Point:
    """A point on a leg that no tie of another shape shares."""
    tie = like[0]
    turns, leg, share = list(tie.turns()), 0, 0.38
    if tie.use == "Outer ties":
        share = 1
    elif tie.use == "Inner ties" and math.dist(*tie.held[:2]) < math.dist(*tie.held[1:3]):
        leg = 3
    ((x_1, y_1), _, outwards), (x_2, y_2) = turns[leg], tie.held[(leg + 1) % len(turns)]
    if tie.use == "Outer ties":
        outwards += math.pi / 4
    return _beside((x_1 + share * (x_2 - x_1), y_1 + share * (y_2 - y_1)), outwards, inset)


def _on_ring(detail: Detail) -> Point:
    angle = math.pi - math.tau / len(detail.cage.placed) * (len(detail.cage.placed) // 8 + 0.5)
    return detail.ring / 2 * math.sin(angle), detail.ring / 2 * math.cos(angle)


def interaction_diagram(
    column: Reinforced, axes: Sequence[str], points: Sequence[Point], marked: Point | None
) -> Chart:
    """`points` are moments and loads in N and mm. `axes` share the one curve."""
    ways = column.sections[axes[0]]
    low, high = ways[0].load_range()
    loads = [low + (high - low) * index / _CURVE_POINTS for index in range(_CURVE_POINTS + 1)]
    gain = HELIX_GAIN if column.helical else 1
    curve = [(max(min(way.moment_at(load) for way in ways), 0), load * (gain if load > 0 else 1)) for load in loads]

    def plotted(point: Point) -> Point:
        return round(point[0] / kNm.factor, 3), round(point[1] / kN.factor, 2)

    series = [Series(points=tuple(map(plotted, curve)), label="Capacity" * bool(points))]
    if points:
        series.append(Series(points=tuple(dict.fromkeys(map(plotted, points))), style="points", label="Combinations"))
    return Chart(
        x_title=f"Moment about {' or '.join(axes)}, kN·m",
        y_title="Axial load, kN",
        series=tuple(series),
        marks=(Mark(at=plotted(marked), text=""),) if marked else (),
    )
