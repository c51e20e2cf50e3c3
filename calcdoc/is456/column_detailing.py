"""Longitudinal bars, ties and helices of columns, and their size for fire: cl. 21.2, 26.5.3 and 39.4.1."""

from calcdoc.engine import HUNDRED, PI, Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import PERCENT, MPa, mm, mm2
from calcdoc.is456.materials import AGGREGATE, Materials

LEAST_STEEL, PEDESTAL_STEEL, CONGESTED_STEEL, MOST_STEEL = (const(p, PERCENT) for p in (0.8, 0.15, 4, 6))
LEAST_BAR = const(12, mm)
GREATEST_BAR_SPACING = const(300, mm)
CLOSE_BARS = 75
"""Bars no further apart than this, in mm, need a tie only at every second one."""
OPEN_TIE_REACH = 48
"""In tie diameters: bars between two that are tied both ways, and no further apart than this, may have open ties."""
WIDEST_TIE_ANGLE = 135
"""In degrees, inside a corner of a tie that holds a bar."""
_FIRE_HOURS = (0.5, 1, 1.5, 2, 3, 4)
FIRE_SIDES = {
    "fully": (150, 200, 250, 300, 400, 450),
    "half": (125, 160, 200, 200, 300, 350),
    "one_face": (100, 120, 140, 160, 200, 240),
}
"""The least side in mm for each rating, by how much of the column a fire can reach: Fig. 1."""


def check_fire_size(s: Sheet, least_side: Symbol, hours: float, exposed: str) -> None:
    row = next(index for index, rating in enumerate(_FIRE_HOURS) if rating >= hours - 1e-9)
    subject = f"least side for {_FIRE_HOURS[row]:g} h of fire"
    remedy = "Enlarge the section; or, if walls shield it, give `fire_exposed`."
    s.require("fire_size", least_side >= const(FIRE_SIDES[exposed][row], mm), subject, "Fig. 1", remedy, unit=mm)


def check_steel_limits(s: Sheet, A_sc: Expr, A_g: Symbol, uncounted: Expr | None, *, plain_pedestal: bool) -> None:
    """`uncounted` is the area of bars that are left out of the strength."""
    p = s.let("p", HUNDRED * A_sc / A_g, PERCENT, "Percentage of steel")
    if plain_pedestal:
        subject = "nominal steel of a pedestal whose concrete alone carries the load"
        s.require("min_steel", p >= PEDESTAL_STEEL, subject, "26.5.3.1 h", "Add bars.")
    else:
        s.require("min_steel", p >= LEAST_STEEL, "minimum steel", "26.5.3.1 a", "Add bars, or use a smaller section.")
    every = p if uncounted is None else HUNDRED * (A_sc + uncounted) / A_g
    within = s.require(
        "max_steel", every <= MOST_STEEL, "maximum steel", "26.5.3.1 a", "Enlarge the section.", unit=PERCENT
    )
    if within and every > CONGESTED_STEEL:
        s.note("Over 4 % of steel is hard to place and to lap; a larger section is better.", "26.5.3.1", kind="warning")


def least_bar_count(*, circular: bool) -> int:
    return 6 if circular else 4


def check_bars(s: Sheet, count: int, smallest: Expr, *, circular: bool) -> None:
    least = least_bar_count(circular=circular)
    reason = f"There are {count}, and a {'circular' if circular else 'rectangular'} column needs {least} or more."
    s.attest("bar_count", count >= least, "number of bars", reason, "26.5.3.1 c", "Use more bars.")
    s.require("bar_size", smallest >= LEAST_BAR, "size of the bars", "26.5.3.1 d", "Use bars of 12 mm or more.")


def least_clear_distance(phi: Expr) -> Expr:
    return greatest(phi, const(AGGREGATE + 5, mm))


def check_bar_spacing(s: Sheet, widest: Expr, closest: Expr, phi: Expr, remedy: str) -> None:
    """`remedy` is for bars that are too far apart."""
    s.require("bar_spacing", widest <= GREATEST_BAR_SPACING, "spacing round the periphery", "26.5.3.1 g", remedy)
    s.state("Coarse aggregate", f"{AGGREGATE} mm", "26.3.2", assumed=True)
    roomy = closest - phi >= least_clear_distance(phi)
    s.require("clear_spacing", roomy, "clear distance between bars", "26.3.2", "Use fewer, larger bars.", unit=mm)


def least_tie_size(phi: Expr) -> Expr:
    return greatest(phi / 4, const(6, mm))


def check_tie_size(s: Sheet, phi_t: Symbol, phi: Expr, what: str) -> None:
    s.require("tie_size", phi_t >= least_tie_size(phi), f"size of the {what}", "26.5.3.2 c", "Use a larger size.")


def greatest_tie_pitch(s: Sheet, least_side: Symbol, smallest_bar: Expr) -> Symbol:
    limits = [
        ("the least lateral dimension", least_side),
        ("16 times the smallest main bar", 16 * smallest_bar),
        ("the fixed limit", const(300, mm)),
    ]
    most = s.least("s_t_max", limits, mm, "Greatest pitch of the ties", "26.5.3.2 c")
    s.publish("tie_pitch_max", most)
    return most


def helix_pitch_limits(
    s: Sheet, materials: Materials, D: Symbol, A_g: Symbol, cover: Expr, phi_t: Symbol
) -> tuple[Symbol, Symbol]:
    """The least and greatest pitch with which a helix earns its gain. `cover` is what it truly has."""
    D_k = s.let("D_k", D - 2 * cover, mm, "Diameter of the core, to the outside of the helix", "39.4.1")
    A_k = s.let("A_k", PI * D_k**2 / 4, mm2, "Area of the core")
    note = f"Strength of the Fe{materials.link_steel} helix, taken as 415 N/mm² at most"
    f_yh = s.adopt("f_yh", min(materials.link_steel, 415), MPa, note, "39.4.1")
    ratio = 0.36 * (A_g / A_k - 1) * materials.f_ck / f_yh
    rho = s.let("rho_h", HUNDRED * ratio, PERCENT, "Least volume of the helix, as a share of the core's", "39.4.1")
    turn = PI * phi_t**2 / 4 * PI * (D_k - phi_t)
    limits = [
        ("the fixed limit", const(75, mm)),
        ("a sixth of the core", D_k / 6),
        ("by volume", turn / (rho * A_k)),
    ]
    most = s.least("s_t_max", limits, mm, "Greatest pitch of the helix", "26.5.3.2 d")
    s.publish("helix_pitch_max", most)
    least = s.let("s_t_min", greatest(const(25, mm), 3 * phi_t), mm, "Least pitch", "26.5.3.2 d")
    return least, most
