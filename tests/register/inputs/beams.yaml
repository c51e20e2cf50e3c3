# Between them these fail every check, print every line and meet every refusal that the register names for beams.

# Sections
- {type: beam_section, b: 150 mm, D: 900 mm, M_u: 900 kNm, V_u: 600 kN, tension_bars: 9-32, compression_bars: 3-12, stirrups: 2L-6 @ 320,
   side_bars: 2-6, cover: 15 mm, fire: 3 h, exposure: very_severe}
- {type: beam_section, b: 600 mm, D: 400 mm, M: 90 kNm, tension_bars: 2-12, compression_bars: none}
- {type: beam_section, b: 600 mm, D: 400 mm, M_u: 10 kNm, T_u: 5 kNm, tension_bars: 2-20, compression_bars: 1-20}
- {type: beam_section, b: 400 mm, D: 600 mm, M_u: 100 kNm, V_u: 290 kN, a_v: 500 mm, tension_bars: 4-20, stirrups: 2L-8 @ 225}
- {type: beam_section, b: 230 mm, D: 400 mm, method: working_stress, M: 90 kNm, tension_bars: 3-16, compression_bars: none}
- {type: beam_section, b: 300 mm, D: 600 mm, b_f: 1200 mm, D_f: 100 mm, M_u: -100 kNm}

# Beams
- {type: beam, span: 12 m, support_width: 100 mm, b: 150 mm, D: 900 mm, live: 90 kN/m, tension_bars: 9-32, compression_bars: 3-12,
   stirrups: 2L-6 @ 320, side_bars: 2-6, cover: 15 mm, fire: 3 h, exposure: very_severe, end_bends: false}
- {type: beam, span: 8 m, b: 600 mm, D: 300 mm, live: 5 kN/m, tension_bars: 2-12, compression_bars: none, cracking: calculate}
- {type: beam, span: 4 m, b: 600 mm, D: 400 mm, live: 5 kN/m, T_u: 5 kNm, tension_bars: 2-20, compression_bars: 1-20}
- {type: beam, span: 5 m, b: 400 mm, D: 600 mm, point_loads: {at: 0.5 m, dead: 190 kN}, shear_enhancement: true, tension_bars: 4-20,
   stirrups: 2L-8 @ 225}
- {type: beam, span: 5 m, b: 230 mm, D: 400 mm, method: working_stress, live: 30 kN/m, tension_bars: 3-16, compression_bars: none}
- {type: beam, span: 4 m, b: 300 mm, D: 600 mm, live: 60 kN/m, tension_bars: 4-20, curtailed_bars: 1-20, stirrups: 2L-8 @ 300}
- {type: beam, support: cantilever, span: 2.5 m, support_width: 230 mm, b: 230 mm, D: 450 mm, live: 40 kN/m, tension_bars: 2-32,
   compression_bars: 2-20}
- {type: beam, support: cantilever, span: 2.5 m, b: 230 mm, D: 450 mm, live: 40 kN/m}
- {type: beam, support: cantilever, span: 0.5 m, b: 230 mm, D: 450 mm, point_loads: {at: 0.5 m, dead: 150 kN}, tension_bars: 2-16, end_bends: false}
- {type: beam, spans: [6 m, 1 m], b: 300 mm, D: 600 mm, D_f: 120 mm, dead: 20 kN/m}
- {type: beam, span: 14 m, b: 450 mm, D: 1100 mm, cover: 40 mm, live: 10 kN/m, tension_bars: 4-40}
- {type: beam, span: 1 m, b: 230 mm, D: 600 mm, live: 10 kN/m}
- {type: beam, support: cantilever, span: 0.5 m, b: 230 mm, D: 600 mm, live: 10 kN/m}

# Anchorages
- {type: anchorage, bar: 36 mm, bundle: 2, available: 1 m, cover: 40 mm, steel: Fe250}
- {type: anchorage, bar: 36 mm, lap_position: top}
