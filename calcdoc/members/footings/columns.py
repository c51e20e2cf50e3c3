"""Columns in a row on one footing: their keys, their loads, and the joint at each."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from calcdoc.engine import Expr, Measure, Sheet, Symbol, total
from calcdoc.engine.expression import Leaf
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, kNm, m
from calcdoc.inputs.fields import ONE_OR_MORE, CountedBars, Offset, PlanSize, Section, Span
from calcdoc.inputs.models import optional, required
from calcdoc.inputs.quantities import Size
from calcdoc.is456.foundations import RESTORING
from calcdoc.is456.materials import Materials
from calcdoc.loads.combining import Combined, side_by_side
from calcdoc.members.footings import dowels as joints
from calcdoc.members.footings import loads as at_column
from calcdoc.members.footings.dowels import Dowels
from calcdoc.members.footings.load_keys import FACTORED, NAMES, ColumnLoads
from calcdoc.members.footings.loads import Load, Loads, named
from calcdoc.members.footings.mesh_keys import MeshBars
from calcdoc.members.footings.reinforcement import ReinforcedFooting, one_each
from calcdoc.members.footings.stub import Stub, loaded_sides, room_for_feet, spreads_on, state_stub


class FootingColumn(ColumnLoads):
    typed_size: PlanSize | None = Field(
        None,
        alias="size",
        description="The column, unless it is carried: `b x D`, with `D` along the footing, or a diameter",
    )
    x: Offset | None = optional(
        "From the left edge of the footing to the centre of the column, unless `spacing` is given"
    )
    bars: CountedBars | None = optional("The column's bars, which its dowels must suit")

    @property
    def size(self) -> Size:
        return self.section("size", self.typed_size)

    @model_validator(mode="after")
    def _agrees(self) -> Self:
        if not self.loaded:
            self.refuse("P", "is missing; give P, P_u or loads, or name the column under carries")
        self.bars_of_column("bars", self.bars)
        if self.x and self.x.value < self.size.D.value / 2 - 1e-6:
            self.refuse("x", f"leaves part of the column off the footing; give at least half its {self.size.D} side")
        return self


class UnderColumns(ReinforcedFooting):
    columns: tuple[FootingColumn, ...] = required("The columns, from the left")
    spacing: Annotated[tuple[Span, ...], ONE_OR_MORE] | None = optional(
        "Between the centres of the columns, in place of their `x`: one for all, or one for each gap"
    )
    edge_distance: Offset | None = optional(
        "With `spacing`, from the left edge to the centre of the first column. "
        "Without it a combined footing projects freely, and a strap footing starts at that column's face"
    )
    D: Section | None = optional("Overall depth of the slab")
    d: Section | None = optional("Effective depth, for both directions and for punching")
    distribution_bars: MeshBars | None = optional("Bars in the direction that carries no calculated moment")
    dowels: Annotated[tuple[CountedBars, ...], ONE_OR_MORE] | None = optional("Dowels for all columns, or for each")

    @property
    def given_edge(self) -> Measure | None:
        return self.edge_distance or self.columns[0].x

    @property
    def gaps(self) -> list[Measure]:
        return list(filter(None, one_each(self, "spacing", self.spacing, len(self.columns) - 1)))

    @property
    def centres(self) -> list[float]:
        """From the left edge; with the first column's face on it, if its place is not given."""
        if not self.spacing:
            return [column.x.value for column in self.columns if column.x]
        first = self.given_edge.value if self.given_edge else self.columns[0].size.D.value / 2
        return list(accumulate((gap.value for gap in self.gaps), initial=first))

    def _check_places(self) -> None:
        for index, column in enumerate(self.columns):
            if not (column.x or self.spacing):
                self.refuse(("columns", index, "x"), "is missing; give it for every column, or give their `spacing`")
            if column.x and self.spacing and index:
                self.refuse(("columns", index, "x"), "`spacing` places this column; keep one of them")
        if self.edge_distance and self.columns[0].x:
            self.refuse("edge_distance", "the first column's `x` is given too; keep one of them")
        if self.centres[0] < self.columns[0].size.D.value / 2 - 1e-6:
            self.refuse("edge_distance", "leaves part of the first column off the footing; measure it to the centre")
        for index, ((left, x_1), (right, x_2)) in enumerate(pairwise(zip(self.columns, self.centres, strict=True)), 1):
            if x_2 - x_1 < (left.size.D.value + right.size.D.value) / 2 - 1e-6:
                if self.spacing:
                    self.refuse(
                        "spacing", f"leaves column {index + 1} overlapping the one before; measure it to centres"
                    )
                self.refuse(("columns", index, "x"), "is not clear of the column before it; list them from the left")

    @model_validator(mode="after")
    def _columns_are_in_a_row(self) -> Self:
        if not 2 <= len(self.columns) <= 12:
            self.refuse("columns", "needs from two to twelve columns; one alone takes an `isolated_footing`")
        self._check_places()
        for each in one_each(self, "dowels", self.dowels, len(self.columns)):
            joints.check_given_dowels(self, {"dowels": each})
        self.lies_below_ground("`D`", self.D)
        if self.D and self.d and self.d.value >= self.D.value:
            self.refuse("d", f"must be less than `D`, which is {self.D}")
        return self


@dataclass(frozen=True)
class Column:
    """`along` and `across` are the sides from which critical sections are measured. `P` is its service gravity load."""

    number: int
    stub: Stub
    along: Symbol
    across: Symbol
    x: Symbol
    P: Expr

    def face(self, side: int) -> Expr:
        return self.x + self.along / 2 if side > 0 else self.x - self.along / 2

    @property
    def right_face(self) -> float:
        """Of the column itself, which may be round."""
        return self.x.value + self.stub.along.value / 2

    def part(self, s: Sheet, *, tag_checks: bool = True) -> Sheet:
        return s.part(f"_{self.number}", f"at column {self.number}", tag_checks=tag_checks)


@dataclass(frozen=True)
class Together:
    """One combination, with the load of each column."""

    loads: Sequence[Load]

    def __getitem__(self, column: Column) -> Load:
        return self.loads[column.number - 1]

    @property
    def first(self) -> Load:
        """It has the name and the factors, which all share."""
        return self.loads[0]

    @cached_property
    def summed(self) -> "Together":
        return Together([load.summed for load in self.loads])

    def along(self, s: Sheet, columns: Sequence[Column], arm: Expr, u: str) -> tuple[list[Expr], list[Expr | None]]:
        """Each column's force, and its moment along the footing at `arm` below it. `u` marks their steps."""
        if not s.recording:
            turning = (load.at("L", arm.value) for load in self.loads)
            return [Leaf(load.P, kN) for load in self.loads], [Leaf(M, kNm) if M else None for M in turning]
        forces: list[Symbol] = []
        moments: list[Symbol | None] = []
        for column in columns:
            part, load = column.part(s.quiet if self.first.name else s), self[column]
            forces.append(named(part, f"P_{u}", load.axial(), f"Load of column {column.number}"))
            moment = load.moment("L", arm)
            note = f"Moment of column {column.number} on the base, to the right"
            moments.append(named(part, f"M_{u}L", moment, note) if moment else None)
        if self.first.name:
            _tabulate(s, f"Under {self.first.name}", forces, moments)
        return list(forces), list(moments)


def _tabulate(s: Sheet, under: str, forces: Sequence[Symbol], moments: Sequence[Symbol | None]) -> None:
    header, rows = ["Column", "Force", "kN"], list[list[Cell]]()
    for number, (P, M) in enumerate(zip(forces, moments, strict=True), 1):
        rows.append([str(number), f"`{P.name}`", P])
        if any(moments):
            rows[-1] += [f"`{M.name}`", M] if M else ["", "–"]
    if any(moments):
        header += ["Moment", "kN·m"]
        under += ". A moment is that on the base, to the right, with those of any horizontal force and sway"
    s.table(under, header, rows, "Table 18")


@dataclass(frozen=True)
class Row:
    """The columns and their combinations. `gamma_f` is the one factor between the two, where each has one load."""

    columns: list[Column]
    service: list[Together]
    factored: list[Together]
    gamma_f: Symbol | None

    @cached_property
    def heaviest(self) -> float:
        """The greatest factored load of any column."""
        return max(abs(load.P) for together in self.factored for load in together.loads)

    @cached_property
    def varies(self) -> bool:
        """Whether there is more to it than one downward force at each column."""
        return not self.gamma_f or any(load.tilts for load in self.service[0].loads)

    @cached_property
    def summed(self) -> "Row":
        """For searches."""
        return replace(self, service=[x.summed for x in self.service], factored=[x.summed for x in self.factored])

    def about(self, centre: Expr, P: Expr) -> Loads:
        """For stability: the whole of each combination, about a point on the footing. `P` is the gravity load."""

        def whole(together: Together) -> Load:
            terms = (term for column in self.columns for term in together[column].moved({"L": column.x - centre}))
            return Load(replace(together.first.combined, terms=tuple(terms)), together.first.weight)

        pulling = [together for together in self.factored if sum(load.P for load in together.loads) < 0]
        return Loads(P, list(map(whole, self.service)), list(map(whole, pulling or self.factored[:1])), self.gamma_f)


def _state_place(s: Sheet, f: UnderColumns, before: Sequence[Column], edge: float | None) -> Symbol:
    note = f"From the left edge to the centre of column {len(before) + 1}"
    if given := f.columns[len(before)].x if before else f.given_edge:
        return s.given("x", given, note)
    if before:
        gap = s.given("l", f.gaps[len(before) - 1], f"From column {len(before)} to column {len(before) + 1}")
        return s.let("x", before[-1].x + gap, m, note)
    if edge is None:
        return s.given("x", Measure(f.centres[0], m, assumed=True), f"{note}, whose face is on the boundary")
    return s.adopt("x", edge, m, note, key="edge_distance")


def state_columns(s: Sheet, f: UnderColumns, edge: float | None = None) -> Row:
    """The columns, and the steps `P` and `x_R` of their resultant under gravity. `edge` is a designed `x_1`."""
    s.heading("Loads")
    by_case = any(each.by_case for each in f.columns)
    columns: list[Column] = []
    singles, loadings = [], []
    for number, each in enumerate(f.columns, 1):
        part, name = s.part(f"_{number}"), f"column {number}"
        known = {"bars": each.bars_of_column("bars", each.bars), "concrete": each.foot and each.foot.concrete}
        stub = replace(state_stub(part, each.size, name), foot=each.foot, **known)  # type: ignore[arg-type]
        x = _state_place(part, f, columns, edge)
        if by_case:
            loadings.append(loading := at_column.state_cases(part, each, NAMES, FACTORED, f" of {name}"))
            P: Expr = at_column.gravity_load(part, loading, NAMES)
        else:
            service, design = at_column.one_load(part, each, NAMES, FACTORED, f" of {name}")
            singles.append(at_column.single_loads(s, service, design))
            loading, P = at_column.as_loading(service, NAMES), service["P"]
        at_column.hand_to_soil(s, loading, NAMES, str(number), by_case=by_case)
        columns.append(Column(number, stub, *loaded_sides(part, stub), x, P))
    if by_case:
        at_service, at_collapse = at_column.combinations_of(s, side_by_side(loadings, NAMES.planes))
        row = Row(columns, _each(at_service, len(columns), 1), _each(at_collapse, len(columns), RESTORING), None)
    else:
        one = [Together([loads.service[0] for loads in singles])], [Together([loads.factored[0] for loads in singles])]
        row = Row(columns, *one, singles[0].gamma_f)
    _resultant(s, f, row)
    return row


def _each(combinations: Sequence[Combined], count: int, weight: float) -> list[Together]:
    return [Together([Load(combined, weight, number + 1) for number in range(count)]) for combined in combinations]


def _resultant(s: Sheet, f: UnderColumns, row: Row) -> None:
    P = s.let("P", total(*(column.P for column in row.columns)), kN, "Total service load")
    if P.value <= 0:
        f.refuse("columns", "carry no load at all; give their loads")
    gravity = (together for together in row.service if not together.first.lateral)
    full = max(gravity, key=lambda together: (sum(load.P for load in together.loads), together.first.tilts))
    moments = [moment for load in full.loads if (moment := load.moment("L", None))]
    turning = total(*(column.P * column.x for column in row.columns), *moments)
    s.let("x_R", turning / P, m, "From the left edge to the resultant")


def transfer_loads(
    s: Sheet,
    f: UnderColumns,
    materials: Materials,
    row: Row,
    top: Callable[[Column], tuple[Expr, Expr]],
    D: Expr,
    embedment: Expr,
    *,
    depth_is_open: bool,
) -> list[Dowels]:
    """`top` gives the sides of the greatest level rectangle that is centred on a column."""
    s.heading("Transfer of load from the columns", "34.4")
    found = []
    for column, asked in zip(row.columns, one_each(f, "dowels", f.dowels, len(row.columns)), strict=True):
        s.heading(f"Column {column.number}", level=2)
        part, (along, across) = column.part(s, tag_checks=False), top(column)
        room = room_for_feet(column.stub, along.value, across.value, 50)
        joint = joints.Joint(
            column.stub, spreads_on(column.stub, along, across, D), embedment, room, asked, depth_is_open
        )
        joint = replace(joint, inwards=max(abs(other.x.value - column.x.value) for other in row.columns) / 2)
        loads = [together[column] for together in row.factored]
        heaviest = max(loads, key=lambda load: load.P)
        P_u = named(part, "P_u_max", heaviest.axial(), f"Greatest factored load{heaviest.under}")
        found.append(joints.transfer_load(part, materials, joint, P_u, loads))
    if any(dowels.designed for dowels in found):
        s.choose("dowels", [str(dowels.bars) for dowels in found])
    return found


def note_loading(s: Sheet, row: Row) -> None:
    s.note("Imposed load on some of the columns alone. Each case acts on all of them together.", "22.4.1", kind="scope")
    if any(load.M["B"] or load.H["B"] for together in row.service for load in together.loads):
        s.note(
            "Torsion between the columns. Each one's moment across the base is taken under it.", "41.1", kind="scope"
        )
