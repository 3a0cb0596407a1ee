# A machine with no supports: the grip Q on a nut, from the squeeze on the handles.
title: Pliers gripping a nut
units: {length: mm, force: N}
unknowns: [Q]
joints:
  A: [-112, 26]
  B: [-112, -26]
  C: [0, 0]
  D: [32, 9]
  E: [32, -9]
  G: [-36, 20]
  H: [-36, -20]
  J: [14, 12]
  K: [14, -12]
bodies: {ACE: [A, G, C, K, E], BCD: [B, H, C, J, D]}
loads:
  - {at: A, magnitude: 150, direction: down}
  - {at: B, magnitude: 150, direction: up}
  - {at: D, magnitude: Q, direction: up}
  - {at: E, magnitude: Q, direction: down}
