"""The two pads of a strap footing, each as a cantilever from the strap."""

from dataclasses import dataclass

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import kN, kN_m2, kNm, m
from calcdoc.is456 import foundations, shear
from calcdoc.members.footings import anchorage, nominal
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.hanging import top_mesh
from calcdoc.members.footings.pad import flat_pad
from calcdoc.members.footings.perimeters import Perimeter, Slab, check_two_way
from calcdoc.members.footings.reinforcement import Depths, Layer, Steel
from calcdoc.members.footings.statics import Statics
from calcdoc.members.strap_footing.seating import Job, Pad, Seated


@dataclass(frozen=True)
class Reinforced:
    depths: Depths
    main: list[Layer]
    distribution: Layer
    top: Layer | None
    ends: list[End]
    perimeters: list[Perimeter]


def _edge_pressure(seated: Seated, pad: Pad, statics: Statics, side: int) -> Expr:
    """Net and factored: the greatest for a `side` of 1, and the least for -1."""
    even, across = statics.pressure(pad.column.x), pad.at_side(statics.load[pad.column], seated.strap_D)
    return even if not across else even + across if side > 0 else even - across


def _greatest_pressure(s: Sheet, seated: Seated, pad: Pad) -> Expr:
    statics = seated.envelope.worst(lambda case: _edge_pressure(seated, pad, case, 1).value)
    q = bars.positive(_edge_pressure(seated, pad, statics, 1))
    note = f"Greatest net factored pressure, taken over the whole overhang{statics.under}"
    return q if isinstance(q, Symbol) and not statics.under else s.let("q_u_max", q, kN_m2, note)


def _top_bars(s: Sheet, job: Job, seated: Seated, steel: Steel, cover: Symbol) -> Layer | None:
    """One mesh for both pads, where either can hang from the strap."""
    cases = seated.envelope.cases
    hanging = [pad for pad in seated.pads if any(_edge_pressure(seated, pad, case, -1).value < 0 for case in cases)]
    if not (hanging or job.f.top_bars):
        return None
    s.heading("Top bars of the pads")
    widest = max(hanging or seated.pads, key=lambda pad: pad.B.value)
    a = s[f"a_{widest.column.number}"] if hanging else None
    weight, where = job.ground.true_weight(seated.D), "both ways at the top of the pads"
    longest = max((side for pad in seated.pads for side in (pad.L, pad.B)), key=lambda side: side.value)
    return top_mesh(
        s.part("_p", "in the pads"),
        job.materials,
        steel,
        flat_pad(widest.L, widest.B, seated.D),
        cover,
        a,
        weight,
        where,
        longest,
        harsh=job.harsh,
    )


def work_pads(s: Sheet, job: Job, seated: Seated, steel: Steel) -> Reinforced:
    f, materials, D = job.f, job.materials, seated.D
    s.heading("Cover and effective depth of the pads")
    names = [f"pad_{pad.column.number}" for pad in seated.pads]
    sizes = [
        steel.size(x.part(s), f"pad_{x.column.number}", f"main bars of pad {x.column.number}") for x in seated.pads
    ]
    given = {"d": s.given("d", f.d, "Effective depth of the pads")} if f.d else {}
    depths = bars.effective_depths(s, f, materials, D, {"d": max(sizes, key=lambda size: size.value)}, given)
    d = depths.d["d"]
    foundations.check_edge(s, D)
    main, ends, perimeters = [], [], []
    for pad, name, phi in zip(seated.pads, names, sizes, strict=True):
        s.heading(f"Pad {pad.column.number}, as a cantilever from each side of the strap", "34.2")
        part, untagged = pad.part(s), pad.part(s, tag_checks=False)
        q_u = _greatest_pressure(part, seated, pad)
        a = part.let("a", bars.positive(pad.B - seated.strap_b) / 2, m, "Overhang beyond the strap")
        M_u = part.let("M_u", q_u * pad.L * a**2 / 2, kNm, "Moment at the side of the strap", "34.2.3")
        bending = bars.steel_for(part, materials, M_u, pad.L, d)
        layer = steel.lay(part, name, f"main bars of pad {pad.column.number}", phi, pad.L, depths.cover)
        layer.need.d = d.value
        bars.check_flexure(part, layer, bending)
        if harsh := job.harsh:
            harsh.check(part, layer, bending, depths.level["d"])
        bars.check_minimum(part, materials, layer, D)
        bars.check_spacing(part, layer, bars.main_spacing(part, d), "across the strap")
        V_u = part.let("V_u", q_u * pad.L * bars.positive(a - d), kN, "Shear at `d` from the strap", "34.2.4.1 a")
        bars.check_shear(untagged, materials, layer, shear.nominal_shear_stress(part, V_u, pad.L, d), pad.L, d)
        edge = anchorage.edge_of(materials, steel, D, depths, "d", phi)
        ends.append(anchorage.check_anchorage(untagged, edge, layer, bending, a))
        main.append(layer)
    anchorage.state_upturn(s, ends)
    s.heading("Two-way shear, on the depth of the pads alone", "34.2.4.1 b")
    for pad in seated.pads:
        perimeters += check_two_way(s, materials, _slab(pad, seated.strap_D), seated.envelope, [pad.column], d)
    s.heading("Bars of the pads along the strap")
    widest = max((pad.B for pad in seated.pads), key=lambda width: width.value)
    distribution = bars.distribution_mesh(s, f, materials, steel, D, d, (widest, depths.cover), "along the strap")
    top = _top_bars(s, job, seated, steel, depths.cover)
    nominal.provide(s, D, "the sides of the pads" if top else "the tops and sides of the pads")
    return Reinforced(depths, main, distribution, top, ends, perimeters)


def _slab(pad: Pad, arm: Symbol) -> Slab:
    return Slab(pad.start or const(0, m), pad.start + pad.L if pad.start else pad.L, lambda _: pad.B, arm)
