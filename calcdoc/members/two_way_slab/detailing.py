"""Where a panel's bars start and stop, by Annex D. The first edge of each span is the first to be discontinuous."""

from dataclasses import dataclass, field

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import two_way
from calcdoc.members.slabs.drawing import ALTERNATE, BarList, ended, enlarged, spaces, stretch_for
from calcdoc.members.slabs.steel import Steel
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.slabs.supports import BEND, Seat
from calcdoc.members.two_way_slab.drawing import CornerMesh, Run, draw_plan, draw_section
from calcdoc.members.two_way_slab.model import TwoWaySlab
from calcdoc.members.two_way_slab.panel import EDGES, SPANS
from calcdoc.members.two_way_slab.secondary import Secondary

_TEN = const(10, mm)


@dataclass(frozen=True)
class Way:
    """One span of a panel. `face` is from the end of the effective span to the face of the support."""

    name: str
    l: Symbol
    face: float
    free_edges: int
    bottom: Steel
    top: Steel | None
    L_d: Symbol
    bent: int
    halved: bool
    may_hog_throughout: bool


def detail_panel(
    s: Sheet, strip: Strip, slab: TwoWaySlab, ways: dict[str, Way], secondary: Secondary, seat: Seat
) -> None:
    s.heading("Reinforcement details")
    strip.remark_on_unused_bars(s)
    runs = {name: _run(way, seat) for name, way in ways.items()}
    panel = _Panel(s.quiet, strip.D.value, seat, secondary, slab)
    for name, other in ("xy", "yx"):
        panel.bottom_bars(ways[name], runs[name], runs[other])
    for name, other in ("xy", "yx"):
        panel.top_bars(ways[name], runs[name], runs[other])
    if panel.extents:
        note = "Where bars stop, to 10 mm. Top bars reach at least their own development length"
        s.table(note, ("", "Clause", "Rule", "mm"), panel.extents)
    if ways["x"].may_hog_throughout:
        s.note("Imposed load exceeds dead load, so an unloaded panel may hog: alternate top bars cross the whole span.")
    corners = panel.corner_meshes(runs["x"])
    x, y, strips = runs["x"], runs["y"], secondary.edge_strips is not None
    caption = "Plan of the bottom bars" + ALTERNATE * any(way.halved for way in ways.values())
    s.figure(caption, lambda: draw_plan(x, y, top=False, strips=strips, corners={}))
    if x.tops or y.tops:
        caption = "Plan of the top bars" + ", with the corner meshes that lie top and bottom" * bool(corners)
        caption += ALTERNATE * any(way.top for way in ways.values())
        s.figure(caption, lambda: draw_plan(x, y, top=True, strips=strips, corners=corners))
    stretch = stretch_for(x.drawn[1] - x.drawn[0], strip.D.value)
    s.figure("Section along the short span" + enlarged(stretch), lambda: draw_section(x, y, strip.D.value, stretch))
    if slab.free_edges("x") + slab.free_edges("y") < 4:
        s.note("Concrete and top bars are counted to the middle of each continuous edge; the bars run on unbroken.")
    size = [const(run.ends[1] - run.ends[0], mm) for run in (x, y)]
    list_quantities(s, size[0] * size[1] * strip.D, panel.listed.bars)
    s.summarise("Size", f"{strip.D.value:g} thick, {x.l:.0f} × {y.l:.0f}")
    s.summarise("Bottom, main", str(ways["x"].bottom.mesh))
    s.summarise("Bottom, cross", str(ways["y"].bottom.mesh))
    for heading, way in (("Top, main", ways["x"]), ("Top, cross", ways["y"])):
        s.summarise(heading, str(way.top.mesh if way.top else secondary.ends.get(way.name, "none")))


def _run(way: Way, seat: Seat) -> Run:
    return Run(way.name, way.l.value, way.face, seat.b_s.value, (way.free_edges > 0, way.free_edges > 1))


@dataclass
class _Panel:
    s: Sheet
    D: float
    seat: Seat
    secondary: Secondary
    slab: TwoWaySlab
    listed: BarList = field(default_factory=BarList)
    extents: list[tuple[str, str, str, Symbol]] = field(default_factory=list)

    def bottom_bars(self, way: Way, run: Run, across: Run) -> None:
        c, mesh, edge_mesh = self.seat.c.value, way.bottom.mesh, self.secondary.edge_strips
        y, words = self.D - way.bottom.d.value, f"Bottom, {SPANS[way.name]} span"
        into = [run.b_s - c if free else max(run.b_s / 2, way.L_d.value / 3) for free in run.free]
        through = [(run.inside(end, -into[end]), y) for end in (0, 1)]
        bends = (way.bent * run.free[0], way.bent * run.free[1])
        outline = ended(through, bends, mesh.diameter, max(self.D - c - y - mesh.diameter / 2, 0))
        middle = two_way.MIDDLE_STRIP * across.l if edge_mesh else across.clear
        count = spaces(middle, mesh) + 1
        if way.halved:
            stops = [(self._stop(way, free=free), y) for free in run.free]
            stops[1] = (run.l - stops[1][0], y)
            run.bottoms.append(self.listed.add(words, mesh, count - count // 2, outline, alternate=True))
            run.bottoms.append(self.listed.add(f"{words}, curtailed", mesh, count // 2, stops, alternate=True))
        else:
            run.bottoms.append(self.listed.add(words, mesh, count, outline))
        if edge_mesh:
            count = 2 * spaces((across.clear - middle) / 2, edge_mesh)
            run.edge_strip = self.listed.add(f"{words}, edge strips", edge_mesh, count, outline)

    def _stop(self, way: Way, *, free: bool) -> float:
        kind = self.slab.edge_kind(free=free)
        (share, ref), name = two_way.BOTTOM_STOPS[kind], f"a_{way.name}_{'end' if free else 'cont'}"
        if name not in self.s:
            edge = f"{'discontinuous' if free else 'continuous'} {EDGES[way.name]} edge"
            stop = self.s.round_down(name, share * way.l, _TEN, mm, "", ref)
            self.extents.append((f"Alternate bottom bars, short of a {edge}", ref, f"{share} `{way.l.name}`", stop))
        return self.s[name].value

    def top_bars(self, way: Way, run: Run, across: Run) -> None:
        c, edge = self.seat.c.value, EDGES[way.name]
        if mesh := self.secondary.ends.get(way.name):
            note = f"Top bars, from the face of a discontinuous {edge} edge"
            reach = self._reach(way, "end", two_way.END_REACH, mesh, note, "D-1.6")
            y = self.D - c - mesh.diameter / 2 - (way.name == "y") * mesh.diameter
            middle = two_way.MIDDLE_STRIP * across.l if self.secondary.corners else across.clear
            outline = ended(
                [(run.inside(0, c - run.b_s), y), (run.inside(0, reach), y)], (BEND, 0), mesh.diameter, c - y
            )
            count = way.free_edges * (spaces(middle, mesh) + 1)
            placed = self.listed.add(f"Top, discontinuous {edge} edge", mesh, count, outline, top=True)
            run.tops += [(end, placed) for end in (0, 1) if run.free[end]]
        if not way.top:
            return
        mesh, y = way.top.mesh, way.top.d.value
        count = spaces(across.clear, mesh) + 1
        for name, share, which, number in (
            ("all", two_way.TOP_REACH, "All", count // 2),
            ("half", two_way.ALTERNATE_TOP_REACH, "Alternate", count - count // 2),
        ):
            note = f"{which} top bars, from the face of a continuous {edge} edge"
            if name == "half" and way.may_hog_throughout:
                reach = run.clear / (2 - way.free_edges)
            else:
                reach = self._reach(way, name, share, mesh, note, "D-1.5")
            outline = [(run.inside(0, -run.b_s / 2), y), (run.inside(0, reach), y)]
            use = f"Top, continuous {edge} edge"
            placed = self.listed.add(use, mesh, (2 - way.free_edges) * number, outline, top=True, alternate=True)
            run.tops += [(end, placed) for end in (0, 1) if not run.free[end]]

    def _reach(self, way: Way, name: str, share: float, mesh: Mesh, note: str, ref: str) -> float:
        L_d: Expr = way.L_d
        if mesh.diameter != way.bottom.mesh.diameter:
            L_d = way.L_d * const(mesh.diameter, mm) / way.bottom.phi
        reach = self.s.round_up(f"a_{way.name}_{name}_top", greatest(share * way.l, L_d), _TEN, mm, note, ref)
        rule = f"{share} `{way.l.name}`" if share * way.l >= L_d else f"{L_d.value / mesh.diameter:.1f} `phi`"
        self.extents.append((note, ref, rule, reach))
        return reach.value

    def corner_meshes(self, run: Run) -> dict[int, CornerMesh]:
        reach, found = self.secondary.l_torsion, {}
        for edges, (corners, mesh) in self.secondary.corners.items():
            outline = [(0.0, 0.0), (reach + run.b_s - self.seat.c.value, 0.0)]
            use = "Corner mesh" if edges == 2 else "Half corner mesh"
            count = corners * 4 * (spaces(reach, mesh) + 1)
            found[edges] = CornerMesh(self.listed.add(use, mesh, count, outline, top=True), reach)
        return found
