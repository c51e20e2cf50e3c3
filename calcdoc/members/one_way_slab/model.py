"""The keys of a slab that spans one way."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, Flag, LineLoad, Offset, SpacedBars, Span, choice
from calcdoc.inputs.models import InputModel, optional
from calcdoc.loads.carrying import CARRIED, Carried
from calcdoc.members.slabs.model import Slab, Thickness
from calcdoc.members.spans.layout import SpanningMember

Analysis = Annotated[str, choice("coefficients", "elastic")]
BAR_KEYS = ("main_bars", "top_bars", "end_bars", "distribution_bars")


class SpanningSlab(Slab, SpanningMember):
    d: Thickness | None = optional("Effective depth, for top and bottom bars alike")
    width: Span | None = optional("Width across the span, for quantities; without it they are for a strip of 1 m")
    analysis: Analysis | None = optional(
        "`coefficients` of Tables 12 and 13, or `elastic` with pattern loading. By default, the tables if they apply"
    )
    main_bars: SpacedBars | None = optional("Bottom bars along the span, or a cantilever's top bars")
    top_bars: SpacedBars | None = optional("Top bars where it hogs, or at both ends if it does not")
    end_bars: SpacedBars | None = optional("Top bars at a simple end, of a slab that hogs elsewhere")
    distribution_bars: SpacedBars | None = optional("Bars across the span")

    @model_validator(mode="after")
    def _depth_fits(self) -> Self:
        self.refuse_deeper_than_slab("d")
        return self

    @property
    def hogs(self) -> bool:
        return self.held != "simple" or bool(self.overhang_left or self.overhang_right)


class CrossLoad(InputModel):
    at: Offset | None = optional("Distance from the left end of the slab's effective length; its free end if left out")
    dead: LineLoad | None = optional("Dead load")
    live: LineLoad | None = optional("Imposed load")

    @model_validator(mode="after")
    def _is_loaded(self) -> Self:
        if not (self.dead or self.live):
            self.refuse("dead", "is missing; give dead or live")
        return self


class CarriedBySlab(Carried):
    at: Offset | None = optional(
        "Where it runs across the span, measured as for `line_loads`. If left out it runs along the span, as a flight "
        "does on its landing, and is spread over `width`"
    )

    @model_validator(mode="after")
    def _is_a_line(self) -> Self:
        if not self.reaction.per_length:
            self.refuse("from", f"{self.above} is a force, and a slab under a point load is not covered; add a beam")
        return self


class OneWaySlab(SpanningSlab):
    carries: Annotated[tuple[CarriedBySlab, ...], CARRIED] | None = optional(
        "The supports of stairs and other slabs that it carries"
    )
    line_loads: Annotated[tuple[CrossLoad, ...], ONE_OR_MORE] | None = optional(
        "Loads that run across the span, such as a wall or a parapet"
    )
    curtail: Flag = optional("In one simple span, stop alternate bars short where the rest are enough", "true")

    @model_validator(mode="after")
    def _spreads_over_a_width(self) -> Self:
        if not self.width and any(not carried.at for carried in self.carries or ()):
            self.refuse("width", "is missing; a load carried along the span is spread over it. Give it, or give `at`")
        return self
