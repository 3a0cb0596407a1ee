"""The `tutor` command."""

from __future__ import annotations

import io
import sys
from importlib import import_module
from typing import Any

import click

from tutor import __version__

# Each is the command of that name in the module of that name, imported when it is asked for.
_COMMANDS = ("solve", "check", "sheet", "examples", "generate", "serve")
BAD_INPUT = 2


class _Tutor(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        command: click.Command = getattr(import_module(f"tutor.cli.{cmd_name}"), cmd_name)
        return command

    def main(self, *args: Any, **kwargs: Any) -> Any:
        # Σ and √ must survive a console or a pipe whose code page lacks them.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        return super().main(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> Any:
        from tutor.cli.common import say
        from tutor.problem.errors import ProblemError

        try:
            return super().invoke(ctx)
        except ProblemError as error:
            for fault in error.faults:
                say("error", fault)
            ctx.exit(BAD_INPUT)


@click.group(cls=_Tutor, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="statics-tutor")
def main() -> None:
    """Worked solutions for trusses, frames and machines.

    Start with: tutor solve pratt_mixed -o solution.html
    """
