types: [isolated_footing, plain_footing, wall_footing, combined_footing, strap_footing]
other_checks:
  grade: Table 5
  founding_depth: Rankine's formula
  site_limit: The limits given for the site
  pads_apart: Geometry
  strap_depth: Geometry
  nominal_steel: Cl. 34.5.2, which the nominal bars that are listed always meet
clauses:
  "19.2":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [true_weight]}
    wall_footing: {check: [true_weight], open: [wall_weight]}
  "19.7, 19.9, 36.4.1": {step: "The soil takes the service combinations of Table 18, and the concrete the factored ones."}
  "19.8": {step: "Dead load that holds the base down counts at 0.9, with the true weight of the footing."}
  "20.1":
    isolated_footing, plain_footing, wall_footing: {check: [overturning, uplift, equilibrium]}
    combined_footing, strap_footing: {check: [overturning, uplift]}
  "20.1.1":
    strap_footing: {check: [counterweight]}
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "Nothing overhangs the soil."}
  "20.2": {check: [sliding]}
  "20.3": {says: ["stability during construction"], step: "Wind and earthquake count as imposed load."}
  "20.4": {step: "Horizontal forces reach the soil by friction, and add to the moment on the base."}
  "21.2, 21.3, 26.4.3":
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "It lies in the ground."}
    strap_footing: {check: [fire_size]}
  "22.1, 37.1": {step: "The base is rigid, so its pressure is linear and its forces follow from statics."}
  "22.2, 22.3, 22.5, 22.7, 37.1.1": {outside: "Its forces follow from statics alone."}
  "22.4.1":
    combined_footing, strap_footing: {says: ["Imposed load on some of the columns alone"]}
    isolated_footing, plain_footing, wall_footing: {outside: "It has one load, and no spans."}
  "22.6.1":
    isolated_footing, wall_footing, combined_footing, strap_footing: {step: "Moments are taken at the faces, and at their peaks between columns."}
    plain_footing: {outside: "Plain concrete spreads its load, and is not worked in bending."}
  "22.6.2, 40.5.3":
    isolated_footing, wall_footing: {step: "Shear is taken at `d` from the face, under the spread load of the soil."}
    combined_footing: {step: "Shear is taken at `d`, but at the face if the next column is within 2 `d` or this one pulls."}
    strap_footing: {step: "The strap's shear is taken at the faces of the columns, and the pads' at `d`."}
    plain_footing: {outside: "Plain concrete spreads its load, and is not worked in shear."}
  "23.0":
    isolated_footing, wall_footing, combined_footing, strap_footing: {step: "Effective depths follow from the cover and the bars."}
    plain_footing: {outside: "It has no bars in bending."}
  "23.1, 26.5.1.8, G-2": {outside: "No flange is counted on."}
  "23.2, 35.3.1, 42.1, C":
    strap_footing: {says: ["The strap's deflection"]}
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "It rests on the soil, whose settlement is not covered."}
  "23.3":
    strap_footing: {says: ["The ground holds it sideways"]}
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "It is no beam."}
  "24, 33, D": {outside: "It is for suspended slabs and stairs."}
  "25, 26.5.3.3, 39.2, 39.3, 39.4, 39.7, 40.2.2, 43.2, E": {outside: "It is for the column above."}
  "25.1.1":
    isolated_footing: {open: [pedestal_column]}
  "26.1": {step: "Main bars are of one grade, and a carried column's dowels are of the column's."}
  "26.1.1, 26.2.1.2, 26.2.3.5": {outside: "No bars are bundled."}
  "26.1.2": {input: "Ductile detailing is left to the user. The design basis says so."}
  "26.2.1, 26.2.2.1":
    isolated_footing, combined_footing, strap_footing: {check: [anchorage, dowel_anchorage]}
    wall_footing: {check: [anchorage]}
    plain_footing: {check: [dowel_anchorage]}
  "26.2.2.2":
    isolated_footing, plain_footing, combined_footing, strap_footing: {step: "A dowel in compression counts only its straight length."}
    wall_footing: {outside: "No bar is counted in compression."}
  "26.2.2.4, 26.5.1.4":
    combined_footing, strap_footing: {step: "Stirrups are closed round the outer bars, with 135° hooks."}
    isolated_footing, plain_footing, wall_footing: {outside: "It has no stirrups."}
  "26.2.2.5": {check: [bend_bearing]}
  "26.2.2.6": {outside: "Bars in tension are straight between their ends."}
  "26.2.3.1, 26.2.3.2, 26.2.3.4": {outside: "No bar is curtailed."}
  "26.2.3.3":
    combined_footing, strap_footing: {check: [anchorage]}
    isolated_footing, plain_footing, wall_footing: {outside: "It has only cantilevers."}
  "26.2.4":
    isolated_footing: {check: [anchorage], step: "Bars are anchored from each step too."}
    plain_footing, wall_footing, combined_footing, strap_footing: {outside: "Its bars lie in one depth."}
  "26.2.5":
    isolated_footing, plain_footing, combined_footing, strap_footing: {step: "Laps in bars over 12 m are lengthened, and lie where the moment along a row of columns is low."}
    wall_footing: {says: ["staggered laps of"]}
  "26.2.5.1":
    isolated_footing, combined_footing, strap_footing: {check: [lap_size], step: "Dowels lap in tension where the joint opens.", says: ["Weld or couple bars over"]}
    plain_footing: {step: "Dowels lap in tension where the joint opens.", says: ["Weld or couple bars over"]}
    wall_footing: {check: [lap_size]}
  "26.3.1": {step: "Bars have their nominal size."}
  "26.3.2":
    isolated_footing, combined_footing, strap_footing: {check: [clear_spacing, dowel_spacing]}
    wall_footing: {check: [clear_spacing]}
    plain_footing: {check: [dowel_spacing]}
  "26.3.3, 43.1":
    isolated_footing, wall_footing, combined_footing: {check: [spacing, crack_width]}
    strap_footing: {check: [spacing, bar_spacing, crack_width]}
    plain_footing: {outside: "It has no bars in bending."}
  "35.3.2, F":
    isolated_footing, wall_footing, combined_footing, strap_footing: {check: [crack_width], step: "Widths are worked from severe exposure up; below it, spacing suffices."}
    plain_footing: {outside: "It has no bars in bending."}
  "26.4.1":
    isolated_footing, wall_footing, combined_footing: {check: [effective_depth], step: "The least cover of 50 mm exceeds any bar."}
    strap_footing: {check: [effective_depth, bar_cover]}
    plain_footing: {step: "The least cover of 50 mm exceeds any bar."}
  "26.4.2, 26.4.2.2": {check: [cover]}
  "26.4.2.1": {outside: "It is for the column above."}
  "26.5.1":
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "It is for beams; a footing follows the rules for slabs."}
    strap_footing: {outside: "No torsion is worked."}
  "26.5.1.1":
    strap_footing: {check: [min_steel, max_steel]}
  "26.5.1.2":
    strap_footing: {check: [max_steel, compression_ties]}
  "26.5.1.3":
    strap_footing: {check: [side_steel, side_spacing]}
  "26.5.1.5, 26.5.1.6":
    combined_footing, strap_footing: {check: [stirrup_spacing]}
  "26.5.2.1, 34.5.1":
    isolated_footing, wall_footing, combined_footing, strap_footing: {check: [min_steel, spacing]}
    plain_footing: {outside: "It is of plain concrete."}
  "26.5.2.2": {outside: "Cl. 34.5.1 takes only the least steel and the spacing from slabs."}
  "26.5.3.1":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [max_dowels]}
    wall_footing: {outside: "It carries no column."}
  "26.5.3.2":
    isolated_footing: {says: ["Ties round the pedestal's bars"]}
    strap_footing: {check: [compression_ties]}
    plain_footing, wall_footing, combined_footing: {outside: "It is for the column above."}
  "29.1":
    strap_footing: {open: [deep_beam]}
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "Cl. 34 holds for a footing of any depth."}
  "31.3.3, 31.6":
    isolated_footing, combined_footing, strap_footing: {check: [punching]}
    plain_footing, wall_footing: {outside: "It does not act in two-way shear."}
  "34.1": {check: [soil_pressure, true_weight, contact], says: ["Settlement"]}
  "34.1.1":
    isolated_footing: {check: [depth, flexure], step: "A slope has a trapezium in compression, and each step is checked."}
    plain_footing, wall_footing, combined_footing, strap_footing: {outside: "Its top is flat."}
  "34.1.2": {check: [edge_thickness]}
  "34.1.3":
    isolated_footing: {check: [pedestal], says: ["a pedestal cast in one with the footing"]}
    plain_footing: {check: [thickness], open: [hanging]}
    wall_footing, combined_footing, strap_footing: {outside: "It has no pedestal, and is reinforced."}
  "34.2.2":
    isolated_footing, plain_footing, combined_footing, strap_footing: {step: "A round column counts as its inscribed square, except in bearing."}
    wall_footing: {outside: "It carries no column."}
  "34.2.3, 34.3, 38.1, G-1.1":
    wall_footing, combined_footing: {check: [depth, flexure]}
    isolated_footing: {check: [depth, flexure, central_band]}
    strap_footing: {check: [depth, flexure, under_reinforced]}
    plain_footing: {outside: "Plain concrete spreads its load, and is not worked in bending."}
  "38.1":
    plain_footing: {step: "Dowels in direct tension have their design yield stress."}
  "G-1.2":
    strap_footing: {check: [flexure]}
    isolated_footing, plain_footing, wall_footing, combined_footing: {outside: "No compression steel is counted."}
  "34.2.4.1":
    isolated_footing, combined_footing, strap_footing: {check: [one_way_shear, punching]}
    wall_footing: {check: [one_way_shear]}
    plain_footing: {outside: "Plain concrete spreads its load, and is not worked in shear."}
  "34.2.4.3":
    isolated_footing, wall_footing, combined_footing, strap_footing: {check: [anchorage]}
    plain_footing: {outside: "It has no bars in bending."}
  "34.4":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [bearing, joint_moment]}
    wall_footing: {check: [bearing]}
  "34.4.1, 39.1, 39.5, 39.6":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [bearing, joint_moment, dowel_tension]}
    wall_footing: {says: ["The wall and its starter bars are designed separately"]}
  "34.4.2":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [bearing, dowel_anchorage]}
    wall_footing: {open: [wall_joint]}
  "34.4.3":
    isolated_footing, plain_footing, combined_footing, strap_footing: {check: [min_dowels, dowel_count, dowel_size]}
    wall_footing: {outside: "It carries no column."}
  "34.4.4":
    isolated_footing, plain_footing, combined_footing, strap_footing: {step: "Dowels rise by the development length of the larger bar."}
    wall_footing: {outside: "It carries no column."}
  "34.5.2":
    isolated_footing, wall_footing, strap_footing: {check: [nominal_steel]}
    plain_footing, combined_footing: {says: ["mm bars at 210 mm centres both ways"]}
  "36.4.2": {step: "The design strengths of concrete and steel include their factors."}
  "40":
    plain_footing: {outside: "Plain concrete spreads its load, and is not worked in shear."}
  "40.1, 40.2.1":
    isolated_footing, wall_footing, combined_footing: {check: [one_way_shear]}
    strap_footing: {check: [one_way_shear, shear]}
  "40.1.1":
    isolated_footing: {check: [one_way_shear]}
    wall_footing, combined_footing, strap_footing: {outside: "Its depth does not vary."}
  "40.2.1.1, 40.5.1, 40.5.2":
    isolated_footing, wall_footing, combined_footing, strap_footing: {outside: "No increase in shear strength is taken."}
  "40.2.3":
    combined_footing, strap_footing: {check: [shear_max]}
    isolated_footing, wall_footing: {step: "The concrete alone takes the shear, at well under this limit."}
  "40.2.3.1":
    isolated_footing, wall_footing, combined_footing, strap_footing: {step: "Without stirrups the stress is within Table 19, and so under half of Table 20."}
  "40.3":
    strap_footing: {check: [stirrup_spacing]}
    isolated_footing, wall_footing, combined_footing: {outside: "A footing whose concrete takes the shear needs no stirrups."}
  "40.4":
    combined_footing: {check: [one_way_shear]}
    strap_footing: {check: [shear]}
    isolated_footing, wall_footing: {outside: "It has no stirrups."}
  "41": {outside: "No torsion is worked."}
  "41.1":
    combined_footing, strap_footing: {says: ["Torsion between the columns"]}
  "B": {outside: "Footings are worked by the limit state method."}
