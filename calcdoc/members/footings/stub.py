"""A column or pedestal where it meets the concrete below."""

from dataclasses import dataclass, replace

from calcdoc.engine import PI, Expr, Sheet, Symbol, const, sqrt
from calcdoc.engine.reactions import ColumnFoot
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.inputs.quantities import Size
from calcdoc.members.footings.load_keys import UnderOneColumn

_INSET = 60
"""From the face of a column to the centre of its bars, in mm, where that is not known."""


@dataclass(frozen=True)
class Stub:
    """Its sides lie along `L` and `B`. `bars` and `concrete` are its own, if known; `foot` is that of one carried."""

    name: str
    along: Symbol
    across: Symbol
    circular: bool
    bars: Bars | None = None
    concrete: int | None = None
    foot: ColumnFoot | None = None

    @property
    def area(self) -> Expr:
        return PI * self.along**2 / 4 if self.circular else self.across * self.along

    @property
    def inset(self) -> float:
        return self.foot.d_c if self.foot else min(_INSET, self.along.value / 4, self.across.value / 4)

    def lever(self, side: Expr) -> Expr:
        """Between the bars of opposite faces."""
        return side - 2 * const(self.inset, mm)


def state_stub(s: Sheet, size: Size, what: str, letter: str = "c") -> Stub:
    if size.circular:
        diameter = s.given(f"D_{letter}", size.D, f"Diameter of {what}")
        return Stub(what, diameter, diameter, True)
    across = s.given(f"b_{letter}", size.b, f"Side of {what} along `B`")
    return Stub(what, s.given(f"D_{letter}", size.D, f"Side of {what} along `L`"), across, False)


def state_column(s: Sheet, f: UnderOneColumn) -> Stub:
    bars, concrete = f.bars_of_column("column_bars", f.column_bars), f.foot.concrete if f.foot else f.column_concrete
    return replace(state_stub(s, f.column, "the column"), bars=bars, concrete=concrete, foot=f.foot)


def loaded_sides(s: Sheet, stub: Stub) -> tuple[Symbol, Symbol]:
    """The sides, along `L` and `B`, from which critical sections are measured."""
    if not stub.circular:
        return stub.along, stub.across
    side = s.let("b_sq", stub.along / sqrt(2), mm, f"Side of the square inscribed in {stub.name}", "34.2.2")
    return side, side


def spreads_on(stub: Stub, L: Expr, B: Expr, D: Expr) -> list[Expr]:
    """The limits on √(A₁/A₂) of a level top `L` by `B`, and of a spread of 2 to 1 through the depth `D`."""
    return [L / stub.along, B / stub.across, 1 + 4 * D / max(stub.along, stub.across, key=lambda side: side.value)]


def room_for_feet(stub: Stub, L: float, B: float, cover: float) -> float:
    return min(L - stub.along.value, B - stub.across.value) / 2 + stub.inset - cover
