# A braced box: eighteen bars that hide one another from the usual viewpoint.
units: {length: m, force: kN}
joints: {A: [0, 0, 0], B: [4, 0, 0], C: [4, 0, 3], D: [0, 0, 3], E: [0, 3, 0], F: [4, 3, 0], G: [4, 3, 3], H: [0, 3, 3]}
members: [AB, BC, CD, DA, EF, FG, GH, HE, AE, BF, CG, DH, AC, EG, AF, BG, DG, DE]
supports:
  A: ball
  B: [{type: link, direction: [0, 1, 0]}, {type: link, direction: [0, 0, 1]}]
  D: roller
loads: [{at: G, force: [0, -10, 0]}, {at: H, force: [4, 0, 0]}]
