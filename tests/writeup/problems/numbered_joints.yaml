# Joints that are numbers, no units, self-weight and a cable support.
joints: {1: [0, 0], 2: [3, 0], 3: [6, 0], 10: [3, 2]}
members: [1-2, 2-3, 1-10, 3-10, 2-10]
supports: {1: pin, 3: {type: cable, angle: 120}}
self_weight: 0.2
loads: [{at: 2, force: [0, -7]}]
