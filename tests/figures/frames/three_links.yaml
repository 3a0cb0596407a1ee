# A plate on three inclined links, so moments are taken where two of them meet.
units: {length: m, force: kN}
joints: {A: [0, 2], B: [2, 2], C: [5, 2], D: [-1, 0], E: [3, 0], F: [5, 0], G: [3.5, 2]}
bodies: {ABC: [A, B, G, C]}
members: [AD, BE, CF]
supports: {D: pin, E: pin, F: pin}
loads: [{at: G, force: [0, -10]}]
