"""A panel on four edges, step by step."""

from dataclasses import replace
from functools import partial

from calcdoc.detailing.ends import standard_ends
from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond, deflection, slab_steel, two_way
from calcdoc.is456.deflection import Restraint
from calcdoc.members.slabs import steel as bars
from calcdoc.members.slabs import supports
from calcdoc.members.slabs.loads import GivenLoads, remark_on_missing_load, state_loads
from calcdoc.members.slabs.sizing import Sizing
from calcdoc.members.slabs.steel import Section, Steel
from calcdoc.members.slabs.strip import Basis, Strip
from calcdoc.members.slabs.supports import Seat, ShearSection
from calcdoc.members.two_way_slab.detailing import Way, detail_panel
from calcdoc.members.two_way_slab.edge_loads import report_edge_loads
from calcdoc.members.two_way_slab.model import BAR_KEYS, TwoWaySlab
from calcdoc.members.two_way_slab.moments import PanelActions, analyse_panel
from calcdoc.members.two_way_slab.panel import (
    EDGES,
    MAIN_LAYERS,
    SPANS,
    GivenPanel,
    effective_depths,
    effective_spans,
    state_panel,
)
from calcdoc.members.two_way_slab.secondary import Secondary, secondary_bars
from calcdoc.members.two_way_slab.walls import Wall, state_walls

_RESTRAINTS: tuple[Restraint, ...] = ("continuous", "one_end_continuous", "simple")
"""Of the short span, by the number of discontinuous long edges."""


def work_two_way_slab(s: Sheet, slab: TwoWaySlab) -> None:
    given, loads = state_panel(s, slab), state_loads(s, slab)
    basis = Basis.state(s, slab, continuous=slab.free_edges("x") < 2)
    walls = state_walls(s, slab)
    widths = given.widths or dict.fromkeys(SPANS, supports.support_width(s, None))
    ratio = 2 * deflection.BASIC_RATIOS[_RESTRAINTS[slab.free_edges("x")]]
    outer = max((d for d in (slab.d_x, slab.d_y) if d), key=lambda d: d.value, default=None)
    meshes = {key: getattr(slab, key) for key in BAR_KEYS}
    procedure = partial(_work, given=given, loads=loads, walls=walls, widths=widths)
    Sizing(basis, meshes, procedure, outer, given.spans["x"].value / ratio).work(s, "Overall thickness")


def _work(
    s: Sheet, strip: Strip, given: GivenPanel, loads: GivenLoads, walls: list[Wall], widths: dict[str, Symbol]
) -> None:
    slab, materials = given.slab, strip.materials
    depths = effective_depths(s, strip, given)
    l = effective_spans(s, given, depths.d["x_sag"])
    strip.remark_if_deep(s, l["x"], continuous=slab.free_edges("x") < 2)

    s.heading("Loads")
    w = loads.on_level_slab(s, strip.D)
    remark_on_missing_load(s, slab, w, strip.D)

    s.heading("Moments and shears")
    actions = analyse_panel(s, given, l, w, loads.gamma_f, strip.b, walls)

    s.heading("Depth for moment")
    limit = bars.check_depth(s, strip, [(M_u, depths.d[name]) for name, M_u in actions.moments.items()])

    s.heading("Main steel")
    A_st_min = slab_steel.minimum_steel(s, materials, strip.b, strip.D)
    s_max = {}
    for way in SPANS:
        shallowest = min((d for name, d in depths.d.items() if name[0] == way), key=lambda d: d.value)
        if f"{way}_sag" in actions.moments:
            s_max[way] = slab_steel.greatest_main_spacing(s.part(way), shallowest)
        else:
            s_max[way] = slab_steel.greatest_distribution_spacing(s, shallowest, amended=slab.amended)
    layers = [
        Section(MAIN_LAYERS[name], actions.moments.get(name), depths.phi[name], d, s_max[name[0]])
        for name, d in depths.d.items()
    ]
    steels = dict(zip(depths.d, bars.reinforce(s, strip, layers, limit, A_st_min), strict=True))

    secondary = secondary_bars(s, strip, slab, steels, l["x"], A_st_min, s_max, spans_both_ways=actions.two_way)

    s.heading("Limits on the bars")
    for way, words in SPANS.items():
        own = [steel for name, steel in steels.items() if name[0] == way]
        bars.check_spacing(s, own, s_max[way], f"of the {words} span")
    bars.check_limits(s, strip, list(steels.values()), A_st_min)
    bars.check_layers_fit(s, strip, 2 * depths.c, _stack(steels, secondary))

    s.heading("Shear")
    seats = {way: Seat(b_s, depths.c) for way, b_s in widths.items()}
    sections, ends = list[ShearSection](), dict[str, ShearSection]()
    for way, V_u in actions.shears.items():
        end = ShearSection(f"{way}_end", f"at a discontinuous {EDGES[way]} edge", V_u, steels[f"{way}_sag"], True)
        may_stop = slab.curtail and actions.two_way and not walls
        room = (0.5 - two_way.BOTTOM_STOPS[slab.edge_kind(free=slab.free_edges(way) == 2)][0]) * l[way].value
        halved = may_stop and supports.alternate_bars_suffice(s, strip, end, A_st_min, limit, seats[way], room)
        ends[way] = replace(end, halved=halved)
        if slab.free_edges(way) < 2:
            # Continuity draws load, so even a short edge takes the peak of its triangle.
            words = f"at a continuous {EDGES[way]} edge"
            sections.append(ShearSection(way, words, actions.shears["x"], steels[f"{way}_hog"]))
        if slab.free_edges(way):
            sections.append(ends[way])
        elif walls:
            words = f"beside a wall, along the {SPANS[way]} span"
            sections.append(ShearSection(f"{way}_wall", words, V_u, steels[f"{way}_sag"]))
    for way in SPANS:
        halved, words = way in ends and ends[way].halved, steels[f"{way}_sag"].layer.words
        s.note(f"Alternate {words} stop short, so half reach the edges." if halved else f"All {words} reach the edges.")
    if any(end.halved for end in ends.values()) or any(name.endswith("hog") for name in steels):
        supports.remark_on_alternate_bars(s)
    supports.check_shear(s, strip, sections)

    s.heading("Deflection, on the short span", "24.1")
    _check_deflection(s, strip, slab, l["x"], w.live, steels["x_sag"], spans_both_ways=actions.two_way)

    bars.check_cracking(s, strip, layers, steels.values())

    s.heading("Anchorage")
    ways = {}
    for way in SPANS:
        bottom = steels[f"{way}_sag"]
        if way == "x" or bottom.mesh.diameter != steels["x_sag"].mesh.diameter:
            L_d = bond.development_length(s.part("y") if way == "y" else s, materials, bottom.phi)
        bent = standard_ends(
            materials, bottom.phi.value, supports.leg_room(bottom.d.value, bottom.phi.value, depths.c)
        )[0]
        if way in ends and slab.free_edges(way):
            bent = supports.anchor(s, strip, ends[way], L_d, limit, seats[way])
        face = (l[way].value - given.spans[way].value if slab.clear_x else widths[way].value) / 2
        halved = way in ends and ends[way].halved
        top = steels.get(f"{way}_hog")
        hogs = bool(way == "x" and top and not actions.two_way and w.live > w.dead)
        ways[way] = Way(
            way,
            l[way],
            face,
            widths[way].value,
            slab.free_edges(way),
            bottom,
            top,
            L_d,
            bent,
            halved,
            hogs,
            _contraflexure(actions, way, l[way]),
        )

    if secondary.ends:
        words = "Anchorage of the top bars in a discontinuous edge, where they resist no calculated moment."
        s.note(words, "26.2.1", kind="scope")

    if s.recording:
        report_edge_loads(s, w, given, l, actions, walls)
        detail_panel(s, strip, slab, ways, secondary, depths.c)


def _contraflexure(actions: PanelActions, way: str, l: Symbol) -> Expr | None:
    """From the support, where the next panel's moment governs there and so moves it further in."""
    hog, sag = f"{way}_hog", f"{way}_sag"
    if hog not in actions.own or sag not in actions.own or actions.moments[hog] <= actions.own[hog]:
        return None
    return two_way.contraflexure(l, actions.moments[hog], actions.own[hog] + actions.own[sag])


def _stack(steels: dict[str, Steel], secondary: Secondary) -> list[Mesh]:
    """Both bottom layers, and the largest top bars crossing both ways, as they do near a corner."""
    tops = [steel.mesh for name, steel in steels.items() if name.endswith("hog")]
    tops += [*secondary.ends.values(), *(mesh for _, mesh in secondary.corners.values())]
    largest = sorted(tops, key=lambda mesh: mesh.diameter)[-1:]
    under = sorted([*largest, *filter(None, [secondary.distribution])], key=lambda mesh: mesh.diameter)[-1:]
    return [steels["x_sag"].mesh, steels["y_sag"].mesh, *under, *largest]


def _check_deflection(
    s: Sheet, strip: Strip, slab: TwoWaySlab, l_x: Symbol, live: Symbol, steel: Steel, *, spans_both_ways: bool
) -> None:
    """Either rule is enough, so the simpler one of cl. 24.1 is printed where it applies and passes."""
    materials, free_edges = strip.materials, slab.free_edges("x")
    overall = partial(two_way.check_overall_ratio, materials=materials, l_x=l_x, D=strip.D, continuous=not free_edges)
    applies = spans_both_ways and not slab.line_loads and two_way.overall_ratio_applies(materials, l_x, live)
    if applies and s.attempt(overall):
        overall(s)
    elif not deflection.check_span_depth(
        s, materials, _RESTRAINTS[free_edges], l_x, strip.b, steel.d, steel.needed, steel.A_st
    ):
        strip.meshes.wanting.add(steel.layer.key)
