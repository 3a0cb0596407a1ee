# A polygonal top chord.
units: {length: ft, force: kip}
joints:
  {L0: [0, 0], L1: [20, 0], L2: [40, 0], L3: [60, 0], L4: [80, 0], L5: [100, 0], L6: [120, 0],
   U1: [20, 16], U2: [40, 24], U3: [60, 26], U4: [80, 24], U5: [100, 16]}
members: [L0-L1, L1-L2, L2-L3, L3-L4, L4-L5, L5-L6, L0-U1, U1-U2, U2-U3, U3-U4, U4-U5, U5-L6,
          L1-U1, L2-U2, L3-U3, L4-U4, L5-U5, U1-L2, U2-L3, U4-L3, U5-L4]
supports: {L0: pin, L6: roller}
loads:
  - {at: L1, force: [0, -10]}
  - {at: L2, force: [0, -10]}
  - {at: L3, force: [0, -20]}
  - {at: L4, force: [0, -10]}
find: [U1-U2, U1-L2, L1-L2, U2-L3]
method: sections
