# Snow and wind on a gable whose feet are at different levels, so two equations are solved together.
title: Three-hinged gable frame
units: {length: m, force: kN}
joints: {A: [0, 0], B: [0, 4], C: [6, 6], D: [12, 4], E: [12, 2]}
bodies: {ABC: [A, B, C], CDE: [C, D, E]}
supports: {A: pin, E: pin}
loads:
  - {from: B, to: C, intensity: 2, direction: down, per: horizontal}
  - {from: A, to: B, intensity: 1.5, direction: right}
  - {at: D, force: [0, -5]}
