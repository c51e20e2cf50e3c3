"""The keys that describe spans and supports, and the spans that they give."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from string import ascii_uppercase
from typing import Annotated, Any, Self

from pydantic import Field, ModelWrapValidatorHandler, model_validator

from calcdoc.engine import Expr, Measure, Refused, Sheet, Symbol
from calcdoc.inputs.fields import ONE_OR_MORE, Section, Span, reader
from calcdoc.inputs.models import optional
from calcdoc.inputs.problems import quoted
from calcdoc.inputs.typography import plain
from calcdoc.is456 import effective_span
from calcdoc.is456.deflection import Restraint
from calcdoc.mechanics.beam import End, Envelope
from calcdoc.mechanics.beam_loads import LoadedSpan
from calcdoc.members.concrete import ConcreteMember

MOST_SPANS = 20
_SUPPORTS = {
    "simple": "simply supported",
    "cantilever": "cantilever, fixed at A",
    "continuous": "continuous, with simply supported ends",
    "fixed": "fixed at both ends",
    "propped": "fixed at A and simply supported at the far end",
}
_OTHER_NAMES = {
    "simply_supported": "simple",
    "pinned_pinned": "simple",
    "fixed_free": "cantilever",
    "fixed_fixed": "fixed",
    "both_ends_fixed": "fixed",
    "propped_cantilever": "propped",
    "fixed_pinned": "propped",
    "fixed_hinged": "propped",
}


def _read_support(text: str) -> str:
    """The nearest spelling is often another kind of support, so none is suggested."""
    word = re.sub(r"[\s-]+", "_", plain(text).lower())
    word = _OTHER_NAMES.get(word, word)
    if word not in _SUPPORTS:
        kinds = "simple, continuous, cantilever, fixed (at both ends) or propped (fixed at one end)"
        raise ValueError(f"{quoted(text)} is not a choice here; use {kinds}")
    return word


Support = Annotated[str, reader(_read_support, " | ".join(_SUPPORTS), *_SUPPORTS)]
Spans = Annotated[tuple[Span, ...], ONE_OR_MORE]


class SpanningMember(ConcreteMember):
    support: Support | None = optional(
        "How it is held; a cantilever and a propped member are fixed on the left. "
        "If left out, one span is `simple` and several are `continuous`"
    )
    span: Span | None = optional("Effective span")
    spans: Spans | None = optional("Effective spans, from the left")
    clear_span: Spans | None = optional("Clear span, or a list of them; the effective span follows by cl. 22.2")
    support_widths: Annotated[tuple[Section, ...], ONE_OR_MORE] | None = Field(
        None, alias="support_width", description="Width of the supports along the span: one for all, or one for each"
    )
    overhang_left: Span | None = optional("Overhang beyond the centre of the first support")
    overhang_right: Span | None = optional("Overhang beyond the centre of the last support")

    @model_validator(mode="wrap")
    @classmethod
    def _ends_are_supports(cls, data: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        for key in ("ends", "end", "end_conditions"):
            if isinstance(data, dict) and key in data:
                raise Refused(key, "this key is not known; say how it is held with `support`, like support: fixed")
        return validate(data)

    @model_validator(mode="after")
    def _spans_suit_supports(self) -> Self:
        self.exactly_one("span", "spans", "clear_span")
        count = len(self.given_spans)
        if not 1 <= count <= MOST_SPANS:
            self.refuse(self.span_key, f"has {count} spans; give 1 to {MOST_SPANS}")
        if self.held == "continuous" and count == 1:
            self.refuse(self.span_key, "a continuous member has two or more spans; list them, like spans: [5 m, 5 m]")
        if self.held in ("simple", "cantilever") and count > 1:
            self.refuse("support", f"{self.held} is for one span; write continuous, or give one span")
        if self.overhang_left and self.held in ("cantilever", "fixed", "propped"):
            self.refuse("overhang_left", "the left end is fixed, so it has no overhang; remove this key")
        if self.overhang_right and self.held in ("cantilever", "fixed"):
            self.refuse("overhang_right", "the right end has no simple support to overhang; remove this key")
        return self

    @model_validator(mode="after")
    def _widths_suit_supports(self) -> Self:
        if self.support_widths is None:
            return self
        if len(self.support_widths) not in (1, self.support_count):
            remedy = f"give one, or one for each support, which is {self.support_count}"
            self.refuse("support_width", f"has {len(self.support_widths)} entries; {remedy}")
        if not self.clear_span and self.held != "cantilever":
            for span, (left, right) in zip(self.given_spans, pairwise(self.widths), strict=False):
                if span.value <= (left.value + right.value) / 2:
                    self.refuse("support_width", "the supports leave no clear span; check their width and the span")
        return self

    @property
    def support_count(self) -> int:
        return 1 if self.held == "cantilever" else max(len(self.given_spans), 1) + 1

    @property
    def widths(self) -> tuple[Measure, ...]:
        """Of each support, from the left; empty if they are not given."""
        given = self.support_widths or ()
        return given * self.support_count if len(given) == 1 else given

    @property
    def support_width(self) -> Measure | None:
        """The narrowest."""
        return min(self.widths, key=lambda width: width.value, default=None)

    @property
    def span_key(self) -> str:
        return "span" if self.span else "spans" if self.spans is not None else "clear_span"

    @property
    def given_spans(self) -> tuple[Measure, ...]:
        return (self.span,) if self.span else self.spans or self.clear_span or ()

    @property
    def held(self) -> str:
        return self.support or ("continuous" if len(self.given_spans) > 1 else "simple")


@dataclass(frozen=True)
class Bay:
    """A span or an overhang. `left` and `right` name its supports; a free end has an empty name."""

    left: str
    right: str
    l: Symbol
    restraint: Restraint
    clear: Symbol | None = None
    faces: tuple[Expr | None, Expr | None] = (None, None)
    """From each end of the effective span to the face of its support; None where that is nil or unknown."""

    @property
    def name(self) -> str:
        return self.left + self.right if self.left and self.right else f"{self.left}{self.right}o"

    @property
    def words(self) -> str:
        return f"span {self.name}" if self.left and self.right else f"the cantilever at {self.left}{self.right}"

    def face(self, end: int) -> float:
        """`end` is 0 for the left and 1 for the right."""
        face = self.faces[end]
        return face.value if face else 0.0


@dataclass(frozen=True)
class Layout:
    bays: tuple[Bay, ...]
    left: End
    right: End
    widths: tuple[Symbol, ...] = ()
    """Of each support, from A; empty if they are not given."""
    stiffness: tuple[float, ...] = ()
    """Of each bay, relative to the others; empty if they are alike."""

    def envelope(self, bare: Sequence[LoadedSpan], full: Sequence[LoadedSpan], *, patterned: bool = True) -> Envelope:
        return Envelope(bare, full, self.left, self.right, patterned=patterned, stiffness=self.stiffness)

    @property
    def support_width(self) -> Symbol | None:
        """The narrowest."""
        return min(self.widths, key=lambda width: width.value, default=None)

    def width_at(self, joint: int) -> Symbol | None:
        """None at a free end, or where the widths are not given."""
        support = self.joints[joint]
        return self.widths[ascii_uppercase.index(support)] if support and self.widths else None

    @property
    def joints(self) -> tuple[str, ...]:
        """The name of the support at each end of each bay; empty at a free end."""
        return (self.bays[0].left, *(bay.right for bay in self.bays))

    def gaps(self, joint: int) -> list[tuple[int, int, Expr]]:
        """Each bay, and its end, whose effective span stops short of this support's centre; and by how much."""
        found, width = [], self.width_at(joint)
        for index, end in ((joint - 1, 1), (joint, 0)):
            if width and 0 <= index < len(self.bays) and self.bays[index].clear:
                face = self.bays[index].faces[end]
                gap = width / 2 - face if face else width / 2
                if gap.value > 1e-6:
                    found.append((index, end, gap))
        return found

    def start(self, joint: int) -> float:
        return sum(bay.l.value for bay in self.bays[:joint])


@dataclass(frozen=True)
class GivenSpans:
    """The span keys as symbols."""

    held: str
    lengths: tuple[Symbol, ...]
    clear: bool
    support_width: Symbol | None
    """The narrowest."""
    overhang_left: Symbol | None
    overhang_right: Symbol | None
    unequal_widths: tuple[Symbol, ...] = ()

    @property
    def widths(self) -> tuple[Symbol, ...]:
        """Of each support, from A; empty if they are not given."""
        if self.unequal_widths or not self.support_width:
            return self.unequal_widths
        return (self.support_width,) * (1 if self.held == "cantilever" else len(self.lengths) + 1)


def state_widths(s: Sheet, member: SpanningMember) -> tuple[Symbol | None, tuple[Symbol, ...]]:
    """The narrowest, which is `b_s`; and where they differ, `b_sA`, `b_sB` and so on."""
    if len({width.value for width in member.widths}) < 2:
        return s.given("b_s", member.widths[0], "Width of the supports") if member.widths else None, ()
    each = zip(ascii_uppercase, member.widths, strict=False)
    widths = tuple(s.given(f"b_s{at}", width, f"Width of support {at}") for at, width in each)
    return min(widths, key=lambda width: width.value), widths


def state_spans(s: Sheet, member: SpanningMember) -> GivenSpans:
    """Print the span keys among the givens."""
    s.state("Supports", _SUPPORTS[member.held], assumed=not member.support)
    clear, single = bool(member.clear_span), len(member.given_spans) == 1
    lengths = []
    for index, span in enumerate(member.given_spans):
        name = "" if single else ascii_uppercase[index : index + 2]
        symbol = f"l_c{name}" if clear else f"l_{name or 'eff'}"
        lengths.append(s.given(symbol, span, f"{'Clear' if clear else 'Effective'} span {name}".strip()))
    narrowest, unequal = state_widths(s, member)
    left, right = (
        s.given(f"l_{at}o", length, f"Overhang beyond the centre of support {at}") if length else None
        for at, length in (("A", member.overhang_left), (ascii_uppercase[len(lengths)], member.overhang_right))
    )
    return GivenSpans(member.held, tuple(lengths), clear, narrowest, left, right, unequal)


def lay_out(s: Sheet, given: GivenSpans, d: Expr, depths: Sequence[Expr] = ()) -> Layout:
    """The effective spans. `l_eff` is the only span, or the longest. Steps are printed only for clear spans.

    `depths` gives each span its own effective depth, in place of `d`.
    """
    widths = given.widths
    if given.held == "cantilever":
        length = given.lengths[0]
        if not given.clear:
            return Layout((Bay("A", "", length, "cantilever"),), "fixed", "free", widths)
        l = effective_span.of_cantilever(s, "l_eff", length, d)
        return Layout((Bay("A", "", l, "cantilever", length, (l - length, None)),), "fixed", "free", widths)
    left: End = "fixed" if given.held in ("fixed", "propped") else "pinned"
    right: End = "fixed" if given.held == "fixed" else "pinned"
    bays = [_span(s, given, index, depths[index] if depths else d, left, right) for index in range(len(given.lengths))]
    if len(bays) > 1:
        s.publish("l_eff", max((bay.l for bay in bays), key=lambda l: l.value))
    first, last = (widths[0] / 2, widths[-1] / 2) if widths else (None, None)
    if given.overhang_left:
        left, bays = "free", [Bay("", "A", given.overhang_left, "cantilever", None, (None, first)), *bays]
    if given.overhang_right:
        right, bays = "free", [*bays, Bay(bays[-1].right, "", given.overhang_right, "cantilever", None, (last, None))]
    return Layout(tuple(bays), left, right, widths)


def _span(s: Sheet, given: GivenSpans, index: int, d: Expr, left: End, right: End) -> Bay:
    count, length, widths = len(given.lengths), given.lengths[index], given.widths[index : index + 2]
    near, far = ascii_uppercase[index], ascii_uppercase[index + 1]
    held = (index > 0 or left == "fixed", index < count - 1 or right == "fixed")
    restraints: tuple[Restraint, ...] = ("simple", "one_end_continuous", "continuous")
    restraint = restraints[sum(held)]
    if not given.clear:
        return Bay(near, far, length, restraint, None, (widths[0] / 2, widths[1] / 2) if widths else (None, None))
    name, note = ("l_eff", "Effective span") if count == 1 else (f"l_{near}{far}", f"Effective span {near}{far}")
    if count > 1 and widths and all(effective_span.has_wide_supports(length, width) for width in widths):
        simple = widths[1] if held[0] else widths[0]
        l = effective_span.between_wide_supports(s, name, note, length, d, simple, end_span=not all(held))
        return Bay(near, far, l, restraint, length, (None if held[0] else l - length, None if held[1] else l - length))
    if not widths or widths[0].value == widths[1].value:
        l = effective_span.of_simple_span(s, name, note, length, d, widths[0] if widths else None)
        return Bay(near, far, l, restraint, length, ((l - length) / 2, (l - length) / 2))
    both = widths[0] + widths[1]
    l = effective_span.of_simple_span(s, name, note, length, d, both / 2)
    if both / 2 <= d:
        return Bay(near, far, l, restraint, length, (widths[0] / 2, widths[1] / 2))
    # Shared by width, so that neither end of the effective span passes the centre of its support.
    return Bay(near, far, l, restraint, length, (d * widths[0] / both, d * widths[1] / both))
