"""The loads that a wall puts on each metre of its footing."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.engine import Expr, Measure, Sheet
from calcdoc.engine.units import kN_m, kNm_m, m
from calcdoc.inputs.fields import LINE_LOAD, LineLoad, quantity
from calcdoc.inputs.models import InputModel, optional, required
from calcdoc.inputs.quantities import Kind
from calcdoc.loads.actions import AXIAL, ActionNames, Plane
from calcdoc.loads.carrying import CARRIED, CarriedOnWall
from calcdoc.loads.keys import BY_CASE, CASES_OR_LIST, LISTED, Actions, Cases, Listed, LoadSet
from calcdoc.members.footings import loads as on_base
from calcdoc.members.footings.load_keys import PLANES, check_typed_loads
from calcdoc.members.footings.loads import Loads

SignedLineLoad = Annotated[Measure, quantity(LINE_LOAD.but(signed=True))]
LineMoment = Annotated[Measure, quantity(Kind(kNm_m, 0.001, 5000, "20 kNm/m", zero=True, signed=True))]

# A slab or beam that a wall carries spans across it, so its own plane of bending is that of the footing's width.
_NAMES = ActionNames(
    {
        "P": ("Load on each metre", kN_m),
        "M_B": ("Moment across the strip", kNm_m),
        "H_B": ("Horizontal force across the strip", kN_m),
        "P_u": ("Factored load on each metre", kN_m),
        "M_uy": ("Factored moment across the strip", kNm_m),
        "H_uB": ("Factored horizontal force across the strip", kN_m),
    },
    (Plane("x", PLANES["B"].moments, PLANES["B"].shears),),
    per_length=True,
)
_FACTORED = {"P": "P_u", "M_B": "M_uy", "H_B": "H_uB"}


class WallActions(Actions):
    P: SignedLineLoad | None = optional("Load on each metre, positive in compression")
    M_B: LineMoment | None = optional("Moment across the strip, on each metre")
    H_B: SignedLineLoad | None = optional(
        "Force across the strip at the foot of the wall; it adds to an `M_B` of its sign"
    )


class FactoredWallActions(Listed):
    P_u: SignedLineLoad = required("Factored load on each metre")
    M_uy: LineMoment | None = optional("Factored moment across the strip")
    H_uB: SignedLineLoad | None = optional("Factored force across the strip")


_ByCase = Annotated[
    Annotated[Cases[WallActions], BY_CASE] | Annotated[tuple[FactoredWallActions, ...], LISTED], CASES_OR_LIST
]


class WallLoads(InputModel):
    carries: Annotated[tuple[CarriedOnWall, ...], CARRIED] | None = optional(
        "The slabs, stairs and beam ends that the wall carries. Give the wall's own weight as `P`"
    )
    P: LineLoad | None = optional("Service load on each metre, with the wall's own weight")
    P_u: LineLoad | None = optional("Factored load on each metre")
    M_B: LineMoment | None = optional("Service moment across the strip, on each metre")
    H_B: SignedLineLoad | None = optional("Service force across the strip at the foot of the wall; it adds to `M_B`")
    loads: _ByCase | None = optional("Service loads by case, combined by Table 18; or a list of factored combinations")
    load_sets: tuple[LoadSet[_ByCase], ...] | None = optional("The loads of like walls, for one design that suits all")

    @model_validator(mode="after")
    def _loads_agree(self) -> Self:
        check_typed_loads(self, ("M_B", "H_B"))
        return self

    @property
    def by_case(self) -> bool:
        return self.loads is not None or self.load_sets is not None or bool(self.carries)

    @property
    def loaded(self) -> bool:
        return bool(self.P or self.P_u) or self.by_case


def work_wall_loads(s: Sheet, f: WallLoads) -> Loads:
    """The steps `P` and `P_u` on each metre. What is returned acts on the length `L`, like the loads of a pad."""
    s.heading("Loads")
    L = s.assume("L", 1, m, "Length of the strip that is worked")

    def on_strip(actions: Mapping[str, Expr]) -> dict[str, Expr]:
        return {name: action * L for name, action in actions.items()}

    if not f.by_case:
        service, design = on_base.one_load(s, f, _NAMES, _FACTORED)
        on_base.hand_to_soil(s, on_base.as_loading(service, _NAMES), _NAMES, by_case=False)
        return on_base.single_loads(s, on_strip(service), on_strip(design))
    if not (f.P or f.P_u or f.loads or f.load_sets):
        reason = "Only what the wall carries is given. Add the wall's own weight as `P`, even if it is 0."
        s.not_checked("wall_weight", "the weight of the wall", reason, "19.2")
    loading = on_base.state_cases(s, f, _NAMES, _FACTORED)
    on_base.hand_to_soil(s, loading, _NAMES, by_case=True)
    P = on_base.gravity_load(s, loading, _NAMES)
    heaviest = max(loading.collapse(), key=lambda combined: combined.value(*AXIAL))
    s.let("P_u", heaviest.formula(kN_m, *AXIAL), kN_m, f"Greatest factored load, under {heaviest.name}", "Table 18")
    rows = tuple(replace(row, values=on_strip(row.values)) for row in loading.rows)
    return on_base.loads_by_case(s, replace(loading, rows=rows), P * L)
