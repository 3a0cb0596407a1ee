title: Wall bracket
statement: >
  A load of {W} N hangs from the end of beam ABC, which rests on the strut BD.
  Find the reactions at A and the force in the strut.
units: {length: m, force: N}
parameters: {a: 1.6, b: 0.8, h: 1.2, W: 600}
joints: {A: [0, h], B: [a, h], C: [a + b, h], D: [0, 0]}
bodies: {ABC: [A, B, C]}
members: [BD]
supports: {A: pin, D: pin}
loads:
  - {at: C, force: [0, -W]}
find: [A_x, A_y, BD]
