# Held by a wall, with a zero-force joint.
units: {length: mm, force: N}
joints: {A: [0, 0, 0], B: [1200, 0, 0], C: [600, 900, 0], D: [600, 0, 1500], E: [600, 700, 900]}
members: [AD, BD, CD, AE, BE, DE]
supports: {A: ball, B: ball, C: ball}
loads: [{at: D, mass: 120 kg}]
