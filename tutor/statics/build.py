"""Take a problem apart into parts, forces and named quantities."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

from tutor.exact import ONE, ZERO, Exact, Vector, proven_sign
from tutor.exact.vectors import subtract
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.model import Cable, FreeEnd, Problem, Support
from tutor.statics import loads
from tutor.statics.cables import run_of, stops_of
from tutor.statics.directions import Direction, along_axis, measure, of_heading
from tutor.statics.linear import Linear
from tutor.statics.pins import bodies_by_joint, pin_holders, two_force_bodies
from tutor.statics.structure import CableRun, Force, Part, Quantity, Structure

AXES = "xyz"


def build(problem: Problem) -> Structure:
    return _Builder(problem).structure()


class _Builder:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.links = two_force_bodies(problem)
        self.holder = pin_holders(problem, self.links)
        rigid = [Part("body", b.name) for b in problem.bodies if b.name not in self.links]
        pins = [part for part in self.holder.values() if part.kind == "joint"]
        self.forces: dict[Part, list[Force]] = {part: [] for part in rigid + pins}
        self.on_pin: dict[str, list[Force]] = defaultdict(list)
        self.quantities: dict[str, Quantity] = {}
        self.derived: dict[str, Linear] = {}
        self.lengths: dict[str, Exact] = {}
        self.assumed: dict[Exact, None] = {}
        self.measured: dict[Vector, tuple[Direction, Direction, Exact]] = {}

    def structure(self) -> Structure:
        problem = self.problem
        self.add_supports()
        self.add_loads()
        for member in problem.members:
            self.add_member(f"F_{member.name}", member.start, member.end)
        for body, (start, end) in self.links.items():
            self.add_member(f"F_{body}", start, end, body)
        self.add_member_weights()
        runs = tuple(self.add_cable(cable) for cable in problem.cables)
        resultants = tuple(loads.resultants(problem))
        self.add(resultant.force for resultant in resultants)
        self.add_pins()
        for start, end in (ends for body in problem.bodies for ends in pairwise(body.path)):
            self.assume_as_drawn(subtract(problem.joints[end], problem.joints[start]))
        return Structure(
            problem,
            {part: tuple(forces) for part, forces in self.forces.items()},
            self.quantities,
            tuple(name for name in self.quantities if name not in self.derived),
            self.derived,
            self.lengths,
            resultants,
            runs,
            tuple(self.assumed),
        )

    def name(self, quantity: Quantity) -> str:
        if quantity.name in self.quantities:
            cause = f"Two different forces would both be called {quantity.name}."
            remedy = "Rename one of the joints, cables or unknowns in that name."
            raise ProblemError(Fault(cause, remedy, Place(self.problem.source), quantity.joints))
        self.quantities[quantity.name] = quantity
        return quantity.name

    def add(self, forces: Iterable[Force]) -> None:
        for force in forces:
            self.forces.setdefault(force.part, []).append(force)

    def add_on_pin(self, force: Force) -> None:
        self.add([force])
        if force.joint:
            self.on_pin[force.joint].append(force)

    def add_supports(self) -> None:
        by_joint = defaultdict(list)
        for support in self.problem.supports:
            by_joint[support.joint].append(support)
        for joint, supports in by_joint.items():
            self.add_reactions(joint, supports)
            if any(support.kind == "fixed" for support in supports):
                body = Part("body", bodies_by_joint(self.problem.bodies)[joint][0])
                name = self.name(Quantity(f"M_{joint}", "moment", (joint,), is_couple=True))
                point = self.problem.joints[joint]
                self.add([Force(body, "reaction", point, None, name, joint=joint, turn=1)])

    def add_reactions(self, joint: str, supports: list[Support]) -> None:
        """A reaction is a global component unless it is inclined or shares its axis."""
        axes = self.axes()
        lines = [d for s in supports for d in ([of_heading(s.heading)] if s.heading else axes)]
        sharing = [sum(bool(line.unit[i]) for line in lines) for i in range(len(axes))]
        plain = [line.axis is not None and sharing[line.axis] == 1 for line in lines]
        forces = []
        for position, line in enumerate(lines):
            if plain[position] and line.axis is not None:
                quantity = self.component(joint, line.axis)
            else:
                index = plain[: position + 1].count(False) if plain.count(False) > 1 else None
                name = f"R{index or ''}_{joint}"
                quantity = Quantity(name, "reaction", (joint,), direction=line, index=index)
            point, name = self.problem.joints[joint], self.name(quantity)
            forces.append(
                Force(self.holder[joint], "reaction", point, quantity.direction, name, joint=joint)
            )
            self.add_on_pin(forces[-1])
        for axis, count in enumerate(sharing):
            quantity = self.component(joint, axis)
            if count and quantity.name not in self.quantities:
                self.derived[self.name(quantity)] = _total(forces, axis)

    def add_loads(self) -> None:
        problem = self.problem
        couples = {load.size.unknown for load in problem.couples}
        for name in problem.unknowns:
            self.name(Quantity(name, "sought", is_couple=name in couples))
        for load in problem.loads:
            if load.size.value:
                part = Part("body", load.body) if load.body else self.holder[load.joint]
                point = problem.joints[load.joint]
                force = loads.applied(part, point, load.joint, load.size, load.heading)
                if load.body:
                    self.add([force])
                else:
                    self.add_on_pin(force)
        self.add(loads.couple(problem, load) for load in problem.couples if load.size.value)

    def add_member(self, name: str, start: str, end: str, body: str | None = None) -> None:
        joints = self.problem.joints
        forward, backward, self.lengths[name] = self.measure(subtract(joints[end], joints[start]))
        self.name(Quantity(name, "member", (start, end), direction=forward, body=body))
        for near, far, direction in ((start, end, forward), (end, start, backward)):
            part, source = self.holder[near], self.holder[far]
            self.add_on_pin(
                Force(part, "member", joints[near], direction, name, ONE, near, source, far)
            )

    def measure(self, vector: Vector) -> tuple[Direction, Direction, Exact]:
        """Both ways along a vector, and its length. Most trusses repeat a few vectors."""
        found = self.measured.get(vector)
        if found is None:
            direction, length = measure(vector, self.problem.uses_angles)
            self.assume_as_drawn(vector)
            found = self.measured[vector] = direction, direction.reversed(), length
        return found

    def assume_as_drawn(self, vector: Vector) -> None:
        self.assumed.update({abs(c): None for c in vector if proven_sign(c) is None})

    def add_member_weights(self) -> None:
        if not self.problem.self_weight:
            return
        carried: dict[str, Exact] = defaultdict(lambda: ZERO)
        for member in self.problem.members:
            for joint in (member.start, member.end):
                carried[joint] += self.lengths[f"F_{member.name}"]
        for joint, length in carried.items():
            self.add_on_pin(loads.weight(self.problem, self.holder[joint], joint, length))

    def add_cable(self, cable: Cable) -> CableRun:
        run, stops = run_of(self.problem, cable), stops_of(cable)
        joints = [stop if isinstance(stop, str) else None for stop in stops]
        name = self.name(Quantity(cable.name, "tension", tuple(filter(None, joints))))
        parts = [
            self.holder[joint] if joint else Part("end", f"{name}:{'end' if i else 'start'}")
            for i, joint in enumerate(joints)
        ]
        for (a, b), (start, end) in zip(pairwise(range(len(stops))), run.stretches, strict=True):
            free = next((s for s in (stops[a], stops[b]) if isinstance(s, FreeEnd)), None)
            by_angle = self.problem.uses_angles or bool(free and free.heading.degrees)
            forward, _ = measure(subtract(end, start), by_angle)
            for near, far, point, pull in ((a, b, start, forward), (b, a, end, forward.reversed())):
                force = Force(
                    parts[near], "cable", point, pull, name, ONE, joints[near], parts[far]
                )
                self.add_on_pin(replace(force, leaves=joints[near]))
                if isinstance(stop := stops[near], FreeEnd) and stop.size.value:
                    load = loads.applied(parts[near], point, None, stop.size, stop.heading)
                    self.add([replace(load, leaves=joints[far])])
        return run

    def add_pins(self) -> None:
        slots = {(slot.joint, slot.body): slot for slot in self.problem.slots}
        for joint, bodies in bodies_by_joint(self.problem.bodies).items():
            holder = self.holder.get(joint)
            if holder is None:
                continue
            received: dict[str, list[Force]] = {}
            for body in bodies:
                if body not in self.links and holder != Part("body", body):
                    slot = slots.get((joint, body))
                    lines = [of_heading(slot.heading)] if slot else self.axes()
                    received[body] = [self.add_pin_force(joint, body, line) for line in lines]
            for body in bodies:
                self.derive_pin_forces(joint, body, received.get(body))

    def add_pin_force(self, joint: str, body: str, line: Direction) -> Force:
        if line.axis is None:
            quantity = Quantity(f"N_{joint}@{body}", "pin", (joint,), direction=line, body=body)
        else:
            quantity = self.component(joint, line.axis, body)
            line = along_axis(line.axis, 2)
        name, point = self.name(quantity), self.problem.joints[joint]
        part, holder = Part("body", body), self.holder[joint]
        self.add_on_pin(Force(holder, "pin", point, line.reversed(), name, ONE, joint, part))
        force = Force(part, "pin", point, line, name, ONE, joint, holder)
        self.add([force])
        return force

    def derive_pin_forces(self, joint: str, body: str, received: list[Force] | None) -> None:
        """A body that holds a pin receives all that acts on it; a link, its own force."""
        factor = ONE
        if body in self.links:
            received, factor = [f for f in self.on_pin[joint] if f.unknown == f"F_{body}"], -ONE
        elif received is None:
            received = self.on_pin[joint]
        for axis in range(2 if received else 0):
            quantity = self.component(joint, axis, body)
            if quantity.name not in self.quantities:
                self.derived[self.name(quantity)] = Linear().plus(_total(received, axis), factor)

    def component(self, joint: str, axis: int, body: str | None = None) -> Quantity:
        direction, name = along_axis(axis, self.problem.dimension), f"{joint}_{AXES[axis]}"
        if body is None:
            return Quantity(name, "reaction", (joint,), axis, direction)
        return Quantity(f"{name}@{body}", "pin", (joint,), axis, direction, body)

    def axes(self) -> list[Direction]:
        dimension = self.problem.dimension
        return [along_axis(axis, dimension) for axis in range(dimension)]


def _total(forces: Iterable[Force], axis: int) -> Linear:
    total = Linear()
    for force in forces:
        if force.direction is not None:
            amount = Linear({force.unknown: ONE}) if force.unknown else Linear({}, ONE)
            total = total.plus(amount, force.size * force.direction.unit[axis])
    return total
