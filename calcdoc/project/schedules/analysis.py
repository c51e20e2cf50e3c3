"""Footings, columns and beam sections from an analysis program's table."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import PureWindowsPath

from calcdoc.engine import Refused
from calcdoc.inputs.exports import ForceRow, Program, Subject, read_export
from calcdoc.inputs.nodes import Keys, Text
from calcdoc.inputs.problems import Place, error_at, quoted
from calcdoc.project.schedules.actions import Citing, beam_actions, column_loads, footing_loads, frame_remarks
from calcdoc.project.schedules.cases import ADDED, Named, named_cases
from calcdoc.project.schedules.model import Imported, Schedule
from calcdoc.project.schedules.selecting import Fields, filled_in, group_remark, grouped, is_wanted, require_columns
from calcdoc.project.schedules.signs import as_magnitudes, combined_spectra, unsigned_cases

_SUBJECTS: dict[str, Subject] = {"isolated_footing": "reactions", "column": "columns", "beam_section": "beams"}
_IDS = {
    ("etabs", "reactions"): "F{Label}",
    ("etabs", "columns"): "{Column}-{Story}",
    ("etabs", "beams"): "{Beam}-{Story}",
    ("staad", "reactions"): "F{Node}",
    ("staad", "columns"): "C{Beam}",
    ("staad", "beams"): "B{Beam}",
}
_SPAN_MOMENT = (
    "span_moment",
    "the moment within the span",
    "End forces miss the span moment. Take it from the model, and design that section as a member of its own.",
)


def exported_members(
    schedule: Schedule, type_name: str, data: bytes, shown: str, place: Place, notices: list[str]
) -> Iterator[Imported]:
    if type_name not in _SUBJECTS:
        raise Refused("type", f"an export cannot give a {type_name}; use one of {', '.join(_SUBJECTS)}")
    subject = _SUBJECTS[type_name]
    program: Program = "etabs" if schedule.source == "etabs" else "staad"
    export = read_export(data, shown, schedule.sheet or "", program, subject, place)
    require_columns(schedule, export.columns)
    named = named_cases(schedule, export)
    if subject == "reactions" and schedule.combinations:
        raise Refused("combinations", "a footing needs service loads too; name the unfactored `cases` instead")
    used = {name for names in named.values() for name in names}
    file = PureWindowsPath(schedule.file).as_posix()
    unused = dict.fromkeys(row.case for row in export.rows if row.case not in used and row.case_type != "Combination")
    if unused and schedule.cases:
        notices.append(f"These cases of {file} are not used: {', '.join(unused)}.")
    unsigned = unsigned_cases(schedule, export, named)
    wanted = as_magnitudes([row for row in export.rows if is_wanted(schedule, row.fields)], unsigned)
    members = _members(schedule, wanted, _IDS[program, subject])
    unchecked = [_SPAN_MOMENT] if (program, subject) == ("staad", "beams") else []
    if spectra := combined_spectra(schedule, export, named):
        reason = f"{spectra[0]} seems to add a response spectrum, whose signs are lost. Name the unfactored `cases`."
        unchecked.append(("signs", "the worst pairing of signs", reason))
    for id, group in grouped(schedule, members):
        first = group[0][1][0].place
        group = [(own, [row for row in rows if row.case in used] or rows) for own, rows in group]
        citing = Citing(file, named, by_case=bool(schedule.cases))
        keys = Keys(first, {"id": Text.at(id, first), "count": Text.at(str(len(group)), first)})
        if subject == "beams":
            keys |= beam_actions(group, citing, at_ends=program == "staad")
        else:
            sets = [
                (
                    own,
                    footing_loads(rows, citing, schedule.along)
                    if subject == "reactions"
                    else column_loads(rows, citing),
                )
                for own, rows in group
            ]
            keys |= (
                {"loads": sets[0][1]} if len(sets) == 1 else {"load_sets": [{"name": n, "loads": l} for n, l in sets]}
            )
        remarks = (
            (
                "Forces from",
                f"{'ETABS' if program == 'etabs' else 'STAAD.Pro'}, {file}"
                + f", sheet {first.sheet}" * bool(first.sheet),
            ),
            *group_remark([own for own, _ in group]),
            *_case_remarks(named, bool(schedule.cases), list(unused), [row for _, rows in group for row in rows]),
            *((f"Case {name}", f"taken as magnitudes: {why}") for name, why in unsigned.items()),
            *frame_remarks(program, subject, schedule.along),
        )
        yield Imported(keys, remarks, tuple(unchecked))


def _members(schedule: Schedule, rows: Sequence[ForceRow], pattern: str) -> list[tuple[str, Fields, list[ForceRow]]]:
    members: dict[tuple[str, ...], list[ForceRow]] = {}
    for row in rows:
        members.setdefault(row.member, []).append(row)
    found = [
        (filled_in(schedule.id or pattern, own[0].fields).strip("-"), own[0].fields, own) for own in members.values()
    ]
    if isinstance(schedule.group_by, tuple):
        return [(filled_in(pattern, fields).strip("-"), fields, own) for _, fields, own in found]
    seen: dict[str, ForceRow] = {}
    for id, _, own in found:
        if seen.setdefault(id, own[0]) is not own[0]:
            message = f"this member and the one in row {seen[id].place.line} would both be {quoted(id)}"
            raise error_at(
                own[0].place, f"{message}; labels repeat on each storey, so add {{Story}} to `id`, or use `group_by`"
            )
    return found


def _case_remarks(
    named: Named, by_case: bool, unused: Sequence[str], rows: Sequence[ForceRow]
) -> Iterator[tuple[str, str]]:
    if by_case:
        said: Mapping[str, str] = {
            case: (" + " if case in ADDED else " or ").join(names) for case, names in named.items()
        }
        yield "Cases", "; ".join(f"{case.replace('_', ' ')}: {names}" for case, names in said.items())
        if unused:
            yield "Cases not used", ", ".join(unused)
    else:
        yield "Combinations, taken as factored", "; ".join(named)
    if any(row.bound and not row.unsigned for row in rows):
        yield "Max and Min rows", "not concurrent, so the greatest and least of each action are tried in every pairing"
    if any(row.step for row in rows):
        yield "Steps of a case", "each is tried in turn; a step that repeats an earlier one is not listed"
