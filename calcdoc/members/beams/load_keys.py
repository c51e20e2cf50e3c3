"""The keys that describe the loads on a beam."""

import re
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from calcdoc.inputs.fields import ONE_OR_MORE, Force, LineLoad, Name, Offset, choice, reader
from calcdoc.inputs.models import InputModel, match_key, optional, required
from calcdoc.inputs.problems import quoted
from calcdoc.loads.carrying import Carried
from calcdoc.loads.keys import is_several

SHAPES = ("uniform", "partial", "triangular", "trapezoidal", "rising", "falling")
_BAY = re.compile(r"left|right|[1-9]\d?|[a-z]{2}", re.ASCII)


def _bay_word(text: str) -> str:
    return text.strip().lower().removeprefix("overhang").strip("_ ")


def _read_bay(text: str) -> str:
    word = _bay_word(text)
    if not _BAY.fullmatch(word):
        raise ValueError(f"{quoted(text)} is not a span; write its number from the left, like 2, or BC, left or right")
    return word


BayName = Annotated[str, reader(_read_bay, "like 2 or BC; left or right for an overhang")]


class SpreadLoad(InputModel):
    w: LineLoad = required("Service load per length, at its peak")
    shape: Annotated[str, choice(*SHAPES)] | None = optional(
        "`triangular` peaks at midspan, `rising` at the right end and `falling` at the left. "
        "If left out it is `trapezoidal` with `ramp`, `partial` with `start` or `end`, and otherwise `uniform`"
    )
    ramp: Offset | None = optional(
        "Length over which a trapezoidal load rises at each end: half the slab's short span, or 0 if it is uniform"
    )
    start: Offset | None = optional("Where a partial load begins, from the left end of its span")
    end: Offset | None = optional("Where it ends")
    spans: Annotated[tuple[BayName, ...], ONE_OR_MORE] | None = optional(
        "The spans that carry it. If left out, a uniform load lies on the whole beam, and any other, or one with "
        "a `ramp`, on every span"
    )
    name: Name | None = optional("What the load is, such as wall")

    @property
    def form(self) -> str:
        named = self._named_form
        return "uniform" if named == "trapezoidal" and self.ramp and not self.ramp.value else named

    @property
    def _named_form(self) -> str:
        return self.shape or ("trapezoidal" if self.ramp else "partial" if self.start or self.end else "uniform")

    @model_validator(mode="after")
    def _keys_suit_shape(self) -> Self:
        for key, shape in (("ramp", "trapezoidal"), ("start", "partial"), ("end", "partial")):
            if self.gave(key) and self._named_form != shape:
                fault = f"is for a {shape} load, but this one is {self._named_form}"
                self.refuse(key, f"{fault}; remove it or change the shape")
        if self.form == "trapezoidal" and not self.ramp:
            self.refuse("ramp", "is needed for a trapezoidal load; give half the short span of the slab")
        if self.form == "partial" and not (self.start or self.end):
            self.refuse("start", "is missing; a partial load needs `start`, `end` or both")
        if self.end and self.end.value <= (self.start.value if self.start else 0):
            self.refuse("end", "must lie beyond the start of the load; check both")
        if self.spans == ():
            self.refuse("spans", "names no span; list those that carry the load, or remove the key")
        return self


class PointLoad(InputModel):
    at: Offset = required("Distance from the left end of its span; with `clear_span`, from the face of the support")
    dead: Force | None = optional("Service dead load")
    live: Force | None = optional("Service imposed load")
    span: BayName | None = optional("The span or overhang that it stands on, where there are several")
    name: Name | None = optional("What the load is, such as beam B2")

    @model_validator(mode="after")
    def _has_a_force(self) -> Self:
        if not (self.dead or self.live):
            self.refuse("dead", "is missing; give `dead`, `live` or both")
        return self


class CarriedByBeam(Carried):
    at: Annotated[tuple[Offset, ...], ONE_OR_MORE] | None = optional(
        "Where a beam's end stands, measured as for a point load; a list puts one at each place"
    )
    spans: Annotated[tuple[BayName, ...], ONE_OR_MORE] | None = optional(
        "The spans that carry it. If left out, a panel's edge lies on every span, and another slab on the whole beam"
    )
    span: BayName | None = optional("One span, in place of `spans`")
    start: Offset | None = optional("Where a slab's load begins, if it lies on part of a span; its peak is then taken")
    end: Offset | None = optional("Where it ends")

    @property
    def bays(self) -> tuple[str, ...] | None:
        return (self.span,) if self.span else self.spans

    @property
    def twists(self) -> bool:
        """Whether it brings a fixed end's moment, which acts across the beam."""
        bent = any("M_x" in load.actions for load in self.reaction.loads)
        return bent and self.moments and not self.reaction.foot

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        self.at_most_one("spans", "span")
        if self.spans == ():
            self.refuse("spans", "names no span; list those that carry the load, or remove the key")
        if self.reaction.per_length:
            if self.at is not None:
                self.refuse(
                    "at", f"is for a force, and {self.above} is a line load; give `start` and `end`, or neither"
                )
            if self.end and self.end.value <= (self.start.value if self.start else 0):
                self.refuse("end", "must lie beyond the start of the load; check both")
            return self
        if not self.at:
            self.refuse("at", f"{self.above} is a force; say where it stands, like {self.spelled('at: 2 m')}")
        for key in filter(self.gave, ("start", "end")):
            self.refuse(key, f"is for a line load, and {self.above} is a force; remove it")
        return self


def _as_loads(given: Any) -> Any:
    if is_several(given):
        if [match_key(key, ["sum"]) for key in given] != ["sum"]:
            raise ValueError("a beam's loads all act together; list them, or put them under `sum` alone")
        (given,) = given.values()
    listed = given if isinstance(given, list | tuple) else [given]
    return [each for load in listed for each in _on_their_spans(load)]


def _on_their_spans(load: Any) -> list[Any]:
    """`{AB: 5 kN/m, BC: 8 kN/m}` is a load for each span that it names."""
    if not isinstance(load, dict):
        return [{"w": load}]
    if not load or not all(_BAY.fullmatch(_bay_word(str(key))) for key in load):
        return [load]
    found = [(bay, each) for bay, loads in load.items() for each in _as_loads(loads)]
    if any("spans" in each for _, each in found):
        raise ValueError("a load that is listed under its span takes no `spans`; remove that")
    return [{**each, "spans": bay} for bay, each in found]


class _OrBySpan:
    """Tells an editor that loads may be listed under their spans."""

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        names = {"pattern": r"^([Oo]verhang[ _]?)?([Ll]eft|[Rr]ight|[0-9]+|[A-Za-z]{2})$"}
        return {"anyOf": [handler(schema), {"type": "object", "propertyNames": names}]}


SpreadLoads = Annotated[tuple[SpreadLoad, ...], BeforeValidator(_as_loads), _OrBySpan()]
PointLoads = Annotated[tuple[PointLoad, ...], ONE_OR_MORE]
