# What holds for every type, unless a family's file says otherwise.
clauses:
  "19.1, 19.3, 19.4, 36.2": {input: "The loads are given. Deriving them from IS 875 or IS 1893 is left to the user."}
  "19.5, 19.6": {input: "Their effects count only if they are given as loads. The design basis says so."}
  "20.5, 22.4.2, 22.4.3, 27": {outside: "It concerns the whole building."}
  "21.1, 21.4, 35.1, 35.2, 35.4, 36.1, 36.3, A, H": {outside: "It sets no rule that can be calculated."}
  "26.2.2.3, 26.2.5.2, 26.2.5.3": {outside: "No mechanical anchorage, weld or coupler is counted on."}
  "28, 30, 31.1, 31.2, 31.3, 31.4, 31.5, 31.7, 31.8, 32, 29.2, 29.3": {outside: "It is for another kind of member."}
  "34.2.1, 34.2.4.2": {outside: "Piles are not covered."}
  "37.1.2": {outside: "No slab is analysed by yield lines."}
