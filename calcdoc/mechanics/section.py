"""A reinforced section under axial load and bending, at collapse and in service, by strain compatibility.

Forces are in N, compression positive. `y` is in mm from the centre, towards the more compressed face, and `x` is
the depth of the neutral axis from that face.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calcdoc.mechanics.crossing import crossing

Integrals = tuple[float, float, float, float]
_FIRST_STAGE, _LAST_STAGE = 1e-5, 2 - 1e-7
_MOST_ROUNDS = 60


@dataclass(frozen=True, slots=True)
class Rectangle:
    width: float
    depth: float

    def integrals(self, y: float) -> Integrals:
        """The area from the centre up to `y`, and its first three moments."""
        area = self.width * y
        return area, area * y / 2, area * y * y / 3, area * y**3 / 4


@dataclass(frozen=True, slots=True)
class Circle:
    depth: float

    def integrals(self, y: float) -> Integrals:
        """The area up to `y` and its first three moments, each but for a constant."""
        r = self.depth / 2
        h = math.sqrt(max(r * r - y * y, 0))
        area = y * h + r * r * math.atan2(y, h)
        return area, -2 * h**3 / 3, r * r * area / 4 - y * h**3 / 2, 2 * h**5 / 5 - 2 * r * r * h**3 / 3


@dataclass(frozen=True, slots=True)
class Laws:
    """Concrete rises on a parabola to `peak` at `peak_strain`, holds to `crushing_strain` and takes no tension."""

    peak: float
    peak_strain: float
    crushing_strain: float
    steel: Callable[[float], float]

    def concrete(self, strain: float) -> float:
        if strain <= 0:
            return 0.0
        share = strain / self.peak_strain
        return self.peak if share >= 1 else self.peak * share * (2 - share)


class RowState(NamedTuple):
    y: float
    area: float
    strain: float
    steel_stress: float
    concrete_stress: float

    @property
    def force(self) -> float:
        """Less that of the concrete which the bars displace."""
        return self.area * (self.steel_stress - self.concrete_stress)


@dataclass(frozen=True, slots=True)
class Section:
    """`rows` holds the level and area of each row of bars."""

    outline: Rectangle | Circle
    rows: tuple[tuple[float, float], ...]
    laws: Laws

    def curvature(self, x: float) -> float:
        """Once the axis leaves the section, the strain turns about the level where it is the peak strain."""
        laws, depth = self.laws, self.outline.depth
        if x <= depth:
            return laws.crushing_strain / x
        return laws.peak_strain / (x - depth * (1 - laws.peak_strain / laws.crushing_strain))

    def concrete_resultant(self, x: float) -> tuple[float, float]:
        """The force in the whole outline, and its moment about the centre."""
        top = self.outline.depth / 2
        # The strain, as a share of the peak strain, is a + k y.
        k = self.curvature(x) / self.laws.peak_strain
        a = k * (x - top)
        foot, knee = max(top - x, -top), min(max((1 - a) / k, -top), top)
        low, middle, high = map(self.outline.integrals, (foot, knee, top))
        i_0, i_1, i_2, i_3 = middle[0] - low[0], middle[1] - low[1], middle[2] - low[2], middle[3] - low[3]
        c_0, c_1, c_2 = a * (2 - a), 2 * k * (1 - a), -k * k
        force = c_0 * i_0 + c_1 * i_1 + c_2 * i_2 + high[0] - middle[0]
        moment = c_0 * i_1 + c_1 * i_2 + c_2 * i_3 + high[1] - middle[1]
        return self.laws.peak * force, self.laws.peak * moment

    def row_states(self, x: float) -> Iterator[RowState]:
        curvature, axis = self.curvature(x), self.outline.depth / 2 - x
        for y, area in self.rows:
            strain = curvature * (y - axis)
            yield RowState(y, area, strain, self.laws.steel(strain), self.laws.concrete(strain))

    def resultant(self, x: float) -> tuple[float, float]:
        """The load and the moment about the centre that the section resists with its axis at `x`."""
        load, moment = self.concrete_resultant(x)
        curvature, axis = self.curvature(x), self.outline.depth / 2 - x
        steel, concrete = self.laws.steel, self.laws.concrete
        for y, area in self.rows:
            strain = curvature * (y - axis)
            force = area * (steel(strain) - concrete(strain))
            load += force
            moment += force * y
        return load, moment

    def axis_at(self, load: float) -> float:
        """The `x` at which the section carries `load`. Beyond its range, the nearer end of that range."""
        stage = crossing(lambda trial: self.resultant(self._axis(trial))[0] - load, _FIRST_STAGE, _LAST_STAGE, 1e-9)
        return self._axis(stage)

    def moment_at(self, load: float) -> float:
        return self.resultant(self.axis_at(load))[1]

    def load_range(self) -> tuple[float, float]:
        """From pure tension to the squash load."""
        return self.resultant(self._axis(_FIRST_STAGE))[0], self.resultant(self._axis(_LAST_STAGE))[0]

    def _axis(self, stage: float) -> float:
        """Stages 0 to 1 take the axis across the section, and 1 to 2 bring the far face up to the peak strain."""
        depth = self.outline.depth
        if stage <= 1:
            return stage * depth
        pivot = depth * (1 - self.laws.peak_strain / self.laws.crushing_strain)
        return pivot + (depth - pivot) / (2 - stage)


def cracked_strains(section: Section, moduli: tuple[float, float], load: float, moment: float) -> tuple[float, float]:
    """The strain at the centre and the curvature of an elastic section whose concrete takes no tension.

    `moduli` are those of the concrete and the steel. Each round solves for the compressed zone of the one before.
    """
    (E_c, E_s), outline, top = moduli, section.outline, section.outline.depth / 2
    foot, strain, curvature = -top, 0.0, 0.0
    for _ in range(_MOST_ROUNDS):
        low, high = outline.integrals(foot), outline.integrals(top)
        k_0, k_1, k_2 = (
            E_c * (high[n] - low[n]) + sum((E_s - E_c if y > foot else E_s) * area * y**n for y, area in section.rows)
            for n in range(3)
        )
        determinant = k_0 * k_2 - k_1 * k_1
        strain, curvature = (load * k_2 - moment * k_1) / determinant, (moment * k_0 - load * k_1) / determinant
        before = foot
        foot = min(max(-strain / curvature, -top), top) if curvature > 0 else math.copysign(top, -strain)
        if abs(foot - before) < 1e-9 * top:
            break
    return strain, curvature
