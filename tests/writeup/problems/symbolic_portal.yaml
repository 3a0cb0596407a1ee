symbols: [P, L, w]
joints: {A: [0,0], B: [0,L], C: [L,L], D: [2*L,L], E: [2*L,0]}
bodies: {ABC: [A,B,C], CDE: [C,D,E]}
supports: {A: pin, E: pin}
loads:
 - {at: B, magnitude: P, direction: right}
 - {from: C, to: D, intensity: w, direction: down}
