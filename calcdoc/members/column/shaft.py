"""The concrete of a column: its section, its slenderness and its minimum eccentricity."""

from collections.abc import Callable
from dataclasses import dataclass

from calcdoc.engine import PI, Expr, Sheet, Symbol, greatest, least
from calcdoc.engine.digits import exact
from calcdoc.engine.units import ONE, m, mm, mm2
from calcdoc.is456 import compression
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.model import Column

Size = tuple[float, float]
"""`b` and `D` in mm. Both are the diameter of a circle."""


@dataclass(frozen=True)
class Outline:
    b: Symbol
    D: Symbol
    A_g: Symbol
    circular: bool

    def depth(self, axis: str) -> Symbol:
        """The side across which a moment about this axis bends it."""
        return self.D if axis == "x" else self.b

    def sides(self, axis: str) -> tuple[Symbol | None, Symbol]:
        return None if self.circular else self.b if axis == "x" else self.D, self.depth(axis)

    @property
    def regular(self) -> bool:
        """Whether it is a square or a circle."""
        return abs(self.b.value - self.D.value) < 1e-6

    @property
    def thin(self) -> Symbol:
        return self.b if self.b.value <= self.D.value else self.D

    def __str__(self) -> str:
        b, D = (exact(round(side.value, 1)) for side in (self.b, self.D))
        return f"{D} dia" if self.circular else f"{b} × {D}"


@dataclass(frozen=True)
class Lengths:
    """`effective` is empty where no length is given."""

    l: Symbol | None
    effective: dict[str, Symbol]
    braced: bool


@dataclass(frozen=True)
class Shaft:
    """`nearly_axial` says whether cl. 39.3 holds, and `in_turn` whether `e_min` acts about one axis at a time."""

    outline: Outline
    slenderness: str
    ratios: dict[str, Symbol]
    e_min: dict[str, Symbol]
    braced: bool
    nearly_axial: bool
    in_turn: bool

    @property
    def slender(self) -> bool:
        return self.slenderness == "slender"


def state_sides(s: Sheet, column: Column) -> dict[str, Symbol]:
    """The sides that are given, by the names `b` and `D`."""
    keys = (("b", column.b, "Width"), ("D", column.D, "Depth"), ("D", column.diameter, "Diameter"))
    return {name: s.given(name, given, note) for name, given, note in keys if given}


def work_outline(s: Sheet, column: Column, given: dict[str, Symbol], size: Size | None) -> Outline:
    """`size` supplies the sides that are left to the design."""

    def side(name: str, index: int, note: str, key: str) -> Symbol:
        if name in given:
            return given[name]
        if size is None:
            return s.let(name, given["D" if name == "b" else "b"], mm, f"{note} of the square")
        return s.adopt(name, size[index], mm, note, key=key)

    if column.circular:
        D = side("D", 1, "Diameter", "diameter")
        s.publish("diameter", D)
        return Outline(D, D, s.let("A_g", PI * D**2 / 4, mm2, "Gross area"), circular=True)
    b, D = side("b", 0, "Width", "b"), side("D", 1, "Depth", "D")
    return Outline(b, D, s.let("A_g", b * D, mm2, "Gross area"), circular=False)


def state_lengths(s: Sheet, column: Column) -> Lengths:
    l = s.given("l", column.length, "Unsupported length", "25.1.3") if column.length else None
    effective = {
        axis: s.given(f"l_e{axis}", given, f"Effective length for bending about {axis}")
        for axis, given in zip(AXES, (column.l_ex, column.l_ey), strict=True)
        if given
    }
    sways = column.ends in compression.SWAYING_ENDS
    if (l and len(effective) < 2) or column.gave("ends"):
        s.state("Ends", column.ends.replace("_", " "), "Table 28", assumed=not column.gave("ends"))
    if sways:
        s.state("Sway", "unbraced, by its ends", "39.7.1", assumed=column.braced)
    elif l or effective or column.gave("braced"):
        s.state("Sway", "braced" if column.braced else "unbraced", "39.7.1", assumed=not column.gave("braced"))
    return Lengths(l, effective, not column.sways)


def work_shaft(s: Sheet, column: Column, outline: Outline, lengths: Lengths) -> Shaft:
    s.heading("Effective length and slenderness", "25.1")
    l, slenderness, ratios = lengths.l, "", {}
    if effective := _effective_lengths(s, column, outline, lengths):
        if l is None:
            l = _implied_length(s, column, effective)

        def ratio(axis: str, about: str) -> Symbol:
            return s.let(f"lambda_{axis}", effective[axis] / outline.depth(axis), ONE, f"Slenderness {about}")

        ratios = _each_axis(s, "lambda_y", ratio, alike=outline.regular and effective["x"] is effective["y"])
        if lengths.l and lengths.effective and not lengths.braced:
            compression.warn_of_short_sway_length(s, lengths.l, least(*lengths.effective.values()))
        slenderness = _classify(s, outline, effective, ratios)
        thick = outline.D if outline.thin is outline.b else outline.b
        compression.check_length(s, l, outline.thin, thick, free_end=column.ends == "fixed_free")
    else:
        s.not_checked("slenderness", "slenderness", "Give `length`. The column is worked as a short one.", "25.1.2")

    s.heading("Minimum eccentricity", "25.4")

    def eccentricity(axis: str, about: str) -> Symbol:
        return compression.minimum_eccentricity(s, axis, l, outline.depth(axis), about)

    e_min = _each_axis(s, "e_ymin", eccentricity, alike=outline.regular)
    nearly_axial = slenderness != "slender" and s.decide(
        greatest(*(e_min[axis] / outline.depth(axis) for axis in AXES[: 1 if outline.regular else 2])) <= 0.05,
        "so cl. 39.3 holds for axial load.",
        "so cl. 39.3 does not hold, and the section must carry the moment from this eccentricity.",
        "39.3",
        unit=ONE,
    )
    in_turn = slenderness != "slender" or column.slender_eccentricity == "one_axis"
    if slenderness == "slender":
        words = "about one axis at a time" if in_turn else "about both axes at once"
        s.state("Minimum eccentricity when slender", words, "25.4", assumed=not column.gave("slender_eccentricity"))
    return Shaft(outline, slenderness, ratios, e_min, lengths.braced, nearly_axial, in_turn)


def _implied_length(s: Sheet, column: Column, effective: dict[str, Symbol]) -> Symbol:
    """Restrained ends make a column longer than its effective length."""
    longer = greatest(*dict.fromkeys(effective.values()))
    if compression.EFFECTIVE_LENGTH[column.ends] < 1:
        return s.let("l", longer / _length_factor(s, column), m, "Unsupported length, from the effective length")
    s.state("Unsupported length", "the greater effective length", "25.1.3", assumed=True)
    return s.let("l", longer, m, "Unsupported length")


def _length_factor(s: Sheet, column: Column) -> Symbol:
    return s.read("k_e", compression.EFFECTIVE_LENGTH, column.ends, ONE, "Effective length factor", "Table 28")


def _each_axis(s: Sheet, y_name: str, work: Callable[[str, str], Symbol], *, alike: bool) -> dict[str, Symbol]:
    """A step for each axis, or one for both if they are `alike`. `work` takes the axis and words for it."""
    if not alike:
        return {axis: work(axis, f"about {axis}") for axis in AXES}
    both = work("x", "about either axis")
    s.publish(y_name, both)
    return dict.fromkeys(AXES, both)


def _effective_lengths(s: Sheet, column: Column, outline: Outline, lengths: Lengths) -> dict[str, Symbol]:
    effective = dict(lengths.effective)
    if len(effective) == len(AXES) or not (lengths.l or effective):
        return effective
    length: Expr
    if lengths.l:
        length = _length_factor(s, column) * lengths.l
        if not lengths.braced and column.ends not in compression.SWAYING_ENDS:
            reason = "These `ends` do not sway, but the column is unbraced. Give ends that do, or `l_ex` and `l_ey`."
            s.not_checked("effective_length", "effective length", reason, "25.2")
    else:
        (length,) = effective.values()

    def work(axis: str, about: str) -> Symbol:
        return effective.get(axis) or s.let(f"l_e{axis}", length, m, f"Effective length {about}")

    return _each_axis(s, "l_ey", work, alike=outline.regular and not effective)


def _classify(s: Sheet, outline: Outline, effective: dict[str, Symbol], ratios: dict[str, Symbol]) -> str:
    short = s.decide(
        greatest(*dict.fromkeys(ratios.values())) < compression.SLENDER_RATIO,
        "so its deflection adds no moment.",
        "so its deflection adds to the moments.",
        "25.1.2",
        unit=ONE,
    )
    squat = greatest(*dict.fromkeys(effective.values())) <= compression.PEDESTAL_RATIO * outline.thin
    if short and squat:
        s.decide(squat, "so it is too squat to be a column.", "", "25.1.1")
        return s.classify("slenderness", "pedestal", "It is a pedestal.", "25.1.1")
    kind = "short" if short else "slender"
    return s.classify("slenderness", kind, f"The column is {kind}.", "25.1.2")
