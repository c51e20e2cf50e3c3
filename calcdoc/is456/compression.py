"""Members in compression: cl. 25 and 39."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import ONE, kN, kNm, m, mm, mm2
from calcdoc.is456.materials import Materials

EFFECTIVE_LENGTH = {
    "fixed_fixed": 0.65,
    "fixed_pinned": 0.8,
    "pinned_pinned": 1.0,
    "fixed_guided_sway": 1.2,
    "fixed_partly_restrained_sway": 1.5,
    "pinned_guided_sway": 2.0,
    "fixed_free": 2.0,
}
"""The recommended values of Table 28."""
SWAYING_ENDS = tuple(ends for ends, factor in EFFECTIVE_LENGTH.items() if factor > 1)
SLENDER_RATIO, PEDESTAL_RATIO = 12, 3
LEAST_SWAY_FACTOR = 1.2
HELIX_GAIN = 1.05
LEAST_ECCENTRICITY = const(20, mm)


def check_length(s: Sheet, l: Symbol, thin: Symbol, thick: Symbol, *, free_end: bool) -> None:
    remedy = "Enlarge the section, or restrain the column."
    s.require("length", l <= 60 * thin, "unsupported length", "25.3.1", remedy, unit=m)
    if free_end:
        s.require("free_length", l <= 100 * thin**2 / thick, "length with one end free", "25.3.2", remedy, unit=m)


def warn_of_short_sway_length(s: Sheet, l: Symbol, l_e: Expr) -> None:
    if l_e < LEAST_SWAY_FACTOR * l:
        text = f"An effective length is under {LEAST_SWAY_FACTOR} `l`, the least advised in a plane that sways."
        s.note(text, "E-1", kind="warning")


def minimum_eccentricity(s: Sheet, axis: str, l: Symbol | None, depth: Symbol, about: str) -> Symbol:
    eccentricity = greatest(l / 500 + depth / 30 if l else depth / 30, LEAST_ECCENTRICITY)
    return s.let(f"e_{axis}min", eccentricity, mm, f"Minimum eccentricity for bending {about}", "25.4")


def axial_capacity(s: Sheet, materials: Materials, A_g: Expr, A_sc: Expr, *, helical: bool, holds: bool) -> Symbol:
    """`holds` says whether the column is within cl. 39.3."""
    load = 0.4 * materials.f_ck * (A_g - A_sc) + 0.67 * materials.f_y * A_sc
    note = "Axial capacity as a short column" + ", with the gain from the helix" * helical
    note += "" if holds else "; for comparison only, since cl. 39.3 does not hold"
    return s.let("P_ua", HELIX_GAIN * load if helical else load, kN, note, _axial_clause(helical))


def steel_for_axial_load(s: Sheet, materials: Materials, P_u: Expr, A_g: Expr, *, helical: bool) -> Symbol:
    f_ck, f_y = materials.f_ck, materials.f_y
    area = (tied_load(P_u, helical=helical) - 0.4 * f_ck * A_g) / (0.67 * f_y - 0.4 * f_ck)
    note = "Steel for the axial load alone"
    if area.value < 0:
        area, note = greatest(area, const(0, mm2)), f"{note}, which the concrete can carry"
    return s.let("A_sc_axial", area, mm2, note, _axial_clause(helical))


def area_for_axial_load(s: Sheet, materials: Materials, P_u: Expr, p: Expr, *, helical: bool) -> Symbol:
    """With the share `p` of steel."""
    area = tied_load(P_u, helical=helical) / (0.4 * materials.f_ck * (1 - p) + 0.67 * materials.f_y * p)
    return s.let("A_g_req", area, mm2, "Gross area for the axial load alone", _axial_clause(helical))


def tied_load(P_u: Expr, *, helical: bool) -> Expr:
    """The load on the tied column that is as near to collapse as this one."""
    return P_u / HELIX_GAIN if helical and P_u.value > 0 else P_u


def _axial_clause(helical: bool) -> str:
    return "39.3, 39.4" if helical else "39.3"


def crushing_load(s: Sheet, materials: Materials, A_g: Expr, A_sc: Expr) -> Symbol:
    load = 0.45 * materials.f_ck * (A_g - A_sc) + 0.75 * materials.f_y * A_sc
    return s.let("P_uz", load, kN, "Capacity with no eccentricity at all", "39.6")


def biaxial_exponent(s: Sheet, P_u: Expr, P_uz: Symbol) -> Symbol:
    share = s.let("n_u", P_u / P_uz, ONE, "Load as a share of `P_uz`")
    exponent = 1 + (share - 0.2) / 0.6
    if share.value < 0.2:
        exponent = greatest(exponent, 1)
    elif share.value > 0.8:
        exponent = least(exponent, 2)
    return s.let("alpha_n", exponent, ONE, "Exponent, from 1 at a share of 0.2 to 2 at 0.8", "39.6")


def times_deflection(factor: Expr, depth: Symbol, ratio: Symbol) -> Expr:
    """`factor` times the deflection that cl. 39.7.1 gives a slender column."""
    return factor * depth / 2000 * ratio**2


def additional_moment(s: Sheet, axis: str, P_u: Expr, depth: Symbol, ratio: Symbol) -> Symbol:
    return s.let(f"M_a{axis}", times_deflection(P_u, depth, ratio), kNm, "Additional moment from deflection", "39.7.1")


def additional_moment_factor(s: Sheet, axis: str, P_u: Expr, P_uz: Symbol, P_b: Symbol) -> Symbol:
    factor = least((P_uz - P_u) / (P_uz - P_b), 1)
    if factor.value < 0:
        factor = greatest(factor, 0)
    return s.let(f"k_{axis}", factor, ONE, "Reduction of the additional moment", "39.7.1.1")


def braced_initial_moments(M_1: Expr, M_2: Expr) -> list[tuple[str, Expr]]:
    """The moment near mid-height is the greater of these. `M_1` is negative in double curvature."""
    return [("mid-height", 0.4 * M_1 + 0.6 * M_2), ("its lower limit", 0.4 * M_2)]
