"""The number type that every coordinate, coefficient and force has.

A *surd* is a sum of rational multiples of square roots, held in a canonical form. Anything else
(a symbol, sin 37°) is *deferred*: it keeps the recipe that made it and a 120-digit value, and
`forms` does its algebra only when someone asks for the expression.
"""

from __future__ import annotations

import math
from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, cast

DIGITS = Context(prec=120, Emax=MAX_EMAX, Emin=MIN_EMIN)
# A sum that loses this many leading digits is zero by an identity such as sin² + cos² = 1.
CANCELLED_DIGITS = 85
# Rationalising a denominator doubles its terms with each independent root.
_MOST_TERMS_TO_RATIONALISE = 4


class Generator(str):
    """An indivisible quantity: a symbol, or a function of an argument. The text is its identity."""

    function: str
    arguments: tuple[Exact, ...]
    value: Decimal
    symbolic: bool


class Exact:
    """An immutable real number with +, −, ×, ÷, and comparisons.

    `float`, `abs`, `sign` and `<` read a symbol at the value it is drawn with; `proven_sign`
    holds for every positive value. Truth means "is not zero".
    """

    __slots__ = ("_digits", "denominator", "form", "generators", "recipe", "roots")

    def __init__(self, roots: dict[int, int] | None, denominator: int = 1) -> None:
        self.roots = roots  # square-free radicand -> numerator; None when deferred
        self.denominator = denominator
        self._digits: Decimal | None = None

    generators: frozenset[Generator]
    recipe: tuple[Any, ...]
    form: Any

    @property
    def digits(self) -> Decimal:
        """The value to 120 digits."""
        if self._digits is None:
            total = Decimal(0)
            for radicand, numerator in (self.roots or {}).items():
                total = DIGITS.fma(numerator, _root_digits(radicand), total)
            self._digits = DIGITS.divide(total, self.denominator)
        return self._digits

    @property
    def fraction(self) -> Fraction | None:
        """The value when it is rational."""
        roots = self.roots
        if roots is None or len(roots) > 1 or (roots and 1 not in roots):
            return None
        return Fraction(roots.get(1, 0), self.denominator)

    @property
    def sign(self) -> int:
        roots = self.roots
        if roots is not None and len(roots) < 2:
            for numerator in roots.values():
                return 1 if numerator > 0 else -1
            return 0
        return 1 if self.digits > 0 else -1

    def __bool__(self) -> bool:
        return self.roots is None or bool(self.roots)

    def __float__(self) -> float:
        roots = self.roots
        if roots is not None and len(roots) < 2:
            for radicand, numerator in roots.items():
                return numerator / self.denominator * math.sqrt(radicand)
            return 0.0
        return float(self.digits)

    def __neg__(self) -> Exact:
        if self.roots is None:
            negated = self.recipe[0] == "*" and self.recipe[2] is MINUS_ONE
            return cast(Exact, self.recipe[1]) if negated else self * MINUS_ONE
        return Exact({r: -n for r, n in self.roots.items()}, self.denominator)

    def __abs__(self) -> Exact:
        return -self if self.sign < 0 else self

    def __add__(self, other: Exact | int) -> Exact:
        if isinstance(other, int):
            other = number(other)
        mine, theirs = self.roots, other.roots
        if mine is None or theirs is None:
            return _deferred_sum(self, other)
        if not theirs:
            return self
        if not mine:
            return other
        d, e = self.denominator, other.denominator
        total = {r: n * e for r, n in mine.items()}
        for r, n in theirs.items():
            total[r] = total.get(r, 0) + n * d
        return _reduced(total, d * e)

    __radd__ = __add__

    def __sub__(self, other: Exact | int) -> Exact:
        return self + -other if other else self

    def __rsub__(self, other: int) -> Exact:
        return -self + other

    def __mul__(self, other: Exact | int) -> Exact:
        if isinstance(other, int):
            other = number(other)
        if other is ONE:
            return self
        if self is ONE:
            return other
        mine, theirs = self.roots, other.roots
        if mine is None or theirs is None:
            if not self or not other:
                return ZERO
            return deferred(DIGITS.multiply(self.digits, other.digits), "*", self, other)
        product: dict[int, int] = {}
        for r, n in mine.items():
            for s, m in theirs.items():
                shared = math.gcd(r, s)
                radicand = r * s // (shared * shared)
                product[radicand] = product.get(radicand, 0) + n * m * shared
        return _reduced(product, self.denominator * other.denominator)

    __rmul__ = __mul__

    def __truediv__(self, other: Exact | int) -> Exact:
        return self * number(other).inverse()

    def __rtruediv__(self, other: int) -> Exact:
        return self.inverse() * other

    def inverse(self) -> Exact:
        roots = self.roots
        if roots is None or len(roots) > _MOST_TERMS_TO_RATIONALISE:
            return deferred(DIGITS.divide(1, self.digits), "/", self)
        if not roots:
            raise ZeroDivisionError("division by zero")
        if len(roots) == 1:
            ((r, n),) = roots.items()
            return _reduced({r: self.denominator if n > 0 else -self.denominator}, abs(n) * r)
        conjugate = Exact(_conjugate(roots), self.denominator)
        return conjugate * (self * conjugate).inverse()

    def __eq__(self, other: object) -> bool:
        if isinstance(other, int | Fraction):
            other = number(other)
        if not isinstance(other, Exact):
            return NotImplemented
        if self.roots is None or other.roots is None:
            return not self - other
        return self.denominator == other.denominator and self.roots == other.roots

    def __hash__(self) -> int:
        roots = self.roots
        rational = roots is not None and len(roots) == (1 in roots)
        return hash(float(self if rational else self.digits))

    def __lt__(self, other: Exact | int) -> bool:
        return (self - other).sign < 0

    def __le__(self, other: Exact | int) -> bool:
        return (self - other).sign <= 0

    def __gt__(self, other: Exact | int) -> bool:
        return (self - other).sign > 0

    def __ge__(self, other: Exact | int) -> bool:
        return (self - other).sign >= 0

    def __repr__(self) -> str:
        fraction = self.fraction
        return f"Exact({f'~{self.digits:.10g}' if fraction is None else fraction})"


ZERO = Exact({})
ONE = Exact({1: 1})
MINUS_ONE = Exact({1: -1})


def number(value: Exact | int | Fraction) -> Exact:
    if isinstance(value, Exact):
        return value
    if value == 1:
        return ONE
    return Exact({1: value.numerator}, value.denominator) if value else ZERO


def deferred(digits: Decimal, operation: str, *operands: Exact) -> Exact:
    result = Exact(None)
    result._digits, result.recipe, result.form = digits, (operation, *operands), None
    result.generators = generators_of(operands[0]) | generators_of(operands[-1])
    return result


def generated(function: str, digits: Decimal, *arguments: Exact, name: str = "") -> Exact:
    """A new indivisible quantity. Equal values of one function are one generator."""
    generator = Generator(name or f"{function}:{digits:.40e}")
    inner = frozenset().union(*map(generators_of, arguments))
    generator.function, generator.arguments, generator.value = function, arguments, digits
    generator.symbolic = function == "symbol" or any(g.symbolic for g in inner)
    result = Exact(None)
    result._digits, result.recipe, result.form = digits, ("generator", generator), None
    result.generators = inner | {generator}
    return result


def generators_of(value: Exact) -> frozenset[Generator]:
    return value.generators if value.roots is None else frozenset()


def _deferred_sum(a: Exact, b: Exact) -> Exact:
    if not a or not b:
        return a or b
    total = DIGITS.add(a.digits, b.digits)
    if not total or total.adjusted() < a.digits.adjusted() - CANCELLED_DIGITS:
        return ZERO
    return deferred(total, "+", a, b)


def _reduced(roots: dict[int, int], denominator: int) -> Exact:
    shared = math.gcd(denominator, *roots.values())
    if shared > 1 or 0 in roots.values():
        return Exact({r: n // shared for r, n in roots.items() if n}, denominator // shared)
    return Exact(roots, denominator)


def _conjugate(roots: dict[int, int]) -> dict[int, int]:
    """Flip one root's sign, choosing a radicand that divides each other one or is prime to it."""
    flipped = max(roots)
    for radicand in roots:
        if (shared := math.gcd(flipped, radicand)) > 1:
            flipped = shared
    return {r: n if r % flipped else -n for r, n in roots.items()}


@lru_cache(maxsize=1024)
def _root_digits(radicand: int) -> Decimal:
    return DIGITS.sqrt(radicand)
