# z is up, and the load is along no axis.
units: {length: ft, force: lb}
joints: {A: [4, 0, 0], B: [-2, 3, 0], C: [-2, -3, 0], D: [0, 0, 7]}
members: [AD, BD, CD]
supports: {A: ball, B: ball, C: ball}
loads: [{at: D, magnitude: 700, direction: [2, 3, -6]}]
