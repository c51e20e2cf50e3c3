"""The service loads that a panel puts on its beams: cl. 24.5."""

from collections.abc import Callable, Sequence

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, total
from calcdoc.engine.digits import tidy
from calcdoc.engine.reactions import Reaction
from calcdoc.engine.units import kN_m, m
from calcdoc.is456.slab_moments import TABLE_13
from calcdoc.loads.handing import case_load
from calcdoc.members.slabs.loads import AreaLoads
from calcdoc.members.two_way_slab.moments import PanelActions
from calcdoc.members.two_way_slab.panel import SPANS, GivenPanel
from calcdoc.members.two_way_slab.walls import Wall, edge_peaks

_ONE_WAY_SHARES = {0: TABLE_13["first interior support, inner side"], 1: (0.625, 0.625)}
"""Of dead and imposed load on a continuous long edge, as for its shear, by the number of discontinuous ones."""
_PARTS = ("_dead", "_live", "")


def report_edge_loads(
    s: Sheet, w: AreaLoads, given: GivenPanel, l: dict[str, Symbol], actions: PanelActions, walls: Sequence[Wall]
) -> None:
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

    if walls:
        s.note(
            "Each peak is raised until its shape holds the nearer edge's share of the walls. A wall along the short "
            "span counts twice on a long edge, where it is a point load that may stand anywhere."
        )
        slab_peak = work("w_slab", "Peak from the uniform load", peaks, in_full=True)
        on_edge = {}
        for edge, (note, extra) in edge_peaks(walls, sides, two_way=two_way).items():
            on_edge[edge] = slab_peak
            if extra[0] or extra[1]:
                terms = zip(slab_peak, (extra[0], extra[1], [*extra[0], *extra[1]]), strict=True)
                on_edge[edge] = work(f"w_peak_{edge}", note, [total(own, *more) for own, more in terms], in_full=True)
        work("w_peak", "The greater peak", list(map(greatest, on_edge["long"], on_edge["short"])), in_full=False)
    else:
        on_edge = dict.fromkeys(("long", "short"), work("w_peak", "Peak on every edge", peaks, in_full=True))
    loads: dict[str, tuple[str, Callable[[Expr], Expr]]] = {
        "w_long": ("Long edge, uniform for equal moment", lambda p: p * (1 - 1 / (3 * r**2)) if two_way else p),
        "w_long_mean": ("Long edge, uniform for equal shear", lambda p: p * (1 - 1 / (2 * r)) if two_way else p),
        "w_short": ("Short edge, uniform for equal moment: 2/3 of the peak", lambda p: 2 * p / 3),
        "w_short_mean": ("Short edge, uniform for equal shear: half the peak", lambda p: p / 2),
    }
    for name, (note, formula) in loads.items():
        work(name, note, [formula(peak) for peak in on_edge[name.split("_")[1]]], in_full=two_way and "long" in name)
    s.table("Service loads in kN/m, by the same formulas", ("", "", "Dead", "Imposed", "Total"), rows)

    for edge, length, ramp in (("long", sides["y"], s["l_ramp"]), ("short", l_x, l_x / 2)):
        by_case = zip(("dead", "live"), on_edge[edge], strict=False)
        cases = tuple(case_load(case, {"P": peak.value}, per_length=True) for case, peak in by_case)
        shape = {"length": tidy(length.to(m)), "ramp": tidy(ramp.to(m))}
        results = ("w_peak", f"w_{edge}", f"w_{edge}_mean")
        s.hand_on(Reaction(at=edge, loads=cases, results=results, per_length=True).model_copy(update=shape))


def _between_centres(s: Sheet, given: GivenPanel, way: str, effective: Symbol) -> Symbol:
    """The load over a support reaches it, although the effective span may stop short of its centre."""
    b_s = given.widths.get(way)
    if not (given.slab.clear_x and b_s and given.spans[way] + b_s > effective):
        return effective
    return s.let(f"l_s{way}", given.spans[way] + b_s, m, f"The {SPANS[way]} side, between centres of the supports")
