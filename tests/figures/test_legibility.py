"""No label of any figure touches another, or a line, or leaves its figure."""

import random
from dataclasses import replace

import pytest

from tests import random_problems
from tests.figures.collisions import collisions, text_of
from tests.figures.pages import ALL, named, pratt, scenes_of, solved
from tutor.figures import scenes
from tutor.figures.layout import BESIDE_EQUATIONS, PAGE
from tutor.figures.paint import paint

SLACK = 1.05  # the limits on size are aims, which a crowded figure may pass a little


def faults(figures):
    return {name: found for name, scene in figures.items() if (found := collisions(scene))}


@pytest.mark.parametrize("name", ALL)
def test_every_figure_is_legible(name):
    figures = scenes_of(named(name)[0])
    assert figures
    assert not faults(figures)
    for scene in figures.values():
        assert scene.alt.endswith(".")
        assert scene.width <= SLACK * PAGE.width


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("kind", ["simple_truss", "compound_truss", "k_truss"])
def test_random_trusses_are_legible(kind, seed):
    analysis, _ = solved(getattr(random_problems, kind)(random.Random(seed)))
    assert not faults(scenes_of(analysis))


@pytest.mark.parametrize("name", ["canopy", "compound_three_hinged", "long_names", "scissors"])
def test_joints_fit_beside_their_equations(name):
    analysis, notation = named(name)
    bodies = [(step, b) for step in analysis.steps for b in step.bodies if b.kind == "joint"]
    widths = [scenes.free_body_scene(analysis, *each, notation).width for each in bodies]
    assert max(widths) <= SLACK * BESIDE_EQUATIONS.width


def test_a_long_truss_is_shown_in_a_broken_view_of_bounded_size():
    analysis, notation = solved(pratt(150, find=["L60-L61"], method="sections"))
    figures = scenes_of(analysis)
    assert not faults(figures)
    for scene in figures.values():
        assert scene.width <= PAGE.width and scene.height <= PAGE.height
        assert len(paint(scene, "svg").data) < 40_000
    problem = scenes.problem_scene(analysis.structure, notation)
    texts = set(map(text_of, problem.labels))
    hidden = len(analysis.problem.joints) - len(problem.anchors)
    assert {"150 × 3 m", f"The {hidden} joints at the breaks are not drawn."} <= texts
    assert {"L60", "L61"} <= scenes.result_scene(analysis, notation).anchors.keys()


def test_a_broken_view_keeps_supports_that_are_not_at_the_ends():
    analysis, notation = solved(pratt(60, supports={"L15": "pin", "L42": "roller"}))
    shown = scenes.problem_scene(analysis.structure, notation).anchors
    assert {"L0", "L15", "L42", "L60"} <= shown.keys()
    assert "L30" not in shown


def test_a_truss_that_fits_the_page_is_not_broken_where_it_is_cut():
    analysis, notation = solved(pratt(16, find=["L7-L8"], method="sections"))
    step = next(step for step in analysis.steps if step.kind == "section")
    assert len(scenes.cut_scene(analysis, step, notation).anchors) == len(analysis.problem.joints)


def test_a_locator_does_not_grow_with_the_truss():
    def shapes_at_a_joint(panels):
        analysis, notation = solved(pratt(panels, method="joints"))
        step = next(step for step in analysis.steps if step.joints == ("U8",))
        return len(scenes.free_body_scene(analysis, step, step.body, notation).shapes)

    assert shapes_at_a_joint(25) == shapes_at_a_joint(60)


class TestTheCheckCanFail:
    @pytest.fixture
    def scene(self):
        analysis, notation = named("right_triangle")
        return scenes.problem_scene(analysis.structure, notation)

    @staticmethod
    def with_a_at(scene, centre):
        labels = [replace(x, centre=centre) if text_of(x) == "A" else x for x in scene.labels]
        return replace(scene, labels=tuple(labels))

    def test_on_a_bar(self, scene):
        middle = (scene.anchors["B"] + scene.anchors["C"]) / 2
        assert collisions(self.with_a_at(scene, middle)) == ["A touches bar F_BC"]

    def test_on_an_arrow(self, scene):
        found = collisions(self.with_a_at(scene, scene.anchors["B"] - 20))
        assert found == ["A touches arrow load 0"]

    def test_on_a_label(self, scene):
        load = next(label for label in scene.labels if text_of(label) == "500 N")
        assert collisions(self.with_a_at(scene, load.centre)) == ["500 N touches A"]

    def test_outside(self, scene):
        assert collisions(self.with_a_at(scene, -1 + 0j)) == ["A leaves the figure"]
