"""The actions that a type of member takes, and one line of its loads."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcdoc.engine import Measure
from calcdoc.engine.reactions import Signs
from calcdoc.engine.units import Unit

AXIAL = ("P", "P_u")
CASE_WORDS = {
    "dead": "dead load",
    "live": "imposed load",
    "wind_x": "wind along x",
    "wind_y": "wind along y",
    "earthquake_x": "earthquake along x",
    "earthquake_y": "earthquake along y",
}


@dataclass(frozen=True)
class Plane:
    """The names of the actions that bend a member one way. The first two of each are the service and factored names.

    `axis` is the one that a reaction has for them, and `axial` names the load whose sway adds to the moment.
    """

    axis: str
    moments: tuple[str, ...]
    shears: tuple[str, ...]
    axial: tuple[str, ...] = AXIAL

    @property
    def names(self) -> tuple[str, ...]:
        return *self.moments, *self.shears


@dataclass(frozen=True)
class ActionNames:
    """`described` gives the words and unit of each action that is printed, in the order of a table's columns."""

    described: Mapping[str, tuple[str, Unit]]
    planes: tuple[Plane, ...]
    per_length: bool = False

    @property
    def groups(self) -> list[tuple[str, ...]]:
        """The actions that change sign together."""
        return [AXIAL, *(plane.names for plane in self.planes)]


@dataclass(frozen=True)
class Given:
    """One case, one alternative of a case, or one listed combination (whose `case` is empty), from one source.

    Those of one source that share a `set`, `case` and `slot` are alternatives. All others add.
    """

    case: str
    values: Mapping[str, Measure] = field(default_factory=dict)
    source: str = ""
    set: str = ""
    name: str = ""
    factor: float = 1
    signs: Signs = ""
    slot: int = 0

    def amount(self, *names: str) -> float:
        return sum(self.values[name].value for name in names if name in self.values)


Source = list[Given]
"""Everything that was typed, or that one reaction brings."""
