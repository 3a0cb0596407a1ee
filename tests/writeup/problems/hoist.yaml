title: Engine hoist
units: {length: mm, force: N}
joints: {C: [0,0], D: [0,400], E: [0,1600], F: [550,1600], G: [1550,1600], H: [700,0], K: [1700,0]}
bodies: {post: [K,H,C,D,E], boom: [E,F,G]}
members: [DF]
supports: {C: pin, K: roller}
loads: [{at: G, mass: 125 kg}]
find: [DF, E]
