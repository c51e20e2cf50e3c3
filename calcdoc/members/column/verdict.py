"""The step of strength: every combination in a table, the governing one in full, and the interaction diagram."""

from collections.abc import Sequence
from functools import partial

from calcdoc.engine import Point, Sheet, Symbol
from calcdoc.engine.sheet import Cell
from calcdoc.engine.units import kN, kNm
from calcdoc.is456.compression import tied_load
from calcdoc.is456.materials import LOAD_FACTOR
from calcdoc.members.column.arriving import AXES
from calcdoc.members.column.drawings import interaction_diagram
from calcdoc.members.column.limits import greatest_load
from calcdoc.members.column.loads import Demand, Demands, work_demand
from calcdoc.members.column.strength import BEYOND, Rating, Reinforced, check_strength

Rated = tuple[Demand, Rating]
_MOST_ROWS = 300


def work_strength(s: Sheet, column: Reinforced, demands: Demands, rated: Sequence[Rated], W: Symbol | None) -> None:
    s.heading("Strength", "39")
    column.axial_capacities(s)
    if not rated:
        _capacity_alone(s, column, demands)
        return
    if any(demand.at_top for demand, _ in rated):
        s.note("The section is tried with `W_c`, as at the foot, and without it, as at the top. The worse is shown.")
        rated = _worse_ends(rated)
    worst = max(range(len(rated)), key=lambda index: rated[index][1].ratio)
    demand = rated[worst][0]
    if len(rated) > 1:
        _tabulate(s, rated, worst, circular=column.shaft.outline.circular)
    if demand.combined:
        s.classify("combination", demand.name, "The governing combination, worked in full below.")
    demand = work_demand(s, demand, W)
    rating = check_strength(s, column, demand)
    if "M_ux1" not in s:
        _spare_moments(s, column, demand)
    if demand.P_u.value >= 0 and (load := greatest_load(column, demand.moments)) is not None:
        s.found("P_uR", load, kN, _greatest_load_note(demand), "39")
    _diagrams(s, column, rated if len(rated) > 1 else (), (demand, rating))


def _worse_ends(rated: Sequence[Rated]) -> list[Rated]:
    """Each combination once. Its rating at the top, if it has one, follows that at the foot."""
    kept: list[Rated] = []
    for demand, rating in rated:
        if not demand.at_top:
            kept.append((demand, rating))
        elif rating.ratio > kept[-1][1].ratio:
            kept[-1] = demand, rating
    return kept


def _greatest_load_note(demand: Demand) -> str:
    return "Greatest factored load that passes this check" + " with the same end moments" * bool(demand.moments)


def _capacity_alone(s: Sheet, column: Reinforced, demands: Demands) -> None:
    """With no axial load given, find the greatest, and prove it."""
    load = greatest_load(column, demands.moments)
    if load is None:
        reason = "The section cannot carry these moments under any axial load."
        s.attest("strength", False, "strength", reason, "39.5", "Add steel, or enlarge the section.")
        _diagrams(s, column, (), None)
        return
    if column.shaft.nearly_axial and not demands.moments:
        P_uR = s.let("P_uR", s["P_ua"], kN, "Greatest factored load")
    else:
        with_what = "the moments given" if demands.moments else "the moments of its minimum eccentricity"
        P_uR = s.found("P_uR", load, kN, f"Greatest factored load with {with_what}, found by trial and proved below")
    demand = Demand(P_uR, demands.moments)
    rating = check_strength(s, column, demand, judged=False)
    if rating.rule == "39.5":
        s.note("At this load a design moment has reached its capacity, and neither exceeds it.")
    s.let("P_safe", P_uR / LOAD_FACTOR, kN, "Safe service load", "Table 18")
    s.not_checked("strength", "strength", "Give `P`, `P_u` or `loads`.", "39")
    _diagrams(s, column, (), (demand, rating))


def _spare_moments(s: Sheet, column: Reinforced, demand: Demand) -> None:
    """The moment capacities of a column whose check did not need them."""
    load = tied_load(demand.P_u, helical=column.helical).value
    for axis in AXES:
        section = column.weakest(axis, load)
        low, high = section.load_range()
        moment = max(section.moment_at(load), 0) if low < load < high else 0
        note = f"For information, the moment capacity about {axis} at this load, from the diagram below"
        s.found(f"M_u{axis}1", moment, kNm, note, "39.5")


def _tabulate(s: Sheet, rated: Sequence[Rated], worst: int, *, circular: bool) -> None:
    shown = sorted(sorted(range(len(rated)), key=lambda index: -rated[index][1].ratio)[:_MOST_ROWS])

    def cells(demand: Demand, rating: Rating) -> list[Cell]:
        moments = [values.get(axis) for axis in AXES for values in (rating.moments, rating.capacities)]
        if circular:
            moments = [max(rating.moments.values(), default=None), rating.capacities.get("x")]
        ratio = "" if rating.ratio >= BEYOND else f"{rating.ratio:.3f}"
        return [
            demand.name,
            round(demand.P_u.to(kN), 3),
            *("–" if moment is None else round(moment / kNm.factor, 3) for moment in moments),
            rating.rule,
            ratio if rating.safe else f"{ratio} FAILS".lstrip(),
        ]

    which = "Every combination" if len(shown) == len(rated) else f"The worst {len(shown)} of {len(rated)} combinations"
    bending = ("Design moment", "`M_ux1`") if circular else ("`M_ux_total`", "`M_ux1`", "`M_uy_total`", "`M_uy1`")
    header = ("Combination", "`P_u`", *bending, "Clause", "Ratio")
    note = f"{which}, in kN and kN·m, with the ratio of action to capacity or the interaction"
    s.table(note, header, [cells(*rated[index]) for index in shown], "36.4", shown.index(worst))


def _telling_axes(rated: Sequence[Rated], governing: Rated | None) -> Sequence[str]:
    """Under one moment alone, the other axis is drawn only if its minimum eccentricity governs."""
    if rated or governing is None or governing[1].rule != "39.5" or len(governing[0].moments) != 1:
        return AXES
    demand, rating = governing
    (bent,) = demand.moments
    return [bent] if rating.moments[bent] >= rating.ratio * rating.capacities[bent] * (1 - 1e-9) else AXES


def _diagrams(s: Sheet, column: Reinforced, rated: Sequence[Rated], governing: Rated | None) -> None:
    def point(each: Rated, axes: Sequence[str]) -> Point:
        demand, rating = each
        return max(rating.moments.get(axis, demand.moment(axis)) for axis in axes), demand.P_u.value

    together = governing is not None and governing[1].rule == "39.6" and not column.shaft.outline.circular
    for axes in [AXES] if column.alike else [[axis] for axis in _telling_axes(rated, governing)]:
        points = [point(each, axes) for each in rated]
        marked = point(governing, axes) if governing else None
        caption = f"Interaction diagram about {' or '.join(axes)}" + ", one moment at a time" * together
        caption += f"; the black dot is the {'governing combination' if rated else 'design point'}" * bool(marked)
        s.figure(caption, partial(interaction_diagram, column, axes, points, marked))
