calcdoc: 1
project: {title: Columns of a school block, number: "0003", revision: A, date: 2026-12-20}
defaults: {concrete: M25, steel: Fe500, exposure: moderate}
members:
  - id: C1
    type: column
    title: Axial load, size and steel designed
    length: 3.2 m
    P: 1600 kN

  - id: C2
    type: column
    title: Bending and shear, steel designed
    b: 300 mm
    D: 500 mm
    length: 3 m
    layout: two_sides
    P_u: 1200 kN
    M_ux: 170 kNm
    V_ux: 140 kN

  - id: C3
    type: column
    title: Slender, in double curvature, bars checked
    concrete: M30
    b: 350 mm
    D: 450 mm
    length: 8 m
    l_ex: 7 m
    l_ey: 6 m
    P_u: 1700 kN
    M_ux: {top: 70 kNm, bottom: 30 kNm}
    M_uy: {top: 60 kNm, bottom: 30 kNm}
    curvature: double
    bars: 8-25

  - id: C4
    type: column
    title: Loads by case
    b: 300 mm
    D: 750 mm
    length: 3.3 m
    joint_depth: 600 mm
    continues: true
    self_weight: true
    loads:
      dead: {P: 1100 kN, M_x: {top: 45 kNm, bottom: -25 kNm}, M_y: 12 kNm}
      live: {P: 420 kN, M_x: {top: 20 kNm, bottom: -10 kNm}}
      wind_x: {P: 150 kN, M_x: {top: 160 kNm, bottom: -210 kNm}}
      wind_y: {P: 90 kN, M_y: {top: 45 kNm, bottom: -55 kNm}}

  - id: C5
    type: column
    title: Helical
    diameter: 450 mm
    length: 3 m
    helix: true
    P: 1500 kN
    M_x: 50 kNm
