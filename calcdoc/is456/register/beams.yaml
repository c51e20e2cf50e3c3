types: [beam, beam_section, anchorage]
clauses:
  "19.2":
    beam: {step: "Self weight is added at 25 kN/m³."}
    beam_section: &given_actions {input: "The actions on the section are given."}
    anchorage: &one_bar {outside: "The sheet gives only the lengths that one bar needs."}
  "19.7, 19.9, 36.4.1":
    beam: {step: "Dead and imposed loads are factored by 1.5, except by working stress."}
    beam_section: {step: "A service action is factored by 1.5.", input: "Give the actions of the governing combination."}
    anchorage: {outside: "The bar is taken to be fully stressed."}
  "19.8, 20.3":
    beam: {open: [uplift], step: "Only 0.9 of the dead load holds a support down.", input: "Give a dead load that may be absent as imposed."}
    beam_section: {input: "Give a reversed moment as `M_u_reverse`."}
    anchorage: *one_bar
  "20.1":
    beam: {open: [uplift], step: "The force that holds down a support which would lift."}
    beam_section: &whole_beam {says: ["which belong to the whole beam"]}
    anchorage: *one_bar
  "20.1.1":
    beam: {open: [uplift], says: ["an anchorage or counterweight that holds"]}
    beam_section: *whole_beam
    anchorage: *one_bar
  "20.2, 20.4": {outside: "No horizontal force is taken."}
  "21.2":
    beam, beam_section: {check: [fire_size, cover]}
    anchorage: &its_member {says: ["Cover, which belongs to the member that holds the bar"]}
  "21.3":
    beam, beam_section: {says: ["Measures against spalling in fire"]}
    anchorage: *its_member
  "22.1, 22.3, 37.1":
    beam: {step: "The three-moment equation, with the gross stiffness of each span's web."}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.2":
    beam: {step: "From `clear_span`.", input: "On bearings, or in a frame, give the distance between centres as `span`."}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.4.1":
    beam: {step: "Imposed load on all spans, on alternate spans and on each adjacent pair."}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.5.1": {outside: "The coefficients are not used."}
  "22.5.2":
    beam: {check: [flexure, anchorage], step: "The checks are made with `built_in: true`.", says: ["at any end that is built into masonry"]}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.6.1":
    beam: {step: "Bars are sized for the moment at a support's centre, and anchored for that at its face."}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.6.2, 40.5.3":
    beam: {check: [shear], step: "At `d`, but at the face where a principal load lies within 2`d` or the support may lift.", says: ["each support presses on the underside"]}
    beam_section: *given_actions
    anchorage: *one_bar
  "22.7, 37.1.1":
    beam, anchorage: {outside: "No moment is redistributed."}
    beam_section: {says: ["Moments: not redistributed"]}
  "23.0":
    beam, beam_section: {step: "From the cover and the centroid of the bars."}
    anchorage: *one_bar
  "23.1.1, 26.5.1.8":
    beam, beam_section: {says: ["The slab's bars across the flange", "those that spread the top steel"]}
    anchorage: *one_bar
  "23.1.2":
    beam: {step: "For T, L and isolated flanges."}
    beam_section: {input: "`b_f` is the effective width."}
    anchorage: *one_bar
  "23.2, 35.3.1, 42.1, C":
    beam: {check: [deflection]}
    beam_section: *whole_beam
    anchorage: *one_bar
  "23.3":
    beam: {check: [slenderness]}
    beam_section: *whole_beam
    anchorage: *one_bar
  "24, 26.5.2, 40.2.1.1, 40.2.3.1, 31.3.3, 31.6, 33, D": {outside: "It is for slabs and stairs."}
  "24.5":
    beam: {step: "A carried panel's edge is a triangle or a trapezium."}
    beam_section: *given_actions
    anchorage: *one_bar
  "25, 26.4.2.1, 26.5.3, 39, 43.2, B-3, B-4, E, 40.2.2": {outside: "No axial force is taken."}
  "34, 26.4.2.2": {outside: "It is for footings."}
  "26.1":
    beam, beam_section: {step: "All main bars are of one grade; `link_steel` may differ."}
    anchorage: *one_bar
  "26.1.1":
    beam, beam_section: &unbundled {outside: "Bars are not bundled."}
    anchorage: {says: ["may be bundled only in a column"]}
  "26.1.2": {input: "Detailing to IS 13920 is not covered. The design basis says so."}
  "26.2.1":
    beam: {check: [anchorage], says: ["for the top bars inside support"]}
    beam_section: *whole_beam
    anchorage: {check: [anchorage]}
  "26.2.1.2":
    beam, beam_section: *unbundled
    anchorage: {step: "The factor for `bundle`."}
  "26.2.2.1":
    beam: {check: [anchorage, embedment]}
    beam_section: *whole_beam
    anchorage: {check: [anchorage], says: ["should normally end in a hook"]}
  "26.2.2.2":
    beam: {check: [compression_anchorage], says: ["a straight anchorage of"]}
    beam_section: *whole_beam
    anchorage: {step: "`L_dc`, to which no bend adds."}
  "26.2.2.4":
    beam: {step: "Stirrups are scheduled with 135° hooks; bent-up bars count as far as they are anchored."}
    beam_section: *whole_beam
    anchorage: {outside: "It is for shear reinforcement."}
  "26.2.2.5":
    beam: {check: [bend_bearing]}
    beam_section: *whole_beam
    anchorage: {outside: "Only standard bends and hooks are counted."}
  "26.2.2.6, 26.2.4, 40.1.1":
    beam, beam_section: {outside: "Each span is straight and of one depth."}
    anchorage: *one_bar
  "26.2.3.1, 26.2.3.2":
    beam: {check: [curtailment], step: "The place at which bars stop."}
    beam_section: *whole_beam
    anchorage: *one_bar
  "26.2.3.3":
    beam:
      check: [embedment, anchorage, curtailment]
      says: ["for the bottom bars inside"]
      input: "A beam that resists lateral load needs its bottom bars fully anchored, which is not covered."
    beam_section: *whole_beam
    anchorage: *one_bar
  "26.2.3.4":
    beam: {step: "The length of every top bar."}
    beam_section: *whole_beam
    anchorage: *one_bar
  "26.2.3.5":
    beam, beam_section: *unbundled
    anchorage: *one_bar
  "26.2.5":
    beam: {step: "Bars over 12 m are lapped in staggered halves, and the lap is lengthened by 30 %."}
    beam_section: *whole_beam
    anchorage: {says: ["Where laps lie, their stagger"]}
  "26.2.5.1":
    beam: {step: "The lap of each bar over 12 m.", says: ["couplers or welds of full strength"]}
    beam_section: *whole_beam
    anchorage: {check: [lap_size], step: "Laps in tension and compression.", says: ["too large to be lapped"]}
  "26.2.5.2":
    beam: {says: ["couplers or welds of full strength"]}
    beam_section, anchorage: {outside: "No weld or coupler is counted on."}
  "26.2.5.3": {outside: "No end-bearing splice is counted on."}
  "26.3.1, 26.3.2":
    beam, beam_section: {check: [clear_spacing]}
    anchorage: *one_bar
  "26.3.3":
    beam, beam_section: {check: [bar_spacing], open: [crack_width]}
    anchorage: *one_bar
  "26.4.1":
    beam, beam_section: {check: [bar_cover]}
    anchorage: *its_member
  "26.4.2, 26.4.3":
    beam, beam_section: {check: [cover]}
    anchorage: *its_member
  "26.5.1":
    anchorage: *one_bar
  "26.5.1.1":
    beam, beam_section: {check: [min_steel, max_steel]}
  "26.5.1.2":
    beam, beam_section: {check: [max_steel, compression_ties]}
  "26.5.1.3":
    beam, beam_section: {check: [side_steel, side_spacing]}
  "26.5.1.4":
    beam, beam_section: {step: "Closed stirrups are drawn round the outer bars of both faces."}
  "26.5.1.5, 26.5.1.6":
    beam, beam_section: {check: [stirrup_spacing]}
  "26.5.1.7":
    beam, beam_section: {check: [stirrup_spacing, corner_bars, side_steel]}
  "26.5.3.2":
    beam, beam_section: {check: [compression_ties], says: ["Any extra ties for compression bars"]}
  "28":
    beam: {open: [deep_beam], refuses: "a corbel or deep beam"}
    beam_section: &not_deep {says: ["Span: long enough for it not to be a deep beam or a corbel"]}
  "29.1":
    beam: {open: [deep_beam], refuses: "a deep beam (cl. 29)"}
    beam_section: *not_deep
    anchorage: *one_bar
  "29.2, 29.3":
    beam: {open: [deep_beam]}
    beam_section: *not_deep
  "35.3.2, 43.1, F":
    beam, beam_section: {check: [crack_width], open: [crack_width]}
    anchorage: *one_bar
  "36.4.2": {step: "The factors are within the formulas and the bond stresses."}
  "38.1, G":
    beam, beam_section: {check: [flexure, under_reinforced]}
    anchorage: *one_bar
  "40, 41":
    anchorage: *one_bar
  "40.1, 40.2.1, 40.4, 40.5.1":
    beam, beam_section: {check: [shear]}
  "40.2.3":
    beam, beam_section: {check: [shear_max]}
  "40.3":
    beam, beam_section: {check: [stirrup_spacing]}
  "40.5.2":
    beam, beam_section: {check: [shear, least_stirrups], says: ["Horizontal links"]}
  "41.1":
    beam: {step: "The end moments of carried members are taken as torsion.", input: "Give any other torsion that equilibrium needs."}
    beam_section: *given_actions
  "41.2":
    beam: {step: "The greatest torsion is taken all along."}
    beam_section: *given_actions
  "41.3":
    beam, beam_section: {check: [shear_max, shear]}
  "41.4":
    beam, beam_section: {check: [flexure, shear]}
  "B-1, B-2":
    beam, beam_section: {check: [steel_stress, concrete_stress]}
    anchorage: &limit_state {outside: "Its lengths are those of the limit state method."}
  "B-5":
    beam, beam_section: {check: [shear, shear_max]}
    anchorage: *limit_state
  "B-6":
    beam, beam_section: {check: [shear, shear_max, flexure]}
    anchorage: *limit_state
other_checks:
  grade: "Table 5: the least grade for the exposure."
