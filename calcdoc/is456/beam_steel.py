"""Limits on the longitudinal bars of beams and on their proportions: cl. 23.3, 26.3 and 26.5.1."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import MPa, m, mm, mm2
from calcdoc.is456.materials import Materials

# Table 15 stops at Fe500. Its entries are close to 75000 / f_y, which gives the one for Fe550.
GREATEST_GAP = {250: 300, 415: 180, 500: 150, 550: 135}
SIDE_BAR_SPACING = 300
_FIRE_WIDTHS = {2: 200, 3: 240, 4: 280}
DEEP_RATIOS = {"cantilever": 1.0, "simple": 2.0, "one_end_continuous": 2.5, "continuous": 2.5}
"""Cl. 29.1: the span over the overall depth below which a beam is deep. It gives none for a cantilever, which is
taken as half of a simple span."""


def minimum_steel(s: Sheet, materials: Materials, b: Expr, d: Expr) -> Symbol:
    return s.let("A_st_min", const(0.85, MPa) * b * d / materials.f_y, mm2, "Minimum tension steel", "26.5.1.1 a")


def check_minimum_steel(s: Sheet, A_st: Expr, A_st_min: Expr) -> None:
    s.require("min_steel", A_st >= A_st_min, "minimum steel", "26.5.1.1 a", "Add tension steel.")


def check_maximum_steel(s: Sheet, area: Expr, b: Expr, depth: Expr, face: str) -> None:
    ref = "26.5.1.1 b" if face == "tension" else "26.5.1.2"
    s.require("max_steel", area <= 0.04 * b * depth, f"greatest {face} steel", ref, "Enlarge the section.", unit=mm2)


def check_greatest_gap(s: Sheet, materials: Materials, gap: Expr) -> None:
    if "a_max" not in s:
        how = ", extrapolated" if materials.steel > 500 else ""
        note = f"Greatest clear distance between tension bars of Fe{materials.steel}{how}"
        s.whole.read("a_max", GREATEST_GAP, materials.steel, mm, note, "Table 15")
    remedy = "Use more, smaller bars, or have the crack width calculated."
    s.require("bar_spacing", gap <= s["a_max"], "spacing of the tension bars", "26.3.3 a", remedy)


def check_compression_ties(s: Sheet, s_v: Expr, b: Expr, phi: Expr) -> None:
    """Stirrups restrain compression bars as ties do those of a column. `phi` is the smallest bar."""
    subject, remedy = "restraint of the compression bars", "Close up the stirrups, or use larger compression bars."
    s.require("compression_ties", s_v <= tie_spacing(b, phi), subject, "26.5.1.2", remedy, unit=mm)


def check_tie_size(s: Sheet, phi_v: Expr, phi: Expr) -> None:
    """`phi` is the largest compression bar."""
    enough, subject = phi_v >= greatest(phi / 4, const(6, mm)), "size of the stirrups round compression bars"
    s.require("compression_ties", enough, subject, "26.5.1.2", "Use larger stirrups.", unit=mm)


def least_width(fire_hours: float | None) -> float:
    """Fig. 1, for the next longer rating that it lists."""
    return next(width for hours, width in _FIRE_WIDTHS.items() if hours >= fire_hours) if fire_hours else 0


def check_width_for_fire(s: Sheet, b: Expr, fire_hours: float) -> None:
    subject = f"width for {fire_hours:g} h of fire"
    s.require("fire_size", b >= const(least_width(fire_hours), mm), subject, "Fig. 1", "Widen the beam.")


def tie_spacing(b: Expr, phi: Expr) -> Expr:
    return least(b, 16 * phi)


def needs_side_bars(web: float, size: float, *, torsion: bool) -> bool:
    """`size` is the greater of the width and the overall depth."""
    return web > 750 or (torsion and size > 450)


def check_side_bars(s: Sheet, area: Expr, spacing: Expr, b: Expr, web: Expr) -> None:
    """`area` is that of both faces."""
    ref = "26.5.1.3"
    s.require("side_steel", area >= 0.001 * b * web, "area of side bars", ref, "Add side bars.", unit=mm2)
    limit = least(b, const(SIDE_BAR_SPACING, mm))
    s.require("side_spacing", spacing <= limit, "spacing of side bars", ref, "Add side bars.", unit=mm)


def check_lateral_stability(s: Sheet, length: Expr, b: Expr, d: Expr, *, cantilever: bool) -> None:
    """`length` is clear between lateral restraints, or from the free end of a cantilever to one."""
    widths, squares = (25, 100) if cantilever else (60, 250)
    remedy = "Widen the beam, or restrain it sideways and give `restraint_spacing`."
    limit = least(widths * b, squares * b**2 / d)
    s.require("slenderness", length <= limit, "lateral stability", "23.3", remedy, unit=m)
