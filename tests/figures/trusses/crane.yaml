# A mass, a cable, and lengths along the members.
units: {length: m, force: kN}
joints:
  A: [0, 0]
  B: {from: A, length: 3, angle: 75}
  C: {from: A, length: 4, angle: 35}
  D: {from: C, length: 4, angle: 50}
members: [AB, AC, BC, BD, CD]
supports: {A: pin, B: {type: cable, angle: 200}}
loads: [{at: D, mass: 1200 kg}]
