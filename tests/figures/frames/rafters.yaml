# Distributed loads on inclined bodies: square to one, plumb on the other, and along it.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 3], C: [8, 0]}
bodies: {AB: [A, B], BC: [B, C]}
supports: {A: pin, C: pin}
loads:
  - {from: A, to: B, intensity: [0, 4], direction: [3, -4]}
  - {from: B, to: C, intensity: 2, direction: down}
