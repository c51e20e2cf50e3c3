"""Cracks in a footing in harsh ground, where the rules for spacing are not enough: cl. 26.3.3 and 35.3.2."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, const
from calcdoc.engine.units import ONE, kNm, mm
from calcdoc.is456 import cracking
from calcdoc.is456.beam_section import Section
from calcdoc.is456.durability import Environment
from calcdoc.is456.materials import LOAD_FACTOR, Materials
from calcdoc.members.footings.loads import Load
from calcdoc.members.footings.reinforcement import Bending, Layer, ReinforcedFooting

_LEAST_FACTOR = 1.2
"""Of Table 18, where there is wind or earthquake."""


@dataclass(frozen=True)
class HarshGround:
    """`factor` is the least by which a factored moment exceeds its service value."""

    materials: Materials
    environment: Environment
    amended: bool
    factor: float
    depth_is_open: bool

    def service_moment(self, s: Sheet, M_u: Expr, factor: Expr | None = None) -> Expr:
        """`factor` is the one that `M_u` has, where that is known."""
        if factor is None:
            note = "Least load factor, which gives the service moments"
            factor = s["gamma_w"] if "gamma_w" in s else s.whole.assume("gamma_w", self.factor, ONE, note, "Table 18")
        return s.let("M_w", M_u / factor, kNm, "Service moment, for the width of cracks")

    def check(self, s: Sheet, layer: Layer, bending: Bending, level: float, factor: Expr | None = None) -> None:
        """`level` is the distance of the bars from the face that they lie at."""
        if not (bending.A_st_req and bending.section and bending.section.M_u.value > 0):
            return
        M_u, b, d = bending.section
        M, phi, height = self.service_moment(s, M_u, factor), layer.phi, const(level, mm)

        def work(sheet: Sheet, more: float) -> None:
            """With `more` times as many bars."""
            A_st, apart = (layer.A_st, layer.spacing) if more == 1 else (more * layer.A_st, layer.spacing / more)
            note = "From midway between two bars, on the face, to the nearer"
            a_cr = sheet.let("a_cr", cracking.distance_to_bar(apart / 2, height, phi), mm, note, "Annex F")
            steel, bar = (A_st, None), (a_cr, height - phi / 2)
            section = Section(b, d, height, None)
            cracking.check_crack_width(
                sheet, self.materials, self.environment, section, M, d + height, steel, bar, amended=self.amended
            )

        work(s, 1)
        if s.recording:
            return
        # The least steel that would do, for the next trial.
        low, high = 0.25, 4.0
        for _ in range(7):
            middle = (low * high) ** 0.5
            enough = s.attempt(lambda trial: work(trial, middle))  # noqa: B023
            low, high = (low, middle) if enough else (middle, high)
        if self.depth_is_open:
            layer.prefer(high * layer.A_st.value)
        else:
            layer.want(high * layer.A_st.value)


def harsh_ground(f: ReinforcedFooting, materials: Materials, factored: Sequence[Load]) -> HarshGround | None:
    environment = Environment(f.exposure)
    if not environment.severe_or_worse:
        return None
    gravity = all(not load.lateral and (load.combined.combination or not load.name) for load in factored)
    factor, fixed = LOAD_FACTOR if gravity else _LEAST_FACTOR, any(map(f.gave, ("D", "d", "d_L", "d_B")))
    return HarshGround(materials, environment, f.amended, factor, not fixed)
