"""Names of joints and members as people type them."""

from __future__ import annotations

import re
from collections.abc import Container

_SEPARATOR = re.compile(r"\s*[-,]\s*|\s+")


def split_member(text: str, joints: Container[str]) -> list[tuple[str, str]]:
    """Every way to read `AB`, `A-B` or `A B` as two of these joints."""
    parts = _SEPARATOR.split(text.strip())
    if len(parts) == 1:
        word = parts[0]
        pairs = [(word[:i], word[i:]) for i in range(1, len(word))]
    else:
        pairs = [(parts[0], parts[1])] if len(parts) == 2 else []
    return [(start, end) for start, end in pairs if start in joints and end in joints]
