"""Two-way shear round the columns of a footing that has several."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from calcdoc.engine import Expr, Sheet, const, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import MPa, kN, mm
from calcdoc.is456 import punching
from calcdoc.is456.materials import Materials
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.loads import AXES, named
from calcdoc.members.footings.reinforcement import positive
from calcdoc.members.footings.statics import Envelope, Statics


@dataclass(frozen=True)
class Slab:
    """Concrete between two positions, with its width at any position. The soil is `arm` below the columns."""

    start: Expr
    end: Expr
    width: Callable[[Expr], Expr]
    arm: Expr


@dataclass(frozen=True)
class Perimeter:
    """Round some columns. An end that is not `closed` runs out to the edge, and `flanks` may be absent likewise."""

    columns: Sequence[Column]
    start: Expr
    end: Expr
    closed: tuple[bool, bool]
    across: Expr
    flanks: bool

    def length(self, along: Expr, across: Expr) -> Expr:
        ends = [[], [across], [2 * across]][sum(self.closed)]
        return total(*[2 * along] * self.flanks + ends or [const(0, mm)])

    def force(self, statics: Statics, along: Expr, across: Expr) -> Expr:
        load = total(*(statics.P_u(column) for column in self.columns))
        net = load - statics.pressure((self.start + self.end) / 2) * along * across
        return positive(net) if statics.is_simple else magnitude(net)

    @property
    def bending_axes(self) -> list[str]:
        return [axis for axis in AXES if punching.has_lever(*self._sides(axis))]

    def _sides(self, axis: str) -> tuple[int, int]:
        """How many run along an axis, and how many across it."""
        counts = 2 if self.flanks else 0, sum(self.closed)
        return counts if axis == "L" else (counts[1], counts[0])

    def moment(self, statics: Statics, axis: str, arm: Expr) -> tuple[float, Expr | None]:
        """That which shear helps to transfer, with its level: the greater of that at the feet and that on the base."""
        loads = [statics.load[column] for column in self.columns]
        levels = ((abs(sum(load.at(axis, at.value if at else 0) for load in loads)), at) for at in (None, arm))
        return max(levels, key=lambda each: each[0])

    def moments(self, statics: Statics, arm: Expr) -> dict[str, Expr]:
        found = {}
        for axis in self.bending_axes:
            size, level = self.moment(statics, axis, arm)
            if size:
                terms = (statics.load[column].moment(axis, level) for column in self.columns)
                found[axis] = magnitude(total(*filter(None, terms)))
        return found

    def per_moment(self, s: Sheet, axis: str, along: Expr, across: Expr, d: Expr) -> Expr:
        (flanks, ends), lengths = self._sides(axis), (along, across) if axis == "L" else (across, along)
        return punching.stress_per_moment(s, *lengths, d, flanks=flanks, ends=ends)

    def worst(self, envelope: Envelope, slab: Slab, d: Expr) -> tuple[float, Statics]:
        """The greatest stress, and the combination that gives it."""
        along, across, aside = const((self.end - self.start).value), const(self.across.value), scratch()
        section = self.length(along, across).value * d.value
        if not section:
            return 0, envelope.cases[0]
        axes = self.bending_axes if any(load.tilts for case in envelope.cases for load in case.load.loads) else []
        shares = {axis: self.per_moment(aside, axis, along, across, d).value for axis in axes}

        def stress(case: Statics) -> float:
            bending = sum(self.moment(case, axis, slab.arm)[0] * share for axis, share in shares.items())
            return self.force(case, along, across).value / section + bending

        return max(((stress(case), case) for case in envelope.cases), key=lambda each: each[0])


def _perimeter(slab: Slab, columns: Sequence[Column], d: Expr, opened: int | None = None) -> Perimeter:
    start, end = columns[0].face(-1) - d / 2, columns[-1].face(1) + d / 2
    closed = (start.value > slab.start.value and opened != 0, end.value < slab.end.value and opened != 1)
    start, end = start if closed[0] else slab.start, end if closed[1] else slab.end
    across = max((column.across for column in columns), key=lambda side: side.value) + d
    width = slab.width((start + end) / 2)
    flanks = across.value < width.value
    return Perimeter(columns, start, end, closed, across if flanks else width, flanks)


def check_two_way(
    s: Sheet, materials: Materials, slab: Slab, envelope: Envelope, columns: Sequence[Column], d: Expr
) -> list[Perimeter]:
    """At each column; and out to a near edge, or round two close columns, where that is more severe."""
    usual = [_perimeter(slab, [column], d) for column in columns]
    stresses = {}
    for column, perimeter in zip(columns, usual, strict=True):
        s.heading(f"Column {column.number}", level=2)
        stresses[column.number], case = perimeter.worst(envelope, slab, d)
        _punch(column.part(s, tag_checks=False), materials, slab, envelope.shown(case), perimeter, d)
    others = [("l", "out to the left edge", columns[:1], 0), ("r", "out to the right edge", columns[-1:], 1)]
    pairs = [("p", "and the next together", pair, None) for pair in pairwise(columns)]
    for tag, words, group, opened in [*others, *pairs]:
        perimeter, number = _perimeter(slab, group, d, opened), group[0].number
        stress, case = perimeter.worst(envelope, slab, d)
        if stress > max(stresses[column.number] for column in group) * (1 + 1e-9):
            s.heading(f"Column {number} {words}, which is more severe", level=2)
            part = s.part(f"_{number}{tag}", f"at column {number} {words}", tag_checks=False)
            _punch(part, materials, slab, envelope.shown(case), perimeter, d)
    return usual


def _punch(s: Sheet, materials: Materials, slab: Slab, statics: Statics, perimeter: Perimeter, d: Expr) -> None:
    first, last = perimeter.columns[0], perimeter.columns[-1]
    loaded = first.along if first is last else last.face(1) - first.face(-1)
    if all(perimeter.closed):
        reach = loaded + d
    else:
        reach = perimeter.end - perimeter.start if perimeter.start.value else perimeter.end
    along = s.let("L_p", reach, mm, "Side of the perimeter along the footing, half of `d` outside the faces", "31.6.1")
    across = s.let("B_p", perimeter.across, mm, "Its side across the footing")
    sides = 2 * perimeter.flanks + sum(perimeter.closed)
    note = "Length of the perimeter" + f", on the {sides} sides that lie within the concrete" * (sides < 4)
    b_0 = s.let("b_0", perimeter.length(along, across), mm, note)
    note = f"Load less the pressure within the perimeter{statics.under}"
    V_up = s.let("V_up", perimeter.force(statics, along, across), kN, note)
    stress = punching.direct_stress(s, V_up, b_0, d) if sides else s.found("tau_vp", 0, MPa, "Nothing can punch")
    added = [
        named(s, f"M_up{axis}", M, f"Moment to transfer along `{axis}`")
        * perimeter.per_moment(s.part(axis), axis, along, across, d)
        for axis, M in perimeter.moments(statics, slab.arm).items()
    ]
    if added:
        note = "Greatest stress, with the share of moment in shear"
        stress = s.let("tau_vp_max", total(stress, *added), MPa, note, "31.6.2.2")
    punching.check_punching(s, materials, stress, (loaded, first.across))
