"""A flight of stairs on a waist slab that spans along it: cl. 33."""

from calcdoc.members.base import MemberType
from calcdoc.members.one_way_slab.model import BAR_KEYS
from calcdoc.members.stair.model import Stair
from calcdoc.members.stair.procedure import work_stair

TYPE = MemberType(
    "stair",
    Stair,
    work_stair,
    example="""\
riser: 160 mm
tread: 270 mm
risers: 10
landing_bottom: 1.1 m  # from the first riser to the middle of its support
landing_top: 1.1 m
width: 1.2 m
finish: 1 kN/m2
live: 3 kN/m2
# Give waist, main_bars or distribution_bars to have them checked instead of designed.
""",
    design_keys=("D", "waist", "d", *BAR_KEYS),
    schedule="Slabs",
    further_examples=(
        "going: 2.7 m\nlanding_top: 1.5 m\nlandings: across\nlanding_share: 50 %\nlive: 5 kN/m2\n",
        "support: fixed\nspan: 3.6 m\nlive: 3 kN/m2\n",
        "risers: 10\nlanding_bottom: 0.9 m\noverhang_right: 1.2 m\nlive: 3 kN/m2\n",
    ),
)
