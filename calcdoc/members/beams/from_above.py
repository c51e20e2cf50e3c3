"""The slabs and beams that a beam carries, as line loads and point loads like those that are typed."""

from collections.abc import Iterator
from dataclasses import dataclass

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, greatest
from calcdoc.engine.record import Origin
from calcdoc.engine.units import Unit, kN, kN_m, kNm, kNm_m, m
from calcdoc.loads.carrying import gravity_load, origin_of, state_carried
from calcdoc.members.beams.beam_keys import Beam, Path
from calcdoc.members.beams.load_keys import CarriedByBeam, PointLoad, SpreadLoad

_CLEARLY_LONGER = 1.1


@dataclass(frozen=True)
class FromAbove:
    """`path` is where it was typed. A slab's trapezium has the length of its `edge`, in mm."""

    path: Path
    spread: dict[str, SpreadLoad]
    points: list[PointLoad]
    edge: float = 0


@dataclass(frozen=True)
class Twist:
    """A carried end moment by case, and what turns it into the greatest torsion that it causes."""

    moments: dict[str, Symbol]
    share: Expr | None


def carried_loads(s: Sheet, beam: Beam) -> tuple[list[FromAbove], list[Twist]]:
    state_carried(s, beam.carries or ())
    loads, twists = [], []
    for index, carried in enumerate(beam.carries or ()):
        path, origin = ("carries", index), origin_of(carried)
        by_case = gravity_load(s, carried, twists=carried.twists)
        forces = {case: actions["P"] for case, actions in by_case.items() if actions.get("P")}
        loads.append(_placed(carried, path, forces, origin))
        if carried.twists:
            unit, name = kNm_m if carried.reaction.per_length else kNm, f"t_{index + 1}"
            moments = {
                case: s.given(
                    f"{name}_{case}",
                    Measure(actions["M_x"], unit, origin=origin),
                    f"End moment that twists the beam, {case}",
                )
                for case, actions in by_case.items()
                if actions.get("M_x")
            }
            twists += [Twist(moments, share) for share in _shares(beam, carried, path)]
    _check_edges_fit(s, beam)
    return loads, twists


def _check_edges_fit(s: Sheet, beam: Beam) -> None:
    """A panel's edge that is clearly longer than all that it is put on has load which this beam does not take."""
    edges: dict[str, list[tuple[CarriedByBeam, Path]]] = {}
    for index, carried in enumerate(beam.carries or ()):
        if carried.reaction.length:
            edges.setdefault(str(carried.above), []).append((carried, ("carries", index)))
    for name, entries in edges.items():
        reaction, covered = entries[0][0].reaction, sum(_covered(beam, *entry) for entry in entries) / m.factor
        if reaction.length <= _CLEARLY_LONGER * covered:
            continue
        facts = f"The edge is {reaction.length:.3g} m long, and lies on only {covered:.3g} m of this beam."
        placed = any(carried.bays or carried.start or carried.end for carried, _ in entries)
        if not placed and (beam.overhang_left or beam.overhang_right):
            remedy = "It does not load the overhang unless its `spans` are named."
            s.not_checked("load_path", f"all the load of {name}", f"{facts} {remedy}")
        elif placed or reaction.length - reaction.ramp > covered:
            s.note(f"{name}: {facts} The rest of its load must be carried elsewhere.", kind="warning")


def _covered(beam: Beam, carried: CarriedByBeam, path: Path) -> float:
    bays = {beam.bay(name, (*path, "spans")) for name in carried.bays or ()} or beam.main_bays
    start, width = carried.start.value if carried.start else 0, max((each.value for each in beam.widths), default=0)
    if carried.end:
        return len(bays) * (carried.end.value - start)
    return sum(beam.bay_lengths[bay] - start + (width if beam.clear_span else 0) for bay in bays)


def _placed(carried: CarriedByBeam, path: Path, forces: dict[str, float], origin: Origin) -> FromAbove:
    reaction, name = carried.reaction, str(carried.above)

    def measured(unit: Unit) -> dict[str, Measure]:
        return {case: Measure(force, unit, origin=origin) for case, force in forces.items()}

    if not reaction.per_length:
        places = [(span, at) for span in carried.bays or (None,) for at in carried.at or () if forces]
        return FromAbove(
            path,
            {},
            [PointLoad.model_construct(None, at=at, span=span, name=name, **measured(kN)) for span, at in places],
        )
    partial = carried.start or carried.end
    ramp = Measure(reaction.ramp * m.factor, m) if reaction.ramp and not partial else None
    shape = {"ramp": ramp, "start": carried.start, "end": carried.end, "spans": carried.bays, "name": name}
    if reaction.length and not (ramp or partial or carried.bays):
        # A panel's edge lies along the spans and not the overhangs, even where its load is uniform.
        shape["ramp"] = Measure(0, m)
    spread = {case: SpreadLoad.model_construct(None, w=w, **shape) for case, w in measured(kN_m).items()}
    return FromAbove(path, spread, [], reaction.length * m.factor if ramp else 0)


def _shares(beam: Beam, carried: CarriedByBeam, path: Path) -> Iterator[Expr | None]:
    """Both ends of a span hold it against twisting, and one end of a cantilever. The worst span is taken."""
    bays = [beam.bay(name, (*path, "spans")) for name in carried.bays or ()] or range(len(beam.bay_lengths))
    lengths = [
        (const(beam.bay_lengths[bay] / m.factor, m), beam.held == "cantilever" or bay not in beam.main_bays)
        for bay in bays
    ]
    if not carried.reaction.per_length:
        l, free = max(lengths, key=lambda each: (each[1], each[0].value))
        for at in carried.at or ():
            a = const(at.value / m.factor, m)
            yield None if free else greatest(a, l - a) / l
        return
    if carried.start or carried.end:
        end = carried.end.value if carried.end else max(l.value for l, _ in lengths)
        yield const((end - (carried.start.value if carried.start else 0)) / m.factor, m)
        return
    widest = max((width.value for width in beam.widths), default=0)
    width = const(widest / m.factor, m) if beam.clear_span and widest else None
    between_centres = [(l + width if width else l, free) for l, free in lengths]
    yield max((l if free else l / 2 for l, free in between_centres), key=lambda each: each.value)
