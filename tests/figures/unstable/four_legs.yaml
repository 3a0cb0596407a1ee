# A space truss with one leg too many.
units: {length: m, force: kN}
joints: {A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 3], D: [0, 0, 3], E: [2, 4, 1.5]}
members: [AE, BE, CE, DE]
supports: {A: ball, B: ball, C: ball, D: ball}
loads: [{at: E, force: [2, -6, 0]}]
