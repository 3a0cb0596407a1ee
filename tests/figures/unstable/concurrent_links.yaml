# The lines of three reactions meet above the truss.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [3, 0], C: [6, 0], D: [3, 2]}
members: [AB, BC, AD, BD, CD]
supports: {A: {type: link, direction: [3, 4]}, B: roller, C: {type: link, direction: [-3, 4]}}
loads: [{at: D, force: [5, 0]}]
