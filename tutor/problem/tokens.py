"""An expression's text as numbers, names, units, functions and signs."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection
from fractions import Fraction
from typing import Literal, NamedTuple

from tutor.problem import limits
from tutor.problem.errors import ProblemError
from tutor.problem.faults import COMMA_REMEDY, refusal
from tutor.problem.greek import same_letter
from tutor.problem.nodes import Node, Scalar
from tutor.problem.text import normalise, quoted
from tutor.problem.units import find_unit

FUNCTIONS = {
    **{name: name for name in ("sqrt", "sin", "cos", "tan", "asin", "acos", "atan")},
    **{f"arc{name}": f"a{name}" for name in ("sin", "cos", "tan")},
    **{name: name for name in ("cot", "sec", "csc")},
    "cosec": "csc",
    "√": "sqrt",
}
PI = ("pi", "π")

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_RUN_TOGETHER = re.compile(r"(\w*?)((?:arc|a)?(?:sin|cos|tan)|cot|sec|csc|sqrt)(\w{0,40})")
_TOKEN = re.compile(
    r"""[ ]?(?:
      (?P<mixed>[0-9]+[ ][0-9]+/[0-9]+(?![0-9.]))
    | (?P<number>(?:[0-9]{1,3}(?:[ ][0-9]{3})+(?![0-9])(?:\.[0-9]+)?
                  |[0-9]+(?:,[0-9]+)*(?:\.[0-9]*)?(?:,[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)
    | (?P<word>[^\W\d]\w*|√|°|''|['"])
    | (?P<sign>\*\*|.)
    )""",
    re.VERBOSE,
)


class Token(NamedTuple):
    kind: Literal["number", "name", "unit", "function", "sign", "end"]
    text: str
    spaced: bool = False  # a space comes before it
    value: Fraction = Fraction(0)


def tokenise(text: str, names: Collection[str]) -> list[Token]:
    """A declared name beats a unit of the same spelling. The last token is the end."""
    if len(text) > limits.EXPRESSION_LENGTH:
        cause = f"An expression is over the limit of {limits.EXPRESSION_LENGTH} characters."
        raise refusal(None, cause, "Shorten it, naming its parts under `parameters`.")
    tokens: list[Token] = []
    text, position = _spelt_out(text), 0
    while match := _TOKEN.match(text, position):
        kind, position = match.lastgroup or "sign", match.end()
        word, spaced = match[kind], match[0][0] == " "
        if kind == "mixed":
            tokens.append(Token("number", word, spaced, _mixed_number(word)))
        elif kind == "number":
            tokens.append(Token("number", word, spaced, _number(word)))
        elif kind == "word":
            word = _leading_word(word, names)
            position = match.start(kind) + len(word)
            in_unit = _continues_unit(tokens, spaced) or text.startswith("/s^", position)
            first, *rest = _word(word, () if in_unit and find_unit(word) else names)
            if first.kind == "unit" and not spaced and _ends_in_joined_unit(tokens):
                tokens.pop()
            tokens += [first._replace(spaced=spaced), *rest]
        else:
            tokens.append(Token("sign", "^" if word == "**" else word, spaced))
    return [*tokens, Token("end", "")]


def tokens_of(node: Node, names: Collection[str]) -> list[Token]:
    """Empty for text with a fault, which is reported when it is evaluated."""
    try:
        return tokenise(node.text if isinstance(node, Scalar) else "", names)
    except ProblemError:
        return []


def _spelt_out(text: str) -> str:
    """x² as x^(2), 1½ as 1 1/2, and the architect's 6'-3" as 6' 3"."""
    if not text.isascii():
        text = re.sub("[⁰¹²³⁴-⁹⁻]+", lambda m: f"^({m[0].translate(_SUPERSCRIPTS)})", text)
        text = re.sub("(?<=[0-9]) ?([¼-¾⅐-⅞])", lambda m: f" {_vulgar(m[1])} ", text)
        text = re.sub("[¼-¾⅐-⅞]", lambda m: f"({_vulgar(m[0])})", text)
    return re.sub(r"""(?<=[0-9]') ?- ?(?=[0-9][0-9. /]*(?:"|''))""", " ", normalise(text))


def _vulgar(fraction: str) -> str:
    return unicodedata.normalize("NFKD", fraction)


def _ends_in_joined_unit(tokens: list[Token]) -> bool:
    """The hyphen of lb-ft and the point of kN.m join two units."""
    if len(tokens) < 2 or tokens[-2].kind != "unit":
        return False
    return tokens[-1].text in ("-", ".") and not tokens[-1].spaced


def _continues_unit(tokens: list[Token], spaced: bool) -> bool:
    """The m of kN/m is a metre, even where a mass is called m."""
    if spaced or len(tokens) < 2 or tokens[-1].spaced:
        return False
    return tokens[-2].kind == "unit" and tokens[-1].text in ("/", "*", "-", ".")


def _mixed_number(text: str) -> Fraction:
    whole, top, bottom = map(_number, re.split("[ /]", text))
    if top >= bottom:
        raise refusal(None, f"{quoted(text)} is not a mixed number.", "Put + or * between them.")
    return whole + top / bottom


def _number(text: str) -> Fraction:
    digits, _, exponent = text.lower().replace(" ", "").partition("e")
    if len(digits) > limits.DIGITS or abs(int(exponent or 0)) > limits.DIGITS:
        cause = f"{quoted(text)} is over the limit of {limits.DIGITS} digits."
        raise refusal(None, cause, "Round it, or choose other units.")
    if "," in digits:
        digits = _without_commas(digits)
    return Fraction(f"{digits}e{exponent or 0}")


def _without_commas(digits: str) -> str:
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", digits):
        if digits.count(",") > 1 or "." in digits:
            return digits.replace(",", "")
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        cause = f"{quoted(digits)} could be {thousands} or {decimal}."
        raise refusal(None, cause, "Write the one that you mean, without a comma.")
    if re.fullmatch(r"(\d+|[1-9]\d{0,2}\.\d{3}),\d+", digits):
        return digits.replace(".", "").replace(",", ".")
    raise refusal(None, f"{quoted(digits)} is not one number.", COMMA_REMEDY)


def _leading_word(word: str, names: Collection[str]) -> str:
    """The cos of cos30 and of cosθ, the L of Lcosθ, and the ft of 6ft3in."""
    if _known_word(word, names):
        return word
    letters = re.split("[0-9]", word, maxsplit=1)[0]
    if len(letters) > 1 and _known_word(letters, ()):
        return letters
    if match := _RUN_TOGETHER.fullmatch(word):
        before, function, after = match.groups()
        argument = _leading_word(after, names)
        is_argument = not after or after[0].isdigit() or same_letter(argument, names)
        # With a length a, asinθ could be a sin θ.
        is_open = function[0] == "a" and function[1] != "r" and "a" in names
        if is_argument and not is_open and all(t.text in names for t in _word(before, names)):
            return before or function
    return word


def _word(word: str, names: Collection[str]) -> list[Token]:
    """One token, or one a letter for a product such as wL."""
    if token := _known_word(word, names):
        return [token]
    letters = [same_letter(letter, names) for letter in word]
    if all(letters):
        return [Token("name", letter) for letter in letters if letter]
    return [Token("name", word)]


def _known_word(word: str, names: Collection[str]) -> Token | None:
    if name := same_letter(word, names):
        return Token("name", name)
    if word.casefold() in PI:
        return Token("name", "pi")
    if word.casefold() in FUNCTIONS:
        return Token("function", FUNCTIONS[word.casefold()])
    return Token("unit", word) if find_unit(word) else None
