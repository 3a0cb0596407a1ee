# A cable that leaves its pulley at a slope for an anchor, with a mass on its free end.
units: {length: m, force: N}
joints: {A: [0, 0], B: [1.5, 0], C: [3, 0], D: [0, -1.2], E: [0, 1.8]}
bodies: {ABC: [A, B, C]}
members: [BD]
pulleys: {C: 0.25}
cables: [{from: E, over: [C], to: {mass: 80 kg}}]
supports: {A: pin, D: pin}
