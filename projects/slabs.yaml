# The slabs of one floor. What is given is checked; what is left out is designed.
calcdoc: 1
project: {title: Floor slabs and stair of a small office}
defaults: {concrete: M25, steel: Fe500, cover: 20 mm, finish: 1 kN/m2}

members:
  - id: S1
    type: two_way_slab
    title: Corner room
    l_x: 4 m
    l_y: 5.5 m
    discontinuous: [short, long]
    listed_by_next: long    # S2 lists the top bars over the edge that they share
    live: 3 kN/m2

  - id: S2
    type: two_way_slab
    title: Inner room, sharing a long edge with S1
    l_x: 4 m
    l_y: 5.5 m
    discontinuous: [short]
    live: 3 kN/m2
    D: =S1.D
    M_ux_adjacent: =S1.M_ux_hog

  - id: S3
    type: one_way_slab
    title: Hall, over beams at 3.2 m
    spans: [3.2 m, 3.2 m, 3.2 m, 3.2 m]
    width: 8 m
    live: 4 kN/m2

  - id: S4
    type: one_way_slab
    title: Corridor and balcony, with a parapet at its edge
    span: 3 m
    overhang_right: 1.1 m
    width: 12 m
    live: [3 kN/m2, 4 kN/m2]
    line_loads: {dead: 2.5 kN/m}

  - id: S5
    type: one_way_slab
    title: Store, checked as drawn
    clear_span: 2.4 m
    support_width: 230 mm
    width: 5.5 m
    live: 5 kN/m2
    D: 125 mm
    main_bars: 10 @ 175
    distribution_bars: 8 @ 250

  - id: S6
    type: two_way_slab
    title: Washroom, with a partition across it
    l_x: 3 m
    l_y: 4 m
    live: 2 kN/m2
    line_loads: {along: short, at: 1.5 m, dead: 6.5 kN/m}

  - id: S7
    type: one_way_slab
    title: Canopy, from a beam over the door
    support: cantilever
    clear_span: 1.2 m
    support_width: 230 mm
    support_depth: 450 mm
    width: 2.4 m
    live: 0.75 kN/m2

  - id: ST1
    type: stair
    title: One flight of the dog-legged stair
    riser: 160 mm
    tread: 270 mm
    risers: 10
    landing_bottom: 1.1 m
    landing_top: 1.2 m
    width: 1.2 m
    live: 4 kN/m2
