title: Roof truss in wind
statement: >
  The roof truss carries {P} kN at its ridge and a wind load of {H} kN.
  Find the force in each member by the method of joints.
units: {length: m, force: kN}
parameters: {a: 4, h: 3, P: 20, H: 6}
joints: {A: [0, 0], B: [a, h], C: [2*a, 0], D: [a, 0]}
members: [AB, BC, AD, DC, BD]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: [H, -P]}
method: joints
