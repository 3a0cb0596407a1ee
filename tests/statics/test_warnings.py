import pytest

import tutor
from tests.corpus import CASES, PROBLEMS

CANOPY = tutor.examples()["canopy"]


def toggle(rise):
    return {
        "joints": {"A": [0, 0], "B": [3, rise], "C": [6, 0]},
        "members": ["AB", "BC"],
        "supports": {"A": "pin", "C": "pin"},
        "loads": [{"at": "B", "force": [0, -1]}],
    }


def test_rounded_coordinates_are_solved_as_typed_with_a_remedy_that_works():
    rounded = CANOPY.replace("5/6", "0.833").replace("5/3", "1.667")
    solution = tutor.solve(tutor.loads(rounded))
    (warning,) = solution.analysis.warnings
    assert solution.results["F_CG"] != 0
    assert set(warning.joints) == set("EFGD")
    for typed, line in (
        ("F: [2, 0.833]", "F: {on: [E, D], x: 2}"),
        ("G: [4, 1.667]", "G: {on: [E, D], x: 4}"),
    ):
        assert line in warning.remedy
        rounded = rounded.replace(typed, line)
    mended = tutor.solve(tutor.loads(rounded))
    assert (mended.results["F_CG"], mended.warnings) == (0, ())


def test_a_near_mechanism_is_warned_of_and_a_shallow_truss_is_not():
    assert any("nearly a mechanism" in warning for warning in tutor.solve(toggle(0.002)).warnings)
    assert not tutor.solve(toggle(0.2)).warnings


def test_nearly_concurrent_reactions_are_a_near_mechanism():
    text = tutor.examples()["right_triangle"].replace("C: roller", "C: {type: roller, angle: 0.05}")
    assert "nearly a mechanism" in tutor.solve(tutor.loads(text)).warnings[0]


def test_a_long_truss_is_no_near_mechanism():
    assert not tutor.solve(tutor.loads(tutor.truss_file("pratt", 800, 200, 3))).warnings


@pytest.mark.parametrize(("angle", "pushes"), [(90, False), (270, True), (120, False), (300, True)])
def test_a_cable_cannot_push(angle, pushes):
    text = tutor.examples()["right_triangle"].replace(
        "C: roller", f"C: {{type: cable, angle: {angle}}}"
    )
    warnings = tutor.solve(tutor.loads(text), find="BC").warnings
    assert ["cable at C would have to push" in warning for warning in warnings] == [True] * pushes


def test_only_the_mechanisms_among_the_problems_are_warned_of():
    assert {n for n, path in PROBLEMS.items() if tutor.solve(path).warnings} == {
        "tongs",
        "classify_two_rollers",
    }
    assert "is a mechanism" in tutor.solve(CASES["classify_two_rollers"]).warnings[0]
