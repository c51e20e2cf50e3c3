types: [column]
other_checks:
  grade: Table 5
  bars_fit: The bars must fit within the cover.
  side_bar_size: Cover, ties and laps follow the main bars, so no side bar may be larger.
clauses:
  "19.2": {step: "Its own weight is added at 25 kN/m³ on request, and with `carries`.", says: [Own weight]}
  "19.7, 19.9, 36.4.1": {step: "Service loads are factored, and cases are combined, by Table 18."}
  "19.8, 20.3": {step: "Lateral cases are also taken with 0.9 of the dead load, and each combination without the column's weight."}
  "20.1, 20.1.1, 20.2": {outside: "Stability is checked at the footing, to which the column hands its loads."}
  "20.4":
    open: [base_shear]
    step: "Moments and shears are handed on at the foot, with the moment that a shear causes in sway."
    says: [A shear given without a moment]
  "21.2": {check: [fire_size]}
  "21.3": {outside: "Its measures against spalling are for beams and slabs."}
  "22.1, 22.3, 22.4.1, 22.7, 37.1, 37.1.1":
    input: "The end moments are given or carried. Any frame analysis is the user's."
  "22.2, 22.5, 23, 24, 26.2.3, 26.2.4, 26.5.1, 26.5.2, 29.1, 35.3.1, 40.2.1.1, 40.2.3.1, 42.1, C, D, G":
    outside: "It is for beams or slabs."
  "22.6": {step: "The end moments and the whole shear are taken, with no relief near a joint."}
  "25.1.1, 25.1.2": {open: [slenderness], step: "It is classed as a pedestal, short or slender, about both axes."}
  "25.1.3": {input: "`length` is the unsupported length."}
  "25.2": {open: [effective_length], step: "Effective lengths are given, or come from Table 28."}
  "25.3.1": {check: [length]}
  "25.3.2": {check: [free_length]}
  "25.4, 39.2": {check: [strength], says: [Minimum eccentricity when slender]}
  "26.1": {step: "The main bars are of one grade, and the ties may be of another."}
  "26.1.1, 26.2.1.2": {outside: "Bars are never bundled."}
  "26.1.2": {says: [Ductile detailing for earthquakes]}
  "26.2.1":
    check: [anchorage]
    open: [anchorage]
    step: "It sets the lap, and the anchorage of bars that end in the joint."
    says: [Joint at its top]
  "26.2.2.1, 26.2.2.2": {check: [anchorage]}
  "26.2.2.4": {step: "Ties are scheduled with 135° hooks of ten diameters."}
  "26.2.2.5": {check: [bend_bearing]}
  "26.2.2.6, 26.5.3.3": {says: [Crank a bar at no more than 1 in 6]}
  "26.2.5": {says: [Stagger the laps]}
  "26.2.5.1":
    step: "The lap is worked in compression, flexural tension or direct tension."
    says: [joined by couplers or welds, Enclose each lap in a spiral]
  "26.2.5.2, 26.2.5.3": {outside: "No weld, coupler or end bearing is counted on."}
  "26.3.1": {step: "Spacing rules use the largest bar."}
  "26.3.2": {check: [clear_spacing]}
  "26.3.3, 43.1, 43.2":
    check: [crack_width]
    says: [cracks are controlled by gaps, The width of cracks]
  "26.4.1": {check: [bar_cover, bar_position]}
  "26.4.2, 26.4.3": {check: [cover]}
  "26.4.2.1": {check: [cover, bar_cover]}
  "26.4.2.2, 31.6, 34": {outside: "It is for footings and flat slabs."}
  "26.5.1.5, 26.5.1.6, 40.3": {check: [shear_pitch], says: [the ties need not be shear steel]}
  "26.5.3.1":
    check: [min_steel, max_steel, bar_count, bar_size, bar_spacing]
    says: [Over 4 % of steel]
  "26.5.3.2": {check: [tie_size, tie_pitch, helix_gap], step: "Inner ties are added to hold the bars."}
  "33": {outside: "It is for stairs."}
  "34.1.3": {refuses: a column of plain concrete is not covered}
  "35.3.2, F": {check: [crack_width]}
  "36.4.2": {step: "The design curves of concrete and steel include the factors 1.5 and 1.15."}
  "38.1, 39.1, 39.3, 39.5, 39.6": {check: [strength]}
  "39.4": {check: [strength, tie_pitch]}
  "39.7":
    check: [strength]
    says: [Sway of the storey as a whole]
    input: "A braced column loaded across its height needs its greatest moment given as one value."
  "40.1": {check: [shear], open: [shear]}
  "40.1.1": {outside: "The section is the same throughout."}
  "40.2.1, 40.2.2, 40.2.3, 40.4": {check: [shear]}
  "40.5": {outside: "No enhancement near a support is counted on."}
  "41": {input: "No torque can be given. One that equilibrium needs must be checked separately."}
  "B": {outside: "Columns are worked by the limit state method."}
  "E":
    step: "Table 28 gives the effective length, unless it is given."
    says: [the least advised in a plane that sways]
    input: "Figs. 26 and 27 and the stability index are the user's, through `l_ex`, `l_ey` and `braced`."
