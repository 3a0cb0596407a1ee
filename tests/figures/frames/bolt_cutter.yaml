# Four bodies and no supports, with pins close together.
units: {length: in, force: lb}
unknowns: [Q]
joints: {A: [0, 0.3], B: [1, 1], C: [5, 1], D: [5.5, 0], E: [16, 2], F: [0, -0.3], G: [1, -1], H: [5, -1], J: [16, -2]}
bodies: {ABC: [A, B, C], FGH: [F, G, H], DCE: [D, C, E], DHJ: [D, H, J]}
members: [BG]
loads:
  - {at: E, force: [0, -40]}
  - {at: J, force: [0, 40]}
  - {at: A, magnitude: Q, direction: up}
  - {at: F, magnitude: Q, direction: down}
