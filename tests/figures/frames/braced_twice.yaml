# Indeterminate within: two ties where one would do.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [1, 2], C: [2, 4], D: [3, 2], E: [4, 0]}
bodies: {ABC: [A, B, C], CDE: [C, D, E]}
members: [BD, AE]
supports: {A: pin, E: roller}
loads: [{at: C, force: [3, -6]}]
