# Slopes of 1 in 12, in millimetres, on an inclined roller.
units: {length: mm, force: N}
joints: {A: [0, 0], B: [1200, 100], C: [2400, 200], D: [3600, 100], E: [4800, 0], F: [2400, -250]}
members: [AB, BC, CD, DE, AF, FE, BF, FD, CF]
supports: {A: pin, E: {type: roller, direction: [-3, 4]}}
loads: [{at: B, force: [0, -12500]}, {at: C, magnitude: 2600, direction: [5, -12]}]
