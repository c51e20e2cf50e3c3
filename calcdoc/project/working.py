"""Validating and working one member."""

from collections.abc import Mapping

from calcdoc.engine import Refused, Sheet
from calcdoc.engine.errors import FormulaError
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.record import MemberRecord
from calcdoc.engine.units import Unit
from calcdoc.inputs.models import keys_of, match_key, problem_at, validate
from calcdoc.inputs.nodes import flattened
from calcdoc.inputs.problems import InputError, Problem
from calcdoc.members.base import Member
from calcdoc.project.left_behind import check_factors, check_formulas, check_sources
from calcdoc.project.references import Known, Unavailable
from calcdoc.project.shares import split_loads
from calcdoc.project.source import Entry

_COMMON = keys_of(Member)


def work_member(entry: Entry, units: Mapping[str, Unit], ledger: Ledger, known: Known | None = None) -> MemberRecord:
    keys, place, sheet = split_loads(entry.keys), entry.keys.place, Sheet(ledger)
    matched = {str(match_key(key, keys_of(entry.type.model))): value for key, value in entry.keys.items()}
    for note, text in entry.remarks:
        sheet.state(note, text)
    if keys is not entry.keys:
        sheet.state("Loads from above", "axial, dead and imposed; no moment, wind or earthquake", assumed=True)
    known = known.for_member(entry.keys) if known else None
    try:
        member = validate(entry.type.model, keys, place, units, entry.id, resolver=known)
    except Unavailable as missing:
        member = validate(Member, {key: matched[key] for key in _COMMON if key in matched}, place, member=entry.id)
        sheet.not_checked("inputs", "the whole member", str(missing))
        ledger.stopped = True
    else:
        _run(sheet, entry, member, keys)
        if known:
            check_factors(sheet, known.unfactored)
            for key, reason in dict(known.converted).items():
                sheet.not_checked("units", f"the units of `{key}`", reason)
        if known and entry.type.schedule and entry.type_name != "beam_section":
            named = known.results_named(entry.keys)
            check_formulas(sheet, named, known.members, is_beam=entry.type_name == "beam")
            check_sources(sheet, named, known.members)
    for id, subject, reason in entry.unchecked:
        sheet.not_checked(id, subject, reason)
    return ledger.record(
        id=entry.id,
        type=entry.type_name,
        description=entry.type.description,
        family=entry.type.schedule,
        **{key: getattr(member, key) for key in _COMMON if key not in ("id", "type")},
        inputs=dict(flattened({key: value for key, value in sorted(matched.items()) if key not in _COMMON})),
    )


def _run(sheet: Sheet, entry: Entry, member: Member, keys: object) -> None:
    problems: list[Problem] = []
    try:
        sheet.run(lambda s: entry.type.procedure(s, member))
    except* (Refused, FormulaError) as group:
        problems += [
            problem_at(keys, entry.keys.place, getattr(error, "path", ()), str(error), entry.id)
            for error in group.exceptions
        ]
    if problems:
        raise InputError(problems)
