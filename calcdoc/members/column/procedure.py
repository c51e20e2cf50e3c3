"""The steps of a column's sheet, in the textbook's order."""

from collections.abc import Sequence
from dataclasses import replace

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import PI, Sheet, Symbol, measure, sqrt
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import PERCENT, mm, mm2
from calcdoc.inputs.bars import Bars
from calcdoc.is456 import column_detailing, compression
from calcdoc.members.column.cracks import work_cracks
from calcdoc.members.column.design import Trials, choose_steel
from calcdoc.members.column.details import draw_and_list, provide_ties
from calcdoc.members.column.foot import hand_on
from calcdoc.members.column.limits import steel_required
from calcdoc.members.column.loads import Demands, own_weight, state_column_loads
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import (
    Brief,
    Placing,
    check_arrangement,
    check_ties,
    detail_of,
    place_bars,
    reinforce,
    side_bars,
    steel_provided,
)
from calcdoc.members.column.shaft import Outline, Shaft, Size, state_lengths, state_sides, work_outline, work_shaft
from calcdoc.members.column.shear import check_shear_is_known, check_shear_steel, work_shear
from calcdoc.members.column.sizing import choose_size
from calcdoc.members.column.strength import Reinforced
from calcdoc.members.column.verdict import Rated, work_strength


def work_column(s: Sheet, keys: Column) -> None:
    brief, shaft, demands, W = _work_concrete(s, keys)
    outline, trials = shaft.outline, Trials(demands)
    choice = choose_steel(brief, shaft, trials)
    placing = place_bars(s, brief, shaft, choice.steel)

    s.heading("Longitudinal steel", "26.5.3.1")
    if not (choice.passes or keys.counted):
        s.note("No bars pass every check. Those below come closest, and show what blocks them.", kind="warning")
    if demands.greatest_load:
        compression.steel_for_axial_load(
            s, brief.materials, demands.greatest_load, outline.A_g, helical=placing.helical
        )
    if placing.cage is None:
        A_sc = steel_provided(s, placing)
        compression.axial_capacity(
            s, brief.materials, outline.A_g, A_sc, helical=placing.helical, holds=shaft.nearly_axial
        )
        check_arrangement(s, keys, outline, placing, Bars())
        s.not_checked("strength", "strength", "There are too few bars to place round the section.", "39")
        hand_on(s, brief, shaft, placing, demands, W, 0)
        return
    column, rated, sides = _longitudinal_steel(s, brief, shaft, placing, trials, enough=choice.passes)
    work_strength(s, column, demands, rated, W)
    work_cracks(s, brief, column, demands)
    detail = detail_of(keys, placing)
    needs = work_shear(s, column, detail, demands, W)
    check_shear_is_known(s, keys, demands)
    limits = [pitch for needed in needs for pitch in needed.pitches]
    pitch = placing.pitch or check_ties(s, keys, outline, placing, sides, limits)
    check_shear_steel(s, outline, needs, pitch)
    detail = replace(detail, pitch=pitch.value)
    if not keys.helix and not any(check.startswith(("tie_", "shear")) for check in s.ledger.failed):
        provide_ties(s, detail, placing.phi_t, pitch)
    lap = draw_and_list(s, brief, column, placing, detail, demands)
    hand_on(s, brief, shaft, placing, demands, W, lap)


def _work_concrete(s: Sheet, keys: Column) -> tuple[Brief, Shaft, Demands, Symbol | None]:
    """Givens, loads, size, slenderness and eccentricity. The last of the results is the column's own weight."""
    given, lengths = state_sides(s, keys), state_lengths(s, keys)
    if keys.P or keys.M_x or keys.M_y or keys.V_x or keys.V_y or keys.by_case or _has_ends(keys):
        s.heading("Loads and size" if keys.weighed else "Loads", "36.4")
    factor = state_column_loads(s, keys)
    brief = _state_brief(s, keys)

    def loaded(sheet: Sheet, outline: Outline) -> tuple[Demands, Symbol | None]:
        W = own_weight(sheet, outline.A_g, lengths.l) if keys.weighed and lengths.l else None
        return factor(sheet, W), W

    demands = factor(scratch() if keys.weighed else s, None)

    def trial(sheet: Sheet, size: Size) -> tuple[Shaft, Demands]:
        outline = work_outline(sheet, keys, given, size)
        return work_shaft(sheet, keys, outline, lengths), loaded(sheet, outline)[0] if keys.weighed else demands

    p = _steel_ratio(s, keys, demands)
    size, why = (None, "") if keys.sized else choose_size(brief, given, p.value if p else 0, trial)
    W = None
    if keys.weighed:
        outline = work_outline(s, keys, given, size)
        demands, W = loaded(s, outline)
        if p:
            _area_needed(s, brief, demands, p, given)
    else:
        s.heading("Size")
        if p:
            _area_needed(s, brief, demands, p, given)
        outline = work_outline(s, keys, given, size)
    if why is None:
        s.note("No size that was tried passes every check. This one shows what blocks it.", kind="warning")
    elif size:
        steel = "the bars given" if keys.counted else f"about {p} of steel"
        s.note(f"The size was found by trial through the steps below, with {steel}. {why}".strip())
    s.summarise("Size", str(outline))
    return brief, work_shaft(s, keys, outline, lengths), demands, W


def _has_ends(keys: Column) -> bool:
    return any(hasattr(moment, "top") for moment in (keys.M_ux, keys.M_uy))


def _state_brief(s: Sheet, keys: Column) -> Brief:
    materials, environment = keys.materials(s), keys.environment(s)
    for note, bars in (("Main bars", keys.bars), ("Side bars", keys.side_bars)):
        if bars:
            s.state(note, str(bars))
    if not keys.circular:
        faces = keys.layout
        words = faces.replace("_", " ") if isinstance(faces, str) else f"{faces[0]} along `b` by {faces[1]} along `D`"
        s.state("Layout of the bars", words, assumed=not keys.gave("layout"))
    elif keys.gave("layout"):
        s.note("`layout` is not used: the bars of a circular column stand evenly round a ring.")
    if keys.helix or keys.ties:
        s.state("Helix" if keys.helix else "Ties", str(keys.links or "to be designed"))
    if keys.link_steel:
        s.state("Steel of the helix" if keys.helix else "Steel of the ties", f"Fe{keys.link_steel}")
    c = s.given("c", keys.cover, "Nominal cover") if keys.cover else None
    d_c = s.given("d_c", keys.d_c, "From each face to the centres of the bars") if keys.d_c else None
    return Brief(keys, materials, environment, c, d_c)


def _steel_ratio(s: Sheet, keys: Column, demands: Demands) -> Symbol | None:
    if keys.steel_ratio:
        if keys.counted:
            s.note("The bars are given, so `steel_ratio` serves only to find the gross area that it would need.")
        least = keys.sized and not keys.counted
        return s.given("p_0", keys.steel_ratio, "Least steel to provide" if least else "Steel from which to size it")
    if keys.sized or keys.counted:
        return None
    return s.given("p_0", measure(2 if demands.bent else 1, PERCENT, assumed=True), "Steel from which to size it")


def _area_needed(s: Sheet, brief: Brief, demands: Demands, p: Symbol, given: dict[str, Symbol]) -> None:
    keys, P_u = brief.keys, demands.greatest_load
    if P_u is None or P_u.value <= 0:
        return
    A_g_req = compression.area_for_axial_load(s, brief.materials, P_u, p, helical=bool(keys.helix))
    if keys.sized or (keys.shape == "rectangular" and not given):
        return
    if given:
        ((name, side),) = given.items()
        s.let("D_req" if name == "b" else "b_req", A_g_req / side, mm, "The other side, for that area")
    elif keys.circular:
        s.let("D_req", sqrt(4 * A_g_req / PI), mm, "Diameter for that area")
    else:
        s.let("D_req", sqrt(A_g_req), mm, "Side of a square of that area")


def _longitudinal_steel(
    s: Sheet, brief: Brief, shaft: Shaft, placing: Placing, trials: Trials, *, enough: bool
) -> tuple[Reinforced, Sequence[Rated], Bars]:
    """The column with its bars, how it fares under each combination, and its nominal side bars."""
    assert placing.cage
    keys, bars, outline = brief.keys, placing.steel.bars, shaft.outline
    A_sc = steel_provided(s, placing) if keys.counted else area_of(bars)
    column = reinforce(brief, shaft, placing, A_sc)
    rated = [(demand, column.rate(demand)) for demand in trials.demands]
    if rated:
        _steel_required(s, column, rated)
    sides = side_bars(keys, placing.cage)
    if not keys.counted:
        words = " and ".join(f"{group.count} bars of {group.diameter} mm" for group in bars.groups)
        if enough:
            s.provide(words, str(bars))
        else:
            s.note(f"Try {words}.")
        s.choose("bars", str(bars))
        provided = steel_provided(s, placing)
        column = reinforce(brief, shaft, placing, provided)
        if provided.value != A_sc.value:
            rated = [(demand, column.rate(demand)) for demand in trials.demands]
    if sides.groups and sides != keys.side_bars:
        s.provide(f"{sides.count} side bars of {sides.diameters[0]} mm, left out of the strength", str(sides))
        s.choose("side_bars", str(sides))
    uncounted = s.let("A_side", area_of(sides), mm2, "Area of the side bars") if sides.groups else None
    column_detailing.check_steel_limits(
        s, column.A_sc, outline.A_g, uncounted, plain_pedestal=trials.plain_pedestal(column)
    )
    check_arrangement(s, keys, outline, placing, sides)
    s.summarise("Main bars", str(bars) + f" + {sides} side" * bool(sides.groups))
    return column, rated, sides


def _steel_required(s: Sheet, column: Reinforced, rated: Sequence[Rated]) -> None:
    if all(rating.rule == "39.3" for _, rating in rated):
        s.let("A_sc_req", s["A_sc_axial"], mm2, "Steel needed for strength", "39.3")
        return
    worst_first = [demand for demand, _ in sorted(rated, key=lambda each: -each[1].ratio)]
    area = steel_required(column, worst_first)
    if area is None:
        s.note("No amount of steel that could be placed would make this section strong enough.", kind="warning")
    else:
        note = "Steel needed for strength: the least, placed like these bars, that passes the check of strength below"
        s.found("A_sc_req", area, mm2, note, "39")
