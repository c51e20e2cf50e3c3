"""For each clause and each type of member, how the clause is accounted for.

`clauses.yaml` lists the clauses. A family's file names its `types` and, under `clauses`, gives entries for one clause
or several. An entry holds for all the family's types, or is a mapping from some of them to their own entries. A number
such as `25` stands for every clause beneath it, and the most exact entry wins. An entry has one or more of:

    check: [ids]     the checks that enforce it, without any tag for direction or place
    open: [ids]      checks that are only ever `not checked`, which leave the member incomplete
    step: text       the steps in which it is applied, which checks then rest on
    says: [words]    part of each line that the sheet prints instead of checking it
    refuses: words   part of the message with which such a member is refused
    input: text      what the user must allow for in the input
    outside: text    why it cannot apply

A family's `other_checks` lists those that rest on no clause from 19 on, each with its source.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

FAMILIES = ("slabs", "beams", "columns", "footings")
_FOLDER = Path(__file__).parent
_CITATION = re.compile(
    r"(Table \d+A?|Fig\. \d+)|(?<![\w.-])(?:Annex )?(\d+(?:\.\d+)*|[A-H](?:-\d+(?:\.\d+)*)?)(?![\w-])"
)
_EARLIER = ("Table 2", "Table 3", "Table 5")
_FIRST_CLAUSE = 19


@dataclass(frozen=True)
class Entry:
    check: list[str] = field(default_factory=list)
    open: list[str] = field(default_factory=list)
    step: str = ""
    says: list[str] = field(default_factory=list)
    refuses: str = ""
    input: str = ""
    outside: str = ""


@dataclass(frozen=True)
class Family:
    name: str
    entries: Mapping[str, Mapping[str, Entry]]
    """By type, and then by clause. A clause that has no entry is absent."""
    other_checks: Mapping[str, str]


def _read(name: str) -> Any:
    return yaml.safe_load((_FOLDER / f"{name}.yaml").read_text("utf-8"))


@cache
def _listed() -> dict[str, list[str]]:
    return {number: [about] if isinstance(about, str) else about for number, about in _read("clauses").items()}


def subjects() -> dict[str, str]:
    """Of every clause, in order."""
    return {number: about[0] for number, about in _listed().items()}


def _is_within(number: str, parent: str) -> bool:
    return number == parent or number.startswith((f"{parent}.", f"{parent}-"))


def _entries(given: Mapping[str, Any], type_name: str) -> Iterator[tuple[str, Entry]]:
    for numbers, entry in given["clauses"].items():
        own = (
            [entry]
            if entry.keys() <= vars(Entry()).keys()
            else [x for types, x in entry.items() if type_name in types.split(", ")]
        )
        for number in numbers.split(", "):
            if not any(_is_within(clause, number) for clause in _listed()):
                raise KeyError(f"{number} is not in the list of clauses")
            yield from ((number, Entry(**each)) for each in own)


@cache
def family(name: str) -> Family:
    given, common = _read(name), _read("common")
    by_type = {}
    for type_name in given["types"]:
        stated = dict(_entries(common, type_name)) | dict(_entries(given, type_name))
        nearest = {clause: [number for number in stated if _is_within(clause, number)] for clause in _listed()}
        by_type[type_name] = {clause: stated[max(found, key=len)] for clause, found in nearest.items() if found}
    return Family(name, by_type, given.get("other_checks", {}))


def cited(reference: str) -> Iterator[list[str]]:
    """For each citation in a step's reference, the listed clauses that it could mean. None, if it is not listed.

    A heading cites a whole group of clauses. What lies before cl. 19, or outside the standard, is passed over.
    """
    for table, number in _CITATION.findall(reference.partition("SP 16")[0]):
        if table and table not in _EARLIER:
            yield [clause for clause, about in _listed().items() if table in about[1:]]
        elif number and (number[0].isalpha() or int(number.partition(".")[0]) >= _FIRST_CLAUSE):
            above = [clause for clause in _listed() if _is_within(number, clause)]
            yield [max(above, key=len)] if above else [clause for clause in _listed() if _is_within(clause, number)]
