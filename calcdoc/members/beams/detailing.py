"""A beam's bars as they are cut and placed. Distances run along the real beam, from the left end of its first bay."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from string import ascii_lowercase

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.engine import Point, Sheet, const
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import curtailment
from calcdoc.members.beams.along_anchorage import Bend, development, end_run
from calcdoc.members.beams.along_curtailment import Stops
from calcdoc.members.beams.along_shear import Zones
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.frame import HANGER_SIZE, hangers
from calcdoc.members.beams.problem import Design, Stage, Station

_STEP = 50
_FIRST_STIRRUP = 50
_HANGER_LAP = 30 * HANGER_SIZE
_NO_BEND = 0.0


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
    bars: list[Bar] = field(default_factory=list)
    runs: list[Run] = field(default_factory=list)
    stirrups: list[float] = field(default_factory=list)
    reaches: list[list[Cell]] = field(default_factory=list)
    """Rows that account for the length of the top bars."""
    tops: dict[int, tuple[float, float]] = field(default_factory=dict)
    _lengths: dict[int, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        layout, frame = self.stage.layout, self.stage.frame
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

    def place(self, side_bars: Bars, zones: Sequence[Zones]) -> None:
        for station in self.bents:
            (self._top if station.hogging else self._bottom)(station)
        for station in self.design.compression:
            self._opposite(station)
        self._sides(side_bars)
        self._links(zones)

    def _add(self, use: str, diameter: float, count: int, outline: Sequence[Point], *, link: bool = False) -> str:
        turn, letter = divmod(len(self.bars), len(ascii_lowercase))
        mark = ascii_lowercase[letter] + (str(turn) if turn else "")
        self.bars.append(Bar(mark, use, diameter, count, outline, "link" if link else "bent"))
        return mark

    def _level(self, height: float, *, top: bool) -> float:
        inside = self.covers[top] + self.stage.frame.phi_v.value + height
        return self.stage.D.value - inside if top else inside

    def _lay(
        self,
        use: str,
        bars: Bars,
        ends: Sequence[tuple[float, float]],
        *,
        top: bool,
        lift: float = 0,
        label: float = 0.5,
    ) -> None:
        """Straight bars between two `ends`, each a place and the leg of its bend."""
        (start, first), (stop, last) = ends
        stacked, marks, inwards = self.stage.frame.stack(bars), [], -1 if top else 1
        for layer, height in zip(stacked.layers, stacked.heights, strict=True):
            for size in dict.fromkeys(layer):
                # An inner layer stops short of the outer one's bends.
                inset, y = height - stacked.heights[0], self._level(height + lift, top=top)
                left, right = start + (size / 2 + inset) * bool(first), stop - (size / 2 + inset) * bool(last)
                legs = [
                    [(x, y + inwards * self._leg(leg, size, inset + lift))] * bool(leg)
                    for x, leg in ((left, first), (right, last))
                ]
                marks.append(self._add(use, size, layer.count(size), [*legs[0], (left, y), (right, y), *legs[1]]))
        at = (start + label * (stop - start), self._level(stacked.heights[0] + lift, top=top))
        self.runs.append(Run(", ".join(marks), bars, at, top))

    def _leg(self, leg: float, size: float, inset: float) -> float:
        """Along the centre line. One that lies within the beam stays within it."""
        room = self.stage.D.value - 2 * (self.stage.frame.c.value + self.stage.frame.phi_v.value)
        return (min(leg, room - inset) if leg <= room else leg) - size / 2

    def _beam_end(self, end: int, phi: int, length: float) -> tuple[float, float]:
        """Where bars finish at one end of the beam, with their leg. They need `length` beyond a support's face."""
        stage, layout = self.stage, self.stage.layout
        bay, outwards, kind = (len(layout.bays) - 1, 1, layout.right) if end else (0, -1, layout.left)
        if kind == "free":
            room = layout.bays[bay].l.value - layout.bays[bay].face(1 - end) - stage.frame.c.value
            return self.x(bay, end, stage.frame.c.value), Bend.giving(stage, phi, length - room).leg
        run = end_run(stage, end, phi).value
        if kind == "pinned":
            edge = self.face(bay, end) if layout.support_width else self.x(bay, end)
            return edge + outwards * run, Bend.giving(stage, phi, length - run).leg
        if layout.support_width is None or run >= length:
            return self.face(bay, end) + outwards * 10 * math.ceil(length / 10), _NO_BEND
        return self.face(bay, end) + outwards * run, Bend.giving(stage, phi, length - run, within_beam=False).leg

    def _bottom_end(self, station: Station, end: int, phi: int) -> tuple[float, float]:
        stage, bays, joint = self.stage, self.stage.layout.bays, station.index + end
        support, outwards, L_d = stage.at(joint), 1 if end else -1, self.L_d(phi)
        sags = any(case.joint_moment(joint) > 1 for case in stage.actions.envelope.cases)
        # The bars lap over a support where they are in tension or are counted in compression.
        lapped = sags or stage.T is not None or bool(support and self.bents[support].A_sc)
        if joint in (0, len(bays)):
            return self._beam_end(end, phi, L_d if lapped and (support or stage.T) else L_d / 3)
        if bays[station.index + outwards].restraint == "cantilever":
            x, leg = self._beam_end(end, phi, L_d if lapped else L_d / 3)
            short = abs(x - self.face(station.index, end)) < (L_d if lapped else L_d / 3)
            return x, leg * short
        near, far = self.face(station.index, end), self.face(station.index + outwards, 1 - end)
        run = max(L_d / 3, (abs(far - near) + max(L_d, 30 * phi)) / 2 if lapped else abs(far - near) / 2)
        return near + outwards * 10 * math.ceil(run / 10), _NO_BEND

    def _bottom(self, station: Station) -> None:
        continuing, use = self.design.continuing(station), f"Bottom {self.stage.problem.where(station)}".strip()
        ends = [self._bottom_end(station, end, continuing.phi) for end in (0, 1)]
        self._lay(use, continuing.bars, ends, top=False, label=0.3 if station in self.stops else 0.5)
        if station not in self.stops:
            return
        stopped, reach = self.design.curtailed[station], self.stops[station].reach
        if self.stage.problem.brief.bent_up:
            self._bent_up(stopped, reach[0])
            return
        short = [(self.x(station.index, end, reach[end]), _NO_BEND) if reach[end] else ends[end] for end in (0, 1)]
        self._lay(f"{use}, stopped short", stopped, short, top=False, lift=self._lift(station), label=0.75)

    def _lift(self, station: Station) -> float:
        """Of the layer that holds the bars which stop short, above the outer one."""
        heights = self.stage.frame.stack(self.design.tension[station].bars).heights
        return heights[-1] - heights[0]

    def _bent_up(self, bars: Bars, reach: float) -> None:
        phi = bars.diameters[0]
        low, high, marks = self._level(phi / 2, top=False), self._level(phi / 2, top=True), []
        halves = []
        for end in (0, 1):
            x, leg = self._beam_end(end, phi, self.L_d(phi) + end_run(self.stage, end, phi).value)
            halves.append(
                [
                    *[(x, high - leg + phi / 2)] * bool(leg),
                    (x, high),
                    (self.face(0, end), high),
                    (self.x(0, end, reach), low),
                ]
            )
        for group in bars.groups:
            marks.append(self._add("Bent up", group.diameter, group.count, [*halves[0], *reversed(halves[1])]))
        self.runs.append(Run(", ".join(marks), bars, (self.x(0, 1, 1.5 * reach), low), False))

    def _top_end(self, station: Station, side: int, phi: int) -> tuple[float, float]:
        """Past the point of contraflexure; or, in a span that can hog throughout, lapped where it hogs least."""
        stage, bays, index = self.stage, self.stage.layout.bays, station.index - 1 + side
        L_d, envelope = self.L_d(phi), stage.actions.envelope
        if not 0 <= index < len(bays) or bays[index].restraint == "cantilever":
            return self._beam_end(side, phi, L_d)
        bay, end = bays[index], 1 - side
        length, gap = bay.l.value, envelope.hogging_gap(index)
        if gap:
            point, why = gap[end], "contraflexure"
            past = curtailment.extension_past_contraflexure(stage.frame.d, const(phi, mm), bay.clear or bay.l).value
        else:
            point = max(envelope.stations(index), key=lambda x: envelope.moments(index, x)[0])
            past, why = max(L_d, stage.frame.d.value), "least hogging"
        point = length - point if end else point
        reach = _STEP * math.ceil(max(point + past, bay.face(end) + L_d) / _STEP)
        x, last = self.x(index, end, reach), self._beam_end(side, phi, L_d)
        ended = (x - last[0]) * (1 if side else -1) >= 0 or (
            reach >= length and station.index + 2 * side - 1 in (0, len(bays))
        )
        self.reaches.append(
            [
                f"{station.name} into {bay.name}",
                f"{point:.0f} to {why}",
                past,
                L_d,
                "to the end" if ended else f"{reach}",
            ]
        )
        return last if ended else (x, _NO_BEND)

    def _top(self, station: Station) -> None:
        continuing = self.design.continuing(station)
        ends = [self._top_end(station, side, self.design.tension[station].phi) for side in (0, 1)]
        self.tops[station.index] = ends[0][0], ends[1][0]
        use = f"Top {self.stage.problem.where(station)}".strip()
        self._lay(use, continuing.bars, ends, top=True, label=0.8 if station in self.stops else 0.5)
        if station in self.stops:
            reach = self.stops[station].reach[1]
            short = [ends[0], (self.x(0, 1, reach), _NO_BEND) if reach else ends[1]]
            self._lay(
                f"{use}, stopped short", self.design.curtailed[station], short, top=True, lift=self._lift(station)
            )

    def _opposite(self, station: Station) -> None:
        """Compression bars run into both supports; hangers only lap with the top bars there."""
        stage, steel = self.stage, self.design.compression[station]
        bars, bay = steel.bars if steel else hangers(self.design.link), station.index
        phi, ends = bars.diameters[0], []
        length = self.L_d(phi) * (1 if stage.T is not None or (steel and station.hogging) else 1 / 3)
        for end in (0, 1):
            joint, outwards = bay + end, 1 if end else -1
            if joint in self.tops and not steel and not station.hogging:
                ends.append((self.tops[joint][1 - end] + outwards * _HANGER_LAP, _NO_BEND))
            elif joint in (0, len(stage.layout.bays)):
                x, leg = self._beam_end(end, phi, length)
                ends.append((x, leg if steel and not (station.hogging and end) else _NO_BEND))
            else:
                ends.append((self.x(bay, end) + outwards * 10 * math.ceil(length / 20), _NO_BEND))
        if steel or ends[1][0] - ends[0][0] > 2 * _HANGER_LAP:
            use = f"{'Compression' if steel else 'Hangers'} {stage.problem.where(station)}".strip()
            self._lay(use, bars, ends, top=not station.hogging)

    def _sides(self, bars: Bars) -> None:
        low, high = self._level(0, top=False), self._level(0, top=True)
        rows = bars.diameters[::2]
        for row, size in enumerate(rows, 1):
            y = low + (high - low) * row / (len(rows) + 1)
            outline = [(self._beam_end(end, size, self.L_d(size) / 3)[0], y) for end in (0, 1)]
            self._add("Side faces", size, 2, outline)

    def _links(self, zones: Sequence[Zones]) -> None:
        frame, link, angle = self.stage.frame, self.design.link, self.stage.problem.brief.stirrup_angle
        for index, (bay, own) in enumerate(zip(self.stage.layout.bays, zones, strict=True)):
            first, last = (
                self.face(index, end) + (1 - 2 * end) * min(_FIRST_STIRRUP, bay.l.value / 4) for end in (0, 1)
            )
            inner = [min(max(self.x(index, end, own.lengths[end]), first), last) for end in (0, 1)]
            self.stirrups.append(first)
            for (start, stop), spacing in zip(
                pairwise((first, *inner, last)), (own.near, own.middle, own.near), strict=True
            ):
                count = max(math.ceil((stop - start) / spacing - 1e-9), 0)
                self.stirrups += [start + (stop - start) * step / count for step in range(1, count + 1)]
        width = frame.b.value - 2 * frame.c.value - link.diameter
        height = (self.stage.D.value - sum(self.covers) - link.diameter) / (math.sin(angle.value) if angle else 1)
        count, inner_width = len(self.stirrups), width / (link.legs - 1)
        self._add("Stirrups", link.diameter, count, _rectangle(width, height), link=True)
        if link.legs > 3:
            self._add(
                "Inner stirrups",
                link.diameter,
                count * (link.legs // 2 - 1),
                _rectangle(inner_width, height),
                link=True,
            )
        if link.legs % 2:
            hook = 10 * link.diameter
            self._add("Single legs", link.diameter, count, [(hook, 0), (0, 0), (0, height), (hook, height)])


def _rectangle(width: float, height: float) -> list[Point]:
    return [(0, 0), (width, 0), (width, height), (0, height)]
