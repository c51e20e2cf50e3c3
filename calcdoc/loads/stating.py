"""Printing a member's loads, with where each part came from."""

import re
from collections.abc import Iterator, Mapping, Sequence

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, total
from calcdoc.engine.expression import Leaf
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import Unit, mm
from calcdoc.is456.combinations import MARKS
from calcdoc.loads.actions import CASE_WORDS, ActionNames, Given, Source
from calcdoc.loads.adding import Added, added
from calcdoc.loads.carrying import CarriedAtPoint, sways
from calcdoc.loads.combining import Loading, Row, Sway

_MOST_GIVENS = 8
"""More values than this read better as a table."""


def state_loads(
    s: Sheet, names: ActionNames, sources: Sequence[Source], carries: Sequence[CarriedAtPoint] = (), of: str = ""
) -> Loading:
    """Add up the sources and print them. `of` says whose loads they are, where a member has several columns.

    A few typed values become givens, named like `P_DL`. Otherwise they become a table where this is called, under the
    caller's heading, and formulas name them by its column and row. Either way each value's origin is printed.
    """
    cases = added(sources, names)
    sums = [
        (line, _label(line, number, len(case.sums))) for case in cases for number, (line, _) in enumerate(case.sums, 1)
    ]
    summed = any(len(case.slots) > 1 for case in cases)
    one_of_each = len(sums) == len({line.case for line, _ in sums})
    count = sum(name in names.described for line, _ in sums for name in line.values)
    tabulated = bool(carries) or summed or not one_of_each or count > _MOST_GIVENS
    rows = []
    for number, (line, label) in enumerate(sums, 1):
        values: dict[str, Expr] = {}
        for name, stated in line.values.items():
            if name not in names.described:
                values[name] = Leaf(stated.value, stated.unit)
            elif tabulated and not _is_formula(stated):
                unit = names.described[name][1]
                amount = stated.value, unit, stated.digits if stated.unit is unit else None
                values[name] = (
                    Symbol(s.name(_entry_name(name, label, line.set)), *amount) if line.case else Leaf(*amount)
                )
            else:
                where = ", ".join(filter(None, (line.set, label, line.source)))
                suffix = label if line.case and one_of_each else number
                values[name] = s.given(f"{name}_{suffix}", stated, f"{names.described[name][0]}{of}, {where}")
        rows.append(Row(line.set, line.case, label, values, line.factor, line.signs))
    _state_formulas(s, names, cases)
    if tabulated and s.recording:
        _tabulate(
            s, names, cases, f"Loads{of}, and where they come from" if carries or summed else f"Loads{of} as given"
        )
    planes = [plane.names for plane in names.planes]
    return Loading(tuple(rows), names.groups, planes, tuple(_state_sways(s, names, carries)))


def _label(line: Given, number: int, count: int) -> str:
    return MARKS[line.case] + (f"[{number}]" if count > 1 else "") if line.case else line.name


def _is_formula(stated: Measure) -> bool:
    return bool(stated.origin and stated.origin.working)


def _entry_name(*parts: str) -> str:
    """`P_IL2_A1` is `P` of the second alternative of imposed load, in the set A1."""
    return "_".join(filter(None, (re.sub(r"[^A-Za-z0-9_]", "", part).strip("_") for part in parts)))


def _state_formulas(s: Sheet, names: ActionNames, cases: Sequence[Added]) -> None:
    """Those that went into a sum, whose table has no room for their working."""
    parts = {id(line): line for case in cases if len(case.slots) > 1 for slot in case.slots for line in slot}
    for number, line in enumerate(parts.values(), 1):
        for name, stated in line.values.items():
            if _is_formula(stated):
                note = f"{names.described[name][0]}, {line.source or 'as given'}, {MARKS.get(line.case, line.name)}"
                s.given(f"{name}_part{number}", stated, note)


def _state_sways(s: Sheet, names: ActionNames, carries: Sequence[CarriedAtPoint]) -> Iterator[Sway]:
    for plane in names.planes:
        found = [(e_a, each) for each in carries for axis, e_a in sways(each, names) if axis == plane.axis]
        if found:
            e_a, carried = max(found, key=lambda each: each[0].value)
            note = f"Additional moment of {carried.above.member} over its load, which adds to `{plane.moments[0]}`"
            yield Sway(plane, s.given(f"e_s{plane.moments[0][-1]}", Measure(e_a.value, mm), note, "39.7.1"))


def _tabulate(s: Sheet, names: ActionNames, cases: Sequence[Added], note: str) -> None:
    lines = [line for case in cases for slot in case.slots for line in slot]
    used = {name: unit for name, (_, unit) in names.described.items() if any(name in line.values for line in lines)}
    body = [(label, line, source) for case in cases for label, line, source in _listed(case)]
    sourced = any(source for *_, source in body)
    header = ["Load", *(f"`{name}`, {unit.label}" for name, unit in used.items())]
    rows: list[list[Cell]] = []
    for label, line, source in body:
        cells = [_cell(line.values.get(name), unit) for name, unit in used.items()]
        rows.append([label, *cells, source] if sourced else [label, *cells])
    s.table(note, [*header, "From"] if sourced else header, rows)


def _listed(case: Added) -> Iterator[tuple[str, Given, str]]:
    """The parts of a case, if it has several, and then its sums."""
    sources = {}
    for slot in case.slots if len(case.slots) > 1 else ():
        for number, line in enumerate(slot, 1):
            which = line.name or (f"[{number}]" if len(slot) > 1 else "")
            sources[id(line)] = " ".join(filter(None, (_source(line) or "Given", which)))
            yield MARKS.get(line.case, ""), line, sources[id(line)]
    for number, (line, parts) in enumerate(case.sums, 1):
        if len(case.slots) == 1:
            source = _source(line)
        elif not parts:
            source = "Sum, at the bounds of every pattern"
        elif len(case.sums) == 1:
            source = "Sum"
        else:
            source = "Sum of " + "; ".join(sources[id(part)] for part in parts)
        yield ": ".join(filter(None, (line.set, _label(line, number, len(case.sums))))), line, source


def _cell(stated: Measure | None, unit: Unit) -> Cell:
    return Leaf(stated.value, unit, stated.digits if stated.unit is unit else None) if stated else "–"


def _source(line: Given) -> str:
    origins = (stated.origin for stated in line.values.values() if stated.origin)
    words = (origin.text.removesuffix(":") or ", ".join(origin.members) for origin in origins)
    return "; ".join(dict.fromkeys(filter(None, (line.source, *words))))


def explain_marks(s: Sheet, loading: Loading) -> None:
    """A note that says what the names of the combinations mean."""
    cases = [case for case in MARKS if any(row.case == case for row in loading.rows)]
    said = [", ".join(f"{MARKS[case]} is {CASE_WORDS[case]}" for case in cases) + "."] if cases else []
    if any(row.case and row.name.endswith("]") for row in loading.rows):
        said.append("Each alternative of a case, [1], [2]…, is tried in turn.")
    if cases and not loading.by_case:
        said.append("They join each factored combination as 1.5 (DL + IL), and again as 0.9 DL.")
    if said:
        s.note(" ".join(said), "Table 18")
    unsigned = [row for row in loading.rows if loading.is_unsigned(row) and len(row.values) > 1]
    for case, guessed in {row.case: not row.signs for row in unsigned}.items():
        words = "magnitudes, taken in their worst pairing of signs"
        words += "; `signed`: true would keep them as typed" if guessed else ""
        s.state(f"The actions of {CASE_WORDS[case]}", words, assumed=guessed)


def report_service(s: Sheet, loading: Loading, unit: Unit, added_dead: Expr | None = None) -> Symbol | None:
    """The steps `P_dead`, `P_live` and `P`. None unless the loads are by case."""
    if not loading.by_case:
        return None
    parts = []
    extras: Mapping[str, list[Expr]] = {"dead": [added_dead] if added_dead else [], "live": []}
    for case, extra in extras.items():
        row = loading.greatest(case, "P")
        terms = [row.values["P"], *extra] if row else extra or [const(0, unit)]
        several = sum(row.case == case for row in loading.rows) > 1
        note = f"Service {CASE_WORDS[case]}" + (", the greatest given" if several else "")
        parts.append(s.let(f"P_{case}", total(*terms), unit, note))
    return s.let("P", total(*parts), unit, "Service load, without wind or earthquake")
