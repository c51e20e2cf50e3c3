"""Adding the loads of several sources, case by case."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Protocol, TypeVar

from calcdoc.engine import Measure, Refused
from calcdoc.engine.reactions import Signs
from calcdoc.is456.combinations import MARKS
from calcdoc.loads.actions import ActionNames, Given, Plane, Source

MOST_COMBINATIONS = 20_000
_MOST_ALTERNATIVES = 12
"""More ways of adding one case than this are replaced by their bounds, so that they cannot multiply down a building."""


class _Line(Protocol):
    @property
    def set(self) -> str: ...
    @property
    def case(self) -> str: ...
    @property
    def name(self) -> str: ...
    @property
    def slot(self) -> int: ...


Line = TypeVar("Line", bound=_Line)


@dataclass(frozen=True)
class Added:
    """One case of one set. Each of `slots` holds alternatives, and each of `sums` is one way of adding them.

    A sum comes with the lines in it, or with none if it is a bound.
    """

    slots: list[list[Given]]
    sums: list[tuple[Given, tuple[Given, ...]]]


def require_few(count: int, key: str = "loads") -> None:
    if count > MOST_COMBINATIONS:
        raise Refused(key, f"these make over {MOST_COMBINATIONS} combinations; give fewer alternatives or sets")


def gathered(sources: Sequence[Sequence[Line]]) -> Iterator[tuple[str, str, list[list[Line]]]]:
    """For each choice of one set from every source, and each case: the groups of alternatives that add."""
    sets = [dict.fromkeys(line.set for line in source) for source in sources]
    require_few(20 * math.prod(map(len, sets)), "load_sets")
    for chosen in product(*sets):
        cases: dict[str, dict[tuple[int, int], list[Line]]] = {case: {} for case in ("", *MARKS)}
        for index, (source, name) in enumerate(zip(sources, chosen, strict=True)):
            for line in source:
                if line.set == name:
                    cases[line.case].setdefault((index, line.slot), []).append(line)
        if cases[""] and any(cases[case] for case in MARKS if case not in ("dead", "live")):
            raise Refused("carries", "factored combinations cannot be added to wind or earthquake; give all by case")
        for case, slots in cases.items():
            if slots:
                yield ", ".join(dict.fromkeys(filter(None, chosen))), case, list(slots.values())


def pairings(case: str, slots: Sequence[Sequence[Line]]) -> list[tuple[Line, ...]]:
    """One line from each slot: in every way, but for listed combinations, which are paired by name."""
    if case:
        require_few(math.prod(map(len, slots)))
        return list(product(*slots))
    several = [slot for slot in slots if len(slot) > 1]
    if len(several) < 2:
        return list(product(*slots))
    names = [sorted(line.name for line in slot) for slot in several]
    if any(each != names[0] or len(set(each)) < len(each) for each in names):
        raise Refused("carries", "these factored combinations cannot be paired; give each list the same names")
    return [
        tuple(next((line for line in slot if line.name == lead.name), slot[0]) for slot in slots) for lead in several[0]
    ]


def added(sources: Sequence[Source], names: ActionNames) -> list[Added]:
    found = []
    dead: dict[str, list[list[Given]]] = {}
    for set_name, case, slots in gathered([source for source in sources if source]):
        dead[set_name] = slots if case == "dead" else dead.get(set_name, [])
        choices = _patterned(slots, dead[set_name], names.planes) if case == "live" else slots
        varied = [slot for slot in choices if len(slot) > 1]
        if case and len(varied) > 1 and math.prod(map(len, varied)) > _MOST_ALTERNATIVES:
            sums = [(bound, tuple[Given, ...]()) for bound in _bounds(choices, names)]
        else:
            sums = [(_sum(lines), tuple(x for x in lines if x.values)) for lines in pairings(case, choices)]
            sums = [(total, lines) for total, lines in sums if lines]
        found.append(Added(slots, [(replace(total, set=set_name), lines) for total, lines in sums]))
    return found


def _patterned(live: list[list[Given]], dead: list[list[Given]], planes: Sequence[Plane]) -> list[list[Given]]:
    """An imposed load may also be absent, which matters where its moment opposes another's."""

    def senses(slots: Sequence[Sequence[Given]]) -> set[tuple[str, bool]]:
        moments = ((plane.axis, line.amount(*plane.moments)) for slot in slots for line in slot for plane in planes)
        return {(axis, moment > 0) for axis, moment in moments if moment}

    every = senses([*live, *dead])
    return [
        [*slot, Given("live")]
        if len(live) > 1 and any((axis, not positive) in every for axis, positive in senses([slot]))
        else slot
        for slot in live
    ]


def signs_of(said: Sequence[Signs]) -> Signs:
    return "unsigned" if "unsigned" in said else "signed" if "signed" in said else ""


def _sum(lines: Sequence[Given]) -> Given:
    if len(lines) == 1:
        return lines[0]
    signs = signs_of([line.signs or ("signed" if _has_negative(line) else "") for line in lines])
    values: dict[str, Measure] = {}
    for line in lines:
        for name, part in line.values.items():
            amount = abs(part.value) if signs == "unsigned" else part.value
            values[name] = Measure(values[name].value + amount if name in values else amount, part.unit)
    name = " + ".join(dict.fromkeys(line.name for line in lines if line.name))
    return Given(lines[0].case, values, name=name, factor=min(line.factor for line in lines), signs=signs)


def _has_negative(line: Given) -> bool:
    return any(part.value < 0 for part in line.values.values())


def _bounds(slots: Sequence[Sequence[Given]], names: ActionNames) -> list[Given]:
    """The greatest or least axial load, with the greatest or least actions in each plane."""

    def bound(slot: Sequence[Given], picks: Sequence[int]) -> Given:
        units = {name: part.unit for line in slot for name, part in line.values.items()}
        values = {
            name: Measure(pick * max(pick * line.amount(name) for line in slot), units[name])
            for group, pick in zip(names.groups, picks, strict=True)
            for name in group
            if name in units
        }
        return Given(slot[0].case, values, signs=signs_of([line.signs for line in slot]))

    corners = (_sum([bound(slot, picks) for slot in slots]) for picks in product((1, -1), repeat=len(names.groups)))
    return list({tuple(part.value for part in corner.values.values()): corner for corner in corners}.values())
