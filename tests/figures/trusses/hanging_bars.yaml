title: A mass on two bars
units: {length: m, force: N}
joints: {A: [0, 0], B: {from: A, length: 2, angle: 150}, C: {from: A, length: 3, angle: 45}}
members: [AB, AC]
supports: {B: pin, C: pin}
loads: [{at: A, mass: 50}]
