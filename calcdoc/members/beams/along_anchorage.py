"""Anchorage of a beam's bars at its supports."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, mm, mm2
from calcdoc.is456 import bond, curtailment, laps, working_stress
from calcdoc.members.beams import bending
from calcdoc.members.beams.alike import Alike, cells, work_alike
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.keys import Steel
from calcdoc.members.beams.problem import Design, Stage, Station

_HEADER = ("Bar", "`L_d`, mm", "`L_e`, mm", "`M_1`, kN·m", "`V`, kN", "`L_0`, mm", "`L_a`, mm")


def development(s: Sheet, stage: Stage, phi: int) -> Symbol:
    """The step `L_d`, once in a part."""
    method = stage.problem.brief.method
    if s.name("L_d") in s:
        return s[s.name("L_d")]
    find = working_stress.development_length if method.working else bond.development_length
    return find(s, method.materials, const(phi, mm))


@dataclass(frozen=True)
class Bend:
    """A 90° bend at a bar's end. Its `leg` is measured to the outside of the bar, and is nil where there is no bend."""

    phi: int
    radius: int
    leg: float

    @classmethod
    def giving(cls, stage: Stage, phi: int, lacking: float, *, within_beam: bool = True) -> "Bend":
        """The shortest that adds `lacking` to the anchorage, as far as the beam's depth allows."""
        radius = laps.bend_radius(deformed=stage.problem.brief.method.materials.deformed)
        standard, frame = (radius + 4) * phi, stage.frame
        room = frame.depth - 2 * (frame.c.value + frame.phi_v.value) if within_beam else math.inf
        if within_beam and (standard > room or not stage.problem.beam.end_bends):
            return cls(phi, radius, 0)
        needed = 10 * math.ceil((lacking + (2 * radius - 4) * phi) / 10 - 1e-9)
        return cls(phi, radius, min(max(standard, needed), room))

    def added_to(self, straight: Expr, *, standard: bool = False) -> Expr:
        """`straight` runs to the outside of the bend. A `standard` bend counts no more leg than four diameters."""
        if not self.leg:
            return straight
        phi, beyond = const(self.phi, mm), self.leg - (self.radius + 4) * self.phi
        length = straight - self.radius * phi + laps.BEND_VALUE * phi
        return length + const(beyond, mm) if beyond > 0 and not standard else length


def end_run(stage: Stage, end: int, phi: int) -> Expr:
    """From the face of a simple end support to the end of the bars. Its centre serves if its width is unknown."""
    width = stage.layout.width_at(len(stage.layout.bays) if end else 0)
    return width - stage.frame.c if width else Bend.giving(stage, phi, 0).radius * const(phi, mm)


def may_lift(stage: Stage, joint: int) -> bool:
    return stage.actions.envelope.reactions(joint)[0] < 0


def running_on(s: Sheet, stage: Stage, station: Station, bent: Bent, continuing: Steel) -> tuple[Expr, Symbol]:
    """The area of the bars that run on, and what they resist. They are worked once on a sheet."""
    if continuing.bars == bent.tension.bars:
        return bent.A_st, bent.M_R
    inner, brief = s.whole.part(f"_1{station.name * (len(stage.problem.stations) > 1)}"), stage.problem.brief
    if inner.name("A_st") not in s:
        A_1 = inner.let("A_st", area_of(continuing.bars), mm2, f"Bars that run on, {continuing.bars}")
        bending.resist(inner, brief, bent.section, bent.requirement.limit, A_1, bent.A_sc)
    return s[inner.name("A_st")], s[inner.name("M_R" if brief.method.working else "M_uR")]


def anchor_bottom(s: Sheet, stage: Stage, station: Station, end: int, bent: Bent, continuing: Steel) -> list[Cell]:
    """Cl. 26.2.3.3, at a simple support or at the point of inflection towards a continuous one."""
    phi, joint, frame, layout = continuing.phi, station.index + end, stage.frame, stage.layout
    L_d, (_, M_1) = development(s, stage, phi), running_on(s, stage, station, bent, continuing)
    simple = stage.at(joint) is None
    if simple:
        run, width = end_run(stage, end, phi), layout.width_at(joint)
        bend = Bend.giving(stage, phi, L_d.value / 3 - run.value)
        how = f"with a 90° bend whose leg is {bend.leg:.0f} mm" if bend.leg else "straight"
        if width:
            note = f"Anchorage of the {phi} mm bars beyond the face of the support, {how}"
            bond.check_embedment(s, L_d, s.let("L_e", bend.added_to(run), mm, note, "26.2.2.1"))
        else:
            s.provide(f"an anchorage of at least {L_d.value / 3:.0f} mm inside the support", "", "26.2.3.3 a")
        beyond = (
            bend.added_to(width / 2 - frame.c, standard=True)
            if width
            else const(laps.BEND_VALUE * bool(bend.leg)) * const(phi, mm)
        )
        note = "Anchorage beyond its centre" + (", counting a standard bend" if bend.leg else "")
        heights = frame.stack(continuing.bars).heights
        if bend.leg and len(heights) > 1:
            beyond -= const(heights[-1] - heights[0], mm)
            note += ", of the innermost layer, which turns up inside the others"
        L_0, V = s.let("L_0", beyond, mm, note, "26.2.3.3 c"), stage.actions.shears[station.index, end]
    else:
        L_0 = s.let("L_0", curtailment.extension(frame.d, const(phi, mm)), mm, "Counted beyond the point of inflection")
        shears = [
            abs(diagram.shear(stretch[end], after=not end))
            for case in stage.actions.envelope.cases
            if (stretch := (diagram := case.diagrams[station.index]).above(0))
        ]
        V = s.found(
            stage.problem.brief.method.named("V_ui"), max(shears, default=0), kN, "Greatest shear at that point"
        )
    if stage.problem.beam.loaded:
        confined = simple and stage.problem.beam.shear_at == "d" and not may_lift(stage, joint)
        bond.check_end_anchorage(s, L_d, M_1, V, L_0, confined=confined)
    return [phi, L_d, *cells(s, "L_e"), M_1, V, L_0, *cells(s, "L_a")]


def anchor_top(s: Sheet, stage: Stage, station: Station, side: int, bent: Bent) -> list[Cell]:
    """Top bars must be developed between the face of their support and the end of the beam on that `side`."""
    phi, bays = bent.tension.phi, stage.layout.bays
    L_d, beyond = development(s, stage, phi), bays[station.index :] if side else bays[: station.index][::-1]
    length: Expr = beyond[0].l - face if (face := beyond[0].faces[1 - side]) else beyond[0].l
    for bay in beyond[1:]:
        length += bay.l
    stressed = L_d * least(bent.M / bent.M_R, 1) if bent.M is not None else L_d
    L_s = s.let("L_s", stressed, mm, "Length to develop the stress that the top bars carry", "26.2.1")
    bend = Bend.giving(stage, phi, L_s.value - length.value + stage.frame.c.value)
    note = "Length from the face of the support to their end" + (f", with a bend of {bend.leg:.0f} mm" * bool(bend.leg))
    L_a = s.let("L_a", bend.added_to(length - stage.frame.c), mm, note)
    s.check("anchorage", L_s <= L_a, "anchorage of the top bars", "26.2.1", "Use smaller bars, or more of them.")
    return [phi, L_s, "", "", "", "", L_a]


def anchorage_cases(stage: Stage, station: Station, bent: Bent, continuing: Steel) -> list[Alike]:
    layout, cases = stage.layout, []
    for end in (0, 1):
        if station.hogging:
            bay = station.index - 1 + end
            last = bay in (0, len(layout.bays) - 1) and (layout.right if end else layout.left) != "fixed"
            outwards = bay == (len(layout.bays) - 1 if end else 0)
            if (
                last
                and outwards
                and (layout.bays[bay].restraint == "cantilever" or layout.bays[bay].l.value < 70 * bent.tension.phi)
            ):
                work = partial(anchor_top, stage=stage, station=station, side=end, bent=bent)
                cases.append(
                    Alike(f"{station.name}t{end}", f"in {layout.bays[bay].words}" * (len(layout.bays) > 1), work)
                )
        else:
            near = station.name[end]
            where = f"{'towards' if stage.at(station.index + end) else 'at'} {near}"
            where += f" in span {station.name}" * (len(layout.bays) > 1)
            work = partial(anchor_bottom, stage=stage, station=station, end=end, bent=bent, continuing=continuing)
            cases.append(Alike(near + station.name[1 - end], where, work))
    shears = stage.actions.shears
    if (
        len(layout.bays) == 1
        and not station.hogging
        and shears[0, 0] is shears[0, 1]
        and len(set(map(id, layout.widths))) < 2
    ):
        return [Alike(cases[0].tag, "", cases[0].work)]
    return cases


def work_anchorage(s: Sheet, stage: Stage, design: Design, bents: Mapping[Station, Bent]) -> None:
    s.heading("Anchorage")
    if any(bent.tension.notional for bent in bents.values()):
        s.not_checked("anchorage", "anchorage", "Give the bars, in place of their area.", "26.2.3.3")
        return
    cases = [case for at, bent in bents.items() for case in anchorage_cases(stage, at, bent, design.continuing(at))]
    work_alike(s, cases, _HEADER)
    if not stage.problem.beam.loaded and stage.layout.right != "free":
        s.not_checked("anchorage", "anchorage", "Give the loads.", "26.2.3.3 c")
