"""Holding a sheet against the register of clauses."""

from functools import cache

from calcdoc.is456 import register

GENERAL = ("inputs", "calculation", "units", "load_path", "load_factor", "load_list", "signs", "span_moment")
"""Doubts about the input, which any member can have."""


@cache
def families():
    found = [register.family(name) for name in register.FAMILIES]
    return {type_name: family for family in found for type_name in family.entries}


@cache
def registered_checks(type_name):
    family = families()[type_name]
    ids = {id for entry in family.entries[type_name].values() for id in (*entry.check, *entry.open)}
    return ids | set(family.other_checks)


def base_id(type_name, id):
    """The registered check that this is, without its tags; None if there is none."""
    fits = (base for base in registered_checks(type_name) if id == base or id.startswith(f"{base}_"))
    return max(fits, key=len, default=None)


def citation_faults(record):
    if record.type not in families():
        return
    entries = families()[record.type].entries[record.type]
    for step in record.steps:
        for clauses in register.cited(step.ref):
            if not clauses:
                yield f"{step.ref!r} is not a clause of the register"
            elif all(clause not in entries or entries[clause].outside for clause in clauses):
                yield f"{step.ref!r} is cited, but the register says that it cannot apply to a {record.type}"
    for check in record.checks:
        # A step that has no value stops the sheet under its own name.
        if not (base_id(record.type, check.id) or check.id in GENERAL or check.subject.startswith("the value of")):
            yield f"the check {check.id} of a {record.type} is not in the register"
