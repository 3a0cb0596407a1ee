"""What the figures of frames and machines show."""

import random
from itertools import combinations

import pytest
from pytest import approx

import tutor
from tests import random_problems
from tests.figures.collisions import collisions, distances, ink_corners, text_of
from tests.figures.pages import scenes_of, solved
from tests.figures.reading import FRAMES, arrows, case, strokes, words
from tutor.figures import scenes
from tutor.figures.geometry import DOWN, LEFT, RIGHT, UP, crossing
from tutor.figures.layout import PAGE
from tutor.figures.scene import Disc
from tutor.notation.notation import Notation


def problem(name):
    analysis, notation = case(name)
    return scenes.problem_scene(analysis.structure, notation)


def label(scene, text):
    return next(each for each in scene.labels if text_of(each) == text)


def step_solving(name, quantity, **keywords):
    analysis, notation = case(name)
    step = next(step for step in analysis.steps if quantity in step.solves)
    return scenes.free_body_scene(analysis, step, step.body, notation, **keywords)


def assert_legible(analysis):
    for name, scene in scenes_of(analysis).items():
        assert not collisions(scene), name
        assert scene.width <= 1.05 * PAGE.width, name


@pytest.mark.parametrize("name", FRAMES)
def test_awkward_frames_are_legible(name):
    assert_legible(case(name)[0])


@pytest.mark.parametrize("seed", range(3))
def test_random_frames_are_legible(seed):
    assert_legible(solved(random_problems.frame(random.Random(seed)))[0])


class TestProblem:
    def test_it_has_the_lengths_and_loads_but_no_answer(self):
        expected = {"2.4 m", "1.2 m", "2.7 m", "2400 N", *"ABCDEF", "x", "y"}
        assert set(words(problem("a_frame"))) == expected

    def test_a_length_that_no_force_has_as_its_arm_is_left_out(self):
        assert {word for word in words(problem("pliers")) if "mm" in word} == {"112 mm", "32 mm"}

    def test_only_hinges_have_pins(self):
        discs = [s for s in problem("three_hinged_frame").shapes if isinstance(s, Disc)]
        assert {disc.key for disc in discs if disc.fill == "paper"} == {"A", "C", "E"}

    def test_bodies_that_cross_differ_in_tint(self):
        fills = {s.key: s.ink for s in strokes(problem("tongs"), role="bar") if s.ink != "ink"}
        assert fills["body ADF"] != fills["body BCE"]

    def test_a_distributed_load_is_as_tall_as_it_is_intense(self):
        scene = problem("frame_trapezoid_and_couple")
        foot, start, end, _ = strokes(scene, role="shade", key="distributed 0")[0].points
        assert (start - foot).imag / (end - foot).imag == approx(2 / 5)
        assert [way for _, way in arrows(scene, "distributed 0")] == approx(
            [DOWN] * len(arrows(scene, "distributed 0"))
        )
        assert {"2 kN/m", "5 kN/m"} <= set(words(scene))

    def test_a_load_per_horizontal_length_stands_on_a_level_line(self):
        band = strokes(problem("three_hinged_frame"), role="shade", key="distributed 0")[0]
        assert band.points[0].imag == approx(band.points[3].imag)

    def test_a_cable_meets_its_pulley_at_a_tangent(self):
        scene = problem("inclined_cable")
        anchor, touch = strokes(scene, role="support", key="T")[0].points
        radius = touch - scene.anchors["C"]
        assert (radius / (touch - anchor)).real == approx(0, abs=1e-9)
        assert abs(radius) / abs(scene.anchors["C"] - scene.anchors["A"]) == approx(0.25 / 3)
        assert {"r = 0.25 m", "80 kg"} <= set(words(scene))

    def test_the_end_of_a_varying_load_has_its_intensity(self):
        scene = problem("overhang")
        peak = strokes(scene, role="shade", key="distributed 1")[0].points[2]
        assert label(scene, "200 lb/ft").centre.real == approx(peak.real)

    def test_no_name_stands_among_the_arrows_of_a_load(self):
        scene = problem("overhang")
        assert all(label(scene, j).centre.imag < scene.anchors[j].imag for j in "BC")

    def test_a_cable_is_anchored_beyond_a_load_that_it_crosses(self):
        scene = problem("cable_through_load")
        cable = strokes(scene, role="support", width=1.0)[0].points
        assert crossing(cable, strokes(scene, role="shade")[0].points[1:3])

    @pytest.mark.parametrize(
        ("name", "expected"),
        [("ladder", {"2.5 m", "1.5 m", "1 m", "60°"}), ("symbolic_rod", {"L/2", "θ"})],
    )
    def test_an_inclined_body_is_measured_along_itself(self, name, expected):
        guides = {text_of(x) for x in problem(name).labels if x.ink == "guide"}
        assert guides - {"x", "y"} == expected

    def test_pulleys_of_one_size_have_their_radius_once(self):
        radii = [
            word for word in words(problem("block_and_tackle")) if word.startswith(("r", "Ea"))
        ]
        assert radii == ["Each pulley has a radius of 0.15 m."]

    def test_close_loads_are_staggered_so_that_none_needs_a_leader(self):
        assert not strokes(problem("close_loads"), role="leader", ink="load")

    def test_no_extension_line_reads_as_a_minus_sign(self):
        scene = problem("three_hinged_frame")
        load = label(scene, "1.5 kN/m")
        level = [s.points for s in strokes(scene, role="dimension", width=0.3)]
        assert distances(ink_corners(load), level).min() > 6.5


def test_resultants_are_located():
    analysis, notation = case("frame_trapezoid_and_couple")
    scene = scenes.resultants_scene(analysis.structure, notation)
    start, end = scene.anchors["B"].real, scene.anchors["C"].real
    tips = [arrows(scene, f"load {index}")[0][0].real for index in (0, 1)]
    assert [(tip - start) / (end - start) for tip in tips] == approx([1 / 2, 2 / 3])
    assert {"12 kN", "9 kN", "3 m", "1 m", "2 m"} <= set(words(scene))


class TestFreeBody:
    def test_it_has_the_arms_of_its_equation(self):
        assert {"112 mm", "32 mm"} <= set(words(step_solving("pliers", "Q")))

    def test_a_centre_off_the_body_is_named(self):
        assert "O" in words(step_solving("three_links", "F_CF"))

    def test_known_values_can_be_hidden(self):
        assert "T = 6 kN" in words(step_solving("frame_with_pulley", "F_BD"))
        assert "T" in words(step_solving("frame_with_pulley", "F_BD", values=False))

    def test_a_suspect_force_is_highlighted(self):
        scene = step_solving("pliers", "Q", suspect=["Q"])
        assert [stroke.key for stroke in strokes(scene, ink="suspect")] == ["Q"]

    def test_a_cut_fades_all_other_parts(self):
        analysis, notation = case("a_frame")
        step = next(step for step in analysis.steps if step.kind == "body")
        bars = strokes(scenes.cut_scene(analysis, step, notation), role="bar", ink="ink")
        assert {bar.key for bar in bars} == {f"body {step.body.parts[0].name}"}


@pytest.mark.parametrize("name", ["a_frame", "scissor_lift", "three_on_a_pin", "bolt_cutter"])
class TestExploded:
    def test_pin_forces_come_in_opposite_pairs(self, name):
        analysis, notation = case(name)
        scene, structure = scenes.exploded_scene(analysis, notation), analysis.structure
        pins = [q for q in structure.unknowns if structure.quantities[q].kind == "pin"]
        assert pins
        for force in pins:
            (_, one), (_, other) = arrows(scene, force)
            assert one == approx(-other)

    def test_bodies_keep_their_orientation_and_are_apart(self, name):
        analysis, notation = case(name)
        scene, joints = scenes.exploded_scene(analysis, notation), analysis.problem.joints
        scales, segments = [], []
        for body in analysis.problem.bodies:
            drawn = strokes(scene, key=f"body {body.name}", width=8.0)[0].points
            true = [complex(*map(float, joints[joint])) for joint in body.path]
            scales.append((drawn[-1] - drawn[0]) / (true[-1] - true[0]))
            segments.append((drawn[0], drawn[-1]))
        assert scales == approx([abs(scales[0])] * len(scales))
        assert all(crossing(a, b) is None for a, b in combinations(segments, 2))


class TestResult:
    def test_forces_point_the_way_they_act(self):
        scene = scenes.result_scene(*case("linked_frame"))
        assert arrows(scene, "A_x")[0][1] == approx(LEFT)
        assert arrows(scene, "A_y")[0][1] == approx(UP)
        assert arrows(scene, "B_x")[0][1] == approx(RIGHT)
        assert {"300 N", "561 N", "compression"} <= set(words(scene))
        assert not any("−" in word for word in words(scene))

    def test_a_zero_force_has_no_arrow(self):
        assert not arrows(scenes.result_scene(*case("a_frame")), "E_x")

    def test_a_sought_load_is_named(self):
        assert "Q = 525 N" in words(scenes.result_scene(*case("pliers")))

    def test_a_bent_link_is_not_said_to_be_in_tension(self):
        assert "tension" not in words(scenes.result_scene(*case("two_pin_frame")))

    def test_the_strands_of_a_tackle_need_no_leaders(self):
        assert not strokes(scenes.result_scene(*case("block_and_tackle")), role="leader")


def test_a_part_of_a_long_beam_is_drawn_large_enough_for_its_labels():
    beam = {
        "joints": {f"J{i}": [i, 0] for i in range(17)},
        "bodies": {f"B{i}": [f"J{i + k}" for k in range(3)] for i in range(0, 16, 2)},
        "supports": {"J0": "fixed"} | {f"J{i}": "roller" for i in range(3, 16, 2)},
        "loads": [{"at": "J16", "force": [0, -5]}],
    }
    analysis, notation = solved(beam)
    step = next(step for step in analysis.steps if step.kind == "body")
    assert not strokes(scenes.free_body_scene(analysis, step, step.body, notation), role="leader")


def test_forces_left_open_are_explained_among_the_answers():
    assert "not found" in words(scenes.result_scene(*case("propped_cantilever")))
    assert "not found" not in words(scenes.result_scene(*case("a_frame")))


def test_an_intensity_at_a_hinge_is_given_once():
    beam = {
        "joints": {"A": [0, 0], "B": [10, 0], "C": [16, 0]},
        "bodies": {"AB": ["A", "B"], "BC": ["B", "C"]},
        "supports": {"A": "fixed", "C": "roller"},
        "loads": [{"from": "A", "to": "C", "intensity": [4, 12]}],
    }
    structure = tutor.solve(beam).analysis.structure
    labels = scenes.problem_scene(structure, Notation(structure)).labels
    assert [text_of(label) for label in labels].count("9") == 1
