"""The bars of a combined footing as they are cut, its drawings and its quantities."""

import math

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.detailing.ends import End
from calcdoc.engine import Canvas, Drawing, Point, Sheet, const
from calcdoc.engine.units import mm
from calcdoc.members.combined_footing.across import gaps
from calcdoc.members.combined_footing.base import Base, Job
from calcdoc.members.combined_footing.concrete import Reinforced
from calcdoc.members.footings import nominal, sketch
from calcdoc.members.footings.lapping import cut_to_stock
from calcdoc.members.footings.reinforcement import Layer


class Details:
    """x is from the left edge, and y from the centre line or the underside."""

    def __init__(self, job: Job, base: Base, built: Reinforced, w_f: float) -> None:
        self.job, self.base, self.built, self.w_f = job, base, built, w_f
        self.L, self.D, self.cover = base.L.value, base.D.value, built.depths.cover.value
        self.levels = built.depths.level
        self.top, self.bottom = self._long("a", "Top", built.top, -1), self._long("b", "Bottom", built.bottom, 1)
        self.strips = [self._places(strip.layer, strip.start, strip.end) for strip in built.strips]
        self.between = [x for gap in gaps(built.strips, self.L) for x in self._places(built.distribution, *gap)]
        self.over = built.distribution.positions(0, self.L, self.cover)

    def add_to(self, s: Sheet) -> None:
        built, (left, right) = self.built, self.base.widths
        s.heading("Reinforcement details")
        s.figure("Plan: bottom bars, with the perimeters for two-way shear dashed", self._plan)
        s.figure("Section along the footing, with the gross pressure at service", self._section)
        bars = [self.top, self.bottom]
        for strip, places in zip(built.strips, self.strips, strict=True):
            number = strip.column.number
            bars.append(self._short(f"c{number}", f"Across, under column {number}", strip.layer, places, strip.bar_end))
        bars += [self._short("d", "Across, at the bottom", built.distribution, self.between)] if self.between else []
        bars += [self._short("e", "Across, at the top", built.distribution, self.over), *self._stirrups()]
        for column, dowels in zip(self.job.columns, built.dowels, strict=True):
            bars += dowels.scheduled(f"f{column.number}", f"Dowels of column {column.number}")
        if nominal.is_thick(self.base.D):
            bars += nominal.on_sides("h", self.L, left.value / 2 + right.value / 2, self.D, self.cover)
        assert self.base.envelope
        low = {mark: self.base.envelope.lightly_stressed(hogging=mark == "a") for mark in "ab"}
        bars = cut_to_stock(s, self.job.materials, bars, self.cover, low, amended=self.job.f.amended)
        list_quantities(s, self.base.area * self.base.D, bars)
        width = f"{left.value:.0f}" + f" to {right.value:.0f}" * (left is not right)
        across = "; ".join(dict.fromkeys(str(strip.layer) for strip in built.strips))
        dowels_words = "; ".join(str(dowels.bars) for dowels in built.dowels)
        size = f"{self.L:.0f} × {width} × {self.D:.0f}, combined"
        sketch.summarise(s, size, str(built.bottom), across, str(built.top), dowels_words)

    def _half(self, x: float) -> float:
        return self.base.width(const(x, mm)).value / 2

    def _places(self, layer: Layer, start: float, end: float) -> list[float]:
        """Each bar at the middle of its share of a stretch, and inside the end cover."""
        count = max(math.ceil((end - start) / max(layer.spacing.value, 1) - 1e-9), 1)
        inset = self.cover + layer.phi.value
        return [min(max(start + (end - start) * (n + 0.5) / count, inset), self.L - inset) for n in range(count)]

    def _long(self, mark: str, face: str, layer: Layer, up: int) -> Bar:
        level = self.levels["d_L"] if up > 0 else self.D - self.levels["d_L"]
        count = len(layer.positions(0, self.base.widest.value, self.cover))
        within, end = (self.cover, self.L - self.cover), self.built.ends[face.lower()]
        return sketch.level_bar(mark, f"{face}, along", count, within, level, end, up)

    def _short(self, mark: str, use: str, layer: Layer, places: list[float], end: End | None = None) -> Bar:
        half = sum(map(self._half, places)) / len(places) - self.cover
        use += ", mean length" if self.job.f.tapers else ""
        return sketch.level_bar(mark, use, len(places), (-half, half), 0, end or End(layer.phi.value))

    def _stirrups(self) -> list[Bar]:
        """Closed links side by side, with their legs evenly spaced."""
        links = self.built.stirrups
        if not links or not links.spacing:
            return []
        width = (2 * self._half(self.L / 2) - 2 * self.cover - links.diameter) / (links.legs - 1)
        height = self.D - 2 * self.cover - links.diameter
        count = math.ceil(links.legs / 2) * (math.ceil((self.L - 2 * self.cover) / links.spacing) + 1)
        outline = [(0, 0), (width, 0), (width, height), (0, height)]
        return [Bar("g", "Stirrups", links.diameter, count, outline, "link")]

    def _plan(self) -> Drawing:
        pen, built, L, cover = Canvas(), self.built, self.L, self.cover
        left, right = self._half(0), self._half(L)
        pen.polygon([(0, -left), (L, -right), (L, right), (0, left)])
        for places in self.strips:
            for x in places:
                pen.line([(x, cover - self._half(x)), (x, self._half(x) - cover)], "thin")
        count = self.bottom.count
        for index in range(max(count // 4, 2)):
            share = 2 * index / (count - 1) - 1
            ends: list[Point] = [(x, share * (self._half(x) - cover)) for x in (cover, L - cover)]
            pen.line(ends, "link")
        pen.callout(ends[1], f"(b) {sketch.counted(self.bottom, built.bottom)}")
        for strip, places, perimeter in zip(built.strips, self.strips, built.perimeters, strict=True):
            sketch.perimeter_in_plan(pen, perimeter)
            sketch.stub_in_plan(pen, strip.column.stub, strip.column.x.value)
            x = places[len(places) // 2]
            text = f"(c{strip.column.number}) {strip.layer}"
            pen.label((x, self._half(x) - cover), text, (0, 4), leader=True)
        sketch.column_chain(pen, [column.x.value for column in self.job.columns], L, -max(left, right))
        pen.dimension((0, -left), (0, left), "left")
        if left != right:
            pen.dimension((L, -right), (L, right), "right")
        return pen.drawing(60)

    def _section(self) -> Drawing:
        pen, built, L, D = Canvas(), self.built, self.L, self.D
        pen.rectangle(0, 0, L, D)
        for column, dowels in zip(self.job.columns, built.dowels, strict=True):
            top = sketch.stub_in_section(pen, dowels, column.x.value, D)
            sketch.dowels_in_section(pen, dowels, column.x.value, D, (self.cover, L - self.cover))
            pen.label((column.x.value, top), f"(f{column.number}) {dowels.bars}", (0, 2.5))
        for bar, layer in ((self.top, built.top), (self.bottom, built.bottom)):
            pen.line(bar.outline, "bar")
            pen.callout((L - 3 * self.cover, sketch.level_of(bar)), f"({bar.mark}) {layer}")
        low, small = self.levels["d_B"], built.distribution.phi.value
        for strip, places in zip(built.strips, self.strips, strict=True):
            pen.dots([(x, low) for x in places], strip.layer.phi.value)
        pen.dots([*((x, low) for x in self.between), *((x, D - low) for x in self.over)], small)
        pen.callout((self.over[-2], D - low), f"(d, e) {built.distribution.spaced}")
        if built.stirrups and built.stirrups.spacing:
            for index in range(count := math.ceil((L - 2 * self.cover) / built.stirrups.spacing) + 1):
                x = self.cover + (L - 2 * self.cover) * index / max(count - 1, 1)
                pen.line([(x, self.cover), (x, D - self.cover)], "thin")
            pen.callout((L - self.cover, D / 2), f"(g) {built.stirrups}")
        assert self.base.service
        ends = ((0, self.base.service.left), (L, self.base.service.right))
        sketch.pressure_block(pen, [(x, q.value + self.w_f) for x, q in ends], L)
        pen.dimension((0, 0), (L, 0), "below", "`L` = {}")
        pen.dimension((0, 0), (0, D), "left", "`D` = {}")
        return pen.drawing(60)
