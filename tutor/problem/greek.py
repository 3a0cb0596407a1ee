"""A Greek letter and its spelled name, which print alike, are one name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi rho sigma tau phi "
    "chi psi omega"
)
_LETTERS = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξρστφχψω", strict=True))
_INDEXED = re.compile(r"([^\W\d_]+)(_\w+|\d*)")


def same_letter(name: str, names: Collection[str]) -> str | None:
    """The one of the names that this is, in either spelling: θ_1 for theta_1, Delta for Δ."""
    if name in names:
        return name
    letter = _as_letter(name)
    return next((other for other in names if _as_letter(other) == letter), None) if letter else None


def _as_letter(name: str) -> str | None:
    if not (match := _INDEXED.fullmatch(name)):
        return None
    stem = unicodedata.normalize("NFKC", match[1])  # ϑ, ϕ and the micro sign
    if letter := _LETTERS.get(stem.lower()):
        return (letter.upper() if stem[0].isupper() else letter) + match[2]
    return stem + match[2] if stem.lower() in _LETTERS.values() else None
