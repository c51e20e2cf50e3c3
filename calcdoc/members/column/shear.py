"""Shear in a column: what the concrete takes in the worst combination, and what that asks of the ties."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import PI, Expr, Sheet, Symbol, const, sqrt
from calcdoc.engine.units import ONE, MPa, kN, mm, mm2
from calcdoc.is456 import column_shear, shear
from calcdoc.members.column.arriving import AXES, height
from calcdoc.members.column.loads import Demand, Demands, axial_formula, shear_formula
from calcdoc.members.column.model import Column
from calcdoc.members.column.shaft import Outline
from calcdoc.members.column.strength import Reinforced
from calcdoc.members.column.ties import Detail

_ACROSS = {"x": "across `D`", "y": "across `b`"}
_REMEDY = "Close up the ties, or use larger ones."


@dataclass(frozen=True)
class TieShear:
    """Ties carry what `V_uc` leaves of `V_u`. Their strength is `product` over their pitch."""

    V_u: Expr
    V_uc: Symbol
    product: Expr
    s_v_req: Symbol


@dataclass(frozen=True)
class ShearSteel:
    """What one direction asks of the ties. Without `carried`, they need only be the least shear steel."""

    axis: str
    s_v_max: Symbol
    carried: TieShear | None = None

    @property
    def pitches(self) -> list[Symbol]:
        return [self.carried.s_v_req, self.s_v_max] if self.carried else [self.s_v_max]


def check_shear_is_known(s: Sheet, keys: Column, demands: Demands) -> None:
    if height(keys) is not None:
        return
    for axis in AXES:
        bendings = [each.get(axis) for each in (demands.moments, *(demand.moments for demand in demands.each))]
        varies = any(x and x.ends and (x.double or x.ends[0].value != x.ends[1].value) for x in bendings)
        if varies and axis not in demands.critical_in_shear:
            reason = "The end moments differ, so there is a shear. Give `length`."
            s.not_checked(f"shear_{axis}", f"shear {_ACROSS[axis]}", reason, "40.1")


def work_shear(s: Sheet, column: Reinforced, detail: Detail, demands: Demands, W: Symbol | None) -> list[ShearSteel]:
    """A rectangle is checked in each direction, and a circle for the resultant."""
    critical = demands.critical_in_shear
    directions = [axis for axis in AXES if axis in critical]
    if not directions:
        return []
    s.heading("Shear", "40")
    if column.shaft.outline.circular:
        s.state("Shear section of a circle", "its mean width, half its bars, and π/4 of two legs", assumed=True)
        directions = ["".join(directions)]
    if not demands.each:
        s.note("No axial load is given, so shear is checked with none.")
    found = (_work_direction(s, column, detail, axes, critical[axes], W) for axes in directions)
    return [needed for needed in found if needed]


def _part(s: Sheet, outline: Outline, axis: str) -> Sheet:
    return s.part(axis, "" if outline.circular else _ACROSS[axis])


def _work_direction(
    s: Sheet, column: Reinforced, detail: Detail, axes: str, demands: Sequence[Demand], W: Symbol | None
) -> ShearSteel | None:
    """`demands` has the greatest shear first."""
    axis, materials, A_g = axes[0], column.materials, column.shaft.outline.A_g
    part = _part(s, column.shaft.outline, axis)
    if not column.shaft.outline.circular:
        s.heading(f"Shear {_ACROSS[axis]}", level=2)
    b, d, A_st = _section(part, column, axis)
    tau_c = shear.concrete_shear_strength(part, materials, A_st, b, d)

    def severity(demand: Demand) -> tuple[float, float]:
        """What is left for the ties; failing any, the share of the concrete's strength that is used."""
        resisted = column_shear.axial_factor(materials, demand.P_u, A_g).value * tau_c.value * b.value * d.value
        left = demand.shear(axes) - resisted
        return (left, 0) if left > 0 else (0, demand.shear(axes) / resisted)

    worst = max(demands, key=severity)
    if worst.combined:
        s.note(f"Every combination was tried. The worst is {worst.name}.")
    V_u = _shear_force(s, worst, axes, "")
    tau_v = shear.nominal_shear_stress(part, V_u, b, d)
    if len(axes) > 1:
        s.publish("tau_vy", tau_v)
    strength = _axial_factor(s, column, axis, worst, W) * tau_c
    if tau_v <= strength:
        part.check("shear", tau_v <= strength, "shear", "40.2.2", _REMEDY, unit=MPa)
        if tau_v < strength / 2:
            s.note("This is under half the strength, so the ties need not be shear steel.", "26.5.1.6")
            return None
        force = _tie_force(part, column, detail, axis)
        return ShearSteel(axis, column_shear.greatest_pitch(part, force, b, None))

    part.decide(tau_v > strength, "so the ties must carry shear.", "", "40.4", unit=MPa)
    stress = tau_v if worst is demands[0] else _shear_force(s, demands[0], axes, "_max") / (b * d)
    within = stress <= shear.greatest_shear_stress(s, materials)
    remedy = "Enlarge the section or use stronger concrete; ties cannot mend this."
    if not part.check("shear", within, "diagonal compression", "40.2.3", remedy, unit=MPa):
        return None
    V_uc = column_shear.concrete_share(part, strength, b, d)
    V_us = part.let("V_us", V_u - V_uc, kN, "Shear left for the ties", "40.4")
    force = _tie_force(part, column, detail, axis)
    s_v_req = part.let("s_v_req", force * d / V_us, mm, "Pitch that carries it", "40.4 a")
    return ShearSteel(axis, column_shear.greatest_pitch(part, force, b, d), TieShear(V_u, V_uc, force * d, s_v_req))


def _section(s: Sheet, column: Reinforced, axis: str) -> tuple[Symbol, Symbol, Expr]:
    """The width, the effective depth and the steel in tension."""
    outline = column.shaft.outline
    width, depth = outline.sides(axis)
    d = s.let("d", depth - column.d_c, mm, "Effective depth")
    if width is None:
        return s.whole.let("b_v", outline.A_g / depth, mm, "Mean width"), d, column.A_sc / 2
    return width, d, s.found("A_st", column.cage.rows[axis][0][0][1], mm2, "Area of the bars on the tension face")


def _shear_force(s: Sheet, demand: Demand, axes: str, suffix: str) -> Expr:
    what = "Factored shear"
    if suffix:
        what = "Greatest shear"
        s.note(f"The shear itself is greatest under {demand.name}.")
    forces: list[Expr] = []
    for axis in axes:
        if axis not in demand.shears:
            continue
        formula, source = shear_formula(s, demand, axis) if s.recording else (demand.shears[axis].V_u, "")
        name = f"V_u{axis}{suffix}"
        if name in s and formula is s[name]:
            forces.append(formula)
        else:
            forces.append(s.let(f"{name}_total" if name in s else name, formula, kN, f"{what}, {source}"))
    if len(forces) == 1:
        return forces[0]
    return s.let(f"V_ur{suffix}", sqrt(forces[0] ** 2 + forces[1] ** 2), kN, "Their resultant")


def _axial_factor(s: Sheet, column: Reinforced, axis: str, demand: Demand, W: Symbol | None) -> Symbol:
    """It is `delta`, unless the other direction has taken that name for another load."""
    materials, A_g = column.materials, column.shaft.outline.A_g
    if "delta" in s and s["P_uv"].value == demand.P_u.value:
        return s["delta"]
    sheet = s.part(axis) if "delta" in s else s
    if "P_u" in s and demand.P_u is s["P_u"]:
        P_u = s["P_u"]
        s.publish("P_uv", P_u)
    else:
        P_u = sheet.let("P_uv", axial_formula(demand, W), kN, "Axial load that goes with it")
    return column_shear.work_axial_factor(sheet, materials, P_u, A_g)


def _tie_force(s: Sheet, column: Reinforced, detail: Detail, axis: str) -> Expr:
    one_leg = PI * const(detail.link, mm) ** 2 / 4
    if column.shaft.outline.circular:
        A_sv = s.let("A_sv", PI / 4 * 2 * one_leg, mm2, "Effective area of the two legs of a ring")
    elif share := detail.diamond_share(axis):
        cosine = s.found("k_sv", share, ONE, "Cosine of the angle between the diamond's legs and the shear")
        A_sv = s.let("A_sv", (2 + 2 * cosine) * one_leg, mm2, "Effective area of two outer legs and two of the diamond")
    else:
        legs = detail.legs(axis)
        A_sv = s.let("A_sv", legs * one_leg, mm2, f"Area of the {legs} legs that run {_ACROSS[axis]}")
    return column_shear.tie_force(s, column.materials, A_sv)


def check_shear_steel(s: Sheet, outline: Outline, needs: Sequence[ShearSteel], pitch: Expr) -> None:
    for needed in needs:
        part = _part(s, outline, needed.axis)
        if carried := needed.carried:
            V_uR = part.let("V_uR", carried.V_uc + carried.product / pitch, kN, "Strength in shear", "40.4 a")
            part.check("shear", carried.V_u <= V_uR, "shear", "40.4", _REMEDY)
        ref = "26.5.1.5" if carried else "40.3"
        part.require("shear_pitch", pitch <= needed.s_v_max, "pitch of the shear steel", ref, _REMEDY)
