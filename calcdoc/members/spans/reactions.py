"""Service reactions, which pass to the members below."""

from collections.abc import Mapping, Sequence

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.reactions import Reaction
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.foundations import RESTORING
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.loads.handing import case_load
from calcdoc.mechanics.beam import Envelope
from calcdoc.members.spans.analysis import Actions
from calcdoc.members.spans.layout import Layout
from calcdoc.members.spans.loads import Level, Load, acting, loaded_span, summed

LEVELS: dict[Level, str] = {"dead": "dead", "live": "imposed"}
OVER_SUPPORTS = "with the load that lies between the effective spans and the centres of the supports"


def service_envelope(layout: Layout, loads: Sequence[Load], level: Level) -> Envelope:
    """The dead load on every bay, or the imposed load alone in each arrangement."""
    spans = [loaded_span(bay.l, acting(loads, i, level)) for i, bay in enumerate(layout.bays)]
    empty = [loaded_span(bay.l, []) for bay in layout.bays]
    return layout.envelope(empty, spans, patterned=level == "live")


def over_support(layout: Layout, loads: Sequence[Load], joint: int, level: Level) -> list[Expr]:
    """The forces that lie beyond the effective spans, as far as the centre of a support."""
    return [
        w * gap for bay, end, gap in layout.gaps(joint) for form, w in acting(loads, bay, level) if form.reaches(end)
    ]


def report_reactions(s: Sheet, actions: Actions) -> None:
    """The results `R_A_dead`, `R_A_live` and `R_A`, and so on. The imposed part is the greatest of any arrangement."""
    layout, loads = actions.layout, actions.loads
    statical = len(layout.bays) == 1 and (layout.left == "pinned" or layout.right == "free")
    envelopes = {} if statical else {level: service_envelope(layout, loads, level) for level in LEVELS}
    for joint, support in enumerate(layout.joints):
        if not support:
            continue
        if joint and statical and all(load.form.symmetrical for load in loads):
            s.note(f"The reactions at {support} are the same, by symmetry.")
            for suffix in ("_dead", "_live", ""):
                s.publish(f"R_{support}{suffix}", s[f"R_A{suffix}"])
            continue
        parts = []
        for level, kind in LEVELS.items():
            name, note = f"R_{support}_{level}", f"Reaction at {support} from {kind} load"
            over = over_support(layout, loads, joint, level)
            if over:
                note += ", with that over the support"
            if statical:
                on_span = acting(loads, 0, level)
                terms = (form.force(w) if layout.right == "free" else form.reaction(w, joint) for form, w in on_span)
                parts.append(s.let(name, summed((*terms, *over), kN), kN, note))
            else:
                how = "at its greatest" if len(envelopes[level].cases) > 1 else "by the same analysis"
                reaction = envelopes[level].reactions(joint)[1] + summed(over, kN).value
                parts.append(s.found(name, reaction if abs(reaction) > 1e-6 else 0.0, kN, f"{note}, {how}"))
        s.let(f"R_{support}", parts[0] + parts[1], kN, f"Service reaction at {support}")


def hand_on_reactions(
    s: Sheet,
    layout: Layout,
    loads: Sequence[Load],
    *,
    strip: Symbol | None = None,
    torque: Mapping[str, float] | None = None,
    depth: float | Sequence[float] = 0,
) -> None:
    """Those that have been reported, with the moment at a fixed end. A slab gives the width of its `strip`.

    `torque` is a beam's service torsion by case, which each side of a support brings to it. `depth` is the member's
    overall depth: one for all, or one for each joint.
    """
    envelopes = {level: service_envelope(layout, loads, level) for level in LEVELS}
    width, last = strip.value if strip else 1, len(layout.bays)
    for joint, at in enumerate(layout.joints):
        if not at:
            continue
        cases = []
        for level in LEVELS:
            actions = {"P": s[f"R_{at}_{level}"].value}
            if (joint == 0 and layout.left == "fixed") or (joint == last and layout.right == "fixed"):
                moment = _fixing_moment(s, layout, envelopes[level], joint, level).value
                actions["M_x"] = -moment if joint else moment
            if torque:
                actions["M_y"] = torque[level] * (1 if joint in (0, last) else 2)
            cases.append((level, actions))
        lifting = envelopes["live"].reactions(joint)[0]
        if lifting < 0 and RESTORING * s[f"R_{at}_dead"].value + LOAD_FACTOR * lifting < 0:
            cases.append(("live", {"P": lifting}))
        handed = tuple(
            case_load(case, {name: value / width for name, value in actions.items()}, per_length=bool(strip))
            for case, actions in cases
        )
        results = (f"R_{at}", f"w_{at}") if strip else (f"R_{at}", "V_u")
        own = depth[joint] if isinstance(depth, Sequence) else depth
        s.hand_on(Reaction(at=at, loads=handed, results=results, per_length=bool(strip), depth=own))


def _fixing_moment(s: Sheet, layout: Layout, envelope: Envelope, joint: int, level: Level) -> Symbol:
    at = layout.joints[joint]
    hogging = -min(case.joint_moment(joint) for case in envelope.cases)
    hogging += sum(gap.value for *_, gap in layout.gaps(joint)) * s[f"R_{at}_{level}"].value
    note = f"Moment on the centre of support {at} from {LEVELS[level]} load, by the same analysis"
    return s.found(f"M_{at}_{level}", hogging if abs(hogging) > 1e-3 else 0.0, kNm, note)
