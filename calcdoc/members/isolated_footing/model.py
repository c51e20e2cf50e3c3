"""The keys of an isolated footing."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.fields import (
    FACTOR,
    SECTION,
    SPAN,
    CountedBars,
    Flag,
    PlanSize,
    Section,
    choice,
    quantity,
    whole_number,
)
from calcdoc.inputs.models import optional
from calcdoc.members.footings.dowels import check_given_dowels
from calcdoc.members.footings.ground import PlanLength
from calcdoc.members.footings.load_keys import UnderOneColumn
from calcdoc.members.footings.mesh_keys import MeshBars
from calcdoc.members.footings.reinforcement import ReinforcedFooting
from calcdoc.members.footings.unloaded import needs_load_unless

SignedOffset = Annotated[Measure, quantity(SPAN.but(low=0.001, high=15, zero=True, signed=True, example="150 mm"))]


class IsolatedFooting(UnderOneColumn, ReinforcedFooting):
    dowels: CountedBars | None = optional("Dowels from the column into the footing")
    pedestal: PlanSize | None = optional("A pedestal under the column; the critical sections move to its faces")
    pedestal_height: Section | None = optional("Height of the pedestal; designed as 300 mm or more")
    pedestal_monolithic: Flag | None = optional(
        "Whether the pedestal is cast with the footing, as a low one must be; `false` holds it to cl. 34.1.3"
    )
    pedestal_dowels: CountedBars | None = optional("Dowels from the pedestal into the footing")

    offset_L: SignedOffset | None = optional(
        "From the centre of a flat base to the column's along `L`, positive where a positive `M_L` presses"
    )
    offset_B: SignedOffset | None = optional("The same along `B`")
    L: PlanLength | None = optional("Length of the base")
    B: PlanLength | None = optional("Width of the base")
    L_max: PlanLength | None = optional("Greatest length that the site allows")
    B_max: PlanLength | None = optional("Greatest width that the site allows")
    aspect: Annotated[Measure, quantity(FACTOR.but(low=0.2, high=5))] | None = optional(
        "`L` over `B`, for a base to be designed; without it the overhangs are made equal"
    )
    shape: Annotated[str, choice("flat", "sloped", "stepped")] = optional("Form of the top", "flat")
    D: Section | None = optional("Overall depth at the column")
    D_edge: Section | None = optional("Thickness at the edge of a sloped or stepped footing")
    top_margin: Annotated[Measure, quantity(SECTION.but(low=5, zero=True, example="75 mm"))] | None = optional(
        "Level width round the column on top of a sloped or stepped footing"
    )
    steps: Annotated[int, whole_number(1, 4)] = optional("Number of equal steps up from the base slab", "1")
    d: Section | None = optional("Effective depth, for both directions and for punching")
    d_L: Section | None = optional("Effective depth of the bars along `L`")
    d_B: Section | None = optional("Effective depth of the bars along `B`")
    bars: MeshBars | None = optional("Bottom bars, the same both ways")
    bars_L: MeshBars | None = optional("Bottom bars that run along `L`")
    bars_B: MeshBars | None = optional("Bottom bars that run along `B`")
    top_bars: MeshBars | None = optional("Top bars both ways; designed where the base lifts or is over 1 m thick")

    @property
    def offsets(self) -> dict[str, Measure]:
        return {axis: given for axis, given in (("L", self.offset_L), ("B", self.offset_B)) if given and given.value}

    def off_centre(self, axis: str) -> float:
        return abs(self.offsets[axis].value) if axis in self.offsets else 0

    @model_validator(mode="after")
    def _is_loaded_or_sized(self) -> Self:
        shaped = {"flat": (), "sloped": ("D_edge",), "stepped": ("D_edge", "top_margin")}[self.shape]
        needs_load_unless(self, self.loaded, "L", "B", "D", *shaped)
        return self

    @model_validator(mode="after")
    def _parts_agree(self) -> Self:
        for pair in (("bars", "bars_L"), ("bars", "bars_B"), ("d", "d_L"), ("d", "d_B")):
            self.at_most_one(*pair)
        for key, applies, needs in (
            ("D_edge", self.shape != "flat", "`shape: sloped` or `shape: stepped`"),
            ("top_margin", self.shape != "flat", "`shape: sloped` or `shape: stepped`"),
            ("steps", self.shape == "stepped", "`shape: stepped`"),
            ("pedestal_height", self.pedestal, "`pedestal`"),
            ("pedestal_monolithic", self.pedestal, "`pedestal`"),
            ("pedestal_dowels", self.pedestal, "`pedestal`"),
        ):
            if self.gave(key) and not applies:
                self.refuse(key, f"applies only with {needs}; add that, or remove this key")
        for axis in self.offsets if self.shape != "flat" else ():
            self.refuse(f"offset_{axis}", "a sloped or stepped top is centred on its base; use `shape: flat`")
        check_given_dowels(self, {"dowels": self.dowels, "pedestal_dowels": self.pedestal_dowels})
        return self

    @model_validator(mode="after")
    def _sizes_agree(self) -> Self:
        self.needs_sbc_unless(self.L and self.B, "`L` and `B`")
        self.lies_below_ground("`D`", self.D)
        if self.pedestal:
            corner = self.pedestal.circular and not self.column.circular
            least = (self.column.b.value**2 + self.column.D.value**2) ** 0.5 if corner else self.column.b.value
            if self.pedestal.b.value < least or self.pedestal.D.value < self.column.D.value:
                self.refuse("pedestal", "is smaller than the column; enlarge it, with its second side along `L`")
        stub, margin = self.pedestal or self.column, self.top_margin.value if self.top_margin else 0
        for key, side in (("L", stub.D), ("B", stub.b), ("L_max", stub.D), ("B_max", stub.b)):
            spare = (
                getattr(self, key).value - side.value - 2 * (margin + self.off_centre(key[0]))
                if self.gave(key)
                else 1e9
            )
            if spare < (-1e-6 if self.shape == "flat" else 20):
                self.refuse(
                    key, f"leaves no room round the {side} side of what stands on it, with any offset; enlarge it"
                )
        for key, other in (("d", self.D), ("d_L", self.D), ("d_B", self.D), ("D_edge", self.D)):
            if other and self.gave(key) and getattr(self, key).value >= other.value:
                self.refuse(key, f"must be less than `D`, which is {other}")
        return self
