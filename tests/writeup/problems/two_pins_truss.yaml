# Externally indeterminate, asked for by sections.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 3], C: [4, 0], D: [8, 3], E: [8, 0], F: [12, 0]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF]
supports: {A: pin, F: pin}
loads: [{at: C, force: [0, -24]}, {at: D, magnitude: 7, angle: 200}]
method: sections
find: [BC, CD, CE]
