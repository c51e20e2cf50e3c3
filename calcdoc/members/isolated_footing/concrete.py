"""The concrete of an isolated footing, from its effective depths to its dowels."""

import math
from dataclasses import dataclass

from calcdoc.detailing.ends import End
from calcdoc.engine import Expr, Sheet, Symbol
from calcdoc.engine.units import mm
from calcdoc.is456 import foundations
from calcdoc.members.footings import anchorage, nominal
from calcdoc.members.footings import reinforcement as bars
from calcdoc.members.footings.dowels import Dowels, Joint, transfer_load
from calcdoc.members.footings.hanging import top_mesh
from calcdoc.members.footings.loads import AXES
from calcdoc.members.footings.pad import Pad
from calcdoc.members.footings.reinforcement import Depths, Layer, Steel
from calcdoc.members.footings.soil import Seated
from calcdoc.members.footings.stub import Stub, room_for_feet, spreads_on
from calcdoc.members.footings.upthrust import Upthrust
from calcdoc.members.isolated_footing.cantilever import Cantilever
from calcdoc.members.isolated_footing.pad import Job, Setting
from calcdoc.members.isolated_footing.two_way import Perimeter, check_two_way


@dataclass(frozen=True)
class Reinforced:
    """What the drawings and the schedule need. `dowels` has the column's, then any pedestal's."""

    depths: Depths
    bottom: dict[str, Layer]
    top: Layer | None
    ends: dict[str, End]
    perimeter: Perimeter
    dowels: list[Dowels]


def work_concrete(s: Sheet, job: Job, seated: Seated, steel: Steel) -> Reinforced:
    pad = seated.pad
    parts = {axis: s.part(axis, f"along `{axis}`") for axis in AXES}
    s.heading("Cover and effective depth")
    phi = {axis: steel.size(parts[axis], axis, f"bars along `{axis}`") for axis in AXES}
    depths, d = work_depths(s, job, pad, phi)

    s.heading("Factored pressure on the concrete")
    upthrust = Upthrust(s, seated)
    s.publish("P_u", upthrust.worst(lambda case: case.load.P).P_u)
    spans = [Cantilever(s, job, pad, upthrust, "L", steel, phi["L"], depths)]
    alike = _is_symmetrical(job, pad, upthrust, steel)
    if alike:
        s.heading("Bending along `B`", "34.2.3")
        s.note("The same steps apply, with `d_B`, here and in shear and anchorage. Only their checks are printed.")
    spans.append(Cantilever(s.quiet if alike else s, job, pad, upthrust, "B", steel, phi["B"], depths))
    if alike:
        s.provide("the same bars along `B`", str(spans[1].layer))
    s.heading("One-way shear", "34.2.4.1 a")
    for span in spans:
        span.shear()
    perimeter = check_two_way(s, job, pad, upthrust, d)

    s.heading("Development length", "34.2.4.3")
    lengths, ends = zip(*(span.anchor() for span in spans), strict=True)
    s.publish("L_d", max(lengths, key=lambda L_d: L_d.value))
    anchorage.state_upturn(s, ends)
    overhangs = {x.axis: [face.overhang for face in x.faces if face.place.tag in ("", "_o")] for x in spans}
    top = _top_bars(s, job, seated, upthrust, steel, depths, overhangs)
    dowels = _dowels(s, job, pad, depths, phi)
    bottom = {span.axis: span.layer for span in spans}
    return Reinforced(depths, bottom, top, dict(zip(AXES, ends, strict=True)), perimeter, dowels)


def _is_symmetrical(job: Job, pad: Pad, upthrust: Upthrust, steel: Steel) -> bool:
    """Whether the two directions differ in nothing but the depth of their bars."""
    square = all(math.isclose(sides["L"].value, sides["B"].value) for sides in (pad.side, job.face))
    bent = any(any(case.M.values()) for case in upthrust.cases)
    return square and not (bent or job.offset) and steel.meshes["L"] == steel.meshes["B"]


def work_depths(s: Sheet, job: Setting, pad: Pad, phi: dict[str, Symbol]) -> tuple[Depths, Symbol]:
    """The depth of each layer, and their mean. The bars of the longer overhang lie lowest."""
    f = job.f
    d = s.given("d", f.d, "Effective depth, for both directions") if f.d else None
    given = {f"d_{axis}": d for axis in AXES} if d else {}
    for axis, each in (("L", f.d_L), ("B", f.d_B)):
        if each:
            given[f"d_{axis}"] = s.given(f"d_{axis}", each, f"Effective depth of the bars along `{axis}`")

    def lowness(axis: str) -> tuple[float, float]:
        known = given[f"d_{axis}"].value if len(given) == 2 else 0
        return known, round(pad.side[axis].value - job.face[axis].value + 2 * f.off_centre(axis))

    order = sorted(AXES, key=lowness, reverse=True)
    depths = bars.effective_depths(s, f, job.materials, pad.D, {f"d_{axis}": phi[axis] for axis in order}, given)
    for name, depth in depths.d.items():
        s.publish(name, depth)
    d = d or s.let("d", (depths.d["d_L"] + depths.d["d_B"]) / 2, mm, "Mean effective depth, for two-way shear")
    foundations.check_edge(s, pad.edge)
    if pad.edge.value <= max(depths.level.values()):
        s.stop("edge_thickness", "depth at the edge", "The bars lie above the top of the edge.", "Thicken the edge.")
    return depths, d


def _top_bars(
    s: Sheet,
    job: Job,
    seated: Seated,
    upthrust: Upthrust,
    steel: Steel,
    depths: Depths,
    overhangs: dict[str, list[Symbol]],
) -> Layer | None:
    pad, materials = seated.pad, job.materials
    hogs = upthrust.hogs({axis: min(a.value for a in each) for axis, each in overhangs.items()})
    if not (hogs or nominal.is_thick(pad.D) or job.f.top_bars):
        return None
    s.heading("Top bars")
    nominal.provide(s, pad.D, f"the {job.f.shape} top and the sides" if pad.top else "the sides")
    if pad.top and not (hogs or job.f.top_bars):
        return None
    a = max((a for each in overhangs.values() for a in each), key=lambda a: a.value) if hogs else None
    where = "both ways at the top" + (" of the edge thickness, level" if pad.top else "")
    return top_mesh(s, materials, steel, pad, depths.cover, a, seated.weight, where, harsh=job.harsh)


def _dowels(s: Sheet, job: Job, pad: Pad, depths: Depths, phi: dict[str, Symbol]) -> list[Dowels]:
    f, column, pedestal = job.f, job.column, job.standing
    factored = [load.at_column for load in job.loads.factored]
    s.heading("Transfer of load from the column", "34.4")
    upper = max(AXES, key=lambda axis: depths.level[f"d_{axis}"])
    down_to_mesh = depths.d[f"d_{upper}"] - phi[upper] / 2

    def on_footing(stub: Stub) -> list[Expr]:
        return spreads_on(stub, job.round_column(pad, "L"), job.round_column(pad, "B"), pad.D)

    def room(stub: Stub) -> float:
        L, B = (pad.side[axis].value - 2 * f.off_centre(axis) for axis in AXES)
        return room_for_feet(stub, L, B, depths.cover.value)

    open_depth = not (f.D or f.d or f.d_L or f.d_B)
    if not job.pedestal:
        joint = Joint(column, on_footing(column), down_to_mesh, room(column), f.dowels, open_depth)
        return [transfer_load(s, job.materials, joint, s["P_u"], factored)]
    spreads = [pedestal.along / column.along, pedestal.across / column.across]
    if pedestal.circular and not column.circular:
        spreads = [pedestal.along / (column.along**2 + column.across**2) ** 0.5]
    # The column's dowels run through the pedestal, so they take the moment at its top and at its foot.
    through = job.pedestal.height
    joint = Joint(column, spreads, down_to_mesh + through, room(column), f.dowels, open_depth, through=through)
    upper_joint = transfer_load(s, job.materials, joint, s["P_u"], factored)
    s.heading("Transfer of load from the pedestal", "34.4")
    joint = Joint(pedestal, on_footing(pedestal), down_to_mesh, room(pedestal), f.pedestal_dowels, height=through)
    return [upper_joint, transfer_load(s.part("_p", "at the footing"), job.materials, joint, s["P_u"])]
