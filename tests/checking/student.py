"""A simulated student, who solves a problem in NumPy with at most one slip.

It takes the engine's list of the forces on each part as the statement of the problem, and uses
nothing of `tutor.checking`: the orders, the equations and the slips are all its own.
"""

import itertools
import math
from dataclasses import dataclass, field, replace

import numpy as np

SLIPS = (
    "sense",
    "swapped_components",
    "sign",
    "missing_force",
    "moment_arm",
    "action_reaction",
    "false_zero",
    "unit",
    "mass_for_weight",
    "radians",
    "rounding",
)
ORDERS = ("planner", "joints", "sections")


def figures(value, count=3):
    return float(f"{value:.{count}g}")


def padded(vector):
    return np.array([*map(float, vector), 0.0][:3])


@dataclass(frozen=True, eq=False)
class Push:
    name: str | None
    size: float
    at: np.ndarray
    way: np.ndarray
    turn: float
    role: str
    source: object
    mass: float | None
    by_angle: bool

    @property
    def inclined(self):
        return np.count_nonzero(self.way) > 1


@dataclass
class Sheet:
    """What was written down. Each group was found at once."""

    values: dict = field(default_factory=dict)
    groups: list = field(default_factory=list)
    uses: dict = field(default_factory=dict)  # every earlier value that went into each


class Student:
    def __init__(self, analysis, rng):
        self.analysis, self.structure, self.rng = analysis, analysis.structure, rng
        self.points = [padded(point) for point in analysis.problem.joints.values()]
        self.pushes = {
            part: [self.push(force) for force in forces]
            for part, forces in self.structure.forces.items()
        }
        self.axes = np.eye(3)[: self.structure.dimension]

    @staticmethod
    def push(force):
        direction = force.direction
        return Push(
            force.unknown,
            float(force.size),
            padded(force.point),
            padded(direction.unit) if direction else np.zeros(3),
            force.turn,
            force.role,
            force.source,
            None if force.mass is None else float(force.mass),
            bool(direction and direction.degrees),
        )

    def on(self, parts):
        return [
            p
            for part in self.pushes
            if part in parts
            for p in self.pushes[part]
            if p.source not in parts
        ]

    # An equation is (pushes, axis, centre); a force sum has no centre.

    @staticmethod
    def share(push, axis, centre):
        if centre is None:
            value = push.way @ axis
        else:
            (x, y, z), (u, v, w) = push.at - centre, push.way
            value = np.dot((y * w - z * v, z * u - x * w, x * v - y * u), axis) + push.turn
        return float(value) * push.size if abs(value) > 1e-9 else 0.0

    def row(self, equation, names):
        pushes, axis, centre = equation
        shares = [(p.name, self.share(p, axis, centre)) for p in pushes if p.name in names]
        return [round(sum(s for n, s in shares if n == name), 12) for name in names]

    def equations(self, parts, unknown):
        pushes = self.on(parts)
        sums = [(pushes, axis, None) for axis in self.axes]
        if len(parts) == 1 and next(iter(parts)).kind != "body":
            return self.rng.sample(sums, len(sums))
        lines = [p for p in pushes if p.name in unknown]
        centres = [p.at for p in lines]
        if self.structure.dimension == 2:
            for a, b in itertools.combinations(lines[:5], 2):
                if abs(slant := np.cross(a.way, b.way)[2]) > 1e-6:
                    centres.append(a.at + a.way * np.cross(b.at - a.at, b.way)[2] / slant)
        hinges = np.eye(3)[2:] if self.structure.dimension == 2 else self.axes
        sums += [(pushes, axis, centre) for centre in centres for axis in hinges]
        return self.rng.sample(sums, len(sums))

    def work_on(self, bodies, known):
        """Lists of (equations, the names that they give), for as much as these bodies yield."""
        unknown = list(dict.fromkeys(p.name for b in bodies for p in self.on(b) if p.name))
        unknown = [name for name in unknown if name not in known]
        if not unknown or (len(bodies) == 1 and len(unknown) > 3 * self.structure.dimension - 1):
            return []
        equations, work = [e for body in bodies for e in self.equations(body, unknown)], []
        while unknown:
            rows = np.array([self.row(equation, unknown) for equation in equations])
            single = [i for i, row in enumerate(rows) if np.count_nonzero(row) == 1]
            if single:
                work.append(
                    ([equations[single[0]]], [unknown.pop(np.flatnonzero(rows[single[0]])[0])])
                )
                continue
            chosen = []
            for index in range(len(rows)):
                if np.linalg.matrix_rank(rows[[*chosen, index]], 1e-8) > len(chosen):
                    chosen.append(index)
            if len(chosen) == len(unknown):
                work.append(([equations[i] for i in chosen], unknown))
            break
        return work

    def plan(self, order):
        """The visits to free bodies, or None if this student gets stuck."""
        everything, visits, known = frozenset(self.pushes), [], set()
        singles = [frozenset([part]) for part in self.pushes]
        planned = [[frozenset(b.parts) for b in s.bodies] for s in self.analysis.steps if s.solves]
        first = planned if order == "planner" else [[everything]]
        if order == "sections":
            first += self.rng.sample(cuts := self.cuts(), min(2, len(cuts)))
        while not known >= set(self.structure.unknowns):
            self.rng.shuffle(singles)
            rest = [[body] for body in singles] + [[everything]] + planned + [singles]
            for bodies in [first.pop(0)] if first else rest:
                if work := self.work_on(bodies, known):
                    visits.append(work)
                    known.update(name for _, names in work for name in names)
                    break
            else:
                if len(visits) > 0 and bodies is singles:
                    return visits
                if bodies is singles:
                    return None
        return visits

    def cuts(self):
        """The parts on one side of an upright line, where it cuts three members."""
        place = {part: pushes[0].at[0] for part, pushes in self.pushes.items() if pushes}
        cuts = []
        for x in sorted(set(place.values())):
            for side in ({p for p in place if place[p] <= x}, {p for p in place if place[p] > x}):
                if len(side) > 1 and sum(p.role == "member" for p in self.on(side)) == 3:
                    cuts.append([frozenset(side)])
        return cuts

    def solve(self, visits, slip=None, keep=figures, ratios=False):
        """`keep` is applied to each value before it is used again."""
        sheet = Sheet()
        for visit in visits:
            for equations, names in visit:
                matrix, right, used = [], [], set()
                for equation in equations:
                    pushes, axis, centre = equation
                    written = [slip.drawn(p, visit, equation) if slip else p for p in pushes]
                    if ratios:
                        written = [
                            replace(p, way=np.array([*map(figures, p.way)])) for p in written
                        ]
                    terms = [(p, self.share(p, axis, centre)) for p in written]
                    matrix.append([sum(s for p, s in terms if p.name == n) for n in names])
                    others = [(p.name, s) for p, s in terms if p.name not in names and s]
                    used.update(u for n, _ in others if n for u in (n, *sheet.uses[n]))
                    right.append(-sum(s * (sheet.values[n] if n else 1) for n, s in others))
                scale = max(map(abs, sheet.values.values()), default=1.0)
                for name, value in zip(names, np.linalg.solve(matrix, right), strict=True):
                    value = 0.0 if abs(value) < 1e-10 * scale else float(value)
                    if slip and slip.result == name:
                        value = slip.rewrite(value)
                    sheet.values[name], sheet.uses[name] = keep(value), used
                sheet.groups.append(names)
        return sheet

    def slip(self, cause, visits, truth):
        """A random slip of this kind, or None if the place drawn has no room for one."""
        rng, visit = self.rng, self.rng.choice(visits)
        equations, names = rng.choice(visit)
        equation, name = rng.choice(equations), rng.choice(names)
        pushes, axis, centre = equation
        live = [p for p in pushes if self.share(p, axis, centre) and truth.get(p.name, 1)]
        rewrites = {
            "sense": lambda value: -value,
            "false_zero": lambda _: 0.0,
            "unit": rng.choice([1000.0, 0.001, 10.0]).__mul__,
            "rounding": lambda value: figures(value, 2),
            "unknown": (
                rng.choice([-1, 1, 1]) * math.exp(rng.choice([-1, 1]) * rng.uniform(0.08, 1.2))
            ).__mul__,
        }
        if cause in rewrites:
            is_member = self.structure.quantities[name].kind == "member"
            return (
                Slip(result=name, rewrite=rewrites[cause])
                if is_member or cause != "false_zero"
                else None
            )
        suitable = {
            "swapped_components": lambda p: p.inclined and not p.way[2],
            "radians": lambda p: p.by_angle,
            "moment_arm": lambda p: centre is not None and not p.turn,
            "mass_for_weight": lambda p: p.mass is not None,
            "action_reaction": lambda p: p.role == "pin" and not any(p.name in n for _, n in visit),
            "missing_force": lambda p: p.name not in names,
            "sign": lambda p: p.name not in names or len(names) > 1,
        }[cause]
        if not (victims := [push for push in live if suitable(push)]):
            return None
        victim = rng.choice(victims)
        slip = Slip(victim, self.altered(cause, victim, centre))
        if cause in ("sign", "moment_arm") or (
            cause in ("missing_force", "swapped_components") and rng.random() < 0.5
        ):
            return replace(slip, equation=equation)
        return slip if cause == "mass_for_weight" else replace(slip, visit=visit)

    def altered(self, cause, push, centre):
        (x, y, _), signs = abs(push.way), np.sign(push.way)
        if cause == "swapped_components":
            return replace(push, way=signs * [y, x, 0])
        if cause == "radians":
            degrees = math.degrees(math.atan2(y, x))
            return replace(push, way=signs * [math.cos(degrees), math.sin(degrees), 0])
        if cause == "mass_for_weight":
            return replace(push, size=push.mass)
        if cause == "moment_arm":  # measured to another joint on the same side of the centre
            axis = self.rng.choice([a for a in range(3) if abs((push.at - centre)[a]) > 1e-9])
            side = np.sign((push.at - centre)[axis])
            others = [p[axis] for p in self.points if side * (p - centre)[axis] > 1e-9]
            at = push.at.copy()
            at[axis] = self.rng.choice(others or [at[axis]])
            return replace(push, at=at)
        return replace(push, size=0 if cause == "missing_force" else -push.size)


@dataclass(frozen=True)
class Slip:
    victim: Push | None = None
    instead: Push | None = None
    visit: list | None = None
    equation: tuple | None = None
    result: str | None = None
    rewrite: object = None

    def drawn(self, push, visit, equation):
        here = (self.visit or visit) is visit and (self.equation or equation) is equation
        return self.instead if here and push is self.victim else push


def random_truss(rng):
    """A simple truss of 5 to 10 joints, as a problem's mapping."""
    count, height = rng.randint(5, 10), rng.choice([2, 3, 4])
    names, joints, x = "ABCDEFGHIJ"[:count], {}, 0
    for index, name in enumerate(names):
        joints[name] = [x, index % 2 * (height + rng.choice([0, 0, 1]))]
        x += rng.choice([1.5, 2, 3, 4])
    if rng.random() < 0.3:
        joints["B"] = {"from": "A", "length": rng.choice([3, 4]), "angle": rng.choice([40, 50, 60])}
    loads = [
        rng.choice(
            [
                {"at": joint, "force": [0, -rng.randint(2, 40)]},
                {"at": joint, "force": [rng.randint(2, 15), -rng.randint(2, 40)]},
                {
                    "at": joint,
                    "magnitude": rng.randint(2, 40),
                    "angle": rng.choice([240, 295, 330]),
                },
                {"at": joint, "mass": f"{rng.randint(3, 30) * 100} kg"},
            ]
        )
        for joint in rng.sample(names[1:], rng.randint(1, 3))
    ]
    return {
        "units": {"length": "m", "force": "kN"},
        "joints": joints,
        "members": [a + b for i, a in enumerate(names) for b in names[i + 1 : i + 3]],
        "supports": {"A": "pin", names[::2][-1]: "roller"},
        "loads": loads,
    }
