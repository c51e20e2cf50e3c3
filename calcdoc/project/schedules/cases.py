"""Matching the cases that the user names to an export's rows, and reading each case's values at a station."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

from calcdoc.engine import Refused
from calcdoc.inputs.exports import Export, ForceRow
from calcdoc.inputs.problems import error_at, quoted, suggestion
from calcdoc.project.schedules.model import Schedule

ADDED = ("dead", "live")
_SAME = 1e-6

Named = Mapping[str, Sequence[str]]
"""The export's case names, under each of our cases or under each combination's own name."""


@dataclass(frozen=True)
class State:
    """Actions taken to act together, by station, and the rows that they came from."""

    values: Mapping[float, Mapping[str, float]]
    lines: tuple[int, ...]
    unsigned: bool = False


def named_cases(schedule: Schedule, export: Export) -> Named:
    found = list(dict.fromkeys(row.case for row in export.rows))
    asked = {case: names for case, names in schedule.cases or () if names}
    if not asked and not schedule.combinations:
        example = "cases: {dead: Dead, live: Live}"
        raise Refused("cases", f"say which case is which, as in {example}; the table has: {', '.join(found)}")
    named: dict[str, list[str]] = {}
    for case, names in (asked or {name: (name,) for name in schedule.combinations or ()}).items():
        key = ("cases", case) if asked else ("combinations",)
        for name in names:
            match = match_case(name, found, export.modal_cases, key)
            if any(match in others for others in named.values()):
                raise Refused(key, f"{quoted(match)} is named twice; name it once")
            named.setdefault(case if asked else match, []).append(match)
    return named


def match_case(name: str, found: Sequence[str], modal: Iterable[str], key: tuple[str, ...]) -> str:
    if name in found:
        return name
    if name.casefold() in map(str.casefold, modal):
        raise Refused(key, f"{quoted(name)} holds mode shapes, which are not forces; name a load case")

    def spellings(case: str) -> list[str]:
        # STAAD writes a case as its number and its title.
        number, _, title = case.casefold().partition(" ")
        return [case.casefold(), *([number, title] if number.isdigit() else ())]

    fits = [case for case in found if name.casefold() in spellings(case)]
    if len(fits) != 1:
        listed = f" The table has: {', '.join(found)}" if (nearest := suggestion(name, found)).endswith("?") else ""
        raise Refused(key, f"{quoted(name)} is not one case of the table; {nearest}{listed}")
    return fits[0]


def states(rows: Sequence[ForceRow], case: str, names: Sequence[str], together: Sequence[Sequence[str]]) -> list[State]:
    """The alternatives of one of our cases, for one member."""
    each = []
    for name in names:
        own = [row for row in rows if row.case == name]
        if {row.station for row in own} != {row.station for row in rows if row.case in names} or not own:
            raise error_at(rows[0].place, f"this member lacks rows of the case {quoted(name)}; export the table whole")
        each.append(_distinct(_alternatives(own, together)))
    if case not in ADDED:
        return _distinct([state for alternatives in each for state in alternatives])
    return _distinct([_sum(parts) for parts in product(*each)])


def _alternatives(rows: Sequence[ForceRow], together: Sequence[Sequence[str]]) -> list[State]:
    """Each step as it is. An envelope gives every pairing of greatest and least, taking `together` as one."""
    steps: dict[str, list[ForceRow]] = {}
    for row in rows:
        steps.setdefault("envelope" if row.bound else row.step, []).append(row)
    found = []
    for step in steps.values():
        stations = {row.station: [other.values for other in step if other.station == row.station] for row in step}
        if step[0].unsigned:
            sizes = {at: {name: max(one[name] for one in them) for name in them[0]} for at, them in stations.items()}
            found.append(State(sizes, tuple(row.place.line for row in step), unsigned=True))
            continue
        if {row.bound for row in step} == {"Max"}:
            # Without its Min rows, an envelope gives magnitudes alone.
            stations = {
                at: [*them, *({k: -v for k, v in one.items()} for one in them)] for at, them in stations.items()
            }
        several = any(len(them) > 1 for them in stations.values())
        for picks in product((max, min) if several else (max,), repeat=len(together)):
            values = {
                at: {
                    name: pick(one[name] for one in them)
                    for pick, names in zip(picks, together, strict=True)
                    for name in names
                }
                for at, them in stations.items()
            }
            found.append(State(values, tuple(row.place.line for row in step)))
    return found


def _sum(parts: Sequence[State]) -> State:
    values = {
        at: {name: sum(part.values[at][name] for part in parts) for name in actions}
        for at, actions in parts[0].values.items()
    }
    return State(values, tuple(line for part in parts for line in part.lines))


def _distinct(alternatives: Sequence[State]) -> list[State]:
    """Without those that differ from an earlier one only by the analysis's rounding."""
    kept: dict[tuple[float, ...], State] = {}
    for state in alternatives:
        numbers = [value for actions in state.values.values() for value in actions.values()] + [state.unsigned]
        twin = next((seen for seen in kept if _is_same(seen, numbers)), None)
        kept.setdefault(twin or tuple(numbers), state)
    return list(kept.values())


def _is_same(first: Sequence[float], second: Sequence[float]) -> bool:
    return len(first) == len(second) and all(
        abs(a - b) <= _SAME * abs(a) + 1e-3 for a, b in zip(first, second, strict=True)
    )
