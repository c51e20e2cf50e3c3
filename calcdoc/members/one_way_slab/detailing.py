"""Where a strip's bars start and stop. Each mark is listed once, however many spans or supports repeat it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Point, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import m2, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.members.one_way_slab.anchorage import Reinforced
from calcdoc.members.one_way_slab.crossing import Crossing, Foot
from calcdoc.members.one_way_slab.drawing import Elevation, draw_plan, draw_section
from calcdoc.members.one_way_slab.forces import Forces, Loading, envelope_of, simple_ends
from calcdoc.members.one_way_slab.partial_fixity import EndBars
from calcdoc.members.slabs.drawing import ALTERNATE, BarList, ended, enlarged, spaces, spread
from calcdoc.members.slabs.lapping import lap_length
from calcdoc.members.slabs.steel import Steel
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.spans.layout import Layout

HALF_MOMENT = 0.146
"""Where a simple span under uniform load has half its greatest moment, as a fraction of the span."""
_TEN = const(10, mm)
_LEAST_GAP = 300
"""Top bars that would stop closer than this to each other run through."""
Stretch = tuple[float, float]


def detail_strip(
    s: Sheet,
    strip: Strip,
    layout: Layout,
    loading: Loading,
    forces: Forces,
    reinforced: Reinforced,
    c: Symbol,
    width: Symbol | None,
) -> None:
    s.heading("Reinforcement details")
    strip.remark_on_bars(s)
    view, listed = reinforced.view, BarList(partial(lap_length, s, strip, c))
    detailer = _Detailer(s, layout, loading, forces, reinforced, c.value, view, width.value if width else None, listed)
    detailer.work()
    s.figure("Plan, with the top bars dashed" + ALTERNATE * reinforced.halved, lambda: draw_plan(view, detailer.width))
    s.figure("Section along the span" + enlarged(view.stretch), lambda: draw_section(view))
    if not width:
        s.note("No width is given, so the quantities are for a strip 1 m wide.")
    list_quantities(s, _section_area(s, view, strip.D) * (width or strip.b), detailer.listed.bars)
    meshes = {face: str(steel.mesh) for face, steel in reinforced.steels.items()}
    spans = " + ".join(f"{bay.l.value:.0f}" for bay in layout.bays)
    s.summarise("Size", f"{strip.D.value:g} thick, {spans if len(layout.bays) < 4 else f'{len(layout.bays)} spans'}")
    s.summarise("Bottom, main", meshes.get("sag", "none"))
    s.summarise("Bottom, cross", str(view.distribution) if "sag" in meshes else "none")
    s.summarise("Top, main", meshes.get("hog") or str(reinforced.end_bars and reinforced.end_bars.mesh))
    s.summarise("Top, cross", str(view.distribution))


def _section_area(s: Sheet, view: Elevation, D: Symbol) -> Expr:
    start, end = view.counted
    if view.profile.level:
        return const(round(end - start), mm) * D
    corners = view.profile.outline(start, end)
    area = abs(sum(x_1 * y_2 - x_2 * y_1 for (x_1, y_1), (x_2, y_2) in pairwise([*corners, corners[0]]))) / 2
    return s.found("A_section", area, m2, "Area of the section as drawn, with its steps")


@dataclass
class _Detailer:
    s: Sheet
    layout: Layout
    loading: Loading
    forces: Forces
    reinforced: Reinforced
    c: float
    view: Elevation
    width: float | None
    listed: BarList

    def __post_init__(self) -> None:
        self.first, self.last = self.view.bar_limits
        self.D = self.view.profile.D
        self.envelope = envelope_of(self.layout, self.loading.loads, LOAD_FACTOR, (LOAD_FACTOR, LOAD_FACTOR))
        self.simple = simple_ends(self.layout)
        self.reach_rows: list[tuple[str, str | float, float]] = []

    def work(self) -> None:
        steels = self.reinforced.steels
        rows: list[tuple[Stretch, float, int]] = []
        if bottom := steels.get("sag"):
            rows.append((self._bottom_bars(bottom), self.D - bottom.d.value, bottom.mesh.diameter))
        hogging = self._top_bars(steels["hog"]) if "hog" in steels else []
        rows += [(stretch, steels["hog"].d.value, -steels["hog"].mesh.diameter) for stretch in hogging]
        if bars := self.reinforced.end_bars:
            rows += [(stretch, bars.d, -bars.mesh.diameter) for stretch in self._end_bars(bars, hogging)]
        self._distribution_bars(rows)

    def _place(
        self,
        use: str,
        mesh: Mesh,
        outline: Sequence[Point],
        ends: Sequence[End | None] = (None, None),
        *,
        top: bool = False,
        share: int = 0,
    ) -> None:
        """`share` is 1 or 2 for the first or second of alternate bars."""
        count = spaces(self.width - 2 * self.c, mesh) + 1 if self.width else spaces(1000, mesh)
        count = (count, count - count // 2, count // 2)[share]
        middles = [(left + right) / 2 for left, right in pairwise(self.view.joints)] if top else []
        placed = self.listed.add(
            use, mesh, count, outline, top=top, alternate=bool(share), lap_places=middles, ends=ends
        )
        self.view.bars.append(self.listed.merge_last() or placed)

    def _lay(
        self,
        use: str,
        mesh: Mesh,
        stretch: Stretch,
        y: float,
        ends: Sequence[End | None],
        crossing: Crossing | None,
        *,
        top: bool,
    ) -> None:
        """One layer of bars between two points, as two marks if they cross at a corner."""
        profile, up, share = self.view.profile, -1 if top else 1, int(self.reinforced.halved and not top)
        if not (crossing and stretch[0] < crossing.x < stretch[1]):
            self._place(use, mesh, ended(profile.along(*stretch, y), ends[0], ends[1], up), ends, top=top, share=share)
            return
        left = ended(profile.along(stretch[0], crossing.x, y), ends[0], None, up)
        right = ended(profile.along(crossing.x, stretch[1], y), None, ends[1], up)
        lower, upper = (f"{use}, lower landing", use) if top else (use, f"{use}, upper landing")
        self._place(lower, mesh, [*left, *crossing.right[1:]], (ends[0], crossing.ends[1]), top=top)
        self._place(upper, mesh, [*crossing.left[:0:-1], *right], (crossing.ends[0], ends[1]), top=top)
        bend, face = ("lower", "top") if top else ("upper", "bottom")
        self.s.note(f"At the {bend} bend the {face} bars cross, since a bent bar would burst the cover.", "26.2.2.6")

    def _bottom_bars(self, steel: Steel) -> Stretch:
        layout, faces = self.layout, self.view.supports
        y, L_d = self.D - steel.d.value, self.reinforced.L_d["sag"].value
        bays = [index for index, bay in enumerate(layout.bays) if bay.left and bay.right] or [0]

        def tip(joint: int, outwards: int) -> float:
            if joint in self.simple or joint not in faces:
                return self.last if outwards > 0 else self.first
            sags = max(case.joint_moment(joint) for case in self.envelope.cases) > 1
            into = L_d if sags else max(L_d / 3, (faces[joint][1] - faces[joint][0]) / 2)
            return min(max(faces[joint][outwards < 0] + outwards * into, self.first), self.last)

        for index in bays:
            ends = [self.reinforced.bottom_ends.get(joint) for joint in (index, index + 1)]
            stretch = tip(index, -1), tip(index + 1, 1)
            self._lay("Bottom", steel.mesh, stretch, y, ends, self.reinforced.crossings.get("sag"), top=False)
        if self.reinforced.halved:
            self._curtailed_bars(steel, y)
        return tip(bays[0], -1), tip(bays[-1] + 1, 1)

    def _curtailed_bars(self, steel: Steel, y: float) -> None:
        l = self.layout.bays[0].l
        note = f"Alternate bars stop short of each support; the moment is halved at {HALF_MOMENT} of the span"
        beyond, L_d = greatest(steel.d, 12 * steel.phi), self.reinforced.L_d["sag"]
        formula = least(0.1 * l, HALF_MOMENT * l - beyond, l / 2 - L_d)
        stop = self.s.round_down("a_sag", formula, _TEN, mm, note, "26.2.3.1").value
        start = max(stop + min(self.view.joints[0], 0), self.first)
        end = min(max(self.view.joints[1], l.value) - stop, self.last)
        self._place("Bottom, curtailed", steel.mesh, self.view.profile.along(start, end, y), share=2)
        self.view.stops += [(self.view.joints[0], start), (end, self.view.joints[1])]

    def _top_bars(self, steel: Steel) -> list[Stretch]:
        stretches: list[Stretch] = []
        for joint, faces in self.view.supports.items():
            if joint in self.simple:
                continue
            start, end = (self._top_tip(steel, joint, side, faces[side]) for side in (0, 1))
            if stretches and start - stretches[-1][1] < _LEAST_GAP:
                before = stretches.pop()
                start, end = min(start, before[0]), max(end, before[1])
            stretches.append((start, end))
        if self.reach_rows:
            note = (
                "Reach of the top bars from the middle of each support, in mm: past the end of hogging by the greatest "
                "of `d`, 12 `phi` and 1/16 of the span, and at least a development length past the face"
                if self._follows_envelope
                else "Reach of the top bars from the middle of each support, in mm: past the face by 0.3 of the span, "
                "and at least a development length"
            )
            header, every = ("Support and span", "Hogging ends", "Reach"), 1 if self._follows_envelope else 2
            self.s.table(note, header[::every], [row[::every] for row in self.reach_rows], "26.2.3.4")
        for start, end in stretches:
            left, right = self.reinforced.top_ends
            ends = (left if start <= self.first else None, right if end >= self.last else None)
            crossing, foot = self.reinforced.crossings.get("hog"), self.reinforced.foot
            if foot and start <= self.first:
                self._lay_from_foot(steel, foot, end, ends)
            else:
                self._lay("Top", steel.mesh, (start, end), steel.d.value, ends, crossing, top=True)
            self._dimension(start, end)
        if foot := self.reinforced.foot:
            # Behind the corner these bars leave the top face, so no distribution bars lie under them there.
            stretches[0] = (foot.path[-1][0], stretches[0][1])
        return stretches

    def _lay_from_foot(self, steel: Steel, foot: Foot, end: float, ends: Sequence[End | None]) -> None:
        path = [*foot.path[:-1], *self.view.profile.along(foot.path[-1][0], end, steel.d.value)[1:]]
        self._place("Top", steel.mesh, ended(ended(path, ends[0], None, foot.up), None, ends[1], -1), ends, top=True)
        self.s.note("The top bars keep their slope into A, since a bent bar would burst the cover.", "26.2.2.6")

    @property
    def _follows_envelope(self) -> bool:
        """The customary 0.3 of the span is too little once imposed load outweighs dead load."""
        return self.forces.elastic is not None or bool(self.loading.w.live > self.loading.w.dead)

    def _top_tip(self, steel: Steel, joint: int, side: int, face: float) -> float:
        """Where the top bars over a support end, to its left (0) or right (1)."""
        index, outwards, x = joint - 1 + side, 2 * side - 1, self.view.joints[joint]
        if not 0 <= index < len(self.layout.bays) or self.layout.bays[index].restraint == "cantilever":
            return self.last if side else self.first
        bay, L_d = self.layout.bays[index], self.reinforced.L_d["hog"].value
        l, hogs = bay.l.value, None
        reach = abs(face - x) + max(L_d, 0 if self._follows_envelope else 0.3 * l)
        if self._follows_envelope:
            gap = self.envelope.hogging_gap(index)
            offset = abs(face - x) - bay.face(1 - side) if bay.clear else 0
            hogs = math.inf if gap is None else offset + (gap[0] if side else l - gap[1])
            reach = max(reach, min(hogs, l) + max(steel.d.value, 12 * steel.phi.value, l / 16))
        reach = 10 * math.ceil(reach / 10 - 1e-9)
        ends = "–" if hogs is None else "nowhere" if hogs >= l else float(round(hogs))
        self.reach_rows.append((f"{self.layout.joints[joint]}, into {bay.name}", ends, reach))
        return min(max(x + outwards * reach, self.first), self.last)

    def _dimension(self, start: float, end: float) -> None:
        """Each end of a top bar that stops within a span, from the support that it crosses."""
        inside = [self.view.joints[joint] for joint in self.view.supports if start <= self.view.joints[joint] <= end]
        if inside:
            self.view.reaches += [(start, inside[0])] * (start > self.first) + [(inside[-1], end)] * (end < self.last)

    def _end_bars(self, bars: EndBars, hogging: list[Stretch]) -> list[Stretch]:
        """Returns the stretches that have no other top bars, and so need distribution bars of their own."""
        stretches, reach = [], bars.reach
        for joint in self.simple:
            side = int(joint > 0)
            face = self.view.supports[joint][1 - side]
            start, end = (
                (max(face - reach, self.first), self.last) if side else (self.first, min(face + reach, self.last))
            )
            ends = (None, bars.end) if side else (bars.end, None)
            crossing = self.reinforced.crossings.get("end")
            self._lay("Top, simple end", bars.mesh, (start, end), bars.d, ends, crossing, top=True)
            self.view.reaches.append((start, face) if side else (face, end))
            if not any(low <= start and end <= high for low, high in hogging):
                stretches.append((start, end))
        return stretches

    def _distribution_bars(self, rows: list[tuple[Stretch, float, int]]) -> None:
        """They lie inside each layer of main bars, whose size is negative for a top layer."""
        mesh, profile = self.view.distribution, self.view.profile
        for (start, end), y, size in rows:
            inside = y + math.copysign((abs(size) + mesh.diameter) / 2, size)
            path = profile.along(start + mesh.diameter, end - mesh.diameter, inside)
            for a, b in pairwise(path):
                length = math.dist(a, b) or 1
                shares = [at / length for at in spread(0, length, mesh)][a is not path[0] :]
                self.view.dots += [(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t) for t in shares]
        length = self.width - 2 * self.c if self.width else 1000
        self.view.cross = self.listed.add("Distribution", mesh, len(self.view.dots), [(0, 0), (max(length, 10), 0)])
