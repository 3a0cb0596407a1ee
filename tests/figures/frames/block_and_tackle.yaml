title: Block and tackle
units: {length: m, force: N}
unknowns: [P]
joints: {A: [0, 3], B: [0.15, 1], C: [0.45, 3], D: [0.75, 1], E: [1.05, 3], G: [0.45, 1]}
bodies: {BGD: [B, G, D]}
pulleys: {B: 0.15, C: 0.15, D: 0.15, E: 0.15}
cables: [{from: A, over: [B, C, D, E], to: {magnitude: P, direction: down}}]
loads: [{at: G, mass: 200}]
