"""A page built round the user's own statement."""

import pytest

import tutor

BRACKET = {
    "parameters": {"a": 4},
    "joints": {"A": [0, 3], "B": ["a", 3], "C": [6, 3], "D": [0, 0]},
    "bodies": {"ABC": ["A", "B", "C"]},
    "members": ["BD"],
    "supports": {"A": "pin", "D": "pin"},
    "loads": [{"at": "C", "force": [0, -5]}],
}


def page(statement, **changes):
    return tutor.solve(BRACKET | {"statement": statement} | changes).render()


@pytest.mark.parametrize(
    ("statement", "is_named"),
    [
        ("The beam carries a load.", False),
        ("It carries a 5 kN load.", False),
        ("B lies at a distance a from A.", True),
        ("The span is 2a.", True),
        ("The length a is given.", True),
    ],
)
def test_the_article_a_is_no_parameter(statement, is_named):
    assert ("Take a = 4." in page(statement)) == is_named


def test_a_question_is_not_asked_twice():
    text = page("The beam rests on a strut. Find all the forces.")
    assert "\nProblem\n" in text
    assert "\nFind\n" not in text


def test_a_statement_that_asks_nothing_is_followed_by_what_to_find():
    text = page("The beam rests on a strut.")
    assert "\nGiven\n" in text
    assert "\nFind\n" in text


def test_chosen_forces_are_always_named():
    assert "The force in member BD" in page("Find all the forces.", find=["BD"])


def test_a_bare_question_follows_a_description():
    text = page("Find all the forces.")
    assert text.index("supported by pins at A and D") < text.index("Find all the forces.")


def test_a_pin_that_the_sketch_leaves_out_is_not_said_to_be_drawn():
    assert "Pin D is drawn" not in page("")
