"""The meshes of a footing: their depths, their checks, and what each run finds that they must provide."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Annotated, NamedTuple, TypeVar

from calcdoc.engine import PI, Expr, Measure, Sheet, Symbol, const, greatest, measure
from calcdoc.engine.units import ONE, Unit, m, mm, mm2
from calcdoc.inputs.bars import Mesh
from calcdoc.inputs.fields import choice
from calcdoc.inputs.models import optional
from calcdoc.is456 import durability, flexure, foundations, shear, slab_steel
from calcdoc.is456.materials import Materials
from calcdoc.members.concrete import ConcreteMember
from calcdoc.members.footings.ground import OnSoil
from calcdoc.members.footings.mesh_keys import CountedMesh, is_complete

METRE = const(1, m)
Each = TypeVar("Each")


class ReinforcedFooting(OnSoil, ConcreteMember):
    bar_ends: Annotated[str, choice("straight", "bent")] | None = optional(
        "Whether the bars turn up at the edges; given bars are straight, and designed ones are bent only if need be"
    )


def one_each(f: ReinforcedFooting, key: str, given: Sequence[Each] | None, count: int) -> list[Each | None]:
    """A key that holds one value for all of `count` columns or pads, or a list of one for each."""
    if given is not None and len(given) not in (1, count):
        f.refuse(key, f"has {len(given)} values; give one for all, or one for each of the {count}")
    return [given[index % len(given)] if given else None for index in range(count)]


def dimension(
    s: Sheet, name: str, given: Measure | None, designed: float, unit: Unit, note: str, key: str = ""
) -> Symbol:
    """A size that the user gave, or else the one designed. `key` gives it, if that is not the step's name."""
    return s.given(name, given, note) if given else s.adopt(name, designed, unit, note, key=key or name)


@dataclass
class Need:
    """Areas are for each mm of width. `helpful` would meet shear or cracking, which more depth meets too."""

    area: float = 0
    helpful: float = 0
    spacing: float = 300
    d: float = math.inf
    smallest: int = 10
    closest: float = 100


@dataclass(frozen=True)
class Layer:
    """A mesh as it stands on the sheet. `A_st` is its area over `width`. It has a `count` if given by number."""

    phi: Symbol
    spacing: Symbol
    width: Expr
    A_st: Symbol
    need: Need
    count: int = 0

    def __str__(self) -> str:
        if self.count:
            return f"{self.count}-{self.phi.value:g}"
        return str(Mesh(round(self.phi.value), self.spacing.value))

    @property
    def spaced(self) -> str:
        """By their spacing, for bars of several marks whose numbers differ."""
        return f"{self.phi.value:g} @ {math.floor(self.spacing.value + 1e-9)}" if self.count else str(self)

    def want(self, area: float) -> None:
        self.need.area = max(self.need.area, area / self.width.value)

    def prefer(self, area: float) -> None:
        self.need.helpful = max(self.need.helpful, area / self.width.value)

    def positions(self, start: float, end: float, cover: float) -> list[float]:
        """Bars spread evenly between two edges: no further apart, and no fewer, than the checks took."""
        first, last = start + cover + self.phi.value / 2, end - cover - self.phi.value / 2
        spacing = max(self.spacing.value, 1)
        count = max(math.ceil((last - first) / spacing - 1e-9) + 1, math.ceil((end - start) / spacing - 1e-9), 2)
        count = self.count or count
        return [first + (last - first) * index / (count - 1) for index in range(count)]


@dataclass
class Steel:
    """The meshes of one run, by name. `asked` is what the user gave for each."""

    asked: Mapping[str, Mesh | None]
    meshes: Mapping[str, Mesh]
    bent: bool
    needs: dict[str, Need] = field(default_factory=dict)

    def size(self, s: Sheet, name: str, what: str) -> Symbol:
        diameter, note = self.meshes[name].diameter, f"Size of the {what}"
        return s.given("phi", measure(diameter, mm), note) if self.asked[name] else s.adopt("phi", diameter, mm, note)

    def spacing(self, s: Sheet, name: str, what: str) -> Symbol:
        asked, apart, note = self.asked[name], self.meshes[name].spacing or 0, f"Spacing of the {what}"
        return s.given("s", measure(apart, mm), note) if asked and asked.spacing else s.adopt("s", apart, mm, note)

    def lay(
        self, s: Sheet, name: str, what: str, phi: Symbol, width: Expr, cover: Expr | None, spread: Expr | None = None
    ) -> Layer:
        """Bars given by number lie across `spread`, or else `width`, and within `cover` if that ends at the edges."""
        mesh, need = self.meshes[name], self.needs.setdefault(name, Need())
        if not isinstance(mesh, CountedMesh):
            spacing = self.spacing(s, name, what)
            A_st = s.let("A_st", PI * phi**2 / 4 * (width / spacing), mm2, "Steel provided")
            return Layer(phi, spacing, width, A_st, need)
        n, across = s.given("n", measure(mesh.count, ONE), f"Number of the {what}"), spread or width
        spacing = s.let("s", (across - 2 * cover - phi) / (n - 1) if cover else across / n, mm, "Their spacing")
        if spacing.value <= phi.value:
            s.stop("clear_spacing", "room for the bars", "They do not fit in the width.", "Use fewer bars.", "26.3.2")
        area = n * PI * phi**2 / 4
        A_st = s.let("A_st", area * (width / spread) if spread else area, mm2, "Steel provided")
        return Layer(phi, spacing, width, A_st, need, mesh.count)

    def designed(self, name: str) -> bool:
        return name in self.needs and not is_complete(self.asked[name])

    def choose(self, s: Sheet, f: ReinforcedFooting, keys: Mapping[str, str]) -> None:
        """Note the designed meshes under their input keys, and say how the bars end."""
        for name, key in keys.items():
            if self.designed(name):
                s.choose(key, str(self.meshes[name]))
        if self.bent and not f.bar_ends:
            s.choose("bar_ends", "bent")
        else:
            s.state("Ends of the bars", "bent up" if self.bent else "straight", assumed=not f.bar_ends)


@dataclass(frozen=True)
class Depths:
    """`d` is the effective depth of each layer, `level` its height above the base, and `cover` that at the sides."""

    cover: Symbol
    d: Mapping[str, Symbol]
    level: Mapping[str, float]


def effective_depths(
    s: Sheet,
    f: ReinforcedFooting,
    materials: Materials,
    D: Symbol,
    layers: Mapping[str, Symbol],
    given: Mapping[str, Symbol],
    link: Symbol | None = None,
) -> Depths:
    """Grade, cover and depths. `layers` maps the step of each depth to its bar size, the lowest layer first.

    `link` is the size of any stirrups that pass under the bars.
    """
    environment = f.environment(s)
    durability.check_grade(s, materials, environment)
    largest = max(phi.value for phi in layers.values())
    cover = c_min = durability.least_cover(s, durability.cover_rules("footing", materials, environment, largest))
    if f.cover:
        cover = s.given("c", f.cover, "Nominal cover")
        durability.check_cover(s, cover, c_min)
    (lowest, phi), *upper = layers.items()
    d, inside = dict(given), D - link if link else D
    if not d:
        d[lowest] = s.let(lowest, inside - cover - phi / 2, mm, "Effective depth" + " of the lower layer" * bool(upper))
    for name, above in upper:
        if name not in d:
            d[name] = s.let(name, d[lowest] - (phi + above) / 2, mm, "Effective depth of the upper layer")
        elif lowest not in d:
            d[lowest] = s.let(lowest, d[name] + (phi + above) / 2, mm, "Effective depth of the lower layer")
    if min(each.value for each in d.values()) <= 0:
        s.stop("depth", "effective depth", "The cover and bars leave no effective depth.", "Deepen the footing.")
    left = min(
        [inside - d[lowest] - phi / 2, *(inside - d[name] - above / 2 - phi for name, above in upper)],
        key=lambda each: each.value,
    )
    if given:
        c_d = s.let("c_d", left, mm, "Cover that the effective depth leaves under the bars")
        if f.cover:
            remedy = "Increase `D`, or reduce `d` or the cover."
            s.require("effective_depth", c_d >= cover, "room for the cover given", "26.4.1", remedy)
        else:
            durability.check_cover(s, c_d, c_min)
    return Depths(
        cover,
        d,
        {lowest: D.value - inside.value + left.value + phi.value / 2}
        | {name: D.value - d[name].value for name, _ in upper},
    )


class BentSection(NamedTuple):
    M_u: Expr
    b: Expr
    d: Expr


@dataclass(frozen=True)
class Bending:
    """`A_st_req` is None where the section is too shallow for its moment; `area` then stands in for design."""

    A_st_req: Symbol | None
    area: float
    section: BentSection | None = None


def check_depth(s: Sheet, M_u: Expr, M_ulim: Symbol) -> bool:
    return s.check("depth", M_u <= M_ulim, "depth for the moment", "38.1", "Deepen the footing.")


def too_shallow(materials: Materials, M_ulim: Symbol, d: Expr) -> Bending:
    return Bending(None, M_ulim.value / (0.87 * materials.f_y.value * 0.8 * d.value))


def steel_for(s: Sheet, materials: Materials, M_u: Expr, b: Expr, d: Expr) -> Bending:
    M_ulim = flexure.limiting_moment(s, materials, b, d)
    if not check_depth(s, M_u, M_ulim):
        return too_shallow(materials, M_ulim, d)
    A_st_req = flexure.steel_for_moment(s, materials, M_u, b, d)
    return Bending(A_st_req, A_st_req.value, BentSection(M_u, b, d))


def check_flexure(s: Sheet, layer: Layer, bending: Bending) -> None:
    layer.want(bending.area)
    if bending.A_st_req:
        s.check("flexure", bending.A_st_req <= layer.A_st, "flexure", "38.1", "Use larger or closer bars.")
    else:
        reason = "No amount of tension steel alone lets this section carry the moment."
        s.attest("flexure", False, "flexure", reason, "38.1", "Deepen the footing.")


def check_minimum(s: Sheet, materials: Materials, layer: Layer, thickness: Expr) -> None:
    A_st_min = slab_steel.minimum_steel(s, materials, layer.width, thickness)
    layer.want(A_st_min.value)
    s.require("min_steel", layer.A_st >= A_st_min, "minimum steel", "34.5.1", "Use larger or closer bars.")


def check_nominal(s: Sheet, layer: Layer, *, thick: bool) -> None:
    """Of a top mesh. One that is designed has this much at any thickness."""
    area = const(foundations.NOMINAL_STEEL, mm2) * (layer.width / METRE)
    layer.want(area.value)
    if thick:
        s.require("nominal_steel", layer.A_st >= area, "nominal steel", "34.5.2", "Use larger or closer bars.")


def main_spacing(s: Sheet, d: Expr) -> Symbol:
    """The step `s_max`. Its working is printed only where 3 `d` governs; otherwise the check's own line says it all."""
    return slab_steel.greatest_main_spacing(s.quiet if d.value >= 100 else s, d)


def check_spacing(s: Sheet, layer: Layer, s_max: Symbol, what: str) -> None:
    """The last checks of a mesh, and its provision."""
    layer.need.spacing = min(layer.need.spacing, s_max.value)
    s.require("spacing", layer.spacing <= s_max, "spacing of the bars", "26.3.3 b", "Use smaller bars, set closer.")
    slab_steel.check_clear_spacing(s, layer.spacing - layer.phi, layer.phi)
    if s.recording:
        bars = f"{layer.count} bars of {layer.phi}" if layer.count else f"{layer.phi} bars"
        s.provide(f"{bars} at {layer.spacing} centres {what}", str(layer))


def distribution_mesh(
    s: Sheet,
    f: ReinforcedFooting,
    materials: Materials,
    steel: Steel,
    D: Expr,
    d: Expr,
    spread: tuple[Expr, Expr],
    where: str,
) -> Layer:
    """The least steel, on a width of 1 m, in a direction that carries no calculated moment.

    `spread` has the width that the bars lie across, and the cover at its edges.
    """
    part = s.part("_dist", where)
    phi, (across, cover) = steel.size(part, "distribution", f"bars {where}"), spread
    layer = steel.lay(part, "distribution", f"bars {where}", phi, METRE, cover, across)
    layer.need.smallest = 8
    check_minimum(part, materials, layer, D)
    check_spacing(part, layer, slab_steel.greatest_distribution_spacing(s, d, amended=f.amended), where)
    return layer


def positive(formula: Expr) -> Expr:
    """A formula that is shown floored at zero only where that matters."""
    return formula if formula.value >= 0 else greatest(formula, const(0))


def check_shear(s: Sheet, materials: Materials, layer: Layer, tau_v: Symbol, b: Expr, d: Expr) -> None:
    """One-way shear on the concrete alone, with the whole of `layer` in tension."""
    tau_c = shear.concrete_shear_strength(s if tau_v.value else s.quiet, materials, layer.A_st, b, d)
    want_for_shear(materials, layer, tau_v.value, b.value * d.value)
    s.check("one_way_shear", tau_v <= tau_c, "one-way shear", "34.2.4.1 a", "Deepen the footing, or add steel.")


def shear_strength(materials: Materials, layer: Layer, section: float) -> float:
    """The force that a section of this area carries on its concrete, for ranking sections."""
    column = f"M{materials.tabulated_grade(shear.TABLE_20)}"
    return shear.TABLE_19.formula(100 * layer.A_st.value / section, column).value * section


def want_for_shear(materials: Materials, layer: Layer, tau_v: float, section: float) -> None:
    """Table 19, read backwards."""
    strengths = shear.TABLE_19.columns[f"M{materials.tabulated_grade(shear.TABLE_20)}"]
    percent = 0 if tau_v <= strengths[0] else math.inf
    for (p_1, tau_1), (p_2, tau_2) in pairwise(zip(shear.TABLE_19.rows, strengths, strict=True)):
        if tau_1 < tau_v <= tau_2:
            percent = p_1 + (p_2 - p_1) * (tau_v - tau_1) / (tau_2 - tau_1)
    layer.prefer(percent / 100 * section)
