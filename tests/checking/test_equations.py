"""A student's own equations."""

import pytest

from tests.checking.desk import marked, shown


@pytest.mark.parametrize(
    ("problem", "line"),
    [
        ("pratt_mixed", "joint A: 16 + 3/5*AB = 0"),
        ("pratt_mixed", "joint A: -80 = 3 F_BA"),
        ("pratt_mixed", "joint A: Ay + AB sin 36.87° = 0"),
        ("pratt_mixed", "Joint A: +↑ ΣFy = 0: 16 kN + (3/5) F_AB = 0"),
        ("pratt_mixed", "A: 16 + 0,6 AB = 0"),
        ("pratt_mixed", "Joint A\nΣFx = 0\nAC + 4/5 AB = 0"),
        ("pratt_mixed", "joint A: 4/5*16 - 3/5 AC = 0"),
        ("pratt_mixed", "joint E: CE = EF"),
        ("pratt_mixed", "whole truss: ΣM_A = 12 Fy - 4(24) = 0"),
        ("pratt_mixed", "section BD, CD, CE: -16(8) + 24(4) + 3 CE = 0"),
        ("pratt_mixed", "section BD CD CE: Fy - 3/5 CD = 0"),
        ("a_frame", "body BCD: 2.4 Cy - 2400*3.6 = 0"),
        ("pliers", "body ACE: 150*112 = 32 Q"),
        ("tetrahedron", "joint C: 624 + 4.8/5.2 AC = 0"),
        ("truss_symbolic", "whole: 3a Fy - P a - 4 P a = 0"),
    ],
)
def test_any_multiple_of_a_true_equation_is_right(problem, line):
    (mark,) = marked(problem, line).equations
    assert mark.verdict == "correct"


@pytest.mark.parametrize(
    ("line", "cause", "words"),
    [
        ("joint A: 16 + 4/5*AB = 0", "swapped_components", "ΣFy for joint A, the term for F_AB"),
        ("joint A: 16 - 3/5*AB = 0", "sign", "F_AB has the wrong sign"),
        ("joint A: 12 + 3/5*AB = 0", "unknown", "the term for the known forces is wrong"),
        ("joint C: BC + 3/5 CD = 0", "missing_force", "the load at C is left out"),
        ("joint A: 16 + 3/5*AB + AC = 0", "unknown", "F_AC does not belong"),
        ("joint A: 16 + 3/5*AB + BD = 0", "unknown", "F_BD does not act on joint A"),
        (
            "whole: 12 Fy - 24*8 = 0",
            "moment_arm",
            "ΣM_A for the whole truss, the term for the load",
        ),
        ("section BD CD CE, M_C: 4 BD + 4*16 = 0", "moment_arm", "the term for F_BD is wrong"),
        ("joint A: 7 AB + 2 AC + 3 Ay = 4", "unknown", "no one term explains why"),
        # The true values satisfy it, but it is no sum over that joint.
        ("joint A: CE = EF", "unknown", "does not act on joint A"),
    ],
)
def test_a_wrong_missing_or_spurious_term_is_named(line, cause, words):
    report = marked("pratt_mixed", line)
    assert [(mark.verdict, mark.cause) for mark in report.equations] == [("wrong", cause)]
    assert words in shown(report)
    assert not report.correct


def test_a_true_equation_with_the_students_own_wrong_value_is_carried():
    (mark,) = marked("right_triangle", "BC = -600\njoint C: CA - 424 = 0").equations
    assert mark.cause == "carried"
