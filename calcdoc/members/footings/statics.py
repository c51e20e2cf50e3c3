"""A footing as a beam along its length: columns press it down and the soil pushes it up. Sagging is positive."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from calcdoc.engine import Chart, Expr, Mark, Point, Series, Sheet, Symbol, const, total
from calcdoc.engine.digits import pretty, significant
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import kN, kNm, m
from calcdoc.mechanics.crossing import crossing
from calcdoc.members.footings.columns import Column, Row, Together
from calcdoc.members.footings.reinforcement import positive

_STRETCHES = 8
"""Into how many a span is cut, in looking for the places where its shear changes sign."""


@dataclass(frozen=True)
class Push:
    """An upward line load, `w[0] + w[1] u + w[2] u²` at a distance u from `start`, which is None at the left edge."""

    w: Sequence[Expr]
    start: Expr | None
    length: Expr

    def left_of(self, x: Expr) -> tuple[Expr, Expr] | None:
        """The force to the left of a section, and its moment about the section."""
        u = x - self.start if self.start else x
        if u.value <= 0:
            return None
        if u.value > self.length.value * (1 + 1e-9):
            # Only the even pressure under a pad ends short of the footing.
            force = self.w[0] * self.length
            return force, force * (u - self.length / 2)
        force = total(*(w * u ** (n + 1) / (n + 1) if n else w * u for n, w in enumerate(self.w)))
        return force, total(*(w * u ** (n + 2) / ((n + 1) * (n + 2)) for n, w in enumerate(self.w)))


@dataclass(frozen=True, eq=False)
class Statics:
    """One factored combination. `pressure` is the net one, on the centre line at any position."""

    load: Together
    columns: Sequence[Column]
    forces: Sequence[Expr]
    moments: Sequence[Expr | None]
    pushes: Sequence[Push]
    length: float
    pressure: Callable[[Expr], Expr]

    @property
    def under(self) -> str:
        return self.load.first.under

    def P_u(self, column: Column) -> Expr:
        return self.forces[column.number - 1]

    @cached_property
    def is_simple(self) -> bool:
        """Whether the columns only press and the soil only pushes, so that it hogs only between columns."""
        ends = (self.pressure(const(x)).value for x in (0, self.length))
        return not any(self.moments) and all(P.value >= 0 for P in self.forces) and all(q >= -1e-9 for q in ends)

    def at(self, x: Expr) -> tuple[Expr, Expr]:
        """Formulas for the shear and the moment, from the forces to the left."""
        upward = [found for push in self.pushes if (found := push.left_of(x))] or [(const(0, kN), const(0, kNm))]
        V, M = (total(*terms) for terms in zip(*upward, strict=True))
        for column, P_u, moment in zip(self.columns, self.forces, self.moments, strict=True):
            if column.x.value < x.value:
                V, M = V - P_u, M - P_u * (x - column.x)
                M = M + moment if moment else M
        return V, M

    def values(self, x: float) -> Point:
        """What `at` comes to, without building its formulas, for searches and charts."""
        V = M = 0.0
        for w, start, length in self.stretches:
            u = min(max(x - start, 0), length)
            force = sum(each * u ** (n + 1) / (n + 1) for n, each in enumerate(w))
            V += force
            M += sum(each * u ** (n + 2) / ((n + 1) * (n + 2)) for n, each in enumerate(w)) + force * (x - start - u)
        for at, P_u, moment in self._columns:
            if at < x:
                V, M = V - P_u, M - P_u * (x - at) + moment
        return V, M

    @cached_property
    def stretches(self) -> list[tuple[list[float], float, float]]:
        return [([w.value for w in x.w], x.start.value if x.start else 0, x.length.value) for x in self.pushes]

    @cached_property
    def _columns(self) -> list[tuple[float, float, float]]:
        acting = zip(self.columns, self.forces, self.moments, strict=True)
        return [(column.x.value, P_u.value, moment.value if moment else 0) for column, P_u, moment in acting]

    @cached_property
    def turning_points(self) -> list[float]:
        """Where the moment is greatest or least away from the columns' centres."""
        centres = [at for at, _, _ in self._columns]
        if self.is_simple:
            return [crossing(lambda x: self.values(x)[0], a + 1e-3, b - 1e-3, 1e-7) for a, b in pairwise(centres)]
        found = []
        for start, end in pairwise([0, *centres, self.length]):
            places = [start + 1e-3 + (end - start - 2e-3) * step / _STRETCHES for step in range(_STRETCHES + 1)]
            for (a, V_a), (b, V_b) in pairwise((x, self.values(x)[0]) for x in places):
                if (V_a < 0) != (V_b < 0):
                    found.append(crossing(lambda x: self.values(x)[0], *((a, b) if V_a < 0 else (b, a)), 1e-7))
        return found

    def shear(self, s: Sheet, name: str, x: Expr, note: str) -> Symbol:
        V = self.at(x)[0]
        return s.let(name, V if V.value >= 0 else -V, kN, note + self.under)


@dataclass(frozen=True)
class Peak:
    """The magnitude of a moment, and where it acts."""

    M: Symbol
    x: Expr


@dataclass(frozen=True)
class _Place:
    """In one combination. `face` has the column and its side, if it is at one."""

    case: Statics
    x: float
    face: tuple[Column, int] | None = None

    @property
    def M(self) -> float:
        return self.case.values(self.x)[1]


class Envelope:
    """Every factored combination. Each is put on the sheet when it first governs."""

    def __init__(self, s: Sheet, row: Row, work: Callable[[Sheet, Together], Statics]) -> None:
        self._sheet, self._row, self._work, self.columns = s, row, work, row.columns
        self._shown: dict[Statics, Statics] = {}

    @cached_property
    def cases(self) -> list[Statics]:
        if self._row.gamma_f:
            only = self._work(self._sheet, self._row.factored[0])
            self._shown[only] = only
            return [only]
        aside = scratch()
        return [self._work(aside, load) for load in self._row.factored]

    def shown(self, case: Statics) -> Statics:
        if case not in self._shown:
            tag = f"_c{len(self._shown) + 1}" if self._shown else ""
            self._shown[case] = self._work(self._sheet.part(tag), case.load) if self._sheet.recording else case
        return self._shown[case]

    def worst(self, rank: Callable[[Statics], float]) -> Statics:
        return self.shown(max(self.cases, key=rank))

    @property
    def length(self) -> float:
        return self.cases[0].length

    def faces(self) -> list[tuple[Column, int]]:
        return [(column, side) for column in self.columns for side in (-1, 1)]

    def _places(self, *, hogging: bool) -> Iterator[_Place]:
        for case in self.cases:
            if not (hogging and case.is_simple):
                yield from (_Place(case, column.face(side).value, (column, side)) for column, side in self.faces())
            if hogging or not case.is_simple:
                yield from (_Place(case, x) for x in case.turning_points)

    def hogging(self, s: Sheet) -> Peak:
        """The step `M_u_hog`."""
        place = min(self._places(hogging=True), key=lambda place: place.M)
        statics = self.shown(place.case)
        x = _locate(s, "x_0", statics, place, "least")
        note = f"Greatest hogging moment, at that point{statics.under}"
        return Peak(s.let("M_u_hog", _peak(-statics.at(x)[1]), kNm, note), x)

    def sagging(self, s: Sheet) -> Peak:
        """The step `M_u_sag`."""
        place = max(self._places(hogging=False), key=lambda place: place.M)
        statics = self.shown(place.case)
        x = _locate(s, "x_f", statics, place, "greatest")
        note = f"Greatest sagging moment outside the columns, which is there{statics.under}"
        return Peak(s.let("M_u_sag", _peak(statics.at(x)[1]), kNm, note, "34.2.3.2"), x)

    def least_anchored(self, s: Sheet, peak: Peak, needed: float, cover: float, *, hogging: bool) -> Peak:
        """The section whose bars have least to spare before the nearer end. At the `peak` they have `needed` mm."""
        if not peak.M.value:
            return peak
        sense = -1 if hogging else 1

        def lacking(x: float, M: float) -> float:
            reach = min(x, self.length - x)
            return needed * M / peak.M.value - reach if reach > cover and M > 1e-6 * peak.M.value else -math.inf

        place = max(self._places(hogging=hogging), key=lambda place: lacking(place.x, sense * place.M))
        if lacking(place.x, sense * place.M) <= lacking(peak.x.value, peak.M.value) + 1e-3:
            return peak
        statics = self.shown(place.case)
        x = _locate(s, "x_a", statics, place, "greatest")
        M = -statics.at(x)[1] if hogging else statics.at(x)[1]
        return Peak(s.let("M_ua", M, kNm, f"Moment there, which governs the anchorage{statics.under}"), x)

    def lightly_stressed(self, *, hogging: bool) -> list[float]:
        """Places for laps: where that face has under a quarter of its greatest tension."""
        sense, places = -1 if hogging else 1, [float(x) for x in range(0, int(self.length), 250)]
        moments = [max(0, *(sense * case.values(x)[1] for case in self.cases)) for x in places]
        return [x for x, M in zip(places, moments, strict=True) if M <= max(moments) / 4]

    def draw(self, s: Sheet, hogging: Peak) -> None:
        kind = ", over every combination" if len(self.cases) > 1 else ""
        s.figure(f"Factored shear force{kind}", lambda: self._chart(0, []))
        s.figure(f"Factored bending moment{kind}, sagging downwards", lambda: self._chart(1, [hogging.x.value]))

    def _chart(self, which: int, marked: list[float]) -> Chart:
        factor, several = (kN, kNm)[which].factor, len(self.cases) > 1
        jumps = not which or any(any(case.moments) for case in self.cases)
        beside = [column.x.value + nudge for column in self.columns for nudge in ((-0.01, 0.01) if jumps else (0,))]
        ends = [end for _, start, length in self.cases[0].stretches for end in (start, start + length)]
        stations = sorted({*(self.length * step / 60 for step in range(61)), *beside, *marked, *ends})
        values = {x: [round(case.values(x)[which] / factor, 3) for case in self.cases] for x in stations}
        curves = [
            tuple((x / m.factor, pick(0, *each) if several else each[0]) for x, each in values.items())
            for pick in ((max, min) if several else (max,))
        ]
        labelled = beside + marked
        if which and jumps:
            pairs = zip(beside[::2], beside[1::2], strict=True)
            labelled = [*(max(pair, key=lambda x: max(map(abs, values[x]))) for pair in pairs), *marked]
        marks = [(x / m.factor, max(values[x], key=abs)) for x in labelled if len(self.columns) < 5 and any(values[x])]
        return Chart(
            x_title="Distance from the left edge, m",
            y_title=("Shear, kN", "Moment, kN·m")[which],
            series=tuple(Series(points=curve, style="area") for curve in curves),
            marks=tuple(Mark(at=at, text=pretty(significant(abs(at[1])))) for at in marks),
            y_down=bool(which),
            height=36,
        )


def _peak(M: Expr) -> Expr:
    """At a free end the terms cancel, and leave only the noise of arithmetic."""
    return const(0, kNm) if abs(M.value) < 1 else positive(M)


def _locate(s: Sheet, name: str, statics: Statics, place: _Place, which: str) -> Symbol:
    if place.face:
        return s.let(name, place.face[0].face(place.face[1]), m, f"From the left edge to the {face_name(*place.face)}")
    zero = place.x
    first, left = statics.pushes[0], [statics.P_u(column) for column in statics.columns if column.x.value < zero]
    loads = total(*left or [const(0, kN)])
    if len(first.w) == 1 and loads.value and abs(first.w[0].value * zero - loads.value) <= 1e-6 * abs(loads.value):
        return s.let(name, loads / first.w[0], m, "From the left edge to the point of zero shear")
    x = s.found(name, zero, m, f"From the left edge to the {which} moment away from the columns, by trial")
    if upward := [found[0] for push in statics.pushes if (found := push.left_of(x))]:
        s.let(f"F{name[1:]}", total(*upward), kN, "Upward force to its left, to compare with the columns there")
    return x


def face_name(column: Column, side: int) -> str:
    return f"{'right' if side > 0 else 'left'} face of column {column.number}"
