title: A space truss with a support behind its bars
units: {length: m, force: kN}
joints: {A: [0, 0, 0], B: [4, 0, 0], C: [0, 0, 3], D: [0, 5, 0], E: [4, 5, 3]}
members: [AB, AC, BC, AD, BD, CD, EB, EC, ED]
supports: {A: ball, B: [{type: link, direction: up}, {type: link, direction: [0, 0, 1]}], C: roller}
loads: [{at: E, force: [2, -6, 1]}]
