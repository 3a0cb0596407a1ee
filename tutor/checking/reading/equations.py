"""A student's own equation: `joint A: 16 + 4/5*AB = 0`."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from tutor.checking.reading.names import Target, Unclear
from tutor.checking.reading.values import ValueReader, reworded
from tutor.exact import ZERO, Exact, number
from tutor.planning.cuts import Graph
from tutor.problem.errors import ProblemError
from tutor.problem.expressions import measure, named
from tutor.problem.faults import did_you_mean, refusal
from tutor.problem.text import quoted
from tutor.problem.tokens import FUNCTIONS
from tutor.problem.units import find_unit
from tutor.statics.structure import Part, Structure

MOST_FORCES = 24  # in one equation

_SUM = r"(?:\+? ?[↑→↺↻←↓] ?\+? ?)?(?:[Σ∑] ?|sum (?:of )?)"
_LABEL = r"(F ?_?[xyz]|M(?: ?_?(?:about )?\(?[^\s=:()]+\)?)?)"
_HEADING = re.compile(
    r"(?:(?:fbd|free body|for|at|on)(?: of)? )?(?:the )?"
    r"(?:(?P<whole>(?:whole|entire|overall|global)(?: \w{4,})?|truss|frame|beam|machine|reactions)"
    r"|(?P<kind>joint|node|pin|body|member|section|cut)(?: through)? (?P<names>.+?))"
    rf"(?:[ ,] ?\(?(?:{_SUM})?(?-i:{_LABEL})(?: ?= ?0)?\)?)??",
    re.I,
)
_LEADING_LABEL = re.compile(
    rf"(?:{_SUM}{_LABEL} ?(?:= ?0 ?(?::|=>|=|⇒|→|->)|[:=])|{_LABEL}(?: ?= ?0)? ?:) ?"
)
_NAME = re.compile(r"(?<![^\W\d])(?<!\d(?=[eE][-+]?\d))[^\W\d][\w']*(?:@[\w']+| on \w+)?")
_BEFORE_FUNCTION = re.compile(r"(?<=\w)(?=(?:sin|cos)(?:\d|\(| \d))(?<![aA]rc)(?<!\ba)")


@dataclass(frozen=True)
class Heading:
    """A section has two sides, either of which the student may have kept."""

    sides: tuple[tuple[Part, ...], ...]
    label: str = ""  # Fx, Fy or Fz; or M, followed by a joint if one is named


@dataclass(frozen=True)
class OwnEquation:
    """Σ coefficient × force + constant = 0."""

    heading: Heading
    coefficients: Mapping[Target, Exact]
    constant: Exact
    typed: str


def read_heading(reader: ValueReader, text: str) -> Heading | None:
    """None when the text does not name a free body."""
    match = _HEADING.fullmatch(text.strip())
    if match is None:
        return None
    structure, label = reader.structure, _label(match[4])
    if match["whole"]:
        return Heading((tuple(structure.forces),), label)
    kind, names = match["kind"].lower(), match["names"]
    if kind in ("section", "cut"):
        return Heading(_sides(reader, names), label)
    wanted = "body" if kind in ("body", "member") else "joint"
    parts = {part.name: part for part in structure.forces if part.kind == wanted}
    alike = [name for name in parts if name.casefold() == names.casefold()]
    if names in parts or len(alike) == 1:
        return Heading(((parts.get(names) or parts[alike[0]],),), label)
    if kind in ("member", "pin") and reader.names.candidates(names):
        return None
    advice = did_you_mean(
        names, parts, "Start with `joint A:`, `body BCD:`, `section BD CD CE:` or `whole:`."
    )
    raise refusal(None, f"There is no free body of {kind} {quoted(names)}.", advice)


def is_bare_label(text: str) -> bool:
    """`ΣFy = 0` announces an equation and is not yet one."""
    return bool(re.fullmatch(rf"{_SUM}{_LABEL}(?: ?= ?0)?:?", text))


def read_equation(reader: ValueReader, heading: Heading, text: str, typed: str) -> OwnEquation:
    if match := _LEADING_LABEL.match(text):
        heading = replace(heading, label=_label(match[1] or match[2]))
        text = text[match.end() :]
        text = text if "=" in text else f"{text} = 0"
    sides = reader.plain_numbers(re.sub(r"_\{(\w+)\}", r"_\1", text)).split("=")
    if len(sides) != 2 or not all(map(str.strip, sides)):
        remedy = "Write it like `joint A: 16 + 3/5*AB = 0`, one equation a line."
        raise refusal(None, f"{quoted(text)} is not one equation.", remedy)
    forces = _Forces(reader, heading)
    sides = [_NAME.sub(forces.placeholder, _BEFORE_FUNCTION.sub(" ", side)) for side in sides]
    if not forces.found:
        remedy = "Leave at least one as a name, as in 16 + 3/5*AB = 0, and check its spelling."
        raise refusal(None, f"{quoted(text)} names no force of this structure.", remedy)
    if len(forces.found) > MOST_FORCES:
        cause = f"The equation is over the limit of {MOST_FORCES} forces."
        raise refusal(None, cause, "Put in the known ones as numbers.")

    def residual(values: Mapping[Target, Exact]) -> Exact:
        scope = reader.scope_for(" ".join(sides))
        bound = {name: named(values.get(target, ZERO)) for target, name in forces.found.items()}
        scope = replace(scope, names={**scope.names, **bound}, undeclared="Check its name.")
        left, right = (measure(side.strip(), scope).amount for side in sides)
        return left - right

    try:
        constant = residual({})
        coefficients = {t: residual({t: number(1)}) - constant for t in forces.found}
        trial = {t: number(Fraction(7 + 4 * i, 3)) for i, t in enumerate(forces.found)}
        is_linear = residual(trial) == sum((coefficients[t] * trial[t] for t in trial), constant)
    except ProblemError as error:
        raise ProblemError(
            *(reworded(replace(f, cause=forces.restored(f.cause))) for f in error.faults)
        ) from None
    if not is_linear or not any(coefficients.values()):
        remedy = "Each term is a number, or a number times one force."
        raise refusal(None, f"{quoted(text)} is not an equation of equilibrium.", remedy)
    return OwnEquation(heading, {t: c for t, c in coefficients.items() if c}, constant, typed)


class _Forces:
    """Gives each force a plain name that the expression reader can bind."""

    def __init__(self, reader: ValueReader, heading: Heading) -> None:
        self.reader = reader
        self.bodies = {part.name for part in heading.sides[0] if part.kind == "body"}
        self.found: dict[Target, str] = {}
        self._typed: dict[str, str] = {}

    def placeholder(self, match: re.Match[str]) -> str:
        word, names = match[0], self.reader.names
        is_function = word.rstrip("0123456789") in FUNCTIONS
        targets = [] if is_function or word in self.reader.scope.names else names.candidates(word)
        if not targets or (
            len(word) == 1 and find_unit(word) and word not in names.structure.quantities
        ):
            return word
        own = [t for t in targets if t.name.partition("@")[2] in self.bodies]
        # Without its body, a pin force may have been drawn either way.
        target = (
            replace(own[0], size_only=True)
            if targets[1:] and len(own) == 1
            else names.meaning(word)
        )
        if target.is_resultant:
            raise Unclear(f"Which component of {word} is meant? Write the equation in components.")
        name = self.found.setdefault(target, f"ϙ{len(self.found):02}")
        self._typed[name] = word
        return f" {name} "

    def restored(self, message: str) -> str:
        typed = re.sub(r"ϙ\d\d", lambda match: self._typed.get(match[0], match[0]), message)
        return " ".join(typed.split())


def _label(text: str | None) -> str:
    return re.sub(r"about|[ _(){}]", "", text or "")


def _sides(reader: ValueReader, text: str) -> tuple[tuple[Part, ...], ...]:
    structure: Structure = reader.structure
    graph = Graph(structure, through_ground=False)
    words = [word for word in re.split("[ ,;]+", text) if word and word != "and"]
    names = [reader.names.meaning(word).name for word in words]
    cut = {edge for name in names for edge in graph.edges_of.get(name, ())}
    pieces = dict.fromkeys(graph.reachable(end, cut) for edge in cut for end in sorted(edge))
    if len(pieces) != 2:
        remedy = "List every member that the cut passes through."
        raise refusal(None, f"A cut through {quoted(text)} does not make two pieces.", remedy)
    return tuple(sorted(tuple(p for p in structure.forces if p in piece) for piece in pieces))
