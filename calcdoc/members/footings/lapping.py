"""Laps in a footing's bars that are longer than can be bought: cl. 26.2.5."""

from collections.abc import Mapping, Sequence

from calcdoc.detailing.bar_schedule import Bar
from calcdoc.detailing.splices import STOCK_LENGTH, spliced
from calcdoc.engine import Sheet, const
from calcdoc.engine.units import mm
from calcdoc.is456 import bond, laps
from calcdoc.is456.materials import Materials

LARGEST_LAPPED = 32
_UNSTAGGERED, _THINLY_COVERED = 1.4, 2
"""The factor for laps that lie close together, and that for such laps under less cover than two diameters."""


def lap_length(s: Sheet, materials: Materials, size: float, cover: float) -> float:
    """The step `l_lap` for bars of one size, all lapped at one section."""
    part, phi = s.part(f"_{size:g}mm"), const(size, mm)
    factor = const(_THINLY_COVERED if cover < 2 * size else _UNSTAGGERED)
    lap = laps.tension_lap(part, bond.development_length(part, materials, phi), phi, factor)
    note = f"Lap of the {size:g} mm bars, with the factor above since they are not staggered"
    return part.round_up("l_lap", lap, const(10, mm), mm, note, "26.2.5").value


def cut_to_stock(
    s: Sheet,
    materials: Materials,
    bars: Sequence[Bar],
    cover: float,
    places: Mapping[str, Sequence[float]] | None = None,
    *,
    amended: bool,
) -> list[Bar]:
    """`places` gives, by mark, where a bar's stress is low."""
    sizes = sorted({bar.diameter for bar in bars if bar.length > STOCK_LENGTH and bar.form == "bent"})
    if not sizes:
        return list(bars)
    s.heading("Laps in bars over 12 m long", level=2)
    lap = {size: lap_length(s, materials, size, cover) for size in sizes}
    if sizes[-1] > LARGEST_LAPPED:
        laps.check_may_be_lapped(s, const(sizes[-1], mm), amended=amended)
    s.note("The pieces of each bar are numbered from the left.")
    low = places or {}
    return [
        piece for bar in bars for piece in spliced(bar, lap.get(bar.diameter, 0), low.get(bar.mark.rstrip("′"), ()))
    ]
