"""Shear and torsion in beams: cl. 40, 41 and 26.5.1.5 to 26.5.1.7, or B-5 and B-6 by working stress."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const, cos, greatest, least, sin
from calcdoc.engine.units import MPa, kN, kNm, mm, mm2
from calcdoc.is456 import shear, working_stress
from calcdoc.is456.materials import Materials

_STRONGEST_STIRRUPS = 415
MIDDLE_OF_SHEAR_SPAN = 0.75
"""Cl. 40.5.2: the share of `a_v` whose stirrups count."""


@dataclass(frozen=True)
class Method:
    """The limit state method, or the working stress one. The two differ here only in their stresses and names."""

    materials: Materials
    working: bool = False

    def named(self, name: str) -> str:
        """`V_us` is `V_s` by working stress, where nothing is factored."""
        return name.replace("_u", "_").replace("__", "_").rstrip("_") if self.working else name

    def clause(self, ref: str) -> str:
        """Annex B numbers its rules as cl. 40 and 41 do."""
        return ref.replace("40.", "B-5.", 1).replace("41.", "B-6.", 1) if self.working else ref

    def concrete_strength(self, s: Sheet, A_st: Expr, b: Expr, d: Expr) -> Symbol:
        find = working_stress.concrete_shear_strength if self.working else shear.concrete_shear_strength
        return find(s, self.materials, A_st, b, d)

    def greatest_stress(self, s: Sheet) -> Symbol:
        find = working_stress.greatest_shear_stress if self.working else shear.greatest_shear_stress
        return find(s, self.materials)

    def stirrup_strength(self, s: Sheet) -> Symbol:
        if "f_yv" in s:
            return s["f_yv"]
        grade = self.materials.link_steel
        note = f"Strength of Fe{grade} stirrups" + (", capped" if grade > _STRONGEST_STIRRUPS else "")
        return s.whole.read("f_yv", {grade: min(grade, _STRONGEST_STIRRUPS)}, grade, MPa, note, "40.4")

    def stirrup_stress(self, s: Sheet) -> Expr:
        if self.working:
            return working_stress.shear_steel_stress(s, "sigma_sv", self.materials.link_steel, "stirrups")
        return 0.87 * self.stirrup_strength(s)

    def bent_bar_stress(self, s: Sheet, phi: float) -> Expr:
        if self.working:
            return working_stress.shear_steel_stress(s, "sigma_sb", self.materials.steel, "bent-up bars", phi)
        f_y = self.materials.f_y
        return 0.87 * (f_y if self.materials.steel <= _STRONGEST_STIRRUPS else const(_STRONGEST_STIRRUPS, MPa))


def check_greatest_stress(s: Sheet, method: Method, stress: Expr, ref: str = "40.2.3") -> bool:
    remedy = "Enlarge the section or use stronger concrete; stirrups cannot mend this."
    return s.check("shear_max", stress <= method.greatest_stress(s), "diagonal compression", method.clause(ref), remedy)


def enhanced_strength(s: Sheet, method: Method, tau_c: Expr, d: Expr, a_v: Expr) -> Symbol:
    strength = least(2 * d * tau_c / a_v, method.greatest_stress(s))
    return s.let("tau_ce", strength, MPa, "Shear strength, enhanced near the support", method.clause("40.5.1"))


def least_steel_near_support(s: Sheet, method: Method, a_v: Expr, b: Expr) -> Symbol:
    area = const(0.4, MPa) * a_v * b / (0.87 * method.stirrup_strength(s))
    return s.let("A_sv_min", area, mm2, "Least area of the stirrups that are counted", method.clause("40.5.2"))


def check_steel_near_support(s: Sheet, method: Method, area: Expr, least_area: Expr) -> None:
    subject, ref = "stirrups in the middle three quarters of `a_v`", method.clause("40.5.2")
    s.require("least_stirrups", area >= least_area, subject, ref, "Close up the stirrups.", unit=mm2)


def bent_up_strength(s: Sheet, method: Method, A_sb: Expr, alpha: Expr, phi: float) -> Symbol:
    force = method.bent_bar_stress(s, phi) * A_sb * sin(alpha)
    return s.let(method.named("V_ub"), force, kN, "Shear that the bent-up bars could carry", method.clause("40.4 c"))


def stirrup_capacity(s: Sheet, method: Method, A_sv: Expr, d: Expr, alpha: Expr | None) -> Expr:
    """The shear that stirrups carry, times their spacing."""
    product = method.stirrup_stress(s) * A_sv * d
    return product if alpha is None else product * (sin(alpha) + cos(alpha))


def greatest_spacing(
    s: Sheet, method: Method, A_sv: Expr, b: Expr, d: Expr, alpha: Expr | None, sides: tuple[Expr, Expr] | None
) -> Symbol:
    """The step `s_v_max`. `sides` are the shorter and longer sides of a stirrup that resists torsion."""
    minimum = 0.87 * method.stirrup_strength(s) * A_sv / (const(0.4, MPa) * b)
    by_depth = d if alpha is not None and alpha.value < 0.7854 else 0.75 * d
    candidates = [("for minimum shear steel, cl. 26.5.1.6", minimum), ("", by_depth), ("", const(300, mm))]
    if sides:
        candidates += [("for torsion, cl. 26.5.1.7", sides[0]), ("for torsion", (sides[0] + sides[1]) / 4)]
    return s.least("s_v_max", candidates, mm, "Greatest spacing of stirrups", "26.5.1.5")


def check_spacing(s: Sheet, s_v: Expr, s_v_max: Expr) -> bool:
    return s.require("stirrup_spacing", s_v <= s_v_max, "spacing of stirrups", "26.5.1.5", "Close up the stirrups.")


def torsion_moment(s: Sheet, method: Method, T: Expr, b: Expr, D: Expr) -> Symbol:
    return s.let("M_t", T * (1 + D / b) / 1.7, kNm, "Moment equivalent to the torsion", method.clause("41.4.2"))


def equivalent_moment(s: Sheet, method: Method, M: Expr, M_t: Expr) -> Symbol:
    return s.let("M_e1", M + M_t, kNm, "Equivalent moment", method.clause("41.4.2"))


def opposite_moment(s: Sheet, method: Method, M: Expr, M_t: Expr) -> Symbol:
    note = "Equivalent moment in the opposite sense"
    return s.let("M_e2", greatest(M_t - M, 0), kNm, note, method.clause("41.4.2.1"))


def equivalent_shear_stress(s: Sheet, method: Method, V: Expr, T: Expr, b: Expr, d: Expr) -> Symbol:
    """The steps `V_e` and `tau_ve`."""
    V_e = s.let("V_e", V + 1.6 * T / b, kN, "Equivalent shear", method.clause("41.3.1"))
    return s.let("tau_ve", V_e / (b * d), MPa, "Equivalent shear stress", method.clause("41.3.1"))


def shear_with_torsion(
    s: Sheet,
    method: Method,
    T: Expr,
    tau_c: Expr,
    b: Expr,
    d: Expr,
    corners: tuple[Expr, Expr],
    legs: tuple[Expr, Expr],
    s_v: float,
) -> float:
    """The greatest shear for which `torsion_spacing` allows `s_v`. It sets out zones, which are then checked."""
    (b_1, d_1), (hoop, A_sv), stress = corners, legs, method.stirrup_stress(s) / s_v
    by_concrete = (tau_c * b * d - 1.6 * T / b).value
    by_hoop = (2.5 * d_1 * (stress * hoop - T / (b_1 * d_1))).value
    return max(by_concrete, min(by_hoop, by_concrete + (stress * A_sv * d).value))


def torsion_spacing(
    s: Sheet,
    method: Method,
    V: Expr,
    T: Expr,
    excess: Expr,
    b: Expr,
    corners: tuple[Expr, Expr],
    legs: tuple[Expr, Expr],
) -> Symbol:
    """The step `s_v_req`, by both rules of cl. 41.4.3.

    `excess` is τ_ve − τ_c, `corners` are b_1 and d_1, and `legs` the areas of the closed hoop and of every leg.
    """
    (b_1, d_1), (hoop, A_sv), stress = corners, legs, method.stirrup_stress(s)
    candidates = [
        ("for torsion and shear", stress * hoop / (T / (b_1 * d_1) + V / (2.5 * d_1))),
        ("for the equivalent shear", stress * A_sv / (excess * b)),
    ]
    return s.least("s_v_req", candidates, mm, "Spacing needed", method.clause("41.4.3"))
