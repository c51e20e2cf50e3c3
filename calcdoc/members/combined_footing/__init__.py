"""One slab under two or more columns in a row, rectangular or trapezoidal in plan."""

from calcdoc.engine import Sheet
from calcdoc.members.base import MemberType
from calcdoc.members.combined_footing.base import Job, work_ground
from calcdoc.members.combined_footing.concrete import work_concrete
from calcdoc.members.combined_footing.design import design, least_projection
from calcdoc.members.combined_footing.details import Details
from calcdoc.members.combined_footing.model import CombinedFooting
from calcdoc.members.footings.columns import note_loading, state_columns
from calcdoc.members.footings.ground import note_scope, state_ground


def work_footing(s: Sheet, f: CombinedFooting) -> None:
    row, ground = state_columns(s, f, None if f.given_edge else least_projection(f)), state_ground(s, f)
    job = Job(f, f.materials(s), ground, row)
    if f.stirrups:
        s.state("Legs of each stirrup", str(f.stirrups.legs), assumed=f.stirrups.legs_assumed)
    plan, trial, legs = design(s, job)
    base, steel = work_ground(s, job, plan, trial.D), trial.steel
    built = work_concrete(s, job, base, steel, legs)
    steel.choose(s, f, {"top_bars": "top_bars", "bottom_bars": "bottom_bars", "distribution": "distribution_bars"})
    if any(steel.designed(f"strip_{column.number}") for column in row.columns):
        s.choose("transverse_bars", [str(strip.layer) for strip in built.strips])
    if steel.designed("stirrups"):
        s.choose("stirrups", str(built.stirrups))
    if s.recording:
        Details(job, base, built, s["w_f"].value).add_to(s)
    note_loading(s, row)
    note_scope(s)


TYPE = MemberType(
    "combined footing",
    CombinedFooting,
    work_footing,
    example="""\
columns:               # size is b x D, with D along the footing; x is from its left edge
  - {size: 400 x 400 mm, P: 800 kN, x: 0.2 m}
  - {size: 400 x 500 mm, P: 1200 kN, x: 4.2 m}
sbc: 200 kN/m2
# Give any of L, B, D and the bars to have them checked; the rest are designed.
""",
    design_keys=(
        *("L", "B", "B_left", "B_right", "D", "d", "top_bars", "bottom_bars", "transverse_bars"),
        *("edge_distance", "distribution_bars", "bar_ends", "stirrups", "dowels"),
    ),
    schedule="Footings",
    further_examples=(
        """\
shape: trapezoidal
columns:
  - {size: 450 x 450 mm, P: 1400 kN, x: 0.3 m}
  - {size: 400 x 400 mm, P: 1000 kN, x: 4.8 m}
sbc: 200 kN/m2
depth: 1.5 m
stirrups: 6L-12
""",
    ),
)
