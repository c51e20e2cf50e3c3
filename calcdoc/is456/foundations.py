"""Rules for footings (cl. 34) and for their stability (cl. 20)."""

from calcdoc.engine import Expr, Sheet, Symbol, const, least, sqrt
from calcdoc.engine.units import ONE, MPa, kN, kNm, mm, mm2
from calcdoc.is456.flexure import limiting_axis
from calcdoc.is456.materials import Materials
from calcdoc.mechanics.crossing import crossing

LEAST_EDGE = 150
"""mm, for a footing on soil, by cl. 34.1.2."""
THICK = 1000
NOMINAL_STEEL = 360
"""mm² a metre, each way on each face of concrete thicker than `THICK` mm, by cl. 34.5.2."""
RESTORING, OVERTURNING_DEAD, OVERTURNING_IMPOSED, SLIDING = 0.9, 1.2, 1.4, 1.4
"""The factors of cl. 20.1 and 20.2."""
COUNTERWEIGHT = 2
"""On the moment of an overhang, by cl. 20.1.1."""


def check_edge(s: Sheet, thickness: Expr) -> None:
    enough = thickness >= const(LEAST_EDGE, mm)
    s.require("edge_thickness", enough, "thickness at the edge", "34.1.2", "Thicken the edge.")


def spread_in_plain_concrete(s: Sheet, q_0: Expr, f_ck: Expr) -> Symbol:
    note = "Least slope from the edge of the base up to the face"
    return s.let("tan_alpha", 0.9 * sqrt(100 * q_0 / f_ck + 1), ONE, note, "34.1.3")


def central_band(s: Sheet, A_st_req: Expr, long: Expr, short: Expr) -> Symbol:
    """The part of the short bars that belongs in a band as wide as the short side."""
    beta = s.let("beta", long / short, ONE, "Long side of the base over its short side", "34.3.1 c")
    return s.let("A_band_req", 2 / (beta + 1) * A_st_req, mm2, "Steel needed in the central band", "34.3.1 c")


def bearing_resistance(s: Sheet, A_2: Expr, spreads: list[Expr], f_below: Expr, f_above: Expr) -> Symbol:
    """The step `F_br`. `spreads` are the limits on √(A₁/A₂) that the supporting concrete sets."""
    note = "√(`A_1`/`A_2`), with `A_1` similar to `A_2` and within the concrete below"
    k_br = s.let("k_br", least(*spreads, 2), ONE, note, "34.4")
    stresses = [("below the joint", 0.45 * f_below * k_br), ("above it", 0.45 * f_above)]
    f_br = s.least("f_br", stresses, MPa, "Permissible bearing stress", "34.4")
    return s.let("F_br", f_br * A_2, kN, "Force that the concrete can transfer", "34.4")


def _block_moment(f_ck: Expr, b: Expr, k: Expr, d: Expr, x: Expr) -> Expr:
    # 0.151 and 0.085 are the first and second moments of the stress block of Fig. 21 about its top.
    return f_ck * (0.36 * b * x * (d - 0.42 * x) + k * x**2 * (0.151 * d - 0.085 * x))


def limiting_moment_of_trapezium(
    s: Sheet, materials: Materials, top: Expr, base: Expr, rise: Expr, d: Expr
) -> tuple[Symbol, Symbol]:
    """The steps `k_w` and `M_ulim` of a section that widens from `top` to `base` over the depth `rise`."""
    x_umax = limiting_axis(s, materials, d)
    # Spreading the widening over a deeper zone leaves out some concrete, and never counts any that is not there.
    depth = max(rise, x_umax, key=lambda each: each.value)
    k_w = s.let("k_w", (base - top) / depth, ONE, "Gain in width for each unit of depth")
    note = "Limiting moment, with the stress block acting on a trapezium"
    return k_w, s.let("M_ulim", _block_moment(materials.f_ck, top, k_w, d, x_umax), kNm, note, "38.1")


def steel_for_trapezium(s: Sheet, materials: Materials, M_u: Expr, top: Expr, k_w: Expr, d: Expr) -> Symbol:
    """The step `A_st_req`, for a moment within `limiting_moment_of_trapezium`."""
    f_ck, axis = materials.f_ck, Symbol("x_u", 0, mm)
    moment, wanted = _block_moment(f_ck, top, k_w, d, axis), M_u.value

    def excess(x: float) -> float:
        axis.amount = x
        return moment.value - wanted

    x_u = s.found("x_u", crossing(excess, 0, 0.6 * d.value, 1e-7), mm, "Depth of the neutral axis, by trial", "38.1")
    s.let("M_uR", _block_moment(f_ck, top, k_w, d, x_u), kNm, "Moment resisted at that depth, equal to the one applied")
    area = f_ck * (0.36 * top * x_u + 0.151 * k_w * x_u**2) / (0.87 * materials.f_y)
    return s.let("A_st_req", area, mm2, "Steel that balances the compression", "38.1")
