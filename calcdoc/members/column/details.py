"""The end of a column's sheet: its ties, its laps, its drawing and its quantities."""

import math
from itertools import combinations

from calcdoc.detailing.bar_schedule import list_quantities
from calcdoc.engine import Sheet, Symbol, const
from calcdoc.engine.units import ONE, mm
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import bond, column_detailing, laps
from calcdoc.members.column import drawings
from calcdoc.members.column.loads import Demands
from calcdoc.members.column.reinforcement import Brief, Placing
from calcdoc.members.column.shaft import Shaft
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


def draw_and_list(s: Sheet, brief: Brief, shaft: Shaft, placing: Placing, detail: Detail, demands: Demands) -> float:
    """Returns the lap in mm, or 0 without a length."""
    keys, outline = brief.keys, shaft.outline
    links = str(Mesh(detail.link, detail.pitch))
    inner = len(detail.ties[1:])
    s.summarise("Ties", f"helix {links}" if keys.helix else links + f", {inner} inner" * bool(inner))
    s.heading("Reinforcement details")
    length = lap = 0.0
    if keys.length:
        length, lap = s["l"].value, _lap(s, brief, placing, detail, demands).value
    cut = cut_bars(detail, placing.steel.bars, length, lap)
    s.figure(f"Section, {outline}", lambda: drawings.section(outline, detail, cut, marked=bool(length)))
    if keys.length:
        s.note("Quantities are for the unsupported length, with one lap on each bar.")
        list_quantities(s, outline.A_g * s["l"], cut)
    if demands.bent:
        s.note("Shear in the column, and the joints at its ends.", kind="scope")
    if "M_ax" in s and not shaft.braced:
        s.note("Sway of the storey as a whole; this column's own deflection is used.", "39.7.1", kind="scope")
    if any(each.combined and any("earthquake" in row.case for _, row in each.combined.terms) for each in demands.each):
        s.note("Ductile detailing for earthquakes, to IS 13920.", kind="scope")
    return lap


def _lap(s: Sheet, brief: Brief, placing: Placing, detail: Detail, demands: Demands) -> Symbol:
    phi = placing.phi
    if phi > const(32 if brief.keys.amended else 36, mm):
        s.note("Bars of this size are joined by couplers or welds, or lapped within a spiral.", "26.2.5.1 a")
    pulled = any(demand.P_u.value < 0 for demand in demands.each)
    if not (pulled or demands.bent or "M_ax" in s):
        return laps.compression_lap(s, bond.compression_development_length(s, brief.materials, phi), phi)
    L_d = bond.development_length(s, brief.materials, phi)
    if pulled:
        s.note("Enclose each lap in a spiral of 6 mm bar or more, at a pitch of 100 mm or less.", "26.2.5.1 c")
    return (laps.direct_tension_lap if pulled else laps.tension_lap)(s, L_d, phi, _lap_factor(s, placing, detail))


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
