"""The shape of a rectangular base under one column or wall, as symbols on the sheet."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Symbol, total

OTHER = {"L": "B", "B": "L"}


@dataclass(frozen=True)
class Top:
    """What rises above the edge thickness: its level top measures `side`. A slope has no `steps`."""

    side: dict[str, Symbol]
    rise: Symbol
    margin: Symbol
    steps: int


@dataclass(frozen=True)
class Pad:
    side: dict[str, Symbol]
    D: Symbol
    edge: Symbol
    top: Top | None
    thickness: Symbol
    """The volume over the area in plan."""
    arm: Expr
    """From the foot of the column down to the soil."""

    @property
    def area(self) -> Expr:
        return self.side["L"] * self.side["B"]

    @property
    def steps(self) -> int:
        return self.top.steps if self.top else 0

    @property
    def sloped(self) -> bool:
        return bool(self.top) and not self.steps

    @property
    def words(self) -> str:
        """Its size, for the schedule."""
        depth = f" to {self.edge.value:g}, {'sloped' if self.sloped else 'stepped'}" if self.top else ""
        return f"{self.side['L'].value:.0f} × {self.side['B'].value:.0f} × {self.D.value:g}{depth}"

    def tier(self, level: int, axis: str) -> Expr:
        """A side of a tier, counting down from 0 at the top to `steps` for the base slab."""
        return tier_side(self.top, self.side, level, axis) if self.top else self.side[axis]

    def lowered(self, d: Expr, level: int) -> Expr:
        """The effective depth within a tier."""
        return d - share_of(self.top.rise, level, self.steps) if self.top and level else d

    def section_depth(self, axis: str) -> Expr:
        """The mean depth of the section through the column that the bars along `axis` cross."""
        if not self.top:
            return self.D
        width = self.side[OTHER[axis]]
        if self.sloped:
            return self.edge + self.top.rise * (width + self.top.side[OTHER[axis]]) / (2 * width)
        tiers = total(*(self.tier(level, OTHER[axis]) for level in range(self.steps)))
        return self.edge + share_of(self.top.rise, 1, self.steps) * tiers / width


def share_of(whole: Expr, parts: int, of: int) -> Expr:
    return whole if parts == of else whole / of if parts == 1 else whole * parts / of


def tier_side(top: Top, base: dict[str, Symbol], level: int, axis: str) -> Expr:
    if level == 0 or level == top.steps:
        return base[axis] if level else top.side[axis]
    return top.side[axis] + share_of(base[axis] - top.side[axis], level, top.steps)


def flat_pad(L: Symbol, B: Symbol, D: Symbol) -> Pad:
    return Pad({"L": L, "B": B}, D, D, None, D, D)
