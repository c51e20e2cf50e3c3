"""Bars that cross at a re-entrant corner of a stair, and are each anchored past it: cl. 26.2.2.6."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.detailing.ends import Anchoring, End
from calcdoc.engine import Expr, Point, Sheet, const
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond
from calcdoc.members.one_way_slab.drawing import Elevation
from calcdoc.members.slabs.drawing import with_end
from calcdoc.members.slabs.meshes import pitch
from calcdoc.members.slabs.strip import Strip


@dataclass(frozen=True)
class Crossing:
    """The bars cross at `x`. From there, those from the right run on along `left`, and the others along `right`."""

    x: float
    left: list[Point]
    right: list[Point]
    ends: Sequence[End]


@dataclass(frozen=True)
class Foot:
    """Top bars that keep a flight's slope into a fixed lower end, along `path` from their tip to the corner.

    Their tip is `drop` below the corner. A leg there turns `up` (1) or down (-1), and has `height` to do it in.
    """

    path: list[Point]
    drop: float
    up: int
    height: float


def foot_in_support(view: Elevation, y: float, phi: float, height: float) -> Foot | None:
    """Nothing lies over the corner to hold a bent bar down. `height` is the room for a leg below a level bar."""
    corner, first = view.profile.inner_corner(top=True), view.bar_limits[0]
    if corner is None or not first < corner <= view.supports[0][1]:
        return None
    path = view.profile.below_foot(y, first, max(height - phi, 0))
    drop = path[-1][1] - path[0][1]
    if height - drop <= drop + phi:
        return Foot(path, drop, 1, drop + phi)
    # The leg is square to the bar, so it leans towards the face of the support.
    leaning = (view.supports[0][1] - view.c - first) * math.dist(path[0], path[-1]) / drop
    return Foot(path, drop, -1, min(height - drop, leaning))


def corner_in_span(view: Elevation, *, top: bool) -> float | None:
    """Bars cannot cross at a corner that lies within an end support."""
    corner, last = view.profile.inner_corner(top=top), len(view.joints) - 1
    start = view.supports[0][1] if 0 in view.supports else view.bar_limits[0] + view.profile.D
    end = view.supports[last][0] if last in view.supports else view.bar_limits[1] - view.profile.D
    start, end = max(start, view.bar_limits[0]), min(end, view.bar_limits[1] - view.profile.D / 2)
    return corner if corner is not None and start < corner < end else None


def cross(
    s: Sheet, strip: Strip, view: Elevation, mesh: Mesh, y: float, L_d: Expr, needed: Expr | None, *, top: bool
) -> Crossing:
    """Each bar runs on for `L_d` if there is room. If they are in tension, the one with less room is checked."""
    paths = [_first(path, L_d.value) for path in view.profile.past_corner(y, *view.bar_limits, top=top)]
    outlines, anchored, tau_bd = [], [], bond.bond_stress(s, strip.materials)
    for path in paths:
        up, height = _room_for_leg(view, path[-1], mesh.diameter)
        run, apart = const(math.floor(_length(path) + 1e-6), mm), const(pitch(mesh), mm)
        anchoring = Anchoring(strip.materials, mesh.diameter, needed or const(0, mm), run, height, apart, tau_bd)
        end = anchoring.simplest_end()
        outlines.append(with_end(path, end, up))
        anchored.append((anchoring, end))
    if needed:
        anchoring, end = min(anchored, key=lambda pair: pair[0].run.value)
        L_a = anchoring.work(s, "L_a", end, "The shorter length of bar past the crossing, as drawn")
        remedy = "Use smaller bars, closer together, or lengthen the landing."
        s.require("anchorage", needed <= L_a, "anchorage", "26.2.1", remedy, unit=mm)
    return Crossing(paths[0][0][0], outlines[0], outlines[1], [end for _, end in anchored])


def _length(path: Sequence[Point]) -> float:
    return sum(math.dist(a, b) for a, b in pairwise(path))


def _first(path: Sequence[Point], length: float) -> list[Point]:
    """Its first `length`, rounded up to the millimetre."""
    kept, left = [path[0]], float(math.ceil(length))
    for a, b in pairwise(path):
        step = math.dist(a, b)
        if step >= left:
            return [*kept, (a[0] + (b[0] - a[0]) * left / step, a[1] + (b[1] - a[1]) * left / step)]
        kept.append(b)
        left -= step
    return kept


def _room_for_leg(view: Elevation, tip: Point, phi: float) -> tuple[int, float]:
    """Whether a leg turns up (1) or down (-1), towards the further cover, and its height."""
    profile, (x, level) = view.profile, tip
    below, above = level - profile.point(x, view.c)[1], profile.point(x, profile.D - view.c)[1] - level
    return 1 if above > below else -1, min(max(above, below) + phi / 2, profile.D - 2 * view.c)
