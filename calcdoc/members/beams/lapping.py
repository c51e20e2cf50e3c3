"""Bars that are longer than stock: the length of their laps, and where those lie. Cl. 26.2.5."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.splices import STOCK_LENGTH, spliced
from calcdoc.engine import Sheet, const
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import ONE, mm
from calcdoc.is456 import laps
from calcdoc.members.beams.bar_ends import development
from calcdoc.members.beams.problem import Stage

Role = Literal["top", "bottom", "nominal"]
"""Nominal bars are hangers and side bars, whose stress is not counted on."""
_PLACE_STEP = 250
_PRECAUTION = 1.3
"""Cl. 26.2.5 asks for a longer lap where the stress is high or most bars lap together, and gives no figure."""


@dataclass
class Lapping:
    s: Sheet
    stage: Stage
    _lengths: dict[tuple[int, Role], float] = field(default_factory=dict)
    _rows: list[list[Cell]] = field(default_factory=list)

    def cut(self, bar: Bar, places: Sequence[float], role: Role, *, mirrored: bool = False) -> list[Bar]:
        """`places` are those of low stress. Half of a set is `mirrored`, so that the laps are staggered."""
        key = int(bar.diameter), role
        if key not in self._lengths:
            self._lengths[key] = self._work(*key)
        lap = self._lengths[key]
        if mirrored:
            pieces = [_mirror(piece) for piece in _without_stubs(_mirror(bar), lap, [-x for x in places])]
        else:
            pieces = _without_stubs(bar, lap, places)
        return pieces if lap else [replace(piece, use=f"{bar.use}, coupled") for piece in pieces]

    def tabulate(self) -> None:
        if len(self._rows) > 1:
            header = ("Bars", "Size, mm", "`L_d`, mm", "`k_lap`", "Least lap, mm", "Lap provided, mm")
            self.s.table("Each lap, worked alike", header, self._rows, "26.2.5.1 c")

    def _work(self, phi: int, role: Role) -> float:
        """Nil for bars that cannot be lapped."""
        s, frame = self.s.part(f"_{role[0]}{phi}"), self.stage.frame
        if self._rows:
            s = s.quiet
        else:
            s.note("Bars longer than 12 m are lapped, main bars in staggered halves away from their peak.", "26.2.5")
        L_d, factor = development(s, self.stage, phi), None
        if role != "nominal":
            shallow = role == "top" and frame.c.value + frame.phi_v.value < 2 * phi
            where = "at the top with little cover, and close together" if shallow else "in a corner or close together"
            note = f"Factor for laps of {phi} mm bars {where}"
            factor = s.let("k_lap", const(2.0 if shallow else 1.4), ONE, note, "26.2.5.1 c")
        least = laps.tension_lap(s, L_d, const(phi, mm), factor)
        note = "Lap provided" + (
            ", with 30 % more in case it lies at a high stress or beside another" if factor else ""
        )
        lap = s.round_up("l_lap", _PRECAUTION * least if factor else least, const(50, mm), mm, note, "26.2.5").value
        if phi > (32 if self.stage.problem.brief.amended else 36) or lap > STOCK_LENGTH / 3:
            self.s.provide(
                f"couplers or welds of full strength in place of laps, for the {phi} mm bars", "", "26.2.5.1"
            )
            lap = 0
        self._rows.append([role.capitalize(), phi, L_d, factor or "", least, lap or "coupled"])
        return lap


def _without_stubs(bar: Bar, lap: float, places: Sequence[float]) -> list[Bar]:
    """A bar that is only just too long would be cut in its bend, or leave a piece that is all lap."""
    start, stop = _extent(bar)
    clear = max(lap, _PLACE_STEP)
    pieces = spliced(bar, lap, [x for x in places if start + clear <= x <= stop - clear])
    if all(right - left >= lap + clear / 2 - 1 for left, right in map(_extent, pieces)):
        return pieces
    return spliced(bar, lap, range(math.ceil(start + clear), math.floor(stop - clear), _PLACE_STEP))


def _extent(bar: Bar) -> tuple[float, float]:
    return min(x for x, _ in bar.outline), max(x for x, _ in bar.outline)


def _mirror(bar: Bar) -> Bar:
    return replace(bar, outline=[(-x, y) for x, y in reversed(bar.outline)], radii=bar.radii[::-1])
