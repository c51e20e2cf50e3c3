"""The keys of a flight of stairs."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.fields import PERCENTAGE, SECTION, Offset, Span, UnitWeight, choice, quantity, whole_number
from calcdoc.inputs.models import optional
from calcdoc.members.one_way_slab.model import SpanningSlab
from calcdoc.members.slabs.model import Thickness

Riser = Annotated[Measure, quantity(SECTION.but(low=50, high=300, example="150 mm"))]
Tread = Annotated[Measure, quantity(SECTION.but(low=150, high=1000, example="300 mm"))]
Share = Annotated[Measure, quantity(PERCENTAGE.but(low=50, zero=False, example="50 %"))]
LandingsSpan = Annotated[str, choice("along", "across")]
Count = Annotated[int, whole_number(2, 40)]


class Stair(SpanningSlab):
    waist: Thickness | None = optional("Thickness of the waist, square to the soffit; another name for `D`")
    riser: Riser = optional("Rise of a step", "150 mm")
    tread: Tread = optional("Going of a step, without its nosing", "300 mm")
    risers: Count | None = optional("Number of risers in the flight, which has one tread fewer")
    going: Span | None = optional("Length of the flight on plan, from its first riser to its last")
    landing_bottom: Offset | None = optional(
        "From the first riser to the middle of the lower support, or to its face with `clear_span`. "
        "Where landings span across, the whole width of that landing"
    )
    landing_top: Offset | None = optional("The same, from the last riser")
    landings: LandingsSpan = optional(
        "Whether landings span `along` the flight with it, or `across` and carry it", "along"
    )
    landing_share: Share = optional(
        "The part of a landing's load that this flight takes; half at an open well", "100 %"
    )
    step_weight: UnitWeight | None = optional("Unit weight of the steps, if they are not of reinforced concrete")

    @property
    def thickness(self) -> Measure | None:
        return self.D or self.waist

    @property
    def has_span(self) -> bool:
        return bool(self.span or self.spans is not None or self.clear_span is not None)

    @property
    def has_landings(self) -> bool:
        return bool(self.landing_bottom or self.landing_top)

    @property
    def shape_is_known(self) -> bool:
        """Whether anything tells the flight from its landings. If so, an overhang is a landing."""
        return bool(self.going or self.risers or self.has_landings)

    def _overhangs_suit_supports(self) -> None:
        barred = {"overhang_left": ("cantilever", "fixed", "propped"), "overhang_right": ("cantilever", "fixed")}
        for key, supports in barred.items():
            if getattr(self, key) and self.held in supports:
                self.refuse(key, "that end has no simple support to overhang; remove this key")

    @model_validator(mode="after")
    def _spans_suit_supports(self) -> Self:
        """Replaces the rule of other spanning members, since a flight and its landings can give the span."""
        self.at_most_one("D", "waist")
        self.at_most_one("going", "risers")
        flight = "going" if self.going else "risers" if self.risers else ""
        if self.has_span:
            super()._spans_suit_supports()  # type: ignore[operator]
        elif not flight:
            self.refuse("going", "is missing; give going or risers, with any landings, or else give the span")
        else:
            self._overhangs_suit_supports()
        if self.shape_is_known and (self.held == "continuous" or len(self.given_spans) > 1):
            key = flight or ("landing_bottom" if self.landing_bottom else "landing_top")
            self.refuse(key, "is for a stair of one span; for a continuous one give the spans alone")
        if self.landings == "across" and self.hogs:
            self.refuse("landings", "across is for a simply supported flight; remove it, or the other supports")
        if self.has_span and flight and self.has_landings:
            self.refuse(self.span_key, f"follows from {flight} and the landings; remove one of them")
        if self.landings == "across" and (self.has_span or not self.has_landings):
            self.refuse("landings", "across needs going or risers, and a landing, in place of the span")
        if self.step_weight and not self.self_weight:
            self.refuse("step_weight", "has no effect with self_weight: false; remove one of them")
        beyond_flight = self.has_span or self.overhang_left or self.overhang_right
        if self.gave("landing_share") and not (self.has_landings or (flight and beyond_flight)):
            self.refuse("landing_share", "there is no landing; give one, or remove this key")
        return self
