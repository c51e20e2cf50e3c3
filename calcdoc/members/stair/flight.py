"""The shape of a flight: its landings, waist and steps."""

import math
from dataclasses import dataclass

from calcdoc.engine import Point
from calcdoc.members.one_way_slab.profile import Profile
from calcdoc.members.slabs.drawing import SectionPen


@dataclass(frozen=True)
class Flight(Profile):
    """The first riser stands at `start` on a landing whose top is at level 0."""

    riser: float
    tread: float
    start: float
    risers: int

    @property
    def level(self) -> bool:
        return False

    @property
    def _slope(self) -> float:
        return math.atan2(self.riser, self.tread)

    def _bends(self, y: float) -> tuple[Point, Point]:
        """Where a line at `y` above the soffit leaves the lower landing and meets the upper."""
        depth = self.D - y
        x = self.start + depth * math.tan(self._slope / 2)
        return (x, -depth), (x + self.risers * self.tread, self.risers * self.riser - depth)

    def point(self, x: float, y: float) -> Point:
        (foot, low), (head, _) = self._bends(y)
        return x, low + (min(max(x, foot), head) - foot) * self.riser / self.tread

    def along(self, start: float, end: float, y: float) -> list[Point]:
        return [self.point(start, y), *(at for at in self._bends(y) if start < at[0] < end), self.point(end, y)]

    def outline(self, start: float, end: float) -> list[Point]:
        def top(x: float) -> Point:
            return x, self.riser * min(max(math.ceil((x - self.start) / self.tread), 0), self.risers)

        steps = [(self.start + n * self.tread, (n + up) * self.riser) for n in range(self.risers) for up in (0, 1)]
        upper = [top(start), *(corner for corner in steps if start <= corner[0] < end), top(end)]
        return [*self.along(start, end, 0), *reversed(upper)]

    def inner_corner(self, *, top: bool) -> float | None:
        return self.start if top else self._bends(0)[1][0]

    def past_corner(self, y: float, first: float, last: float, *, top: bool) -> tuple[list[Point], list[Point]]:
        """Each bar runs straight on to the far face, and then along it."""
        if top:
            # Turned through 180°, the top bars at the lower bend are the bottom bars at the upper one.
            (foot, low), (head, high) = self._bends(self.D / 2)
            about = foot + head
            turned = self.past_corner(self.D - y, about - last, about - first, top=False)
            right, left = ([(about - x, low + high - level) for x, level in path] for path in turned)
            return left, right
        head, level = self._bends(y)[1]
        rise = max(self.D - 2 * y, 0)
        up, back = min(rise / math.tan(self._slope), last - head), min(rise / math.sin(self._slope), head - first)
        left = [(head, level), (head - back, level)]
        if head - back > first:
            left += reversed(self.along(first, head - back, y + rise)[:-1])
        right = [(head, level), (head + up, level + up * math.tan(self._slope))]
        if head + up < last:
            right.append((last, level + rise))
        return left, right

    def below_foot(self, y: float, first: float, room: float) -> list[Point]:
        foot, level = self._bends(y)[0]
        fall = (foot - first) * math.tan(self._slope)
        if fall <= room:
            return [(first, level - fall), (foot, level)]
        return [(first, level - room), (foot - room / math.tan(self._slope), level - room), (foot, level)]

    def annotate(self, section: SectionPen, start: float, end: float) -> None:
        first = max(self.start, start)
        last = min(self.start + (self.risers - 1) * self.tread, end)
        if first > start or last < end:
            section.pen.dimension(self.point(first, self.D), self.point(last, self.D), "above")
        middle = first + 0.1 * (last - first)
        section.pen.label(self.point(middle, 0), f"waist {self.D:g}", (9, -6), leader=True)
        step = self.start + round((first + 0.55 * (last - first) - self.start) / self.tread) * self.tread
        nosing = (step, self.point(step, self.D)[1] + self.riser)
        section.pen.label(nosing, f"riser {self.riser:g}\ntread {self.tread:g}", (-4, 7), leader=True)
