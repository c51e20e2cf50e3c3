"""Cracks in a member under axial load and bending: cl. 43.2, 35.3.2 and Annex F."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import ONE, MPa, mm
from calcdoc.is456.cracking import greatest_width
from calcdoc.is456.durability import Environment
from calcdoc.is456.materials import Materials

REMEDY = "Add steel, in smaller bars, or enlarge the section."


def light_load(materials: Materials, A_g: Expr) -> Expr:
    """The design axial load up to which cracks are controlled as in a beam."""
    return 0.2 * materials.f_ck * A_g


def is_harsh(environment: Environment, *, amended: bool) -> bool:
    """Whether the limit on cracks is tighter than the spacing of bars can assure."""
    return greatest_width(environment, amended=amended) < 0.2


def mean_strain(eps_1: Expr, b: Expr, cracked: Expr, to_bars: Expr, stiffness: Expr) -> Expr:
    """`cracked` is the depth in tension, `to_bars` that of the outer bars within it, and `stiffness` is E_s A_s."""
    return greatest(eps_1 - const(1, MPa) * b * cracked**2 / (3 * stiffness * to_bars), const(0, ONE))


def crack_width(a_cr: Expr, c_min: Expr, eps_m: Expr, cracked: Expr | None) -> Expr:
    """`cracked` is None where the whole section is in tension, which gives the widest crack."""
    return 3 * a_cr * eps_m if cracked is None else 3 * a_cr * eps_m / (1 + 2 * (a_cr - c_min) / cracked)


def width_limit(s: Sheet, environment: Environment, *, amended: bool) -> Symbol:
    if "w_cr_max" in s:
        return s["w_cr_max"]
    widths = {environment.exposure: greatest_width(environment, amended=amended)}
    return s.read("w_cr_max", widths, environment.exposure, mm, f"Greatest width for {environment.words}", "35.3.2")
