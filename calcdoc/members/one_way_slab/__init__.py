"""A solid slab that spans one way: simple, cantilever, overhanging or continuous."""

from calcdoc.members.base import MemberType
from calcdoc.members.one_way_slab.loading import work_one_way_slab
from calcdoc.members.one_way_slab.model import BAR_KEYS, OneWaySlab

TYPE = MemberType(
    "one-way slab",
    OneWaySlab,
    work_one_way_slab,
    example="""\
support: simple        # or cantilever; or continuous, with spans: [3 m, 3 m, 3 m]
clear_span: 3 m
support_width: 230 mm
finish: 1 kN/m2
live: 3 kN/m2
# Give D, main_bars, top_bars or distribution_bars to have them checked instead of designed.
""",
    design_keys=("D", "d", *BAR_KEYS),
    schedule="Slabs",
    further_examples=(
        "spans: [3 m, 3 m, 3 m, 3 m]\nwidth: 8 m\nfinish: 1 kN/m2\nlive: 4 kN/m2\ncover: 20 mm\nfire: 1 h\n",
        "span: 3.5 m\noverhang_right: 1.2 m\nlive: 3 kN/m2\nline_loads: {dead: 2 kN/m}\n",
        "support: cantilever\nspan: 1.2 m\nD: 150 mm\ndead: 1 kN/m2\ntop_bars: 10 @ 200\n",
        "support: cantilever\nspan: 1.5 m\nsupport_width: 230 mm\nsupport_depth: 450 mm\nlive: 4 kN/m2\n",
    ),
)
