# Parallel chords on a slope call for a turned axis.
units: {length: m, force: kN}
joints:
  A: [0, 0]
  B: {from: A, length: 3, angle: 20}
  C: {from: B, length: 3, angle: 20}
  D: {from: C, length: 3, angle: 20}
  E: {from: A, length: 3, angle: 80}
  F: {from: B, length: 3, angle: 80}
  G: {from: C, length: 3, angle: 80}
members: [AB, BC, CD, EF, FG, AE, EB, BF, FC, CG, GD]
supports: {A: pin, D: {type: roller, angle: 110}}
loads: [{at: F, force: [0, -12]}, {at: G, force: [0, -8]}]
find: [BF]
method: sections
