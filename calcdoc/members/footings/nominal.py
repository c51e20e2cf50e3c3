"""The steel on the faces of concrete over 1 m thick: cl. 34.5.2."""

import math
from collections.abc import Sequence

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.engine import PI, Expr, Point, Sheet, const
from calcdoc.engine.units import mm, mm2
from calcdoc.is456.foundations import NOMINAL_STEEL, THICK
from calcdoc.members.footings.reinforcement import METRE
from calcdoc.members.footings.sketch import bar_line

SIZE, SPACING = 10, 210
_LAP = 50 * SIZE


def is_thick(D: Expr) -> bool:
    return D.value > THICK * (1 + 1e-9)


def provide(s: Sheet, D: Expr, faces: str) -> None:
    """`faces` names those that have no other mesh."""
    if not (s.recording and is_thick(D)):
        return
    area = PI * const(SIZE, mm) ** 2 / 4 * (METRE / const(SPACING, mm))
    A_nom = s.let("A_nom", area, mm2, "Steel in each metre of a face, since the concrete is over 1 m thick")
    s.require("nominal_steel", A_nom >= const(NOMINAL_STEEL, mm2), "nominal steel", "34.5.2", "Use closer bars.")
    words = f"{SIZE} mm bars at {SPACING} mm centres both ways on {faces}, which are listed but not drawn"
    s.provide(words, f"{SIZE} @ {SPACING}")


def over(mark: str, use: str, width: float, outline: Sequence[Point]) -> Bar:
    """Bars of one outline, spread across `width`."""
    return Bar(mark, f"Nominal, {use}", SIZE, math.ceil(width / SPACING - 1e-9), outline)


def on_face(mark: str, face: str, L: float, B: float, cover: float) -> list[Bar]:
    return [
        over(mark, f"{face}, along", B, bar_line(cover, L - cover, 0)),
        over(f"{mark}′", f"{face}, across", L, bar_line(cover, B - cover, 0)),
    ]


def on_sides(mark: str, L: float, B: float, D: float, cover: float, of: str = "") -> list[Bar]:
    """Level bars, each a U that laps with another, and upright ones between the meshes."""
    inset, count = cover + SIZE / 2, 2 * math.ceil((D - 2 * cover) / SPACING)
    leg = min(B / 2 - inset + _LAP / 2, B - 2 * inset)
    return [
        Bar(mark, f"Nominal, sides{of}, lapped in pairs", SIZE, count, bar_line(inset, L - inset, 0, leg)),
        over(f"{mark}′", f"sides{of}, upright", 2 * (L + B), bar_line(cover, D - cover, 0)),
    ]
