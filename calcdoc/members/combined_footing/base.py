"""The base of a combined footing on the ground, and the factored load that the soil puts on it."""

from dataclasses import dataclass, replace
from functools import partial

from calcdoc.engine import Expr, Sheet, Symbol, least, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.ledger import Ledger
from calcdoc.engine.units import ONE, kN, kN_m, kN_m2, kN_m3, kNm, m, m2, m4, mm
from calcdoc.members.combined_footing.model import CombinedFooting
from calcdoc.members.footings.columns import Together
from calcdoc.members.footings.ground import state_increase
from calcdoc.members.footings.reinforcement import dimension
from calcdoc.members.footings.row_job import RowJob
from calcdoc.members.footings.stability import check_stability
from calcdoc.members.footings.statics import Envelope, Push, Statics

Job = RowJob[CombinedFooting]


@dataclass(frozen=True)
class Plan:
    L: float
    B_left: float
    B_right: float


@dataclass(frozen=True)
class Pressures:
    """Net, on the centre line at the left and right ends, which may be one symbol. `across` adds at one side."""

    left: Symbol
    right: Symbol
    across: Symbol | None

    def extreme(self, side: int) -> Expr:
        """The greatest for a `side` of 1, and the least for -1."""
        end = max(self.left, self.right, key=lambda q: side * q.value)
        return end if not self.across else end + self.across if side > 0 else end - self.across


@dataclass(frozen=True)
class Base:
    """`widths` are at the left and right ends, and may be one symbol. The last two follow from the rest."""

    L: Symbol
    widths: tuple[Symbol, Symbol]
    D: Symbol
    area: Symbol
    x_c: Symbol
    service: Pressures | None = None
    envelope: Envelope | None = None

    @property
    def widest(self) -> Symbol:
        return max(self.widths, key=lambda width: width.value)

    def width(self, x: Expr) -> Expr:
        left, right = self.widths
        return left if left is right else left + (right - left) * x / self.L

    def second_moment(self, s: Sheet) -> Symbol:
        """The step `I`, worked once on a sheet."""
        if "I" in s:
            return s["I"]
        L, (left, right) = self.L, self.widths
        tapered = L**3 * (left**2 + 4 * left * right + right**2) / (36 * (left + right))
        return s.whole.let("I", left * L**3 / 12 if left is right else tapered, m4, "Second moment of the base")

    def at_side(self, moment: Expr) -> Expr:
        """The pressure that a moment across the footing adds at its widest."""
        left, right = self.widths
        if left is right:
            return 6 * moment / (self.L * left**2)
        return 24 * moment * self.widest / (self.L * (left + right) * (left**2 + right**2))


def work_ground(s: Sheet, job: Job, plan: Plan, depth: float) -> Base:
    f, ground, P = job.f, job.ground, s["P"]
    s.heading("Size and pressure on the soil", "34.1")
    L = dimension(s, "L", f.L, plan.L, m, "Length of the base")
    if f.tapers:
        left = dimension(s, "B_left", f.B_left, plan.B_left, m, "Width at the left end")
        right = dimension(s, "B_right", f.B_right, plan.B_right, m, "Width at the right end")
    else:
        left = right = dimension(s, "B", f.B, plan.B_left, m, "Width of the base")
    D = dimension(s, "D", f.D, depth, mm, "Overall depth")
    if needed := ground.area_for(P, D):
        s.let("A_req", needed, m2, "Area needed, with its centroid under the resultant")
    area = s.let("A", L * left if left is right else L * (left + right) / 2, m2, "Area of the base")
    centroid = L / 2 if left is right else L * (left + 2 * right) / (3 * (left + right))
    base = Base(L, (left, right), D, area, s.let("x_c", centroid, m, "From the left edge to its centroid"))
    ground.founding_depth(s)
    base = replace(base, service=_check_soil(s, job, base))
    if job.row.varies:
        _check_contact(s, job, base)
        sides: dict[str, Expr] = {"L": L, "B": left}
        if left is not right:
            sides = {"L": 2 * least(base.x_c, L - base.x_c), "B": (left + right) / 2}
        check_stability(s, f, ground, job.row.about(base.x_c, P), ground.true_weight(D) * area, sides, D)
    return replace(base, envelope=Envelope(s, job.row, partial(_statics, job=job, base=base)))


def _resultant(s: Sheet, job: Job, base: Base, load: Together, u: str) -> tuple[Symbol, Expr | None]:
    """The whole force, and its moment about the centroid if there is one."""
    if job.row.gamma_f and not any(each.H["L"] for each in load.loads) and u == "s":
        if abs(s["x_R"].value - base.x_c.value) <= 1e-9 * base.L.value:
            return s["P"], None
        return s["P"], s["P"] * s.let("e", s["x_R"] - base.x_c, m, "Eccentricity of the resultant, to the right")
    forces, moments = load.along(s, job.columns, base.D, u)
    P = s.let(f"P_{u}", total(*forces), kN, f"Load of all the columns{load.first.under}")
    turning = total(*(P * (x.x - base.x_c) for P, x in zip(forces, job.columns, strict=True)), *filter(None, moments))
    if abs(turning.value) <= 1e-9 * base.L.value * abs(P.value):
        return P, None
    return P, s.let(f"M_{u}c", turning, kNm, "Its moment about the centroid, to the right")


def _pressures(s: Sheet, job: Job, base: Base, load: Together, u: str) -> Pressures:
    """`u` is `s` at service, and otherwise marks the steps of a factored combination."""
    P, M = _resultant(s, job, base, load, u)
    q = "q" if u == "s" else f"q_{u}"
    across = None
    if moments := [moment for each in load.loads if (moment := each.moment("B", base.D))]:
        M_B = s.let(f"M_{u}B", magnitude(total(*moments)), kNm, "Moment across the base")
        across = s.let(f"q_{u}B", base.at_side(M_B), kN_m2, "Pressure that it adds at one side")
    if M is None:
        name = q if u != "s" else "q_mean" if across else "q_net_max"
        even = s.let(name, P / base.area, kN_m2, "Net pressure, which is even along the base")
        return Pressures(even, even, across)
    I = base.second_moment(s)
    left = s.let(f"{q}_left", P / base.area - M * base.x_c / I, kN_m2, "Net pressure at the left end")
    right = s.let(f"{q}_right", P / base.area + M * (base.L - base.x_c) / I, kN_m2, "Net pressure at the right end")
    return Pressures(left, right, across)


def _aside(s: Sheet) -> Sheet:
    """For trying combinations, with the steps so far."""
    return Sheet(Ledger(recording=False, symbols=dict(s.ledger.symbols)))


def _check_soil(s: Sheet, job: Job, base: Base) -> Pressures:
    ground, row, aside = job.ground, job.row, _aside(s)
    increase = state_increase(s, job.f, "k_sbc", lateral=any(load.first.lateral for load in row.service))
    tried = [(load, _pressures(aside, job, base, load, "s")) for load in row.service]
    true = ground.true_weight(base.D)
    weight = ground.at_least_true(ground.overburden(aside, base.D, s["P"], base.area).value, true)

    def severity(each: tuple[Together, Pressures]) -> tuple[bool, float]:
        load, found = each
        lifts = not load.first.lateral and min(found.left.value, found.right.value) < -1e-9
        return lifts, (found.extreme(1).value + weight) / ground.allowed(increase if load.first.lateral else None)

    load, _ = max(tried, key=severity)
    pressures = _pressures(s, job, base, load, "s")
    for name, side, words in (("q_net_max", 1, "Greatest"), ("q_net_min", -1, "Least")):
        extreme = pressures.extreme(side)
        s.publish(
            name, extreme if isinstance(extreme, Symbol) else s.let(name, extreme, kN_m2, f"{words} net pressure")
        )
    if severity((load, pressures))[0]:
        reason = f"The resultant lies outside the kern{load.first.under}, so one end would lift."
        remedy = (
            "Bring the centroid under the resultant: alter `L`, use `shape: trapezoidal`, or use a `strap_footing`."
        )
        s.stop("contact", "contact with the soil", reason, remedy, "34.1")
    w_f = ground.overburden(s, base.D, s["P"], base.area)
    q_gross = s.let("q_gross_max", s["q_net_max"] + w_f, kN_m2, "Greatest gross pressure")
    ground.check(s, q_gross, increase if load.first.lateral else None)
    ground.check_true_weight(s, s["q_net_max"], w_f, true, increase if load.first.lateral else None)
    return pressures


def _check_contact(s: Sheet, job: Job, base: Base) -> None:
    """The statics hold only while the whole base bears, with the help of its true weight."""
    aside, weight = _aside(s), job.ground.true_weight(base.D)

    def least_gross(load: Together, sheet: Sheet) -> Expr:
        return _pressures(sheet, job, base, load, "n").extreme(-1) + load.first.weight * weight

    load = min((*job.row.service, *job.row.factored), key=lambda load: least_gross(load, aside).value)
    if least_gross(load, aside).value < (load.first.weight * weight).value:
        s.heading("Contact with the soil", level=2)
        q = s.let("q_gross_min", least_gross(load, s), kN_m2, "Least gross pressure, with the true weight of the base")
        remedy = "Enlarge the base, or found it deeper and give `depth`. A base that partly lifts is not covered."
        s.require("contact", q >= 0, "contact with the soil", "34.1", remedy)


def _statics(s: Sheet, load: Together, job: Job, base: Base) -> Statics:
    """The upward load on each unit of length is the pressure times the width, and either may vary."""
    L, (left, right), gamma_f = base.L, base.widths, job.row.gamma_f
    forces, moments = load.along(s, job.columns, base.D, "u")
    P = total(*forces)
    turning = total(*(P * (x.x - base.x_c) for P, x in zip(forces, job.columns, strict=True)), *filter(None, moments))
    if gamma_f and base.service:
        even = base.service.left is base.service.right
        at_left, rise = gamma_f * base.service.left, gamma_f * (base.service.right - base.service.left) / L
    elif even := abs(turning.value) <= 1e-9 * L.value * abs(P.value):
        at_left = rise = P / base.area
    else:
        rise = s.let("M_uc", turning, kNm, "Their moment about the centroid") / base.second_moment(s)
        at_left = P / base.area - rise * base.x_c
    q_u = s.let("q_u", at_left, kN_m2, "Net factored pressure" + " at the left end" * (not even))
    k_q = None if even else s.let("k_q", rise, kN_m3, "Its rise along the footing")
    k_B = None
    if left is not right:
        k_B = s["k_B"] if "k_B" in s else s.whole.let("k_B", (right - left) / L, ONE, "Gain in width along the footing")
    w = [s.let("w_0", q_u * left, kN_m, "Upward load" + " at the left end" * bool(k_q or k_B))]
    if rises := ([k_q * left] if k_q else []) + ([q_u * k_B] if k_B else []):
        w.append(s.let("w_1", total(*rises), kN_m2, "Coefficient of `x` in the upward load at `x` from the left edge"))
    if k_q and k_B:
        w.append(s.let("w_2", k_q * k_B, kN_m3, "Coefficient of `x`²"))
    return Statics(
        load, job.columns, forces, moments, [Push(w, None, L)], L.value, lambda x: q_u + k_q * x if k_q else q_u
    )
