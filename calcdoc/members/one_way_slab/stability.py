"""Whether a strip lifts off a support, and what must hold a fixed end: cl. 20.1 and 20.1.1."""

from collections.abc import Sequence

from calcdoc.engine import Sheet
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.mechanics.beam import Case, solve
from calcdoc.members.one_way_slab.forces import Loading
from calcdoc.members.one_way_slab.model import SpanningSlab
from calcdoc.members.spans.layout import Layout
from calcdoc.members.spans.loads import Level, acting, loaded_span

Factors = tuple[float, float]
"""On dead and imposed load."""
_RESTORING, _OVERTURNING, _DOUBLED = (0.9, 0.0), (1.2, 1.4), (2.0, 2.0)
_DESIGN = ((LOAD_FACTOR, 0.0), (LOAD_FACTOR, LOAD_FACTOR))
_TRACE = 1e-6


def check_stability(s: Sheet, slab: SpanningSlab, layout: Layout, loading: Loading) -> None:
    if slab.held == "cantilever":
        note = "Moment that its anchorage or counterweight must balance: twice that of the service loads"
        s.let("M_A_overturning", 2 * (s["M_A_dead"] + s["M_A_live"]), kNm, note, "20.1.1")
    if "fixed" in (layout.left, layout.right):
        s.note("Whether what holds a fixed end can resist its moment, and not overturn.", "20.1", kind="scope")
    if len(layout.bays) > 1:
        _check_uplift(s, slab, layout, loading)


def _check_uplift(s: Sheet, slab: SpanningSlab, layout: Layout, loading: Loading) -> None:
    overhangs = [bay.restraint == "cantilever" for bay in layout.bays]
    dead, live = _reactions_by_bay(layout, loading, "dead"), _reactions_by_bay(layout, loading, "live")

    def least_reactions(choices: Sequence[Sequence[Factors]]) -> dict[str, float]:
        """Each bay takes whichever of its factors lifts that support more."""
        return {
            at: sum(min(g * dead[bay][joint] + q * live[bay][joint] for g, q in own) for bay, own in enumerate(choices))
            for joint, at in enumerate(layout.joints)
            if at
        }

    factored = least_reactions([(_RESTORING, _OVERTURNING) for _ in overhangs])
    cases = [("R_min", factored, "0.9 dead load restoring against 1.2 dead and 1.4 imposed", "20.1")]
    if any(overhangs):
        doubled = least_reactions([(_RESTORING, _DOUBLED) if free else (_RESTORING,) for free in overhangs])
        cases.append(("R_min_doubled", doubled, "0.9 dead load against twice the load on an overhang", "20.1.1"))
    elif min(factored.values()) > -_TRACE:
        return
    for name, reactions, words, ref in cases:
        at = min(reactions, key=reactions.__getitem__)
        s.found(name, reactions[at], kN, f"Least reaction, at {at}, with {words}", ref)
    design = least_reactions([_DESIGN for _ in overhangs])
    lifting = {at: -min(design[at], *(reactions[at] for _, reactions, *_ in cases)) for at in factored}
    lifting = {at: force for at, force in lifting.items() if force > _TRACE}
    if not lifting:
        s.attest("uplift", True, "stability", "The slab lifts off no support.", "20.1, 20.1.1", "")
    for at, force in lifting.items():
        uplift = s.found(f"R_{at}_uplift", force, kN, f"Uplift at {at}: the worst of that and the design loads", "20.1")
        if slab.held_down:
            s.provide(f"a tie or weight at {at} that holds down {uplift} on each metre", "", "20.1")
        else:
            reason = f"Support {at} must hold the slab down with {uplift}. If it is built to, give `held_down: true`."
            s.not_checked("uplift", "holding down", reason, "20.1")


def _reactions_by_bay(layout: Layout, loading: Loading, level: Level) -> list[list[float]]:
    """For each bay loaded alone, the reaction at each joint."""
    found = []
    for loaded in range(len(layout.bays)):
        spans = [
            loaded_span(bay.l, acting(loading.loads, index, level) if index == loaded else [])
            for index, bay in enumerate(layout.bays)
        ]
        case = Case((loaded,), solve(spans, layout.left, layout.right))
        found.append([case.reaction(joint) for joint in range(len(layout.joints))])
    return found
