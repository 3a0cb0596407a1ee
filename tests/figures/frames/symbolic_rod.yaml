title: A rod at a symbolic angle
symbols: [W, L, θ]
joints: {A: [0, 0], G: {from: A, length: L/2, angle: θ}, B: {from: A, length: L, angle: θ}}
bodies: {AB: [A, G, B]}
supports: {A: pin, B: {type: cable, angle: 180}}
loads: [{at: G, force: [0, -W]}]
