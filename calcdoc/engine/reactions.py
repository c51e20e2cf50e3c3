"""What a member hands to whatever carries it, as the record keeps it.

Loads are in kN and m. `P` presses down. `M_x` and `V_x` act in one upright plane and `M_y` and `V_y` in the other, and
a shear adds to a moment of its own sign further down.
"""

from typing import Literal

from calcdoc.engine.frozen import Frozen, FrozenMap

Signs = Literal["", "signed", "unsigned"]
"""Whether the actions of a lateral case keep their signs; empty where nobody has said."""


class CaseLoad(Frozen):
    """Service actions of one case. Those of the same `set` and `case` are alternatives.

    A combination that was given factored has no `case`, but a `name` and the `factor` that it holds.
    """

    case: str
    actions: FrozenMap[float]
    set: str = ""
    name: str = ""
    factor: float = 1
    signs: Signs = ""


class ColumnFoot(Frozen):
    """A column's section where it ends, in mm. Each of `bars` has its place along `b` and `D`, and its size."""

    b: float
    D: float
    circular: bool
    concrete: int
    steel: int
    bars: tuple[tuple[float, float, int], ...] = ()
    d_c: float = 0
    lap: float = 0


class Reaction(Frozen):
    """The load on one support or edge, which `at` names where the member has several."""

    at: str = ""
    loads: tuple[CaseLoad, ...]
    results: tuple[str, ...] = ()
    """The member's results that stand for this load, without `_dead` and `_live`."""
    by_case: bool = True
    """False where the member was given one load. Its force is then put as dead and its other actions as imposed."""
    per_length: bool = False
    length: float = 0
    ramp: float = 0
    """A line load that has a `ramp` rises to its peak over that length, at each end of its own `length`."""
    e_ax: float = 0
    e_ay: float = 0
    """An unbraced slender column's additional moments, over its axial load."""
    depth: float = 0
    """A beam's overall depth at this support, in mm."""
    foot: ColumnFoot | None = None
    on_soil: bool = False


class Link(Frozen):
    """A reaction that a member carries, `times` over, or that one of its formulas names."""

    member: str
    at: str = ""
    times: float = 1
    how: Literal["whole", "force", "formula"] = "whole"


def reference(member: str, at: str) -> str:
    """A reaction as `carries` names it."""
    return f"{member}.{at}" if at else member
