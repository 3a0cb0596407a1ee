# The simplest frame is one body: here with a uniform load, a point load and a couple.
title: Overhanging beam
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 0], C: [6, 0], D: [8, 0]}
bodies: {ABCD: [A, B, C, D]}
supports: {A: pin, C: roller}
loads:
  - {from: A, to: B, intensity: 3, direction: down}
  - {at: D, magnitude: 10, direction: [-3, -4]}
  - {body: ABCD, couple: 16}
