"""Cracks in harsh exposure, for which the rules on spacing are not enough: cl. 26.3.3 and Annex F."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from calcdoc.engine import Expr, Sheet
from calcdoc.engine.units import kNm, mm
from calcdoc.is456 import cracking
from calcdoc.is456.beam_section import Section
from calcdoc.members.slabs.strip import Layer, Strip


@dataclass(frozen=True)
class BarsInTension:
    layer: Layer
    M_u: Expr
    phi: Expr
    spacing: Expr
    d: Expr
    A_st: Expr


def check_cracks(s: Sheet, strip: Strip, layers: Sequence[BarsInTension]) -> None:
    """Every layer is tried, and the one nearest its limit is printed."""
    verdicts = [(s.attempt(partial(check_layer, strip=strip, bars=bars), whole=True), bars) for bars in layers]
    strip.meshes.wanting |= {bars.layer.key for verdict, bars in verdicts if not verdict}
    _, worst = max(verdicts, key=lambda pair: pair[0].utilisation)
    s.heading("Width of cracks", "Annex F")
    if len(layers) > 1:
        s.note(f"Each layer of main bars is worked alike. The {worst.layer.words} come nearest to a limit.")
    check_layer(s, strip, worst)


def check_layer(s: Sheet, strip: Strip, bars: BarsInTension) -> None:
    basis, phi, d = strip.basis, bars.phi, bars.d
    M = s.let("M_s", bars.M_u / s["gamma_f"], kNm, "Service moment", "Table 18")
    cover = s.let("c_b", strip.D - d - phi / 2, mm, "Cover to those bars")
    note = "From the face, midway between two bars, to either of them"
    a_cr = s.let("a_cr", cracking.distance_to_bar(bars.spacing / 2, cover + phi / 2, phi), mm, note, "Annex F")
    cracking.check_crack_width(
        s,
        strip.materials,
        basis.environment,
        Section(strip.b, d, cover),
        M,
        strip.D,
        (bars.A_st, None),
        (a_cr, cover),
        amended=basis.slab.amended,
        id="cracking",
    )
