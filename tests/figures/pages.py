"""The figures of whole solutions, drawn once for all the tests."""

from functools import cache
from pathlib import Path

from tests.corpus import PROBLEMS
from tutor.notation.notation import Notation
from tutor.options import Options
from tutor.planning import analyse
from tutor.problem import load
from tutor.render import outline
from tutor.writeup import compose

HARD_TO_DRAW = {p.stem: p for p in sorted((Path(__file__).parent / "trusses").glob("*.yaml"))}
ALL = PROBLEMS | HARD_TO_DRAW
PLANE_TRUSSES = [name for name, path in ALL.items() if load(path).kind == "truss"]


def solved(source):
    analysis = analyse(load(source))
    return analysis, Notation(analysis.structure, steps=analysis.steps)


@cache
def named(name):
    return solved(ALL[name])


def scenes_of(analysis):
    return {f.name: f.draw() for f in outline.figures(compose(analysis, Options()))}


def pratt(panels, **extra):
    """A truss of 4 × panels − 3 members, with a load at each inner joint of its lower chord."""
    inner = range(1, panels)
    members = [f"L{i}-L{i + 1}" for i in range(panels)] + [f"L{i}-U{i}" for i in inner]
    members += [f"U{i}-{chord}{i + 1}" for i in inner[:-1] for chord in "UL"]
    return {
        "units": {"length": "m", "force": "kN"},
        "joints": {f"L{i}": [3 * i, 0] for i in range(panels + 1)}
        | {f"U{i}": [3 * i, 4] for i in inner},
        "members": [*members, "L0-U1", f"U{panels - 1}-L{panels}"],
        "supports": {"L0": "pin", f"L{panels}": "roller"},
        "loads": [{"at": f"L{i}", "force": [0, -10]} for i in inner],
        **extra,
    }
