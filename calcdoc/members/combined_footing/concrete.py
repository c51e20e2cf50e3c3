"""The concrete of a combined footing, in order."""

from dataclasses import dataclass

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol, const, greatest, least
from calcdoc.engine.units import m, mm
from calcdoc.inputs.bars import Stirrups
from calcdoc.is456 import foundations
from calcdoc.members.combined_footing import across, along
from calcdoc.members.combined_footing.across import Strip
from calcdoc.members.combined_footing.along import Links
from calcdoc.members.combined_footing.base import Base, Job
from calcdoc.members.footings import anchorage, nominal
from calcdoc.members.footings import columns as at_columns
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.columns import Column
from calcdoc.members.footings.dowels import Dowels
from calcdoc.members.footings.perimeters import Perimeter, Slab, check_two_way
from calcdoc.members.footings.reinforcement import Depths, Layer, Steel


@dataclass(frozen=True)
class Reinforced:
    depths: Depths
    top: Layer
    bottom: Layer
    strips: list[Strip]
    distribution: Layer
    stirrups: Stirrups | None
    ends: dict[str, End]
    perimeters: list[Perimeter]
    dowels: list[Dowels]


def _largest(sizes: list[Symbol]) -> Symbol:
    return max(sizes, key=lambda size: size.value)


def work_concrete(s: Sheet, job: Job, base: Base, steel: Steel, legs: int) -> Reinforced:
    """`legs` is 0 for a footing without stirrups."""
    f, materials, columns, D = job.f, job.materials, job.columns, base.D
    s.heading("Cover and effective depth")
    phi = {name: steel.size(s.part(f"_{name}"), f"{name}_bars", f"{name} bars") for name in ("top", "bottom")}
    sizes = [steel.size(x.part(s), f"strip_{x.number}", f"bars under column {x.number}") for x in columns]
    links = Links(legs, steel.size(s.part("_v"), "stirrups", "stirrups")) if legs else None
    d = s.given("d", f.d, "Effective depth, for both directions") if f.d else None
    layers = {"d_L": _largest(list(phi.values())), "d_B": _largest(sizes)}
    given = dict.fromkeys(layers, d) if d else {}
    depths = bars.effective_depths(s, f, materials, D, layers, given, links.phi if links else None)
    for name, depth in depths.d.items():
        s.publish(name, depth)
    d_L, d_B = depths.d["d_L"], depths.d["d_B"]
    d = d or s.let("d", (d_L + d_B) / 2, mm, "Mean effective depth, for two-way shear")
    foundations.check_edge(s, D)

    s.heading("Shear and moment along the footing")
    envelope = base.envelope
    assert envelope
    peaks = {"top": envelope.hogging(s), "bottom": envelope.sagging(s)}
    envelope.draw(s, peaks["top"])
    faces = [along.bend(s, job, base, envelope, steel, name, peak, phi[name], depths) for name, peak in peaks.items()]
    s_v = along.one_way_shear(s, job, base, envelope, steel, faces, d_L, links)

    s.heading("Two-way shear", "34.2.4.1 b")
    perimeters = check_two_way(s, materials, Slab(const(0, m), base.L, base.width, D), envelope, columns, d)
    s.heading("Development length", "34.2.4.3")
    edges = {name: anchorage.edge_of(materials, steel, D, depths, "d_L", size) for name, size in phi.items()}
    ends = {face.name: along.anchor(s, job, base, envelope, face, edges[face.name], d_L) for face in faces}

    strips = [across.work_strip(s, job, base, steel, *each, depths) for each in zip(columns, sizes, strict=True)]
    anchorage.state_upturn(s, [*ends.values(), *(strip.bar_end for strip in strips)])
    s.heading("Other bars across the footing")
    between = bars.distribution_mesh(
        s, f, materials, steel, D, d_B, (base.L, depths.cover), "across the top, and between the strips"
    )
    nominal.provide(s, D, "the sides")
    across.check_top(s, job, base, strips, between, depths)
    across.one_way_shear(s, job, base, envelope, strips, between, d_B)

    def top(column: Column) -> tuple[Expr, Expr]:
        return 2 * least(column.x, base.L - column.x), greatest(
            base.width(column.x), column.stub.across
        ) if f.tapers else base.widest

    dowels = at_columns.transfer_loads(
        s, f, materials, job.row, top, D, d_B - layers["d_B"] / 2, depth_is_open=not (f.D or f.d)
    )
    stirrups = Stirrups(legs, round(links.phi.value), s_v.value) if links and s_v else None
    return Reinforced(depths, faces[0].layer, faces[1].layer, strips, between, stirrups, ends, perimeters, dowels)
