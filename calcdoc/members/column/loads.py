"""A column's loads, as the factored combinations that it must carry."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, greatest
from calcdoc.engine.expression import Leaf
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import ONE, kN, kN_m3, kNm
from calcdoc.is456.materials import CONCRETE_WEIGHT, LOAD_FACTOR
from calcdoc.loads.combining import Combined, Loading
from calcdoc.loads.stating import explain_marks, report_service
from calcdoc.members.column.arriving import AXES, NAMES, end_names, state_sources
from calcdoc.members.column.model import Column, EndMoments

_TRACE = 1.0
"""N·mm. What is left when moments cancel is no moment."""
_ACTIONS = NAMES.described


@dataclass(frozen=True)
class Bending:
    """The magnitude of the larger end moment; and both end moments, where they are known."""

    M_2: Expr
    ends: tuple[Expr, Expr] | None = None
    double: bool = False


@dataclass(frozen=True)
class Demand:
    """Factored loads that act together. `moments` has only the axes about which there is one.

    Less load can mean less moment capacity, so the column's own weight is both added and, `at_top`, left out.
    """

    P_u: Expr
    moments: dict[str, Bending]
    combined: Combined | None = None
    at_top: bool = False

    @property
    def name(self) -> str:
        return self.combined.name + ", top" * self.at_top if self.combined else ""

    def moment(self, axis: str) -> float:
        return self.moments[axis].M_2.value if axis in self.moments else 0.0


@dataclass(frozen=True)
class Demands:
    """With no axial load given, `each` is empty and `moments` holds any that are."""

    each: Sequence[Demand]
    moments: dict[str, Bending]
    greatest_load: Expr | None = None
    loading: Loading | None = None

    @property
    def bent(self) -> bool:
        return bool(self.moments) or any(demand.moments for demand in self.each)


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
    return lambda sheet, W: _combine(sheet, loading, combined, W)


def own_weight(s: Sheet, A_g: Symbol, l: Symbol) -> Symbol:
    gamma_c = s.assume("gamma_c", CONCRETE_WEIGHT, kN_m3, "Unit weight of reinforced concrete", "19.2.1")
    return s.let("W_c", gamma_c * A_g * l, kN, "Own weight of the column")


def _state_self_weight(s: Sheet, column: Column) -> None:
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
    for key in ("V_x", "V_y", "V_ux", "V_uy"):
        if shear := getattr(column, key):
            s.given(key, shear, _ACTIONS[key][0])
    loading = state_sources(scratch(), column)
    service = P or stated.keys() & {"M_x", "M_y"}
    gamma_f = s.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18") if service else const(1)

    def factor(s: Sheet, W: Symbol | None) -> Demands:
        load = P_u
        if P:
            whole = s.let("P", P + W, kN, "Service load at the foot") if W else P
            load = s.let("P_u", gamma_f * whole, kN, "Factored axial load", "36.4.1")
        moments = {}
        for axis in AXES:
            given = stated.get(f"M_u{axis}") or [
                s.let(each.name.replace("M_", "M_u"), gamma_f * each, kNm, "Factored moment", "36.4.1")
                for each in stated.get(f"M_{axis}", ())
            ]
            if given and (bending := _bending(s, axis, given, double=column.curvature == "double")):
                moments[axis] = bending
        each = [Demand(load, moments)] if load else []
        if P and W:
            each += _at_top(each[0], gamma_f * P)
        return Demands(each, moments, load, loading)

    return factor


def _at_top(foot: Demand, P_u: Expr) -> list[Demand]:
    """The same loads without the column's own weight, unless that could not be worse."""
    return [replace(foot, P_u=P_u, at_top=True)] if foot.moments or P_u.value < 0 else []


def _key(column: Column, key: str) -> Measure | EndMoments | None:
    return getattr(column, key, None)


def _state_moment(s: Sheet, key: str, given: Measure | EndMoments) -> list[Symbol]:
    parts = {key: given} if isinstance(given, Measure) else {f"{key}_top": given.top, f"{key}_bottom": given.bottom}
    return [s.given(name, part, _ACTIONS[name][0]) for name, part in parts.items()]


def magnitude(moment: Expr) -> Expr:
    return abs(moment) if moment.value < 0 else moment


def _bending(s: Sheet, axis: str, given: Sequence[Expr], *, double: bool) -> Bending | None:
    if all(abs(moment.value) < _TRACE for moment in given):
        return None
    if len(given) == 1:
        return Bending(magnitude(given[0]))
    top, bottom = map(magnitude, given)
    M_2 = s.let(f"M_u{axis}", greatest(top, bottom), kNm, f"Larger end moment about {axis}")
    return Bending(M_2, (top, bottom), double)


def _combine(s: Sheet, loading: Loading, combined: Sequence[Combined], W: Symbol | None) -> Demands:
    report_service(s, loading, kN, W)
    each = []
    for one in combined:
        each.append(_demand(one, W))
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


def _demand(combined: Combined, W: Symbol | None) -> Demand:
    """In bare numbers, for trials and for the table. `work_demand` puts the same on the sheet."""
    moments = {}
    for axis in AXES:
        top, bottom = (combined.value(*end_names(axis, end)) for end in ("top", "bottom"))
        if (larger := max(abs(top), abs(bottom))) >= _TRACE:
            ends = Leaf(abs(top), kNm), Leaf(abs(bottom), kNm)
            moments[axis] = Bending(Leaf(larger, kNm), ends, top * bottom < 0)
    return Demand(Leaf(_axial(combined, W).value, kN), moments, combined)


def work_demand(s: Sheet, demand: Demand, W: Symbol | None) -> Demand:
    """The steps `P_u`, `M_ux` and `M_uy` of one combination."""
    note = "Factored axial load" + " at the top, where the lack of `W_c` makes it worse" * demand.at_top
    if (combined := demand.combined) is None:
        return replace(demand, P_u=s.let("P_u_top", demand.P_u, kN, note)) if demand.at_top else demand
    P_u = s.let("P_u", _axial(combined, None if demand.at_top else W), kN, note)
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
