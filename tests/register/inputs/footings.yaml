# Isolated
- &pad {type: isolated_footing, column: 400 x 400 mm, P: 900 kN, sbc: 200 kN/m2, L: 2.4 m, B: 2.4 m, D: 500 mm}
- {<<: *pad, concrete: M15, L: 3 m, B: 1.4 m, L_max: 2.5 m, D: 140 mm, cover: 30 mm, bars: 8 @ 30, soil_angle: 10 deg, depth: 1 m, dowels: 3-12}
- {<<: *pad, P: 2500 kN, L: 2 m, B: 1.6 m, D: 600 mm, d: 560 mm, cover: 50 mm, bars: 20 @ 450, dowels: 28-25, column_bars: 4-16}
- {<<: *pad, P: 2500 kN, L: 1.5 m, B: 1.5 m, D: 600 mm, bars: 25 @ 300, bar_ends: bent, exposure: severe, concrete: M30}
- {<<: *pad, D: 1100 mm, self_weight: 5 %, sbc: 170 kN/m2, top_bars: 8 @ 300, bars: 8 @ 300, pedestal: 900 x 900 mm, pedestal_height: 200 mm, pedestal_monolithic: "false"}
- {<<: *pad, pedestal: 900 x 900 mm, pedestal_height: 200 mm}
- {<<: *pad, pedestal: 450 x 450 mm, pedestal_height: 1500 mm, dowels: 4-40, L: 13 m, bars: 40 @ 100}
- {<<: *pad, P: 300 kN, M_L: 250 kNm, H_L: 200 kN, D: 300 mm, min_contact: 100 %, dowels: 4-25}
- {<<: *pad, P: 2000 kN, M_L: 100 kNm, dowels: 4-16, exposure: extreme, bars: 25 @ 200}
- {<<: *pad, P: 300 kN, M_L: 250 kNm, dowels: 8-25, D: 700 mm}
- &pulled {type: isolated_footing, column: 400 x 400 mm, sbc: 200 kN/m2, L: 2 m, B: 2 m, D: 500 mm, loads: {dead: {P: 300 kN}, wind_x: {P: 290 kN}}}

# Plain
- &block {type: plain_footing, column: 400 x 400 mm, P: 400 kN, sbc: 300 kN/m2, L: 1.4 m, B: 1.4 m, D: 700 mm}
- {<<: *block, P: 2000 kN, M_L: 100 kNm, D: 140 mm, cover: 30 mm, dowels: 3-12}
- {<<: *block, D: 1100 mm, self_weight: 5 %, sbc: 220 kN/m2, dowels: 20-40, column_bars: 4-16}
- {<<: *block, M_L: 150 kNm, H_L: 200 kN, D: 250 mm, min_contact: 100 %, dowels: 4-25}
- {<<: *block, M_L: 200 kNm, D: 450 mm, L: 3 m, B: 3 m, dowels: 12-25}
- {<<: *pulled, type: plain_footing}

# Wall
- &strip {type: wall_footing, wall: 230 mm, P: 200 kN/m, sbc: 200 kN/m2, B: 1.3 m, D: 300 mm}
- {<<: *strip, P: 1500 kN/m, D: 140 mm, cover: 30 mm, bars: 8 @ 30}
- {<<: *strip, P: 900 kN/m, B: 1.1 m, D: 500 mm, d: 460 mm, cover: 50 mm, bars: 20 @ 450}
- {<<: *strip, P: 1500 kN/m, B: 1.1 m, D: 600 mm, bars: 20 @ 300, bar_ends: bent, exposure: extreme}
- {<<: *strip, D: 1100 mm, self_weight: 5 %, sbc: 170 kN/m2, top_bars: 8 @ 300, bars: 8 @ 300}
- {<<: *strip, B: 13 m, D: 900 mm, bars: 40 @ 100, wall_type: concrete}
- {<<: *strip, M_B: 70 kNm/m, H_B: 90 kN/m, min_contact: 100 %}
- {type: wall_footing, wall: 230 mm, sbc: 200 kN/m2, B: 1 m, D: 300 mm, loads: {dead: {P: 100 kN/m}, wind_x: {P: 95 kN/m}}}
- - {id: S1, type: one_way_slab, span: 3 m, D: 150 mm, live: 3 kN/m2}
  - {type: wall_footing, wall: 230 mm, sbc: 200 kN/m2, carries: S1.A}

# Combined
- &slab
  type: combined_footing
  sbc: 200 kN/m2
  L: 5.2 m
  B: 2.2 m
  D: 750 mm
  columns: [&outer {size: 400 x 400 mm, P: 800 kN, x: 0.2 m}, &inner {size: 400 x 400 mm, P: 1200 kN, x: 4.2 m}]
- {<<: *slab, B: 1.5 m, D: 140 mm, cover: 30 mm, top_bars: 8 @ 30, stirrups: 2L-8 @ 300, dowels: 3-12}
- {<<: *slab, d: 720 mm, cover: 50 mm, top_bars: 25 @ 450, bottom_bars: 8 @ 300, dowels: 20-40, columns: [{<<: *outer, bars: 4-16}, *inner]}
- {<<: *slab, D: 1100 mm, self_weight: 5 %, sbc: 190 kN/m2, exposure: extreme, top_bars: 20 @ 150}
- {<<: *slab, L: 4.6 m, B: 1.2 m, D: 500 mm, transverse_bars: 16 @ 300, bar_ends: bent, columns: [{<<: *outer, P: 2000 kN}, {<<: *inner, P: 2000 kN}]}
- {<<: *slab, L: 13 m, top_bars: 40 @ 100, columns: [*outer, {<<: *inner, P: 800 kN, x: 12.8 m}]}
-
  <<: *slab
  D: 400 mm
  dowels: [4-25, 4-16]
  columns: [{<<: *outer, P: 300 kN, M_L: 150 kNm, M_B: 10 kNm, H_L: 700 kN}, {<<: *inner, P: 1800 kN, M_L: -90 kNm}]
  L: 7.4 m
- {<<: *slab, dowels: 12-25, D: 500 mm, columns: [{<<: *outer, M_L: 220 kNm}, *inner]}
-
  <<: *slab
  columns:
    - {size: 400 x 400 mm, x: 0.2 m, loads: {dead: {P: 400 kN}, wind_x: {P: 500 kN}}}
    - {size: 400 x 400 mm, x: 4.2 m, loads: {dead: {P: 600 kN}, wind_x: {P: 600 kN}}}

# Strap
- &strap {type: strap_footing, sbc: 200 kN/m2, L: 1.8 m, B: 2.9 m, L_2: 2.5 m, B_2: 2.5 m, D: 500 mm, strap_b: 500 mm, strap_D: 800 mm, columns: [*outer, *inner]}
- {<<: *strap, B: 2 m, D: 140 mm, cover: 20 mm, bars: 8 @ 30, strap_D: 300 mm, strap_top_bars: 8-40, strap_bottom_bars: 2-12, stirrups: 2L-8 @ 300, dowels: 3-12}
- {<<: *strap, d: 470 mm, cover: 50 mm, bars: 12 @ 450, dowels: 20-40, strap_top_bars: 2-12, side_bars: none, columns: [{<<: *outer, bars: 4-16}, *inner]}
- {<<: *strap, D: 1100 mm, strap_D: 2200 mm, self_weight: 5 %, exposure: extreme, top_bars: 8 @ 300, strap_top_bars: 4-16, L_2: 5 m}
- {<<: *strap, L: 2.6 m, columns: [*outer, {<<: *inner, P: 400 kN}]}
- {<<: *strap, strap_top_bars: 4-40, columns: [*outer, {<<: *inner, x: 12.8 m}]}
- {<<: *strap, D: 300 mm, strap_D: 400 mm, dowels: [4-25, 4-16], columns: [{<<: *outer, P: 300 kN, M_L: 150 kNm, M_B: 200 kNm, H_L: 700 kN}, {<<: *inner, P: 1800 kN, M_L: -90 kNm}]}
- {<<: *strap, strap_D: 500 mm, dowels: 12-25, columns: [{<<: *outer, M_L: 220 kNm}, *inner]}
- {<<: *strap, columns: [{size: 400 x 400 mm, x: 0.2 m, loads: {dead: {P: 400 kN}, wind_x: {P: 500 kN}}}, {size: 400 x 400 mm, x: 4.2 m, loads: {dead: {P: 600 kN}, wind_x: {P: 600 kN}}}]}
- {type: strap_footing, sbc: 200 kN/m2, d: 700 mm, strap_D: 600 mm, columns: [*outer, *inner]}

# Bars too few for their moment, with room for a leg but not for a wide curve
- {<<: *pad, P: 5000 kN, L: 0.7 m, B: 0.7 m, D: 1000 mm, bars: 2-12, bar_ends: bent}
- {<<: *strip, P: 4000 kN/m, wall_type: concrete, B: 0.53 m, D: 1000 mm, bars: 12 @ 600, bar_ends: bent}
- {<<: *slab, B: 0.7 m, D: 1000 mm, transverse_bars: 2-10, bar_ends: bent, columns: [{<<: *outer, P: 4000 kN}, {<<: *inner, P: 6000 kN}]}
- {<<: *strap, B: 0.8 m, D: 800 mm, bars: 2-10, bar_ends: bent, columns: [{<<: *outer, P: 4000 kN}, {<<: *inner, P: 6000 kN}]}
- {<<: *block, P: 100 kN, M_L: 100 kNm, D: 200 mm, L: 4 m, B: 4 m, dowels: 4-16}

# Dowels with no depth to anchor in, and cracks in harsh ground
- {<<: *slab, D: 160 mm, dowels: 4-25, columns: [{<<: *outer, M_L: 220 kNm}, *inner]}
- {<<: *strap, D: 200 mm, strap_D: 200 mm, strap_top_bars: 2-12, strap_bottom_bars: 2-12, fire: 4 h, strap_b: 240 mm, dowels: 4-25,
   columns: [{<<: *outer, size: 230 x 230 mm, M_L: 220 kNm}, {<<: *inner, size: 230 x 230 mm}]}
- {<<: *slab, exposure: extreme, top_bars: 25 @ 130}
- {<<: *strap, exposure: extreme, bars: 20 @ 250, strap_top_bars: 5-25}
- {<<: *strap, D: 200 mm, strap_D: 250 mm, strap_top_bars: 2-12, strap_bottom_bars: 2-12, dowels: 4-40, columns: [{<<: *outer, M_L: 220 kNm}, *inner]}
