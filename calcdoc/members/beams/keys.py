"""The keys that a beam and a section share, and the same as symbols on a sheet."""

import math
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import Expr, Measure, Sheet, Symbol
from calcdoc.engine.units import mm2
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.inputs.fields import ANGLE, COVER, SECTION, CountedBars, Section, SteelArea, choice, quantity
from calcdoc.inputs.models import optional
from calcdoc.is456.beam_shear import Method
from calcdoc.is456.durability import Element, Environment
from calcdoc.members.beams.stacking import bar_area
from calcdoc.members.concrete import ConcreteMember

Inclination = Annotated[Measure, quantity(ANGLE.but(low=45, zero=False, example="45 deg"))]
BarDepth = Annotated[Measure, quantity(COVER.but(high=500, example="50 mm"))]
FlangeWidth = Annotated[Measure, quantity(SECTION.but(high=20_000, example="1500 mm"))]


@dataclass(frozen=True)
class Steel:
    """The bars of one face. `open` ones are still to be designed, perhaps in a given size."""

    bars: Bars
    open: bool = False
    designed: bool = False
    area: Symbol | None = None
    notional: bool = False
    """Only an area was given; `bars` stand in for it in working out depths."""

    def __bool__(self) -> bool:
        return bool(self.bars.groups)

    @classmethod
    def wanted(cls, bars: Bars | None) -> "Steel":
        return cls(bars or Bars(), open=bars is None or bars.size is not None)

    @property
    def phi(self) -> int:
        return max(group.diameter for group in self.bars.groups)

    @property
    def amount(self) -> float:
        return self.area.value if self.area else sum(g.count * bar_area(g.diameter) for g in self.bars.groups)

    def worked(self, s: Sheet, name: str, note: str) -> Expr:
        # A given `A_sc` belongs to the spans, so the bottom bars over a support take another name.
        name += "b" * (s.name(name) in s)
        return self.area or s.let(name, area_of(self.bars), mm2, f"{note}, {self.bars}")

    def __str__(self) -> str:
        return str(self.area) if self.notional else str(self.bars)


NO_STEEL = Steel(Bars())
OPEN = Steel(Bars(), open=True)


@dataclass(frozen=True)
class Brief:
    """What is settled before any design. A dimension that is None is designed, or follows from the bars."""

    method: Method
    environment: Environment
    amended: bool = True
    element: Element = "beam"
    b: Symbol | None = None
    D: Symbol | None = None
    d: Symbol | None = None
    d_c: Symbol | None = None
    cover: Symbol | None = None
    b_f: Symbol | None = None
    D_f: Symbol | None = None
    stirrup_angle: Symbol | None = None
    bent_up: Bars | None = None
    bent_up_angle: Symbol | None = None
    side_bars: Bars | None = None


class BeamKeys(ConcreteMember):
    method: Annotated[str, choice("limit_state", "working_stress")] = optional(
        "Method of design; `working_stress` (Annex B) is for rectangular sections", "limit_state"
    )
    b: Section | None = optional("Width, or that of the web")
    D: Section | None = optional("Overall depth")
    d: Section | None = optional("Effective depth; it follows from the cover and bars if left out")
    d_c: BarDepth | None = optional("Depth to the centre of the compression bars; it too follows from the bars")
    b_f: FlangeWidth | None = optional("Effective width of the flange at the top")
    D_f: Section | None = optional("Thickness of the flange")
    tension_bars: CountedBars | None = optional("Bars at the tension face")
    compression_bars: CountedBars | None = optional(
        "Bars at the compression face that count towards strength; `none` leaves only hangers for the stirrups"
    )
    A_st: SteelArea | None = optional("Area of tension steel, in place of `tension_bars`")
    A_sc: SteelArea | None = optional("Area of compression steel, in place of `compression_bars`")
    side_bars: CountedBars | None = optional("Bars on the two side faces together, for a deep web or torsion")
    stirrup_angle: Inclination | None = optional("Angle of inclined stirrups to the beam's axis")
    bent_up_bars: CountedBars | None = optional("Bars bent up to help the stirrups")
    bent_up_angle: Inclination = optional("Their angle to the beam's axis", "45 deg")

    @model_validator(mode="after")
    def _section_is_possible(self) -> Self:
        self.at_most_one("tension_bars", "A_st")
        self.at_most_one("compression_bars", "A_sc")
        depth = self.d or self.least_depth
        for key, inner, outer, words in (
            ("d", self.d, self.least_depth, "the overall depth `D`"),
            ("d_c", self.d_c, depth, "the depth of the tension steel"),
            ("D_f", self.D_f, depth, "the depth of the beam"),
        ):
            if inner and outer and inner.value >= outer.value:
                self.refuse(key, f"must be less than {words}, {outer}; check both")
        if self.b and self.b_f and self.b_f.value < self.b.value:
            self.refuse("b_f", f"cannot be less than the width of the web, {self.b}; check both")
        if self.b_f and not self.D_f:
            self.refuse("D_f", "is missing; a flange needs its thickness")
        if self.D_f and self.working:
            self.refuse("method", "working stress is offered for rectangular sections only; leave out the flange")
        if self.tension_bars == Bars():
            self.refuse("tension_bars", "a beam needs tension bars; give them, or leave the key out for a design")
        for key, bars in (("bent_up_bars", self.bent_up_bars), ("side_bars", self.side_bars)):
            if bars and bars.size:
                self.refuse(key, "needs their number too; write it like 2-16")
        if self.side_bars and self.side_bars.count % 2:
            self.refuse("side_bars", "counts the bars of both faces; give an even number")
        if self.gave("bent_up_angle") and not self.bent_up_bars:
            self.refuse("bent_up_angle", "has no effect without `bent_up_bars`; give them, or remove this key")
        return self

    @property
    def least_depth(self) -> Measure | None:
        return self.D

    @property
    def working(self) -> bool:
        return self.method == "working_stress"

    def brief(self, s: Sheet, element: Element = "beam", flange_name: str = "b_f", D: Symbol | None = None) -> Brief:
        """Print these keys among the givens. `D` is a depth that has been printed already."""
        s.state("Method", self.method.replace("_", " "), "Annex B" * self.working, assumed=not self.gave("method"))
        bent_up = self.bent_up_bars if self.bent_up_bars and self.bent_up_bars.count else None
        stated = {
            key: s.given(name, given, note)
            for key, name, given, note in (
                ("b", "b", self.b, "Width of the web" if self.D_f else "Width"),
                ("D", "D", None if D else self.least_depth, "Overall depth"),
                ("d", "d", self.d, "Effective depth"),
                ("d_c", "d_c", self.d_c, "Depth to the compression steel"),
                ("b_f", flange_name, self.b_f, "Width of the flange"),
                ("D_f", "D_f", self.D_f, "Thickness of the flange"),
                ("cover", "c", self.cover, "Nominal cover"),
                ("stirrup_angle", "alpha", self.stirrup_angle, "Inclination of the stirrups"),
                ("bent_up_angle", "alpha_b", bent_up and self.bent_up_angle, "Inclination of the bent-up bars"),
            )
            if given
        }
        if D:
            stated["D"] = D
        for note, bars in (("Bent-up bars", self.bent_up_bars), ("Side bars", self.side_bars)):
            state_bars(s, note, bars)
        method = Method(self.materials(s), self.working)
        extras = {"bent_up": bent_up, "side_bars": self.side_bars}
        return Brief(method, self.environment(s), self.amended, element, **stated, **extras)  # type: ignore[arg-type]

    def steel_given(self, s: Sheet, name: str, bars: Bars | None, note: str) -> Steel:
        """One face, from its bars or from the area under the key `name`."""
        area: Measure | None = getattr(self, name)
        if area is None:
            state_bars(s, f"{note} bars", bars)
            return Steel.wanted(bars)
        placed = self.d if name == "A_st" else self.d_c
        size = 20 if placed or area.value < 1900 else 25
        count = 2 if placed else min(max(math.ceil(area.value / bar_area(size)), 2), 200)
        if self.least_depth or not placed:
            s.state(f"{note} steel, for its place in the section", f"{size} mm bars", assumed=True)
        return Steel(Bars.of((count, size)), area=s.given(name, area, f"{note} steel"), notional=True)


def state_bars(s: Sheet, note: str, bars: Bars | Stirrups | None) -> None:
    if bars is not None:
        s.state(note, str(bars))
    if isinstance(bars, Stirrups) and bars.legs_assumed:
        s.state("Legs of each stirrup", "2", assumed=True)
