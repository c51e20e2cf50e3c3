"""The imposed load that a beam can carry."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from calcdoc.engine import Expr, Sheet, const, greatest, least
from calcdoc.engine.units import kN_m
from calcdoc.mechanics.beam_loads import LoadedSpan, Spread
from calcdoc.mechanics.crossing import crossing
from calcdoc.members.beams.along_shear import Sheared
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.problem import Design, Stage, Station
from calcdoc.members.spans.loads import acting, loaded_span

# For one span under uniform load, by its ends: w l² over the sagging and hogging moments, and each end's share of w l.
_STANDARD = {
    ("pinned", "pinned"): (8, 0, (0.5, 0.5)),
    ("fixed", "free"): (0, 2, (1, 0)),
    ("fixed", "fixed"): (24, 12, (0.5, 0.5)),
    ("fixed", "pinned"): (128 / 9, 8, (0.625, 0.375)),
}


def _shear_limit(s: Sheet, stage: Stage, sheared: Sheared) -> Expr:
    """Stirrups cannot lift a section past the greatest shear stress."""
    assert sheared.V_R
    frame = stage.frames[sheared.place.bay]
    ceiling = stage.problem.brief.method.greatest_stress(s) * frame.b * frame.d
    return least(sheared.V_R, ceiling) if ceiling < sheared.V_R else sheared.V_R


def work_load_carried(
    s: Sheet, stage: Stage, design: Design, bents: Mapping[Station, Bent], shears: Sequence[Sheared]
) -> None:
    """The result `w_live_max`, by strength. Stirrups that were designed for a lesser load do not limit it."""
    problem, layout, loads = stage.problem, stage.layout, stage.actions.loads
    standard = len(layout.bays) == 1 and [load.form.shape for load in loads] == ["uniform"]
    designed = any(steel.designed for steel in design.tension.values())
    if stage.T is not None or problem.loads.equivalent or design.curtailed or (designed and not standard):
        return
    shears = shears if all(near for near, _ in problem.wanted.spacings) else []
    s.heading("Imposed load that the beam can carry")
    limits = [(sheared.place, _shear_limit(s, stage, sheared)) for sheared in shears]
    note = "Greatest uniform imposed load, by the strength in " + ("bending and shear" if shears else "bending alone")
    if standard:
        sagging, hogging, shares = _STANDARD[layout.left, layout.right]
        l = layout.bays[0].l
        candidates: list[tuple[str, Expr]] = [
            (f"in bending {problem.where(at)}".strip(), (hogging if at.hogging else sagging) * bent.M_R / l**2)
            for at, bent in bents.items()
        ]
        arms = [(V_R, shares[place.end] * l - place.x) for place, V_R in limits]
        candidates += [("in shear", V_R / arm) for V_R, arm in arms if arm.value > 0]
        name, words = problem.brief.method.named("w_uR"), "Uniform load that the beam resists"
        w_R = (
            s.least(name, candidates, kN_m, words)
            if len(candidates) > 1
            else s.let(name, candidates[0][1], kN_m, words)
        )
        spare = stage.service(w_R) - loads[0].dead if loads[0].dead else stage.service(w_R)
        s.let("w_live_max", spare if spare.value >= 0 else greatest(spare, 0), kN_m, note)
        overloaded = spare.value < 0
    else:
        resisted = [(place.bay, place.end, place.x.value, V_R.value) for place, V_R in limits]
        w = _greatest_imposed(stage, bents, resisted)
        s.found("w_live_max", w, kN_m, f"{note}, with the other loads as they are; found by trial")
        overloaded = w == 0
    if overloaded and not problem.beam.loaded:
        s.attest("flexure", False, "strength", "The beam cannot carry its own weight.", "38.1", "Add steel or depth.")


def _greatest_imposed(
    stage: Stage, bents: Mapping[Station, Bent], shears: list[tuple[int, int, float, float]]
) -> float:
    layout, loads, given = stage.layout, stage.actions.loads, stage.problem.loads
    gamma_f = given.gamma_f.value if given.gamma_f else 1.0
    if given.groups[0].parts["live"]:
        count = len(layout.bays)
        loads = [*(replace(load, full=load.bare or const(0)) for load in loads[:count]), *loads[count:]]
    bare, rest = (
        [loaded_span(bay.l, acting(loads, i, level)) for i, bay in enumerate(layout.bays)] for level in ("bare", "full")
    )

    def excess(w: float) -> float:
        added = gamma_f * w
        full = [
            LoadedSpan(span.length, [*span.spreads, *span.points, Spread(0, span.length, added, added)])
            for span in rest
        ]
        envelope = layout.envelope(bare, full)
        ratios = [
            (-case.joint_moment(at.index) if at.hogging else case.diagrams[at.index].M_peak) / bent.M_R.value
            for at, bent in bents.items()
            for case in envelope.cases
        ]
        for bay, end, x, V_R in shears:
            ratios += [abs(V) / V_R for V in envelope.shears(bay, rest[bay].length - x if end else x, after=bool(end))]
        return max(ratios) - 1

    strongest = max(bent.M_R.value for bent in bents.values())
    return crossing(excess, 0, 50 * strongest / max(span.length for span in rest) ** 2, 1e-8)
