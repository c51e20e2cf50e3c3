"""The loads that reach a column, typed or carried, each with the shear that goes with its end moments."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.engine import Measure, Sheet
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.combinations import LATERAL
from calcdoc.is456.compression import EFFECTIVE_LENGTH
from calcdoc.loads.actions import ActionNames, Given, Plane, Source
from calcdoc.loads.carrying import carried_loads, state_carried
from calcdoc.loads.combining import Loading
from calcdoc.loads.stating import state_loads
from calcdoc.loads.typed import typed_loads, undivided_load
from calcdoc.members.column.model import DIRECT_LOADS, CarriedByColumn, Column, EndMoments

AXES = ("x", "y")
CLEAR_SHARE = 0.75
"""Of the shear that end moments imply, the least that could go with them if they are those at the joints' centres."""
_ENDS = (("", ""), ("_top", " at the top"), ("_bottom", " at the bottom"))
_DESCRIBED = {"P": ("Axial load", kN), "P_u": ("Factored axial load", kN)}
for _u, _level in (("", "Service"), ("u", "Factored")):
    for _axis in AXES:
        _DESCRIBED |= {f"M_{_u}{_axis}{end}": (f"{_level} moment about {_axis}{where}", kNm) for end, where in _ENDS}
        _DESCRIBED[f"V_{_u}{_axis}"] = (f"{_level} shear that goes with `M_{_u}{_axis}`", kN)

NAMES = ActionNames(
    _DESCRIBED,
    tuple(
        Plane(
            axis,
            tuple(f"M_{u}{axis}{end}" for end, _ in _ENDS for u in ("", "u")),
            (f"V_{axis}", f"V_u{axis}", f"H_{axis}"),
        )
        for axis in AXES
    ),
)
"""`H_x` and `H_y` are not printed. They hold the whole shear, whether it was given or follows from the end moments."""
_SERVICE = {name: name.replace("_u", "_").rstrip("_") for name in _DESCRIBED if "_u" in name}


def end_names(axis: str, end: str) -> tuple[str, ...]:
    """Every name for the moment at the `top` or `bottom`."""
    return f"M_{axis}_{end}", f"M_u{axis}_{end}", f"M_{axis}", f"M_u{axis}"


def state_sources(s: Sheet, column: Column) -> Loading:
    carries = column.carries or ()
    state_carried(s, carries)
    typed = typed_loads(s, column.loads, column.load_sets) + undivided_load(s, NAMES, _direct(column), _SERVICE)
    _state_lone_shears(s, column, typed)
    sources = [[_with_shears(line, column) for line in typed], *(_carried(s, each, column) for each in carries)]
    return state_loads(s, NAMES, sources, carries)


def state_direct_shears(s: Sheet, column: Column) -> None:
    _state_lone_shears(s, column, [Given("", _direct(column))])


def sway_shares(column: Column) -> tuple[float, float]:
    """The shares of a shear times the length that the top and the foot resist, in a column that sways."""
    if column.base == "pinned" or column.ends == "pinned_guided_sway":
        return 1, 0
    return (0.5, 0.5) if column.ends in ("fixed_guided_sway", "fixed_fixed") else (0, 1)


def _shear(line: Given, axis: str) -> float:
    return line.amount(f"V_{axis}", f"V_u{axis}")


def _end_moments(line: Given, axis: str) -> list[float]:
    return [line.amount(*end_names(axis, end)) for end in ("top", "bottom")]


def _state_lone_shears(s: Sheet, column: Column, typed: Sequence[Given]) -> None:
    """Say what becomes of a shear that is typed without the moment that it causes."""
    sheared = [
        (abs(V), sum(map(abs, _end_moments(line, axis))))
        for line in typed
        for axis in AXES
        if (V := _shear(line, axis))
    ]
    if any(not M for _, M in sheared):
        if not column.sways:
            s.state("A shear given without a moment", "causes none, the column being braced", assumed=True)
        elif column.length:
            words = {
                0: "the shear times `l` at the top",
                0.5: "the shear times `l` / 2 at each end",
                1: "the shear times `l` at the foot",
            }[sway_shares(column)[1]]
            s.state("A shear given without a moment", f"sways the column, and causes {words}", assumed=True)
        else:
            s.not_checked("load_path", "the moment that the shear causes", "Give `length`, or the moment.")
    l = height(column)
    if column.sways and l and any(0 < M < CLEAR_SHARE * V * l for V, M in sheared):
        text = "The end moments are used as given, but are too small to resist the shear over the length as it sways."
        s.note(f"{text} Check that they include the moment that it causes.", kind="warning")


def _direct(column: Column) -> dict[str, Measure]:
    """The keys for one load, with the sign of a moment at the top taken from `curvature`."""
    found = {}
    for key in DIRECT_LOADS:
        given: Measure | EndMoments | None = getattr(column, key)
        if isinstance(given, EndMoments):
            opposed = (column.curvature == "double") != (given.bottom.value < 0)
            top = -abs(given.top.value) if opposed else abs(given.top.value)
            found[f"{key}_top"] = given.top if top == given.top.value else Measure(top, given.top.unit)
            found[f"{key}_bottom"] = given.bottom
        elif given:
            found[key] = given
    return found


def height(column: Column) -> float | None:
    """Between the end moments. Without `length`, the least that an effective length could stand for."""
    if column.length:
        return column.length.value
    effective = [length.value for length in (column.l_ex, column.l_ey) if length]
    return min(effective) / max(EFFECTIVE_LENGTH[column.ends], 1) if effective else None


def _with_shears(line: Given, column: Column) -> Given:
    values, l = dict(line.values), height(column)
    guessed = not line.signs and line.case in LATERAL and all(x.value >= 0 for x in values.values())
    magnitudes = guessed or line.signs == "unsigned"
    for axis in AXES:
        if column.sways and column.length and _shear(line, axis) and not any(_end_moments(line, axis)):
            values = {name: x for name, x in values.items() if not name.startswith((f"M_{axis}", f"M_u{axis}"))}
            values |= _sway_moments(line, axis, column, magnitudes=magnitudes)
        top, bottom = (line.amount(f"M_{axis}_{end}", f"M_u{axis}_{end}") for end in ("top", "bottom"))
        rise = abs(bottom) + abs(top) if magnitudes else bottom - top
        V, implied = _shear(line, axis), rise / l if l else 0
        if abs(V) >= CLEAR_SHARE * abs(implied):
            # Where the moment grows towards the foot, the shear makes it grow further, whatever sign was typed.
            if rise and rise * bottom >= 0 and not magnitudes:
                V = abs(V) if rise > 0 else -abs(V)
        else:
            V = implied
        if V:
            values[f"H_{axis}"] = Measure(V, kN)
    return replace(line, values=values)


def _sway_moments(line: Given, axis: str, column: Column, *, magnitudes: bool) -> dict[str, Measure]:
    assert column.length
    M, u = _shear(line, axis) * column.length.value, "" if line.case else "u"
    top, bottom = (share * M if share else 0.0 for share in sway_shares(column))
    if top and not magnitudes:
        top = -top
    return {f"M_{u}{axis}_top": Measure(top, kNm), f"M_{u}{axis}_bottom": Measure(bottom, kNm)}


def _carried(s: Sheet, carried: CarriedByColumn, column: Column) -> Source:
    """A moment from above acts at both ends, unless the base is pinned, or sway lets the shear add to it."""
    offsets = {axis: offset for axis in AXES if (offset := getattr(carried, f"e_{axis}"))}
    found, l = [], height(column)
    for line in carried_loads(s, carried, NAMES, offsets):
        values, u = dict(line.values), "" if line.case else "u"
        for axis in AXES:
            M, V = line.amount(f"M_{u}{axis}"), line.amount(f"V_{u}{axis}")
            ends = None
            if l and column.base == "pinned":
                V = V + M / l if line.signs == "unsigned" else V - M / l
                ends = (-V * l if column.sways else M), 0.0
            elif l and column.sways and V:
                ends = M, M + V * l
            if ends and any(ends):
                values.pop(f"M_{u}{axis}", None)
                values |= {
                    f"M_{u}{axis}_{end}": Measure(x, kNm) for end, x in zip(("top", "bottom"), ends, strict=True)
                }
            if V:
                values[f"H_{axis}"] = Measure(V, kN)
        found.append(replace(line, values=values))
    return found
