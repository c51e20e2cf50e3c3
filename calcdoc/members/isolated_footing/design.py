"""Choosing what was left out: the plan, the depth and the bars."""

import math
from dataclasses import replace
from functools import cache

from calcdoc.engine import Sheet
from calcdoc.is456.foundations import LEAST_EDGE
from calcdoc.members.footings import sizing
from calcdoc.members.footings.reinforcement import Steel
from calcdoc.members.footings.sizing import DEPTH_STEP, Meshes, Plan, Trial, round_up
from calcdoc.members.isolated_footing.concrete import work_concrete
from calcdoc.members.isolated_footing.pad import SLOPE_MARGIN, Job, Sizes
from calcdoc.members.isolated_footing.seating import seat, work_ground


def design(s: Sheet, job: Job) -> tuple[Sizes, Steel]:
    f, plans = job.f, _plans(job)
    edges: dict[tuple[Plan, float], float] = {}

    def sizes(plan: Plan, D: float) -> Sizes:
        proportioned = _proportioned(job, plan, D)
        return replace(proportioned, D_edge=edges.get((plan, D), proportioned.D_edge))

    def ground_fails(index: int, D: float) -> tuple[str, ...]:
        return s.attempt(lambda trial: work_ground(trial, job, sizes(plans[index], D)), whole=True).failed

    @cache
    def fit(shape: Sizes) -> Trial[Steel]:
        square = shape.L == shape.B and job.face["L"].value == job.face["B"].value
        alike = f.bars or (square and not (f.bars_L or f.bars_B or job.offset))
        asked = {"L": f.bars or f.bars_L, "B": f.bars or f.bars_B, "top": f.top_bars}
        meshes = Meshes(
            asked, f.bar_ends, not (f.D or _given_d(job)), not job.materials.deformed, ("L", "B") if alike else ()
        )
        return meshes.fit(s, shape.D, lambda trial, steel: work_concrete(trial, job, seat(trial, job, shape), steel))

    def concrete(index: int) -> Trial[Steel]:
        plan = plans[index]
        thinnest = (f.D_edge.value if f.D_edge else LEAST_EDGE) + DEPTH_STEP * (f.shape != "flat")
        generous = max(plan[0] - job.face["L"].value, plan[1] - job.face["B"].value, thinnest) + 150
        depths = sizing.depths_to_try(f.D, _given_d(job), thinnest, generous, f.depth)
        trial = sizing.least_depth(depths, _depth_estimate(job, plan), lambda D: fit(sizes(plan, D)), f.depth)
        if f.shape == "flat" or f.D_edge:
            return trial
        shape = sizes(plan, trial.D)
        if trial.failed:
            # The depth could not mend it, but a thicker edge may.
            thicker = sizing.sizes_from(shape.D_edge, shape.D - DEPTH_STEP, DEPTH_STEP)
            edge = sizing.least_depth(thicker, 0, lambda each: replace(fit(replace(shape, D_edge=each)), D=each))
            shape = replace(shape, D_edge=min(edge.D, shape.D - 1))
        # Where it was the edge that had to grow, the middle need not.
        middles = [D for D in depths if shape.D_edge < D <= shape.D] or [shape.D]
        trial = sizing.least_depth(middles, shape.D, lambda D: fit(replace(shape, D=D)))
        edges[plan, trial.D] = shape.D_edge
        return trial

    start = sizing.nearest([L * B for L, B in plans], job.ground.rough_area(job.loads.P.value))
    index, trial = sizing.least_plan(
        len(plans), start, lambda i: _depth_estimate(job, plans[i]), ground_fails, concrete
    )
    return sizes(plans[index], trial.D), trial.steel


def _given_d(job: Job) -> float:
    return max((each.value for each in (job.f.d, job.f.d_L, job.f.d_B) if each), default=0)


def _plans(job: Job) -> list[Plan]:
    f, stub = job.f, job.standing
    margin = f.top_margin.value if f.top_margin else SLOPE_MARGIN * (f.shape != "flat")
    most_L, most_B = (limit.value if limit else sizing.LONGEST for limit in (f.L_max, f.B_max))
    return sizing.plans_round(
        (stub.along.value + 2 * f.off_centre("L"), stub.across.value + 2 * f.off_centre("B")),
        margin,
        (f.L, f.B),
        (most_L, most_B),
        f.aspect.value if f.aspect else None,
    )


def _proportioned(job: Job, plan: Plan, D: float) -> Sizes:
    """The top of a sloped footing is kept to 1 in 2, which needs no formwork. Steps share the overhang equally."""
    f, stub = job.f, job.standing
    if f.shape == "flat":
        return Sizes(*plan, D)
    overhang = min(plan[0] - stub.along.value, plan[1] - stub.across.value) / 2
    if f.shape == "sloped":
        margin = f.top_margin.value if f.top_margin else min(SLOPE_MARGIN, overhang // 2)
        edge = max(D / 3, D - (overhang - margin) / 2)
    else:
        margin = f.top_margin.value if f.top_margin else 25 * (overhang / (f.steps + 1) // 25)
        edge = D * (0.6 if f.steps == 1 else 0.45)
    edge = max(min(max(round_up(edge, DEPTH_STEP), LEAST_EDGE), D - DEPTH_STEP), D / 2 if D < 100 else 0)
    return Sizes(*plan, D, f.D_edge.value if f.D_edge else edge, margin)


def _depth_estimate(job: Job, plan: Plan) -> float:
    """Where to start looking: the depth for two-way shear, or for one-way shear at a usual strength."""
    f = job.f
    if f.D or _given_d(job):
        return f.D.value if f.D else _given_d(job) + 70
    (L, B), a, b = plan, job.face["L"].value, job.face["B"].value
    q = max(abs(load.P) for load in job.loads.factored) / (L * B)
    tau = 0.25 * math.sqrt(job.materials.f_ck.value)
    square, linear = 4 * tau + q, (2 * tau + q) * (a + b)
    two_way = (math.sqrt(linear**2 + 4 * square * q * max(L * B - a * b, 0)) - linear) / (2 * square)
    one_way = q * max(L - a, B - b) / 2 / (q + 0.48)
    return max(two_way, one_way) * (1 if f.shape == "flat" else 1.25) + 62
