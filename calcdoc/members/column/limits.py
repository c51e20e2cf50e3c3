"""The least steel and the greatest load with which the check of strength just passes."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.engine.expression import Leaf
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import kN, mm2
from calcdoc.mechanics.crossing import crossing
from calcdoc.members.column.loads import Bending, Demand
from calcdoc.members.column.strength import Reinforced

_MOST_STEEL_SOUGHT = 0.25
"""As a share of the gross area: far beyond what may be built, so that a failing sheet can say by how much."""
_SCAN, _REFINEMENTS = 8, 4


def with_steel(column: Reinforced, area: float) -> Reinforced:
    """The same column, with bars of any area in the same places."""
    return replace(column, A_sc=Leaf(area, mm2))


def _reserve(column: Reinforced, demand: Demand) -> float:
    """Zero at the limit, and bounded either side of it."""
    return 2 / (1 + column.rate(demand).ratio) - 1


def steel_required(column: Reinforced, demands: Sequence[Demand]) -> float | None:
    """None if no amount will do. It is quickest with the worst demand first."""
    most, area = _MOST_STEEL_SOUGHT * column.shaft.outline.A_g.value, 0.0
    trial = with_steel(column, area)
    for demand in demands:
        if trial.rate(demand).safe:
            continue

        def reserve(steel: float, demand: Demand = demand) -> float:
            return _reserve(with_steel(column, steel), demand)

        enough = next((steel for steel in (column.A_sc.value, most) if steel > area and reserve(steel) >= 0), None)
        if enough is None:
            return None
        area = crossing(reserve, area, enough, 1e-6 * enough)
        trial = with_steel(column, area)
    return area


def greatest_load(column: Reinforced, moments: dict[str, Bending]) -> float | None:
    """The greatest compression that can go with the moments, or None if none can."""
    if column.shaft.nearly_axial and not moments:
        return column.axial_capacities(scratch())[0].value

    def reserve(load: float) -> float:
        return _reserve(column, Demand(Leaf(load, kN), moments))

    # Safe loads form one band, which narrows to the nose of the interaction curve as the moment grows.
    low, high = 0.0, column.squash_load.value
    for _ in range(_REFINEMENTS):
        step, reserves = (high - low) / _SCAN, {}
        for index in reversed(range(_SCAN)):
            load = low + index * step
            reserves[load] = reserve(load)
            if reserves[load] >= 0:
                return crossing(reserve, load + step, load, 1e-7 * high)
        nearest = max(reserves, key=reserves.__getitem__)
        low, high = max(nearest - step, 0), nearest + step
    return None
