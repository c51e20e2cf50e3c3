"""Shear in a member under axial load, and its ties as shear steel: cl. 40.2.2, 40.3 and 40.4."""

from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.units import ONE, MPa, kN, mm
from calcdoc.is456.beam_shear import Method
from calcdoc.is456.materials import Materials


def axial_factor(materials: Materials, P_u: Expr, A_g: Expr) -> Expr:
    """The standard gives concrete no shear strength under axial tension, so none is counted."""
    return least(1 + 3 * P_u / (A_g * materials.f_ck), 1.5) if P_u.value >= 0 else const(0)


def work_axial_factor(s: Sheet, materials: Materials, P_u: Expr, A_g: Expr) -> Symbol:
    factor = axial_factor(materials, P_u, A_g)
    if P_u.value < 0:
        return s.let("delta", factor, ONE, "Factor on the concrete's strength: in axial tension, none is counted")
    return s.let("delta", factor, ONE, "Factor for axial compression", "40.2.2")


def concrete_share(s: Sheet, strength: Expr, b: Expr, d: Expr) -> Symbol:
    return s.let("V_uc", strength * b * d, kN, "Shear that the concrete carries", "40.4")


def tie_force(s: Sheet, materials: Materials, A_sv: Expr) -> Expr:
    """What the legs of one set carry."""
    return Method(materials).stirrup_stress(s) * A_sv


def greatest_pitch(s: Sheet, force: Expr, b: Expr, d: Expr | None) -> Symbol:
    """The step `s_v_max`. Ties that carry shear, and are not merely the least steel, are also limited by `d`."""
    for_least_steel = force / (const(0.4, MPa) * b)
    if d is None:
        return s.let("s_v_max", for_least_steel, mm, "Greatest pitch that gives the least shear steel", "26.5.1.6")
    limits = [("least steel, cl. 26.5.1.6", for_least_steel), ("", 0.75 * d)]
    return s.least("s_v_max", limits, mm, "Greatest pitch of shear steel", "26.5.1.5")
