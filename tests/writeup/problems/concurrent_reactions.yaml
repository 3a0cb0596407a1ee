# The roller's reaction passes through the pin, and the load lies along that line.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 0], C: [2, 2]}
members: [AB, BC, AC]
supports: {A: pin, B: {type: roller, angle: 0}}
loads: [{at: B, force: [5, 0]}]
