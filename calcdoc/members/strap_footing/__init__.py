"""A pad at a boundary, balanced by a beam that runs to the pad of an inner column."""

from calcdoc.engine import Sheet
from calcdoc.members.base import MemberType
from calcdoc.members.footings.columns import note_loading, state_columns
from calcdoc.members.footings.ground import note_scope, state_ground
from calcdoc.members.strap_footing.design import design
from calcdoc.members.strap_footing.details import Details
from calcdoc.members.strap_footing.model import StrapFooting
from calcdoc.members.strap_footing.pads import work_pads
from calcdoc.members.strap_footing.seating import Job, work_ground
from calcdoc.members.strap_footing.strap import work_strap


def work_footing(s: Sheet, f: StrapFooting) -> None:
    row, ground = state_columns(s, f), state_ground(s, f)
    job = Job(f, f.materials(s), ground, row)
    sizes, steel, cage = design(s, job)
    seated = work_ground(s, job, sizes)
    built = work_pads(s, job, seated, steel)
    steel.choose(s, f, {"distribution": "distribution_bars", "top": "top_bars"})
    if steel.designed("pad_1") or steel.designed("pad_2"):
        s.choose("bars", [str(layer) for layer in built.main])
    strap = work_strap(s, job, seated, cage)
    for key, bars in (("strap_top_bars", strap.cage.tension), ("strap_bottom_bars", strap.cage.compression)):
        if bars.designed:
            s.choose(key, str(bars))
    if strap.cage.stirrups_designed:
        s.choose("stirrups", str(strap.cage.stirrups))
    if s.recording:
        Details(job, seated, built, strap).add_to(s)
    note_loading(s, row)
    note_scope(s)


TYPE = MemberType(
    "strap footing",
    StrapFooting,
    work_footing,
    example="""\
columns:               # the one at the boundary first; x is from the boundary
  - {size: 400 x 400 mm, P: 600 kN, x: 0.2 m}
  - {size: 450 x 450 mm, P: 1000 kN, x: 5.2 m}
sbc: 200 kN/m2
# L and B are the outer pad's, L_2 and B_2 the inner one's. What is left out is designed.
""",
    design_keys=(
        *("L", "B", "L_2", "B_2", "D", "d", "bars", "distribution_bars", "top_bars", "bar_ends", "dowels"),
        *("strap_b", "strap_D", "strap_top_bars", "strap_bottom_bars", "stirrups", "side_bars"),
    ),
    schedule="Footings",
)
