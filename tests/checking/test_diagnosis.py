"""The first mistake, and its cause."""

from typing import get_args

import pytest

from tests.checking.desk import causes, marked, shown
from tests.checking.student import SLIPS
from tests.checking.trials import trial
from tutor.checking.replay.slips import Cause

# The problem, the answers, the first wrong one, its cause, and where the hints lead.
MISTAKES = [
    ("braced_rectangle", "B_y = -2500", "B_y", "sense", "whole truss. Check ΣM_A"),
    ("right_triangle", "BC = 707 T; CA = 500 T", "F_BC", "sense", "sense of F_BC"),
    ("tetrahedron", "AB = 861 C; AC = 676 T; AD = 861 C", "F_AC", "sense", "joint A"),
    (
        "pratt_mixed",
        "Ay = 16; AB = 20 C; AC = 12 T",
        "F_AB",
        "swapped_components",
        "Resolve F_AB again",
    ),
    (
        "truss_symbolic",
        "Ay = 4P/3; AB = 4P sqrt(a^2 + h^2)/(3a) C",
        "F_AB",
        "swapped_components",
        "joint A",
    ),
    ("simple_beam", "Cy = 17.3; Ay = 2.67", "C_y", "sign", "sign that you gave to the couple"),
    (
        "three_panel_section",
        "Ax = -400; Dy = 800; Ay = 400",
        "D_y",
        "missing_force",
        "included the load at E",
    ),
    ("pratt_mixed", "Fy = 16; Ay = 8", "F_y", "moment_arm", "arm of the load at C"),
    ("pliers", "Q = 42.9", "Q", "moment_arm", "Check ΣM_C"),
    ("frame_with_pulley", "T = 6; MA = 18 ccw", "M_A", "moment_arm", "whole frame"),
    (
        "a_frame",
        "Cy on BCD = 3600 up; Cy on ACF = 3600 up",
        "C_y@ACF",
        "action_reaction",
        "member ACF",
    ),
    ("braced_rectangle", "CD = 0", "F_CD", "false_zero", "zero-force member"),
    ("right_triangle", "BA = 500; BC = 707 kN C", "F_BC", "unit", "unit of F_BC"),
    ("car_on_bridge", "Ay = 250; Ey = 250", "A_y", "mass_for_weight", "multiply the mass by g"),
    # sin 45 = 0.851 and cos 45 = 0.525, in radians.
    ("right_triangle", "BC = -952; BA = 810", "F_BC", "radians", "in degrees"),
    ("pratt_mixed", "Ay = 16; AB = 27 C; AC = 21.6", "F_AB", "rounding", "joint A"),
    ("right_triangle", "BC = -707; BA = 500; CA = 613", "F_CA", "unknown", "joint C"),
]


@pytest.mark.parametrize(("problem", "answers", "first", "cause", "words"), MISTAKES)
def test_a_mistake_is_found_and_named(problem, answers, first, cause, words):
    report = marked(problem, answers)
    assert (report.first_wrong, report.answers[first].cause) == (first, cause)
    assert words in shown(report, hint=3)


def test_every_cause_has_a_case():
    assert {case[3] for case in MISTAKES} | {"carried"} == set(get_args(Cause))


def test_the_misprint_of_the_lecture_notes_among_their_other_answers():
    answers = "Ax = -1000; Ay = -500; By = -2500; AB = 0; BC = 2500 C; CD = 1000 C; AC = 1118 T"
    assert causes(marked("braced_rectangle", answers)) == {"B_y": "sense"}


@pytest.mark.parametrize("step", [1, -1])
def test_what_follows_from_a_mistake_is_carried_in_any_order_of_typing(step):
    report = marked(
        "pratt_mixed", "\n".join(["Ay = 12", "AB = 20 C", "AC = 16 T", "DE = 0"][::step])
    )
    assert report.first_wrong == "A_y"
    assert causes(report) == {"A_y": "moment_arm", "F_AB": "carried", "F_AC": "carried"}


def test_work_from_the_other_end_of_the_truss():
    # The worked solution starts at A. This starts at F, with sine and cosine swapped.
    report = marked("pratt_mixed", "Fy = 8; Ay = 16; DF = -10; EF = 6; CE = 6; AB = -26.7")
    assert report.first_wrong == "F_DF"
    assert causes(report)["F_DF"] == "swapped_components"
    assert causes(report)["F_CE"] == "carried"


def test_two_separate_mistakes():
    report = marked("pratt_mixed", "Ay = 16; Fy = 8; AB = 26.7 T; AC = 21.3; DF = 133 C; EF = 10.7")
    assert causes(report) == {"F_AB": "sense", "F_DF": "unit"}


def test_slips_that_give_the_same_number_are_all_named():
    report = marked("right_triangle", "BC = 707 T; CA = 500 T")
    assert report.answers["F_BC"].also == ("sign",)
    assert "You also get it if one term has the wrong sign." in shown(report)


def test_one_slip_that_spoils_two_answers_is_explained_once():
    text = shown(marked("car_on_bridge", "Ay = 250; Ey = 250"))
    assert text.count("You get this if") == 1


def test_compression_taken_as_positive_throughout():
    report = marked("pratt_mixed", "AB = 26.7; AC = -21.3; BC = -16; BD = 21.3")
    assert set(causes(report).values()) == {"sense"}
    assert "reversed in every member" in shown(report)


def test_a_bare_size_says_how_it_was_read():
    assert "read as tension" in shown(marked("right_triangle", "BC = 707"))
    assert "read as along +x" in shown(marked("right_triangle", "Ax = 500"))


def test_forces_solved_together_are_carried_from_reactions_that_do_not_balance():
    # The horizontal load is left out of the reactions. Nine of the joints' equations give the rest.
    answers = (
        "By = 8.33; Ay = 1.67; Ax = 0; AB = -10.8; FA = -10.4; AD = 8.63; BC = -14.2; BE = 4.56;"
        "CD = -17.6; DE = -12; EF = -12.3; CF = 14.5"
    )
    found = causes(marked("compound_complex_hexagon", answers))
    assert found["B_y"] == "missing_force"
    assert [cause for name, cause in found.items() if name.startswith("F_")] == ["carried"] * 9


def test_most_slips_of_the_simulated_student_are_located_and_named():
    cases = [trial("suite", cause) for cause in SLIPS]
    assert sum(case.located and case.cause in case.causes for case in cases) >= 8
