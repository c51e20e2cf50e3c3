"""Bars that are longer than can be bought, cut into pieces that lap."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.engine import Point

STOCK_LENGTH = 12_000
_LONGEST_LAP = STOCK_LENGTH / 3


def spliced(bar: Bar, lap: float, places: Sequence[float] = ()) -> list[Bar]:
    """A bar that runs along x, in pieces no longer than stock. `lap` is in mm.

    Each lap is centred on the furthest of `places` that a piece can reach, so give those where the stress is low.
    Where none can be reached, or none is given, the piece is a whole stock length.
    """
    if bar.length <= STOCK_LENGTH or bar.form != "bent":
        return [bar]
    lap = min(lap, _LONGEST_LAP)
    points = list(bar.outline) if bar.outline[0][0] <= bar.outline[-1][0] else list(reversed(bar.outline))
    along = [0.0]
    for a, b in pairwise(points):
        along.append(along[-1] + math.dist(a, b))
    ends = [at + lap / 2 for x in places if (at := _along_at(points, along, x)) is not None]
    start, stretches = 0.0, []
    while along[-1] - start > STOCK_LENGTH:
        reached = (end for end in ends if start + 2 * lap < end <= min(start + STOCK_LENGTH, along[-1] - lap))
        end = max(reached, default=start + STOCK_LENGTH)
        stretches.append((start, end))
        start = end - lap
    stretches.append((start, along[-1]))
    first, last = bar.radii if points[0] == bar.outline[0] else bar.radii[::-1]
    return [
        replace(
            bar,
            mark=f"{bar.mark}/{number}",
            use=f"{bar.use}, lapped {lap:.0f}",
            outline=_cut(points, along, *ends),
            radii=(first if number == 1 else 0, last if number == len(stretches) else 0),
        )
        for number, ends in enumerate(stretches, 1)
    ]


def _along_at(points: Sequence[Point], along: Sequence[float], x: float) -> float | None:
    for ((x_1, _), (x_2, _)), (start, end) in zip(pairwise(points), pairwise(along), strict=True):
        if x_1 <= x < x_2:
            return start + (end - start) * (x - x_1) / (x_2 - x_1)
    return None


def _cut(points: Sequence[Point], along: Sequence[float], start: float, end: float) -> list[Point]:
    def point(at: float) -> Point:
        index = max(i for i in range(len(points) - 1) if along[i] <= at and along[i + 1] > along[i])
        (x_1, y_1), (x_2, y_2) = points[index], points[index + 1]
        share = (at - along[index]) / (along[index + 1] - along[index])
        return x_1 + share * (x_2 - x_1), y_1 + share * (y_2 - y_1)

    return [point(start), *(corner for corner, at in zip(points, along, strict=True) if start < at < end), point(end)]
