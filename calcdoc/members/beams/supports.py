"""The forces that a beam passes to its supports, and whether it lifts off any."""

from calcdoc.engine import Sheet, const
from calcdoc.engine.units import kN, kNm
from calcdoc.loads.handing import case_load
from calcdoc.mechanics.beam import Envelope
from calcdoc.members.beams.problem import Stage
from calcdoc.members.spans.analysis import Actions
from calcdoc.members.spans.loads import Level, acting, loaded_span
from calcdoc.members.spans.reactions import OVER_SUPPORTS, hand_on_reactions, report_reactions

_DOUBLED = 2
_FACTORS = "1.2 dead and 1.4 imposed load against 0.9 dead"


def work_reactions(s: Sheet, stage: Stage) -> None:
    if not s.recording:
        return
    layout = stage.layout
    s.heading("Reactions")
    if stage.actions.given_shear is None:
        report_reactions(s if len(layout.bays) == 1 else s.quiet, stage.actions)
    else:
        _report_given_shear(s, stage)
    if len(layout.bays) > 1:
        rows = [(at, s[f"R_{at}_dead"], s[f"R_{at}_live"], s[f"R_{at}"]) for at in layout.joints if at]
        note = "Service reactions by the same analysis, with the imposed load placed for the greatest of each"
        if any(map(layout.gaps, range(len(layout.joints)))):
            note += f", and {OVER_SUPPORTS}"
        s.table(note, ("Support", "Dead, kN", "Imposed, kN", "`R`, kN"), rows)
        _check_uplift(s, stage)
    torque = stage.problem.loads.torque
    depths = [
        max(frame.depth for frame in stage.frames[max(joint - 1, 0) : joint + 1]) for joint in range(len(layout.joints))
    ]
    hand_on_reactions(s, layout, stage.actions.loads, torque=torque, depth=depths)
    s.take([case_load("dead", {"M_x": sum(torque.values())})])
    if stage.problem.beam.held == "cantilever":
        _state_counterweight(s, stage)
    if "fixed" in (layout.left, layout.right):
        s.note("The member that fixes an end, which must resist the moment there.", kind="scope")


def _report_given_shear(s: Sheet, stage: Stage) -> None:
    for support in filter(None, stage.layout.joints):
        s.quiet.let(f"R_{support}_dead", const(0, kN), kN)
        R = s.let(f"R_{support}", stage.service(s["V_u"]), kN, f"Service reaction at {support}, taken as imposed")
        s.publish(f"R_{support}_live", R)


def _state_counterweight(s: Sheet, stage: Stage) -> None:
    if stage.problem.beam.loaded:
        moment = _DOUBLED * (s["M_A_dead"] + s["M_A_live"])
        M = s.let("M_A_overturning", moment, kNm, "The overturning moment, doubled", "20.1.1")
        s.provide(f"an anchorage or counterweight that holds {M} at support A", "", "20.1.1")


def _each_bay_alone(actions: Actions, level: Level) -> list[Envelope]:
    layout = actions.layout
    empty = [loaded_span(bay.l, []) for bay in layout.bays]
    loaded = [loaded_span(bay.l, acting(actions.loads, i, level)) for i, bay in enumerate(layout.bays)]
    return [
        layout.envelope(empty, [*empty[:i], span, *empty[i + 1 :]], patterned=False) for i, span in enumerate(loaded)
    ]


def _lifting_forces(actions: Actions) -> dict[str, tuple[float, str, str]]:
    """By support: the greatest, with the loads that give it and their clause.

    A bay's dead load restores or overturns, and it carries imposed load only if that overturns.
    """
    dead, live, forces = _each_bay_alone(actions, "dead"), _each_bay_alone(actions, "live"), {}
    overhangs = [bay.restraint == "cantilever" for bay in actions.layout.bays]
    for joint, support in enumerate(actions.layout.joints):
        restoring = 0.9 * sum(max(envelope.reactions(joint)[0], 0) for envelope in dead)
        by_dead, by_live = ([max(-envelope.reactions(joint)[0], 0) for envelope in each] for each in (dead, live))
        doubled = sum(
            (_DOUBLED if free else 1) * (g + q) for free, g, q in zip(overhangs, by_dead, by_live, strict=True)
        )
        forces[support] = max(
            (1.2 * sum(by_dead) + 1.4 * sum(by_live) - restoring, _FACTORS, "20.1"),
            (doubled - restoring, "the load on an overhang doubled, against 0.9 dead", "20.1.1"),
            (-actions.envelope.reactions(joint)[0], "the design loads", "20.1"),
            key=lambda each: round(each[0], 3),
        )
    return {support: found for support, found in forces.items() if support and found[0] > 1e-3}


def _check_uplift(s: Sheet, stage: Stage) -> None:
    forces, beam = _lifting_forces(stage.actions), stage.problem.beam
    if not forces and (beam.overhang_left or beam.overhang_right):
        reason = f"The beam lifts off no support, with {_FACTORS}, or with the load on an overhang doubled."
        s.attest("uplift", True, "stability", reason, "20.1, 20.1.1", "")
    elif not forces:
        s.attest("uplift", True, "stability", f"The beam lifts off no support, with {_FACTORS}.", "20.1", "")
    for support, (force, loads, ref) in forces.items():
        uplift = s.found(f"R_{support}_uplift", force, kN, f"Greatest uplift at {support}, which is with {loads}", ref)
        need = f"Support {support} must hold the beam down with {uplift}"
        if stage.problem.beam.held_down:
            s.note(f"{need}, which its reaction above does not include.", ref, kind="warning")
        else:
            s.not_checked("uplift", "holding down", f"{need}. If it is built to, give `held_down: true`.", ref)
