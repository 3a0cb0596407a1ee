title: A beam with loads close together
units: {length: m, force: kN}
joints: {A: [0, 0], B: [1, 0], C: [1.5, 0], D: [2, 0], E: [2.3, 0], F: [6, 0], G: [6.5, 0], H: [7, 0], I: [12, 0]}
bodies: {beam: [A, B, C, D, E, F, G, H, I]}
supports: {A: pin, I: roller}
loads: [{at: B, force: [0, -12.5]}, {at: C, force: [0, -14.5]}, {at: D, force: [0, -22.5]}, {at: E, force: [0, -12]}, {at: F, force: [0, -125]}, {at: G, force: [0, -125]}, {at: H, force: [0, -125]}]
