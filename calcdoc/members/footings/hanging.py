"""The mesh at the top of a footing, from which an overhang hangs when the soil no longer bears on it."""

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import kN, kN_m2, kNm, mm
from calcdoc.is456 import shear
from calcdoc.is456.materials import Materials
from calcdoc.members.footings import anchorage, nominal
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.cracks import HarshGround
from calcdoc.members.footings.ground import load_factor
from calcdoc.members.footings.pad import Pad
from calcdoc.members.footings.reinforcement import METRE, Layer, Steel


def top_mesh(
    s: Sheet,
    materials: Materials,
    steel: Steel,
    pad: Pad,
    cover: Symbol,
    a: Expr | None,
    weight: Expr,
    where: str,
    spread: Expr | None = None,
    *,
    harsh: HarshGround | None,
) -> Layer:
    """`a` is the overhang that can hang, under `weight` on each unit of area. Without one the bars are nominal.

    Bars given by number lie across `spread`, or else across the longer side.
    """
    top = s.part("_top", "at the top")
    phi = steel.size(top, "top", "top bars, both ways")
    d = top.let("d", pad.edge - cover - 1.5 * phi, mm, "Effective depth of their inner layer, at the edge")
    if d.value <= 0:
        s.stop("edge_thickness", "depth at the edge", "The edge leaves no room for top bars.", "Thicken the edge.")
    spread = max(pad.side.values(), key=lambda side: side.value) if spread is None else spread
    layer = steel.lay(top, "top", "top bars", phi, METRE, cover, spread)
    layer.need.d = d.value
    if a:
        s.note("An overhang can lose its support. A strip 1 m wide is designed to hang from what stands on the base.")
        w = top.let("w_u", load_factor(s) * weight, kN_m2, "Factored weight of the footing and its backfill")
        M_u = top.let("M_u", w * METRE * a**2 / 2, kNm, "Hogging moment at the face")
        bending = bars.steel_for(top, materials, M_u, METRE, d)
        bars.check_flexure(top, layer, bending)
        if harsh:
            harsh.check(top, layer, bending, pad.edge.value - d.value, load_factor(s))
        untagged = s.part("_top", "at the top", tag_checks=False)
        anchorage.check_anchorage(untagged, anchorage.Edge(materials, cover), layer, bending, a)
        V_u = top.let("V_u", w * METRE * a, kN, "Shear at the face")
        bars.check_shear(top, materials, layer, shear.nominal_shear_stress(top, V_u, METRE, d), METRE, d)
    bars.check_nominal(top, layer, thick=nominal.is_thick(pad.D))
    bars.check_spacing(top, layer, bars.main_spacing(top, d if a else pad.D), where)
    return layer
