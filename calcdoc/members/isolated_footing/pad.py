"""The shape of an isolated footing, as symbols on the sheet."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, measure, total
from calcdoc.engine.units import m, mm
from calcdoc.is456.materials import Materials
from calcdoc.members.footings.cracks import HarshGround
from calcdoc.members.footings.ground import Ground
from calcdoc.members.footings.loads import AXES, Loads
from calcdoc.members.footings.pad import Pad, Top, share_of, tier_side
from calcdoc.members.footings.reinforcement import dimension
from calcdoc.members.footings.stub import Stub
from calcdoc.members.isolated_footing.model import IsolatedFooting
from calcdoc.members.isolated_footing.pedestal import Pedestal

SLOPE_MARGIN = 50


@dataclass(frozen=True)
class Setting:
    """What is known before the loads and sizes. `face` has the sides within which the critical sections start."""

    f: IsolatedFooting
    materials: Materials
    ground: Ground
    column: Stub
    pedestal: Pedestal | None
    face: dict[str, Symbol]
    offset: dict[str, Symbol]
    """Of the column from the centre of the base, along any axis that has one."""

    @property
    def standing(self) -> Stub:
        """What stands on the footing."""
        return self.pedestal.stub if self.pedestal else self.column

    def round_column(self, pad: Pad, axis: str) -> Expr:
        """A side of the greatest level rectangle that is centred on the column."""
        side = (pad.top.side if pad.top else pad.side)[axis]
        return side - 2 * abs(self.offset[axis]) if axis in self.offset else side


@dataclass(frozen=True)
class Job(Setting):
    """`loads` are about the centre of the base. `column_face` is there if a pedestal is too low to spread the load."""

    loads: Loads
    column_face: dict[str, Symbol] | None
    harsh: HarshGround | None

    def hides_shear(self, axis: str) -> bool:
        """Whether the column's own critical sections lie within those of its pedestal."""
        if not (self.pedestal and self.column_face):
            return False
        return self.pedestal.height.value < (self.face[axis].value - self.column_face[axis].value) / 2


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
    arm = D + job.pedestal.height if job.pedestal else D
    if f.shape == "flat":
        return Pad(side, D, D, None, D, arm)
    edge = dimension(s, "D_edge", f.D_edge, sizes.D_edge, mm, "Thickness at the edge")
    note = "Level margin on top, round what stands there"
    if f.top_margin or f.shape == "sloped":
        margin = s.given("m_t", f.top_margin or measure(sizes.top_margin, mm, assumed=True), note)
    else:
        margin = s.adopt("m_t", sizes.top_margin, mm, note, key="top_margin")
    stub = job.standing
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
