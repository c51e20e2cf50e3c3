"""The dimensions of a section: its size, cover and effective depths, and the checks of cover."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const
from calcdoc.engine.units import mm
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456 import beam_steel, durability
from calcdoc.members.beams.keys import Brief, Steel
from calcdoc.members.beams.stacking import Stack, stack

USUAL_LINK = Stirrups(2, 8)
_HANGER_SIZE = 12
_COVER_THAT_SPALLS = 40
_USUAL_BAR = 16


@dataclass(frozen=True)
class Size:
    b: float
    D: float | None


def hangers(link: Stirrups, main: int) -> Bars:
    """Bars that hold the stirrups, and are not counted in any strength. They are no larger than the `main` bars."""
    return Bars.of((link.legs, min(_HANGER_SIZE, main)))


def least_cover(brief: Brief, phi: float) -> float:
    return max(
        cover for _, cover in durability.cover_rules(brief.element, brief.method.materials, brief.environment, phi)
    )


def nominal_cover(brief: Brief, link: Stirrups, phi: float) -> float:
    """As given, or the least that also covers a bar by its own diameter."""
    if brief.cover:
        return brief.cover.value
    return max(least_cover(brief, _USUAL_BAR), 5 * math.ceil((phi - link.diameter) / 5))


@dataclass(frozen=True)
class Frame:
    b: Symbol
    D: Symbol | None
    d: Symbol
    d_c: Expr
    c: Symbol
    phi_v: Symbol
    link: Stirrups
    tension: Stack
    compression: Stack
    """The sets of bars that lie furthest from their faces, and so fix `d` and `d_c`."""
    y_t: Expr
    y_c: Expr
    """From the inside of the stirrup to their centroids."""
    tag: str = ""
    """What marks the steps that belong to this depth, in a beam that has several."""

    @property
    def hangers(self) -> Bars:
        return hangers(self.link, self.tension.phi)

    def stack(self, bars: Bars) -> Stack:
        return stack(bars, self.tension.room)

    @property
    def tension_cover(self) -> float:
        """To the stirrup, as the effective depth leaves it."""
        return self.D.value - self.d.value - self.y_t.value - self.phi_v.value if self.D else self.c.value

    @property
    def compression_cover(self) -> float:
        return self.d_c.value - self.y_c.value - self.phi_v.value

    @property
    def depth(self) -> float:
        """Overall, or as drawn where that is not given."""
        return self.d.value + self.y_t.value + self.phi_v.value + self.tension_cover


def set_out(
    s: Sheet, brief: Brief, size: Size, link: Stirrups, tension: Sequence[Steel], compression: Sequence[Steel]
) -> Frame:
    """The steps that fix the section. Where several sections share it, the least effective depth serves all."""
    b = brief.b or s.adopt("b", size.b, mm, "Width", key="b")
    D = brief.D or (s.adopt("D", size.D, mm, "Overall depth", key="D") if size.D else None)
    tension_bars = [steel.bars for steel in tension if steel] or [Bars.of((2, _USUAL_BAR))]
    compression_bars = [steel.bars for steel in compression if steel]
    phi = max(group.diameter for bars in tension_bars + compression_bars for group in bars.groups)
    c = brief.cover or s.assume("c", nominal_cover(brief, link, phi), mm, "Nominal cover", "26.4")
    phi_v = s.assume("phi_v", link.diameter, mm, "Size of the stirrups")
    room = b.value - 2 * (c.value + phi_v.value)
    lowest, highest = (
        max((stack(bars, room) for bars in sets), key=lambda found: (found.centroid, found.phi))
        for sets in (tension_bars, compression_bars or [hangers(link, phi)])
    )
    several = len(tension) > 1
    y_t = _centroid(s, "y_st", lowest, "tension", shown=D is not None)
    if brief.d:
        d = brief.d
    else:
        assert D
        note = "Effective depth" + (f", the least of any section, with {lowest.bars}" if several else "")
        if len(lowest.layers) == 1 and not several:
            note += f", with {lowest.phi} mm bars in one layer"
        d = s.let("d", D - c - phi_v - y_t, mm, note, "23.0")
    y_c = _centroid(s, "y_sc", highest, "compression", shown=bool(compression_bars))
    d_c: Expr = brief.d_c or c + phi_v + y_c
    if compression_bars and not brief.d_c:
        d_c = s.let("d_c", d_c, mm, "Depth to the compression steel")
    if d <= d_c or (brief.D_f and d <= brief.D_f):
        reason = "The cover and bars leave no effective depth" + (" below the flange." if d > d_c else ".")
        s.stop("flexure", "the depth of the section", reason, "Deepen the section, or use fewer bars.")
    return Frame(b, D, d, d_c, c, phi_v, link, lowest, highest, y_t, y_c)


def _centroid(s: Sheet, name: str, bars: Stack, face: str, *, shown: bool) -> Expr:
    if len(bars.layers) == 1:
        return const(bars.phi, mm) / 2
    if not shown:
        return const(bars.centroid, mm)
    layers = " + ".join(str(len(layer)) for layer in bars.layers)
    note = f"Centroid of the {face} bars, {bars.bars} in layers of {layers}, from the inside of the stirrup"
    return s.let(name, bars.centroid_formula(), mm, note)


def check_durability(s: Sheet, brief: Brief, frame: Frame, faces: Sequence[Steel], *, doubly: bool) -> None:
    """Grade, the cover that each face is left with, and room for the bars of both."""
    materials, c, phi_v = brief.method.materials, frame.c, frame.phi_v
    durability.check_grade(s, materials, brief.environment)
    phi = max((steel.phi for steel in faces if steel), default=_USUAL_BAR)
    covers: list[tuple[str, Expr]] = [("at the sides" if brief.d else "", c)]
    if brief.d and frame.D:
        covers.append(("at the tension face, as `d` leaves it", frame.D - frame.d - frame.y_t - phi_v))
    if brief.d_c and doubly:
        covers.append(("at the compression face, as `d_c` leaves it", frame.d_c - frame.y_c - phi_v))
    cover = c if len(covers) == 1 else s.least("c_nom", covers, mm, "Cover to the stirrups")
    rules = durability.cover_rules(brief.element, materials, brief.environment, phi)
    c_min = durability.least_cover(s, rules)
    if frame.D or brief.cover or cover < c_min:
        durability.check_cover(s, cover, c_min)
        durability.check_cover_to_bar(s, cover + phi_v, const(phi, mm))
    else:
        s.not_checked("cover", "nominal cover", "Give the overall depth `D`.", "26.4.2")
    if brief.environment.fire_hours:
        beam_steel.check_width_for_fire(s, frame.b, brief.environment.fire_hours)
        if any("fire" in why and needed > _COVER_THAT_SPALLS for why, needed in rules):
            s.note("Measures against spalling in fire, which a cover above 40 mm needs.", "21.3.1", kind="scope")
    if brief.cover and c_min <= cover < c:
        s.note("The depths given leave less cover than the `cover` asked for.", kind="warning")
    spare = (
        frame.d.value - frame.d_c.value - sum(bars.top - bars.centroid for bars in (frame.tension, frame.compression))
    )
    if spare < 15:
        reason = "The top and bottom bars leave no room for concrete between them."
        s.attest("clear_spacing", False, "room for the bars", reason, "26.3.2 c", "Deepen the section.")
