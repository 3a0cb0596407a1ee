# The cable leaves the pulley level and is tied back to the post, so it loads both members.
title: Jib with a pulley
units: {length: m, force: kN}
joints: {A: [0, 0], B: [0, 1], C: [0, 2.5], D: [2, 2.5], E: [3, 2.5], G: [0, 2.9]}
bodies: {ABCG: [A, B, C, G], CDE: [C, D, E]}
members: [BD]
pulleys: {E: 0.4}
cables:
  - {from: G, over: [E], to: {weight: 6}}
supports: {A: fixed}
