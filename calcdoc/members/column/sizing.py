"""Choosing a column's size, by trying each through the same steps that check it."""

import math
from bisect import bisect_left
from collections.abc import Callable
from functools import cache

from calcdoc.engine import Sheet, Symbol
from calcdoc.engine.sheet import scratch
from calcdoc.members.column.design import (
    Trials,
    bar_sets,
    build,
    carries_shear,
    choose_steel,
    controls_cracks,
    with_links,
)
from calcdoc.members.column.limits import with_steel
from calcdoc.members.column.loads import Demands
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import Brief, check_fire
from calcdoc.members.column.shaft import Shaft, Size

_SIDES = (*range(250, 600, 25), *range(600, 3001, 50))
_OBLONG = 1.5
_GREATEST_ASPECT = 4
_GROWN_SIDE, _GROWTH = 600, 1.25
"""A side grows for the sake of cl. 39.3 up to this size in mm, or by this much. It needs 0.12 of the length."""
_SIZES_TRIED, _STRIDE = 12, 5


def _sizes(keys: Column, given: dict[str, Symbol]) -> list[Size]:
    """Ascending. A side designed beside a given one keeps within the proportions of a column."""
    if not given:
        if keys.shape == "rectangular":
            return [(b, 25 * math.ceil(_OBLONG * b / 25)) for b in _SIDES]
        return [(side, side) for side in _SIDES]
    ((name, side),) = given.items()
    least = side.value if name == "b" else 0
    others = [other for other in _SIDES if least <= other <= _GREATEST_ASPECT * side.value + 1e-6] or [side.value]
    return [(side.value, other) if name == "b" else (other, side.value) for other in others]


def _first_that_will_do(sizes: list[Size], will_do: Callable[[Size], bool]) -> int:
    """Sought from the small end, since a huge section can fail where a modest one passes, as in its least ties."""
    last, low = len(sizes) - 1, 0
    for high in (*range(_STRIDE, last, _STRIDE), last):
        if will_do(sizes[high]):
            return bisect_left(sizes, True, low, high, key=will_do)
        low = high + 1
    return last


def choose_size(
    brief: Brief, given: dict[str, Symbol], ratio: float, work: Callable[[Sheet, Size], tuple[Shaft, Demands]]
) -> tuple[Size, str | None]:
    """The least size that is safe with about `ratio` of steel, or with the bars given.

    With it comes a sentence, perhaps empty, on how cl. 39.3 bore on the choice; or None if no size passed.
    """
    keys, sizes = brief.keys, _sizes(brief.keys, given)

    @cache
    def worked(size: Size) -> tuple[Shaft, Trials, set[str]]:
        s = scratch()
        shaft, demands = work(s, size)
        check_fire(s, brief, shaft.outline)
        return shaft, Trials(demands), set(s.ledger.failed)

    def within_limits(size: Size) -> bool:
        """A limit that a given side breaks is no reason to enlarge the other."""
        broken = worked(size)[2]
        return not broken or broken <= worked(sizes[0])[2] & worked(sizes[-1])[2]

    def will_do(size: Size) -> bool:
        shaft, trials, _ = worked(size)
        area = ratio * shaft.outline.A_g.value
        _, bars = min(bar_sets(keys, shaft), key=lambda entry: abs(entry[0] - area) + 0.02 * area * entry[1].count)
        steel = with_links(brief, shaft, bars, trials.loads)
        column = build(brief, shaft, steel)
        if column is None or not within_limits(size):
            return False
        if not keys.counted:
            column = with_steel(column, area)
        if not (trials.safe(column) and controls_cracks(brief, column, trials.loads)):
            return False
        # Ties that are given may be too few for any size, which is no reason to swell it.
        return bool(keys.links and keys.links.spacing) or carries_shear(brief, shaft, steel, trials.loads)

    start, why = _first_that_will_do(sizes, will_do), ""
    shaft, trials, _ = worked(sizes[start])
    axial = all(not demand.moments and demand.P_u.value > 0 for demand in trials.demands)
    if axial and not keys.counted and not shaft.nearly_axial:
        designed = int("b" in given)
        limit = max(_GROWN_SIDE, _GROWTH * sizes[start][designed])
        larger = (index for index in range(start, len(sizes)) if sizes[index][designed] <= limit)
        grown = next((index for index in larger if worked(sizes[index])[0].nearly_axial), None)
        if grown is not None:
            start, why = grown, "It was then enlarged until cl. 39.3 holds."
        elif not given:
            why = f"No side up to {limit:g} mm brings it within cl. 39.3, so it is designed for its eccentricity."
    # Smaller sizes with more steel come last: a layout that is given may not stretch round a larger one.
    for size in sizes[start:][:_SIZES_TRIED] + sizes[:start][::-1][:_SIZES_TRIED]:
        if within_limits(size) and choose_steel(brief, *worked(size)[:2]).passes:
            return size, why if size == sizes[start] else ""
    return sizes[start], None
