# A sought couple: the clockwise torque M that holds the crank against the gas force on the piston at C.
title: Crank and piston
units: {length: m, force: N}
unknowns: [M]
joints: {A: [0, 0], B: [0.045, 0.06], C: [0.189, 0]}
bodies: {AB: [A, B]}
members: [BC]
supports: {A: pin, C: roller}
loads:
  - {at: C, magnitude: 2400, direction: left}
  - {body: AB, couple: -M}
