# Narrow angles, self-weight, and a centre off the truss.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [3, 2.25], C: [6, 4.5], D: [9, 2.25], E: [12, 0], F: [6, 2]}
members: [AB, BC, CD, DE, AF, FE, BF, FD, CF]
supports: {A: pin, E: roller}
self_weight: 0.2
loads: [{at: B, force: [0, -5]}, {at: C, force: [2, -5]}, {at: D, force: [0, -5]}]
