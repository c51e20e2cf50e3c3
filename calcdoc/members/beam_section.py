"""One section of a beam under given actions: checked, or designed."""

from typing import Self

from pydantic import model_validator

from calcdoc.engine import Expr, Measure, Sheet, Symbol
from calcdoc.engine.units import ONE, kN, kNm
from calcdoc.inputs.fields import LeggedBars, Offset, SignedForce, SignedMoment
from calcdoc.inputs.models import optional
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.members.base import MemberType
from calcdoc.members.beams.bending import note_harsh_exposure
from calcdoc.members.beams.keys import BeamKeys, state_bars
from calcdoc.members.beams.section import Demand, work_section
from calcdoc.members.beams.section_design import design_section


class BeamSection(BeamKeys):
    stirrups: LeggedBars | None = optional("Stirrups")
    M_u: SignedMoment | None = optional("Factored moment; negative for hogging, which puts the top in tension")
    M_u_reverse: SignedMoment | None = optional(
        "Greatest factored moment of the opposite sense, which `compression_bars` must resist in tension"
    )
    V_u: SignedForce | None = optional("Factored shear, of either sign")
    T_u: SignedMoment | None = optional("Factored torsion, of either sign")
    M: SignedMoment | None = optional("Service moment: for the width of cracks, and factored if `M_u` is left out")
    V: SignedForce | None = optional("Service shear, in place of `V_u`")
    T: SignedMoment | None = optional("Service torsion, in place of `T_u`")
    a_v: Offset | None = optional("Distance to the face of a support below, to enhance the shear strength by cl. 40.5")

    @model_validator(mode="after")
    def _actions_suit_the_section(self) -> Self:
        self.at_most_one("V_u", "V")
        self.at_most_one("T_u", "T")
        if self.D_f and not self.b_f:
            self.refuse("b_f", "is missing; a flange needs its effective width")
        for key in ("M_u", "M_u_reverse", "V_u", "T_u"):
            if self.working and self.gave(key):
                self.refuse(key, "is factored, but working stress takes service values; give `M`, `V` or `T`")
        if self.M_u and self.M and self.M_u.value * self.M.value < 0:
            self.refuse("M", "has the opposite sign to `M_u`; give both for the same sense of bending")
        if self.M_u_reverse and not (self.M_u or self.M):
            self.refuse("M_u_reverse", "needs the main moment too; give `M_u`")
        if self.a_v and self.a_v.value == 0:
            self.refuse("a_v", "cannot be zero; give the distance from the support's face to the load")
        twisted = any(torsion and torsion.value for torsion in (self.T_u, self.T))
        for key in ("a_v", "stirrup_angle", "bent_up_bars"):
            if self.gave(key) and twisted:
                self.refuse(key, "is not allowed for with torsion, which needs upright closed stirrups; remove it")
            if self.gave(key) and not (self.V_u or self.V or self.stirrups):
                self.refuse(key, "has no effect without a shear or stirrups; give `V_u`, or remove this key")
        if any(map(self.gave, ("M_u", "M", "V_u", "V", "T_u", "T"))):
            return self
        if (self.A_sc or (self.compression_bars and self.compression_bars.count)) and not (
            self.A_st or self.tension_bars
        ):
            self.refuse("tension_bars", "is missing; give the bars, or a moment `M_u` to design them for")
        if not (self.b and (self.d or self.D)):
            self.refuse("d" if self.b else "b", "is missing; give the size, or a moment `M_u` to design it for")
        return self


def _action(s: Sheet, member: BeamSection, letter: str, note: str) -> Symbol | None:
    """The design value of an action, from its factored key or its service one."""
    factored: Measure | None = getattr(member, f"{letter}_u")
    service: Measure | None = getattr(member, letter)
    design = s.given(f"{letter}_u", factored, f"Factored {note}") if factored else None
    stated = s.given(letter, service, f"Service {note}") if service else None
    if design or member.working or stated is None:
        return design or stated
    if "gamma_f" not in s:
        s.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18")
        s.heading("Factored actions")
    return s.let(f"{letter}_u", s["gamma_f"] * stated, kN if letter == "V" else kNm, f"Factored {note}")


def _magnitude(action: Expr | None) -> Expr | None:
    return abs(action) if action is not None and action.value < 0 else action


def _demand(s: Sheet, member: BeamSection) -> Demand:
    M, V, T = (_action(s, member, *pair) for pair in (("M", "moment"), ("V", "shear"), ("T", "torsion")))
    reverse = None
    if member.M_u_reverse:
        reverse = s.given("M_u_reverse", member.M_u_reverse, "Factored moment in the opposite sense")
    if T and T.value:
        for action, name in ((M, "Moment"), (V, "Shear")):
            if action is None:
                s.state(f"{name} acting with the torsion", "none", assumed=True)
    return Demand(
        M=_magnitude(M),
        V=_magnitude(V),
        T=_magnitude(T) if T and T.value else None,
        hogging=M is not None and M.value < 0,
        M_reverse=_magnitude(reverse) if reverse and reverse.value else None,
        M_service=_magnitude(s["M"]) if member.M and not member.working else None,
        a_v=s.given("a_v", member.a_v, "Distance to the face of the support") if member.a_v else None,
    )


def work_beam_section(s: Sheet, member: BeamSection) -> None:
    brief = member.brief(s)
    s.state("Span", "long enough for it not to be a deep beam or a corbel", "29.1", assumed=True)
    if member.M_u or member.M:
        s.state("Moments", "not redistributed", "37.1.1", assumed=True)
    tension = member.steel_given(s, "A_st", member.tension_bars, "Tension")
    compression = member.steel_given(s, "A_sc", member.compression_bars, "Compression")
    state_bars(s, "Stirrups", member.stirrups)
    demand = _demand(s, member)
    cage = design_section(s, brief, demand, (tension, compression), member.stirrups)
    if cage.tension.designed:
        s.choose("tension_bars", str(cage.tension))
    if compression.open and (cage.tension.designed or cage.compression):
        s.choose("compression_bars", str(cage.compression))
    if cage.stirrups_designed:
        s.choose("stirrups", str(cage.stirrups))
    worked = work_section(s, brief, demand, cage)
    if demand.M_service is None:
        note_harsh_exposure(s, brief, f"Give the service moment `M`{' by the limit state method' * member.working}.")
    s.note("Deflection, anchorage, laps and stability, which belong to the whole beam.", kind="scope")

    frame = worked.frame
    s.summarise("Size", f"{frame.b.value:.0f} × " + (f"{frame.D.value:.0f}" if frame.D else f"d {frame.d.value:.0f}"))
    faces = [str(cage.tension), str(cage.compression or frame.hangers)] if cage.tension else ["", ""]
    for heading, text in zip(("Bottom", "Top"), faces[:: -1 if demand.hogging else 1], strict=True):
        s.summarise(heading, text)
    s.summarise("Stirrups", str(cage.stirrups) if cage.stirrups.spacing else "")
    s.summarise("Side", str(worked.side_bars) if worked.side_bars.count else "")


TYPE = MemberType(
    "beam section",
    BeamSection,
    work_beam_section,
    example="""\
b: 300 mm
D: 550 mm
M_u: 180 kNm            # negative for hogging
V_u: 140 kN
# tension_bars: 4-20    # what you give is checked; what you leave out is designed
# stirrups: 2L-8 @ 200
""",
    design_keys=("b", "D", "tension_bars", "compression_bars", "stirrups", "side_bars"),
    schedule="Beams",
    further_examples=(
        "b: 300 mm\nD: 550 mm\nM_u: 340 kNm\nM: 220 kNm\nV_u: 200 kN\nbent_up_bars: 1-20\n",
        "b: 300 mm\nD: 700 mm\nb_f: 1000 mm\nD_f: 100 mm\nM_u: 750 kNm\nV_u: 300 kN\n",
        "b: 400 mm\nD: 700 mm\nM_u: 60 kNm\nV_u: 100 kN\nT_u: 50 kNm\n",
        "method: working_stress\nb: 300 mm\nD: 600 mm\nM: 90 kNm\nV: 90 kN\n",
    ),
)
