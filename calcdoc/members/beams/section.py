"""A section under given actions, with a given cage of bars: the steps of its sheet."""

from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import kN, kNm, mm, mm2
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456 import beam_shear
from calcdoc.is456.beam_section import Flange, Section
from calcdoc.members.beams import bending, drawings, shearing
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.frame import Frame, Size, check_durability, set_out
from calcdoc.members.beams.keys import Brief, Steel

OPPOSITE = "in the opposite sense"


@dataclass(frozen=True)
class Demand:
    """Magnitudes: factored ones, or service ones by working stress. None is an action that was not given."""

    M: Expr | None = None
    V: Expr | None = None
    T: Expr | None = None
    hogging: bool = False
    M_reverse: Expr | None = None
    M_service: Expr | None = None
    """For the width of cracks."""
    a_v: Expr | None = None


@dataclass(frozen=True)
class Cage:
    size: Size
    tension: Steel
    compression: Steel
    stirrups: Stirrups
    stirrups_designed: bool = False


@dataclass(frozen=True)
class Worked:
    frame: Frame
    bent: Bent | None
    side_bars: Bars


def frame_of(s: Sheet, brief: Brief, cage: Cage) -> Frame:
    return set_out(s, brief, cage.size, cage.stirrups, [cage.tension], [cage.compression])


def section_of(brief: Brief, frame: Frame, *, hogging: bool) -> Section:
    flange = Flange(brief.b_f, brief.D_f) if brief.b_f and brief.D_f and not hogging else None
    return Section(frame.b, frame.d, frame.d_c, flange)


def design_moments(
    s: Sheet, brief: Brief, demand: Demand, frame: Frame, tension: Steel
) -> tuple[Expr | None, Expr | None]:
    """With any torsion: the moment for the tension face, and that for the opposite one."""
    method, M, reverse = brief.method, demand.M, demand.M_reverse
    if demand.T is None or frame.D is None:
        return M, reverse
    if not brief.amended and tension and _torsion_is_slight(s, brief, demand, frame, tension):
        s.note(
            "As `tau_ve` is within `tau_c` (see below), torsion adds no longitudinal steel.", method.clause("41.3.2")
        )
        return M, reverse
    M = M or const(0, kNm)
    M_t = beam_shear.torsion_moment(s, method, demand.T, frame.b, frame.D)
    M_e1 = beam_shear.equivalent_moment(s, method, M, M_t)
    if reverse is not None:
        return M_e1, s.let(
            "M_e2", reverse + M_t, kNm, "Equivalent moment in the opposite sense", method.clause("41.4.2")
        )
    M_e2 = beam_shear.opposite_moment(s, method, M, M_t)
    return M_e1, M_e2 if M_e2.value > 0 else None


def _torsion_is_slight(s: Sheet, brief: Brief, demand: Demand, frame: Frame, tension: Steel) -> bool:
    def compare(trial: Sheet) -> None:
        stress = shearing.stresses(trial, brief, frame, demand.V or const(0, kN), demand.T)
        tau_c = brief.method.concrete_strength(trial, const(tension.amount, mm2), frame.b, frame.d)
        trial.check("slight", stress <= tau_c, "", "", "")

    return bool(s.attempt(compare))


def opposite_section(s: Sheet, brief: Brief, frame: Frame, *, hogging: bool) -> Section:
    """The section bent the other way. Without `D`, the two faces are taken to be alike."""
    section = section_of(brief, frame, hogging=hogging)
    if frame.D is None:
        return section
    return replace(section, d=s.let("d", frame.D - frame.d_c, mm, "Effective depth"), d_c=frame.D - frame.d)


def work_bending(
    s: Sheet, brief: Brief, demand: Demand, frame: Frame, tension: Steel, compression: Steel
) -> Bent | None:
    """Everything that decides the longitudinal bars."""
    s.heading("Bending" if demand.T is None else "Bending, with the torsion")
    if demand.hogging:
        s.note(
            "The moment is hogging, so the top is in tension" + (" and the flange is ignored." if brief.b_f else ".")
        )
    M, reverse = design_moments(s, brief, demand, frame, tension)
    section = section_of(brief, frame, hogging=demand.hogging)
    if not tension:
        A_lim = bending.require(s, brief, section, None, 0).A_lim
        s.let("A_st_lim", A_lim, mm2, "Tension steel for that moment")
        s.not_checked("flexure", "flexure", "Give the moment, or the tension bars.", "38.1")
        return None
    bent = bending.bend(s, brief, section, M, tension, compression, hogging=demand.hogging)
    if M is None:
        s.not_checked("flexure", "flexure", f"Give the moment `{brief.method.named('M_u')}`.", "38.1")
    s.heading("Limits on the bars")
    calculated = demand.M_service is not None and frame.D is not None
    bending.check_limits(s, brief, frame, bent, cracks_calculated=calculated)
    if reverse is not None:
        s.heading("Bending the other way")
        work_reverse(s, brief, frame, bent, compression, reverse, hogging=not demand.hogging)
    if demand.M_service is not None:
        s.heading("Width of cracks", "Annex F")
        bending.check_cracking(s, brief, frame, bent, demand.M_service)
    return bent


def work_reverse(s: Sheet, brief: Brief, frame: Frame, bent: Bent, bars: Steel, M: Expr, *, hogging: bool) -> None:
    """The compression `bars` of a section, put in tension by `M`."""
    part = s.part("_rev", OPPOSITE)
    if not bars or bent.A_sc is None:
        remedy = "Give `compression_bars`, or leave the key out to have them designed."
        part.attest("flexure", False, "flexure", "The opposite face is in tension, and has no bars.", "38.1", remedy)
        return
    assert isinstance(bent.A_st, Symbol) and isinstance(bent.A_sc, Symbol)
    tension, other = (
        replace(bars, area=bent.A_sc, designed=False),
        replace(bent.tension, area=bent.A_st, designed=False),
    )
    section = opposite_section(part, brief, frame, hogging=hogging)
    reverse = bending.bend(part, brief, section, M, tension, other, hogging=hogging, if_needed=True)
    bending.check_least_steel(part, brief, frame, section, bars, reverse.A_st)
    if not bars.notional:
        bending.check_widest_gap(part, brief, frame, bars)


def shear_need(s: Sheet, brief: Brief, demand: Demand, frame: Frame, A_st: Expr) -> tuple[shearing.Web, shearing.Need]:
    web = shearing.describe_web(s, brief, frame, demand.T)
    a_v = demand.a_v
    if a_v is not None and not s.decide(a_v < 2 * frame.d, "so the support helps", "so the support is too far to help"):
        a_v = None
    if a_v is not None:
        s.note(shearing.ANCHORED_FOR_ENHANCEMENT, "40.5.1", kind="scope")
    V = demand.V if demand.T is None else demand.V or const(0, kN)
    return web, shearing.need(s, web, V, A_st, bent_up=1, a_v=a_v)


def _work_shear(s: Sheet, brief: Brief, demand: Demand, frame: Frame, cage: Cage, bent: Bent | None) -> None:
    s.heading("Shear" if demand.T is None else "Shear and torsion")
    stirrups = cage.stirrups
    if bent and stirrups.spacing:
        A_st = bent.A_st
        if demand.M_reverse is not None and bent.A_sc is not None and bent.A_sc < A_st:
            s.note("Either face may be in tension, so the lesser steel sets the strength of the concrete.")
            A_st = bent.A_sc
        web, needed = shear_need(s, brief, demand, frame, A_st)
        s_v = s.adopt("s_v", stirrups.spacing, mm, "Spacing of the stirrups")
        if cage.stirrups_designed:
            closed = "closed " * (demand.T is not None)
            s.provide(f"{stirrups.legs}-legged {stirrups.diameter} mm {closed}stirrups at {s_v}", str(stirrups))
        beam_shear.check_spacing(s, s_v, web.s_v_max)
        bending.check_ties(s, frame, bent, s_v)
        bending.note_extra_ties(s, frame, [bent])
        shearing.check_stirrups(s, web, needed, s_v)
    elif bent:
        brief.method.concrete_strength(s, bent.A_st, frame.b, frame.d)
    if demand.V is None and demand.T is None:
        s.not_checked("shear", "shear", f"Give the shear `{brief.method.named('V_u')}`.", "40")


def note_scope(s: Sheet, brief: Brief, *, hogging: bool) -> None:
    """Rules that apply, but lie outside the web."""
    if brief.D_f:
        spread = ", and those that spread the top steel where it is in tension (cl. 26.5.1.8)" * hogging
        s.note(f"The slab's bars across the flange{spread}.", "23.1.1", kind="scope")


def work_section(s: Sheet, brief: Brief, demand: Demand, cage: Cage, *, drawn: bool = True) -> Worked:
    """The whole sheet of a section, after its givens."""
    s.heading("Section and cover")
    frame = frame_of(s, brief, cage)
    check_durability(s, brief, frame, [cage.tension, cage.compression], doubly=bool(cage.compression))
    bent = work_bending(s, brief, demand, frame, cage.tension, cage.compression)
    _work_shear(s, brief, demand, frame, cage, bent)
    if bent is None:
        return Worked(frame, None, Bars())
    if drawn:
        s.heading("Reinforcement details")
    side = shearing.side_bars(s, brief, frame, torsion=demand.T is not None)
    if not cage.compression and (cage.stirrups.spacing or demand.M is not None):
        face = "bottom" if demand.hogging else "top"
        s.provide(f"{frame.hangers} at the {face} to hold the stirrups, not counted in the strength")
    note_scope(s, brief, hogging=demand.hogging or demand.M_reverse is not None)
    if drawn:
        cut = drawings.Cut(brief, frame, bent, cage.compression, demand.hogging, side, cage.stirrups)
        s.figure("Cross-section", lambda: drawings.cross_section(cut))
        drawings.draw_stresses(s, cut)
    return Worked(frame, bent, side)
