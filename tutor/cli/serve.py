"""`tutor serve`."""

from __future__ import annotations

import click


@click.command()
@click.argument("problem", required=False)
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8765,
    show_default=True,
    help="0 takes any free one.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def serve(problem: str | None, port: int, no_browser: bool) -> None:
    """Draw a problem in the browser and watch the solution follow.

    PROBLEM is a file, - for standard input, or a name from `tutor examples`, to start from.
    The editor never writes to it.
    """
    import threading
    import webbrowser
    from contextlib import suppress

    from tutor.web.app import create_app
    from tutor.web.server import Server, address_of, listen

    app = create_app(*_opened(problem)) if problem else create_app()
    with listen(port) as listener:
        address = address_of(listener)
        click.echo(f"The editor is at {address}  (Ctrl+C stops it)")
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with suppress(KeyboardInterrupt):
            Server(app).run([listener])


def _opened(problem: str) -> tuple[str, str]:
    """Its text, mistakes and all, and its name."""
    import sys
    from pathlib import Path

    from tutor.problem import limits
    from tutor.problem.reader import locate
    from tutor.problem.text import decode, read_text

    if problem == "-":
        return decode(sys.stdin.buffer.read(limits.FILE_BYTES + 1), "<stdin>"), ""
    path = locate(problem)
    return read_text(path), Path(path).stem
