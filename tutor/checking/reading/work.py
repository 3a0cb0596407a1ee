"""All that a student hands in, line by line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from tutor.checking.reading.equations import OwnEquation, read_equation, read_heading
from tutor.checking.reading.names import Names, Unclear
from tutor.checking.reading.values import Answer, ValueReader, commas_in
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import Faults, refusal
from tutor.problem.text import check_size, normalise, quoted
from tutor.statics.structure import Structure

MOST_LINES = 25_000
MOST_EQUATIONS = 200
LINE_LENGTH = 500

_COMMENT = re.compile(r"(?:^|\s)(?:#|//|%).*")
_BULLET = re.compile(r"(?:[-*>]|\(?(?:\d{1,3}|[a-z])[.)]) ")
_EQUALS = re.compile(r" ?(?:=>|:=|==|[=:≈≅≃~⇒]| is (?=[-\d]))+ ?")
_NEXT_ANSWER = re.compile(r"(?:[;,] ?| and )(?=[^\W\d][^=:;,]{0,60}[=:])")
_TITLE = re.compile(
    r"(?:name|student|id|date|course|class|group|homework|hw|assignment|problem|exercise|question"
    r"|answers?|title|sep)\b",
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
    reader, faults = LineReader(structure, "\n".join(lines)), Faults(file)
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
        self.values = ValueReader(self.names, commas_in(context, structure.problem))
        self.work = Work()

    def read(self, line: str, place: Place) -> None:
        if len(line.strip()) > LINE_LENGTH:
            cause = f"The line is over the limit of {LINE_LENGTH} characters."
            raise refusal(None, cause, "Write one answer a line.")
        text = _COMMENT.sub("", normalise(line.replace("\t", " | "))).strip("| ").rstrip(".;, ")
        text = text[bullet.end() :] if (bullet := _BULLET.match(text)) else text
        if not any(map(str.isalnum, text)):
            return
        try:
            self._statement(text, place)
        except Unclear as unclear:
            self._ask(unclear, text, text, place)

    def _statement(self, text: str, place: Place) -> None:
        head, colon, rest = (part.strip() for part in text.partition(":"))
        heading = read_heading(self.values, head) if colon else None
        if heading is not None and rest and not self._is_answer(rest):
            if len(self.work.equations) == MOST_EQUATIONS:
                cause = f"There are more equations than the limit of {MOST_EQUATIONS}."
                raise refusal(None, cause, "Check fewer at a time.")
            self.work.equations.append(read_equation(self.values, heading, rest, text))
            return
        for piece in _NEXT_ANSWER.split(text if heading is None else rest):
            # In `AB, CD = 0` the comma joins two names, and splits nothing.
            if self._is_list(text):
                return self._answers(text, place)
            if piece:
                self._answers(piece, place)

    def _is_list(self, text: str) -> bool:
        return len(self._named(_EQUALS.split(text)[0])) > 1 and len(_EQUALS.findall(text)) == 1

    def _is_answer(self, text: str) -> bool:
        """After a heading, `AB = 26.7 C` is an answer and `AB = CD` is an equation."""
        name, *rest = _EQUALS.split(_NEXT_ANSWER.split(text)[0])
        words = re.findall(r"[^\W\d]\w+", " ".join(rest))
        has_force = any(self.names.candidates(word) for word in words)
        return bool(rest and self.names.candidates(name)) and "*" not in name and not has_force

    def _answers(self, text: str, place: Place) -> None:
        names, typed = self._split(text)
        if not names:
            is_title = _TITLE.match(text) or not re.search(r"[\d=]", text)
            if not is_title:
                raise self._unreadable(text)
            cause = f"{quoted(text)} is not an answer, so it is passed over."
            self.work.skipped.append(Fault(cause, "", place))
        for name in names if typed not in ("", "?") else ():
            try:
                self._add(self.values.answer(name, typed))
            except Unclear as unclear:
                self._ask(unclear, name, typed, place)

    def _split(self, text: str) -> tuple[list[str], str]:
        """The names and their value. Of `AB = −80/3 ≈ −26.7` the last form counts."""
        first, *rest = (part.strip(' "') for part in _EQUALS.split(text))
        if rest and (names := self._named(first)):
            names += [name for part in rest[:-1] for name in self._named(part)]
            return names, _cells_joined(rest[-1].strip("$*` "))
        for name, value in _cuts(text):
            if self.names.candidates(name):
                return [name], _cells_joined(value)
        return ([text], "") if self.names.candidates(text) else ([], "")

    def _named(self, text: str) -> list[str]:
        if self.names.candidates(text):
            return [text]
        words = re.split(", ?(?:and )?| and ", text)
        return words if words[1:] and all(map(self.names.candidates, words)) else []

    def _unreadable(self, text: str) -> ProblemError:
        name, *rest = _EQUALS.split(text)
        if re.search(r"[+*/]|\d [^\W\d]", name) and rest:
            remedy = "Name its free body first, as in `joint A: 16 + 3/5*AB = 0`."
            return refusal(None, f"{quoted(text)} looks like an equation.", remedy)
        if rest or re.match(r"[^\W\d]\w{0,7}[ ,;|]+[-+]?\d", text):
            self.names.meaning(name if rest else re.split("[ ,;|]", text)[0])
        return refusal(None, f"{quoted(text)} is not an answer.", "Write it like `AB = 26.7 kN C`.")

    def _add(self, answer: Answer) -> None:
        name, answers = answer.target.name, self.work.answers
        if name in answers and answers[name].value != answer.value:
            earlier = answers.pop(name).typed
            question = f"It is given twice, as {earlier} and as {answer.typed}. Which do you mean?"
            raise Unclear(question, name)
        if all(question.name != name for question in self.work.questions):
            answers[name] = answer

    def _ask(self, unclear: Unclear, name: str, typed: str, place: Place) -> None:
        self.work.answers.pop(unclear.name, None)
        self.work.questions.append(Question(unclear.name or name, typed, unclear.question, place))


def _cuts(text: str) -> Iterator[tuple[str, str]]:
    """Ways to part a table's row into a name and a value, the longest name first."""
    gaps = [gap for gap in re.finditer(r'"?(?: ?[,;|] ?| )"?', text) if gap.start() < 100]
    for gap in reversed(gaps):
        if value := text[gap.end() :]:
            yield text[: gap.start()].strip('"'), value


def _cells_joined(text: str) -> str:
    """The value, unit and sense may each have had a column."""
    return " ".join(re.sub(r'[;|]|(?<!\d),|,(?!\d)|"', " ", text).split())
