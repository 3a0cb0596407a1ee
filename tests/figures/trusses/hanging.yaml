# Hung from a ceiling, with a load between two upright members.
units: {length: in, force: lb}
joints: {1: [0, 0], 2: [36, 0], 3: [72, 0], 4: [36, -15], 5: [36, -42]}
members: [1-2, 2-3, 1-4, 2-4, 4-5, 1-5, 3-5]
supports: {1: pin, 3: {type: cable, angle: 90}}
loads: [{at: 4, force: [0, -250]}, {at: 5, force: [0, -100]}, {at: 5, force: [0, -60]}, {at: 2, force: [80, 0]}]
