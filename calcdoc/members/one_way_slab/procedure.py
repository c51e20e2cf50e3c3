"""A strip that spans one way, step by step. Slabs and stairs differ only in their loads and their shape."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from calcdoc.engine import Sheet, Symbol, const, sqrt
from calcdoc.engine.units import kN, kN_m2, mm
from calcdoc.is456 import deflection, flexure, slab_steel
from calcdoc.members.one_way_slab import partial_fixity
from calcdoc.members.one_way_slab.anchorage import Anchorage
from calcdoc.members.one_way_slab.detailing import HALF_MOMENT, detail_strip
from calcdoc.members.one_way_slab.elevation import Supports
from calcdoc.members.one_way_slab.forces import Forces, Loading, find_forces, report_support_loads, simple_ends
from calcdoc.members.one_way_slab.model import BAR_KEYS, SpanningSlab
from calcdoc.members.one_way_slab.stability import check_stability
from calcdoc.members.slabs import steel as bars
from calcdoc.members.slabs import supports
from calcdoc.members.slabs.loads import remark_on_missing_load
from calcdoc.members.slabs.sizing import Sizing
from calcdoc.members.slabs.steel import Limit, Rule, Section, Steel
from calcdoc.members.slabs.strip import Basis, Layer, Strip
from calcdoc.members.slabs.supports import ShearSection
from calcdoc.members.spans.layout import GivenSpans, Layout, lay_out

_DISTRIBUTION = Layer("distribution_bars", "_distribution", "distribution bars")


@dataclass(frozen=True)
class Problem:
    """`load` works the loads, once the thickness and the effective spans are known."""

    slab: SpanningSlab
    spans: GivenSpans
    load: Callable[[Sheet, Strip, Layout], Loading]
    curtail: bool = False


def work_strip(s: Sheet, problem: Problem, thickness_note: str) -> None:
    slab, spans = problem.slab, problem.spans
    basis = Basis.state(s, slab, continuous=len(spans.lengths) > 1)
    d = s.given("d", slab.d, "Effective depth") if slab.d else None
    width = s.given("B", slab.width, "Width across the span") if slab.width else None
    if slab.back_span:
        s.given("l_back", slab.back_span, "Length of the slab behind the face of a fixed end")
    if slab.support_depth:
        s.given("D_s", slab.support_depth, "Depth of the concrete at a fixed end")
    procedure = partial(_work, problem=problem, d=d, width=width, b_s=supports.support_width(s, spans.support_width))
    ratios = deflection.BASIC_RATIOS
    ratio = ratios["cantilever" if spans.held == "cantilever" else "simple" if spans.held == "simple" else "continuous"]
    depths = [span.value / ratio for span in spans.lengths]
    depths += [span.value / ratios["cantilever"] for span in (spans.overhang_left, spans.overhang_right) if span]
    meshes = {key: getattr(slab, key) for key in BAR_KEYS}
    Sizing(basis, meshes, procedure, slab.d, max(depths) / 2).work(s, thickness_note)


def _main_layers(slab: SpanningSlab) -> dict[str, Layer]:
    sag, hog = Layer("main_bars", "_sag", "bottom bars"), Layer("top_bars", "_hog", "top bars")
    if slab.held != "cantilever":
        return {"sag": sag, "hog": hog} if slab.hogs else {"sag": sag}
    if slab.main_bars and slab.top_bars:
        return {"hog": hog, "sag": sag}
    return {"hog": replace(hog, key="main_bars") if slab.main_bars else hog}


def _depths(s: Sheet, strip: Strip, phi: dict[str, Symbol], d: Symbol | None) -> tuple[Symbol, dict[str, Symbol]]:
    at_ends = (const(mesh.diameter, mm) for key in ("top_bars", "end_bars") if (mesh := strip.meshes.given[key]))
    largest = max((*phi.values(), *at_ends), key=lambda size: size.value)
    c = strip.cover(s, list(phi.values()), [strip.D - d - largest / 2] if d else [])
    if d:
        return c, dict.fromkeys(phi, d)
    (first, size), *others = phi.items()
    depths = dict.fromkeys(phi, strip.depth(s, "d", strip.D - c - size / 2, "Effective depth"))
    for face, other in others:
        if other.value != size.value:
            note = f"The same, to the {'top' if first == 'sag' else 'bottom'} bars"
            depths[face] = strip.depth(s, f"d_{face}", strip.D - c - other / 2, note)
    return c, depths


def _work(s: Sheet, strip: Strip, problem: Problem, d: Symbol | None, width: Symbol | None, b_s: Symbol) -> None:
    slab, materials, layers = problem.slab, strip.materials, _main_layers(problem.slab)
    phi = {face: strip.bar_size(s, layer) for face, layer in layers.items()}
    c, depths = _depths(s, strip, phi, d)
    layout = lay_out(s, problem.spans, next(iter(depths.values())))
    if min(bay.l.value for bay in layout.bays) <= 0:
        s.stop("span", "the effective span", "A span has no length.", "Review the spans.")
    if spans := [bay for bay in layout.bays if bay.restraint != "cantilever"]:
        shortest = min(spans, key=lambda bay: bay.l.value)
        strip.remark_if_deep(s, shortest.l, continuous=shortest.restraint != "simple")

    s.heading("Loads")
    loading = problem.load(s, strip, layout)
    remark_on_missing_load(s, slab, loading.w, strip.D)

    s.heading("Moments and shears")
    forces = find_forces(s, slab, layout, loading, strip.b)
    moments = {face: s[f"M_u_{face}"] for face in layers if f"M_u_{face}" in s}

    s.heading("Depth for moment")
    limit = bars.check_depth(s, strip, [(M_u, depths[face]) for face, M_u in moments.items()])

    s.heading("Main steel")
    shallowest = min(depths.values(), key=lambda depth: depth.value)
    A_st_min = slab_steel.minimum_steel(s, materials, strip.b, strip.D)
    s_max = slab_steel.greatest_main_spacing(s, shallowest)
    sections = [Section(layer, moments.get(face), phi[face], depths[face], s_max) for face, layer in layers.items()]
    steels = dict(zip(layers, bars.reinforce(s, strip, sections, limit, A_st_min), strict=True))
    _report_capacity(s, strip, slab, layout, loading, steels, limit)

    s.heading("Other steel")
    widest = slab_steel.greatest_distribution_spacing(s, shallowest, amended=slab.amended)
    rules = [Rule(_DISTRIBUTION, A_st_min, "the minimum", "26.5.2.1", widest)]
    held_by = Supports(layout, b_s, c)
    fixity = partial_fixity.design_bars(s, strip, slab, held_by, loading, shallowest, limit, s_max)
    distribution, *end_bars = bars.provide_by_rule(s, strip, [*rules, fixity.rule] if fixity else rules)

    s.heading("Limits on the bars")
    bars.check_spacing(s, list(steels.values()), s_max)
    bars.check_limits(s, strip, list(steels.values()), A_st_min)
    top = max([*end_bars, *([steels["hog"].mesh] if "hog" in steels else [])], key=lambda mesh: mesh.diameter)
    bottom = [steels["sag"].mesh, distribution] if "sag" in steels else []
    bars.check_layers_fit(s, strip, 2 * c if bottom else c + s["c_min"], [*bottom, distribution, top])

    s.heading("Shear")
    simple_end, held = _shear_sections(layout, forces, steels)
    if simple_end and problem.curtail and loading.uniform and not slab.hogs:
        halved, l = replace(simple_end, halved=True), layout.bays[0].l.value
        # Stopping a bar is worth while only if it then ends clear of the support.
        clear = max(held_by.width(joint).value for joint in (0, 1)) / 2
        beyond = max(halved.steel.d.value, 12 * halved.steel.phi.value)
        room = l / 2 - clear if min(0.1 * l, HALF_MOMENT * l - beyond) > clear else 0
        if supports.alternate_bars_suffice(s, strip, halved, A_st_min, limit, held_by.seat, room, share=2 / 3):
            s.note("Alternate bars stop short. The rest keep the shear within 2/3 of its limit.", "26.2.3.2 a")
            supports.remark_on_alternate_bars(s)
            simple_end = halved
    inflection = _inflection(s, strip, layout, loading, forces, steels)
    at_supports = sorted(filter(None, (held, simple_end)), key=lambda at: -at.V_u.value)
    supports.check_shear(s, strip, [*at_supports, *filter(None, [inflection])])

    s.heading("Deflection")
    _check_deflection(s, strip, layout, forces, steels, limit)

    bars.check_cracking(s, strip, sections, steels.values())

    s.heading("Anchorage")
    anchorage = Anchorage(s, strip, slab, held_by, forces, steels, limit)
    reinforced = anchorage.check(loading.profile, distribution, simple_end, inflection, fixity)

    if s.recording:
        report_support_loads(s, layout, loading, forces, strip.b)
        check_stability(s, slab, layout, loading)
        detail_strip(s, strip, layout, loading, forces, reinforced, c, width)


def _report_capacity(
    s: Sheet, strip: Strip, slab: SpanningSlab, layout: Layout, loading: Loading, steels: dict[str, Steel], limit: Limit
) -> None:
    """What given bars can carry: `M_uR_sag` and `M_uR_hog`, and `w_live_max` where no imposed load was given."""
    given = {face: steel for face, steel in steels.items() if strip.meshes.is_given(steel.layer.key)}
    if not (s.recording and given):
        return
    s.heading("What the given bars resist" + (", bottom and top" * (len(given) > 1)), level=2)
    resists = {
        face: flexure.resisting_moment(
            steel.layer.on(s), strip.materials, steel.A_st, strip.b, steel.d, limit.at(steel.d)
        )
        for face, steel in given.items()
    }
    face, divisor = ("hog", 2) if slab.held == "cantilever" else ("sag", 8)
    statical = slab.held == "cantilever" or not slab.hogs
    if statical and loading.uniform and not slab.live and face in resists:
        most = divisor * resists[face] / (loading.gamma_f * strip.b * layout.bays[0].l ** 2) - loading.w.dead
        s.let("w_live_max", most, kN_m2, "Greatest imposed load, by flexure alone")


def _shear_sections(
    layout: Layout, forces: Forces, steels: dict[str, Steel]
) -> tuple[ShearSection | None, ShearSection | None]:
    """The greatest shear at a simple end, where the bottom bars are in tension, and at any other support."""
    simple = simple_ends(layout)
    found: dict[bool, ShearSection] = {}
    for (bay, end), V_u in forces.shears.items():
        is_simple = bay + end in simple
        if is_simple not in found or V_u > found[is_simple].V_u:
            tag, steel = ("_end", steels["sag"]) if is_simple else ("_hog", steels["hog"])
            found[is_simple] = ShearSection(tag, f"at support {layout.joints[bay + end]}", V_u, steel)
    return found.get(True), found.get(False)


def _inflection(
    s: Sheet, strip: Strip, layout: Layout, loading: Loading, forces: Forces, steels: dict[str, Steel]
) -> ShearSection | None:
    """Where sagging begins, the bottom bars are the tension steel. Beside a line load the shear may not have fallen."""
    if not (forces.sagging and forces.hogging):
        return None
    if loading.uniform:
        formula = sqrt(2 * loading.w.factored * strip.b * s["M_u_sag"])
        V_u = s.let("V_u_i", formula, kN, "Shear at a point of inflection")
    else:
        V_u = s.found("V_u_i", _shear_at_inflection(layout, forces), kN, "Greatest shear at a point of inflection")
    return ShearSection("_i", "at a point of inflection", V_u, steels["sag"])


def _shear_at_inflection(layout: Layout, forces: Forces) -> float:
    assert forces.elastic
    shears, simple = [0.0], simple_ends(layout)
    for case in forces.elastic.envelope.cases:
        for index in forces.sagging:
            diagram = case.diagrams[index]
            for end, x in enumerate(diagram.above(0) or ()):
                if index + end not in simple:
                    shears.append(abs(diagram.shear(x, after=bool(end))))
    return max(shears)


def _check_deflection(
    s: Sheet, strip: Strip, layout: Layout, forces: Forces, steels: dict[str, Steel], limit: Limit
) -> None:
    """For each kind of span, the longest is taken with the greatest moment."""
    kinds = sorted(
        {bay.restraint for bay in layout.bays}, key=lambda kind: (kind == "cantilever", kind == "continuous")
    )
    end_span = (0.0, 0.0)
    for order, kind in enumerate(kinds):
        alike = {index: bay for index, bay in enumerate(layout.bays) if bay.restraint == kind}
        bay = max(alike.values(), key=lambda bay: bay.l.value)
        if kind == "cantilever":
            steel, face = steels["hog"], "hog"
            moments = [forces.hogging.get(index + (not own.left)) for index, own in alike.items()]
        else:
            steel, face = steels["sag"], "sag"
            moments = [forces.sagging.get(index) for index in alike]
        M_u, needed = max(filter(None, moments), key=lambda M: M.value, default=None), steel.needed
        length, moment = bay.l.value, M_u.value if M_u else 0.0
        if kind == "one_end_continuous":
            end_span = (length, moment)
        elif kind == "continuous" and length <= end_span[0] and moment <= end_span[1]:
            s.note("No interior span is longer or has more moment, and their ratio is higher, so none governs.")
            continue
        where = f"of {bay.words}" if len(layout.bays) > 1 else ""
        part = s.part(f"_{bay.name}" if order else "", where, tag_checks=False)
        if len(kinds) > 1:
            s.heading(bay.words[0].upper() + bay.words[1:], level=2)
        if M_u and M_u < s[f"M_u_{face}"] and M_u <= limit.at(steel.d):
            needed = flexure.steel_for_moment(s.part(f"_{bay.name}"), strip.materials, M_u, strip.b, steel.d)
        if not deflection.check_span_depth(part, strip.materials, kind, bay.l, strip.b, steel.d, needed, steel.A_st):
            strip.meshes.wanting.add(steel.layer.key)
