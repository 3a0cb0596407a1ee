units: {length: m, force: kN}
joints: {Left: [0, 0], Mid: [4, 0], Right: [8, 0], Ridge1: [2, 3], Église: [6, 3]}
members: [Left-Mid, Mid-Right, Left-Ridge1, Ridge1-Mid, Mid-Église, Église-Right, Ridge1-Église]
supports: {Left: pin, Right: {type: link, angle: 60}}
loads: [{at: Mid, force: [0, -1250.5]}, {at: Ridge1, force: [300, 0]}]
