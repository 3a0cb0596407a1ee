title: Can crusher
units: {length: in, force: lb}
unknowns: [Q]
joints: {A: [0,10], B: [3,11], H: [16,15], C: [0,3]}
bodies: {ABH: [A,B,H]}
members: [BC]
supports: {A: pin, C: {type: roller, angle: 0}}
loads:
 - {at: H, magnitude: 20, direction: down}
 - {at: C, magnitude: Q, direction: up}
