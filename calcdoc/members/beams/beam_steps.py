"""The sheet of a beam after its analysis, in the textbook's order."""

from dataclasses import dataclass, replace
from functools import partial

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Sheet
from calcdoc.engine.units import m
from calcdoc.inputs.bars import Bars
from calcdoc.members.beams import along_bending, carrying, drawings, elevation, shearing, supports
from calcdoc.members.beams.along_anchorage import work_anchorage
from calcdoc.members.beams.along_curtailment import Stops, work_curtailment
from calcdoc.members.beams.along_deflection import work_deflection, work_stability
from calcdoc.members.beams.along_shear import Shear, Sheared, Zones, spacings_at
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.detailing import Detail
from calcdoc.members.beams.frame import hangers
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.beams.section import note_scope

_STOCK_LENGTH = 12_000


@dataclass(frozen=True)
class Checked:
    bents: dict[Station, Bent]
    stops: dict[Station, Stops]
    zones: list[Zones]
    shears: list[Sheared]
    side_bars: Bars


def check_beam(s: Sheet, stage: Stage, design: Design) -> Checked:
    bents = along_bending.work_bending(s, stage, design)
    side_bars = shearing.side_bars(s, stage.problem.brief, stage.frame, torsion=stage.T is not None)
    stops = work_curtailment(s, stage, design, bents)
    zones, shears = Shear(stage, design, bents, stops).work(s)
    work_anchorage(s, stage, design, bents)
    work_deflection(s, stage, bents)
    along_bending.work_cracking(s, stage, bents)
    work_stability(s, stage)
    return Checked(bents, stops, zones, shears, side_bars)


def finish_beam(s: Sheet, stage: Stage, design: Design, checked: Checked) -> None:
    """What follows from a design without deciding it."""
    carrying.work_load_carried(s, stage, design, checked.bents, checked.shears)
    supports.work_reactions(s, stage)
    _summarise(s, stage, design, checked)
    if not s.recording:
        return
    s.heading("Reinforcement details")
    note_scope(s, stage.problem.brief, hogging=bool(stage.actions.hogging))
    detail = Detail(s, stage, design, checked.bents, checked.stops)
    faces = (*design.tension.values(), *design.compression.values())
    if checked.zones and not any(steel.notional for steel in faces):
        detail.place(checked.side_bars, checked.zones)
        _describe_ends(s, detail)
        times = elevation.stretch(detail)
        s.figure(
            "Elevation" + f", with the depth drawn at {times:g} times its scale" * (times > 1),
            partial(elevation.elevation, detail),
        )
    _draw_sections(s, detail, checked)
    length = detail.x(len(detail.origins) - 1, 1) + _overrun(detail, 0) + _overrun(detail, 1)
    l_total = s.found("l_total", length, m, "Length of the beam, from the elevation")
    list_quantities(s, stage.area * l_total, detail.bars)
    if any(bar.length > _STOCK_LENGTH for bar in detail.bars):
        s.note("Bars longer than 12 m will need laps, away from their greatest moment; these are not listed.", "26.2.5")


def _overrun(detail: Detail, end: int) -> float:
    """How far the concrete runs past one end of the effective spans. A fixed end stops at its support's face."""
    layout = detail.stage.layout
    bay, kind = (layout.bays[-1], layout.right) if end else (layout.bays[0], layout.left)
    if kind == "pinned":
        return layout.widths[-end].value - bay.face(end) if layout.widths else 0.0
    return -bay.face(end)


def _describe_ends(s: Sheet, detail: Detail) -> None:
    layout = detail.stage.layout
    if detail.reaches:
        header = ("Top bars", "From the support, mm", "Run past it, mm", "`L_d`, mm", "Length provided, mm")
        note = "Top bars pass contraflexure by `d`, 12 diameters and 1/16 of the span, and the face by `L_d`"
        s.table(note, header, detail.reaches, "26.2.3.4")
    for station, bent in detail.bents.items():
        if station.hogging and station.index in (0, len(layout.bays)):
            L_d = detail.L_d(bent.tension.phi)
            s.provide(f"an anchorage of {L_d:.0f} mm for the top bars inside support {station.name}", "", "26.2.1")
    if detail.stage.T is not None:
        s.note("The supports, which must resist the torsion and anchor the corner bars for `L_d`.", kind="scope")
    if detail.stage.problem.beam.shear_enhancement:
        s.note(shearing.ANCHORED_FOR_ENHANCEMENT, "40.5.4", kind="scope")
    if detail.stage.problem.beam.shear_at == "face":
        s.note(
            "The suspension bars that a beam hung from another needs at the joint.",
            "26.5.1.4",
            kind="scope",
        )


def _draw_sections(s: Sheet, detail: Detail, checked: Checked) -> None:
    stage, design = detail.stage, detail.design
    for order, station in enumerate(along_bending.leading_stations(stage)):
        stirrups = replace(design.link, spacing=min(spacings_at(station, checked.zones)) if checked.zones else None)
        cut = drawings.Cut(
            stage.problem.brief,
            stage.frame,
            checked.bents[station],
            design.opposite(station),
            station.hogging,
            checked.side_bars,
            stirrups,
            detail.covers,
        )
        one_sided = (stage.problem.beam.flange or "").endswith("L")
        s.figure(f"Section {station.words}", partial(drawings.cross_section, cut, one_sided=one_sided, height=45))
        if order == 0:
            first = cut
    drawings.draw_stresses(s, first)


def _summarise(s: Sheet, stage: Stage, design: Design, checked: Checked) -> None:
    def listed(entries: list[str]) -> str:
        return entries[0] if len(set(entries)) == 1 else "; ".join(entries)

    s.summarise("Size", f"{stage.frame.b.value:.0f} × {stage.D.value:.0f}")
    for heading, hogging in (("Bottom", False), ("Top", True)):
        main = [str(steel) for station, steel in design.tension.items() if station.hogging == hogging]
        s.summarise(
            heading, listed(main or [str(steel or hangers(design.link)) for steel in design.compression.values()])
        )
    spacings = [
        f"{zones.near:g}/{zones.middle:g}" if any(zones.lengths) else f"{zones.middle:g}" for zones in checked.zones
    ]
    s.summarise("Stirrups", f"{design.link} @ {listed(spacings)}" if spacings else "")
    s.summarise("Side", str(checked.side_bars) if checked.side_bars.count else "")
