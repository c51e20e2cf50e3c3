"""The joint under a column that bends or pulls, as a section whose only steel is its dowels: cl. 34.4 and 39."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

from calcdoc.engine import Expr, Sheet, Symbol, const, sqrt, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.sheet import Cell, scratch
from calcdoc.engine.units import ONE, MPa, kN, kNm
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import compression, strain_compatibility
from calcdoc.is456.column_detailing import least_clear_distance
from calcdoc.is456.materials import Materials
from calcdoc.is456.steel_curve import design_stress
from calcdoc.mechanics.section import Circle, Laws, Rectangle, Section
from calcdoc.members.column.cage import Cage, Placed, rectangular_cage, ring_cage
from calcdoc.members.footings.loads import AXES, Load, named
from calcdoc.members.footings.stub import Stub

_BEYOND = 1e3
_REMEDY = "Use more dowels, deepen the footing to anchor them, or enlarge the column."


@dataclass(frozen=True)
class AtJoint:
    """A combination at the foot of the column, or `arm` lower. `bending` is the force that would stress it as much."""

    load: Load
    arm: Expr | None
    M: dict[str, float]
    bending: float

    @property
    def opens(self) -> bool:
        return self.bending > self.load.P

    def on(self, s: Sheet) -> tuple[Symbol, dict[str, Expr]]:
        P_u = named(s, "P_uj", self.load.axial(), f"Factored load on the joint{self.load.under}")
        moments = {
            axis: magnitude(named(s, f"M_uj{axis}", moment, f"Its moment along `{axis}`"))
            for axis in AXES
            if (moment := self.load.moment(axis, self.arm)) and moment.value
        }
        return P_u, moments


def _sides(stub: Stub) -> dict[str, Symbol]:
    return {"L": stub.along, "B": stub.across}


def bending_force(stub: Stub, moments: dict[str, Expr]) -> Expr:
    if stub.circular:
        return 8 * _resultant(moments) / stub.along
    return total(*(6 * M / _sides(stub)[axis] for axis, M in moments.items()))


def _resultant(moments: dict[str, Expr]) -> Expr:
    return sqrt(total(*(M**2 for M in moments.values()))) if len(moments) > 1 else next(iter(moments.values()))


def bent_or_pulled(stub: Stub, loads: Sequence[Load], through: Expr | None) -> list[AtJoint]:
    """The combinations that do more than press the joint evenly."""
    found = []
    for load in loads:
        for arm in (None, through) if through and any(load.H.values()) else (None,):
            M = {axis: abs(load.at(axis, arm.value if arm else 0)) for axis in AXES}
            if any(M.values()) or load.P < 0:
                found.append(AtJoint(load, arm, M, bending_force(stub, {k: const(x) for k, x in M.items()}).value))
    return found


def check_edge_bearing(s: Sheet, stub: Stub, worst: AtJoint, A_2: Symbol, f_br: Symbol) -> None:
    """For a joint that stays closed, and that the concrete alone can carry."""
    P_u, moments = worst.on(s)
    peak = s.let(
        "sigma_j", (P_u + bending_force(stub, moments)) / A_2, MPa, "Greatest stress on the joint, which stays closed"
    )
    s.check("joint_moment", peak <= f_br, "the joint, with its moment", "34.4", _REMEDY)


def beside_own(stub: Stub, dowels: Bars) -> Bars | None:
    """The dowels that are added to a carried column's bars; None unless those all continue."""
    if not (stub.foot and stub.foot.bars and stub.bars):
        return None
    own, given = Counter(stub.bars.diameters), Counter(dowels.diameters)
    return None if own - given else Bars.of(*((count, size) for size, count in (given - own).items()))


def ring_of(stub: Stub, dowels: Bars) -> tuple[Bars, float]:
    """The dowels that stand in a ring of their own, and its distance from the faces."""
    added = beside_own(stub, dowels)
    if added is None:
        return dowels, stub.inset
    phi = const(dowels.diameters[0])
    return added, stub.inset + phi.value + least_clear_distance(phi).value


def _cage(stub: Stub, dowels: Bars) -> Cage:
    ring, inset = ring_of(stub, dowels)
    placed: list[Placed] = []
    if stub.foot and ring is not dowels:
        placed += [((x, y), size) for x, y, size in stub.foot.bars]
    reach = max(stub.across.value / 2 - inset, 1), max(stub.along.value / 2 - inset, 1)
    if stub.circular and ring.count:
        placed += ring_cage(ring, reach[0]).placed
    # An odd bar has no place in a symmetrical cage, and is not counted.
    elif (paired := Bars.of(*((n - n % 2, size) for size, n in Counter(ring.diameters).items()))).count >= 4:
        placed += rectangular_cage(paired, "four_sides", reach).placed
    return Cage(tuple(placed), reach, None if stub.circular else (0, 0))


@lru_cache(maxsize=256)
def _laws(f_ck: float, steel: int, anchored: float) -> Laws:
    def stress(strain: float) -> float:
        return min(design_stress(steel, strain), anchored)

    peak = strain_compatibility.PEAK_STRESS * f_ck
    return Laws(peak, strain_compatibility.PEAK_STRAIN, strain_compatibility.CRUSHING_STRAIN, stress)


@lru_cache(maxsize=4096)
def _moment_at(section: Section, load: float) -> float:
    low, high = section.load_range()
    return max(section.moment_at(load), 0) if low < load < high else 0


def _pull(section: Section, x: float) -> float:
    return sum(max(-row.force, 0) for row in section.row_states(x))


@dataclass(frozen=True)
class JointSection:
    """`materials` has the strength of the weaker side, and `anchored` is the most compression that a dowel develops."""

    stub: Stub
    materials: Materials
    dowels: Bars
    A_dw: Expr
    anchored: Expr

    @cached_property
    def _sections(self) -> dict[str, list[Section]]:
        stub, cage = self.stub, _cage(self.stub, self.dowels)
        laws = _laws(self.materials.f_ck.value, self.materials.steel, self.anchored.value)
        found = {}
        for axis, about, width, depth in (("L", "x", stub.across, stub.along), ("B", "y", stub.along, stub.across)):
            outline = Circle(depth.value) if stub.circular else Rectangle(width.value, depth.value)
            found[axis] = [Section(outline, rows, laws) for rows in cage.rows[about]] or [Section(outline, (), laws)]
        return found

    def _weakest(self, axis: str, load: float) -> Section:
        return min(self._sections[axis], key=lambda section: _moment_at(section, load))

    def ratio(self, at: AtJoint) -> float:
        s = scratch()
        action, capacity = self._work(s, const(at.load.P), {axis: const(M) for axis, M in at.M.items() if M})
        return action.value / capacity.value if capacity.value > 0 else _BEYOND

    def tension_share(self, at: AtJoint) -> float:
        """The most of their design stress that the dowels can have in tension, which is all of it at the capacity."""
        if not at.opens:
            return 0
        moments = sum(map(bool, at.M.values()))
        if moments and at.load.P < 0:
            return 1
        # The exponent of an interaction is 2 at most.
        used = self.ratio(at) ** 0.5 if moments > 1 and not self.stub.circular else self.ratio(at)
        return min(max(float(used), 0.01), 1)

    def check(self, s: Sheet, at: AtJoint, *, opens: bool) -> None:
        P_u, moments = at.on(s)
        if opens and s.recording and moments:
            section = self._weakest(max(at.M, key=lambda axis: at.M[axis]), P_u.value)
            note = "The joint opens. Pull of the dowels in tension at the section's limit, as tabulated below"
            s.found("F_t", _pull(section, section.axis_at(P_u.value)), kN, note, "34.4.2")
        elif opens:
            s.let("F_t", -P_u, kN, "The joint opens. Pull on its dowels", "34.4.2")
        action, capacity = self._work(s.part("_j"), P_u, moments)
        subject = "the joint, with its moment" if moments else "tension in the dowels"
        s.check("dowel_tension" if opens else "joint_moment", action <= capacity, subject, "34.4.1", _REMEDY)

    def _work(self, s: Sheet, P_u: Expr, moments: dict[str, Expr]) -> tuple[Expr, Expr]:
        """An action and its capacity."""
        A_dw = self.A_dw
        if not moments:
            return -P_u, s.let(
                "P_ut", 0.87 * self.materials.f_y * A_dw, kN, "Capacity of the dowels in tension", "38.1"
            )
        if self.stub.circular:
            moments = {"L": _resultant(moments)}
        sections = {axis: self._weakest(axis, P_u.value) for axis in moments}
        if s.recording:
            self._tabulate(s, sections, P_u.value)
        capacities = {
            axis: s.found(
                f"M_uR{axis}", _moment_at(section, P_u.value), kNm, f"Its moment capacity along `{axis}`", "39.5"
            )
            for axis, section in sections.items()
        }
        weakest = min(capacities, key=lambda axis: capacities[axis].value)
        if len(moments) == 1 or not capacities[weakest].value:
            return moments[weakest], capacities[weakest]
        alpha_n = compression.biaxial_exponent(
            s, P_u, compression.crushing_load(s, self.materials, self.stub.area, A_dw)
        )
        shares = total(*((moments[axis] / capacities[axis]) ** alpha_n for axis in AXES))
        return s.let("interaction", shares, ONE, "Interaction", "39.6"), const(1)

    def _tabulate(self, s: Sheet, sections: dict[str, Section], load: float) -> None:
        rows: list[list[Cell]] = []
        for axis, section in sections.items():
            x = section.axis_at(load)
            (C_c, M_c), (P, M) = section.concrete_resultant(x), section.resultant(x)
            pull = _pull(section, x)
            forces = [force / kN.factor for force in (C_c, P - C_c + pull, pull)]
            forces += [M_c / kNm.factor, (M - M_c) / kNm.factor]
            rows.append([f"`{axis}`", round(x, 1) if x < 1e5 else "outside", *(round(each, 3) for each in forces)])
        header = (
            "Along",
            "`x_u`, mm",
            "Concrete, kN",
            "Dowels pushing, kN",
            "Dowels pulling, kN",
            "Concrete, kN·m",
            "Dowels, kN·m",
        )
        note = "The joint at that load by strain compatibility, with the dowels as its only steel"
        s.table(note, header, rows, "39.1")
