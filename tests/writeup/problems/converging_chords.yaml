units: {length: ft, force: kip}
joints: {A: [0, 5], B: [12, 10], C: [24, 15], D: [0, 0], E: [12, 0], F: [24, 0]}
members: [DE, AD, AB, AE, BE, BC, BF, EF, CF]
supports: {C: pin, F: {type: roller, angle: 180}}
loads:
  - {at: D, force: [0, -20]}
find: [BF]
method: sections
