"""The keys for the loads that one column puts on a footing, of whatever type."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.engine import Measure
from calcdoc.engine.reactions import ColumnFoot
from calcdoc.engine.record import Origin
from calcdoc.engine.units import kN, kNm, mm
from calcdoc.inputs.bars import Bars
from calcdoc.inputs.fields import ConcreteGrade, CountedBars, Force, PlanSize, SignedForce, SignedMoment
from calcdoc.inputs.models import InputModel, optional, required
from calcdoc.inputs.quantities import Size
from calcdoc.loads.actions import ActionNames, Plane
from calcdoc.loads.carrying import CARRIED, CarriedAtPoint, origin_of
from calcdoc.loads.keys import BY_CASE, CASES_OR_LIST, LISTED, Actions, Cases, Listed, LoadSet

PLANES = {
    "L": Plane("x", ("M_L", "M_ux", "M_x"), ("H_L", "H_uL")),
    "B": Plane("y", ("M_B", "M_uy", "M_y"), ("H_B", "H_uB")),
}
NAMES = ActionNames(
    {
        "P": ("Axial load", kN),
        "M_L": ("Moment along `L`", kNm),
        "M_x": ("Moment along `L`", kNm),
        "M_B": ("Moment along `B`", kNm),
        "M_y": ("Moment along `B`", kNm),
        "H_L": ("Horizontal force along `L`", kN),
        "H_B": ("Horizontal force along `B`", kN),
        "P_u": ("Factored axial load", kN),
        "M_ux": ("Factored moment along `L`", kNm),
        "M_uy": ("Factored moment along `B`", kNm),
        "H_uL": ("Factored horizontal force along `L`", kN),
        "H_uB": ("Factored horizontal force along `B`", kN),
    },
    tuple(PLANES.values()),
)
FACTORED = {"P": "P_u", "M_L": "M_ux", "M_B": "M_uy", "H_L": "H_uL", "H_B": "H_uB"}
"""Each action of one load, and its name when factored."""


class FootingActions(Actions):
    P: SignedForce | None = optional("Axial load, positive in compression")
    M_L: SignedMoment | None = optional(
        "Moment that varies the pressure along `L`; a positive one presses the right end"
    )
    M_B: SignedMoment | None = optional("Moment that varies the pressure along `B`")
    M_x: SignedMoment | None = optional("`M_L`, by a column's name for it")
    M_y: SignedMoment | None = optional("`M_B`, by a column's name for it")
    H_L: SignedForce | None = optional("Force along `L` at the foot of the column; it adds to an `M_L` of its sign")
    H_B: SignedForce | None = optional("Force along `B` at the foot of the column; it adds to an `M_B` of its sign")

    @model_validator(mode="after")
    def _one_name_each(self) -> Self:
        self.at_most_one("M_L", "M_x")
        self.at_most_one("M_B", "M_y")
        return self


class FactoredFootingActions(Listed):
    P_u: SignedForce = required("Factored axial load, positive in compression")
    M_ux: SignedMoment | None = optional("Factored moment that varies the pressure along `L`")
    M_uy: SignedMoment | None = optional("Factored moment that varies the pressure along `B`")
    H_uL: SignedForce | None = optional("Factored force along `L`")
    H_uB: SignedForce | None = optional("Factored force along `B`")


FootingLoads = Annotated[
    Annotated[Cases[FootingActions], BY_CASE] | Annotated[tuple[FactoredFootingActions, ...], LISTED], CASES_OR_LIST
]


def check_typed_loads(f: InputModel, others: tuple[str, ...]) -> None:
    """`others` are the keys for the actions that go with one load."""
    f.at_most_one("P", "P_u", "loads", "load_sets")
    for key in filter(f.gave, others):
        if f.gave("loads") or f.gave("load_sets"):
            f.refuse(key, "cannot go with loads by case; put it in the case that it belongs to")
        if not any(map(f.gave, ("P", "P_u", "carries"))):
            f.refuse(key, "needs the axial load that goes with it; give `P` or `P_u`")
    sets = [(("load_sets", index, "loads"), each.loads) for index, each in enumerate(vars(f)["load_sets"] or ())]
    for path, loads in [(("loads",), vars(f)["loads"]), *sets]:
        if isinstance(loads, Cases) and not (loads.dead or f.gave("carries")):
            f.refuse(path, "has no `dead` case; add one")


class ColumnLoads(InputModel):
    carries: Annotated[tuple[CarriedAtPoint, ...], CARRIED] | None = optional(
        "The column and any beam ends that it carries, which add to any loads typed. "
        "A column also brings its section, grade and bars"
    )
    P: Force | None = optional("Service load")
    P_u: Force | None = optional("Factored load")
    M_L: SignedMoment | None = optional("Service moment that varies the pressure along `L`")
    M_B: SignedMoment | None = optional("Service moment that varies the pressure along `B`")
    M_ux: SignedMoment | None = optional("Factored moment in place of `M_L`, by a column's name for it")
    M_uy: SignedMoment | None = optional("Factored moment in place of `M_B`, by a column's name for it")
    H_L: SignedForce | None = optional("Service force along `L` at the foot of the column; it adds to `M_L`")
    H_B: SignedForce | None = optional("Service force along `B` at the foot of the column; it adds to `M_B`")
    loads: FootingLoads | None = optional(
        "Service loads by case, combined by Table 18; or a list of factored combinations"
    )
    load_sets: tuple[LoadSet[FootingLoads], ...] | None = optional(
        "The loads of several like footings, for one design that suits them all"
    )

    @model_validator(mode="after")
    def _loads_agree(self) -> Self:
        self.at_most_one("M_L", "M_ux")
        self.at_most_one("M_B", "M_uy")
        check_typed_loads(self, ("M_L", "M_B", "M_ux", "M_uy", "H_L", "H_B"))
        if sum(each.above.times for each in self.carries or () if each.reaction.foot) not in (0, 1):
            self.refuse(
                "carries", "only one column can stand here; list several under a `combined_footing`'s `columns`"
            )
        return self

    @property
    def loaded(self) -> bool:
        return bool(self.P or self.P_u) or self.by_case

    @property
    def by_case(self) -> bool:
        return self.loads is not None or self.load_sets is not None or bool(self.carries)

    @property
    def carried_column(self) -> CarriedAtPoint | None:
        return next((each for each in self.carries or () if each.reaction.foot), None)

    @property
    def foot(self) -> ColumnFoot | None:
        """That of the column that is carried, with its `D` along `L`."""
        carried = self.carried_column
        foot = carried.reaction.foot if carried else None
        if not (carried and foot and carried.turned):
            return foot
        return foot.model_copy(update={"b": foot.D, "D": foot.b, "bars": tuple((y, x, phi) for x, y, phi in foot.bars)})

    def section(self, key: str, typed: Size | None) -> Size:
        """That typed under `key`, or that of the column that is carried."""
        if not (self.carried_column and (foot := self.foot)):
            return typed or self.refuse(key, "is missing; give the column's size, or name the column under `carries`")
        origin: Origin = origin_of(self.carried_column)
        size = Size(Measure(foot.b, mm, origin=origin), Measure(foot.D, mm, origin=origin), foot.circular)
        if typed and (round(typed.b.value), round(typed.D.value)) != (round(foot.b), round(foot.D)):
            self.refuse(
                key, f"differs from the {size} of {self.carried_column.above}, which is carried; remove this key"
            )
        return size

    def bars_of_column(self, key: str, typed: Bars | None) -> Bars | None:
        """Likewise."""
        if typed and not typed.groups:
            self.refuse(key, "needs the number of bars as well as their size, like 8-20")
        if not (self.carried_column and self.foot and self.foot.bars):
            return typed
        sizes = sorted((phi for *_, phi in self.foot.bars), reverse=True)
        bars = Bars.of(*((sizes.count(phi), phi) for phi in dict.fromkeys(sizes)))
        if typed and typed.diameters != bars.diameters:
            self.refuse(
                key, f"differs from the {bars} of {self.carried_column.above}, which is carried; remove this key"
            )
        return bars


class UnderOneColumn(ColumnLoads):
    typed_column: PlanSize | None = Field(
        None, alias="column", description="The column, unless it is carried: `b x D`, with `D` along `L`, or a diameter"
    )
    column_concrete: ConcreteGrade | None = optional("Grade of the column, if it differs from the footing's")
    column_bars: CountedBars | None = optional("The column's bars, which the dowels must suit")

    @property
    def column(self) -> Size:
        return self.section("column", self.typed_column)

    @model_validator(mode="after")
    def _column_is_known(self) -> Self:
        self.section("column", self.typed_column)
        self.bars_of_column("column_bars", self.column_bars)
        if self.foot and self.column_concrete not in (None, self.foot.concrete):
            self.refuse("column_concrete", f"differs from the M{self.foot.concrete} of the column carried; remove it")
        return self
