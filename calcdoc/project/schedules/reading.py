"""Adding a schedule's members to a project."""

from collections.abc import Iterator
from pathlib import PureWindowsPath
from typing import Any

from calcdoc.engine import Refused
from calcdoc.inputs.limits import MEMBERS
from calcdoc.inputs.models import keys_of, problem_at, validate
from calcdoc.inputs.nodes import Keys, Text, place_of
from calcdoc.inputs.problems import InputError, Place, error_at
from calcdoc.members.base import MemberType
from calcdoc.project.entries import add_member, find_type, own_value, underlaid
from calcdoc.project.schedules.analysis import exported_members
from calcdoc.project.schedules.enveloping import worst_of
from calcdoc.project.schedules.model import Imported, Schedule
from calcdoc.project.schedules.plain import PlainSchedule
from calcdoc.project.schedules.selecting import group_remark, grouped
from calcdoc.project.schedules.signs import mark_signs
from calcdoc.project.source import Source


def add_schedule(source: Source, node: Any) -> None:
    place = place_of(node, source.place)
    schedule = validate(Schedule, node, place, prefix="schedules")
    type_name, kind = find_type(source, own_value(node, "type"), place, "")
    data = source.folder.read(schedule.file, place_of(own_value(node, "file"), place))
    shown = source.folder.shown(schedule.file)
    try:
        if schedule.source:
            members = list(exported_members(schedule, type_name, data, shown, place, source.notices))
        else:
            members = list(_plain_members(source, schedule, type_name, kind, data, place))
    except Refused as refusal:
        raise InputError([problem_at(node, place, refusal.path, str(refusal))]) from None
    if not members and not source.problems:
        raise error_at(
            place, f"{shown} has no rows" + (" that match `where`" if schedule.where else " beneath its header")
        )
    if len(members) > MEMBERS:
        raise error_at(place, f"{shown} has more than {MEMBERS:,} members; split it, or group them")
    shared = {"type": Text.at(type_name, place), **schedule.shared}
    for member in members:
        with source.collecting():
            add_member(source, underlaid(member.keys, shared, keys_of(kind.model)), member.remarks, member.unchecked)


def _plain_members(
    source: Source, schedule: Schedule, type_name: str, kind: MemberType, data: bytes, place: Place
) -> Iterator[Imported]:
    table = PlainSchedule(schedule, kind.model, data, source.folder.shown(schedule.file), place)
    rows = table.members()
    mark_signs([keys for *_, keys in rows])
    source.problems += table.problems
    file = PureWindowsPath(schedule.file).as_posix()
    if table.unread:
        source.notices.append(f"These columns of {file} are not read: {', '.join(table.unread)}.")
    for id, group in grouped(schedule, rows):
        with source.collecting():
            keys: Keys = group[0][1] if len(group) == 1 else worst_of(group, type_name, source.units, file)
            keys["id"] = Text.at(id, place_of(keys.get("id"), keys.place))
            sheet = f", sheet {keys.place.sheet}" * bool(keys.place.sheet)
            lines = ", ".join(str(row.place.line) for _, row in group)
            origin = ("Data from", f"{file}{sheet}, row{'s' * (len(group) > 1)} {lines}")
            yield Imported(keys, (origin, *group_remark([own for own, _ in group])))
