"""What the page is told to draw, and the verdict."""

import json

import pytest

import tutor
from tests.corpus import PROBLEMS
from tutor.web import jobs

SQUARE = """\
joints: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}
members: [AB, BC, CD, DA%s]
supports: {%s}
loads: [%s]
"""
PUSH = "{at: D, force: [8, 0]}"


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_part_of_a_problem_is_drawn(name):
    text = PROBLEMS[name].read_text(encoding="utf-8")
    problem, sketch = tutor.loads(text), json.loads(json.dumps(jobs.sketch(text)))
    assert sketch["ready"]
    assert sketch["drawing"]["inSpace"] == (problem.dimension == 3)
    if problem.dimension == 2:
        parts = sketch["drawing"]["parts"]
        kinds = [part["kind"] for part in parts]
        assert kinds.count("member") == len(problem.members)
        assert kinds.count("body") == len(problem.bodies)
        assert kinds.count("cable") == len(problem.cables)
        marks = [mark for part in parts for mark in part.get("marks", [])]
        sized = [mark for mark in marks if mark.get("label") != "0"]
        assert len(sized) == len(problem.loads + problem.couples + problem.distributed)


@pytest.mark.parametrize(
    ("braces", "supports", "load", "tone", "headline"),
    [
        (", AC", "", "", "unfinished", "No supports yet"),
        (", AC", "A: pin", "", "unfinished", "It can still move"),
        (", AC", "A: pin, B: roller", "", "unfinished", "Statically determinate"),
        (", AC", "A: pin, B: roller", PUSH, "good", "Statically determinate"),
        (", AC, BD", "A: pin, B: roller", PUSH, "warning", "Statically indeterminate to degree 1"),
        ("", "A: pin, B: roller", PUSH, "error", "Partially constrained"),
        (", AC", "A: roller, B: roller, C: roller", PUSH, "error", "Improperly constrained"),
    ],
)
def test_the_verdict(braces, supports, load, tone, headline):
    results = jobs.solve(SQUARE % (braces, supports, load))
    assert (results["verdict"]["tone"], results["verdict"]["headline"]) == (tone, headline)
    if tone in ("unfinished", "error"):
        assert not results["members"]
        assert not results["reactions"]


def test_every_member_is_coloured_although_one_is_asked_for():
    text = SQUARE % (", AC", "A: pin, B: roller", PUSH) + "find: [CA]\n"
    assert {name: found["label"] for name, found in jobs.solve(text)["members"].items()} == {
        "A-B": "0",
        "B-C": "6 (C)",
        "C-D": "8 (C)",
        "D-A": "0",
        "A-C": "10 (T)",
    }
    assert [question["name"] for question in jobs.questions(text)["questions"]] == ["F_AC"]


@pytest.mark.parametrize(
    "load",
    [
        "{at: B, force: [0, 0]}",
        "{at: B, fx: 0}",
        "{at: B, magnitude: 0, angle: 30}",
        "{at: B, mass: 0}",
        "{at: B, couple: 0}",
        "{from: A, to: B, intensity: [0, 0]}",
    ],
)
def test_a_load_of_size_zero_can_still_be_selected(load):
    beam = "units: {length: m, force: N}\njoints: {A: [0, 0], B: [4, 0]}\nbodies: {AB: [A, B]}\n"
    *_, part = jobs.sketch(f"{beam}loads: [{load}]")["drawing"]["parts"]
    assert [(part["kind"], mark["label"]) for mark in part["marks"]] == [("load", "0")]


def test_results_are_written_as_in_the_worked_solution():
    text = tutor.examples()["pratt_mixed"]
    symbols = {asked["name"]: asked["symbol"] for asked in jobs.questions(text)["questions"]}
    assert f"{symbols['F_y']} = 8 kN" in tutor.solve("pratt_mixed").render()
    assert jobs.solve(text)["reactions"]["F"] == [f"{symbols['F_y']} = 8 kN ↑"]


def test_a_wrong_name_in_find_is_reported_at_its_line():
    text = SQUARE % (", AC", "A: pin, B: roller", PUSH) + "find: [BD]\n"
    assert [(fault["level"], fault["line"]) for fault in jobs.solve(text)["faults"]] == [
        ("error", 5)
    ]
