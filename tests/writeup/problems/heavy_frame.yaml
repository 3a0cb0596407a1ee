# Self-weight on bodies and a link, a load that changes sign, and one pin force asked for alone.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [0, 2], M: [0, 4], D: [3, 4], E: [5, 4]}
bodies: {post: [A, B, M], arm: [M, D, E]}
members: [BD]
supports: {A: fixed}
self_weight: 0.35
loads: [{from: M, to: E, intensity: [-1, 4], direction: down}]
find: [M_x@arm, BD, M_A]
