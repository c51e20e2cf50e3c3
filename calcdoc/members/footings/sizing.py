"""Searches for the bars, depth and plan of a footing. Each candidate goes through the checks that are printed."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Generic, TypeVar

from calcdoc.detailing.bar_schedule import MESH_SIZES
from calcdoc.engine import Measure, Sheet
from calcdoc.engine.errors import Halted
from calcdoc.engine.ledger import Ledger
from calcdoc.inputs.bars import Mesh
from calcdoc.members.footings.mesh_keys import is_complete
from calcdoc.members.footings.reinforcement import Need, Steel

PLAN_STEP, DEPTH_STEP = 50, 25
LONGEST, LEAST_OVERHANG = 30_000, 100
Plan = tuple[float, float]
Reinforcement = TypeVar("Reinforcement")
Size = TypeVar("Size")
Worked = TypeVar("Worked")
_WORTH_ADDING, _MOST_ADDED = 0.005, 0.02
"""Steel ratios up to which bars are added for shear or cracks: where the depth could grow, and where it cannot."""
_TOO_THIN = (
    *("depth", "flexure", "one_way_shear", "shear", "punching", "edge_thickness", "cover", "effective_depth"),
    *("anchorage", "spacing", "clear_spacing", "bearing", "dowel_anchorage", "calculation", "thickness"),
    *("joint_moment", "dowel_tension", "bend_bearing", "crack_width"),
)
UNANCHORED = ("anchorage", "bend_bearing")
OVERLOADED = ("soil_pressure", "true_weight")


def round_up(length: float, step: float) -> float:
    return step * math.ceil(length / step - 1e-9)


def sizes_from(first: float, last: float, step: float) -> list[float]:
    """Multiples of `step` from `first` to `last`; at least one."""
    start = round_up(first, step)
    return [start + step * index for index in range(max(int((last - start) / step + 1e-9), 0) + 1)]


def plans_round(
    stub: Plan,
    margin: float,
    given: tuple[Measure | None, Measure | None],
    most: Plan = (LONGEST, LONGEST),
    aspect: float | None = None,
) -> list[Plan]:
    """Bases in order of size, with equal overhangs or a set `aspect`. Once one side is fixed, the other grows alone."""
    fixed_L, fixed_B = (side.value if side else 0 for side in given)
    if fixed_L and fixed_B:
        return [(fixed_L, fixed_B)]
    least_L, least_B = (round_up(side + 2 * (margin + LEAST_OVERHANG), PLAN_STEP) for side in stub)
    plans: dict[Plan, None] = {}
    for size in range(PLAN_STEP, LONGEST + 1, PLAN_STEP):
        L = size if fixed_B else round_up(size * aspect if aspect else size + stub[0] - stub[1], PLAN_STEP)
        plans[fixed_L or min(max(L, least_L), most[0]), fixed_B or min(max(size, least_B), most[1])] = None
    return list(plans)


def first_index(count: int, start: int, passes: Callable[[int], bool]) -> int | None:
    """The first index that passes, where later ones pass too. It strides out from `start`, then halves."""
    failing, passing, stride = -1, count, 1
    index = min(max(start, 0), count - 1)
    while passing - failing > 1:
        if passes(index):
            passing = index
        else:
            failing = index
        if passing == count:
            index = min(failing + stride, count - 1)
        elif failing < 0:
            index = max(passing - stride, 0)
        else:
            index = (failing + passing) // 2
        stride *= 2
    return passing if passing < count else None


def nearest(sizes: Sequence[float], estimate: float) -> int:
    return next((index for index, size in enumerate(sizes) if size >= estimate), len(sizes) - 1)


@dataclass(frozen=True)
class Trial(Generic[Reinforcement]):
    """A thickness, the bars that suit it, and the checks that it still fails."""

    D: float
    steel: Reinforcement
    failed: tuple[str, ...]

    def fails(self, *kinds: str) -> set[str]:
        return {id for id in self.failed if id.startswith(kinds)}


class Remembered(Generic[Size, Worked]):
    """Steps that many trials of one size share, such as those on the ground. They are worked once for each size."""

    def __init__(self, s: Sheet, work: Callable[[Sheet, Size], Worked]) -> None:
        self._sheet, self._work = s, work
        self._done: dict[Size, tuple[list[Worked], Ledger]] = {}

    def __call__(self, trial: Sheet, size: Size) -> Worked:
        if size not in self._done:
            worked: list[Worked] = []
            aside = Sheet(Ledger(recording=False, symbols=dict(self._sheet.ledger.symbols)))
            aside.run(lambda sheet: worked.append(self._work(sheet, size)))
            self._done[size] = worked, aside.ledger
        worked, ledger = self._done[size]
        trial.ledger.symbols.update(ledger.symbols)
        trial.ledger.aliases.update(ledger.aliases)
        trial.ledger.failed += ledger.failed
        if not worked:
            raise Halted
        return worked[0]


@dataclass(frozen=True)
class Meshes:
    """What the user asked of each mesh. Those named `alike` are designed as one. `plain` bars get hooks."""

    asked: Mapping[str, Mesh | None]
    ends: str | None
    depth_is_open: bool
    plain: bool
    alike: Collection[str] = ()

    def fit(self, s: Sheet, D: float, work: Callable[[Sheet, Steel], object]) -> Trial[Steel]:
        """Run the checks, take the lightest meshes that meet what they found, and repeat until nothing changes."""
        meshes = {name: _mesh(asked, 0, 300, Need()) for name, asked in self.asked.items()}
        may_bend = self.ends is None and any(
            not is_complete(asked)
            for name, asked in self.asked.items()
            if name not in ("top", "distribution", "stirrups")
        )
        bent, lap = self.ends == "bent" or (may_bend and self.plain), 0
        while True:
            steel = Steel(self.asked, meshes, bent)
            trial = Trial(D, steel, s.attempt(lambda sheet: work(sheet, steel), whole=True).failed)  # noqa: B023
            better = self._meshes(steel, only_heavier=lap > 1)
            bend = bent or (better == meshes and may_bend and bool(trial.fails(*UNANCHORED)))
            if (better == meshes and bend == bent) or lap > 8:
                return trial
            meshes, bent, lap = better, bend, lap + 1

    def _meshes(self, steel: Steel, *, only_heavier: bool) -> dict[str, Mesh]:
        ratio = _WORTH_ADDING if self.depth_is_open else _MOST_ADDED
        meshes = dict(steel.meshes)
        for name, need in steel.needs.items():
            group = [steel.needs[each] for each in self.alike if each in steel.needs] if name in self.alike else [need]
            asked, s_max = self.asked[name], min(n.spacing for n in group)
            area, d = max(n.area for n in group), max(n.d for n in group)
            # The limit is rounded up to a real mesh, as the bars of the next depth up would be.
            limit = _area(_mesh(asked, max(area, min(ratio * (d + DEPTH_STEP), 1e3)), s_max, need))
            mesh = _mesh(asked, max([area, *(n.helpful for n in group if n.helpful <= limit)]), s_max, need)
            # A change of size moves the effective depth, so two meshes can each call for the other.
            if not only_heavier or _area(mesh) > _area(meshes[name]) or mesh.diameter > meshes[name].diameter:
                meshes[name] = mesh
        return meshes


def _area(mesh: Mesh) -> float:
    return math.pi * mesh.diameter**2 / 4 / (mesh.spacing or 1)


def _mesh(asked: Mesh | None, area: float, s_max: float, need: Need) -> Mesh:
    """The smallest bars that give the area without crowding, since those anchor best."""
    if asked and is_complete(asked):
        return asked
    for size in (asked.diameter,) if asked else MESH_SIZES[MESH_SIZES.index(need.smallest) :]:
        widest = math.pi * size**2 / 4 / max(area, 1e-9)
        if widest >= need.closest:
            break
    spacing = min(widest, s_max)
    step = 10 if spacing >= 100 else 5
    return Mesh(size, max(step * math.floor(spacing / step + 1e-9), round_up(max(2 * size, size + 25), 5)))


def depths_to_try(D: Measure | None, d: float, least: float, generous: float, depth: Measure | None) -> list[float]:
    """Overall depths. `d` is any effective depth given, and at `generous` no further depth would help."""
    if D:
        return [D.value]
    if d:
        return sizes_from(max(d + 50, least), d + 450, 10)
    return sizes_from(least, min(max(generous, 900), 6000, depth.value if depth else math.inf), DEPTH_STEP)


def least_depth(
    depths: Sequence[float],
    estimate: float,
    fit: Callable[[float], Trial[Reinforcement]],
    ground: Measure | None = None,
) -> Trial[Reinforcement]:
    """The thinnest footing that fails nothing which depth could mend. `ground` is the depth of foundation."""
    trial = cache(lambda index: fit(depths[index]))
    count, start = len(depths), nearest(depths, estimate)
    found = first_index(count, start, lambda index: not trial(index).fails(*_TOO_THIN))
    if found is None:
        deepest = trial(count - 1)
        if (
            ground
            and deepest.D + DEPTH_STEP > ground.value
            and deepest.fails("depth", "one_way", "punching", "thickness")
        ):
            return deepest
        found = first_index(count, start, lambda index: trial(index).fails(*_TOO_THIN) <= set(deepest.failed))
    return trial(count - 1 if found is None else found)


def least_plan(
    count: int,
    start: int,
    thickness: Callable[[int], float],
    ground_fails: Callable[[int, float], Collection[str]],
    concrete: Callable[[int], Trial[Reinforcement]],
) -> tuple[int, Trial[Reinforcement]]:
    """The first of `count` plans that the ground allows, and its concrete.

    Weight ties the plan to the thickness, which `thickness` estimates until `concrete` has designed it.
    """
    design, fails = cache(concrete), cache(ground_fails)
    start = min(max(start, 0), count - 1)

    def smallest(D: float, near: int) -> int:
        found = first_index(count, near, lambda index: not fails(index, D))
        if found is None:
            # Meet what can be met, so that the sheet fails by the check that blocks it.
            hopeless = set(fails(count - 1, D))
            found = first_index(count, near, lambda index: set(fails(index, D)) <= hopeless - set(OVERLOADED))
        return start if found is None else found

    index = smallest(thickness(start), start) if count > 1 else 0
    for lap in range(8 if count > 1 else 0):
        better = smallest(design(index).D, index)
        if better == index or (lap > 1 and better < index):
            break
        index = better
    if design(index).fails(*UNANCHORED) and count > 1:
        base = index

        def anchored(more: int) -> bool:
            return not design(base + more).fails(*UNANCHORED)

        index += first_index(min(count - index, 48), 1, anchored) or 0
    return index, design(index)
