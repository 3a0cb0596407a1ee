"""Making the user's text safe to show, before any format's own escaping."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from tutor.problem.errors import Fault

_SPACES = re.compile("[\t\n\v\f\r\x85\u2028\u2029]+")
# Terminal escapes, overrides of writing direction, and what UTF-8 cannot encode.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
_LONG_WORD = re.compile(r"\S{25,}")


def printable(text: str) -> str:
    """One line, with accents composed and each control character shown as �."""
    if text.isascii() and text.isprintable():
        return text
    return unicodedata.normalize("NFC", _CONTROLS.sub("�", _SPACES.sub(" ", text)))


def columns(text: str) -> int:
    """Width in a terminal."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(c) in "WF" else 1
        for c in text
        if not unicodedata.combining(c)
    )


def breakable(text: str) -> str:
    """With zero-width spaces in any word so long that it could run off a narrow column."""
    return _LONG_WORD.sub(lambda word: "\u200b".join(re.findall(".{1,8}", word[0])), text)


def cannot_set(characters: Sequence[str], cause: str, remedy: str) -> tuple[Fault, ...]:
    """The warning, if any, about characters that a format lacks. `cause` has {} for their list."""
    listed = ", ".join(f"{each} (U+{ord(each):04X})" for each in characters[:8])
    more = f" and {len(characters) - 8} more" if len(characters) > 8 else ""
    return (Fault(cause.format(listed + more), remedy),) if characters else ()
