"""The shape of an isolated footing, as symbols on the sheet."""

from dataclasses import dataclass

from calcdoc.engine import Sheet, Symbol, measure, total
from calcdoc.engine.units import m, mm
from calcdoc.is456.materials import Materials
from calcdoc.members.footings.ground import Ground
from calcdoc.members.footings.loads import AXES, Loads
from calcdoc.members.footings.pad import Pad, Top, share_of, tier_side
from calcdoc.members.footings.reinforcement import dimension
from calcdoc.members.footings.stub import Stub
from calcdoc.members.isolated_footing.model import IsolatedFooting

SLOPE_MARGIN = 50


@dataclass(frozen=True)
class Setting:
    """What is known before the loads and sizes. `face` has the sides within which the critical sections start."""

    f: IsolatedFooting
    materials: Materials
    ground: Ground
    column: Stub
    pedestal: Stub | None
    pedestal_height: Symbol | None
    face: dict[str, Symbol]


@dataclass(frozen=True)
class Job(Setting):
    loads: Loads


@dataclass(frozen=True)
class Sizes:
    L: float
    B: float
    D: float
    D_edge: float = 0
    top_margin: float = 0


def state_pad(s: Sheet, job: Setting, sizes: Sizes) -> Pad:
    f = job.f
    side = {
        "L": dimension(s, "L", f.L, sizes.L, m, "Length of the base"),
        "B": dimension(s, "B", f.B, sizes.B, m, "Width of the base"),
    }
    D = dimension(s, "D", f.D, sizes.D, mm, "Overall depth" + " at the column" * (f.shape != "flat"))
    arm = D + job.pedestal_height if job.pedestal_height else D
    if f.shape == "flat":
        return Pad(side, D, D, None, D, arm)
    edge = dimension(s, "D_edge", f.D_edge, sizes.D_edge, mm, "Thickness at the edge")
    note = "Level margin on top, round what stands there"
    if f.top_margin or f.shape == "sloped":
        margin = s.given("m_t", f.top_margin or measure(sizes.top_margin, mm, assumed=True), note)
    else:
        margin = s.adopt("m_t", sizes.top_margin, mm, note, key="top_margin")
    stub = job.pedestal or job.column
    level = {
        axis: s.let(f"{axis}_t", standing + 2 * margin, mm, f"Side of the level top along `{axis}`")
        for axis, standing in zip(AXES, (stub.along, stub.across), strict=True)
    }
    rise = s.let("h_t", D - edge, mm, "Rise from the edge to the top")
    if rise.value < 0:
        s.stop("depth", "overall depth", "The edge is thicker than the middle.", "Reduce `D_edge`.")
    top = Top(level, rise, margin, f.steps if f.shape == "stepped" else 0)
    L, B, L_t, B_t = side["L"], side["B"], level["L"], level["B"]
    if top.steps:
        tiers = total(*(tier_side(top, side, tier, "L") * tier_side(top, side, tier, "B") for tier in range(top.steps)))
        above = share_of(rise, 1, top.steps) * tiers / (L * B)
    else:
        above = rise * (L * B + (L + L_t) * (B + B_t) + L_t * B_t) / (6 * L * B)
    return Pad(side, D, edge, top, s.let("D_m", edge + above, mm, "Mean thickness"), arm)
