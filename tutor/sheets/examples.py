"""The bundled sheets: finding one by name, and copying one to start from."""

from __future__ import annotations

import os
from pathlib import Path

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import listed
from tutor.render.files import write_whole
from tutor.resources import EXAMPLES


def example_sheets() -> dict[str, Path]:
    """The sheet file of each, by name. Its problems and its roster lie beside it."""
    return {path.parent.name: path for path in sorted(EXAMPLES.glob("sheets/*/sheet.yaml"))}


def locate_sheet(name: str) -> Path:
    """A file wins, then a folder's sheet.yaml, then an example."""
    for path in (Path(name), Path(name, "sheet.yaml")):
        if os.path.exists(path) and not os.path.isdir(path):
            return path
    if example := example_sheets().get(name.casefold()):
        return example
    remedy = f"Check its name and folder, or try the example {listed(example_sheets(), 'or')}."
    raise ProblemError(Fault("There is no such sheet file.", remedy, Place(name)))


def copy_example(name: str, out_dir: str | os.PathLike[str]) -> Path:
    """Copy a bundled sheet with its files, overwriting nothing. Returns the new sheet file."""
    sheet = example_sheets().get(name.casefold())
    if sheet is None:
        remedy = f"Use {listed(example_sheets(), 'or')}."
        raise ProblemError(Fault("There is no such example sheet to copy.", remedy, Place(name)))
    copies = {Path(out_dir, file.name): file for file in sorted(sheet.parent.iterdir())}
    if taken := [str(copy) for copy in copies if os.path.lexists(copy)]:
        cause, remedy = "This file would be overwritten.", "Choose another folder."
        raise ProblemError(*(Fault(cause, remedy, Place(file)) for file in taken))
    for copy, file in copies.items():
        write_whole(copy, file.read_bytes())
    return Path(out_dir, sheet.name)
