"""Conversions of units that a user has written into a formula, as one does on paper, or has left out of one.

Units convert themselves, so the 1000 of `V * 1000 / (b * d)` converts a second time. An empirical formula converts
nothing, so it needs that 1000. Neither can be proved from the formula, so each is reported as a doubt and never mended.
Every size here is a power of ten: 3 stands for 1000.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice, product

from calcdoc.engine.dimensions import LIKE_TERMS, expected_unit
from calcdoc.engine.errors import Undefined
from calcdoc.engine.expression import Constant, Expr, Leaf, Operation, Symbol
from calcdoc.engine.units import ONE, PERCENT, Dimension, Unit, exponents, unit

Tens = Mapping[str, float]
"""Pure numbers, by name, that are a power of ten or hold one as a factor."""

_MOST_TERMS = 200
_STRESS_IN = {"Pa": ("N", "m"), "kPa": ("kN", "m"), "MPa": ("N", "mm"), "psi": ("lbf", "inch"), "ksi": ("kip", "inch")}


@dataclass(frozen=True)
class _Term:
    """One product of a formula that has been multiplied out."""

    size: float = 0
    """Of the unit that its bare numbers would yield."""
    dimension: Dimension = ONE.dimension
    coefficient: float = 0
    """The product of its written numbers."""
    tens: frozenset[float] = frozenset({0})
    """What any choice of its written powers of ten comes to."""
    units: frozenset[Unit] = frozenset()

    def times(self, other: "_Term") -> "_Term":
        tens = frozenset(islice({_tidy(a + b) for a, b in product(self.tens, other.tens)}, _MOST_TERMS))
        size, coefficient = self.size + other.size, self.coefficient + other.coefficient
        return _Term(size, self.dimension * other.dimension, coefficient, tens, self.units | other.units)

    def raised(self, power: float) -> "_Term":
        tens = frozenset(_tidy(ten * power) for ten in self.tens)
        return _Term(self.size * power, self.dimension**power, self.coefficient * power, tens, self.units)


def _tidy(power: float) -> float:
    return round(power, 6)


def _size(of: Unit) -> float:
    return math.log10(of.factor)


def power_of_ten(number: float) -> float:
    """3 for 1000, and 0 for anything that is not a power of ten."""
    power = math.log10(abs(number)) if number and math.isfinite(number) else 0
    return round(power) if abs(power - round(power)) < 1e-9 else 0


def _written_number(expr: Expr) -> float | None:
    """A bare number, or a power of one such as 10**6."""
    bare = all(isinstance(leaf, Constant) and leaf.unit is ONE for leaf in expr.leaves())
    if not bare or (isinstance(expr, Operation) and expr.operator not in ("**", "neg")):
        return None
    try:
        return expr.evaluate()
    except Undefined:
        return None


def _terms(expr: Expr, unit_of: Callable[[Leaf], Unit], named: Tens) -> list[_Term]:
    if (number := _written_number(expr)) is not None:
        return [_Term(coefficient=math.log10(abs(number)), tens=frozenset({0, power_of_ten(number)}))] if number else []
    if isinstance(expr, Leaf):
        own, ten = unit_of(expr), named.get(expr.name, 0) if isinstance(expr, Symbol) else 0
        return [_Term(_size(own), own.dimension, tens=frozenset({0, ten}), units=frozenset({own} - {ONE}))]
    assert isinstance(expr, Operation)
    operator, operands = expr.operator, [_terms(operand, unit_of, named) for operand in expr.operands]
    if operator in LIKE_TERMS:
        return [term for operand in operands for term in operand]
    if operator in ("*", "/"):
        pairs = islice(product(*operands), _MOST_TERMS)
        return [left.times(right if operator == "*" else right.raised(-1)) for left, right in pairs]
    power = 0.5 if operator == "sqrt" else _exponent(expr)
    return [term.raised(power) for term in operands[0]] if power else [_Term()]


def _exponent(expr: Operation) -> float:
    """Zero unless it is a fixed power."""
    try:
        return expr.operands[1].evaluate() if expr.operator == "**" else 0
    except Undefined:
        return 0


def _as_shown(expr: Expr, named: Tens) -> list[_Term]:
    return _terms(expr, lambda leaf: leaf.unit, named)


def _arguments(expr: Expr) -> Iterator[Expr]:
    """Of functions such as `ceil`, which take a pure number."""
    if isinstance(expr, Operation):
        if expr.operator not in (*LIKE_TERMS, "*", "/", "**", "sqrt"):
            yield expr.operands[0]
        for operand in expr.operands:
            yield from _arguments(operand)


def _second_conversion(terms: Sequence[_Term], sizes: Sequence[float]) -> float:
    """A written power of ten that does what the units already do, or a part of it."""
    for term, size in product(terms, sizes):
        needed = _tidy(term.size - size)
        for ten in sorted(term.tens - {0}):
            if ten == needed or (ten % 3 == 0 and needed % 3 == 0 and ten * needed > 0):
                return ten
    return 0


def _in_words(ten: float) -> str:
    number = f"{10 ** abs(ten):g}" if abs(ten) <= 3 else f"1e{abs(ten):g}"
    return f"{'multiplies' if ten > 0 else 'divides'} by {number}"


def converts_twice(formula: Expr, beside: Expr, named: Tens) -> str:
    """Why a formula seems to convert units by hand, if it does. It is compared with `beside`, or shown in its unit."""
    ten = _second_conversion(_as_shown(formula, named), [term.size for term in _as_shown(beside, {})])
    for argument in _arguments(formula):
        ten = ten or _second_conversion(_as_shown(argument, named), [0])
    if not ten:
        return ""
    found = f"The formula {_in_words(ten)}, as one would to change its units on paper, but they are converted already."
    if abs(ten) == 2:
        return f"{found} Write 100 % for the 100 of a percentage, or leave it out."
    return f"{found} Leave that number out. Write a metre as 1000 mm, and a true factor of 1/1000 as 0.1 %."


def holds_a_hundred(formula: Expr, named: Tens) -> bool:
    """Whether a pure number has been multiplied by 100, and so is a percentage in all but its unit."""
    terms = _as_shown(formula, named)
    return bool(terms) and all(2 in term.tens and -2 not in term.tens for term in terms)


def lacks_percent_sign(value: Expr, limit: Expr) -> str:
    """Why a bare limit seems to mean a percentage, if it does."""
    number = _written_number(limit)
    if isinstance(value, Leaf) and value.unit is PERCENT and number and number > 1:
        return f"A percentage is compared with {number:g}, which is {100 * number:g} %. Write {number:g} %."
    return ""


def relabelled(formula: Expr, expects: Sequence[Unit], result: Unit, named: Tens) -> str:
    """Why an empirical formula seems to yield another unit than `result`, if it does."""
    for term in _terms(formula, lambda leaf: expected_unit(leaf, expects), named):
        missing = result.dimension / term.dimension
        hidden = _hidden_size(missing, expects)
        if hidden is None or not term.units or PERCENT in term.units:
            continue
        needed = _tidy(term.size + hidden - _size(result))
        if abs(needed) < 1 or needed in term.tens or _is_folded(term.coefficient - needed, needed, missing, result):
            continue
        taken, shown = ", ".join(each.label for each in expects), result.label or "a pure number"
        return (
            f"Numbers in {taken} do not give {shown} unless the formula {_in_words(needed)}, and an empirical one "
            "converts nothing. Write that in, or give the `unit` that the numbers yield."
        )
    return ""


def _is_folded(rest: float, needed: float, missing: Dimension, result: Unit) -> bool:
    """Whether the coefficient holds the conversion, as 0.00025 holds 0.25 / 1000. `rest` is what that leaves."""
    if needed > 0:
        return rest >= math.log10(0.02)
    # Moduli are the one common empirical result in a large unit: 5 √f_ck, in GPa.
    most = 1e5 if result is unit("GPa") else 2
    return bool(missing) and rest < math.log10(most)


def _hidden_size(missing: Dimension, expects: Sequence[Unit]) -> float | None:
    """Of the unit that an empirical coefficient hides, if the listed units leave no doubt about it."""
    wanted = {base: power for base, power in exponents(missing).items() if abs(power) > 1e-9}
    if not wanted:
        return 0
    for each in expects:
        own = exponents(each.dimension)
        ratios = {_tidy(wanted.get(base, 0) / power) for base, power in own.items()}
        if own.keys() == wanted.keys() and len(ratios) == 1:
            return ratios.pop() * _size(each)
    atoms = {unit(name) for each in expects for atom, _ in each.parts for name in _STRESS_IN.get(atom, (atom,))}
    size = 0.0
    for base, power in wanted.items():
        alike = [atom for atom in atoms if exponents(atom.dimension) == {base: 1}]
        if len(alike) != 1:
            return None
        size += power * _size(alike[0])
    return size
