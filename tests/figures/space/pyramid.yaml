# Every kind of support, an inclined one among them, and symbols.
symbols: [P, a]
joints: {A: [0, 0, 0], B: [2*a, 0, 0], C: [2*a, 0, 2*a], D: [0, 0, 2*a], E: [a, 2*a, a]}
members: [AB, BC, CD, DA, AC, AE, BE, CE, DE]
supports:
  A: ball
  B: {type: roller, direction: [0, 1, 0]}
  C: {type: cable, direction: [3, 4, 0]}
  D: {type: link, direction: [0, 1, 0]}
loads: [{at: E, force: [P, -2*P, 0]}]
