"""What the figures of space trusses show, and from where."""

import random
from collections import Counter

import numpy as np
import pytest
from pytest import approx

from tests import random_problems
from tests.figures.collisions import collisions
from tests.figures.pages import scenes_of, solved
from tests.figures.reading import SPACE, arrows, case, strokes, words
from tests.figures.truth import drawn_forces, is_idle, rounded
from tutor.figures import scenes
from tutor.figures.geometry import UP, crossing, distance_to, unit
from tutor.figures.space.viewpoint import view_of


def problem(name):
    analysis, notation = case(name)
    return scenes.problem_scene(analysis.structure, notation)


def faults(analysis):
    return [fault for scene in scenes_of(analysis).values() for fault in collisions(scene)]


@pytest.mark.parametrize("name", SPACE)
def test_awkward_space_trusses_are_legible(name):
    assert not faults(case(name)[0])


@pytest.mark.parametrize("seed", range(2))
def test_random_space_trusses_are_legible(seed):
    assert not faults(solved(random_problems.space_truss(random.Random(seed)))[0])


@pytest.mark.parametrize(
    ("name", "up"), [("tetrahedron", 1), ("wall_bracket", 1), ("tripod_z_up", 2)]
)
def test_the_view_is_upright_and_not_mirrored(name, up):
    view = view_of(case(name)[0].structure)
    assert unit(view.axes[up]) == approx(UP)
    frame = np.array([np.real(view.axes), np.imag(view.axes), view.eye])
    assert frame @ frame.T == approx(np.eye(3))
    assert np.linalg.det(frame) == approx(1)


@pytest.mark.parametrize("name", [*SPACE, "tetrahedron", "space_tower"])
def test_no_joint_hides_behind_a_bar(name):
    at = problem(name).anchors
    for member in case(name)[0].problem.members:
        ends = (member.start, member.end)
        gaps = [distance_to(at[j], (at[ends[0]], at[ends[1]])) for j in at if j not in ends]
        assert min(gaps) > 6


def test_the_view_turns_away_from_a_bar_that_would_be_seen_end_on():
    def tripod(far):
        joints = {"A": [0, 0, 0], "B": [6, 0, 0], "C": [0, 0, 6], "D": far}
        supports = dict.fromkeys("ABC", "ball")
        analysis, _ = solved(
            {"joints": joints, "members": ["AD", "BD", "CD"], "supports": supports}
        )
        return view_of(analysis.structure)

    towards_the_eye = [round(6 * share, 2) for share in tripod([2, 6, 2]).eye]
    assert abs(tripod(towards_the_eye).project(towards_the_eye)) > 2.5


def test_the_nearer_bar_is_painted_last_at_each_crossing():
    analysis, _ = case("box")
    scene, view = problem("box"), view_of(analysis.structure)
    near = {joint: view.nearness(at) for joint, at in analysis.problem.joints.items()}
    ends = {f"F_{m.name}": (m.start, m.end) for m in analysis.problem.members}
    lines = {key: (scene.anchors[a], scene.anchors[b]) for key, (a, b) in ends.items()}

    def nearness(key, other):
        share = crossing(lines[key], lines[other])
        return (1 - share) * near[ends[key][0]] + share * near[ends[key][1]]

    pairs = [(a, b) for a in ends for b in ends if a < b and not set(ends[a]) & set(ends[b])]
    crossed = [(a, b) for a, b in pairs if crossing(lines[a], lines[b]) is not None]
    assert len(crossed) > 3
    for a, b in crossed:
        at = lines[a][0] + crossing(lines[a], lines[b]) * (lines[a][1] - lines[a][0])
        painted = [s for s in strokes(scene, role="bar", closed=False) if s.key in (a, b)]
        top = [s.key for s in painted if distance_to(at, s.points) < 0.01][-1]
        assert top == (a if nearness(a, b) > nearness(b, a) else b)


def test_a_joint_is_seen_from_the_same_side_as_the_truss():
    analysis, notation = case("tetrahedron")
    at = problem("tetrahedron").anchors
    step = next(step for step in analysis.steps if step.joints == ("A",))
    scene = scenes.free_body_scene(analysis, step, step.body, notation)
    for far in "BCD":
        assert arrows(scene, f"F_A{far}")[0][1] == approx(unit(at[far] - at["A"]))


def test_coordinates_and_inclined_loads_can_be_read_off():
    assert {"(ft)", "4", "−2", "−3", "7", "700 lb along (2, 3, −6)"} <= set(
        words(problem("tripod_z_up"))
    )


def test_a_cut_marks_each_member_that_it_passes_through():
    analysis, notation = case("space_tower")
    step = next(step for step in analysis.steps if step.kind == "section")
    scene = scenes.cut_scene(analysis, step, notation)
    assert len(strokes(scene, role="cut", key="cut")) == len(step.body.cut) == 6


def test_an_arrow_behind_a_bar_runs_past_it():
    scene = scenes.result_scene(*case("hidden_support"))
    shaft = strokes(scene, role="arrow", key="A_y", closed=False)[0].points
    assert crossing(shaft, (scene.anchors["B"], scene.anchors["C"]))
    assert not strokes(scene, role="leader")


@pytest.mark.parametrize("name", [*SPACE, "tetrahedron", "space_tower"])
def test_a_sketch_has_each_force_of_its_free_body_as_it_is_seen(name):
    analysis, notation = case(name)
    view = view_of(analysis.structure)
    for step, body in [(s, b) for s in analysis.steps for b in s.bodies]:
        scene = scenes.free_body_scene(analysis, step, body, notation)
        expected = Counter(
            (f.unknown or "load", rounded(unit(view.project(f.direction.unit))))
            for f in body.forces
            if not is_idle(f, analysis, step)
        )
        assert Counter((name, way) for name, _, way in drawn_forces(scene)) == expected


def test_the_coordinates_of_a_tall_mast_are_listed_in_two_blocks():
    feet = {"A": (0, 0), "B": (3, 0), "C": (0, 3)}
    joints = {f"{n}{k}": [x, 5 * k, z] for k in range(8) for n, (x, z) in feet.items()}
    members = [f"{a}{k}-{b}{k}" for k in range(1, 8) for a, b in ("AB", "BC", "CA")]
    members += [
        f"{a}{k + 1}-{b}{k}" for k in range(7) for a, b in zip("ABCABC", "ABCBCA", strict=True)
    ]
    supports = {f"{name}0": "ball" for name in feet}
    analysis, notation = solved({"joints": joints, "members": members, "supports": supports})
    shown = words(scenes.problem_scene(analysis.structure, notation))
    assert set(joints) <= set(shown)
    assert shown.count("35") == 3
