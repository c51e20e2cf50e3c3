"""One member for the worst of several rows that differ only in their actions."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.engine import Measure
from calcdoc.engine.record import Origin
from calcdoc.inputs.fields import AREA_LOAD, FORCE, LINE_LOAD, MOMENT
from calcdoc.inputs.nodes import Items, Keys, Text, as_typed, place_of
from calcdoc.inputs.problems import error_at
from calcdoc.inputs.quantities import BareUnits, Kind, read_quantity

Rows = Sequence[tuple[str, Keys]]

# Actions of which more is never better, so that the greatest of each serves every row.
_SLAB = dict.fromkeys(("dead", "live", "finish"), AREA_LOAD)
_ENVELOPED: dict[str, dict[str, Kind]] = {
    "beam_section": {"M_u": MOMENT, "M_u_reverse": MOMENT, "M": MOMENT, "V_u": FORCE, "T_u": MOMENT},
    "beam": {"live": LINE_LOAD},
    "two_way_slab": _SLAB,
    "one_way_slab": {"live": AREA_LOAD},
    "stair": {"live": AREA_LOAD},
    "plain_footing": {"P": FORCE},
    "wall_footing": {"P": LINE_LOAD},
}
# Where less axial load can be worse, each row stays a load of its own.
_KEPT_APART = {
    "column": ("P", "P_u", "M_ux", "M_uy", "V_ux", "V_uy"),
    "isolated_footing": ("P", "P_u", "M_L", "M_B", "H_L", "H_B"),
}
_FREE = ("id", "title", "notes", "count")


def worst_of(rows: Rows, type_name: str, units: BareUnits, file: str) -> Keys:
    actions = [*_ENVELOPED.get(type_name, ()), *_KEPT_APART.get(type_name, ()), *["loads"] * (type_name in _KEPT_APART)]
    first_id, first = rows[0]
    for id, row in rows:
        for key in (key for key in {**first, **row} if key not in (*actions, *_FREE)):
            if as_typed(row.get(key, "")) != as_typed(first.get(key, "")):
                message = f"{id} differs here from {first_id}, in its group; add this column to `group_by`"
                raise error_at(place_of(row.get(key), row.place), message, key)
    keys = Keys(first.place, {key: value for key, value in first.items() if key not in actions})
    counts = [str(row.get("count", "1")) for _, row in rows]
    keys["count"] = Text.at(str(sum(map(int, counts))) if all(map(str.isdecimal, counts)) else max(counts), first.place)
    if type_name in _KEPT_APART:
        keys["load_sets"] = Items(first.place, [_load_set(id, row, _KEPT_APART[type_name]) for id, row in rows])
        return keys
    found = {
        key: [_read(row[key], key, kind, units, f"{id}: {file}") for id, row in rows if key in row]
        for key, kind in _ENVELOPED.get(type_name, {}).items()
    }
    keys |= {key: max(values, key=lambda given: abs(given.value)) for key, values in found.items() if values}
    if "M_u" in keys:
        keys.pop("M_u_reverse", None)
        keys |= _reverse_moment(keys["M_u"], rows, units, file)
    return keys


def _reverse_moment(M_u: Measure, rows: Rows, units: BareUnits, file: str) -> dict[str, Measure]:
    """The greatest moment in each sense, over every row's `M_u` and the `M_u_reverse` that opposes it."""
    signed = []
    for id, row in rows:
        given = {
            key: _read(row[key], key, MOMENT, units, f"{id}: {file}") for key in ("M_u", "M_u_reverse") if key in row
        }
        sense = -1 if "M_u" in given and given["M_u"].value < 0 else 1
        signed += [(each.value if key == "M_u" else -sense * abs(each.value), each) for key, each in given.items()]
    moments = {}
    main = -1 if M_u.value < 0 else 1
    for key, sense in (("M_u", main), ("M_u_reverse", -main)):
        if same := [(abs(value), value, each) for value, each in signed if value * sense > 0]:
            size, value, each = max(same, key=lambda entry: entry[0])
            wanted = value if key == "M_u" else size
            moments[key] = each if each.value == wanted else replace(each, value=wanted, digits=None, typed=None)
    return moments


def _read(node: Text, key: str, kind: Kind, units: BareUnits, source: str) -> Measure:
    place = node.place
    try:
        given = read_quantity(as_typed(node), kind.but(signed=True), units)
    except ValueError as error:
        raise error_at(place, str(error), key) from None
    return replace(given, origin=Origin(text=f"{source}, row {place.line}"))


def _load_set(id: str, row: Keys, actions: Sequence[str]) -> Keys:
    given = Keys(row.place, {key: row[key] for key in actions if key in row})
    if "loads" in row and not given:
        loads = row["loads"]
    elif "loads" not in row and not any("_u" in key for key in given):
        loads = Keys(row.place, {"dead": given})
    elif "loads" not in row and all("_u" in key for key in given):
        loads = Items(row.place, [given])
    else:
        raise error_at(row.place, "a row in a group needs service loads, factored loads or `loads`, and not a mixture")
    return Keys(row.place, {"name": Text.at(id, row.place), "loads": loads})
