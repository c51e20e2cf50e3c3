"""One direction of the base as a cantilever from the face: bending, one-way shear and anchorage."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import ONE, MPa, kN, kNm, m, mm, mm2
from calcdoc.is456 import foundations, shear, slab_steel
from calcdoc.members.footings import anchorage
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.pad import OTHER, Pad
from calcdoc.members.footings.reinforcement import Bending, Layer, Steel
from calcdoc.members.footings.upthrust import Upthrust
from calcdoc.members.isolated_footing.pad import Job


@dataclass(frozen=True)
class Face:
    """The face of the column, at level 0, or the riser above a lower tier."""

    s: Sheet
    level: int
    overhang: Symbol
    bending: Bending


class Cantilever:
    """Creating it works the bending, and lays the bars that the other checks use."""

    def __init__(
        self, sheet: Sheet, job: Job, pad: Pad, upthrust: Upthrust, axis: str, steel: Steel, phi: Symbol, d: Symbol
    ) -> None:
        self.sheet, s = sheet, sheet.part(axis, f"along `{axis}`")
        self.job, self.pad, self.upthrust, self.axis, self.d = job, pad, upthrust, axis, d
        self.width = pad.side[OTHER[axis]]
        s.heading(f"Bending along `{axis}`", "34.2.3")
        self.faces = [self._bend(s, 0)]
        self.faces += [self._bend(s.part(f"_{n}", f"at step {n}"), n) for n in range(1, pad.steps + 1)]
        self.layer: Layer = steel.lay(s, axis, f"bars along `{axis}`", phi, self.width)
        self.layer.need.d = d.value - pad.D.value + (pad.edge if pad.steps else pad.section_depth(axis)).value
        for face in self.faces:
            bars.check_flexure(face.s, self.layer, face.bending)
        bars.check_minimum(s, job.materials, self.layer, pad.section_depth(axis))
        self._central_band(s)
        bars.check_spacing(s, self.layer, slab_steel.greatest_main_spacing(s, d), f"along `{axis}`")

    def _bend(self, s: Sheet, level: int) -> Face:
        pad, axis, materials = self.pad, self.axis, self.job.materials
        if level:
            s.heading(f"At step {level}, counting from the top", level=2)
        inner = pad.tier(level - 1, axis) if level else self.job.face[axis]
        a = s.let("a", (pad.side[axis] - inner) / 2, m, "Overhang beyond the face", "34.2.3.2")
        worked = self.upthrust.worst(lambda case: case.beyond(axis, a.value)[1])
        _, moment = worked.beyond(s, axis, a, "f")
        M_u = s.let("M_u", bars.positive(moment), kNm, f"Moment at the face{worked.under}", "34.2.3.1")
        if not (pad.top and pad.sloped):
            b, d = self._tier_section(s, level, power=2, letter="f")
            return Face(s, level, a, bars.steel_for(s, materials, M_u, b, d))
        top = pad.top.side[OTHER[axis]]
        k_w, M_ulim = foundations.limiting_moment_of_trapezium(s, materials, top, self.width, pad.top.rise, self.d)
        if not bars.check_depth(s, M_u, M_ulim):
            return Face(s, level, a, bars.too_shallow(materials, M_ulim, self.d))
        A_st_req = foundations.steel_for_trapezium(s, materials, M_u, top, k_w, self.d)
        return Face(s, level, a, Bending(A_st_req, A_st_req.value))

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
            s, pad, axis = face.s, self.pad, self.axis
            s.whole.heading(f"Along `{axis}`" + f", at step {face.level}" * bool(face.level), level=2)
            beyond = bars.positive(face.overhang - pad.lowered(self.d, face.level))
            reach = s.let(
                "a_v", beyond, m, "Overhang beyond the section, an effective depth from the face", "34.2.4.1 a"
            )
            if pad.sloped and self._on_slope(reach):
                self._shear_on_slope(s, reach)
                continue
            worked = self.upthrust.worst(lambda case: case.beyond(axis, reach.value)[0])  # noqa: B023
            force, _ = worked.beyond(s, axis, reach, "v")
            V_u = s.let("V_u", bars.positive(force), kN, f"Shear force{worked.under}")
            inside = pad.side[axis].value - 2 * reach.value
            level = next((n for n in range(pad.steps) if pad.tier(n, axis).value > inside + 1e-6), pad.steps)
            b, d = self._tier_section(s, max(level, face.level), power=1, letter="v")
            if pad.top and pad.sloped:
                b = pad.top.side[OTHER[axis]]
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

    def anchor(self, cover: Symbol, l_up: Symbol | None) -> Symbol:
        s = self.sheet.part(self.axis, f"along `{self.axis}`", tag_checks=False)
        s.whole.heading(f"Along `{self.axis}`", level=2)
        column, *risers = self.faces
        L_d = anchorage.check_anchorage(s, self.job.materials, self.layer, column.bending, column.overhang, cover, l_up)
        for face in risers:
            at_step, A_st_req = s.part(f"_{face.level}", f"at step {face.level}"), face.bending.A_st_req
            needed = L_d * A_st_req / self.layer.A_st if A_st_req and A_st_req.value < self.layer.A_st.value else L_d
            note = f"Length that develops the stress at step {face.level}"
            anchorage.check_reach(at_step, at_step.let("L_d", needed, mm, note, "26.2.1"), face.overhang, cover, l_up)
        return L_d
