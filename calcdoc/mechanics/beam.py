"""Elastic analysis of a beam of prismatic spans on rigid supports, by the three-moment equation.

Values are in newtons and millimetres. Sagging moments are positive, and so is the shear at a span's left end under
downward load. An overhang is a span with a free end.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from calcdoc.mechanics.beam_loads import LoadedSpan

End = Literal["pinned", "fixed", "free"]


@dataclass(frozen=True)
class Diagram:
    """The moment and shear along one span, under one arrangement of load."""

    span: LoadedSpan
    M_left: float
    M_right: float

    @cached_property
    def V_left(self) -> float:
        return (self.span.about_right + self.M_right - self.M_left) / self.span.length

    @property
    def V_right(self) -> float:
        """The upward force on the span's right end."""
        return self.span.total - self.V_left

    def shear(self, x: float, *, after: bool = False) -> float:
        """Just left of `x`, or just right of it if `after`."""
        return self.V_left - self.span.before(x, inclusive=after)[0]

    def moment(self, x: float) -> float:
        return self.M_left + self.V_left * x - self.span.before(x)[1]

    @cached_property
    def x_peak(self) -> float:
        """Where the moment is algebraically greatest."""
        return self.span.reach(self.V_left)

    @cached_property
    def M_peak(self) -> float:
        return self.moment(self.x_peak)

    def above(self, M: float) -> tuple[float, float] | None:
        """The stretch in which the moment exceeds `M`. Downward loads make it a single one."""
        # A moment that only touches `M`, as at a pinned end, must not exceed it by rounding error.
        if self.M_peak <= M + 1e-12 * (abs(self.M_left) + abs(self.M_right)):
            return None
        return self._crossing(M, 0.0), self._crossing(M, self.span.length)

    def sag(self, x: float) -> float:
        """EI times the deflection below the chord between the span's ends."""

        def bent(to: float) -> float:
            loads = sum(force * (to - at) ** 3 for at, force in self.span.lumped(to))
            return self.M_left * to**2 / 2 + (self.V_left * to**3 - loads) / 6

        return bent(self.span.length) * x / self.span.length - bent(x)

    def end_slope(self, end: int) -> float:
        """EI times the slope at the left (0) or right (1) end, measured from the chord and downwards into the span."""
        near, far = (self.M_right, self.M_left) if end else (self.M_left, self.M_right)
        return ((self.span.term_right if end else self.span.term_left) + (2 * near + far) * self.span.length) / 6

    def _crossing(self, M: float, x: float) -> float:
        # Newton's method from the end never overshoots on a concave curve.
        for _ in range(60):
            lacking, slope = M - self.moment(x), self.shear(x, after=x < self.x_peak)
            if lacking <= 0 or abs(lacking) <= 1e-9 * self.span.length * abs(slope) or slope == 0:
                break
            x += lacking / slope
        return x


def solve(spans: Sequence[LoadedSpan], left: End, right: End, stiffness: Sequence[float] = ()) -> tuple[Diagram, ...]:
    """Each span's diagram. The beam must be stable. `stiffness` is each span's EI, in any unit, where they differ."""
    count = len(spans)
    relative = list(zip(spans, stiffness or [1.0] * count, strict=True))
    from_left = [(0.0, 0.0), *((span.length / EI, span.term_right / EI) for span, EI in relative)]
    from_right = [*((span.length / EI, span.term_left / EI) for span, EI in relative), (0.0, 0.0)]
    known: dict[int, float] = {joint: 0.0 for joint, end in ((0, left), (count, right)) if end != "fixed"}
    if left == "free":
        known[1] = -spans[0].about_right
    if right == "free":
        known[count - 1] = -spans[-1].about_left
    # A tridiagonal system, swept forwards into M[j] = constant - factor * M[j + 1].
    swept = [(0.0, 0.0)]
    for joint in range(count + 1):
        if joint in known:
            swept.append((known[joint], 0.0))
            continue
        (a, term_a), (b, term_b) = from_left[joint], from_right[joint]
        constant, factor = swept[-1]
        pivot = 2 * (a + b) - a * factor
        swept.append(((-term_a - term_b - a * constant) / pivot, b / pivot))
    moments = [0.0]
    for constant, factor in reversed(swept[1:]):
        moments.insert(0, constant - factor * moments[0])
    return tuple(Diagram(span, moments[i], moments[i + 1]) for i, span in enumerate(spans))


def arrangements(count: int) -> list[tuple[int, ...]]:
    """The spans to load: all, alternate ones, and each adjacent pair with the alternate spans beyond it."""
    every = range(count)
    found = [tuple(every), tuple(every[::2]), tuple(every[1::2])]
    found += [tuple(i for i in every if (i < joint) == bool((joint - i) % 2)) for joint in range(1, count)]
    return [loaded for loaded in dict.fromkeys(found) if loaded]


@dataclass(frozen=True)
class Case:
    """The beam with the imposed load on the spans `loaded`."""

    loaded: tuple[int, ...]
    diagrams: tuple[Diagram, ...]

    def joint_moment(self, joint: int) -> float:
        return self.diagrams[joint - 1].M_right if joint else self.diagrams[0].M_left

    def reaction(self, joint: int) -> float:
        from_left = self.diagrams[joint - 1].V_right if joint else 0.0
        return from_left + (self.diagrams[joint].V_left if joint < len(self.diagrams) else 0.0)

    def tip_deflection(self, span: int, root: int) -> float:
        """EI times the fall of the free end of a cantilever, held at its left (0) or right (1) end."""
        own, behind = self.diagrams[span], span + (1 if root else -1)
        turned = self.diagrams[behind].end_slope(1 - root) if 0 <= behind < len(self.diagrams) else 0.0
        return -(own.end_slope(root) + turned) * own.span.length


class Envelope:
    """A beam under every arrangement. Each span carries either its `bare` loads or its `full` ones."""

    def __init__(
        self,
        bare: Sequence[LoadedSpan],
        full: Sequence[LoadedSpan],
        left: End,
        right: End,
        *,
        patterned: bool = True,
        stiffness: Sequence[float] = (),
    ) -> None:
        self.lengths = tuple(span.length for span in full)
        self.cases = tuple(
            Case(loaded, solve([full[i] if i in loaded else bare[i] for i in range(len(full))], left, right, stiffness))
            for loaded in arrangements(len(full))[: None if patterned else 1]
        )

    def moments(self, span: int, x: float) -> tuple[float, float]:
        """The least and the greatest."""
        found = [case.diagrams[span].moment(x) for case in self.cases]
        return min(found), max(found)

    def shears(self, span: int, x: float, *, after: bool = False) -> tuple[float, float]:
        found = [case.diagrams[span].shear(x, after=after) for case in self.cases]
        return min(found), max(found)

    def reactions(self, joint: int) -> tuple[float, float]:
        found = [case.reaction(joint) for case in self.cases]
        return min(found), max(found)

    def sagging_stretch(self, span: int, M: float = 0.0) -> tuple[float, float] | None:
        """Where some arrangement sags by more than `M`."""
        found = [stretch for case in self.cases if (stretch := case.diagrams[span].above(M))]
        return (min(start for start, _ in found), max(end for _, end in found)) if found else None

    def hogging_gap(self, span: int, M: float = 0.0) -> tuple[float, float] | None:
        """Where no arrangement hogs by more than `M`; None if there is no such stretch."""
        found = [stretch for case in self.cases if (stretch := case.diagrams[span].above(-M))]
        if len(found) < len(self.cases):
            return None
        start, end = max(start for start, _ in found), min(end for _, end in found)
        return (start, end) if start < end else None

    def stations(self, span: int, divisions: int = 24) -> list[float]:
        """Points at which to draw a span, taking in its peaks and point loads."""
        diagrams = [case.diagrams[span] for case in self.cases]
        even = (self.lengths[span] * i / divisions for i in range(divisions))
        peak = max(diagrams, key=lambda diagram: diagram.M_peak).x_peak
        return sorted({*even, self.lengths[span], peak, *(point.at for point in diagrams[0].span.points)})
