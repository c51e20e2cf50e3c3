- &column {type: column, b: 400 mm, D: 400 mm, length: 3 m, bars: 8-20, P_u: 1000 kN}
- {<<: *column, bars: 4-10, b: 450 mm, ties: 6 @ 300, cover: 30 mm, exposure: moderate, fire: 4 h}
- {<<: *column, bars: 3-25}
- {<<: *column, bars: 12-40, ties: 8 mm, d_c: 55 mm}
- {<<: *column, bars: 16-25, layout: two_sides, cover: 40 mm, d_c: 50 mm}
- {<<: *column, layout: two_sides, side_bars: 2-25}
- {<<: *column, b: 100 mm}
- {<<: *column, b: 200 mm, D: 800 mm, length: 12.5 m, ends: fixed_free}
- {<<: *column, braced: false, l_ex: 3 m}
- {<<: *column, length: 4.5 m, ends: fixed_guided_sway}
- {<<: *column, bars: none}
- {type: column, diameter: 400 mm, length: 3 m, bars: 8-20, helix: 10 @ 28, P_u: -100 kN}
- {type: column, b: 400 mm, D: 400 mm, bars: 8-20, P_u: 1000 kN, M_ux: {top: 50 kNm, bottom: 10 kNm}, continues: false}
# Shear
- {<<: *column, V_ux: 10 kN}
- {<<: *column, V_ux: 300 kN, ties: 6 @ 300}
# Cracks
- {type: column, b: 400 mm, D: 400 mm, length: 3 m, bars: 8-20, loads: {dead: {P: 200 kN}, earthquake_x: {M_x: 50 kNm}}}
- {<<: *column, bars: 4-25, P_u: 200 kN, M_ux: 80 kNm}
- {<<: *column, concrete: M40, exposure: extreme, P_u: 200 kN, M_ux: 120 kNm}
# Anchorage at the top
- {<<: *column, P_u: 1900 kN, joint_depth: 300 mm, continues: false}
- {<<: *column, bars: 4-32, P_u: 200 kN, M_ux: 170 kNm, joint_depth: 300 mm, continues: false}
