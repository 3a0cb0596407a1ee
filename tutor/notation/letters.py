"""The user's names for symbols and joints, as mathematics."""

from __future__ import annotations

import re
import unicodedata

from tutor.notation.tree import Math, Num, Sub, Var, Word

_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi"
    "|chi|psi|omega",
    re.IGNORECASE,
)
_INDEXED = re.compile(r"([^\W\d_]+)(?:_(\w+)|(\d+))")


def symbol_math(name: str) -> Math:
    """theta is θ; L0 and L_0 have a subscript."""
    if match := _INDEXED.fullmatch(name):
        return Sub(symbol_math(match[1]), label_math(match[2] or match[3]))
    if _GREEK.fullmatch(name):
        case = "CAPITAL" if name[0].isupper() else "SMALL"
        spelling = name.upper().replace("LAMBDA", "LAMDA")
        return Var(unicodedata.lookup(f"GREEK {case} LETTER {spelling}"))
    return Var(name)


def label_math(name: str) -> Math:
    """A joint's or a body's name just as it was typed; numbers and words stay upright."""
    if name.isascii() and name.isdigit():
        return Num(name)
    is_word = sum(map(str.islower, name)) > 2
    return Word(name) if is_word else Var(name)
