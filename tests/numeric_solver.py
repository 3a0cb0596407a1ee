"""A floating-point solver that shares nothing with the product, to compare it against.

It reads the plain dictionaries that `random_problems` makes. Every joint is a particle and every
body is rigid; nothing is merged, recognised or planned.
"""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np


@dataclass
class Numeric:
    values: dict  # of all that statics fixes
    names: set  # of all results
    mechanisms: int
    redundants: int
    equilibrium: bool


def unit_of(spec):
    if "direction" in spec:
        vector = np.array(spec["direction"], float)
        return vector / np.linalg.norm(vector)
    angle = math.radians(spec.get("angle", 90))
    return np.array([math.cos(angle), math.sin(angle)])


class System:
    """Equations are keyed by (owner, component); the column None holds the given loads."""

    def __init__(self, problem):
        self.at = {name: np.array(p, float) for name, p in problem["joints"].items()}
        self.dimension = len(next(iter(self.at.values())))
        self.entries = defaultdict(float)
        self.results = defaultdict(dict)
        self.rows = [(joint, i) for joint in self.at for i in range(self.dimension)]
        self.rows += [(("body", b), i) for b in problem.get("bodies", {}) for i in range(3)]

    def push(self, column, joint, vector):
        for i, component in enumerate(vector):
            self.entries[(joint, i), column] += component

    def push_body(self, column, body, point, vector, couple=0):
        moment = point[0] * vector[1] - point[1] * vector[0] + couple
        self.push(column, ("body", body), [*vector, moment])

    def name(self, column, pattern, vector, every=False):
        for axis, component in zip("xyz", vector, strict=False):
            if every or abs(component) > 1e-12:
                self.results[pattern.format(axis)][column] = component


def assemble(problem):
    system = System(problem)
    at, axes = system.at, np.eye(system.dimension)
    for member in problem.get("members", []):
        a, b = member.split("-")
        pull = (at[b] - at[a]) / np.linalg.norm(at[b] - at[a])
        system.push(member, a, pull)
        system.push(member, b, -pull)
        system.results[f"F_{a}{b}"][member] = 1
    slots = {(slot["at"], slot["body"]): [unit_of(slot)] for slot in problem.get("slots", [])}
    for body, path in problem.get("bodies", {}).items():
        for joint in set(path):
            for i, line in enumerate(slots.get((joint, body), axes)):
                system.push_body((body, joint, i), body, at[joint], line)
                system.push((body, joint, i), joint, -line)
                system.name((body, joint, i), f"{joint}_{{}}@{body}", line, every=True)
    for joint, support in problem.get("supports", {}).items():
        links = support if isinstance(support, list) else [support]
        lines = axes if isinstance(support, str) else [unit_of(link) for link in links]
        for i, line in enumerate(lines):
            system.push((joint, i), joint, line)
            system.name((joint, i), f"{joint}_{{}}", line)
        if support == "fixed":
            body = next(name for name, path in problem["bodies"].items() if joint in path)
            system.push_body((joint, "M"), body, (0, 0), (0, 0), 1)
            system.results[f"M_{joint}"][joint, "M"] = 1
    for load in problem.get("loads", []):
        add_load(system, load)
    return system


def add_load(system, load):
    at = system.at
    if "couple" in load:
        system.push_body(None, load["body"], (0, 0), (0, 0), load["couple"])
    elif "intensity" in load:
        start, end = at[load["from"]], at[load["to"]]
        span = abs(end - start)[0] if load.get("per") else np.linalg.norm(end - start)
        for share, weight in ((0, 1 / 6), (0.5, 4 / 6), (1, 1 / 6)):  # Simpson's rule is exact here
            size = np.interp(share, [0, 1], load["intensity"]) * span * weight
            system.push_body(
                None, load["body"], start + share * (end - start), size * unit_of(load)
            )
    else:
        vector = load["force"] if "force" in load else load["magnitude"] * unit_of(load)
        if "body" in load:
            system.push_body(None, load["body"], at[load["at"]], vector)
        else:
            system.push(None, load["at"], vector)


def solve_numerically(problem):
    system = assemble(problem)
    columns = list(dict.fromkeys(column for _, column in system.entries if column is not None))
    matrix = np.array(
        [[system.entries.get((r, c), 0) for c in columns] for r in system.rows], float
    )
    loads = np.array([system.entries.get((row, None), 0) for row in system.rows], float)
    inverse = np.linalg.pinv(matrix, 1e-11)
    rank = round(np.trace(inverse @ matrix))
    forces = -inverse @ loads
    equilibrium = bool(np.allclose(matrix @ forces, -loads, atol=1e-7))
    unfixed = np.eye(len(columns)) - inverse @ matrix
    values = {}
    for name, weights in system.results.items():
        vector = np.array([weights.get(column, 0) for column in columns])
        if equilibrium and np.abs(vector @ unfixed).max() < 1e-7:
            values[name] = vector @ forces
    return Numeric(
        values, set(system.results), len(system.rows) - rank, len(columns) - rank, equilibrium
    )
