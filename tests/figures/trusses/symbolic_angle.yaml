symbols: [P, L, theta]
joints: {A: [0, 0], B: [L, L*tan(theta)], C: [2*L, 0], D: [L, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads: [{at: D, magnitude: P, direction: down}, {at: B, magnitude: 2*P, direction: right}]
