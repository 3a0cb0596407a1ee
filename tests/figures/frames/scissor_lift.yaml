# Crossed legs under a platform, with a roller in a slot.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [2.4, 0], C: [1.2, 0.7], D: [0, 1.4], E: [2.4, 1.4], F: [3, 1.4], G: [0.8, 1.4]}
bodies: {ACE: [A, C, E], BCD: [B, C, D], platform: [D, G, E, F]}
members: [AB]
slots: [{at: E, body: platform, angle: 90}]
supports: {A: pin, B: roller}
loads: [{at: G, mass: 400 kg}, {at: F, force: [0, -1]}]
