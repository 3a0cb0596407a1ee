"""`tutor sheet`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import click

from tutor.cli import BAD_INPUT, common

_LINES_OF_PROGRESS = 10  # in a log, where a line cannot be redrawn


@click.command()
@click.argument("sheet_file", metavar="SHEET")
@click.option("-o", "--output", required=True, metavar="DIR", help="The folder to write into.")
@click.option(
    "--format",
    "formats",
    multiple=True,
    metavar="[pdf|html|tex|md|text]",
    help="One or several: pdf,html.  [default: pdf]",
)
@click.option("--variants", type=int, metavar="COUNT", help="Write this many numbered variants.")
@click.option("--roster", metavar="CSV", help="Write a variant for each student in this file.")
@click.option("--seed", help="Another seed draws other numbers.")
@click.option(
    "-j", "--jobs", type=click.IntRange(min=1), metavar="COUNT", help="[default: every core]"
)
@click.option("--copy", is_flag=True, help="Copy the example SHEET into DIR, to start from.")
@common.page_options
def sheet(
    sheet_file: str,
    output: str,
    formats: tuple[str, ...],
    jobs: int | None,
    copy: bool,
    **overrides: Any,
) -> None:
    """Write problem sheets, solution sheets and their key.

    SHEET is a sheet file, or the bundled example `homework`. Options replace the file's keys.
    """
    from tutor.sheets import copy_example, make_sheet

    overrides["formats"] = formats or None
    if copy:
        if any(value is not None for value in overrides.values()):
            raise click.UsageError("--copy takes no option but -o. Edit the copy instead.")
        copied = copy_example(sheet_file, output)
        click.echo(f"Edit {copied}, then run: tutor sheet {copied} -o {Path(output, 'out')}")
        return
    result = make_sheet(sheet_file, output, jobs=jobs, progress=_show_progress, **overrides)
    for warning in result.warnings:
        common.say("warning", warning)
    for failure in result.failures:
        common.say("error", failure)
    sheets = "the problem sheet, the solution sheet"
    if result.variants > 1:
        sheets = f"{result.variants} problem sheets, {result.variants} solution sheets"
    without = ", without the problems that failed" if result.failures else ""
    click.echo(f"Wrote {sheets} and key.csv to {output}{without}.")
    if result.failures or result.undetermined:
        raise SystemExit(BAD_INPUT if result.failures else common.INCOMPLETE)


def _show_progress(what: str, done: int, total: int) -> None:
    line = f"{'Checked' if what == 'problems' else 'Made'} {done} of {total} {what}"
    if sys.stderr.isatty():
        click.echo(f"\r{line if done < total else '':<40}\r", err=True, nl=False)
    elif total > 1 and done * _LINES_OF_PROGRESS % total < _LINES_OF_PROGRESS:
        click.echo(line, err=True)
