"""The sheet of a beam after its analysis, in the textbook's order."""

from dataclasses import dataclass, replace
from functools import partial

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Expr, Sheet, total
from calcdoc.engine.units import m
from calcdoc.inputs.bars import Bars
from calcdoc.members.beams import along_bending, carrying, drawings, elevation, shearing, simple_ends, supports
from calcdoc.members.beams.along_anchorage import Anchorage
from calcdoc.members.beams.along_curtailment import Stops, work_curtailment
from calcdoc.members.beams.along_deflection import work_deflection, work_stability
from calcdoc.members.beams.along_shear import Shear, Sheared, Zones, spacings_at
from calcdoc.members.beams.bar_ends import Finish
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.detailing import Detail
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.beams.section import note_scope


@dataclass(frozen=True)
class Checked:
    bents: dict[Station, Bent]
    stops: dict[Station, Stops]
    zones: list[Zones]
    shears: list[Sheared]
    side_bars: Bars
    finishes: dict[tuple[Station, int], Finish]
    end_finishes: dict[int, Finish]


def check_beam(s: Sheet, stage: Stage, design: Design) -> Checked:
    bents = along_bending.work_bending(s, stage, design)
    deepest = max(stage.frames, key=lambda frame: frame.depth)
    side_bars = shearing.side_bars(s, stage.problem.brief, deepest, torsion=stage.T is not None)
    stops = work_curtailment(s, stage, design, bents)
    zones, shears = Shear(stage, design, bents, stops).work(s)
    anchorage = Anchorage(stage, design, bents)
    anchorage.work(s)
    end_finishes = simple_ends.work_simple_ends(s, stage, design)
    work_deflection(s, stage, bents)
    along_bending.work_cracking(s, stage, bents)
    work_stability(s, stage)
    return Checked(bents, stops, zones, shears, side_bars, anchorage.finishes, end_finishes)


def finish_beam(s: Sheet, stage: Stage, design: Design, checked: Checked) -> None:
    """What follows from a design without deciding it."""
    carrying.work_load_carried(s, stage, design, checked.bents, checked.shears)
    supports.work_reactions(s, stage)
    _summarise(s, stage, design, checked)
    if not s.recording:
        return
    s.heading("Reinforcement details")
    note_scope(s, stage.problem.brief, hogging=bool(stage.actions.hogging))
    _note_supports(s, stage)
    simple_ends.note_masonry(s, stage, design)
    detail = Detail(s, stage, design, checked.bents, checked.stops, checked.finishes, checked.end_finishes)
    faces = (*design.tension.values(), *design.compression.values())
    if checked.zones and not any(steel.notional for steel in faces):
        detail.place(checked.side_bars, checked.zones)
        _tabulate_reaches(s, detail)
        times = elevation.stretch(detail)
        s.figure(
            "Elevation" + f", with the depth drawn at {times:g} times its scale" * (times > 1),
            partial(elevation.elevation, detail),
        )
    _draw_sections(s, detail, checked)
    list_quantities(s, _volume(s, detail), detail.bars)


def _volume(s: Sheet, detail: Detail) -> Expr:
    stage, last = detail.stage, len(detail.origins) - 1
    edges = [-_overrun(detail, 0), *detail.origins[1:], detail.x(last, 1) + _overrun(detail, 1)]
    for joint in filter(stage.steps_at, range(last + 1)):
        deeper_first = detail.soffit(joint - 1) < detail.soffit(joint)
        edges[joint] = detail.face(joint, 0) if deeper_first else detail.face(joint - 1, 1)
    l_total = s.found("l_total", edges[-1] - edges[0], m, "Length of the beam, from the elevation")
    if len(stage.areas) == 1:
        return stage.areas[""] * l_total
    parts: list[Expr] = []
    for tag, frame in {frame.tag: frame for frame in stage.frames}.items():
        length = sum(edges[bay + 1] - edges[bay] for bay, own in enumerate(stage.frames) if own is frame)
        parts.append(stage.areas[tag] * s.found(f"l_D{len(parts) + 1}", length, m, f"The part that is {frame.D} deep"))
    return total(*parts)


def _overrun(detail: Detail, end: int) -> float:
    """How far the concrete runs past one end of the effective spans. A fixed end stops at its support's face."""
    layout = detail.stage.layout
    bay, kind = (layout.bays[-1], layout.right) if end else (layout.bays[0], layout.left)
    if kind == "pinned":
        return layout.widths[-end].value - bay.face(end) if layout.widths else 0.0
    return -bay.face(end)


def _tabulate_reaches(s: Sheet, detail: Detail) -> None:
    if detail.reaches:
        header = ("Top bars", "From the support, mm", "Run past it, mm", "`L_d`, mm", "Length provided, mm")
        note = "Top bars pass contraflexure by `d`, 12 diameters and 1/16 of the span, and the face by `L_d`"
        s.table(note, header, detail.reaches, "26.2.3.4")


def _note_supports(s: Sheet, stage: Stage) -> None:
    beam = stage.problem.beam
    if stage.T is not None:
        anchor = "" if stage.layout.widths else " and anchor the corner bars for `L_d`"
        s.note(f"The supports, which must resist the torsion{anchor}.", kind="scope")
    if beam.shear_enhancement:
        s.note(shearing.ANCHORED_FOR_ENHANCEMENT, "40.5.1", kind="scope")
    if beam.shear_at == "face" or any(not carried.reaction.per_length for carried in beam.carries or ()):
        s.note("The suspension bars that a beam hung from another needs at the joint.", kind="scope")


def _draw_sections(s: Sheet, detail: Detail, checked: Checked) -> None:
    stage, design = detail.stage, detail.design
    for order, station in enumerate(along_bending.leading_stations(stage)):
        stirrups = replace(design.link, spacing=min(spacings_at(station, checked.zones)) if checked.zones else None)
        cut = drawings.Cut(
            stage.problem.brief,
            stage.seen_at(station).frame,
            checked.bents[station],
            design.opposite(station),
            station.hogging,
            checked.side_bars if all(map(detail.has_side_bars, stage.bays_at(station))) else Bars(),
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

    depths = [f"{stage.frames[bay].depth:.0f}" for bay in stage.problem.beam.main_bays]
    s.summarise("Size", f"{stage.frame.b.value:.0f} × {listed(depths)}")
    for heading, hogging in (("Bottom", False), ("Top", True)):
        main = [str(steel) for station, steel in design.tension.items() if station.hogging == hogging]
        s.summarise(
            heading, listed(main or [str(steel or stage.frame.hangers) for steel in design.compression.values()])
        )
    spacings = [
        f"{zones.near:g}/{zones.middle:g}" if any(zones.lengths) else f"{zones.middle:g}" for zones in checked.zones
    ]
    s.summarise("Stirrups", f"{design.link} @ {listed(spacings)}" if spacings else "")
    s.summarise("Side", str(checked.side_bars) if checked.side_bars.count else "")
