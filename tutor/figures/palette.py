"""The colour of each meaning. The hues are Okabe and Ito's, darkened where text is set in them."""

from __future__ import annotations

from collections.abc import Mapping
from types import MappingProxyType

from tutor.figures.scene import Ink

# In colour, then in black and white.
_INKS: Mapping[Ink, tuple[str, str]] = {
    "ink": ("#22262b", "#000000"),
    "paper": ("#ffffff", "#ffffff"),
    "bar": ("#dde3e9", "#e2e2e2"),
    "body": ("#e9e2d3", "#ededed"),
    "second_body": ("#cfdcc6", "#cfcfcf"),
    "third_body": ("#f6f3ec", "#ffffff"),
    "ground": ("#c3c7cc", "#c6c6c6"),
    "floor": ("#f2f0ea", "#f4f4f4"),
    "sheet": ("#f5eaf6", "#ededed"),
    "ghost": ("#a9afb6", "#aaaaaa"),
    "ghost_bar": ("#f7f8f9", "#fafafa"),
    "guide": ("#4d545c", "#3c3c3c"),
    "load": ("#111111", "#000000"),
    "unknown": ("#c8440a", "#000000"),
    "unknown_head": ("#c8440a", "#ffffff"),
    "known": ("#00705c", "#5a5a5a"),
    "tension": ("#0a62a9", "#000000"),
    "compression": ("#f3b942", "#b4b4b4"),
    "compression_edge": ("#7d5200", "#000000"),
    "focus": ("#8e3a94", "#000000"),
    "focus_bar": ("#ecd3ee", "#8c8c8c"),
    "suspect": ("#fbee7a", "#d4d4d4"),
}

Palette = Mapping[Ink, str]
COLOUR: Palette = MappingProxyType({ink: pair[0] for ink, pair in _INKS.items()})
BLACK_AND_WHITE: Palette = MappingProxyType({ink: pair[1] for ink, pair in _INKS.items()})
