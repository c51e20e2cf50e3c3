# Every clause from 19 to 43 and the annexes that holds a rule, with its subject and the tables and figures that it owns.
# A clause stands for those beneath it that are not listed.
"19.1": Loads to be considered
"19.2": Dead loads and unit weights
"19.3": Imposed, wind and snow loads
"19.4": Earthquake forces
"19.5": Shrinkage, creep and temperature
"19.6": Other forces and effects
"19.7": Combining loads
"19.8": Dead load that counteracts other loads
"19.9": Design loads
"20.1": Overturning
"20.1.1": Anchorage of overhanging members, under a doubled moment
"20.2": Sliding
"20.3": Variation in dead load
"20.4": A path for horizontal forces
"20.5": Sway under wind
"21.1": Fire resistance in general
"21.2": [Least sizes and cover for fire, Fig. 1]
"21.3": Detailing for fire, and spalling of thick cover
"21.4": Members that the fire tables omit
"22.1": Linear elastic analysis
"22.2": Effective span
"22.3": Stiffness
"22.4.1": Arrangements of imposed load
"22.4.2": Substitute frames
"22.4.3": Frames under lateral load
"22.5.1": [Coefficients for continuous spans, Table 12, Table 13]
"22.5.2": Ends built into masonry
"22.6.1": Critical section for moment
"22.6.2": Critical section for shear, and principal loads within 2d
"22.7": Redistribution of moments
"23.0": Effective depth
"23.1.1": Conditions for a slab to act as a flange
"23.1.2": Effective width of a flange
"23.2": Limits on deflection
"23.2.1": [Ratios of span to depth, Fig. 4, Fig. 5, Fig. 6]
"23.3": Lateral stability of beams
"24.1": Deflection of slabs
"24.2": Slabs continuous over supports
"24.3.1": Slabs monolithic with their supports
"24.3.2": [Slabs under concentrated load, Table 14]
"24.4": Slabs that span two ways
"24.4.1": Unequal moments in adjacent panels
"24.5": [Loads on supporting beams, Fig. 7]
"25.1.1": Columns and pedestals
"25.1.2": Short and slender columns
"25.1.3": Unsupported length
"25.2": Effective length
"25.3.1": Greatest unsupported length
"25.3.2": Greatest length with one end free
"25.4": Minimum eccentricity
"26.1": Grades of steel used together
"26.1.1": Bundled bars
"26.1.2": Detailing for earthquakes
"26.2.1": Development length and bond stress
"26.2.1.2": Development of bundled bars
"26.2.2.1": Anchorage in tension; bends and hooks
"26.2.2.2": Anchorage in compression
"26.2.2.3": Mechanical anchorages
"26.2.2.4": Anchorage of shear reinforcement
"26.2.2.5": Bearing inside bends
"26.2.2.6": Bars that change direction
"26.2.3.1": Extension beyond a point of cut-off
"26.2.3.2": Bars stopped in a tension zone
"26.2.3.3": Bottom bars at supports and points of inflection
"26.2.3.4": Top bars beyond a point of inflection
"26.2.3.5": Curtailment of bundled bars
"26.2.4": End anchorage in sloped, stepped and deep members
"26.2.5": Where splices lie, and their stagger
"26.2.5.1": Laps
"26.2.5.2": Welds and couplers
"26.2.5.3": End-bearing splices
"26.3.1": The diameter that spacing rules use
"26.3.2": Least distance between bars
"26.3.3": [Greatest distance between bars in tension, Table 15]
"26.4.1": Nominal cover, and cover of one diameter
"26.4.2": [Cover for durability, Table 16]
"26.4.2.1": Cover in columns
"26.4.2.2": Cover in footings
"26.4.3": [Cover for fire, Table 16A]
"26.5.1.1": Least and greatest tension steel in beams
"26.5.1.2": Compression steel in beams
"26.5.1.3": Side face bars
"26.5.1.4": Stirrups round the outer bars
"26.5.1.5": Greatest spacing of stirrups
"26.5.1.6": Least shear reinforcement
"26.5.1.7": Arrangement of torsion steel
"26.5.1.8": Steel in flanges
"26.5.2.1": Least steel in slabs
"26.5.2.2": Greatest bar in slabs
"26.5.3.1": Longitudinal steel in columns
"26.5.3.2": Ties and helices
"26.5.3.3": Column bars offset at a splice
"27": Expansion joints
"28": Corbels
"29.1": When a beam is deep
"29.2": Lever arm of deep beams
"29.3": Reinforcement of deep beams
"30": Ribbed, hollow block and voided slabs
"31.1": Flat slabs in general
"31.2": Proportions of flat slabs
"31.3": Moments in flat slabs
"31.3.3": Transfer of moment to a column
"31.4": Direct design of flat slabs
"31.5": Equivalent frames
"31.6.1": Perimeter for two-way shear
"31.6.2": Stress in two-way shear, with transfer of moment
"31.6.3": Permissible stress in two-way shear
"31.7": Reinforcement of flat slabs
"31.8": Openings in flat slabs
"32": Walls
"33.1": Effective span of stairs
"33.2": Loads on stairs
"33.3": Depth of a stair's section
"34.1": Pressure on the soil
"34.1.1": Sloped and stepped footings
"34.1.2": Thickness at the edge
"34.1.3": Plain concrete pedestals and blocks
"34.2.1": Reactions of piles
"34.2.2": Round columns and pedestals
"34.2.3": Bending of footings
"34.2.4.1": One-way and two-way shear in footings
"34.2.4.2": Shear from piles
"34.2.4.3": Development of a footing's bars
"34.3": Tension steel in footings, and the central band
"34.4": Bearing at the foot of a column
"34.4.1": Steel for the force beyond bearing
"34.4.2": Development of dowels
"34.4.3": Least dowels, and their size
"34.4.4": Dowels for bars over 36 mm
"34.5.1": Least steel and spacing in footings
"34.5.2": Nominal steel in thick concrete
"35.1": The limit state method
"35.2": Collapse
"35.3.1": Deflection as a limit state
"35.3.2": Widths of cracks
"35.4": Other limit states
"36.1": Characteristic strengths
"36.2": Characteristic loads
"36.3": Design values
"36.4.1": [Load factors, Table 18]
"36.4.2": Factors on materials
"37.1": Analysis for the limit state method
"37.1.1": Limits on redistribution
"37.1.2": Yield lines
"38.1": [Flexure, Fig. 21, Fig. 22, Fig. 23]
"39.1": Strains in compression
"39.2": Design for the minimum eccentricity
"39.3": Short columns under axial load
"39.4": Helical columns
"39.5": Axial load with one moment
"39.6": Axial load with two moments
"39.7": Slender columns
"40.1": Nominal shear stress
"40.1.1": Shear where the depth varies
"40.2.1": [Shear strength of concrete, Table 19]
"40.2.1.1": The factor for solid slabs
"40.2.2": Shear strength under axial compression
"40.2.3": [Greatest shear stress, Table 20]
"40.2.3.1": Greatest shear stress in slabs
"40.3": Least stirrups
"40.4": Design of shear reinforcement
"40.5.1": Enhanced shear strength near a support
"40.5.2": Stirrups for sections near a support
"40.5.3": The simplified enhancement, at d from the face
"41.1": When torsion must be designed for
"41.2": Critical section for torsion
"41.3": Shear with torsion
"41.4": Steel for torsion
"42.1": Deflection of members in flexure
"43.1": Cracking of members in flexure
"43.2": Cracking of members in compression
"A": Standards that are referred to
"B-1": Working stress in general
"B-2": [Permissible stresses, Table 21, Table 22]
"B-3": Columns by working stress
"B-4": Axial load with bending, by working stress
"B-5": [Shear by working stress, Table 23, Table 24]
"B-6": Torsion by working stress
"C-1": Total deflection
"C-2": [Short-term deflection, Table 25]
"C-3": Deflection from shrinkage
"C-4": Deflection from creep
"D-1.1": [Moments in restrained panels, Table 26]
"D-1.2": Middle and edge strips
"D-1.3": Moments act on the middle strips, unredistributed
"D-1.4": Extent of bottom bars
"D-1.5": Extent of top bars at continuous edges
"D-1.6": Top bars at discontinuous edges
"D-1.7": Steel in edge strips
"D-1.8": Corner steel between discontinuous edges
"D-1.9": Corner steel at one discontinuous edge
"D-1.10": Corners between continuous edges
"D-1.11": Panels more than twice as long as wide
"D-2": [Panels with free corners, Table 27]
"E": [Effective length of columns, Table 28, Fig. 26, Fig. 27]
"F": Calculated width of cracks
"G-1.1": Singly reinforced rectangular sections
"G-1.2": Doubly reinforced rectangular sections
"G-2": Flanged sections
"H": The committee
