"""A footing against uplift, overturning and sliding: cl. 20."""

import math
from collections.abc import Mapping, Sequence

from calcdoc.engine import Expr, Sheet, Symbol, const, sqrt, total
from calcdoc.engine.expression import wrap
from calcdoc.engine.units import ONE, kN, kNm
from calcdoc.is456.foundations import OVERTURNING_DEAD, OVERTURNING_IMPOSED, RESTORING, SLIDING
from calcdoc.members.footings.ground import Ground, OnSoil
from calcdoc.members.footings.loads import AXES, Load, Loads, named

_SOFT_CLAY = 0.2
"""A coefficient of friction that nearly any soil gives."""


def check_stability(
    s: Sheet, f: OnSoil, ground: Ground, loads: Loads, weight: Expr, sides: Mapping[str, Expr], arm: Expr
) -> None:
    """`weight` is the true one. The base can tip across each of `sides`, and lies `arm` below the loads."""
    slides = any(load.H[axis] for load in loads.service for axis in AXES)
    if f.gave("friction") and not slides:
        s.state("Friction under the base", f"{f.friction}, not used, since there is no horizontal force")
    if not (slides or loads.pulls or (loads.tilts and sides)):
        return
    s.heading("Stability", "20")
    if loads.gamma_f:
        words = "`P` is all dead load and the other actions are imposed; give `loads` by case if that is not so"
        s.state("For stability", words, "20.1", assumed=True)
    what = "footing and its backfill" if ground.depth else "concrete alone, since no `depth` is given"
    W = s.let("W", weight, kN, f"True weight of the {what}")
    if loads.pulls:
        _uplift(s, loads, W)
    for axis, side in sides.items():
        _overturning(s.part(axis, f"along `{axis}`"), loads.service, axis, side, arm, W)
    if slides:
        _sliding(s, f, loads.service, W)


def _uplift(s: Sheet, loads: Loads, W: Symbol) -> None:
    """By the factors of cl. 20.1, and by those of Table 18, which are the greater on wind and earthquake."""

    def net_pull(load: Load) -> Expr:
        dead = (OVERTURNING_DEAD if load.dead.P < 0 else RESTORING) * load.dead.axial()
        return OVERTURNING_IMPOSED * load.imposed.reversed().axial() - dead if load.imposed.P < 0 else -dead

    service = max(loads.service, key=lambda load: net_pull(load).value)
    factored = min(loads.factored, key=lambda load: load.P / load.weight_factor)
    pulls = [(service.name, net_pull(service))]
    at_least_weight = factored.reversed().axial()
    if factored.weight_factor != RESTORING:
        at_least_weight = RESTORING / wrap(factored.weight) * at_least_weight
    pulls.append((factored.name, at_least_weight))
    U = s.greatest("U_net", pulls, kN, "Net pull of the column", "20.1, Table 18")
    remedy = "Found it deeper and give `depth`, enlarge the base, or add dead load."
    s.check("uplift", U <= RESTORING * W, "uplift", "20.1", remedy, unit=kN)


def _overturning(s: Sheet, service: Sequence[Load], axis: str, side: Expr, lever: Expr, W: Symbol) -> None:
    arm = lever.value
    if not any(load.at(axis, arm) for load in service):
        return

    def dead_factor(load: Load, sense: int) -> float:
        return OVERTURNING_DEAD if sense * load.dead.at(axis, arm) > 0 else RESTORING

    def ratio(each: tuple[Load, int]) -> float:
        load, sense = each
        imposed = sense * load.imposed.at(axis, arm) + max(-load.imposed.P, 0) * side.value / 2
        tipping = dead_factor(load, sense) * sense * load.dead.at(axis, arm) + OVERTURNING_IMPOSED * imposed
        return tipping / max(load.dead.P + W.value, 1e-9)

    load, sense = max(((load, sense) for load in service for sense in (1, -1)), key=ratio)
    terms = []
    for part, name, factor in (
        (load.dead, "M_d", dead_factor(load, sense)),
        (load.imposed, "M_i", OVERTURNING_IMPOSED),
    ):
        if moment := (part if sense > 0 else part.reversed()).moment(axis, lever):
            kind = "dead" if part is load.dead else "other"
            note = f"Moment along `{axis}` from {kind} load, towards the edge that tips{load.under}"
            terms.append(factor * named(s, name, moment, note))
    if load.imposed.P < 0:
        U = named(s, "U", load.imposed.reversed().axial(), "Uplift from other than dead load")
        terms.append(OVERTURNING_IMPOSED * U * side / 2)
    M_o = s.let("M_o", total(*terms or [const(0, kNm)]), kNm, f"Overturning moment along `{axis}`, factored", "20.1")
    M_r = s.let("M_r", RESTORING * (load.dead.axial() + W) * side / 2, kNm, "Restoring moment of dead load", "20.1")
    s.check("overturning", M_o <= M_r, "overturning", "20.1", "Lengthen the base, or found it deeper.")


def _sliding(s: Sheet, f: OnSoil, service: Sequence[Load], W: Symbol) -> None:
    mu = s.given("mu", f.friction, "Coefficient of friction under the base; passive pressure is ignored")

    def ratio(load: Load) -> float:
        holding = RESTORING * (load.dead.P + W.value) + min(load.imposed.P, 0)
        return math.hypot(*load.H.values()) / max(holding, 1e-9)

    load = max(service, key=ratio)
    forces = [
        named(s, f"H_s{axis}", pushing.horizontal(axis), f"Horizontal force along `{axis}`{load.under}")
        for axis in AXES
        for pushing in (load, load.reversed())
        if pushing.H[axis] > 0
    ]
    resultant = forces[0] if len(forces) == 1 else sqrt(forces[0] ** 2 + forces[1] ** 2)
    holding = RESTORING * (load.dead.axial() + W)
    if load.imposed.P < 0:
        holding -= load.imposed.reversed().axial()
    F_r = s.let("F_r", mu * holding, kN, "Friction", "20.2")
    remedy = "Found it deeper, enlarge the base, or tie it to its neighbours."
    holds = s.check("sliding", SLIDING * resultant <= F_r, "sliding", "20.2", remedy)
    if holds and not f.gave("friction") and SLIDING * resultant * mu > _SOFT_CLAY * F_r:
        needed = s.let("mu_req", SLIDING * resultant * mu / F_r, ONE, "Coefficient of friction that this relies on")
        s.note(f"The friction is assumed, and soft clay may give less than {needed}. Give `friction`.", kind="warning")
