"""Walls on a panel. Annex D is for uniform load, so strips of the short span carry each wall by statics alone.

A wall along the long span is a point load on every strip. One along the short span is spread over a band of strips half
that span wide. The long span bends too, whether or not it is counted on, so it is given moments that cover those of an
elastic plate; without them its bars could yield in service.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, total
from calcdoc.engine.units import kN, kNm, mm
from calcdoc.members.two_way_slab.model import TwoWaySlab

_METHOD = (
    "Strips of the short span carry each wall, with no relief from two-way action, and its effects are added to those "
    "of the uniform load. A wall along the short span is spread by the long-span bars over a band `l_x`/2 wide."
)


@dataclass(frozen=True)
class Wall:
    """`at` is None for a wall midway between the edges that it is parallel to."""

    number: int
    along: str
    at: Symbol | None
    dead: Symbol | None
    live: Symbol | None


def state_walls(s: Sheet, slab: TwoWaySlab) -> list[Wall]:
    walls = []
    for number, line in enumerate(slab.line_loads or (), 1):
        words = f"Wall {number}, along the {line.along} span"
        stated = (("a", line.at, f"from a {line.along} edge"), ("g", line.dead, "dead"), ("q", line.live, "imposed"))
        at, dead, live = (s.given(f"{x}_{number}", it, f"{words}, {what}") if it else None for x, it, what in stated)
        if not at:
            s.state(f"Place of wall {number}", f"midway between the {line.along} edges", assumed=True)
        walls.append(Wall(number, line.along, at, dead, live))
    return walls


def wall_actions(
    s: Sheet, slab: TwoWaySlab, walls: Sequence[Wall], l: dict[str, Symbol], gamma_f: Symbol, b: Symbol
) -> tuple[dict[str, Symbol], dict[str, list[Expr]]]:
    """What walls add to the moments, by main layer, and to the shears, by span."""
    moments: dict[str, list[Expr]] = {}
    shears: dict[str, list[Expr]] = {"x": [], "y": []}
    if walls:
        s.note(_METHOD, "24.4")
    l_x, free_edges = l["x"], slab.free_edges("x")
    for wall in walls:
        across = l_x if wall.along == "long" else l["y"]
        if wall.at and wall.at > across:
            _refuse_place(s, slab, wall, across)
        service = total(*filter(None, (wall.dead, wall.live)))
        W = s.let(f"W_u{wall.number}", gamma_f * service * b, kN, f"Wall {wall.number}, factored, on each metre")
        a = wall.at if wall.along == "long" else None
        added = {"x_sag": W * a * greatest(l_x - a, const(0, mm)) / l_x if a else W * l_x / 4}
        # That of a band with fixed ends, which exceeds any that a point load gives.
        hogging = W * l_x / (4 if free_edges else 6)
        added |= {f"{way}_hog": hogging for way in "xy" if slab.free_edges(way) < 2}
        added["y_sag"] = W * l_x / (8 if wall.along == "short" else 12)
        if wall.along == "short":
            shears["y"].append(W)
        shears["x"].append(5 * W / 4 if wall.along == "short" and free_edges == 1 else W)
        for name, moment in added.items():
            moments.setdefault(name, []).append(moment)
    notes = {
        "x_sag": "From the walls, in the short span, as if it were simply supported",
        "x_hog": "From the walls, over a long edge, as if it were fixed",
        "y_sag": "From the walls, in the long span, which bends with the strips",
        "y_hog": "From the walls, over a short edge, which bends as a long one would",
    }
    return {name: s.let(f"M_w{name}", total(*terms), kNm, notes[name]) for name, terms in moments.items()}, shears


def _refuse_place(s: Sheet, slab: TwoWaySlab, wall: Wall, across: Symbol) -> None:
    """An effective span changes with the depth, so only the final one can refuse."""
    if s.recording:
        slab.refuse(("line_loads", wall.number - 1, "at"), f"is beyond the panel, which is {across} across")


def edge_peaks(
    walls: Sequence[Wall], sides: dict[str, Symbol], *, two_way: bool
) -> dict[str, tuple[str, tuple[list[Expr], list[Expr]]]]:
    """For each edge, a note, and what the dead and the imposed loads of the walls add to the peak of its load.

    Opposite edges are handed one load, so each gets the share of the nearer.
    """
    l_x, l_y = sides["x"], sides["y"]
    long: tuple[list[Expr], list[Expr]] = ([], [])
    short: tuple[list[Expr], list[Expr]] = ([], [])
    for wall in walls:
        for case, load in enumerate((wall.dead, wall.live)):
            if not load:
                continue
            if wall.along == "long":
                uniform = load * greatest(wall.at, l_x - wall.at) / l_x if wall.at else load / 2
            else:
                # Twice a point load, spread along a beam, gives no less moment or shear wherever that load stands.
                uniform = load * l_x / l_y
                if wall.at and (near := least(wall.at, l_y - wall.at)) < l_x / 4:
                    short[case].append(2 * load * (1 - 4 * near / l_x))
            long[case].append(uniform / (1 - l_x / (2 * l_y)) if two_way else uniform)
    return {
        "long": ("Peak on a long edge, raised to hold the walls", long),
        "short": ("Peak on a short edge, raised to hold a wall beside it", short),
    }
