"""A pad under one column: flat, sloped or stepped, with or without moments."""

from calcdoc.engine import Sheet
from calcdoc.members.base import MemberType
from calcdoc.members.footings.cracks import harsh_ground
from calcdoc.members.footings.ground import note_scope, state_ground
from calcdoc.members.footings.loads import AXES, work_loads
from calcdoc.members.footings.stub import loaded_sides, state_column
from calcdoc.members.isolated_footing.concrete import work_concrete
from calcdoc.members.isolated_footing.design import design
from calcdoc.members.isolated_footing.details import Details
from calcdoc.members.isolated_footing.model import IsolatedFooting
from calcdoc.members.isolated_footing.pad import Job, Setting
from calcdoc.members.isolated_footing.pedestal import check_spread, state_pedestal
from calcdoc.members.isolated_footing.seating import work_ground
from calcdoc.members.isolated_footing.unloaded import work_unloaded


def work_footing(s: Sheet, f: IsolatedFooting) -> None:
    job = _state_job(s, f)
    if not isinstance(job, Job):
        work_unloaded(s, job)
        return
    sizes, steel = design(s, job)
    seated = work_ground(s, job, sizes)
    built = work_concrete(s, job, seated, steel)
    keys = {"L": "bars", "B": "bars"} if f.bars else {"L": "bars_L", "B": "bars_B"}
    steel.choose(s, f, keys | {"top": "top_bars"})
    for key, dowels in zip(("dowels", "pedestal_dowels"), built.dowels, strict=False):
        if dowels.designed:
            s.choose(key, str(dowels.bars))
    if s.recording:
        Details(job, seated, built).add_to(s)
    note_scope(s)


def _state_job(s: Sheet, f: IsolatedFooting) -> Setting:
    """A `Job`, unless there is no load."""
    if f.shape != "flat":
        s.state("Shape", f.shape + (f", in {f.steps} equal steps" if f.steps > 1 else ""))
    column = state_column(s, f)
    pedestal = state_pedestal(s, f, column)
    offset = {
        axis: s.given(f"o_{axis}", given, f"From the centre of the base to the column, along `{axis}`")
        for axis, given in f.offsets.items()
    }
    loads = work_loads(s, f, pedestal.weight(s) if pedestal else None) if f.loaded else None
    ground, materials = state_ground(s, f), f.materials(s)
    if f.aspect:
        s.state("`L` over `B`", str(f.aspect) + ", not used, since a side is given" * bool(f.L or f.B))
    face = dict(zip(AXES, loaded_sides(s, pedestal.stub if pedestal else column), strict=True))
    setting = (f, materials, ground, column, pedestal, face, offset)
    if not loads:
        return Setting(*setting)
    column_face = None
    if pedestal and not check_spread(s, f, materials, column, pedestal, loads):
        column_face = dict(zip(AXES, loaded_sides(s.part("_c"), column), strict=True))
    harsh = harsh_ground(f, materials, loads.factored)
    return Job(*setting, loads.off_centre(offset) if offset else loads, column_face, harsh)


TYPE = MemberType(
    "isolated footing",
    IsolatedFooting,
    work_footing,
    example="""\
column: 300 x 450 mm   # b x D, with D along L
P: 900 kN              # service load
sbc: 200 kN/m2
self_weight: 10 %      # or give `depth`, for the true weights
# Give any of L, B, D and bars to have them checked; the rest are designed.
""",
    design_keys=(
        *("L", "B", "D", "d", "d_L", "d_B", "D_edge", "top_margin", "bars", "bars_L", "bars_B", "bar_ends"),
        *("top_bars", "dowels", "pedestal_dowels", "pedestal_height"),
    ),
    schedule="Footings",
    further_examples=(
        """\
column: 450 mm dia
shape: sloped
P: 700 kN
M_L: 60 kNm
H_L: 20 kN
sbc: 180 kN/m2
depth: 1.5 m
soil_angle: 30 deg
B_max: 2 m
""",
        """\
column: 400 x 500 mm
pedestal: 600 x 700 mm
shape: stepped
sbc: 250 kN/m2
depth: 2 m
min_contact: 70 %
loads:
  dead: {P: 500 kN}
  live: {P: 200 kN}
  wind_x: {P: 60 kN, M_L: 200 kNm, M_B: 40 kNm, H_L: 50 kN}
""",
    ),
)
