"""Control of deflection by the ratio of span to effective depth: cl. 23.2.1, with Figs. 4 to 6."""

from typing import Literal

from calcdoc.engine import HUNDRED, Expr, Sheet, Symbol, const, greatest, least, log10
from calcdoc.engine.units import ONE, PERCENT, MPa, m
from calcdoc.is456.materials import Materials

Restraint = Literal["cantilever", "simple", "one_end_continuous", "continuous"]

BASIC_RATIOS: dict[Restraint, float] = {"cantilever": 7, "simple": 20, "one_end_continuous": 23, "continuous": 26}
_SPAN_WORDS = {
    "cantilever": "a cantilever",
    "simple": "a simply supported span",
    "one_end_continuous": "a span continuous at one end, the mean of 20 and 26",
    "continuous": "a continuous span",
}
LONG_SPAN = const(10, m)


def ratio_applies(restraint: Restraint, l: Expr) -> bool:
    """The deflection of a cantilever longer than 10 m has to be calculated."""
    return restraint != "cantilever" or bool(l <= LONG_SPAN)


def tension_steel_factor(s: Sheet, materials: Materials, A_st_req: Expr, A_st: Expr, b: Expr, d: Expr) -> Symbol:
    """The steps `f_s`, `p_tm` and `k_t`."""
    f_s = s.let("f_s", 0.58 * materials.f_y * A_st_req / A_st, MPa, "Service stress in the tension steel", "Fig. 4")
    p_t = s.let("p_tm", HUNDRED * A_st / (b * d), PERCENT, "Tension steel at the greatest moment")
    factor = 1 / greatest(0.225 + 0.00322 * f_s + 0.625 * log10(p_t), 0.5)
    return s.let(
        "k_t", factor, ONE, "Factor for tension steel, by a fit to the curves", "Fig. 4", empirical=(MPa, PERCENT)
    )


def check_span_depth(
    s: Sheet,
    materials: Materials,
    restraint: Restraint,
    l: Expr,
    b: Expr,
    d: Expr,
    A_st_req: Expr,
    A_st: Expr,
    *,
    A_sc: Expr | None = None,
    b_f: Expr | None = None,
) -> bool:
    """The check `deflection`. The steel is that at midspan, or at the support of a cantilever."""
    if not ratio_applies(restraint, l):
        s.not_checked("deflection", "deflection", "A cantilever longer than 10 m needs it calculated.", "23.2.1 b")
        return True
    note = f"Basic ratio of span to depth for {_SPAN_WORDS[restraint]}"
    source = "Practice" if restraint == "one_end_continuous" else "23.2.1 a"
    ratio: Expr = s.read("r_basic", BASIC_RATIOS, restraint, ONE, note, source)
    if l > LONG_SPAN:
        ratio *= s.let("k_l", LONG_SPAN / l, ONE, "Factor for a span above 10 m", "23.2.1 b")
    ratio *= tension_steel_factor(s, materials, A_st_req, A_st, b_f or b, d)
    if A_sc is not None:
        p_c = s.let("p_c", HUNDRED * A_sc / ((b_f or b) * d), PERCENT, "Compression steel")
        note = "Factor for compression steel, by a fit to the curve"
        ratio *= s.let("k_c", least(1 + p_c / (3 + p_c), 1.5), ONE, note, "Fig. 5", empirical=(PERCENT,))
    if b_f is not None:
        ratio *= s.let("k_f", greatest(0.8 + 0.2 * (b / b_f - 0.3) / 0.7, 0.8), ONE, "Factor for the flange", "Fig. 6")
    r_max = s.let("r_max", ratio, ONE, "Greatest ratio of span to effective depth", "23.2.1")
    return s.check("deflection", l / d <= r_max, "deflection", "23.2.1", "Deepen the section, or add steel.")
