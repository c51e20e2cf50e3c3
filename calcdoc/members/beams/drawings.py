"""The cross-section with its bars, and the diagram of strain and stress."""

from dataclasses import dataclass

from calcdoc.engine import Canvas, Drawing, Point, Sheet
from calcdoc.engine.digits import significant
from calcdoc.inputs.bars import Bars, Stirrups
from calcdoc.is456.beam_flexure import STRAIN, Limit
from calcdoc.members.beams.bending import Bent
from calcdoc.members.beams.frame import Frame
from calcdoc.members.beams.keys import Brief, Steel

_WIDEST_FLANGE = 3.2
"""A flange wider than this many webs is drawn broken."""


@dataclass(frozen=True)
class Cut:
    """A section to draw. `opposite` are the bars at the compression face, whether or not they are counted."""

    brief: Brief
    frame: Frame
    bent: Bent
    opposite: Steel
    hogging: bool
    side: Bars
    stirrups: Stirrups
    covers: tuple[float, float] | None = None
    """To the stirrup at the bottom and the top, where they are not those that the frame's depths leave."""

    @property
    def b_f(self) -> float | None:
        flange = self.bent.section.flange
        width = flange.b_f if flange else self.brief.b_f
        return width.value if width else None


def _outline(pen: Canvas, cut: Cut, *, one_sided: bool) -> tuple[float, float]:
    """The concrete, with its web centred on x = 0. Gives the edges of its top."""
    half, D = cut.frame.b.value / 2, cut.frame.depth
    if cut.brief.D_f is None:
        pen.rectangle(-half, 0, 2 * half, D)
        return -half, half
    true, under = cut.b_f or 2 * _WIDEST_FLANGE * half, D - cut.brief.D_f.value
    width = min(true, 2 * _WIDEST_FLANGE * half)
    left, right = (-half, width - half) if one_sided else (-width / 2, width / 2)
    corners = [
        (-half, 0),
        (half, 0),
        (half, under),
        (right, under),
        (right, D),
        (left, D),
        (left, under),
        (-half, under),
    ]
    pen.polygon(corners)
    if width < true or not cut.b_f:
        for edge in (right, left)[: 2 - one_sided]:
            x, step = edge * 0.82, (D - under) / 6
            zigzag = ((0, -1), (0, 2), (1, 2.5), (-1, 3.5), (0, 4), (0, 7))
            pen.line([(x + across * step, under + up * step) for across, up in zigzag])
    return left, right


def cross_section(cut: Cut, *, one_sided: bool = False, height: float = 55) -> Drawing:
    frame, pen = cut.frame, Canvas()
    b, D, link = frame.b.value, frame.depth, frame.phi_v.value
    left, right = _outline(pen, cut, one_sided=one_sided)
    covers = (frame.tension_cover, frame.compression_cover)
    bottom, top = cut.covers or (covers[::-1] if cut.hogging else covers)
    reach, low, high = b / 2 - frame.c.value - link / 2, bottom + link / 2, D - top - link / 2
    pen.rectangle(-reach, low, 2 * reach, high - low, "link")
    hook = min(7 * link, reach)
    for start in ((-reach, high - 2 * link), (-reach + 2 * link, high)):
        pen.line([start, (start[0] + hook, start[1] - hook)], "link")
    tension, other = cut.bent.tension, cut.opposite or Steel(frame.hangers)
    for steel, at_top in ((tension, cut.hogging), (other, not cut.hogging)):
        face, inwards = (D - top - link, -1) if at_top else (bottom + link, 1)
        words = str(steel) if cut.opposite or steel is tension else f"{steel} hangers"
        centres = _bars(pen, frame, steel, face, inwards)
        pen.callout(max(centres), words)
        if steel is tension:
            _inner_legs(pen, frame, [x for x, y in centres if y == centres[0][1]], low, high, steel.phi)
    rows = cut.side.count // 2
    spans = (D - frame.d.value, D - frame.d_c.value) if not cut.hogging else (frame.d_c.value, frame.d.value)
    for row, size in enumerate(cut.side.diameters[::2]):
        x, y = reach - (link + size) / 2, spans[0] + (spans[1] - spans[0]) * (row + 1) / (rows + 1)
        pen.dots([(-x, y), (x, y)], size)
        if row == rows - 1:
            pen.callout((x, y), f"{cut.side}, half on each side")
    level = low + (high - low) * (0.5 / (rows + 1) if rows else 0.5)
    pen.callout((reach, level), str(cut.stirrups) if cut.stirrups.spacing else f"{link:g} mm stirrups")
    _dimensions(pen, cut, left, right)
    return pen.drawing(height)


def _bars(pen: Canvas, frame: Frame, steel: Steel, face: float, inwards: int) -> list[Point]:
    stacked = frame.stack(steel.bars)
    if steel.notional:
        y, thick = face + inwards * stacked.centroid, max(steel.amount / max(stacked.room, 1), 4)
        pen.rectangle(-stacked.room / 2, y - min(thick, 30) / 2, stacked.room, min(thick, 30), "support")
        return [(-stacked.room / 2, y), (stacked.room / 2, y)]
    centres = [((x, face + inwards * height), size) for x, height, size in stacked.centres()]
    for size in dict.fromkeys(steel.bars.diameters):
        pen.dots([centre for centre, its in centres if its == size], size)
    return [centre for centre, _ in centres]


def _inner_legs(pen: Canvas, frame: Frame, xs: list[float], low: float, high: float, phi: float) -> None:
    """Each lies against a bar of the outer layer, where there are enough."""
    legs = frame.link.legs
    for leg in range(1, legs - 1):
        x = xs[0] + (xs[-1] - xs[0]) * leg / (legs - 1)
        if len(xs) >= legs:
            bar = xs[round(leg * (len(xs) - 1) / (legs - 1))]
            x = bar + (phi + frame.phi_v.value) / 2 * (-1 if leg % 2 else 1)
        pen.line([(x, low), (x, high)], "link")


def _dimensions(pen: Canvas, cut: Cut, left: float, right: float) -> None:
    frame, D = cut.frame, cut.frame.depth
    half, d = frame.b.value / 2, frame.d.value
    pen.dimension((-half, 0), (half, 0), "below", "`b` = {}")
    pen.dimension((-half, 0 if cut.hogging else D), (-half, d if cut.hogging else D - d), "left", "`d` = {}")
    if frame.D:
        pen.dimension((-half, 0), (left, D), "left", "`D` = {}", tier=2)
    if cut.brief.D_f:
        thickness = f"{cut.brief.D_f.value:.0f} thick"
        if cut.b_f:
            pen.dimension((left, D), (right, D), "above", f"`b_f` = {cut.b_f:.0f}, {thickness}")
        else:
            pen.label((0, D), f"Flange, {thickness}", (0, 3))


def draw_stresses(s: Sheet, cut: Cut) -> None:
    at = "under the moment of resistance" if cut.brief.method.working else "at collapse"
    s.figure(f"Strain and stress {at}, with the compression face uppermost", lambda: _stress_diagram(cut))


def _stress_diagram(cut: Cut) -> Drawing:
    bent, pen = cut.bent, Canvas()
    section, limit = bent.section, bent.requirement.limit
    d, D = section.d.value, cut.frame.depth
    x = min(bent.x.value, limit.x_umax.value if isinstance(limit, Limit) else d)
    half, unit = min(section.b.value, 0.6 * D) / 2, 0.3 * D
    axis, steel, strain_at, stress_at = D - x, D - d, 3.4 * unit, 5.6 * unit
    wing = 1.1 * unit if section.flange else half
    under = D - (section.flange.D_f.value if section.flange else 0)
    pen.polygon(
        [(-half, 0), (half, 0), (half, under), (wing, under), (wing, D), (-wing, D), (-wing, under), (-half, under)]
    )
    levels = [steel, D - section.d_c.value][: 1 + (bent.A_sc is not None)]
    for level in levels:
        pen.line([(-0.75 * half, level), (0.75 * half, level)], "bar")
    pen.line([(-wing, axis), (stress_at + unit, axis)], "dashed")
    name = bent.x.name if x == bent.x.value else "x_umax"
    pen.dimension((-wing, D), (-wing, axis), "left", f"`{name}` = {{}}")
    pen.dimension((-wing, D), (-half, steel), "left", "`d` = {}", tier=2)

    slope = unit / max(x, d - x)
    top, foot = (strain_at + slope * x, D), (strain_at - slope * (d - x), steel)
    pen.polygon([(strain_at, D), top, foot, (strain_at, steel)], "shade")
    pen.label((strain_at - unit / 3, 0), "Strain", (0, -5))
    pen.label((stress_at + unit, 0), "Stress and force", (0, -5))
    pen.line([(stress_at, 0), (stress_at, D)])
    if isinstance(limit, Limit):
        curve = [(stress_at + unit * (2 * t - t * t), axis + x * 4 / 7 * t) for t in (i / 8 for i in range(9))]
        pen.polygon([*curve, (stress_at + unit, D), (stress_at, D)], "shade")
        pen.label(top, f"{STRAIN}", (0, 2.5))
        pen.label(foot, significant(STRAIN * (d - x) / x, 3), (0, -2.5))
        pen.label((stress_at + unit / 2, D), "0.446 `f_ck`", (0, 2.5))
    else:
        pen.polygon([(stress_at, axis), (stress_at + unit, D), (stress_at, D)], "shade")
    centre = D - x * (0.42 if isinstance(limit, Limit) else 1 / 3)
    pen.line([(stress_at + 1.7 * unit, centre), (stress_at + unit, centre)], "arrow")
    pen.callout((stress_at + 1.7 * unit, centre), "concrete")
    pen.line([(stress_at, steel), (stress_at + 1.7 * unit, steel)], "arrow")
    pen.callout((stress_at + 1.7 * unit, steel), "tension steel")
    for level in levels[1:]:
        pen.line([(stress_at + 1.7 * unit, level), (stress_at + unit, level)], "arrow")
        pen.callout((stress_at + 1.7 * unit, level), "compression steel")
    return pen.drawing(38, to_scale=False)
