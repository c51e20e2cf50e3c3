"""Whether a pedestal is high enough to spread its column's load without bars across it: cl. 34.1.3."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, greatest
from calcdoc.engine.expression import magnitude
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import MPa, mm
from calcdoc.is456 import foundations
from calcdoc.is456.materials import Materials
from calcdoc.members.footings.ground import concrete_weight
from calcdoc.members.footings.joint_section import bending_force
from calcdoc.members.footings.loads import AXES, Load, Loads, work_loads
from calcdoc.members.footings.sizing import DEPTH_STEP, round_up
from calcdoc.members.footings.stub import Stub, loaded_sides, state_stub
from calcdoc.members.isolated_footing.model import IsolatedFooting

_USUAL_HEIGHT = 300
_SLENDER = 3
"""Height over least side, beyond which it is a column, by cl. 25.1.1."""


@dataclass(frozen=True)
class Pedestal:
    stub: Stub
    height: Symbol

    def weight(self, s: Sheet) -> Expr:
        return concrete_weight(s) * self.stub.area * self.height

    def height_needed(self, s: Sheet, materials: Materials, column: Stub, loads: Loads) -> Symbol:
        stub = self.stub

        def pressure(load: Load) -> Expr:
            moments = {axis: magnitude(moment) for axis in AXES if (moment := load.moment(axis, self.height))}
            force = magnitude(load.axial())
            return (force + bending_force(stub, moments) if moments else force) / stub.area

        load = max(loads.service, key=lambda each: pressure(each).value)
        part = s.part("_p")
        q_0 = part.let("q_0", pressure(load), MPa, f"Greatest service pressure under the pedestal{load.under}")
        tan_alpha = foundations.spread_in_plain_concrete(part, q_0, materials.f_ck)
        inner = (column.along, column.across) if stub.circular else loaded_sides(part, column)
        a = part.let("a", greatest(stub.along - inner[0], stub.across - inner[1]) / 2, mm, "Its greater overhang")
        return s.let("h_p_req", a * tan_alpha, mm, "Height needed", "34.1.3")


def state_pedestal(s: Sheet, f: IsolatedFooting, column: Stub) -> Pedestal | None:
    if not f.pedestal:
        return None
    stub, note = state_stub(s, f.pedestal, "the pedestal", "p"), "Height of the pedestal"
    if f.pedestal_height:
        return Pedestal(stub, s.given("h_p", f.pedestal_height, note))
    if f.pedestal_monolithic or not f.loaded:
        return Pedestal(stub, s.assume("h_p", _USUAL_HEIGHT, mm, note))
    return Pedestal(stub, s.adopt("h_p", _least_height(f, column, stub), mm, note, key="pedestal_height"))


def _least_height(f: IsolatedFooting, column: Stub, stub: Stub) -> float:
    """Its weight, and the lever of any horizontal force, grow with it."""
    height: float = _USUAL_HEIGHT
    for _ in range(12):
        aside = scratch()
        pedestal = Pedestal(stub, Symbol("h_p", height, mm))
        loads = work_loads(aside, f, pedestal.weight(aside))
        needed = pedestal.height_needed(aside, f.materials(aside), column, loads).value
        if needed <= height or needed > 6000:
            break
        height = round_up(needed, DEPTH_STEP)
    return height


def check_spread(s: Sheet, f: IsolatedFooting, materials: Materials, column: Stub, on: Pedestal, loads: Loads) -> bool:
    """Whether it spreads the load unaided. If not, the footing is checked at the column's own faces too."""
    s.heading("The pedestal", "34.1.3")
    high_enough = on.height_needed(s, materials, column, loads) <= on.height
    # The clause limits plain pedestals only. A lower one is held by the footing's bars, if the two act as one.
    if high_enough or f.pedestal_monolithic is False:
        remedy = "Raise the pedestal or narrow it; or cast it with the footing and give `pedestal_monolithic: true`."
        spreads = s.check("pedestal", high_enough, "spread through the pedestal", "34.1.3", remedy)
    else:
        spreads = s.decide(
            high_enough, "", "so it cannot act as plain concrete, and is checked as a step of the footing"
        )
        s.provide("a pedestal cast in one with the footing", "Cast in one", "34.1.1")
    weighed = "" if f.carries else " Its weight is taken as part of the load."
    if on.height.value > _SLENDER * min(on.stub.along.value, on.stub.across.value):
        reason = f"It is over three times as high as it is wide. Work it as a `column`, and carry that.{weighed}"
        s.not_checked("pedestal_column", "the pedestal as a column", reason, "25.1.1")
    else:
        s.note(f"Ties round the pedestal's bars, as in a column.{weighed}", "26.5.3.2", kind="scope")
    return spreads
