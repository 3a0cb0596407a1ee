# The answers are positive only because a < L as drawn.
symbols: [P, w, a, L]
joints: {A: [0, 0], B: [a, 0], C: [L, 0]}
bodies: {ABC: [A, B, C]}
supports: {A: pin, C: roller}
loads:
  - {at: B, magnitude: P, direction: down}
  - {from: A, to: C, intensity: [0, w], direction: down}
