title: A compound beam with a load on its hinge
units: {length: m, force: kN}
joints: {A: [0, 0], P: [2, 0], B: [4, 0], Q: [6, 0], C: [8, 0], D: [10, 0]}
bodies: {AB: [A, P, B], BD: [B, Q, C, D]}
supports: {A: fixed, C: roller}
loads:
  - {from: A, to: B, intensity: 4}
  - {at: Q, magnitude: 10, angle: 240}
  - {at: D, body: BD, couple: -15}
  - {at: B, force: [0, -8]}
