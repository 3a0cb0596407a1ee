units: {length: m, force: N}
joints: {A: [0,0], B: [2,0], C: [0,1.5], D: [1,0], E: [0,0.75]}
bodies: {AB: [A,D,B], AC: [A,E,C]}
members: [BC]
supports: {A: pin, C: {type: roller, angle: 0}}
pulleys: {B: 0.1}
cables: [{from: E, over: [B], to: {mass: 75 kg}}]
