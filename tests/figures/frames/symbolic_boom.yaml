# Symbols throughout, a cable support, self-weight and a joint placed by an angle.
symbols: [P, w, L]
joints: {A: [0, 0], B: {from: A, length: L, angle: 35}, C: {from: A, length: 2*L, angle: 35}}
bodies: {ABC: [A, B, C]}
supports: {A: pin, B: {type: cable, angle: 150}}
self_weight: w
loads: [{at: C, magnitude: P, direction: down}]
