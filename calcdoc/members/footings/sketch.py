"""Parts that the drawings of footings have in common."""

from collections.abc import Sequence
from itertools import pairwise

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.ends import End
from calcdoc.engine import Canvas, Point, Sheet
from calcdoc.engine.digits import pretty, significant
from calcdoc.engine.units import kN_m2
from calcdoc.mechanics.soil_pressure import Pressure
from calcdoc.members.footings.dowels import Dowels, with_radius
from calcdoc.members.footings.perimeters import Perimeter
from calcdoc.members.footings.reinforcement import Layer
from calcdoc.members.footings.stub import Stub


def summarise(s: Sheet, size: str, along: str = "–", across: str = "–", top: str = "–", dowels: str = "–") -> None:
    """The footing's row in the schedule."""
    headings = ("Size", "Bottom, along", "Bottom, across", "Top", "Dowels")
    for heading, text in zip(headings, (size, along, across, top, dowels), strict=True):
        s.summarise(heading, text)


def bar_line(start: float, end: float, level: float, turn: float = 0) -> list[Point]:
    """A level bar, with both ends turned up by `turn`, or down if that is negative."""
    straight = [(start, level), (end, level)]
    return [(start, level + turn), *straight, (end, level + turn)] if turn else straight


def level_bar(mark: str, use: str, count: int, within: Point, level: float, end: End, up: int = 1) -> Bar:
    """Bars whose two ends just reach the cover, at the places `within`."""
    left, right = (end.points(x, level, outwards=side, up=up) for x, side in zip(within, (-1, 1), strict=True))
    return Bar(mark, with_radius(use, end), end.phi, count, [*reversed(left), *right], radii=(end.wide_radius,) * 2)


def counted(bar: Bar, layer: Layer) -> str:
    return str(layer) if layer.count else f"{bar.count} bars, {layer}"


def level_of(bar: Bar) -> float:
    return bar.outline[len(bar.outline) // 2][1]


def stub_in_plan(pen: Canvas, stub: Stub, x: float = 0, y: float = 0) -> None:
    along, across = stub.along.value, stub.across.value
    if stub.circular:
        pen.circle((x, y), along, "support")
    else:
        pen.rectangle(x - along / 2, y - across / 2, along, across, "support")


def stub_in_section(pen: Canvas, dowels: Dowels, x: float, base: float, top: float | None = None) -> float:
    """A column standing at the level `base`, with its dowels. Returns the level at which it is cut off."""
    half = dowels.stub.along.value / 2
    top = base + dowels.lap + 80 if top is None else top
    pen.rectangle(x - half, base, 2 * half, top - base, "support")
    return top


def dowels_in_section(pen: Canvas, dowels: Dowels, x: float, base: float, within: tuple[float, float]) -> Point:
    """The outermost dowels, whose feet turn outwards where they stay `within` the cover. Returns a point on one."""
    offset, low = dowels.stub.along.value / 2 - dowels.stub.inset, base - dowels.embedment
    for side in (-1, 1):
        at = x + side * offset
        towards = side if within[0] <= at + side * dowels.foot.leg <= within[1] else -side
        pen.line([(at + towards * out, low + up) for out, up in dowels.outline(dowels.foot.phi)], "bar")
    return x + offset, base + dowels.lap * 0.7


def pressure_block(pen: Canvas, points: Sequence[Point], span: float, peak: float = 0) -> None:
    """Pressures, as (x, pressure), hung under a section `span` long. `peak` sets a scale that several share."""
    peak = peak or max(q for _, q in points)
    if peak <= 0:
        return
    top, scale = -0.03 * span, 0.1 * span / peak
    pen.polygon([(points[0][0], top), *((x, top - q * scale) for x, q in points), (points[-1][0], top)], "shade")
    (start, first), (end, last) = points[0], points[-1]
    for x, q, inwards in [((start + end) / 2, first, 0)] if first == last else [(start, first, 1), (end, last, -1)]:
        text = f"{pretty(significant(q / kN_m2.factor))} kN/m²" if q > 1e-9 * peak else "0"
        pen.label((x, top - 0.1 * span), text, (inwards, -2.5))


def pressure_along(pen: Canvas, pressure: Pressure | None, axis: str, heavier: int = 1) -> None:
    """That on the heavier side of a rectangular base, under a section along `L` or `B`. `heavier` is -1 at the left."""
    if not pressure:
        return
    turned = pressure if axis == "L" else Pressure(pressure.B, pressure.L, pressure.q_0, pressure.k_B, pressure.k_L)
    x, y = turned.L / 2, turned.B / 2
    places = {-x, x, *(at for at, across in turned.contact() if across == y)}
    pressure_block(pen, sorted((heavier * at, turned.at(at, y)) for at in places), turned.L)


def perimeter_in_plan(pen: Canvas, perimeter: Perimeter) -> None:
    start, end, half = perimeter.start.value, perimeter.end.value, perimeter.across.value / 2
    for x, closed in zip((start, end), perimeter.closed, strict=True):
        if closed:
            pen.line([(x, -half), (x, half)], "dashed")
    for y in (-half, half) if perimeter.flanks else ():
        pen.line([(start, y), (end, y)], "dashed")


def column_chain(pen: Canvas, centres: Sequence[float], length: float, y: float) -> None:
    """Dimensions from the left edge through each column to the right edge."""
    for start, end in pairwise([0, *centres, length]):
        pen.dimension((start, y), (end, y), "below")
