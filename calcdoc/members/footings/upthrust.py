"""The net factored pressure that the concrete carries, for whichever combination governs a check."""

from collections.abc import Callable
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import kN, kN_m2, m
from calcdoc.mechanics.soil_pressure import Pressure, balance, stands
from calcdoc.members.footings.contact import Lifted, bears_fully, work_lifted
from calcdoc.members.footings.loads import AXES, Load, Loads, magnitude, named
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.soil import Seated


@dataclass(frozen=True, slots=True)
class Case:
    """A combination in floats, with both moments turned positive. `w` is the factored weight on a unit of area."""

    load: Load
    M: dict[str, float]
    w: float
    gross: Pressure

    def beyond(self, axis: str, reach: float) -> tuple[float, float]:
        """The net force within `reach` of the heavier edge, and its moment about that section."""
        force, moment = self.gross.beyond(axis == "L", reach)
        weight = self.w * reach * (self.gross.B if axis == "L" else self.gross.L)
        return force - weight, moment - weight * reach / 2

    def transferred(self, axis: str) -> float:
        """The moment for punching. A horizontal force can make it less on the base than at the column's foot."""
        return max(self.M[axis], abs(self.load.M[axis]))

    def outside(self, along_L: float, along_B: float) -> float:
        """The net force outside a central rectangle, whether the column presses or pulls."""
        within = self.gross.over(-along_L / 2, along_L / 2, -along_B / 2, along_B / 2)[0]
        return abs(self.load.P + self.w * along_L * along_B - within)


class Worked:
    """A combination on the sheet. While the whole base bears, its weight cancels out."""

    def __init__(self, s: Sheet, seated: Seated, load: Load) -> None:
        self.pad = pad = seated.pad
        self.load, self.under = load, load.under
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

    def beyond(self, s: Sheet, axis: str, reach: Symbol, letter: str) -> tuple[Expr, Expr]:
        """Formulas for `Case.beyond`. `letter` marks the steps at this section."""
        width, lifted = self.pad.side[OTHER[axis]], self.lifted
        if axis not in self.moments:
            return self.q_u * width * reach, self.q_u * width * reach**2 / 2
        if lifted and not (lifted.length and reach.value <= lifted.length.value):
            if lifted.length:
                R, z = self.N_u, reach - lifted.length / 3
            else:
                force, moment = lifted.pressure.beyond(axis == "L", reach.value)
                R = s.found(f"R_{letter}", force, kN, "Gross pressure summed beyond the section")
                z = s.found(f"z_{letter}", moment / force if force else 0, m, "Its distance from the section")
            return R - self.w_u * width * reach, R * z - self.w_u * width * reach**2 / 2
        edge = self.edges[axis]
        if lifted and lifted.length:
            fall = lifted.peak * reach / lifted.length
        else:
            fall = 2 * (edge - self.q_u) * reach / self.pad.side[axis]
        q = s.let(f"q_{letter}", edge - fall, kN_m2, "Net pressure at the section")
        return (edge + q) / 2 * width * reach, (2 * edge + q) * width * reach**2 / 6

    def transferred(self, s: Sheet) -> dict[str, Symbol]:
        """Steps for `Case.transferred`, along each axis that has a moment."""
        moments = dict(self.moments)
        for axis in AXES:
            foot = self.load.moment(axis, None)
            if foot and abs(foot.value) > (1 + 1e-9) * (moments[axis].value if axis in moments else 0):
                note = f"Factored moment at the column's foot along `{axis}`, which exceeds that on the base"
                moments[axis] = named(s, f"M_uc{axis}", magnitude(foot), note)
        return moments

    def outside(self, s: Sheet, along_L: Expr, along_B: Expr) -> Expr:
        """The formula for `Case.outside`."""
        if not self.lifted:
            return magnitude(self.q_u * (self.pad.area - along_L * along_B))
        x, y = along_L.value / 2, along_B.value / 2
        R = s.found("R_p", self.lifted.pressure.over(-x, x, -y, y)[0], kN, "Gross pressure summed within the perimeter")
        return magnitude(self.P_u + self.w_u * along_L * along_B - R)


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
            cases.append(Case(load, {"L": M_L, "B": M_B}, w, balance(N, M_L, M_B, L, B)))
    return cases
