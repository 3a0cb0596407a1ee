title: A beam loaded over both its supports
units: {length: ft, force: lb}
joints: {A: [0, 0], B: [3, 0], C: [12, 0], D: [16, 0]}
bodies: {beam: [A, B, C, D]}
supports: {B: pin, C: roller}
loads:
  - {from: A, to: D, intensity: 150}
  - {from: B, to: C, intensity: [0, 200]}
  - {at: D, force: [0, -500]}
