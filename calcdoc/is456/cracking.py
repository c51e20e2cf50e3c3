"""Width of flexural cracks: cl. 35.3.2, 43.2 and Annex F."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, sqrt
from calcdoc.engine.units import ONE, MPa, mm
from calcdoc.is456.beam_section import Section, cracked_section
from calcdoc.is456.durability import Environment
from calcdoc.is456.materials import E_S, Materials

_WIDTHS = {"mild": 0.3, "moderate": 0.2, "severe": 0.2, "very_severe": 0.1, "extreme": 0.1}


def greatest_width(environment: Environment, *, amended: bool) -> float:
    return 0.1 if environment.exposure == "severe" and not amended else _WIDTHS[environment.exposure]


def light_load(materials: Materials, A_g: Expr) -> Expr:
    """The design axial load up to which cracks are controlled as in a beam."""
    return 0.2 * materials.f_ck * A_g


def is_harsh(environment: Environment, *, amended: bool) -> bool:
    """Whether the limit on cracks is tighter than the spacing of bars can assure."""
    return greatest_width(environment, amended=amended) < 0.2


def mean_strain(eps_1: Expr, b: Expr, cracked: Expr, to_bars: Expr, stiffness: Expr) -> Expr:
    """`cracked` is the depth in tension, `to_bars` that of the outer bars within it, and `stiffness` is E_s A_s."""
    return greatest(eps_1 - const(1, MPa) * b * cracked**2 / (3 * stiffness * to_bars), const(0, ONE))


def distance_to_bar(across: Expr, level: Expr, phi: Expr) -> Expr:
    """a_cr, from a point of the face that is `across` from a bar whose centre lies `level` beneath that face."""
    return sqrt(across**2 + level**2) - phi / 2


def crack_width(a_cr: Expr, c_min: Expr, eps_m: Expr, cracked: Expr | None) -> Expr:
    """`cracked` is None where the whole section is in tension, which gives the widest crack."""
    return 3 * a_cr * eps_m if cracked is None else 3 * a_cr * eps_m / (1 + 2 * (a_cr - c_min) / cracked)


def width_limit(s: Sheet, environment: Environment, *, amended: bool) -> Symbol:
    if s.name("w_cr_max") in s:
        return s[s.name("w_cr_max")]
    widths = {environment.exposure: greatest_width(environment, amended=amended)}
    return s.read("w_cr_max", widths, environment.exposure, mm, f"Greatest width for {environment.words}", "35.3.2")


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
    strain = mean_strain(eps_1, b, D - x, d - x, E_s * A_st)
    eps_m = s.let("eps_m", strain, ONE, "Mean strain, with the concrete's help", "Annex F")
    w_cr = s.let("w_cr", crack_width(a_cr, c_min, eps_m, D - x), mm, "Width of crack", "Annex F")
    limit = width_limit(s, environment, amended=amended)
    s.check(id, w_cr <= limit, "cracking", "35.3.2", remedy)
