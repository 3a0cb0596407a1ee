"""Answers as students type them."""

import pytest

from tests.checking.desk import read, values
from tutor import ProblemError


@pytest.mark.parametrize(
    "line",
    [
        "AB = 26.7 kN C",
        "F_BA: -80/3",
        "ab = 26,7 kn (c)",
        "T_AB = −26.7kN",
        "A-B = 26.7kNC",
        "AB = C 26.7",
        "AB = 26 700 N compression",
        "AB = 6.0 kips C",
        "AB = 2.67 x 10^4 N C",
        "AB = 26⅔ C",
        "AB = 16/sin(36.87°) C",
        "AB = -√(16^2 + 21.33^2)",
        "AB = 26.7 (C) kN",
        "AB (C) = 26.7",
        "AB [N]: -26700",
        "AB (N) = 26700 C",
        "AB = about 26.7 C",
        r"$F_{AB} = -\frac{80}{3}$",
        "F_AB = -Ay/0.6 ≈ -26.7 kN => 26.7 kN (C)",
        "1. AB = 26.7 C  # from joint A",
        "The force in AB is 26.7 kN in compression.",
        "AB is in compression, 26.7 kN",
        "Answer: AB = 26.7 C",
        "joint A: AB = -16/0.6 = -26.7",
        "AB 26.7 C",
        "AB,26.7,C",
        "AB;26,7;kN;C",
        "| AB | 26.7 | C |",
        '{"AB": -26.7}',
        "AB = 26.7 C\nBA = -80/3",
    ],
)
def test_a_member_in_compression(line):
    assert values("pratt_mixed", line) == {"F_AB": pytest.approx(-26.7, rel=2e-3)}


@pytest.mark.parametrize(
    ("problem", "line", "name", "value"),
    [
        ("right_triangle", "Ax = 500 left", "A_x", -500),
        ("right_triangle", "A_x = 500 N ←", "A_x", -500),
        ("right_triangle", "HA = 500 <-", "A_x", -500),
        ("right_triangle", "R_Ay = 0.5 kN downwards", "A_y", -500),
        ("right_triangle", "C = 500 up", "C_y", 500),
        ("braced_rectangle", "By = 2,500", "B_y", 2500),
        ("braced_rectangle", "By = 2,5 kips", "B_y", 2500),
        ("tetrahedron", "Bz = 5 -z", "B_z", -5),
        ("frame_with_pulley", "M_A = 20400 N m cw", "M_A", -20.4),
        ("crank_and_piston", "M = 189 N·m clockwise", "M", 189),
        ("a_frame", "Cy on ACF = 3600 down", "C_y@ACF", -3600),
        ("a_frame", "Cy = 3600 N up on BCD", "C_y@BCD", 3600),
        ("pratt_mixed", "DE is a zero-force member", "F_DE", 0),
    ],
)
def test_directions_and_units(problem, line, name, value):
    assert values(problem, line) == {name: pytest.approx(value)}


@pytest.mark.parametrize(
    "text",
    [
        "AB = 26.7 C, AC = 21.3 T",
        "AB = 26.7 C AC = 21.3 T",
        "AB = -26.7; AC = 21.3",
        '{"AB": -26.7, "AC": "21.3 kN T"}',
        "Member,Force (N),T/C\r\nAB,26700,C\r\nAC,21300,T\r\n",
        "All forces in N\nAB = 26.7 kN C\nAC = 21300",
        "Member\tTension\tCompression\nAB\t\t26.7\nAC\t21.3\t",
        "Member,Compression (N),Tension (N)\nAB,26700,\nAC,,21300",
        'Sense,Force (N),Member,Remarks\nC,26700,AB,joint A\nT,"21,300.0",AC,',
        "| Member | Tension | Compression |\n|---|---|---|\n| AB | - | 26.7 |\n| AC | 21.3 | 0 |",
        "Member;Force (N);Sense\nAB;26.700,0;C\nAC;21 300,0;T",
        "Link,Tension,Compression\nAB,,26.7,\nAC,21.3",
        "Members in compression:\nAB = 26.7\nTension:\nAC = 21.3",
        "Compression: AB = 26.7\nAC = 21.3",
        "Compression\nAB = 26.7\nOthers\nAC = 21.3",
        "Name: Jo\nHomework 3\n\nStep 1\nAB = 26,7 C\nAC = 21,300\nBC = ?",
    ],
)
def test_layouts(text):
    assert values("pratt_mixed", text) == pytest.approx({"F_AB": -26.7, "F_AC": 21.3})


@pytest.mark.parametrize("line", ["CE = EF = 0", "CE, EF = 0", "Zero-force members: CE and EF"])
def test_one_value_for_two_names(line):
    assert values("pratt_mixed", line) == {"F_CE": 0, "F_EF": 0}


def test_a_ratio_to_the_input_of_a_machine():
    assert values("toggle_clamp", "Q/P = 12") == values("toggle_clamp", "Q = 12P")


def test_a_line_that_is_passed_over_is_reported():
    (warning,) = read("pratt_mixed", "Ay = 16\nI ran out of time").skipped
    assert warning.place.line == 2


@pytest.mark.parametrize(
    ("problem", "text", "question"),
    [
        ("pratt_mixed", "AB = -26.7 C", "tension or compression?"),
        ("pratt_mixed", "Ay = -16 down", "Which way does it act?"),
        ("pratt_mixed", "Ay = 16 left", "What does “left” mean here?"),
        ("pratt_mixed", "AB = 26.7 up", "Write T for tension"),
        ("pratt_mixed", "AB = 26,700 N C", "26700 or 26.700?"),
        ("pratt_mixed", "AB = 26.700 N C # or 26,7 kN", "26700 or 26,700?"),
        ("pratt_mixed", "AB = 26.7 C\nBA = 26.7 T\nAB = 26.7 C", "given twice"),
        ("pratt_mixed", "AB = 26.700 N C # AC = 21.333,3 N", "26700 or 26,700?"),
        ("a_frame", "Cy = 3600 up", "On which body"),
    ],
)
def test_an_ambiguous_answer_gets_a_question_and_no_value(problem, text, question):
    work = read(problem, text)
    assert not work.answers
    assert [question in asked.text for asked in work.questions] == [True]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("XY = 3", "`XY` is not a force of this structure. Use names such as AB or A_x."),
        ("AB = 26.7 m", "is a length, not a force"),
        ("AB = 26.7 kg", "Give its weight."),
        ("AB = 26.7 push", "`push` is not understood here."),
        ("AB = C", "gives no size"),
        ("AB = 1/0", "divides by zero"),
        ("A = (0, 16)", "Give its components"),
        ("AC = -0.8 AB = 21.3", "one answer or two"),
        ("16 + 3/5 AB = 0", "Name its free body first"),
        ("Fy: 16 + 3/5 AB = 0", "Name its free body first"),
        ("joint Z: AB = 0", "no free body of joint `Z`"),
        ("joint A: AB*AC = 3", "not an equation of equilibrium"),
        ("joint A: 16 + 3/5 XY = 0", "names no force"),
        ("section BD CD: BD + CD = 0", "does not make two pieces"),
    ],
)
def test_a_line_that_cannot_be_read_is_refused_with_its_number(line, message):
    with pytest.raises(ProblemError) as error:
        read("pratt_mixed", f"Ay = 16\n{line}")
    (fault,) = error.value.faults
    assert fault.place.line == 2
    assert message in str(fault)


def test_a_row_with_both_a_tension_and_a_compression():
    with pytest.raises(ProblemError, match="both a tension and a compression"):
        read("pratt_mixed", "Member,Tension,Compression\nAB,3,100")


def test_all_bad_lines_are_reported_at_once():
    with pytest.raises(ProblemError) as error:
        read("pratt_mixed", "XY = 3\nAy = 16\nAB = 3 m")
    assert [fault.place.line for fault in error.value.faults] == [1, 3]


@pytest.mark.parametrize("text", ["", "# nothing yet\n", "AB =\nAC = ?"])
def test_no_answers(text):
    with pytest.raises(ProblemError, match="no answers to mark"):
        read("pratt_mixed", text)
