# Two loaded lines of members cross at the unloaded joint X.
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3], X: [2, 1.5]}
members: [AX, XC, BX, XD, AD, DC, BC]
supports: {A: pin, B: {type: roller, angle: 60}}
loads: [{at: D, force: [5, 0]}, {at: C, force: [0, -9]}]
