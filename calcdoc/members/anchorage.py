"""Development and lap lengths of one size of bar."""

from functools import partial
from typing import Annotated

from calcdoc.engine import Expr, Sheet, const, measure
from calcdoc.engine.units import ONE, mm
from calcdoc.inputs.fields import BarSize, Flag, Offset, choice, whole_number
from calcdoc.inputs.models import optional, required
from calcdoc.is456 import bond, laps
from calcdoc.members.base import MemberType
from calcdoc.members.concrete import ConcreteMember

_LAP_FACTORS = {"ordinary": 1.0, "top": 1.4, "corner": 1.4, "top_corner": 2.0}
_LARGEST_BUNDLED = 32
_END_VALUES = {"straight": 0, "bend": laps.BEND_VALUE, "hook": laps.HOOK_VALUE}


class Anchorage(ConcreteMember):
    bar: BarSize = required("Size of the bar")
    bundle: Annotated[int, whole_number(1, 4)] = optional("Number of bars in contact", "1")
    epoxy_coated: Flag = optional("Whether the bar is coated with epoxy, which lessens its bond", "false")
    lap_position: Annotated[str, choice(*_LAP_FACTORS)] = optional(
        "Where a tension lap lies: `top` of the pour or in a `corner` with less than two diameters of cover "
        "(or, in a corner, close to another lap), or both",
        "ordinary",
    )
    end: Annotated[str, choice(*_END_VALUES)] = optional("A 90° `bend` or a U `hook` at the end", "straight")
    available: Offset | None = optional("Straight length there is in which to anchor the bar in tension")


def work_anchorage(s: Sheet, member: Anchorage) -> None:
    phi = s.given("phi", measure(member.bar, mm), "Size of the bar")
    materials = member.materials(s)
    s.state("Bars in contact", str(member.bundle), assumed=not member.gave("bundle"))
    s.state("Coating", "epoxy" if member.epoxy_coated else "none", assumed=not member.gave("epoxy_coated"))
    s.state("Position of laps", member.lap_position.replace("_", " "), assumed=not member.gave("lap_position"))
    s.state("End of the bar", member.end, assumed=not member.gave("end"))
    if member.epoxy_coated and not materials.deformed:
        member.refuse("epoxy_coated", "the standard gives the bond of coated bars only for deformed ones; remove this")

    s.heading("Development length", "26.2.1")
    bond.bond_stress(s, materials, coated=member.epoxy_coated)
    size: Expr = laps.bundle_factor(s, member.bundle) * phi if member.bundle > 1 else phi
    L_d = bond.development_length(s, materials, size)
    L_dc = bond.compression_development_length(s, materials, size)
    straight = L_d
    if value := _END_VALUES[member.end]:
        L_h = s.let("L_h", value * phi, mm, f"Anchorage value of the {member.end}", "26.2.2.1")
        straight = s.let("L_s", L_d - L_h, mm, "Straight length needed before it, in tension")
    elif not materials.deformed:
        s.note("Plain bars in tension should normally end in a hook.", "26.2.2.1 a")
    if member.bundle > 1 and member.bar > _LARGEST_BUNDLED:
        s.note("Bars larger than 32 mm may be bundled only in a column.", "26.1.1", kind="warning")
    if member.available:
        available = s.given("L_av", member.available, "Straight length available")
        s.check("anchorage", straight <= available, "anchorage", "26.2.1", "Use smaller bars, or a bend or hook.")

    s.heading("Laps", "26.2.5.1")
    factor = None
    if member.lap_position != "ordinary":
        factor = s.read("k_lap", _LAP_FACTORS, member.lap_position, ONE, "Factor for the lap's position", "26.2.5.1 c")
    lap = laps.tension_lap(s, L_d, phi, factor)
    if value:
        lengths = [("", lap - L_h), ("", 15 * phi), ("", const(200, mm))]
        s.greatest("lap_straight", lengths, mm, f"Its straight length, before the {member.end}", "26.2.5.1 c")
    laps.direct_tension_lap(s, L_d, phi, factor)
    laps.compression_lap(s, L_dc, phi)
    may_be_lapped = partial(laps.check_may_be_lapped, phi=phi, amended=member.amended)
    if member.gave("lap_position") or s.attempt(may_be_lapped):
        may_be_lapped(s)
    else:
        s.note("These bars are too large to be lapped; weld or couple them.", "26.2.5.1 a", kind="warning")
    s.note("Where laps lie, their stagger, and the spirals round those in direct tension.", "26.2.5", kind="scope")
    if member.bundle > 1:
        s.note("Lap the bars of a bundle one at a time, at staggered sections.", "26.2.5.1 g")
    if any(map(member.gave, ("cover", "fire"))):
        s.note("Cover, which belongs to the member that holds the bar.", kind="scope")


TYPE = MemberType(
    "development and lap lengths",
    Anchorage,
    work_anchorage,
    example="bar: 20 mm\n# bundle: 2             # bars in contact\n# available: 900 mm     # to check an anchorage\n",
    further_examples=("bar: 16 mm\nbundle: 2\nend: bend\navailable: 800 mm\nlap_position: top\n",),
)
