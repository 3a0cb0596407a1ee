units: {length: m, force: kN}
joints: {A: [0,0], B: [3,1.5], C: [6,3], D: [9,4.5], E: [12,6], F: [15,4.5], G: [18,3], H: [21,1.5], I: [24,0], J: [20.25,0], K: [16.5,0], L: [7.5,0], M: [3.75,0], N: [9.75,3], O: [14.25,3]}
members: [AB,BC,CD,DE,EF,FG,GH,HI,IJ,JK,KL,LM,MA,BM,MC,CL,CN,DN,NE,LN,HJ,JG,GK,GO,FO,OE,KO]
supports: {A: pin, I: roller}
loads: [{at: A, force: [0,-1]},{at: B, force: [0,-2]},{at: C, force: [0,-2]},{at: D, force: [0,-2]},{at: E, force: [0,-2]},{at: F, force: [0,-2]},{at: G, force: [0,-2]},{at: H, force: [0,-2]},{at: I, force: [0,-1]}]
