"""Steel for the moments of a strip, and the rules that all its bars follow."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from calcdoc.engine import PI, Expr, Sheet, Symbol, const, greatest, least, measure, sqrt, total
from calcdoc.engine.units import mm, mm2
from calcdoc.inputs.bars import Mesh
from calcdoc.is456 import flexure, slab_steel
from calcdoc.members.slabs import cracks
from calcdoc.members.slabs.cracks import BarsInTension
from calcdoc.members.slabs.meshes import area, pitch
from calcdoc.members.slabs.strip import Layer, Strip

WIDEST = 300.0
"""The spacing in mm beyond which no design goes."""
_EXTRA_FOR_CRACKS = 2
"""Beyond this multiple of the steel that strength needs, a thicker slab is the better way to narrow cracks."""


@dataclass(frozen=True)
class Limit:
    """The limiting moment at one depth, from which that at any other follows."""

    M_ulim: Symbol
    d: Symbol

    def at(self, d: Symbol) -> Expr:
        return self.M_ulim if d is self.d else self.M_ulim * (d / self.d) ** 2


@dataclass(frozen=True)
class Section:
    """Where a layer of main bars is worked. With no moment, it needs only the minimum."""

    layer: Layer
    M_u: Symbol | None
    phi: Symbol
    d: Symbol
    s_max: Symbol


@dataclass(frozen=True)
class Rule:
    """A layer whose area follows from a rule, which `why` puts in words. It has a `mesh` if that is already picked."""

    layer: Layer
    needed: Expr
    why: str
    ref: str
    widest: Symbol
    mesh: Mesh | None = None


@dataclass(frozen=True)
class Steel:
    """A layer of main bars. `A_st_req` is None where no tension steel alone could carry the moment."""

    layer: Layer
    mesh: Mesh
    phi: Symbol
    spacing: Symbol
    d: Symbol
    A_st: Symbol
    A_st_req: Symbol | None

    @property
    def needed(self) -> Symbol:
        return self.A_st_req or self.A_st


def check_depth(s: Sheet, strip: Strip, sections: Sequence[tuple[Symbol, Symbol]]) -> Limit:
    """Check the (moment, depth) that comes nearest to its limit."""
    M_u, d = max(sections, key=lambda section: section[0].value / section[1].value ** 2)
    M_ulim = flexure.limiting_moment(s, strip.materials, strip.b, d)
    s.let("d_req", d * sqrt(M_u / M_ulim), mm, "Effective depth that the moment needs")
    s.check("depth", M_u <= M_ulim, "depth for moment", "Annex G-1.1 c", "Thicken the slab.")
    return Limit(M_ulim, d)


def reinforce(s: Sheet, strip: Strip, sections: Sequence[Section], limit: Limit, A_st_min: Symbol) -> list[Steel]:
    """Work and check the main bars. Of more than two layers, the most heavily loaded is worked in full."""
    if len(sections) <= 2:
        steels = []
        for section in sections:
            s.heading(section.layer.title, level=2)
            steels.append(_steel(s, strip, section, limit, A_st_min))
            _check_strength(s, strip, section, steels[-1])
        return steels
    full = max(sections, key=lambda section: section.M_u.value if section.M_u else -1)
    s.heading(full.layer.title, level=2)
    steels = [_steel(s if section is full else s.quiet, strip, section, limit, A_st_min) for section in sections]
    header = ("", "`M_u`, kN·m", "`d`, mm", "`A_st_req`, mm²", "Bars", "`A_st`, mm²")
    rows: Iterable[Sequence[str | Symbol]] = (
        (section.layer.title, section.M_u or "–", section.d, steel.A_st_req or "–", str(steel.mesh), steel.A_st)
        for section, steel in zip(sections, steels, strict=True)
    )
    s.table("Every layer, by the same formulas", header, rows)
    for section, steel in zip(sections, steels, strict=True):
        _check_strength(s, strip, section, steel)
    return steels


def _steel(s: Sheet, strip: Strip, section: Section, limit: Limit, A_st_min: Symbol) -> Steel:
    layer, M_u, d, materials = section.layer, section.M_u, section.d, strip.materials
    part, A_st_req = layer.on(s), None
    if M_u is None:
        A_st_req = part.let("A_st_req", const(0, mm2), mm2, "No moment is worked for these bars")
    elif M_u <= limit.at(d):
        A_st_req = flexure.steel_for_moment(part, materials, M_u, strip.b, d)
    most_useful = 0.17 * materials.f_ck.value / materials.f_y.value * strip.b.value * d.value
    needed = max(A_st_req.value if A_st_req else most_useful, A_st_min.value)
    suits = partial(_limits_cracks, s, strip, section) if M_u and A_st_req and strip.basis.harsh else None
    most = most_useful if strip.basis.slab.thickness else min(most_useful, _EXTRA_FOR_CRACKS * needed)
    mesh = strip.meshes.pick(layer.key, needed, min(section.s_max.value, WIDEST), suits, most)
    if strip.meshes.is_given(layer.key):
        spacing = part.given("s", measure(pitch(mesh), mm), f"Spacing of the {layer.words}")
    else:
        why = ", closer than strength needs, to pass a later check" * (layer.key in strip.meshes.enriched)
        spacing = part.adopt("s", pitch(mesh), mm, f"Spacing{why}")
    A_st = part.let("A_st", _area(section.phi, spacing, strip.b), mm2, "Steel provided")
    return Steel(layer, mesh, section.phi, spacing, d, A_st, A_st_req)


def _limits_cracks(s: Sheet, strip: Strip, section: Section, mesh: Mesh) -> bool:
    assert section.M_u
    phi, spacing = const(mesh.diameter, mm), const(pitch(mesh), mm)
    bars = BarsInTension(section.layer, section.M_u, phi, spacing, section.d, const(area(mesh), mm2))
    return bool(s.attempt(partial(cracks.check_layer, strip=strip, bars=bars)))


def check_cracking(s: Sheet, strip: Strip, sections: Sequence[Section], steels: Iterable[Steel]) -> None:
    if strip.basis.harsh:
        layers = [
            BarsInTension(steel.layer, section.M_u, steel.phi, steel.spacing, steel.d, steel.A_st)
            for section, steel in zip(sections, steels, strict=True)
            if section.M_u
        ]
        cracks.check_cracks(s, strip, layers)


def _check_strength(s: Sheet, strip: Strip, section: Section, steel: Steel) -> None:
    part = section.layer.on(s)
    if not steel.A_st_req:
        reason = "The moment exceeds the limiting one, so no tension steel alone can carry it."
        part.attest("flexure", False, "flexure", reason, "Annex G-1.1 c", "Thicken the slab.")
    elif section.M_u:
        part.check("flexure", steel.A_st_req <= steel.A_st, "flexure", "Annex G-1.1 b", "Use closer or larger bars.")
    _provide(s, strip, section.layer, steel.mesh)


def _area(phi: Expr, spacing: Expr, b: Expr) -> Expr:
    return PI * phi**2 / 4 * (b / spacing)


def provide_by_rule(s: Sheet, strip: Strip, rules: Sequence[Rule]) -> list[Mesh]:
    """Tabulate and check the bars. The checks take their layer's tag: `corner_steel`, `corner_spacing`."""
    worked = []
    for rule in rules:
        layer, part = rule.layer, rule.layer.on(s.quiet)
        needed = rule.needed if isinstance(rule.needed, Symbol) else part.let("A_st_req", rule.needed, mm2)
        mesh = rule.mesh or strip.meshes.pick(layer.key, needed.value, min(rule.widest.value, WIDEST))
        if given := strip.meshes.given.get(layer.key):
            s.state(layer.title, str(given))
        A_st = part.let("A_st", _area(const(mesh.diameter, mm), const(pitch(mesh), mm), strip.b), mm2)
        worked.append((rule, needed, mesh, A_st))
    rows: Iterable[Sequence[str | Symbol]] = (
        (rule.layer.title, rule.why, needed, str(mesh).replace(" ", "\u00a0"), A_st)
        for rule, needed, mesh, A_st in worked
    )
    s.table("Areas in mm² on the strip", ("", "Rule", "Needed", "Bars", "Provided"), rows)
    for rule, needed, mesh, A_st in worked:
        name, words = rule.layer.tag.lstrip("_"), rule.layer.words
        s.require(f"{name}_steel", A_st >= needed, words, rule.ref, "Use closer or larger bars.")
        close_enough = const(pitch(mesh), mm) <= rule.widest
        s.require(f"{name}_spacing", close_enough, f"spacing of {words}", "26.3.3 b", "Space them closer.")
        _provide(s, strip, rule.layer, mesh)
    return [mesh for _, _, mesh, _ in worked]


def check_spacing(s: Sheet, steels: Sequence[Steel], s_max: Symbol, where: str = "") -> None:
    widest = greatest(*(steel.spacing for steel in steels))
    subject, remedy = f"spacing of the main bars {where}".strip(), "Use smaller bars, closer together."
    s.require("main_spacing", widest <= s_max, subject, "26.3.3 b", remedy, unit=mm)


def check_limits(s: Sheet, strip: Strip, steels: Sequence[Steel], A_st_min: Symbol) -> None:
    """The least and the most steel, and the size and closeness of every layer that has been picked."""
    lightest = least(*(steel.A_st for steel in steels))
    s.require("min_steel", lightest >= A_st_min, "minimum steel", "26.5.2.1", "Use closer or larger bars.", unit=mm2)
    heaviest = max(steels, key=lambda steel: steel.A_st.value / steel.d.value)
    x_u = flexure.neutral_axis(s, strip.materials, heaviest.A_st, strip.b)
    flexure.check_under_reinforced(s, x_u, flexure.limiting_axis_ratio(s, strip.materials) * heaviest.d)
    meshes = strip.meshes.used.values()
    slab_steel.check_bar_size(s, const(max(mesh.diameter for mesh in meshes), mm), strip.D)
    closest = min(meshes, key=lambda mesh: (pitch(mesh) - mesh.diameter, -area(mesh)))
    phi = const(closest.diameter, mm)
    slab_steel.check_clear_spacing(s, const(pitch(closest), mm) - phi, phi)


def check_layers_fit(s: Sheet, strip: Strip, covers: Expr, layers: Sequence[Mesh]) -> None:
    """`layers` lie one above another, somewhere, between the `covers` of both faces."""
    stack = total(covers, *(const(mesh.diameter, mm) for mesh in layers))
    remedy = "Thicken the slab, or use smaller bars."
    s.require("layers_fit", stack <= strip.D, "room for the covers and every layer of bars", "26.4", remedy, unit=mm)


def _provide(s: Sheet, strip: Strip, layer: Layer, mesh: Mesh) -> None:
    if s.recording:
        strip.provide(s, f"{layer.words}: {mesh.diameter} mm at {pitch(mesh):g} mm centres", str(mesh))
