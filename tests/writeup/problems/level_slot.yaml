title: Slotted frame
units: {length: mm, force: N}
joints: {A: [0,0], B: [300,400], C: [600,800], D: [600,400], E: [0,400]}
bodies: {ABC: [A,B,C], EBD: [E,B,D]}
slots: [{at: B, body: EBD, angle: 90}]
supports: {A: pin, E: fixed}
loads: [{at: D, force: [0,-200]},{body: ABC, couple: 60 N m}]
