"""Development of a footing's bars beyond their critical section: cl. 34.2.4.3."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from calcdoc.detailing.ends import Anchoring, End, standard_ends
from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import mm
from calcdoc.is456 import bond
from calcdoc.is456.materials import Materials
from calcdoc.members.footings.reinforcement import Bending, Depths, Layer, Steel

_SUBJECT = "anchorage of the bars"


@dataclass(frozen=True)
class Edge:
    """Where a mesh ends. `height` is the room for its bars to turn up, and is nil if they are straight."""

    materials: Materials
    cover: Expr
    height: float = 0

    def anchoring(self, s: Sheet, layer: Layer, needed: Expr, reach: Expr) -> Anchoring:
        """`reach` is from the section to the edge. The outermost bar lies beside a face."""
        apart = min(layer.spacing, self.cover + layer.phi, key=lambda each: each.value)
        tau_bd = bond.bond_stress(s, self.materials)
        return Anchoring(self.materials, layer.phi.value, needed, reach - self.cover, self.height, apart, tau_bd)


def edge_of(materials: Materials, steel: Steel, thickness: Expr, depths: Depths, depth: str, phi: Expr) -> Edge:
    """For the layer whose effective depth is the step named `depth`."""
    height = thickness.value - depths.cover.value - (depths.level[depth] - phi.value / 2)
    return Edge(materials, depths.cover, round(height, 6) if steel.bent else 0)


def turned_end(hardest: Anchoring) -> End:
    """The least bend that will do. The bars are straight only if no bend fits."""
    bends = [end for end in standard_ends(hardest.materials, hardest.phi, hardest.height) if end.form != "straight"]
    if not bends:
        return End(hardest.phi)
    if hardest.run.value <= 0 or hardest.needed <= bends[0].length(hardest.run):
        return bends[0]
    return hardest.simplest_end(hooks=False)


def hardest_of(*demands: Anchoring) -> Anchoring:
    """An end that meets this one meets them all. A section within the cover asks nothing."""
    return max(demands, key=lambda demand: (demand.run.value > 0, demand.needed.value - demand.run.value))


def length_for_stress(
    s: Sheet, L_d: Symbol, layer: Layer, bending: Bending, share: Expr | None = None, where: str = ""
) -> Symbol:
    """Cl. 26.2.1 is for the stress at the section. `share` is the part of the greatest moment that acts there."""
    if not (bending.A_st_req and bending.A_st_req < layer.A_st):
        return L_d
    stressed = L_d * bending.A_st_req / layer.A_st
    note = f"Length that develops their stress {where or 'at the section'}"
    return s.let("l_d", stressed * share if share else stressed, mm, note, "26.2.1")


def length_beyond(s: Sheet, name: str, demand: Anchoring, end: End, note: str, *, hardest: bool) -> Symbol:
    """The bearing inside a long bend is checked once, for the `hardest` demand on it."""
    if hardest:
        return demand.work(s, name, end, note)
    return s.let(name, end.length(demand.run), mm, note, "26.2.2.1")


def check_length(s: Sheet, demand: Anchoring, end: End, remedy: str = "", *, hardest: bool = True) -> None:
    if demand.run.value <= 0:
        s.attest("anchorage", True, _SUBJECT, "The base does not project beyond its cover here.", "34.2.4.3", "")
        return
    l_a = length_beyond(s, "l_a", demand, end, "Length of bar beyond the section", hardest=hardest)
    other = "a thicker edge." if demand.height else "turn their ends up with `bar_ends: bent`."
    remedy = remedy or f"Use smaller or closer bars, or {other}"
    s.check("anchorage", demand.needed <= l_a, _SUBJECT, "34.2.4.3", remedy)


def check_lengths(demands: Sequence[tuple[Sheet, Anchoring]]) -> End:
    """Of one set of bars at several sections, each with its part of the sheet."""
    hardest = hardest_of(*(demand for _, demand in demands))
    end = turned_end(hardest)
    for part, demand in demands:
        check_length(part, demand, end, hardest=demand is hardest)
    return end


def check_anchorage(s: Sheet, edge: Edge, layer: Layer, bending: Bending, reach: Expr) -> End:
    """Of a cantilever's bars, within `reach` from the critical section to the edge."""
    L_d = bond.development_length(s, edge.materials, layer.phi)
    return check_lengths([(s, edge.anchoring(s, layer, length_for_stress(s, L_d, layer, bending), reach))])


def state_upturn(s: Sheet, ends: Iterable[End]) -> None:
    """The result `l_up`, which is printed unless the bars are straight."""
    leg = max(end.leg for end in ends)
    (s if leg else s.quiet).adopt("l_up", leg, mm, "Greatest height of the turned ends")
