"""Directions by a far point or by a line, and supports that repeat one."""

import pytest

from tests.problem.samples import FRAME, LOAD, changed, only_fault
from tutor.problem import loads

WALL = changed("  C:", "  W: [4, 6]\n  C:")
SPACE = "joints: {A: [0, 0, 0], B: [1, 2, 3]}\nmembers: [AB]\n"


@pytest.mark.parametrize(
    ("old", "new", "vector"),
    [
        ("roller", "{type: cable, direction: CW}", "[-4, 6]"),
        (LOAD, "{at: B, magnitude: 2, direction: CW}", "[-4, 6]"),
    ],
)
def test_a_joint_that_only_gives_a_direction_is_left_out(old, new, vector):
    assert loads(changed(old, new, WALL)) == loads(changed(old, new.replace("CW", vector)))


def test_a_joint_may_give_only_the_direction_of_a_slot():
    text = FRAME + "slots: [{at: C, body: CD, direction: CW}]"
    with_point = changed("E: [6, 3]", "E: [6, 3], W: [9, 5]", text)
    assert loads(with_point) == loads(changed("CW", "[1, 2]", text))


def test_a_joint_that_only_gives_a_direction_takes_no_support():
    text = changed("roller", "{type: cable, direction: CW}, W: pin", WALL)
    assert "needs no support" in only_fault(text).remedy


@pytest.mark.parametrize(("typed", "words"), [("W", "two joints"), ("[C, W]", "direction: C-W")])
def test_a_far_point_in_another_form(typed, words):
    text = changed("roller", f"{{type: cable, direction: {typed}}}", WALL)
    assert words in only_fault(text).remedy


@pytest.mark.parametrize(("line", "vector"), [("horizontal", (1, 0)), ("Vertical", (0, 1))])
def test_a_line_is_enough_where_the_force_may_act_either_way(line, vector):
    for kind in ("roller", "link"):
        problem = loads(changed("roller", f"{{type: {kind}, direction: {line}}}"))
        assert problem.supports[1].heading.vector == vector
    (slot,) = loads(FRAME + f"slots: [{{at: C, body: CD, direction: {line}}}]").slots
    assert slot.heading.vector == vector


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        (changed("roller", "{type: cable, direction: horizontal}"), "Use left or right."),
        (changed(LOAD, "{at: B, magnitude: 1, direction: vertical}"), "Use up or down."),
        (
            SPACE + "supports: {B: {type: link, direction: horizontal}}",
            "Use left, right, +z or -z.",
        ),
    ],
    ids=["cable", "load", "space"],
)
def test_a_line_is_not_enough_elsewhere(text, remedy):
    assert only_fault(text).remedy == remedy


@pytest.mark.parametrize(
    "supports",
    [
        "[roller, roller]",
        "[roller, {type: link, direction: down}]",
        "[{type: link, angle: 45}, roller, {type: cable, direction: [2, 2]}]",
    ],
)
def test_supports_along_one_line_at_one_joint_are_refused(supports):
    assert "along the same line" in only_fault(changed("roller", supports)).cause
