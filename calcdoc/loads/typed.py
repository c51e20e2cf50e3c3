"""Loads as they are typed, turned into lines that can be added to those that a member carries."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from calcdoc.engine import Measure, Refused, Sheet
from calcdoc.engine.reactions import Signs
from calcdoc.is456.combinations import LATERAL
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.loads.actions import CASE_WORDS, ActionNames, Given, Source
from calcdoc.loads.keys import Actions, Cases, Listed, LoadSet, Several

AnyLoads = Cases[Any] | Sequence[Listed]
Path = tuple[str | int, ...]
SPECTRUM_NAME = re.compile(
    r"(?<![a-z])(?:e[ql]?[xyz]?)?(?:rsa?|spec(?:trum|tra)?|resp(?:onse)?|dyn(?:amic)?|srss|cqc)[xyz]?(?![a-z])",
    re.IGNORECASE,
)


def typed_loads(s: Sheet, loads: AnyLoads | None, load_sets: Sequence[LoadSet[Any]] | None) -> Source:
    """The keys `loads` and `load_sets`."""
    if load_sets == ():
        raise Refused("load_sets", "is empty; list the sets, or remove the key")
    found = list(_lines(s, loads, ("loads",))) if loads is not None else []
    names = [each.name for each in load_sets or ()]
    for index, each in enumerate(load_sets or ()):
        if each.name in names[:index]:
            raise Refused(("load_sets", index, "name"), f"another set is called {each.name}; give each its own name")
        found += [replace(line, set=each.name) for line in _lines(s, each.loads, ("load_sets", index, "loads"))]
    return found


def _lines(s: Sheet, loads: AnyLoads, path: Path) -> list[Given]:
    if isinstance(loads, Cases):
        found = [line for case, given in loads if given is not None for line in _case(s, case, given, (*path, case))]
    else:
        found = [
            Given("", each.components(), name=each.name or f"No. {number}", factor=_factor(each))
            for number, each in enumerate(loads, 1)
        ]
    if not found:
        raise Refused(path, "has no load; give a case or a combination")
    return found


def _factor(combination: Listed) -> float:
    if combination.factor:
        return combination.factor.value
    return 1.2 if re.search(r"(?<![\d.])1\.20?(?!\d)", combination.name or "") else LOAD_FACTOR


def _case(s: Sheet, case: str, given: Several[Any] | tuple[Actions, ...], path: Path) -> Iterator[Given]:
    added = isinstance(given, Several) and given.sum is not None
    listed = (given.sum or given.either or ()) if isinstance(given, Several) else given
    if not listed:
        raise Refused(path, f"{case} is empty; give its load, or remove it")
    if len(listed) > 1 and case not in LATERAL and not isinstance(given, Several):
        reason = (
            f"The list under {case} is worked as alternatives, but may be meant to add. "
            f"Write {case}: {{sum: […]}} to add its loads, or {case}: {{either: […]}} to try each in turn."
        )
        s.not_checked("load_list", f"the {CASE_WORDS[case]} as a whole", reason)
    for index, each in enumerate(listed):
        if each.signed is not None and case not in LATERAL:
            raise Refused((*path, "signed"), "is only for wind and earthquake; remove it")
        signs: Signs = "" if each.signed is None else "signed" if each.signed else "unsigned"
        if not signs and case in LATERAL and SPECTRUM_NAME.search(each.name or ""):
            signs = "unsigned"
        yield Given(case, each.components(), each.name or "", signs=signs, slot=index if added else 0)


def undivided_load(s: Sheet, names: ActionNames, given: Mapping[str, Measure], service: Mapping[str, str]) -> Source:
    """One load that is not by case, to add to others that are. `service` has each factored action's other name."""
    cases: dict[str, dict[str, Measure]] = {}
    for name, stated in given.items():
        if name in service:
            s.given(f"{name}_0", stated, f"{names.described[name][0]}, as given")
            name, stated = service[name], Measure(stated.value / LOAD_FACTOR, stated.unit)
        cases.setdefault("dead" if name == "P" else "live", {})[name] = stated
    if cases:
        words = "its force as dead load and any other action as imposed"
        if service.keys() & given.keys():
            words += f", with a factored value divided by {LOAD_FACTOR}"
        s.state("The load that is not given by case is taken", words, assumed=True)
    return [Given(case, values) for case, values in cases.items()]
