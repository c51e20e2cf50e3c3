"""The end of a bar in tension: what fits, what it anchors, and its shape. Cl. 26.2.2.1 and 26.2.2.5.

Every anchorage length is measured here, and the same `End` gives the outline that is drawn and scheduled.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from calcdoc.engine import PI, Expr, Point, Sheet, Symbol, const
from calcdoc.engine.units import mm
from calcdoc.is456 import bond, laps
from calcdoc.is456.materials import Materials

Form = Literal["straight", "bend", "hook", "long_bend"]
_TAIL = 4
"""Diameters beyond the curve of a standard bend or hook."""
_STEP = 10


@dataclass(frozen=True)
class End:
    """`radius` is to the inside of its curve, and `leg` is its height over the outside of the bar. Both are in mm.

    A `bend` or `hook` has the standard radius and counts its standard value. A `long_bend` counts its true length,
    and so the concrete inside it must be checked.
    """

    phi: float
    form: Form = "straight"
    radius: float = 0
    leg: float = 0

    @property
    def outside(self) -> float:
        """The radius to the outside of the curve."""
        return self.radius + self.phi if self.form != "straight" else 0

    @property
    def wide_radius(self) -> float:
        """For `Bar.radii`."""
        return self.radius if self.form == "long_bend" else 0

    @property
    def words(self) -> str:
        return {
            "straight": "straight",
            "bend": f"with a 90° bend {self.leg:.0f} mm high",
            "hook": f"with a U-hook {self.leg:.0f} mm high",
            "long_bend": f"with a 90° bend {self.leg:.0f} mm high, of {self.radius:.0f} mm inside radius",
        }[self.form]

    def length(self, run: Expr) -> Expr:
        """The anchorage beyond a section, where `run` is from that section to the outside of the end."""
        if self.form == "straight":
            return run
        phi = const(self.phi, mm)
        if self.form != "long_bend":
            value = laps.HOOK_VALUE if self.form == "hook" else laps.BEND_VALUE
            if self.form == "hook" or self._round_the_curve().value >= value * self.phi:
                return run - round(self.outside / self.phi) * phi + value * phi
        return run - const(self.outside, mm) + self._round_the_curve()

    def _round_the_curve(self) -> Expr:
        curve = PI / 2 * const(self.radius + self.phi / 2, mm)
        return curve + const(self.leg - self.outside, mm) if self.leg > self.outside else curve

    def points(self, x: float, level: float, *, outwards: int, up: int) -> list[Point]:
        """The centre line from its first corner to its tip, for a level bar whose outside ends at `x`.

        `outwards` is 1 at a right end and -1 at a left one. `up` is 1 or -1 too.
        """
        if self.form == "straight":
            return [(x, level)]
        corner = x - outwards * self.phi / 2
        if self.form != "hook":
            return [(corner, level), (corner, level + up * (self.leg - self.phi / 2))]
        back, top = self.outside - self.phi / 2 + _TAIL * self.phi, level + up * (self.leg - self.phi)
        return [(corner, level), (corner, top), (corner - outwards * back, top)]


def standard_ends(materials: Materials, phi: float, height: float) -> list[End]:
    """Those that fit within `height`, over the outside of the bar, simplest first.

    A bend with no room for its whole tail counts only its true length. Plain bars are left straight only if nothing
    else fits.
    """
    outside = laps.bend_radius(deformed=materials.deformed) * phi
    ends = []
    if height >= outside:
        ends.append(End(phi, "bend", outside - phi, min(outside + _TAIL * phi, math.floor(height))))
    if height >= 2 * outside:
        ends.append(End(phi, "hook", outside - phi, 2 * outside))
    if materials.deformed:
        return [End(phi), *ends]
    return ends[-1:] or [End(phi)]


@dataclass(frozen=True)
class Anchoring:
    """Bars that must be anchored for `needed` beyond a section.

    `run` is from the section to the end cover, and `height` is the room for a leg. `apart` is the `a` of cl. 26.2.2.5:
    the bars' spacing, or for a bar beside a face its cover plus its size, whichever is less.
    """

    materials: Materials
    phi: float
    needed: Expr
    run: Expr
    height: float
    apart: Expr
    tau_bd: Expr
    working_stress: bool = False

    def simplest_end(self, *, hooks: bool = True) -> End:
        """The first that anchors the bars; failing that, the one that comes nearest."""
        ends = standard_ends(self.materials, self.phi, self.height)
        ends = [end for end in ends if hooks or end.form != "hook" or not self.materials.deformed]
        for end in ends:
            if self.needed <= end.length(self.run):
                return end
        long_bends = []
        for end in self._long_bends():
            stress, limit = self._bearing(end)
            if stress <= limit and self.needed <= end.length(self.run):
                return end
            long_bends.append(end)
        if long_bends:
            return min(long_bends, key=lambda end: self._bearing(end)[0].value)
        return max(ends, key=lambda end: end.length(self.run).value)

    def work(self, s: Sheet, name: str, end: End, note: str) -> Symbol:
        """The step for the length that they have, with the check `bend_bearing` if it counts on a long bend."""
        length = s.let(name, end.length(self.run), mm, f"{note}, {end.words}", "26.2.2.1")
        if end.form == "long_bend":
            bond.check_bend_bearing(s, *self._bearing(end))
        return length

    def _bearing(self, end: End) -> tuple[Expr, Expr]:
        phi, left = const(self.phi, mm), self.needed - (self.run - const(end.outside, mm))
        stress = bond.bend_bearing(self.tau_bd, left, const(end.radius, mm))
        return stress, bond.bend_bearing_limit(self.materials, phi, self.apart, working_stress=self.working_stress)

    def _long_bends(self) -> Iterator[End]:
        """Of each radius that fits, with the least leg that is enough."""
        radius = (laps.bend_radius(deformed=self.materials.deformed) - 1) * self.phi
        while radius + self.phi <= min(self.run.value, self.height):
            bare = End(self.phi, "long_bend", radius, radius + self.phi)
            lacking = self.needed.value - bare.length(self.run).value
            leg = bare.leg + max(lacking, _TAIL * self.phi)
            if leg <= self.height:
                yield End(self.phi, "long_bend", radius, min(_STEP * math.ceil(leg / _STEP - 1e-9), self.height))
            radius = _STEP * (radius // _STEP + 1)
