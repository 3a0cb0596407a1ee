"""`tutor generate`."""

from __future__ import annotations

import click


@click.command()
@click.argument("kind")
@click.option("--span", default="24", show_default=True, help="Distance between the supports.")
@click.option("--panels", type=int, default=6, show_default=True, help="Number of panels.")
@click.option("--height", help="Greatest depth.  [default: to suit the span and panels]")
@click.option(
    "--load",
    default="10",
    show_default=True,
    help="Downward force at each panel point: a number, or a letter such as P.",
)
@click.option("--length-unit", default="m", show_default=True, help="m, cm, mm, ft or in.")
@click.option("--force-unit", default="kN", show_default=True, help="N, kN, MN, lb or kip.")
@click.option("-o", "--output", metavar="FILE", help="Write a new file instead of printing.")
def generate(
    kind: str,
    span: str,
    panels: int,
    height: str | None,
    load: str,
    length_unit: str,
    force_unit: str,
    output: str | None,
) -> None:
    """Write the problem file of a standard truss.

    KIND is pratt, howe, warren, fink or k. For example:

    tutor generate pratt --span 24 --panels 6 | tutor solve -
    """
    import os

    from tutor.problem import Fault, Place, ProblemError
    from tutor.problem.generators import truss_file
    from tutor.render.files import write_whole

    text = truss_file(kind, span, panels, height, load, length_unit, force_unit)
    if output is None or output == "-":
        click.echo(text, nl=False)
    elif os.path.isfile(output):
        # It may be a problem that someone has since edited.
        remedy = "Choose another name, or delete it first."
        raise ProblemError(Fault("This file exists already.", remedy, Place(output)))
    else:
        write_whole(output, text.encode())
