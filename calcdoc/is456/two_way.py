"""Rules for slabs on four edges: the ratios of cl. 24.1, and the extent of the bars by Annex D."""

from calcdoc.engine import Expr, Sheet, const, greatest, sqrt
from calcdoc.engine.units import ONE, kN_m2, m
from calcdoc.is456.materials import Materials

MIDDLE_STRIP = 0.75
"""Its share of the panel's width, by D-1.2."""
BOTTOM_STOPS = {"continuous": (0.25, "D-1.4"), "discontinuous": (0.15, "D-1.4"), "free": (0.1, "D-2.1.1")}
"""How far short of each kind of edge the mid-span bars may stop, as a fraction of the span."""
TOP_REACH, ALTERNATE_TOP_REACH = 0.15, 0.3
"""Of all the bars over a continuous edge and of half of them, by D-1.5."""
END_REACH = 0.1
"""Of the top bars at a discontinuous edge, by D-1.6."""

_OVERALL_RATIOS = {"simply supported": 35, "continuous": 40}


def overall_ratio_applies(materials: Materials, l_x: Expr, live: Expr) -> bool:
    """Note 2 of cl. 24.1 is for short, lightly loaded panels, and names no steel above Fe415."""
    return materials.steel <= 415 and bool(l_x <= const(3.5, m)) and bool(live <= const(3, kN_m2))


def check_overall_ratio(s: Sheet, materials: Materials, l_x: Expr, D: Expr, *, continuous: bool) -> bool:
    """The check `deflection`, by span over overall depth."""
    held = "continuous" if continuous else "simply supported"
    note = f"Ratio of span to overall depth for a {held} panel up to 3.5 m and 3 kN/m²"
    ratio: Expr = s.read("r_D", _OVERALL_RATIOS, held, ONE, note, "24.1")
    if materials.deformed:
        ratio = s.let("r_D_max", 0.8 * ratio, ONE, "The same, for Fe415 bars", "24.1")
    return s.check("deflection", l_x / D <= ratio, "deflection", "24.1", "Thicken the slab.")


def contraflexure(l: Expr, M_support: Expr, M_sum: Expr) -> Expr:
    """Cl. 24.4.1: from a support whose moment is raised, while the sum of that and the mid-span moment stays."""
    if M_sum.value <= 0:
        return l / 2
    return l / 2 * (1 - sqrt(greatest(1 - M_support / M_sum, 0)))


def corner_counts(short: int, long: int) -> tuple[int, int]:
    """From the numbers of discontinuous edges: the corners between two of them (D-1.8), and beside one (D-1.9)."""
    return short * long, short * (2 - long) + long * (2 - short)
