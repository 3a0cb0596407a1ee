"""The sign of a value that may hold symbols."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tutor.exact import Exact, proven_sign, to_sympy
from tutor.writeup.page import Page


def sign_of(page: Page, value: Exact) -> int | None:
    """None when it depends on the symbols, even with the lengths in the order drawn."""
    sign = proven_sign(value)
    assumed = page.structure.assumed_positive
    if sign is None and assumed and _is_positive(abs(value), assumed):
        return value.sign
    return sign


def _is_positive(value: Exact, assumed: Iterable[Exact]) -> bool:
    """Given L − a > 0, write L as a plus something positive; the sign may then be plain."""
    import sympy

    changes: list[tuple[Any, Any]] = []
    for positive in assumed:
        difference = sympy.expand(to_sympy(positive).subs(changes))
        for symbol in sorted(difference.free_symbols, key=str):
            rest, term = difference.as_independent(symbol, as_Add=True)
            multiple = term / symbol
            if multiple.is_number and multiple.is_positive and rest.is_negative:
                changes.append((symbol, (sympy.Dummy(positive=True) - rest) / multiple))
                break
    return bool(changes and sympy.factor(to_sympy(value).subs(changes)).is_positive)
