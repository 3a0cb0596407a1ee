# Two movable pulleys, each halving the tension: P is the pull that holds up the crate.
title: Compound pulley hoist
units: {length: m, force: N}
unknowns: [P]
joints: {A: [0.2, 0], B: [0.4, 0.5], C: [0.8, 1], D: [0, 1.3], E: [0.2, 1.3]}
pulleys: {A: 0.2, B: 0.2, C: 0.2}
cables:
  - {from: D, over: [A], to: B}
  - {from: E, over: [B, C], to: {magnitude: P, angle: 300}}
supports: {C: pin, D: pin, E: pin}
loads:
  - {at: A, mass: 200 kg}
