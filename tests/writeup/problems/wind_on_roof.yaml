title: Roof truss with wind
units: {length: ft, force: lb}
joints:
  A: [0,0]
  B: [6, 6*tan(30)]
  C: [12, 12*tan(30)]
  D: [18, 6*tan(30)]
  E: [24, 0]
  F: [16, 0]
  G: [8, 0]
members: [AB,BC,CD,DE,EF,FG,GA,BG,CG,CF,DF]
supports: {A: pin, E: {type: roller, angle: 110}}
loads:
 - {at: A, magnitude: 300, angle: -60}
 - {at: B, magnitude: 600, angle: -60}
 - {at: C, magnitude: 300, angle: -60}
 - {at: F, force: [0,-800]}
