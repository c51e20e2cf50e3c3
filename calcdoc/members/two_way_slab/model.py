"""The keys of a two-way slab."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, model_validator

from calcdoc.inputs.fields import ONE_OR_MORE, Flag, Moment, Offset, Section, SpacedBars, Span, choice, reader
from calcdoc.inputs.models import optional, required
from calcdoc.inputs.words import read_choice
from calcdoc.members.slabs.model import Slab, SlabLineLoad, Thickness

_ALL = ("short", "short", "long", "long")


def _edges(given: Any) -> Any:
    if isinstance(given, list | tuple):
        return given
    word = given.strip().lower() if isinstance(given, str) else ""
    return () if word == "none" else _ALL if word == "all" else [given]


def _corners(text: str) -> str:
    return "free" if read_choice(text, ("held", "held_down", "restrained", "free")) == "free" else "held"


Edges = Annotated[tuple[Annotated[str, choice("short", "long")], ...], BeforeValidator(_edges)]
Corners = Annotated[str, reader(_corners, "held | free", "held", "free")]


class WallLoad(SlabLineLoad):
    along: Annotated[str, choice("short", "long")] = required("The span that it runs along, from edge to edge")
    at: Offset | None = optional("Distance from either of the edges that it is parallel to; midway if left out")


class TwoWaySlab(Slab):
    l_x: Span | None = optional("Effective short span. In every other key and result, x is the shorter span")
    l_y: Span | None = optional("Effective long span")
    clear_x: Span | None = optional("Clear short span, in place of `l_x`")
    clear_y: Span | None = optional("Clear long span, in place of `l_y`")
    support_width: Section | None = optional("Width of the beams or walls")
    short_support_width: Section | None = optional("Width of those under the short edges, if it differs")
    line_loads: Annotated[tuple[WallLoad, ...], ONE_OR_MORE] | None = optional("Walls that stand on the panel")
    discontinuous: Edges | None = optional(
        "The edges with no slab beyond them, like [short, long]; `none` for an interior panel. All four if left out"
    )
    listed_by_next: Edges | None = optional(
        "The continuous edges whose top bars the next panel lists, so that the schedule has them once"
    )
    corners: Corners = optional("`held` down, for Table 26, or `free` to lift, for Table 27", "held")
    d_x: Thickness | None = optional("Effective depth of the short-span bars")
    d_y: Thickness | None = optional("Effective depth of the long-span bars")
    curtail: Flag = optional("Stop alternate bottom bars short of the edges, where the rest are enough", "true")
    M_ux_adjacent: Moment | None = optional("The next panel's factored moment over a shared long edge, on 1 m")
    M_uy_adjacent: Moment | None = optional("The next panel's factored moment over a shared short edge, on 1 m")
    bars_x: SpacedBars | None = optional("Bottom bars along the short span")
    bars_y: SpacedBars | None = optional("Bottom bars along the long span")
    top_bars_x: SpacedBars | None = optional("Top bars over the continuous long edges, or over both if neither is")
    top_bars_y: SpacedBars | None = optional("Top bars over the continuous short edges, or over both if neither is")
    end_bars_x: SpacedBars | None = optional("Top bars at a discontinuous long edge that faces a continuous one")
    end_bars_y: SpacedBars | None = optional("Top bars at a discontinuous short edge that faces a continuous one")
    edge_strip_bars: SpacedBars | None = optional("Bottom bars in the edge strips, both ways")
    corner_bars: SpacedBars | None = optional("Each of the four layers at a corner between two discontinuous edges")
    half_corner_bars: SpacedBars | None = optional("The same, at a corner with one discontinuous edge")
    distribution_bars: SpacedBars | None = optional("Bars along each edge, under its top bars")

    @model_validator(mode="after")
    def _is_a_panel(self) -> Self:
        self.exactly_one("l_x", "clear_x")
        self.exactly_one("l_y", "clear_y")
        if bool(self.l_x) != bool(self.l_y):
            self.refuse("clear_x" if self.clear_x else "clear_y", "give both spans as clear, or both as effective")
        if self.short_support_width and not self.support_width:
            self.refuse("support_width", "is missing; give it too, for the supports under the long edges")
        spans = sorted(span.value for span in (self.l_x, self.l_y) if span)
        for span, key in zip(spans, ("support_width", "short_support_width"), strict=False):
            if (width := getattr(self, key)) and width.value >= span:
                self.refuse(key, "the supports leave no clear span; check their width and the spans")
        if max(self.free_edges("x"), self.free_edges("y")) > 2:
            self.refuse("discontinuous", "a panel has two short edges and two long ones; list each at most twice")
        if self.corners == "free" and self.free_edges("x") + self.free_edges("y") < 4:
            self.refuse("corners", "only a panel with four discontinuous edges can lift; write held, or list all four")
        for way, edge in (("x", "long"), ("y", "short")):
            if self.edges_listed(way) < 0:
                self.refuse("listed_by_next", f"names more {edge} edges than are continuous; list each once")
            if getattr(self, f"M_u{way}_adjacent") and self.free_edges(way) == 2:
                self.refuse(f"M_u{way}_adjacent", f"neither {edge} edge is continuous; remove this key")
        self.refuse_deeper_than_slab("d_x", "d_y")
        return self

    def free_edges(self, way: str) -> int:
        """How many of the two edges that carry the span `x` or `y` are discontinuous."""
        return (_ALL if self.discontinuous is None else self.discontinuous).count("long" if way == "x" else "short")

    def edges_listed(self, way: str) -> int:
        """How many continuous edges that carry the span `x` or `y` have their top bars in this panel's schedule."""
        return 2 - self.free_edges(way) - (self.listed_by_next or ()).count("long" if way == "x" else "short")

    def edge_kind(self, *, free: bool) -> str:
        """A key of `BOTTOM_STOPS`, for a discontinuous (`free`) edge or a continuous one."""
        return "free" if self.corners == "free" else "discontinuous" if free else "continuous"


BAR_KEYS = tuple(key for key in TwoWaySlab.model_fields if "bars" in key)
