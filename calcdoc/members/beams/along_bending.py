"""Bending at each span and support of a beam."""

from dataclasses import replace
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.sheet import Cell
from calcdoc.is456 import beam_shear
from calcdoc.members.beams import bending
from calcdoc.members.beams.alike import Alike, cells, part, work_alike
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.keys import Steel
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.beams.section import work_reverse
from calcdoc.members.spans.analysis import Actions


def design_moment(s: Sheet, stage: Stage, station: Station) -> Expr | None:
    """With the equivalent of any torsion."""
    M = stage.moment(station)
    if stage.T is None or M is None:
        return M
    return beam_shear.equivalent_moment(s, stage.problem.brief.method, M, torsion_moment(s, stage))


def torsion_moment(s: Sheet, stage: Stage) -> Symbol:
    assert stage.T
    sheet = s.whole.part(stage.frame.tag)
    if sheet.name("M_t") in s:
        return s[sheet.name("M_t")]
    return beam_shear.torsion_moment(sheet, stage.problem.brief.method, stage.T, stage.frame.b, stage.D)


def bend_at(s: Sheet, stage: Stage, station: Station, tension: Steel, opposite: Steel, *, brisk: bool = False) -> Bent:
    problem, stage = stage.problem, stage.seen_at(station)
    borrowed = station not in problem.wanted.compression
    M, section = design_moment(s, stage, station), stage.section(station)
    bent = bending.bend(
        s, problem.brief, section, M, tension, opposite, hogging=station.hogging, if_needed=borrowed, brisk=brisk
    )
    if not brisk:
        bending.check_limits(s, problem.brief, stage.frame, bent, cracks_calculated=problem.cracks_calculated)
    if stage.T is not None and not borrowed:
        # The bars of the opposite face run the whole span, so they meet the torsion where the moment is nil.
        s.heading("The opposite face, under torsion alone", problem.brief.method.clause("41.4.2.1"), level=2)
        work_reverse(
            s, problem.brief, stage.frame, bent, opposite, torsion_moment(s, stage), hogging=not station.hogging
        )
    return bent


def _size(actions: Actions, station: Station) -> float:
    moment = (actions.hogging if station.hogging else actions.sagging).get(station.index)
    return round(moment.value, 3) if moment else 0.0


def leading_stations(stage: Stage) -> list[Station]:
    """Those of the greatest sagging and the greatest hogging, the greater first."""
    ranked = sorted(stage.problem.stations, key=lambda station: -_size(stage.actions, station))
    return [ranked[0], *[station for station in ranked if station.hogging != ranked[0].hogging][:1]]


def work_bending(s: Sheet, stage: Stage, design: Design) -> dict[Station, Bent]:
    """The leading stations in full, with any that fails; the rest in a table."""
    problem, leading = stage.problem, leading_stations(stage)
    bents: dict[Station, Bent] = {}

    def work(sheet: Sheet, station: Station, *, brisk: bool = False) -> Bent:
        return bend_at(sheet, stage, station, design.tension[station], design.opposite(station), brisk=brisk)

    others = [station for station in problem.stations if station not in leading]
    brisk = [station for station in others if s.recording and s.attempt(partial(work, station=station))]
    for station in (*leading, *(station for station in others if station not in brisk)):
        s.heading(f"Bending {problem.where(station)}".strip())
        if station.hogging and stage.steps_at(station.index):
            s.note("The depth changes here, and the lesser is taken.")
        if station.hogging and problem.brief.D_f:
            s.note("The flange is in tension here, and is ignored.")
        bents[station] = work(part(s, station.name * (station != leading[0]), problem.where(station)), station)
    if brisk:
        s.heading("Bending at the other sections")
        bents |= {at: work(part(s, at.name, at.words).quiet, at, brisk=True) for at in brisk}
        rows = [_row(station, bents[station]) for station in brisk]
        x, M_R = ("x", "M_R") if problem.beam.working else ("x_u", "M_uR")
        header = ("Place", "Moment, kN·m", "`A_st_req`, mm²", "Bars", "`A_st`, mm²", f"`{x}`, mm", f"`{M_R}`, kN·m")
        s.table("Worked alike; each also meets the limits on steel, neutral axis and spacing", header, rows)
    if not problem.beam.loaded:
        s.not_checked("flexure", "flexure", "Give the loads.", "38.1")
    return {station: bents[station] for station in problem.stations}


def _row(station: Station, bent: Bent) -> list[Cell]:
    needed = bent.requirement.needed
    bars = str(bent.tension) + (f", with {bent.compression} in compression" if bent.compression else "")
    M = bent.M if isinstance(bent.M, Symbol) else "0"
    return [station.name, M, needed.A_st if needed else "", bars, bent.A_st.value, bent.x, bent.M_R]


def crack_width(s: Sheet, stage: Stage, station: Station, bent: Bent) -> list[Cell]:
    M, stage = stage.moment(station), stage.seen_at(station)
    assert M
    bending.check_cracking(s, stage.problem.brief, stage.frame, replace(bent, M=M), stage.service(M))
    return cells(s, "f_sw", "a_cr", "eps_m", "w_cr")


def work_cracking(s: Sheet, stage: Stage, bents: dict[Station, Bent]) -> None:
    if stage.problem.cracks_calculated:
        s.heading("Width of cracks", "Annex F")
        cases = [
            Alike(at.name, stage.problem.where(at), partial(crack_width, stage=stage, station=at, bent=bent))
            for at, bent in bents.items()
        ]
        work_alike(s, cases, ("`f_sw`, N/mm²", "`a_cr`, mm", "`eps_m`", "`w_cr`, mm"))
    elif stage.problem.beam.cracking == "calculate":
        s.not_checked("crack_width", "cracking", "Give the loads.", "Annex F")
    else:
        how = " by the limit state method" * stage.problem.beam.working
        bending.note_harsh_exposure(s, stage.problem.brief, f"Give `cracking: calculate`{how}.")
