"""One recipient's problem sheet and solution sheet, in every format."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path, PurePosixPath

from tutor.options import Format, Options, Style
from tutor.planning.steps import Analysis
from tutor.problem.errors import Fault, ProblemError
from tutor.render import Rendered, render
from tutor.render.files import write_whole
from tutor.sheets.dealing import Hand
from tutor.sheets.key import Answers, answers_of
from tutor.sheets.model import Entry, Recipient, Sheet
from tutor.sheets.trial import analysed, faults_of
from tutor.writeup import compose
from tutor.writeup.document import Booklet, Document, Paragraph, Section

_KINDS: Mapping[Style, str] = {"problem": "problems", "solution": "solutions"}
# It holds a failed problem's place, so that the others keep their numbers.
_LEFT_OUT = Document("", (Section("given", "", (Paragraph(("This problem is left out.",)),)),))


@dataclass(frozen=True)
class Written:
    """What became of one recipient's sheets. The mappings are by problem number."""

    answers: dict[int, Answers] = field(default_factory=dict)
    failures: dict[int, tuple[Fault, ...]] = field(default_factory=dict)
    undetermined: set[int] = field(default_factory=set)
    warnings: list[Fault] = field(default_factory=list)


def page_paths(sheet: Sheet, stem: str) -> dict[tuple[Style, Format], PurePosixPath]:
    """Problems and solutions differ in folder and in name, so that neither is sent by mistake."""
    bases = {style: f"{kind}/{stem}-{kind}" if stem else kind for style, kind in _KINDS.items()}
    return {
        (style, format): PurePosixPath(f"{base}.{'txt' if format == 'text' else format}")
        for style, base in bases.items()
        for format in sheet.formats
    }


def write_pages(sheet: Sheet, recipient: Recipient, hand: Hand, stem: str, folder: Path) -> Written:
    written = Written()
    analyses = {n: analysed(sheet.entries[n - 1], draw) for n, draw in hand.items()}
    try:
        pages = dict(_pages(sheet, recipient, analyses, stem))
    except Exception:
        written.failures.update(_culprits(sheet, recipient, analyses, stem))
        analyses = {n: analysis for n, analysis in analyses.items() if n not in written.failures}
        pages = dict(_pages(sheet, recipient, analyses, stem))
    for path, page in pages.items():
        for name, data in {path.name: page.data, **page.beside}.items():
            write_whole(folder / path.parent / name, data)
        written.warnings.extend(page.warnings)
    for number, analysis in analyses.items():
        written.answers[number] = answers_of(analysis, sheet.options)
        written.warnings.extend(map(sheet.entries[number - 1].own, analysis.warnings))
        if analysis.undetermined:
            written.undetermined.add(number)
    return written


def _culprits(
    sheet: Sheet, recipient: Recipient, analyses: Mapping[int, Analysis], stem: str
) -> Iterator[tuple[int, tuple[Fault, ...]]]:
    """The problems whose pages fail on their own."""
    try:
        dict(_pages(sheet, recipient, {}, stem))
    except Exception as error:  # not any problem's fault: a template's, say
        raise ProblemError(*faults_of(error)) from error
    for number, analysis in analyses.items():
        try:
            dict(_pages(sheet, recipient, {number: analysis}, stem))
        except Exception as error:
            yield number, faults_of(error)


def _pages(
    sheet: Sheet, recipient: Recipient, analyses: Mapping[int, Analysis], stem: str
) -> Iterator[tuple[PurePosixPath, Rendered]]:
    booklets = {style: _booklet(sheet, recipient, analyses, style) for style in _KINDS}
    for (style, format), path in page_paths(sheet, stem).items():
        yield path, render(booklets[style], format, replace(sheet.options, style=style), path.stem)


def _booklet(
    sheet: Sheet, recipient: Recipient, analyses: Mapping[int, Analysis], style: Style
) -> Booklet:
    options = replace(sheet.options, style=style)
    documents = [_document(entry, analyses.get(entry.number), options) for entry in sheet.entries]
    points = [e.points for e in sheet.entries if e.points is not None and e.number in analyses]
    subtitle = (
        "Solutions" if style == "solution" else "",
        recipient.label,
        f"{_points(sum(points, Decimal(0)))} in all" if len(points) > 1 else "",
    )
    instructions = sheet.instructions if style == "problem" else ""
    return Booklet(tuple(documents), sheet.title, " · ".join(filter(None, subtitle)), instructions)


def _document(entry: Entry, analysis: Analysis | None, options: Options) -> Document:
    if analysis is None:
        return _LEFT_OUT
    points = "" if entry.points is None else _points(entry.points)
    return replace(compose(analysis, options), points=points)


def _points(points: Decimal) -> str:
    return f"{points.normalize():f} point{'' if points == 1 else 's'}"
