"""Square roots that are surds."""

from __future__ import annotations

import math
from fractions import Fraction
from functools import lru_cache

from tutor.exact.number import ZERO, Exact

_LARGEST_TRIAL_DIVISOR = 20_000


def rational_root(value: Fraction) -> Exact | None:
    """√value, or None when the radicand is too large to be proved square-free."""
    if not value:
        return ZERO
    top, bottom = _split_square(value.numerator), _split_square(value.denominator)
    if top is None or bottom is None:
        return None
    return Exact({top[1]: top[0]}) / Exact({bottom[1]: bottom[0]})


def surd_root(value: Exact) -> Exact | None:
    """The root of a rational, or of an a + b√c that denests, as the lengths at 15° do."""
    if (fraction := value.fraction) is not None:
        return rational_root(fraction)
    if value.roots is None or len(value.roots) != 2 or value.roots.get(1, 0) <= 0:
        return None
    a, radicand = value.roots[1], max(value.roots)
    b = value.roots[radicand]
    gap = a * a - b * b * radicand
    if gap < 0 or math.isqrt(gap) ** 2 != gap:
        return None
    larger = rational_root(Fraction(a + math.isqrt(gap), 2 * value.denominator))
    smaller = rational_root(Fraction(a - math.isqrt(gap), 2 * value.denominator))
    if larger is None or smaller is None:
        return None
    return larger + smaller if b > 0 else larger - smaller


@lru_cache(maxsize=4096)
def _split_square(n: int) -> tuple[int, int] | None:
    """(k, r) with n = k² r and r square-free."""
    outside = inside = 1
    divisor = 2
    # What is left past the cube root is a prime, a prime's square, or two different primes.
    while math.isqrt(n) ** 2 != n:
        while n % divisor and divisor**3 <= n and divisor <= _LARGEST_TRIAL_DIVISOR:
            divisor += 1 + divisor % 2
        if n % divisor:
            return (outside, inside * n) if divisor**3 > n else None
        while n % (divisor * divisor) == 0:
            n, outside = n // (divisor * divisor), outside * divisor
        if n % divisor == 0:
            n, inside = n // divisor, inside * divisor
    return outside * math.isqrt(n), inside
