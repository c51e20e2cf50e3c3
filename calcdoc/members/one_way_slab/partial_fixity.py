"""Top bars for the fixity that a wall or beam gives to an end that the analysis takes as simple: cl. 22.5.2."""

import math
from dataclasses import dataclass
from functools import cache

from calcdoc.detailing.ends import Anchoring, End, standard_ends
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, total
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import kNm, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond, flexure, slab_steel
from calcdoc.members.one_way_slab.elevation import Supports
from calcdoc.members.one_way_slab.forces import Loading, simple_ends
from calcdoc.members.one_way_slab.model import SpanningSlab
from calcdoc.members.slabs.meshes import area, pitch
from calcdoc.members.slabs.steel import WIDEST, Limit, Rule
from calcdoc.members.slabs.strip import Layer, Strip
from calcdoc.members.slabs.supports import Seat, leg_room, nominal_bend
from calcdoc.members.spans.loads import acting

_EXTRA_TO_ANCHOR = 3
"""More steel is less stressed, and so needs less anchorage. Designs go up to this multiple of what strength needs."""


@dataclass(frozen=True)
class Fixity:
    rule: Rule
    mesh: Mesh
    d: Expr


@dataclass(frozen=True)
class EndBars:
    """`reach` is from the face of the support into the span. `needed` is the anchorage that their stress asks for."""

    mesh: Mesh
    d: float
    end: End
    reach: float
    L_d: Expr
    needed: Expr


def design_bars(
    s: Sheet,
    strip: Strip,
    slab: SpanningSlab,
    supports: Supports,
    loading: Loading,
    d: Symbol,
    limit: Limit,
    s_max: Symbol,
) -> Fixity | None:
    """None where there is no simple end. `d` is the main bars' depth, which only larger bars lessen."""
    bays = [max(joint - 1, 0) for joint in simple_ends(supports.layout)]
    if not bays:
        return None
    moment = max((_moment(strip, supports, loading, bay) for bay in bays), key=lambda M: M.value)
    M_u = s.let("M_u_end", moment, kNm, "Moment from partial fixity at a simple end", "22.5.2")
    layer = Layer("end_bars" if slab.hogs or slab.end_bars else "top_bars", "_end", "top bars at a simple end")
    materials, seat, widest = strip.materials, supports.seat, min(s_max.value, WIDEST)
    tau_bd = bond.bond_stress(scratch(), materials)

    @cache
    def at_size(size: int) -> tuple[Expr, float, float]:
        """The depth of such bars, the area that they need, and their development length."""
        trial, phi = scratch(), const(size, mm)
        depth = min(d, strip.D - seat.c - phi / 2, key=lambda depth: round(depth.value, 6))
        L_d = bond.development_length(trial, materials, phi).value
        if depth.value <= 0 or M_u > limit.at(d) * (depth / d) ** 2:
            return depth, math.inf, L_d
        return depth, flexure.steel_for_moment(trial, materials, M_u, strip.b, depth).value, L_d

    def suits(mesh: Mesh) -> bool:
        depth, A_st_req, L_d = at_size(mesh.diameter)
        share = A_st_req / area(mesh)
        if share > 1 or pitch(mesh) > 3 * depth.value:
            return False
        return _fits(_anchoring(strip, mesh, depth, const(share * L_d, mm), seat, tau_bd))

    nominal = const(0.002) * strip.b * strip.D
    least = nominal if M_u > limit.at(d) else flexure.steel_for_moment(scratch(), materials, M_u, strip.b, d)
    mesh = strip.meshes.pick(layer.key, least.value, widest, suits, _EXTRA_TO_ANCHOR * least.value)
    depth, A_st_req, _ = at_size(mesh.diameter)
    if math.isinf(A_st_req):
        return Fixity(Rule(layer, nominal, "nominal, the slab being too thin", "22.5.2", s_max, mesh), mesh, d)
    needed = flexure.steel_for_moment(layer.on(s.quiet), materials, M_u, strip.b, depth)
    if depth is not d:
        s_max = slab_steel.greatest_main_spacing(layer.on(s), depth)
    return Fixity(Rule(layer, needed, "for `M_u_end`, by Annex G-1.1 b", "22.5.2", s_max, mesh), mesh, depth)


def _moment(strip: Strip, supports: Supports, loading: Loading, bay: int) -> Expr:
    """W l / 24, where W is all the load on the span. A stair takes its flight's load throughout."""
    l = supports.layout.bays[bay].l
    lines = [W * l / 24 for form, W in acting(loading.loads, bay, "full") if form.shape == "point"]
    return total(loading.lighter.get(bay, loading.w).factored * strip.b * l**2 / 24, *lines)


def _anchoring(strip: Strip, mesh: Mesh, d: Expr, needed: Expr, seat: Seat, tau_bd: Expr) -> Anchoring:
    height = leg_room(d.value, mesh.diameter, seat.c)
    return Anchoring(strip.materials, mesh.diameter, needed, seat.b_s - seat.c, height, const(pitch(mesh), mm), tau_bd)


def _fits(anchoring: Anchoring) -> bool:
    """Long bends are slow to try, so the plain cases are settled first."""
    needed, run = anchoring.needed, anchoring.run
    if needed <= standard_ends(anchoring.materials, anchoring.phi, anchoring.height)[-1].length(run):
        return True
    if needed.value > run.value + anchoring.height - anchoring.phi:
        return False

    def work(trial: Sheet) -> None:
        trial.check("", needed <= anchoring.work(trial, "L_a", anchoring.simplest_end(), ""), "", "", "")

    return bool(scratch().attempt(work))


def anchor_bars(s: Sheet, strip: Strip, supports: Supports, fixity: Fixity, L_d: Expr) -> EndBars:
    """Into the support, and into the span."""
    mesh, layout, part = (
        fixity.mesh,
        supports.layout,
        s.part("_end", "of the top bars at a simple end", tag_checks=False),
    )
    note = "Anchorage that the top bars at a simple end need, for the stress in them"
    needed = part.let("L_req", L_d * s["A_st_end_req"] / s["A_st_end"], mm, note, "26.2.1")
    anchoring = _anchoring(strip, mesh, fixity.d, needed, supports.seat, bond.bond_stress(s, strip.materials))
    end = anchoring.simplest_end()
    if end.form == "straight":
        end = nominal_bend(strip, mesh.diameter, anchoring.height)
    if layout.widths or _fits(anchoring):
        L_a = anchoring.work(part, "L_a", end, "Their length in the support")
        remedy = "Use smaller bars, closer together, or a wider support."
        part.require("anchorage", needed <= L_a, "anchorage", "26.2.1", remedy, unit=mm)
    else:
        strip.provide(
            s, f"supports wide enough to anchor them for `{needed.name}`; the width assumed is not", "", "26.2.1"
        )
    l = max((layout.bays[max(joint - 1, 0)].l for joint in simple_ends(layout)), key=lambda span: span.value)
    note = "Their reach from its face into the span"
    reach = s.round_up("a_end", greatest(0.1 * l, L_d), const(10, mm), mm, note, "26.2.1")
    return EndBars(mesh, fixity.d.value, end, reach.value, L_d, needed)
