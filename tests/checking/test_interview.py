"""Being asked for the answers."""

from tests.checking.desk import solved, values
from tutor.checking.interview import interview


def talk(problem, *replies):
    left, asked, told = iter(replies), [], []

    def ask(label):
        asked.append(label.removesuffix(" = "))
        return next(left, None)

    return values(problem, interview(solved(problem).analysis, ask, told.append)), asked, told


def test_an_answer_may_be_skipped_and_the_rest_left():
    found, asked, _ = talk("right_triangle", "500 left", "", "0.5 kN", "done")
    assert found == {"A_x": -500, "C_y": 500}
    assert asked == ["A_x", "A_y", "C_y", "F_BA"]


def test_an_unclear_or_unreadable_answer_is_asked_for_again():
    found, asked, told = talk("right_triangle", "-500 left", "5 m", "-500")
    assert found == {"A_x": -500}
    assert asked == ["A_x", "A_x", "A_x", "A_y"]
    assert "Which way does it act?" in told[-2] and "not a force" in told[-1]


def test_a_pin_force_is_asked_for_on_one_body():
    found, asked, _ = talk("pliers", "525", "0", "675 up")
    assert asked == ["Q", "C_x on ACE", "C_y on ACE"]
    assert found == {"Q": 525, "C_x@ACE": 0, "C_y@ACE": 675}


def test_commas_are_read_in_the_end_as_they_were_when_typed():
    found, _, _ = talk("braced_rectangle", "-1,000", "-0,5 kip", "2,500", "done")
    assert found == {"A_x": -1000, "A_y": -500, "B_y": 2500}
