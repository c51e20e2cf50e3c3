"""A footing of given size with no load: what its size and bars alone decide is worked, and the rest is not checked."""

from collections.abc import Collection, Mapping

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import Unit
from calcdoc.inputs.bars import Mesh
from calcdoc.inputs.models import InputModel
from calcdoc.is456 import bond, durability
from calcdoc.is456.materials import Materials
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.ground import Ground, note_scope
from calcdoc.members.footings.mesh_keys import is_complete
from calcdoc.members.footings.reinforcement import Layer, ReinforcedFooting, Steel

_REASON = "Give the load, `P` or `P_u`."
_CHECKS = {
    "flexure": ("flexure", "38.1"),
    "one_way_shear": ("one-way shear", "34.2.4.1 a"),
    "punching": ("two-way shear", "31.6.3.1"),
    "thickness": ("thickness", "34.1.3"),
    "anchorage": ("anchorage of the bars", "34.2.4.3"),
    "bearing": ("bearing and any dowels", "34.4"),
}


def needs_load_unless(f: InputModel, load: object, *sizes: str) -> None:
    if not load and not all(map(f.gave, sizes)):
        listed = ", ".join(f"`{key}`" for key in sizes)
        f.refuse("P", f"is missing; give a load to have the footing designed, or else all of {listed}")


def safe_load(s: Sheet, ground: Ground, area: Expr, thickness: Expr, unit: Unit) -> None:
    """The step `P_soil`, where the capacity is known."""
    s.heading("Pressure on the soil", "34.1")
    if ground.sbc:
        if ground.allowance:
            load = ground.sbc * area / (1 + ground.allowance)
        else:
            load = bars.positive(ground.limit(ground.sbc) - ground.true_weight(thickness)) * area
        s.let("P_soil", load, unit, "Central service load that the soil allows; the concrete may allow less")
    ground.founding_depth(s)
    s.not_checked("soil_pressure", "pressure on the soil", _REASON, "34.1")


def given_steel(s: Sheet, f: ReinforcedFooting, materials: Materials, asked: Mapping[str, Mesh | None]) -> Steel | None:
    """The main bars, if they were given in full. None can be designed without a load."""
    meshes = {name: mesh for name, mesh in asked.items() if mesh and is_complete(mesh)}
    if len(meshes) == len(asked):
        return Steel(asked, meshes, f.bar_ends == "bent")
    durability.check_grade(s, materials, f.environment(s))
    reason = "Give the bars with their spacing or number, or a load to have them designed."
    s.not_checked("min_steel", "the cover, area and spacing of the bars", reason, "34.5.1")
    return None


def check_mesh(s: Sheet, materials: Materials, layer: Layer, thickness: Expr, d: Expr, where: str) -> Symbol:
    """The rules of detailing. Returns the development length."""
    L_d = bond.development_length(s, materials, layer.phi)
    bars.check_minimum(s, materials, layer, thickness)
    bars.check_spacing(s, layer, bars.main_spacing(s, d), where)
    return L_d


def leave_unchecked(s: Sheet, *ids: str, parts: Collection[Sheet] = ()) -> None:
    """The end of the sheet. Each of `parts` is a direction that bends and shears."""
    s.heading("Strength")
    each_way = [(part, id) for part in parts for id in ("flexure", "one_way_shear")]
    for sheet, id in each_way + [(s, id) for id in ids]:
        sheet.not_checked(id, _CHECKS[id][0], _REASON, _CHECKS[id][1])
    s.note("Keys that matter only under load, such as the dowels and any top bars, are not used.")
    note_scope(s)
