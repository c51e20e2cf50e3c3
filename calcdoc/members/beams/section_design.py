"""Designing what a section's keys leave out."""

import math
from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Sheet, Verdict, const
from calcdoc.engine.units import kN, mm, mm2
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456 import beam_steel
from calcdoc.is456.beam_section import Section
from calcdoc.members.beams import bending, choosing, section, shearing
from calcdoc.members.beams.choosing import Pair, Yard, peek
from calcdoc.members.beams.frame import USUAL_LINK, Frame, Size, set_out
from calcdoc.members.beams.keys import NO_STEEL, OPEN, Brief, Steel
from calcdoc.members.beams.section import Cage, Demand

SLIM = Steel(Bars.of((2, 12)))
TYPICAL = Steel(Bars.of((2, 20)))
_EASY_STEEL = 0.016
_EASY_SHEAR = 0.8
_DOUBLY_ALLOWANCE = 1.3
_SINGLY_ALLOWANCE = 0.93
"""Of the limiting moment: it leaves room to round the steel up to whole bars."""


def least_areas(s: Sheet, brief: Brief, cut: Section, M: Expr | None, phi: float = 0) -> tuple[float, float]:
    """The tension and compression steel below which no bars are worth trying. `s` must be a trial."""
    found = bending.require(s, brief, cut, M, phi)
    # The limit is eased because larger bars will lessen the effective depth.
    minimum = 0.9 * beam_steel.minimum_steel(s, brief.method.materials, cut.b, cut.d).value
    if found.needed is None:
        return minimum if M is None else found.A_lim.value, 0.0
    if found.needed.A_sc is None:
        return max(found.needed.A_st.value, minimum), 0.0
    return 0.97 * found.needed.A_st.value, found.needed.A_sc.value


def check_promise(s: Sheet, brief: Brief, cut: Section, M: Expr | None, tension: Steel) -> None:
    """On a trial: fail a size that would need heavy steel, or compression steel that more depth could avoid."""
    found = bending.require(s, brief, cut, M, 0)
    if M is not None:
        allowance = _DOUBLY_ALLOWANCE if brief.D or brief.d else _SINGLY_ALLOWANCE
        s.check("promise", M <= allowance * found.M_lim, "", "", "")
    if found.needed and not (brief.D or brief.d):
        most = const(tension.amount, mm2) if tension else _EASY_STEEL * cut.b * cut.d
        s.check("promise", found.needed.A_st <= most, "", "", "")


def check_shear_promise(s: Sheet, brief: Brief, frame: Frame, V: Expr, T: Expr | None) -> None:
    stress = shearing.stresses(s, brief, frame, V, T)
    s.check("promise", stress <= _EASY_SHEAR * brief.method.greatest_stress(s), "", "", "")


def unmendable(brief: Brief) -> tuple[str, ...]:
    """Checks that no choice of size could pass once they fail."""
    return ("grade", *("cover",) * bool(brief.cover and not brief.d), *("fire_size",) * bool(brief.b))


@dataclass(frozen=True)
class _Designer:
    s: Sheet
    brief: Brief
    demand: Demand
    wanted: Pair
    stirrups: Stirrups | None

    def promising(self, size: Size) -> bool:
        def screen(trial: Sheet) -> None:
            brief, demand, tension = self.brief, self.demand, self.wanted[0]
            frame = set_out(trial, brief, size, self.stirrups or USUAL_LINK, [tension or TYPICAL], [])
            M, _ = section.design_moments(trial, brief, demand, frame, NO_STEEL)
            check_promise(trial, brief, section.section_of(brief, frame, hogging=demand.hogging), M, tension)
            check_shear_promise(trial, brief, frame, demand.V or const(0, kN), demand.T)

        return bool(self.s.attempt(screen))

    def design(self, size: Size, thorough: bool) -> Cage | None:
        sheared = self.demand.V is not None or self.demand.T is not None
        links = choosing.link_options(self.stirrups, size.b) if sheared or self.stirrups else [USUAL_LINK]
        return choosing.choose_link(links, lambda link: self._with_link(size, link, thorough))

    def judge(self, cage: Cage, whole: bool) -> Verdict:
        def work(trial: Sheet) -> None:
            section.work_section(trial, self.brief, self.demand, cage)

        return self.s.attempt(work, ignoring=unmendable(self.brief), whole=whole)

    def _with_link(self, size: Size, link: Stirrups, thorough: bool) -> tuple[Cage, float] | None:
        brief, demand = self.brief, self.demand

        def trial(sheet: Sheet, tension: Steel, compression: Steel) -> None:
            frame = set_out(sheet, brief, size, link, [tension], [compression])
            bent = section.work_bending(sheet, brief, demand, frame, tension, compression)
            if bent and self.stirrups and self.stirrups.spacing:
                bending.check_ties(sheet, frame, bent, const(self.stirrups.spacing, mm))

        areas = peek(self.s, lambda sheet: self._areas(sheet, size, link)) or (0.0, 0.0)
        pair = choosing.choose_bars(self.s, Yard(brief, size, link), self.wanted, areas, trial, thorough=thorough)
        if pair is None:
            return None
        cage = Cage(size, *pair, self.stirrups or link)
        if cage.stirrups.spacing or not pair[0] or (demand.V is None and demand.T is None and not self.stirrups):
            return cage, math.inf
        needed, greatest = peek(self.s, lambda sheet: self._spacings(sheet, cage)) or (math.inf, 100)
        stirrups = replace(link, spacing=choosing.spacing_for(needed, greatest))
        return replace(cage, stirrups=stirrups, stirrups_designed=True), needed

    def _areas(self, s: Sheet, size: Size, link: Stirrups) -> tuple[float, float]:
        brief, demand, (tension, compression) = self.brief, self.demand, self.wanted
        frame = set_out(s, brief, size, link, [tension or SLIM], [compression])
        M, reverse = section.design_moments(s, brief, demand, frame, tension or SLIM)
        if not brief.amended and tension.open:
            # More steel may raise tau_c enough for the text of 2000 to ignore the torsion.
            M, reverse = demand.M, demand.M_reverse
        cut = section.section_of(brief, frame, hogging=demand.hogging)
        A_st, A_sc = least_areas(s, brief, cut, M, tension.phi if tension else 0)
        if reverse is not None:
            other = s.part("_rev")
            A_sc = max(
                A_sc,
                least_areas(
                    other, brief, section.opposite_section(other, brief, frame, hogging=not demand.hogging), reverse
                )[0],
            )
        return A_st, A_sc

    def _spacings(self, s: Sheet, cage: Cage) -> tuple[float, float]:
        faces = (cage.tension, cage.compression) if self.demand.M_reverse is not None else (cage.tension,)
        A_st = const(min(steel.amount for steel in faces if steel), mm2)
        frame = section.frame_of(s, self.brief, cage)
        bent = section.work_bending(s, self.brief, self.demand, frame, cage.tension, cage.compression)
        web, need = section.shear_need(s, self.brief, self.demand, frame, A_st)
        tied = beam_steel.tie_spacing(frame.b, bent.strut).value if bent and bent.strut else math.inf
        return need.s_v_req.value if need.s_v_req else math.inf, min(web.s_v_max.value, tied)


def design_section(
    s: Sheet, brief: Brief, demand: Demand, wanted: Pair = (OPEN, OPEN), stirrups: Stirrups | None = None
) -> Cage:
    """The cage to pass to `work_section`: what was given, with the rest designed. Nothing is printed.

    If nothing passes, it is the cage that comes closest.
    """
    if wanted[0].open and demand.M is None and demand.V is None and demand.T is None and not stirrups:
        wanted = (NO_STEEL, NO_STEEL)
    designer = _Designer(s, brief, demand, wanted, stirrups)
    candidates = choosing.sizes(brief, needs_D=demand.T is not None)
    cage = choosing.choose_size(candidates, designer.promising, designer.design, designer.judge)
    assert cage
    return cage
