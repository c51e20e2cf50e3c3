"""A flight's span and loads (cl. 33). From there it is worked as a one-way slab."""

from dataclasses import dataclass, replace
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol, const, least, measure, sqrt, total
from calcdoc.engine.units import ONE, kN_m2, m, mm
from calcdoc.members.one_way_slab.forces import Loading, on_strip
from calcdoc.members.one_way_slab.procedure import Problem, work_strip
from calcdoc.members.slabs.loads import AreaLoads, GivenLoads, state_loads
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.spans.layout import Bay, GivenSpans, Layout, state_spans, state_widths
from calcdoc.members.spans.loads import Form
from calcdoc.members.stair.flight import Flight
from calcdoc.members.stair.model import Stair

_SUPPORTS = {
    "simple": "simply supported",
    "cantilever": "cantilever, fixed at its lower end",
    "fixed": "fixed at both ends",
    "propped": "fixed at its lower end and simply supported at the upper",
}


@dataclass(frozen=True)
class _Geometry:
    """`landings` are the lengths of the lower and the upper one within the span, as far as they are known."""

    R: Symbol
    T: Symbol
    going: Symbol | None
    landings: tuple[Symbol | None, Symbol | None]


def work_stair(s: Sheet, stair: Stair) -> None:
    geometry = _state_geometry(s, stair)
    spans = state_spans(s, stair) if stair.has_span else _span_from_parts(s, stair, geometry)
    loads = state_loads(s, stair)
    gamma_s = s.given("gamma_s", stair.step_weight, "Unit weight of the steps") if stair.step_weight else loads.gamma_c
    share = (
        s.given("k_landing", stair.landing_share, "Share of a landing's load") if stair.gave("landing_share") else None
    )
    load = partial(_load, stair=stair, geometry=geometry, given=loads, gamma_s=gamma_s, share=share)
    work_strip(s, Problem(stair, spans, load), "Thickness of the waist and landings")


def _state_geometry(s: Sheet, stair: Stair) -> _Geometry:
    R, T = s.given("R", stair.riser, "Riser"), s.given("T", stair.tread, "Tread")
    going = s.given("G", stair.going, "Going of the flight") if stair.going else None
    if stair.risers or not stair.has_span:
        s.heading("Span", "33.1")
    if stair.risers:
        n = s.given("n", measure(stair.risers, ONE), "Number of risers")
        going = s.let("G", (n - 1) * T, m, "Going of the flight")
    if stair.has_landings:
        s.state("Landings", f"span {stair.landings} the flight", "33.1", assumed=not stair.gave("landings"))
    landings: list[Symbol | None] = []
    for number, (which, length) in enumerate((("lower", stair.landing_bottom), ("upper", stair.landing_top)), 1):
        if not length or not length.value:
            landings.append(None)
        elif stair.landings == "along":
            landings.append(s.given(f"l_{number}", length, f"Length of the {which} landing"))
        else:
            whole = s.given(f"B_{number}", length, f"Width of the {which} landing")
            note = f"Part of the {which} landing within the span"
            landings.append(s.let(f"l_{number}", least(whole / 2, const(1, m)), m, note, "33.1 b"))
    if stair.landings == "across":
        s.note("The landings that carry this flight; design each as a slab, with its reaction.", "33.1 b", kind="scope")
    return _Geometry(R, T, going, (landings[0], landings[1]))


def _span_from_parts(s: Sheet, stair: Stair, geometry: _Geometry) -> GivenSpans:
    s.state("Supports", _SUPPORTS[stair.held], assumed=not stair.support)
    parts = [part for part in (geometry.landings[0], geometry.going, geometry.landings[1]) if part]
    ref = "33.1 a" if len(parts) == 1 else "33.1 c" if stair.landings == "along" else "33.1 b"
    l = s.let("l_eff", total(*parts), m, "Effective span, on plan", ref)
    if stair.held != "cantilever" and sum(width.value for width in stair.widths) / 2 >= l.value:
        stair.refuse("support_width", "the supports leave no clear span; check their width and the going")
    narrowest, unequal = state_widths(s, stair)
    left, right = (
        s.given(f"l_{at}o", length, f"Cantilever landing, beyond the centre of support {at}") if length else None
        for at, length in (("A", stair.overhang_left), ("B", stair.overhang_right))
    )
    return GivenSpans(stair.held, (l,), False, narrowest, left, right, unequal)


def _landings(s: Sheet, stair: Stair, geometry: _Geometry, bay: Bay) -> tuple[Expr | None, Expr | None]:
    """Their lengths within the effective span."""
    if stair.has_span and geometry.going:
        if geometry.going > bay.l:
            stair.refuse("going" if stair.going else "risers", "the flight is longer than its span; check both")
        if not geometry.going < bay.l:
            return None, None
        s.state("Landings", "equal, either side of the flight", assumed=True)
        each = s.let("l_1", (bay.l - geometry.going) / 2, m, "Length of each landing")
        return each, each
    lower, upper = (
        length + face if length and face and bay.clear else length
        for length, face in zip(geometry.landings, bay.faces, strict=True)
    )
    if sum(length.value for length in (lower, upper) if length) >= bay.l.value:
        stair.refuse(stair.span_key, "the landings leave no room for the flight; check their lengths and the span")
    return lower, upper


def _load(
    s: Sheet,
    strip: Strip,
    layout: Layout,
    stair: Stair,
    geometry: _Geometry,
    given: GivenLoads,
    gamma_s: Symbol | None,
    share: Symbol | None,
) -> Loading:
    R, T, D, gamma_f = geometry.R, geometry.T, strip.D, given.gamma_f
    main = 1 if stair.overhang_left else 0
    bay = layout.bays[main]
    lower, upper = _landings(s, stair, geometry, bay)
    s.heading("On the flight, for each square metre of plan", level=2)
    own = []
    if given.gamma_c and gamma_s:
        k_slope = s.let("k_slope", sqrt(R**2 + T**2) / T, ONE, "Length on the slope for each length on plan")
        own.append(s.let("w_waist", given.gamma_c * D * k_slope, kN_m2, "Waist", "33.3"))
        own.append(s.let("w_steps", gamma_s * R / 2, kN_m2, "Steps"))
    w = given.with_own(s, own)
    if not (lower or upper or (stair.shape_is_known and len(layout.bays) > 1)):
        loads = [on_strip(i, Form("uniform", each.l), w, gamma_f, strip.b) for i, each in enumerate(layout.bays)]
        endless = stair.hogs and not stair.shape_is_known
        return Loading(w, gamma_f, loads, True, _flight(strip, layout, geometry, 0, 0, endless=endless))

    s.heading("On the landings", level=2)
    on_landing = _landing_load(s.part("_landing"), given, D, share)
    s.note("The landings' load is put on the whole length, and the flight's excess over it on the flight.")
    excess = AreaLoads(
        s.let("w_dead_extra", w.dead - on_landing.dead, kN_m2, "Excess dead load"),
        s.let("w_live_extra", w.live - on_landing.live, kN_m2, "Excess imposed load") if share else w.live,
        s.let("w_u_extra", w.factored - on_landing.factored, kN_m2, "Excess factored load"),
    )
    start, end = lower or const(0, m), s.let("a_top", bay.l - upper, m, "From A to the last riser") if upper else bay.l
    on_flight = on_strip(main, Form("partial", bay.l, start, end), excess, gamma_f, strip.b)
    loads = [on_strip(i, Form("uniform", each.l), on_landing, gamma_f, strip.b) for i, each in enumerate(layout.bays)]
    loads.append(on_flight if share else replace(on_flight, live=None, bare=on_flight.full))
    before, after = layout.start(main) + start.value, layout.start(len(layout.bays)) - layout.start(main) - end.value
    return Loading(w, gamma_f, loads, False, _flight(strip, layout, geometry, before, after))


def _landing_load(s: Sheet, given: GivenLoads, D: Symbol, share: Symbol | None) -> AreaLoads:
    whole = given.on_level_slab(s, D)
    if not share:
        return whole
    note = "This flight's share of the"
    return replace(
        whole,
        dead=s.let("w_dead_share", share * whole.dead, kN_m2, f"{note} dead load", "33.2"),
        live=s.let("w_live_share", share * whole.live, kN_m2, f"{note} imposed load", "33.2"),
        factored=s.let("w_u_share", share * whole.factored, kN_m2, f"{note} factored load", "33.2"),
    )


def _flight(
    strip: Strip, layout: Layout, geometry: _Geometry, lower: float, upper: float, *, endless: bool = False
) -> Flight:
    """An `endless` flight, of whose landings nothing is known, is drawn straight through its supports."""
    R, T, beyond = max(geometry.R.to(mm), 10), max(geometry.T.to(mm), 10), 6000 * endless
    going = layout.start(len(layout.bays)) - lower - upper + 2 * beyond
    return Flight(strip.D.value, R, T, lower - beyond, round(going / T) + 1)
