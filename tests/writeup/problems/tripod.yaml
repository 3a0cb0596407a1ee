# Three equations with all three unknowns, irrational lengths, and a mass in pounds-force.
units: {length: ft, force: lb}
joints: {D: [1, 6, 1], A: [-3, 0, 2], B: [4, 0, 3], C: [0, 0, -4]}
members: [DA, DB, DC]
supports: {A: ball, B: ball, C: ball}
loads: [{at: D, mass: 120 kg}, {at: D, magnitude: 80, direction: [1, 0, 2]}]
