"""The bars of an isolated footing as they are cut, its drawings and its quantities."""

from itertools import pairwise

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.engine import Canvas, Drawing, Point, Sheet
from calcdoc.members.footings import nominal, sketch
from calcdoc.members.footings.lapping import cut_to_stock
from calcdoc.members.footings.loads import AXES
from calcdoc.members.footings.pad import OTHER
from calcdoc.members.footings.soil import Seated
from calcdoc.members.isolated_footing.concrete import Reinforced
from calcdoc.members.isolated_footing.pad import Job

_BOTTOM, _TOP = {"L": "a", "B": "b"}, {"L": "e", "B": "f"}


class Details:
    """Lengths are in mm from the centre of the underside."""

    def __init__(self, job: Job, seated: Seated, built: Reinforced) -> None:
        self.job, self.seated, self.pad, self.built = job, seated, seated.pad, built
        self.half = {axis: side.value / 2 for axis, side in self.pad.side.items()}
        self.at = {axis: job.offset[axis].value if axis in job.offset else 0 for axis in AXES}
        self.cover = built.depths.cover.value
        self.across = {axis: built.bottom[axis].positions(*self._edges(OTHER[axis]), self.cover) for axis in AXES}
        self.bottom = {axis: self._bottom_bar(axis) for axis in AXES}
        self.top = {axis: self._top_bar(axis) for axis in AXES} if built.top else {}

    def add_to(self, s: Sheet) -> None:
        built, pad = self.built, self.pad
        s.heading("Reinforcement details")
        s.figure("Plan, with the bars cut away; dashed lines are the critical sections for shear", self._plan)
        s.figure("Section along `L`, with the greatest gross pressure at service", self._section)
        bars = [*self.bottom.values(), *built.dowels[0].scheduled("c")]
        bars += [bar for dowels in built.dowels[1:] for bar in dowels.scheduled("d", "Pedestal dowels")]
        bars += [*self.top.values(), *self._nominal_bars()]
        volume = pad.area * pad.thickness
        if pedestal := self.job.pedestal:
            volume += pedestal.stub.area * pedestal.height
        list_quantities(s, volume, cut_to_stock(s, self.job.materials, bars, self.cover, amended=self.job.f.amended))
        along, across = map(str, built.bottom.values())
        sketch.summarise(s, pad.words, along, across, str(built.top or "–"), str(built.dowels[0].bars))

    def _edges(self, axis: str) -> Point:
        return -self.half[axis], self.half[axis]

    def _bottom_bar(self, axis: str) -> Bar:
        level, x = self.built.depths.level[f"d_{axis}"], self.half[axis] - self.cover
        use, count = f"Bottom, along `{axis}`", len(self.across[axis])
        return sketch.level_bar(_BOTTOM[axis], use, count, (-x, x), level, self.built.ends[axis])

    def _top_bar(self, axis: str) -> Bar:
        """These lie level under the edge thickness, which is the depth that their check took."""
        layer = self.built.top
        assert layer
        phi, end = layer.phi.value, self.half[axis] - self.cover
        level = self.pad.edge.value - self.cover - phi * (0.5 if axis == "L" else 1.5)
        count = len(layer.positions(*self._edges(OTHER[axis]), self.cover))
        return Bar(_TOP[axis], f"Top, along `{axis}`", phi, count, sketch.bar_line(-end, end, level))

    def _nominal_bars(self) -> list[Bar]:
        """Those over a shaped top are listed at the length of the longest, which passes through the column."""
        pad, cover = self.pad, self.cover
        if not nominal.is_thick(pad.D):
            return []
        bars = nominal.on_sides("g", pad.side["L"].value, pad.side["B"].value, pad.edge.value, cover)
        for axis, mark in zip(AXES, ("h", "h′"), strict=True) if pad.top else ():
            right = [(x - cover, y - cover) for x, y in self._profile(axis)[1:]]
            outline = [*((-x, y) for x, y in right), *reversed(right)]
            bars.append(nominal.over(mark, f"top, along `{axis}`", pad.side[OTHER[axis]].value, outline))
        return bars

    def _tiers(self, axis: str) -> list[float]:
        """Half of each side that shows on top, from the highest."""
        return [self.pad.tier(level, axis).value / 2 for level in range(max(self.pad.steps, 1))] if self.pad.top else []

    def _plan(self) -> Drawing:
        pen, job, built, (x, y) = Canvas(), self.job, self.built, self.half.values()
        pen.rectangle(-x, -y, 2 * x, 2 * y)
        for along, across in zip(self._tiers("L"), self._tiers("B"), strict=True):
            pen.rectangle(-along, -across, 2 * along, 2 * across, "thin")
            for i, j in ((1, 1), (1, -1), (-1, 1), (-1, -1)) if self.pad.sloped else ():
                pen.line([(i * along, j * across), (i * x, j * y)])
        for stub in (job.standing, job.column) if job.pedestal else (job.column,):
            sketch.stub_in_plan(pen, stub, *self.at.values())
        shown = {axis: places[: max(len(places) // 4, 2)] for axis, places in self.across.items()}
        end_L, end_B = (self.half[axis] - self.cover for axis in AXES)
        for at in shown["L"]:
            pen.line([(-end_L, at), (end_L, at)], "link")
        for at in shown["B"]:
            pen.line([(at, -end_B), (at, end_B)], "link")
        (left, right), (low, high) = (extent.limits for extent in built.perimeter.values())
        pen.rectangle(left, low, right - left, high - low, "dashed")
        pen.callout((right, (low + high) / 2), "Two-way shear")
        for at in (sections := self._shear_sections("L")):
            pen.line([(at, -y), (at, y)], "dashed")
        if sections:
            pen.callout((sections[-1], y / 2), "One-way shear")
        for at in self._shear_sections("B"):
            pen.line([(-x, at), (x, at)], "dashed")
        pen.callout((0.85 * end_L, shown["L"][-1]), self._called("L"))
        pen.callout((shown["B"][-1], 0.9 * end_B), self._called("B"))
        pen.dimension((-x, -y), (x, -y), "below", "`L` = {}")
        pen.dimension((-x, -y), (-x, y), "left", "`B` = {}", tier=2 if "B" in job.offset else 1)
        faces = [self.at["L"] + side * job.standing.along.value / 2 for side in (-1, 1)]
        for start, end in pairwise([-x, *faces, x]):
            if end > start + 1:
                pen.dimension((start, y), (end, y), "above")
        if "B" in job.offset:
            pen.dimension((-x, -y), (-x, self.at["B"]), "left")
        return pen.drawing(70)

    def _shear_sections(self, axis: str) -> list[float]:
        reach = self.job.face[axis].value / 2 + self.built.depths.d[f"d_{axis}"].value
        places = (self.at[axis] + side * reach for side in ((-1, 1) if axis in self.job.offset else (1,)))
        return [at for at in places if abs(at) < self.half[axis]]

    def _called(self, axis: str) -> str:
        bar = self.bottom[axis]
        return f"({bar.mark}) {sketch.counted(bar, self.built.bottom[axis])}"

    def _profile(self, axis: str) -> list[Point]:
        """The right half of the section, from the underside up."""
        pad, x = self.pad, self.half[axis]
        points = [(x, 0.0), (x, pad.edge.value)]
        for number, half in enumerate(reversed(self._tiers(axis)), 1):
            height = pad.edge.value + (pad.D.value - pad.edge.value) * number / max(pad.steps, 1)
            points += [(half, points[-1][1])] * bool(pad.steps) + [(half, height)]
        return points

    def _section(self) -> Drawing:
        pen, job, built, x, D = Canvas(), self.job, self.built, self.half["L"], self.pad.D.value
        right = self._profile("L")
        pen.polygon([*right, *((-at, height) for at, height in reversed(right))])
        foot, at_column = D + job.pedestal.height.value if job.pedestal else D, self.at["L"]
        sketch.stub_in_section(pen, built.dowels[0], at_column, foot)
        for dowels in built.dowels[1:]:
            sketch.stub_in_section(pen, dowels, at_column, D, foot)
        for dowels, level, mark in zip(built.dowels, (foot, D), "cd", strict=False):
            point = sketch.dowels_in_section(pen, dowels, at_column, level, (self.cover - x, x - self.cover))
            pen.callout(point, f"({mark}) {dowels.bars} dowels")
        along, across = self.bottom.values()
        pen.line(along.outline, "bar")
        pen.dots([(at, sketch.level_of(across)) for at in self.across["B"]], across.diameter)
        pen.callout(
            (0.9 * (x - self.cover), sketch.level_of(along)), f"(a) {built.bottom['L']}\n(b) {built.bottom['B']}"
        )
        if built.top:
            along, across = self.top.values()
            pen.line(along.outline, "bar")
            places = built.top.positions(-x, x, self.cover)
            pen.dots([(at, sketch.level_of(across)) for at in places], across.diameter)
            pen.callout((0.8 * x, sketch.level_of(along)), f"(e, f) {built.top.spaced}")
        sketch.pressure_along(pen, self.seated.service, "L", self.seated.heavier)
        pen.dimension((-x, 0), (x, 0), "below", "`L` = {}")
        pen.dimension((-x, 0), (-x, D), "left", "`D` = {}", tier=2 if self.pad.top else 1)
        if self.pad.top:
            pen.dimension((-x, 0), (-x, self.pad.edge.value), "left")
            pen.dimension((-right[-1][0], D), (right[-1][0], D), "above")
        return pen.drawing(70)
