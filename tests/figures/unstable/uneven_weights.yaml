# Only the cable moves.
units: {length: m, force: N}
joints: {A: [0, 0]}
pulleys: {A: 0.2}
cables: [{from: {mass: 10 kg}, over: [A], to: {mass: 15 kg}}]
supports: {A: pin}
