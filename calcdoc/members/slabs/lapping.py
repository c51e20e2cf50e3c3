"""The laps in a slab's bars that are longer than can be bought: cl. 26.2.5."""

from calcdoc.engine import Sheet, Symbol, const
from calcdoc.engine.units import ONE, mm
from calcdoc.is456 import bond, laps
from calcdoc.members.slabs.strip import Strip

_ALL_AT_ONE_SECTION, _AND_NEAR_THE_TOP = 1.4, 2.0
_LARGEST_UNCHECKED = 32


def lap_length(s: Sheet, strip: Strip, c: Symbol, size: int, top: bool) -> float:
    """In mm. It is worked once for each size of bar and each factor."""
    phi, exposed = const(size, mm), top and c.value < 2 * size
    part = s.part(f"_{size}t" if exposed else f"_{size}", tag_checks=False)
    if part.name("lap_tension") not in s:
        note = f"Factor on laps in {size} mm bars over 12 m long, since all are lapped at one section"
        if exposed:
            note += " and they lie at the top, with less than two diameters of cover"
        factor = part.adopt("k_lap", _AND_NEAR_THE_TOP if exposed else _ALL_AT_ONE_SECTION, ONE, note, "26.2.5")
        laps.tension_lap(part, bond.development_length(part, strip.materials, phi), phi, factor)
        if size > _LARGEST_UNCHECKED:
            laps.check_may_be_lapped(part, phi, amended=strip.basis.slab.amended)
    return s[part.name("lap_tension")].value
