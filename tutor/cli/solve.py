"""`tutor solve`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tutor.cli import common

if TYPE_CHECKING:
    from tutor.options import Format, Options
    from tutor.problem.errors import Fault
    from tutor.solution import Solution


@click.command()
@click.argument("problem")
@click.option("-o", "--output", metavar="FILE", help="Write here; the extension picks the format.")
@click.option("--format", type=common.choice("text", "html", "tex", "pdf", "md", "json"))
@click.option("--method", type=common.choice("auto", "joints", "sections"))
@common.find_option
@common.set_option
@click.option("--style", type=common.choice("solution", "problem", "handout", "slides", "practice"))
@click.option("--gaps", is_flag=True, help="A handout with the working left to fill in.")
@click.option("--fragment", is_flag=True, help="LaTeX with no preamble, to \\input.")
@click.option("--figures", metavar="DIR", help="Also write every figure into this folder.")
@click.option("--figure-format", type=common.choice("svg", "pdf", "png"), default="svg")
@common.page_options
def solve(
    problem: str,
    output: str | None,
    format: str | None,
    method: str | None,
    find: tuple[str, ...],
    settings: tuple[str, ...],
    figures: str | None,
    figure_format: str,
    **page: Any,
) -> None:
    """Write the worked solution of a problem.

    PROBLEM is a file, - for standard input, or a name from `tutor examples`.
    """
    import tutor
    from tutor.options import format_named, format_of, options_from
    from tutor.render.files import write_whole
    from tutor.solution import saved

    path = Path(output) if output and output != "-" else None
    options = options_from(page)
    if format is None and path is None:
        format = "html" if options.style in ("slides", "practice") else "text"
    chosen = format_named(format) if format else format_of(path or Path())
    with common.showing_progress():
        solution = tutor.solve(common.read_problem(problem, settings), method, common.wanted(find))
        faults = (
            saved(solution, path, chosen, options) if path else _print(solution, chosen, options)
        )
        if figures:
            for name, data in solution.figures(figure_format, **page).items():
                write_whole(Path(figures) / name, data)
    for fault in (*solution.analysis.warnings, *faults):
        common.say("warning", fault)
    if solution.undetermined:
        common.say("warning", _shortfall(solution))
        raise SystemExit(common.INCOMPLETE)


def _print(solution: Solution, format: Format, options: Options) -> tuple[Fault, ...]:
    from tutor.problem.errors import Fault, ProblemError
    from tutor.solution import rendered

    if format == "pdf" and sys.stdout.isatty():
        raise ProblemError(Fault("A PDF cannot be shown in the terminal.", "Add -o solution.pdf."))
    page = rendered(solution, format, options)
    click.echo(page.data if format == "pdf" else page.data.decode(), nl=False)
    if not page.beside:
        return page.warnings
    missing = Fault("The figures were not written.", f"Add -o solution.{format} to get them too.")
    return (*page.warnings, missing)


def _shortfall(solution: Solution) -> str:
    if not solution.analysis.classification.equilibrium:
        return "The structure cannot carry these loads, so no force is given."
    names = solution.undetermined
    listed = ", ".join(names[:8]) + (f" and {len(names) - 8} more" if len(names) > 8 else "")
    return f"Statics alone does not fix {listed}."
