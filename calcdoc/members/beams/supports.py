"""The forces that a beam passes to its supports, and whether it lifts off any."""

from calcdoc.engine import Sheet
from calcdoc.engine.units import kN
from calcdoc.loads.handing import case_load
from calcdoc.mechanics.beam import Envelope
from calcdoc.members.beams.problem import Stage
from calcdoc.members.spans.analysis import Actions
from calcdoc.members.spans.loads import Level, acting, loaded_span
from calcdoc.members.spans.reactions import OVER_SUPPORTS, hand_on_reactions, report_reactions


def work_reactions(s: Sheet, stage: Stage) -> None:
    if not s.recording:
        return
    layout = stage.layout
    s.heading("Reactions")
    report_reactions(s if len(layout.bays) == 1 else s.quiet, stage.actions)
    if len(layout.bays) > 1:
        rows = [(at, s[f"R_{at}_dead"], s[f"R_{at}_live"], s[f"R_{at}"]) for at in layout.joints if at]
        note = "Service reactions by the same analysis, with the imposed load placed for the greatest of each"
        if any(map(layout.gaps, range(len(layout.joints)))):
            note += f", and {OVER_SUPPORTS}"
        s.table(note, ("Support", "Dead, kN", "Imposed, kN", "`R`, kN"), rows)
        _check_uplift(s, stage)
    torque = stage.problem.loads.torque
    hand_on_reactions(s, layout, stage.actions.loads, torque=torque, depth=stage.D.value)
    s.take([case_load("dead", {"M_x": sum(torque.values())})])
    if "fixed" in (layout.left, layout.right):
        s.note("The member that fixes an end, which must resist the moment there.", kind="scope")


def _each_bay_alone(actions: Actions, level: Level) -> list[Envelope]:
    layout = actions.layout
    empty = [loaded_span(bay.l, []) for bay in layout.bays]
    loaded = [loaded_span(bay.l, acting(actions.loads, i, level)) for i, bay in enumerate(layout.bays)]
    return [
        Envelope(empty, [*empty[:i], span, *empty[i + 1 :]], layout.left, layout.right, patterned=False)
        for i, span in enumerate(loaded)
    ]


def _lifting_forces(actions: Actions) -> dict[str, float]:
    """By support. A bay's dead load restores or overturns, and it carries imposed load only if that overturns."""
    dead, live, forces = _each_bay_alone(actions, "dead"), _each_bay_alone(actions, "live"), {}
    for joint, support in enumerate(actions.layout.joints):
        parts = [envelope.reactions(joint)[0] for envelope in dead]
        imposed = sum(min(envelope.reactions(joint)[0], 0) for envelope in live)
        lift = -sum((0.9 if force > 0 else 1.2) * force for force in parts) - 1.4 * imposed
        forces[support] = max(lift, -actions.envelope.reactions(joint)[0])
    return {support: force for support, force in forces.items() if support and force > 1e-3}


def _check_uplift(s: Sheet, stage: Stage) -> None:
    forces, loads = _lifting_forces(stage.actions), "1.2 dead and 1.4 imposed load against 0.9 dead"
    if not forces:
        s.attest("uplift", True, "stability", f"The beam lifts off no support, with {loads}.", "20.1", "")
    for support, force in forces.items():
        note = f"Uplift at {support}: the worse of the design loads, and {loads}"
        uplift = s.found(f"R_{support}_uplift", force, kN, note, "20.1")
        need = f"Support {support} must hold the beam down with {uplift}"
        if stage.problem.beam.held_down:
            s.note(f"{need}, which its reaction above does not include.", "20.1", kind="warning")
        else:
            s.not_checked("uplift", "holding down", f"{need}. If it is built to, give `held_down: true`.", "20.1")
