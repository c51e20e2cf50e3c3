"""Anchorage of a beam's bars at its supports and free ends."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, kNm, mm, mm2
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import bond, curtailment
from calcdoc.members.beams import bar_ends, bending
from calcdoc.members.beams.alike import Alike, cells, work_alike
from calcdoc.members.beams.along_bending import torsion_moment
from calcdoc.members.beams.bar_ends import Finish, development
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.keys import Steel
from calcdoc.members.beams.problem import Design, Stage, Station

_HEADER = ("Bar", "`L_d`, mm", "`L_e`, mm", "`M_1`, kN·m", "`V`, kN", "`L_0`, mm", "`L_a`, mm")
_TOP_HEADER = ("Bar", "`L_d`, mm", "`L_s`, mm", "End", "`L_a`, mm")
_AMPLE = 80
"""Diameters in which any bar is developed."""


def may_lift(stage: Stage, joint: int) -> bool:
    return stage.actions.envelope.reactions(joint)[0] < 0


def greatest_sagging(stage: Stage, joint: int) -> float:
    """A support can sag beside a short span."""
    return max(0, *(case.joint_moment(joint) for case in stage.actions.envelope.cases))


def running_on(s: Sheet, stage: Stage, station: Station, bent: Bent, continuing: Steel) -> tuple[Expr, Symbol]:
    """The area of the bars that run on, and what they resist. They are worked once on a sheet."""
    if continuing.bars == bent.tension.bars:
        return bent.A_st, bent.M_R
    inner, brief = s.whole.part(f"_1{station.name * (len(stage.problem.stations) > 1)}"), stage.problem.brief
    if inner.name("A_st") not in s:
        A_1 = inner.let("A_st", area_of(continuing.bars), mm2, f"Bars that run on, {continuing.bars}")
        bending.resist(inner, brief, bent.section, bent.requirement.limit, A_1, bent.A_sc)
    return s[inner.name("A_st")], s[inner.name("M_R" if brief.method.working else "M_uR")]


@dataclass(frozen=True)
class Anchorage:
    stage: Stage
    design: Design
    bents: Mapping[Station, Bent]
    finishes: dict[tuple[Station, int], Finish] = field(default_factory=dict)
    """The ends that have been checked, of each station's tension bars: 0 on the left and 1 on the right."""

    def work(self, s: Sheet) -> None:
        s.heading("Anchorage")
        if any(bent.tension.notional for bent in self.bents.values()):
            s.not_checked("anchorage", "anchorage", "Give the bars, in place of their area.", "26.2.3.3")
            return
        work_alike(s, [case for station in self.bents for case in self.cases(station)], _HEADER)
        if not self.stage.problem.beam.loaded and self.stage.layout.right != "free":
            s.not_checked("anchorage", "anchorage", "Give the loads.", "26.2.3.3 c")
        if fixed := [case for station in self.bents for case in self.fixed_cases(station)]:
            self._work_fixed_ends(s.part("_top", tag_checks=False), fixed)

    def _work_fixed_ends(self, s: Sheet, cases: list[Alike]) -> None:
        if self.stage.layout.widths or self.stage.problem.back_span:
            s.heading("Top bars inside a fixed end", level=2)
            work_alike(s, cases, _TOP_HEADER)
            return
        for order, case in enumerate(cases):
            case.work(s.part(f"_{case.tag}") if order else s)

    def cases(self, station: Station) -> list[Alike]:
        layout, several = self.stage.layout, len(self.stage.layout.bays) > 1
        cases = []
        for end in (0, 1):
            if not station.hogging:
                near = station.name[end]
                where = f"{'towards' if self.stage.at(station.index + end) else 'at'} {near}"
                where += f" in span {station.name}" if several else ""
                cases.append(
                    Alike(near + station.name[1 - end], where, partial(self._bottom, station=station, end=end))
                )
            elif self._may_run_out(station, end):
                bay = layout.bays[station.index - 1 + end]
                where = f"in {bay.words}" if several else ""
                if bay.restraint != "cantilever":
                    where = f"from {station.name} into {bay.words}"
                cases.append(Alike(f"{station.name}t{end}", where, partial(self._top, station=station, side=end)))
        if not station.hogging and self._symmetrical:
            return [replace(cases[0], where="")]
        return cases

    def fixed_cases(self, station: Station) -> list[Alike]:
        if not (station.hogging and bar_ends.is_fixed(self.stage, station.index)):
            return []
        return [Alike(station.name, f"in support {station.name}", partial(self._fixed_end, station=station))]

    @property
    def _symmetrical(self) -> bool:
        layout, shears = self.stage.layout, self.stage.actions.shears
        alike = len({width.value for width in layout.widths}) < 2
        return len(layout.bays) == 1 and shears[0, 0] is shears[0, 1] and alike

    def _may_run_out(self, station: Station, side: int) -> bool:
        bays = self.stage.layout.bays
        beyond = bays[station.index :] if side else bays[: station.index]
        if len(beyond) == 1 and beyond[0].restraint == "cantilever":
            return True
        return 0 < sum(bay.l.value for bay in beyond) < _AMPLE * self.bents[station].tension.phi

    def _top(self, s: Sheet, station: Station, side: int) -> list[Cell]:
        """Top bars must be developed between the face of their support and the end of the beam on that `side`."""
        bays, bent = self.stage.layout.bays, self.bents[station]
        stage, bars = self.stage.in_bay(-side), bent.tension.bars
        beyond = bays[station.index :] if side else bays[: station.index][::-1]
        length: Expr = beyond[0].l - face if (face := beyond[0].faces[1 - side]) else beyond[0].l
        if beyond[0].restraint == "cantilever" and beyond[0].clear:
            length = beyond[0].clear
        for bay in beyond[1:]:
            length += bay.l
        L_s = bar_ends.stressed_length(s, development(s, stage, bent.tension.phi), bent.M, bent.M_R)
        run, inner = length - stage.frame.c, bar_ends.inset(stage, bars)
        room = bar_ends.anchoring(s, stage, bars, L_s, run - const(inner, mm) if inner and run < L_s else run)
        end = bar_ends.usual_end(stage, bars, room)
        L_a = room.work(s, "L_a", end, "Length from the face of the support to their end")
        s.check("anchorage", L_s <= L_a, "anchorage of the top bars", "26.2.1", "Use smaller bars, or more of them.")
        self.finishes[station, side] = Finish(end)
        return [bent.tension.phi, L_s, "", "", "", "", L_a]

    def _fixed_end(self, s: Sheet, station: Station) -> list[Cell]:
        stage, bent = self.stage.seen_at(station), self.bents[station]
        if bar_ends.room_in(stage, station.index):
            bent = replace(bent, M=self._at_face(s, station))
        finish = bar_ends.anchor_top_bars(s, stage, station.index, bent, within_beam=bool(stage.problem.back_span))
        self.finishes[station, int(station.index > 0)] = finish
        row = [bent.tension.phi, *cells(s, "L_d", "L_s"), finish.end.words, *cells(s, "L_a")]
        if (below := self.design.compression.get(station)) and not below.notional:
            self._in_compression(s.whole.part("", tag_checks=False), station, below)
        return row

    def _at_face(self, s: Sheet, support: Station) -> Expr | None:
        """The design moment where the bars of a fixed end enter their support."""
        M, end, envelope = self.bents[support].M, int(support.index > 0), self.stage.actions.envelope
        bay = support.index - end
        face, length = self.stage.layout.bays[bay].face(end), envelope.lengths[bay]
        if M is None or not face:
            return M
        at_centre, at_face = (envelope.moments(bay, length - x if end else x)[0] for x in (0, face))
        note = "Design moment at the face of the support, from the diagram"
        return s.found("M_f", max(M.value - max(at_face - at_centre, 0), 0), kNm, note, "22.6.1")

    def _in_compression(self, s: Sheet, support: Station, steel: Steel) -> None:
        """Bottom bars that a fixed end needs for its strength."""
        bent = self.bents.get(support)
        needed = bent and bent.compression and bent.requirement.needed
        if not (bent and bent.M and needed and needed.A_sc):
            return
        M_lim, M_f = bent.requirement.M_lim, peek(s, partial(self._at_face, support=support))
        if M_f is None or M_f <= M_lim:
            return
        s = s.part("_comp")
        L_d, area = development(s, self.stage, steel.phi), needed.A_sc
        if (M_f := self._at_face(s, support)) and M_f is not bent.M:
            area = s.let("A_f", area * (M_f - M_lim) / (bent.M - M_lim), mm2, "Compression steel needed there")
        share = least(area / const(round(steel.amount, 1), mm2), 1)
        note = "Length to develop the bottom bars' compression, with 25 % more bond"
        L_sc = s.let("L_s", share * L_d / 1.25, mm, note, "26.2.2.2")
        if room := bar_ends.room_in(self.stage, support.index):
            id = "compression_anchorage" if support in self.design.compression else "anchorage"
            subject, remedy = "straight anchorage of the compression bars", "Deepen the section, or use smaller bars."
            s.require(id, L_sc <= room, subject, "26.2.2.2", remedy, unit=mm)
        else:
            text = (
                f"a straight anchorage of {math.ceil(L_sc.value)} mm for the bottom bars inside support {support.name}"
            )
            s.whole.provide(text, "", "26.2.2.2")

    def _bottom(self, s: Sheet, station: Station, end: int) -> list[Cell]:
        """Cl. 26.2.3.3, at a simple support or at the point of inflection towards a continuous one."""
        stage, steel, joint = self.stage.seen_at(station), self.design.continuing(station), station.index + end
        L_d, (_, M_1) = development(s, stage, steel.phi), running_on(s, stage, station, self.bents[station], steel)
        support, beam = stage.at(joint), stage.problem.beam
        confined = support is None and beam.shear_at == "d" and not may_lift(stage, joint)
        finish: Finish | None
        if support is None:
            V = stage.actions.shears[station.index, end]
            by_moment = (1.3 if confined else 1) * M_1.value / V.value if V.value > 0 and beam.loaded else L_d.value
            finish, L_0 = self._simple_end(s, station, end, M_1, L_d.value - by_moment)
        else:
            finish = self._held_end(s, station, end, M_1)
            if bar_ends.is_fixed(stage, joint):
                self._in_compression(s, support, steel)
            extension = curtailment.extension(stage.frame.d, const(steel.phi, mm))
            L_0 = s.let("L_0", extension, mm, "Counted beyond the point of inflection")
            shears = [
                abs(diagram.shear(stretch[end], after=not end))
                for case in stage.actions.envelope.cases
                if (stretch := (diagram := case.diagrams[station.index]).above(0))
            ]
            name = stage.problem.brief.method.named("V_ui")
            V = s.found(name, max(shears, default=0), kN, "Greatest shear at that point")
        if finish:
            self.finishes.update({(station, side): finish for side in ((0, 1) if self._symmetrical else (end,))})
        if beam.loaded:
            bond.check_end_anchorage(s, L_d, M_1, V, L_0, confined=confined)
        return [steel.phi, L_d, *cells(s, "L_e"), M_1, V, L_0, *cells(s, "L_a")]

    def _needed(self, s: Sheet, station: Station, end: int, M_1: Symbol) -> Expr:
        """Beyond the face: a third of `L_d`, or more where sagging or torsion puts the bars in tension there."""
        stage, L_d = self.stage.seen_at(station), s[s.name("L_d")]
        M = greatest_sagging(stage, station.index + end) + (torsion_moment(s, stage).value if stage.T else 0)
        if M <= M_1.value / 3:
            return L_d / 3
        note = "Moment that puts these bars in tension at the support" + (", with the torsion" if stage.T else "")
        return bar_ends.stressed_length(s, L_d, s.found("M_s", M, kNm, note), M_1)

    def _embed(self, s: Sheet, stage: Stage, bars: Bars, needed: Expr, run: Expr, end: End) -> None:
        note = f"Anchorage of the {bars.diameters[0]} mm bars beyond the face of the support"
        L_e = bar_ends.anchoring(s, stage, bars, needed, run).work(s, "L_e", end, note)
        if isinstance(needed, Symbol):
            remedy = "Use smaller bars, or a wider support."
            s.require("anchorage", L_e >= needed, "length of bar in the support", "26.2.1", remedy)
        else:
            bond.check_embedment(s, s[s.name("L_d")], L_e)

    def _state_embedment(self, s: Sheet, joint: int, needed: Expr) -> None:
        where = "each support" if self._symmetrical else f"support {self.stage.layout.joints[joint]}"
        s.whole.provide(
            f"an anchorage of {math.ceil(needed.value)} mm for the bottom bars inside {where}", "", "26.2.3.3 a"
        )

    def _simple_end(self, s: Sheet, station: Station, side: int, M_1: Symbol, lacking: float) -> tuple[Finish, Symbol]:
        """With the step `L_0`, which should make up what is `lacking` for cl. 26.2.3.3 c."""
        stage, bars, joint = self.stage.seen_at(station), self.design.continuing(station).bars, station.index + side
        width, room = stage.layout.width_at(joint), bar_ends.room_in(stage, joint)
        needed, usual, inner = self._needed(s, station, side, M_1), bar_ends.usual_ends(stage, bars), 0.0
        beyond = width / 2 - stage.frame.c if width else bar_ends.past_centre(stage, bars.diameters[0])
        if usual[0].form != "straight":
            inner = bar_ends.inset(stage, bars)
        embedded = [end for end in usual if room is None or needed <= end.length(room)]
        end = next((end for end in embedded if end.length(beyond).value - inner >= lacking), None)
        if room:
            end = end or bar_ends.usual_end(stage, bars, bar_ends.anchoring(s, stage, bars, needed, room))
            self._embed(s, stage, bars, needed, room, end)
            run = room.value
        else:
            end, run = end or usual[0], stage.layout.bays[station.index].face(side) + beyond.value
            self._state_embedment(s, joint, needed)
        # A long bend is proved only for the embedment, so it counts no more here than a standard one.
        counted = usual[0] if end.form == "long_bend" else end
        L_0 = counted.length(beyond) if width or end.form != "straight" else const(0, mm)
        note = "Anchorage beyond its centre" + {"bend": ", with the bend", "hook": ", with the hook"}.get(
            counted.form, ""
        )
        if inner:
            L_0 -= const(inner, mm)
            note += ", of the innermost layer, which turns up inside the others"
        return Finish(end, run), s.let("L_0", L_0, mm, note, "26.2.3.3 c")

    def _held_end(self, s: Sheet, station: Station, side: int, M_1: Symbol) -> Finish | None:
        """Where bottom bars cannot run on: at a fixed end, a shallower span or a short overhang. Otherwise None."""
        stage, bars, joint = self.stage.seen_at(station), self.design.continuing(station).bars, station.index + side
        bays, L_d, phi = stage.layout.bays, s[s.name("L_d")], bars.diameters[0]
        following, room = station.index + 2 * side - 1, bar_ends.room_in(stage, joint)
        fixed, to_tip = bar_ends.is_fixed(stage, joint), False
        if not fixed and bays[following].restraint == "cantilever":
            to_tip, room = True, bays[following].l - stage.frame.c
            room = room + face if (face := bays[following].faces[1 - side]) else room
            if room >= L_d:
                return None
        elif not fixed and stage.frames[following].depth >= stage.frame.depth:
            return None
        needed, support = self._needed(s, station, side, M_1), stage.at(joint)
        compressed = support and support in self.bents and self.bents[support].A_sc is not None
        wanted = bar_ends.rounded_up(L_d.value if compressed or isinstance(needed, Symbol) else needed.value)
        if room is None:
            self._state_embedment(s, joint, needed)
            if fixed:
                return Finish(End(phi), wanted)
            return Finish(
                bar_ends.usual_ends(stage, bars)[0],
                bays[station.index].face(side) + bar_ends.past_centre(stage, phi).value,
            )
        run = room if room.value <= wanted or to_tip else const(wanted, mm)
        end = bar_ends.anchoring(s, stage, bars, needed, run).simplest_end()
        self._embed(s, stage, bars, needed, run, end)
        return Finish(end, None if to_tip else run.value)
