# A complex truss with two redundant bays: one of the carried forces stays open and cancels.
joints: {A: [0, 0], B: [6, 0], C: [8, 3], D: [5, 7], E: [1, 6], F: [-2, 3],
         G: [1, 8.5], H: [-2, 7], I: [8, 6], J: [9, 0]}
members: [AB, BC, CD, DE, EF, FA, AD, BE, CF, BG, CG, BH, CH, GH, CI, FI, CJ, FJ, IJ]
supports: {A: pin, B: roller}
loads: [{at: D, force: [4, -10]}]
