"""The two pads of a strap footing on the ground: their reactions, the soil, and their stability."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol, const, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import kN, kN_m, kN_m2, kNm, m, m2, mm
from calcdoc.is456.foundations import COUNTERWEIGHT, OVERTURNING_IMPOSED, RESTORING
from calcdoc.members.footings.columns import Column, Together
from calcdoc.members.footings.ground import state_increase
from calcdoc.members.footings.loads import Load
from calcdoc.members.footings.reinforcement import dimension, positive
from calcdoc.members.footings.row_job import RowJob
from calcdoc.members.footings.sizing import Plan
from calcdoc.members.footings.stability import check_stability
from calcdoc.members.footings.statics import Envelope, Push, Statics
from calcdoc.members.strap_footing.model import StrapFooting

_REMEDY = "Shorten and widen the outer pad."


Job = RowJob[StrapFooting]


@dataclass(frozen=True)
class Sizes:
    outer: Plan
    inner: Plan
    D: float
    strap_b: float
    strap_D: float


@dataclass(frozen=True)
class Pad:
    """`start` is None for the outer pad, which begins at the left edge."""

    column: Column
    start: Expr | None
    L: Symbol
    B: Symbol

    def at_side(self, load: Load, arm: Expr) -> Expr | None:
        """The pressure that its column's moment across the strap adds at one side."""
        moment = load.moment("B", arm)
        return 6 * magnitude(moment) / (self.L * self.B**2) if moment else None

    @property
    def ends(self) -> tuple[float, float]:
        start = self.start.value if self.start else 0
        return start, start + self.L.value

    def part(self, s: Sheet, *, tag_checks: bool = True) -> Sheet:
        return s.part(f"_{self.column.number}", f"in pad {self.column.number}", tag_checks=tag_checks)


@dataclass(frozen=True)
class Seated:
    pads: list[Pad]
    D: Symbol
    strap_b: Symbol
    strap_D: Symbol
    gap: Symbol
    envelope: Envelope
    q_gross: list[Symbol]
    """The greatest under each pad at service."""


@dataclass(frozen=True)
class _Lever:
    """The strap between the centres of its pads. Column 1 stands `e` beyond the first, and the soil is `arm` down."""

    columns: Sequence[Column]
    e: Symbol
    span: Symbol
    arm: Symbol

    def reactions(self, forces: Sequence[Expr], moments: Sequence[Expr | None]) -> tuple[Expr, Expr]:
        """That of the outer pad, and the load of both columns."""
        outer = forces[0] * (1 + self.e / self.span)
        return outer - total(*filter(None, moments)) / self.span if any(moments) else outer, total(*forces)

    def reaction(self, load: Together, pad: Pad, s: Sheet, u: str) -> Expr:
        outer, both = self.reactions(*load.along(s, self.columns, self.arm, u))
        return outer if pad.column.number == 1 else both - outer


def work_ground(s: Sheet, job: Job, sizes: Sizes) -> Seated:
    f, ground, (outer, inner) = job.f, job.ground, job.columns
    s.heading("Size, and the reactions of the pads", "34.1")
    L = dimension(s, "L", f.L, sizes.outer[0], m, "Length of the outer pad")
    B = dimension(s, "B", f.B, sizes.outer[1], m, "Width of the outer pad")
    L_2 = dimension(s, "L_2", f.L_2, sizes.inner[0], m, "Length of the inner pad")
    B_2 = dimension(s, "B_2", f.B_2, sizes.inner[1], m, "Width of the inner pad")
    D = dimension(s, "D", f.D, sizes.D, mm, "Overall depth of the pads")
    b_s = dimension(s, "b_s", f.strap_b, sizes.strap_b, mm, "Width of the strap", key="strap_b")
    D_s = dimension(s, "D_s", f.strap_D, sizes.strap_D, mm, "Overall depth of the strap", key="strap_D")
    gap = s.let("l_g", inner.x - L_2 / 2 - L, m, "Clear distance between the pads")
    s.require("pads_apart", gap >= 0, "distance between the pads", "", "Use a `combined_footing`, or shorter pads.")
    e = s.let("e", L / 2 - outer.x, m, "From column 1 to the centre of its pad")
    span = s.let("l_R", inner.x - L / 2, m, "Between the centres of the pads")
    pads = [Pad(outer, None, L, B), Pad(inner, inner.x - L_2 / 2, L_2, B_2)]
    lever = _Lever(job.columns, e, span, D_s)
    gravity = _gravity_reactions(s, job, lever)
    weights = [ground.true_weight(_thickness(pad, D, b_s, D_s)) for pad in pads]
    _check_overturning(s, job, lever, weights[1] * L_2 * B_2)
    if gravity[1].value < 0:
        s.stop("uplift", "uplift", "Column 2 is too light to hold the strap down.", _REMEDY, "20.1")

    s.heading("Pressure on the soil", "34.1")
    s.state("The strap", "does not bear on the soil between the pads", assumed=True)
    ground.founding_depth(s)
    note = "Half the weight of the strap between the pads" + ("" if ground.allowance else ", and of its backfill")
    shared = s.let("W_s", ground.true_weight(D_s) * b_s * positive(gap) / 2, kN, note)
    increase = state_increase(s, f, "k_sbc", lateral=any(load.first.lateral for load in job.row.service))
    pressures = []
    for pad, R, weight in zip(pads, gravity, weights, strict=True):
        s.heading(f"Pad {pad.column.number}", level=2)
        # A search must tell the two pads' checks apart; the record calls both `soil_pressure`.
        part = s.part(f"_{pad.column.number}", f"under pad {pad.column.number}", tag_checks=not s.recording)
        pressures.append(_check_soil(part, job, lever, pad, R, _thickness(pad, D, b_s, D_s), shared, increase))
        if job.row.varies:
            _check_contact(part, job, lever, pad, weight)
    q_net, q_gross = zip(*pressures, strict=True)
    s.publish("q_gross_max", max(q_gross, key=lambda q: q.value))
    s.publish("q_net_max", max(q_net, key=lambda q: q.value))
    if job.row.varies:
        W = total(*(weight * pad.L * pad.B for pad, weight in zip(pads, weights, strict=True)))
        check_stability(s, f, ground, job.row.about(inner.x, s["P"]), W, {}, D_s)
    envelope = Envelope(s, job.row, partial(_statics, job=job, lever=lever, pads=pads))
    return Seated(pads, D, b_s, D_s, gap, envelope, list(q_gross))


def _thickness(pad: Pad, D: Symbol, b_s: Symbol, D_s: Symbol) -> Expr:
    return D + (D_s - D) * b_s / pad.B


def _gravity_reactions(s: Sheet, job: Job, lever: _Lever) -> tuple[Symbol, Symbol]:
    """Under the full service load, and with its moments where each column has only that one load."""
    moments = job.row.service[0].along(s, job.columns, lever.arm, "s")[1] if job.row.gamma_f else []
    outer, _ = lever.reactions([column.P for column in job.columns], moments)
    alone = "" if job.row.gamma_f else ", from dead and imposed forces alone"
    R_1 = s.let("R_1", outer, kN, f"Reaction of the outer pad, by moments about column 2{alone}")
    return R_1, s.let("R_2", s["P"] - R_1, kN, "Reaction of the inner pad")


def _check_overturning(s: Sheet, job: Job, lever: _Lever, inner_weight: Expr) -> None:
    """All that tips it is factored as imposed load."""
    outer, inner = job.columns

    def tipping(load: Together) -> Expr:
        moment = load[outer].axial() * lever.e
        for each in load.loads:
            if each.at("L", lever.arm.value) < 0 and (own := each.moment("L", lever.arm)):
                moment += magnitude(own)
        return moment

    def lifting(load: Together) -> Expr | None:
        return load[inner].imposed.reversed().axial() * lever.span if load[inner].imposed.P < 0 else None

    def holding(load: Together) -> Expr:
        return (load[inner].dead.axial() + inner_weight) * lever.span

    def severity(load: Together) -> float:
        M_t, M_l = tipping(load).value, (lifting(load) or const(0)).value
        needed = max(OVERTURNING_IMPOSED * (M_t + M_l) / RESTORING, COUNTERWEIGHT * M_t + M_l)
        return needed / max(holding(load).value, 1e-9)

    load = max(job.row.service, key=severity)
    M_t = s.let("M_t", tipping(load), kNm, f"Service moment that tips it about the outer pad{load.first.under}")
    lifts = lifting(load)
    M_l = [s.let("M_l", lifts, kNm, "Moment from the uplift of column 2")] if lifts else []
    M_h = s.let("M_h", holding(load), kNm, "Moment that holds it, from the dead load of column 2 and its pad")
    if job.row.gamma_f:
        s.state("For stability", "the load of column 2 is all dead load", "20.1", assumed=True)
    M_o = s.let("M_o", OVERTURNING_IMPOSED * total(M_t, *M_l), kNm, "Overturning moment", "20.1")
    M_r = s.let("M_r", RESTORING * M_h, kNm, "Restoring moment", "20.1")
    s.check("overturning", M_o <= M_r, "overturning about the outer pad", "20.1", _REMEDY)
    balances = total(COUNTERWEIGHT * M_t, *M_l) <= M_h
    s.check("counterweight", balances, "column 2 as a counterweight", "20.1.1", _REMEDY, unit=kNm)


def _net_pressure(s: Sheet, lever: _Lever, pad: Pad, load: Together, u: str, side: int) -> Expr:
    """The greatest for a `side` of 1, and the least for -1."""
    R = lever.reaction(load, pad, s.part(u) if s.recording else s, u)
    if s.recording:
        R = s.let(f"R_{u}", R, kN, f"Reaction of the pad{load.first.under}")
    even, across = R / (pad.L * pad.B), pad.at_side(load[pad.column], lever.arm)
    return even if not across else even + across if side > 0 else even - across


def _check_soil(
    s: Sheet,
    job: Job,
    lever: _Lever,
    pad: Pad,
    R: Symbol,
    thickness: Expr,
    shared: Symbol,
    increase: Symbol | None,
) -> tuple[Symbol, Symbol]:
    """The greatest net and gross pressures. `shared` is the strap's weight, which an allowance includes."""
    ground, area, aside = job.ground, pad.L * pad.B, scratch()
    if needed := ground.area_for(R if ground.allowance else R + shared, thickness):
        s.let("A_req", needed, m2, "Area needed")
    w_f = ground.overburden(s, thickness, R, area)
    true = ground.true_weight(thickness) + shared / area
    weight = ground.at_least_true(w_f.value, true) if ground.allowance else true.value

    def severity(load: Together) -> float:
        gross = _net_pressure(aside, lever, pad, load, "s", 1).value + weight
        return gross / ground.allowed(increase if load.first.lateral else None)

    load = max(job.row.service, key=severity)
    net = _net_pressure(s, lever, pad, load, "s", 1) if job.row.varies else R / area
    q_net = s.let("q_net_max", net, kN_m2, "Net pressure")
    q_gross = s.let(
        "q_gross_max", q_net + w_f if ground.allowance else q_net + w_f + shared / area, kN_m2, "Gross pressure"
    )
    ground.check(s, q_gross, increase if load.first.lateral else None)
    ground.check_true_weight(s, q_net, w_f, true, increase if load.first.lateral else None)
    return q_net, q_gross


def _check_contact(s: Sheet, job: Job, lever: _Lever, pad: Pad, weight: Expr) -> None:
    """The statics hold only while the whole pad bears, with the help of its true weight."""
    aside = scratch()

    def least_gross(load: Together, sheet: Sheet) -> Expr:
        return _net_pressure(sheet, lever, pad, load, "n", -1) + load.first.weight * weight

    load = min((*job.row.service, *job.row.factored), key=lambda load: least_gross(load, aside).value)
    if least_gross(load, aside).value < (load.first.weight * weight).value:
        q = s.let("q_gross_min", least_gross(load, s), kN_m2, "Least gross pressure, with the true weight of the pad")
        remedy = "Enlarge the pad, or found it deeper and give `depth`. A pad that partly lifts is not covered."
        s.require("contact", q >= 0, "contact with the soil", "34.1", remedy)


def _statics(s: Sheet, load: Together, job: Job, lever: _Lever, pads: Sequence[Pad]) -> Statics:
    forces, moments = load.along(s, job.columns, lever.arm, "u")
    outer, both = lever.reactions(forces, moments)
    R_u = s.let("R_u", outer, kN, "Factored reaction of the outer pad")
    pressures, pushes = [], []
    for pad, R in zip(pads, (R_u, both - R_u), strict=True):
        part, number = pad.part(s), pad.column.number
        pressures.append(part.let("q_u", R / (pad.L * pad.B), kN_m2, f"Net factored pressure under pad {number}"))
        pushes.append(
            Push([part.let("w", pressures[-1] * pad.B, kN_m, "The upward load that it gives")], pad.start, pad.L)
        )

    def pressure(x: Expr) -> Expr:
        return pressures[x.value > pads[0].L.value]

    return Statics(load, job.columns, forces, moments, pushes, pads[1].ends[1], pressure)
