"""A combined footing along its length: the top and bottom bars, and one-way shear."""

from dataclasses import dataclass

from calcdoc.detailing.ends import Anchoring, End
from calcdoc.engine import PI, Expr, Sheet, Symbol, const, greatest, least
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import MPa, kN, kNm, m, mm, mm2
from calcdoc.is456 import beam_shear, bond, flexure, shear, slab_steel
from calcdoc.members.combined_footing.base import Base, Job
from calcdoc.members.footings import anchorage
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.reinforcement import Bending, Depths, Layer, Need, Steel
from calcdoc.members.footings.statics import Envelope, Peak, Statics, face_name


@dataclass(frozen=True)
class Face:
    """The bars at the top or the bottom, which run the whole length."""

    name: str
    layer: Layer
    peak: Peak
    bending: Bending


@dataclass(frozen=True)
class Links:
    legs: int
    phi: Symbol


@dataclass(frozen=True)
class _Stirrups:
    """`carried` is their shear force times their spacing."""

    spacing: Symbol
    carried: Expr
    leg_area: float
    need: Need


@dataclass(frozen=True)
class _Section:
    case: Statics
    words: str
    x: Expr
    V: float
    M: float
    width: float


def bend(
    s: Sheet, job: Job, base: Base, envelope: Envelope, steel: Steel, name: str, peak: Peak, phi: Symbol, depths: Depths
) -> Face:
    d = depths.d["d_L"]
    s.heading(f"{name.capitalize()} bars along the footing")
    part, (left, right) = s.part(f"_{name}", f"at the {name}"), base.widths
    b = left if left is right else _tapered_width(part, base, envelope, peak, hogging=name == "top")
    bending = bars.steel_for(part, job.materials, peak.M, b, d)
    layer = steel.lay(part, f"{name}_bars", f"{name} bars", phi, base.widest, depths.cover)
    layer.need.d = d.value
    bars.check_flexure(part, layer, bending)
    if harsh := job.harsh:
        harsh.check(part, layer, bending, depths.level["d_L"])
    bars.check_minimum(part, job.materials, layer, base.D)
    if left is not right:
        narrowing = min(left, right, key=lambda width: width.value) / base.widest
        layer.need.closest = min(max(100, 65 / narrowing.value), 250)
        narrow = part.part("_n", "and the narrow end")
        closest = narrow.let("s", layer.spacing * narrowing, mm, "Spacing at the narrow end, where the bars converge")
        slab_steel.check_clear_spacing(narrow, closest - phi, phi)
    bars.check_spacing(part, layer, bars.main_spacing(part, d), f"along the {name}")
    return Face(name, layer, peak, bending)


def _tapered_width(s: Sheet, base: Base, envelope: Envelope, peak: Peak, *, hogging: bool) -> Symbol:
    """A width that, with the greatest moment, also covers the sections that carry less moment on less width."""
    first, *_, last = envelope.columns
    if not hogging:
        narrowest = min(base.width(first.face(-1)), base.width(last.face(1)), key=lambda width: width.value)
        return s.let("b", narrowest, m, "Least width at any face")
    (left, right), L = (width.value for width in base.widths), base.L.value
    places = [peak.x.value, *range(round(first.x.value), round(last.x.value), 50)]

    def per_width(x: float) -> float:
        return min(case.values(x)[1] for case in envelope.cases) / (left + (right - left) * x / L)

    place = min(places, key=per_width)
    x = s.found("x_b", place, m, "From the left edge to the greatest hogging moment for each unit of width")
    return s.let("b", base.width(x), m, "Width there, which is taken with the greatest moment")


def _sections(base: Base, envelope: Envelope, d: Symbol) -> list[_Section]:
    """At `d` from each face; or at the face itself, where the next column is within 2 `d` or this one pulls.

    Each comes with its greatest shear while it hogs, and with that while it sags.
    """
    columns = envelope.columns
    found: list[_Section] = []
    for column, side in envelope.faces():
        face, name, beside = column.face(side), face_name(column, side), column.number - 1 + side
        crowded = 0 <= beside < len(columns) and side * (columns[beside].face(-side) - face).value <= 2 * d.value
        at_face = [case for case in envelope.cases if crowded or case.P_u(column).value < 0]
        away = [case for case in envelope.cases if case not in at_face]
        for words, x, cases in (
            (f"the {name}", face, at_face),
            (f"`d` from the {name}", face + d if side > 0 else face - d, away),
        ):
            if 0 < x.value < base.L.value:
                every = [_Section(case, words, x, *case.values(x.value), base.width(x).value) for case in cases]
                found += {each.M < 0: each for each in sorted(every, key=lambda each: abs(each.V))}.values()
    return found


def one_way_shear(
    s: Sheet, job: Job, base: Base, envelope: Envelope, steel: Steel, faces: list[Face], d: Symbol, links: Links | None
) -> Symbol | None:
    """The worst section with each face in tension. Returns the spacing of any stirrups."""
    s.heading("One-way shear along the footing", "34.2.4.1 a")
    sections = _sections(base, envelope, d)
    stirrups = _stirrups(s, job, base, steel, d, links) if links else None
    if not sections:
        s.found("V_u", 0, kN, "Shear, since no section at `d` from a face lies within the base")
        return stirrups.spacing if stirrups else None
    rows = [
        (f"{x.words}{x.case.under}", x.x.to(m), x.V / kN.factor, x.M / kNm.factor, x.width / 1000) for x in sections
    ]
    largest = max(sections, key=lambda each: abs(each.V))
    header = ("At", "`x`, m", "Shear, kN", "Moment, kN·m", "Width, m")
    note = "Sections; a sagging moment is positive"
    if any(each.words.startswith("the") for each in sections):
        note += ". Shear is taken at a face where the next column is within 2 `d`, or where the column pulls"
    s.table(note, header, rows, "22.6.2", marked=sections.index(largest))
    x_v = s.let("x_v", largest.x, m, f"From the left edge to the section at {largest.words}")
    V_max = envelope.shown(largest.case).shear(s, "V_u", x_v, "Greatest shear")
    for face in faces:
        tense = [each for each in sections if (each.M < 0) == (face.name == "top")]
        if not tense:
            continue
        s.heading(f"Where the {face.name} is in tension", level=2)
        part = s.part(f"_{face.name}", f"with the {face.name} in tension", tag_checks=False)
        worst, x, V_u = _weakest(job, face, tense, d, stirrups), x_v, V_max
        if worst is not largest:
            x = part.let("x_v", worst.x, m, f"From the left edge to the section at {worst.words}")
            V_u = envelope.shown(worst.case).shear(part, "V_u", x, "Shear there")
        b = base.width(x)
        b = b if isinstance(b, Symbol) else part.let("b_v", b, m, "Width there")
        tau_v = shear.nominal_shear_stress(part, V_u, b, d)
        if not stirrups:
            bars.check_shear(part, job.materials, face.layer, tau_v, b, d)
            continue
        steepest = max(tense, key=lambda each: abs(each.V) / each.width)
        if steepest is not worst:
            note = f"Greatest stress, at {steepest.words}, from the table"
            force, width = const(abs(steepest.V) / kN.factor, kN), const(steepest.width, mm)
            tau_v = part.let("tau_v_max", force / (width * d), MPa, note, "40.1")
        beam_shear.check_greatest_stress(part, beam_shear.Method(job.materials), tau_v)
        concrete = shear.concrete_shear_strength(part, job.materials, face.layer.A_st, b, d) * b * d
        resistance = concrete + stirrups.carried / stirrups.spacing
        V_uR = part.let("V_uR", resistance, kN, "Shear resistance, with the stirrups", "40.4")
        part.check("one_way_shear", V_u <= V_uR, "one-way shear", "40.4", "Use more legs or closer stirrups.")
    return stirrups.spacing if stirrups else None


def _weakest(job: Job, face: Face, sections: list[_Section], d: Symbol, stirrups: _Stirrups | None) -> _Section:
    """A wider section has a lower ratio of steel, so the greatest stress need not govern. Each notes what it needs."""
    ratios = []
    for each in sections:
        V, area = abs(each.V), each.width * d.value
        strength = bars.shear_strength(job.materials, face.layer, area)
        if stirrups:
            need, carried = stirrups.need, stirrups.carried.value
            need.area = max(need.area, (V - strength) / carried * stirrups.leg_area)
            strength += carried / stirrups.spacing.value
        else:
            bars.want_for_shear(job.materials, face.layer, V / area, area)
        ratios.append(V / strength)
    return sections[ratios.index(max(ratios))]


def _stirrups(s: Sheet, job: Job, base: Base, steel: Steel, d: Symbol, links: Links) -> _Stirrups:
    method = beam_shear.Method(job.materials)
    A_sv = s.let("A_sv", links.legs * PI * links.phi**2 / 4, mm2, f"Area of the {links.legs} legs of a stirrup")
    s_v_max = beam_shear.greatest_spacing(s, method, A_sv, base.widest, d, None, None)
    spacing = steel.spacing(s.part("_v"), "stirrups", "stirrups")
    minimum = const(0.4, MPa) * base.widest / method.stirrup_stress(s)
    need = steel.needs["stirrups"] = Need(minimum.value / links.legs, 0, min(0.75 * d.value, 300), smallest=8)
    beam_shear.check_spacing(s, spacing, s_v_max)
    s.provide(f"{links.legs}-legged {links.phi} stirrups at {spacing} centres, throughout")
    return _Stirrups(spacing, beam_shear.stirrup_capacity(s, method, A_sv, d, None), A_sv.value / links.legs, need)


def anchor(s: Sheet, job: Job, base: Base, envelope: Envelope, face: Face, edge: anchorage.Edge, d: Symbol) -> End:
    """From the peak, or a face that asks more of the bars, to the nearer end."""
    s.heading(f"{face.name.capitalize()} bars", level=2)
    part, hogging = s.part(f"_{face.name}", f"at the {face.name}", tag_checks=False), face.name == "top"
    L_d = bond.development_length(part, job.materials, face.layer.phi)
    at_peak = anchorage.length_for_stress(scratch(), L_d, face.layer, face.bending).value
    peak = envelope.least_anchored(part, face.peak, at_peak, edge.cover.value, hogging=hogging)
    reach = min(peak.x, base.L - peak.x, key=lambda each: each.value)
    share = None if peak is face.peak else peak.M / face.peak.M
    demand = edge.anchoring(
        s, face.layer, anchorage.length_for_stress(part, L_d, face.layer, face.bending, share), reach
    )
    if not (hogging and face.peak.M.value and face.bending.A_st_req):
        return anchorage.check_lengths([(part, demand)])
    at_end = s.part("_end", "at the ends of the top bars", tag_checks=False)
    M_1, V, past = _at_outer_column(at_end, job, base, envelope, face, edge, d)
    hardest = anchorage.hardest_of(demand, past)
    end = anchorage.turned_end(hardest)
    anchorage.check_length(part, demand, end, hardest=hardest is demand)
    l_a = anchorage.length_beyond(at_end, "l_a", past, end, "Length beyond that face", hardest=hardest is past)
    note = "Anchorage there, counted as at a point of inflection"
    L_0 = at_end.let("L_0", least(l_a, greatest(d, 12 * face.layer.phi)), mm, note, "26.2.3.3 c")
    bond.check_end_anchorage(at_end, L_d, M_1, V, L_0, confined=False)
    return end


def _at_outer_column(
    s: Sheet, job: Job, base: Base, envelope: Envelope, top: Face, edge: anchorage.Edge, d: Symbol
) -> tuple[Symbol, Symbol, Anchoring]:
    """The hogging moment dies out near each outer column, where the shear is greatest. The worse end is worked."""
    first, *_, last = job.columns
    b = s["b_top"] if job.f.tapers else base.widest
    M_1 = flexure.resisting_moment(s, job.materials, top.layer.A_st, b, d, s["M_ulim_top"], "M_1")

    def shear_in(case: Statics, end: tuple[Column, int, Expr]) -> float:
        return abs(case.values(end[0].face(end[1]).value)[0])

    def available(end: tuple[Column, int, Expr]) -> float:
        V = max(shear_in(case, end) for case in envelope.cases)
        return M_1.value / max(V, 1e-9) + min(end[2].value - edge.cover.value, max(d.value, 12 * top.layer.phi.value))

    end = column, side, reach = min((first, 1, first.face(1)), (last, -1, base.L - last.face(-1)), key=available)
    statics = envelope.worst(lambda case: shear_in(case, end))
    V = statics.shear(s, "V_u", column.face(side), f"Shear at the {face_name(column, side)}")
    needed = s["L_d_top"] - M_1 / V if V.value > 0 else const(0, mm)
    return M_1, V, edge.anchoring(s, top.layer, needed, reach)
