"""Punching shear round the column, and round each step."""

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, total
from calcdoc.engine.units import MPa, kN, mm
from calcdoc.is456 import punching
from calcdoc.members.footings.loads import AXES
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.upthrust import Case, Upthrust
from calcdoc.members.isolated_footing.pad import Job


def check_two_way(s: Sheet, job: Job, pad: Pad, upthrust: Upthrust, d: Symbol) -> dict[str, float]:
    """Returns the sides of the perimeter round the column, in mm."""
    s.heading("Two-way shear", "34.2.4.1 b")
    perimeter = _round(s, job, pad, upthrust, d, 0)
    for level in range(1, pad.steps + 1):
        s.heading(f"Round step {level}", level=2)
        _round(s.part(f"_{level}", f"round step {level}"), job, pad, upthrust, d, level)
    return perimeter


def _round(s: Sheet, job: Job, pad: Pad, upthrust: Upthrust, d: Symbol, level: int) -> dict[str, float]:
    loaded = {axis: pad.tier(level - 1, axis) if level else job.face[axis] for axis in AXES}
    sides, inside = {}, {}
    for axis in AXES:
        reach = loaded[axis] + pad.lowered(d, level)
        inside[axis] = reach.value < pad.side[axis].value
        note = f"Side of the perimeter along `{axis}`, half the effective depth outside each face"
        sides[axis] = s.let(f"{axis}_p", reach if inside[axis] else least(reach, pad.side[axis]), mm, note, "31.6.1")
    if not any(inside.values()):
        s.found("V_up", 0, kN, "Shear force, since the perimeter encloses the whole base")
        tau_vp = s.found("tau_vp", 0, MPa, "Nominal shear stress")
        s.publish(s.name("tau_vp_max"), tau_vp)
        punching.check_punching(s, job.materials, tau_vp, (loaded["L"], loaded["B"]))
        return {axis: side.value for axis, side in sides.items()}
    length = total(*(sides[OTHER[axis]] for axis in AXES if inside[axis]))
    b_0 = s.let("b_0", 2 * length, mm, "Length of the perimeter" + " within the base" * (not all(inside.values())))
    d_p = _depth_on_perimeter(s, pad, d, level, {axis: sides[axis] for axis in AXES if inside[axis]})
    per_moment = {
        axis: punching.stress_per_moment(
            s.part(axis), sides[axis], sides[OTHER[axis]], d_p, flanks=inside[OTHER[axis]], ends=inside[axis]
        )
        for axis in AXES
        if any(case.transferred(axis) for case in upthrust.cases)
    }
    section, shares = b_0.value * d_p.value, {axis: share.value for axis, share in per_moment.items()}

    def stress(case: Case) -> float:
        direct = case.outside(sides["L"].value, sides["B"].value) / section
        return direct + sum(share * case.transferred(axis) for axis, share in shares.items())

    worked = upthrust.worst(stress)
    V_up = s.let("V_up", worked.outside(s, sides["L"], sides["B"]), kN, f"Force outside the perimeter{worked.under}")
    peak = tau_vp = punching.direct_stress(s, V_up, b_0, d_p)
    if moments := worked.transferred(s):
        added = total(tau_vp, *(M * per_moment[axis] for axis, M in moments.items()))
        peak = s.let("tau_vp_max", added, MPa, "Greatest stress, with the share of moment in shear", "31.6.2.2")
    s.publish(s.name("tau_vp_max"), peak)
    punching.check_punching(s, job.materials, peak, (loaded["L"], loaded["B"]))
    return {axis: side.value for axis, side in sides.items()}


def _depth_on_perimeter(s: Sheet, pad: Pad, d: Symbol, level: int, sides: dict[str, Symbol]) -> Expr:
    top, note = pad.top, "Least effective depth on the perimeter"
    if not top:
        return d
    if pad.sloped:
        down = [(side - top.side[axis]) / (pad.side[axis] - top.side[axis]) for axis, side in sides.items()]
        return s.let("d_p", d - top.rise * greatest(max(down, key=lambda each: each.value), const(0)), mm, note)

    def holds(tier: int) -> bool:
        return all(side.value < pad.tier(tier, axis).value for axis, side in sides.items())

    return s.let("d_p", pad.lowered(d, next(filter(holds, range(level, pad.steps)), pad.steps)), mm, note)
