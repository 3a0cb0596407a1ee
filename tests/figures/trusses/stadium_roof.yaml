units: {length: m, force: kN}
joints: {A: [0,9], B: [3,8.3], C: [6,7.6], D: [8.5,7], E: [3,7], F: [6,6], G: [8.5,3.5], H: [6,3.5], I: [6,0], J: [8.5,0]}
members: [AB,BC,CD,AE,EF,BE,BF,CF,FD,DG,FG,FH,HG,HI,GJ,HJ]
supports: {I: pin, J: pin}
loads: [{at: A, force: [0,-0.9]},{at: B, force: [0,-1.8]},{at: C, force: [0,-1.8]},{at: D, force: [0,-0.9]}]
find: [BC,BF,EF,FH]
