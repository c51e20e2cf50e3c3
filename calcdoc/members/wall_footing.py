"""A strip under a wall, worked for a length of 1 m."""

from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from calcdoc.detailing.bar_schedule import Bar, list_quantities
from calcdoc.detailing.ends import End
from calcdoc.engine import Canvas, Drawing, Expr, Sheet, Symbol, const, total
from calcdoc.engine.expression import magnitude
from calcdoc.engine.units import MPa, kN, kN_m, kNm, m, mm
from calcdoc.inputs.fields import Section, choice
from calcdoc.inputs.models import optional, required
from calcdoc.is456 import bond, foundations, laps, shear
from calcdoc.is456.materials import Materials
from calcdoc.members.base import MemberType
from calcdoc.members.footings import anchorage, nominal, sizing, sketch, unloaded
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.cracks import harsh_ground
from calcdoc.members.footings.ground import Ground, PlanLength, note_scope, state_ground
from calcdoc.members.footings.hanging import top_mesh
from calcdoc.members.footings.lapping import cut_to_stock
from calcdoc.members.footings.loads import Loads
from calcdoc.members.footings.mesh_keys import MeshBars, is_complete
from calcdoc.members.footings.pad import flat_pad
from calcdoc.members.footings.reinforcement import METRE, Depths, Layer, ReinforcedFooting, Steel, dimension
from calcdoc.members.footings.soil import Seated, check_soil, seat_pad
from calcdoc.members.footings.upthrust import Upthrust
from calcdoc.members.footings.wall_loads import WallLoads, work_wall_loads


class WallFooting(WallLoads, ReinforcedFooting):
    wall: Section = required("Thickness of the wall")
    wall_type: Annotated[str, choice("masonry", "concrete")] = optional(
        "What the wall is made of, which places the critical section for moment", "masonry"
    )
    B: PlanLength | None = optional("Width of the strip")
    D: Section | None = optional("Overall depth")
    d: Section | None = optional("Effective depth")
    bars: MeshBars | None = optional("Main bars, across the strip; a number is of those in each metre")
    distribution_bars: MeshBars | None = optional("Bars along the strip")
    top_bars: MeshBars | None = optional("Top bars both ways; designed where the base can lift")

    @model_validator(mode="after")
    def _agrees(self) -> Self:
        unloaded.needs_load_unless(self, self.loaded, "B", "D")
        self.needs_sbc_unless(self.B, "`B`")
        self.lies_below_ground("`D`", self.D)
        if self.B and self.B.value < self.wall.value:
            self.refuse("B", f"is less than the {self.wall} thickness of the wall; widen it")
        if self.D and self.d and self.d.value >= self.D.value:
            self.refuse("d", f"must be less than `D`, which is {self.D}")
        return self


@dataclass(frozen=True)
class _Reinforced:
    depths: Depths
    main: Layer
    distribution: Layer
    end: End
    top: Layer | None
    seated: Seated


@dataclass(frozen=True)
class _Strip:
    f: WallFooting
    materials: Materials
    ground: Ground
    t: Symbol
    loads: Loads

    def work_ground(self, s: Sheet, width: float, depth: float) -> Seated:
        s.heading("Size", "34.1")
        B = dimension(s, "B", self.f.B, width, m, "Width of the strip")
        D = dimension(s, "D", self.f.D, depth, mm, "Overall depth")
        if needed := self.ground.area_for(s["P"], D):
            s.let(
                "B_req",
                needed,
                m,
                "Width needed" + (" for the load alone, were it central" if self.loads.tilts else ""),
            )
        self.ground.founding_depth(s)
        return check_soil(s, self.f, seat_pad(s, self.ground, self.loads, flat_pad(s["L"], B, D)))

    def work(self, s: Sheet, width: float, depth: float, steel: Steel) -> _Reinforced:
        f, materials, t = self.f, self.materials, self.t
        seated = self.work_ground(s, width, depth)
        B, D = seated.pad.side["B"], seated.pad.D

        s.heading("Cover and effective depth")
        phi = steel.size(s, "main", "main bars")
        given = {"d": s.given("d", f.d, "Effective depth")} if f.d else {}
        depths = bars.effective_depths(s, f, materials, D, {"d": phi}, given)
        d = depths.d["d"]
        foundations.check_edge(s, D)

        s.heading("Bending, on a length of 1 m", "34.2.3")
        upthrust = Upthrust(s, seated)
        a, M_u = self._moment(s, upthrust, B)
        bending = bars.steel_for(s, materials, M_u, METRE, d)
        main = steel.lay(s, "main", "main bars", phi, METRE, None)
        main.need.d = d.value
        bars.check_flexure(s, main, bending)
        if harsh := harsh_ground(f, materials, self.loads.factored):
            harsh.check(s, main, bending, depths.level["d"])
        bars.check_minimum(s, materials, main, D)
        bars.check_spacing(s, main, bars.main_spacing(s, d), "across the strip")

        s.heading("One-way shear", "34.2.4.1 a")
        reach = s.let("a_v", bars.positive((B - t) / 2 - d), m, "Overhang beyond a section at `d` from the wall's face")
        worked = upthrust.worst(lambda case: case.beyond("B", reach.value)[0])
        V_u = s.let("V_u", bars.positive(worked.beyond(s, "B", reach, "v")[0]), kN, f"Shear there{worked.under}")
        bars.check_shear(s, materials, main, shear.nominal_shear_stress(s, V_u, METRE, d), METRE, d)
        s.heading("Development length", "34.2.4.3")
        end = anchorage.check_anchorage(s, anchorage.edge_of(materials, steel, D, depths, "d", phi), main, bending, a)
        anchorage.state_upturn(s, [end])

        s.heading("Bars along the strip")
        distribution = bars.distribution_mesh(s, f, materials, steel, D, d, (B, depths.cover), "along the strip")
        if s.recording:
            along = s.part("_dist")
            lap = laps.tension_lap(
                along, bond.development_length(along, materials, distribution.phi), distribution.phi, None
            )
            s.provide(
                f"staggered laps of {sizing.round_up(lap.value, 10):g} mm in them, which are not in the quantities"
            )
        top, hangs = None, upthrust.hogs({"B": a.value})
        if hangs or f.top_bars:
            s.heading("Top bars")
            top = top_mesh(
                s,
                materials,
                steel,
                seated.pad,
                depths.cover,
                a if hangs else None,
                seated.weight,
                "both ways at the top",
                B,
                harsh=harsh,
            )
        nominal.provide(s, D, "the top and the sides")
        self._bearing(s)
        return _Reinforced(depths, main, distribution, end, top, seated)

    def _moment(self, s: Sheet, upthrust: Upthrust, B: Symbol) -> tuple[Symbol, Symbol]:
        """The overhang beyond the critical section, and the moment there."""
        t, masonry = self.t, self.f.wall_type == "masonry"
        if masonry:
            note = "Overhang beyond a section midway between the centre and the face of the wall"
            a = s.let("a", B / 2 - t / 4, m, note, "34.2.3.2 b")
        else:
            a = s.let("a", (B - t) / 2, m, "Overhang beyond the face of the wall", "34.2.3.2 a")

        def relief(P_u: Expr) -> Expr:
            return P_u / t * (t / 4) ** 2 / 2

        worked = upthrust.worst(lambda case: case.beyond("B", a.value)[1] - masonry * relief(const(case.load.P)).value)
        moment = worked.beyond(s, "B", a, "f")[1]
        if masonry:
            note = f"Moment there, less that of the wall's load beyond it{worked.under}"
            return a, s.let("M_u", bars.positive(moment - relief(worked.P_u)), kNm, note)
        return a, s.let("M_u", bars.positive(moment), kNm, f"Moment at the face{worked.under}")

    def _bearing(self, s: Sheet) -> None:
        s.heading("Bearing under the wall", "34.4")
        t, L = self.t, s["L"]
        load = max(self.loads.factored, key=lambda load: load.P + 6 * abs(load.M["B"]) / t.value)
        moment = load.moment("B", None)
        force = total(load.axial(), 6 * magnitude(moment) / t) if moment else load.axial()
        sigma_br = s.let("sigma_br", force / (L * t), MPa, f"Greatest bearing stress{load.under}")
        s.check("bearing", sigma_br <= 0.45 * self.materials.f_ck, "bearing", "34.4", "Thicken the wall.")
        opens = any(6 * abs(load.M["B"]) / t.value > load.P for load in self.loads.factored)
        if self.f.wall_type == "concrete":
            tension = ", for the tension at its foot too" if opens else ""
            s.note(f"The wall and its starter bars are designed separately{tension}.", kind="scope")
            return
        s.note("The strength of the masonry is designed separately.", kind="scope")
        if opens:
            reason = "The joint opens, and masonry has no bars to hold it. Thicken the wall, or make it of concrete."
            s.not_checked("wall_joint", "tension at the foot of the wall", reason, "34.4.2")

    def design(self, s: Sheet) -> tuple[float, sizing.Trial[Steel]]:
        f, t = self.f, self.t.value
        least = t + 2 * sizing.LEAST_OVERHANG
        widths = [f.B.value] if f.B else sizing.sizes_from(least, sizing.LONGEST, sizing.PLAN_STEP)
        meshes = sizing.Meshes(
            {"main": f.bars, "distribution": f.distribution_bars, "top": f.top_bars},
            f.bar_ends,
            not (f.D or f.d),
            not self.materials.deformed,
        )

        def estimate(index: int) -> float:
            q_u = abs(s["P_u"].value) / widths[index]
            return f.D.value if f.D else q_u * (widths[index] - t) / 2 / (q_u + 0.45) + 55

        def concrete(index: int) -> sizing.Trial[Steel]:
            def fit(D: float) -> sizing.Trial[Steel]:
                return meshes.fit(s, D, lambda trial, steel: self.work(trial, widths[index], D, steel))

            depths = sizing.depths_to_try(f.D, f.d.value if f.d else 0, foundations.LEAST_EDGE, widths[index], f.depth)
            return sizing.least_depth(depths, estimate(index), fit, f.depth)

        def ground_fails(index: int, D: float) -> tuple[str, ...]:
            return s.attempt(lambda trial: self.work_ground(trial, widths[index], D), whole=True).failed

        start = sizing.nearest(widths, self.ground.rough_area(s["P"].value))
        index, trial = sizing.least_plan(len(widths), start, estimate, ground_fails, concrete)
        return widths[index], trial


def work_footing(s: Sheet, f: WallFooting) -> None:
    s.state("Wall", f.wall_type, assumed=not f.gave("wall_type"))
    t = s.given("t", f.wall, "Thickness of the wall")
    if not f.loaded:
        _without_load(s, f)
        return
    loads = work_wall_loads(s, f)
    ground = state_ground(s, f)
    strip = _Strip(f, f.materials(s), ground, t, loads)
    width, trial = strip.design(s)
    built = strip.work(s, width, trial.D, trial.steel)
    trial.steel.choose(s, f, {"main": "bars", "distribution": "distribution_bars", "top": "top_bars"})

    B, D, cover, phi = s["B"], s["D"], built.depths.cover.value, built.main.phi.value
    within = (cover - B.value / 2, B.value / 2 - cover)
    main = sketch.level_bar(
        "a", "Across, in each metre", _in_a_metre(built.main), within, built.depths.level["d"], built.end
    )
    places = built.distribution.positions(-B.value / 2, B.value / 2, cover + (phi if built.end.leg else 0))
    along = Bar("b", "Along, for each metre", built.distribution.phi.value, len(places), [(0, 0), (1000, 0)])
    tops = _top_bars(built.top, B.value, D.value, cover) if built.top else []
    s.heading("Reinforcement details, for a length of 1 m")
    s.figure("Section, with the gross pressure at service", lambda: _section(s, built, main, along, places, tops))
    listed = [main, along, *tops]
    if nominal.is_thick(D):
        x, leg = B.value / 2 - cover - nominal.SIZE / 2, D.value - 2 * cover - nominal.SIZE / 2
        listed.append(nominal.over("c", "over the top and sides", 1000, sketch.bar_line(-x, x, 0, -leg)))
        listed.append(nominal.over("d", "along them", 2 * (x + leg), along.outline))
    list_quantities(s, B * D * METRE, cut_to_stock(s, strip.materials, listed, cover, amended=f.amended))
    sketch.summarise(
        s, f"strip, {B.value:.0f} × {D.value:.0f}", str(built.distribution), str(built.main), str(built.top or "–")
    )
    note_scope(s)


def _in_a_metre(layer: Layer) -> int:
    return int(sizing.round_up(1000 / layer.spacing.value, 1))


def _top_bars(layer: Layer, B: float, D: float, cover: float) -> list[Bar]:
    phi = layer.phi.value
    outline = sketch.bar_line(cover - B / 2, B / 2 - cover, D - cover - phi / 2)
    across = Bar("e", "Top, across, in each metre", phi, _in_a_metre(layer), outline)
    return [across, Bar("f", "Top, along, for each metre", phi, len(layer.positions(0, B, cover)), [(0, 0), (1000, 0)])]


def _without_load(s: Sheet, f: WallFooting) -> None:
    assert f.B
    assert f.D
    ground, materials = state_ground(s, f), f.materials(s)
    B, D = s.given("B", f.B, "Width of the strip"), s.given("D", f.D, "Overall depth")
    unloaded.safe_load(s, ground, B, D, kN_m)
    s.heading("Cover and bars, on a length of 1 m")
    foundations.check_edge(s, D)
    given = {"d": s.given("d", f.d, "Effective depth")} if f.d else {}
    if steel := unloaded.given_steel(s, f, materials, {"main": f.bars}):
        phi = steel.size(s, "main", "main bars")
        d = bars.effective_depths(s, f, materials, D, {"d": phi}, given).d["d"]
        unloaded.check_mesh(s, materials, steel.lay(s, "main", "main bars", phi, METRE, None), D, d, "across the strip")
        steel.choose(s, f, {})
    if (along := f.distribution_bars) and is_complete(along):
        steel = Steel({"distribution": along}, {"distribution": along}, bent=False)
        cover = const(f.cover.value if f.cover else 50, mm)
        bars.distribution_mesh(s, f, materials, steel, D, s["d"] if "d" in s else D / 2, (B, cover), "along the strip")
    else:
        reason = "Give `distribution_bars` with their spacing, or a load to have them designed."
        s.not_checked("min_steel_dist", "the bars along the strip", reason, "34.5.1")
    nominal.provide(s, D, "the top and the sides")
    unloaded.leave_unchecked(s, "anchorage", "bearing", parts=[s])
    sketch.summarise(s, f"strip, {B.value:.0f} × {D.value:.0f}", str(f.distribution_bars or "–"), str(f.bars or "–"))


def _section(s: Sheet, built: _Reinforced, main: Bar, along: Bar, places: list[float], tops: list[Bar]) -> Drawing:
    pen, x, D, half = Canvas(), s["B"].value / 2, s["D"].value, s["t"].value / 2
    level, top = sketch.level_of(main), D + max(2 * half, 0.3 * x)
    pen.rectangle(-x, 0, 2 * x, D)
    pen.rectangle(-half, D, 2 * half, top - D, "support")
    pen.line(main.outline, "bar")
    above = level + (main.diameter + along.diameter) / 2
    pen.dots([(at, above) for at in places], along.diameter)
    for at, words in ((x - s["a"].value, "moment"), (half + s["d"].value, "shear")):
        if at < x:
            pen.line([(at, 0), (at, D)], "dashed")
            pen.callout((at, D if words == "moment" else 0.7 * D), f"Section for {words}")
    pen.callout(((places[-1] + places[-2]) / 2, level), f"(a) {built.main}")
    pen.callout((places[-1], above), f"(b) {sketch.counted(along, built.distribution)}")
    if built.top:
        (start, high), (end, _) = tops[0].outline
        pen.line(tops[0].outline, "bar")
        pen.dots([(at, high - tops[1].diameter) for at in built.top.positions(-x, x, x + start)], tops[1].diameter)
        pen.callout((0.9 * end, high), f"(e, f) {built.top.spaced}")
    sketch.pressure_along(pen, built.seated.service, "B")
    pen.dimension((-x, 0), (x, 0), "below", "`B` = {}")
    pen.dimension((-x, 0), (-x, D), "left", "`D` = {}")
    pen.dimension((-half, top), (half, top), "above")
    return pen.drawing(55)


TYPE = MemberType(
    "wall footing",
    WallFooting,
    work_footing,
    example="""\
wall: 230 mm
wall_type: masonry     # or concrete
P: 150 kN/m            # service load, with the wall's own weight
sbc: 120 kN/m2
# Give any of B, D and bars to have them checked; the rest are designed.
""",
    design_keys=("B", "D", "d", "bars", "distribution_bars", "top_bars", "bar_ends"),
    schedule="Footings",
)
