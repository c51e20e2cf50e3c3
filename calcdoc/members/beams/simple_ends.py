"""The top bars at simply supported ends, which masonry (cl. 22.5.2) or torsion can put in tension."""

from dataclasses import replace
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, kNm, mm
from calcdoc.is456 import beam_shear, durability
from calcdoc.is456.beam_section import Section
from calcdoc.is456.effective_span import partial_fixity
from calcdoc.members.beams import bar_ends, bending
from calcdoc.members.beams.alike import Alike, cells, part, work_alike
from calcdoc.members.beams.along_bending import torsion_moment
from calcdoc.members.beams.bar_ends import Finish
from calcdoc.members.beams.keys import Steel
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.spans.loads import acting, summed

_HEADER = ("Moment, kN·m", "Bars", "Resisted, kN·m", "`L_s`, mm", "End", "`L_a`, mm")


def joint_at(stage: Stage, end: int) -> int:
    return len(stage.layout.bays) if end else 0


def span_at(stage: Stage, end: int) -> Station:
    span = stage.within(joint_at(stage, end) - end)
    assert span
    return span


def top_bars(stage: Stage, design: Design, end: int) -> Steel:
    """The end's own, or else those of the span."""
    along = replace(design.compression[span_at(stage, end)], designed=False)
    return design.at_ends[end] or along or Steel(stage.frame.hangers)


def is_restrained(stage: Stage, design: Design) -> bool:
    """Whether the top bars at the ends have a moment to be checked for."""
    beam, faces = stage.problem.beam, (*design.tension.values(), *design.compression.values())
    twisted = stage.T is not None and bool(stage.layout.widths)
    return bool(beam.loaded and (beam.built_in or twisted)) and not any(steel.notional for steel in faces)


def total_load(stage: Stage, end: int) -> Expr:
    if stage.actions.given_shear is not None:
        return 2 * stage.actions.shears[0, end]
    return summed((form.force(w) for form, w in acting(stage.actions.loads, span_at(stage, end).index, "full")), kN)


def _fixity(s: Sheet, stage: Stage, end: int) -> Symbol:
    bay, named = stage.layout.bays[-end], stage.problem.brief.method.named
    W = s.let(named("W_u"), total_load(stage, end), kN, f"Total design load on {bay.words}")
    return s.let(named("M_u"), partial_fixity(W, bay.l), kNm, "Hogging moment at an end built into masonry", "22.5.2")


def check_end(s: Sheet, stage: Stage, design: Design, end: int, finishes: dict[int, Finish]) -> list[Cell]:
    stage, steel, brief = stage.in_bay(-end), top_bars(stage, design, end), stage.problem.brief
    frame, built_in = stage.frame, bool(stage.problem.beam.built_in)
    M = _fixity(s, stage, end) if built_in else torsion_moment(s, stage)
    if built_in and stage.T is not None:
        M = beam_shear.equivalent_moment(s, brief.method, M, torsion_moment(s, stage))
    # The span's own bars have been worked in full for the torsion.
    worked = not (built_in or design.at_ends[end])
    sheet, d = s.quiet if worked else s, stage.D - frame.d_c
    if design.at_ends[end] or not brief.d_c:
        d = stage.D - frame.c - frame.phi_v - const(round(frame.stack(steel.bars).centroid, 1), mm)
    section = Section(frame.b, sheet.let("d", d, mm, "Effective depth of the top bars"), stage.D - frame.d)
    below = design.continuing(span_at(stage, end))
    bent = bending.bend(sheet, brief, section, M, steel, below, hogging=True, if_needed=True, brisk=True)
    if not worked:
        bending.check_limits(s, brief, frame, bent)
        durability.check_cover_to_bar(s, frame.c + frame.phi_v, const(steel.phi, mm))
    finish = finishes[end] = bar_ends.anchor_top_bars(s, stage, joint_at(stage, end), bent, within_beam=built_in)
    return [M, str(steel), bent.M_R, *cells(s, "L_s"), finish.end.words, *cells(s, "L_a")]


def _are_alike(stage: Stage, design: Design) -> bool:
    widths = {width.value for width in stage.layout.widths}
    return len(stage.layout.bays) == 1 and len(widths) < 2 and len({str(own) for own in design.at_ends.values()}) < 2


def work_simple_ends(s: Sheet, stage: Stage, design: Design) -> dict[int, Finish]:
    """Gives the ends of the top bars that were checked."""
    finishes: dict[int, Finish] = {}
    if not design.at_ends:
        return finishes
    sheet, names = s.part("_end", tag_checks=False), {end: stage.layout.joints[-end] for end in design.at_ends}
    if is_restrained(stage, design):
        s.heading("Top bars at the simple ends")
        check = partial(check_end, stage=stage, design=design, finishes=finishes)
        cases = [Alike(name, f"at end {name}", partial(check, end=end)) for end, name in names.items()]
        if len(cases) > 1 and _are_alike(stage, design):
            work_alike(sheet, [replace(cases[0], where="at each end")], _HEADER)
            return dict.fromkeys(names, finishes[0])
        work_alike(sheet, cases, _HEADER)
        return finishes
    for end, steel in design.at_ends.items():
        if steel:
            own = part(sheet, names[end], f"at end {names[end]}")
            bending.check_room(own, stage.frame, stage.frame.stack(steel.bars).tightest, "a_t", "top")
            durability.check_cover_to_bar(own, stage.frame.c + stage.frame.phi_v, const(steel.phi, mm))
    return finishes


def note_masonry(s: Sheet, stage: Stage, design: Design) -> None:
    """Where the sheet has not been told what the ends rest in, it says what masonry would need."""
    beam = stage.problem.beam
    if (
        not (design.at_ends and beam.loaded)
        or beam.built_in is False
        or (beam.built_in and is_restrained(stage, design))
    ):
        return
    end = max(design.at_ends, key=lambda end: round(total_load(stage, end).value * stage.layout.bays[-end].l.value))
    # Under torsion, the steps of the ends have been worked for that alone.
    sheet = s.part("_end" if stage.T is None else "_wall")
    frame = min((stage.frames[-end] for end in design.at_ends), key=lambda own: own.depth)
    steel = min((top_bars(stage, design, end) for end in design.at_ends), key=lambda own: own.amount)
    M, section = _fixity(sheet, stage, end), Section(frame.b, frame.d, frame.d_c)
    if stage.T is not None:
        M = beam_shear.equivalent_moment(sheet, stage.problem.brief.method, M, torsion_moment(s, stage.in_bay(-end)))
    needed = bending.require(sheet.quiet, stage.problem.brief, section, M, steel.phi).needed
    if needed and needed.A_st.value <= steel.amount:
        held = f"The {steel} drawn at the top hold the {needed.A_st.value:.0f} mm² that this would need."
        s.note(f"{held} Give `built_in` to have their anchorage checked.", "22.5.2")
        return
    area = f"{needed.A_st.value:.0f} mm² of top steel" if needed else "top steel"
    s.provide(f"{area} for it at any end that is built into masonry; give `built_in` to have it designed", "", "22.5.2")
