# Joints placed by angles, and wind normal to the roof.
units: {length: ft, force: lb}
joints:
  A: [0, 0]
  B: [6, 6*tan(30)]
  C: [12, 12*tan(30)]
  D: [18, 6*tan(30)]
  E: [24, 0]
  F: [16, 0]
  G: [8, 0]
members: [AB, BC, CD, DE, EF, FG, GA, BG, GC, CF, FD]
supports: {A: pin, E: roller}
loads:
  - {at: A, magnitude: 400, angle: -60}
  - {at: B, magnitude: 800, angle: -60}
  - {at: C, magnitude: 400, angle: -60}
  - {at: D, force: [0, -600]}
