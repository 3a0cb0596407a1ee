"""The user's text as LaTeX that pdflatex sets as typed, with the T1 Latin Modern fonts."""

from __future__ import annotations

import re
import unicodedata

from tutor.render.characters import breakable, printable

_SPECIAL = {
    **{character: f"\\{character}" for character in "&%$#_{}"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}",
    "`": r"\textasciigrave{}",
    "[": "{[}",  # after \item or \\ it would open an optional argument
    "]": "{]}",
    "\xa0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
    "\u2011": r"\mbox{-}",
    "\u200b": r"\allowbreak{}",
}
_GREEK = (
    "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa "
    "λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega "
    "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega"
)
_MARKS = (
    "≈approx ×times ·cdot ⋅cdot ⇒Rightarrow ≠neq ≤leq ≥geq ±pm ∓mp ✓checkmark ↑uparrow ↓downarrow "
    "←leftarrow →rightarrow ↔leftrightarrow ↗nearrow ↖nwarrow ↘searrow ↙swarrow ↺circlearrowleft "
    "↻circlearrowright √surd ∑Sigma ∞infty ∠angle ⊥perp ⟂perp ∥parallel …ldots"
)
# What math mode has for a character. It has no capitals that look like Latin ones, nor omicron.
SYMBOLS = {
    **{entry[0]: f"\\{entry[1:]}" for entry in f"{_GREEK} {_MARKS}".split()},
    **{g: rf"\mathrm{{{a}}}" for g, a in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)},
    **{raised: f"{{}}^{n}" for n, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
    **{lowered: f"{{}}_{n}" for n, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "ο": "o",
    "−": "-",
    "⁻": "{}^-",
    "′": "{}'",
    "″": "{}''",
}
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328",
        "`'^~=u.\"rHvdck",
        strict=True,
    )
)
_GREEK_ACCENTS = {"\u0301": "acute", "\u0308": "ddot"}
# What LaTeX reads from UTF-8 by itself.
_NATIVE = re.compile("(?![ĦħĸĿŀŉŦŧſ])[ -~\xa1-\u017fȘșȚț–—‘’‚“”„†‡•…‰‹›€™]")
_LIGATURE = re.compile("(?<=[-–])(?=-)|(?<=,)(?=,)|(?<=[!?‘])(?=‘)|(?<=’)(?=’)")
_UNAVAILABLE = re.compile(r"\\unavailable\{([0-9A-F]+)\}")


def escaped(text: str) -> str:
    return _LIGATURE.sub("{}", "".join(map(_character, breakable(printable(text)))))


def unavailable(source: str) -> list[str]:
    """The characters for which `escaped` had to put a stand-in into `source`."""
    return sorted({chr(int(code, 16)) for code in _UNAVAILABLE.findall(source)})


def _character(character: str) -> str:
    if character in _SPECIAL:
        return _SPECIAL[character]
    if _NATIVE.match(character):
        return character
    base, *marks = list(unicodedata.normalize("NFD", character))
    if base in SYMBOLS and all(mark in _GREEK_ACCENTS for mark in marks):
        return rf"\ensuremath{{{_accented(SYMBOLS[base], marks, _GREEK_ACCENTS)}}}"
    if character in SYMBOLS:
        return rf"\ensuremath{{{SYMBOLS[character]}}}"
    if not (base.isascii() and base.isalpha()):
        return rf"\unavailable{{{ord(character):04X}}}{{?}}"
    known = [mark for mark in marks if mark in _ACCENTS]
    nearest = _accented(base, known, _ACCENTS)
    return nearest if known == marks else rf"\unavailable{{{ord(character):04X}}}{{{nearest}}}"


def _accented(base: str, marks: list[str], commands: dict[str, str]) -> str:
    for mark in marks:
        base = f"\\{commands[mark]}{{{base}}}"
    return base
