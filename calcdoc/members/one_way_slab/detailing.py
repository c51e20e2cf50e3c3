"""Where a strip's bars start and stop. Each mark is listed once, however many spans or supports repeat it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Expr, Point, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import m2, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.members.one_way_slab.anchorage import BarEnds
from calcdoc.members.one_way_slab.drawing import Elevation, draw_plan, draw_section
from calcdoc.members.one_way_slab.forces import Forces, Loading, envelope_of, simple_ends
from calcdoc.members.slabs.drawing import ALTERNATE, BarList, ended, enlarged, spaces, spread
from calcdoc.members.slabs.steel import Steel
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.slabs.supports import BEND, Seat
from calcdoc.members.spans.layout import Layout

HALF_MOMENT = 0.146
"""Where a simple span under uniform load has half its greatest moment, as a fraction of the span."""
_TEN = const(10, mm)
_LEAST_GAP = 300
"""Top bars that would stop closer than this to each other run through."""
Stretch = tuple[float, float]


@dataclass(frozen=True)
class Reinforced:
    steels: dict[str, Steel]
    distribution: Mesh
    end_bars: Mesh | None
    ends: BarEnds
    halved: bool


def detail_strip(
    s: Sheet,
    strip: Strip,
    layout: Layout,
    loading: Loading,
    forces: Forces,
    reinforced: Reinforced,
    seat: Seat,
    width: Symbol | None,
) -> None:
    s.heading("Reinforcement details")
    strip.remark_on_unused_bars(s)
    view = _elevation(layout, loading, reinforced, seat)
    detailer = _Detailer(s, layout, loading, forces, reinforced, seat.c.value, view, width.value if width else None)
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
    s.summarise("Bottom, cross", str(reinforced.distribution) if "sag" in meshes else "none")
    s.summarise("Top, main", meshes.get("hog") or str(reinforced.end_bars))
    s.summarise("Top, cross", str(reinforced.distribution))


def _section_area(s: Sheet, view: Elevation, D: Symbol) -> Expr:
    start, end = view.counted
    if view.profile.level:
        return const(round(end - start), mm) * D
    corners = view.profile.outline(start, end)
    area = abs(sum(x_1 * y_2 - x_2 * y_1 for (x_1, y_1), (x_2, y_2) in pairwise([*corners, corners[0]]))) / 2
    return s.found("A_section", area, m2, "Area of the section as drawn, with its steps")


def _elevation(layout: Layout, loading: Loading, reinforced: Reinforced, seat: Seat) -> Elevation:
    """Joints are the middles of the supports, which clear spans set further apart than the effective ones."""
    b_s, count, first = seat.b_s.value, len(layout.bays), layout.bays[0]
    if count == 1 and layout.right == "free":
        joints, faces = [0, first.l.value], {0: (first.face(0) - b_s, first.face(0))}
    else:
        lengths = (bay.clear.value + b_s if bay.clear else bay.l.value for bay in layout.bays)
        joints = list(accumulate(lengths, initial=first.face(0) - b_s / 2 if first.clear else 0))
        faces = {joint: (x - b_s / 2, x + b_s / 2) for joint, x in enumerate(joints) if layout.joints[joint]}
    counted = (faces[0][0] if 0 in faces else joints[0], faces[count][1] if count in faces else joints[count])
    start, end = counted
    if layout.left == "fixed":
        start = min(start, faces[0][1] - reinforced.ends.L_d["hog"].value - seat.c.value)
    if layout.right == "fixed":
        end = max(end, faces[count][0] + reinforced.ends.L_d["hog"].value + seat.c.value)
    return Elevation(loading.profile, joints, layout.joints, faces, (start, end), counted, reinforced.distribution)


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
    listed: BarList = field(default_factory=BarList)

    def __post_init__(self) -> None:
        self.first, self.last = self.view.extent[0] + self.c, self.view.extent[1] - self.c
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
        if mesh := self.reinforced.end_bars:
            y = self.D - self.c - mesh.diameter / 2
            rows += [(stretch, y, -mesh.diameter) for stretch in self._end_bars(mesh, y, hogging)]
        self._distribution_bars(rows)

    def _place(self, use: str, mesh: Mesh, outline: Sequence[Point], *, top: bool = False, share: int = 0) -> None:
        """`share` is 1 or 2 for the first or second of alternate bars."""
        count = spaces(self.width - 2 * self.c, mesh) + 1 if self.width else spaces(1000, mesh)
        count = (count, count - count // 2, count // 2)[share]
        placed = self.listed.add(use, mesh, count, outline, top=top, alternate=bool(share))
        self.view.bars.append(self.listed.merge_last() or placed)

    def _bottom_bars(self, steel: Steel) -> Stretch:
        layout, faces, profile = self.layout, self.view.supports, self.view.profile
        y, phi, L_d = self.D - steel.d.value, steel.mesh.diameter, self.reinforced.ends.L_d["sag"].value
        bays = [index for index, bay in enumerate(layout.bays) if bay.left and bay.right] or [0]

        def tip(joint: int, outwards: int) -> float:
            if joint in self.simple or joint not in faces:
                return self.last if outwards > 0 else self.first
            sags = max(case.joint_moment(joint) for case in self.envelope.cases) > 1
            into = L_d if sags else max(L_d / 3, (faces[joint][1] - faces[joint][0]) / 2)
            return min(max(faces[joint][outwards < 0] + outwards * into, self.first), self.last)

        for index in bays:
            bends = [self.reinforced.ends.simple * (joint in self.simple) for joint in (index, index + 1)]
            pieces = profile.bottom_bars(tip(index, -1), tip(index + 1, 1), y, L_d)
            for order, points in enumerate(pieces):
                ends = (bends[0] * (order == 0), bends[1] * (order == len(pieces) - 1))
                outline = ended(points, ends, phi, max(self.D - self.c - y - phi / 2, 0))
                use = "Bottom, upper landing" if order else "Bottom"
                self._place(use, steel.mesh, outline, share=int(self.reinforced.halved))
            if len(pieces) > 1:
                self.s.note("At the upper bend the bottom bars cross, since a bent bar would burst the cover.")
        if self.reinforced.halved:
            self._curtailed_bars(steel, y)
        return tip(bays[0], -1), tip(bays[-1] + 1, 1)

    def _curtailed_bars(self, steel: Steel, y: float) -> None:
        l = self.layout.bays[0].l
        note = f"Alternate bars stop short of each support; the moment is halved at {HALF_MOMENT} of the span"
        beyond, L_d = greatest(steel.d, 12 * steel.phi), self.reinforced.ends.L_d["sag"]
        formula = least(0.1 * l, HALF_MOMENT * l - beyond, l / 2 - L_d)
        stop = self.s.round_down("a_sag", formula, _TEN, mm, note, "26.2.3.1").value
        start = max(stop + min(self.view.joints[0], 0), self.first)
        self._place("Bottom, curtailed", steel.mesh, self.view.profile.along(start, l.value - start, y), share=2)
        self.view.stops += [(self.view.joints[0], start), (l.value - start, self.view.joints[1])]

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
            bends = [
                {"free": self.reinforced.ends.free, "pinned": BEND, "fixed": 0}[kind] * reached
                for kind, reached in ((self.layout.left, start <= self.first), (self.layout.right, end >= self.last))
            ]
            points = self.view.profile.along(start, end, steel.d.value)
            room = min(self.c + steel.mesh.diameter / 2 - steel.d.value, 0)
            self._place("Top", steel.mesh, ended(points, (bends[0], bends[1]), steel.mesh.diameter, room), top=True)
            self._dimension(start, end)
        return stretches

    @property
    def _follows_envelope(self) -> bool:
        """The customary 0.3 of the span is too little once imposed load outweighs dead load."""
        return self.forces.elastic is not None or bool(self.loading.w.live > self.loading.w.dead)

    def _top_tip(self, steel: Steel, joint: int, side: int, face: float) -> float:
        """Where the top bars over a support end, to its left (0) or right (1)."""
        index, outwards, x = joint - 1 + side, 2 * side - 1, self.view.joints[joint]
        if not 0 <= index < len(self.layout.bays) or self.layout.bays[index].restraint == "cantilever":
            return self.last if side else self.first
        bay, L_d = self.layout.bays[index], self.reinforced.ends.L_d["hog"].value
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

    def _end_bars(self, mesh: Mesh, y: float, hogging: list[Stretch]) -> list[Stretch]:
        bottom, stretches = self.reinforced.steels["sag"], []
        L_d: Expr = self.reinforced.ends.L_d["sag"]
        if mesh.diameter != bottom.mesh.diameter:
            L_d = L_d * const(mesh.diameter, mm) / bottom.phi
        ends = [(joint, int(joint > 0)) for joint in self.simple]
        l = max((self.layout.bays[joint - side].l for joint, side in ends), key=lambda span: span.value)
        note = "Top bars reach from the face of a simple end"
        reach = self.s.round_up("a_end", greatest(0.1 * l, L_d), _TEN, mm, note, "26.2.1").value
        for joint, side in ends:
            face = self.view.supports[joint][1 - side]
            start, end = (
                (max(face - reach, self.first), self.last) if side else (self.first, min(face + reach, self.last))
            )
            if any(low <= start and end <= high for low, high in hogging):
                continue
            points, room = self.view.profile.along(start, end, y), min(self.c + mesh.diameter / 2 - y, 0)
            outline = ended(points, (BEND * (1 - side), BEND * side), mesh.diameter, room)
            self._place("Top, simple end", mesh, outline, top=True)
            self.view.reaches.append((start, face) if side else (face, end))
            stretches.append((start, end))
        return stretches

    def _distribution_bars(self, rows: list[tuple[Stretch, float, int]]) -> None:
        """They lie inside each layer of main bars, whose size is negative for a top layer."""
        mesh, profile = self.reinforced.distribution, self.view.profile
        for (start, end), y, size in rows:
            inside = y + math.copysign((abs(size) + mesh.diameter) / 2, size)
            path = profile.along(start + mesh.diameter, end - mesh.diameter, inside)
            for a, b in pairwise(path):
                length = math.dist(a, b) or 1
                shares = [at / length for at in spread(0, length, mesh)][a is not path[0] :]
                self.view.dots += [(a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t) for t in shares]
        length = self.width - 2 * self.c if self.width else 1000
        self.view.cross = self.listed.add("Distribution", mesh, len(self.view.dots), [(0, 0), (max(length, 10), 0)])
