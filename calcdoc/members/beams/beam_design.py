"""Designing what a beam's keys leave out."""

import math
from collections import Counter
from dataclasses import dataclass, replace
from functools import partial

from calcdoc.engine import Sheet, Verdict, const
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456.beam_steel import DEEP_RATIOS
from calcdoc.is456.deflection import BASIC_RATIOS, Restraint
from calcdoc.members.beams import along_bending, bending, choosing, simple_ends
from calcdoc.members.beams.along_anchorage import Anchorage
from calcdoc.members.beams.along_curtailment import work_curtailment
from calcdoc.members.beams.along_deflection import deflect, own_station
from calcdoc.members.beams.along_shear import Shear
from calcdoc.members.beams.beam_steps import check_beam
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import Pair, Yard, peek
from calcdoc.members.beams.frame import Size
from calcdoc.members.beams.keys import NO_STEEL, OPEN, Steel
from calcdoc.members.beams.problem import Design, Problem, Stage, Station, analyse_beam, frame_for
from calcdoc.members.beams.section import opposite_section
from calcdoc.members.beams.section_design import (
    SLIM,
    TYPICAL,
    check_promise,
    check_shear_promise,
    least_areas,
    unmendable,
)

_PASSES = 6
_THOROUGH_SEARCHES = 2
"""At each station, where no bars are likely to pass."""
_FLATTEST = 2
"""Width over depth."""
_WORTH_OPENING = 1.2
"""Stirrups are opened out in the middle of a span only if their spacing grows by this much."""


@dataclass(frozen=True)
class _Designer:
    s: Sheet
    problem: Problem

    def _start(self, size: Size, link: Stirrups, stand_in: Steel) -> Design:
        wanted = self.problem.wanted
        tension = {station: steel or stand_in for station, steel in wanted.tension.items()}
        compression = {station: steel or NO_STEEL for station, steel in wanted.compression.items()}
        at_ends = {end: steel or NO_STEEL for end, steel in wanted.at_ends.items()}
        return replace(wanted, size=size, link=link, tension=tension, compression=compression, at_ends=at_ends)

    def promising(self, size: Size) -> bool:
        def screen(trial: Sheet) -> None:
            problem = self.problem
            stage = analyse_beam(trial, problem, self._start(size, problem.wanted.link, TYPICAL))
            for station in along_bending.leading_stations(stage):
                own = stage.seen_at(station)
                M = along_bending.design_moment(trial, own, station)
                check_promise(trial, problem.brief, own.section(station), M, problem.wanted.tension[station])
            V = max(stage.actions.shears.values(), key=lambda shear: shear.value)
            check_shear_promise(trial, problem.brief, stage.frame, V, stage.T)

        return bool(self.s.attempt(screen, ignoring=("grade", "cover", "bar_cover", "fire_size")))

    def judge(self, design: Design, whole: bool) -> Verdict:
        def work(trial: Sheet) -> None:
            check_beam(trial, analyse_beam(trial, self.problem, design), design)

        return self.s.attempt(work, ignoring=unmendable(self.problem.brief), whole=whole)

    def design(self, size: Size, thorough: bool) -> Design | None:
        given = self.problem.wanted.link if self.problem.beam.given_stirrups else None

        def with_link(link: Stirrups) -> tuple[Design, float] | None:
            start = self._start(size, link, SLIM)
            design = peek(self.s, lambda trial: _BarChoice(trial, self.problem, start, thorough).choose())
            if design is None and not thorough:
                return None
            return self._with_stirrups(design or start)

        design = choosing.choose_link(choosing.link_options(given, size.b), with_link)
        return design and self._with_end_bars(design)

    def _with_end_bars(self, design: Design) -> Design:
        beam, wanted = self.problem.beam, self.problem.wanted.at_ends
        if not (beam.built_in or beam.torsion or any(steel.bars.size for steel in wanted.values())):
            return design

        def choose(trial: Sheet) -> dict[int, Steel]:
            stage = analyse_beam(trial, self.problem, design)
            return {end: _end_bars(trial, stage, design, end) if steel.open else steel for end, steel in wanted.items()}

        return replace(design, at_ends=peek(self.s, choose) or design.at_ends)

    def _with_stirrups(self, design: Design) -> tuple[Design, float]:
        """With the closest spacing that strength needs."""
        problem = self.problem
        if not (problem.beam.loaded or problem.beam.given_stirrups) or all(near for near, _ in problem.wanted.spacings):
            return replace(design, spacings=problem.wanted.spacings), math.inf

        def space(trial: Sheet) -> tuple[Design, float]:
            stage = analyse_beam(trial, problem, design)
            bents = along_bending.work_bending(trial, stage, design)
            shear = Shear(stage, design, bents, work_curtailment(trial, stage, design, bents))
            spacings, closest = [], math.inf
            for bay, (web, (near, middle)) in enumerate(zip(shear.webs(trial), problem.wanted.spacings, strict=True)):
                if near is None:
                    needed = shear.spacing_needed(trial, web, bay)
                    limit = min(web.s_v_max.value, shear.tie_spacing(bay))
                    near, widest = choosing.spacing_for(needed, limit), choosing.spacing_for(math.inf, limit)
                    closest = min(closest, needed)
                    if middle is None and widest >= _WORTH_OPENING * near:
                        middle = shear.zones(trial, web, bay, near, widest).middle
                spacings.append((near, middle))
            return replace(design, spacings=tuple(spacings)), closest

        return peek(self.s, space) or (design, math.inf)

    def curtailed(self, design: Design) -> Design:
        """Stop as many bars short as passes, the smallest first, up to half of the steel."""
        for station in design.compression:
            steel = design.tension[station]
            sizes = steel.bars.diameters
            for count in range(len(sizes) - max(design.link.legs, math.ceil(len(sizes) / 2)), 0, -1):
                stopped = Bars.of(*((number, size) for size, number in Counter(sizes[-count:]).items()))
                tried, _ = self._with_stirrups(replace(design, curtailed=design.curtailed | {station: stopped}))
                if self._saves_steel(tried, station) and self.judge(tried, False):
                    design = tried
                    break
        return design

    def _saves_steel(self, design: Design, station: Station) -> bool:
        def stops_short(trial: Sheet) -> bool:
            stage = analyse_beam(trial, self.problem, design)
            bents = along_bending.work_bending(trial, stage, design)
            return any(work_curtailment(trial, stage, design, bents)[station].reach)

        return bool(peek(self.s, stops_short))


def _end_bars(s: Sheet, stage: Stage, design: Design, end: int) -> Steel:
    """None, if the span's own top bars will do; else the leanest that pass, or that fail least."""
    wanted, size = stage.problem.wanted.at_ends[end], Size(design.size.b, stage.frames[-end].depth)
    if not simple_ends.is_restrained(stage, design):
        return Steel(Bars.of((design.link.legs, wanted.bars.size)), designed=True) if wanted.bars.size else NO_STEEL
    # A given `d` is that of the bottom bars.
    yard = Yard(replace(stage.problem.brief, d=None), size, design.link)
    failures: dict[Steel, int] = {}
    for steel in (*([] if wanted.bars.size else [NO_STEEL]), *yard.options(wanted, 0, tension=True, most=None)):
        tried = replace(design, at_ends=design.at_ends | {end: steel})
        work = partial(simple_ends.check_end, stage=stage, design=tried, end=end, finishes={})
        if not (failed := s.part("_end", tag_checks=False).attempt(work).failed):
            return steel
        failures[steel] = 0 if failed[0] in ("anchorage", "bend_bearing") else 1
    return min(failures, key=failures.__getitem__, default=NO_STEEL)


class _BarChoice:
    """The bars of each station, for one size. They share an effective depth, so this repeats until it settles."""

    def __init__(self, s: Sheet, problem: Problem, start: Design, thorough: bool) -> None:
        self.s, self.problem, self.design, self.thorough = s, problem, start, thorough
        self.stage = analyse_beam(s, problem, start)
        self.yard = Yard(problem.brief, start.size, start.link)
        self.depths: tuple[float, ...] = ()
        self.pairs: dict[Station, Pair] = {}
        self.bents: dict[Station, Bent] = {}
        self.searches: Counter[Station] = Counter()
        self.over_supports: dict[Station, float] = {}
        """The bottom steel that each support needs in compression."""

    def choose(self) -> Design | None:
        actions = self.stage.actions
        moments = {
            at: (actions.hogging if at.hogging else actions.sagging).get(at.index) for at in self.problem.stations
        }
        order = sorted(moments, key=lambda at: (not at.hogging, -(moment.value if (moment := moments[at]) else 0)))
        depths: dict[Station, tuple[float, ...]] = {}
        for _ in range(_PASSES):
            for station in order:
                if depths.get(station) != self._state() and not self._choose_at(station):
                    return None
                depths[station] = self._state()
        return self.design

    def _state(self) -> tuple[float, ...]:
        """What one station's choice depends on, of the others'."""
        return *self.depths, sum(self.over_supports.values())

    def _with(self, station: Station, tension: Steel, compression: Steel) -> Design:
        design = self.design
        opposite = design.compression | {station: compression} if station in design.compression else design.compression
        return replace(design, tension=design.tension | {station: tension}, compression=opposite)

    def _wanted(self, station: Station) -> Pair:
        wanted = self.problem.wanted
        if station in wanted.compression:
            return wanted.tension[station], wanted.compression[station]
        fixed = [self.design.continuing(span) for span in wanted.spans_beside(station) if wanted.tension[span]]
        return wanted.tension[station], min(fixed, key=lambda steel: steel.amount, default=OPEN)

    def _areas(self, s: Sheet, station: Station) -> tuple[float, float]:
        wanted, brief = self._wanted(station), self.problem.brief
        design = self._with(station, wanted[0] or SLIM, wanted[1] or NO_STEEL)
        stage = self.stage.with_bars(s, design).seen_at(station)
        M = along_bending.design_moment(s, stage, station)
        A_st, A_sc = least_areas(s, brief, stage.section(station), M, wanted[0].phi if wanted[0] else 0)
        if stage.T is not None and station in design.compression:
            other = opposite_section(s.part("_rev"), brief, stage.frame, hogging=True)
            A_sc = max(A_sc, least_areas(s.part("_rev"), brief, other, along_bending.torsion_moment(s, stage))[0])
        return max(A_st, self._held(station)), A_sc

    def _held(self, span: Station) -> float:
        beside = (area for support, area in self.over_supports.items() if span in self.design.spans_beside(support))
        return max(beside, default=0.0)

    def _trial(self, s: Sheet, station: Station, tension: Steel, compression: Steel) -> Bent:
        design = self._with(station, tension, compression)
        stage = self.stage.with_bars(s, design)
        bent = along_bending.bend_at(s, stage, station, tension, compression)
        if station in design.compression:
            near, middle = self.problem.wanted.spacings[station.index]
            if spacing := near if station.hogging else middle or near:
                bending.check_ties(s, stage.frame, bent, const(spacing, mm))
        anchorage = Anchorage(stage, design, self.bents | {station: bent})
        for case in () if tension.notional else (*anchorage.cases(station), *anchorage.fixed_cases(station)):
            case.work(s.part(f"_{case.tag}", tag_checks=False))
        for bay in range(len(stage.layout.bays)):
            if own_station(stage, bay) == station:
                deflect(s, stage, bay, self.bents | {station: bent})
        if self.problem.cracks_calculated:
            along_bending.crack_width(s, stage, station, bent)
        return bent

    def _choose_at(self, station: Station) -> bool:
        def trial(sheet: Sheet, tension: Steel, compression: Steel) -> Bent:
            return self._trial(sheet, station, tension, compression)

        # A choice that still passes is kept, so that the stations cannot chase one another.
        kept = self.pairs.get(station)
        if kept and kept[0].amount >= self._held(station) and self.s.attempt(lambda sheet: trial(sheet, *kept)):
            return True
        self.searches[station] += 1
        if self.thorough and self.searches[station] > _THOROUGH_SEARCHES:
            return True
        areas = peek(self.s, lambda sheet: self._areas(sheet, station)) or (0.0, 0.0)
        pair = choosing.choose_bars(self.s, self.yard, self._wanted(station), areas, trial, thorough=self.thorough)
        if pair is None:
            return False
        self.pairs[station], self.design = pair, self._with(station, *pair)
        frame = peek(self.s, lambda sheet: frame_for(sheet, self.problem, self.design))
        self.depths = (frame.d.value, frame.d_c.value, frame.c.value) if frame else ()
        if station not in self.design.compression:
            self.over_supports[station] = pair[1].amount if pair[1].designed else 0.0
        shared = self.problem.beam.deflection == "calculate" or (station.hogging and bool(pair[1]))
        self.bents.pop(station, None)
        if shared and (bent := peek(self.s, lambda sheet: trial(sheet, *pair))):
            self.bents[station] = bent
        return True


def _depth_range(problem: Problem) -> tuple[float, float, float]:
    """From the basic ratios of span to depth; and those at which the shortest span and the longest become deep."""
    beam, lengths = problem.beam, problem.beam.bay_lengths
    spans = [lengths[bay] for bay in beam.main_bays]
    overhangs = [length for bay, length in enumerate(lengths) if bay not in beam.main_bays]
    kind: Restraint = "cantilever" if beam.held == "cantilever" else "simple" if beam.held == "simple" else "continuous"
    shallowest = max([max(spans) / BASIC_RATIOS[kind], *(length / BASIC_RATIOS["cantilever"] for length in overhangs)])
    return shallowest, min(spans) / DEEP_RATIOS[kind], max(spans) / DEEP_RATIOS[kind]


def design_beam(s: Sheet, problem: Problem) -> Design:
    """What was given, with the rest designed. If nothing passes, it is the design that comes closest."""
    designer, (shallowest, slender, deepest) = _Designer(s, problem), _depth_range(problem)
    candidates = choosing.sizes(problem.brief, shallowest=shallowest, deepest=slender)
    others = choosing.sizes(problem.brief, shallowest=shallowest, deepest=deepest)
    design = choosing.choose_size(candidates, designer.promising, designer.design, designer.judge)
    assert design
    # A short span among long ones is let become deep, rather than have the whole beam fail or lie flat.
    if others != candidates and (design.size.b > _FLATTEST * (design.size.D or 0) or not designer.judge(design, False)):
        deeper = choosing.choose_size(others, designer.promising, designer.design, designer.judge)
        design = deeper if deeper and designer.judge(deeper, False) else design
    return designer.curtailed(design) if problem.beam.curtail and not problem.beam.curtailed_bars else design
