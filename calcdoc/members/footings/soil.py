"""A rectangular base on the ground: the pressure at service, and its equilibrium."""

from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest
from calcdoc.engine.expression import magnitude
from calcdoc.engine.units import PERCENT, kN, kN_m2
from calcdoc.mechanics.soil_pressure import Pressure, balance, stands
from calcdoc.members.footings.contact import balanced, bears_fully, work_lifted
from calcdoc.members.footings.ground import Ground, OnSoil, state_increase
from calcdoc.members.footings.loads import AXES, Load, Loads, named
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.stability import check_stability


@dataclass(frozen=True)
class Seated:
    """A pad with its loads and the pressure of its own weight. `service` is the gross pressure that governs."""

    pad: Pad
    ground: Ground
    loads: Loads
    w_f: Symbol
    service: Pressure | None = None
    heavier: int = 1
    """The end of `L` that it presses."""

    @property
    def weight(self) -> Expr:
        """The most that a unit of its area could weigh."""
        return greatest(self.w_f, self.ground.true_weight(self.pad.thickness)) if self.ground.allowance else self.w_f


def seat_pad(s: Sheet, ground: Ground, loads: Loads, pad: Pad) -> Seated:
    return Seated(pad, ground, loads, ground.overburden(s, pad.thickness, loads.P, pad.area, pulled=loads.pulls))


def check_soil(s: Sheet, f: OnSoil, seated: Seated) -> Seated:
    pad, loads = seated.pad, seated.loads

    def stability() -> None:
        check_stability(
            s, f, seated.ground, loads, seated.ground.true_weight(pad.thickness) * pad.area, pad.side, pad.arm
        )

    toppled = next((load for load in loads.service if not _pressure(load, seated)), None)
    if toppled:
        stability()
        lifts = toppled.P + seated.w_f.value * pad.area.value < 0
        reason = f"The {'footing lifts off the soil' if lifts else 'resultant falls outside the base'}{toppled.under}."
        s.stop("soil_pressure", "pressure on the soil", reason, "Enlarge the base.", "34.1")
    service, heavier = _service_pressure(s, f, seated)
    stability()
    L, B, arm, weight = pad.side["L"].value, pad.side["B"].value, pad.arm.value, seated.w_f.value * pad.area.value
    for load in loads.factored:
        if not stands(load.P + load.weight_factor * weight, load.at("L", arm), load.at("B", arm), L, B):
            reason = f"The factored resultant falls outside the base{load.under}."
            s.attest("equilibrium", False, "equilibrium at collapse", reason, "20.1", "Enlarge the base.")
            break
    return replace(seated, service=service, heavier=heavier)


def _pressure(load: Load, seated: Seated) -> Pressure | None:
    pad = seated.pad
    L, B, arm = pad.side["L"].value, pad.side["B"].value, pad.arm.value
    actions = (load.P + seated.w_f.value * L * B, abs(load.at("L", arm)), abs(load.at("B", arm)), L, B)
    return balance(*actions) if stands(*actions) else None


def service_pressures(seated: Seated) -> list[tuple[Load, Pressure]]:
    return [(load, pressure) for load in seated.loads.service if (pressure := _pressure(load, seated))]


def _service_pressure(s: Sheet, f: OnSoil, seated: Seated) -> tuple[Pressure | None, int]:
    s.heading("Pressure on the soil, at service", "34.1")
    pad, w_f, ground = seated.pad, seated.w_f, seated.ground
    pressures = service_pressures(seated)
    increase = state_increase(s, f, "k_q", lateral=any(load.lateral for load, _ in pressures))
    true = ground.true_weight(pad.thickness)
    more = ground.at_least_true(w_f.value, true) - w_f.value
    load, _ = max(pressures, key=lambda x: (x[1].peak + more) / ground.allowed(increase if x[0].lateral else None))
    P = named(s, "P_s", load.axial(), f"Axial load{load.under}")
    moments = {
        axis: named(s, f"M_s{axis}", magnitude(moment), f"Moment on the base along `{axis}`")
        for axis in AXES
        if (moment := load.moment(axis, pad.arm)) and moment.value
    }
    N = s.let("N", P + w_f * pad.area, kN, "Whole load on the soil") if moments else None
    if not N or bears_fully(s, pad, N, moments):
        greatest_net = least_net = P / pad.area
        for axis, M in moments.items():
            bending = 6 * M / (pad.side[OTHER[axis]] * pad.side[axis] ** 2)
            greatest_net, least_net = greatest_net + bending, least_net - bending
        q_net_max = s.let("q_net_max", greatest_net, kN_m2, "Greatest net pressure" if moments else "Net pressure")
        if moments:
            floored = least_net if least_net.value >= 0 else greatest(least_net, const(0, kN_m2))
            s.let("q_net_min", floored, kN_m2, "Least net pressure")
        else:
            s.publish("q_net_min", q_net_max)
        q_gross = s.let("q_gross_max", q_net_max + w_f, kN_m2, "Greatest gross pressure" if N else "Gross pressure")
    else:
        q_gross = work_lifted(s, pad, N, moments, "q_gross_max").peak
        s.let("q_net_max", q_gross - w_f, kN_m2, "Greatest net pressure")
        s.found("q_net_min", 0, kN_m2, "Least pressure, where the base has lifted")
    ground.check(s, q_gross, increase if increase and load.lateral else None)
    ground.check_true_weight(s, s["q_net_max"], w_f, true, increase if load.lateral else None)
    _check_contact(s, f, pressures)
    return balanced(pad, P + w_f * pad.area, moments), -1 if load.at("L", pad.arm.value) < 0 else 1


def _check_contact(s: Sheet, f: OnSoil, pressures: list[tuple[Load, Pressure]]) -> None:
    wanted = f.min_contact
    if not wanted and not (s.recording and any(pressure.lifts for _, pressure in pressures)):
        return
    load, pressure = min(pressures, key=lambda each: each[1].contact_fraction())
    note = f"Least share of the base in contact{load.under}"
    contact = s.found("contact", pressure.contact_fraction(), PERCENT, note)
    if wanted:
        least = s.given("contact_min", wanted, "Share of the base that must bear")
        s.require("contact", contact >= least, "contact with the soil", "", "Enlarge the base.")
    if lifting := next((load for load, pressure in pressures if pressure.lifts and not load.lateral), None):
        s.note(
            f"Part of the base lifts with no wind or earthquake{lifting.under}, so it will tilt as it settles. "
            "Give `min_contact: 100 %` to have it all bear.",
            "34.1",
            kind="warning",
        )
