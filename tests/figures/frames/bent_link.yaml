# A bent two-force body, a slot across a body, and a couple at a point.
units: {length: mm, force: N}
joints: {A: [0, 0], B: [0, 300], C: [250, 300], D: [500, 300], E: [700, 300], F: [500, 0]}
bodies: {ABC: [A, B, C], CDE: [C, D, E], DF: [D, F]}
slots: [{at: D, body: CDE, angle: 60}]
supports: {A: pin, F: fixed, E: roller}
loads:
  - {body: CDE, couple: -30000, at: E}
  - {at: E, force: [100, 0]}
