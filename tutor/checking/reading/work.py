"""All that a student hands in, line by line."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from tutor.checking.reading.captions import Captions, group_named
from tutor.checking.reading.equations import (
    Heading,
    OwnEquation,
    is_bare_label,
    read_equation,
    read_heading,
)
from tutor.checking.reading.layout import EQUALS, Layout, tidied
from tutor.checking.reading.names import Names, Unclear
from tutor.checking.reading.values import Answer, ValueReader, commas_in
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import Faults, refusal
from tutor.problem.text import check_size, quoted
from tutor.statics.structure import Structure

MOST_LINES = 25_000
MOST_EQUATIONS = 200
LINE_LENGTH = 500

_SAME_VALUE = 0.005  # −80/3 and 26.7 C are one answer, given twice
_TITLE = re.compile(
    r"(?:name|student|id|date|course|class|group|homework|hw|assignment|problem|exercise|question"
    r"|answers?|title|step|part|page|sheet|table|sep)\b",
    re.I,
)


@dataclass(frozen=True)
class Question:
    name: str  # of the result if that much is clear, else as typed
    typed: str
    text: str
    place: Place


@dataclass
class Work:
    answers: dict[str, Answer] = field(default_factory=dict)
    equations: list[OwnEquation] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    skipped: list[Fault] = field(default_factory=list)  # titles and headers, which were not marked


def read_work(structure: Structure, given: str | Mapping[str, object], file: str = "") -> Work:
    if isinstance(given, str):
        check_size(len(given), file)
        lines = re.split("\r\n|[\n\r]", given)
    else:
        lines = [f"{name}: {value}" for name, value in given.items() if value is not None]
    if len(lines) > MOST_LINES:
        cause = f"The answers are over the limit of {MOST_LINES} lines."
        raise ProblemError(Fault(cause, "Check that it is the right file.", Place(file)))
    context = "\n".join(line[:LINE_LENGTH] for line in lines)
    reader, faults = LineReader(structure, context), Faults(file)
    for number, line in enumerate(lines, 1):
        place = Place(file, number if isinstance(given, str) else None)
        try:
            reader.read(line, place)
        except ProblemError as error:
            faults.extend(replace(fault, place=place) for fault in error.faults)
    faults.raise_any()
    work = reader.work
    if not (work.answers or work.equations or work.questions):
        remedy = "Write one a line, such as `AB = 26.7 kN C` or `Ay = 16`."
        raise ProblemError(Fault("There are no answers to mark.", remedy, Place(file)))
    return work


class LineReader:
    """`context` is all the text, whose other numbers show what a comma means."""

    def __init__(self, structure: Structure, context: str = "") -> None:
        self.names = Names(structure)
        self.layout = Layout(self.names)
        self.values = ValueReader(self.names, commas_in(context, structure.problem))
        self.work = Work()
        self._captions = Captions()
        self._body: Heading | None = None  # the last one named, for the equations below it
        self._asked: set[str] = set()

    def read(self, line: str, place: Place) -> None:
        if len(line.strip()) > LINE_LENGTH:
            cause = f"The line is over the limit of {LINE_LENGTH} characters."
            raise refusal(None, cause, "Write one answer a line.")
        row, captions = self._captions.row(line)
        text = tidied(row)
        if not any(map(str.isalnum, text)):
            return
        try:
            self._statement(text, line, captions, place)
        except Unclear as unclear:
            self._ask(unclear, text, text, place)

    def _statement(self, text: str, line: str, captions: Captions, place: Place) -> None:
        head, colon, rest = (part.strip() for part in text.partition(":"))
        is_answer = self.layout.is_answer
        if heading := self._heading(head, colon, rest):
            self._body, self._captions = heading, Captions(captions.unit)
            if is_answer(rest):
                self._answers(rest, self._captions, place)
            elif rest:
                self._equation(heading, rest, text)
        elif group_named(head) == "zero" and (members := self.layout.named(rest)):
            for name in members:
                self._answer(name, "0", captions, place)
        elif not self.layout.named(head) and not is_bare_label(head) and is_answer(rest):
            self._answers(rest, captions.below(head), place)
        elif self._body and self._is_equation(text):
            self._equation(self._body, text, text)
        elif self.layout.is_sum(text):
            raise _without_body(text)
        elif self.layout.split(self.layout.pieces(text)[0])[0]:
            self._answers(text, captions, place)
        else:
            self._caption(text, line, place)

    def _heading(self, head: str, colon: str, rest: str) -> Heading | None:
        if not colon:
            is_heading = re.fullmatch(r"(?:joint|node|body) \S+", head, re.I)
            return read_heading(self.values, head) if is_heading else None
        is_joint = head in self.names.structure.problem.joints
        if is_joint and self.names.structure.problem.kind.endswith("truss") and "=" in rest:
            head = f"joint {head}" if self.layout.holds_force(rest) else head
        return read_heading(self.values, head)

    def _is_equation(self, text: str) -> bool:
        if "=" not in text or self.layout.is_answer(text):
            return False
        first, _, rest = text.partition("=")
        is_named = bool(self.layout.split(f"{first}=0")[0]) and "*" not in first
        return self.layout.holds_force(rest) or not (is_named or _TITLE.match(text))

    def _equation(self, heading: Heading, text: str, typed: str) -> None:
        if is_bare_label(text):
            return
        if len(self.work.equations) == MOST_EQUATIONS:
            cause = f"There are more equations than the limit of {MOST_EQUATIONS}."
            raise refusal(None, cause, "Check fewer at a time.")
        self.work.equations.append(read_equation(self.values, heading, text, typed))

    def _caption(self, text: str, line: str, place: Place) -> None:
        if re.search(r"[\d=]", text) and (not _TITLE.match(text) or "=" in text[4:]):
            raise self._unreadable(text)
        before, self._captions = self._captions, self._captions.below(line)
        if self._captions in (before, Captions(before.unit)):
            cause = f"{quoted(text)} is not an answer, so it is passed over."
            self.work.skipped.append(Fault(cause, "", place))

    def _answers(self, text: str, captions: Captions, place: Place) -> None:
        for piece in self.layout.pieces(text):
            names, typed = self.layout.split(piece)
            if not names:
                raise self._unreadable(piece)
            for name in names if typed not in ("", "?") else ():
                self._answer(name, typed, captions, place)

    def _answer(self, name: str, typed: str, captions: Captions, place: Place) -> None:
        try:
            self._add(self.values.answer(name, typed, captions))
        except Unclear as unclear:
            self._ask(unclear, name, typed, place)

    def _unreadable(self, text: str) -> ProblemError:
        name, *rest = EQUALS.split(text)
        if rest and (is_bare_label(name) or re.search(r"[+*/]|\d [^\W\d]", name)):
            return _without_body(text)
        if rest or re.match(r"[^\W\d]\w{0,7}[ ,;|]+[-+]?\d", text):
            self.names.meaning(name if rest else re.split("[ ,;|]", text)[0])
        return refusal(None, f"{quoted(text)} is not an answer.", "Write it like `AB = 26.7 kN C`.")

    def _add(self, answer: Answer) -> None:
        name, answers = answer.target.name, self.work.answers
        if name in answers:
            earlier, later = float(answers[name].value), float(answer.value)
            if abs(earlier - later) > _SAME_VALUE * abs(later):
                given = f"It is given twice, as {answers[name].typed} and as {answer.typed}."
                raise Unclear(f"{given} Which do you mean?", name)
        if name not in self._asked:
            answers[name] = answer

    def _ask(self, unclear: Unclear, name: str, typed: str, place: Place) -> None:
        self.work.answers.pop(unclear.name, None)
        self._asked.add(unclear.name)
        self.work.questions.append(Question(unclear.name or name, typed, unclear.question, place))


def _without_body(text: str) -> ProblemError:
    remedy = "Name its free body first, as in `joint A: 16 + 3/5*AB = 0`."
    return refusal(None, f"{quoted(text)} looks like an equation.", remedy)
