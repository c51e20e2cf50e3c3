"""The net factored pressure that the concrete carries, for whichever combination governs a check."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from calcdoc.engine import Expr, Sheet, Symbol, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.units import kN, kN_m2, m
from calcdoc.mechanics.soil_pressure import Point, Pressure, balance, stands
from calcdoc.members.footings.contact import Lifted, bears_fully, work_lifted
from calcdoc.members.footings.loads import AXES, Load, Loads, named
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.soil import Seated


@dataclass(frozen=True, slots=True)
class Case:
    """A combination in floats, with both moments turned positive; `heavier` has the side that each presses, 1 or -1.

    `w` is the factored weight on a unit of area. `transferred` is the column's moment for punching, which a horizontal
    force can make less on the base than at the column's foot.
    """

    load: Load
    M: dict[str, float]
    heavier: dict[str, int]
    transferred: dict[str, float]
    w: float
    gross: Pressure

    def beyond(self, axis: str, reach: float, side: int = 0) -> tuple[float, float]:
        """The net force within `reach` of the edge on one `side`, or of the heavier, and its moment about there."""
        gross = _turned(self.gross) if side == -self.heavier[axis] else self.gross
        force, moment = gross.beyond(axis == "L", reach)
        weight = self.w * reach * (gross.B if axis == "L" else gross.L)
        return force - weight, moment - weight * reach / 2

    def outside(self, along_L: Point, along_B: Point) -> float:
        """The net force outside a rectangle between these limits, whether the column presses or pulls."""
        area = (along_L[1] - along_L[0]) * (along_B[1] - along_B[0])
        return abs(self.load.P + self.w * area - _within(self.gross, self.heavier, along_L, along_B))


def _turned(pressure: Pressure) -> Pressure:
    """Seen from the lighter side."""
    return replace(pressure, k_L=-pressure.k_L, k_B=-pressure.k_B)


def _within(pressure: Pressure, heavier: Mapping[str, int], along_L: Point, along_B: Point) -> float:
    signed = replace(pressure, k_L=heavier["L"] * pressure.k_L, k_B=heavier["B"] * pressure.k_B)
    return signed.over(*along_L, *along_B)[0]


def _heavier(load: Load, arm: float) -> dict[str, int]:
    return {axis: -1 if load.at(axis, arm) < 0 else 1 for axis in AXES}


class Worked:
    """A combination on the sheet. While the whole base bears, its weight cancels out."""

    def __init__(self, s: Sheet, seated: Seated, load: Load) -> None:
        self.pad = pad = seated.pad
        self.load, self.under, self.heavier = load, load.under, _heavier(load, pad.arm.value)
        self.P_u = P_u = named(s, "P_u", load.axial(), f"Factored load{load.under}")
        self.moments = moments = {
            axis: named(s, f"M_ub{axis}", magnitude(moment), f"Factored moment on the base along `{axis}`")
            for axis in AXES
            if (moment := load.moment(axis, pad.arm)) and moment.value
        }
        self.lifted: Lifted | None = None
        self.edges: dict[str, Symbol] = {}
        gamma_f = seated.loads.gamma_f
        # One load with no moment, or with one, simply scales the service pressure.
        service = gamma_f * s["q_net_max"] if gamma_f and "q_net_max" in s and len(moments) < 2 else None
        mean = P_u / pad.area if moments or not service else service
        self.q_u = s.let("q_u", mean, kN_m2, "Mean net factored pressure" if moments else "Net factored pressure")
        if not moments:
            return
        if 6 * sum(M.value / pad.side[axis].value for axis, M in moments.items()) > P_u.value * (1 + 1e-9):
            self.w_u = s.let("w_u", load.weight * seated.w_f, kN_m2, "Factored pressure from the footing and backfill")
            self.N_u = s.let("N_u", P_u + self.w_u * pad.area, kN, "Whole factored load on the soil")
            if not bears_fully(s, pad, self.N_u, moments, "u"):
                self.lifted = work_lifted(s, pad, self.N_u, moments, "q_ug", "u")
        for axis, M in moments.items():
            if not self.lifted:
                edge = service or self.q_u + 6 * M / (pad.side[OTHER[axis]] * pad.side[axis] ** 2)
            elif self.lifted.length:
                edge = self.lifted.peak - self.w_u
            else:
                break
            self.edges[axis] = s.let(f"q_u{axis}", edge, kN_m2, f"Net pressure on the heavier edge along `{axis}`")

    def beyond(self, s: Sheet, axis: str, reach: Symbol, letter: str, side: int = 0) -> tuple[Expr, Expr]:
        """Formulas for `Case.beyond`. `letter` marks the steps at this section."""
        width, lifted = self.pad.side[OTHER[axis]], self.lifted
        if axis not in self.moments:
            return self.q_u * width * reach, self.q_u * width * reach**2 / 2
        lighter = side == -self.heavier[axis]
        if lifted and (lighter or not (lifted.length and reach.value <= lifted.length.value)):
            if lifted.length and not lighter:
                R, z = self.N_u, reach - lifted.length / 3
            else:
                pressure = _turned(lifted.pressure) if lighter else lifted.pressure
                force, moment = pressure.beyond(axis == "L", reach.value)
                R = s.found(f"R_{letter}", force, kN, "Gross pressure summed beyond the section")
                z = s.found(f"z_{letter}", moment / force if force else 0, m, "Its distance from the section")
            return R - self.w_u * width * reach, R * z - self.w_u * width * reach**2 / 2
        edge = self.edges[axis]
        if lighter:
            edge = s.let(f"q_e{letter}", 2 * self.q_u - edge, kN_m2, "Net pressure on this edge, the lighter")
        if lifted and lifted.length:
            fall = lifted.peak * reach / lifted.length
        else:
            fall = 2 * (edge - self.q_u) * reach / self.pad.side[axis]
        q = s.let(f"q_{letter}", edge - fall, kN_m2, "Net pressure at the section")
        return (edge + q) / 2 * width * reach, (2 * edge + q) * width * reach**2 / 6

    def transferred(self, s: Sheet) -> dict[str, Symbol]:
        """Steps for `Case.transferred`, along each axis that has a moment."""
        own = self.load.at_column
        moments = dict(self.moments) if own is self.load else {}
        for axis in AXES:
            levels = filter(None, (own.moment(axis, None), own.moment(axis, self.pad.arm)))
            greatest = max(levels, key=lambda moment: abs(moment.value), default=None)
            if greatest and abs(greatest.value) > (1 + 1e-9) * (moments[axis].value if axis in moments else 0):
                note = f"The column's own factored moment along `{axis}`, at its foot or on the base if greater"
                moments[axis] = named(s, f"M_uc{axis}", magnitude(greatest), note)
        return moments

    def outside(self, s: Sheet, along: Mapping[str, Expr], centre: Mapping[str, Expr]) -> Expr:
        """The formula for `Case.outside`. `centre` has any distance from that of the base to the rectangle's."""
        area, side = along["L"] * along["B"], self.pad.side
        if self.lifted:
            middle = {axis: centre[axis].value if axis in centre else 0 for axis in AXES}
            along_L, along_B = ((middle[x] - along[x].value / 2, middle[x] + along[x].value / 2) for x in AXES)
            within = _within(self.lifted.pressure, self.heavier, along_L, along_B)
            R = s.found("R_p", within, kN, "Gross pressure summed within the perimeter")
            return magnitude(self.P_u + self.w_u * along["L"] * along["B"] - R)
        rises = [
            12 * (M if self.heavier[axis] > 0 else -M) * centre[axis] / (side[OTHER[axis]] * side[axis] ** 3)
            for axis, M in self.moments.items()
            if axis in centre
        ]
        if not rises:
            return magnitude(self.q_u * (self.pad.area - area))
        q_p = s.let("q_p", total(self.q_u, *rises), kN_m2, "Net pressure at the centre of the perimeter")
        return magnitude(self.P_u - q_p * area)


class Upthrust:
    """Every factored combination that the base can balance. Each is put on the sheet when it first governs."""

    def __init__(self, s: Sheet, seated: Seated) -> None:
        self._sheet, self._seated = s, seated
        self._worked: dict[Load, Worked] = {}
        self.cases = _cases(seated.loads, seated.pad, seated.w_f.value)
        if not self.cases:
            s.stop("equilibrium", "equilibrium at collapse", "No pressure can balance the load.", "Enlarge the base.")

    def worst(self, rank: Callable[[Case], float]) -> Worked:
        load = (max(self.cases, key=rank) if len(self.cases) > 1 else self.cases[0]).load
        if load not in self._worked:
            tag = f"_{len(self._worked) + 1}" if self._worked else ""
            self._worked[load] = Worked(self._sheet.part(tag), self._seated, load)
        return self._worked[load]

    def hogs(self, overhangs: dict[str, float]) -> bool:
        """Whether an overhang can hang from the column: it pulls, the base lifts, or the moment at a face reverses."""
        for case in self.cases:
            if case.load.P < 0:
                return True
            gross = case.gross
            for axis, a in overhangs.items():
                side, slope = (gross.L, gross.k_L) if axis == "L" else (gross.B, gross.k_B)
                if case.M[axis] and (gross.lifts or gross.q_0 - slope * (side / 2 - a / 3) < case.w):
                    return True
        return False


def _cases(loads: Loads, pad: Pad, w_f: float) -> list[Case]:
    L, B, arm = pad.side["L"].value, pad.side["B"].value, pad.arm.value
    cases = []
    for load in loads.factored:
        w, M_L, M_B = load.weight_factor * w_f, abs(load.at("L", arm)), abs(load.at("B", arm))
        if stands(N := load.P + w * L * B, M_L, M_B, L, B):
            own = {axis: max(abs(load.at_column.at(axis, level)) for level in (0, arm)) for axis in AXES}
            cases.append(Case(load, {"L": M_L, "B": M_B}, _heavier(load, arm), own, w, balance(N, M_L, M_B, L, B)))
    return cases
