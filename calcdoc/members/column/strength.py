"""The strength of a column under one combination of load."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, sqrt, total
from calcdoc.engine.sheet import Cell, scratch
from calcdoc.engine.units import ONE, MPa, kN, kNm, mm
from calcdoc.is456 import compression, strain_compatibility
from calcdoc.is456.materials import Materials
from calcdoc.is456.steel_curve import curve_reference, design_stress
from calcdoc.is456.strain_compatibility import PEAK_STRAIN, PEAK_STRESS
from calcdoc.mechanics.section import Circle, Rectangle, Section
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.cage import Cage
from calcdoc.members.column.loads import Bending, Demand
from calcdoc.members.column.shaft import Shaft

BEYOND = 1e6
"""The ratio of a combination whose axial load alone is too much, times how many times too much."""
_TRACE = 0.1
"""A moment under this share of the other is not raised to its minimum while the two act together."""
_REMEDY = "Add steel, enlarge the section or use stronger concrete."
Moments = dict[str, Expr]
Pairings = list[tuple[str, Moments]]
"""Moments about the two axes that act together, each pair with words for it."""


@dataclass(frozen=True)
class Reinforced:
    """A column with its bars. They stand as in `cage`, and share the area `A_sc`."""

    shaft: Shaft
    materials: Materials
    cage: Cage
    A_sc: Expr
    d_c: Symbol
    helical: bool

    @cached_property
    def sections(self) -> dict[str, list[Section]]:
        outline, scale = self.shaft.outline, self.A_sc.value / self.cage.area
        laws = strain_compatibility.laws(self.materials)
        found = {}
        for axis in AXES:
            width, depth = outline.sides(axis)
            concrete = Rectangle(width.value, depth.value) if width else Circle(depth.value)
            ways = self.cage.rows[axis]
            found[axis] = [Section(concrete, tuple((y, area * scale) for y, area in rows), laws) for rows in ways]
        return found

    @cached_property
    def alike(self) -> bool:
        """Whether it is the same about both axes."""
        return self.sections["x"] == self.sections["y"]

    def weakest(self, axis: str, load: float) -> Section:
        ways = self.sections[axis]
        return ways[0] if len(ways) == 1 else min(ways, key=lambda section: section.moment_at(load))

    def axial_capacities(self, s: Sheet) -> tuple[Symbol, Symbol]:
        """The steps `P_ua` and `P_uz`, which are worked once on a sheet."""
        if "P_uz" not in s:
            A_g = self.shaft.outline.A_g
            compression.axial_capacity(
                s, self.materials, A_g, self.A_sc, helical=self.helical, holds=self.shaft.nearly_axial
            )
            compression.crushing_load(s, self.materials, A_g, self.A_sc)
        return s["P_ua"], s["P_uz"]

    @cached_property
    def squash_load(self) -> Expr:
        """With the whole section at the strain of cl. 39.1 a."""
        f_sc = const(design_stress(self.materials.steel, PEAK_STRAIN), MPa)
        load = PEAK_STRESS * self.materials.f_ck * (self.shaft.outline.A_g - self.A_sc) + f_sc * self.A_sc
        return compression.HELIX_GAIN * load if self.helical else load

    @cached_property
    def tension_capacity(self) -> Expr:
        return const(design_stress(self.materials.steel, 1), MPa) * self.A_sc

    def rate(self, demand: Demand) -> "Rating":
        return check_strength(scratch(), self, demand)


@dataclass(frozen=True)
class Rating:
    """`ratio` is at most 1 if the column is safe. The moments, in N·mm, are those checked and their capacities."""

    ratio: float
    rule: str
    moments: dict[str, float] = field(default_factory=dict)
    capacities: dict[str, float] = field(default_factory=dict)

    @property
    def safe(self) -> bool:
        return bool(const(self.ratio) <= 1)


def check_strength(s: Sheet, column: Reinforced, demand: Demand, *, judged: bool = True) -> Rating:
    """Unless `judged`, the steps are worked to show a capacity, and no check is made."""
    P_u, shaft = demand.P_u, column.shaft
    P_ua, P_uz = column.axial_capacities(s)

    def verdict(action: Expr, capacity: Expr, subject: str, ref: str) -> float:
        if judged and s.recording:
            s.check("strength", action <= capacity, subject, ref, _REMEDY)
        return action.value / capacity.value if capacity.value > 0 else BEYOND

    if P_u.value >= 0 and shaft.nearly_axial and not demand.moments:
        return Rating(verdict(P_u, P_ua, "axial compression", "39.4" if column.helical else "39.3"), "39.3")
    if P_u.value < 0:
        note = "Capacity in tension, with every bar at its design yield stress"
        P_ut = s.let("P_ut", column.tension_capacity, kN, note, curve_reference(column.materials.steel))
        if not demand.moments or -P_u >= P_ut:
            ratio = -P_u.value / P_ut.value if P_ut.value > 0 else BEYOND
            within = -P_u < P_ut if demand.moments else -P_u <= P_ut
            s.check("strength", within, "axial tension", "38.1", "Add steel.")
            return Rating(BEYOND * ratio if demand.moments else ratio, "tension")

    slender = shaft.slender and P_u.value > 0
    together, circular = slender or len(demand.moments) == 2, shaft.outline.circular
    moments: Moments = {}
    without_minimum: Moments = {}
    for axis in AXES:
        if slender:
            moments[axis], without_minimum[axis] = _slender_moments(s, column, axis, demand, P_uz)
        else:
            moments[axis] = _short_moment(s.quiet if together and circular else s, shaft, axis, demand)
    values = {axis: moment.value for axis, moment in moments.items()}
    if P_u >= column.squash_load:
        P_u0 = s.let("P_u0", column.squash_load, kN, "Squash load, at a uniform strain of 0.002", "39.1 a")
        s.check("strength", P_u < P_u0, "axial compression", "39.1", _REMEDY)
        for axis in AXES:
            s.let(f"M_u{axis}1", const(0, kNm), kNm, f"Moment capacity about {axis}: none is left")
        return Rating(BEYOND * P_u.value / P_u0.value, "39.1", values)

    capacities = _moment_capacities(s, column, P_u)
    limits = {axis: capacity.value for axis, capacity in capacities.items()}
    if together and circular:
        s.heading("Bending about both axes together", "39.6", level=2)
        if slender:
            M_ur = _resultant_moment(s, _slender_pairings(moments, without_minimum), None)
        else:
            applied = {axis: bending.M_2 for axis, bending in demand.moments.items()}
            M_ur = _resultant_moment(s, [("", applied)], P_u * shaft.e_min["x"] if P_u.value > 0 else None)
        if s.recording and limits["x"] > 0:
            # Formulas may name these results for any column with two moments.
            compression.biaxial_exponent(s.quiet, P_u, P_uz)
            s.quiet.let("interaction", M_ur / capacities["x"], ONE)
        ratio = verdict(M_ur, capacities["x"], "axial load with the resultant moment", "39.6")
        return Rating(ratio, "39.6", dict.fromkeys(AXES, M_ur.value), limits)

    together = together and min(limits.values()) > 0
    ratios = []
    lacking = [axis for axis in AXES if values[axis] > demand.moment(axis)]
    traces = [axis for axis in lacking if demand.moment(axis) < _TRACE * max(map(demand.moment, AXES))]
    if not together or (traces and not slender):
        s.heading("Bending about each axis in turn", "39.5", level=2)
        for axis in AXES:
            ratios.append(verdict(moments[axis], capacities[axis], f"axial load with bending about {axis}", "39.5"))
    if together:
        s.heading("Bending about both axes together", "39.6", level=2)
        if slender:
            pairings = _slender_pairings(moments, without_minimum)
        else:
            pairings = _short_pairings(s, demand, moments, lacking, traces)
        ratios.append(verdict(_interaction(s, P_u, pairings, capacities, P_uz), const(1), "biaxial bending", "39.6"))
    return Rating(max(ratios), "39.6" if together else "39.5", values, limits)


def _short_moment(s: Sheet, shaft: Shaft, axis: str, demand: Demand) -> Symbol:
    moments = [demand.moments[axis].M_2] if axis in demand.moments else []
    if demand.P_u.value > 0:
        moments.append(demand.P_u * shaft.e_min[axis])
    note = f"Design moment about {axis}" + ", allowing for the minimum eccentricity" * (demand.P_u.value > 0)
    return s.let(f"M_u{axis}_total", greatest(*moments or [const(0, kNm)]), kNm, note, "25.4")


def _slender_moments(s: Sheet, column: Reinforced, axis: str, demand: Demand, P_uz: Symbol) -> tuple[Symbol, Symbol]:
    """The design moment, and what is left of it while the minimum eccentricity is about the other axis."""
    shaft, P_u, bending = column.shaft, demand.P_u, demand.moments.get(axis)
    s.heading(f"Moment about {axis}, with slenderness", "39.7", level=2)
    applied = _initial_moments(s, axis, bending, braced=shaft.braced)
    initial = [*applied, ("minimum eccentricity", P_u * shaft.e_min[axis])]
    if len(initial) > 1:
        M_i = s.greatest(f"M_i{axis}", initial, kNm, "Initial moment", "39.7.1")
    else:
        M_i = s.let(f"M_i{axis}", initial[0][1], kNm, "Initial moment, from the minimum eccentricity", "25.4")
    M_a = compression.additional_moment(s, axis, P_u, shaft.outline.depth(axis), shaft.ratios[axis])
    k = compression.additional_moment_factor(s, axis, P_u, P_uz, _balanced_load(s, column, axis))

    def design_moment(name: str, moment: Expr, note: str) -> Symbol:
        if bending and bending.ends and shaft.braced:
            moment = greatest(moment, bending.M_2)
        return s.let(name, moment, kNm, note, "39.7.1")

    whole = design_moment(f"M_u{axis}_total", M_i + k * M_a, f"Design moment about {axis}")
    if not shaft.in_turn or any(moment >= M_i for _, moment in applied):
        return whole, whole
    rest = greatest(*(moment for _, moment in applied)) + k * M_a if applied else k * M_a
    return whole, design_moment(f"M_u{axis}_rest", rest, "The same, without the minimum eccentricity")


def _initial_moments(s: Sheet, axis: str, bending: Bending | None, *, braced: bool) -> Sequence[tuple[str, Expr]]:
    if bending is None:
        return []
    if not (braced and bending.ends):
        return [("the moment applied" if braced else "the end moment, the column being unbraced", bending.M_2)]
    smaller = least(*bending.ends)
    note = "Smaller end moment, " + ("negative in double curvature" if bending.double else "in single curvature")
    M_1 = s.let(f"M_1{axis}", -smaller if bending.double else smaller, kNm, note)
    return compression.braced_initial_moments(M_1, bending.M_2)


def _balanced_load(s: Sheet, column: Reinforced, axis: str) -> Symbol:
    if axis == "y" and column.alike:
        return s.let("P_by", s["P_bx"], kN, "Balanced load, the section being alike about both axes")
    sides = column.shaft.outline.sides(axis)

    def depth_of_bars(section: Section) -> Expr:
        if column.shaft.outline.circular:
            return sides[1] / 2 + const(-section.rows[-1][0], mm)
        return sides[1] - column.d_c

    def load(section: Section) -> float:
        return section.resultant(strain_compatibility.balanced_axis(depth_of_bars(section)).value)[0]

    # The higher the balanced load, the less the additional moment is reduced.
    ways = column.sections[axis]
    section = ways[0] if len(ways) == 1 else max(ways, key=load)
    return strain_compatibility.balanced_load(s, axis, column.materials, sides, section, depth_of_bars(section))


def _moment_capacities(s: Sheet, column: Reinforced, P_u: Expr) -> dict[str, Symbol]:
    load = compression.tied_load(P_u, helical=column.helical)
    if load is not P_u:
        load = s.let("P_uh", load, kN, "Load on the section, less the gain from the helix", "39.4")
    outline = column.shaft.outline
    capacities: dict[str, Symbol] = {}
    for axis in AXES:
        if axis == "y" and column.alike:
            note = "Moment capacity about y, the section being alike about both axes"
            capacities[axis] = s.let("M_uy1", capacities["x"], kNm, note)
            continue
        s.heading(f"Moment capacity about {axis}, by strain compatibility", "39.1", level=2)
        if outline.circular:
            s.note("The ring of bars is turned to its weaker position: a bar, or a gap, on the axis of bending.")
        section = column.weakest(axis, load.value)
        sides = outline.sides(axis)
        capacities[axis] = strain_compatibility.moment_capacity(s, axis, column.materials, sides, section, load)
    if s.recording:
        _chart_ratios(s, column, load, capacities)
    return capacities


def _chart_ratios(s: Sheet, column: Reinforced, load: Expr, capacities: dict[str, Symbol]) -> None:
    outline, f_ck = column.shaft.outline, column.materials.f_ck.value
    area = outline.b.value * outline.D.value
    rows: list[list[Cell]] = []
    for axis in AXES[: 1 if column.alike else 2]:
        depth = outline.depth(axis).value
        p = 100 * column.A_sc.value / outline.A_g.value
        ratios = load.value / (f_ck * area), capacities[axis].value / (f_ck * area * depth), p / f_ck
        rows.append([axis, *(round(ratio, 6) for ratio in ratios), column.d_c.value / depth])
    squared, cubed = ("`D`²", "`D`³") if outline.circular else ("`b` `D`", "`b` `D`²")
    header = ("About", f"`P_u` / `f_ck` {squared}", f"`M_u1` / `f_ck` {cubed}", "`p` / `f_ck`", "`d_c` / `D`")
    s.table("The same point on the design charts, `D` being the side in the plane of bending", header, rows, "SP 16")


def _short_pairings(
    s: Sheet, demand: Demand, moments: Moments, lacking: Sequence[str], traces: Sequence[str]
) -> Pairings:
    """Each moment that is `lacking` is raised to its minimum in turn, unless it is one of the `traces`."""
    applied: Moments = {axis: bending.M_2 for axis, bending in demand.moments.items()}
    if traces:
        (trace,) = traces
        text = f"`M_u{trace}` is under a tenth of the other moment, so its minimum eccentricity is taken alone, above."
        s.note(text, "25.4")
        return [("", moments | {trace: applied[trace]})]
    if len(lacking) < 2:
        return [("", moments)]
    return [(f"minimum eccentricity about {axis}", applied | {axis: moments[axis]}) for axis in AXES]


def _slender_pairings(moments: Moments, without_minimum: Moments) -> Pairings:
    """One pair of moments will do unless the minimum eccentricity raises both."""
    if any(without_minimum[axis] is moments[axis] for axis in AXES):
        return [("", moments)]
    return [(f"minimum eccentricity about {axis}", without_minimum | {axis: moments[axis]}) for axis in AXES]


def _interaction(s: Sheet, P_u: Expr, pairings: Pairings, capacities: dict[str, Symbol], P_uz: Symbol) -> Symbol:
    alpha_n = compression.biaxial_exponent(s, P_u, P_uz)
    sums = [
        (words, total(*((acting[axis] / capacities[axis]) ** alpha_n for axis in AXES))) for words, acting in pairings
    ]
    if len(sums) > 1:
        return s.greatest("interaction", sums, ONE, "Interaction", "39.6, 25.4")
    return s.let("interaction", sums[0][1], ONE, "Interaction", "39.6")


def _resultant_moment(s: Sheet, pairings: Pairings, floor: Expr | None) -> Symbol:
    """A circle bends about the axis of the resultant. `floor` is the moment of the minimum eccentricity."""
    moments = [(words, sqrt(acting["x"] ** 2 + acting["y"] ** 2)) for words, acting in pairings]
    if floor is not None:
        moments.append(("minimum eccentricity", floor))
    note = "Design moment: a circle resists the resultant as one moment"
    if len(moments) > 1:
        return s.greatest("M_ur", moments, kNm, note, "39.6, 25.4")
    return s.let("M_ur", moments[0][1], kNm, note, "39.6")
