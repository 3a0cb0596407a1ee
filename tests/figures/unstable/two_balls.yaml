# A space truss that can turn about the line through its two supports.
units: {length: m, force: kN}
joints: {A: [0, 0, 0], B: [4, 0, 0], C: [2, 0, 3], D: [2, 3, 1]}
members: [AB, AC, BC, AD, BD, CD]
supports: {A: ball, B: ball}
loads: [{at: D, force: [0, -6, 0]}]
