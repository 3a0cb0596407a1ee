from fractions import Fraction

import pytest

from tutor.exact import cos, number, sin, sqrt, symbol, tan
from tutor.notation.algebra import is_rounded
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.options import Options
from tutor.problem import load
from tutor.statics.build import build
from tutor.statics.directions import Ratio, measure
from tutor.statics.equations import Sum

P, a, h, theta = symbol("P"), symbol("a"), symbol("h", 2), symbol("theta", 30)


def exact(text):
    return number(Fraction(text))


def triangle(names="ABC", **options):
    first, second, apex = names
    problem = {
        "units": {"length": "m", "force": "kN"},
        "symbols": ["P"],
        "joints": {first: [0, 0], second: [4, 0], apex: [2, 2]},
        "members": [f"{first}-{second}", f"{second}-{apex}", f"{first}-{apex}"],
        "supports": {first: "pin", second: {"type": "roller", "angle": 60}},
        "loads": [{"at": apex, "magnitude": "P", "direction": "down"}],
    }
    return Notation(build(load(problem)), Options(**options))


@pytest.mark.parametrize(
    ("value", "written", "rounded"),
    [
        (exact("0"), "0", "0"),
        (exact("24/5"), "4.8", "4.8"),
        (exact("-80/3"), "−80/3", "−26.7"),
        (exact("40/3"), "40/3", "13.33"),
        (exact("31.25"), "31.25", "31.3"),
        (exact("2451.75"), "2451.75", "2450"),
        (exact("1234/997"), "1.238", "1.238"),
        (exact("9.99961234"), "10.0", "10.0"),
        (exact("1.99996123"), "2.000", "2.000"),
        (exact("0.00002"), "2 × 10⁻⁵", "2 × 10⁻⁵"),
        (exact("-1/30000"), "−3.33 × 10⁻⁵", "−3.33 × 10⁻⁵"),
        (exact("42000000"), "4.2 × 10⁷", "4.2 × 10⁷"),
        (sqrt(number(2)) * 5 / 2, "5√2/2", "3.54"),
        (375 - sqrt(number(3)) * 250, "375 − 250√3", "−58.0"),
        (sqrt(number(61)) * -950 / 3, "−2470", "−2470"),
        (sin(number(37)), "0.602", "0.602"),
        (sin(number(37)) / tan(number(37)) / cos(number(37)), "1", "1"),
    ],
)
def test_numbers_are_exact_while_short(value, written, rounded):
    notation = triangle()
    assert (plain(notation.number(value)), plain(notation.rounded(value))) == (written, rounded)


def test_only_digits_that_were_cut_off_count_as_rounded():
    notation = triangle(digits=5)
    assert plain(notation.rounded(exact("80/3"))) == "26.667"
    assert is_rounded(notation.rounded(exact("80/3")))
    assert not is_rounded(notation.rounded(exact("4.8")))


@pytest.mark.parametrize(
    ("value", "written"),
    [
        (P * a * 4 / (h * 3), "4Pa/(3h)"),
        (-P * sqrt(a * a + h * h) / h, "−P√(a² + h²)/h"),
        (P * exact("4.8"), "4.8P"),
        (P / (sin(theta) * 2), "P/(2 sin θ)"),
        (P * cos(theta + 20), "P cos(θ + 20°)"),
        (P * sin(number(37)), "0.602P"),
        (-(a - h) * P / 2, "P(h − a)/2"),
        (symbol("L0") * symbol("Omega"), "L_0 Ω"),
    ],
)
def test_symbolic_values(value, written):
    assert plain(triangle().number(value)) == written


def test_units():
    notation = triangle()
    assert plain(notation.moment(exact("80/3"))) == "26.7 kN·m"
    assert plain(notation.intensity(exact("2.34567"), given=True)) == "2.34567 kN/m"
    assert plain(notation.force(P * 2)) == "2P"
    assert plain(notation.force(a / h * 10)) == "10a/h kN"


def test_slopes_are_written_as_they_were_given():
    notation = triangle()
    slope, _ = measure((number(5), number(6)))
    assert plain(notation.ratio(slope.ratio(0))) == "5/√61"
    angle = Ratio(cos(number(30)), function="cos", degrees=number(30))
    assert plain(notation.ratio(angle)) == "cos 30°"
    assert plain(notation.hypotenuse(sqrt(number(244)))) == "√244"
    assert plain(notation.hypotenuse(sqrt(number(5822500)))) == "2413"


@pytest.mark.parametrize(
    ("joints", "style", "name", "written"),
    [
        ("ABC", "F_AB", "F_AB", "F_AB"),
        ("ABC", "T_AB", "F_AB", "T_AB"),
        ("ABC", "AB", "F_AB", "AB"),
        ("ABC", "F_AB", "A_x", "A_x"),
        ("ABC", "F_AB", "R_B", "R_B"),
        ("FBC", "F_AB", "F_y", "R_Fy"),
        ("MBC", "F_AB", "M_x", "R_Mx"),
        (("L0", "L1", "U1"), "F_AB", "F_L0U1", "F_L0U1"),
        (("1", "2", "12"), "F_AB", "F_112", "F_1–12"),
        (("1", "2", "12"), "AB", "F_12", "F_1–2"),
        (("1", "2", "12"), "F_AB", "1_y", "R_1y"),
        (("left", "right", "top"), "F_AB", "left_x", "R_left,x"),
    ],
)
def test_names_cannot_be_confused(joints, style, name, written):
    assert plain(triangle(joints, notation=style).name(name)) == written


def test_moment_centres_off_the_structure_get_unused_letters():
    notation = triangle("OBC")
    first, second = Sum(point=(number(9), number(9))), Sum(point=(number(8), number(9)))
    assert [plain(notation.point(s)) for s in (first, second, first)] == ["Q", "S", "Q"]
