# Overlapping distributed loads, one that changes sign, one along the beam, and a load among them.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [2, 0], C: [5, 0], D: [8, 0], E: [11, 0]}
bodies: {beam: [A, B, C, D, E]}
supports: {A: pin, D: {type: roller, angle: 120}}
loads:
  - {from: A, to: C, intensity: 2, direction: down}
  - {from: B, to: C, intensity: [0, 3], direction: down}
  - {from: C, to: D, intensity: [3, -2], direction: down}
  - {from: D, to: E, intensity: 1.5, direction: right}
  - {at: B, force: [0, -8]}
