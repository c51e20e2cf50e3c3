"""Choosing what was left out of a combined footing."""

import math
from dataclasses import replace

from calcdoc.engine import Sheet, const
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456.foundations import LEAST_EDGE
from calcdoc.members.combined_footing.base import Base, Job, Plan, work_ground
from calcdoc.members.combined_footing.concrete import work_concrete
from calcdoc.members.combined_footing.model import CombinedFooting
from calcdoc.members.footings import sizing
from calcdoc.members.footings.columns import state_columns
from calcdoc.members.footings.ground import state_ground
from calcdoc.members.footings.mesh_keys import is_complete
from calcdoc.members.footings.reinforcement import Steel, one_each
from calcdoc.members.footings.sizing import LEAST_OVERHANG, LONGEST, PLAN_STEP, Remembered, Trial, round_up

_BETWEEN_LEGS = 450


def least_projection(f: CombinedFooting) -> float:
    """The distance from the left edge to the first column, for a base that is free to project both ways."""
    aside, centres = scratch(), f.centres
    state_columns(aside, f)
    ground, least = state_ground(aside, f), centres[0]
    before, after = aside["x_R"].value - least, centres[-1] - aside["x_R"].value
    beyond = f.columns[-1].size.D.value / 2
    if f.L:
        left, right = (f.B_left.value, f.B_right.value) if f.B_left and f.B_right else (1, 1)
        balanced = 10 * round((f.L.value * (left + 2 * right) / (3 * (left + right)) - before) / 10)
        return max(min(balanced, f.L.value - before - after - beyond), least)

    def edge_for(L: float) -> float:
        return max(round_up(max(L / 2, after + beyond) - before, 10), least)

    P = aside["P"]
    needed = ground.area_for(P, const(0.5 * math.sqrt(P.value), mm))
    area = needed.value if needed else ground.rough_area(P.value)
    if not f.B:
        # The shorter projection is then about half the width.
        between = 2 * max(before, after)
        return edge_for((between + math.sqrt(between**2 + 4 * area)) / 2)
    lengths = sizing.sizes_from(2 * (edge_for(0) + before), LONGEST, PLAN_STEP)

    def bears(index: int) -> bool:
        trial = scratch()
        row = state_columns(trial, f, edge_for(lengths[index]))
        job = Job(f, f.materials(trial), state_ground(trial, f), row)
        plan, designed, _ = design(trial, job)
        return bool(
            trial.attempt(lambda sheet: work_ground(sheet, job, plan, designed.D), ignoring=("founding_depth",))
        )

    start = sizing.nearest(lengths, area / f.B.value)
    lengths = lengths[: 2 * start + 20]
    found = sizing.first_index(len(lengths), start, bears)
    return edge_for(lengths[start if found is None else found])


def design(s: Sheet, job: Job) -> tuple[Plan, Trial[Steel], int]:
    """The plan, the depth with its bars, and the number of legs in any stirrups."""
    job = replace(job, row=job.row.summed)
    f, plans = job.f, _plans(job, s["x_R"].value)
    on_ground: Remembered[tuple[Plan, float], Base] = Remembered(s, lambda trial, size: work_ground(trial, job, *size))
    strips = one_each(f, "transverse_bars", f.transverse_bars, len(f.columns))
    asked = {f"strip_{number}": mesh for number, mesh in enumerate(strips, 1)} | {
        "top_bars": f.top_bars,
        "bottom_bars": f.bottom_bars,
        "distribution": f.distribution_bars,
        "stirrups": Mesh(f.stirrups.diameter, f.stirrups.spacing) if f.stirrups else None,
    }
    # Where the depth is fixed, stirrups serve better than much extra steel.
    meshes = sizing.Meshes(asked, f.bar_ends, depth_is_open=True, plain=not job.materials.deformed)

    def fit(plan: Plan, D: float, legs: int) -> Trial[Steel]:
        def work(trial: Sheet, steel: Steel) -> None:
            work_concrete(trial, job, on_ground(trial, (plan, D)), steel, legs)

        return meshes.fit(s, D, work)

    def estimate(index: int) -> float:
        if f.D or f.d:
            return f.D.value if f.D else f.d.value + 80 if f.d else 0
        return 0.5 * math.sqrt(job.row.heaviest) + 60

    def concrete(index: int, legs: int = f.stirrups.legs if f.stirrups else 0) -> Trial[Steel]:
        plan = plans[index]
        depths = sizing.depths_to_try(f.D, f.d.value if f.d else 0, LEAST_EDGE, plan.L, f.depth)
        return sizing.least_depth(depths, estimate(index), lambda D: fit(plan, D, legs), f.depth)

    def ground_fails(index: int, D: float) -> tuple[str, ...]:
        return s.attempt(lambda trial: on_ground(trial, (plans[index], D)), whole=True).failed

    areas = [plan.L * (plan.B_left + plan.B_right) / 2 for plan in plans]
    start = sizing.nearest(areas, job.ground.rough_area(s["P"].value))
    index, trial = sizing.least_plan(len(plans), start, estimate, ground_fails, concrete)
    plan = plans[index]
    if f.stirrups:
        return plan, trial, f.stirrups.legs
    # Bars that were added for shear may be what crowds the narrow end.
    wanting = trial.fails("one_way_shear", "clear_spacing_top", "clear_spacing_bottom")
    if wanting and not all(map(is_complete, (f.top_bars, f.bottom_bars))):
        legs = min(2 * math.ceil((max(plan.B_left, plan.B_right) / _BETWEEN_LEGS + 1) / 2), 12)
        with_stirrups = concrete(index, legs)
        if len(with_stirrups.failed) < len(trial.failed):
            return plan, with_stirrups, legs
    return plan, trial, 0


def _plans(job: Job, x_R: float) -> list[Plan]:
    """The length, or the taper, puts the centroid under the resultant. The width then grows."""
    f = job.f
    shortest = round_up(job.columns[-1].right_face, 10)
    narrowest = round_up(max(column.size.b.value for column in f.columns) + 2 * LEAST_OVERHANG, PLAN_STEP)
    widths = sizing.sizes_from(narrowest, LONGEST, PLAN_STEP)
    if not f.tapers:
        L = f.L.value if f.L else max(round_up(2 * x_R - PLAN_STEP / 2, PLAN_STEP), shortest)
        return [Plan(L, B, B) for B in ([f.B.value] if f.B else widths)]
    left, right = (width.value if width else 0 for width in (f.B_left, f.B_right))
    L = f.L.value if f.L else max(shortest, round_up((1.7 if f.given_edge else 2) * x_R, PLAN_STEP))
    share = min(max(3 * x_R / L - 1, 0.15), 0.85)
    ratio = min(share, 1 - share) / max(share, 1 - share)
    plans = []
    for wide in widths:
        narrow = wide if left or right else max(round_up(wide * ratio - PLAN_STEP / 2, PLAN_STEP), narrowest)
        ends = (narrow, wide) if share > 0.5 else (wide, narrow)
        plans.append(Plan(L, left or ends[0], right or ends[1]))
    if left and right:
        return plans[:1]
    if left or right:
        # Widening one end moves the centroid, so more width is not always better; start where it balances.
        balanced = (left or right) * (share / (1 - share) if left else (1 - share) / share)
        return plans[sizing.nearest(widths, balanced - PLAN_STEP) :]
    return plans
