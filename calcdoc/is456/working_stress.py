"""The working stress method of Annex B, for rectangular sections."""

from dataclasses import dataclass

from calcdoc.engine import Expr, Sheet, Symbol, Table, const
from calcdoc.engine.units import ONE, PERCENT, MPa, kNm, mm, mm2
from calcdoc.is456.beam_flexure import Capacity, Needed
from calcdoc.is456.beam_section import COMPRESSION_CREEP, Section, cracked_section
from calcdoc.is456.materials import Materials
from calcdoc.is456.shear import STEEL_ROWS, steel_percentage

_BENDING = {15: 5.0, 20: 7.0, 25: 8.5, 30: 10.0, 35: 11.5, 40: 13.0, 45: 14.5, 50: 16.0}
_BOND = {15: 0.6, 20: 0.8, 25: 0.9, 30: 1.0, 35: 1.1, 40: 1.2, 45: 1.3, 50: 1.4}
_TENSION = {"Fe250": 140, "Fe250 above 20 mm": 130, "Fe415": 230, "Fe500 and above": 275}
_TAU_C = {
    15: (0.18, 0.22, 0.29, 0.34, 0.37, 0.40, 0.42, 0.44, 0.44, 0.44, 0.44, 0.44, 0.44),
    20: (0.18, 0.22, 0.30, 0.35, 0.39, 0.42, 0.45, 0.47, 0.49, 0.51, 0.51, 0.51, 0.51),
    25: (0.19, 0.23, 0.31, 0.36, 0.40, 0.44, 0.46, 0.49, 0.51, 0.53, 0.55, 0.56, 0.57),
    30: (0.20, 0.23, 0.31, 0.37, 0.41, 0.45, 0.48, 0.50, 0.53, 0.55, 0.57, 0.58, 0.60),
    35: (0.20, 0.23, 0.31, 0.37, 0.42, 0.45, 0.49, 0.52, 0.54, 0.56, 0.58, 0.60, 0.62),
    40: (0.20, 0.23, 0.32, 0.38, 0.42, 0.46, 0.49, 0.52, 0.55, 0.57, 0.60, 0.62, 0.63),
}
TABLE_23 = Table("Table 23", STEEL_ROWS, {f"M{g}": row for g, row in _TAU_C.items()}, PERCENT, MPa, True, True)
TABLE_24 = {15: 1.6, 20: 1.8, 25: 1.9, 30: 2.2, 35: 2.3, 40: 2.5}


@dataclass(frozen=True)
class Balanced:
    """The permissible stresses, and the section that reaches both at once."""

    sigma_cbc: Symbol
    sigma_st: Symbol
    m: Symbol
    x_b: Symbol
    M_b: Symbol


def steel_stress(s: Sheet, materials: Materials, bar: float) -> Symbol:
    """The step `sigma_st`, for bars of this size."""
    if s.name("sigma_st") in s:
        return s[s.name("sigma_st")]
    row = "Fe500 and above" if materials.steel >= 500 else f"Fe{materials.steel}"
    row += " above 20 mm" * (not materials.deformed and bar > 20)
    if materials.steel > 500:
        return s.read("sigma_st", _TENSION, row, MPa, "Permissible tension, taken as that of Fe500", "Practice")
    return s.read("sigma_st", _TENSION, row, MPa, f"Permissible tension for {row}", "Table 22")


def balanced(s: Sheet, materials: Materials, section: Section, bar: float) -> Balanced:
    if "m" not in s:
        grade = materials.tabulated_grade(_BENDING)
        note = f"Permissible compression in bending for M{grade}"
        stress = s.whole.read("sigma_cbc", _BENDING, grade, MPa, note, "Table 21")
        s.whole.let("m", 280 / (3 * stress), ONE, "Modular ratio", "B-1.3 d", empirical=(MPa,))
    sigma_cbc, m, sigma_st = s["sigma_cbc"], s["m"], steel_stress(s, materials, bar)
    b, d = section.b, section.d
    x_b = s.let("x_b", m * sigma_cbc / (m * sigma_cbc + sigma_st) * d, mm, "Neutral axis of a balanced section")
    M_b = s.let("M_b", sigma_cbc / 2 * b * x_b * (d - x_b / 3), kNm, "Moment of a balanced section")
    return Balanced(sigma_cbc, sigma_st, m, x_b, M_b)


def required_steel(s: Sheet, section: Section, limit: Balanced, M: Expr) -> Needed | None:
    d, d_c, x_b = section.d, section.d_c, limit.x_b
    if s.decide(M <= limit.M_b, "so tension steel alone is enough", "so compression steel is needed", unit=kNm):
        s.quiet.let("A_sc_req", const(0, mm2), mm2)
        note = "Steel for that moment, with the balanced lever arm"
        return Needed(s.let("A_st_req", M / (limit.sigma_st * (d - x_b / 3)), mm2, note))
    if x_b <= d_c:
        s.note("The section is too shallow for compression steel to help: it would lie at or below the neutral axis.")
        return None
    M_2 = s.let("M_2", M - limit.M_b, kNm, "Moment beyond the balanced one")
    stress = (COMPRESSION_CREEP * limit.m - 1) * limit.sigma_cbc * (x_b - d_c) / x_b
    A_sc = s.let("A_sc_req", M_2 / (stress * (d - d_c)), mm2, "Compression steel for it", "Table 22")
    area = limit.M_b / (limit.sigma_st * (d - x_b / 3)) + M_2 / (limit.sigma_st * (d - d_c))
    return Needed(s.let("A_st_req", area, mm2, "Tension steel in all"), A_sc)


def capacity(
    s: Sheet, materials: Materials, section: Section, limit: Balanced, A_st: Expr, A_sc: Expr | None, M: Expr | None
) -> Capacity:
    """The steps `x` and `M_R`, and with a moment the checks of the stresses that it causes."""
    cracked = cracked_section(s, section, limit.m, A_st, A_sc, working=True)
    x, I_r = cracked.x, cracked.I_r
    fibres = [
        ("steel_stress", "f_st", "tension steel", limit.sigma_st, limit.m * (section.d - x)),
        ("concrete_stress", "f_cbc", "concrete", limit.sigma_cbc, x),
    ]
    if A_sc is not None and x > section.d_c:
        stresses = {"deformed": 190, "plain": 130}
        kind = "deformed" if materials.deformed else "plain"
        sigma_sc = s.read("sigma_sc", stresses, kind, MPa, f"Permissible compression in {kind} bars", "Table 22")
        fibres.append(
            ("concrete_stress", "f_sc", "compression steel", sigma_sc, COMPRESSION_CREEP * limit.m * (x - section.d_c))
        )
    candidates = [(f"by the {what}", allowed * I_r / arm) for _, _, what, allowed, arm in fibres]
    M_R = s.least("M_R", candidates, kNm, "Moment of resistance", "B-1.3")
    if M is None:
        return Capacity(x, M_R)
    for id, name, what, allowed, arm in fibres:
        stress = s.let(name, M * arm / I_r, MPa, f"Stress in the {what}")
        s.check(id, stress <= allowed, f"stress in the {what}", "B-2", "Deepen the section, or add steel.")
    return Capacity(x, M_R)


def check_outer_layer(s: Sheet, limit: Balanced, arm: Expr, further: Expr) -> None:
    """After `capacity`. `arm` is from the neutral axis to the bars' centroid, and their outer layer lies `further`."""
    stress = s.let("f_so", s[s.name("f_st")] * (arm + further) / arm, MPa, "Stress in the outer layer", "B-2.2.1")
    remedy = "Use fewer layers, or add steel."
    s.check("steel_stress", stress <= 1.1 * limit.sigma_st, "stress in the outer layer", "B-2.2.1", remedy)


def concrete_shear_strength(s: Sheet, materials: Materials, A_st: Expr, b: Expr, d: Expr) -> Symbol:
    p_t = steel_percentage(s, A_st, b, d)
    grade = f"M{materials.tabulated_grade(_TAU_C)}"
    return s.lookup("tau_c", TABLE_23, p_t, f"Permissible shear stress in {grade}", column=grade)


def greatest_shear_stress(s: Sheet, materials: Materials) -> Symbol:
    if "tau_c_max" in s:
        return s["tau_c_max"]
    grade = materials.tabulated_grade(TABLE_24)
    return s.whole.read("tau_c_max", TABLE_24, grade, MPa, f"Greatest shear stress for M{grade}", "Table 24")


def shear_steel_stress(s: Sheet, name: str, grade: int, what: str, bar: float = 0) -> Symbol:
    if name in s:
        return s[name]
    row = "Fe415" if grade >= 415 else "Fe250 above 20 mm" if bar > 20 else "Fe250"
    return s.whole.read(name, _TENSION, row, MPa, f"Permissible stress in {what}, at most 230 N/mm²", "B-5.4")


def development_length(s: Sheet, materials: Materials, phi: Expr) -> Symbol:
    if "tau_bd" not in s:
        grade = materials.tabulated_grade(_BOND)
        name, note = "tau_bd0" if materials.deformed else "tau_bd", f"Bond stress of plain bars, for M{grade}"
        plain = s.whole.read(name, _BOND, grade, MPa, note, "Table 21")
        if materials.deformed:
            s.whole.let("tau_bd", 1.6 * plain, MPa, "Bond stress of deformed bars", "B-2.1.2")
    length = phi * steel_stress(s, materials, phi.value) / (4 * s["tau_bd"])
    return s.let("L_d", length, mm, "Development length in tension", "26.2.1")
