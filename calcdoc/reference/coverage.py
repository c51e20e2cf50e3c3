"""The register of clauses as a page. To write it again: python -m calcdoc.reference.coverage docs/coverage.md"""

import sys
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path

from calcdoc.is456.register import FAMILIES, Entry, Family, family, subjects
from calcdoc.reference.pages import table_line
from calcdoc.writing import write_all

GENERATED = "<!-- The rest is generated from the register of clauses by `make docs`. -->\n"


def _names(ids: Sequence[str]) -> str:
    return ", ".join(f"`{id}`" for id in ids)


def _outcome(entry: Entry) -> str:
    lines = ", ".join(f"“…{words}…”" for words in entry.says)
    parts = (
        entry.check and f"Checked: {_names(entry.check)}.",
        entry.step,
        entry.open and f"Left not checked: {_names(entry.open)}.",
        entry.says and f"The sheet says {lines}.",
        entry.refuses and f"Refused: “…{entry.refuses}…”.",
        entry.input,
        entry.outside,
    )
    return " ".join(part for part in parts if isinstance(part, str) and part)


def _applies(entry: Entry) -> bool:
    return entry != Entry(outside=entry.outside)


def _outcomes(by_type: Mapping[str, Entry]) -> str:
    """Once for all the types that agree. Where it applies to some, the others are left out."""
    shown = {name: entry for name, entry in by_type.items() if _applies(entry)} or by_type
    types: dict[str, list[str]] = {}
    for name, entry in shown.items():
        types.setdefault(_outcome(entry), []).append(name)
    if len(types) == 1 and len(shown) == len(by_type):
        return next(iter(types))
    return "<br>".join(f"**{', '.join(names)}:** {outcome}" for outcome, names in types.items())


def _runs(clauses: Sequence[str]) -> str:
    """With "28 to 30.8" for clauses that follow one another in the list."""
    places = {clause: place for place, clause in enumerate(subjects())}
    grouped = groupby(enumerate(clauses), key=lambda each: places[each[1]] - each[0])
    runs = [[clause for _, clause in run] for _, run in grouped]
    return ", ".join(", ".join(run) if len(run) < 3 else f"{run[0]} to {run[-1]}" for run in runs)


def _section(register: Family) -> Iterator[str]:
    yield f"\n## {register.name.capitalize()}\n\nThe types are {_names(list(register.entries))}.\n\n"
    yield table_line(("Clause", "Subject", "What is done")) + table_line(("---",) * 3)
    outside: dict[str, list[str]] = {}
    for clause, subject in subjects().items():
        by_type = {name: entries[clause] for name, entries in register.entries.items()}
        if not any(map(_applies, by_type.values())):
            outside.setdefault(_outcomes(by_type), []).append(clause)
        else:
            yield table_line((clause, subject, _outcomes(by_type)))
    yield "\n" + table_line(("Clauses that do not apply", "Why")) + table_line(("---",) * 2)
    yield from (table_line((_runs(clauses), why)) for why, clauses in outside.items())
    if register.other_checks:
        yield "\n" + table_line(("Other checks", "Source")) + table_line(("---",) * 2)
        yield from (table_line((f"`{id}`", source)) for id, source in register.other_checks.items())


def with_register(page: str) -> str:
    """The page's own opening, and then the register as it stands."""
    sections = (text for name in FAMILIES for text in _section(family(name)))
    return page.partition(GENERATED)[0] + GENERATED + "".join(sections)


if __name__ == "__main__":
    path = Path(sys.argv[1])
    write_all({path: with_register(path.read_text("utf-8")).encode()})
