# A mechanism that its load sets moving.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0], E: [2, 3]}
bodies: {BEC: [B, E, C]}
members: [AB, CD]
supports: {A: pin, D: pin}
loads: [{at: B, force: [2, 0]}, {at: E, force: [0, -5]}]
