# Two bodies that share two pins.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [2, 0], C: [4, 0], D: [6, 0], E: [3, 1.5]}
bodies: {ABCD: [A, B, C, D], BEC: [B, E, C]}
supports: {A: pin, D: roller}
loads: [{at: E, force: [0, -5]}]
