"""A beam from its loads to its bars: checked, or designed."""

from collections.abc import Sequence

from calcdoc.engine import Sheet, const
from calcdoc.engine.units import kNm
from calcdoc.inputs.bars import Bars
from calcdoc.is456.beam_steel import DEEP_RATIOS
from calcdoc.members.base import MemberType
from calcdoc.members.beams.beam_design import design_beam
from calcdoc.members.beams.beam_keys import Beam
from calcdoc.members.beams.beam_steps import check_beam, finish_beam
from calcdoc.members.beams.elevation import loading_sketch
from calcdoc.members.beams.problem import Design, Problem, Stage, analyse_beam, pose
from calcdoc.members.spans.charts import draw_envelopes


def work_beam(s: Sheet, beam: Beam) -> None:
    problem = pose(s, beam)
    design = design_beam(s, problem)
    _note_choices(s, problem, design)
    stage = analyse_beam(s, problem, design)
    _check_proportions(s, stage)
    for name in map(problem.brief.method.named, ("M_u_sag", "M_u_hog")):
        if name not in s:
            s.quiet.let(name, const(0, kNm), kNm)
    if beam.loaded:
        if not stage.actions.bounded:
            s.figure("Spans and loads", lambda: loading_sketch(stage))
        draw_envelopes(s, stage.actions)
    finish_beam(s, stage, design, check_beam(s, stage, design))


def _check_proportions(s: Sheet, stage: Stage) -> None:
    """A deep beam is refused. One deep span among others is worked as they are, and the sheet says so."""
    beam, bays = stage.problem.beam, stage.layout.bays
    deep = [index for index in beam.main_bays if stage.is_deep(index)]
    for index in deep:
        bay = bays[index]
        facts = f"{bay.words} is less than {DEEP_RATIOS[bay.restraint]:g} times the depth of {stage.frames[index].D}"
        if len(deep) == len(beam.main_bays):
            kind = "a corbel or deep beam" if bay.restraint == "cantilever" else "a deep beam (cl. 29)"
            beam.refuse("D" if beam.D else beam.span_key, f"{facts}, so this is {kind}, which is not covered")
        reason = (
            f"It is worked as an ordinary beam, but {facts}. Check its lever arm and web steel by cl. 29.2 and 29.3."
        )
        s.not_checked("deep_beam", f"{bay.words} as a deep beam", reason, "29.1")
    pointed = {load.bay for load in stage.actions.loads if load.form.shape == "point" and load.full.value}
    for index in sorted(pointed.difference(beam.main_bays)):
        if stage.is_deep(index):
            reason = "It is worked as an ordinary beam, but carries a point load and is shorter than it is deep."
            s.not_checked("deep_beam", f"{bays[index].words} as a corbel", reason, "28.1")


def _choose(s: Sheet, key: str, entries: Sequence[object]) -> None:
    typed = [str(entry) for entry in entries]
    s.choose(key, typed[0] if len(set(typed)) == 1 else typed)


def _note_choices(s: Sheet, problem: Problem, design: Design) -> None:
    beam, wanted = problem.beam, problem.wanted
    alone = len(design.tension) == 1 and not (beam.hogging_bars or beam.bottom_bars)
    bottom, top = ([steel for at, steel in design.tension.items() if at.hogging == hogs] for hogs in (False, True))
    if any(steel.designed for steel in bottom):
        _choose(s, "tension_bars" if alone else "bottom_bars", bottom)
    if beam.top_bars_reach_ends:
        left, right = ([design.at_ends[end]] if end in design.at_ends else [] for end in (0, 1))
        if any(steel.designed for steel in (*left, *top, *right)):
            s.choose("top_bars", [str(steel) for steel in (*left, *top, *right)])
    elif any(steel.designed for steel in design.at_ends.values()):
        _choose(s, "end_bars", list(design.at_ends.values()))
    if any(steel.designed for steel in top) and not beam.top_bars_reach_ends:
        _choose(s, "tension_bars" if alone else "top_bars", top)
    designed = any(steel.designed for steel in (*design.tension.values(), *design.compression.values()))
    if designed and any(steel.open for steel in wanted.compression.values()):
        _choose(s, "top_bars" if beam.top_bars_run_through else "compression_bars", list(design.compression.values()))
    if beam.curtail and not beam.curtailed_bars:
        _choose(s, "curtailed_bars", [design.curtailed.get(station, Bars()) for station in design.compression])
    if design.spacings != wanted.spacings:
        _choose(s, "stirrups", [f"{design.link} @ {near:g}" for near, _ in design.spacings])
        if beam.mid_stirrups or any(middle not in (None, near) for near, middle in design.spacings):
            _choose(s, "mid_stirrups", [f"{design.link} @ {middle or near:g}" for near, middle in design.spacings])


TYPE = MemberType(
    "beam",
    Beam,
    work_beam,
    example="""\
support: simple         # or cantilever, continuous, fixed, propped
clear_span: 6 m
support_width: 300 mm
dead: 12 kN/m           # besides its own weight
live: 10 kN/m
# b: 230 mm             # what you give is checked; what you leave out is designed
# D: 500 mm
# tension_bars: 3-20
# stirrups: 2L-8 @ 200
""",
    design_keys=(
        *("b", "D", "tension_bars", "bottom_bars", "top_bars", "end_bars", "compression_bars", "curtailed_bars"),
        *("stirrups", "mid_stirrups", "side_bars"),
    ),
    schedule="Beams",
    further_examples=(
        "spans: [5 m, 6 m]\nsupport_width: 300 mm\nflange: T\nD_f: 120 mm\ndead: 25 kN/m\nlive: 18 kN/m\n",
        "span: 7 m\nb: 300 mm\nD: 600 mm\nlive: 50 kN/m\ncurtail: true\n",
        "support: cantilever\nspan: 2.5 m\nlive: 12 kN/m\ndeflection: calculate\ncracking: calculate\n",
        "span: 5 m\nlive: 15 kN/m\nT_u: 20 kNm\n",
    ),
)
