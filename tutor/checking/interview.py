"""Asking for the answers one by one."""

from __future__ import annotations

from collections.abc import Callable

from tutor.checking.hints import Hints
from tutor.checking.reading.values import commas_in, without_grouping
from tutor.checking.reading.work import LineReader
from tutor.checking.report import require_answerable, wanted
from tutor.notation.notation import Notation
from tutor.planning.steps import Analysis
from tutor.problem.errors import Place, ProblemError
from tutor.render.characters import printable
from tutor.render.text import inline


def interview(
    analysis: Analysis, ask: Callable[[str], str | None], tell: Callable[[str], None]
) -> str:
    """The text of an answer file. `ask` gives None when the student has no more to say."""
    require_answerable(analysis)
    structure, hints = analysis.structure, Hints(Notation(analysis.structure))
    unit = structure.problem.units.force
    tell(f"Type each answer{f' in {unit}' if unit else ''}, signed or with T, C or a direction.")
    tell("Enter alone skips one, and `done` marks what you have given.")
    lines: list[str] = []
    for name in wanted(analysis):
        while True:
            reply = ask(f"{inline(hints.name(name))} = ")
            if reply is None or reply.strip().casefold() in ("done", "q", "quit"):
                return "\n".join(lines)
            line = f"{name} = {reply.strip()}"
            if not (objection := _objection(analysis, line)):
                lines.append(_unmistakable(analysis, line))
                break
            tell(printable(objection))
    return "\n".join(lines)


def _objection(analysis: Analysis, line: str) -> str:
    reader = LineReader(analysis.structure, line)
    try:
        reader.read(line, Place())
    except ProblemError as error:
        return str(error)
    return " ".join(question.text for question in reader.work.questions)


def _unmistakable(analysis: Analysis, line: str) -> str:
    """2,500 was accepted as 2500, and a later answer with a decimal comma must not change that."""
    return without_grouping(line) if commas_in(line, analysis.problem) == "thousands" else line
