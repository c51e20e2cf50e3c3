"""Bars as they are cut and bent. Drawings, the bending schedule and the steel weight all use these."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from calcdoc.engine import PI, Expr, Operand, Point, Sheet, const, total
from calcdoc.engine.digits import tidy
from calcdoc.engine.record import Piece
from calcdoc.engine.units import kg, m3, mm
from calcdoc.inputs.bars import Bars

KG_PER_MM3 = 7850e-9
MAIN_SIZES = (12, 16, 20, 25, 32)
MESH_SIZES = (8, 10, 12, 16, 20, 25, 32)
LINK_SIZES = (8, 10, 12)
"""The sizes that designs choose from, being those that every yard stocks."""


@dataclass(frozen=True)
class Bar:
    """`count` bars of one shape. `outline` follows the centre line through sharp corners, in mm.

    A `link` is a closed outline and a `ring` has the two ends of its diameter; both get two 135° hooks.
    A `helix` has the opposite corners of its elevation, and `turns`.
    """

    mark: str
    use: str
    diameter: float
    count: int
    outline: Sequence[Point]
    form: Literal["bent", "link", "ring", "helix"] = "bent"
    turns: float = 0
    radii: tuple[float, float] = (0, 0)
    """The inside radius of a wide 90° bend at the outline's first corner and at its last; 0 for an ordinary one."""

    @property
    def length(self) -> float:
        """The cut length, to the next 10 mm: a bar cuts each corner by about one diameter for 90°, or by its curve."""
        points = list(self.outline)
        hooks = 2 * max(10 * self.diameter, 75)
        if self.form == "ring":
            length = math.pi * math.dist(*points) + hooks
        elif self.form == "helix":
            (x_1, y_1), (x_2, y_2) = points
            length = math.hypot(self.turns * math.pi * (x_2 - x_1), y_2 - y_1)
        else:
            points += points[:1] * (self.form == "link")
            length = sum(math.dist(a, b) for a, b in pairwise(points)) + hooks * (self.form == "link")
            length -= self.diameter * sum(map(_turn, points, points[1:], points[2:])) / (math.pi / 2)
            wide = ((2 - math.pi / 2) * (radius + self.diameter / 2) - self.diameter for radius in self.radii if radius)
            length -= sum(wide)
        return 10.0 * math.ceil(length / 10 - 1e-9)

    @property
    def mass(self) -> float:
        return self.count * self.length * math.pi * self.diameter**2 / 4 * KG_PER_MM3


def _turn(a: Point, b: Point, c: Point) -> float:
    if a == b or b == c:
        return 0
    change = math.atan2(c[1] - b[1], c[0] - b[0]) - math.atan2(b[1] - a[1], b[0] - a[0])
    return abs(math.remainder(change, math.tau))


def area_of(bars: Bars) -> Expr:
    """n π φ²/4 for each group."""
    return total(*(group.count * PI * const(group.diameter, mm) ** 2 / 4 for group in bars.groups))


def list_quantities(s: Sheet, volume: Operand | None, bars: Sequence[Bar]) -> None:
    """The member's bars for the schedule, with the results `V_concrete` and `W_steel`."""
    if not s.recording:
        return
    if volume is not None:
        s.let("V_concrete", volume, m3, "Volume of concrete")
    if not bars:
        return
    s.list_pieces(
        Piece(
            mark=bar.mark,
            use=bar.use,
            diameter=bar.diameter,
            count=bar.count,
            outline=tuple(bar.outline),
            form=bar.form,
            length=bar.length,
            mass=tidy(bar.mass),
        )
        for bar in bars
    )
    header = ("Mark", "Bars", "Size, mm", "Number", "Cut length, mm", "Mass, kg")
    s.table("", header, [(b.mark, b.use, b.diameter, b.count, b.length, f"{b.mass:.1f}") for b in bars])
    s.found("W_steel", sum(bar.mass for bar in bars) * kg.factor, kg, "Mass of the bars listed, at 7850 kg/m³")
