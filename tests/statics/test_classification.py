import math

import pytest

import tutor
from tests.corpus import CASES, PROBLEMS

TRIANGLE = {
    "joints": {"A": [0, 0], "B": [4, 0], "C": [2, 2]},
    "members": ["AB", "BC", "CA"],
    "loads": [{"at": "C", "force": [1, -5]}],
}


def verdict(problem):
    return tutor.solve(problem).analysis.classification


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        ("classify_count_misleads", ("improper", 1, 1, False)),
        ("classify_one_redundant", ("complete", 0, 1, True)),
        ("classify_parallel_rollers", ("improper", 1, 1, False)),
        ("classify_two_rollers", ("partial", 1, 0, True)),
        ("frame_converging_links", ("improper", 1, 1, False)),
        ("machine_pliers", ("partial", 3, 0, True)),
    ],
)
def test_the_verdict(case, expected):
    found = verdict(CASES[case])
    assert (found.constraint, found.mechanisms, found.redundants, found.equilibrium) == expected


def test_no_number_is_given_for_a_structure_that_cannot_stand():
    solution = tutor.solve(CASES["classify_count_misleads"])
    assert (solution.results, solution.steps) == ({}, ())
    assert len(solution.undetermined) == 12


def test_an_indeterminate_truss_gives_what_statics_fixes():
    solution = tutor.solve(CASES["classify_one_redundant"])
    assert set(solution.results) == {"A_x", "A_y", "C_y", "F_BC", "F_CE", "F_CF", "F_EF"}
    found = solution.analysis.classification
    assert found.self_stressed == solution.undetermined
    assert (found.redundant, found.internal_redundants) == (("F_BD",), 1)


def test_a_second_pin_is_an_external_redundancy():
    found = verdict(TRIANGLE | {"supports": {"A": "pin", "B": "pin"}})
    assert (found.redundant, found.internal_redundants, found.supports.flaw) == (("B_x",), 0, None)


def test_parallel_reactions_let_it_slide():
    found = verdict(CASES["classify_parallel_rollers"])
    (motion,) = found.motions
    assert (found.supports.flaw, motion.kind, motion.driven) == ("parallel", "slide", True)
    assert set(motion.joints.values()) == {(1, 0)}


def test_concurrent_reactions_let_it_turn_where_they_meet():
    angles = {"A": 45, "B": 135, "C": 0}
    found = verdict(
        TRIANGLE | {"supports": {j: {"type": "link", "angle": a} for j, a in angles.items()}}
    )
    assert (found.supports.flaw, found.supports.point) == ("concurrent", (2, 2))
    assert (found.motions[0].kind, found.motions[0].centre) == ("turn", (2, 2))


@pytest.mark.parametrize("name", ["classify_count_misleads", "frame_converging_links", "tongs"])
def test_a_motion_stretches_nothing(name):
    analysis = tutor.solve(PROBLEMS[name]).analysis
    problem, (motion,) = analysis.problem, analysis.classification.motions
    bars = [(member.start, member.end) for member in problem.members]
    bars += [(a, b) for body in problem.bodies for a in body.joints for b in body.joints]
    assert max(math.hypot(*move) for move in motion.joints.values()) == pytest.approx(1)
    for a, b in bars:
        parts = zip(
            problem.joints[a], problem.joints[b], motion.joints[a], motion.joints[b], strict=True
        )
        assert sum(float(q - p) * (v - u) for p, q, u, v in parts) == pytest.approx(0, abs=1e-9)


def test_an_identity_hidden_in_the_coordinates_is_seen():
    joints = {"A": [0, 0], "B": ["cos(37)", "sin(37)"], "C": [5, "5*tan(37)"]}
    problem = {"joints": joints, "members": ["AB", "BC"], "supports": {"A": "pin", "C": "pin"}}
    assert verdict(problem | {"loads": [{"at": "B", "force": [0, -1]}]}).mechanisms == 1
