import operator
import random
from fractions import Fraction

import pytest
import sympy

from tutor.exact import (
    atan,
    cos,
    exact_text,
    is_symbolic,
    number,
    pi,
    power,
    proven_sign,
    settled,
    sin,
    sqrt,
    symbol,
    tan,
    to_sympy,
)

a, h = symbol("a", 2), symbol("h", 3)
A, H = sympy.symbols("a h", positive=True)


def degrees(function, angle):
    return function(sympy.pi * angle / 180)


LEAVES = [
    (number(Fraction(-7, 3)), sympy.Rational(-7, 3)),
    *((sqrt(number(n)), sympy.sqrt(n)) for n in (2, 3, 12, 35, 244)),
    (sqrt(2 + sqrt(number(2))), sympy.sqrt(2 + sympy.sqrt(2))),
    (sin(number(-200)), degrees(sympy.sin, -200)),
    (cos(number(115)), degrees(sympy.cos, 115)),
    (tan(number(143)), degrees(sympy.tan, 143)),
    (cos(atan(number(2))), 1 / sympy.sqrt(5)),
    (power(number(5), Fraction(1, 3)), sympy.cbrt(5)),
    (pi(), sympy.pi),
    (a, A),
    (sqrt(a * a + h * h), sympy.sqrt(A**2 + H**2)),
]


@pytest.mark.parametrize("seed", range(60))
def test_arithmetic_agrees_with_sympy_at_other_values_of_the_symbols(seed):
    rng = random.Random(seed)
    pool = rng.sample(LEAVES, 4)
    for _ in range(6):
        (x, sx), (y, sy) = rng.choice(pool), pool[-1]
        step = rng.choice(
            [operator.add, operator.sub, operator.mul, operator.truediv][: 3 + bool(y)]
        )
        pool.append((step(x, y), step(sx, sy)))
    ours, theirs = pool[-1]
    for form in (to_sympy(ours), sympy.sympify(exact_text(ours), {"a": A, "h": H})):
        assert not form.atoms(sympy.Float)
        assert abs((form - theirs).evalf(50, subs={A: 5, H: 7})) < 1e-35


@pytest.mark.parametrize("angle", range(-360, 375, 15))
def test_multiples_of_fifteen_degrees_are_surds(angle):
    for ours, theirs in ((sin, sympy.sin), (cos, sympy.cos)):
        assert to_sympy(ours(number(angle))) == degrees(theirs, angle).expand()


def test_identities_are_zero_and_near_misses_are_not():
    angle = number(37)
    assert not sin(angle) * sin(angle) + cos(angle) * cos(angle) - 1
    assert sin(angle) == cos(number(53)) == tan(angle) * cos(angle)
    assert sin(angle) != sin(angle + number(Fraction(1, 10**40)))
    assert settled(sin(2 * angle) / sin(angle) / cos(angle)).fraction == 2


def test_nested_roots_at_fifteen_degrees_come_apart():
    assert exact_text(sqrt(8 - 4 * sqrt(number(3)))) == "-sqrt(2) + sqrt(6)"


def test_a_root_of_a_huge_number_is_still_exact():
    root = sqrt(number(1_000_003**2 * 1_000_033 * 1_000_037))
    assert root == 1_000_003 * sqrt(number(1_000_033 * 1_000_037))


def test_a_symbol_that_cancels_is_gone():
    assert not is_symbolic((a * a - h * h) / (a - h) - h - a + cos(number(20)))
    assert is_symbolic(a / h)


def test_a_sign_is_proved_only_if_it_holds_for_all_positive_symbols():
    assert proven_sign(-a / (a + h)) == -1
    assert proven_sign(a * (1 - tan(number(50)))) == -1
    assert proven_sign((a - h) * (a - h)) == 1
    assert proven_sign(a - h) is None


def test_outside_a_domain_is_an_error():
    with pytest.raises(ZeroDivisionError):
        tan(number(90))
    with pytest.raises(ValueError, match="negative"):
        sqrt(number(-1))
