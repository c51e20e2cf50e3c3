"""A column's loads, as the factored combinations that it must carry."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, greatest
from calcdoc.engine.expression import Leaf, magnitude
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import ONE, kN, kN_m3, kNm, m
from calcdoc.is456.materials import CONCRETE_WEIGHT, LOAD_FACTOR
from calcdoc.loads.combining import Combined, Loading
from calcdoc.loads.stating import explain_marks, report_service
from calcdoc.members.column.arriving import (
    AXES,
    CLEAR_SHARE,
    NAMES,
    end_names,
    height,
    state_direct_shears,
    state_sources,
    sway_shares,
)
from calcdoc.members.column.model import Column, EndMoments

_TRACE = 1.0
"""N·mm. What is left when moments cancel is no moment."""
_TRACE_SHEAR = 1e-3
_ACTIONS = NAMES.described


@dataclass(frozen=True)
class Bending:
    """The magnitude of the larger end moment; and both end moments, where they are known."""

    M_2: Expr
    ends: tuple[Expr, Expr] | None = None
    double: bool = False


@dataclass(frozen=True)
class Shear:
    """A magnitude, which is `implied` if it comes from the end moments alone."""

    V_u: Expr
    implied: bool


@dataclass(frozen=True)
class Demand:
    """Factored loads that act together. `moments` and `shears` have only the axes for which there is one.

    Less load can mean less moment capacity, so the column's own weight is both added and, `at_top`, left out.
    """

    P_u: Expr
    moments: dict[str, Bending]
    combined: Combined | None = None
    at_top: bool = False
    shears: dict[str, Shear] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return self.combined.name + ", top" * self.at_top if self.combined else ""

    def moment(self, axis: str) -> float:
        return self.moments[axis].M_2.value if axis in self.moments else 0.0

    def shear(self, axes: str) -> float:
        """For one axis, or the resultant for `xy`."""
        return math.hypot(*(self.shears[axis].V_u.value for axis in axes if axis in self.shears))


@dataclass(frozen=True)
class ServiceLoad:
    """`moments` has the magnitude of the larger end moment about each axis."""

    name: str
    P: Expr
    moments: dict[str, Expr]

    def moment(self, axes: str) -> float:
        """For one axis, or the resultant for `xy`."""
        return math.hypot(*(self.moments[axis].value for axis in axes if axis in self.moments))


@dataclass(frozen=True)
class Demands:
    """With no axial load given, `each` is empty, and `moments` and `shears` hold any that are."""

    each: Sequence[Demand]
    moments: dict[str, Bending]
    greatest_load: Expr | None = None
    loading: Loading | None = None
    shears: dict[str, Shear] = field(default_factory=dict)

    @property
    def bent(self) -> bool:
        return bool(self.moments) or any(demand.moments for demand in self.each)

    @property
    def pulled(self) -> bool:
        return any(demand.P_u.value < 0 for demand in self.each)

    @cached_property
    def at_service(self) -> list[ServiceLoad]:
        """At the top, where the column's own weight does not help to close cracks."""
        if not (self.loading and self.each):
            return []
        if self.each[-1].combined:
            return [_service_load(combined) for combined in self.loading.service()]
        top = self.each[-1]
        moments = {axis: bending.M_2 / LOAD_FACTOR for axis, bending in top.moments.items()}
        return [ServiceLoad("", top.P_u / LOAD_FACTOR, moments)]

    @cached_property
    def critical_in_shear(self) -> dict[str, list[Demand]]:
        """For `x`, `y` and their resultant `xy`: greatest shear first, and then each that has less axial load."""
        every = self.each or [Demand(const(0, kN), self.moments, shears=self.shears)]
        found: dict[str, list[Demand]] = {}
        for axes in (*AXES, "xy"):
            sheared = [demand for demand in every if demand.shears and demand.shear(axes)]
            for demand in sorted(sheared, key=lambda demand: (-round(demand.shear(axes), 3), demand.P_u.value)):
                if axes not in found or demand.P_u.value < found[axes][-1].P_u.value:
                    found.setdefault(axes, []).append(demand)
        return found


Factoring = Callable[[Sheet, Symbol | None], Demands]
"""Works the factored loads on a sheet, given the column's own weight if that is to be added."""


def state_column_loads(s: Sheet, column: Column) -> Factoring:
    """Print the loads as given. They are factored later, since the column's own weight waits on its size."""
    if column.gave("base"):
        s.state("Base", "pinned, so that it hands on no moment" if column.base == "pinned" else column.base)
    if not column.by_case:
        return _direct_loads(s, column)
    loading = state_sources(s, column)
    if column.self_weight and not (loading.by_case or column.carries):
        column.refuse("self_weight", "factored combinations are taken to include it; remove this key")
    if column.gave("curvature") and (column.loads or column.load_sets):
        s.note("`curvature` is not used: among load cases, the signs of the end moments give it.")
    explain_marks(s, loading)
    _state_self_weight(s, column)
    combined = loading.collapse()
    l = _height(s, column, loading)
    return lambda sheet, W: _combine(sheet, loading, combined, W, l)


def _height(s: Sheet, column: Column, loading: Loading) -> Symbol | None:
    """Between the end moments, where it is known."""
    if column.length:
        return s["l"]
    if (least := height(column)) and any(name.endswith("_top") for row in loading.rows for name in row.values):
        return s.found("l_v", least, m, "For shear, the least length that the effective lengths could stand for")
    return None


def own_weight(s: Sheet, A_g: Symbol, l: Symbol) -> Symbol:
    gamma_c = s.assume("gamma_c", CONCRETE_WEIGHT, kN_m3, "Unit weight of reinforced concrete", "19.2.1")
    return s.let("W_c", gamma_c * A_g * l, kN, "Own weight of the column")


def _state_self_weight(s: Sheet, column: Column) -> None:
    if column.carries and not column.length and not column.gave("self_weight"):
        s.not_checked("load_path", "its own weight", "Give `length`.")
        return
    text = "added to the dead load" if column.weighed else "included in the loads given"
    s.state("Own weight", text, assumed=not column.gave("self_weight"))


def _direct_loads(s: Sheet, column: Column) -> Factoring:
    if column.self_weight and not column.P:
        column.refuse("self_weight", "this adds to a service load; give `P` or `loads`, or remove this key")
    P = P_u = None
    if column.P:
        P = s.given("P_top" if column.self_weight else "P", column.P, "Service axial load")
    elif column.P_u:
        P_u = s.given("P_u", column.P_u, "Factored axial load")
    if P or P_u:
        _state_self_weight(s, column)
    stated = {key: _state_moment(s, key, given) for key in _ACTIONS if key[0] == "M" and (given := _key(column, key))}
    if any(len(moments) == 2 for moments in stated.values()):
        s.state("Curvature", column.curvature, assumed=not column.gave("curvature"))
    elif column.gave("curvature"):
        s.note("`curvature` is not used: a moment given as one value is taken to act over the whole length.")
    forces = {
        key: s.given(key, shear, _ACTIONS[key][0])
        for key in ("V_x", "V_y", "V_ux", "V_uy")
        if (shear := getattr(column, key))
    }
    state_direct_shears(s, column)
    loading = state_sources(scratch(), column)
    l = _height(s, column, loading)
    service = P or stated.keys() & {"M_x", "M_y"} or forces.keys() & {"V_x", "V_y"}
    gamma_f = s.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18") if service else const(1)

    def factor(s: Sheet, W: Symbol | None) -> Demands:
        load = P_u
        if P:
            whole = s.let("P", P + W, kN, "Service load at the foot") if W else P
            load = s.let("P_u", gamma_f * whole, kN, "Factored axial load", "36.4.1")
        moments, shears = {}, {}
        for axis in AXES:
            given = stated.get(f"M_u{axis}") or [
                s.let(each.name.replace("M_", "M_u"), gamma_f * each, kNm, "Factored moment", "36.4.1")
                for each in stated.get(f"M_{axis}", ())
            ]
            if given and (bending := _bending(s, axis, given, double=column.curvature == "double")):
                moments[axis] = bending
            V_u = gamma_f * forces[f"V_{axis}"] if f"V_{axis}" in forces else forces.get(f"V_u{axis}")
            if shear := _shear(V_u, _implied_shear(moments.get(axis), l)):
                shears[axis] = shear
                if axis not in moments and column.sways and column.length and l:
                    name = f"M_u{axis}_sway" if given else f"M_u{axis}"
                    M = shear.V_u * l if 1 in sway_shares(column) else shear.V_u * l / 2
                    moments[axis] = Bending(s.let(name, M, kNm, f"Factored moment about {axis}, from the shear"))
        each = [Demand(load, moments, shears=shears)] if load else []
        if P and W:
            each += _at_top(each[0], gamma_f * P)
        return Demands(each, moments, load, loading, shears)

    return factor


def _at_top(foot: Demand, P_u: Expr) -> list[Demand]:
    """The same loads without the column's own weight, unless that could not be worse."""
    return [replace(foot, P_u=P_u, at_top=True)] if foot.moments or foot.shears or P_u.value < 0 else []


def _implied_shear(bending: Bending | None, l: Expr | None) -> Expr | None:
    if not (bending and bending.ends and l):
        return None
    top, bottom = bending.ends
    return (top + bottom if bending.double else magnitude(top - bottom)) / l


def _shear(given: Expr | None, implied: Expr | None) -> Shear | None:
    """A shear that is given stands, unless it is too small to go with the end moments."""
    if implied is not None and (given is None or abs(given.value) < CLEAR_SHARE * implied.value):
        shear = Shear(implied, implied=True)
    elif given is not None:
        shear = Shear(magnitude(given), implied=False)
    else:
        return None
    return shear if shear.V_u.value >= _TRACE_SHEAR else None


def _key(column: Column, key: str) -> Measure | EndMoments | None:
    return getattr(column, key, None)


def _state_moment(s: Sheet, key: str, given: Measure | EndMoments) -> list[Symbol]:
    parts = {key: given} if isinstance(given, Measure) else {f"{key}_top": given.top, f"{key}_bottom": given.bottom}
    return [s.given(name, part, _ACTIONS[name][0]) for name, part in parts.items()]


def _bending(s: Sheet, axis: str, given: Sequence[Expr], *, double: bool) -> Bending | None:
    if all(abs(moment.value) < _TRACE for moment in given):
        return None
    if len(given) == 1:
        return Bending(magnitude(given[0]))
    top, bottom = map(magnitude, given)
    M_2 = s.let(f"M_u{axis}", greatest(top, bottom), kNm, f"Larger end moment about {axis}")
    return Bending(M_2, (top, bottom), double)


def _combine(s: Sheet, loading: Loading, combined: Sequence[Combined], W: Symbol | None, l: Symbol | None) -> Demands:
    report_service(s, loading, kN, W)
    each = []
    for one in combined:
        each.append(_demand(one, W, l))
        if W:
            each += _at_top(each[-1], Leaf(one.value("P", "P_u"), kN))
    heaviest = max(each, key=lambda demand: demand.P_u.value)
    assert heaviest.combined
    note = f"Greatest factored load, under {heaviest.name}"
    return Demands(each, {}, s.let("P_umax", _axial(heaviest.combined, W), kN, note, "Table 18"), loading)


def _axial(combined: Combined, W: Symbol | None) -> Expr:
    load = combined.formula(kN, "P", "P_u")
    if W is None:
        return load
    if combined.combination is None:
        return load + LOAD_FACTOR * W
    return load + (combined.combination.factor("dead") or combined.combination.factor("live") or LOAD_FACTOR) * W


def _demand(combined: Combined, W: Symbol | None, l: Symbol | None) -> Demand:
    """In bare numbers, for trials and for the table. `work_demand` puts the same on the sheet."""
    moments, shears = {}, {}
    for axis in AXES:
        top, bottom = (combined.value(*end_names(axis, end)) for end in ("top", "bottom"))
        if (larger := max(abs(top), abs(bottom))) >= _TRACE:
            ends = Leaf(abs(top), kNm), Leaf(abs(bottom), kNm)
            moments[axis] = Bending(Leaf(larger, kNm), ends, top * bottom < 0)
        implied = Leaf(abs(top - bottom) / l.value, kN) if l else None
        if shear := _shear(Leaf(abs(combined.value(f"H_{axis}")), kN), implied):
            shears[axis] = shear
    return Demand(Leaf(_axial(combined, W).value, kN), moments, combined, shears=shears)


def _service_load(combined: Combined) -> ServiceLoad:
    moments = {}
    for axis in AXES:
        names = max((end_names(axis, end) for end in ("top", "bottom")), key=lambda end: abs(combined.value(*end)))
        if abs(combined.value(*names)) >= _TRACE:
            moments[axis] = magnitude(combined.formula(kNm, *names))
    return ServiceLoad(combined.name, combined.formula(kN, "P", "P_u"), moments)


def axial_formula(demand: Demand, W: Symbol | None) -> Expr:
    return _axial(demand.combined, None if demand.at_top else W) if demand.combined else demand.P_u


def shear_formula(s: Sheet, demand: Demand, axis: str) -> tuple[Expr, str]:
    """A combination's shear in the symbols of the sheet, with words for where it comes from."""
    shear, combined = demand.shears[axis], demand.combined
    from_moments = "from the end moments"
    if combined is None:
        overruled = shear.implied and (f"V_{axis}" in s or f"V_u{axis}" in s)
        if overruled:
            return shear.V_u, f"{from_moments}, since the shear given is too small to go with them"
        return shear.V_u, from_moments if shear.implied else "as given"
    given = magnitude(combined.formula(kN, f"V_{axis}", f"V_u{axis}"))
    if math.isclose(given.value, shear.V_u.value):
        return given, "from the shears among the loads"
    if "l" in s:
        top, bottom = (combined.formula(kNm, *end_names(axis, end)[:2]) for end in ("top", "bottom"))
        implied = magnitude(top - bottom) / s["l_v" if "l_v" in s else "l"]
        if shear.implied or math.isclose(implied.value, shear.V_u.value):
            return implied, from_moments + (", since the shears given are too small" if given.value else "")
    return magnitude(combined.formula(kN, f"H_{axis}")), "from each case's shear, as tabulated at the foot"


def work_demand(s: Sheet, demand: Demand, W: Symbol | None) -> Demand:
    """The steps `P_u`, `M_ux` and `M_uy` of one combination."""
    note = "Factored axial load" + " at the top, where the lack of `W_c` makes it worse" * demand.at_top
    if (combined := demand.combined) is None:
        return replace(demand, P_u=s.let("P_u_top", demand.P_u, kN, note)) if demand.at_top else demand
    P_u = s.let("P_u", axial_formula(demand, W), kN, note)
    moments = {}
    for axis in demand.moments:
        by_end = any(name.startswith(end_names(axis, "")[:2]) for _, row in combined.terms for name in row.values)
        names = {f"M_u{axis}_{end}": end for end in ("top", "bottom")} if by_end else {f"M_u{axis}": "top"}
        given = [
            s.let(name, combined.formula(kNm, *end_names(axis, end)), kNm, _ACTIONS[name][0])
            for name, end in names.items()
        ]
        if bending := _bending(s, axis, given, double=given[0].value * given[-1].value < 0):
            moments[axis] = bending
    return replace(demand, P_u=P_u, moments=moments)
