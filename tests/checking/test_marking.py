"""Which answers are right."""

import pytest

import tutor
from tests.checking.desk import causes, marked, shown, solved
from tests.checking.trials import trial
from tests.corpus import EXAMPLES


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_answers_of_a_worked_solution_are_right(name):
    report = tutor.check(solved(name), solved(name).results)
    assert report.correct and report.first_wrong is None
    assert not report.unanswered


@pytest.mark.parametrize("share", [1.0, 0.5])
def test_simulated_three_figure_work_is_right(share):
    trials = [trial(seed, None, share) for seed in range(10)]
    assert [case.answers for case in trials if not case.report.correct] == []


@pytest.mark.parametrize(
    ("answer", "tolerance", "is_right"),
    [("505", 0.01, True), ("506", 0.01, False), ("510", 0.02, True), ("501", 0.001, False)],
)
def test_the_tolerance(answer, tolerance, is_right):
    assert marked("right_triangle", f"CA = {answer}", tolerance).correct is is_right


@pytest.mark.parametrize("tolerance", [-0.1, 1, float("nan"), "1%"])
def test_a_tolerance_that_is_no_share(tolerance):
    with pytest.raises(tutor.ProblemError, match="tolerance"):
        tutor.check(solved("right_triangle"), "CA = 500", tolerance)


def test_a_zero_is_judged_beside_the_forces_near_it():
    assert marked("braced_rectangle", "AD = 0.4").correct
    assert not marked("braced_rectangle", "AD = 40").correct


def test_a_small_difference_of_rounded_forces_is_allowed_and_noted():
    # Moments about C on body BCD, with B_x = −17/3 kept to three figures.
    answers = "Bx = -5.67\nBy = 8\nDE = -0.337"
    assert "careful work to three figures" in shown(marked("frame_slot", answers))
    assert marked("frame_slot", answers).correct
    assert not marked("frame_slot", answers, 0.005).correct
    assert not marked("frame_slot", answers.replace("0.337", "0.345")).correct


def test_a_small_force_is_not_zero():
    assert causes(marked("compound_two_triangles", "FD = 0")) == {"F_FD": "false_zero"}


def test_symbols_are_compared_by_value_and_not_by_form():
    answers = "Ay = P + P/3\nAC = 4 a P/(3h) T\nAB = 1.333 P sqrt(1 + (a/h)^2) C"
    assert marked("truss_symbolic", answers).correct


def test_a_number_where_a_symbol_belongs():
    report = marked("toggle_clamp", "Q = 12")
    assert causes(report) == {"Q": "unknown"}
    assert "A symbol is missing" in shown(report)


def test_a_pin_force_without_its_body_is_marked_by_size():
    report = marked("linked_frame", "Cx = 795\nCy = 216\nC = 824")
    assert report.correct
    assert {mark.note for mark in report.marks} == {"Only its size is marked."}


def test_the_direction_of_a_resultant_counts():
    assert marked("right_triangle", "A = 707 ↙").correct
    assert causes(marked("right_triangle", "A = 707 ↗")) == {"R_A": "sense"}


def test_a_resultant_of_wrong_components_is_carried():
    report = marked("right_triangle", "Ax = -500\nAy = -50\nA = 502")
    assert causes(report) == {"A_y": "unit", "R_A": "carried"}


def test_a_force_that_statics_leaves_open_gets_a_question():
    report = marked("classify_one_redundant", "AB = 3\nBC = 3.75")
    verdicts = {name: mark.verdict for name, mark in report.answers.items()}
    assert verdicts == {"F_AB": "unclear", "F_BC": "correct"}
    assert not report.correct


def test_a_structure_that_cannot_stand_has_nothing_to_mark():
    with pytest.raises(tutor.ProblemError, match="nothing to mark"):
        marked("classify_count_misleads", "AB = 3")


def test_what_is_not_given_is_listed_once_for_each_pin():
    assert marked("pliers", "Q = 525").unanswered == ("C_x@ACE", "C_y@ACE")
