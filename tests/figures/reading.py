"""Reads a finished scene as a student would: its words, and where its arrows point."""

from functools import cache
from pathlib import Path

from tests.corpus import PROBLEMS
from tests.figures.collisions import text_of
from tests.figures.pages import solved
from tutor.figures.geometry import unit
from tutor.figures.scene import Stroke


def folder(name):
    return {path.stem: path for path in sorted((Path(__file__).parent / name).glob("*.yaml"))}


FRAMES, SPACE, UNSTABLE = map(folder, ("frames", "space", "unstable"))


@cache
def case(name):
    return solved((PROBLEMS | FRAMES | SPACE | UNSTABLE)[name])


def words(scene):
    return [text_of(label) for label in scene.labels]


def strokes(scene, **wanted):
    found = (shape for shape in scene.shapes if isinstance(shape, Stroke))
    return [s for s in found if all(getattr(s, name) == value for name, value in wanted.items())]


def arrows(scene, key):
    """The tip and the direction of each arrowhead with this key."""
    heads = [s.points for s in strokes(scene, role="arrow", key=key, closed=True)]
    return [(tip, unit(tip - (left + right) / 2)) for tip, left, right in heads]
