# Slabs and stairs that between them fail every check, print every line and meet every refusal of the register.

# one_way_slab
- {type: one_way_slab, span: 3 m}
- {type: one_way_slab, span: 3 m, D: 100 mm, live: 250 kN/m2, exposure: severe, fire: 4 h, cover: 40 mm, main_bars: 20 @ 40, top_bars: 6 @ 500, distribution_bars: 6 @ 500}
- {type: one_way_slab, span: 6 m, D: 120 mm, live: 3 kN/m2, exposure: severe, concrete: M30, main_bars: 6 @ 400}
- {type: one_way_slab, span: 4 m, D: 200 mm, live: 3 kN/m2, support_width: 115 mm, cover: 20 mm, width: 14 m, main_bars: 25 @ 300, distribution_bars: 40 @ 300}
- {type: one_way_slab, span: 0.5 m, D: 300 mm, live: 3 kN/m2}
- {type: one_way_slab, span: 4 m, D: 200 mm, live: 10 kN/m2, top_bars: 10 @ 300}
- {type: one_way_slab, span: 1.5 m, overhang_right: 1.5 m, live: 3 kN/m2}
- {type: one_way_slab, span: 1.5 m, overhang_right: 1.5 m, live: 3 kN/m2, held_down: true}
- {type: one_way_slab, support: cantilever, span: 1.5 m, live: 3 kN/m2}
- {type: one_way_slab, support: cantilever, span: 1.5 m, support_width: 150 mm, live: 3 kN/m2}
- {type: one_way_slab, support: cantilever, span: 2.5 m, support_width: 115 mm, D: 250 mm, live: 10 kN/m2, top_bars: 16 @ 150}
- {type: one_way_slab, support: cantilever, span: 1.5 m, back_span: 200 mm, D: 130 mm, live: 5 kN/m2, top_bars: 12 @ 200}
- {type: one_way_slab, spans: [3 m, 3 m], live: 3 kN/m2, analysis: coefficients}
- {type: one_way_slab, span: 3 m, D: 150 mm, live: 3 kN/m2, main_bars: 10 @ 100}
- - {type: beam, span: 3 m, dead: 5 kN/m, live: 5 kN/m}
  - {type: one_way_slab, span: 3 m, live: 3 kN/m2, carries: {from: X1.A, at: 1 m}}

# stair
- {type: stair, span: 3 m}
- {type: stair, span: 3 m, D: 100 mm, live: 250 kN/m2, exposure: severe, fire: 4 h, cover: 40 mm, main_bars: 20 @ 40, top_bars: 6 @ 500, distribution_bars: 6 @ 500}
- {type: stair, span: 6 m, D: 120 mm, live: 3 kN/m2, exposure: severe, concrete: M30, main_bars: 6 @ 400}
- {type: stair, span: 4 m, D: 200 mm, live: 3 kN/m2, support_width: 115 mm, cover: 20 mm, width: 14 m, main_bars: 25 @ 300, distribution_bars: 40 @ 300}
- {type: stair, span: 0.5 m, D: 300 mm, live: 3 kN/m2}
- {type: stair, span: 4 m, D: 200 mm, live: 8 kN/m2, top_bars: 10 @ 300}
- {type: stair, span: 1.5 m, overhang_right: 1.5 m, live: 3 kN/m2}
- {type: stair, span: 1.5 m, overhang_right: 1.5 m, live: 3 kN/m2, held_down: true}
- {type: stair, support: cantilever, span: 1.5 m, live: 3 kN/m2}
- {type: stair, support: cantilever, span: 1.5 m, support_width: 150 mm, live: 3 kN/m2}
- {type: stair, support: cantilever, span: 2.5 m, support_width: 115 mm, D: 250 mm, live: 10 kN/m2, top_bars: 16 @ 150}
- {type: stair, support: cantilever, span: 1.5 m, back_span: 200 mm, D: 130 mm, live: 5 kN/m2, top_bars: 12 @ 200}
- {type: stair, spans: [3 m, 3 m], live: 3 kN/m2, analysis: coefficients}
- {type: stair, going: 2.7 m, landing_top: 1.5 m, landings: across, live: 3 kN/m2}

# two_way_slab
- {type: two_way_slab, l_x: 3 m, l_y: 7 m, discontinuous: none}
- {type: two_way_slab, l_x: 3 m, l_y: 4 m, corners: free, live: 3 kN/m2}
- {type: two_way_slab, l_x: 0.5 m, l_y: 0.6 m, D: 300 mm, live: 3 kN/m2}
- {type: two_way_slab, l_x: 3 m, l_y: 4 m, D: 100 mm, live: 250 kN/m2, exposure: severe, fire: 4 h, cover: 40 mm, bars_x: 20 @ 40}
- {type: two_way_slab, l_x: 7 m, l_y: 13 m, D: 300 mm, live: 3 kN/m2, support_width: 115 mm, cover: 20 mm, bars_y: 40 @ 300}
- type: two_way_slab
  concrete: M30
  exposure: severe
  l_x: 5 m
  l_y: 6 m
  discontinuous: [short, long]
  D: 150 mm
  live: 3 kN/m2
  bars_x: 6 @ 400
  end_bars_x: 6 @ 1000
  end_bars_y: 6 @ 600
  edge_strip_bars: 6 @ 600
  corner_bars: 6 @ 600
  half_corner_bars: 6 @ 600
  distribution_bars: 6 @ 600
