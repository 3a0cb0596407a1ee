"""The math tree as MathML Core."""

from __future__ import annotations

import re
from html import escape

from tutor.notation import tree
from tutor.notation.tree import Math
from tutor.render import metrics
from tutor.render.characters import printable

_TIGHT = 'lspace="0" rspace="0"'


def mathml(math: Math, display: bool = False) -> str:
    """One `<math>` element that flows with text. `display` gives full-size fractions."""
    style = ' displaystyle="true"' if display else ""
    return f"<math{style}>{''.join(map(_element, tree.row(math).items))}</math>"


def _element(math: Math) -> str:
    match math:
        case tree.Num(text):
            return f"<mn>{_escaped(text)}</mn>"
        case tree.Var(text):
            return _grouped([_letters(run) for run in re.findall(r"\d+|.", printable(text))])
        case tree.Word(text):
            return f"<mtext>{_escaped(text)}</mtext>"
        case tree.Bold(text):
            return f'<mi mathvariant="normal">{"".join(map(_bold, printable(text)))}</mi>'
        case tree.Op(symbol):
            # Said outright, because a browser spaces an operator that starts a row as a sign.
            gap = ".28em" if symbol in metrics.RELATIONS else ".22em"
            return f'<mo lspace="{gap}" rspace="{gap}">{_escaped(symbol)}</mo>'
        case tree.Sign(symbol):
            return f"<mtext>{_escaped(symbol)}</mtext>"
        case tree.Space(size):
            return f'<mspace width="{metrics.SPACES[size]}em"></mspace>'
        case tree.Row(items):
            return _grouped([_element(item) for item in items])
        case tree.Frac(top, bottom):
            return f"<mfrac>{_element(top)}{_element(bottom)}</mfrac>"
        case tree.Root(radicand):
            return f"<msqrt>{_element(radicand)}</msqrt>"
        case tree.Sub(base, index):
            return f"<msub>{_element(base)}{_element(index)}</msub>"
        case tree.Sup(base, exponent):
            return f"<msup>{_element(base)}{_element(exponent)}</msup>"
        case tree.Fenced(inner, fences):
            grows = "true" if metrics.is_tall(inner) else "false"
            left, right = (f'<mo stretchy="{grows}" {_TIGHT}>{fence}</mo>' for fence in fences)
            return f"<mrow>{left}{_element(inner)}{right}</mrow>"


def _escaped(text: str) -> str:
    return escape(printable(text), quote=False).replace(" ", "\xa0")


def _grouped(elements: list[str]) -> str:
    return elements[0] if len(elements) == 1 else f"<mrow>{''.join(elements)}</mrow>"


def _letters(run: str) -> str:
    """A browser sets `<mi>` in italics only when it holds a single letter."""
    tag = "mn" if run.isdigit() else "mi" if run.isalpha() else "mtext"
    return f"<{tag}>{_escaped(run)}</{tag}>"


def _bold(letter: str) -> str:
    """MathML Core has no bold variant; it uses Unicode's mathematical bold letters."""
    if "A" <= letter <= "Z":
        return chr(0x1D400 + ord(letter) - ord("A"))
    if "a" <= letter <= "z":
        return chr(0x1D41A + ord(letter) - ord("a"))
    return _escaped(letter)
