"""Turning a member's keys into an entry: its id, its type and its share of the defaults."""

from collections.abc import Iterator
from typing import Any

from calcdoc.inputs.limits import MEMBERS
from calcdoc.inputs.models import keys_of, match_key
from calcdoc.inputs.nodes import Keys, place_of
from calcdoc.inputs.problems import InputError, Place, Problem, error_at, quoted, suggestion
from calcdoc.inputs.typography import plain
from calcdoc.members.base import MemberType
from calcdoc.members.registry import BUILT_IN, NOT_COVERED, PluginError, member_type, type_names
from calcdoc.project.source import Entry, Source

_LONGEST_ID = 40
_NEVER_DEFAULT = ("id", "waiver", "carries")


def own_value(node: Keys, key: str) -> Any:
    return next((value for typed, value in node.items() if match_key(typed, [key]) == key), None)


def add_member(
    source: Source,
    node: Any,
    remarks: tuple[tuple[str, str], ...] = (),
    unchecked: tuple[tuple[str, str, str], ...] = (),
) -> None:
    place = place_of(node, source.place)
    if not isinstance(node, Keys):
        raise error_at(place, f"a member is a set of keys, as in {{id: C1, type: column}}, not {quoted(node)}")
    if len(source.entries) >= MEMBERS:
        raise error_at(source.place, f"the project has more than {MEMBERS:,} members; split it")
    typed_id, defaults = own_value(node, "id"), source.block("defaults")
    id = " ".join(typed_id.split()) if isinstance(typed_id, str) else ""
    if not id or len(id) > _LONGEST_ID:
        message = f"every member needs a mark of up to {_LONGEST_ID} characters; give one, like id: C1"
        source.problems.append(Problem(place_of(typed_id, place), message, key="id"))
        id = f"on line {place.line}"
    elif id in source.entries:
        message = f"the member at {source.entries[id].keys.place} has this id too; give each its own"
        source.problems.append(Problem(place_of(typed_id, place), message, id, "id"))
        id = f"{id} on line {place.line}"
    source.unreadable.add(id)
    name, kind = find_type(source, own_value(node, "type") or own_value(defaults, "type"), place, id)
    source.unreadable.remove(id)
    known = keys_of(kind.model)
    keys = underlaid(node, Keys(place, {key: value for key, value in defaults.items() if _applies(key, known)}), known)
    if typed_id is None:
        keys["id"] = id
    source.entries[id] = Entry(id, name, kind, keys, remarks, unchecked)


def underlaid(node: Keys, beneath: dict[str, Any], known: tuple[str, ...]) -> Keys:
    """The node's own keys, and those from `beneath` that it lacks in any spelling."""
    own = {match_key(key, known) for key in node}
    return Keys(node.place, {key: value for key, value in beneath.items() if match_key(key, known) not in own} | node)


def _applies(key: str, known: tuple[str, ...]) -> bool:
    # Among defaults `b` is a beam's width and must not become a footing's `B`.
    close = len(key) > 2 and match_key(key, known) in known
    return key.lower() not in _NEVER_DEFAULT and (key in known or close)


def find_type(source: Source, typed: object, place: Place, id: str) -> tuple[str, MemberType]:
    name = match_key(plain(typed), [*source.types, *BUILT_IN]) if isinstance(typed, str) else ""
    if name in source.types:
        return name, source.types[name]
    if f"type {name}" in source.unreadable:
        raise InputError([])
    word = name.lower().replace(" ", "_")
    if name in BUILT_IN or name in type_names():
        try:
            return name, member_type(name)
        except PluginError as error:
            message = str(error)
    elif uncovered := next((what for part, what in NOT_COVERED.items() if part in word), None):
        message = f"{uncovered} are not covered by calcdoc; design this member elsewhere, or write it as a `calc`"
    else:
        nearest = suggestion(name, [*source.types, *type_names()])
        message = (f"{quoted(name)} is not a type of member; " if name else "is missing; ") + nearest
    raise InputError([Problem(place_of(typed, place), message, id, "type")])


def _keys_of_every_type(source: Source) -> Iterator[tuple[str, ...]]:
    """Those in use come first, since loading the others is slow."""
    yield from {keys_of(entry.type.model) for entry in source.entries.values()}
    yield from (keys_of(kind.model) for kind in source.types.values())
    yield from (keys_of(member_type(name).model) for name in BUILT_IN)


def check_defaults(source: Source) -> None:
    for key in source.block("defaults"):
        if not any(_applies(key, known) for known in _keys_of_every_type(source)):
            keys = {name for known in _keys_of_every_type(source) for name in known} - set(_NEVER_DEFAULT)
            message = f"no type of member takes this default; {suggestion(key, sorted(keys))}"
            source.problems.append(Problem(place_of(key, source.place), message, key=f"defaults, {key}"))
