"""A member's loads, and their combinations by Table 18."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import product

from calcdoc.engine import Expr, Symbol, const
from calcdoc.engine.reactions import Signs
from calcdoc.engine.units import Unit
from calcdoc.is456 import combinations
from calcdoc.is456.combinations import LATERAL, MARKS, Combination
from calcdoc.loads.actions import AXIAL, Plane
from calcdoc.loads.adding import gathered, pairings, require_few, signs_of


@dataclass(frozen=True)
class Row:
    """One case, one alternative of a case, or one listed combination (whose `case` is empty), from all its sources."""

    set: str
    case: str
    name: str
    values: Mapping[str, Expr]
    factor: float = 1
    signs: Signs = ""
    slot: int = 0

    def amount(self, *names: str) -> float:
        return sum(self.values[name].value for name in names if name in self.values)


Term = tuple[float, Row]


@dataclass(frozen=True)
class Combined:
    """Loads that act together. `combination` is None for one that the user listed."""

    name: str
    combination: Combination | None
    terms: tuple[Term, ...]

    def value(self, *names: str) -> float:
        """An action, which may go by several names, in N and mm."""
        return sum(factor * row.amount(*names) for factor, row in self.terms)

    def formula(self, unit: Unit, *names: str) -> Expr:
        """The same action as a sum, to work on the sheet."""
        summed: Expr | None = None
        for factor, row in self.terms:
            for action in (row.values[name] for name in names if name in row.values):
                term = action
                if abs(factor) != 1:
                    term = abs(factor) * action if row.case else action / row.factor
                if summed is None:
                    summed = term if factor > 0 else -term
                else:
                    summed = summed + term if factor > 0 else summed - term
        return const(0, unit) if summed is None else summed


@dataclass(frozen=True)
class Sway:
    """An unbraced slender column's additional moment in one plane, which is `e_a` times the axial load.

    Among several columns, `shared` names all their actions in that plane.
    """

    plane: Plane
    e_a: Symbol
    shared: Plane | None = None

    def sense(self, whole: Combined) -> int:
        """That of its column's moment, or else of the others'; 0 if there is none."""
        return _sense(whole, self.plane) or (_sense(whole, self.shared) if self.shared else 0)


@dataclass(frozen=True)
class Loading:
    """A member's loads, as `state_loads` printed them.

    Each of `groups` names actions that change sign together. Those in `mirrored` would do the same with the other sign.
    """

    rows: tuple[Row, ...]
    groups: Sequence[tuple[str, ...]]
    mirrored: Sequence[tuple[str, ...]]
    sways: tuple[Sway, ...] = ()

    @property
    def by_case(self) -> bool:
        return all(row.case for row in self.rows)

    def collapse(self) -> list[Combined]:
        """Gravity loads join a listed combination both at their greatest and at their least."""
        return self._combined(combinations.collapse, combinations.beside_listed, at_service=False)

    def service(self) -> list[Combined]:
        """A listed combination is divided by its factor."""
        return self._combined(combinations.service, combinations.service, at_service=True)

    def greatest(self, case: str, *names: str) -> Row | None:
        """The row of one case with the most of an action, over every set and alternative."""
        rows = [row for row in self.rows if row.case == case and row.values.keys() & set(names)]
        return max(rows, key=lambda row: row.amount(*names), default=None)

    def is_unsigned(self, row: Row) -> bool:
        """As was said; or else, a lateral case with no negative value, which may be a response spectrum."""
        if row.signs or row.case not in LATERAL:
            return row.signs == "unsigned"
        alike = (other for other in self.rows if other.case == row.case)
        return all(action.value >= 0 for other in alike for action in other.values.values())

    def _combined(
        self,
        rule: Callable[[Collection[str]], list[Combination]],
        beside_listed: Callable[[Collection[str]], list[Combination]],
        *,
        at_service: bool,
    ) -> list[Combined]:
        sets: dict[str, dict[str, list[Row]]] = {}
        for row in self.rows:
            sets.setdefault(row.set, {}).setdefault(row.case, []).append(row)
        unsigned = [row for row in self.rows if self.is_unsigned(row)]
        found: list[Combined] = []
        for name, cases in sets.items():
            prefix, key = (f"{name}: ", "load_sets") if name else ("", "loads")
            listed = [(1 / row.factor if at_service else 1, row) for row in cases.pop("", ())]
            for combination in (beside_listed(cases) or [Combination(())]) if listed else rule(cases):
                choices = [[(factor, row) for row in cases[case]] for case, factor in combination.factors]
                if listed:
                    choices.insert(0, listed)
                require_few(len(found) + math.prod(map(len, choices)), key)
                for terms in product(*choices):
                    whole = Combined(prefix + _name(terms), None if listed else combination, terms)
                    paired = self._signed(whole, key) if any(terms[-1][1] is row for row in unsigned) else [whole]
                    found += [each for one in paired for each in self._swayed(one)]
        return found

    def _signed(self, whole: Combined, key: str) -> Iterator[Combined]:
        """Every pairing of signs that could matter. Table 18 has reversed the first group already."""
        *others, (factor, row) = whole.terms
        gravity = replace(whole, terms=tuple(others))
        free = [
            group
            for group in self.groups
            if any(map(row.amount, group)) and (group not in self.mirrored or any(map(gravity.value, group)))
        ][1:]
        require_few(50 * 2 ** len(free), key)
        for flips in product((False, True), repeat=len(free)):
            flipped = [group for group, flip in zip(free, flips, strict=True) if flip]
            reversed_names = {name for group in flipped for name in group}
            terms = [
                (
                    -factor if (name in reversed_names) != (action.value < 0) else factor,
                    replace(row, values={name: action}),
                )
                for name, action in row.values.items()
            ]
            words = " and ".join(f"`{group[0]}`" for group in flipped)
            name = f"{whole.name}, {words} reversed" if flipped else whole.name
            yield Combined(name, whole.combination, (*others, *terms))

    def _swayed(self, whole: Combined) -> list[Combined]:
        """An additional moment adds to the moment that is there. Where there is none, it may act either way."""
        if not self.sways:
            return [whole]
        found = []
        either_way = any(
            not sway.sense(whole) and (sway.shared or sway.plane).names not in self.mirrored for sway in self.sways
        )
        for way in (1, -1) if either_way else (1,):
            terms = list(whole.terms)
            for sway in self.sways:
                if whole.value(*sway.plane.axial) > 0:
                    moment = whole.formula(sway.e_a.unit, *sway.plane.axial) * sway.e_a
                    row = Row("", "sway", "", {sway.plane.moments[0]: moment})
                    terms.append((sway.sense(whole) or way, row))
            found.append(Combined(whole.name + (", swaying back" if way < 0 else ""), whole.combination, tuple(terms)))
        return found


def _sense(whole: Combined, plane: Plane) -> int:
    # A moment that has no `top` and `bottom` acts at both ends.
    both_ends = sum(whole.value(name) * (1 if name.endswith(("_top", "_bottom")) else 2) for name in plane.moments)
    leading = both_ends or whole.value(*plane.shears)
    return (leading > 0) - (leading < 0)


def _name(terms: Sequence[Term]) -> str:
    """`1.2 (DL + IL − WLx)` or `0.9 DL + 1.5 WLx`."""
    sizes = {abs(factor) for factor, _ in terms}
    common = max(sizes) if len(sizes) == 1 and len(terms) > 1 else 1
    words = []
    for factor, row in terms:
        size = abs(factor) / common
        scaled = f"{size:g} {row.name}" if row.case else f"{row.name} / {row.factor:g}"
        words += ["+" if factor > 0 else "−", row.name if size == 1 else scaled]
    text = " ".join(words).removeprefix("+ ")
    return text if common == 1 else f"{common:g} ({text})"


def at_place(names: Sequence[str], number: int) -> tuple[str, ...]:
    """What actions are called at one of several columns."""
    return tuple(f"{name}_{number}" for name in names)


def side_by_side(loadings: Sequence[Loading], planes: Sequence[Plane]) -> Loading:
    """The loads of several columns on one base. Each case acts on all of them together."""
    numbered = [
        [replace(row, values={f"{name}_{number}": x for name, x in row.values.items()}) for row in loading.rows]
        for number, loading in enumerate(loadings, 1)
    ]
    rows = []
    for set_name, case, slots in gathered(numbered):
        ways = pairings(case, slots)
        for way in ways:
            name = " + ".join(dict.fromkeys(row.name for row in way))
            if case:
                name = MARKS[case] + "".join(row.name.removeprefix(MARKS[case]) for row in way)
            values = {name: action for row in way for name, action in row.values.items()}
            signs = signs_of([row.signs for row in way])
            rows.append(Row(set_name, case, name, values, min(row.factor for row in way), signs))
    numbers = range(1, len(loadings) + 1)

    def at_all(names: Sequence[str]) -> tuple[str, ...]:
        return names[0], *(name for number in numbers for name in at_place(names, number))

    shared = {plane.axis: Plane(plane.axis, at_all(plane.moments), at_all(plane.shears)) for plane in planes}
    groups = [*(at_place(AXIAL, number) for number in numbers), *(plane.names for plane in shared.values())]
    sways = []
    for number, loading in enumerate(loadings, 1):
        for sway in loading.sways:
            own = (at_place(names, number) for names in (sway.plane.moments, sway.plane.shears, AXIAL))
            sways.append(Sway(Plane(sway.plane.axis, *own), sway.e_a, shared[sway.plane.axis]))
    # A base is alike on its two sides, but not at its two ends.
    return Loading(tuple(rows), groups, groups[-1:], tuple(sways))
