# B, C and D are nearly in line, so a small push P on the handle gives a large clamping force Q.
title: Toggle clamp
units: {length: mm, force: N}
symbols: [P]
unknowns: [Q]
joints: {A: [0, 0], B: [0, 40], C: [40, 30], D: [112, 0], E: [-80, 40], H: [160, 60]}
bodies: {ABE: [A, B, E], BCH: [B, C, H]}
members: [CD]
supports: {A: pin, D: pin}
loads:
  - {at: H, magnitude: P, direction: down}
  - {at: E, magnitude: Q, direction: up}
