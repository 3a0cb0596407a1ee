"""Answers about rollers and cables, whose reactions have a line and a sense of their own."""

import pytest

import tutor

LADDER = {
    "joints": {"A": [0, 0], "G": [1.5, 2], "B": [3, 4]},
    "bodies": {"AB": ["A", "G", "B"]},
    "supports": {"A": "pin", "B": {"type": "roller", "angle": 180}},
    "loads": [{"at": "G", "force": [0, -200]}],
}
BOOM = LADDER | {"supports": {"A": "pin", "B": {"type": "cable", "direction": [-4, 3]}}}


def test_a_reversed_reaction_is_a_matter_of_sense_and_not_of_tension():
    mark = tutor.check(LADDER, "Bx = 75").answers["B_x"]
    assert mark.cause == "sense"
    assert "tension" not in mark.hint


def test_a_size_along_a_rollers_own_line_says_how_it_was_read():
    mark = tutor.check(LADDER, "B = 75").answers["B_x"]
    assert mark.verdict == "correct"
    assert "along −x" in mark.note


@pytest.mark.parametrize("name", ["T", "T_B", "TB"])
def test_a_cable_supports_tension_may_be_called_t(name):
    assert tutor.check(BOOM, f"{name} = 60").answers["R_B"].verdict == "correct"
    assert tutor.solve(BOOM, find=name).results["R_B"] == 60


@pytest.mark.parametrize("text", ["75 cot 45°", "37.5 csc(30)", "37.5 cosec 30", "37.5 sec(60)"])
def test_reciprocal_functions_are_read(text):
    assert tutor.check(LADDER, f"Ax = {text}").correct
