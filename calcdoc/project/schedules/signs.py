"""Which wind and earthquake cases of a table hold magnitudes, whose signs mean nothing."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcdoc.engine import Refused
from calcdoc.inputs.exports import Export, ForceRow
from calcdoc.inputs.models import match_key
from calcdoc.inputs.nodes import Keys, Text, as_typed
from calcdoc.is456.combinations import LATERAL
from calcdoc.loads.typed import SPECTRUM_NAME
from calcdoc.project.schedules.cases import Named, match_case
from calcdoc.project.schedules.model import Schedule

_SPECTRUM_TYPE = re.compile("resp|spec", re.IGNORECASE)
_NEGATIVE = re.compile(r"(?<![\deE])[-−–]\s*0*\.?0*[1-9]")


def unsigned_cases(schedule: Schedule, export: Export, named: Named) -> dict[str, str]:
    """The export's names for them, each with the reason."""
    lateral = [name for case, names in named.items() if schedule.cases and case in LATERAL for name in names]
    said = {
        key: [match_case(name, lateral, (), (key,)) for name in names or ()]
        for key, names in (("signed", schedule.signed), ("unsigned", schedule.unsigned))
    }
    if both := set(said["signed"]) & set(said["unsigned"]):
        raise Refused("signed", f"{min(both)} is under `unsigned` too; keep it in one")
    found = {}
    for name in lateral:
        rows = [row for row in export.rows if row.case == name]
        if any(row.bound for row in rows):
            found[name] = "its rows are extremes"
        elif name in said["signed"]:
            continue
        elif name in said["unsigned"]:
            found[name] = "as stated"
        elif any(_SPECTRUM_TYPE.search(row.case_type) for row in rows):
            found[name] = "a response spectrum"
        elif SPECTRUM_NAME.search(name):
            found[name] = "a response spectrum, by its name; list it under `signed` if it is not"
        elif name not in export.cases_with_signs:
            found[name] = "it has no negative value; list it under `signed` if its signs are true"
    return found


def combined_spectra(schedule: Schedule, export: Export, named: Named) -> list[str]:
    """Combinations that seem to have added a spectrum's magnitudes as if they had signs."""
    enveloped = {row.case for row in export.rows if row.bound}
    return [name for name in named if not schedule.cases and SPECTRUM_NAME.search(name) and name not in enveloped]


def as_magnitudes(rows: Sequence[ForceRow], unsigned: Iterable[str]) -> list[ForceRow]:
    names = set(unsigned)
    return [
        replace(row, unsigned=True, values={name: abs(value) for name, value in row.values.items()})
        if row.case in names
        else row
        for row in rows
    ]


def mark_signs(rows: Sequence[Keys]) -> None:
    """In a plain table, a case is signed if any of its rows has a negative value. A row may say for itself."""
    cases: dict[str, list[Keys]] = {}
    for row in rows:
        loads = row.get("loads")
        for case, actions in loads.items() if isinstance(loads, Keys) else ():
            if (known := match_key(case, LATERAL)) in LATERAL and isinstance(actions, Keys):
                cases.setdefault(known, []).append(actions)
    for every in cases.values():
        signed = any(_NEGATIVE.search(as_typed(actions)) for actions in every)
        for actions in every:
            if not any(match_key(key, ("signed", "sum", "either")) in ("signed", "sum", "either") for key in actions):
                actions["signed"] = Text.at("true" if signed else "false", actions.place)
