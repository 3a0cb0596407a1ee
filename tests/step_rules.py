"""The rules that every solution's steps keep, checked on its JSON."""

import json

import pytest
import sympy


def evaluate(text):
    expression = sympy.sympify(text, locals={name: sympy.Symbol(name) for name in "PQSN"})
    return float(
        expression.subs({s: 1 + len(s.name) + ord(s.name[0]) / 97 for s in expression.free_symbols})
    )


def assert_steps_keep_the_rules(solution):
    report = json.loads(solution.render("json"))
    problem = solution.analysis.problem
    values = {name: evaluate(result["exact"]) for name, result in report["results"].items()}
    members = {f"F_{m.name}": {m.start, m.end} for m in problem.members}
    most = {"joint": problem.dimension, "section": 3 * problem.dimension - 3}
    known = set()
    for step in report["steps"]:
        solves = set(step["solves"])
        used = {name for equation in step["equations"] for name in equation["terms"]}
        assert len(solves) <= min(len(step["equations"]), most.get(step["kind"], len(solves)))
        assert solves <= used and not solves & known and solves <= set(values)
        assert bool(solves) == (step["kind"] not in ("check", "relation"))
        assert step["kind"] == "relation" or used <= known | solves
        if step["kind"] in ("joint", "zero_force", "section"):
            assert all(len(members[n] & set(step["joints"])) == 1 for n in used & set(members))
        for equation in step["equations"]:
            if set(equation["terms"]) <= set(values):
                terms = [evaluate(c) * values[name] for name, c in equation["terms"].items()]
                scale = max(map(abs, [1, *terms]))
                assert sum(terms) == pytest.approx(
                    -evaluate(equation["constant"]), abs=1e-8 * scale
                )
        known |= solves
    assert set(values) & set(members) <= known
    for step in solution.steps:
        if step.kind in most and len(step.unknowns) > most[step.kind]:
            # More unknowns are allowed only when each equation leaves all but one of them out.
            assert step.reason == "isolated"
            assert all(len(stage.equations) == 1 for stage in step.stages)
