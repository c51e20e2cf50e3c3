"""The loads on a level slab: uniform ones, and any that run across the span."""

from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise
from string import ascii_uppercase

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, total
from calcdoc.engine.units import kN, kN_m, kN_m2, m, mm
from calcdoc.loads.carrying import gravity_load, origin_of, state_carried
from calcdoc.members.one_way_slab.forces import Loading, on_strip
from calcdoc.members.one_way_slab.model import OneWaySlab
from calcdoc.members.one_way_slab.procedure import Problem, work_strip
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.loads import AreaLoads, GivenLoads, state_loads
from calcdoc.members.slabs.strip import Strip
from calcdoc.members.spans.layout import Layout, state_spans
from calcdoc.members.spans.loads import Form, Load, summed


@dataclass(frozen=True)
class _Line:
    path: tuple[str, int]
    at: Symbol | None
    dead: Symbol | None
    live: Symbol | None


def work_one_way_slab(s: Sheet, slab: OneWaySlab) -> None:
    spans, by_span = state_spans(s, slab), _state_imposed(s, slab)
    loads, lines = state_loads(s, slab, by_span), []
    for number, line in enumerate(slab.line_loads or (), 1):
        stated = (("a", line.at, "from the left end"), ("g", line.dead, "dead"), ("q", line.live, "imposed"))
        symbols = (
            s.given(f"{x}_{number}", it, f"Line load {number}, {what}") if it else None for x, it, what in stated
        )
        lines.append(_Line(("line_loads", number - 1), *symbols))
        if not line.at:
            s.state(f"Place of line load {number}", "the free end", assumed=True)
    with_carried = _carry(s, slab, loads, lines)
    carried = with_carried.live - loads.live if with_carried is not loads else None
    imposed = [live + carried if carried else live for live in by_span]
    load = partial(_load, slab=slab, given=with_carried, imposed=imposed, lines=lines)
    work_strip(s, Problem(slab, spans, load, slab.curtail), "Overall thickness")


def _state_imposed(s: Sheet, slab: OneWaySlab) -> list[Symbol]:
    """One for each span and overhang, if they are given apart."""
    if len(slab.imposed) < 2:
        return []
    supports = ascii_uppercase[: len(slab.given_spans) + 1]
    places = [(left + right, f"span {left}{right}") for left, right in pairwise(supports)]
    if slab.overhang_left:
        places.insert(0, ("Ao", "the overhang at A"))
    if slab.overhang_right:
        places.append((f"{supports[-1]}o", f"the overhang at {supports[-1]}"))
    return [
        s.given(f"w_live_{name}", load, f"Imposed load on {words}")
        for (name, words), load in zip(places, slab.imposed, strict=True)
    ]


def _carry(s: Sheet, slab: OneWaySlab, loads: GivenLoads, lines: list[_Line]) -> GivenLoads:
    """A load across the span joins `lines`. One along it joins the uniform loads, which are returned."""
    state_carried(s, slab.carries or ())
    spread: dict[str, list[Symbol]] = {"dead": [], "live": []}
    for index, carried in enumerate(slab.carries or ()):
        number, by_case = len(slab.line_loads or ()) + index + 1, gravity_load(s, carried)
        dead, live = (
            s.given(f"{x}_{number}", Measure(by_case[case].get("P", 0), kN_m, origin=origin_of(carried)), note)
            for x, case, note in (("g", "dead", f"{carried.above}, dead"), ("q", "live", f"{carried.above}, imposed"))
        )
        if carried.at:
            at = s.given(f"a_{number}", carried.at, f"{carried.above}, from the left end")
            lines.append(_Line(("carries", index), at, dead, live))
        else:
            spread["dead"].append(dead)
            spread["live"].append(live)
    if not (spread["dead"] and slab.width):
        return loads
    width = const(slab.width.value / m.factor, m)
    dead = s.let("w_above", total(*spread["dead"]) / width, kN_m2, "Dead load carried, spread over the width")
    live = s.let("w_imposed", loads.live + total(*spread["live"]) / width, kN_m2, "Imposed load, with that carried")
    return replace(loads, superimposed=(*loads.superimposed, dead), live=live)


def _load(
    s: Sheet, strip: Strip, layout: Layout, slab: OneWaySlab, given: GivenLoads, imposed: list[Expr], lines: list[_Line]
) -> Loading:
    w, b, gamma_f = given.on_level_slab(s, strip.D), strip.b, given.gamma_f
    loads, lighter = [], {}
    for index, bay in enumerate(layout.bays):
        if imposed and imposed[index] < w.live:
            own = imposed[index]
            own = own if isinstance(own, Symbol) else s.let(f"w_imposed_{bay.name}", own, kN_m2, f"On {bay.words}")
            factored = s.let(f"w_u{bay.name}", gamma_f * (w.dead + own), kN_m2, f"The same, on {bay.words}", "Table 18")
            lighter[index] = AreaLoads(w.dead, own, factored)
        loads.append(on_strip(index, Form("uniform", bay.l), lighter.get(index, w), gamma_f, b))
    for index, line in enumerate(lines):
        number, at = _locate(slab, layout, line.path, line.at)
        dead, live = (size * b if size else None for size in (line.dead, line.live))
        service = summed(filter(None, (line.dead, line.live)), kN)
        W_u = s.let(f"W_u{index + 1}", gamma_f * service * b, kN, f"Line load {index + 1} on the strip, factored")
        loads.append(
            Load(number, Form("point", layout.bays[number].l, at), dead, live, gamma_f * dead if dead else None, W_u)
        )
    return Loading(w, gamma_f, loads, not (lines or lighter), Profile(strip.D.value), lighter)


def _locate(slab: OneWaySlab, layout: Layout, path: tuple[str, int], at: Expr | None) -> tuple[int, Expr]:
    """The bay that a line load stands on, and its distance from that bay's left end."""
    last = len(layout.bays) - 1
    if at is None:
        if (layout.left == "free") == (layout.right == "free"):
            slab.refuse(path, "needs its place, since the slab has no single free end; give `at`")
        return (last, layout.bays[last].l) if layout.right == "free" else (0, const(0, m))
    if slab.clear_span:
        slab.refuse((*path, "at"), "is measured along effective spans; give those in place of clear_span")
    if at > const(layout.start(last + 1), mm):
        slab.refuse((*path, "at"), f"is beyond the slab's end, at {layout.start(last + 1) / 1000:g} m")
    number = 0
    while number < last and at > layout.bays[number].l:
        number, at = number + 1, at - layout.bays[number].l
    return number, at
