import random

import pytest

import tutor
from tests import random_problems
from tests.numeric_solver import solve_numerically
from tests.step_rules import assert_steps_keep_the_rules

TRUSSES = ["simple_truss", "compound_truss", "complex_truss", "k_truss"]
FAMILIES = [*TRUSSES, "altered_truss", "space_truss", "frame"]


def drawn(family, seed):
    rng = random.Random(f"{family} {seed}")
    return rng, getattr(random_problems, family)(rng)


def floats(solution):
    return {name: float(value) for name, value in solution.analysis.values.items()}


def assert_agrees(solution, numeric):
    verdict = solution.analysis.classification
    assert verdict.mechanisms == numeric.mechanisms
    assert verdict.redundants == numeric.redundants
    assert verdict.equilibrium == numeric.equilibrium
    values = floats(solution)
    for name in numeric.names & set(solution.analysis.asked):
        assert (name in values) == (name in numeric.values) != (name in solution.undetermined)
    scale = max(map(abs, [1, *numeric.values.values()]))
    for name in numeric.names & set(values):
        assert values[name] == pytest.approx(numeric.values[name], abs=1e-7 * scale), name
    assert_steps_keep_the_rules(solution)


@pytest.mark.parametrize("seed", range(25))
@pytest.mark.parametrize("family", FAMILIES)
def test_all_and_some_forces_agree_with_the_numeric_solver(family, seed):
    rng, problem = drawn(family, seed)
    numeric = solve_numerically(problem)
    everything = tutor.solve(problem, method=rng.choice(["auto", "joints", "sections"]))
    assert_agrees(everything, numeric)
    names = sorted(numeric.names & set(everything.analysis.asked))
    find = rng.sample(names, rng.randint(1, 3))
    some = tutor.solve(problem, method=rng.choice(["auto", "joints", "sections"]), find=find)
    assert list(some.analysis.asked) == find
    assert_agrees(some, numeric)


@pytest.mark.parametrize("family", [family for family in FAMILIES if family != "altered_truss"])
def test_most_draws_are_determinate(family):
    verdicts = [solve_numerically(drawn(family, seed)[1]) for seed in range(25)]
    assert sum(not v.mechanisms and not v.redundants for v in verdicts) >= 13


def transformed(problem, rng):
    """Turned through atan(4/3), moved, renamed and listed in another order."""

    def turned(x, y):
        return [f"3/5*({x}) - 4/5*({y})", f"4/5*({x}) + 3/5*({y})"]

    def heading(spec):
        if "force" in spec:
            return {"force": turned(*spec["force"])}
        return {"direction": turned(f"cos({spec['angle']})", f"sin({spec['angle']})")}

    def moved(spec):
        return {key: value for key, value in spec.items() if key != "angle"} | heading(spec)

    joints = rng.sample(sorted(problem["joints"]), len(problem["joints"]))
    new = {joint: f"N{index}" for index, joint in enumerate(joints)}
    ends = [member.split("-") for member in rng.sample(problem["members"], len(problem["members"]))]
    return {f"F_{a}{b}": f"F_{new[b]}{new[a]}" for a, b in ends}, {
        "joints": {
            new[j]: turned(problem["joints"][j][0] + 70, problem["joints"][j][1] - 9)
            for j in joints
        },
        "members": [f"{new[b]}-{new[a]}" for a, b in ends],
        "supports": {new[j]: s if s == "pin" else moved(s) for j, s in problem["supports"].items()},
        "loads": [moved(load) | {"at": new[load["at"]]} for load in problem["loads"]],
    }


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("family", TRUSSES)
def test_moving_turning_and_renaming_change_no_member_force(family, seed):
    rng, problem = drawn(family, seed)
    names, other = transformed(problem, rng)
    before, after = (tutor.solve(p).analysis.values for p in (problem, other))
    assert {old: before.get(old) for old in names} == {old: after.get(names[old]) for old in names}
