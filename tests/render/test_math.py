import pytest

from tests.render.samples import force, long_sum
from tutor.notation.plain import plain
from tutor.notation.tree import (
    Bold,
    Fenced,
    Frac,
    Num,
    Op,
    Root,
    Row,
    Sign,
    Space,
    Sub,
    Sup,
    Var,
    Word,
    row,
)
from tutor.render.breaking import broken
from tutor.render.latex_math import latex, mathjax
from tutor.render.mathml import mathml

HALF = Frac(Num("1"), Num("2"))


@pytest.mark.parametrize(
    ("math", "source"),
    [
        (row(force("AB"), Op("="), Sign("−"), HALF), r"F_{AB} = -\frac{1}{2}"),
        (row(Sign("Σ"), force("y")), r"\Sigma F_y"),
        (row(Word("cos"), Space(), Num("30"), Sign("°")), r"\text{cos}\,30^\circ"),
        (row(Sup(Var("a"), Num("2")), Sign("°")), r"a^2{}^\circ"),
        (Fenced(Num("4")), "(4)"),
        (Fenced(HALF), r"\left(\frac{1}{2}\right)"),
        (Sub(force("A"), Var("x")), "{F_A}_x"),
        (Root(row(Var("θ"), Var("a"))), r"\sqrt{\theta a}"),
        (row(Sign("+"), Sign("↑")), r"+{\uparrow}"),
        (force("a_1"), r"F_{a\text{\_}1}"),
        (Bold("i"), r"\mathbf{i}"),
    ],
)
def test_latex_is_what_a_person_would_type(math, source):
    assert latex(math) == source


def test_a_sign_that_opens_an_aligned_row_is_not_spaced_as_an_operator():
    assert latex.aligned(row(Sign("−"), Num("4"))) == "{-}4"
    assert latex.aligned(row(Op("−"), Num("4"))) == "- 4"


def test_mathjax_gets_special_characters_outside_text():
    assert mathjax(Word("a_b$")) == r"\text{a}\_\text{b}\unicode{36}"


def test_mathml_sets_each_letter_of_a_name_in_italics():
    letters = "<mi>L</mi><mn>10</mn><mi>U</mi><mtext>&lt;</mtext>"
    assert mathml(force("L10U<")) == f"<math><msub><mi>F</mi><mrow>{letters}</mrow></msub></math>"


def test_only_brackets_round_a_fraction_stretch():
    assert 'stretchy="true"' in mathml(Fenced(HALF))
    assert 'stretchy="true"' not in mathml(Fenced(force("AB")))


def lines(math, width):
    return [plain(line).strip() for line in broken(math, width, 0, lambda m: len(plain(m).strip()))]


@pytest.mark.parametrize("width", range(22, 80, 7))
def test_a_sum_breaks_before_operators_and_loses_nothing(width):
    equation = row(long_sum(9), Op("="), Num("0"))
    found = lines(equation, width)
    assert " ".join(found) == plain(equation)
    assert max(map(len, found)) <= width
    assert all(line.startswith("+") for line in found[1:])  # so "= 0" is never alone


def test_brackets_open_only_when_they_cannot_fit():
    inner = row(Var("aaaa"), Op("+"), Var("bbbb"), Op("+"), Var("cccc"))
    math = row(Var("x"), Op("−"), Fenced(inner))
    assert lines(math, 22) == ["x", "− (aaaa + bbbb + cccc)"]
    assert lines(math, 16) == ["x − (aaaa + bbbb", "+ cccc)"]


def test_an_opened_fraction_keeps_its_value():
    top, bottom = (row(Num("1111"), Op("+"), Num(n)) for n in ("2222", "5555"))
    source = " ".join(lines(row(Num("6"), Op("−"), Frac(top, bottom)), 16))
    assert source == "6 − [(1111 + 2222) / (1111 + 5555)]"


def test_a_power_of_ten_is_not_broken():
    number = Row((Num("1.5"), Op("×"), Sup(Num("10"), Num("6"))))
    assert lines(Row((Var("aaaaaa"), Op("="), number)), 14) == ["aaaaaa", "= 1.5 × 10⁶"]


def test_a_break_inside_a_product_shows_its_times_sign():
    ratio = Frac(Var("h"), Root(row(Var("aaa"), Op("+"), Var("bbb"))))
    math = row(Var("P"), Op("−"), ratio, Fenced(row(Var("cccccccc"), Space(), force("BC"))))
    assert lines(math, 20) == ["P − h/√(aaa + bbb)", "× (cccccccc F_BC)"]


def test_an_opened_bracket_is_not_read_as_part_of_a_denominator():
    inner = row(Var("aaaaaa"), Op("+"), Var("bbbbbb"), Op("+"), Var("cccccc"))
    assert lines(row(HALF, Fenced(inner)), 24) == ["1/2 × (aaaaaa + bbbbbb", "+ cccccc)"]


@pytest.mark.parametrize("width", range(9, 20))
def test_a_function_keeps_its_argument_and_a_number_its_unit(width):
    sine = row(Word("sin"), Space(), Num("2"), Var("θ"))
    cosine = row(Sup(Word("cos"), Num("2")), Space(), Num("30"), Sign("°"))
    force = row(Num("120"), Space("word"), Word("kN"))
    found = lines(row(Var("PL"), Space(), sine, Space(), cosine, Op("="), force), width)
    assert all(any(run in line for line in found) for run in ("sin 2θ", "cos² 30°", "120 kN"))
    assert all(line[0] in "×=" for line in found[1:])
