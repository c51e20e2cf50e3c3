"""The bars of a slab, layer by layer: as given, or picked from a ladder of practical meshes."""

import math
from bisect import bisect_left
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from calcdoc.inputs.bars import Mesh

STRIP = 1000.0
"""The width in mm on which slabs are worked."""
_SPACINGS = (*range(300, 150, -10), *range(150, 49, -5))
_CLOSEST_PREFERRED, _CLOSEST = 110, 75


def area(mesh: Mesh) -> float:
    """On the strip, in mm²."""
    return math.pi * mesh.diameter**2 / 4 * STRIP / pitch(mesh)


def pitch(mesh: Mesh) -> float:
    assert mesh.spacing
    return mesh.spacing


@cache
def ladder(sizes: tuple[int, ...]) -> tuple[Mesh, ...]:
    """Meshes by rising area. A size gives way to the next once its bars come close; the last goes closer still."""
    rungs: list[Mesh] = []
    for size in sizes:
        closest = 50 if len(sizes) == 1 else _CLOSEST if size == sizes[-1] else _CLOSEST_PREFERRED
        meshes = [Mesh(size, spacing) for spacing in _SPACINGS if spacing >= closest]
        rungs += [mesh for mesh in meshes if not rungs or area(mesh) > area(rungs[-1])]
    return tuple(rungs)


@dataclass
class Meshes:
    """The bars for one run of a procedure, by input key. The run picks what is not given, and reports back here."""

    given: Mapping[str, Mesh | None]
    stock: tuple[int, ...]
    floors: dict[str, Mesh] = field(default_factory=dict)
    """Meshes heavier than strength needs, on trial for shear, deflection or anchorage."""
    enriched: frozenset[str] = frozenset()
    sizes: dict[str, int] = field(default_factory=dict)
    used: dict[str, Mesh] = field(default_factory=dict)
    wanting: set[str] = field(default_factory=set)
    """Layers in which more steel might mend a failed check."""
    largest: float = math.inf
    """The largest bar that the cover was worked for."""
    stale: bool = False
    """Whether a layer came to need larger bars than its effective depth was worked with."""

    def is_given(self, key: str) -> bool:
        mesh = self.given.get(key)
        return bool(mesh and mesh.spacing)

    def rungs(self, key: str) -> tuple[Mesh, ...]:
        mesh = self.given.get(key)
        if mesh and mesh.spacing:
            return (mesh,)
        if mesh:
            return ladder((mesh.diameter,))
        covered = tuple(size for size in self.stock if key in self.sizes or size <= max(self.largest, 12))
        return ladder(covered)

    def size(self, key: str) -> int:
        """The size with which to work depths, before the spacing is known."""
        least = self.floors.get(key) or self.rungs(key)[0]
        self.sizes[key] = max(self.sizes.get(key, 0), least.diameter)
        return self.sizes[key]

    def pick(
        self,
        key: str,
        needed: float,
        widest: float,
        suits: Callable[[Mesh], bool] | None = None,
        most: float = math.inf,
    ) -> Mesh:
        """The lightest mesh with this area and spacing, or else the heaviest.

        Where there is a further test that it `suits`, heavier ones are tried up to the area `most`.
        """
        rungs, size = self.rungs(key), self.sizes.get(key)
        if key in self.floors:
            needed = max(needed, area(self.floors[key]))
        fits = (m for m in rungs if m.diameter >= (size or 0) and pitch(m) <= widest and area(m) >= needed * (1 - 1e-9))
        mesh = next(fits, rungs[-1])
        if suits and (heavier := [m for m in fits if area(m) <= most]) and not suits(mesh):
            mesh = _first_that(suits, heavier)
            self.enriched |= {key}
        self.used[key] = mesh
        if size and mesh.diameter > size:
            self.sizes[key], self.stale = mesh.diameter, True
        return mesh

    def heavier(self, key: str, most: float) -> list[Mesh]:
        """The meshes above the one in use, up to an area."""
        now = self.used[key]
        return [mesh for mesh in self.rungs(key) if area(now) < area(mesh) <= most and mesh.diameter >= now.diameter]


def _first_that(suits: Callable[[Mesh], bool], meshes: Sequence[Mesh]) -> Mesh:
    """Or else the last. The test is slow and the answer is mostly near the start, so the stride doubles."""
    low, high = 0, 0
    while high < len(meshes) - 1 and not suits(meshes[high]):
        low, high = high + 1, min(2 * high + 1, len(meshes) - 1)
    return meshes[bisect_left(meshes, True, low, high, key=suits)]
