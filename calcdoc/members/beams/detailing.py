"""A beam's bars as they are cut and placed. Distances run along the real beam, from the left end of its first bay."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from string import ascii_lowercase

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.ends import End
from calcdoc.detailing.splices import STOCK_LENGTH
from calcdoc.engine import Point, Sheet, const
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import curtailment
from calcdoc.is456.effective_span import partial_fixity
from calcdoc.members.beams import bar_ends, shearing, simple_ends
from calcdoc.members.beams.along_anchorage import greatest_sagging
from calcdoc.members.beams.along_curtailment import Stops
from calcdoc.members.beams.along_shear import Zones
from calcdoc.members.beams.bar_ends import Finish, development, rounded_up
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.lapping import Lapping, Role
from calcdoc.members.beams.problem import Design, Stage, Station

_STEP = 50
_FIRST_STIRRUP = 50
_HANGER_LAP = 360
_LAP_PLACES = 60

Tip = tuple[float, End | None]
"""Where the outside of a set of bars ends, and its shape there if it may be bent."""


@dataclass(frozen=True)
class Run:
    """One set of bars as the elevation labels it."""

    marks: str
    bars: Bars
    at: Point
    top: bool


@dataclass
class Detail:
    s: Sheet
    stage: Stage
    design: Design
    bents: Mapping[Station, Bent]
    stops: Mapping[Station, Stops]
    finishes: Mapping[tuple[Station, int], Finish]
    end_finishes: Mapping[int, Finish]
    """The ends that were checked: of each station's bars, and of the top bars at the simple ends."""
    bars: list[Bar] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    stirrups: list[float] = field(default_factory=list)
    reaches: list[list[Cell]] = field(default_factory=list)
    """Rows that account for the length of the top bars."""
    tops: dict[int, tuple[float, float]] = field(default_factory=dict)
    _lengths: dict[int, float] = field(default_factory=dict)
    _marks: int = 0

    def __post_init__(self) -> None:
        layout, frame = self.stage.layout, self.stage.frame
        self.lapping = Lapping(self.s, self.stage)
        self.depth = max(own.depth for own in self.stage.frames)
        self.origins = [0.0]
        for joint, (before, after) in enumerate(pairwise(layout.bays), 1):
            # Effective spans may be shorter than the distance between the supports' centres.
            width = layout.width_at(joint)
            hidden = width.value - before.face(1) - after.face(0) if width else 0
            self.origins.append(self.origins[-1] + before.l.value + hidden)
        tension, other = frame.tension_cover, frame.compression_cover
        both = len(self.bents) > 1
        self.covers = (tension, tension) if both else (other, tension) if layout.right == "free" else (tension, other)

    def x(self, bay: int, end: int, distance: float = 0.0) -> float:
        """At a `distance` from one end of a bay."""
        return self.origins[bay] + (self.stage.layout.bays[bay].l.value - distance if end else distance)

    def face(self, bay: int, end: int) -> float:
        return self.x(bay, end, self.stage.layout.bays[bay].face(end))

    def L_d(self, phi: int) -> float:
        if phi not in self._lengths:
            found = peek(self.s.part("_bar"), lambda trial: development(trial, self.stage, phi))
            self._lengths[phi] = found.value if found else 0.0
        return self._lengths[phi]

    def soffit(self, bay: int) -> float:
        """Heights are from the soffit of the deepest bay, the top being level."""
        return self.depth - self.stage.frames[bay].depth

    def place(self, side_bars: Bars, zones: Sequence[Zones]) -> None:
        for station in self.bents:
            (self._top if station.hogging else self._bottom)(station)
        for end, steel in self.design.at_ends.items():
            if steel:
                self._at_simple_end(end, steel.bars)
        for station in self.design.compression:
            self._opposite(station)
        self._sides(side_bars)
        self._links(zones)
        self.lapping.tabulate()

    def _mark(self) -> str:
        turn, letter = divmod(self._marks, len(ascii_lowercase))
        self._marks += 1
        return ascii_lowercase[letter] + (str(turn) if turn else "")

    def _add(
        self,
        use: str,
        diameter: float,
        count: int,
        outline: Sequence[Point],
        role: Role,
        radii: tuple[float, float] = (0, 0),
    ) -> list[str]:
        """Bars that run along the beam. Gives their marks."""
        bar = Bar(self._mark(), use, diameter, count, outline, radii=radii)
        if bar.length <= STOCK_LENGTH:
            self.bars.append(bar)
            return [bar.mark]
        if role == "nominal":
            self.bars += self.lapping.cut(bar, (), role)
            return [bar.mark]
        halves = [replace(bar, count=count - count // 2)]
        if count > 1:
            halves.append(replace(bar, mark=self._mark(), count=count // 2))
        places = self._low_stress(outline, top=role == "top")
        for order, half in enumerate(halves):
            self.bars += self.lapping.cut(half, places, role, mirrored=bool(order))
        return [half.mark for half in halves]

    def _low_stress(self, outline: Sequence[Point], *, top: bool) -> list[float]:
        """Places where a face has less than half of the greatest tension that these bars meet."""
        start, stop = min(x for x, _ in outline), max(x for x, _ in outline)
        found = {}
        for index, bay in enumerate(self.stage.layout.bays):
            for along in (bay.l.value * step / _LAP_PLACES for step in range(1, _LAP_PLACES)):
                low, high = self.stage.actions.envelope.moments(index, along)
                if start < self.x(index, 0, along) < stop:
                    found[self.x(index, 0, along)] = max(-low if top else high, 0)
        return [x for x, moment in found.items() if moment <= max(found.values()) / 2]

    def _level(self, bay: int, height: float, *, top: bool) -> float:
        inside = self.covers[top] + self.stage.frame.phi_v.value + height
        return self.depth - inside if top else self.soffit(bay) + inside

    def _lay(
        self, use: str, bars: Bars, bay: int, tips: Sequence[Tip], *, top: bool, lift: float = 0, label: float = 0.5
    ) -> None:
        stacked, marks, inwards = self.stage.frame.stack(bars), [], -1 if top else 1
        role: Role = "nominal" if use.startswith("Hangers") else "top" if top else "bottom"
        first, last = (end.wide_radius if end else 0 for _, end in tips)
        if wide := [f"{radius:.0f}" for radius in dict.fromkeys((first, last)) if radius]:
            use += f", bent to an inside radius of {' and '.join(wide)}"
        for layer, height in zip(stacked.layers, stacked.heights, strict=True):
            for size in dict.fromkeys(layer):
                y, halves = self._level(bay, height + lift, top=top), []
                for (x, end), outwards in zip(tips, (-1, 1), strict=True):
                    shape = replace(end, phi=size) if end else End(size)
                    # An inner layer stops short of the outer one's bends.
                    inset = height + lift - stacked.heights[0] if shape.form != "straight" else 0
                    halves.append(shape.points(x - outwards * inset, y, outwards=outwards, up=inwards))
                marks += self._add(
                    use, size, layer.count(size), [*reversed(halves[0]), *halves[1]], role, (first, last)
                )
        start, stop = (x for x, _ in tips)
        at = (start + label * (stop - start), self._level(bay, stacked.heights[0] + lift, top=top))
        self.runs.append(Run(", ".join(marks), bars, at, top))

    def _tip(self, bay: int, side: int, finish: Finish) -> Tip:
        """Of bars that were checked where they leave one `side` of a bay."""
        if finish.run is None:
            return self._beam_end(side, int(finish.end.phi)), finish.end
        return self.face(bay, side) + (1 if side else -1) * finish.run, finish.end

    def _beam_end(self, end: int, phi: int, length: float = 0) -> float:
        """Where bars stop at one end of the beam. They run `length` into a fixed end, if there is room."""
        stage, layout = self.stage, self.stage.layout
        bay, outwards, kind = (len(layout.bays) - 1, 1, layout.right) if end else (0, -1, layout.left)
        if kind == "free":
            return self.x(bay, end, stage.frame.c.value)
        room = bar_ends.room_in(stage, bay + end)
        if kind == "fixed":
            wanted = rounded_up(length or self.L_d(phi))
            return self.face(bay, end) + outwards * min(wanted, room.value if room else math.inf)
        if room is None:
            return self.x(bay, end) + outwards * bar_ends.past_centre(stage, phi).value
        return self.face(bay, end) + outwards * room.value

    def _usual_tip(self, end: int, bars: Bars) -> Tip:
        """For bars that need no anchorage at that end of the beam."""
        fixed = bar_ends.is_fixed(self.stage, len(self.origins) if end else 0)
        shape = None if fixed else bar_ends.usual_ends(self.stage.in_bay(-end), bars)[0]
        return self._beam_end(end, bars.diameters[0]), shape

    def _bottom_end(self, station: Station, end: int, phi: int) -> Tip:
        if finish := self.finishes.get((station, end)):
            return self._tip(station.index, end, finish)
        stage, joint, outwards, L_d = self.stage, station.index + end, 1 if end else -1, self.L_d(phi)
        if stage.layout.bays[station.index + outwards].restraint == "cantilever":
            return self._beam_end(end, phi), None
        near, far = self.face(station.index, end), self.face(station.index + outwards, 1 - end)
        support, width = stage.at(joint), abs(far - near)
        run = max(L_d / 3, width / 2)
        # The bars lap over a support where they are in tension or are counted in compression.
        if greatest_sagging(stage, joint) > 1 or stage.T is not None or (support and self.bents[support].A_sc):
            lap = max(L_d, 30 * phi)
            run = lap if stage.steps_at(joint) else (width + lap) / 2
        return near + outwards * rounded_up(run), None

    def _bottom(self, station: Station) -> None:
        continuing, use = self.design.continuing(station), f"Bottom {self.stage.problem.where(station)}".strip()
        bay, ends = station.index, [self._bottom_end(station, end, continuing.phi) for end in (0, 1)]
        self._lay(use, continuing.bars, bay, ends, top=False, label=0.3 if station in self.stops else 0.5)
        if station not in self.stops:
            return
        stopped, stops = self.design.curtailed[station], self.stops[station]
        if stops.bent_end:
            self._bent_up(stopped, stops.reach[0], stops.bent_end)
            return
        usual = bar_ends.usual_ends(self.stage.in_bay(bay), self.design.tension[station].bars)[0]
        short: list[Tip] = [(x, usual if shape and shape.leg else None) for x, shape in ends]
        short = [(self.x(bay, end, reach), None) if reach else short[end] for end, reach in enumerate(stops.reach)]
        self._lay(f"{use}, stopped short", stopped, bay, short, top=False, lift=self._lift(station), label=0.75)

    def _lift(self, station: Station) -> float:
        """Of the layer that holds the bars which stop short, above the outer one."""
        return bar_ends.inset(self.stage, self.design.tension[station].bars)

    def _bent_up(self, bars: Bars, reach: float, shape: End) -> None:
        phi = bars.diameters[0]
        low, high, marks = self._level(0, phi / 2, top=False), self._level(0, phi / 2, top=True), []
        halves = [
            [
                (self.x(0, end, reach), low),
                (self.face(0, end), high),
                *shape.points(self._beam_end(end, phi), high, outwards=2 * end - 1, up=-1),
            ]
            for end in (0, 1)
        ]
        for group in bars.groups:
            marks += self._add("Bent up", group.diameter, group.count, [*reversed(halves[0]), *halves[1]], "bottom")
        self.runs.append(Run(", ".join(marks), bars, (self.x(0, 1, 1.5 * reach), low), False))

    def _reach(self, name: str, index: int, end: int, point: float, why: str, phi: int) -> float:
        """How far top bars run from one end of a span, to pass `point`. It adds their row to the table."""
        bay, d, L_d = self.stage.layout.bays[index], self.stage.frames[index].d, self.L_d(phi)
        past = curtailment.extension_past_contraflexure(d, const(phi, mm), bay.clear or bay.l).value
        past = past if why == "contraflexure" else max(L_d, d.value)
        reach = _STEP * math.ceil(max(point + past, bay.face(end) + L_d) / _STEP)
        self.reaches.append([f"{name} into {bay.name}", f"{point:.0f} to {why}", past, L_d, f"{reach}"])
        return reach

    def _top_end(self, station: Station, side: int, bars: Bars) -> Tip:
        """Past the point of contraflexure; or, in a span that can hog throughout, lapped where it hogs least."""
        bays, index, envelope = self.stage.layout.bays, station.index - 1 + side, self.stage.actions.envelope
        finish, within = self.finishes.get((station, side)), min(max(index, 0), len(bays) - 1)
        last = self._tip(within, side, finish) if finish else self._usual_tip(side, bars)
        if index != within or bays[index].restraint == "cantilever":
            return last
        end, length, gap = 1 - side, bays[index].l.value, envelope.hogging_gap(index)
        point = gap[end] if gap else max(envelope.stations(index), key=lambda x: envelope.moments(index, x)[0])
        why = "contraflexure" if gap else "least hogging"
        reach = self._reach(station.name, index, end, length - point if end else point, why, bars.diameters[0])
        x, outermost = self.x(index, end, reach), index + side in (0, len(bays))
        if (x - last[0]) * (1 if side else -1) < 0 and not (reach >= length and outermost):
            return x, None
        self.reaches[-1][-1] = "to the end"
        return last

    def _top(self, station: Station) -> None:
        continuing = self.design.continuing(station)
        ends = [self._top_end(station, side, self.design.tension[station].bars) for side in (0, 1)]
        self.tops[station.index] = ends[0][0], ends[1][0]
        use = f"Top {self.stage.problem.where(station)}".strip()
        self._lay(use, continuing.bars, 0, ends, top=True, label=0.8 if station in self.stops else 0.5)
        if station in self.stops:
            reach, stopped = self.stops[station].reach[1], self.design.curtailed[station]
            short = [ends[0], (self.x(0, 1, reach), None) if reach else ends[1]]
            self._lay(f"{use}, stopped short", stopped, 0, short, top=True, lift=self._lift(station))

    def _restrained_tip(self, end: int, bars: Bars) -> Tip:
        finish = self.end_finishes.get(end)
        if finish and self.stage.layout.widths:
            return self._tip(simple_ends.span_at(self.stage, end).index, end, finish)
        return self._usual_tip(end, bars)

    def _at_simple_end(self, end: int, bars: Bars) -> None:
        """Past the contraflexure that masonry would cause, whether or not it was said to."""
        index, name = simple_ends.span_at(self.stage, end).index, self.stage.layout.joints[-end]
        l = self.stage.layout.bays[index].l
        fixity = partial_fixity(simple_ends.total_load(self.stage, end), l).value
        stretch = self.stage.actions.envelope.cases[0].diagrams[index].above(fixity) or (l.value / 2,) * 2
        point = min(l.value - stretch[1] if end else stretch[0], l.value / 2)
        reach = self._reach(name, index, end, point, "contraflexure", bars.diameters[0])
        tips = [self._restrained_tip(end, bars), (self.x(index, end, min(reach, l.value)), None)][:: -1 if end else 1]
        self.tops[index + end] = tips[0][0], tips[1][0]
        self._lay(f"End {name}, at the top", bars, index, tips, top=True)

    def _opposite(self, station: Station) -> None:
        """Compression bars run into both supports; hangers only lap with the top bars there."""
        stage, steel, bay = self.stage, self.design.compression[station], station.index
        bars, tips = steel.bars if steel else stage.frame.hangers, []
        phi = bars.diameters[0]
        length = self.L_d(phi) * (1 if stage.T is not None or (steel and station.hogging) else 1 / 3)
        for end in (0, 1):
            joint, outwards = bay + end, 1 if end else -1
            outermost = joint in (0, len(stage.layout.bays))
            tip: Tip
            if joint in self.tops and not steel and not station.hogging:
                tip = self.tops[joint][1 - end] + outwards * _HANGER_LAP, None
            elif not outermost:
                tip = self.x(bay, end) + outwards * rounded_up(length / 2), None
            elif end in self.design.at_ends and not self.design.at_ends[end] and (steel or end in self.end_finishes):
                tip = self._restrained_tip(end, bars)
            else:
                tip = self._beam_end(end, phi, length), None
            tips.append(tip)
        if steel or tips[1][0] - tips[0][0] > 2 * _HANGER_LAP:
            use = f"{'Compression' if steel else 'Hangers'} {stage.problem.where(station)}".strip()
            self._lay(use, bars, bay, tips, top=not station.hogging)

    def has_side_bars(self, bay: int) -> bool:
        frame, brief = self.stage.frames[bay], self.stage.problem.brief
        return frame.depth == self.depth or shearing.needs_side_bars(brief, frame, torsion=self.stage.T is not None)

    def _sides(self, bars: Bars) -> None:
        rows, count = bars.diameters[::2], len(self.origins)
        for _, alike in groupby(range(count), key=lambda bay: self.stage.frames[bay].tag):
            bays = list(alike)
            low, high = self._level(bays[0], 0, top=False), self._level(bays[0], 0, top=True)
            for row, size in enumerate(rows if self.has_side_bars(bays[0]) else (), 1):
                y = low + (high - low) * row / (len(rows) + 1)
                xs = [
                    self._beam_end(end, size, self.L_d(size) / 3) if bay + end in (0, count) else self.x(bay, end)
                    for end, bay in enumerate((bays[0], bays[-1]))
                ]
                self._add("Side faces", size, 2, [(x, y) for x in xs], "nominal")

    def _links(self, zones: Sequence[Zones]) -> None:
        counts: Counter[float] = Counter()
        for index, (bay, own) in enumerate(zip(self.stage.layout.bays, zones, strict=True)):
            first, last = (
                self.face(index, end) + (1 - 2 * end) * min(_FIRST_STIRRUP, bay.l.value / 4) for end in (0, 1)
            )
            inner = [min(max(self.x(index, end, own.lengths[end]), first), last) for end in (0, 1)]
            places = [first]
            for (start, stop), spacing in zip(
                pairwise((first, *inner, last)), (own.near, own.middle, own.near), strict=True
            ):
                count = max(math.ceil((stop - start) / spacing - 1e-9), 0)
                places += [start + (stop - start) * step / count for step in range(1, count + 1)]
            self.stirrups += places
            counts[self.stage.frames[index].depth] += len(places)
        for depth, count in counts.items():
            self._stirrups_for(depth, count, f" where {depth:.0f} deep" if len(counts) > 1 else "")

    def _stirrups_for(self, depth: float, count: int, where: str) -> None:
        frame, link, angle = self.stage.frame, self.design.link, self.stage.problem.brief.stirrup_angle
        width = frame.b.value - 2 * frame.c.value - link.diameter
        height = (depth - sum(self.covers) - link.diameter) / (math.sin(angle.value) if angle else 1)
        self.bars.append(Bar(self._mark(), f"Stirrups{where}", link.diameter, count, _rectangle(width, height), "link"))
        if link.legs > 3:
            outline, inner = _rectangle(width / (link.legs - 1), height), count * (link.legs // 2 - 1)
            self.bars.append(Bar(self._mark(), f"Inner stirrups{where}", link.diameter, inner, outline, "link"))
        if link.legs % 2:
            # Cl. 26.2.2.4 b wants eight diameters beyond a right-angled curve.
            hook = 13 * link.diameter
            outline = [(hook, 0), (0, 0), (0, height), (hook, height)]
            self.bars.append(Bar(self._mark(), f"Single legs{where}", link.diameter, count, outline))


def _rectangle(width: float, height: float) -> list[Point]:
    return [(0, 0), (width, 0), (width, height), (0, height)]
