"""The service loads that a panel puts on its beams: cl. 24.5."""

from collections.abc import Callable

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.digits import tidy
from calcdoc.engine.reactions import Reaction
from calcdoc.engine.units import kN_m, m
from calcdoc.is456.slab_moments import TABLE_13
from calcdoc.loads.handing import case_load
from calcdoc.members.slabs.loads import AreaLoads
from calcdoc.members.two_way_slab.moments import PanelActions
from calcdoc.members.two_way_slab.panel import SPANS, GivenPanel

_ONE_WAY_SHARES = {0: TABLE_13["first interior support, inner side"], 1: (0.625, 0.625)}
"""Of dead and imposed load on a continuous long edge, as for its shear, by the number of discontinuous ones."""
_PARTS = ("_dead", "_live", "")


def report_edge_loads(s: Sheet, w: AreaLoads, given: GivenPanel, l: dict[str, Symbol], actions: PanelActions) -> None:
    """Each load is a result three times: `w_peak`, `w_peak_dead` and `w_peak_live`."""
    s.heading("Loads on the supports", "24.5")
    sides = {way: _between_centres(s, given, way, l[way]) for way in SPANS}
    l_x, two_way, free_edges = sides["x"], actions.two_way, given.slab.free_edges("x")
    r = actions.ratio if all(sides[way] is l[way] for way in SPANS) else sides["y"] / l_x
    peaks = [load * l_x / 2 for load in (w.dead, w.live, w.dead + w.live)]
    if two_way:
        s.note("Lines at 45° from the corners give each short edge a triangle of load, and each long edge a trapezium.")
        s.let("l_ramp", l_x / 2, m, "Length over which the load rises from each corner")
    else:
        s.note("The long edges carry the whole load, uniformly. Each short edge still draws a triangle of it.")
        s.let("l_ramp", const(0, m), m, "Length over which the load on a long edge rises")
        if free_edges in _ONE_WAY_SHARES:
            s.note("A continuous long edge draws more than half, as in shear. Every edge is given that peak.")
            dead, live = (
                share * load for share, load in zip(_ONE_WAY_SHARES[free_edges], (w.dead, w.live), strict=True)
            )
            peaks = [load * l_x for load in (dead, live, dead + live)]
    rows: list[list[str | Symbol]] = []

    def work(name: str, note: str, formulas: list[Expr], *, in_full: bool) -> list[Symbol]:
        values = [
            (s if in_full and not part else s.quiet).let(name + part, formula, kN_m, note)
            for part, formula in zip(_PARTS, formulas, strict=True)
        ]
        rows.append([f"`{name}`", note, *values])
        return values

    w_peak = work("w_peak", "Peak on every edge", peaks, in_full=True)
    loads: dict[str, tuple[str, Callable[[Expr], Expr]]] = {
        "w_long": ("Long edge, uniform for equal moment", lambda p: p * (1 - 1 / (3 * r**2)) if two_way else p),
        "w_long_mean": ("Long edge, uniform for equal shear", lambda p: p * (1 - 1 / (2 * r)) if two_way else p),
        "w_short": ("Short edge, uniform for equal moment: 2/3 of the peak", lambda p: 2 * p / 3),
        "w_short_mean": ("Short edge, uniform for equal shear: half the peak", lambda p: p / 2),
    }
    for name, (note, formula) in loads.items():
        work(name, note, [formula(peak) for peak in w_peak], in_full=two_way and "long" in name)
    s.table("Service loads in kN/m, by the same formulas", ("", "", "Dead", "Imposed", "Total"), rows)

    for edge, length, ramp in (("long", sides["y"], s["l_ramp"]), ("short", l_x, l_x / 2)):
        cases = tuple(case_load(case, {"P": s[f"w_peak_{case}"].value}, per_length=True) for case in ("dead", "live"))
        shape = {"length": tidy(length.to(m)), "ramp": tidy(ramp.to(m))}
        results = ("w_peak", f"w_{edge}", f"w_{edge}_mean")
        s.hand_on(Reaction(at=edge, loads=cases, results=results, per_length=True).model_copy(update=shape))


def _between_centres(s: Sheet, given: GivenPanel, way: str, effective: Symbol) -> Symbol:
    """The load over a support reaches it, although the effective span may stop short of its centre."""
    if not (given.slab.clear_x and given.b_s and given.spans[way] + given.b_s > effective):
        return effective
    return s.let(
        f"l_s{way}", given.spans[way] + given.b_s, m, f"The {SPANS[way]} side, between centres of the supports"
    )
