"""What is known of a footing under several columns before it is sized."""

from dataclasses import dataclass
from typing import Generic, TypeVar

from calcdoc.is456.materials import Materials
from calcdoc.members.footings.columns import Column, Row, UnderColumns
from calcdoc.members.footings.cracks import HarshGround, harsh_ground
from calcdoc.members.footings.ground import Ground

Footing = TypeVar("Footing", bound=UnderColumns)


@dataclass(frozen=True)
class RowJob(Generic[Footing]):
    f: Footing
    materials: Materials
    ground: Ground
    row: Row

    @property
    def columns(self) -> list[Column]:
        return self.row.columns

    @property
    def harsh(self) -> HarshGround | None:
        return harsh_ground(self.f, self.materials, [together.first for together in self.row.factored])
