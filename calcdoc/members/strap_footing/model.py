"""The keys of a strap footing."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, CountedBars, LeggedBars, Section
from calcdoc.inputs.models import optional
from calcdoc.members.footings.columns import UnderColumns
from calcdoc.members.footings.ground import PlanLength
from calcdoc.members.footings.mesh_keys import MeshBars
from calcdoc.members.footings.reinforcement import one_each


class StrapFooting(UnderColumns):
    L: PlanLength | None = optional("Length of the outer pad, from the left edge along the strap")
    B: PlanLength | None = optional("Width of the outer pad")
    L_2: PlanLength | None = optional("Length of the inner pad, which is centred on its column")
    B_2: PlanLength | None = optional("Width of the inner pad")
    bars: Annotated[tuple[MeshBars, ...], ONE_OR_MORE] | None = optional(
        "Main bars of the pads, across the strap: one mesh for both, or one for each"
    )
    top_bars: MeshBars | None = optional(
        "Top bars of the pads, both ways; designed where a pad can hang from the strap"
    )
    strap_b: Section | None = optional("Width of the strap")
    strap_D: Section | None = optional("Overall depth of the strap, from the underside of the pads")
    strap_top_bars: CountedBars | None = optional("Bars along the top of the strap")
    strap_bottom_bars: CountedBars | None = optional("Bars along its bottom")
    stirrups: LeggedBars | None = optional("Its stirrups")
    side_bars: CountedBars | None = optional("Bars on its two sides together, which a strap over 750 mm deep needs")

    @model_validator(mode="after")
    def _pads_hold_the_columns(self) -> Self:
        if len(self.columns) != 2:
            self.refuse("columns", "a strap joins two columns; give the one at the boundary, then the inner one")
        self.needs_sbc_unless(self.L and self.B and self.L_2 and self.B_2, "`L`, `B`, `L_2` and `B_2`")
        one_each(self, "bars", self.bars, 2)
        (outer, inner), (x_1, x_2) = self.columns, self.centres
        widest = max(outer.size.b.value, inner.size.b.value)
        if self.L and self.L.value < 2 * x_1 - 1e-6:
            self.refuse("L", "must be at least twice the first column's `x`, or that pad needs no strap")
        if (self.L.value if self.L else 2 * x_1) >= x_2 - inner.size.D.value / 2:
            self.refuse("L" if self.L else "columns", "the outer pad would reach column 2; use a `combined_footing`")
        if self.L_2 and self.L_2.value < inner.size.D.value:
            self.refuse("L_2", "is shorter than its column; lengthen it")
        if self.strap_b and self.strap_b.value < widest:
            self.refuse("strap_b", "is narrower than a column that stands on the strap; widen it")
        for key, width in (("B", self.B), ("B_2", self.B_2)):
            if width and width.value < (self.strap_b.value if self.strap_b else widest):
                self.refuse(key, "is narrower than the strap or its columns; widen it")
        if self.strap_D and self.D and self.strap_D.value < self.D.value:
            self.refuse("strap_D", "is less than the depth `D` of the pads; deepen it")
        for key, bars in (("strap_top_bars", self.strap_top_bars), ("strap_bottom_bars", self.strap_bottom_bars)):
            if bars and not (bars.groups or bars.size):
                self.refuse(key, "the strap needs bars at both faces; give them, or remove the key")
        if self.side_bars and (self.side_bars.size or self.side_bars.count % 2):
            self.refuse("side_bars", "counts the bars of both sides; give an even number, like 4-12")
        return self
