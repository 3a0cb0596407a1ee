# Greek names, an angle as a symbol, and forces whose sense depends on the symbols.
symbols: [P, Q, L0, theta]
joints: {L0: [0, 0], U1: [L0, L0*tan(theta)], L2: [2*L0, 0]}
members: [L0-U1, U1-L2, L0-L2]
supports: {L0: pin, L2: roller}
loads: [{at: U1, force: [Q, -P]}]
