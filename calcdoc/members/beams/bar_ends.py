"""The room that a beam gives the ends of its bars. What an end anchors is measured in `detailing.ends`."""

import math
from dataclasses import dataclass

from calcdoc.detailing.ends import Anchoring, End, standard_ends
from calcdoc.engine import Expr, Sheet, Symbol, const, least
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import bond, laps, working_stress
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.problem import Stage

_DEEPEST_LEG = 3000
"""Of a bar that turns down into the member which fixes the beam."""


@dataclass(frozen=True)
class Finish:
    """How a set of bars ends, at `run` beyond the face of a support. Without a `run`, it is at the end of the beam."""

    end: End
    run: float | None = None


def development(s: Sheet, stage: Stage, phi: int) -> Symbol:
    """The step `L_d`, once in a part."""
    method = stage.problem.brief.method
    if s.name("L_d") in s:
        return s[s.name("L_d")]
    find = working_stress.development_length if method.working else bond.development_length
    return find(s, method.materials, const(phi, mm))


def stressed_length(s: Sheet, L_d: Expr, M: Expr | None, M_R: Expr) -> Symbol:
    length = L_d if M is None else L_d * least(M / M_R, 1)
    return s.let("L_s", length, mm, "Length to develop the stress that the bars carry there", "26.2.1")


def rounded_up(length: float) -> float:
    return 10 * math.ceil(length / 10 - 1e-9)


def is_fixed(stage: Stage, joint: int) -> bool:
    layout = stage.layout
    return (joint, "fixed") in ((0, layout.left), (len(layout.bays), layout.right))


def room_in(stage: Stage, joint: int) -> Expr | None:
    """From the face of a support to the cover at its far side, or at the end of a back span. None if it is unknown."""
    length = stage.problem.back_span if is_fixed(stage, joint) else None
    length = length or stage.layout.width_at(joint)
    return length - stage.frame.c if length else None


def past_centre(stage: Stage, phi: int) -> Expr:
    """How far bars run past the centre of a support of unknown width, so that a bend begins there."""
    return const(laps.bend_radius(deformed=stage.problem.brief.method.materials.deformed) * phi, mm)


def inset(stage: Stage, bars: Bars) -> float:
    """Of the innermost layer, which turns inside the others."""
    heights = stage.frame.stack(bars).heights
    return heights[-1] - heights[0]


def _leg_room(stage: Stage, bars: Bars) -> float:
    frame = stage.frame
    return frame.depth - 2 * (frame.c.value + frame.phi_v.value) - inset(stage, bars)


def usual_ends(stage: Stage, bars: Bars) -> list[End]:
    """For a simple support or a free end, where bars are bent even if they need not be."""
    phi = bars.diameters[0]
    if not stage.problem.beam.end_bends:
        return [End(phi)]
    ends = standard_ends(stage.problem.brief.method.materials, phi, _leg_room(stage, bars))
    return [end for end in ends if end.form != "straight"] or ends


def anchoring(s: Sheet, stage: Stage, bars: Bars, needed: Expr, run: Expr, *, within_beam: bool = True) -> Anchoring:
    """After `development`. Unless `within_beam`, a leg may go on down into the support."""
    frame, method, phi = stage.frame, stage.problem.brief.method, bars.diameters[0]
    stacked = frame.stack(bars)
    apart = frame.c + frame.phi_v + const(phi, mm)
    centres = stacked.gap(stacked.tightest) + stacked.tightest[-1]
    if centres < apart.value:
        apart = const(max(math.floor(centres), phi), mm)
    height = _leg_room(stage, bars) if within_beam else _DEEPEST_LEG
    return Anchoring(method.materials, phi, needed, run, height, apart, s["tau_bd"], method.working)


def usual_end(stage: Stage, bars: Bars, room: Anchoring) -> End:
    """The first of the usual ends that is enough; failing that, whatever the room allows."""
    enough = (end for end in usual_ends(stage, bars) if room.needed <= end.length(room.run))
    return next(enough, None) or (room.simplest_end() if stage.problem.beam.end_bends else End(room.phi))


def anchor_top_bars(s: Sheet, stage: Stage, joint: int, bent: Bent, *, within_beam: bool) -> Finish:
    """Inside an end support that restrains the beam. Where its room is unknown, the sheet says what it must give."""
    bars, support = bent.tension.bars, stage.layout.joints[joint]
    L_d, room = development(s, stage, bent.tension.phi), room_in(stage, joint)
    if room is None:
        s.whole.provide(
            f"an anchorage of {math.ceil(L_d.value)} mm for the top bars inside support {support}", "", "26.2.1"
        )
        return Finish(End(bent.tension.phi), rounded_up(L_d.value))
    L_s = stressed_length(s, L_d, bent.M, bent.M_R)
    run = room if room.value <= rounded_up(L_d.value) else const(rounded_up(L_d.value), mm)
    inner = run - const(inset(stage, bars), mm) if inset(stage, bars) and run < L_s else run
    top = anchoring(s, stage, bars, L_s, inner, within_beam=within_beam)
    end = top.simplest_end()
    L_a = top.work(s, "L_a", end, f"Anchorage of the {bent.tension.phi} mm bars beyond the face of the support")
    remedy = "Use smaller bars or more of them, or a wider support."
    if is_fixed(stage, joint):
        remedy += " If the beam runs on behind it, give `back_span`."
    s.require("anchorage", L_s <= L_a, "anchorage of the top bars", "26.2.1", remedy)
    if end.leg > _leg_room(stage, bars):
        s.whole.provide(f"concrete in support {support} for the top bars to turn down {end.leg:.0f} mm", "", "26.2.1")
    if end.form == "long_bend" and is_fixed(stage, joint) and not stage.problem.back_span:
        crowded = bent.tension.designed and inset(stage, bars)
        if crowded or not s.attempt(lambda trial: top.work(trial, "L_bend", end, "")):
            s.note("This bend limits the size of the bars. If the beam runs on behind its support, give `back_span`.")
    return Finish(end, run.value)
