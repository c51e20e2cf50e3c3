"""Shear along a beam: the sections that have to be checked, and the zones of stirrups."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import m, mm
from calcdoc.is456 import beam_shear, beam_steel, curtailment
from calcdoc.members.beams import bending, shearing
from calcdoc.members.beams.alike import part
from calcdoc.members.beams.along_anchorage import may_lift
from calcdoc.members.beams.along_curtailment import Stops
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.beams.shearing import Need, Web
from calcdoc.members.spans.loads import Form, acting

_ZONE_STEP = 50
_PRINCIPAL = 0.1
"""Cl. 22.6.2.1 does not say how large a principal load is. It is taken as this share of the shear at the support."""


@dataclass(frozen=True)
class Place:
    """A section at `x` from one end of a bay, with `A_st` in tension."""

    bay: int
    end: int
    x: Expr
    A_st: Expr
    why: str
    critical: bool = False
    a_v: Expr | None = None
    bent_up: Expr | None = None
    share: tuple[int, int] | None = None
    """Of the resistance that counts, where bars stop."""


@dataclass(frozen=True)
class Zones:
    """The stirrups of a bay: at `near` for the `lengths` from its two ends, and at `middle` between."""

    near: float
    middle: float
    lengths: tuple[float, float] = (0.0, 0.0)

    def spacing(self, place: Place, length: float) -> float:
        x = place.x.value
        return self.near if x < self.lengths[place.end] or length - x < self.lengths[1 - place.end] else self.middle


def spacings_at(station: Station, zones: Sequence[Zones]) -> list[float]:
    """That in the middle of a span, or those beside a support. A check takes the wider, and a drawing the closer."""
    if not station.hogging:
        return [zones[station.index].middle]
    beside = [(zones[bay], end) for bay, end in ((station.index - 1, 1), (station.index, 0)) if 0 <= bay < len(zones)]
    return [own.near if own.lengths[end] else own.middle for own, end in beside]


@dataclass(frozen=True)
class Sheared:
    place: Place
    need: Need
    V_R: Symbol | None


@dataclass(frozen=True)
class Shear:
    stage: Stage
    design: Design
    bents: Mapping[Station, Bent]
    stops: Mapping[Station, Stops]

    def _steel(self, station: Station, *, whole: bool = False) -> Expr:
        stops = None if whole else self.stops.get(station)
        return (stops and stops.A_1) or self.bents[station].A_st

    def least_steel(self, bay: int) -> Expr:
        stations = filter(None, (self.stage.within(bay), self.stage.at(bay), self.stage.at(bay + 1)))
        return min(map(self._steel, stations), key=lambda area: area.value)

    def steel_at(self, bay: int, end: int, x: float) -> Expr:
        """The lesser steel of the faces that any arrangement puts in tension there."""
        stage, envelope = self.stage, self.stage.actions.envelope
        bottom, top, length = stage.within(bay), stage.at(bay + end), envelope.lengths[bay]
        if bottom is None:
            assert top
            return self._steel(
                top, whole=top in self.stops and x + stage.frames[bay].d.value <= length - self.stops[top].reach[1]
            )
        if any(min(case.diagrams[bay].V_left, case.diagrams[bay].V_right) < 0 for case in envelope.cases):
            return self.least_steel(bay)
        low, high = envelope.moments(bay, length - x if end else x)
        faces = [self._steel(station) for station, tense in ((top, low < 0), (bottom, high > 0)) if station and tense]
        return min(faces, key=lambda area: area.value, default=self.least_steel(bay))

    def places(self, bay: int) -> list[Place]:
        """Shear falls away from a support, so it is checked wherever the strength falls too."""
        ends = [end for end in (0, 1) if (bay, end) in self.stage.actions.shears]
        if self.symmetrical:
            ends = ends[:1]
        return [place for end in ends for place in self._places_from(bay, end)]

    @property
    def symmetrical(self) -> bool:
        shears, tops = self.stage.actions.shears, {bent.tension.bars for at, bent in self.bents.items() if at.hogging}
        bays = self.stage.layout.bays
        return (
            len(bays) == 1
            and bays[0].face(0) == bays[0].face(1)
            and shears[0, 0] is shears.get((0, 1))
            and len(tops) < 2
        )

    def _loads_near(self, index: int, end: int) -> list[tuple[Form, float]]:
        """The point and partial loads that centre within 2d of a face, measured from that end, with their forces."""
        face, d = self.stage.layout.bays[index].face(end), self.stage.frames[index].d.value
        loads = [(form.mirrored() if end else form, w) for form, w in acting(self.stage.actions.loads, index, "full")]
        return [
            (form, form.force(w).value)
            for form, w in loads
            if w.value and form.centre and 0 < form.centre.value - face < 2 * d
        ]

    def _places_from(self, index: int, end: int) -> list[Place]:
        stage, beam, d = self.stage, self.stage.problem.beam, self.stage.frames[index].d
        bay = stage.layout.bays[index]
        face, length = bay.faces[end], bay.l.value
        close = self._loads_near(index, end)
        near = [form.a for form, _ in close if form.shape == "point" and form.a]
        principal = sum(force for _, force in close) >= _PRINCIPAL * stage.actions.shears[index, end].value
        reach = length if bay.restraint == "cantilever" else length / 2
        obstacles = (
            (beam.shear_at == "face", "as asked"),
            (may_lift(stage, index + end), "as the support may hold the beam down"),
            (any(a.value - bay.face(end) <= d.value for a in near), "as a point load lies within `d` of it"),
            (bool(close) and principal, "as a principal load lies within 2`d` of it"),
            (bay.face(end) + d.value >= reach, "as the span is short"),
        )
        edge = "the face" if face or bay.clear else "the centre of the support"
        reason = next((why for holds, why in obstacles if holds), "")
        x = (face or const(0, m)) if reason else face + d if face else d
        x = x if x.value <= length else const(0, m)
        why = f"at {edge}, {reason}" if reason else f"at `d` from {edge}"
        critical = Place(index, end, x, self.steel_at(index, end, x.value), why, critical=True)
        further: list[tuple[float, str]] = []
        if near and reason and beam.shear_enhancement and beam.shear_at == "d" and not may_lift(stage, index + end):
            last = max(near, key=lambda a: a.value)
            critical = replace(critical, a_v=last - face if face else last)
            further.append((last.value + 1, "past the point load"))
        station = stage.within(index) or stage.at(index)
        stops = (
            self.stops.get(station)
            if station and (station.index, station.hogging) in ((index, False), (0, True))
            else None
        )
        if stops and stops.bent_zone:
            critical = replace(critical, bent_up=stops.bent_share)
            further.append((bay.face(end) + stops.bent_zone.value, "past the bent-up bars"))
        if stretch := stage.within(index) and stage.actions.envelope.sagging_stretch(index):
            start = (length - stretch[1] if end else stretch[0]) + 1
            if self.steel_at(index, end, start) < critical.A_st:
                further.append((start, "where sagging begins"))
        if stops and bay.restraint == "cantilever" and stops.reach[1]:
            further.append((length - stops.reach[1] - d.value + 1, "near the end of the short bars"))
        found = [critical]
        for distance, words in further:
            if x.value < distance < length:
                found.append(Place(index, end, const(distance, mm), self.steel_at(index, end, distance), words))
        for cut in stops.cut_offs if stops else ():
            if cut.end == end and station:
                found.append(Place(index, end, cut.x, self._steel(station), "where bars stop", share=cut.share))
        return found

    def webs(self, s: Sheet) -> list[Web]:
        """By bay."""
        stage = self.stage
        found = {"": shearing.describe_web(s, stage.problem.brief, stage.frame, stage.T)}
        for frame in stage.frames:
            if frame.tag not in found:
                found[frame.tag] = shearing.describe_web(
                    s.part(frame.tag, tag_checks=False), stage.problem.brief, frame, stage.T, found[""].A_sv
                )
        return [found[frame.tag] for frame in stage.frames]

    def need(self, s: Sheet, web: Web, place: Place, *, brisk: bool = False) -> Need:
        method, V = web.brief.method, None
        if self.stage.problem.beam.loaded:
            name = method.named("V_u_crit")
            V = self.stage.actions.shear_at(s, name, place.bay, place.end, place.x, f"Shear {place.why}", "22.6.2")
        a_v = place.a_v and s.let("a_v", place.a_v, mm, "From the face of the support to the point load")
        return shearing.need(s, web, V, place.A_st, bent_up=place.bent_up, a_v=a_v, brisk=brisk)

    def spacing_needed(self, s: Sheet, web: Web, bay: int) -> float:
        """The closest that any of its places needs. `s` must be a trial."""
        spacings = [math.inf]
        for place in self.places(bay):
            need = self.need(s, web, place, brisk=True)
            spacings += [need.s_v_req.value] if need.s_v_req else []
            if place.share and need.V:
                lacking = need.V * place.share[1] / place.share[0] - need.tau_c * web.frame.b * web.frame.d
                spacings += [need.carried.value / lacking.value] if lacking.value > 0 else []
        return min(spacings)

    def tie_spacing(self, bay: int) -> float:
        """The greatest that restrains any compression bars on which this bay depends."""
        stations = filter(None, (self.stage.within(bay), self.stage.at(bay), self.stage.at(bay + 1)))
        struts = filter(None, (self.bents[station].strut for station in stations))
        return min((beam_steel.tie_spacing(self.stage.frame.b, phi).value for phi in struts), default=math.inf)

    def zones(self, s: Sheet, web: Web, index: int, near: float, middle: float | None) -> Zones:
        """The middle spacing serves wherever it is enough with the least steel of the bay."""
        if middle is None or middle == near or self.stage.actions.given_shear is not None:
            return Zones(near, near)
        A_st, envelope = self.least_steel(index), self.stage.actions.envelope
        enough = peek(s, lambda trial: shearing.greatest_shear(trial, web, A_st, middle)) or 0.0
        length = envelope.lengths[index]
        if enough <= 0:
            return Zones(near, near)
        diagrams = [case.diagrams[index] for case in envelope.cases]
        lengths = [
            max(diagram.span.reach(diagram.V_left - enough) for diagram in diagrams),
            length - min(diagram.span.reach(diagram.V_left + enough) for diagram in diagrams),
        ]
        places = self.places(index)
        for end in (0, 1):
            own = [place for place in places if place.end == end or self.symmetrical]
            enhanced = [place.x.value + place.a_v.value for place in own if place.a_v]
            needed = max([lengths[end], *enhanced, *(place.x.value for place in own if place.share)])
            wanted = own and (needed > own[0].x.value + 1e-6 or self._rough_shear(own[0]) > enough)
            lengths[end] = _ZONE_STEP * (math.floor(needed / _ZONE_STEP + 1e-9) + 1) if wanted else 0.0
        if sum(lengths) > length - 2 * middle:
            return Zones(near, near)
        return Zones(near, middle, (lengths[0], lengths[1]))

    def _with_boundaries(self, bay: int, zones: Zones) -> list[Place]:
        ends = (0,) if self.symmetrical else (0, 1)
        boundaries = [
            Place(bay, end, const(zones.lengths[end], mm), self.least_steel(bay), "where the stirrups open out")
            for end in ends
            if zones.lengths[end]
        ]
        return sorted(self.places(bay) + boundaries, key=lambda place: (place.end, place.x.value * (1 - 2 * place.end)))

    def work(self, s: Sheet) -> tuple[list[Zones], list[Sheared]]:
        stage, problem, bays = self.stage, self.stage.problem, self.stage.layout.bays
        s.heading("Shear" if stage.T is None else "Shear and torsion")
        if not problem.beam.loaded:
            s.not_checked("shear", "shear", "Give the loads.", "40")
        spacings = [(near, middle) for near, middle in self.design.spacings if near]
        if len(spacings) < len(bays):
            return [], []
        if problem.beam.loaded and problem.beam.shear_at == "d":
            s.state("Bearing", "each support presses on the underside of the beam", "22.6.2.1", assumed=True)
        webs = self.webs(s)
        zones = [self.zones(s, webs[bay], bay, *pair) for bay, pair in enumerate(spacings)]
        places = [place for bay, own in enumerate(zones) for place in self._with_boundaries(bay, own)]
        lead = max((place for place in places if place.critical), key=self._rough_shear)
        worked: dict[int, Sheared] = {}
        for number, place in sorted(enumerate(places, 1), key=lambda pair: pair[1] is not lead):
            where = self._words(place) if len(places) > 1 else ""
            if place is lead and where:
                s.note(f"This is worked {where}, where the shear is greatest.")
            sheet = part(s, "", where) if place is lead else part(s, f"s{number}", f"{where}, section {number}").quiet
            spacing = zones[place.bay].spacing(place, bays[place.bay].l.value)
            worked[number] = self._check(sheet, webs[place.bay], place, spacing, lead=place is lead)
        self._tabulate(s, places, zones, worked, lead)
        for web in {web.frame.tag: web for web in webs}.values():
            widest = max(max(own.near, own.middle) for own, its in zip(zones, webs, strict=True) if its is web)
            beam_shear.check_spacing(s, const(widest, mm), web.s_v_max)
        for station, bent in self.bents.items():
            s_v = const(max(spacings_at(station, zones)), mm)
            bending.check_ties(part(s, "", problem.where(station)), stage.frame, bent, s_v)
        bending.note_extra_ties(s, stage.frame, self.bents.values())
        self._provide(s, zones)
        return zones, list(worked.values())

    def _rough_shear(self, place: Place) -> float:
        length = self.stage.layout.bays[place.bay].l.value
        x = length - place.x.value if place.end else place.x.value
        return round(max(map(abs, self.stage.actions.envelope.shears(place.bay, x, after=bool(place.end)))), 3)

    def _words(self, place: Place) -> str:
        layout = self.stage.layout
        bay = f" in {layout.bays[place.bay].words}" * (len(layout.bays) > 1)
        return f"near {layout.joints[place.bay + place.end]}{bay}"

    def _check(self, s: Sheet, web: Web, place: Place, spacing: float, *, lead: bool) -> Sheared:
        need = self.need(s, web, place, brisk=not lead)
        s_v = s.adopt("s_v", spacing, mm, "Spacing of the stirrups there")
        V_R = shearing.check_stirrups(s, web, need, s_v, brisk=not lead)
        if place.share and need.V and V_R:
            curtailment.check_shear_at_cut_off(s, need.V, V_R, place.share)
        return Sheared(place, need, V_R)

    def _tabulate(
        self, s: Sheet, places: list[Place], zones: list[Zones], worked: dict[int, Sheared], lead: Place
    ) -> None:
        if len(places) == 1:
            return
        layout, named = self.stage.layout, self.stage.problem.brief.method.named
        rows: list[list[Cell]] = []
        for number, place in enumerate(places, 1):
            bay, need = layout.bays[place.bay], worked[number].need
            where = (
                f"{bay.name}, " * (len(layout.bays) > 1)
                + f"{place.x.value:.0f} from {layout.joints[place.bay + place.end]}"
            )
            spacing = f"{zones[place.bay].spacing(place, bay.l.value):g}"
            V, last = need.V if isinstance(need.V, Symbol) else "", worked[number].V_R or need.s_v_req or "any"
            rows.append([str(number), where, V, place.A_st.value, need.tau_c, spacing, last])
        last = f"`{named('V_uR')}`, kN" if self.stage.T is None else "`s_v_req`, mm"
        header = ("", "Place, mm", "Shear, kN", "`A_st`, mm²", "`tau_c`, N/mm²", "`s_v`, mm", last)
        note = "Each critical section, and each where the tension steel or the stirrups lessen, worked alike"
        s.table(note, header, rows, marked=[place is lead for place in places].index(True))
        ratios = {
            n: w.need.V.value / w.V_R.value for n, w in worked.items() if w.need.V and w.V_R and w.need.V <= w.V_R
        }
        number = max(ratios, key=lambda n: round(ratios[n], 9), default=0)
        if number and (closest := worked[number]).place is not lead and closest.need.V and closest.V_R:
            sheet = part(s, "", f"at section {number}, the most nearly used")
            sheet.check(
                "shear", closest.need.V <= closest.V_R, "shear", self.stage.problem.brief.method.clause("40.4"), ""
            )

    def _provide(self, s: Sheet, zones: list[Zones]) -> None:
        link, layout = self.design.link, self.stage.layout
        kind = f"{link.legs}-legged {link.diameter} mm {'closed ' * (self.stage.T is not None)}stirrups"
        alike = len(set(zones)) == 1 and not any(zones[0].lengths)
        for index, (bay, own) in enumerate(zip(layout.bays, zones[:1] if alike else zones, strict=False)):
            close = [
                f"{length:.0f} mm from {layout.joints[index + end]}" for end, length in enumerate(own.lengths) if length
            ]
            words = f"at {own.near:g} mm for {' and '.join(close)}, and at {own.middle:g} mm elsewhere"
            where = f" in {bay.words}" * (len(zones) > 1 and not alike)
            s.provide(
                f"{kind}{where} {words if close else f'at {own.middle:g} mm'}",
                f"{link} @ {own.near if close else own.middle:g}",
            )
