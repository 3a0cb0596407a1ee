# The roller's reaction passes through the pin.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [3, 0], C: [6, 0]}
bodies: {ABC: [A, B, C]}
supports: {A: pin, C: {type: roller, angle: 0}}
loads: [{at: B, force: [0, -5]}]
