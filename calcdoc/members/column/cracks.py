"""Cracks in a lightly loaded column, which cl. 43.2 treats as a member in flexure."""

import math
from collections.abc import Sequence

from calcdoc.engine import PI, Expr, Sheet, Symbol, const, sqrt
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import ONE, MPa, kN, kNm, mm, mm2
from calcdoc.is456 import cracking
from calcdoc.is456.beam_steel import GREATEST_GAP
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.mechanics.section import cracked_strains
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.loads import Demands, ServiceLoad
from calcdoc.members.column.reinforcement import Brief
from calcdoc.members.column.strength import Reinforced

_LIGHT = "With an axial load under 0.2 `f_ck` `A_g`"

_REMEDY = "Add steel, in smaller bars, or enlarge the section."


def cracks_are_calculated(brief: Brief) -> bool:
    return brief.keys.cracking == "calculate" or cracking.is_harsh(brief.environment, amended=brief.keys.amended)


def work_cracks(s: Sheet, brief: Brief, column: Reinforced, demands: Demands) -> None:
    """A rectangle is taken about each axis in turn, and a circle about that of the resultant."""
    directions = ["xy"] if column.shaft.outline.circular else list(AXES)
    stretching = {axes: loads for axes in directions if (loads := _stretching(column, demands, axes))}
    if not any(load.moment(axes) for axes, loads in stretching.items() for load in loads):
        stretching = dict(sorted(stretching.items(), key=lambda each: -_spacing(column, each[0][0]).value)[:1])
    if not stretching:
        if brief.keys.cracking == "calculate":
            s.note("No load under 0.2 `f_ck` `A_g` stretches the section, so cracks need no check.", "43.2")
        return
    if not cracks_are_calculated(brief):
        _note_spacing(s, column, [axes[0] for axes in stretching])
        return
    s.heading("Width of cracks", "43.2")
    s.note(f"{_LIGHT}, it cracks as a beam does. `E_c` is halved for creep.", "43.2")
    moduli = 0.5 * cracking.concrete_modulus(s, column.materials).value, cracking.steel_modulus(s).value
    for axes, loads in stretching.items():
        worst = max(loads, key=lambda load: _width(scratch(), column, axes, load, moduli)) if loads[1:] else loads[0]
        part = s.part(axes[0], "" if len(axes) > 1 else f"for bending about {axes}")
        if _width(part, column, axes, worst, moduli):
            limit = cracking.width_limit(s, brief.environment, amended=brief.keys.amended)
            part.check("crack_width", s[part.name("w_cr")] <= limit, "cracking", "35.3.2", _REMEDY)


def _stretching(column: Reinforced, demands: Demands, axes: str) -> list[ServiceLoad]:
    """The light service loads that put a face in tension, leaving out any with less moment and more compression."""
    outline = column.shaft.outline
    light = cracking.light_load(column.materials, outline.A_g).value
    if all(demand.P_u.value > light for demand in demands.each):
        return []
    kern = outline.depth(axes[0]).value / (8 if outline.circular else 6)
    found: list[ServiceLoad] = []
    for load in sorted(demands.at_service, key=lambda load: (-round(load.moment(axes)), load.P.value)):
        P = load.P.value
        if light >= LOAD_FACTOR * P and load.moment(axes) > P * kern and not (found and found[-1].P.value <= P):
            found.append(load)
    return found


def _spacing(column: Reinforced, axis: str) -> Expr:
    """Of the bars that count, along the face that bending about this axis stretches."""
    outline, faces = column.shaft.outline, column.cage.faces
    width, depth = outline.sides(axis)
    if width is None or faces is None:
        return PI * (depth - 2 * column.d_c) / len(column.cage.placed)
    return (width - 2 * column.d_c) / (const(faces[AXES.index(axis)]) - 1)


def _smallest_bar(column: Reinforced) -> Expr:
    return const(min(size for _, size in column.cage.placed), mm)


def _note_spacing(s: Sheet, column: Reinforced, axes: Sequence[str]) -> None:
    gap = max(_spacing(column, axis).value for axis in axes) - _smallest_bar(column).value
    limit = GREATEST_GAP[column.materials.steel]
    if gap <= limit + 1e-6:
        s.note(
            f"{_LIGHT}, cracks are controlled by gaps of {gap:.0f} mm between bars, within {limit} mm.",
            "43.2, Table 15",
        )
    else:
        text = f"The width of cracks. {_LIGHT}, gaps of {gap:.0f} mm between bars exceed a beam's {limit} mm"
        s.note(f"{text}; `cracking`: calculate checks it.", "43.2, Table 15", kind="scope")


def _width(s: Sheet, column: Reinforced, axes: str, load: ServiceLoad, moduli: tuple[float, float]) -> float:
    """At the face in most tension, by Annex F; 0 if no bar is stretched."""
    axis, E_s = axes[0], const(moduli[1], MPa)
    width, depth = column.shaft.outline.sides(axis)
    P = s.let("P_w", load.P, kN, f"Service axial load, under {load.name}" if load.name else "Service axial load")
    acting = [load.moments[each] for each in axes if each in load.moments] or [const(0, kNm)]
    M = s.let("M_w", sqrt(acting[0] ** 2 + acting[1] ** 2) if acting[1:] else acting[0], kNm, "Service moment")
    solved = [(section, *cracked_strains(section, moduli, P.value, M.value)) for section in column.sections[axis]]
    section, centre, curvature = min(solved, key=lambda each: each[1] - each[2] * depth.value / 2)
    stretched = [(y, area) for y, area in section.rows if centre + curvature * y < 0]
    if not stretched:
        s.note("No bar is in tension, so no crack is calculated.", "Annex F")
        return 0
    note = "Stress in the outermost bars, from the equilibrium of the cracked elastic section"
    f_s = s.found("f_sw", -E_s.value * (centre + curvature * stretched[-1][0]), MPa, note, "Annex F")
    within = f_s <= 0.8 * column.materials.f_y
    s.check("crack_width", within, "steel stress for the crack formula", "Annex F", _REMEDY)
    eps_1 = s.found("eps_1", curvature * depth.value / 2 - centre, ONE, "Strain at the tension face")
    eps_m: Symbol = eps_1
    cracked = None
    if centre + curvature * depth.value / 2 > 0:
        cracked = s.found("h_t", eps_1.value / curvature, mm, "Depth in tension, `D` − `x`")
    if cracked and width:
        A_s = s.found("A_sw", math.fsum(area for _, area in stretched), mm2, "Area of the bars in tension")
        strain = cracking.mean_strain(eps_1, width, cracked, cracked - column.d_c, E_s * A_s)
        eps_m = s.let("eps_m", strain, ONE, "Mean strain, with the concrete's help", "Annex F")
    phi, d_c = _smallest_bar(column), column.d_c
    if width is None:
        reach = PI * depth / (2 * const(len(column.cage.placed)))
    else:
        reach = max(_spacing(column, axis) / 2, d_c, key=lambda length: length.value)
    a_cr = s.let("a_cr", cracking.distance_to_bar(reach, d_c, phi), mm, "From the furthest point of the face to a bar")
    formula = cracking.crack_width(a_cr, d_c - phi / 2, eps_m, cracked)
    return s.let("w_cr", formula, mm, "Width of crack", "Annex F").value
