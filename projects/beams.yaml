# Beams, from one section to a continuous floor beam. What is given is checked; what is left out is designed.
calcdoc: 1
project:
  title: Beams of a school block
defaults:
  concrete: M25
  steel: Fe500
members:
  - id: B1
    type: beam
    title: Beam on walls, with its depth limited by headroom
    clear_span: 6 m
    support_width: 300 mm
    b: 300 mm
    D: 500 mm
    dead: 22 kN/m
    live: 14 kN/m

  - id: B2
    type: beam
    title: T-beam under the hall floor
    span: 8 m
    support_width: 300 mm
    flange: T
    D_f: 120 mm
    b_f: 3 m                # the beams are at 3 m centres
    dead: 13.5 kN/m
    live: 12 kN/m
    point_loads:
      - {at: 3 m, dead: 30 kN, live: 10 kN, name: stage post}
    curtail: true

  - id: B3
    type: beam
    title: Three-span floor beam
    spans: [5 m, 6 m, 5 m]
    support_width: 300 mm
    dead:
      - {w: 11 kN/m, name: wall}
      - {w: 17 kN/m, ramp: 2 m, name: slabs}
    live:
      - {w: 12 kN/m, ramp: 2 m, name: slabs}

  - id: B4
    type: beam
    title: Balcony cantilever
    support: cantilever
    clear_span: 2.2 m
    support_width: 450 mm
    dead: 12 kN/m
    live: 9 kN/m
    deflection: calculate

  - id: B5
    type: beam
    title: Classroom and store beam, built into the walls
    clear_span: [6.5 m, 4 m]
    support_width: [345 mm, 450 mm, 230 mm]
    built_in: true
    b: 300 mm
    D: [600 mm, 400 mm]
    dead: 24 kN/m
    live: {AB: 10 kN/m, BC: 14 kN/m}

  - id: S1
    type: beam_section
    title: Ring beam in torsion
    b: 400 mm
    D: 700 mm
    M_u: 60 kNm
    V_u: 100 kN
    T_u: 50 kNm

  - id: A1
    type: anchorage
    bar: 20 mm
