"""Arguments, options and messages that several commands share."""

from __future__ import annotations

import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from tutor import activity

if TYPE_CHECKING:
    from tutor.problem.errors import Fault
    from tutor.problem.model import Problem

Command = TypeVar("Command", bound=Callable[..., Any])

INCOMPLETE = 3  # the exit status when statics cannot give all that was asked
_QUIET_SECONDS = 2.0


def choice(*names: str) -> click.Choice[str]:
    return click.Choice(names, case_sensitive=False)


set_option = click.option(
    "--set", "settings", multiple=True, metavar="NAME=VALUE", help="Override a parameter: h=4."
)
find_option = click.option(
    "--find", multiple=True, metavar="NAMES", help="Only these forces: BC,CD,A_y."
)
_PAGE_OPTIONS = (
    click.option("--digits", type=int, help="Significant figures.  [default: 3]"),
    click.option("--notation", metavar="[F_AB|T_AB|AB]", help="How member forces are written."),
    click.option("--course", help="For the heading."),
    click.option("--author", help="For the heading."),
    click.option("--date", help="For the heading."),
    click.option("--paper", type=choice("a4", "letter"), help="[default: a4]"),
    click.option("--black-and-white", "--bw", is_flag=True, default=None, help="Use no colour."),
    click.option(
        "--templates",
        type=click.Path(path_type=Path),
        metavar="DIR",
        help="A folder of templates that override the bundled ones.",
    ),
)


def page_options(command: Command) -> Command:
    """Adds keyword arguments for `tutor.options.options_from`, each None unless it is given."""
    for option in reversed(_PAGE_OPTIONS):
        command = option(command)
    return command


def read_problem(source: str, settings: Sequence[str] = ()) -> Problem:
    """PROBLEM is a path, `-` or an example's name; `settings` are the values of `--set`."""
    from tutor.problem import Fault, ProblemError, limits, load, loads

    parameters = {}
    for setting in settings:
        name, equals, value = setting.partition("=")
        if not (equals and name.strip() and value.strip()):
            cause = f"--set {setting} does not give a name and a value."
            raise ProblemError(Fault(cause, "Write it as --set h=4."))
        parameters[name.strip()] = value
    if source == "-":
        return loads(sys.stdin.buffer.read(limits.FILE_BYTES + 1), "<stdin>", parameters)
    return load(source, parameters)


def wanted(find: Sequence[str]) -> str | None:
    """The values of `--find`, for `tutor.solve`."""
    return ",".join(find) or None


def say(kind: str, message: Fault | str) -> None:
    """An error, warning or note on standard error."""
    from tutor.render.characters import printable

    colour = {"error": "red", "warning": "yellow"}.get(kind)
    label = click.style(f"{kind}:", fg=colour, bold=True)
    click.echo(f"{label} {printable(str(message))}", err=True)


@contextmanager
def showing_progress() -> Iterator[None]:
    """Say on standard error how far a run has come, once it has proved to be a long one."""
    counts: Counter[str] = Counter()
    terminal = sys.stderr.isatty()
    due = start = time.monotonic() + _QUIET_SECONDS

    def show(what: str) -> None:
        nonlocal due
        counts[what] += 1
        if time.monotonic() >= due:
            due = time.monotonic() + (0.2 if terminal else _QUIET_SECONDS)
            line = f"{what}: {counts[what]}"
            click.echo(f"\r{line:<40}" if terminal else line, err=True, nl=not terminal)

    try:
        with activity.listening(show):
            yield
    finally:
        if terminal and due > start:
            click.echo(f"\r{'':<40}\r", err=True, nl=False)
