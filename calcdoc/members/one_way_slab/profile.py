"""The shape of a strip along its span. `x` is on plan, and `y` is square to the soffit."""

from dataclasses import dataclass

from calcdoc.engine import Point
from calcdoc.members.slabs.drawing import SectionPen


@dataclass(frozen=True)
class Profile:
    """A level slab. A stair overrides the shape."""

    D: float

    @property
    def level(self) -> bool:
        return True

    def point(self, x: float, y: float) -> Point:
        return x, y

    def along(self, start: float, end: float, y: float) -> list[Point]:
        return [self.point(start, y), self.point(end, y)]

    def outline(self, start: float, end: float) -> list[Point]:
        return [*self.along(start, end, 0), *reversed(self.along(start, end, self.D))]

    def inner_corner(self, *, top: bool) -> float | None:
        """Where on plan the top or the soffit has a re-entrant corner, round which no bar in tension may bend."""
        return None

    def past_corner(self, y: float, first: float, last: float, *, top: bool) -> tuple[list[Point], list[Point]]:
        """From where bars at `y` cross at that corner, their paths to the left and the right as far as the ends."""
        raise NotImplementedError

    def below_foot(self, y: float, first: float, room: float) -> list[Point]:
        """From `first` to the lower bend, a bar that keeps the slope until it has fallen by `room`."""
        raise NotImplementedError

    def annotate(self, section: SectionPen, start: float, end: float) -> None:
        section.thickness(end)
