"""A panel's moments and shears, by Annex D, or as a one-way slab where it is too long for that."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, greatest, total
from calcdoc.engine.units import ONE, kN, kNm
from calcdoc.is456 import slab_moments
from calcdoc.members.slabs.loads import AreaLoads
from calcdoc.members.two_way_slab.panel import EDGES, MAIN_LAYERS, GivenPanel
from calcdoc.members.two_way_slab.walls import Wall, wall_actions


@dataclass(frozen=True)
class PanelActions:
    """`moments` are by main layer and `shears` by span; what the panel does not have is absent."""

    two_way: bool
    ratio: Symbol
    moments: dict[str, Symbol]
    shears: dict[str, Symbol]
    own: dict[str, Expr]
    """The moments before any is raised to that of the next panel."""


def analyse_panel(
    s: Sheet, given: GivenPanel, l: dict[str, Symbol], w: AreaLoads, gamma_f: Symbol, b: Symbol, walls: Sequence[Wall]
) -> PanelActions:
    slab, l_x = given.slab, l["x"]
    ratio = s.let("r", l["y"] / l_x, ONE, "Ratio of the spans")
    most, ref = (3, "Table 27") if slab.corners == "free" else (2, "D-1.11")
    two_way = s.decide(ratio <= most, "the panel spans both ways", "the panel is designed as a one-way slab", ref)
    if not two_way:
        formulas, V = _one_way(s, slab.free_edges("x"), gamma_f * w.dead * b, gamma_f * w.live * b, w.factored * b, l_x)
        ref = "Table 12" if slab.free_edges("x") < 2 else ""
    else:
        if slab.corners == "free":
            alphas, ref = slab_moments.free_corner_coefficients(s, ratio), "D-2.1"
        else:
            case = slab_moments.TABLE_26[slab.free_edges("y"), slab.free_edges("x")]
            s.classify("panel_case", f"case {case.number}", f"By its edges: {case.words}", "Table 26")
            alphas, ref = slab_moments.restrained_coefficients(s, case, ratio), "D-1.1"
        formulas = {name: alpha * w.factored * b * l_x**2 for name, alpha in alphas.items()}
        V = w.factored * b * l_x / 2
    extra_moments, extra_shears = wall_actions(s, slab, walls, l, gamma_f, b)
    for name, moment in extra_moments.items():
        formulas[name] = formulas[name] + moment if name in formulas else moment
    moments = _moments(s, given, formulas, ref)
    shears = {"x": s.let("V_u", total(V, *extra_shears["x"]), kN, "Greatest shear at an edge")}
    if two_way and not slab.free_edges("y"):
        shears["y"] = shears["x"]
    elif two_way or extra_shears["y"]:
        note = "Shear at a discontinuous short edge, from the uniform load that stands for its triangle"
        shears["y"] = s.let("V_uy", total(w.factored * b * l_x / 3, *extra_shears["y"]), kN, note, "24.5")
    return PanelActions(two_way, ratio, moments, shears, formulas)


def _moments(s: Sheet, given: GivenPanel, formulas: dict[str, Expr], ref: str) -> dict[str, Symbol]:
    moments = {}
    for name, layer in MAIN_LAYERS.items():
        candidates = [formulas[name]] if name in formulas else []
        note = f"Moment for the {layer.words}"
        if name.endswith("hog") and name[0] in given.adjacent:
            candidates.append(given.adjacent[name[0]])
            note += ", the larger of the two panels'"
        if candidates:
            moments[name] = s.let(f"M_u{name}", greatest(*candidates), kNm, note, ref)
    alone = [EDGES[way] for way in EDGES if given.slab.free_edges(way) < 2 and way not in given.adjacent]
    if alone:
        s.note(
            f"The top bars over the continuous {' and '.join(alone)} edges are for this panel's moment. "
            "Where the next panel needs more, lay the heavier bars.",
            "24.4.1",
            kind="scope",
        )
    return moments


def _one_way(
    s: Sheet, free_edges: int, fixed: Expr, movable: Expr, whole: Expr, l: Symbol
) -> tuple[dict[str, Expr], Expr]:
    """How many panels lie beyond is not known, so each action is the worst that any number of them gives."""
    if free_edges == 2:
        return {"x_sag": whole * l**2 / 8}, whole * l / 2
    s.state("Panels beyond the long edges", "alike in load, and within 15 % in span", "22.5.1", assumed=True)
    if free_edges == 1:
        s.note("The support takes the moment and shear of two equal spans, which exceed those of three or more.")
        sagging = slab_moments.table_12_moment("end span", fixed, movable, l)
        return {"x_sag": sagging, "x_hog": whole * l**2 / 8}, 5 * whole * l / 8
    moments = {
        "x_sag": slab_moments.table_12_moment("interior span", fixed, movable, l),
        "x_hog": slab_moments.table_12_moment("first interior support", fixed, movable, l),
    }
    return moments, slab_moments.table_13_shear("first interior support, inner side", fixed, movable, l)
