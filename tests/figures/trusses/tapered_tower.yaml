# The legs meet far above the top.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 0], C: [0.25, 3], D: [3.75, 3], E: [0.5, 6], F: [3.5, 6], G: [0.75, 9], H: [3.25, 9]}
members: [AB, AC, BD, CD, CE, DF, EF, EG, FH, GH, AD, CF, EH]
supports: {A: pin, B: roller}
loads: [{at: G, force: [6, -4]}, {at: E, force: [4, 0]}, {at: H, force: [0, -4]}]
find: [CF, CE, DF]
method: sections
