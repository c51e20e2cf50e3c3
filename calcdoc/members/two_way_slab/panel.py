"""A panel's spans, layers and effective depths."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, least
from calcdoc.engine.units import m
from calcdoc.is456 import effective_span
from calcdoc.members.slabs.strip import Layer, Strip
from calcdoc.members.two_way_slab.model import TwoWaySlab

SPANS = {"x": "short", "y": "long"}
EDGES = {"x": "long", "y": "short"}
"""The edges that carry each span."""
MAIN_LAYERS = {
    "x_sag": Layer("bars_x", "x_sag", "short-span bottom bars"),
    "x_hog": Layer("top_bars_x", "x_hog", "short-span top bars"),
    "y_sag": Layer("bars_y", "y_sag", "long-span bottom bars"),
    "y_hog": Layer("top_bars_y", "y_hog", "long-span top bars"),
}


@dataclass(frozen=True)
class GivenPanel:
    """By `x` and `y`, the shorter first."""

    slab: TwoWaySlab
    spans: dict[str, Symbol]
    depths: dict[str, Symbol]
    adjacent: dict[str, Symbol]
    widths: dict[str, Symbol]
    """Of the supports that carry each span; empty if they are not given."""


@dataclass(frozen=True)
class Depths:
    """By main layer."""

    c: Symbol
    phi: dict[str, Symbol]
    d: dict[str, Symbol]


def state_panel(s: Sheet, slab: TwoWaySlab) -> GivenPanel:
    typed = [span for span in (slab.l_x, slab.l_y, slab.clear_x, slab.clear_y) if span]
    name, kind = ("l_c", "Clear") if slab.clear_x else ("l_", "Effective")
    ordered = zip(SPANS, sorted(typed, key=lambda span: span.value), strict=True)
    spans = {way: s.given(name + way, span, f"{kind} {SPANS[way]} span") for way, span in ordered}
    if typed[0].value > typed[1].value * (1 + 1e-9):
        s.note("The longer span was given first. Here x is the shorter span, for bars and depths too.", kind="warning")
    counts = [f"{count} {EDGES[way]}" for way in "yx" if (count := slab.free_edges(way))]
    s.state("Discontinuous edges", " and ".join(counts) or "none", assumed=slab.discontinuous is None)
    s.state("Corners", "held down" if slab.corners == "held" else "free to lift", assumed=not slab.gave("corners"))
    depths, adjacent = {}, {}
    for way, d, M in (("x", slab.d_x, slab.M_ux_adjacent), ("y", slab.d_y, slab.M_uy_adjacent)):
        if d:
            depths[way] = s.given(f"d_{way}", d, f"Effective depth for the {SPANS[way]} span")
        if M:
            adjacent[way] = s.given(f"M_u{way}_adjacent", M, f"The next panel's moment over a {EDGES[way]} edge")
    widths = {}
    if slab.support_width:
        widths = dict.fromkeys(SPANS, s.given("b_s", slab.support_width, "Width of the supports"))
    if slab.short_support_width:
        widths["y"] = s.given("b_sy", slab.short_support_width, "Width of those under the short edges")
    return GivenPanel(slab, spans, depths, adjacent, widths)


def effective_depths(s: Sheet, strip: Strip, given: GivenPanel) -> Depths:
    """Short-span bars lie outermost, top and bottom, unless the given depths say otherwise."""
    present = [name for name in MAIN_LAYERS if name.endswith("sag") or given.slab.free_edges(name[0]) < 2]
    phi = {name: strip.bar_size(s, MAIN_LAYERS[name]) for name in present}
    largest = {way: max((phi[n] for n in present if n[0] == way), key=lambda size: size.value) for way in SPANS}
    known, D = given.depths, strip.D
    inner = "x" if len(known) == 2 and known["y"] > known["x"] else "y"
    implied = [D - d - largest[way] / 2 for way, d in known.items() if way != inner]
    if inner in known:
        implied.append(D - known[inner] - largest[inner] / 2 - largest["x" if inner == "y" else "y"])
    c = strip.cover(s, list(phi.values()), implied)

    def formula(way: str, face: str) -> Expr:
        own, outer = phi[f"{way}_{face}"], phi.get(f"x_{face}", phi["x_sag"])
        if way == "x":
            return D - c - own / 2
        return (known["x"] - outer / 2 if "x" in known else D - c - outer) - own / 2

    d: dict[str, Symbol] = {}
    for name in present:
        way, face = name.split("_")
        if way in known:
            d[name] = known[way]
        elif face == "sag":
            d[name] = strip.depth(s, f"d_{way}", formula(way, face), f"Effective depth for the {SPANS[way]} span")
        elif formula(way, face).value == formula(way, "sag").value:
            d[name] = d[f"{way}_sag"]
        else:
            d[name] = strip.depth(s, f"d_{name}", formula(way, face), "The same, to its top bars")
    return Depths(c, phi, d)


def effective_spans(s: Sheet, given: GivenPanel, d: Symbol) -> dict[str, Symbol]:
    """The shorter stays the shorter: one depth serves both, and wide supports never cut `l_y` below `l_x`."""
    if not given.slab.clear_x:
        return given.spans
    spans: dict[str, Symbol] = {}
    for way, clear in given.spans.items():
        name, note, b_s = f"l_{way}", f"Effective {SPANS[way]} span", given.widths.get(way)
        free = given.slab.free_edges(way)
        if b_s and free < 2 and effective_span.has_wide_supports(clear, b_s):
            length = clear.value + free * min(d.value, b_s.value) / 2
            if way == "x" or length >= spans["x"].value:
                spans[way] = effective_span.between_wide_supports(s, name, note, clear, d, b_s, end_span=bool(free))
                continue
        if way == "y" and b_s and clear + least(d, b_s) < spans["x"]:
            spans[way] = s.let(name, spans["x"], m, f"{note}, taken as no less than the short one", "22.2 a")
        else:
            spans[way] = effective_span.of_simple_span(s, name, note, clear, d, b_s)
    return spans
