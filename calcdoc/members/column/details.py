"""The end of a column's sheet: its ties, its laps, its drawing and its quantities."""

import math
from itertools import combinations

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.detailing.ends import End
from calcdoc.detailing.splices import STOCK_LENGTH, spliced
from calcdoc.engine import Measure, Sheet, Symbol, const
from calcdoc.engine.units import ONE, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond, column_detailing, laps
from calcdoc.members.column import drawings
from calcdoc.members.column.head import anchor_bars, end_cover, head_of, in_compression, in_tension, state_head
from calcdoc.members.column.loads import Demands
from calcdoc.members.column.model import Column
from calcdoc.members.column.reinforcement import Brief, Placing
from calcdoc.members.column.strength import Reinforced
from calcdoc.members.column.ties import Detail, cut_bars

_CONFINED_LAP = 1.4


def provide_ties(s: Sheet, detail: Detail, phi_t: Symbol, pitch: Symbol) -> None:
    inner = detail.ties[1:]
    counts = ((sum(tie.closed for tie in inner), "closed inner tie"), (sum(not t.closed for t in inner), "cross-tie"))
    extra = " and ".join(f"{count} {name}{'s' * (count > 1)}" for count, name in counts if count)
    if detail.cage.faces and len(detail.cage.placed) + len(detail.nominal) > 4:
        s.note(
            "Every bar is held by a tie, or every second one where they are at most 75 mm apart. An open tie serves "
            f"on a face whose corner bars are within 48 `phi_t` = {column_detailing.OPEN_TIE_REACH * detail.link} mm.",
            "26.5.3.2 b",
        )
    text = f"{phi_t} ties at {pitch} centres" + f", with {extra} in each set" * bool(extra)
    s.provide(text, str(Mesh(detail.link, detail.pitch)))


def draw_and_list(
    s: Sheet, brief: Brief, column: Reinforced, placing: Placing, detail: Detail, demands: Demands
) -> float:
    """Returns the lap in mm, or 0 without a length."""
    keys, outline = brief.keys, column.shaft.outline
    links = str(Mesh(detail.link, detail.pitch))
    inner = len(detail.ties[1:])
    s.summarise("Ties", f"helix {links}" if keys.helix else links + f", {inner} inner" * bool(inner))
    s.heading("Reinforcement details")
    lap = 0.0
    if keys.length:
        lap_length = _lap(s, brief, placing, detail, pulled=demands.pulled, stretched=in_tension(column, demands))
        lap, cut = lap_length.value, _cut_to_length(s, keys, column, placing, detail, lap_length, demands)
    else:
        cut = cut_bars(detail, placing.steel.bars, 0, 0, End(placing.phi.value))
        if keys.joint_depth or keys.continues is not None:
            s.not_checked("anchorage", "the bars at the top", "Give `length`.", "26.2")
    # The section is at the foot, where a bar that is cut in pieces shows its first.
    shown = [bar for bar in cut if bar.mark.partition("/")[2] in ("", "1")]
    s.figure(f"Section, {outline}", lambda: drawings.section(outline, detail, shown, marked=bool(keys.length)))
    if keys.length:
        list_quantities(s, outline.A_g * s["l"], cut)
    if demands.bent:
        s.note("The strength of the joints at its ends.", kind="scope")
    if "M_ax" in s and not column.shaft.braced:
        s.note("Sway of the storey as a whole; this column's own deflection is used.", "39.7.1", kind="scope")
    if any(each.combined and any("earthquake" in row.case for _, row in each.combined.terms) for each in demands.each):
        s.note("Ductile detailing for earthquakes, to IS 13920.", "26.1.2", kind="scope")
    return lap


def _cut_to_length(
    s: Sheet, keys: Column, column: Reinforced, placing: Placing, detail: Detail, lap: Symbol, demands: Demands
) -> list[Bar]:
    """From the foot, through the joint, to a lap or an anchorage."""
    head, phi, l = head_of(keys), placing.phi, s["l"]
    h_j = state_head(s, keys, head)
    height, end = l + h_j if h_j else l, End(phi.value)
    if head.continues:
        reach = s.let("l_bar", height + _lap_above(s, keys, lap), mm, "Height of the bars, with one lap")
    else:
        if h_j:
            worked = {name: s[name] for name in ("L_d", "A_sc_req") if name in s}
            end = anchor_bars(s, column, phi, h_j, **worked, pressed=in_compression(column, demands))
        reach = s.let("l_bar", height - end_cover(column, phi), mm, "Height of the bars, to the cover at the top")
        if end.form != "straight" and not {"anchorage", "bend_bearing"} & set(s.ledger.failed):
            _provide_ends(s, end)
    pieces = math.ceil(reach.value / (STOCK_LENGTH - lap.value))
    places = [reach.value * index / max(pieces, 2) for index in range(1, max(pieces, 2))]
    cut = cut_bars(detail, placing.steel.bars, height.value, reach.value, end)
    return [piece for bar in cut for piece in spliced(bar, math.ceil(lap.value / 10 - 1e-9) * 10, places)]


def _provide_ends(s: Sheet, end: End) -> None:
    shape = "a U-hook" if end.form == "hook" else "a 90° bend"
    radius = f" of {end.wide_radius:.0f} mm inside radius" if end.wide_radius else ""
    s.provide(f"{shape}{radius} at the top of each bar, reaching {end.leg:.0f} mm level into the beams or slab")


def _lap_above(s: Sheet, keys: Column, lap: Symbol) -> Symbol:
    """The bars are the starters of the column above, which may need a longer lap than this one."""
    above = [(each.reaction.foot.lap, each.above.member) for each in keys.carries or () if each.reaction.foot]
    length, name = max(above, default=(0, ""))
    if length <= lap.value + 0.01:
        return lap
    return s.given("lap_above", Measure(length, mm), f"Lap that {name} requires of its bars")


def _lap(s: Sheet, brief: Brief, placing: Placing, detail: Detail, *, pulled: bool, stretched: bool) -> Symbol:
    phi = placing.phi
    if phi > const(32 if brief.keys.amended else 36, mm):
        s.note("Bars of this size are joined by couplers or welds, or lapped within a spiral.", "26.2.5.1 a")
    if stretched:
        L_d = bond.development_length(s, brief.materials, phi)
        lap = (laps.direct_tension_lap if pulled else laps.tension_lap)(s, L_d, phi, _lap_factor(s, placing, detail))
    else:
        lap = laps.compression_lap(s, bond.compression_development_length(s, brief.materials, phi), phi)
    if pulled:
        s.note("Enclose each lap in a spiral of 6 mm bar or more, at a pitch of 100 mm or less.", "26.2.5.1 c")
    s.note(
        "Stagger the laps, or close up the ties round them. Crank a bar at no more than 1 in 6, with ties at the "
        "bends for its thrust; where a face steps by 75 mm or more, use dowels.",
        "26.2.5, 26.5.3.3",
    )
    return lap


def _lap_factor(s: Sheet, placing: Placing, detail: Detail) -> Symbol | None:
    """All the bars are taken to be lapped at one level, each against the inner side of the bar below."""
    phi = placing.phi
    centres = [centre for centre, _ in (*detail.cage.placed, *detail.nominal)]
    between = const(min(math.dist(*pair) for pair in combinations(centres, 2)), mm) - phi
    if detail.cage.faces and placing.d_c - phi / 2 < 2 * phi:
        why = "corner bars with under 2 `phi` of cover"
    elif between < const(75, mm) or between < 6 * phi:
        why = "laps with under 75 mm or 6 `phi` between them"
    else:
        return None
    return s.read("k_lap", {why: _CONFINED_LAP}, why, ONE, f"Factor for {why}", "26.2.5.1 c")
