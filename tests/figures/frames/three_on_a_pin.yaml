# Three bodies and a load on pin B; a support on the shared pin A.
units: {length: ft, force: lb}
joints: {A: [0, 0], B: [4, 6], C: [8, 0], D: [2, 3], E: [6, 3], F: [10, 6], G: [7, 6], H: [4, 0]}
bodies: {ADB: [A, D, B], BEC: [B, E, C], BGF: [B, G, F], AHC: [A, H, C]}
members: [EF]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: [200, 0]}
  - {at: G, force: [0, -500]}
  - {at: D, magnitude: 150, angle: -30}
  - {at: H, mass: 40 kg}
