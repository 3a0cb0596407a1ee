"""Checks on the unknowns, and that no name of the user's is also that of a result."""

from __future__ import annotations

from collections import Counter, abc

from tutor.problem.model import Body, FreeEnd, Problem, Support
from tutor.problem.reading import Fields, Reading


def check_sought(problem: Problem, top: Fields, reading: Reading, is_whole: bool) -> None:
    ends = [end for c in problem.cables for end in (c.start, c.end) if isinstance(end, FreeEnd)]
    in_forces = {load.size.unknown for load in problem.loads} | {end.size.unknown for end in ends}
    in_couples = {couple.size.unknown for couple in problem.couples}
    for name in problem.unknowns:
        if name in in_forces and name in in_couples:
            remedy = "Give each an unknown of its own."
            reading.faults.add(top["unknowns"], f"{name} is both a force and a couple.", remedy)
        if is_whole and name not in in_forces | in_couples:
            remedy = f"Add a load with `magnitude: {name}`. Members and reactions go under `find`."
            reading.faults.add(top["unknowns"], f"No load has the unknown size {name}.", remedy)


def check_names(problem: Problem, top: Fields, reading: Reading) -> None:
    own = {
        "parameter": problem.parameters,
        "symbol": problem.symbols,
        "unknown": problem.unknowns,
        "cable": [cable.name for cable in problem.cables],
    }
    suspects = [(what, name) for what, names in own.items() for name in names if "_" in name]
    results = dict(_results(problem)) if suspects else {}
    for what, name in suspects:
        if name in results:
            cause = f"The {what} {name} has the name of another result, {results[name]}."
            remedy = f"Give the {what} another name."
            if what == "unknown":
                remedy += " To ask for that result, list it under `find` instead."
            # A symbol that was set to a value is a parameter by now.
            reading.faults.add(top.get(f"{what}s") or top.get("symbols"), cause, remedy)


def _results(problem: Problem) -> abc.Iterator[tuple[str, str]]:
    """The names that the worked solution gives to forces, and what each is."""
    for member in problem.members:
        for ends in (member.name, member.end + member.start):
            yield f"F_{ends}", f"the force in member {member.name}"
    by_joint: dict[str, list[Support]] = {}
    for support in problem.supports:
        by_joint.setdefault(support.joint, []).append(support)
    sharing = Counter(joint for body in problem.bodies for joint in body.joints)
    for body in problem.bodies:
        if _is_two_force(body, problem, sharing):
            yield f"F_{body.name}", f"the force in {body.name}"
    pins = [joint for joint, count in sharing.items() if count > 1]
    for joint in (*pins, *(slot.joint for slot in problem.slots)):
        yield from ((f"{joint}_{axis}", f"a force at the pin {joint}") for axis in "xy")
    for slot in problem.slots:
        if all(slot.heading.vector):
            yield f"N_{slot.joint}", f"the force in the slot at {slot.joint}"
    for joint, supports in by_joint.items():
        names = _reactions(joint, supports, problem.dimension)
        yield from ((name, f"a reaction at {joint}") for name in names)


def _reactions(joint: str, supports: list[Support], dimension: int) -> list[str]:
    """A reaction is named as a component unless it is inclined or shares its axis."""
    axes = "xyz"[:dimension]
    if supports[0].heading is None:
        return [f"{joint}_{axis}" for axis in axes] + [f"M_{joint}"] * (supports[0].kind == "fixed")
    vectors = [support.heading.vector for support in supports if support.heading]
    lines = [[axis for axis, c in zip(axes, vector, strict=True) if c] for vector in vectors]
    sharing = Counter(axis for line in lines for axis in line)
    count = sum(len(line) > 1 or sharing[line[0]] > 1 for line in lines)
    along = [f"R{i + 1 if count > 1 else ''}_{joint}" for i in range(count)]
    return [f"{joint}_{axis}" for axis in sharing] + along


def _is_two_force(body: Body, problem: Problem, sharing: Counter[str]) -> bool:
    carried = (problem.loads, problem.couples, problem.distributed, problem.slots)
    if problem.self_weight or any(item.body == body.name for kind in carried for item in kind):
        return False
    held = {end for member in problem.members for end in (member.start, member.end)}
    held |= {support.joint for support in problem.supports}
    held |= {joint for joint, count in sharing.items() if count > 1}
    loaded = {load.joint for load in problem.loads if load.body is None}
    ends = [joint for joint in body.joints if joint in held or joint in loaded]
    return len(ends) == 2 and held.issuperset(ends)
