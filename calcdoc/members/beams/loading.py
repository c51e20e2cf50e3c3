"""A beam's loads: stated once among the givens, then gathered and factored for each size that is tried."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import cast

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, greatest, total
from calcdoc.engine.units import ONE, kN, kN_m, kN_m3, kNm, m
from calcdoc.is456.materials import CONCRETE_WEIGHT, LOAD_FACTOR
from calcdoc.members.beams.beam_keys import Beam, Path
from calcdoc.members.beams.from_above import Twist, carried_loads
from calcdoc.members.beams.load_keys import PointLoad, SpreadLoad
from calcdoc.members.spans.layout import Bay, Layout
from calcdoc.members.spans.loads import Form, Load, Shape, summed

_KINDS = {"dead": "dead", "live": "imposed"}
_ROUNDING = 0.99


@dataclass
class Group:
    """The dead and imposed loads that share one shape and place. `mark` tells their symbols from the others'."""

    mark: str
    shape: Shape
    bays: tuple[int, ...]
    words: str
    a: Symbol | None = None
    b: Symbol | None = None
    edge: float = 0
    """The length of a carried panel's edge, which need not be that of the span."""
    parts: dict[str, list[Expr]] = field(default_factory=lambda: {"dead": [], "live": []})


@dataclass(frozen=True)
class GivenLoads:
    groups: list[Group]
    """The first is the uniform load on the whole beam."""
    gamma_f: Symbol | None
    gamma_c: Symbol | None
    T: Symbol | None
    equivalent: tuple[Symbol, Symbol | None] | None
    """A moment and a shear, given in place of loads."""
    twists: list[Twist]

    @property
    def torque(self) -> dict[str, float]:
        """Service torsion by case. One that was typed counts as dead."""
        found = dict.fromkeys(_KINDS, 0.0)
        if self.T:
            found["dead"] = abs(self.T.value) / (LOAD_FACTOR if "_u" in self.T.name else 1)
        for twist in self.twists:
            for level, moment in twist.moments.items():
                found[level] += moment.value * (twist.share.value if twist.share else 1)
        return found


def state_loads(s: Sheet, beam: Beam) -> GivenLoads:
    everywhere = tuple(range(len(beam.bay_lengths)))
    whole = ("uniform", everywhere, None, None, 0)
    groups: dict[object, Group] = {whole: Group("", "uniform", everywhere, "uniform load")}
    carried, twists = carried_loads(s, beam)
    _warn_of_listed_loads(s, beam)
    for level, kind in _KINDS.items():
        typed: tuple[SpreadLoad, ...] = getattr(beam, level) or ()
        loads: list[tuple[SpreadLoad, Path, float]] = [(load, (level, i), 0) for i, load in enumerate(typed)]
        loads += [(each.spread[level], each.path, each.edge) for each in carried if level in each.spread]
        for index, (load, path, edge) in enumerate(loads):
            bays = _bays_of(beam, load, path, fitted=bool(edge))
            a, b = load.ramp if load.form == "trapezoidal" else load.start, load.end
            key = (load.form, bays, a and a.value, b and b.value, edge)
            if key not in groups:
                groups[key] = _spread_group(s, beam, load, bays, str(len(groups)))
                groups[key].edge = edge
            note = f"{kind.capitalize()} load" + (f", {load.name}" if load.name else "")
            note += f": {groups[key].words}" if key != whole else ""
            name = f"w_{level}{index + 1 if len(loads) > 1 else ''}"
            groups[key].parts[level].append(s.given(name, load.w, note))
            if load.ramp and not load.ramp.value and index < len(typed):
                s.given(f"a{name[1:]}", load.ramp, "Length over which it rises: none, so it is uniform")
    forces: list[tuple[PointLoad, Path]] = [(load, ("point_loads", i)) for i, load in enumerate(beam.point_loads or ())]
    forces += [(load, each.path) for each in carried for load in each.points]
    points = [_point_group(s, beam, load, path, str(number)) for number, (load, path) in enumerate(forces, 1)]
    gamma_f = None if beam.working else s.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18")
    moment = beam.M_u or beam.M
    gamma_c = None
    if moment:
        s.state("Self weight", "included in the moment given", assumed=True)
    elif beam.self_weight:
        gamma_c = s.assume("gamma_c", CONCRETE_WEIGHT, kN_m3, "Unit weight of reinforced concrete", "19.2.1")
    else:
        s.state("Self weight", "not added")
    equivalent = None
    if moment:
        M = s.given("M_u0" if beam.M_u else "M_0", moment, f"Greatest {'factored' if beam.M_u else 'service'} moment")
        equivalent = M, s.given("V_u0", beam.V_u, "Factored shear at a support") if beam.V_u else None
    T = None
    if torsion := beam.T_u or beam.T:
        name = ("T_u" if beam.T_u else "T") + ("_0" if twists else "")
        T = s.given(name, torsion, f"{'Factored' if beam.T_u else 'Service'} torsion")
    return GivenLoads([*groups.values(), *points], gamma_f, gamma_c, T if T and T.value else None, equivalent, twists)


def _warn_of_listed_loads(s: Sheet, beam: Beam) -> None:
    """As many bare imposed loads as there are spans may have been meant one for each."""
    typed = beam.live or ()
    bare = all(load.model_fields_set == {"w"} and not load.w.origin for load in typed)
    if bare and len(typed) > 1 and len(typed) in (len(beam.given_spans), len(beam.bay_lengths)):
        by_span = f"For one on each span, name the spans, as in {{AB: {typed[0].w}}}."
        s.note(f"The imposed loads listed add up, and all lie on every span. {by_span}", kind="warning")


def _bays_of(beam: Beam, load: SpreadLoad, path: Path, *, fitted: bool) -> tuple[int, ...]:
    """A load that is `fitted` has its ramp shortened to suit the span."""
    if load.spans:
        bays = tuple(sorted({beam.bay(name, (*path, "spans")) for name in load.spans}))
    elif load.form == "partial" and len(beam.bay_lengths) > 1:
        beam.refuse((*path, "spans"), "is missing; say which span carries this partial load")
    else:
        bays = tuple(range(len(beam.bay_lengths)) if load.form == "uniform" and not load.ramp else beam.main_bays)
    shortest = min(beam.bay_lengths[bay] for bay in bays)
    for key, distance, most in (
        ("ramp", None if fitted else load.ramp, shortest / 2),
        ("start", load.start, shortest - 1),
        ("end", load.end, shortest),
    ):
        _refuse_beyond(beam, (*path, key), distance, most)
    return bays


def _refuse_beyond(beam: Beam, path: Path, distance: Measure | None, most: float) -> None:
    if distance and distance.value > most * (1 + 1e-9):
        beam.refuse(path, f"can be at most {most / m.factor:.4g} m on this span; check it, and which span is meant")


def _on(beam: Beam, bays: tuple[int, ...]) -> str:
    if len(beam.bay_lengths) == 1:
        return ""
    first = beam.main_bays[0]
    names = (
        chr(65 + bay - first) + chr(66 + bay - first)
        if bay in beam.main_bays
        else f"the {'right' if bay else 'left'} overhang"
        for bay in bays
    )
    return f" on {', '.join(names)}"


def _origin(beam: Beam, bays: tuple[int, ...]) -> str:
    return "the face of the left support" if beam.clear_span and bays[0] in beam.main_bays else "the left end"


def _spread_group(s: Sheet, beam: Beam, load: SpreadLoad, bays: tuple[int, ...], mark: str) -> Group:
    group = Group(mark, cast(Shape, load.form), bays, f"{load.form} load {mark}{_on(beam, bays)}")
    if load.ramp and load.form == "trapezoidal":
        group.a = s.given(f"a_w{mark}", load.ramp, f"Length over which load {mark} rises")
    if load.start:
        group.a = s.given(f"a_w{mark}", load.start, f"Start of load {mark}, from {_origin(beam, bays)}")
    if load.end:
        group.b = s.given(f"e_w{mark}", load.end, f"End of load {mark}, from {_origin(beam, bays)}")
    return group


def _point_group(s: Sheet, beam: Beam, load: PointLoad, path: Path, mark: str) -> Group:
    if load.span is None and len(beam.bay_lengths) > 1:
        beam.refuse((*path, "span"), "is missing; say which span the load stands on, like 2, or left or right")
    bays = (beam.bay(load.span, (*path, "span")) if load.span else 0,)
    _refuse_beyond(beam, (*path, "at"), load.at, beam.bay_lengths[bays[0]])
    group = Group(mark, "point", bays, f"point load {mark}{_on(beam, bays)}")
    for level, kind in _KINDS.items():
        if force := getattr(load, level):
            note = f"{kind.capitalize()} part of {group.words}" + (f", {load.name}" if load.name else "")
            group.parts[level].append(s.given(f"P_{level}{mark}", force, note))
    group.a = s.given(f"a_P{mark}", load.at, f"Its distance from {_origin(beam, bays)}")
    return group


def factor_loads(
    s: Sheet, given: GivenLoads, layout: Layout, areas: Mapping[str, Expr], tags: Sequence[str]
) -> list[Load]:
    """The steps `w_self` and `w_u`, and their like for each further group.

    `areas` are those of the concrete to be weighed, and `tags` says which of them each bay has.
    """
    whole, *others = given.groups
    if given.equivalent:
        whole = replace(whole, parts=whole.parts | {"live": [_equivalent_load(s, given, layout)]})
    loads = []
    if given.gamma_c:
        for tag, area in areas.items():
            weight = s.let(f"w_self{tag}", given.gamma_c * area, kN_m, "Self weight")
            bays = tuple(bay for bay in whole.bays if tags[bay] == tag)
            where = f" on {', '.join(layout.bays[bay].name for bay in bays)}" if len(areas) > 1 else ""
            parts = whole.parts | {"dead": [weight, *whole.parts["dead"]]}
            loads += _factored(
                s.part(tag), given, layout, replace(whole, bays=bays, words=whole.words + where, parts=parts)
            )
    elif any(whole.parts.values()) or not others:
        loads += _factored(s, given, layout, whole)
    for group in others:
        if any(group.parts.values()):
            loads += _factored(s, given, layout, group)
    return loads


def _factored(s: Sheet, given: GivenLoads, layout: Layout, group: Group) -> list[Load]:
    letter, unit = ("P", kN) if group.shape == "point" else ("w", kN_m)
    service: dict[str, Expr | None] = {}
    for level, terms in group.parts.items():
        note = f"{_KINDS[level].capitalize()} load in all" + (f": {group.words}" if group.mark else "")
        name = f"{letter}_{level[0].upper()}L{group.mark}"
        service[level] = s.let(name, total(*terms), unit, note) if len(terms) > 1 else next(iter(terms), None)
    dead, live = service["dead"], service["live"]
    both, gamma_f = summed((part for part in (dead, live) if part), unit), given.gamma_f
    if gamma_f is None:
        full, bare = s.let(f"{letter}_{group.mark}".rstrip("_"), both, unit, f"Service {group.words}"), dead
    else:
        full = s.let(f"{letter}_u{group.mark}", gamma_f * both, unit, f"Factored {group.words}", "Table 18")
        bare = gamma_f * dead if dead and live else full if dead else None
        if bare and live and len(layout.bays) > 1:
            bare = s.let(f"{letter}_ud{group.mark}", bare, unit, "The same, where the imposed load is taken off")
    return [Load(bay, _form(s, group, layout.bays[bay]), dead, live, bare, full) for bay in group.bays]


def _edge_form(s: Sheet, group: Group, bay: Bay) -> Form:
    """A panel's trapezium. On a span shorter than its edge it rises sooner, so that none of its load is lost."""
    assert group.a
    a: Expr = group.a
    if group.edge > bay.l.value * (1 + 1e-9):
        edge = const(group.edge / m.factor, m)
        note = f"Rise of load {group.mark} on {bay.words}, shortened since the panel's edge is the longer"
        a = s.let(f"a_w{group.mark}_{bay.name}", greatest(a - (edge - bay.l), const(0, m)), m, note)
    if math.isclose(2 * a.value, bay.l.value):
        return Form("triangular", bay.l)
    return Form("trapezoidal", bay.l, a) if a.value else Form("uniform", bay.l)


def _form(s: Sheet, group: Group, bay: Bay) -> Form:
    if group.edge:
        return _edge_form(s, group, bay)
    if group.shape not in ("point", "partial"):
        return Form(group.shape, bay.l, group.a)
    face = bay.faces[0] if bay.clear else None
    places: list[Expr | None] = [group.a, group.b]
    for index, given in enumerate((group.a, group.b)):
        if face and given:
            name = f"{given.name}_{bay.name if len(group.bays) > 1 else 'eff'}"
            places[index] = s.let(name, face + given, m, f"`{given.name}`, from the end of the effective span")
    return Form(group.shape, bay.l, places[0] or const(0, m), places[1])


def _magnitude(action: Symbol) -> Expr:
    return abs(action) if action.value < 0 else action


def _equivalent_load(s: Sheet, given: GivenLoads, layout: Layout) -> Symbol:
    assert given.equivalent
    M, l = given.equivalent[0], layout.bays[0].l
    divisor = given.gamma_f * l**2 if given.gamma_f and M.name == "M_u0" else l**2
    load = (2 if layout.right == "free" else 8) * _magnitude(M) / divisor
    return s.let("w_eq", load, kN_m, "Uniform service load, taken as imposed, that gives the moment")


def given_shear(s: Sheet, given: GivenLoads, layout: Layout) -> Expr | None:
    """The shear given with a moment. It is raised only where no loads on this span could give so little."""
    if not (given.equivalent and given.equivalent[1] and given.gamma_f):
        return None
    M, V, l = given.equivalent[0], _magnitude(given.equivalent[1]), layout.bays[0].l
    M_u = _magnitude(M) if M.name == "M_u0" else given.gamma_f * _magnitude(M)
    least = M_u / l if layout.right == "free" else 2 * M_u / l
    if V.value >= _ROUNDING * least.value:
        return V
    s.note(
        "No loads on this span give that moment with so little shear, so the least possible is taken.", kind="warning"
    )
    return least


def design_torsion(s: Sheet, given: GivenLoads) -> Expr | None:
    T: Expr | None = given.T
    factored = bool(given.T and "_u" in given.T.name)
    if given.twists:
        typed = [abs(T) if T.value < 0 else T] if T else []
        ends = [(total(*twist.moments.values()), twist.share) for twist in given.twists]
        carried = [moment * share if share else moment for moment, share in ends]
        note = "Service torsion, with the share of each carried end moment that reaches a support"
        T = s.let("T", total(*carried, *([] if factored else typed)), kNm, note, "41.1")
        if factored and given.gamma_f:
            return s.let("T_u", total(given.gamma_f * T, *typed), kNm, "Factored torsion")
        factored = False
    if T and given.gamma_f and not factored:
        T = s.let("T_u", given.gamma_f * T, kNm, "Factored torsion")
    return abs(T) if T and T.value < 0 else T
