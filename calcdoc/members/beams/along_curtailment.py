"""Bars that stop short of the supports, or are bent up."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, sin, tan
from calcdoc.engine.units import ONE, kNm, m, mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import curtailment
from calcdoc.members.beams import bar_ends, bending
from calcdoc.members.beams.alike import part
from calcdoc.members.beams.along_anchorage import running_on
from calcdoc.members.beams.bar_ends import development
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.problem import Design, Stage, Station


@dataclass(frozen=True)
class CutOff:
    """Bars stop in tension at `x` from one end of their bay, where only this `share` of the shear resistance counts."""

    end: int
    x: Symbol
    share: tuple[int, int]


@dataclass
class Stops:
    """Where the bars of one station that do not run on leave the tension face, from each end of their bay."""

    reach: list[float] = field(default_factory=lambda: [0.0, 0.0])
    cut_offs: list[CutOff] = field(default_factory=list)
    bent_share: Symbol | None = None
    bent_zone: Expr | None = None
    """From the face of the support, the stretch in which bent-up bars cross any crack."""
    bent_end: End | None = None
    A_1: Expr | None = None
    """The area of the bars that run on."""


def work_curtailment(s: Sheet, stage: Stage, design: Design, bents: Mapping[Station, Bent]) -> dict[Station, Stops]:
    found = {}
    for station, stopped in design.curtailed.items():
        if not stopped.count:
            continue
        bent, bent_up, stage = bents[station], bool(stage.problem.brief.bent_up), stage.seen_at(station)
        s.heading("Bent-up bars" if bent_up else f"Curtailment {stage.problem.where(station)}".strip())
        sheet, continuing = (
            part(s, f"c{station.name * (len(bents) > 1)}", stage.problem.where(station)),
            design.continuing(station),
        )
        A_1, M_1 = running_on(s, stage, station, bent, continuing)
        bending.check_least_steel(sheet, stage.problem.brief, stage.frame, bent.section, continuing, A_1)
        if not station.hogging:
            both_held = all(stage.at(station.index + end) for end in (0, 1))
            curtailment.check_bars_into_support(sheet, A_1, bent.A_st, continuous=both_held)
        work = _bend_up if bent_up else _stop_top if station.hogging else _stop_bottom
        found[station] = replace(work(sheet, stage, station, M_1, stopped.diameters[0]), A_1=A_1)
    return found


def _cut_off(stage: Stage, bay: int, end: int, x: Symbol, M_1: Symbol, phi: int, *, hogging: bool) -> list[CutOff]:
    length = stage.layout.bays[bay].l.value
    low, high = stage.actions.envelope.moments(bay, length - x.value if end else x.value)
    M = -low if hogging else high
    return [CutOff(end, x, curtailment.shear_share(M, M_1.value, phi))] if M > 0 else []


def _stop_bottom(s: Sheet, stage: Stage, station: Station, M_1: Symbol, phi: int) -> Stops:
    index, envelope, stops = station.index, stage.actions.envelope, Stops()
    bay, L_d = stage.layout.bays[index], development(s, stage, phi)
    peak = max((case.diagrams[index] for case in envelope.cases), key=lambda diagram: diagram.M_peak).x_peak
    stretch = envelope.sagging_stretch(index, M_1.value) or (peak, peak)
    past = s.let(
        "L_x", curtailment.extension(stage.frame.d, const(phi, mm)), mm, "Run past the point of no need", "26.2.3.1"
    )
    for end, support in enumerate(station.name):
        side = s.part(support)
        theoretical, greatest_at = (bay.l.value - x if end else x for x in (stretch[end], peak))
        if stage.actions.bounded:
            # The greatest moment holds all the way between two points.
            greatest_at = min(peak, bay.l.value - peak)
        x_t = side.found("x_t", theoretical, m, f"From {support} to where the moment reaches `{M_1.name}`")
        x_m = side.found("x_m", greatest_at, m, f"From {support} to the greatest moment")
        free = greatest(least(x_t - past, x_m - L_d), 0)
        x = side.round_down("x_end", free, const(50, mm), m, f"From {support} to the end of the bars", "26.2.3.1")
        if x.value > bay.face(end):
            stops.reach[end] = x.value
            stops.cut_offs += _cut_off(stage, index, end, x, M_1, phi, hogging=False)
    return stops


def _stop_top(s: Sheet, stage: Stage, station: Station, M_1: Symbol, phi: int) -> Stops:
    bay, L_d = stage.layout.bays[0], development(s, stage, phi)
    gap = stage.actions.envelope.hogging_gap(0, M_1.value)
    x_t = s.found("x_t", gap[0] if gap else bay.l.value, m, f"From A to where the moment falls to `{M_1.name}`")
    developed = bay.faces[0] + L_d if bay.faces[0] else L_d
    length = greatest(x_t + curtailment.extension(stage.frame.d, const(phi, mm)), developed)
    x = s.round_up("x_end", length, const(50, mm), m, "From A to the end of the bars", "26.2.3.1")
    if x >= bay.l - stage.frame.c:
        return Stops()
    return Stops([0.0, bay.l.value - x.value], _cut_off(stage, 0, 0, x, M_1, phi, hogging=True))


def _bend_up(s: Sheet, stage: Stage, station: Station, M_1: Symbol, phi: int) -> Stops:
    """The bars reach the top at the face of each support, and run on into it."""
    frame, bay, alpha = stage.frame, stage.layout.bays[0], stage.problem.brief.bent_up_angle
    assert alpha
    rise = s.let("h_b", frame.d - frame.d_c, mm, "Rise of the bars, which reach the top at the face of the support")
    run: Expr = rise / tan(alpha) if alpha.value < math.pi / 2 - 1e-9 else const(0, mm)
    x_b = s.let(
        "x_bend", bay.faces[0] + run if bay.faces[0] else run, m, "From the support to where they leave the bottom"
    )
    x = min(x_b.value + curtailment.extension(frame.d, const(phi, mm)).value, bay.l.value / 2)
    moment = max(stage.actions.envelope.moments(0, at)[1] for at in (x, bay.l.value - x))
    M = s.found("M_bend", moment, kNm, "Moment at the greater of `d` and 12 diameters further in")
    s.check("curtailment", M <= M_1, "bending where bars are bent up", "26.2.3.1", "Bend up fewer bars.")
    L_d = development(s, stage, phi)
    rooms = (bar_ends.room_in(stage, joint) or bar_ends.past_centre(stage, phi) for joint in (0, 1))
    length, bars = rise / (2 * sin(alpha)) + min(rooms, key=lambda room: room.value), Bars.of((1, phi))
    room = bar_ends.anchoring(s, stage, bars, L_d, length)
    # Only a standard end is counted on, since a short anchorage only lessens what the bars carry.
    usual = bar_ends.usual_ends(stage, bars)
    end = next((end for end in usual if L_d <= end.length(length)), usual[-1])
    L_b = room.work(s, "L_b", end, "Their anchorage beyond mid-depth")
    share = s.let("k_b", least(L_b / L_d, 1), ONE, "Share of their strength that it develops", "26.2.2.4 a")
    return Stops([x_b.value, x_b.value], [], share, run + rise, end)
