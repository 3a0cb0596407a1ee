"""What to tell someone who types a natural word that the file does not have."""

from __future__ import annotations

from tutor.problem.faults import Remedies

NAME_THE_POINT = "Name the point under `joints`, add it to its body, and give it as `at`."

PROBLEM: Remedies = {
    "hinges pins connections internal_hinges": "Remove it: a point that parts share is a pin.",
    "couples moments distributed distributed_loads udl masses weights": "List them under `loads`.",
    "beams beam frames": "List the parts that bend under `bodies`.",
    "author date course notes comment": "Put it in a comment, after `#`.",
}
UNITS: Remedies = {
    "moment couple intensity": "Remove it: it follows from those of length and force.",
    "mass": "Remove it: a mass is in kg unless it has its own unit, as in `mass: 2 t`.",
    "angle angles": "Remove it: an angle is in degrees unless `rad` follows it.",
}
JOINT: Remedies = {
    "midpoint middle between": "Write `{on: [A, B], x: 2}`, with its x or its y.",
    "direction": "Give `angle`, or `dx` and `dy`.",
}
SUPPORT: Remedies = {
    "slope incline inclination surface": (
        "Give the `angle` of the reaction: on a slope that rises at 30° to the right, it is 120."
    ),
    "to towards anchor along": "Give `direction`: a vector, or two joints such as CW.",
    "roller link cable": "Write it like `{type: roller, angle: 120}`.",
}
SUPPORT_TYPES: Remedies = {
    "smooth wall smooth_wall smooth_surface contact slider slot guide": (
        "A smooth contact is a `roller`, with its reaction's `angle`; a built-in end is `fixed`."
    ),
    "collar sleeve": "A smooth collar on a pin is a `roller`, with the `angle` of its reaction.",
    "horizontal_roller vertical_roller roller_x roller_y inclined_roller": (
        "Give the `angle` of its reaction: `{type: roller, angle: 0}` bears on a wall."
    ),
    "simple simply_supported": "Use `pin` at one end and `roller` at the other.",
    "cantilever": "Its built-in end is `fixed`.",
    "free none": "Leave a free joint out of `supports`.",
    "spring": "Use `link`, with the spring's `angle`; its stiffness plays no part in statics.",
    "internal_hinge internal_pin": "Remove it: a point that parts share is a pin.",
}
LOAD: Remedies = {
    "type kind": "Remove it: `force`, `magnitude`, `mass`, `couple` or `intensity` says the kind.",
    "name label": "Remove it. For a load shown as P, write `magnitude: P` and `symbols: [P]`.",
    "unit units": "Put the unit after the number, as in `500 N`.",
    "slope": "Give it as a vector, as in `direction: [3, -4]`.",
    "w q": "The size of a distributed load is its `intensity`.",
    "x position distance": NAME_THE_POINT,
}
IN_A_NUMBER: Remedies = {
    "up down left right upward downward upwards downwards horizontal vertical": (
        "A word for a direction has its own key, as in `direction: down`."
    ),
    "cw ccw clockwise counterclockwise anticlockwise": (
        "The way it turns has its own key, as in `direction: clockwise`."
    ),
    "above below from": "Give one angle, counterclockwise from +x: 30° below +x is -30.",
    "g": "For the weight of a mass, write `mass: 500 kg`; g is applied for you.",
    "unknown": "Give it a name, such as Q, and list that under `unknowns`.",
    "pa kpa mpa psf psi ksf m2 ft2": (
        "Multiply a pressure by the width it acts on, to get a force per length."
    ),
    "per": "Write it with a slash, as in `2 kN/m`.",
    "yes no true false": "Give a number, or leave the key out.",
}
