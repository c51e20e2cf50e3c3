"""A footing's bars as they are typed: at a spacing, by number, or by their size alone."""

from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated

from calcdoc.inputs.bars import Bars, Mesh, read_bars, read_mesh
from calcdoc.inputs.fields import reader
from calcdoc.inputs.problems import quoted


@dataclass(frozen=True, slots=True)
class CountedMesh(Mesh):
    """Bars given by number. Their spacing follows from the width that they are spread over."""

    count: int = 0

    def __str__(self) -> str:
        return f"{self.count}-{self.diameter}"


def is_complete(mesh: Mesh | None) -> bool:
    """Whether it leaves nothing to be designed."""
    return isinstance(mesh, CountedMesh) or bool(mesh and mesh.spacing)


def _read(text: str) -> Mesh:
    counted = Bars()
    with suppress(ValueError):
        counted = read_bars(text)
    if not counted.groups:
        try:
            return read_mesh(text)
        except ValueError as error:
            raise ValueError(str(error).replace("like 12 @ 150,", "like 12 @ 150 or 14-16,")) from None
    if len(set(counted.diameters)) > 1 or counted.count < 2:
        raise ValueError(f"{quoted(text)} is not a mesh; give two or more bars of one size, like 14-16")
    return CountedMesh(counted.diameters[0], count=counted.count)


MeshBars = Annotated[Mesh, reader(_read, "like 12 @ 150, 14-16 or 12 mm")]
