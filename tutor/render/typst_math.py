"""The math tree as Typst. The user's text only ever stands inside a string, where it is inert."""

from __future__ import annotations

import re

from tutor.notation import tree
from tutor.notation.tree import Math
from tutor.render import metrics
from tutor.render.characters import printable

_JOIN = "/**/"  # Typst would set a real space next to a string
_LETTER = re.compile("[A-Za-zα-ωΑ-Ω]")


def string(text: str) -> str:
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst(math: Math) -> str:
    """Source for between dollar signs. `word`, `sign` and `between` are in pdf/style.typ."""
    match math:
        case tree.Num(text):
            return text if re.fullmatch(r"\d+(\.\d+)?", text) else f"word({string(text)})"
        case tree.Var(text):
            return _JOIN.join(map(_letters, re.findall("[0-9]+|.", printable(text)))) or '""'
        case tree.Word(text):
            return f"word({string(text)})"
        case tree.Bold(text):
            return f"bold(upright({typst(tree.Var(text))}))"
        case tree.Op(symbol):
            gap = 0.28 if symbol in metrics.RELATIONS else 0.22
            return f"between({string(symbol)}, #{gap}em)"
        case tree.Sign(symbol):
            return f"sign({string(symbol)})"
        case tree.Space(size):
            return f"#h({metrics.SPACES[size]}em)"
        case tree.Row(items):
            return _JOIN.join(map(typst, items)) or '""'
        case tree.Frac(top, bottom):
            return f"frac({typst(top)}, {typst(bottom)})"
        case tree.Root(radicand):
            return f"sqrt({typst(radicand)})"
        case tree.Sub(base, index):
            return f"attach({typst(base)}, br: {typst(index)})"
        case tree.Sup(base, exponent):
            return f"attach({typst(base)}, tr: {typst(exponent)})"
        case tree.Fenced(inner, fences):
            if metrics.is_tall(inner):
                return f"lr(\\{fences[0]}{_JOIN}{typst(inner)}{_JOIN}\\{fences[1]})"
            return typst(tree.row(tree.Sign(fences[0]), inner, tree.Sign(fences[1])))


def _letters(run: str) -> str:
    if run == "′":
        return f"sign({string(run)})"
    is_plain = _LETTER.match(run) or (run.isascii() and run.isdigit())
    return run if is_plain else f"word({string(run)})"
