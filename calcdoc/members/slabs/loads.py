"""Loads on a unit area of plan."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.units import ONE, kN_m2, kN_m3
from calcdoc.is456.materials import CONCRETE_WEIGHT, LOAD_FACTOR
from calcdoc.members.slabs.model import Slab
from calcdoc.members.spans.loads import summed


@dataclass(frozen=True)
class AreaLoads:
    dead: Symbol
    live: Symbol
    factored: Symbol


@dataclass(frozen=True)
class GivenLoads:
    """`gamma_c` is None where the slab's own weight is not to be added."""

    superimposed: tuple[Symbol, ...]
    live: Symbol
    gamma_f: Symbol
    gamma_c: Symbol | None

    def on_level_slab(self, s: Sheet, D: Expr) -> AreaLoads:
        """The steps `w_self`, `w_dead` and `w_u`."""
        return self.with_own(s, [s.let("w_self", self.gamma_c * D, kN_m2, "Self weight")] if self.gamma_c else [])

    def with_own(self, s: Sheet, own_weight: Sequence[Symbol]) -> AreaLoads:
        dead = s.let("w_dead", summed((*own_weight, *self.superimposed), kN_m2), kN_m2, "Dead load")
        factored = s.let("w_u", self.gamma_f * (dead + self.live), kN_m2, "Factored load", "Table 18")
        return AreaLoads(dead, self.live, factored)


def state_loads(s: Sheet, slab: Slab, by_span: Sequence[Symbol] = ()) -> GivenLoads:
    """`by_span` are the imposed loads, already stated, where there are several."""
    stated = (("w_finish", slab.finish, "Finishes"), ("w_other", slab.dead, "Dead load as given"))
    superimposed = tuple(s.given(name, load, note) for name, load, note in stated if load)
    if by_span:
        live = s.let("w_live", greatest(*by_span), kN_m2, "The greatest imposed load")
    elif slab.live:
        live = s.given("w_live", slab.imposed[0], "Imposed load")
    else:
        live = s.assume("w_live", 0, kN_m2, "Imposed load, none being given")
    gamma_f = s.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18")
    if not slab.self_weight:
        s.state("Self weight", "not added, being taken as part of the loads given")
        return GivenLoads(superimposed, live, gamma_f, None)
    gamma_c = s.assume("gamma_c", CONCRETE_WEIGHT, kN_m3, "Unit weight of reinforced concrete", "19.2.1")
    return GivenLoads(superimposed, live, gamma_f, gamma_c)


def remark_on_missing_load(s: Sheet, slab: Slab, w: AreaLoads, D: Symbol) -> None:
    if not slab.self_weight and w.dead < const(CONCRETE_WEIGHT, kN_m3) * D:
        s.note("Self weight is not added, yet the dead load as given is less than the slab weighs.", kind="warning")
    if slab.live:
        return
    if slab.dead:
        s.note("No imposed load is given, so the slab is checked for dead load alone.", kind="warning")
    else:
        s.not_checked("imposed_load", "the slab under imposed load", "Give `live`, even if it is 0.", "19.3")
