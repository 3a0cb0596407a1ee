# A load along one member, a reaction along another, and very large forces.
statement: Find the forces in the {braced} bay & its 100% diagonals.
units: {length: mm, force: N}
parameters: {h: 2400}
joints: {A: [0, 0], B: [3000, 0], C: [3000, h], D: [0, h], X: [1500, h/2], E: [3250, 2*h]}
members: [AX, XC, BX, XD, AD, DC, BC, DE, CE]
supports: {A: pin, B: roller}
loads: [{at: D, force: [42000000, 0]}, {at: E, magnitude: 13000000, direction: [-250, -h]}]
