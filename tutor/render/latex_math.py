"""The math tree as LaTeX, for pdflatex or for MathJax in Markdown."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from tutor.notation import tree
from tutor.notation.tree import Math
from tutor.render.characters import printable
from tutor.render.latex_text import SYMBOLS, escaped
from tutor.render.metrics import is_tall

_SPACES = {"thin": r"\,", "word": "~", "wide": r"\quad"}
_PLAIN_SIGNS = "+-=<>()[]|/,:"
_ENDS_IN_COMMAND = re.compile(r"\\[A-Za-z]+$")
_ENDS_IN_ATOM = re.compile(r"(?<![_^])(?<!\^\\cir)[\w)]$")
_MATHJAX_SPECIAL = {
    **{character: f"\\{character}" for character in "&%#_{}"},
    # By number: these would end the formula in Markdown, or be read as HTML or a table's rule.
    **{character: rf"\unicode{{{ord(character)}}}" for character in "$`<>|\\"},
}


@dataclass(frozen=True)
class Printer:
    upright: Callable[[str], str]  # any text at all, as source for math mode

    def __call__(self, math: Math) -> str:
        return self._source(math).strip()

    def aligned(self, math: Math) -> str:
        """For after an &, where TeX would space a leading sign as an operator."""
        match tree.row(math).items:
            case (tree.Sign("−" | "+") as sign, *rest):
                return f"{{{self(sign)}}}{self(tree.Row(tuple(rest)))}"
        return self(math)

    def _source(self, math: Math) -> str:
        match math:
            case tree.Num(text):
                return text.replace(",", "{,}").replace(" ", r"\,").replace("\u2009", r"\,")
            case tree.Var(text):
                runs = re.findall("[A-Za-z0-9]+|.", printable(text))
                return _joined(map(self._italic, runs))
            case tree.Word(text):
                return self.upright(text)
            case tree.Bold(text):
                return rf"\mathbf{{{self._source(tree.Var(text))}}}"
            case tree.Op(symbol):
                return f" {self._symbol(symbol)} "
            case tree.Sign(symbol):
                return _joined(map(self._sign, symbol))
            case tree.Space(size):
                return _SPACES[size]
            case tree.Row(items):
                return _joined(map(self._source, items))
            case tree.Frac(top, bottom):
                return rf"\frac{{{self(top)}}}{{{self(bottom)}}}"
            case tree.Root(radicand):
                return rf"\sqrt{{{self(radicand)}}}"
            case tree.Sub(base, index):
                return f"{self._base(base)}_{_argument(self(index))}"
            case tree.Sup(base, exponent):
                return f"{self._base(base)}^{_argument(self(exponent))}"
            case tree.Fenced(inner, fences):
                left, right = (r"\lvert ", r"\rvert") if fences == "||" else (fences[0], fences[1])
                if is_tall(inner):
                    left, right = rf"\left{left}", rf"\right{right}"
                return f"{left}{self(inner)}{right}"

    def _italic(self, run: str) -> str:
        if run.isascii() and run.isalnum():
            return run
        if run == "′":
            return "'"
        return SYMBOLS[run] if run in SYMBOLS and run.isalpha() else self.upright(run)

    def _symbol(self, symbol: str) -> str:
        return symbol if symbol in _PLAIN_SIGNS else SYMBOLS.get(symbol) or self.upright(symbol)

    def _sign(self, symbol: str) -> str:
        if symbol in "°′":
            return r"^\circ" if symbol == "°" else "'"
        source = self._symbol(symbol)
        is_relation = symbol in ":⊥∥" or "arrow" in source  # to TeX, which would space it so
        return f"{{{source}}}" if is_relation else source

    def _base(self, base: Math) -> str:
        source = self(base)
        is_simple = isinstance(base, tree.Fenced) or not re.search("[_^']", source)
        return source if source and is_simple else f"{{{source}}}"


def _argument(source: str) -> str:
    return source if len(source) == 1 and source.isalnum() else f"{{{source}}}"


def _joined(sources: Iterable[str]) -> str:
    out = ""
    for source in sources:
        if source[:1].isalnum() and _ENDS_IN_COMMAND.search(out[-20:]):
            out += " "
        elif out and source[:1] in ("^", "'") and not _ENDS_IN_ATOM.search(out[-20:]):
            out += "{}"  # or it could be a second superscript
        out += source
    return out


def _for_pdflatex(text: str) -> str:
    return rf"\text{{{escaped(text)}}}"


def _for_mathjax(text: str) -> str:
    """MathJax reads no commands inside \\text, so special characters stand outside it."""
    runs = re.findall(r"[^&%#_{}$`<>|\\]+|.", printable(text))
    return "".join(_MATHJAX_SPECIAL.get(run) or rf"\text{{{run}}}" for run in runs)


latex = Printer(_for_pdflatex)
mathjax = Printer(_for_mathjax)
