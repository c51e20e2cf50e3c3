"""A block of plain concrete under one column: cl. 34.1.3."""

from dataclasses import dataclass
from functools import cache
from typing import Self

from pydantic import model_validator

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Canvas, Drawing, Sheet, Symbol, greatest
from calcdoc.engine.units import kN, kN_m2, m, m2, mm
from calcdoc.inputs.fields import CountedBars, Section, SteelGrade
from calcdoc.inputs.models import optional
from calcdoc.is456 import durability, foundations
from calcdoc.is456.materials import Materials
from calcdoc.members.base import MemberType
from calcdoc.members.concrete import ConcreteMember
from calcdoc.members.footings import dowels as joints
from calcdoc.members.footings import nominal, sizing, sketch, unloaded
from calcdoc.members.footings.dowels import Dowels
from calcdoc.members.footings.ground import Ground, OnSoil, PlanLength, note_scope, state_ground
from calcdoc.members.footings.lapping import cut_to_stock
from calcdoc.members.footings.load_keys import UnderOneColumn
from calcdoc.members.footings.loads import Loads, named, work_loads
from calcdoc.members.footings.pad import flat_pad
from calcdoc.members.footings.reinforcement import dimension
from calcdoc.members.footings.soil import Seated, check_soil, seat_pad, service_pressures
from calcdoc.members.footings.stub import Stub, loaded_sides, room_for_feet, spreads_on, state_column

_ON_THE_GROUND = (*sizing.OVERLOADED, "uplift", "overturning", "sliding", "equilibrium", "contact")


class PlainFooting(UnderOneColumn, OnSoil, ConcreteMember):
    steel: SteelGrade = optional("Grade of the dowels", "Fe415")
    L: PlanLength | None = optional("Length of the base")
    B: PlanLength | None = optional("Width of the base")
    D: Section | None = optional("Thickness")
    dowels: CountedBars | None = optional("Dowels from the column into the block")

    @model_validator(mode="after")
    def _agrees(self) -> Self:
        unloaded.needs_load_unless(self, self.loaded, "L", "B", "D")
        self.needs_sbc_unless(self.L and self.B, "`L` and `B`")
        self.lies_below_ground("`D`", self.D)
        joints.check_given_dowels(self, {"dowels": self.dowels})
        for key, given, side in (("L", self.L, self.column.D), ("B", self.B, self.column.b)):
            if given and given.value < side.value:
                self.refuse(key, f"is less than the {side} side of the column; enlarge it")
        return self


@dataclass(frozen=True)
class _Block:
    f: PlainFooting
    materials: Materials
    ground: Ground
    column: Stub
    face: tuple[Symbol, Symbol]
    loads: Loads

    def work(self, s: Sheet, plan: sizing.Plan, thickness: float) -> tuple[Seated, Dowels]:
        f, ground, materials = self.f, self.ground, self.materials
        s.heading("Size", "34.1")
        L = dimension(s, "L", f.L, plan[0], m, "Length of the base")
        B = dimension(s, "B", f.B, plan[1], m, "Width of the base")
        D = dimension(s, "D", f.D, thickness, mm, "Thickness")
        if area := ground.area_for(self.loads.P, D):
            s.let("A_req", area, m2, "Area needed")
        ground.founding_depth(s)
        seated = check_soil(s, f, seat_pad(s, ground, self.loads, flat_pad(L, B, D)))

        s.heading("Thickness", "34.1.3")
        tan_alpha = foundations.spread_in_plain_concrete(s, _greatest_pressure(s, seated), materials.f_ck)
        a = s.let("a", greatest(L - self.face[0], B - self.face[1]) / 2, mm, "Greater overhang")
        D_req = s.let("D_req", a * tan_alpha, mm, "Thickness needed")
        s.check("thickness", D_req <= D, "thickness", "34.1.3", "Thicken the block, or use a reinforced footing.")
        foundations.check_edge(s, D)
        if self.loads.pulls:
            reason = "The standard has no rule for plain concrete that hangs from a column. Use an `isolated_footing`."
            s.not_checked("hanging", "the block under uplift", reason, "34.1.3")
        nominal.provide(s, D, "every face")

        s.heading("Durability")
        environment = f.environment(s)
        durability.check_grade(s, materials, environment, plain=True)
        cover = c_min = durability.least_cover(s, durability.cover_rules("footing", materials, environment, 16))
        if f.cover:
            cover = s.given("c", f.cover, "Nominal cover under the dowels")
            durability.check_cover(s, cover, c_min)
        if D.value <= cover.value:
            s.stop("edge_thickness", "room for dowels", "The block is no thicker than its cover.", "Thicken it.")
        s.heading("Transfer of load from the column", "34.4")
        room, spreads = room_for_feet(self.column, L.value, B.value, cover.value), spreads_on(self.column, L, B, D)
        joint = joints.Joint(self.column, spreads, D - cover, room, f.dowels, depth_is_open=not f.D)
        heaviest = max(self.loads.factored, key=lambda load: load.P)
        P_u = named(s, "P_u", heaviest.axial(), f"Greatest factored load{heaviest.under}")
        s.publish("P_u", P_u)
        return seated, joints.transfer_load(s, materials, joint, P_u, self.loads.factored)

    def design(self, s: Sheet) -> tuple[sizing.Plan, float]:
        f, sides = self.f, (self.column.along.value, self.column.across.value)
        plans = sizing.plans_round(sides, 0, (f.L, f.B))

        @cache
        def failed(index: int, D: float) -> tuple[str, ...]:
            return s.attempt(lambda trial: self.work(trial, plans[index], D), whole=True).failed

        def estimate(index: int) -> float:
            overhang = max(side - face.value for side, face in zip(plans[index], self.face, strict=True)) / 2
            return f.D.value if f.D else max(1.3 * overhang, foundations.LEAST_EDGE)

        def thickness(index: int) -> sizing.Trial[None]:
            depths = sizing.depths_to_try(f.D, 0, foundations.LEAST_EDGE, 6000, f.depth)
            return sizing.least_depth(
                depths, estimate(index), lambda D: sizing.Trial(D, None, failed(index, D)), f.depth
            )

        start = sizing.nearest([L * B for L, B in plans], self.ground.rough_area(self.loads.P.value))

        def ground_fails(index: int, D: float) -> list[str]:
            return [id for id in failed(index, D) if id.startswith(_ON_THE_GROUND)]

        index, trial = sizing.least_plan(len(plans), start, estimate, ground_fails, thickness)
        return plans[index], trial.D


def _greatest_pressure(s: Sheet, seated: Seated) -> Symbol:
    """Where the soil may take more under wind, the combination that governs it need not press the hardest."""
    load, pressure = max(service_pressures(seated), key=lambda each: each[1].peak)
    if s.ledger.overrides or pressure.peak <= s["q_gross_max"].value * (1 + 1e-6):
        return s["q_gross_max"]
    return s.found("q_0", pressure.peak, kN_m2, f"Greatest gross pressure, worked alike{load.under}")


def work_footing(s: Sheet, f: PlainFooting) -> None:
    column = state_column(s, f)
    if not f.loaded:
        _without_load(s, f)
        return
    loads = work_loads(s, f)
    if not (f.gave("steel") or f.foot):
        s.state("Steel of the dowels", f"Fe{f.steel}", assumed=True)
    ground = state_ground(s, f)
    block = _Block(f, f.materials(s), ground, column, loaded_sides(s, column), loads)
    seated, dowels = block.work(s, *block.design(s))
    if dowels.designed:
        s.choose("dowels", str(dowels.bars))
    L, B, D = s["L"], s["B"], s["D"]
    s.heading("Details")
    s.figure("Plan", lambda: _plan(L.value, B.value, column))
    caption = "Section along `L`, with the gross pressure at service"
    s.figure(caption, lambda: _section(seated, dowels))
    listed = dowels.scheduled("a")
    if nominal.is_thick(D):
        plan, cover = (L.value, B.value), D.value - dowels.embedment
        listed += nominal.on_face("b", "bottom", *plan, cover) + nominal.on_face("c", "top", *plan, cover)
        listed += nominal.on_sides("d", *plan, D.value, cover)
    list_quantities(
        s, L * B * D, cut_to_stock(s, block.materials, listed, D.value - dowels.embedment, amended=f.amended)
    )
    sketch.summarise(s, f"{L.value:.0f} × {B.value:.0f} × {D.value:.0f}, plain", dowels=str(dowels.bars))
    note_scope(s)


def _without_load(s: Sheet, f: PlainFooting) -> None:
    ground, materials = state_ground(s, f), f.materials(s)
    L, B = dimension(s, "L", f.L, 0, m, "Length of the base"), dimension(s, "B", f.B, 0, m, "Width of the base")
    D = dimension(s, "D", f.D, 0, mm, "Thickness")
    unloaded.safe_load(s, ground, L * B, D, kN)
    s.heading("Thickness and durability")
    foundations.check_edge(s, D)
    durability.check_grade(s, materials, f.environment(s), plain=True)
    nominal.provide(s, D, "every face")
    unloaded.leave_unchecked(s, "thickness", "bearing")
    sketch.summarise(s, f"{L.value:.0f} × {B.value:.0f} × {D.value:.0f}, plain", dowels=str(f.dowels or "–"))


def _plan(L: float, B: float, column: Stub) -> Drawing:
    pen = Canvas()
    pen.rectangle(-L / 2, -B / 2, L, B)
    sketch.stub_in_plan(pen, column)
    pen.dimension((-L / 2, -B / 2), (L / 2, -B / 2), "below", "`L` = {}")
    pen.dimension((-L / 2, -B / 2), (-L / 2, B / 2), "left", "`B` = {}")
    return pen.drawing(35)


def _section(seated: Seated, dowels: Dowels) -> Drawing:
    L, D = seated.pad.side["L"].value, seated.pad.D.value
    pen, half = Canvas(), dowels.stub.along.value / 2
    pen.rectangle(-L / 2, 0, L, D)
    top = sketch.stub_in_section(pen, dowels, 0, D)
    pen.callout(sketch.dowels_in_section(pen, dowels, 0, D, (50 - L / 2, L / 2 - 50)), f"(a) {dowels.bars} dowels")
    for side in (-1, 1):
        pen.line([(side * L / 2, 0), (side * half, D)], "dashed")
    sketch.pressure_along(pen, seated.service, "L")
    pen.dimension((-L / 2, 0), (L / 2, 0), "below", "`L` = {}")
    pen.dimension((-L / 2, 0), (-L / 2, D), "left", "`D` = {}")
    pen.dimension((-half, top), (half, top), "above")
    return pen.drawing(55)


TYPE = MemberType(
    "plain concrete footing",
    PlainFooting,
    work_footing,
    example="""\
column: 400 x 400 mm   # b x D, with D along L
P: 400 kN              # service load
sbc: 300 kN/m2
self_weight: 15 %      # or give `depth`, for the true weights
# Give any of L, B and D to have them checked; the rest are designed.
""",
    design_keys=("L", "B", "D", "dowels"),
    schedule="Footings",
)
