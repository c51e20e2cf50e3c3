"""The steps that place a column's bars, and check them and their ties against the detailing rules."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.detailing.bar_schedule import area_of
from calcdoc.engine import PI, Expr, Sheet, Symbol, const, greatest, least, sin
from calcdoc.engine.units import ONE, deg, mm, mm2
from calcdoc.inputs.bars import Bars, Mesh
from calcdoc.is456 import column_detailing, durability
from calcdoc.is456.durability import Environment
from calcdoc.is456.materials import Materials
from calcdoc.members.column.cage import Cage, rectangular_cage, ring_cage
from calcdoc.members.column.model import Column
from calcdoc.members.column.shaft import Outline, Shaft
from calcdoc.members.column.strength import Reinforced
from calcdoc.members.column.ties import Detail

_TIE_STEP, _HELIX_STEP = const(10, mm), const(5, mm)
CLOSEST_TIES = const(50, mm)
"""No design sets ties closer, since concrete must pass between them."""


@dataclass(frozen=True)
class Brief:
    """What a column is given, apart from its size and loads. `c` and `d_c` are None if left out."""

    keys: Column
    materials: Materials
    environment: Environment
    c: Symbol | None
    d_c: Symbol | None


@dataclass(frozen=True)
class Steel:
    """One choice of main bars, and of the size of the ties or helix. `pitch` is the most that shear allows a helix."""

    bars: Bars
    link: int
    pitch: float = math.inf


@dataclass(frozen=True)
class Placing:
    """`cage` is None where the bars are too few to place. `pitch` is that of a helix."""

    steel: Steel
    phi: Symbol
    phi_t: Symbol
    d_c: Symbol
    cage: Cage | None
    pitch: Symbol | None
    helical: bool


def place_bars(s: Sheet, brief: Brief, shaft: Shaft, steel: Steel) -> Placing:
    keys, outline = brief.keys, shaft.outline
    s.heading("Durability and cover", "26.4")
    durability.check_grade(s, brief.materials, brief.environment)
    check_fire(s, brief, outline)
    phi = s.adopt("phi", steel.bars.diameters[0], mm, "Size of the largest main bar")
    phi_t = s.adopt("phi_t", steel.link, mm, "Size of the helix" if keys.helix else "Size of the ties")
    c, d_c = _cover(s, brief, outline, phi, phi_t)
    reach = outline.b.value / 2 - d_c.value, outline.D.value / 2 - d_c.value
    if min(reach) <= 0 or c.value <= 0:
        s.stop("bars_fit", "room for the bars", "They do not fit within the cover.", "Review the size and `d_c`.")
    cage = None
    if steel.bars.count > 3:
        cage = ring_cage(steel.bars, reach[0]) if outline.circular else rectangular_cage(steel.bars, keys.layout, reach)
    # A helix wraps the bars, so a `d_c` that sets them deeper than the cover asks shrinks its core.
    outside = d_c - phi / 2 - phi_t
    pitch, helical = None, False
    if keys.helix:
        pitch, helical = _helix(s, brief, shaft, outside if outside > c else c, (phi, phi_t), steel.pitch)
    return Placing(steel, phi, phi_t, d_c, cage, pitch, helical)


def check_fire(s: Sheet, brief: Brief, outline: Outline) -> None:
    keys = brief.keys
    if hours := brief.environment.fire_hours:
        s.state("Exposed to fire", keys.fire_exposed.replace("_", " "), "Fig. 1", assumed=not keys.gave("fire_exposed"))
        column_detailing.check_fire_size(s, outline.thin, hours, keys.fire_exposed)
    elif keys.gave("fire_exposed"):
        s.note("`fire_exposed` is not used, since no `fire` rating is given.")


def _cover(s: Sheet, brief: Brief, outline: Outline, phi: Symbol, phi_t: Symbol) -> tuple[Symbol, Symbol]:
    rules = durability.cover_rules("column", brief.materials, brief.environment, phi.value, outline.thin.value)
    c, d_c = brief.c, brief.d_c
    if d_c and not c:
        return _implied_cover(s, rules, d_c, phi, phi_t), d_c
    c_min = durability.least_cover(s, rules)
    if c:
        durability.check_cover(s, c, c_min)
    else:
        c = s.let("c", c_min, mm, "Nominal cover, to the outermost steel")
    if d_c:
        remedy = "Increase `d_c`, or use smaller bars."
        s.require("bar_position", d_c >= c + phi_t + phi / 2, "bars within the cover and ties", "26.4.1", remedy)
    else:
        d_c = s.let("d_c", c + phi_t + phi / 2, mm, "From each face to the centres of the bars")
    if c + phi_t < phi:
        durability.check_cover_to_bar(s, c + phi_t, phi)
    return c, d_c


def _implied_cover(s: Sheet, rules: list[tuple[str, float]], d_c: Symbol, phi: Symbol, phi_t: Symbol) -> Symbol:
    """Cl. 26.4.2.1 speaks of the longitudinal bar, and the charts of SP 16 measure its 40 mm to that bar."""
    c = s.let("c", d_c - phi / 2 - phi_t, mm, "Nominal cover to the outermost steel, as `d_c` leaves it")
    to_bar = next(rule for rule in rules if "26.4.2.1" in rule[0])
    durability.check_cover(s, c, durability.least_cover(s, [rule for rule in rules if rule is not to_bar]))
    covered = d_c - phi / 2 >= greatest(const(to_bar[1], mm), phi)
    remedy = "Increase `d_c`, or use smaller bars."
    if s.require("bar_cover", covered, "cover to the main bars", "26.4.2.1", remedy) and c < const(to_bar[1], mm):
        text = f"The {to_bar[1]:g} mm is met at the main bars, not at the ties, where many checkers measure it."
        s.note(text, "26.4.2.1", kind="warning")
    return c


def _helix(
    s: Sheet, brief: Brief, shaft: Shaft, c: Expr, sizes: tuple[Symbol, Symbol], for_shear: float
) -> tuple[Symbol, bool]:
    """The pitch, and whether the helix earns its gain. `sizes` are those of the main bars and of the helix."""
    phi, phi_t = sizes
    s.heading("Helix", "39.4")
    outline, given = shaft.outline, brief.keys.links
    column_detailing.check_tie_size(s, phi_t, phi, "helix")
    closest, widest = column_detailing.helix_pitch_limits(s, brief.materials, outline.D, outline.A_g, c, phi_t)
    if given and given.spacing:
        pitch = s.adopt("s_t", given.spacing, mm, "Pitch of the helix, as given")
    else:
        rounded = math.floor(min(widest.value, for_shear) / _HELIX_STEP.value + 1e-9) * _HELIX_STEP.value
        note = "Pitch of the helix, closed up for shear" if for_shear < widest.value else "Pitch of the helix"
        pitch = s.adopt("s_t", max(rounded, closest.value), mm, note)
        s.choose("helix", str(Mesh(round(phi_t.value), pitch.value)))
    remedy = "Close the pitch or use a larger bar; or give it as `ties`, which earn no gain."
    close = s.require("tie_pitch", pitch <= widest, "greatest pitch of the helix", "39.4.1, 26.5.3.2 d", remedy)
    remedy = "Open the pitch, with a larger bar if need be."
    open_enough = s.require("helix_gap", pitch >= closest, "least pitch of the helix", "26.5.3.2 d", remedy)
    if close and open_enough:
        s.provide(f"a helix of {phi_t} bar at a pitch of {pitch}", str(Mesh(round(phi_t.value), pitch.value)))
    earned = close and open_enough and not shaft.slender
    why = "A slender column fails by bending, so no" if shaft.slender else "Outside these limits, no"
    s.note("The helix adds 5 % to the axial load carried." if earned else f"{why} gain is taken from it.", "39.4")
    return pitch, earned


def reinforce(brief: Brief, shaft: Shaft, placing: Placing, A_sc: Expr) -> Reinforced:
    assert placing.cage
    return Reinforced(shaft, brief.materials, placing.cage, A_sc, placing.d_c, placing.helical)


def steel_provided(s: Sheet, placing: Placing) -> Symbol:
    return s.let("A_sc", area_of(placing.steel.bars), mm2, "Steel provided")


def side_bars(keys: Column, cage: Cage) -> Bars:
    """Nominal bars between the two rows of `two_sides`. Given bars get them only on request."""
    given = keys.side_bars
    if given and not given.size:
        return given
    if keys.layout != "two_sides" or keys.circular or (keys.counted and not given):
        return Bars()
    gaps = math.ceil(2 * cage.reach[1] / column_detailing.GREATEST_BAR_SPACING.value - 1e-9)
    return Bars.of((2 * (gaps - 1), (given and given.size) or round(column_detailing.LEAST_BAR.value)))


def detail_of(keys: Column, placing: Placing) -> Detail:
    """With the pitch of a helix. That of ties is left at 0, since it waits on the shear."""
    assert placing.cage
    inset, pitch = (placing.phi.value + placing.phi_t.value) / 2, placing.pitch.value if placing.pitch else 0
    return Detail(placing.cage, side_bars(keys, placing.cage), placing.steel.link, pitch, inset, bool(keys.helix))


def smallest_bar(placing: Placing, sides: Bars) -> Expr:
    size = min(placing.steel.bars.diameters + sides.diameters)
    return placing.phi if size == placing.steel.bars.diameters[0] else const(size, mm)


def check_arrangement(s: Sheet, keys: Column, outline: Outline, placing: Placing, sides: Bars) -> None:
    count, cage, d_c = placing.steel.bars.count, placing.cage, placing.d_c
    column_detailing.check_bars(s, count, smallest_bar(placing, sides), circular=outline.circular)
    if sides.groups and sides.diameters[0] > placing.phi.value:
        remedy = "Use smaller side bars, or count them in `bars`: cover, ties and laps follow the main bars."
        s.require("side_bar_size", const(sides.diameters[0], mm) <= placing.phi, "size of the side bars", "", remedy)
    if cage is None:
        return
    remedy = "Use more, smaller bars."
    if cage.faces is None:
        n = s.adopt("n", count, ONE, "Number of bars")
        arc = s.let("s_b", PI * (outline.D - 2 * d_c) / n, mm, "Their spacing round the ring")
        chord = (outline.D - 2 * d_c) * sin(const(180, deg) / n)
        column_detailing.check_bar_spacing(s, arc, chord, placing.phi, remedy)
        return
    counts = cage.faces[0], cage.faces[1] + sides.count // 2
    faces = [("b", outline.b, counts[0], " along `b`"), ("D", outline.D, counts[1], " along `D`")]
    if outline.regular and counts[0] == counts[1]:
        faces = [("b", outline.b, counts[0], "")]
    spacings = [
        s.let(f"s_{name}", (side - 2 * d_c) / (const(n) - 1), mm, f"Spacing of the {n} bars on each face{along}")
        for name, side, n, along in faces
    ]
    if keys.layout == "two_sides" and spacings[-1] > column_detailing.GREATEST_BAR_SPACING:
        remedy = "Add nominal bars to the bare faces, as with `side_bars`: 12 mm."
    column_detailing.check_bar_spacing(s, greatest(*spacings), least(*spacings), placing.phi, remedy)


def check_ties(
    s: Sheet, keys: Column, outline: Outline, placing: Placing, sides: Bars, for_shear: Sequence[Symbol]
) -> Symbol:
    """The pitch of the ties. `for_shear` are the limits that shear puts on it."""
    s.heading("Lateral ties", "26.5.3.2")
    column_detailing.check_tie_size(s, placing.phi_t, placing.phi, "ties")
    widest = column_detailing.greatest_tie_pitch(s, outline.thin, smallest_bar(placing, sides))
    if keys.ties and keys.ties.spacing:
        pitch = s.adopt("s_t", keys.ties.spacing, mm, "Pitch of the ties, as given")
    else:
        allowed = least(widest, *for_shear)
        if for_shear and allowed < CLOSEST_TIES and widest >= CLOSEST_TIES:
            pitch = s.adopt("s_t", CLOSEST_TIES.value, mm, "Pitch of the ties, as close as can be built")
        else:
            pitch = s.round_down("s_t", allowed, _TIE_STEP, mm, "Pitch of the ties")
        s.choose("ties", str(Mesh(placing.steel.link, pitch.value)))
    s.require("tie_pitch", pitch <= widest, "pitch of the ties", "26.5.3.2 c", "Close up the ties.")
    return pitch
