"""The keys of a slab that spans one way."""

from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.fields import ONE_OR_MORE, AreaLoad, Flag, Offset, Section, SpacedBars, Span, choice
from calcdoc.inputs.models import optional
from calcdoc.loads.carrying import CARRIED, Carried
from calcdoc.members.slabs.model import Slab, SlabLineLoad, Thickness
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
    back_span: Span | None = optional(
        "From the face of a fixed end to the far end of the slab behind it, into which the top bars run. "
        "Without it they are anchored within `support_width`"
    )
    support_depth: Section | None = optional(
        "Overall depth of the concrete at a fixed end, into which the top bars turn down; stated if left out"
    )
    held_down: Flag = optional("Whether the supports are built to hold the slab down where it would lift", "false")

    @model_validator(mode="after")
    def _has_a_fixed_end(self) -> Self:
        self.at_most_one("back_span", "support_depth")
        for key in ("back_span", "support_depth"):
            if getattr(self, key) and self.held in ("simple", "continuous"):
                self.refuse(key, "is for a cantilever or a fixed end, and this slab has neither; remove it")
        if self.support_depth and not self.support_width:
            self.refuse("support_width", "is missing; the bars that turn down within support_depth need it")
        return self

    @model_validator(mode="after")
    def _depth_fits(self) -> Self:
        self.refuse_deeper_than_slab("d")
        return self

    @property
    def hogs(self) -> bool:
        return self.held != "simple" or bool(self.overhang_left or self.overhang_right)


class CrossLoad(SlabLineLoad):
    at: Offset | None = optional("Distance from the left end of the slab's effective length; its free end if left out")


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
    live: Annotated[tuple[AreaLoad, ...], ONE_OR_MORE] | None = optional(  # type: ignore[assignment]
        "Imposed load: one for the whole slab, or one for each span and overhang, from the left"
    )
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

    @model_validator(mode="after")
    def _loads_suit_spans(self) -> Self:
        count = len(self.given_spans) + bool(self.overhang_left) + bool(self.overhang_right)
        if self.live is not None and len(self.live) not in (1, count):
            self.refuse("live", f"has {len(self.live)} entries; give one, or one for each span and overhang ({count})")
        return self

    @property
    def imposed(self) -> tuple[Measure, ...]:
        return self.live or ()
