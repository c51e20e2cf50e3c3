# A two-storey block of four classrooms. Loads flow from the slabs through beams and columns to the footings.
#
#        1      2      3      4      5        grids 1 to 5 are 3.5 m apart
#    A   +------+------+------+------+
#        |  classroom  |  classroom  |        A to B is 6 m
#    B   +------+------+------+------+
#        |          corridor         |        the cross beams overhang B by 1.8 m
calcdoc: 1
project:
  title: Two-storey school block
  number: "0001"
  client: Example client
  site: Example site
  revisions:
    - {revision: A, date: 2026-12-20, description: For checking}
style: {firm: Example firm, accent: navy}
defaults: {concrete: M25, steel: Fe500, exposure: mild, built_in: false}

basis:
  - title: The building
    text: |
      Each floor has two classrooms of 7 m × 6 m and an open corridor. Five cross frames stand 3.5 m apart, on grids 1 to
      5. Their beams span 6 m from grid A to grid B and overhang by 1.8 m to carry the corridor. The stair stands
      on its own masonry walls at one end.

      Beams are taken as simply supported on the columns, and the storeys as braced by the masonry. Each cross beam bears
      100 mm off its column's centre, and the first floor holds the foot of each upper column. Where members are alike,
      the most heavily loaded is worked and the rest are built the same, so each reaction that the take-down shows as not
      carried is no greater than one that is. This example has gravity loads only.

values:
  storey: {value: 3.4 m, note: Height of a storey}
  masonry: {value: 20 kN/m3, note: Unit weight of plastered brickwork}
  wall: {value: =230 mm * (storey - 0.45 m) * masonry, unit: kN/m, note: A wall beneath a beam}
  parapet: {value: =115 mm * 1 m * masonry, unit: kN/m, note: A parapet}

members:
  # Roof
  - &end_panel
    id: RS1
    type: two_way_slab
    group: Roof
    title: End panel
    count: 2
    l_x: 3.5 m
    l_y: 6 m
    discontinuous: [short, short, long]
    listed_by_next: long     # the inner panels list the top bars: four sets for three edges, so one is spare
    D: 130 mm
    finish: 2 kN/m2
    live: 1.5 kN/m2
  - &inner_panel
    <<: *end_panel
    id: RS2
    title: Inner panel
    discontinuous: [short, short]
    listed_by_next: none
    M_ux_adjacent: =RS1.M_ux_hog
  - &corridor
    id: RS3
    type: one_way_slab
    group: Roof
    title: Over the corridor
    spans: [3.5 m, 3.5 m, 3.5 m, 3.5 m]
    width: 1.8 m
    finish: 2 kN/m2
    dead: 1.3 kN/m2          # the parapet, spread over the width
    live: 1.5 kN/m2
  - &cross_beam
    id: RB1
    type: beam
    group: Roof
    title: Cross beam on grids 2 to 4
    count: 3
    span: 6 m
    overhang_right: 1.8 m
    support_width: 450 mm
    b: 300 mm
    D: 450 mm
    carries: [RS1.long, RS2.long, {from: RS3.B, spans: right}]
  - <<: *cross_beam
    id: RB2
    title: Cross beam on grids 1 and 5
    count: 2
    carries: [RS1.long, {from: RS3.A, spans: right}]
    dead: =parapet
  - &long_beam
    id: RB3
    type: beam
    group: Roof
    title: Beams on grids A and B
    count: 2
    spans: [3.5 m, 3.5 m, 3.5 m, 3.5 m]
    support_width: 300 mm
    b: 230 mm
    D: 300 mm
    carries: RS1.short
    dead: =parapet

  # First floor
  - {<<: *end_panel, id: S1, group: First floor, finish: 1.2 kN/m2, live: 3 kN/m2}
  - {<<: *inner_panel, id: S2, group: First floor, finish: 1.2 kN/m2, live: 3 kN/m2, M_ux_adjacent: =S1.M_ux_hog}
  - {<<: *corridor, id: S3, group: First floor, title: Corridor, finish: 1.2 kN/m2, live: 4 kN/m2}
  - <<: *cross_beam
    id: B1
    group: First floor
    D: 550 mm
    carries: [S1.long, S2.long, {from: S3.B, spans: right}]
    dead: {w: =wall, spans: 1}
  - <<: *cross_beam
    id: B2
    group: First floor
    title: Cross beam on grids 1 and 5
    count: 2
    D: 550 mm
    carries: [S1.long, {from: S3.A, spans: right}]
    dead: {w: =wall, spans: 1}
  - {<<: *long_beam, id: B3, group: First floor, D: 350 mm, carries: S1.short, dead: =wall}
  - id: ST1
    type: stair
    group: First floor
    count: 2
    riser: 154.5 mm
    tread: 300 mm
    risers: 11
    landing_bottom: 0.9 m
    landing_top: 0.9 m
    width: 1.5 m
    finish: 1 kN/m2
    live: 4 kN/m2

  # Columns
  - &column
    id: C1
    type: column
    group: Columns
    title: Upper storey, grid B2 to B4
    count: 3
    b: 300 mm
    D: 450 mm
    bars: 6-16
    length: 3.1 m
    carries: [{from: RB1.B, e_x: 100 mm}, RB3.B]
  - {<<: *column, id: C2, title: "Upper storey, grid A2 to A4", carries: [{from: RB1.A, e_x: 100 mm}, RB3.B]}
  - {<<: *column, id: C3, title: "Upper storey, corners", count: 4, carries: [{from: RB2.B, e_x: 100 mm}, RB3.A]}
  - &lower_column
    <<: *column
    id: C4
    title: Lower storey, grid B2 to B4
    length: 4.1 m            # from the top of the footing
    carries: [{from: C1, moments: false}, {from: B1.B, e_x: 100 mm}, B3.B]
  - <<: *lower_column
    id: C5
    title: Lower storey, grid A2 to A4
    carries: [{from: C2, moments: false}, {from: B1.A, e_x: 100 mm}, B3.B]
  - <<: *lower_column
    id: C6
    title: Lower storey, corners
    count: 4
    carries: [{from: C3, moments: false}, {from: B2.B, e_x: 100 mm}, B3.A]

  # Foundations
  - &plinth
    id: PB1
    type: beam
    group: Foundations
    title: Plinth beam across the block
    count: 5
    exposure: moderate
    span: 6 m
    support_width: 450 mm
    b: 230 mm
    dead: =wall
    live: 0 kN/m
  - {<<: *plinth, id: PB2, title: Plinth beam along the block, count: 8, span: 3.5 m, support_width: 300 mm}
  - &footing
    id: F1
    type: isolated_footing
    group: Foundations
    count: 3
    exposure: moderate
    carries: [C4, PB1.B, 2 * PB2.A]
    sbc: 180 kN/m2
    depth: 1.5 m
  - {<<: *footing, id: F2, carries: [C5, PB1.A, 2 * PB2.A]}
  - {<<: *footing, id: F3, count: 4, carries: [C6, PB1.B, PB2.A]}
  - id: W1
    type: wall_footing
    group: Foundations
    title: Under the stair's walls
    count: 6                 # metres
    exposure: moderate
    wall: 230 mm
    wall_type: masonry
    carries: ST1.A
    P: =230 mm * (2 * storey + 1.5 m) * masonry
    sbc: 180 kN/m2
    depth: 1.5 m
