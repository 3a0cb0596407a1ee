"""The arrows of a load, and the words beside them."""

from __future__ import annotations

import math
from itertools import pairwise
from typing import Any

from tutor.exact import ONE, Exact, Vector, is_symbolic, to_sympy, vectors
from tutor.notation.numbers import in_decimals
from tutor.notation.plain import plain
from tutor.problem.model import Couple, DistributedLoad, PointLoad, Problem, Size
from tutor.web.editing.outline import typed

_DIGITS = 4


def load_mark(load: PointLoad | Couple | DistributedLoad, problem: Problem) -> dict[str, Any]:
    if isinstance(load, PointLoad):
        label, heading = size(load.size, problem), way(load.heading.vector)
        return {"type": "force", "joints": [load.joint], "way": heading, "label": label}
    if isinstance(load, Couple):
        return {
            "type": "couple",
            "joints": [load.joint] if load.joint else _free_stretch(load.body, problem),
            "turn": load.size.value.sign,
            "label": size(load.size, problem, _compound_unit(problem, "·")),
        }
    return {
        "type": "distributed",
        "joints": [load.start, load.end],
        "way": way(load.heading.vector),
        "intensities": list(map(float, load.intensities)),
        "labels": [_amount(abs(w), _compound_unit(problem, "/")) for w in load.intensities],
    }


def size(given: Size, problem: Problem, unit: str | None = None) -> str:
    value = abs(given.value)
    if given.unknown:
        return f"{'' if value == ONE else _amount(value, '')}{given.unknown} = ?"
    if given.mass is not None:
        return _amount(given.mass, "kg")
    return _amount(value, problem.units.force if unit is None else unit)


def way(vector: Vector) -> list[float]:
    """A unit vector."""
    components = vectors.floats(vector)
    return [component / math.hypot(*components) for component in components]


def _free_stretch(body: str, problem: Problem) -> tuple[str, str]:
    """Where to draw a couple that has no point: away from distributed loads, if it can be."""
    path = next(found.path for found in problem.bodies if found.name == body)
    loaded = {end for load in problem.distributed for end in (load.start, load.end)}
    return min(pairwise(path), key=lambda ends: len(loaded.intersection(ends)))


def _amount(value: Exact, unit: str) -> str:
    if is_symbolic(value):
        from tutor.notation.symbolic import symbolic

        return plain(symbolic(to_sympy(value), _DIGITS, ()))
    text = typed(value) or ""
    is_decimal = text.replace(".", "").isdigit()
    return f"{text if is_decimal else plain(in_decimals(value, _DIGITS))} {unit}".strip()


def _compound_unit(problem: Problem, joiner: str) -> str:
    force, length = problem.units.force, problem.units.length
    return force + joiner + length if force and length else ""
