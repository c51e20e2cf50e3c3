"""The keys of a whole beam."""

from string import ascii_lowercase
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Measure
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.inputs.fields import (
    ONE_OR_MORE,
    CountedBars,
    Flag,
    LeggedBars,
    Percentage,
    Section,
    SignedForce,
    SignedMoment,
    Span,
    choice,
)
from calcdoc.inputs.models import optional
from calcdoc.is456.beam_section import FLANGES
from calcdoc.is456.calculated_deflection import CREEP_COEFFICIENTS
from calcdoc.loads.carrying import CARRIED
from calcdoc.members.beams.keys import BeamKeys, FlangeWidth
from calcdoc.members.beams.load_keys import CarriedByBeam, PointLoads, SpreadLoads
from calcdoc.members.spans.layout import SpanningMember

BarSets = Annotated[tuple[CountedBars, ...], ONE_OR_MORE]
StirrupSets = Annotated[tuple[LeggedBars, ...], ONE_OR_MORE]
Path = tuple[str | int, ...]
_LOADS = ("dead", "live", "point_loads", "carries")
_ACTIONS = ("M_u", "M", "V_u")


class Beam(BeamKeys, SpanningMember):
    D: Annotated[tuple[Section, ...], ONE_OR_MORE] | None = optional(  # type: ignore[assignment]
        "Overall depth: one for all, or one for each span. An overhang takes that of the span beside it"
    )
    back_span: Span | None = optional(
        "Length behind the face of a fixed end in which bars can be anchored, where the beam runs on past its support"
    )
    built_in: Flag | None = optional(
        "Whether simply supported ends are built into masonry. If left out, the sheet says what that would need"
    )
    dead: SpreadLoads | None = optional(
        "Service dead load besides self weight: one line load, a list of loads that add, or loads by span"
    )
    live: SpreadLoads | None = optional(
        "Service imposed load: one line load, a list that adds, or loads by span, like `{AB: 5 kN/m, BC: 8 kN/m}`"
    )
    point_loads: PointLoads | None = optional("Point loads")
    carries: Annotated[tuple[CarriedByBeam, ...], CARRIED] | None = optional(
        "The slab edges and beam ends that it carries, which add to any loads typed"
    )
    self_weight: Flag = optional("Add the beam's own weight", "true")
    M_u: SignedMoment | None = optional(
        "In place of loads on a simple span or cantilever: its greatest factored moment. A cantilever's may be negative"
    )
    M: SignedMoment | None = optional("The same as a service moment, which also has the width of cracks calculated")
    V_u: SignedForce | None = optional("With a moment: the factored shear, which is then taken all along the beam")
    T_u: SignedMoment | None = optional("Factored torsion, taken to act all along the beam")
    T: SignedMoment | None = optional("Service torsion, in place of `T_u`")
    flange: Annotated[str, choice(*FLANGES)] | None = optional("Kind of flange, of thickness `D_f`; T if left out")
    b_f: FlangeWidth | None = optional("Width of flange that there is; cl. 23.1.2 may count less")
    tension_bars: CountedBars | None = optional("Bars at the tension face, the same in every span and at every support")
    bottom_bars: BarSets | None = optional("Bottom bars: one set, or a list with one for each span")
    top_bars: BarSets | None = optional(
        "Top bars: one set, one for each fixed or continuous support, or one for every support. "
        "On one simple span, one set runs its whole length"
    )
    end_bars: BarSets | None = optional("Top bars at simply supported ends: one set, or one for each such end")
    compression_bars: BarSets | None = optional(  # type: ignore[assignment]
        "Bars that count in compression at the top of each span, or the bottom of a cantilever; `none` leaves hangers"
    )
    curtail: Flag = optional("Stop up to half of the bars of a span or cantilever short, where that passes", "false")
    curtailed_bars: BarSets | None = optional("Those bars of each span, or of a cantilever, that stop short")
    end_bends: Flag = optional("Bend or hook the bars at simply supported and free ends", "true")
    stirrups: StirrupSets | None = optional("Stirrups: one set, or a list with one for each span and overhang")
    mid_stirrups: StirrupSets | None = optional("Stirrups for the stretch of each where the shear is low enough")
    shear_at: Annotated[str, choice("d", "face")] = optional(
        "Critical section for shear: `d` from a support's face where cl. 22.6.2.1 allows, or always the `face`", "d"
    )
    shear_enhancement: Flag = optional("Use cl. 40.5 for point loads within twice `d` of a support", "false")
    deflection: Annotated[str, choice("ratio", "calculate")] = optional(
        "Control deflection by the `ratio` of span to depth, or `calculate` it by Annex C", "ratio"
    )
    sustained_live: Percentage = optional("Share of the imposed load that is permanent, for creep", "0 %")
    age_at_loading: Annotated[str, choice(*CREEP_COEFFICIENTS)] = optional("For creep", "28_days")
    creep_section: Annotated[str, choice("long_term", "short_term")] = optional(
        "For creep, work the cracked section again with the `long_term` modulus, or keep the `short_term` one",
        "long_term",
    )
    cracking: Annotated[str, choice("spacing", "calculate")] = optional(
        "Control cracks by the `spacing` of bars, or `calculate` their width by Annex F", "spacing"
    )
    held_down: Flag = optional("The supports are built to hold the beam down, where it would lift off one", "false")
    restraint_spacing: Span | None = optional("Clear distance between lateral restraints, if less than the span")

    @property
    def least_depth(self) -> Measure | None:
        return min(self.D or (), key=lambda depth: depth.value, default=None)

    @property
    def stepped(self) -> bool:
        """Whether its spans differ in depth."""
        return len({depth.value for depth in self.D or ()}) > 1

    @property
    def simple_ends(self) -> list[int]:
        """0 for the left end and 1 for the right, where it rests on a support with no overhang."""
        left = self.held in ("simple", "continuous") and not self.overhang_left
        right = self.held in ("simple", "continuous", "propped") and not self.overhang_right
        return [end for end, simple in enumerate((left, right)) if simple]

    @property
    def top_bars_run_through(self) -> bool:
        """Whether `top_bars` are those along one simple span, and so stand for `compression_bars`."""
        alone = self.compression_bars is None and self.A_sc is None
        return alone and not self.hogging_joints and len(self.top_bars or ()) == 1

    @property
    def top_bars_reach_ends(self) -> bool:
        """Whether `top_bars` give the bars at the simple ends too."""
        if not (self.top_bars and self.simple_ends) or self.top_bars_run_through:
            return False
        return not self.hogging_joints or len(self.top_bars) == self.support_count

    @property
    def hogging_bars(self) -> tuple[Bars, ...]:
        """Those of `top_bars` that lie over fixed and continuous supports."""
        if not (self.top_bars and self.hogging_joints):
            return ()
        first = int(self.top_bars_reach_ends and 0 in self.simple_ends)
        return self.top_bars[first : first + len(self.hogging_joints)]

    @property
    def bars_at_ends(self) -> dict[int, Bars]:
        """The top bars given for each simple end."""
        sets = self.top_bars if self.top_bars_reach_ends else self.end_bars
        return {end: sets[-end] for end in self.simple_ends} if sets else {}

    @property
    def bay_lengths(self) -> list[float]:
        """As given, overhangs included."""
        return [length.value for length in (self.overhang_left, *self.given_spans, self.overhang_right) if length]

    @property
    def main_bays(self) -> range:
        first = int(bool(self.overhang_left))
        return range(first, first + len(self.given_spans))

    @property
    def hogging_joints(self) -> list[int]:
        """The supports that can resist a moment. Joint 0 is the beam's left end."""
        last = len(self.bay_lengths)
        return (
            [0] * (self.held in ("cantilever", "fixed", "propped"))
            + [*range(1, last)]
            + [last] * (self.held == "fixed")
        )

    @property
    def loaded(self) -> bool:
        return any(getattr(self, key) for key in (*_LOADS, *_ACTIONS))

    @property
    def torsion(self) -> bool:
        typed = any(given and given.value for given in (self.T_u, self.T))
        return typed or any(carried.twists for carried in self.carries or ())

    def bay(self, name: str, path: Path) -> int:
        """The index of a span or overhang, from what a load calls it."""
        names = {"left": 0} if self.overhang_left else {}
        for number, index in enumerate(self.main_bays):
            names |= {str(number + 1): index, ascii_lowercase[number : number + 2]: index}
        names |= {"right": len(self.bay_lengths) - 1} if self.overhang_right else {}
        if name not in names:
            known = ", ".join(known for known in names if known.isdigit() or len(known) > 2)
            self.refuse(path, f"this beam has no span called {name}; choose from {known}")
        return names[name]

    @model_validator(mode="after")
    def _loads_are_clear(self) -> Self:
        self.at_most_one("M_u", "M")
        self.at_most_one("T_u", "T")
        for key in filter(self.gave, _ACTIONS):
            if any(map(self.gave, _LOADS)):
                self.refuse(key, "is worked out from the loads; give either the loads or this")
            if len(self.bay_lengths) > 1 or self.held not in ("simple", "cantilever") or not (self.M_u or self.M):
                self.refuse(key, "does not fix the actions along this beam; give its loads, or use a `beam_section`")
        for key, moment in (("M_u", self.M_u), ("M", self.M)):
            if moment and moment.value < 0 and self.held == "simple":
                self.refuse(key, "is hogging, but a simple span sags; give it as positive, or use a `beam_section`")
        for key in ("M_u", "V_u", "T_u"):
            if self.working and self.gave(key):
                self.refuse(key, "is factored, but working stress takes service values; give the loads, `M` or `T`")
        if self.torsion and not self.loaded:
            self.refuse("live", "is missing; a beam in torsion needs its loads too, even if only `live: 0`")
        for key in ("sustained_live", "age_at_loading", "creep_section"):
            if self.gave(key) and self.deflection != "calculate":
                self.refuse(key, "has no effect without `deflection: calculate`; add that, or remove this key")
        return self

    @model_validator(mode="after")
    def _bars_suit_the_beam(self) -> Self:
        for key, given in (("bottom_bars", self.bottom_bars), ("top_bars", self.hogging_bars)):
            if not given:
                continue
            self.at_most_one("A_st", key)
            if not (self.tension_bars and self.tension_bars.size):
                self.at_most_one("tension_bars", key)
            if Bars() in given:
                self.refuse(key, "cannot be none where there is tension; give bars, or leave the key out for a design")
        hogging, every = len(self.hogging_joints), self.support_count
        if self.top_bars is not None and len(self.top_bars) not in (1, hogging or 1, every):
            held = f"one for each fixed or continuous support, which is {hogging}, " if 1 < hogging < every else ""
            remedy = f"give one, {held}or one for every support, which is {every}"
            self.refuse("top_bars", f"has {len(self.top_bars)} entries; {remedy}")
        if self.top_bars_reach_ends:
            self.at_most_one("top_bars", "end_bars")
        if self.end_bars is not None and not self.simple_ends:
            self.refuse("end_bars", "is for simply supported ends, and this beam has none; use `top_bars`")
        if self.bottom_bars is not None and self.held == "cantilever":
            self.refuse("bottom_bars", "is for spans that sag; for a cantilever use `compression_bars`")
        spans, bays = (len(self.given_spans), "span"), (len(self.bay_lengths), "span and overhang")
        counts = {"end_bars": (len(self.simple_ends), "simply supported end")}
        counts |= dict.fromkeys(("D", "bottom_bars", "compression_bars", "curtailed_bars"), spans)
        for key, (count, each) in (counts | dict.fromkeys(("stirrups", "mid_stirrups"), bays)).items():
            if (sets := getattr(self, key)) is not None and len(sets) not in (1, count):
                self.refuse(key, f"has {len(sets)} entries; give one, or one for each {each}, which is {count}")
        if len({(link.legs, link.diameter) for link in self.given_stirrups}) > 1:
            self.refuse("stirrups", "differ in size or legs along the beam; vary only their spacing")
        if any(bars.size for bars in self.curtailed_bars or ()):
            self.refuse("curtailed_bars", "needs their number too; write it like 2-16")
        return self

    @model_validator(mode="after")
    def _options_go_together(self) -> Self:
        if self.stepped and self.d:
            self.refuse("d", "cannot serve spans of different depths; remove it, and each follows from the cover")
        if self.back_span and self.held not in ("cantilever", "fixed", "propped"):
            self.refuse("back_span", "is for a fixed end, and this beam has none; remove it")
        if self.flange and not self.D_f:
            self.refuse("D_f", "is missing; a flange needs its thickness")
        if self.flange and self.flange.startswith("isolated") and not self.b_f:
            self.refuse("b_f", "is missing; an isolated beam needs the actual width of its flange")
        for key in ("stirrup_angle", "bent_up_bars", "shear_enhancement", "curtail", "curtailed_bars"):
            if getattr(self, key) and self.torsion:
                self.refuse(
                    key, "is not offered with torsion, which needs closed stirrups and full-length bars; remove it"
                )
        if self.mid_stirrups and not self.loaded:
            self.refuse(
                "mid_stirrups", "needs the loads, which decide where they begin; give those, or remove this key"
            )
        for key in ("bent_up_bars", "curtail", "curtailed_bars"):
            if getattr(self, key) and (self.A_st or not self.loaded):
                self.refuse(key, "needs the loads, and bars in place of `A_st`; give them, or remove this key")
        if self.bent_up_bars and (self.hogging_joints or self.curtail or self.curtailed_bars):
            self.refuse("bent_up_bars", "are offered on one simple span, without curtailment; remove them")
        if self.working and self.cracking == "calculate":
            self.refuse("cracking", "is calculated only by the limit state method; remove it")
        return self

    @property
    def given_stirrups(self) -> tuple[Stirrups, ...]:
        return (*(self.stirrups or ()), *(self.mid_stirrups or ()))
