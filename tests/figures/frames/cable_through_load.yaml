title: A shelf whose cable rises through its load
units: {length: in, force: lb}
symbols: [w, L]
joints: {A: [0, 0], B: [2*L/3, 0], C: [L, 0]}
bodies: {ABC: [A, B, C]}
supports: {A: pin, B: {type: cable, angle: 150}}
loads: [{from: A, to: C, intensity: w}]
