# Indeterminate through its supports.
units: {length: m, force: kN}
joints: {A: [0, 0], B: [6, 0]}
bodies: {AB: [A, B]}
supports: {A: fixed, B: roller}
loads: [{from: A, to: B, intensity: 4, direction: down}]
