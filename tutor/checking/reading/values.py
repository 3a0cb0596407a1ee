"""One answer: a force's name and what the student says it is."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from typing import Literal

from tutor.checking.reading.captions import Captions
from tutor.checking.reading.names import Names, Target, Unclear
from tutor.checking.reading.senses import Sense, sign_meant, split_sense
from tutor.exact import Exact
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.expressions import Scope, evaluate, scope_of
from tutor.problem.faults import refusal
from tutor.problem.model import Problem, Units
from tutor.problem.text import quoted
from tutor.problem.tokens import tokenise
from tutor.problem.units import FORCE, LENGTH, MOMENT, find_unit

Commas = Literal["decimal", "thousands", "open"]

_NO_CAPTIONS = Captions()
ZERO_WORDS = re.compile(
    r"(?:0 ?(?:\w+ )?)?\(?(?:is )?(?:an? )?(?:zero(?:[- ]force)?(?: member)?|zfm|nil|no force)\)?",
    re.I,
)
_GROUPED = re.compile(r"(?<![\d.,])([1-9]\d{0,2}),(\d{3})(?![\d.,])")
_POINTED = re.compile(r"(?<![\d.,])([1-9]\d{0,2})\.(\d{3})(?![\d.,])")
_CONTINENTAL = re.compile(r"(?<![\w.,])[1-9]\d{0,2}(?:[. ]\d{3})+,\d+(?![\d.])")
_FILLER = re.compile(r"^(?:(?:is|about|approx\.?|approximately|roughly) )+", re.I)
_SENSE_BEFORE_UNIT = re.compile(r"(?<=\d) ?(\([^\W\d]+\)) ?([^\W\d]+)$")
_COMPONENTS = re.compile(r"[(\[<] ?-?[\d.]+(?: -?[\d.]+){1,2} ?[)\]>]|.*\d ?[ijk] ?[-+].*[jk]\b")
_ON_BODY = re.compile(r"[ ,]\(?on (?:member |body |link |bar )?([^ ()]+)\)?", re.I)
_TIMES_TEN = re.compile(r"(?<=\d) ?[xX] ?(?=10 ?[\^⁰¹²³⁴-⁹⁻])")


@dataclass(frozen=True)
class Answer:
    """`value` is in the problem's units, with the sign that the results use."""

    target: Target
    value: Exact
    typed: str
    figures: int  # how many significant ones were typed; 0 for an exact expression
    way: tuple[float, float, float] | None = None  # in which a resultant is said to point
    is_bare: bool = False  # a size with neither a sign nor a sense


class ValueReader:
    def __init__(self, names: Names, commas: Commas) -> None:
        self.names, self.structure, self.commas = names, names.structure, commas
        undeclared = "Give a number, then its unit if you like, then T, C or a direction."
        self.scope = replace(scope_of(self.structure.problem), undeclared=undeclared)

    def answer(self, name: str, typed: str, captions: Captions = _NO_CAPTIONS) -> Answer:
        text = _FILLER.sub("", typed)
        if match := _ON_BODY.search(text):
            name, text = f"{name} on {match[1]}", text[: match.start()] + text[match.end() :]
        target = self.names.meaning(name)
        if _COMPONENTS.match(text):
            remedy = "Give its components one a line, as in `Ay = 16`."
            raise refusal(None, f"{name} is given as a vector.", remedy)
        quantity = self.structure.quantities[target.parts[0]]
        if (match := _SENSE_BEFORE_UNIT.search(text)) and find_unit(match[2]):
            text = f"{text[: match.start()]} {match[2]} {match[1]}"
        text, sense = split_sense(text, self.structure.problem.symbols)
        if ZERO_WORDS.fullmatch(text):
            text = "0"
        if not text:
            raise refusal(None, f"{quoted(typed)} gives no size.", "Write it like AB = 26.7 C.")
        try:
            text = self.plain_numbers(text)
        except Unclear as unclear:
            raise Unclear(unclear.question, target.name) from None
        figures = _figures(text)
        if captions.unit and not quantity.is_couple and text[-1:].isdigit() and text != "0":
            typed = _qualified(typed, sense, captions.unit)
            text = f"({text}) {captions.unit}"
        is_unsigned = not text.lstrip("( ").startswith("-") and text != "0"
        if captions.sense and not sense and quantity.kind == "member" and is_unsigned:
            sense = Sense(captions.sense, "axial", 1 if captions.sense == "T" else -1)
            typed = f"{typed} {captions.sense}"
        try:
            value = evaluate(text, self.scope_for(text), MOMENT if quantity.is_couple else FORCE)
        except ProblemError as error:
            raise ProblemError(*map(reworded, error.faults)) from None
        way = sense.way if sense and sense.kind == "way" and target.has_direction else None
        value = self._signed(target, value, text, sense)
        return Answer(target, value, typed, figures, way, is_unsigned and not sense)

    def plain_numbers(self, text: str) -> str:
        """Without TeX, and with 2,500 read as the rest of the answers suggest."""
        text = re.sub(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", text)
        text = re.sub(r"\\(?:text|mathrm)\{([^{}]*)\}", r" \1", text)
        text = re.sub(r"\\(?:cdot|times)", "*", text)
        text = re.sub(r"\\[,; ]|[\\$]", " ", text).translate(str.maketrans("{}[]", "()()"))
        text = _TIMES_TEN.sub("*", text).strip()
        text = _CONTINENTAL.sub(lambda match: _ungrouped(match[0]), text)
        if self.commas == "open" and (match := _GROUPED.search(text)):
            readings = f"{match[1]}{match[2]} or {match[1]}.{match[2]}"
            raise Unclear(f"Is {match[0]} meant as {readings}? Write it without the comma.")
        if self.commas == "decimal" and (match := _POINTED.search(text)):
            readings = f"{match[1]}{match[2]} or {match[1]},{match[2]}"
            raise Unclear(f"Is {match[0]} meant as {readings}? Write it without the point.")
        return _GROUPED.sub(r"\1.\2", text) if self.commas == "decimal" else without_grouping(text)

    def scope_for(self, text: str) -> Scope:
        """A problem with no units takes the answer's own."""
        units = self.scope.units
        if units.force and units.length:
            return self.scope
        words = (t.text for t in tokenise(text, self.scope.names) if t.kind == "unit")
        typed = [part for word in words if (u := find_unit(word)) for part in u.name.split("·")]
        kinds = {unit.dimension: unit.name for unit in filter(None, map(find_unit, typed))}
        own = Units(units.length or kinds.get(LENGTH, ""), units.force or kinds.get(FORCE, ""))
        return replace(self.scope, units=own)

    def _signed(self, target: Target, value: Exact, text: str, sense: Sense | None) -> Exact:
        if not value:
            return value
        if target.is_resultant:
            return abs(value)
        if sense is None:
            return abs(value) if target.size_only else value * target.sign
        if target.size_only:
            force, _, body = target.name.partition("@")
            question = (
                f"On which body does {force} act “{sense.text}”? Write it like {force} on {body}."
            )
            raise Unclear(question, target.name)
        sign = sign_meant(self.structure, target, sense)
        if value.sign < 0 and text.lstrip("( ").startswith("-"):
            raise Unclear(_doubly_signed(text, sense), target.name)
        return value * sign


def commas_in(text: str, problem: Problem) -> Commas:
    """What the comma of 2,500 is, going by the other numbers and else by the units."""
    text = _CONTINENTAL.sub("0,0", text)
    has_commas = bool(re.search(r"(?<![\w.])(?:\d+,(?:\d{1,2}|\d{4,})(?![\d.])|0,\d)", text))
    has_points = bool(re.search(r"\d\.\d", _POINTED.sub("", text) if has_commas else text))
    if has_points != has_commas:
        return "thousands" if has_points else "decimal"
    return "thousands" if not has_commas and problem.units.force == "lb" else "open"


def _ungrouped(number: str) -> str:
    """26.666,7 as 26666.7."""
    return re.sub("[. ]", "", number).replace(",", ".")


def without_grouping(text: str) -> str:
    return _GROUPED.sub(r"\1\2", text)


def reworded(fault: Fault) -> Fault:
    """The expression reader speaks of problem files, which a student has not written."""
    cause = fault.cause.replace("is not a declared name", "is not understood here")
    is_mass = cause.endswith("is a mass, not a force.")
    return replace(fault, cause=cause, remedy="Give its weight." if is_mass else fault.remedy)


def _qualified(typed: str, sense: Sense | None, unit: str) -> str:
    """The answer as it is shown, with the unit that its caption gave it."""
    number = re.match(r".*\d", typed) if not sense or sense.kind != "angle" else None
    return f"{number[0]} {unit}{typed[number.end() :]}" if number else typed


def _doubly_signed(text: str, sense: Sense) -> str:
    if sense.kind == "axial":
        return (
            "Do you mean tension or compression? A minus sign and "
            f"“{sense.text}” can be read either way. Give the size with T or C, "
            "or a signed value alone, with tension positive."
        )
    return (
        f"Which way does it act? {text} and “{sense.text}” can be read either way. "
        "Give the size with its direction, or a signed value alone."
    )


def _figures(text: str) -> int:
    numbers = re.findall(r"\d+(?:[.,]\d*)?", re.sub(r"(?<=\d)[eE][-+]?\d+|\* ?10 ?\^.*", "", text))
    if len(numbers) != 1 or re.search("[√/]|sqrt", text):
        return 0
    digits = numbers[0] if re.search("[.,]", numbers[0]) else numbers[0].rstrip("0")
    return max(1, len(re.sub(r"\D", "", digits).lstrip("0")))
