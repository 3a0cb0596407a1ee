"""Seeded random structures, as dictionaries for `tutor.load`.

Coordinates are small whole numbers, so members often fall in line and some draws are mechanisms.
"""

from itertools import combinations, count, pairwise


class Draft:
    def __init__(self, rng, dimension=2):
        self.rng, self.dimension = rng, dimension
        self.joints, self.members = {}, []
        self.names = (f"{letter}{n or ''}" for n in count() for letter in "ABCDEGHJKLPQSUVW")

    def joint(self, near=None, reach=4, at=None):
        near = self.joints[near] if isinstance(near, str) else near or [0] * self.dimension
        while at is None or at in self.joints.values():
            at = [c + self.rng.randint(-reach, reach) for c in near]
        self.joints[name := next(self.names)] = at
        return name

    def link(self, *pairs):
        self.members += [f"{a}-{b}" for a, b in pairs]

    def simple(self, size, near=None):
        """Each new joint hangs on as many earlier ones as there are dimensions."""
        names = [self.joint(near) for _ in range(self.dimension)]
        self.link(*combinations(names, 2))
        while len(names) < size:
            anchors = self.rng.sample(names[-self.dimension - 1 :], self.dimension)
            names.append(self.joint(anchors[0]))
            self.link(*((anchor, names[-1]) for anchor in anchors))
        return names

    def vector(self, reach=9):
        while not any(vector := [self.rng.randint(-reach, reach) for _ in range(self.dimension)]):
            pass
        return vector

    def loads(self):
        loads = []
        for joint in self.rng.sample(sorted(self.joints), self.rng.randint(1, 3)):
            if self.dimension == 2 and self.rng.random() < 0.2:
                loads.append(
                    {"at": joint, "magnitude": 8, "angle": self.rng.choice([-30, 200, -73])}
                )
            elif self.rng.random() < 0.5:
                loads.append(
                    {"at": joint, "force": [0, -self.rng.randint(1, 20), 0][: self.dimension]}
                )
            else:
                loads.append({"at": joint, "force": self.vector()})
        return loads

    def roller(self):
        return {"type": "roller", "angle": self.rng.choice([90, 90, 90, 0, 180, 60, 115])}

    def problem(self, supports=None):
        if supports is None:
            pin, roller = self.rng.sample(sorted(self.joints), 2)
            supports = {pin: "pin", roller: self.roller()}
        return {
            "units": {"length": "m", "force": "kN"},
            "joints": self.joints,
            "members": self.members,
            "supports": supports,
            "loads": self.loads(),
        }


def simple_truss(rng):
    draft = Draft(rng)
    draft.simple(rng.randint(3, 11))
    return draft.problem()


def compound_truss(rng):
    """Two simple trusses joined by three bars, by a pin and a bar, or as a three-hinged arch."""
    draft = Draft(rng)
    left, right = draft.simple(rng.randint(3, 5)), draft.simple(rng.randint(3, 5), [12, 0])
    joining = rng.choice(["bars", "pin and bar", "arch"])
    if joining == "bars":
        draft.link(*zip(rng.sample(left, 3), rng.sample(right, 3), strict=True))
        return draft.problem()
    hinge = draft.joint([6, 6], 2)
    draft.link(*((joint, hinge) for side in (left, right) for joint in side[-2:]))
    if joining == "arch":
        return draft.problem({left[0]: "pin", right[0]: "pin"})
    draft.link((left[0], right[0]))
    return draft.problem()


def complex_truss(rng):
    """Splitting members by new joints keeps the count, and leaves no joint with two members."""
    draft = Draft(rng)
    draft.simple(3)
    for _ in range(rng.randint(3, 7)):
        a, b = draft.members.pop(rng.randrange(len(draft.members))).split("-")
        third = rng.choice([joint for joint in draft.joints if joint not in (a, b)])
        new = draft.joint(reach=9)
        draft.link((a, new), (b, new), (third, new))
    return draft.problem()


def k_truss(rng):
    """A cantilever or a span of K panels, each of its own width and depth."""
    draft = Draft(rng)
    first = draft.joint(at=[0, 3])
    posts, x = [], 0
    for _ in range(rng.randint(2, 5)):
        x += rng.randint(2, 5)
        heights = (rng.choice([0, 0, 1]), 3, rng.choice([6, 6, 7]))
        posts.append([draft.joint(at=[x, y]) for y in heights])
    last_low, last_high = (draft.joint(at=[x + 4, y]) for y in (0, 6))
    draft.link((first, posts[0][0]), (first, posts[0][2]), (last_low, last_high))
    for (low, middle, high), after in pairwise([*posts, [last_low, None, last_high]]):
        draft.link((low, middle), (middle, high), (low, after[0]), (high, after[2]))
        draft.link((middle, after[0]), (middle, after[2]))
    return draft.problem({first: "pin", last_low: draft.roller()})


def altered_truss(rng):
    """A determinate truss with members or supports added or taken away."""
    problem = rng.choice([simple_truss, compound_truss, complex_truss, k_truss])(rng)
    members, joints = problem["members"], sorted(problem["joints"])
    for _ in range(rng.randint(1, 2)):
        a, b = rng.sample(joints, 2)
        change = rng.choice(["member", "member", "support", "removal"])
        if change == "member" and not {f"{a}-{b}", f"{b}-{a}"} & set(members):
            members.append(f"{a}-{b}")
        elif change == "support":
            problem["supports"].setdefault(a, {"type": "roller"})
        elif change == "removal":
            gone = rng.choice(members)
            if all(sum(end in m.split("-") for m in members) > 1 for end in gone.split("-")):
                members.remove(gone)
    return problem


def space_truss(rng):
    draft = Draft(rng, 3)
    a, b, c, *_ = draft.simple(rng.randint(4, 8))
    axes = [[0, 1, 0], [1, 0, 0], [0, 0, 1]]

    def links(number):
        lines = [*rng.sample(axes, number - 1), rng.choice([None, draft.vector(2)])]
        lines[-1] = lines[-1] or next(axis for axis in axes if axis not in lines)
        return [{"type": "link", "direction": line} for line in lines]

    if rng.random() < 0.3:
        del draft.members[:3]
        return draft.problem(dict.fromkeys((a, b, c), "ball"))
    return draft.problem({a: "ball", b: links(2), c: links(1)})


def frame(rng):
    """A held body, then more: each on a pin and a link, roller or slot, or two as three hinges."""
    draft = Draft(rng)
    bodies, supports, slots = {}, {}, []

    def body(*path):
        path = [*path, *(draft.joint(path[-1]) for _ in range(rng.randint(len(path) < 2, 2)))]
        bodies[name := "".join(path)] = path
        return name, path

    def placed():
        return rng.choice(sorted({joint for path in bodies.values() for joint in path}))

    _, base = body(draft.joint())
    clamped = rng.random() < 0.3
    supports |= {base[0]: "fixed"} if clamped else {base[0]: "pin", base[-1]: draft.roller()}
    for _ in range(rng.randint(0, 3)):
        pin, other = placed(), placed()
        way = rng.choice(["link", "roller", "slot", "hinges", "grounded hinges"])
        if pin == other or (clamped and base[0] in (pin, other)):
            continue
        end = draft.joint(pin)
        name, _ = body(pin, end, other) if way == "slot" else body(pin, end)
        if way == "link":
            draft.link((end, other))
        elif way == "roller":
            supports[end] = draft.roller()
        elif way == "slot":
            slots.append({"at": other, "body": name, "direction": draft.vector(2)})
        elif way == "hinges":
            body(end, other)
        else:
            supports[body(end, draft.joint(end))[1][1]] = "pin"
    loads = [{"at": placed(), "force": draft.vector()} for _ in range(rng.randint(1, 2))]
    for name, path in bodies.items():
        line = {"from": path[0], "to": path[1], "intensity": draft.vector(5), "direction": [0, -1]}
        sloping = draft.joints[path[0]][0] != draft.joints[path[1]][0]
        extras = [{"couple": 7}, {"at": path[-1], "force": draft.vector()}, line]
        extras += [line | {"per": "horizontal"}] if sloping else []
        loads += [rng.choice(extras) | {"body": name}] if rng.random() < 0.5 else []
    problem = {"joints": draft.joints, "bodies": bodies, "supports": supports, "loads": loads}
    optional = {"members": draft.members, "slots": slots, "units": {"length": "m", "force": "kN"}}
    return problem | {key: value for key, value in optional.items() if value}
