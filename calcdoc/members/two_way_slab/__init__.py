"""A rectangular panel carried on its four edges: Annex D."""

from calcdoc.members.base import MemberType
from calcdoc.members.two_way_slab.model import BAR_KEYS, TwoWaySlab
from calcdoc.members.two_way_slab.procedure import work_two_way_slab

TYPE = MemberType(
    "two-way slab",
    TwoWaySlab,
    work_two_way_slab,
    example="""\
l_x: 4 m                      # effective spans
l_y: 5 m
discontinuous: [short, long]  # a corner panel; none for an interior one
finish: 1 kN/m2
live: 3 kN/m2
# Give D, bars_x, bars_y, top_bars_x or top_bars_y to have them checked instead of designed.
""",
    design_keys=("D", "d_x", "d_y", *BAR_KEYS),
    schedule="Slabs",
    further_examples=(
        "clear_x: 3 m\nclear_y: 4 m\nsupport_width: 230 mm\ncorners: free\nlive: 2 kN/m2\ncover: 20 mm\nfire: 1 h\n",
        "l_x: 3 m\nl_y: 7 m\ndiscontinuous: none\nlive: 3 kN/m2\n",
        "l_x: 4 m\nl_y: 5 m\nlive: 2 kN/m2\nline_loads: {along: short, dead: 6 kN/m}\n",
    ),
)
