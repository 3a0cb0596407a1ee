title: Compound beam
units: {length: m, force: kN}
joints: {A: [0,0], B: [4,0], C: [6,0], D: [9,0], E: [11,0], F: [14,0]}
bodies: {AB: [A,B], BCD: [B,C,D], DEF: [D,E,F]}
supports: {A: fixed, C: roller, F: roller}
loads:
 - {from: A, to: B, intensity: [0,6], direction: down}
 - {from: B, to: D, intensity: [4,4], direction: down}
 - {at: E, magnitude: 12, angle: 240}
 - {body: DEF, couple: -15}
