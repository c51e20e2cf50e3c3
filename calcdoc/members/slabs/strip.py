"""The strip 1 m wide on which a slab is worked: what it is made of, its cover and its depths."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least, measure
from calcdoc.engine.units import m, mm
from calcdoc.is456 import durability, slab_steel
from calcdoc.is456.durability import Element, Environment
from calcdoc.is456.materials import Materials
from calcdoc.members.slabs.meshes import STRIP, Meshes
from calcdoc.members.slabs.model import Slab


@dataclass(frozen=True)
class Layer:
    """One set of bars: its input key, the tag of its steps, and what the sheet calls it."""

    key: str
    tag: str
    words: str

    def on(self, s: Sheet) -> Sheet:
        return s.part(self.tag, f"for the {self.words}")

    @property
    def title(self) -> str:
        return self.words[0].upper() + self.words[1:]


@dataclass(frozen=True)
class Basis:
    """What every trial of a slab has in common."""

    slab: Slab
    materials: Materials
    environment: Environment
    element: Element
    b: Symbol
    given_cover: Symbol | None

    @classmethod
    def state(cls, s: Sheet, slab: Slab, *, continuous: bool) -> "Basis":
        materials, environment = slab.materials(s), slab.environment(s)
        cover = s.given("c_nom", slab.cover, "Nominal cover") if slab.cover else None
        b = s.assume("b", STRIP / m.factor, m, "Width of the strip that is worked")
        return cls(slab, materials, environment, "continuous_slab" if continuous else "slab", b, cover)

    def cover_rules(self, bar: float) -> list[tuple[str, float]]:
        return durability.cover_rules(self.element, self.materials, self.environment, bar)

    def least_cover(self, bar: float) -> float:
        return max(bar, *(cover for _, cover in self.cover_rules(bar)))

    def cover(self, bar: float) -> float:
        return self.given_cover.value if self.given_cover else self.least_cover(bar)

    @property
    def harsh(self) -> bool:
        """Whether the exposure is beyond that in which the spacing of bars controls cracks."""
        return self.environment.severe_or_worse

    def strip(self, D: Symbol, meshes: Meshes, *, passes: bool = True) -> "Strip":
        return Strip(self, self.materials, self.b, D, meshes, passes)


@dataclass(frozen=True)
class Strip:
    basis: Basis
    materials: Materials
    b: Symbol
    D: Symbol
    meshes: Meshes
    passes: bool = True
    """False once trials have shown that the slab fails."""

    def provide(self, s: Sheet, text: str, output: str = "", ref: str = "") -> None:
        """A slab that fails tells nobody to provide anything."""
        if self.passes:
            s.provide(text, output, ref)

    def bar_size(self, s: Sheet, layer: Layer) -> Symbol:
        size, note = self.meshes.size(layer.key), f"Size of the {layer.words}"
        if self.meshes.given.get(layer.key):
            return layer.on(s).given("phi", measure(size, mm), note)
        return layer.on(s).adopt("phi", size, mm, note)

    def cover(self, s: Sheet, sizes: Sequence[Symbol], implied: Sequence[Expr] = ()) -> Symbol:
        """The cover in use, checked. `implied` are the covers that given effective depths leave."""
        others = (const(mesh.diameter, mm) for mesh in self.meshes.given.values() if mesh)
        basis, phi = self.basis, max((*sizes, *others), key=lambda size: size.value)
        self.meshes.largest = phi.value
        durability.check_grade(s, self.materials, basis.environment)
        if basis.environment.fire_hours:
            slab_steel.check_fire_thickness(s, self.D, basis.environment.fire_hours)
        c_min = durability.least_cover(s, basis.cover_rules(phi.value))
        if implied:
            c = s.let("c", least(*implied), mm, "Cover that the given effective depth leaves")
            if basis.given_cover and c < basis.given_cover:
                s.note("The effective depth is used as given, and leaves less cover than `c_nom`.", kind="warning")
        elif basis.given_cover:
            c = basis.given_cover
        else:
            s.state("Cover", "the least allowed", "26.4", assumed=True)
            c = s.let("c", greatest(c_min, phi), mm, "Nominal cover, which is no less than the bar", "26.4.1")
        if implied or basis.given_cover:
            durability.check_cover(s, c, c_min)
            if phi > c_min:
                durability.check_cover_to_bar(s, c, phi)
        if basis.environment.fire_hours:
            slab_steel.remark_on_spalling(s, c)
        return c

    def remark_if_deep(self, s: Sheet, l: Symbol, *, continuous: bool) -> None:
        ratio = 2.5 if continuous else 2
        if l < ratio * self.D:
            reason = f"`{l.name}` is less than {ratio} `D`, so the rules for slabs do not hold."
            s.not_checked("deep_member", "the span as a deep beam", reason, "29.1")

    def remark_on_bars(self, s: Sheet) -> None:
        """Before they are drawn and listed."""
        if not self.passes:
            s.note("The slab fails, so the bars below are only those that were tried. Do not cut them.", kind="warning")
        for key, mesh in self.meshes.given.items():
            if mesh and key not in self.meshes.used:
                s.note(f"This slab has no place for {key}, which are neither checked nor listed.", kind="warning")

    def depth(self, s: Sheet, name: str, formula: Expr, note: str) -> Symbol:
        d = s.let(name, formula, mm, note)
        if d <= const(0, mm):
            s.stop("depth", "effective depth", "The cover and bars take up the whole thickness.", "Thicken the slab.")
        return d
