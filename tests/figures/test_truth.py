"""A sketch has the forces of its free body, and every arm and slope of its equations."""

import random
from dataclasses import replace

import pytest

from tests import random_problems
from tests.figures.collisions import text_of
from tests.figures.pages import ALL, solved
from tests.figures.reading import FRAMES, case
from tests.figures.truth import untruths
from tutor.figures import scenes
from tutor.figures.scene import moved
from tutor.problem import load

PLANE = {name: path for name, path in (ALL | FRAMES).items() if load(path).dimension == 2}


def faults(analysis, notation):
    sketches = [
        (scenes.free_body_scene(analysis, step, body, notation), analysis, step, body, notation)
        for step in analysis.steps
        for body in step.bodies
    ]
    return [fault for sketch in sketches for fault in untruths(*sketch)]


@pytest.mark.parametrize("name", PLANE)
def test_every_sketch_is_true(name):
    assert not faults(*solved(PLANE[name]))


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("kind", ["frame", "simple_truss"])
def test_sketches_of_random_structures_are_true(kind, seed):
    assert not faults(*solved(getattr(random_problems, kind)(random.Random(seed))))


class TestTheCheckCanFail:
    @staticmethod
    def found(text="", change=lambda shape: shape):
        """With one label taken out of the sketch of a toggle clamp's handle, or F_CD changed."""
        analysis, notation = case("toggle_clamp")
        step = next(step for step in analysis.steps if "F_CD" in step.solves)
        scene = scenes.free_body_scene(analysis, step, step.body, notation)
        labels = [label for label in scene.labels if text_of(label) != text]
        shapes = [change(shape) if shape.key == "F_CD" else shape for shape in scene.shapes]
        scene = replace(scene, labels=labels, shapes=shapes)
        return untruths(scene, analysis, step, step.body, notation)

    def test_on_a_missing_length(self):
        assert "the arm 160 of a load" in self.found("120 mm")

    def test_on_a_missing_slope(self):
        assert "the slope ['13', '5'] of F_CD" in self.found("5")

    def test_on_a_reversed_arrow(self):
        found = self.found(change=lambda shape: replace(shape, points=shape.points[::-1]))
        assert [fault.split()[0] for fault in found] == ["spurious", "no"]

    def test_on_an_arrow_off_its_pin(self):
        assert self.found(change=lambda shape: moved(shape, 20j)) == ["F_CD misses C"]
