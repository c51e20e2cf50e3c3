"""The bars that Annex D asks for by rule: edge strips, discontinuous edges and corners."""

from dataclasses import dataclass, field

from calcdoc.engine import Sheet, Symbol
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import slab_steel, two_way
from calcdoc.members.slabs.steel import Rule, Steel, provide_by_rule
from calcdoc.members.slabs.strip import Layer, Strip
from calcdoc.members.two_way_slab.model import TwoWaySlab
from calcdoc.members.two_way_slab.panel import EDGES

_EDGE_STRIPS = Layer("edge_strip_bars", "_edge", "edge-strip bars")
_DISTRIBUTION = Layer("distribution_bars", "_distribution", "distribution bars under the top bars")
_CORNERS = {
    2: (Layer("corner_bars", "_corner", "meshes between two discontinuous edges"), 0.75, "3/4", "D-1.8"),
    1: (Layer("half_corner_bars", "_half_corner", "meshes beside one discontinuous edge"), 0.375, "3/8", "D-1.9"),
}


@dataclass
class Secondary:
    edge_strips: Mesh | None = None
    distribution: Mesh | None = None
    ends: dict[str, Mesh] = field(default_factory=dict)
    """Top bars at the discontinuous edges, by span."""
    corners: dict[int, tuple[int, Mesh]] = field(default_factory=dict)
    """How many corners, and their mesh, by the number of discontinuous edges that meet there."""
    l_torsion: float = 0


def secondary_bars(
    s: Sheet,
    strip: Strip,
    slab: TwoWaySlab,
    steels: dict[str, Steel],
    l_x: Symbol,
    A_st_min: Symbol,
    s_max: dict[str, Symbol],
    *,
    spans_both_ways: bool,
) -> Secondary:
    found, rules = Secondary(), dict[str | int, Rule]()
    if slab.corners == "free":
        s.state("Edges", "not built into masonry, so no top bars are needed", "22.5.2", assumed=True)
        return found
    tightest = min(s_max.values(), key=lambda spacing: spacing.value)
    # A wall may stand anywhere, so the main bars then fill the panel.
    has_edge_strips = spans_both_ways and not slab.line_loads
    if has_edge_strips:
        rules["strips"] = Rule(_EDGE_STRIPS, A_st_min, "the minimum", "D-1.7", tightest)
    for way, edge in EDGES.items():
        if free := slab.free_edges(way):
            key, provided = f"{'top' if free == 2 else 'end'}_bars_{way}", steels[f"{way}_sag"].A_st
            layer = Layer(key, f"{way}_end", f"top bars at a discontinuous {edge} edge")
            rules[way] = Rule(layer, provided / 2, f"half of `{provided.name}`", "D-1.6", s_max[way])
    counts = dict(zip(_CORNERS, two_way.corner_counts(slab.free_edges("y"), slab.free_edges("x")), strict=True))
    mid_span = max(steels["x_sag"].needed, steels["y_sag"].needed, key=lambda A_st: A_st.value)
    for edges, (layer, share, fraction, ref) in _CORNERS.items():
        if counts[edges] and spans_both_ways:
            rules[edges] = Rule(layer, share * mid_span, f"{fraction} of `{mid_span.name}`", ref, tightest)

    s.heading("Edges and corners", "D-1")
    if "s_dist_max" not in s:
        shallowest = min((steel.d for steel in steels.values()), key=lambda d: d.value)
        slab_steel.greatest_distribution_spacing(s, shallowest, amended=slab.amended)
    rules["distribution"] = Rule(_DISTRIBUTION, A_st_min, "the minimum", "26.5.2.1", s["s_dist_max"])
    if has_edge_strips:
        s.note("The main bottom bars fill the middle strips; each edge strip is an eighth of the panel.", "D-1.2")
    if rules.keys() & _CORNERS.keys():
        note = "A corner's torsion mesh has four layers, both ways at top and bottom. From each edge it reaches"
        found.l_torsion = s.let("l_torsion", l_x / 5, mm, note, "D-1.8").value
    if spans_both_ways and sum(counts.values()) < 4:
        s.note("A corner between two continuous edges needs no torsion steel.", "D-1.10")
    meshes = dict(zip(rules, provide_by_rule(s, strip, list(rules.values())), strict=True))
    found.edge_strips, found.distribution = meshes.get("strips"), meshes["distribution"]
    found.ends = {way: meshes[way] for way in EDGES if way in meshes}
    found.corners = {edges: (counts[edges], meshes[edges]) for edges in _CORNERS if edges in meshes}
    return found
