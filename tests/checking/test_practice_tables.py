"""The practice page without a browser: what it holds, and what it refuses."""

import base64
import gzip
import json
import random
import re
from functools import cache

import pytest
import yaml

import tutor
from tests import random_problems
from tests.corpus import CASES, EXAMPLES, PROBLEMS
from tests.numeric_solver import solve_numerically
from tutor.checking.practice import limits
from tutor.planning.progress import Progress
from tutor.problem.generators import truss_file

UNSTABLE = {"classify_count_misleads", "classify_parallel_rollers", "frame_converging_links"}
TRIANGLE = {
    "units": {"length": "m", "force": "kN"},
    "joints": {"A": [0, 0], "B": [4, 3], "C": [8, 0]},
    "members": ["AB", "BC", "AC"],
    "supports": {"A": "pin", "C": "roller"},
    "loads": [{"at": "B", "force": [0, -10]}],
}


@cache
def practice(name):
    return tutor.solve(PROBLEMS[name]).render("html", style="practice")


def tables_of(html):
    return json.loads(gzip.decompress(base64.b64decode(re.search(r'"tables".*?>(.*?)<', html)[1])))


def offered(place, found):
    unknowns = set(place["forces"]) - found
    cases = (case for case in place["cases"] if unknowns <= set(case["unknowns"]))
    return max((unknowns & set(case["gives"]) for case in cases), key=len, default=set())


def play(tables, rng):
    """Every state of a student who takes any free body, and keeps only some of what it gives."""
    found = set()
    while not found >= set(tables["goal"]):
        yield found
        options = [gives for place in tables["places"] if (gives := offered(place, found))]
        options += [set(rule["members"]) - found for rule in tables["inspections"]]
        gives = sorted(rng.choice([gives for gives in options if gives]))
        found = found | set(rng.sample(gives, rng.randint(1, len(gives))))


def assert_playable(solution, tables):
    """No order ends in a dead end, and each joint gives just what statics says that it does."""
    analysis, names = solution.analysis, [force["name"] for force in tables["forces"]]
    progress = Progress(analysis.structure, "auto", analysis.classification.fixed)
    bodies = {body.unknowns: body for body in (progress.whole, *progress.parts.values())}
    for seed in range(8):
        for found in play(tables, random.Random(seed)):
            for place in tables["places"]:
                assert place["isComplete"] or place["kind"] != "joint"
                body = bodies.get(tuple(names[force] for force in place["forces"]))
                if body and body.kind == place["kind"] and place["isComplete"]:
                    unknowns = [names[force] for force in place["forces"] if force not in found]
                    given = {names[force] for force in offered(place, found)}
                    assert given == set(progress.solvable(body, unknowns))


@pytest.mark.parametrize("name", sorted(PROBLEMS.keys() - UNSTABLE))
def test_every_problem_makes_a_page_that_can_be_finished_in_any_order(name):
    html = practice(name)
    assert len(html) < 700_000
    assert not re.search(r"""(?:src|href)=["'](?!#|data:)|url\((?!data:)""", html)
    assert_playable(tutor.solve(PROBLEMS[name]), tables_of(html))


@pytest.mark.parametrize("maker", ["simple_truss", "altered_truss", "frame"])
def test_a_random_structure_is_marked_against_the_values_of_a_separate_solver(maker):
    rng = random.Random(maker)
    while True:
        problem = getattr(random_problems, maker)(rng)
        solution = tutor.solve(problem)
        if solution.results and len(problem["joints"]) < 8:
            break
    tables = tables_of(solution.render("html", style="practice"))
    assert_playable(solution, tables)
    expected = solve_numerically(problem).values
    marked = {f["name"]: f["truth"][0] for f in tables["forces"] if f["name"] in expected}
    assert marked and marked == pytest.approx({name: expected[name] for name in marked}, abs=1e-6)


def test_a_sketch_to_work_from_shows_no_answer():
    solution = tutor.solve(TRIANGLE)
    sketches = [
        s
        for p in tables_of(solution.render("html", style="practice"))["places"]
        for s in p["sketches"]
    ]
    assert len(sketches) == 4
    assert not any(
        re.search("8.33|6.67|= 5|highlighted", re.search('aria-label="(.*?)"', s)[1])
        for s in sketches
    )


def test_the_same_problem_gives_the_same_bytes():
    assert practice("right_triangle") == practice.__wrapped__("right_triangle")


def test_the_options_of_a_page_are_honoured():
    options = {"course": "ME 201", "author": "Statics staff", "date": "Week 4", "notation": "T_AB"}
    html = tutor.solve(TRIANGLE).render("html", style="practice", digits=5, **options)
    assert all(f"<span>{options[field]}</span>" in html for field in ("course", "author", "date"))
    tables = tables_of(html)
    assert "8.3333" in tables["answers"]
    assert all("<mi>T</mi>" in force["label"] for force in tables["forces"] if "member" in force)


def test_values_to_work_on_with_keep_three_figures():
    html = tutor.solve(TRIANGLE).render("html", style="practice", digits=1)
    assert "8.33" in tables_of(html)["answers"]


def test_a_template_can_be_overridden(tmp_path):
    (tmp_path / "practice").mkdir()
    (tmp_path / "practice" / "board.css").write_text(".stage { border: 1px solid teal; }")
    assert "solid teal" in tutor.solve(TRIANGLE).render(
        "html", style="practice", templates=tmp_path
    )


@pytest.mark.parametrize("name", sorted(UNSTABLE))
def test_a_structure_that_cannot_stand_is_refused(name):
    with pytest.raises(tutor.ProblemError, match="cannot carry its loads"):
        tutor.solve(CASES[name]).render("html", style="practice")


def test_a_problem_that_asks_only_what_statics_cannot_give_is_refused():
    pinned = TRIANGLE | {"supports": {"A": "pin", "C": "pin"}, "find": ["AC"]}
    with pytest.raises(tutor.ProblemError, match="nothing to practise"):
        tutor.solve(pinned).render("html", style="practice")


def test_an_indeterminate_truss_asks_only_for_what_statics_fixes():
    pinned = TRIANGLE | {"supports": {"A": "pin", "C": "pin"}}
    tables = tables_of(tutor.solve(pinned).render("html", style="practice"))
    goal = {tables["forces"][force]["name"] for force in tables["goal"]}
    assert goal == {"F_AB", "F_BC", "A_y", "C_y"}


def test_a_truss_past_the_limit_is_refused_with_the_limit():
    solution = tutor.solve(yaml.safe_load(truss_file("pratt", 60, 30)))
    with pytest.raises(tutor.ProblemError, match=f"at most {limits.PARTS} joints.* has 60"):
        solution.render("html", style="practice")


def test_a_joint_past_the_limit_is_refused_by_name():
    count = limits.FORCES_AT_A_JOINT + 1
    fan = {
        "joints": {"H": [0, 9]} | {f"J{i}": [i, 0] for i in range(count)},
        "members": [f"H-J{i}" for i in range(count)] + [f"J{i}-J{i + 1}" for i in range(count - 1)],
        "supports": {"J0": "pin", f"J{count - 1}": "roller"},
        "loads": [{"at": "J3", "force": [0, -1]}],
    }
    with pytest.raises(tutor.ProblemError, match=f"H has {count}"):
        tutor.solve(fan).render("html", style="practice")


def test_too_many_cases_are_refused_with_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "CASES", 5)
    with pytest.raises(tutor.ProblemError, match="at most 5 ways"):
        tutor.solve(EXAMPLES["right_triangle"]).render("html", style="practice")
