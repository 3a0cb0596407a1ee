title: Warren footbridge
units: {length: m, force: kN}
parameters: {a: 4, h: 3, P: 30, Q: 20}
joints:
  A: [0, 0]
  B: [a/2, h]
  C: [3*a/2, h]
  D: [5*a/2, h]
  E: [a, 0]
  F: [2*a, 0]
  G: [3*a, 0]
members: [AB, BC, CD, DG, AE, EF, FG, BE, CE, CF, DF]
supports: {A: pin, G: roller}
loads:
  - {at: E, force: [0, -P]}
  - {at: F, force: [0, -Q]}
