"""One direction of the base as a cantilever from the face: bending, one-way shear and anchorage."""

from dataclasses import dataclass

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.sheet import scratch
from calcdoc.engine.units import ONE, MPa, kN, kNm, m, mm, mm2
from calcdoc.is456 import bond, flexure, foundations, shear
from calcdoc.members.footings import anchorage
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.reinforcement import Bending, BentSection, Depths, Layer, Steel
from calcdoc.members.footings.upthrust import Upthrust
from calcdoc.members.isolated_footing.pad import Job


@dataclass(frozen=True)
class Place:
    """A face of what stands on the footing, at level 0, or the riser above a lower tier.

    `side` is 1 or -1 where the two overhangs differ, and otherwise 0 for the heavier. `through` is the height of a
    pedestal, at a face of the column above it.
    """

    tag: str
    words: str
    overhang: Expr
    level: int = 0
    side: int = 0
    through: Expr | None = None


@dataclass(frozen=True)
class Face:
    s: Sheet
    place: Place
    overhang: Symbol
    bending: Bending


def _places(job: Job, pad: Pad, upthrust: Upthrust, axis: str) -> list[Place]:
    """That with the greatest moment at the footing's own depth comes first."""
    span, offset = pad.side[axis], job.offset.get(axis)

    def overhang(inner: Expr, side: int) -> Expr:
        even = (span - inner) / 2
        return even if not offset else even - offset if side > 0 else even + offset

    def moment(side: int) -> float:
        return max(case.beyond(axis, overhang(job.face[axis], side).value, side)[1] for case in upthrust.cases)

    sides = sorted((1, -1), key=moment, reverse=True) if offset else [0]
    places = []
    for side, tag, words in zip(sides, ("", "_o"), ("", "on the other side"), strict=False):
        places.append(Place(tag, words, overhang(job.face[axis], side), side=side))
        if job.pedestal and job.column_face and job.column_face[axis].value < job.face[axis].value:
            words, reach = f"at the column {words}".strip(), overhang(job.column_face[axis], side)
            places.append(Place(f"{tag}_c", words, reach, side=side, through=job.pedestal.height))
    steps = range(1, pad.steps + 1)
    return places + [Place(f"_{n}", f"at step {n}", overhang(pad.tier(n - 1, axis), 0), n) for n in steps]


class Cantilever:
    """Creating it works the bending, and lays the bars that the other checks use."""

    def __init__(
        self, sheet: Sheet, job: Job, pad: Pad, upthrust: Upthrust, axis: str, steel: Steel, phi: Symbol, depths: Depths
    ) -> None:
        self.sheet, s, d = sheet, sheet.part(axis, f"along `{axis}`"), depths.d[f"d_{axis}"]
        self.job, self.pad, self.upthrust, self.axis, self.d = job, pad, upthrust, axis, d
        self.width = pad.side[OTHER[axis]]
        self.edge = anchorage.edge_of(job.materials, steel, pad.edge, depths, f"d_{axis}", phi)
        s.heading(f"Bending along `{axis}`", "34.2.3")
        self.faces = [self._bend(s.part(x.tag, x.words), x) for x in _places(job, pad, upthrust, axis)]
        if len(self.faces) > 1:
            s.heading("The bars", level=2)
        self.layer: Layer = steel.lay(s, axis, f"bars along `{axis}`", phi, self.width, depths.cover)
        self.layer.need.d = d.value - pad.D.value + (pad.edge if pad.steps else pad.section_depth(axis)).value
        for face in self.faces:
            bars.check_flexure(face.s, self.layer, face.bending)
        if job.harsh:
            stressed = max(self.faces, key=lambda face: face.bending.area)
            job.harsh.check(s, self.layer, stressed.bending, depths.level[f"d_{axis}"])
        bars.check_minimum(s, job.materials, self.layer, pad.section_depth(axis))
        self._central_band(s)
        bars.check_spacing(s, self.layer, bars.main_spacing(s, d), f"along `{axis}`")

    def _bend(self, s: Sheet, place: Place) -> Face:
        pad, axis, materials, level = self.pad, self.axis, self.job.materials, place.level
        if place.words:
            s.heading(place.words.capitalize() + (", counting from the top" if level else ""), level=2)
        a = s.let("a", place.overhang, m, "Overhang beyond the face", "34.2.3.2")
        worked = self.upthrust.worst(lambda case: case.beyond(axis, a.value, place.side)[1])
        _, moment = worked.beyond(s, axis, a, "f", place.side)
        M_u = s.let("M_u", bars.positive(moment), kNm, f"Moment at the face{worked.under}", "34.2.3.1")
        if place.through:
            b: Expr = self.job.face[OTHER[axis]]
            if M_u <= flexure.limiting_moment(scratch(), materials, b, self.d + place.through):
                d: Expr = s.let("d_f", self.d + place.through, mm, "Effective depth through the pedestal")
                return Face(s, place, a, bars.steel_for(s, materials, M_u, b, d))
        if not (pad.top and pad.sloped):
            b, d = self._tier_section(s, level, power=2, letter="f")
            return Face(s, place, a, bars.steel_for(s, materials, M_u, b, d))
        top = pad.top.side[OTHER[axis]]
        k_w, M_ulim = foundations.limiting_moment_of_trapezium(s, materials, top, self.width, pad.top.rise, self.d)
        if not bars.check_depth(s, M_u, M_ulim):
            return Face(s, place, a, bars.too_shallow(materials, M_ulim, self.d))
        A_st_req = foundations.steel_for_trapezium(s, materials, M_u, top, k_w, self.d)
        return Face(s, place, a, Bending(A_st_req, A_st_req.value, BentSection(M_u, top, self.d)))

    def _tier_section(self, s: Sheet, level: int, *, power: int, letter: str) -> tuple[Expr, Expr]:
        """The strongest rectangle within a section whose highest tier is `level`."""
        pad = self.pad
        if not pad.steps:
            return self.width, self.d
        rectangles = [(pad.tier(n, OTHER[self.axis]), pad.lowered(self.d, n)) for n in range(level, pad.steps + 1)]
        b, d = max(rectangles, key=lambda sides: sides[0].value * sides[1].value ** power)
        return (
            s.let(f"b_{letter}", b, mm, "Width of the strongest rectangle within the section"),
            s.let(f"d_{letter}", d, mm, "Its effective depth"),
        )

    def _central_band(self, s: Sheet) -> None:
        span, needs = self.pad.side[self.axis], [face.bending.A_st_req for face in self.faces]
        if span.value >= self.width.value * (1 - 1e-9) or not all(needs):
            return
        A_st_req = max((need for need in needs if need), key=lambda need: need.value)
        needed = foundations.central_band(s.whole, A_st_req, self.width, span)
        self.layer.want(needed.value * self.width.value / span.value)
        A_band = s.whole.let("A_band", self.layer.A_st * span / self.width, mm2, "Steel in the band, at even spacing")
        s.whole.check("central_band", needed <= A_band, "steel in the central band", "34.3.1 c", "Use closer bars.")

    def shear(self) -> None:
        for face in self.faces:
            if not face.place.through or self.job.hides_shear(self.axis):
                self._shear_at(face)

    def _shear_at(self, face: Face) -> None:
        s, pad, axis, place = face.s, self.pad, self.axis, face.place
        s.whole.heading(", ".join(filter(None, (f"Along `{axis}`", place.words))), level=2)
        depth = self.d + place.through if place.through else pad.lowered(self.d, place.level)
        note = "Overhang beyond the section, an effective depth from the face"
        reach = s.let("a_v", bars.positive(face.overhang - depth), m, note, "34.2.4.1 a")
        if pad.sloped and self._on_slope(reach):
            self._shear_on_slope(s, reach)
            return
        worked = self.upthrust.worst(lambda case: case.beyond(axis, reach.value, place.side)[0])
        force, _ = worked.beyond(s, axis, reach, "v", place.side)
        V_u = s.let("V_u", bars.positive(force), kN, f"Shear force{worked.under}")
        inside = pad.side[axis].value - 2 * reach.value
        level = next((n for n in range(pad.steps) if pad.tier(n, axis).value > inside + 1e-6), pad.steps)
        b, d = self._tier_section(s, max(level, place.level), power=1, letter="v")
        if pad.top and pad.sloped:
            b = pad.top.side[OTHER[axis]]
        if place.through and self.job.column_face:
            width, within = self.job.face[OTHER[axis]], 2 * depth + self.job.column_face[axis] < self.job.face[axis]
            if within and width * depth > b * d:
                b, d = width, s.let("d_vp", depth, mm, "Effective depth through the pedestal, which is the stronger")
        bars.check_shear(s, self.job.materials, self.layer, shear.nominal_shear_stress(s, V_u, b, d), b, d)

    def _on_slope(self, reach: Symbol) -> bool:
        assert self.pad.top
        return reach.value < (self.pad.side[self.axis].value - self.pad.top.side[self.axis].value) / 2

    def _shear_on_slope(self, s: Sheet, reach: Symbol) -> None:
        top, axis = self.pad.top, self.axis
        assert top
        run = s.let("l_s", (self.pad.side[axis] - top.side[axis]) / 2, m, "Run of the slope")
        tan_beta = s.let("k_t", top.rise / run, ONE, "Slope of the top, tan β")
        d = s.let("d_v", self.d - tan_beta * (run - reach), mm, "Effective depth at the section")
        b = s.let("b_v", self.width - (self.width - top.side[OTHER[axis]]) * reach / run, mm, "Width of its top")

        def relieved(force: float, moment: float) -> float:
            return abs(force - moment * tan_beta.value / d.value)

        worked = self.upthrust.worst(lambda case: relieved(*case.beyond(axis, reach.value)))
        force, moment = worked.beyond(s, axis, reach, "v")
        V_u = s.let("V_u", bars.positive(force), kN, f"Shear force{worked.under}")
        M_v = s.let("M_v", bars.positive(moment), kNm, "Moment at the section")
        net = V_u - M_v * tan_beta / d
        note = "Nominal shear stress, less what the sloping compression carries"
        tau_v = s.let("tau_v", (net if net.value >= 0 else abs(net)) / (b * d), MPa, note, "40.1.1")
        bars.check_shear(s, self.job.materials, self.layer, tau_v, b, d)

    def anchor(self) -> tuple[Symbol, End]:
        """The development length, and the end that serves every face."""
        s = self.sheet.part(self.axis, f"along `{self.axis}`", tag_checks=False)
        s.whole.heading(f"Along `{self.axis}`", level=2)
        L_d = bond.development_length(s, self.job.materials, self.layer.phi)
        demands = []
        for face in self.faces:
            part = s.part(face.place.tag, face.place.words)
            needed = anchorage.length_for_stress(part, L_d, self.layer, face.bending, where=face.place.words)
            if face.place.level:
                s.publish(part.name("L_d"), needed)
            demands.append((part, self.edge.anchoring(s, self.layer, needed, face.overhang)))
        return L_d, anchorage.check_lengths(demands)
