"""The record of one member: an immutable account of its calculation that survives JSON unchanged.

Formulas and digits are text in Python notation. In prose, a name between backticks is a symbol.
"""

from typing import Annotated, Literal

from pydantic import Field

from calcdoc.engine.figures import Picture, Point
from calcdoc.engine.frozen import EMPTY, Frozen, FrozenMap
from calcdoc.engine.reactions import Link, Reaction

Status = Literal["pass", "fail", "incomplete"]
CheckStatus = Literal["pass", "fail", "not_checked"]


class Working(Frozen):
    """A formula, its numbers, and what they give (`gives`, in `gives_unit`), then that in the step's unit."""

    formula: str
    substituted: str
    with_units: str | None = None
    gives: str
    gives_unit: str
    shown: str
    unit: str


class Comparison(Frozen):
    """Two sides, with the relation that truly holds between them."""

    left: Working
    relation: Literal["<", "<=", ">", ">="]
    right: Working


class _Step(Frozen):
    note: str = ""
    ref: str = ""


class Named(_Step):
    """A step that defines a symbol. `override` holds the digits used from here on, if they were imposed."""

    symbol: str
    value: float
    unit: str
    shown: str
    override: str | None = None


class Heading(_Step):
    kind: Literal["heading"] = "heading"
    level: int = 1


class Origin(Frozen):
    """Where a given value came from, if it was not typed."""

    text: str = ""
    working: Working | None = None
    members: tuple[str, ...] = ()


class Value(Named):
    """A value that is stated: given, assumed, read from a table, adopted, or found by a numerical solver."""

    kind: Literal["given", "assumption", "tabulated", "adopted", "found"]
    typed: str | None = None
    origin: Origin | None = None


class Statement(_Step):
    """A given or an assumption that is not a number."""

    kind: Literal["given_text", "assumption_text"]
    text: str


class Formula(Named, Working):
    kind: Literal["formula"] = "formula"
    expects: FrozenMap[str] = EMPTY
    """For an empirical formula, the unit in which it takes each symbol."""


class Solved(Named):
    kind: Literal["solve"] = "solve"
    equation: tuple[str, str]
    substituted: tuple[str, str]
    with_units: tuple[str, str] | None = None
    gives: str
    gives_unit: str
    rejected: tuple[str, ...] = ()
    above: str | None = None
    below: str | None = None


class Candidate(Working):
    note: str = ""


class Extreme(Named):
    kind: Literal["least", "greatest"]
    candidates: tuple[Candidate, ...]
    governs: int


class Lookup(Named):
    kind: Literal["lookup"] = "lookup"
    at: Working
    rows: tuple[tuple[str, str], ...]
    """The two rows interpolated between, or the one that applies."""
    beyond: bool = False
    substituted: str | None = None


class Rounded(Named):
    kind: Literal["rounding"] = "rounding"
    unrounded: Working
    direction: Literal["up", "down"]


class Decision(_Step):
    """A comparison that chooses what follows, or a classification such as short or slender."""

    kind: Literal["decision"] = "decision"
    comparison: Comparison | None = None
    output: str = ""


class CheckOutcome(Frozen):
    id: str
    status: CheckStatus
    ref: str = ""
    utilisation: float | None = None
    subject: str = ""
    strength: bool = True
    """False for a detailing rule, which is often met exactly and says nothing of the member's reserve."""
    reason: str = ""
    remedy: str = ""


class Check(CheckOutcome):
    kind: Literal["check"] = "check"
    comparison: Comparison | None = None


class Provision(_Step):
    kind: Literal["provision"] = "provision"
    output: str = ""


class Note(_Step):
    kind: Literal["note", "warning", "scope"]


class Tabulation(_Step):
    kind: Literal["table"] = "table"
    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    marked: int | None = None


class Figure(_Step):
    kind: Literal["figure"] = "figure"
    picture: Picture


Step = Annotated[
    Heading | Value | Statement | Formula | Solved | Extreme | Lookup | Rounded | Decision | Check | Provision | Note
    | Tabulation | Figure,
    Field(discriminator="kind"),
]  # fmt: skip


class Result(Frozen):
    value: float | str
    unit: str = ""
    step: str | None = None
    """The step that worked it out, where that has another name."""


class Piece(Frozen):
    """A line of a cutting list: so many bars of one shape. Lengths are in mm, and `mass` is for all of them in kg."""

    mark: str
    use: str
    diameter: float
    count: int
    outline: tuple[Point, ...]
    form: Literal["bent", "link", "ring", "helix"] = "bent"
    length: float
    mass: float


class MemberRecord(Frozen):
    id: str
    type: str
    description: str = ""
    title: str = ""
    notes: str = ""
    group: str = ""
    family: str = ""
    """The schedule that lists it, such as Beams."""
    count: int = 1
    waiver: str = ""
    status: Status
    utilisation: float | None = None
    governing: str | None = None
    stopped: bool = False
    """Whether the calculation ended before its last step."""
    inputs: FrozenMap[str] = EMPTY
    chosen: FrozenMap[str | tuple[str, ...]] = EMPTY
    schedule: FrozenMap[str] = EMPTY
    results: FrozenMap[Result] = EMPTY
    checks: tuple[CheckOutcome, ...] = ()
    pieces: tuple[Piece, ...] = ()
    carries: tuple[Link, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    steps: tuple[Step, ...] = ()


def worst(statuses: set[str]) -> Status:
    if "fail" in statuses:
        return "fail"
    return "incomplete" if statuses & {"incomplete", "not_checked"} else "pass"
