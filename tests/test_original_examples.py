"""The examples that come from no lecture, against answers worked out on paper."""

import pytest
import sympy
from sympy import Rational, sqrt

import tutor


def assert_results(name, expected):
    results = tutor.solve(tutor.load(name)).results
    assert {key: sympy.simplify(results[key] - value) for key, value in expected.items()} == (
        dict.fromkeys(expected, 0)
    )


def test_pliers():
    # One half about the pin: 112 × 150 = 32 Q. The pin holds both downward forces.
    grip = Rational(112 * 150, 32)
    assert_results("pliers", {"Q": grip, "C_x@ACE": 0, "C_y@ACE": 150 + grip})


def test_toggle_clamp():
    results = tutor.solve(tutor.load("toggle_clamp")).results
    (push,) = results["Q"].free_symbols
    # The handle about B: the link's 12:5 thrust has the arm (40 × 5 − 10 × 12)/13 against 160 P.
    thrust = 160 * push / Rational(40 * 5 - 10 * 12, 13)
    # The arm about A: the level part of that thrust acts 40 above it, and Q 80 to the left.
    clamping = 40 * Rational(12, 13) * thrust / 80
    assert (results["F_CD"], results["Q"]) == (-thrust, clamping) == (-26 * push, 12 * push)


def test_crank_and_piston():
    # The rod slopes 5 in 12, so it gives the crank 2400 to the left and 1000 up at B.
    torque = Rational("0.06") * 2400 + Rational("0.045") * 1000
    assert_results("crank_and_piston", {"F_BC": -2600, "C_y": 1000, "M": torque})


def test_pulley_system():
    # Each movable pulley hangs in two strands. The fixed one turns the last to 60° below level.
    weight = 200 * Rational("9.81")
    pull = weight / 4
    expected = {"P": pull, "D_y": weight / 2, "E_y": pull}
    assert_results("pulley_system", expected | {"C_x": -pull / 2, "C_y": pull * (1 + sqrt(3) / 2)})


def test_frame_with_pulley():
    # The jib about C, with both strands moved to the axle: 3 × 6 = 2 × (3/5) × thrust.
    thrust = 15
    expected = {"T": 6, "F_BD": -thrust, "C_x@CDE": 6 - 12, "C_y@CDE": 6 - 9}
    assert_results("frame_with_pulley", expected | {"A_y": 6, "M_A": 6 * Rational("3.4")})


def test_simple_beam():
    # About A: 12 at 2 m and 8 at 8 m, less the couple, against C_y at 6 m.
    roller = Rational(12 * 2 + 8 * 8 - 16, 6)
    assert_results("simple_beam", {"A_x": 6, "A_y": 12 + 8 - roller, "C_y": roller})


def test_three_hinged_frame():
    # The whole about A: 12 E_y − 2 E_x = 12 × 3 + 6 × 2 + 5 × 12.
    # CDE about C: 6 E_y + 4 E_x = 5 × 6.
    across, up = Rational(60 - 108, 10), Rational("8.2")
    expected = {"E_x": across, "E_y": up, "A_x": -6 - across, "A_y": 17 - up}
    assert_results("three_hinged_frame", expected)


def test_space_tower():
    # The top about the upright through F: 3 × 8 = 4 × (4/5) F_AE.
    brace = Rational(3 * 8 * 5, 4 * 4)
    # About DF: 2 × 8 + 1 × 12 + 4 × (F_BE + (3/5) F_AE) = 0.
    leg = -Rational(2 * 8 + 12, 4) - Rational(3, 5) * brace
    assert_results("space_tower", {"F_AE": brace, "F_BE": leg})


@pytest.mark.parametrize(
    ("name", "kinds"),
    [("space_tower", ["section"]), ("simple_beam", ["reactions"])],
)
def test_one_free_body_is_enough(name, kinds):
    steps = tutor.solve(tutor.load(name)).steps
    assert [step.kind for step in steps if step.kind != "check"] == kinds
