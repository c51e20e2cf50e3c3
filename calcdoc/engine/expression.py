"""The expression tree. Arithmetic on symbols builds it, in the author's order."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.engine.arithmetic import OPERATORS, compare
from calcdoc.engine.digits import exact, pretty, significant
from calcdoc.engine.errors import Undefined
from calcdoc.engine.units import ONE, PERCENT, Unit


class Expr:
    """A node of the tree. `value` is always in newtons and millimetres."""

    __slots__ = ()

    @property
    def value(self) -> float:
        return self.evaluate()

    def evaluate(self) -> float:
        raise NotImplementedError

    def leaves(self) -> Iterator[Leaf]:
        raise NotImplementedError

    def replace(self, swap: Callable[[Leaf], Expr]) -> Expr:
        """The same tree with each leaf swapped."""
        raise NotImplementedError

    def to(self, unit: Unit) -> float:
        return self.evaluate() / unit.factor

    def __add__(self, other: Operand) -> Expr:
        return Operation("+", (self, wrap(other)))

    def __radd__(self, other: float) -> Expr:
        return Operation("+", (wrap(other), self))

    def __sub__(self, other: Operand) -> Expr:
        return Operation("-", (self, wrap(other)))

    def __rsub__(self, other: float) -> Expr:
        return Operation("-", (wrap(other), self))

    def __mul__(self, other: Operand) -> Expr:
        return Operation("*", (self, wrap(other)))

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", (wrap(other), self))

    def __truediv__(self, other: Operand) -> Expr:
        return Operation("/", (self, wrap(other)))

    def __rtruediv__(self, other: float) -> Expr:
        return Operation("/", (wrap(other), self))

    def __pow__(self, other: Operand) -> Expr:
        return Operation("**", (self, wrap(other)))

    def __rpow__(self, other: float) -> Expr:
        return Operation("**", (wrap(other), self))

    def __neg__(self) -> Expr:
        return Operation("neg", (self,))

    def __abs__(self) -> Expr:
        return Operation("abs", (self,))

    def __le__(self, other: Operand) -> Condition:
        return Condition(self, "<=", wrap(other))

    def __lt__(self, other: Operand) -> Condition:
        return Condition(self, "<", wrap(other))

    def __ge__(self, other: Operand) -> Condition:
        return Condition(self, ">=", wrap(other))

    def __gt__(self, other: Operand) -> Condition:
        return Condition(self, ">", wrap(other))


Operand = Expr | float


class Leaf(Expr):
    """A number with the unit it is shown in, and its digits where they were typed or tabulated."""

    __slots__ = ("amount", "digits", "unit")

    def __init__(self, amount: float, unit: Unit, digits: str | None = None) -> None:
        self.amount, self.unit, self.digits = amount, unit, digits

    def evaluate(self) -> float:
        return self.amount

    def leaves(self) -> Iterator[Leaf]:
        yield self

    def replace(self, swap: Callable[[Leaf], Expr]) -> Expr:
        return swap(self)

    def printed(self, figures: int = 4) -> str:
        return self.digits or significant(self.amount / self.unit.factor, figures)

    def __str__(self) -> str:
        return self.unit.after(pretty(self.printed()))


class Constant(Leaf):
    """A number written into a formula."""

    __slots__ = ()

    def printed(self, figures: int = 4) -> str:
        if self.digits:
            return self.digits
        digits = exact(self.amount / self.unit.factor)
        return digits if len(digits) <= 8 else super().printed(figures)


class Symbol(Leaf):
    """A named value on a sheet."""

    __slots__ = ("name",)

    def __init__(self, name: str, amount: float, unit: Unit, digits: str | None = None) -> None:
        self.name, self.amount, self.unit, self.digits = name, amount, unit, digits

    def __repr__(self) -> str:
        return f"<{self.name} = {self}>"


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(self, operator: str, operands: tuple[Expr, ...]) -> None:
        self.operator, self.operands = operator, operands

    def evaluate(self) -> float:
        try:
            operands = self.operands
            # Most operations have two operands, and sizing evaluates millions of them.
            if len(operands) == 2:
                result = OPERATORS[self.operator](operands[0].evaluate(), operands[1].evaluate())
            else:
                result = OPERATORS[self.operator](*[operand.evaluate() for operand in operands])
        except ZeroDivisionError:
            raise Undefined("it divides by zero") from None
        except OverflowError:
            raise Undefined("it is too large to hold") from None
        except ValueError:
            rooted = self.operator in ("sqrt", "**")
            raise Undefined(
                "it takes the root of a negative number" if rooted else f"{self.operator} is not defined there"
            ) from None
        if not math.isfinite(result):
            raise Undefined("it is too large to hold")
        return result

    def leaves(self) -> Iterator[Leaf]:
        for operand in self.operands:
            yield from operand.leaves()

    def replace(self, swap: Callable[[Leaf], Expr]) -> Expr:
        return Operation(self.operator, tuple([operand.replace(swap) for operand in self.operands]))


@dataclass(frozen=True, slots=True)
class Condition:
    """A comparison. A value on its limit, float noise included, counts as equal to it."""

    left: Expr
    relation: str
    right: Expr

    def __bool__(self) -> bool:
        return compare(self.left.evaluate(), self.relation, self.right.evaluate())


@lru_cache(maxsize=1024)
def _number(number: float) -> Constant:
    return Constant(float(number), ONE)


def wrap(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else _number(operand)


def const(number: float, unit: Unit = ONE) -> Constant:
    """A number with its unit, to write into a formula: `const(20, mm)`."""
    return Constant(number * unit.factor, unit)


PI = Symbol("pi", math.pi, ONE)
HUNDRED = const(100, PERCENT)
"""The 100 of a percentage: `HUNDRED * A_st / (b * d)`, shown in PERCENT."""


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda operand: Operation(name, (wrap(operand),))


sqrt = _function("sqrt")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
atan = _function("atan")
exp = _function("exp")
log = _function("log")
log10 = _function("log10")
ceil = _function("ceil")
floor = _function("floor")


def least(*operands: Operand) -> Expr:
    return Operation("min", tuple(map(wrap, operands))) if len(operands) > 1 else wrap(operands[0])


def greatest(*operands: Operand) -> Expr:
    return Operation("max", tuple(map(wrap, operands))) if len(operands) > 1 else wrap(operands[0])


def total(*terms: Operand) -> Expr:
    """The sum of the terms, without the leading zero that `sum` would print."""
    result = wrap(terms[0])
    for term in terms[1:]:
        result = result + term
    return result


def magnitude(formula: Expr) -> Expr:
    """Its size, written between bars only where it is negative."""
    return abs(formula) if formula.value < 0 else formula
