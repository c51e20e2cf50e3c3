"""Bond and development length: cl. 26.2.1."""

from calcdoc.engine import PI, Expr, Sheet, Symbol, const
from calcdoc.engine.units import MPa, mm
from calcdoc.is456.materials import Materials

_PLAIN_BARS = {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}


def _source(materials: Materials) -> str:
    """The standard's bond stresses start at M20; the figure for M15 is the customary one."""
    return "26.2.1.1" if materials.concrete >= 20 else "Practice"


def bond_stress(s: Sheet, materials: Materials, *, coated: bool = False) -> Symbol:
    """The step `tau_bd`, for the member's bars in tension. It is worked once on a sheet."""
    if "tau_bd" in s:
        return s["tau_bd"]
    grade = materials.tabulated_grade(_PLAIN_BARS)
    note = f"Bond stress of plain bars in tension, for M{grade}"
    plain = s.whole.read(
        "tau_bd0" if materials.deformed else "tau_bd", _PLAIN_BARS, grade, MPa, note, _source(materials)
    )
    if not materials.deformed:
        return plain
    if coated:
        return s.whole.let("tau_bd", 0.8 * 1.6 * plain, MPa, "Bond stress of epoxy-coated deformed bars", "26.2.1.1")
    return s.whole.let("tau_bd", 1.6 * plain, MPa, "Bond stress of deformed bars", "26.2.1.1")


def bond_stress_in(s: Sheet, name: str, materials: Materials, where: str) -> Symbol:
    """For bars or concrete other than the member's own."""
    plain = const(_PLAIN_BARS[materials.tabulated_grade(_PLAIN_BARS)], MPa)
    note = f"Bond stress of Fe{materials.steel} bars in the M{materials.concrete} of {where}"
    return s.let(name, 1.6 * plain if materials.deformed else plain, MPa, note, _source(materials))


def development_length(s: Sheet, materials: Materials, phi: Expr, tau_bd: Expr | None = None) -> Symbol:
    length = phi * 0.87 * materials.f_y / (4 * (tau_bd or bond_stress(s, materials)))
    return s.let("L_d", length, mm, "Development length in tension", "26.2.1")


def compression_development_length(s: Sheet, materials: Materials, phi: Expr, tau_bd: Expr | None = None) -> Symbol:
    length = phi * 0.87 * materials.f_y / (4 * (1.25 * (tau_bd or bond_stress(s, materials))))
    return s.let("L_dc", length, mm, "Development length in compression, with 25 % more bond", "26.2.1")


def bend_bearing(tau_bd: Expr, left: Expr, r: Expr) -> Expr:
    """F_bt over r φ. F_bt is the force that bond has still to take, over the length `left`, as the curve begins."""
    return PI * tau_bd * left / r


def bend_bearing_limit(materials: Materials, phi: Expr, a: Expr, *, working_stress: bool) -> Expr:
    return (materials.f_ck if working_stress else 1.5 * materials.f_ck) / (1 + 2 * phi / a)


def check_bend_bearing(s: Sheet, stress: Expr, limit: Expr) -> bool:
    """For a bend that counts for more than its standard value."""
    note = "Bearing stress inside the bend, from the force that is still to be anchored where it begins"
    sigma = s.let("sigma_bend", stress, MPa, note, "26.2.2.5")
    remedy = "Use smaller bars, set further apart, or give them more room."
    return s.require("bend_bearing", sigma <= limit, "bearing inside the bend", "26.2.2.5", remedy, unit=MPa)


def check_end_anchorage(s: Sheet, L_d: Expr, M_1: Expr, V: Expr, L_0: Expr | None, *, confined: bool = True) -> bool:
    """The check `anchorage` of cl. 26.2.3.3 c, at a simple support or a point of inflection.

    `M_1` is what the bars there resist. `confined` means that a compressive reaction holds their ends.
    """
    if V.value <= 0:
        return s.attest("anchorage", True, "anchorage", "There is no shear to develop the bars.", "26.2.3.3 c", "")
    length = 1.3 * M_1 / V if confined else M_1 / V
    note = "Length available to develop the bars" + (", their ends being confined by the reaction" * confined)
    L_a = s.let("L_a", length if L_0 is None else length + L_0, mm, note, "26.2.3.3 c")
    return s.check("anchorage", L_d <= L_a, "anchorage", "26.2.3.3 c", "Use smaller bars, or anchor them further.")


def check_embedment(s: Sheet, L_d: Expr, embedded: Expr) -> bool:
    """Cl. 26.2.3.3 a: bottom bars run a third of `L_d` into a support. `embedded` includes any bend's value."""
    remedy = "Use smaller bars, or a wider support."
    return s.require("embedment", embedded >= L_d / 3, "length of bar in the support", "26.2.3.3 a", remedy, unit=mm)
