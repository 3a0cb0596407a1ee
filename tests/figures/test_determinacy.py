"""The pictures of mechanisms and of redundancies."""

import pytest
from pytest import approx

from tests.figures.collisions import collisions
from tests.figures.pages import pratt, scenes_of, solved
from tests.figures.reading import UNSTABLE, arrows, case, strokes, words
from tutor.figures import scenes
from tutor.figures.geometry import DOWN, RIGHT, cross, distance_to, dot, unit
from tutor.figures.scene import Disc


def motion(name):
    analysis, notation = case(name)
    return scenes.motion_scene(analysis, analysis.classification.motions[0], notation)


def reaction_lines(scene):
    return [stroke.points for stroke in strokes(scene, role="cut", ink="unknown")]


@pytest.mark.parametrize("name", UNSTABLE)
def test_every_figure_is_legible(name):
    assert not [fault for scene in scenes_of(case(name)[0]).values() for fault in collisions(scene)]


def test_a_mechanism_moves_the_way_its_load_drives_it():
    scene = motion("four_bar")
    assert [arrows(scene, f"move {joint}")[0][1] for joint in "BC"] == approx([RIGHT, RIGHT])
    assert not arrows(scene, "move A")


def test_parallel_reactions_are_drawn_parallel():
    lines = reaction_lines(motion("classify_parallel_rollers"))
    assert [cross(unit(end - start), DOWN) for start, end in lines] == approx([0, 0, 0])


def test_concurrent_reactions_meet_in_the_centre_of_turning():
    scene = motion("concurrent_links")
    centre = next(s.centre for s in scene.shapes if isinstance(s, Disc) and s.key == "centre")
    assert [distance_to(centre, line) for line in reaction_lines(scene)] == approx(
        [0] * 3, abs=1e-6
    )
    for joint in "ABC":
        (_, way), radius = arrows(scene, f"move {joint}")[0], scene.anchors[joint] - centre
        assert dot(way, radius) == approx(0, abs=1e-6)


def test_an_inner_mechanism_does_not_blame_the_reactions():
    assert not reaction_lines(motion("classify_count_misleads"))


def test_a_space_truss_turns_about_the_line_through_its_supports():
    scene = motion("two_balls")
    (axis,) = strokes(scene, key="axis")
    assert [distance_to(scene.anchors[j], axis.points) for j in "AB"] == approx([0, 0], abs=1e-6)


def test_a_cable_runs_towards_the_heavier_weight():
    lighter, heavier = arrows(motion("uneven_weights"), "run")
    assert (lighter[1], heavier[1]) == approx((-DOWN, DOWN))


def test_the_overbraced_panel_is_marked_with_one_redundant():
    analysis, notation = case("classify_one_redundant")
    scene = scenes.redundancy_scene(analysis, notation)
    spare, others = (
        {s.key for s in strokes(scene, ink=ink)} - {""} for ink in ("focus", "unknown")
    )
    assert spare == set(analysis.classification.redundant)
    assert spare | others == {"F_AB", "F_DE", "F_AD", "F_BE", "F_AE", "F_BD"}


def test_only_the_open_reactions_are_drawn():
    shown = set(words(scenes.redundancy_scene(*case("propped_cantilever"))))
    assert {"A_y", "B_y", "M_A"} <= shown
    assert "A_x" not in shown


def test_a_load_does_not_hide_the_movement_that_it_causes():
    scene = motion("collinear_bars")
    (load, _), (move, _) = (arrows(scene, key)[0] for key in ("load 0", "move B"))
    assert load.imag > scene.anchors["B"].imag > move.imag


class TestALongTruss:
    def test_the_panel_that_gives_way_is_in_view(self):
        problem = pratt(40)
        problem["members"].remove("U11-L12")
        analysis, notation = solved(problem)
        scene = scenes.motion_scene(analysis, analysis.classification.motions[0], notation)
        assert {"U11", "L12"} <= scene.anchors.keys()

    def test_the_overbraced_panel_is_in_view(self):
        problem = pratt(40)
        problem["members"].append("L11-U12")
        assert {"L11", "U12"} <= scenes.redundancy_scene(*solved(problem)).anchors.keys()
