"""The keys of an entry under `schedules`."""

from dataclasses import dataclass
from typing import Annotated, Any, Self

from pydantic import Discriminator, Field, Tag, model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, Name, choice
from calcdoc.inputs.models import InputModel, optional, required
from calcdoc.inputs.nodes import Keys

Names = Annotated[tuple[Name, ...], ONE_OR_MORE]
Grouping = Annotated[
    Annotated[Names, Tag("<columns>")] | Annotated[dict[Name, Names], Tag("<groups>")],
    Discriminator(lambda given: "<groups>" if isinstance(given, dict) else "<columns>"),
]


class CaseNames(InputModel):
    dead: Names | None = optional("The model's dead cases, which are added together")
    live: Names | None = optional("Its imposed cases, which are added together")
    wind_x: Names | None = optional("Its wind cases along x, each tried in turn")
    wind_y: Names | None = optional("Its wind cases along y, each tried in turn")
    earthquake_x: Names | None = optional("Its earthquake cases along x, each tried in turn")
    earthquake_y: Names | None = optional("Its earthquake cases along y, each tried in turn")


class Schedule(InputModel):
    file: Name = required("A CSV, TSV, XLSX, XLS or ODS file in the project's folder")
    type: Name = required("The type of every member in it")
    sheet: Name | None = optional("The sheet of a workbook, if more than one could be meant")
    id: Name | None = optional("A pattern for the members' ids, with columns in braces: `F{Label}`")
    columns: dict[Name, Name] | None = optional("Headers and the keys they stand for: `{Width_mm: b}`")
    ignore: Names | None = optional("Headers of columns that are not to be read")
    where: dict[Name, Names] | None = optional("Read only the rows with these values: `{Story: Base}`")
    shared: dict[str, Any] = Field(default_factory=dict, alias="with", description="Keys for every member in it")
    group_by: Grouping | None = optional(
        "Design like members once: the columns in which they agree, or groups of ids by name, `{F1: [F3, F4]}`"
    )
    source: Annotated[str, choice("etabs", "staad")] | None = optional("The program that exported it")
    cases: CaseNames | None = optional("For an export, the model's unfactored cases, to be combined by Table 18")
    combinations: Names | None = optional("For an export, factored combinations to take as they are")
    unsigned: Names | None = optional(
        "Wind or earthquake cases that hold magnitudes, as a response spectrum does, if the table does not show it"
    )
    signed: Names | None = optional("Those whose signs are true, although they look like magnitudes")
    along: Annotated[str, choice("X", "Y", "Z")] = optional("For reactions, the global axis that `L` lies along", "X")

    @model_validator(mode="after")
    def _keys_suit_the_source(self) -> Self:
        self.at_most_one("cases", "combinations")
        for key in ("columns", "ignore") if self.source else ("cases", "combinations", "along", "signed", "unsigned"):
            if self.gave(key):
                self.refuse(
                    key, "is not for an export; remove it" if self.source else "needs `source: etabs` or `staad`"
                )
        for key in filter(self.gave, ("signed", "unsigned") if not self.cases else ()):
            self.refuse(key, "names wind or earthquake cases; give those under `cases`")
        if self.along == {"etabs": "Z", "staad": "Y"}.get(self.source or ""):
            self.refuse("along", "that axis is vertical in this program; name a horizontal one")
        return self


@dataclass(frozen=True)
class Imported:
    """A member's keys, what its sheet must say about their source, and what that source leaves unchecked."""

    keys: Keys
    remarks: tuple[tuple[str, str], ...] = ()
    unchecked: tuple[tuple[str, str, str], ...] = ()
    """The id, subject and reason of each."""
