# Forces whose formulas are too long for a sketch.
symbols: [P, Q, a, b, h, k]
joints: {A: [0, 0], B: [a, h], C: [a, 0], D: [a + b, k], E: [a + b, 0], F: [2*a + b, 0]}
members: [AB, AC, BC, BD, CD, CE, DE, DF, EF]
supports: {A: pin, F: roller}
loads: [{at: C, force: [0, -P]}, {at: D, force: [Q, -2*P]}]
