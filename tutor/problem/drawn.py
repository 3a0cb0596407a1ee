"""Chooses the value that each symbol is drawn with.

The figure is drawn at these values, and a sign that the symbols leave open, such as that of L − a,
is taken there. So they must give the shape that the user has in mind.
"""

from __future__ import annotations

import math
import re
from collections import abc
from itertools import pairwise

from tutor.exact import Exact, Vector, vectors
from tutor.exact.number import generators_of
from tutor.problem.declarations import Declarations, names_in
from tutor.problem.errors import ProblemError
from tutor.problem.expressions import Scope
from tutor.problem.faults import Faults
from tutor.problem.geometry import joints_on_bars
from tutor.problem.joints import read_joints
from tutor.problem.members import Parts, read_parts
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.problem.reading import Fields, Reading

Values = dict[str, float]

_ANGLES = (35.0, 48.0, 24.0, 59.0, 18.0, 70.0)
_FACTORS = (0.01, 0.1, 0.3, 0.55, 0.8, 1.3, 1.9, 3.3, 10, 100, 1000)
_WAVE = re.compile(r"(?<!a)(?<!arc)(?:sin|cos|tan|cot|sec|csc) ?(\([^()]*\)|\w+)", re.IGNORECASE)
_CHARACTERS_TO_TRY = 20_000  # bounds the search: each trial reads the joints again
_BROKEN, _REVERSED, _UNUSUAL = 1000.0, 50.0, 1.0


def drawn_values(top: Fields, declared: Declarations) -> Values:
    """Start from 1.3, 1.77, … and change one symbol at a time while the drawing gets better."""
    if not declared.symbols:
        return {}
    angles = _angle_symbols(top, declared)
    values = {name: 1.3 + 0.47 * i for i, name in enumerate(declared.symbols)}
    values |= {name: _ANGLES[i % len(_ANGLES)] + i // len(_ANGLES) for i, name in enumerate(angles)}
    values |= {name: value for name, value in declared.symbols.items() if value is not None}
    texts = [node for key in ("joints", "parameters") for _, node in scalars(top.get(key))]
    used = set().union(*(names_in(node, declared.names) for node in texts))
    free = [name for name, value in declared.symbols.items() if value is None and name in used]
    if not free:
        return values
    lengths = [name for name in free if name not in angles]
    trials = _CHARACTERS_TO_TRY // sum(len(node.text) + 1 for node in texts)
    judge = _Judge(top, declared, lengths)
    cost = judge.cost(values)
    while cost > 0 and trials > 0:
        options = list(_neighbours(values, free, lengths))[:trials]
        trials -= len(options)
        # Of two drawings that are as good, take the smaller change.
        least, best = min(((judge.cost(o) + _change(values, o), i) for i, o in enumerate(options)))
        if least >= cost:
            break
        cost, values = least - _change(values, options[best]), options[best]
    return values


def scalars(node: Node | None) -> abc.Iterator[tuple[str, Scalar]]:
    """Every value under the node, with the nearest key above it."""
    pending = [("", node)]
    while pending:
        key, node = pending.pop()
        if isinstance(node, Scalar):
            yield key, node
        elif isinstance(node, Sequence):
            pending += [(key, item) for item in node.items]
        elif isinstance(node, Mapping):
            pending += [(name.text.casefold(), value) for name, value in node.pairs]


def _angle_symbols(top: Fields, declared: Declarations) -> list[str]:
    pending: list[Node] = []
    for section in ("parameters", "joints", "slots", "supports", "loads", "cables"):
        for key, node in scalars(top.get(section)):
            is_angle = key == "angle" and section != "parameters"
            pending += [node] if is_angle else map(node.saying, _WAVE.findall(node.text))
    found: set[str] = set()
    names = declared.names
    while pending:
        angle = pending.pop()
        if isinstance(angle, Scalar) and not re.search("a(rc)?(sin|cos|tan)", angle.text.lower()):
            new = names_in(angle, names) - found
            found |= new
            pending += [declared.parameters[name] for name in new if name in declared.parameters]
    return [name for name in declared.symbols if name in found]


def _neighbours(values: Values, free: list[str], lengths: list[str]) -> abc.Iterator[Values]:
    if len(lengths) > 1:
        yield from (values | {name: values[name] * k for name in lengths} for k in _FACTORS)
    for name in free:
        options = [values[name] * k for k in _FACTORS] if name in lengths else _ANGLES
        yield from (values | {name: option} for option in options)


def _change(old: Values, new: Values) -> float:
    return 0.01 + 0.01 * sum(abs(math.log(new[name] / old[name])) for name in old)


class _Judge:
    """Scores a drawing; zero is sound."""

    def __init__(self, top: Fields, declared: Declarations, lengths: list[str]) -> None:
        self.top, self.declared, self.lengths = top, declared, lengths
        self.parts: Parts | None = None

    def cost(self, values: Values) -> float:
        sums: list[tuple[Exact, Exact]] = []
        faults = Faults()
        try:
            scope = self.declared.scope(values, faults, Scope(on_sum=lambda *s: sums.append(s)))
            reading = Reading(faults, scope)
            read_joints(self.top.get("joints"), reading)
            broken = len(faults.errors)
            self.parts = self.parts or read_parts(self.top, reading)
        except ProblemError:
            return math.inf
        if broken:
            return _BROKEN * (broken + len(reading.keys))
        cost = sum(_shrinkage(*pair) for pair in sums) + _shape(reading.points, self.parts)
        spans = [values[name] for name in self.lengths if name in ("L", "l", "span")]
        parts_of_span = [values[name] for name in self.lengths]
        return cost + _UNUSUAL * (bool(spans) and max(spans) < max(parts_of_span))


def _shrinkage(first: Exact, total: Exact) -> float:
    """Whoever types L − a means it to be a fair part of L."""
    if not first or not total or not any(g.symbolic for g in generators_of(total)):
        return 0.0
    share = float(total) / float(first)
    return _REVERSED + math.log1p(-share) if share < 0 else max(0.0, 0.25 - share) * 8


def _shape(points: abc.Mapping[str, Vector], parts: Parts) -> float:
    """Penalise bars that overlap or double back, and dimensions too small to draw."""
    at = {name: vectors.floats(point) for name, point in points.items()}
    paths = [body.path for body in parts.bodies.values()]
    bars = [(m.start, m.end) for m in parts.members.values()]
    bars += [bar for path in paths for bar in pairwise(path)]
    longest = max((math.dist(at[a], at[b]) for a, b in bars), default=0.0)
    cost = _REVERSED * sum(1 for _ in joints_on_bars(points, bars))
    for axis in zip(*at.values(), strict=True):
        for low, high in pairwise(sorted(set(axis))):
            if 1e-12 * longest < high - low < 0.2 * longest:
                cost += math.log(0.2 * longest / (high - low))
    return cost
