"""What the figures of plane trusses show."""

from itertools import pairwise

import pytest

from tests.figures.collisions import text_of
from tests.figures.pages import PLANE_TRUSSES, named, solved
from tutor.figures import scenes
from tutor.figures.scene import Disc
from tutor.notation.plain import plain


def texts(scene):
    return [text_of(label) for label in scene.labels]


def arrows(scene):
    """Each arrow's shaft, by its key."""
    return {s.key: s for s in scene.shapes if s.role == "arrow" and not s.closed}


def heading(start, end):
    way = (end - start) / abs(end - start)
    return complex(round(way.real, 6), round(way.imag, 6))


def problem_scene(name):
    analysis, notation = named(name)
    return scenes.problem_scene(analysis.structure, notation)


def step_scene(name, solving, **options):
    analysis, notation = named(name)
    step = next(step for step in analysis.steps if solving in step.solves)
    return scenes.free_body_scene(analysis, step, step.body, notation, **options)


def crossings(line, start, end):
    def side(a, b, point):
        return ((b - a).conjugate() * (point - a)).imag > 0

    return sum(
        side(a, b, start) != side(a, b, end) and side(start, end, a) != side(start, end, b)
        for a, b in pairwise(line)
    )


@pytest.mark.parametrize("name", PLANE_TRUSSES)
def test_a_problem_names_every_joint_and_shows_only_given_forces(name):
    scene, (analysis, notation) = problem_scene(name), named(name)
    assert {plain(notation.joint(joint)) for joint in analysis.problem.joints} <= set(texts(scene))
    assert [shaft.ink for shaft in arrows(scene).values()] == ["load"] * len(analysis.problem.loads)


@pytest.mark.parametrize(
    "name",
    [
        "baltimore",
        "camelback",
        "compound_two_triangles",
        "k_truss",
        "sloping_chords",
        "transmission_tower",
        "wall_cantilever",
    ],
)
def test_one_line_crosses_exactly_the_cut_members(name):
    analysis, notation = named(name)
    sections = [step for step in analysis.steps if step.kind == "section"]
    assert sections
    for step in sections:
        scene = scenes.cut_scene(analysis, step, notation)
        (line,) = [shape.points for shape in scene.shapes if shape.role == "cut"]
        for member in analysis.problem.members:
            crossed = crossings(line, scene.anchors[member.start], scene.anchors[member.end])
            assert crossed == (f"F_{member.name}" in step.body.cut), member


def test_a_joint_shows_signed_values_and_the_slope_of_its_equations():
    shown = texts(step_scene("pratt_mixed", "F_BC"))
    assert {"F_AB = −26.7 kN", "F_BD = −21.3 kN", "F_BC", "3", "4", "5"} <= set(shown)


def test_without_values_a_sketch_has_names_only():
    scene = step_scene("pratt_mixed", "F_BC", values=False)
    assert {"F_AB", "F_BD", "F_BC"} <= set(texts(scene))
    assert "=" not in "".join([*texts(scene), scene.alt])


def test_without_values_a_zero_force_member_is_not_given_away():
    assert "F_LE" not in arrows(step_scene("baltimore", "F_OE"))
    assert "F_LE" in arrows(step_scene("baltimore", "F_OE", values=False))


def test_only_suspect_forces_are_highlighted():
    scene = step_scene("pratt_mixed", "F_BC", suspect=["F_AB"])
    assert [shape.key for shape in scene.shapes if shape.ink == "suspect"] == ["F_AB"]


def test_a_centre_off_the_truss_is_ringed_named_and_located():
    scene = step_scene("wall_cantilever", "F_BF")
    rings = {s.key: s.centre for s in scene.shapes if isinstance(s, Disc) and s.ink == "focus"}
    d, e = scene.anchors["D"], scene.anchors["E"]
    assert rings["centre O"] == pytest.approx(d - (e - d))
    assert {"O", "12 ft", "10 ft"} <= set(texts(scene))


def test_a_distant_centre_is_drawn_nearer_and_says_so():
    shown = texts(step_scene("camelback", "F_U2L3"))
    assert any(text.endswith("is farther off than it is drawn.") for text in shown)
    assert "260 ft" in shown


def test_a_problem_is_shown_in_the_terms_it_was_given_in():
    assert {"37°", "20°", "4 m", "73°", "12 kN"} <= set(texts(problem_scene("truss_odd_angles")))
    assert {"a", "h", "P", "2P"} <= set(texts(problem_scene("truss_symbolic")))
    assert "500 kg" in texts(problem_scene("car_on_bridge"))
    assert "Each member weighs 0.2 kN/m." in texts(problem_scene("scissors"))


@pytest.mark.parametrize(
    ("name", "joint", "way"),
    [
        ("pratt_mixed", "A", -1j),
        ("canopy", "A", -1),
        ("canopy", "E", -1),
        ("wall_cantilever", "C", 1),
        ("shallow", "E", 0.6 - 0.8j),
        ("hanging_bars", "B", 1j),
    ],
)
def test_a_support_stands_on_a_surface_away_from_the_truss(name, joint, way):
    scene = problem_scene(name)
    own = [s for s in scene.shapes if s.key.startswith(f"support {joint} ")]
    start, end = next(s.points for s in own if not isinstance(s, Disc) and not s.closed)
    assert heading(scene.anchors[joint], (start + end) / 2) == way
    assert ((end - start) / way).real == pytest.approx(0, abs=1e-9)


def test_the_result_has_members_by_sense_and_reactions_as_they_act():
    analysis, notation = named("right_triangle")
    scene = scenes.result_scene(analysis, notation)
    along = {label.names[1]: text_of(label) for label in scene.labels if label.names}
    assert [along[m] for m in ("F_BA", "F_BC", "F_CA")] == ["500 (T)", "707 (C)", "500 (T)"]
    inks = {shape.key: shape.ink for shape in scene.shapes if shape.role == "bar"}
    assert (inks["F_BA"], inks["F_BC"]) == ("tension", "compression")
    ways = {key: heading(*shaft.points) for key, shaft in arrows(scene).items()}
    assert (ways["A_x"], ways["A_y"], ways["C_y"]) == (-1, -1j, 1j)
    assert along["A_x"] == "500 N"


def test_members_that_statics_leaves_open_are_neutral():
    scene = scenes.result_scene(*named("classify_one_redundant"))
    assert {s.ink for s in scene.shapes if s.key == "F_AE"} == {"ghost", "ghost_bar"}
    assert "not found" in texts(scene)


def test_a_sense_that_depends_on_the_symbols_is_not_claimed():
    problem = {
        "symbols": ["P", "Q"],
        "joints": {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
        "members": ["AB", "BC", "AC"],
        "supports": {"A": "pin", "C": "roller"},
        "loads": [{"at": "B", "force": ["Q", "-P"]}],
    }
    alt = scenes.result_scene(*solved(problem)).alt
    assert "Sense depends on the symbols: AB." in alt
    assert "Compression: BC." in alt


def test_the_reduced_truss_has_only_dashes_for_zero_force_members():
    scene = scenes.reduced_scene(*named("truss_zero_force_chain"))
    dashed = {shape.key for shape in scene.shapes if shape.role == "bar" and shape.dash}
    assert dashed == {"F_EF", "F_CF", "F_GH", "F_GB", "F_EB"}


def test_joints_on_a_straight_chord_are_not_given_heights_of_their_own():
    assert {text for text in texts(problem_scene("canopy")) if " m" in text} == {"2 m", "2.5 m"}


def test_a_bar_placed_by_length_and_angle_is_shown_by_both():
    shown = set(texts(problem_scene("hanging_bars")))
    assert shown - {*"ABCxy"} == {"2 m", "30°", "3 m", "45°", "50 kg"}


def test_a_support_whose_reactions_were_not_found_keeps_its_symbol():
    scene = scenes.result_scene(*named("baltimore"))
    assert {s.key.split()[1] for s in scene.shapes if s.role == "support"} == {"A"}
    assert [key for key in arrows(scene) if not key.startswith("load")] == ["I_y"]


def test_the_result_gives_the_angle_of_a_reaction_and_the_weight_it_carries():
    assert "65°" in texts(scenes.result_scene(*named("truss_odd_angles")))
    assert "Each member weighs 0.2 kN/m." in texts(scenes.result_scene(*named("scissors")))


def test_forces_in_line_that_no_sum_resolves_share_a_slope():
    assert texts(step_scene("canopy", "F_FG")).count("13") == 1


def test_a_support_with_only_a_zero_reaction_found_keeps_its_symbol():
    problem = {
        "joints": {"A": [0, 0], "B": [4, 0], "C": [2, 2]},
        "members": ["AB", "BC", "CA"],
        "supports": {"A": "pin", "B": "pin"},
        "loads": [{"at": "B", "force": [5, 0]}],
    }
    scene = scenes.result_scene(*solved(problem))
    assert {s.key.split()[1] for s in scene.shapes if s.role == "support"} == {"A", "B"}
    assert list(arrows(scene)) == ["load 0"]
