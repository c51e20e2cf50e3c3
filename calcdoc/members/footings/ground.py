"""The soil under a footing and the weight that rests on it."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Expr, Measure, Sheet, Symbol, const, greatest, sin
from calcdoc.engine.units import ONE, kN_m2, kN_m3, m, mm
from calcdoc.inputs.fields import ANGLE, FACTOR, SPAN, Percentage, Pressure, UnitWeight, choice, quantity
from calcdoc.inputs.models import InputModel, optional
from calcdoc.is456.materials import CONCRETE_WEIGHT, LOAD_FACTOR

PlanLength = Annotated[Measure, quantity(SPAN.but(low=0.2, example="2.4 m"))]


class OnSoil(InputModel):
    sbc: Pressure | None = optional("Safe bearing capacity of the soil; needed unless the size in plan is given")
    sbc_type: Annotated[str, choice("gross", "net")] = optional(
        "Whether `sbc` limits the whole pressure, or its excess over the soil dug out, which needs `depth`", "gross"
    )
    self_weight: Percentage = optional(
        "Allowance for the footing and its backfill, as a share of the load; `depth` replaces it by true weights",
        "10 %",
    )
    depth: Annotated[Measure, quantity(SPAN.but(high=20, example="1.5 m"))] | None = optional(
        "Depth from the ground to the underside of the footing"
    )
    soil_weight: UnitWeight = optional("Unit weight of the soil, used with `depth` or `soil_angle`", "18 kN/m3")
    soil_angle: Annotated[Measure, quantity(ANGLE.but(high=60, zero=False))] | None = optional(
        "Angle of repose of the soil, for Rankine's least depth of foundation"
    )

    sbc_increase: Percentage | None = optional("Increase in `sbc` allowed under wind or earthquake")
    friction: Annotated[Measure, quantity(FACTOR.but(low=0.05, high=1, example="0.45"))] = optional(
        "Coefficient of friction between the base and the soil", "0.35"
    )
    min_contact: Percentage | None = optional(
        "Least share of the base that must bear under service loads; under several columns it must all bear"
    )

    @model_validator(mode="after")
    def _ground_is_known(self) -> Self:
        if self.sbc_type == "net" and not self.depth:
            self.refuse("sbc_type", "a net capacity needs `depth`; give it, or use `self_weight: 0 %` and remove this")
        if self.soil_angle and not self.sbc:
            self.refuse("soil_angle", "Rankine's depth needs `sbc`; give it, or remove this key")
        return self

    def needs_sbc_unless(self, sized: object, keys: str) -> None:
        if not self.sbc and not sized:
            self.refuse("sbc", f"is missing; give it to have the base designed, or give {keys}")

    def lies_below_ground(self, key: str, thickness: Measure | None) -> None:
        if self.depth and thickness and thickness.value > self.depth.value:
            self.refuse("depth", f"is less than {key}; measure it from the ground to the underside of the footing")


@dataclass(frozen=True)
class Ground:
    """Either `allowance` or `depth` accounts for the footing and its backfill."""

    sbc: Symbol | None
    net: bool
    allowance: Symbol | None
    depth: Symbol | None
    gamma_s: Symbol | None
    angle: Symbol | None
    gamma_c: Symbol

    def true_weight(self, thickness: Expr) -> Expr:
        """The concrete, of this mean thickness, and any backfill on a unit of area."""
        if not (self.depth and self.gamma_s):
            return self.gamma_c * thickness
        fill = self.depth - thickness
        return self.gamma_c * thickness + self.gamma_s * (fill if fill.value >= 0 else greatest(fill, const(0, mm)))

    def overburden(self, s: Sheet, thickness: Expr, load: Expr, area: Expr, *, pulled: bool = False) -> Symbol:
        """The step `w_f`. `load` is the gravity load on `area`. A footing that is `pulled` needs its true weight."""
        weight = self.allowance * load / area if self.allowance else self.true_weight(thickness)
        if self.allowance and pulled:
            weight = greatest(weight, self.true_weight(thickness))
        return s.let("w_f", weight, kN_m2, "Pressure from the footing and its backfill")

    def area_for(self, load: Expr, thickness: Expr | None) -> Expr | None:
        """The area that a central load needs, if any would do. `thickness` matters only with `depth`."""
        if not self.sbc or load.value < 0:
            return None
        if self.allowance:
            return load * (1 + self.allowance) / self.sbc
        assert thickness is not None
        spare = self.limit(self.sbc) - self.true_weight(thickness)
        return load / spare if spare.value > 1e-6 else None

    def rough_area(self, load: float) -> float:
        """Where to start looking for a plan."""
        return load * (1 + (self.allowance.value if self.allowance else 0.15)) / self.sbc.value if self.sbc else 0

    def limit(self, capacity: Expr) -> Expr:
        """The greatest gross pressure."""
        return capacity + self.gamma_s * self.depth if self.net and self.gamma_s and self.depth else capacity

    def allowed(self, increase: Symbol | None) -> float:
        """The greatest gross pressure, for ranking combinations."""
        return self.limit(self.sbc * (1 + increase) if increase else self.sbc).value if self.sbc else 1

    def check(self, s: Sheet, q_gross: Symbol, increase: Symbol | None = None) -> None:
        subject = "pressure on the soil"
        if not self.sbc:
            s.not_checked("soil_pressure", subject, "Give `sbc`, the safe bearing capacity.", "34.1")
            return
        limit = self.limit(self.sbc * (1 + increase) if increase else self.sbc)
        s.check("soil_pressure", q_gross <= limit, subject, "34.1", "Enlarge the base.", unit=kN_m2)

    def at_least_true(self, w_f: float, true: Expr) -> float:
        """The weight by which combinations are ranked."""
        return max(w_f, true.value) if self.allowance and self.allowance.value else w_f

    def check_true_weight(self, s: Sheet, q_net: Symbol, w_f: Symbol, true: Expr, increase: Symbol | None) -> None:
        """Where the concrete alone, which presses by `true`, outweighs the allowance. One of nil means a net `sbc`."""
        if not self.sbc or self.at_least_true(w_f.value, true) <= w_f.value * (1 + 1e-9):
            return
        note = "Gross pressure with the true weight of the concrete, which exceeds the allowance"
        q_true = s.let("q_true", q_net + true, kN_m2, note, "19.2")
        limit = self.sbc * (1 + increase) if increase else self.sbc
        remedy = "Enlarge the base; or if `sbc` is net of the soil dug out, give `depth` and `sbc_type: net`."
        s.check("true_weight", q_true <= limit, "pressure with the true weight", "34.1", remedy, unit=kN_m2)

    def founding_depth(self, s: Sheet) -> None:
        if self.angle and self.sbc and self.gamma_s:
            ratio = (1 - sin(self.angle)) / (1 + sin(self.angle))
            h_min = s.let("h_min", self.sbc / self.gamma_s * ratio**2, m, "Least depth of foundation", "Rankine")
            if self.depth:
                s.require("founding_depth", self.depth >= h_min, "depth of foundation", "Rankine", "Found it deeper.")
            else:
                s.provide(f"a base at least {h_min} below the ground")


def state_ground(s: Sheet, f: OnSoil) -> Ground:
    net = f.sbc_type == "net"
    sbc = s.given("sbc", f.sbc, f"Safe bearing capacity, {f.sbc_type}") if f.sbc else None
    depth = s.given("h", f.depth, "Depth of the base below the ground") if f.depth else None
    allowance = None if depth else s.given("k_f", f.self_weight, "Allowance for the footing and its backfill")
    angle = s.given("phi_s", f.soil_angle, "Angle of repose of the soil") if f.soil_angle else None
    gamma_s = s.given("gamma_s", f.soil_weight, "Unit weight of the soil") if depth or angle else None
    if depth and f.gave("self_weight"):
        s.state("Allowance for self weight", f"{f.self_weight}, replaced by the true weights since `depth` is given")
    if sbc and allowance and not allowance.value:
        s.state(
            "With no allowance", "`sbc` is what the soil can bear besides the footing and its backfill", assumed=True
        )
    if not gamma_s and f.gave("soil_weight"):
        s.state("Unit weight of the soil", f"{f.soil_weight}, not used without `depth`")
    return Ground(sbc, net, allowance, depth, gamma_s, angle, concrete_weight(s))


def concrete_weight(s: Sheet) -> Symbol:
    """The step `gamma_c`, stated once on a sheet."""
    return (
        s["gamma_c"]
        if "gamma_c" in s
        else s.assume("gamma_c", CONCRETE_WEIGHT, kN_m3, "Unit weight of concrete", "19.2.1")
    )


def load_factor(s: Sheet) -> Symbol:
    """The step `gamma_f`, stated once on a sheet."""
    return s["gamma_f"] if "gamma_f" in s else s.whole.assume("gamma_f", LOAD_FACTOR, ONE, "Load factor", "Table 18")


def state_increase(s: Sheet, f: OnSoil, name: str, *, lateral: bool) -> Symbol | None:
    if not f.sbc_increase:
        return None
    if not lateral:
        s.note(f"No load is given as wind or earthquake, so `{name}` is not used.")
    return s.given(name, f.sbc_increase, "Increase in capacity under wind or earthquake")


def note_scope(s: Sheet) -> None:
    words = (
        "Settlement, groundwater, nearby foundations, and stability during construction. The base is taken as rigid."
    )
    s.note(words, "20.3, 34.1", kind="scope")
