"""The keys that describe spans and supports, and the spans that they give."""

from dataclasses import dataclass
from string import ascii_uppercase
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Expr, Measure, Sheet, Symbol
from calcdoc.inputs.fields import ONE_OR_MORE, Section, Span, choice
from calcdoc.inputs.models import optional
from calcdoc.is456 import effective_span
from calcdoc.is456.deflection import Restraint
from calcdoc.mechanics.beam import End
from calcdoc.members.concrete import ConcreteMember

MOST_SPANS = 20
_SUPPORTS = {
    "simple": "simply supported",
    "cantilever": "cantilever, fixed at A",
    "continuous": "continuous, with simply supported ends",
    "fixed": "fixed at both ends",
    "propped": "fixed at A and simply supported at the far end",
}
Support = Annotated[str, choice(*_SUPPORTS)]
Spans = Annotated[tuple[Span, ...], ONE_OR_MORE]


class SpanningMember(ConcreteMember):
    support: Support | None = optional(
        "How it is held; a cantilever and a propped member are fixed on the left. "
        "If left out, one span is `simple` and several are `continuous`"
    )
    span: Span | None = optional("Effective span")
    spans: Spans | None = optional("Effective spans, from the left")
    clear_span: Spans | None = optional("Clear span, or a list of them; the effective span follows by cl. 22.2")
    support_width: Section | None = optional("Width of each support, along the span")
    overhang_left: Span | None = optional("Overhang beyond the centre of the first support")
    overhang_right: Span | None = optional("Overhang beyond the centre of the last support")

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
        if self.support_width and not self.clear_span:
            clear = min(span.value for span in self.given_spans) - self.support_width.value
            if clear <= 0 and self.held != "cantilever":
                self.refuse("support_width", "the supports leave no clear span; check their width and the span")
        return self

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
    support_width: Symbol | None = None

    @property
    def joints(self) -> tuple[str, ...]:
        """The name of the support at each end of each bay; empty at a free end."""
        return (self.bays[0].left, *(bay.right for bay in self.bays))

    def gaps(self, joint: int) -> list[tuple[int, int, Expr]]:
        """Each bay, and its end, whose effective span stops short of this support's centre; and by how much."""
        found = []
        for index, end in ((joint - 1, 1), (joint, 0)):
            if self.support_width and self.joints[joint] and 0 <= index < len(self.bays) and self.bays[index].clear:
                face = self.bays[index].faces[end]
                gap = self.support_width / 2 - face if face else self.support_width / 2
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
    overhang_left: Symbol | None
    overhang_right: Symbol | None


def state_spans(s: Sheet, member: SpanningMember) -> GivenSpans:
    """Print the span keys among the givens."""
    s.state("Supports", _SUPPORTS[member.held], assumed=not member.support)
    clear, single = bool(member.clear_span), len(member.given_spans) == 1
    lengths = []
    for index, span in enumerate(member.given_spans):
        name = "" if single else ascii_uppercase[index : index + 2]
        symbol = f"l_c{name}" if clear else f"l_{name or 'eff'}"
        lengths.append(s.given(symbol, span, f"{'Clear' if clear else 'Effective'} span {name}".strip()))
    width = s.given("b_s", member.support_width, "Width of the supports") if member.support_width else None
    left, right = (
        s.given(f"l_{at}o", length, f"Overhang beyond the centre of support {at}") if length else None
        for at, length in (("A", member.overhang_left), (ascii_uppercase[len(lengths)], member.overhang_right))
    )
    return GivenSpans(member.held, tuple(lengths), clear, width, left, right)


def lay_out(s: Sheet, given: GivenSpans, d: Expr) -> Layout:
    """The effective spans. `l_eff` is the only span, or the longest. Steps are printed only for clear spans."""
    width = given.support_width
    if given.held == "cantilever":
        length = given.lengths[0]
        if not given.clear:
            return Layout((Bay("A", "", length, "cantilever"),), "fixed", "free", width)
        l = effective_span.of_cantilever(s, "l_eff", length, d)
        return Layout((Bay("A", "", l, "cantilever", length, (l - length, None)),), "fixed", "free", width)
    left: End = "fixed" if given.held in ("fixed", "propped") else "pinned"
    right: End = "fixed" if given.held == "fixed" else "pinned"
    bays = [_span(s, given, index, d, left, right) for index in range(len(given.lengths))]
    if len(bays) > 1:
        s.publish("l_eff", max((bay.l for bay in bays), key=lambda l: l.value))
    face = width / 2 if width else None
    if given.overhang_left:
        left, bays = "free", [Bay("", "A", given.overhang_left, "cantilever", None, (None, face)), *bays]
    if given.overhang_right:
        right, bays = "free", [*bays, Bay(bays[-1].right, "", given.overhang_right, "cantilever", None, (face, None))]
    return Layout(tuple(bays), left, right, width)


def _span(s: Sheet, given: GivenSpans, index: int, d: Expr, left: End, right: End) -> Bay:
    count, length, width = len(given.lengths), given.lengths[index], given.support_width
    near, far = ascii_uppercase[index], ascii_uppercase[index + 1]
    held = (index > 0 or left == "fixed", index < count - 1 or right == "fixed")
    restraints: tuple[Restraint, ...] = ("simple", "one_end_continuous", "continuous")
    restraint = restraints[sum(held)]
    if not given.clear:
        half = width / 2 if width else None
        return Bay(near, far, length, restraint, None, (half, half))
    name, note = ("l_eff", "Effective span") if count == 1 else (f"l_{near}{far}", f"Effective span {near}{far}")
    if count > 1 and width and effective_span.has_wide_supports(length, width):
        l = effective_span.between_wide_supports(s, name, note, length, d, width, end_span=not all(held))
        return Bay(near, far, l, restraint, length, (None if held[0] else l - length, None if held[1] else l - length))
    l = effective_span.of_simple_span(s, name, note, length, d, width)
    return Bay(near, far, l, restraint, length, ((l - length) / 2, (l - length) / 2))
