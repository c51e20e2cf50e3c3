"""The keys that every slab has."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.fields import SECTION, AreaLoad, Flag, LineLoad, quantity
from calcdoc.inputs.models import InputModel, optional
from calcdoc.members.concrete import ConcreteMember

Thickness = Annotated[Measure, quantity(SECTION.but(low=30, high=2000, example="150 mm"))]


class SlabLineLoad(InputModel):
    dead: LineLoad | None = optional("Dead load")
    live: LineLoad | None = optional("Imposed load")

    @model_validator(mode="after")
    def _is_loaded(self) -> Self:
        if not (self.dead or self.live):
            self.refuse("dead", "is missing; give dead or live")
        return self


class Slab(ConcreteMember):
    D: Thickness | None = optional("Overall thickness; designed if left out")
    finish: AreaLoad | None = optional("Weight of finishes")
    dead: AreaLoad | None = optional("Other dead load, such as partitions, on top of self weight and `finish`")
    live: AreaLoad | None = optional("Imposed load")
    self_weight: Flag = optional("Add the slab's own weight; `false` where `dead` includes it", "true")

    @property
    def thickness(self) -> Measure | None:
        return self.D

    @property
    def imposed(self) -> tuple[Measure, ...]:
        """One load for the whole slab, or one for each span; empty if none is given."""
        return (self.live,) if self.live else ()

    def refuse_deeper_than_slab(self, *keys: str) -> None:
        for key in keys:
            depth = getattr(self, key)
            if depth and self.thickness and depth.value >= self.thickness.value:
                self.refuse(key, f"must be less than the overall thickness, {self.thickness}")
