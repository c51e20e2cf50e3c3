"""A beam as it is posed, a design for it, and the first steps of its sheet: size, spans, loads and actions."""

from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from string import ascii_uppercase
from typing import TypeVar

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import kNm, m2, mm
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456.beam_section import Flange, Section, flange_width
from calcdoc.is456.beam_steel import DEEP_RATIOS
from calcdoc.mechanics.beam import Envelope
from calcdoc.members.beams.beam_keys import Beam
from calcdoc.members.beams.frame import Frame, Size, check_durability, set_out
from calcdoc.members.beams.keys import NO_STEEL, Brief, Steel, state_bars
from calcdoc.members.beams.loading import GivenLoads, design_torsion, factor_loads, given_shear, state_loads
from calcdoc.members.spans.analysis import Actions, analyse
from calcdoc.members.spans.layout import GivenSpans, Layout, lay_out, state_spans
from calcdoc.members.spans.reactions import service_envelope

Item = TypeVar("Item")


@dataclass(frozen=True)
class Station:
    """A section that is designed for bending: the middle of the bay `index`, or the joint `index` if `hogging`."""

    hogging: bool
    index: int
    name: str

    @property
    def words(self) -> str:
        return f"at support {self.name}" if self.hogging else f"in span {self.name}"


@dataclass(frozen=True)
class Design:
    size: Size
    link: Stirrups
    tension: dict[Station, Steel]
    compression: dict[Station, Steel]
    """For spans and a cantilever. Over other supports it is the bottom bars of the spans beside them."""
    curtailed: dict[Station, Bars]
    spacings: tuple[tuple[float | None, float | None], ...]
    """Of the stirrups of each bay, near its supports and in its middle."""
    at_ends: dict[int, Steel] = field(default_factory=dict)
    """Top bars at the simple ends, 0 on the left and 1 on the right. Without them the span's own run to the end."""

    def opposite(self, station: Station) -> Steel:
        if station in self.compression:
            return self.compression[station]
        beside = [self.continuing(span) for span in self.spans_beside(station)]
        return min(beside, key=lambda steel: steel.amount) if beside else NO_STEEL

    def spans_beside(self, support: Station) -> list[Station]:
        return [span for span in self.tension if not span.hogging and support.index - span.index in (0, 1)]

    def continuing(self, station: Station) -> Steel:
        """The bars that are neither stopped short nor bent up."""
        steel, stopped = self.tension[station], self.curtailed.get(station)
        if not (stopped and stopped.count and steel):
            return replace(steel, designed=False)
        left = Counter(steel.bars.diameters) - Counter(stopped.diameters)
        return Steel(Bars.of(*((count, size) for size, count in left.items())))


@dataclass(frozen=True)
class Problem:
    beam: Beam
    brief: Brief
    spans: GivenSpans
    loads: GivenLoads
    wanted: Design
    """What was given. Its size is not used."""
    restraint_spacing: Symbol | None
    back_span: Symbol | None
    depths: tuple[Symbol, ...]
    """Of each bay, where they differ."""

    @property
    def stations(self) -> list[Station]:
        return list(self.wanted.tension)

    @property
    def cracks_calculated(self) -> bool:
        return (self.beam.cracking == "calculate" or bool(self.beam.M)) and not self.beam.working and self.beam.loaded

    def where(self, station: Station) -> str:
        return station.words if len(self.wanted.tension) > 1 else ""


def _each(sets: tuple[Item, ...] | None, count: int) -> list[Item | None]:
    return list(sets * (count // len(sets))) if sets else [None] * count


def pose(s: Sheet, beam: Beam) -> Problem:
    """Print the givens."""
    spans = state_spans(s, beam)
    depths = _state_depths(s, beam)
    shallowest = min(depths, key=lambda D: D.value, default=None)
    brief = beam.brief(s, "continuous_beam" if len(beam.given_spans) > 1 else "beam", "b_fa", shallowest)
    back_span = s.given("l_back", beam.back_span, "Length behind the face of a fixed end") if beam.back_span else None
    if beam.built_in is not None and beam.simple_ends:
        s.state("Simply supported ends", "built into masonry" if beam.built_in else "free to turn", "22.5.2")
    if beam.D_f:
        s.state("Flange", (beam.flange or "T").replace("_", " "), assumed=not beam.flange)
    if beam.D_f and not beam.b_f and beam.held != "cantilever":
        s.state("Width of slab available", "at least the effective width of the flange", assumed=True)
    if beam.held_down:
        s.state("Holding down", "by the supports, wherever the beam would lift")
    loads = state_loads(s, beam)
    first = beam.main_bays[0]
    sagging = [Station(False, bay, ascii_uppercase[bay - first : bay - first + 2]) for bay in beam.main_bays]
    hogging = [Station(True, joint, ascii_uppercase[joint - first]) for joint in beam.hogging_joints]
    owners = hogging if beam.held == "cantilever" else sagging
    stations = sorted({*owners, *hogging}, key=lambda station: (station.index, not station.hogging))

    tension = dict.fromkeys(stations, beam.steel_given(s, "A_st", beam.tension_bars, "Tension"))
    compression = dict.fromkeys(owners, beam.steel_given(s, "A_sc", None, "Compression"))
    for note, sets in (
        ("Bottom bars", beam.bottom_bars),
        ("Top bars, all along" if beam.top_bars_run_through else "Top bars", beam.top_bars),
        ("Top bars at the simple ends", beam.end_bars),
        ("Compression bars", beam.compression_bars),
    ):
        if sets:
            s.state(note, "; ".join(map(str, sets)))
    for sets, places, faces in (
        (beam.bottom_bars, sagging, tension),
        (beam.hogging_bars, hogging, tension),
        (beam.top_bars if beam.top_bars_run_through else beam.compression_bars, owners, compression),
    ):
        if sets:
            faces.update(zip(places, map(Steel.wanted, _each(sets, len(places))), strict=True))
    link = _state_stirrups(s, beam)
    bays = len(beam.bay_lengths)
    ends, middles = (
        [given.spacing if given else None for given in _each(sets, bays)] for sets in (beam.stirrups, beam.mid_stirrups)
    )
    curtailed = _state_curtailment(s, beam, owners, tension)
    unstated = Bars() if beam.top_bars_run_through else None
    at_ends = {end: Steel.wanted(beam.bars_at_ends.get(end, unstated)) for end in beam.simple_ends}
    spacings = tuple(zip(ends, middles, strict=True))
    wanted = Design(Size(0, None), link, tension, compression, curtailed, spacings, at_ends)
    if not beam.loaded and not (all(tension.values()) and beam.b and (beam.D or beam.d)):
        beam.refuse(
            "live", "is missing; give the loads to design the beam, or its size and bars to find what it carries"
        )
    spacing = beam.restraint_spacing
    restraint = s.given("l_r", spacing, "Clear distance between lateral restraints") if spacing else None
    return Problem(beam, brief, spans, loads, wanted, restraint, back_span, depths)


def _state_depths(s: Sheet, beam: Beam) -> tuple[Symbol, ...]:
    """Spans of one depth share a symbol. The result `D` is the least."""
    if not (beam.D and beam.stepped):
        return ()
    names = [ascii_uppercase[index : index + 2] for index in range(len(beam.D))]
    symbols: dict[float, Symbol] = {}
    for name, depth in zip(names, beam.D, strict=True):
        if depth.value not in symbols:
            alike = ", ".join(other for other, its in zip(names, beam.D, strict=True) if its.value == depth.value)
            symbols[depth.value] = s.given(f"D_{name}", depth, f"Overall depth of {alike}")
    s.publish("D", symbols[min(symbols)])
    spans = [symbols[depth.value] for depth in beam.D]
    return (*(spans[:1] if beam.overhang_left else ()), *spans, *(spans[-1:] if beam.overhang_right else ()))


def _state_stirrups(s: Sheet, beam: Beam) -> Stirrups:
    for note, sets in (("Stirrups", beam.stirrups), ("Stirrups where the shear is low", beam.mid_stirrups)):
        if sets and len(sets) == 1:
            state_bars(s, note, sets[0])
        elif sets:
            s.state(note, "; ".join(map(str, sets)))
    return replace(beam.given_stirrups[0], spacing=None, legs_assumed=False) if beam.given_stirrups else Stirrups(2, 8)


def _state_curtailment(
    s: Sheet, beam: Beam, owners: list[Station], tension: dict[Station, Steel]
) -> dict[Station, Bars]:
    key = "bent_up_bars" if beam.bent_up_bars else "curtailed_bars"
    sets = (beam.bent_up_bars,) if beam.bent_up_bars else beam.curtailed_bars
    if beam.curtailed_bars:
        s.state("Bars stopped short", "; ".join(map(str, beam.curtailed_bars)))
    found = {
        station: bars for station, bars in zip(owners, _each(sets, len(owners)), strict=True) if bars and bars.count
    }
    for station, bars in found.items():
        main = tension[station].bars
        if Counter(bars.diameters) - Counter(main.diameters) or main.count - bars.count < 2:
            beam.refuse(key, f"must be among the bars given {station.words}, and leave two; give those bars in full")
    return found


@dataclass(frozen=True)
class Stage:
    """A beam of one size, analysed. `frame` is that of its shallowest bay, or of the one that it is seen from."""

    problem: Problem
    frame: Frame
    frames: tuple[Frame, ...]
    """By bay."""
    layout: Layout
    actions: Actions
    flanges: dict[int, Flange]
    """By bay."""
    T: Expr | None
    areas: dict[str, Expr]
    """Of the concrete that belongs to the beam, by the tag of each frame."""

    def in_bay(self, bay: int) -> "Stage":
        return self if self.frames[bay] is self.frame else replace(self, frame=self.frames[bay])

    def bays_at(self, station: Station) -> list[int]:
        beside = (station.index - 1, station.index) if station.hogging else (station.index,)
        return [bay for bay in beside if 0 <= bay < len(self.frames)]

    def seen_at(self, station: Station) -> "Stage":
        """A support takes the shallower of the bays beside it."""
        return self.in_bay(min(self.bays_at(station), key=lambda bay: self.frames[bay].depth))

    def is_deep(self, bay: int) -> bool:
        own = self.layout.bays[bay]
        return own.l.value < DEEP_RATIOS[own.restraint] * self.frames[bay].depth * (1 - 1e-9)

    def steps_at(self, joint: int) -> bool:
        """Whether the depth changes there."""
        return 0 < joint < len(self.frames) and self.frames[joint - 1] is not self.frames[joint]

    def with_bars(self, s: Sheet, design: Design) -> "Stage":
        """The same analysis, with the effective depths that other bars give."""
        frame = frame_for(s, self.problem, design)
        return replace(self, frame=frame, frames=_frames(s, self.problem, frame))

    @property
    def D(self) -> Symbol:
        assert self.frame.D
        return self.frame.D

    @cached_property
    def dead(self) -> Envelope:
        return service_envelope(self.layout, self.actions.loads, "dead")

    def moment(self, station: Station) -> Expr | None:
        if not self.problem.beam.loaded:
            return None
        return (self.actions.hogging if station.hogging else self.actions.sagging).get(station.index, const(0, kNm))

    def service(self, action: Expr) -> Expr:
        gamma_f = self.problem.loads.gamma_f
        return action / gamma_f if gamma_f else action

    def section(self, station: Station) -> Section:
        frame, d_c = self.frame, self.frame.d_c
        if station not in self.problem.wanted.compression:
            d_c = self.problem.brief.d_c or self.D - frame.d
        return Section(frame.b, frame.d, d_c, None if station.hogging else self.flanges.get(station.index))

    def at(self, joint: int) -> Station | None:
        return next((found for found in self.problem.stations if found.hogging and found.index == joint), None)

    def within(self, bay: int) -> Station | None:
        return next((found for found in self.problem.stations if not found.hogging and found.index == bay), None)


def frame_for(s: Sheet, problem: Problem, design: Design) -> Frame:
    faces = list(design.tension.values()), list(design.compression.values())
    return set_out(s, problem.brief, design.size, design.link, *faces)


def _frames(s: Sheet, problem: Problem, shallowest: Frame) -> tuple[Frame, ...]:
    if not problem.depths:
        return (shallowest,) * len(problem.beam.bay_lengths)
    assert shallowest.D
    found = {shallowest.D.name: shallowest}
    for D in problem.depths:
        if D.name not in found:
            tag, depth = D.name.removeprefix("D"), shallowest.d + (D - shallowest.D)
            d = s.let(f"d{tag}", depth, mm, f"The same, where the depth is `{D.name}`")
            found[D.name] = replace(shallowest, D=D, d=d, tag=tag)
    return tuple(found[D.name] for D in problem.depths)


def analyse_beam(s: Sheet, problem: Problem, design: Design) -> Stage:
    brief = problem.brief
    s.heading("Section and cover")
    frame = frame_for(s, problem, design)
    frames = _frames(s, problem, frame)
    faces = [*design.tension.values(), *design.compression.values()]
    check_durability(s, brief, frame, faces, doubly=any(design.compression.values()))
    if problem.spans.clear:
        s.heading("Effective span")
    layout = lay_out(s, problem.spans, frame.d, [frames[bay].d for bay in problem.beam.main_bays])
    if problem.depths:
        layout = replace(layout, stiffness=tuple((own.depth / frame.depth) ** 3 for own in frames))
    flanges = _flanges(s, problem, frame, layout)
    s.heading("Loads")
    areas = {}
    for own in {own.tag: own for own in (frame, *frames)}.values():
        areas[own.tag] = _concrete_area(s, problem, own, flanges)
        if problem.loads.gamma_c:
            areas[own.tag] = s.let(f"A_g{own.tag}", areas[own.tag], m2, "Area of concrete")
    loads = factor_loads(s, problem.loads, layout, areas, [own.tag for own in frames])
    T = design_torsion(s, problem.loads)
    s.heading("Moments and shears" if problem.beam.loaded else "Moments and shears from self weight")
    actions = analyse(s, layout, loads, service=brief.method.working, shear=given_shear(s, problem.loads, layout))
    return Stage(problem, frame, frames, layout, actions, flanges, T, areas)


def _flanges(s: Sheet, problem: Problem, frame: Frame, layout: Layout) -> dict[int, Flange]:
    """The longest span's width is `b_f`."""
    brief, beam = problem.brief, problem.beam
    if brief.D_f is None or beam.held == "cantilever":
        return {}
    s.heading("Width of the flange")
    widths: dict[float, Flange] = {}
    for bay in sorted((layout.bays[index] for index in beam.main_bays), key=lambda bay: -bay.l.value):
        if bay.l.value not in widths:
            part, l_0 = s.part(f"_{bay.name}" if widths else ""), bay.l
            if beam.hogging_joints:
                l_0 = part.let("l_0", 0.7 * l_0, l_0.unit, f"Between points of zero moment in {bay.words}", "23.1.2")
            width = flange_width(part, beam.flange or "T", l_0, frame.b, brief.D_f, brief.b_f)
            widths[bay.l.value] = Flange(width, brief.D_f)
    return {index: widths[layout.bays[index].l.value] for index in beam.main_bays}


def _concrete_area(s: Sheet, problem: Problem, frame: Frame, flanges: dict[int, Flange]) -> Expr:
    """A slab that serves as the flange is part of the dead load given; if there is none, it is weighed here."""
    brief, beam = problem.brief, problem.beam
    assert frame.D
    if brief.D_f is None:
        return frame.b * frame.D
    width = brief.b_f or max((flange.b_f for flange in flanges.values()), key=lambda b_f: b_f.value, default=frame.b)
    has_slab = beam.dead or any(carried.reaction.per_length for carried in beam.carries or ())
    rib, alone = frame.b * (frame.D - brief.D_f), (beam.flange or "").startswith("isolated") or not has_slab
    if problem.loads.gamma_c:
        words = "the rib and the flange" if alone else "the rib alone; the dead load given includes the slab"
        s.state("Self weight", words, assumed=True)
    return rib + width * brief.D_f if alone else rib
