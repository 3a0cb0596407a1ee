title: Links given by angles, in line with a bar given by its slope
joints: {A: [0, 0], B: [4, 0], C: [2, 2]}
members: [AB, BC, CA]
supports: {A: [{type: link, angle: 45}, {type: link, angle: 135}], B: {type: link, direction: [3, 4]}}
loads: [{at: C, force: [3, -5]}]
