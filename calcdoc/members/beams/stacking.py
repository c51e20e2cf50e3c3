"""How bars lie in layers inside the stirrups, and the sets of bars that a design may choose from."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from calcdoc.detailing.bar_schedule import MAIN_SIZES
from calcdoc.engine import Expr, const, total
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456.materials import AGGREGATE

MOST_LAYERS = 4
_DESIGNED_LAYERS = 3
_MOST_MIXED = 8


def least_gap(diameter: float) -> float:
    """Between bars and between layers, which is at least what cl. 26.3.2 asks of either."""
    return max(diameter, AGGREGATE + 5)


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class Stack:
    """Bars in layers, outermost first. `room` is the width inside the stirrups, and heights are from their inside."""

    bars: Bars
    room: float
    layers: tuple[tuple[int, ...], ...]
    heights: tuple[float, ...]
    area: float
    centroid: float

    @property
    def phi(self) -> int:
        return self.layers[0][0]

    @property
    def top(self) -> float:
        return self.heights[-1] + self.layers[-1][0] / 2

    def gap(self, layer: tuple[int, ...]) -> float:
        return (self.room - sum(layer)) / max(len(layer) - 1, 1)

    @property
    def tightest(self) -> tuple[int, ...]:
        return min(self.layers, key=lambda layer: self.gap(layer) - least_gap(layer[0]))

    def centroid_formula(self) -> Expr:
        terms = [
            (layer.count(size) * const(size, mm) ** 2, const(height, mm))
            for layer, height in zip(self.layers, self.heights, strict=True)
            for size in dict.fromkeys(layer)
        ]
        return total(*(weight * height for weight, height in terms)) / total(*(weight for weight, _ in terms))

    def centres(self) -> list[tuple[float, float, int]]:
        """Each bar's distance from the middle of the beam, height and size. Inner bars stand over outer ones."""
        outer = _symmetrical(self.layers[0])
        gap, x, places = self.gap(self.layers[0]), -self.room / 2, []
        for size in outer:
            places.append(x + size / 2 if len(outer) > 1 else 0.0)
            x += size + gap
        found = []
        for layer, height in zip(self.layers, self.heights, strict=True):
            count, last = len(layer), len(places) - 1
            picks = [round(i * last / (count - 1)) for i in range(count)] if count > 1 else [last // 2]
            xs = [places[pick] for pick in picks]
            found += [(x, height, size) for x, size in zip(xs, _symmetrical(layer), strict=True)]
        return found


def _symmetrical(layer: tuple[int, ...]) -> list[int]:
    """The largest bars in the corners, and any odd ones in the middle."""
    half = [size for size in dict.fromkeys(layer) for _ in range(layer.count(size) // 2)]
    return [*half, *(size for size in dict.fromkeys(layer) if layer.count(size) % 2), *reversed(half)]


@lru_cache(maxsize=8192)
def stack(bars: Bars, room: float) -> Stack:
    """Fill layers from the outside. Bars that cannot fit are crowded in, for the spacing check to fail."""
    sizes = bars.diameters
    gap, across = least_gap(sizes[0]), 2
    while across < len(sizes) and sum(sizes[: across + 1]) + across * gap <= room + 1e-9:
        across += 1
    across = max(across, math.ceil(len(sizes) / MOST_LAYERS))
    cuts = [*range(0, len(sizes), across), len(sizes)]
    if len(cuts) > 2 and cuts[-1] - cuts[-2] == 1 and across > 2:
        # A lone bar has no corner of the stirrup to be tied to.
        cuts[-2] -= 1
    layers = tuple(sizes[start:end] for start, end in pairwise(cuts))
    heights = [layers[0][0] / 2]
    for below, above in pairwise(layers):
        heights.append(heights[-1] + below[0] / 2 + gap + above[0] / 2)
    areas = [sum(map(bar_area, layer)) for layer in layers]
    centroid = sum(area * height for area, height in zip(areas, heights, strict=True)) / sum(areas)
    return Stack(bars, room, layers, tuple(heights), sum(areas), centroid)


@lru_cache(maxsize=512)
def stock(room: float, size: int, smaller: int | None) -> tuple[Stack, ...]:
    """Sets of bars of one size, or of two neighbouring sizes, in up to three symmetrical layers."""
    across = max(int((room + least_gap(size)) // (size + least_gap(size))), 2)
    sets = [Bars.of((count, size)) for count in range(2, min(_DESIGNED_LAYERS * across, 200) + 1)]
    if smaller:
        most = min(2 * across, _MOST_MIXED)
        pairs = ((a, b) for a in range(2, most) for b in range(1, min(most - a, a + 1) + 1))
        sets += [Bars.of((a, size), (b, smaller)) for a, b in pairs]
    stacks = (stack(bars, room) for bars in sets)
    return tuple(found for found in stacks if all(map(_balances, found.layers)))


def _balances(layer: tuple[int, ...]) -> bool:
    order = _symmetrical(layer)
    return order == order[::-1]


def neighbouring_sizes() -> list[tuple[int, int | None]]:
    return [(MAIN_SIZES[0], None), *((size, smaller) for smaller, size in pairwise(MAIN_SIZES))]


def cost(candidate: Stack) -> float:
    """Its area, with a little added for each bar, layer and size that has to be fixed."""
    extra = 0.025 * candidate.bars.count + 0.08 * (len(candidate.layers) - 1) + 0.02 * len(candidate.bars.groups)
    return candidate.area * (1 + extra)
