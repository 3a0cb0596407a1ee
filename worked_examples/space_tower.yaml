# One cut through the six bars of the lower storey gives a leg and a brace, with no reactions needed.
title: Two-storey tower
units: {length: m, force: kN}
joints:
  A: [0, 0, 0]
  B: [4, 0, 0]
  C: [0, 0, 4]
  D: [0, 3, 0]
  E: [4, 3, 0]
  F: [0, 3, 4]
  G: [1, 5, 1]
members: [AD, BE, CF, AE, BF, CD, DE, EF, DF, DG, EG, FG]
supports: {A: ball, B: ball, C: ball}
loads:
  - {at: G, force: [8, -12, 0]}
  - {at: F, force: [0, 0, 6]}
find: [AE, BE]
method: sections
