"""Two-way shear round a column: cl. 31.6, which footings follow by cl. 34.2.4.1 b."""

from calcdoc.engine import Expr, Sheet, Symbol, least, sqrt, total
from calcdoc.engine.units import ONE, MPa, mm4
from calcdoc.is456.materials import Materials


def direct_stress(s: Sheet, V_up: Expr, b_0: Expr, d: Expr) -> Symbol:
    return s.let("tau_vp", V_up / (b_0 * d), MPa, "Nominal shear stress", "31.6.2.1")


def has_lever(flanks: int, ends: int) -> bool:
    """A lone side square to the moment is a section for one-way shear, and resists no moment."""
    return bool(flanks) or ends == 2


def stress_per_moment(s: Sheet, along: Expr, across: Expr, d: Expr, *, flanks: int, ends: int) -> Expr:
    """The steps `alpha` and `J`, and the greatest shear stress that a unit moment adds on the perimeter.

    The perimeter measures `along` in the plane of the moment. It has up to two `flanks`, which run that way, and two
    `ends`. An end that has no twin is left out, which errs on the safe side.
    """
    fraction = 1 / (1 + 2 * sqrt(along / across) / 3)
    alpha = s.let("alpha", fraction, ONE, "Fraction of the moment that flexure transfers", "31.3.3")
    divisor = 6 if flanks == 2 else 12
    terms = [d * along**3 / divisor + along * d**3 / divisor] if flanks else []
    terms += [d * across * along**2 / 2] if ends == 2 else []
    J = s.let("J", total(*terms), mm4, "Polar second moment of the critical section, as a thin-walled one")
    return (1 - alpha) * along / (2 * J)


def check_punching(s: Sheet, materials: Materials, stress: Expr, sides: tuple[Expr, Expr]) -> None:
    """The steps `beta_c`, `k_s` and `tau_cp`, and the check. `sides` are those of the loaded area."""
    short, long = sorted(sides, key=lambda side: side.value)
    # A square area needs no working: its factor is 1.
    shape = s.quiet if short.value == long.value else s
    beta_c = shape.let("beta_c", short / long, ONE, "Short side of the loaded area over its long side", "31.6.3.1")
    k_s = shape.let("k_s", least(0.5 + beta_c, 1), ONE, "Factor for its shape", "31.6.3.1")
    strength = 0.25 * k_s * sqrt(materials.f_ck)
    note = "Permissible stress in two-way shear" + ("" if shape is s else ", round a square area")
    tau_cp = s.let("tau_cp", strength, MPa, note, "31.6.3.1", empirical=(MPa,))
    s.check("punching", stress <= tau_cp, "two-way shear", "31.6.3.1", "Deepen the footing, or use stronger concrete.")
