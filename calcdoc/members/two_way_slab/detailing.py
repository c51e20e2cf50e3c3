"""Where a panel's bars start and stop, by Annex D. The first edge of each span is the first to be discontinuous."""

from dataclasses import dataclass, field
from functools import partial

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.detailing.ends import End, standard_ends
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import curtailment, two_way
from calcdoc.members.slabs.drawing import ALTERNATE, BarList, Placed, ended, enlarged, spaces, spread, stretch_for
from calcdoc.members.slabs.lapping import lap_length
from calcdoc.members.slabs.meshes import pitch
from calcdoc.members.slabs.steel import Steel
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.slabs.supports import leg_room, nominal_bend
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
    b_s: float
    free_edges: int
    bottom: Steel
    top: Steel | None
    L_d: Symbol
    bent: End
    halved: bool
    may_hog_throughout: bool
    contraflexure: Expr | None
    """From the support, where the next panel's moment governs."""


def detail_panel(
    s: Sheet, strip: Strip, slab: TwoWaySlab, ways: dict[str, Way], secondary: Secondary, c: Symbol
) -> None:
    s.heading("Reinforcement details")
    strip.remark_on_bars(s)
    runs = {name: _run(way) for name, way in ways.items()}
    panel = _Panel(s.quiet, strip, c, secondary, slab, BarList(partial(lap_length, s, strip, c)))
    for name, other in ("xy", "yx"):
        panel.bottom_bars(ways[name], runs[name], runs[other])
    for name, other in ("xy", "yx"):
        panel.top_bars(ways[name], runs[name], runs[other])
        panel.distribution_bars(runs[name], runs[other])
    if panel.extents:
        note = "Where bars stop, to 10 mm. Top bars reach at least their own development length"
        s.table(note, ("", "Clause", "Rule", "mm"), panel.extents)
    if ways["x"].may_hog_throughout:
        s.note("Imposed load exceeds dead load, so an unloaded panel may hog: alternate top bars cross the whole span.")
    corners = panel.corner_meshes(max(runs.values(), key=lambda run: run.b_s))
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
        note = "Concrete is counted to the middle of each continuous edge."
        if slab.edges_listed("x") or slab.edges_listed("y"):
            note += (
                " The top bars over it are listed whole, reaching as far into the next panel as into this one. "
                "If that panel lists them too, cut one set: the heavier bars, with the longer reach on each side."
            )
        s.note(note)
    if slab.listed_by_next:
        edges = " and ".join(f"{slab.listed_by_next.count(edge)} {edge}" for edge in sorted({*slab.listed_by_next}))
        s.note(f"The next panel lists the top bars of some edges ({edges}). They must be no less than those drawn.")
    size = [const(run.ends[1] - run.ends[0], mm) for run in (x, y)]
    list_quantities(s, size[0] * size[1] * strip.D, panel.listed.bars)
    s.summarise("Size", f"{strip.D.value:g} thick, {x.l:.0f} × {y.l:.0f}")
    s.summarise("Bottom, main", str(ways["x"].bottom.mesh))
    s.summarise("Bottom, cross", str(ways["y"].bottom.mesh))
    for heading, way in (("Top, main", ways["x"]), ("Top, cross", ways["y"])):
        s.summarise(heading, str(way.top.mesh if way.top else secondary.ends.get(way.name, "none")))


def _run(way: Way) -> Run:
    return Run(way.name, way.l.value, way.face, way.b_s, (way.free_edges > 0, way.free_edges > 1))


@dataclass
class _Panel:
    s: Sheet
    strip: Strip
    c: Symbol
    secondary: Secondary
    slab: TwoWaySlab
    listed: BarList
    extents: list[tuple[str, str, str, Symbol]] = field(default_factory=list)

    def bottom_bars(self, way: Way, run: Run, across: Run) -> None:
        c, mesh, edge_mesh = self.c.value, way.bottom.mesh, self.secondary.edge_strips
        y, words = self.strip.D.value - way.bottom.d.value, f"Bottom, {SPANS[way.name]} span"
        into = [run.b_s - c if free else max(run.b_s / 2, way.L_d.value / 3) for free in run.free]
        through = [(run.inside(end, -into[end]), y) for end in (0, 1)]
        outline = ended(through, way.bent if run.free[0] else None, way.bent if run.free[1] else None, 1)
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
            phi = edge_mesh.diameter
            ends = standard_ends(self.strip.materials, phi, leg_room(way.bottom.d.value, phi, self.c))
            end = next((end for end in ends if end.form == way.bent.form), ends[-1])
            outline = ended(through, end if run.free[0] else None, end if run.free[1] else None, 1)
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
        c, edge = self.c.value, EDGES[way.name]
        if mesh := self.secondary.ends.get(way.name):
            note = f"Top bars, from the face of a discontinuous {edge} edge"
            reach = self._reach(way, "end", two_way.END_REACH, mesh, note, "D-1.6")
            y = self.strip.D.value - c - mesh.diameter / 2 - (way.name == "y") * mesh.diameter
            middle = two_way.MIDDLE_STRIP * across.l if self.secondary.corners else across.clear
            bend = nominal_bend(self.strip, mesh.diameter, leg_room(y, mesh.diameter, self.c))
            outline = ended([(run.inside(0, c - run.b_s), y), (run.inside(0, reach), y)], bend, None, -1)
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
                # Bars from two continuous edges lap at mid-span.
                reach = run.clear if way.free_edges else min(run.clear / 2 + self._L_d(way, mesh).value, run.clear)
            else:
                reach = min(self._reach(way, name, share, mesh, note, "D-1.5"), run.clear + run.b_s - c)
            outline = [(run.inside(0, -run.b_s - reach), y), (run.inside(0, reach), y)]
            use = f"Top, continuous {edge} edge"
            if edges := self.slab.edges_listed(way.name):
                placed = self.listed.add(use, mesh, edges * number, outline, top=True, alternate=True)
            else:
                placed = Placed(Bar("", use, mesh.diameter, 0, outline), 2 * pitch(mesh), top=True)
            run.tops += [(end, placed) for end in (0, 1) if not run.free[end]]

    def distribution_bars(self, run: Run, across: Run) -> None:
        """Along each edge, under the part of its top bars that lies in this panel."""
        mesh = self.secondary.distribution
        if not (mesh and run.tops):
            return
        for end in (0, 1):
            own = [placed.bar for at, placed in run.tops if at == end]
            tip, level = max(bar.outline[-1] for bar in own)
            reach = min(tip - run.face, run.clear / 2)
            level -= (own[0].diameter + mesh.diameter) / 2
            run.under_tops += [(run.inside(end, at), level) for at in spread(0, reach - mesh.diameter, mesh)]
        outline = [
            (across.inside(0, self.c.value - across.b_s), 0.0),
            (across.inside(1, self.c.value - across.b_s), 0.0),
        ]
        use = f"Distribution, under the top bars of the {EDGES[run.name]} edges"
        run.distribution = self.listed.add(use, mesh, len(run.under_tops), outline)

    def _L_d(self, way: Way, mesh: Mesh) -> Expr:
        if mesh.diameter == way.bottom.mesh.diameter:
            return way.L_d
        return way.L_d * const(mesh.diameter, mm) / way.bottom.phi

    def _reach(self, way: Way, name: str, share: float, mesh: Mesh, note: str, ref: str) -> float:
        L_d = self._L_d(way, mesh)
        rules = [(share * way.l, ref, f"{share} `{way.l.name}`"), (L_d, ref, f"{L_d.value / mesh.diameter:.1f} `phi`")]
        if way.contraflexure and way.top and name != "end":
            past = way.contraflexure + curtailment.extension(way.top.d, way.top.phi)
            words = f"`d` or 12 `phi` past contraflexure, at {way.contraflexure.value:.0f}"
            rules.append((past, "24.4.1", words) if name == "half" else (past / 2, "24.4.1", f"half of {words}"))
        _, ref, rule = max(rules, key=lambda each: each[0].value)
        longest = greatest(*(length for length, *_ in rules))
        reach = self.s.round_up(f"a_{way.name}_{name}_top", longest, _TEN, mm, note, ref)
        self.extents.append((note, ref, rule, reach))
        return reach.value

    def corner_meshes(self, run: Run) -> dict[int, CornerMesh]:
        reach, found = self.secondary.l_torsion, {}
        for edges, (corners, mesh) in self.secondary.corners.items():
            outline = [(0.0, 0.0), (reach + run.b_s - self.c.value, 0.0)]
            use = "Corner mesh" if edges == 2 else "Half corner mesh"
            count = corners * 4 * (spaces(reach, mesh) + 1)
            found[edges] = CornerMesh(self.listed.add(use, mesh, count, outline, top=True), reach)
        return found
