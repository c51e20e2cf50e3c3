"""Plans and a section of a panel. On plan the short span runs up the page."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcdoc.engine import Canvas, Drawing, Point
from calcdoc.engine.figures import Side
from calcdoc.inputs.bars import Mesh
from calcdoc.is456.two_way import MIDDLE_STRIP
from calcdoc.members.slabs.drawing import Placed, SectionPen, spread

_EDGE_STRIP = (1 - MIDDLE_STRIP) / 2


@dataclass
class Run:
    """One span, from 0 to `l`, with its bars. A top bar's outline is that at the first edge."""

    name: str
    l: float
    face: float
    b_s: float
    free: tuple[bool, bool]
    bottoms: list[Placed] = field(default_factory=list)
    edge_strip: Placed | None = None
    tops: list[tuple[int, Placed]] = field(default_factory=list)
    distribution: Placed | None = None
    under_tops: list[Point] = field(default_factory=list)
    """Where the distribution bars lie, in a section along this span."""

    def inside(self, end: int, distance: float) -> float:
        """The point at a distance into the span from the face of a support."""
        return self.l - self.face - distance if end else self.face + distance

    @property
    def clear(self) -> float:
        return self.l - 2 * self.face

    @property
    def ends(self) -> tuple[float, float]:
        """Where this panel's concrete stops."""
        first, last = (self.inside(end, -self.b_s / (1 if self.free[end] else 2)) for end in (0, 1))
        return first, last

    @property
    def drawn(self) -> tuple[float, float]:
        """The slab is drawn a little way past a continuous edge."""
        first, last = (self.inside(end, -self.b_s - self.l / 16 * (not self.free[end])) for end in (0, 1))
        return first, last

    def top_outline(self, end: int, placed: Placed) -> list[Point]:
        """Over a continuous edge, as far as the slab is drawn."""
        points = list(placed.bar.outline)
        if not self.free[end]:
            points[0] = (max(points[0][0], self.inside(0, -self.b_s - self.l / 16)), points[0][1])
        return [(self.l - x if end else x, y) for x, y in points]

    def place(self, along: float, across: float) -> Point:
        return (across, along) if self.name == "x" else (along, across)


@dataclass(frozen=True)
class CornerMesh:
    placed: Placed
    reach: float


def draw_plan(x: Run, y: Run, *, top: bool, strips: bool, corners: Mapping[int, CornerMesh]) -> Drawing:
    pen = Canvas()
    (left, right), (low, high) = y.drawn, x.drawn
    pen.rectangle(left, low, right - left, high - low, "thin")
    pen.rectangle(y.face - y.b_s, x.face - x.b_s, y.clear + 2 * y.b_s, x.clear + 2 * x.b_s, "support")
    pen.rectangle(y.face, x.face, y.clear, x.clear)
    _corner_meshes(pen, x, y, corners)
    for run, other in ((x, y), (y, x)):
        side: Side = "left" if run is x else "below"
        if strips:
            for share in (_EDGE_STRIP, 1 - _EDGE_STRIP):
                pen.line([run.place(share * run.l, other.inside(end, 0)) for end in (0, 1)], "dashed")
        if top:
            _top_bars(pen, run, other, side)
        else:
            _bottom_bars(pen, run, other, side, strips=strips)
    return pen.drawing(68)


def _bottom_bars(pen: Canvas, run: Run, other: Run, side: Side, *, strips: bool) -> None:
    """Each mark is drawn once, where it crosses no other's note."""
    places = ((0.3, 0.68), (0.42, 0.55)) if run.name == "x" else ((0.4, 0.68), (0.3, 0.6))
    for placed, (across, at) in zip(run.bottoms, places, strict=False):
        _line(pen, run, placed.extent, across * other.l, placed, at * run.l)
    if run.edge_strip:
        middle = (other.inside(1, 0) + (1 - _EDGE_STRIP) * other.l) / 2
        _line(pen, run, run.edge_strip.extent, middle, run.edge_strip, (0.2 if run.name == "x" else 0.6) * run.l)
    stops = [0, *run.bottoms[1].extent, run.l] if len(run.bottoms) > 1 else []
    for start, end in zip(stops[::2], stops[1::2], strict=True):
        pen.dimension(run.place(start, 0), run.place(end, 0), side)
    pen.dimension(run.place(0, 0), run.place(run.l, 0), side, f"`l_{run.name}` = {{}}", 1 + bool(stops))
    if strips and run.name == "y":
        for start, end in ((0, _EDGE_STRIP), (_EDGE_STRIP, 1 - _EDGE_STRIP), (1 - _EDGE_STRIP, 1)):
            text = "middle strip, {}" if start == _EDGE_STRIP else ""
            pen.dimension((start * run.l, other.l), (end * run.l, other.l), "above", text)


def _line(pen: Canvas, run: Run, extent: tuple[float, float], across: float, placed: Placed, at: float) -> None:
    pen.line([run.place(along, across) for along in extent], "bar")
    if at:
        pen.callout(run.place(at, across), placed.text)


def _top_bars(pen: Canvas, run: Run, other: Run, side: Side) -> None:
    named, tiers = set(), [0, 0]
    for end, placed in reversed(run.tops):
        xs = [along for along, _ in run.top_outline(end, placed)]
        across, tip = (0.55 - 0.1 * tiers[end]) * other.l, xs[-1]
        at = (run.inside(end, 0) + 3 * tip) / 4 if id(placed) not in named else 0
        _line(pen, run, (min(xs), max(xs)), across, placed, at)
        named.add(id(placed))
        tiers[end] += 1
    if run.distribution:
        along = run.under_tops[-1][0] + run.distribution.spacing * 0.6
        pen.line([run.place(along, at) for at in run.distribution.extent], "link")
        pen.callout(run.place(along, (0.7 if run.name == "x" else 0.3) * other.l), run.distribution.text)
    for end in (0, 1):
        own = [placed for at_end, placed in run.tops if at_end == end]
        for tier, placed in enumerate(own, 1):
            tip = run.top_outline(end, placed)[-1][0]
            pen.dimension(run.place(run.inside(end, 0), 0), run.place(tip, 0), side, tier=tier)


def _corner_meshes(pen: Canvas, x: Run, y: Run, corners: Mapping[int, CornerMesh]) -> None:
    named = set()
    for y_end, x_end in ((1, 1), (1, 0), (0, 1), (0, 0)):
        edges = x.free[x_end] + y.free[y_end]
        if not (corner := corners.get(edges)):
            continue
        for run, end, other, other_end in ((x, x_end, y, y_end), (y, y_end, x, x_end)):
            along = (run.inside(end, -0.9 * run.b_s), run.inside(end, corner.reach))
            for offset in spread(0, corner.reach, Mesh(0, corner.placed.spacing)):
                pen.line([run.place(at, other.inside(other_end, offset)) for at in along], "link")
        if edges not in named:
            named.add(edges)
            at = (y.inside(y_end, corner.reach), x.inside(x_end, corner.reach))
            pen.callout(at, corner.placed.text)
    if corners:
        reach = next(iter(corners.values())).reach
        pen.dimension((y.inside(0, 0), x.l), (y.inside(0, reach), x.l), "above")


def draw_section(x: Run, y: Run, D: float, stretch: int) -> Drawing:
    left, right = x.drawn
    section = SectionPen(right - left, D, stretch)
    for end in (0, 1):
        section.support([(x.inside(end, -x.b_s), 0), (x.inside(end, 0), 0)])
    section.concrete([(left, 0), (right, 0), (right, D), (left, D)])
    for placed, share in zip(x.bottoms, (0.5, 0), strict=False):
        section.bar(placed, share * x.l or placed.extent[0] + 0.03 * x.l)
        if not share:
            section.stop(placed)
    _cross_bars(section, x, y)
    for end, placed in x.tops:
        outline = x.top_outline(end, placed)
        section.pen.line(section.at(outline), "bar")
        (tip, level), inwards = outline[-1], 1 if end else -1
        section.mark((tip + inwards * 0.02 * x.l, level), placed, above=True)
        if not x.free[end]:
            section.tick((tip, level), inwards)
    if x.distribution:
        section.dots(x.under_tops, Mesh(int(x.distribution.bar.diameter), x.distribution.spacing))
        section.mark(x.under_tops[0], x.distribution, above=True)
    section.pen.dimension((0, 0), (x.l, 0), "below", "`l_x` = {}")
    section.thickness(right)
    return section.drawing()


def _cross_bars(section: SectionPen, x: Run, y: Run) -> None:
    main = y.bottoms[0]
    level = min(height for _, height in main.bar.outline)
    mesh = Mesh(int(main.bar.diameter), main.spacing / len(y.bottoms))
    start, end = (_EDGE_STRIP * x.l, (1 - _EDGE_STRIP) * x.l) if y.edge_strip else (x.inside(0, 0), x.inside(1, 0))
    middle = spread(start, end, mesh)
    section.dots([(at, level) for at in middle], mesh)
    for index, placed in enumerate(y.bottoms):
        section.mark((middle[max(len(middle) * 3 // 8 * 2 - 3 * index, 0)], level), placed, above=False)
    if y.edge_strip and x.face < start:
        mesh = Mesh(int(y.edge_strip.bar.diameter), y.edge_strip.spacing)
        outer = spread(x.face, start, mesh)[:-1]
        section.dots([(at, level) for near in outer for at in (near, x.l - near)], mesh)
        section.mark((x.l - outer[-1], level), y.edge_strip, above=False)
