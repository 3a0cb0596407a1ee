"""What the reader must be told before trusting the numbers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from tutor.exact import ZERO, Exact, proven_sign
from tutor.exact.vectors import dot, parallel
from tutor.problem.errors import Fault, Place
from tutor.statics.conditioning import nearly_a_mechanism
from tutor.statics.directions import of_heading
from tutor.statics.kinks import rounded_coordinates
from tutor.statics.structure import Structure
from tutor.statics.verdict import Classification


def warnings_for(
    structure: Structure, classification: Classification, values: Mapping[str, Exact]
) -> Iterator[Fault]:
    """`values` are all that statics fixes, whether or not they were asked for."""
    problem = structure.problem
    place = Place(problem.source)
    yield from problem.warnings
    yield from rounded_coordinates(structure)
    if classification.mechanisms:
        if classification.equilibrium and problem.kind != "machine" and not problem.pulleys:
            yield Fault(
                "The structure is a mechanism: it is in equilibrium under these loads, "
                "but other loads would move it.",
                "The forces hold for this loading only." if any(values.values()) else "",
                place,
            )
    elif not classification.redundants and nearly_a_mechanism(structure):
        yield Fault(
            "The structure is nearly a mechanism: a very small change in its geometry would "
            "change the forces greatly.",
            "If joints are meant to be exactly in line, or reactions exactly parallel or "
            "concurrent, type exact values such as 5/3 instead of rounded ones.",
            place,
        )
    for name in problem.unknowns:
        if name in classification.self_stressed:
            yield Fault(
                f"Equilibrium holds for any value of {name}, so it is not fixed.",
                f"To get the forces in terms of {name}, list it under `symbols`, not `unknowns`.",
                place,
            )
    for name, joints, tension in _cable_tensions(structure, values):
        if tension.sign < 0:
            certainty = "would" if proven_sign(tension) else "may"
            yield Fault(
                f"{name} {certainty} have to push, which a cable cannot do: it would go slack.",
                "The forces hold only if it is a rigid link. Check its direction and the loads.",
                place,
                joints,
            )


def _cable_tensions(
    structure: Structure, values: Mapping[str, Exact]
) -> Iterator[tuple[str, tuple[str, ...], Exact]]:
    for support in structure.problem.supports:
        if support.kind == "cable" and support.heading:
            pull = of_heading(support.heading).unit
            for name in structure.unknowns:
                quantity = structure.quantities[name]
                here = quantity.kind == "reaction" and quantity.joints == (support.joint,)
                if here and quantity.direction and parallel(quantity.direction.unit, pull):
                    tension = values.get(name, ZERO) * dot(quantity.direction.unit, pull)
                    yield f"The cable at {support.joint}", quantity.joints, tension
    for cable in structure.problem.cables:
        joints = structure.quantities[cable.name].joints
        yield f"Cable {cable.name}", joints, values.get(cable.name, ZERO)
