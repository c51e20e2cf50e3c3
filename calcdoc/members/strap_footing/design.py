"""Choosing what was left out of a strap footing."""

import math
from dataclasses import replace
from functools import cache

from calcdoc.engine import Sheet, const
from calcdoc.engine.units import mm
from calcdoc.is456 import flexure
from calcdoc.is456.foundations import LEAST_EDGE
from calcdoc.members.beams.choosing import peek
from calcdoc.members.beams.section import Cage
from calcdoc.members.footings import sizing
from calcdoc.members.footings.reinforcement import Steel, one_each
from calcdoc.members.footings.sizing import (
    DEPTH_STEP,
    LEAST_OVERHANG,
    LONGEST,
    PLAN_STEP,
    Plan,
    Remembered,
    Trial,
    round_up,
)
from calcdoc.members.strap_footing.pads import work_pads
from calcdoc.members.strap_footing.seating import Job, Seated, Sizes, work_ground
from calcdoc.members.strap_footing.strap import analyse, work_strap

OnGround = Remembered[Sizes, Seated]
_DEEPEST_STRAP = 3000
_FOR_CRACKS = 2
"""On the depth for the moment, where narrow cracks call for a low stress."""
_OUTER_PAD = {"soil_pressure_1", "true_weight_1", "contact_1", "sliding"}
_INNER_PAD = {"soil_pressure_2", "true_weight_2", "contact_2"}
_TIPPING = {"overturning", "counterweight"}
_ON_THE_GROUND = (*sizing.OVERLOADED, *_TIPPING, "grade", "founding", "pads", "contact", "sliding", "uplift")
_OUTER_ASPECT = 1.5
"""Width over length. A short outer pad keeps the eccentricity, and so the strap, small."""


def design(s: Sheet, job: Job) -> tuple[Sizes, Steel, Cage | None]:
    """The strap's weight bears on the pads, whose size sets its moment; so each is designed in turn."""
    f, job = job.f, replace(job, row=job.row.summed)
    on_ground: OnGround = Remembered(s, lambda trial, sizes: work_ground(trial, job, sizes))
    widest = max(column.size.b.value for column in f.columns)
    room = min((width.value for width in (f.B, f.B_2) if width), default=math.inf)
    strap_b = f.strap_b.value if f.strap_b else max(min(round_up(widest + 100, 50), room), widest)
    strap_D = f.strap_D.value if f.strap_D else 0
    cages: dict[Sizes, Cage] = {}

    def stands(sizes: Sizes) -> bool:
        failed = s.attempt(lambda trial: on_ground(trial, sizes), whole=True).failed
        return not any(id.startswith("true_weight") for id in failed)

    for _ in range(4):
        sizes, steel = _pads(s, job, on_ground, strap_b, strap_D)
        needed = strap_D if f.strap_D else _strap_depth(s, job, on_ground, sizes, cages)
        if needed <= strap_D or (
            job.ground.allowance and not job.row.varies and stands(replace(sizes, strap_D=needed))
        ):
            break
        strap_D = needed
    sizes = replace(sizes, strap_D=max(needed, sizes.strap_D))
    return sizes, steel, cages.get(sizes)


def _strap_depth(s: Sheet, job: Job, on_ground: OnGround, sizes: Sizes, cages: dict[Sizes, Cage]) -> float:
    """From a depth that needs no compression steel, then less while its bars still serve. `cages` keeps the bars."""

    def failures(depth: float, cage: Cage | None = None) -> int:
        shape = replace(sizes, strap_D=depth)

        def work(trial: Sheet) -> None:
            cages[shape] = work_strap(trial, job, on_ground(trial, shape), cage).cage

        failed = s.attempt(work, whole=True).failed
        return sum(not id.startswith(_ON_THE_GROUND) for id in failed)

    first = max(peek(s, lambda trial: _usual_depth(trial, job, on_ground, sizes)) or 0, sizes.D)
    tried = {}
    for depth in (first + extra for extra in (0, 50, 100, 200, 400)):
        tried[depth] = failures(depth)
        if not tried[depth]:
            break
    depth = min(tried, key=lambda depth: tried[depth])
    cage = None if tried[depth] else cages.get(replace(sizes, strap_D=depth))
    while cage and (less := depth - DEPTH_STEP) >= sizes.D:
        if failures(less, replace(cage, size=replace(cage.size, D=less))):
            cages.pop(replace(sizes, strap_D=less), None)
            break
        depth = less
    return depth


def _usual_depth(s: Sheet, job: Job, on_ground: OnGround, sizes: Sizes) -> float:
    """For the limiting moment, and a shear stress that stirrups can meet without crowding."""
    actions, b = analyse(s, job, on_ground(s, sizes)), const(sizes.strap_b, mm)
    M_ulim = flexure.limiting_moment(s, job.materials, b, const(1, mm))
    for_moment = math.sqrt(max(actions.hogging.M.value, actions.sagging.M.value) / M_ulim.value)
    for_moment *= _FOR_CRACKS if job.harsh else 1
    for_shear = actions.V_u.value / (0.5 * math.sqrt(job.materials.f_ck.value) * b.value)
    cover = job.f.cover.value if job.f.cover else 50
    return min(round_up(max(for_moment, for_shear) + cover + 25, DEPTH_STEP), _DEEPEST_STRAP)


def _pads(s: Sheet, job: Job, on_ground: OnGround, strap_b: float, strap_D: float) -> tuple[Sizes, Steel]:
    f, outers = job.f, _outer_plans(job, strap_b)
    stub = (job.columns[1].stub.along.value, strap_b)
    meshes = one_each(f, "bars", f.bars, 2)
    asked = {"pad_1": meshes[0], "pad_2": meshes[1], "distribution": f.distribution_bars, "top": f.top_bars}
    fitter = sizing.Meshes(asked, f.bar_ends, not (f.D or f.d), not job.materials.deformed)

    def fails(sizes: Sizes) -> tuple[str, ...]:
        return s.attempt(lambda trial: on_ground(trial, sizes), whole=True).failed

    starts: list[int] = []

    @cache
    def inner_pad(outer_length: float, D: float) -> Plan:
        """The least. It depends on the outer pad's length, but not on its width."""
        longest = PLAN_STEP * (2 * (job.columns[1].x.value - outer_length) // PLAN_STEP)
        inners = sizing.plans_round(stub, 0, (f.L_2, f.B_2), (max(longest, stub[0]), LONGEST), 1)

        def holds(inner: int) -> bool:
            sizes = Sizes((outer_length, outers[-1][1]), inners[inner], D, strap_b, max(strap_D, D))
            return not _INNER_PAD.intersection(fails(sizes))

        rough = sizing.nearest([L * B for L, B in inners], job.ground.rough_area(0.85 * job.columns[1].P.value))
        found = sizing.first_index(len(inners), starts[-1] if starts else rough, holds)
        starts.append(rough if found is None else found)
        return inners[starts[-1]]

    def sized(index: int, D: float) -> Sizes:
        return Sizes(outers[index], inner_pad(outers[index][0], D), D, strap_b, max(strap_D, D))

    def estimate(index: int) -> float:
        return f.D.value if f.D else 0.3 * math.sqrt(job.row.heaviest) + 50

    def concrete(index: int) -> Trial[Steel]:
        def fit(D: float) -> Trial[Steel]:
            sizes = sized(index, D)
            return fitter.fit(s, D, lambda trial, steel: work_pads(trial, job, on_ground(trial, sizes), steel))

        depths = sizing.depths_to_try(f.D, f.d.value if f.d else 0, LEAST_EDGE, 3000, f.depth)
        return sizing.least_depth(depths, estimate(index), fit, f.depth)

    def ground_fails(index: int, D: float) -> list[str]:
        return ["soil_pressure"] if _OUTER_PAD.intersection(fails(sized(index, D))) else []

    def nearest() -> int:
        return sizing.nearest([L * B for L, B in outers], job.ground.rough_area(1.15 * job.columns[0].P.value))

    if not (f.L or f.B):
        # The proportions settle the length; the width is then the least that goes with it.
        found = sizing.first_index(len(outers), nearest(), lambda index: not ground_fails(index, estimate(index)))
        length = outers[nearest() if found is None else found][0]
        shortest, D = outers[0][0], estimate(0)
        while length - PLAN_STEP >= shortest and _TIPPING.intersection(
            fails(Sizes((length, outers[-1][1]), inner_pad(length, D), D, strap_b, max(strap_D, D)))
        ):
            length -= PLAN_STEP
        outers = [(length, B) for _, B in outers]
    index, trial = sizing.least_plan(len(outers), nearest(), estimate, ground_fails, concrete)
    return sized(index, trial.D), trial.steel


def _outer_plans(job: Job, strap_b: float) -> list[Plan]:
    f, (outer, inner) = job.f, job.columns
    shortest = round_up(max(2 * outer.x.value, outer.right_face + LEAST_OVERHANG), PLAN_STEP)
    longest = max(min(PLAN_STEP * (inner.x.value / 2 // PLAN_STEP), inner.x.value - inner.stub.along.value), shortest)
    longest = min(longest, inner.x.value - inner.stub.along.value / 2 - 1)
    shortest = min(shortest, longest)
    if f.B:
        lengths = [f.L.value] if f.L else [min(L, longest) for L in sizing.sizes_from(shortest, longest, PLAN_STEP)]
        return [(L, f.B.value) for L in lengths]
    widths = sizing.sizes_from(strap_b + 2 * LEAST_OVERHANG, LONGEST, PLAN_STEP)
    return [
        (f.L.value if f.L else min(max(round_up(B / _OUTER_ASPECT, PLAN_STEP), shortest), longest), B) for B in widths
    ]
