# The cable leaves the pulley at a slant.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [0, 1], C: [0, 2.5], D: [2, 2.5], E: [3, 2.5], G: [0, 4]}
bodies: {ABCG: [A, B, C, G], CDE: [C, D, E]}
members: [BD]
pulleys: {E: 0.4}
cables:
  - {from: G, over: [E], to: {weight: 6}}
supports: {A: fixed}
find: [BD]
