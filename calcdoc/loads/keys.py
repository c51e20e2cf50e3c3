"""The keys for loads by case, or as listed combinations.

A member names its actions in a subclass of `Actions`, and those of a listed combination in one of `Listed`:

    Loads = Annotated[Annotated[Cases[Mine], BY_CASE] | Annotated[tuple[MyListed, ...], LISTED], CASES_OR_LIST]
    loads: Loads | None
    load_sets: tuple[LoadSet[Loads], ...] | None
"""

from typing import Annotated, Generic, Self, TypeVar

from pydantic import Discriminator, Tag, model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.fields import FACTOR, ONE_OR_MORE, Flag, Name, quantity
from calcdoc.inputs.models import InputModel, match_key, optional, required

_SPELLINGS = ("sum", "either")


class _Loaded(InputModel):
    name: Name | None = optional("What it is called")

    def components(self) -> dict[str, Measure]:
        """Each given action by its name. A value within a key, such as `top` in `M_x`, is `M_x_top`."""
        found: dict[str, Measure] = {}
        for key, given in self:
            parts = [(f"{key}_{end}", part) for end, part in given] if isinstance(given, InputModel) else [(key, given)]
            found |= {name: part for name, part in parts if isinstance(part, Measure) and name != "factor"}
        return found

    @model_validator(mode="after")
    def _holds_an_action(self) -> Self:
        if not self.components():
            actions = (key for key in type(self).model_fields if key not in ("name", "signed", "factor"))
            raise ValueError(f"has no load; give any of {', '.join(actions)}")
        return self


class Actions(_Loaded):
    """What one load case puts on a member. An action that is left out is zero."""

    signed: Flag | None = optional(
        "For wind or earthquake: `false` if these are magnitudes, as from a response spectrum, to be taken in their "
        "worst pairing of signs. If left out, a case with no negative value is taken so"
    )


class Listed(_Loaded):
    """A combination that the user has already made."""

    factor: Annotated[Measure, quantity(FACTOR.but(low=0.9, high=2))] | None = optional(
        "What to divide it by for the soil's service load: 1.5, or 1.2 if that is in its name"
    )


A = TypeVar("A", bound=Actions)
L = TypeVar("L")


class Several(InputModel, Generic[A]):
    sum: tuple[A, ...] | None = optional("Loads that act together, and are added")
    either: tuple[A, ...] | None = optional("Alternatives, which never act together; each is tried in turn")

    @model_validator(mode="after")
    def _has_one_meaning(self) -> Self:
        self.exactly_one(*_SPELLINGS)
        return self


def is_several(given: object) -> bool:
    return isinstance(given, dict) and any(match_key(key, _SPELLINGS) in _SPELLINGS for key in given)


_Case = Annotated[
    Annotated[tuple[A, ...], ONE_OR_MORE, Tag("<actions>")] | Annotated[Several[A], Tag("<several>")],
    Discriminator(lambda given: "<several>" if is_several(given) else "<actions>"),
]


class Cases(InputModel, Generic[A]):
    """Service loads."""

    dead: _Case[A] | None = optional("Dead load. Put several under `sum` or `either`")
    live: _Case[A] | None = optional("Imposed load. Put several under `sum` or `either`")
    wind_x: _Case[A] | None = optional("Wind along x, which is also reversed. A list holds alternatives")
    wind_y: _Case[A] | None = optional("Wind along y, likewise")
    earthquake_x: _Case[A] | None = optional("Earthquake along x, likewise")
    earthquake_y: _Case[A] | None = optional("Earthquake along y, likewise")


class LoadSet(InputModel, Generic[L]):
    name: Name = required("The member that carries these loads")
    loads: L = required("Its loads, written as under `loads`")


BY_CASE, LISTED = Tag("<cases>"), Tag("<list>")
CASES_OR_LIST = Discriminator(lambda given: "<list>" if isinstance(given, list | tuple) else "<cases>")
