import math
import random
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.exact import Exact, sqrt, symbol, tan
from tutor.exact import number as exact
from tutor.problem import ProblemError, load
from tutor.problem.expressions import Scope, evaluate, measure, named, scope_of
from tutor.problem.model import Units
from tutor.problem.units import ANGLE, FORCE, INTENSITY, LENGTH, MOMENT

A, W = symbol("a", 2), symbol("w", 3)
SCOPE = Scope(Units("m", "kN"), {"a": named(A), "w": named(W)})
INCH, POUND = Fraction(254, 10_000), Fraction("0.0044482216152605")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0.1", Fraction(1, 10)),
        ("-.5", Fraction(-1, 2)),
        ("5.", 5),
        ("+3", 3),
        ("010", 10),
        ("1.5e3", 1500),
        ("1.5×10³", 1500),
        ("2·10⁻²", Fraction(1, 50)),
        ("−7 ÷ 2", Fraction(-7, 2)),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", Fraction(1, 2)),
        ("8^(2/3)", 4),
        ("8/2/2", 2),
        ("8 - 2 - 2", 4),
        ("2*-3", -6),
        ("2(3 + 4)", 14),
        ("1 1/2", Fraction(3, 2)),
        ("-1½", Fraction(-3, 2)),
        ("¾", Fraction(3, 4)),
        ("2,5", Fraction(5, 2)),
        ("0,125", Fraction(1, 8)),
        ("1,200.5", Fraction(2401, 2)),
        ("1.200,5", Fraction(2401, 2)),
        ("1,200,000", 1_200_000),
        ("12\u00a0500", 12_500),
        ("2√3", 2 * sqrt(exact(3))),
        ("√3/2", sqrt(exact(3)) / 2),
        ("cos30", sqrt(exact(3)) / 2),
        ("4 SIN 30°", 2),
        ("3*tan(37)", 3 * tan(exact(37))),
        ("sin(atan(3/4))", Fraction(3, 5)),
        ("sin(pi/6 rad)", Fraction(1, 2)),
        ("2a", 2 * A),
        ("wa²/8", W * A * A / 8),
        ("4/5 a", A * 4 / 5),
        ("a - a", 0),
    ],
)
def test_values_are_exact(text, value):
    assert evaluate(text, SCOPE) == value


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("300 mm", LENGTH, Fraction(3, 10)),
        ("300MM", LENGTH, Fraction(3, 10)),
        ("12'", LENGTH, 144 * INCH),
        ("6 ft 3 in", LENGTH, 75 * INCH),
        ("6ft3in", LENGTH, 75 * INCH),
        ("-6′ 3″", LENGTH, -75 * INCH),
        ("6'-3 1/2\"", LENGTH, Fraction(151, 2) * INCH),
        ("6 ft - 3 in", LENGTH, 69 * INCH),
        ("1/2 in", LENGTH, INCH / 2),
        ("a + 50 cm", LENGTH, A + exact(Fraction(1, 2))),
        ("sqrt((3 m)^2 + (400 cm)^2)", LENGTH, 5),
        ("500 N", FORCE, Fraction(1, 2)),
        ("2 mn", FORCE, 2000),
        ("2 mN", FORCE, Fraction(2, 10**6)),
        ("200 lbs", FORCE, 200 * POUND),
        ("3 Kips", FORCE, 3000 * POUND),
        ("2 kN/m * a", FORCE, 2 * A),
        ("5 kN·m", MOMENT, 5),
        ("500 N.m", MOMENT, Fraction(1, 2)),
        ("500 Nm", MOMENT, Fraction(1, 2)),
        ("1 lb-ft", MOMENT, 12 * INCH * POUND),
        ("2 N/mm", INTENSITY, 2),
        ("10 kN / 2 m", INTENSITY, 5),
        ("100 plf", INTENSITY, 100 * POUND / (12 * INCH)),
        ("30º", ANGLE, 30),
        ("pi/6 rad", ANGLE, 30),
    ],
)
def test_units_convert_exactly(text, dimension, value):
    assert evaluate(text, SCOPE, dimension) == value


def test_a_declared_name_beats_a_unit():
    m = symbol("m", 2)
    assert evaluate("300m", Scope(Units("mm", "N"), {"m": named(m)}), LENGTH) == 300 * m


def test_a_problem_lends_its_own_symbols_and_parameters():
    problem = load(
        {
            "symbols": {"a": 7, "spare": None},
            "parameters": {"h": "2a"},
            "joints": {"A": [0, 0], "B": ["a", "h"]},
            "members": ["AB"],
        }
    )
    scope = scope_of(problem)
    assert evaluate("h - a", scope) == problem.joints["B"][0]
    assert evaluate("spare", scope).sign == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1/0", "divides by zero"),
        ("1/(a - a)", "divides by zero"),
        ("tan(90)", "divides by zero"),
        ("sqrt(-1)", "negative"),
        ("asin(2)", "beyond 1"),
        ("1,200", "could be 1200 or 1.200"),
        ("1/2a", "brackets"),
        ("sin 2a", "brackets"),
        ("sin(pi/6)", "radians"),
        ("sin(3 m)", "for an angle"),
        ("2*m", "not a declared name"),
        ("sqr(3)", "Did you mean `sqrt`"),
        ("3 kN", "a force, not a length"),
        ("a * 3 kN", "a force, not a length"),
        ("1 m + 1 kN", "adds a length and a force"),
        ("2 tons", "several sizes"),
        ("6 ft 3", "no length unit"),
        ("2 3", "out of place"),
        ("(2", "ends too soon"),
        ("2^a", "exponent"),
        ("nan", "not a declared name"),
        ("__import__('os')", "no function"),
        ("9^9^9", "limit"),
        ("1e999999999", "limit"),
        ("(a + w)^20", "limit"),
    ],
)
def test_refusals_name_the_cause(text, words):
    with pytest.raises(ProblemError, match=words):
        evaluate(text, SCOPE, LENGTH)


def test_a_unit_needs_the_problem_to_have_units():
    with pytest.raises(ProblemError, match=r"units: \{length: ft, force: lb\}"):
        evaluate("12'", Scope(), LENGTH)


def value_or_refusal(text):
    try:
        value = measure(text, SCOPE).amount
    except ProblemError as error:
        assert error.faults and all(fault.cause and fault.remedy for fault in error.faults)
        return False
    assert isinstance(value, Exact) and math.isfinite(float(value))
    return True


@settings(max_examples=300, derandomize=True, database=None, deadline=None)
@given(st.text())
def test_any_text_gives_a_value_or_a_refusal(text):
    value_or_refusal(text)


def test_any_run_of_tokens_gives_a_value_or_a_refusal():
    pieces = (
        "0 1 2 9 30 90 0.5 1e9 1,5 ½ ² ٣ a w pi m ft ' ° kN rad kg + - * / ^ ( ) √ sin tan acos"
    )
    choices, draw = [*pieces.split(), " "], random.Random(1)
    texts = ("".join(draw.choices(choices, k=draw.randint(1, 7))) for _ in range(6000))
    assert sum(map(value_or_refusal, texts)) > 300


def random_expression(draw, depth):
    """Its text, and its value worked out in floats."""
    if not depth:
        value = draw.randint(1, 400) / 8
        return draw.choice([(str(value), value), ("a", float(A))])
    (left, x), (right, y) = random_expression(draw, depth - 1), random_expression(draw, depth - 1)
    return draw.choice(
        [
            (f"({left} + {right})", x + y),
            (f"({left}) × ({right})", x * y),
            (f"({left} / ({right}))", x / y),
            (f"√({left})", math.sqrt(x)),
            (f"(2 − cos({left}))", 2 - math.cos(math.radians(x))),
        ]
    )


def test_random_expressions_agree_with_floats():
    draw = random.Random(2)
    for _ in range(150):
        text, value = random_expression(draw, 3)
        assert float(evaluate(text, SCOPE)) == pytest.approx(value, rel=1e-7), text
