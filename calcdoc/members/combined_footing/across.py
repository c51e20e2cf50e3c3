"""A combined footing across its width: a strip under each column, and the bars between them."""

from dataclasses import dataclass

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol, const, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.units import kN, kNm, m, mm2
from calcdoc.is456 import shear
from calcdoc.members.combined_footing.base import Base, Job
from calcdoc.members.footings import anchorage
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.loads import Load, named
from calcdoc.members.footings.reinforcement import METRE, Depths, Layer, Need, Steel
from calcdoc.members.footings.statics import Envelope, Statics

SPREAD = 0.75
"""Of the effective depth, beyond each face."""


@dataclass(frozen=True)
class Strip:
    column: Column
    start: float
    end: float
    layer: Layer
    span: Symbol
    overhang: Symbol
    bar_end: End


def _face_moment(P_u: Expr, M: Expr | None, span: Expr, a: Expr, side: int = 1) -> Expr:
    """Sagging, on the side that a moment across the footing presses (1) or lifts (-1)."""
    even = P_u / span * a**2 / 2
    if not M:
        return even
    turned = M * a**2 * (3 * span - 2 * a) / span**3
    return even + turned if side > 0 else even - turned


def _worst_across(job: Job, base: Base, column: Column, span: Expr, a: Expr, side: int) -> tuple[float, Load]:
    """The greatest sagging (1) or hogging (-1) moment at the face, and its combination."""
    loads = (together[column] for together in job.row.factored)
    moments = ((_face_moment(const(x.P), const(abs(x.at("B", base.D.value))), span, a, side), x) for x in loads)
    return max(((side * moment.value, load) for moment, load in moments), key=lambda each: each[0])


def _actions(s: Sheet, base: Base, load: Load) -> tuple[Symbol, Symbol | None]:
    P_u, moment = named(s, "P_us", load.axial(), f"Load of the column{load.under}"), load.moment("B", base.D)
    return P_u, named(s, "M_us", magnitude(moment), "Its moment across the base") if moment else None


def _room_beside(job: Job, base: Base, column: Column) -> tuple[Expr, Expr]:
    """From each face to the edge, or halfway to the next column, so that no bar serves two strips."""
    earlier, later = job.columns[: column.number - 1], job.columns[column.number :]
    before = (column.face(-1) - earlier[-1].face(1)) / 2 if earlier else column.face(-1)
    return before, (later[0].face(-1) - column.face(1)) / 2 if later else base.L - column.face(1)


def work_strip(s: Sheet, job: Job, base: Base, steel: Steel, column: Column, phi: Symbol, depths: Depths) -> Strip:
    s.heading(f"Strip across the footing under column {column.number}")
    part, d, materials = column.part(s), depths.d["d_B"], job.materials
    reach = SPREAD * d
    before, after = (min(reach, to, key=lambda each: each.value) for to in _room_beside(job, base, column))
    extent = column.along + 2 * SPREAD * d if before is after else before + column.along + after
    note = f"Width of the strip, to {SPREAD} `d` beyond each face, or else to the edge or halfway to the next column"
    b = part.let("b_s", extent, m, note)
    width = base.width(column.x)
    span = width if isinstance(width, Symbol) else part.let("B", width, m, "Width of the base at the column")
    a = part.let("a", bars.positive(span - column.across) / 2, m, "Overhang beyond the face")
    moment = _face_moment(*_actions(part, base, _worst_across(job, base, column, span, a, 1)[1]), span, a)
    M_u = part.let("M_u", bars.positive(moment), kNm, "Moment at the face, with the load spread across", "34.2.3")
    bending = bars.steel_for(part, materials, M_u, b, d)
    layer = steel.lay(part, f"strip_{column.number}", f"bars under column {column.number}", phi, b, None)
    layer.need.d = d.value
    bars.check_flexure(part, layer, bending)
    if harsh := job.harsh:
        harsh.check(part, layer, bending, depths.level["d_B"])
    bars.check_minimum(part, materials, layer, base.D)
    bars.check_spacing(part, layer, bars.main_spacing(part, d), "across this strip")
    edge = anchorage.edge_of(materials, steel, base.D, depths, "d_B", phi)
    bar_end = anchorage.check_anchorage(column.part(s, tag_checks=False), edge, layer, bending, a)
    start = column.face(-1).value - before.value
    return Strip(column, start, start + b.value, layer, span, a, bar_end)


def check_top(s: Sheet, job: Job, base: Base, strips: list[Strip], top: Layer, depths: Depths) -> None:
    """The bars across the top, where a column pulls or a moment lifts one side of its strip."""
    found = [(*_worst_across(job, base, x.column, x.span, x.overhang, -1), x) for x in strips]
    hogging, load, strip = max(found, key=lambda each: each[0] / each[2].layer.width.value)
    if hogging <= 0:
        return
    s.heading(f"Across the top, where the strip under column {strip.column.number} hogs", level=2)
    part, d = s.part("_over", "across the top"), depths.d["d_B"]
    moment = -_face_moment(*_actions(part, base, load), strip.span, strip.overhang, -1)
    M_u = part.let("M_u", moment * METRE / strip.layer.width, kNm, "Hogging moment at the face, on a width of 1 m")
    bending = bars.steel_for(part, job.materials, M_u, METRE, d)
    bars.check_flexure(part, top, bending)
    if harsh := job.harsh:
        harsh.check(part, top, bending, depths.level["d_B"])
    untagged = s.part("_over", "across the top", tag_checks=False)
    anchorage.check_anchorage(untagged, anchorage.Edge(job.materials, depths.cover), top, bending, strip.overhang)


def gaps(strips: list[Strip], L: float) -> list[tuple[float, float]]:
    """The stretches that no strip covers."""
    ends = zip([0, *(strip.end for strip in strips)], [*(strip.start for strip in strips), L], strict=True)
    return [(start, end) for start, end in ends if end - start > 1]


def one_way_shear(
    s: Sheet, job: Job, base: Base, envelope: Envelope, strips: list[Strip], between: Layer, d: Symbol
) -> None:
    """On a section that runs the whole length, at `d` from the face of the narrowest column."""
    s.heading("One-way shear across the footing", "34.2.4.1 a")
    part, L = s.part("B", "across the footing", tag_checks=False), base.L
    side = min((column.across for column in job.columns), key=lambda each: each.value)
    ends = [bars.positive((width - side) / 2 - d) for width in dict.fromkeys(base.widths)]
    a_v = part.let("a_v", ends[0] if len(ends) == 1 else total(*ends) / 2, m, "Mean overhang beyond the section")

    def pressure(statics: Statics) -> Expr:
        """Under a varying pressure on a varying width, the mean pressure could understate the force."""
        ends = statics.pressure(const(0, m)), statics.pressure(L)
        if base.widths[0] is base.widths[1] or ends[0] is ends[1]:
            along = magnitude(total(*statics.forces)) / base.area
        else:
            along = magnitude(max(ends, key=lambda q: abs(q.value)))
        moments = [moment for load in statics.load.loads if (moment := load.moment("B", base.D))]
        return along + base.at_side(magnitude(total(*moments))) if moments else along

    statics = envelope.worst(lambda case: pressure(case).value)
    V_u = part.let("V_u", pressure(statics) * L * a_v, kN, f"Shear force{statics.under}")
    rest = bars.positive(L - total(*(strip.layer.width for strip in strips))) * between.A_st / METRE
    A_st = part.let("A_st", total(*(strip.layer.A_st for strip in strips), rest), mm2, "All the bottom bars across")
    whole = Layer(between.phi, between.spacing, L, A_st, Need())
    bars.check_shear(part, job.materials, whole, shear.nominal_shear_stress(part, V_u, L, d), L, d)
    for strip in strips:
        covered = sum(each.layer.width.value for each in strips)
        strip.layer.prefer((whole.need.helpful * L.value - rest.value) / covered * strip.layer.width.value)
