"""A solved problem: its results, its steps, and its pages in every format."""

from __future__ import annotations

import os
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast, get_args

from tutor import render
from tutor.exact import to_sympy
from tutor.options import (
    FigureFormat,
    Format,
    Options,
    chosen,
    format_named,
    format_of,
    options_from,
)
from tutor.planning.steps import Analysis, Step
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.render.files import write_whole

if TYPE_CHECKING:
    from tutor.writeup.document import Booklet


class Solution:
    """Every method that makes a page takes the same keyword options, such as `style="handout"`."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    @cached_property
    def results(self) -> dict[str, Any]:
        """SymPy expressions by name, in the problem's units. Tension is positive."""
        return {name: to_sympy(value) for name, value in self.analysis.values.items()}

    @property
    def steps(self) -> tuple[Step, ...]:
        return self.analysis.steps

    @property
    def undetermined(self) -> tuple[str, ...]:
        """What was asked for and statics cannot give."""
        return self.analysis.undetermined

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(map(str, self.analysis.warnings))

    def render(self, format: str = "text", **options: Any) -> str:
        """The page as text. LaTeX and Markdown refer to figure files, which `save` writes."""
        if format_named(format) == "pdf":
            raise ProblemError(Fault("A PDF is not text.", "Use save() or to_bytes('pdf')."))
        return self.to_bytes(format, **options).decode()

    def to_bytes(self, format: str, **options: Any) -> bytes:
        return rendered(self, format_named(format), options_from(options)).data

    def files(self, name: str, **options: Any) -> dict[str, bytes]:
        """The file `name`, in the format of its extension, and the figure files that it needs."""
        path = Path(name)
        page = rendered(self, format_of(path), options_from(options), path.stem)
        return {path.name: page.data, **page.beside}

    def figures(self, format: str = "svg", **options: Any) -> dict[str, bytes]:
        """Every figure on its own, as SVG, PDF or PNG, by file name."""
        figure_format = cast(FigureFormat, chosen("figure format", format, get_args(FigureFormat)))
        checked = options_from(options)
        return render.figure_files(_booklet(self, checked), figure_format, checked)

    def save(self, path: str | os.PathLike[str], format: str | None = None, **options: Any) -> None:
        """Write the page, in the format of the file's extension unless one is named."""
        import warnings

        target = Path(path)
        chosen_format = format_named(format) if format else format_of(target)
        for fault in saved(self, target, chosen_format, options_from(options)):
            warnings.warn(str(fault), stacklevel=2)

    def _repr_html_(self) -> str:
        from tutor.render.html import embedded

        return embedded(_booklet(self, Options()), Options())

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        analysis = self.analysis
        name = analysis.problem.title or analysis.problem.kind
        return f"<Solution of {name!r}: {len(analysis.values)} results, {len(self.steps)} steps>"


def rendered(
    solution: Solution, format: Format, options: Options, stem: str = "solution"
) -> render.Rendered:
    render.require_compatible(format, options)
    if format == "json":
        from tutor.render.json_report import json_text

        if options.style == "problem" or options.gaps:
            cause = "JSON always holds the answers, which this style must not."
            raise ProblemError(Fault(cause, "Use another format, or leave out the style."))
        return render.Rendered(json_text(solution.analysis).encode())
    if options.style == "practice":
        from tutor.checking.practice import practice_page

        return render.Rendered(practice_page(solution.analysis, options).encode())
    return render.render(_booklet(solution, options), format, options, stem)


def saved(solution: Solution, path: Path, format: Format, options: Options) -> tuple[Fault, ...]:
    """Write a page after its figures, so that it never lacks one. Returns the format's warnings."""
    source = Path(solution.analysis.problem.source)
    if os.path.isfile(source) and os.path.isfile(path) and path.samefile(source):
        cause = "This is the problem file, which would be lost."
        raise ProblemError(Fault(cause, "Give the output another name.", Place(str(path))))
    page = rendered(solution, format, options, path.stem)
    for name, data in page.beside.items():
        write_whole(path.parent / name, data)
    write_whole(path, page.data)
    return page.warnings


def _booklet(solution: Solution, options: Options) -> Booklet:
    from tutor.writeup import compose
    from tutor.writeup.document import Booklet

    return Booklet((compose(solution.analysis, options),))
