"""Width of flexural cracks: cl. 35.3.2 and Annex F."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, sqrt
from calcdoc.engine.units import ONE, MPa, mm
from calcdoc.is456.beam_section import Section, cracked_section
from calcdoc.is456.durability import Environment
from calcdoc.is456.materials import E_S, Materials

_WIDTHS = {"mild": 0.3, "moderate": 0.2, "severe": 0.2, "very_severe": 0.1, "extreme": 0.1}


def greatest_width(environment: Environment, *, amended: bool) -> float:
    return 0.1 if environment.exposure == "severe" and not amended else _WIDTHS[environment.exposure]


def concrete_modulus(s: Sheet, materials: Materials) -> Symbol:
    if "E_c" in s:
        return s["E_c"]
    return s.whole.let("E_c", 5000 * sqrt(materials.f_ck), MPa, "Modulus of the concrete", "6.2.3.1", empirical=(MPa,))


def steel_modulus(s: Sheet) -> Symbol:
    return s["E_s"] if "E_s" in s else s.whole.assume("E_s", E_S, MPa, "Modulus of steel", "5.6.3")


def check_crack_width(
    s: Sheet,
    materials: Materials,
    environment: Environment,
    section: Section,
    M: Expr,
    D: Expr,
    steel: tuple[Expr, Expr | None],
    bar: tuple[Expr, Expr],
    *,
    amended: bool,
    id: str = "crack_width",
) -> None:
    """At the tension face. `steel` is A_st and A_sc; `bar` is a_cr and the least cover to the bars."""
    (A_st, A_sc), (a_cr, c_min), b, d = steel, bar, section.b, section.d
    E_s, E_c = steel_modulus(s), concrete_modulus(s, materials)
    m = s.let("m_cr", E_s / (0.5 * E_c), ONE, "Modular ratio, with `E_c` halved for creep")
    cracked = cracked_section(s.part("w"), section, m, A_st, A_sc)
    x = cracked.x
    f_s = s.let("f_sw", m * M * (d - x) / cracked.I_r, MPa, "Service stress in the tension steel")
    remedy = "Add tension steel, in smaller bars."
    s.check(id, f_s <= 0.8 * materials.f_y, "steel stress for the crack formula", "Annex F", remedy)
    eps_1 = s.let("eps_1", f_s / E_s * (D - x) / (d - x), ONE, "Strain at the tension face", "Annex F")
    stiffening = const(1, MPa) * b * (D - x) ** 2 / (3 * E_s * A_st * (d - x))
    eps_m = s.let("eps_m", greatest(eps_1 - stiffening, 0), ONE, "Mean strain, with the concrete's help", "Annex F")
    w_cr = s.let("w_cr", 3 * a_cr * eps_m / (1 + 2 * (a_cr - c_min) / (D - x)), mm, "Width of crack", "Annex F")
    widths = {environment.exposure: greatest_width(environment, amended=amended)}
    limit = s.read("w_cr_max", widths, environment.exposure, mm, f"Greatest width for {environment.words}", "35.3.2")
    s.check(id, w_cr <= limit, "cracking", "35.3.2", remedy)
