"""`tutor check`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from tutor.cli import BAD_INPUT, common

if TYPE_CHECKING:
    from tutor.planning.steps import Analysis

WRONG_ANSWER = 1


@click.command()
@click.argument("problem")
@click.argument("answers", required=False)
@click.option("--format", type=common.choice("text", "json", "html"), help="[default: text]")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="Its extension picks the format."
)
@click.option("--reveal", is_flag=True, help="Show the true values too.")
@click.option(
    "--hint",
    type=click.IntRange(1, 3),
    default=1,
    help="How far hints go: 1 the free body (the default), 2 the equation, 3 the term.",
)
@click.option("--tolerance", default="1%", metavar="SHARE", help="2% or 0.02.  [default: 1%]")
@common.set_option
@common.find_option
@common.page_options
def check(
    problem: str,
    answers: str | None,
    format: str | None,
    output: Path | None,
    reveal: bool,
    hint: int,
    tolerance: str,
    settings: tuple[str, ...],
    find: tuple[str, ...],
    **page: Any,
) -> None:
    """Mark a student's answers and name the first mistake.

    ANSWERS is a file with one a line, such as `AB = 26.7 kN C`. Without it they are asked for,
    or read from a pipe.
    """
    from tutor import api, checking
    from tutor.options import format_of, options_from
    from tutor.render.files import write_whole

    share, options = _share(tolerance), options_from(page)
    format = format or (format_of(output) if output else "text")
    _refuse_clashes(problem, answers, output)
    analysis = api.solve(common.read_problem(problem, settings), find=common.wanted(find)).analysis
    report = checking.check(analysis, *_answers(analysis, answers, share))
    text = checking.render_report(report, format, reveal, hint, options)
    if output:
        write_whole(output, text.encode())
    else:
        click.echo(text, nl=False)
    for warning in (*analysis.problem.warnings, *report.warnings):
        common.say("warning", warning)
    for question in report.questions if output or format != "text" else ():
        common.say("question", question)
    if any(mark.verdict == "wrong" for mark in report.marks):
        sys.exit(WRONG_ANSWER)
    sys.exit(BAD_INPUT if report.questions else 0)


def _share(text: str) -> float:
    """2% and 0.02 are the same, and so is 2, which as a share would let anything pass."""
    try:
        number = float(text.strip().removesuffix("%").replace(",", "."))
    except ValueError:
        number = -1.0
    share = number / 100 if "%" in text or number >= 1 else number
    if not 0 <= share < 1:
        raise click.BadParameter("write it like 2% or 0.02.", param_hint="--tolerance")
    return share


def _refuse_clashes(problem: str, answers: str | None, output: Path | None) -> None:
    from tutor.problem import Fault, Place, ProblemError

    if problem == "-" and answers in (None, "-"):
        cause = "The problem and the answers cannot both come from standard input."
        raise ProblemError(Fault(cause, "Put one of them in a file."))
    inputs = [Path(name) for name in (problem, answers) if name and name != "-"]
    if output and output.exists() and any(p.exists() and output.samefile(p) for p in inputs):
        cause = "The report would overwrite its own input."
        raise ProblemError(Fault(cause, "Choose another name.", Place(str(output))))


def _answers(analysis: Analysis, source: str | None, share: float) -> tuple[str, float, str]:
    from tutor.problem import limits
    from tutor.problem.text import decode, read_text

    if source not in (None, "-"):
        return read_text(source), share, source
    if sys.stdin.isatty():
        from tutor.checking.interview import interview

        return interview(analysis, _prompt, lambda text: click.echo(text, err=True)), share, ""
    return decode(sys.stdin.buffer.read(limits.FILE_BYTES + 1), "<stdin>"), share, "<stdin>"


def _prompt(label: str) -> str | None:
    click.echo(label, nl=False, err=True)
    line = sys.stdin.readline()
    if not line:
        click.echo(err=True)
    return line or None
