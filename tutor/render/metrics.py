"""Estimated sizes of typeset matter, in em, for formats that must lay out before typesetting.

Widths follow Latin Modern, the widest of the fonts in use, and err on the wide side.
"""

from __future__ import annotations

from collections.abc import Iterable

from tutor.notation import tree
from tutor.notation.tree import Math
from tutor.writeup.document import Block, Gap, Strong, Text, Working

SPACES = {"thin": 0.17, "word": 0.34, "wide": 1.0}
RELATIONS = frozenset("=≈⇒<>≠≤≥")
OUTCOME_MARGIN = 3.0  # the ⇒, the space round it and the padding of the highlight
BOLD = 1.15  # against the regular weight
_SCRIPT = 0.82  # a small size is cut wider than the text size


def text_width(text: str) -> float:
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    if character in " .,:;'!|ijl′":
        return 0.32
    if character in "()[]frstI":
        return 0.4
    if character in "mMW%@—" or character > "\u2000":
        return 0.98
    if character.isupper() or character in "w&#+=<>":
        return 0.78
    return 0.5 if character in "0123456789acegoz°/" else 0.56


def width(math: Math) -> float:
    match math:
        case tree.Num(text) | tree.Word(text) | tree.Sign(text):
            return text_width(text)
        case tree.Var(text) | tree.Bold(text):
            return text_width(text) + 0.07 * len(text)
        case tree.Op(symbol):
            return 1.56 if symbol == "⇒" else 1.34 if symbol in RELATIONS else 1.23
        case tree.Space(size):
            return SPACES[size]
        case tree.Row(items):
            return sum(map(width, items))
        case tree.Frac(top, bottom):
            return max(width(top), width(bottom)) + 0.25
        case tree.Root(radicand):
            return width(radicand) + (1.0 if is_tall(radicand) else 0.85)
        case tree.Sub(base, script) | tree.Sup(base, script):
            return width(base) + _SCRIPT * width(script) + 0.05
        case tree.Fenced(inner):
            return width(inner) + (1.82 if is_tall(inner) else 0.78)


def is_tall(math: Math) -> bool:
    """Whether it holds a fraction, so that brackets round it must grow."""
    match math:
        case tree.Row(items):
            return any(map(is_tall, items))
        case tree.Root(inner) | tree.Fenced(inner) | tree.Sub(inner) | tree.Sup(inner):
            return is_tall(inner)
    return isinstance(math, tree.Frac)


def fractions_in(text: Text) -> int:
    return sum(not isinstance(part, str | Strong) and is_tall(part) for part in text)


def inline_width(text: Text) -> float:
    total = 0.0
    for part in text:
        if isinstance(part, str):
            total += text_width(part)
        else:
            total += BOLD * text_width(part.text) if isinstance(part, Strong) else width(part)
    return total


def label_column(blocks: Iterable[Block]) -> float:
    """Of the labels of the workings among `blocks`, with the colon and the space after it."""
    labels = [b.label for b in blocks if isinstance(b, Working | Gap) and b.label]
    return max((width(label) + 1.2 for label in labels), default=0.0)
