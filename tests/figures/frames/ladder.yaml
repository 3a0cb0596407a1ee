title: A ladder against a smooth wall
units: {length: m, force: N}
joints: {A: [0, 0], B: {from: A, length: 5, angle: 60}, G: {from: A, length: 2.5, angle: 60}, M: {from: A, length: 4, angle: 60}}
bodies: {AB: [A, G, M, B]}
supports: {A: pin, B: {type: roller, angle: 180}}
loads: [{at: G, mass: 20}, {at: M, mass: 80}]
