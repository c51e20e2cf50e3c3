"""Doubts about the units of a user's steps. A value in doubt is kept, but nothing passes on the strength of it."""

from dataclasses import dataclass, field

from calcdoc.engine import Expr, Symbol
from calcdoc.engine.hand_conversions import converts_twice, holds_a_hundred, lacks_percent_sign, power_of_ten
from calcdoc.engine.units import ONE


@dataclass
class Doubts:
    tens: dict[str, float] = field(default_factory=dict)
    doubted: dict[str, str] = field(default_factory=dict)
    """Each name in doubt, with the step where the doubt arose."""

    def note_given(self, symbol: Symbol) -> None:
        if symbol.unit is ONE:
            self.tens[symbol.name] = power_of_ten(symbol.amount)

    def note_number(self, name: str, formula: Expr) -> None:
        self.tens[name] = 2 if holds_a_hundred(formula, self.tens) else 0

    def of_comparison(self, left: Expr, right: Expr) -> str:
        for one, other in ((left, right), (right, left)):
            if reason := converts_twice(one, other, self.tens) or lacks_percent_sign(one, other):
                return reason
        return ""

    def source_in(self, *formulas: Expr) -> str:
        """The first step in doubt on which these rest."""
        names = (leaf.name for formula in formulas for leaf in formula.leaves() if isinstance(leaf, Symbol))
        return next((self.doubted[name] for name in names if name in self.doubted), "")
