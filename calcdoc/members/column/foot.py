"""What a column hands on at its foot: its loads by case, any additional moment, and its section."""

from calcdoc.engine import Expr, Sheet, Symbol, const, total
from calcdoc.engine.digits import tidy
from calcdoc.engine.reactions import CaseLoad, ColumnFoot, Reaction
from calcdoc.engine.units import kN, m, mm
from calcdoc.is456 import compression
from calcdoc.is456.combinations import MARKS
from calcdoc.loads.combining import Loading
from calcdoc.loads.handing import handed_on
from calcdoc.members.column.arriving import AXES, end_names, height
from calcdoc.members.column.loads import Demands
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import Brief, Placing
from calcdoc.members.column.shaft import Shaft

_RESULTS = ("P", "P_top", "P_u", "P_u_top", "P_umax")


def hand_on(
    s: Sheet, brief: Brief, shaft: Shaft, placing: Placing, demands: Demands, W: Symbol | None, lap: float
) -> None:
    keys, loading = brief.keys, demands.loading
    if not (s.recording and loading and demands.each):
        return
    shears = {f"V_{axis}": (f"H_{axis}",) for axis in AXES}
    at = {end: {f"M_{axis}": end_names(axis, end) for axis in AXES} for end in ("top", "bottom")}
    for moments in at.values():
        s.take(handed_on(loading, moments | shears))
    pinned = keys.base == "pinned"
    loads = handed_on(loading, shears if pinned else at["bottom"] | shears, weight=W.value if W else 0)
    # One load has its shear worked above, and no cases to tabulate.
    sheared = keys.by_case and any(name.startswith("V") for load in loads for name in load.actions)
    sways = not pinned and (bool(loading.sways) or (shaft.slender and not shaft.braced))
    if sheared or sways:
        s.heading("Handed on at the foot")
    if sheared:
        _tabulate(s, loads)
    _check_shear_is_known(s, keys, loading)
    e_a = {axis: _additional_eccentricity(s, axis, shaft, demands, loading) if sways else 0 for axis in AXES}
    outline, cage = shaft.outline, placing.cage
    foot = ColumnFoot(
        b=tidy(outline.b.value),
        D=tidy(outline.D.value),
        circular=outline.circular,
        concrete=keys.concrete,
        steel=keys.steel,
        bars=tuple((tidy(round(x, 6)), tidy(round(y, 6)), size) for (x, y), size in cage.placed) if cage else (),
        d_c=tidy(placing.d_c.value),
        lap=tidy(lap),
    )
    s.hand_on(Reaction(loads=loads, results=_RESULTS, by_case=keys.by_case, e_ax=e_a["x"], e_ay=e_a["y"], foot=foot))


def _check_shear_is_known(s: Sheet, keys: Column, loading: Loading) -> None:
    subject = "the shear that the base hands on"
    if height(keys) is None and any(name.endswith("_top") for row in loading.rows for name in row.values):
        s.not_checked("base_shear", subject, "Give `length`.", "20.4")
    elif keys.base == "pinned" and any(
        row.amount(*end_names(axis, "bottom")) and not row.amount(f"V_{axis}", f"V_u{axis}")
        for row in loading.rows
        for axis in AXES
    ):
        reason = "The base is pinned, yet a moment is given there. Give it as {top: …, bottom: 0}, or give its shear."
        s.not_checked("base_shear", subject, reason, "20.4")


def _tabulate(s: Sheet, loads: tuple[CaseLoad, ...]) -> None:
    names = [name for name in ("P", "M_x", "V_x", "M_y", "V_y") if any(name in load.actions for load in loads)]
    header = ["Load", *(f"`{name}`, {'kN·m' if name.startswith('M') else 'kN'}" for name in names)]
    rows = [
        [
            ": ".join(filter(None, (load.set, MARKS.get(load.case, load.name)))),
            *(load.actions.get(x, "–") for x in names),
        ]
        for load in loads
    ]
    note = "Service loads. A shear that was not given, or too small, is the change in its moment over the length"
    s.table(note if all(load.case for load in loads) else note.replace("Service loads", "Loads"), header, rows)


def _additional_eccentricity(s: Sheet, axis: str, shaft: Shaft, demands: Demands, loading: Loading) -> float:
    """In m. It serves every combination, so it is reduced only as far as the lightest of them allows."""
    parts: list[Expr] = [sway.e_a for sway in loading.sways if sway.plane.axis == axis]
    if shaft.slender and not shaft.braced:
        k: Expr = const(1)
        pressing = [demand.P_u.value for demand in demands.each if demand.P_u.value > 0]
        if pressing and f"P_b{axis}" in s:
            if "P_uf" not in s:
                s.found("P_uf", min(pressing), kN, "Least factored compression of any combination")
            k = compression.additional_moment_factor(s.part("f"), axis, s["P_uf"], s["P_uz"], s[f"P_b{axis}"])
        parts.append(compression.times_deflection(k, shaft.outline.depth(axis), shaft.ratios[axis]))
    if not parts:
        return 0
    note = f"Additional moment about {axis} over the axial load, which the member below must also carry"
    return tidy(s.let(f"e_a{axis}", total(*parts), mm, note, "39.7.1").to(m))
