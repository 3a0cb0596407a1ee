"""A report as text, JSON or HTML. True values appear only when they are to be revealed."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tutor.checking.hints import Hint, Hints
from tutor.checking.report import Mark, Report
from tutor.checking.sketches import suspect_figure
from tutor.exact import Exact, exact_text, is_symbolic, sqrt
from tutor.exact.vectors import dot
from tutor.notation.notation import Notation
from tutor.options import Options, chosen
from tutor.render.text import inline, wrapped
from tutor.writeup import outcomes
from tutor.writeup.document import Figure, Text
from tutor.writeup.page import Page
from tutor.writeup.words import brief_listing, counted, say, sentences

FORMATS = ("text", "json", "html")
STAGES = ("The free body", "The equation", "The term")
_DEFAULTS = Options()
_MOST_FIGURES = 6
_TICKS = {"correct": "✓", "wrong": "✗", "carried": "↳", "unclear": "?"}


@dataclass(frozen=True)
class Entry:
    """A mark with its words. An equation has no `name`."""

    name: str
    label: Text
    mark: Mark
    hint: Hint
    truth: Text

    @property
    def status(self) -> str:
        return "carried" if self.mark.cause == "carried" else self.mark.verdict

    @property
    def tick(self) -> str:
        return _TICKS[self.status]


def render_report(
    report: Report, format: str, reveal: bool = False, hint: int = 1, options: Options = _DEFAULTS
) -> str:
    """`hint` is how far hints go: 1 the free body, 2 the equation, 3 the term."""
    view = _View(report, reveal, hint, options)
    writers = {"text": view.text, "json": view.json, "html": view.html}
    return writers[chosen("format for a report", format, FORMATS)]()


class _View:
    def __init__(self, report: Report, reveal: bool, stage: int, options: Options) -> None:
        self.report, self.reveal, self.options = report, reveal, options
        self.stage = max(0, stage)
        self.model = report.model
        self.notation = Notation(self.model.structure, options)
        self.hints = Hints(self.notation)
        self.entries = [self._entry(name, mark) for name, mark in report.answers.items()]
        self.entries += [self._entry("", mark) for mark in report.equations]
        wrong = [entry for entry in self.entries if entry.status == "wrong"]
        wrong = [e for e in wrong if not (e.mark.finding and e.mark.finding.repeats)]
        self.mistakes = sorted(wrong, key=lambda entry: entry.name != report.first_wrong)

    def text(self) -> str:
        lines = []
        for entry in self.entries:
            typed = (
                say("{} = {}", entry.label, entry.mark.typed) if entry.name else (entry.mark.typed,)
            )
            first = "  ← first mistake" if entry.name == self.report.first_wrong else ""
            lines += wrapped(typed, f"{entry.tick} ", "    ")
            lines[-1] += first
            truth = say("The answer is {}.", entry.truth) if entry.truth else ()
            remarks = sentences(entry.hint.up_to(self.stage), entry.mark.note, truth)
            lines += wrapped(remarks, "    ", "    ") if remarks else []
        lines += ["", *wrapped(self.summary())]
        if any(any(entry.hint.stages[self.stage :]) for entry in self.mistakes):
            more = STAGES[self.stage].lower()
            lines += wrapped((f"For more help, --hint {self.stage + 1} names {more}.",))
        return "\n".join(lines) + "\n"

    def json(self) -> str:
        report = self.report
        data = {
            "format": 1,
            "correct": report.correct,
            "first_wrong": report.first_wrong,
            "answers": {entry.name: self._data(entry) for entry in self.entries if entry.name},
            "equations": [self._data(entry) for entry in self.entries if not entry.name],
            "unanswered": list(report.unanswered),
            "tolerance": report.tolerance,
        }
        return json.dumps(data, indent=2, ensure_ascii=False) + "\n"

    def html(self) -> str:
        from tutor.render.html import Kit

        return Kit(self.options).fill(
            "check/report.html",
            title=self.model.structure.problem.title,
            summary=self.summary(),
            entries=self.entries,
            mistakes=list(self._illustrated()),
            first_wrong=self.report.first_wrong,
            stages=STAGES,
            stage=self.stage,
            reveal=self.reveal,
        )

    def summary(self) -> Text:
        statuses = [entry.status for entry in self.entries]
        right, total = statuses.count("correct"), len(statuses)
        within = f"to within {self.report.tolerance * 100:g}%"
        if right == total:
            subject = {1: "That is", 2: "Both are"}.get(total, f"All {total} are")
            score = f"{subject} right, {within}."
        elif total == 1:
            score = "That needs another look." if self.report.questions else "That is not right."
        else:
            score = f"{right} of {total} {'is' if right == 1 else 'are'} right, {within}."
        carried = statuses.count("carried")
        start: Text = ()
        if self.report.first_wrong and total > 1:
            start = say("Start with {}", self.hints.name(self.report.first_wrong))
            follow = "follows from an earlier one" if carried == 1 else "follow from earlier ones"
            start = (
                say("{}; {} {}.", start, counted(carried, "wrong value"), follow)
                if carried
                else (*start, ".")
            )
        names = [self.hints.name(name) for name in self.report.unanswered]
        return sentences(score, start, say("Not given: {}.", brief_listing(names)) if names else ())

    def _illustrated(self) -> Iterator[tuple[Entry, Figure | None]]:
        for index, entry in enumerate(self.mistakes):
            figure = suspect_figure(
                self.model, entry.name, entry.mark, self.notation, f"mistake-{index}"
            )
            yield entry, figure if index < _MOST_FIGURES else None

    def _entry(self, name: str, mark: Mark) -> Entry:
        if mark.finding is not None:
            hint = self.hints.for_answer(name, mark.finding)
        else:
            hint = (
                self.hints.for_equation(mark.flaw)
                if mark.flaw
                else Hint((mark.hint,) if mark.hint else ())
            )
        is_known = mark.target is not None or name in self.model.structure.quantities
        label = self.hints.name(name) if is_known else (name,)
        truth: Text = ()
        if (value := self._truth(mark)) is not None and mark.target is not None:
            if mark.target.is_resultant:
                truth = (self.notation.force(value),)
            else:
                truth = (outcomes.answer(Page(self.model.analysis, self.options), name, value),)
        return Entry(name, label, mark, hint, truth)

    def _truth(self, mark: Mark) -> Exact | None:
        if not self.reveal or mark.target is None:
            return None
        parts = tuple(self.model.exact[part] for part in mark.target.parts)
        return sqrt(dot(parts, parts)) if mark.target.is_resultant else parts[0]

    def _data(self, entry: Entry) -> dict[str, Any]:
        mark = entry.mark
        data: dict[str, Any] = {} if entry.name else {"equation": mark.typed}
        data |= {"verdict": mark.verdict, "cause": mark.cause}
        extras = {
            "hint": inline(entry.hint.up_to(self.stage)),
            "also": list(mark.also),
            "follows": list(mark.finding.sources)
            if mark.finding and mark.cause == "carried"
            else [],
            "fault": mark.flaw.kind if mark.flaw else None,
            "term": mark.flaw.term if mark.flaw else None,
            "note": mark.note,
        }
        data |= {key: value for key, value in extras.items() if value}
        if (value := self._truth(mark)) is not None:
            data["exact"] = exact_text(value)
            data["value"] = None if is_symbolic(value) else float(value)
            data["answer"] = inline(entry.truth)
        return data
