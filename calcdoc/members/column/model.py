"""The keys of a column."""

import re
from typing import Annotated, Self

from pydantic import Discriminator, Tag, model_validator

from calcdoc.engine import Measure
from calcdoc.inputs import words
from calcdoc.inputs.bars import Mesh, read_mesh
from calcdoc.inputs.fields import (
    PERCENTAGE,
    SECTION,
    CountedBars,
    Cover,
    Flag,
    Section,
    SignedForce,
    SignedMoment,
    SpacedBars,
    Span,
    choice,
    quantity,
    reader,
)
from calcdoc.inputs.models import InputModel, optional, required
from calcdoc.inputs.problems import quoted
from calcdoc.inputs.typography import plain
from calcdoc.is456.column_detailing import FIRE_SIDES
from calcdoc.is456.compression import EFFECTIVE_LENGTH, SWAYING_ENDS
from calcdoc.loads.carrying import CARRIED, CarriedAtPoint
from calcdoc.loads.keys import BY_CASE, CASES_OR_LIST, LISTED, Actions, Cases, Listed, LoadSet
from calcdoc.members.concrete import ConcreteMember

Layout = str | tuple[int, int]
"""`two_sides`, `four_sides`, or the bars on each face of width `b` and on each of depth `D`, corners included."""
_LAYOUTS = ("four_sides", "two_sides")
DIRECT_LOADS = ("P", "P_u", "M_x", "M_ux", "M_y", "M_uy", "V_x", "V_ux", "V_y", "V_uy")


def _read_layout(text: str) -> Layout:
    if found := re.fullmatch(r"([0-9]{1,2}) ?(?:[x×*]|by) ?([0-9]{1,2})", plain(text).lower()):
        if min(faces := (int(found[1]), int(found[2]))) < 2:
            raise ValueError(f"{quoted(text)} leaves out the corner bars; count them on both faces, as in 2 x 4")
        return faces
    try:
        return words.read_choice(text, _LAYOUTS)
    except ValueError as error:
        raise ValueError(f"{error}; or give the bars on each face, like 3 x 5") from None


_END_WORDS = {"hinged": "pinned", "pin": "pinned", "hinge": "pinned"}
_ENDS_ALSO = {
    "fixed": "fixed_fixed",
    "pinned": "pinned_pinned",
    "pinned_fixed": "fixed_pinned",
    "free_fixed": "fixed_free",
    "cantilever": "fixed_free",
}


def _read_ends(text: str) -> str:
    """Nothing is guessed from spelling, since rows that look alike differ threefold in effective length."""
    parts = re.split(r"[\s_,-]+", plain(text).lower())
    word = "_".join(_END_WORDS.get(part, part) for part in parts if part not in ("both", "ends", "and"))
    if (word := _ENDS_ALSO.get(word, word)) not in EFFECTIVE_LENGTH:
        rows = ", ".join(f"{ends} ({factor:g} l)" for ends, factor in EFFECTIVE_LENGTH.items())
        raise ValueError(f"{quoted(text)} is not a choice here; use one of: {rows}")
    return word


def _read_helix(text: str) -> Mesh | bool:
    try:
        return words.read_flag(text)
    except ValueError:
        return read_mesh(text)


class EndMoments(InputModel):
    top: SignedMoment = required("Moment at the top")
    bottom: SignedMoment = required("Moment at the bottom")


Moments = Annotated[
    Annotated[SignedMoment, Tag("<one>")] | Annotated[EndMoments, Tag("<ends>")],
    Discriminator(lambda given: "<ends>" if isinstance(given, dict) else "<one>"),
]
_SHEAR = "if left out, it follows from the end moments"
_ENDS = "one value, or `top` and `bottom` with the same sign in single curvature"


class ColumnActions(Actions):
    P: SignedForce | None = optional("Axial load, compression positive")
    M_x: Moments | None = optional(f"Moment that bends it across `D`: {_ENDS}")
    M_y: Moments | None = optional(f"Moment that bends it across `b`: {_ENDS}")
    V_x: SignedForce | None = optional(f"Shear that goes with `M_x`; {_SHEAR}")
    V_y: SignedForce | None = optional(f"Shear that goes with `M_y`; {_SHEAR}")


class FactoredActions(Listed):
    P_u: SignedForce = required("Factored axial load, compression positive")
    M_ux: Moments | None = optional(f"Factored moment that bends it across `D`: {_ENDS}")
    M_uy: Moments | None = optional(f"Factored moment that bends it across `b`: {_ENDS}")
    V_ux: SignedForce | None = optional(f"Factored shear that goes with `M_ux`; {_SHEAR}")
    V_uy: SignedForce | None = optional(f"Factored shear that goes with `M_uy`; {_SHEAR}")


OffCentre = Annotated[Measure, quantity(SECTION.but(low=1, signed=True, example="100 mm"))]


class CarriedByColumn(CarriedAtPoint):
    e_x: OffCentre | None = optional("How far off centre it bears, along `D`, which gives a moment `M_x`")
    e_y: OffCentre | None = optional("The same along `b`, which gives `M_y`")


Loads = Annotated[
    Annotated[Cases[ColumnActions], BY_CASE] | Annotated[tuple[FactoredActions, ...], LISTED], CASES_OR_LIST
]
Shape = Annotated[str, choice("square", "rectangular", "circular")]
SteelRatio = Annotated[Measure, quantity(PERCENTAGE.but(low=0.15, high=6, zero=False, example="1 %"))]
Ends = Annotated[str, reader(_read_ends, " | ".join(EFFECTIVE_LENGTH), *EFFECTIVE_LENGTH)]
FireExposed = Annotated[str, choice(*FIRE_SIDES)]
Curvature = Annotated[str, choice("single", "double")]
BarLayout = Annotated[Layout, reader(_read_layout, "four_sides | two_sides | like 3 x 5", *_LAYOUTS)]
Helix = Annotated[Mesh | bool, reader(_read_helix, "like 8 @ 50, 8 mm or true")]


class Column(ConcreteMember):
    b: Section | None = optional("Width")
    D: Section | None = optional("Depth, in the plane of `M_ux`")
    diameter: Section | None = optional("Diameter of a circular column")
    shape: Shape | None = optional("Shape to design, where the size is left out; square if nothing says otherwise")
    steel_ratio: SteelRatio | None = optional(
        "Steel from which to design the size (1 %, or 2 % with moments); for a given size, the least to provide"
    )
    length: Span | None = optional("Unsupported length, clear between restraints")
    ends: Ends = optional("How the ends are held: a row of Table 28", "pinned_pinned")
    l_ex: Span | None = optional("Effective length for bending across `D`, in place of Table 28")
    l_ey: Span | None = optional("Effective length for bending across `b`, in place of Table 28")
    braced: Flag = optional("Whether walls or bracing stop the storey from swaying", "true")
    slender_eccentricity: Annotated[str, choice("both_axes", "one_axis")] = optional(
        "Whether a slender column takes its minimum eccentricity about `both_axes` at once, or `one_axis` at a time",
        "both_axes",
    )
    fire_exposed: FireExposed = optional("How much of it a fire can reach, which sets its least side", "fully")
    P: SignedForce | None = optional("Service axial load, compression positive")
    P_u: SignedForce | None = optional("Factored axial load, compression positive")
    M_x: Moments | None = optional("Service moment that bends it across `D`: one value, or `top` and `bottom`")
    M_y: Moments | None = optional("Service moment that bends it across `b`: one value, or `top` and `bottom`")
    M_ux: Moments | None = optional("Factored moment that bends it across `D`: one value, or `top` and `bottom`")
    M_uy: Moments | None = optional("Factored moment that bends it across `b`: one value, or `top` and `bottom`")
    V_x: SignedForce | None = optional(f"Service shear that goes with `M_x`; {_SHEAR}")
    V_y: SignedForce | None = optional(f"Service shear that goes with `M_y`; {_SHEAR}")
    V_ux: SignedForce | None = optional("Factored shear, in place of `V_x`")
    V_uy: SignedForce | None = optional("Factored shear, in place of `V_y`")
    curvature: Curvature = optional("How those end moments bend it, whatever their signs", "single")
    loads: Loads | None = optional("Service loads by case, combined by Table 18; or a list of factored combinations")
    load_sets: tuple[LoadSet[Loads], ...] | None = optional("The loads of like columns, to design once for them all")
    carries: Annotated[tuple[CarriedByColumn, ...], CARRIED] | None = optional(
        "The column and beam ends that it carries, which add to any loads typed"
    )
    self_weight: Flag = optional(
        "Add the column's own weight, over `length`, to the dead load; `carries` makes this `true`", "false"
    )
    base: Annotated[str, choice("fixed", "pinned")] = optional("A `pinned` base hands on no moment", "fixed")
    bars: CountedBars | None = optional("Longitudinal bars; a size alone has their number designed")
    layout: BarLayout = optional(
        "`two_sides` puts half on each face of width `b`; `3 x 5` puts 3 on each of those and 5 on each of the others",
        "four_sides",
    )
    side_bars: CountedBars | None = optional("Nominal bars on the bare faces of `two_sides`, left out of the strength")
    d_c: Cover | None = optional("Distance from each face to the centres of the bars")
    ties: SpacedBars | None = optional("Lateral ties; a size alone has their pitch designed")
    helix: Helix | None = optional("A helix in place of ties; `true` or a size alone has the rest designed")
    joint_depth: Section | None = optional(
        "Depth of the floor above `length`, through which bars and ties run; the deepest beam carried if left out"
    )
    continues: Flag | None = optional(
        "Whether its bars lap with those of a column above; `false` anchors them in the joint, as at a roof"
    )
    cracking: Annotated[str, choice("spacing", "calculate")] = optional(
        "Under a light load, control cracks by the `spacing` of bars, or `calculate` their width by Annex F", "spacing"
    )

    @property
    def circular(self) -> bool:
        return bool(self.diameter or self.helix or self.shape == "circular")

    @property
    def sways(self) -> bool:
        return not self.braced or self.ends in SWAYING_ENDS

    @property
    def by_case(self) -> bool:
        """Whether its loads are in cases or combinations, and not one load."""
        return self.loads is not None or self.load_sets is not None or bool(self.carries)

    @property
    def weighed(self) -> bool:
        """Whether its own weight is added."""
        return self.self_weight or bool(self.carries and self.length and not self.gave("self_weight"))

    @property
    def sized(self) -> bool:
        return bool(self.diameter or (self.b and self.D) or (self.shape == "square" and (self.b or self.D)))

    @property
    def counted(self) -> bool:
        """Whether the main bars are given in full."""
        return bool(self.bars and self.bars.groups)

    @property
    def links(self) -> Mesh | None:
        """The ties or the helix, so far as they are given."""
        return self.helix if isinstance(self.helix, Mesh) else self.ties

    @property
    def least_steel(self) -> float:
        """The share of steel that a design of a given size is asked to provide."""
        return self.steel_ratio.value if self.steel_ratio and self.sized else 0.0

    @model_validator(mode="after")
    def _section_agrees(self) -> Self:
        if self.circular:
            for key in ("b", "D", "side_bars"):
                if self.gave(key):
                    self.refuse(key, "a circular or helical column has only a `diameter`; remove this key")
            if self.shape not in (None, "circular"):
                self.refuse("shape", "a column with a `diameter` or a `helix` is circular; remove this key")
        if self.shape == "square" and self.b and self.D and abs(self.b.value - self.D.value) > 1e-6:
            self.refuse("shape", "`b` and `D` differ, so it is not square; remove this key")
        if self.helix and self.ties:
            self.refuse("ties", "helix is given too; keep one of them")
        for side in filter(None, (self.b, self.D, self.diameter)):
            for key, inset in (("d_c", self.d_c), ("cover", self.cover)):
                if inset and 2 * inset.value >= side.value:
                    self.refuse(key, f"this reaches the middle of a side of {side}; measure it from the nearer face")
        return self

    @model_validator(mode="after")
    def _bars_agree(self) -> Self:
        if self.bars and not (self.bars.groups or self.bars.size):
            self.refuse("bars", "a column of plain concrete is not covered; give bars, or remove the key")
        if self.side_bars and (self.side_bars.groups or self.side_bars.size) and self.layout != "two_sides":
            self.refuse("side_bars", "these go with `layout: two_sides`; otherwise count them in `bars`")
        if self.side_bars and self.side_bars.groups and (len(self.side_bars.groups) > 1 or self.side_bars.count % 2):
            self.refuse("side_bars", "give an even number of one size, half for each face, like 2-12")
        if self.bars and self.counted and not self.circular:
            sizes, count = self.bars.diameters, self.bars.count
            if count > 3 and any(sizes.count(size) % 2 for size in sizes):
                self.refuse("bars", "only symmetrical bars are covered; give an even number of each size")
            if isinstance(self.layout, tuple) and count != (needed := 2 * sum(self.layout) - 4):
                self.refuse("layout", f"this has places for {needed} bars, but {count} are given; make them agree")
        return self

    @model_validator(mode="after")
    def _loads_agree(self) -> Self:
        for keys in (
            ("P", "P_u"),
            ("M_x", "M_ux"),
            ("M_y", "M_uy"),
            ("V_x", "V_ux"),
            ("V_y", "V_uy"),
            ("loads", "load_sets"),
        ):
            self.at_most_one(*keys)
        for key in DIRECT_LOADS:
            self.at_most_one("loads", key)
            self.at_most_one("load_sets", key)
        if not self.sized and not any(map(self.gave, ("P", "P_u", "loads", "load_sets", "carries"))):
            self.refuse("P", "is missing; give a load from which to design the size, or give the size")
        moment_alone = any(map(self.gave, DIRECT_LOADS)) and not (self.P or self.P_u or self.carries)
        if moment_alone and not self.counted:
            self.refuse("P_u", "is missing; give the axial load (0 kN if none), or give `bars` to find their capacity")
        if not self.length and not self.circular and bool(self.l_ex) != bool(self.l_ey):
            self.refuse("l_ey" if self.l_ex else "l_ex", "is missing; give both effective lengths, or `length`")
        if self.self_weight and not self.length:
            self.refuse("self_weight", "the weight needs `length`; give it")
        return self
