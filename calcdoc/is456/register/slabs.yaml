types: [one_way_slab, two_way_slab, stair]
other_checks:
  grade: Table 5
clauses:
  "19.2": {step: "Self weight is added at 25 kN/m³, unless `self_weight: false`."}
  "19.3": {open: [imposed_load], input: "The imposed load is given. Wind and snow are not taken."}
  "19.7, 19.9, 36.4.1": {step: "Dead and imposed loads are factored by 1.5 for collapse, and by 1 for cracking."}
  "19.8, 20.3":
    one_way_slab, stair: {step: "Dead load that holds the slab down counts at 0.9."}
    two_way_slab: {outside: "A panel has no overhang, and its loads all act downwards."}
  "20.1":
    one_way_slab, stair:
      open: [uplift]
      step: "The least reaction of each support is found under every arrangement of load."
      says: ["Whether what holds a fixed end", "a tie or weight at"]
    two_way_slab: {outside: "A panel on four edges cannot overturn."}
  "20.1.1":
    one_way_slab, stair:
      open: [uplift]
      step: "The load on each overhang is doubled."
      says: ["its anchorage or counterweight must balance"]
    two_way_slab: {outside: "A panel has no overhang."}
  "20.2, 20.4": {outside: "No horizontal load is taken."}
  "21.2": {check: [fire_thickness]}
  "21.3": {says: ["protection against spalling"]}
  "22.1, 22.3, 22.4.1, 37.1":
    one_way_slab, stair: {step: "Elastic analysis has one stiffness, and imposed load on alternate and adjacent spans."}
    two_way_slab: {step: "The coefficients of Annex D allow for the arrangement of load."}
  "22.2": {step: "Effective spans are worked from clear ones."}
  "22.5.1, 24.2":
    one_way_slab, stair: {step: "Tables 12 and 13 are used where they apply.", refuses: "write analysis: elastic"}
    two_way_slab: {step: "A long panel takes Tables 12 and 13.", says: ["alike in load, and within 15 % in span"]}
  "22.5.2":
    one_way_slab, stair:
      check: [end_steel]
      step: "Every simple end has top bars for W l/24; the optional rise in its shear is not taken."
    two_way_slab: {check: [x_end_steel, y_end_steel], says: ["not built into masonry"]}
  "22.6.1": {step: "Moments are taken at the ends of the effective span, with no relief at the face."}
  "22.6.2, 40.5.1, 40.5.3": {step: "Shear is taken at the support, never at `d`, and its strength is not enhanced."}
  "22.7, 37.1.1": {outside: "No moment is redistributed."}
  "23.0": {step: "Each layer of bars has its own effective depth."}
  "23.1, 23.3, 26.5.1, 40.3, 40.4, 40.5.2, 26.2.2.4, G-2": {outside: "It is for beams and their stirrups."}
  "23.2, 23.2.1, 24.1, 35.3.1, 42.1": {check: [deflection]}
  "24.3.1": {step: "Supports are rigid, and either let the slab turn or fix it."}
  "24.3.2":
    one_way_slab: {refuses: "a slab under a point load is not covered"}
    two_way_slab, stair: {outside: "No point load can be given."}
  "24.4":
    two_way_slab: {step: "Uniform load is taken by Annex D, and walls by the statics of strips."}
    one_way_slab, stair: {outside: "It is for panels that span two ways."}
  "24.4.1":
    two_way_slab:
      step: "Top bars take the larger moment of two panels, and pass its point of contraflexure."
      says: ["Where the next panel needs more"]
    one_way_slab, stair: {outside: "It is for panels that span two ways."}
  "24.5":
    two_way_slab: {step: "Lines at 45° share the load among the edges."}
    one_way_slab, stair: {outside: "It is for panels that span two ways."}
  "25, 26.2.2.2, 26.4.2.1, 26.5.3, 39, 40.2.2, 43.2, E": {outside: "It is for members and bars in compression."}
  "26.1": {step: "All the bars are of one grade."}
  "26.1.1, 26.2.1.2, 26.2.3.5": {outside: "No bars are bundled."}
  "26.1.2": {outside: "A slab is taken to be no part of what resists earthquakes."}
  "26.2.1":
    one_way_slab, stair:
      check: [anchorage]
      says: ["beyond the face of a fixed end", "to hold those bars", "supports wide enough to anchor them"]
    two_way_slab:
      check: [anchorage]
      step: "Top bars reach at least a development length into the panel."
      says: ["Anchorage of the top bars in a discontinuous edge"]
  "26.2.2.1": {step: "A bend or hook counts only if it fits between the covers."}
  "26.2.2.5":
    one_way_slab, stair: {check: [bend_bearing]}
    two_way_slab: {outside: "Only standard bends and hooks are used."}
  "26.2.2.6":
    stair: {check: [anchorage], step: "Bars run straight past each re-entrant corner, and are anchored beyond it."}
    one_way_slab, two_way_slab: {outside: "The bars are straight between their ends."}
  "26.2.3.1, 26.2.3.2":
    one_way_slab: {step: "Alternate bars stop `d` or 12 φ past their last use, where shear is within 2/3 of its limit."}
    two_way_slab: {step: "Bars stop as Annex D allows, and only if the rest carry the shear."}
    stair: {outside: "No bottom bar stops within a span."}
  "26.2.3.3": {check: [anchorage, embedment]}
  "26.2.3.4":
    one_way_slab, stair: {step: "Top bars pass the end of hogging, or with the tables reach 0.3 of the span."}
    two_way_slab: {step: "Top bars reach as D-1.5 asks."}
  "26.2.4, 40.1.1": {outside: "The thickness is uniform."}
  "26.2.5": {step: "Bars over 12 m are lapped at one section, with a lap 1.4 times as long."}
  "26.2.5.1": {check: [lap_size], step: "The lap is worked for each size of bar that has one."}
  "26.2.5.2, 26.2.5.3": {outside: "No weld or coupler is counted on."}
  "26.3.1": {step: "Bars are round, and taken at their nominal size."}
  "26.3.2": {check: [clear_spacing]}
  "26.3.3, 43.1":
    one_way_slab: {check: [main_spacing, distribution_spacing, end_spacing], says: ["not beyond alternate bars"]}
    stair: {check: [main_spacing, distribution_spacing, end_spacing]}
    two_way_slab:
      check:
        [main_spacing, distribution_spacing, edge_spacing, x_end_spacing, y_end_spacing, corner_spacing, half_corner_spacing]
      says: ["not beyond alternate bars"]
  "26.4.1": {check: [bar_cover, layers_fit]}
  "26.4.2, 26.4.3": {check: [cover]}
  "26.4.2.2, 34": {outside: "It is for footings."}
  "26.5.2.1": {check: [min_steel, distribution_steel]}
  "26.5.2.2": {check: [bar_size]}
  "29.1": {open: [deep_member]}
  "31.6": {outside: "It is for slabs that rest on columns."}
  "33.1":
    stair: {step: "The span is the going and its landings.", says: ["The landings that carry this flight"]}
    one_way_slab, two_way_slab: {outside: "It is for stairs."}
  "33.2":
    stair: {step: "A shared landing may be halved; the relief for a flight built into a wall is not taken."}
    one_way_slab, two_way_slab: {outside: "It is for stairs."}
  "33.3":
    stair: {step: "The waist is measured square to the soffit."}
    one_way_slab, two_way_slab: {outside: "It is for stairs."}
  "35.3.2, F": {check: [cracking], step: "Widths are calculated for the main bars in severe exposure or worse."}
  "36.4.2": {step: "The factors on materials are within the formulas of Annex G."}
  "38.1, G-1.1": {check: [depth, flexure, under_reinforced]}
  "G-1.2": {outside: "No steel is counted in compression."}
  "40.1, 40.2.1, 40.2.1.1": {check: [shear]}
  "40.2.3, 40.2.3.1": {check: [shear_max]}
  "41": {outside: "It is for beams in torsion."}
  "B": {outside: "Slabs are worked by limit states."}
  "C": {outside: "Deflection is held by the ratio of span to depth, and is not calculated."}
  "D":
    one_way_slab, stair: {outside: "It is for panels that span two ways."}
  "D-1.1, D-1.2, D-1.3":
    two_way_slab: {step: "The moments of Table 26 act on the middle strips, unredistributed."}
  "D-1.4, D-1.5":
    two_way_slab: {step: "Bars are drawn and scheduled to these lengths."}
  "D-1.6":
    two_way_slab: {check: [x_end_steel, y_end_steel]}
  "D-1.7":
    two_way_slab: {check: [edge_steel]}
  "D-1.8":
    two_way_slab: {check: [corner_steel]}
  "D-1.9":
    two_way_slab: {check: [half_corner_steel]}
  "D-1.10":
    two_way_slab: {step: "Such a corner has no torsion mesh."}
  "D-1.11":
    two_way_slab: {step: "Such a panel is designed as a one-way slab."}
  "D-2":
    two_way_slab: {step: "Table 27 gives the moments, and at least half the bars reach the supports."}
