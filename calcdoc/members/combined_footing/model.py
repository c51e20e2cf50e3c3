"""The keys of a combined footing."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, LeggedBars, choice
from calcdoc.inputs.models import optional
from calcdoc.members.footings.columns import UnderColumns
from calcdoc.members.footings.ground import PlanLength
from calcdoc.members.footings.mesh_keys import MeshBars
from calcdoc.members.footings.reinforcement import one_each


class CombinedFooting(UnderColumns):
    shape: Annotated[str, choice("rectangular", "trapezoidal")] = optional(
        "Form in plan; giving `B_left` or `B_right` makes it trapezoidal", "rectangular"
    )
    L: PlanLength | None = optional("Length of the base")
    B: PlanLength | None = optional("Width of a rectangular base")
    B_left: PlanLength | None = optional("Width of a trapezoidal base at its left end")
    B_right: PlanLength | None = optional("Width of a trapezoidal base at its right end")
    top_bars: MeshBars | None = optional("Top bars along the footing, with their spacing at its widest")
    bottom_bars: MeshBars | None = optional("Bottom bars along the footing, with their spacing at its widest")
    transverse_bars: Annotated[tuple[MeshBars, ...], ONE_OR_MORE] | None = optional(
        "Bottom bars across the strips under the columns: one mesh for all, or one for each"
    )
    stirrups: LeggedBars | None = optional(
        "Stirrups along the whole length; without them the concrete takes the shear, if its depth allows"
    )

    @property
    def tapers(self) -> bool:
        return self.shape == "trapezoidal" or bool(self.B_left or self.B_right)

    @model_validator(mode="after")
    def _base_holds_the_columns(self) -> Self:
        if self.tapers and self.gave("shape") and self.shape == "rectangular":
            self.refuse("shape", "a rectangular base has one width; give `B` in place of `B_left` and `B_right`")
        if self.tapers and self.B:
            self.refuse("B", "a trapezoidal base has two widths; give `B_left` and `B_right`, or leave them out")
        self.needs_sbc_unless(self.B or (self.B_left and self.B_right), "its width")
        one_each(self, "transverse_bars", self.transverse_bars, len(self.columns))
        if self.L and self.L.value < self.centres[-1] + self.columns[-1].size.D.value / 2 - 1e-6:
            self.refuse("L", "stops short of the last column's far face; lengthen it")
        if (self.B_left or self.B_right) and not (self.given_edge or self.L):
            self.refuse("L", "is needed to place a trapezoid of given width; give it, or `edge_distance`")
        for key, width, columns in (
            ("B", self.B, self.columns),
            ("B_left", self.B_left, self.columns[:1]),
            ("B_right", self.B_right, self.columns[-1:]),
        ):
            if width and any(width.value < column.size.b.value for column in columns):
                self.refuse(key, "is narrower than a column that stands on it; widen it")
        return self
