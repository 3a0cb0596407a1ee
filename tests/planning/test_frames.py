import pytest
import sympy
from sympy import Rational

import tutor
from tests.corpus import CASES
from tests.planning.outline import outline
from tests.step_rules import assert_steps_keep_the_rules


def solved(**problem):
    solution = tutor.solve({"units": {"length": "m", "force": "kN"}} | problem)
    assert_steps_keep_the_rules(solution)
    return solution


def test_the_spare_member_is_the_check():
    assert outline(tutor.solve("a_frame"), checks=True)[-1].startswith("check ACF")


def test_pin_forces_are_equal_and_opposite():
    results = tutor.solve("a_frame").results
    assert results["C_y@BCD"] == -results["C_y@ACF"] == 3600


def test_a_load_on_a_pin_acts_on_neither_member():
    results = tutor.solve(CASES["frame_trapezoid_and_couple"]).results
    assert (results["B_y@BC"], results["B_y@AB"], results["C_y"]) == (9, -12, 12)
    assert results["M_A"] == 12 * 4 + 12


def test_a_bent_body_can_be_a_two_force_member():
    solution = tutor.solve("two_pin_frame")
    assert solution.results["F_EBA"] == Rational(5, 2)
    assert solution.results["A_x@EBA"] == -solution.results["A_x@ACDF"] == Rational(3, 2)


def test_a_slot_s_force_is_along_its_line():
    results = tutor.solve(CASES["frame_slot"]).results
    assert 4 * results["C_x@ACE"] == -3 * results["C_y@ACE"] != 0


def test_pliers_multiply_a_symbolic_grip():
    solution = tutor.solve(CASES["machine_pliers"])
    assert solution.results["Q"] == Rational(11, 3) * sympy.Symbol("P", positive=True)
    assert not solution.warnings


def test_find_takes_the_one_member_that_gives_it():
    assert outline(tutor.solve("a_frame", find="C_y@ACF")) == ["body BCD: MB>C_y@BCD"]


@pytest.mark.parametrize(("per", "total"), [("length", 10), ("horizontal", 8)])
def test_a_load_on_a_slope_is_per_length_or_per_plan_length(per, total):
    results = solved(
        joints={"A": [0, 0], "B": [4, 3]},
        bodies={"AB": ["A", "B"]},
        supports={"A": "fixed"},
        loads=[{"from": "A", "to": "B", "intensity": 2, "direction": "down", "per": per}],
    ).results
    assert (results["A_y"], results["M_A"]) == (total, 2 * total)


def hoist(anchor):
    return {
        "joints": {"A": [0, 0], "B": [4, 0], "W": anchor},
        "bodies": {"AB": ["A", "B"]},
        "supports": {"A": "fixed"},
        "pulleys": {"B": 0.5},
        "cables": [{"from": "W", "over": ["B"], "to": {"weight": 10}}],
    }


def test_a_pulley_passes_both_pulls_to_its_pin():
    results = solved(**hoist([0, 0.5])).results
    assert [results[name] for name in ("T", "A_x", "A_y", "M_A", "W_x")] == [10, 10, 10, 40, -10]


def test_a_slanting_cable_is_tangent_to_its_pulley():
    # The anchor is 3.125 m along a 3-4-5 slope from the tangent point (4.3, 0.4).
    solution = solved(**hoist([1.8, 2.275]))
    assert [solution.results[name] for name in ("A_x", "A_y", "M_A")] == [8, 4, 16]


def test_a_cable_that_could_wrap_either_way_is_refused():
    with pytest.raises(tutor.ProblemError, match=r"either side of pulley B.*turn: clockwise"):
        tutor.solve(hoist([4, 3]))


def test_a_cable_tied_inside_its_pulley_is_refused():
    with pytest.raises(tutor.ProblemError, match="too close"):
        tutor.solve(hoist([3.8, 0.1]))


def test_a_space_truss_is_cut_above_its_feet():
    (section,) = [step for step in tutor.solve("space_tower", find="AE, BE").steps if step.solves]
    assert sorted(section.cut) == ["AD", "AE", "BE", "BF", "CD", "CF"]


def test_in_space_the_member_out_of_the_plane_is_zero():
    solution = solved(
        joints={"A": [0, 0, 0], "B": [4, 0, 0], "C": [1, 0, 5], "D": [1, 3, 0]},
        members=["AD", "BD", "CD"],
        supports=dict.fromkeys("ABC", "ball"),
        loads=[{"at": "D", "force": [2, -7, 0]}],
    )
    assert (solution.steps[0].reason, solution.steps[0].solves) == ("coplanar", ("F_CD",))


JIB = {
    "joints": {"A": [0, 0], "B": [0, 4], "C": [4, 4], "D": [8, 4], "E": [0, 4.5]},
    "bodies": {"BCD": ["B", "C", "D"]},
    "members": ["AC"],
    "supports": {"A": "pin", "B": "pin"},
    "pulleys": {"D": 0.5},
    "cables": [{"from": "E", "over": ["D"], "to": {"weight": 3}}],
}


def test_a_plan_may_take_the_pull_of_a_hanging_load_for_granted():
    first, second, *_ = solved(**JIB, plan=["body BCD"]).steps
    assert first.solves == ("T",)
    assert second.dictated
    assert "F_AC" in second.solves


def test_a_boom_on_a_tie_is_isolated_before_the_whole():
    solution = solved(
        joints={"A": [0, 0], "D": [2, 0], "B": [4, 0], "C": [0, 3]},
        bodies={"AB": ["A", "D", "B"]},
        members=["BC"],
        supports={"A": "pin", "C": "pin"},
        loads=[{"at": "D", "force": [0, -12]}],
    )
    assert outline(solution)[0].startswith("body AB: MA>F_BC")
    assert solution.results["F_BC"] == 10


def test_a_linkage_is_worked_through_its_coupler():
    solution = solved(
        unknowns=["M"],
        joints={"A": [0, 0], "B": [0, 0.2], "C": [0.4, 0.5], "D": [0.4, 0]},
        bodies={"AB": ["A", "B"], "DC": ["D", "C"]},
        members=["BC"],
        supports={"A": "pin", "D": "pin"},
        loads=[{"body": "AB", "couple": 30}, {"body": "DC", "couple": "M"}],
        find=["M"],
    )
    assert outline(solution) == ["body AB: MA>F_BC", "body DC: MD>M"]
    assert solution.results["M"] == -75
