"""What a design basis says of the standard, and the meaning of its symbols."""

AMENDED, UNAMENDED = "IS 456:2000, part amended", "IS 456:2000, unamended"
METHOD = (
    "Members are designed to IS 456:2000 by the limit state method, unless a sheet says otherwise. Clause, table and "
    "annex numbers in the margin refer to that standard. Capacities are computed, never read from charts. Its tables "
    "were checked against a scan; the curves of Figs. 4 to 6 and the later amendments rest on secondary sources."
)
AMENDMENTS = (
    "Of its amendments, only these are applied: distribution bars at no more than 300 mm (26.3.3), no laps in bars "
    "over 32 mm (26.2.5.1), grades up to M60, the bond of epoxy-coated bars (26.2.1.1), the exposures that limit "
    "cracks to 0.1 mm (35.3.2), and longitudinal steel for small torsion (41.3.2)."
)
COMBINATIONS = (
    "By Table 18. For collapse: 1.5 (DL + IL), and with wind or earthquake in either sense 1.2 (DL + IL + WL), "
    "1.5 (DL + WL) and 0.9 DL + 1.5 WL. For serviceability and soil pressure: DL + IL, DL + WL and "
    "DL + 0.8 (IL + WL). Each sheet says which of these arise for its loads."
)
LIMITS = (
    "Frame analysis: members are worked one by one, for the loads and end conditions on their sheets. The stability "
    "and sway of the whole building, and the derivation of wind and earthquake loads, are not covered.",
    "Shrinkage, temperature, settlement, impact and the like (19.5, 19.6), unless they are given as loads.",
    "Ductile detailing to IS 13920, which earthquake-resistant frames need in addition to these calculations.",
    "Settlement and the bearing capacity itself, piles, rafts, walls, flat slabs, deep beams and construction stages.",
)
SYMBOLS = {
    "A_g": "gross area of a section",
    "A_sc": "area of steel in compression, or of a column's bars",
    "A_st": "area of steel in tension",
    "A_sv": "area of the legs of one stirrup",
    "b": "width of a section or web",
    "b_0": "length of the perimeter for two-way shear",
    "b_f": "effective width of a flange",
    "B": "breadth of a footing",
    "d": "effective depth",
    "d_c": "depth to the centre of the bars nearest the compressed face",
    "D": "overall depth",
    "D_f": "thickness of a flange",
    "e_xmin": "minimum eccentricity, for bending about x",
    "f_ck": "characteristic cube strength of concrete",
    "f_sc": "design stress in compression steel",
    "f_y": "characteristic strength of steel",
    "l_eff": "effective span",
    "l_ex": "effective length of a column, for bending about x",
    "l_x": "shorter span of a two-way slab",
    "l_y": "longer span of a two-way slab",
    "L": "length of a footing",
    "L_d": "development length",
    "M_u": "factored moment",
    "M_ulim": "limiting moment of a singly reinforced section",
    "M_uR": "moment of resistance",
    "p_t": "tension steel as a percentage",
    "P": "service axial load",
    "P_u": "factored axial load",
    "P_uz": "capacity under axial load alone",
    "R_A": "service reaction at support A",
    "s_v": "spacing of stirrups",
    "T_u": "factored torsion",
    "V_u": "factored shear force",
    "V_us": "shear carried by steel",
    "w_u": "factored distributed load",
    "x_u": "depth of the neutral axis",
    "x_umax": "limiting depth of the neutral axis",
    "alpha_x": "moment coefficient for the shorter span",
    "alpha_y": "moment coefficient for the longer span",
    "gamma_f": "load factor",
    "tau_bd": "design bond stress",
    "tau_c": "design shear strength of concrete",
    "tau_cp": "permissible stress in two-way shear",
    "tau_v": "nominal shear stress",
    "tau_vp": "nominal stress in two-way shear",
    "phi": "diameter of a bar",
}
