title: Two bars in line
joints: {A: [0, 0], B: [3, 0], C: [6, 0]}
members: [AB, BC]
supports: {A: pin, C: pin}
loads: [{at: B, force: [0, -5]}]
