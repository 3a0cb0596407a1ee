"""Making the user's text safe to show, before any format's own escaping."""

from __future__ import annotations

import re
import unicodedata

_SPACES = re.compile("[\t\n\v\f\r\x85\u2028\u2029]+")
# Terminal escapes, overrides of writing direction, and what UTF-8 cannot encode.
_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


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
