"""The bars of a strap footing as they are cut, its drawings and its quantities."""

import math
from dataclasses import replace

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.detailing.ends import End
from calcdoc.engine import Canvas, Drawing, Sheet, total
from calcdoc.inputs.bars import Bars
from calcdoc.members.footings import nominal, sketch
from calcdoc.members.footings.lapping import cut_to_stock
from calcdoc.members.strap_footing.pads import Reinforced
from calcdoc.members.strap_footing.seating import Job, Pad, Seated
from calcdoc.members.strap_footing.strap import Strap

_LONG_GAP = 0.35
"""Of the whole length."""


class Details:
    """x is from the left edge, and y from the centre line or the underside."""

    def __init__(self, job: Job, seated: Seated, built: Reinforced, strap: Strap) -> None:
        self.job, self.seated, self.built, self.strap = job, seated, built, strap
        self.cover, self.length = built.depths.cover.value, seated.pads[1].ends[1]
        self.places = [
            layer.positions(*pad.ends, self.cover) for pad, layer in zip(seated.pads, built.main, strict=True)
        ]
        frame = strap.worked.frame
        self.inset = frame.c.value + frame.phi_v.value
        self.top = self._long("c", "Strap, top", strap.cage.tension.bars, seated.strap_D.value - self.inset, -1)
        self.bottom = self._long("d", "Strap, bottom", strap.cage.compression.bars, self.inset, 1)
        run = self.length - 2 * self.inset
        count = math.ceil(run / (strap.cage.stirrups.spacing or run)) + 1
        self.links = [self.inset + run * index / max(count - 1, 1) for index in range(count)]

    def add_to(self, s: Sheet) -> None:
        seated, built, strap = self.seated, self.built, self.strap
        s.heading("Arrangement and quantities")
        s.figure("Plan: main bars of the pads, with the perimeters for two-way shear dashed", self._plan)
        s.figure("Section along the strap, with the gross pressures at service", self._section)
        bars = []
        for pad, end, places in zip(seated.pads, built.ends, self.places, strict=True):
            number, half = pad.column.number, pad.B.value / 2 - self.cover
            bars.append(sketch.level_bar(f"a{number}", f"Pad {number}, across", len(places), (-half, half), 0, end))
            count = len(built.distribution.positions(0, pad.B.value, self.cover))
            along = sketch.bar_line(self.cover, pad.L.value - self.cover, 0)
            bars.append(Bar(f"b{number}", f"Pad {number}, along", built.distribution.phi.value, count, along))
            plan = (pad.L.value, pad.B.value)
            if built.top:
                for mark, way, (length, width) in (("k", "along", plan), ("m", "across", plan[::-1])):
                    count, outline = (
                        len(built.top.positions(0, width, self.cover)),
                        sketch.bar_line(self.cover, length - self.cover, 0),
                    )
                    bars.append(
                        Bar(f"{mark}{number}", f"Pad {number}, top, {way}", built.top.phi.value, count, outline)
                    )
            if nominal.is_thick(seated.D):
                if not built.top:
                    bars += nominal.on_face(f"h{number}", f"top of pad {number}", *plan, self.cover)
                bars += nominal.on_sides(f"j{number}", *plan, seated.D.value, self.cover, f" of pad {number}")
        bars += [
            *self.top,
            *self.bottom,
            self._stirrups(),
            *self._long("g", "Strap, sides", strap.worked.side_bars, 0, 0),
        ]
        for pad, dowels in zip(seated.pads, strap.dowels, strict=True):
            bars += dowels.scheduled(f"f{pad.column.number}", f"Dowels of column {pad.column.number}")
        slabs = total(*(pad.L * (pad.B - seated.strap_b) for pad in seated.pads)) * seated.D
        run = total(seated.pads[0].L, seated.gap, seated.pads[1].L)
        low = {mark: seated.envelope.lightly_stressed(hogging=mark == "c") for mark in "cd"}
        bars = cut_to_stock(s, self.job.materials, bars, self.cover, low, amended=self.job.f.amended)
        list_quantities(s, slabs + seated.strap_b * seated.strap_D * run, bars)
        plans = " and ".join(f"{pad.L.value:.0f} × {pad.B.value:.0f}" for pad in seated.pads)
        size = f"{plans} × {seated.D.value:.0f}; strap {seated.strap_b.value:.0f} × {seated.strap_D.value:.0f}"
        along_words = f"{built.distribution}; strap {strap.cage.compression}"
        across_words = "; ".join(dict.fromkeys(map(str, built.main)))
        top = f"strap {strap.cage.tension}, {strap.cage.stirrups}" + (f"; pads {built.top}" if built.top else "")
        sketch.summarise(s, size, along_words, across_words, top, "; ".join(str(x.bars) for x in strap.dowels))

    def _long(self, mark: str, use: str, bars: Bars, face: float, up: int) -> list[Bar]:
        """`up` is 1 at the bottom, -1 at the top, and 0 for side bars, which are straight."""
        found, cover = [], self.strap.worked.frame.c.value
        for number, group in enumerate(bars.groups):
            phi = group.diameter
            end = replace(self.strap.ends["bottom" if up > 0 else "top"], phi=phi) if up else End(phi)
            within, level = (cover, self.length - cover), face + up * phi / 2
            found.append(sketch.level_bar(mark + "′" * number, use, group.count, within, level, end, up))
        return found

    def _stirrups(self) -> Bar:
        """With more than two legs, equal links overlap."""
        links, seated = self.strap.cage.stirrups, self.seated
        pieces = math.ceil(links.legs / 2)
        width, height = (side.value - 2 * self.inset + links.diameter for side in (seated.strap_b, seated.strap_D))
        width *= pieces / (2 * pieces - 1)
        outline = [(0, 0), (width, 0), (width, height), (0, height)]
        return Bar("e", "Strap, stirrups", links.diameter, pieces * len(self.links), outline, "link")

    def _plan(self) -> Drawing:
        pen, seated, built = Canvas(), self.seated, self.built
        for pad, layer, places in zip(seated.pads, built.main, self.places, strict=True):
            (start, end), half = pad.ends, pad.B.value / 2
            pen.rectangle(start, -half, end - start, 2 * half)
            for x in places:
                pen.line([(x, self.cover - half), (x, half - self.cover)], "thin")
            self._label_pad(pen, pad, f"(a{pad.column.number}) {layer}", places)
            pen.dimension((start, half), (end, half), "above")
            x = end if pad.start else start
            pen.dimension((x, -half), (x, half), "right" if pad.start else "left")
        pen.rectangle(0, -seated.strap_b.value / 2, self.length, seated.strap_b.value)
        for pad, perimeter in zip(seated.pads, built.perimeters, strict=True):
            sketch.perimeter_in_plan(pen, perimeter)
            sketch.stub_in_plan(pen, pad.column.stub, pad.column.x.value)
        lowest = -max(pad.B.value for pad in seated.pads) / 2
        sketch.column_chain(pen, [pad.column.x.value for pad in seated.pads], self.length, lowest)
        return pen.drawing(60)

    def _label_pad(self, pen: Canvas, pad: Pad, text: str, places: list[float]) -> None:
        """On a long plan a pad is drawn narrower than its label, so the labels go on either side of the strap."""
        reach = pad.B.value / 2 - self.cover
        if self.seated.gap.value < _LONG_GAP * self.length:
            pen.label((places[len(places) // 2], reach), text, (0, 4), leader=True)
        elif pad.start:
            pen.label((places[0], -reach), text, (-3, 0), leader=True)
        else:
            pen.label((places[-1], reach), text, (3, 0), leader=True)

    def _section(self) -> Drawing:
        pen, seated, strap, D_s = Canvas(), self.seated, self.strap, self.seated.strap_D.value
        pen.rectangle(0, 0, self.length, D_s)
        for x in self.links:
            pen.line([(x, self.inset), (x, D_s - self.inset)], "thin")
        peak = max(q.value for q in seated.q_gross)
        for pad, q, dowels in zip(seated.pads, seated.q_gross, strap.dowels, strict=True):
            (start, end), x = pad.ends, pad.column.x.value
            pen.rectangle(start, 0, end - start, seated.D.value, "dashed")
            top = sketch.stub_in_section(pen, dowels, x, D_s)
            sketch.dowels_in_section(pen, dowels, x, D_s, (self.cover, self.length - self.cover))
            pen.label((x, top), f"(f{pad.column.number}) {dowels.bars}", (-1 if pad.start else 1, 2.5))
            sketch.pressure_block(pen, [(start, q.value), (end, q.value)], self.length, peak)
        for bars, steel in ((self.top, strap.cage.tension), (self.bottom, strap.cage.compression)):
            if bars:
                pen.line(bars[0].outline, "bar")
                pen.callout((0.97 * self.length, sketch.level_of(bars[0])), f"({bars[0].mark}) {steel}")
        if self.built.top:
            level = seated.D.value - self.cover - self.built.top.phi.value / 2
            for start, end in (pad.ends for pad in seated.pads):
                pen.line(sketch.bar_line(start + self.cover, end - self.cover, level), "hidden_bar")
            pen.callout((self.length - 2 * self.cover, level), f"(k1, k2, m1, m2) {self.built.top.spaced}")
        pen.callout((self.links[-2], D_s / 2), f"(e) {strap.cage.stirrups}")
        pen.dimension((0, 0), (0, seated.D.value), "left")
        pen.dimension((0, 0), (0, D_s), "left", tier=2)
        return pen.drawing(60)
