"""Limits on the steel of solid slabs, which footings follow too (cl. 34.5.1)."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import mm, mm2
from calcdoc.is456.materials import AGGREGATE, Materials

_FIRE_THICKNESS = {0.5: 75, 1: 95, 1.5: 110, 2: 125, 3: 150, 4: 170}
"""By Fig. 1."""
_SPALLING_COVER = 35


def minimum_steel(s: Sheet, materials: Materials, b: Expr, D: Expr) -> Symbol:
    percent = 0.12 if materials.deformed else 0.15
    note = f"Minimum steel, {percent} % of the section"
    return s.let("A_st_min", const(percent) / 100 * b * D, mm2, note, "26.5.2.1")


def greatest_main_spacing(s: Sheet, d: Expr) -> Symbol:
    return s.least("s_max", [("", 3 * d), ("", const(300, mm))], mm, "Greatest spacing of main bars", "26.3.3 b")


def greatest_distribution_spacing(s: Sheet, d: Expr, *, amended: bool) -> Symbol:
    """The step `s_dist_max`. Amendment 3 cut the 450 mm of the text of 2000 to 300 mm."""
    cap = ("as amended", const(300, mm)) if amended else ("by the text of 2000", const(450, mm))
    return s.least("s_dist_max", [("", 5 * d), cap], mm, "Greatest spacing of distribution bars", "26.3.3 b")


def check_bar_size(s: Sheet, phi: Expr, D: Expr) -> None:
    s.require("bar_size", phi <= D / 8, "size of the bars", "26.5.2.2", "Use smaller bars or a thicker slab.", unit=mm)


def fire_thickness(hours: float) -> float:
    """The least thickness of a floor in mm, by Fig. 1."""
    return next(thickness for rating, thickness in _FIRE_THICKNESS.items() if rating >= hours - 1e-9)


def check_fire_thickness(s: Sheet, D: Expr, hours: float) -> None:
    thick_enough = D >= const(fire_thickness(hours), mm)
    s.require("fire_thickness", thick_enough, "thickness for fire", "Fig. 1", "Thicken the slab.", unit=mm)


def remark_on_spalling(s: Sheet, c: Expr) -> None:
    """For a slab that has a fire rating."""
    if c > const(_SPALLING_COVER, mm):
        measures = "such as a fire-resistant finish or sacrificial steel"
        s.provide(f"protection against spalling, {measures}, since the cover exceeds 35 mm", "", "21.3.1")


def check_clear_spacing(s: Sheet, clear: Expr, phi: Expr) -> None:
    """Cl. 26.3.2: room between bars for the concrete."""
    s.state("Coarse aggregate", f"{AGGREGATE} mm", "26.3.2", assumed=True)
    room = clear >= greatest(phi, const(AGGREGATE + 5, mm))
    s.require("clear_spacing", room, "clear distance between bars", "26.3.2", "Use fewer, larger bars.", unit=mm)
