"""The jinja2 templates: the bundled ones, overridden by any in the user's folder."""

from __future__ import annotations

import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

import jinja2

from tutor.problem.errors import Fault, Place, ProblemError
from tutor.resources import TEMPLATES

# Braces and # are everywhere in LaTeX, so its templates mark jinja's parts differently.
_LATEX_SYNTAX: dict[str, Any] = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
}


def environment(folder: Path | None = None, latex: bool = False) -> jinja2.Environment:
    """Templates by their path under `templates/`. Those named *.html escape what they print.

    `bundled/NAME` is always the bundled template, so that an override can extend it.
    """
    if folder is None:
        return _bundled_environment(latex)
    if not Path(folder).is_dir():
        remedy = "Give the folder that holds your templates, such as html/page.html."
        raise ProblemError(Fault("There is no such folder.", remedy, Place(str(folder))))
    return _new_environment([Path(folder), TEMPLATES], latex)


def fill(name: str, folder: Path | None, /, **values: object) -> str:
    """The template `name` with `values` filled in."""
    with reporting_faults(folder):
        return environment(folder, name.endswith(".tex")).get_template(name).render(values)


@contextmanager
def reporting_faults(folder: Path | None) -> Iterator[None]:
    """Turn an error raised in one of the user's templates into a ProblemError at its line."""
    try:
        yield
    except ProblemError:
        raise
    except Exception as error:
        place = None if folder is None else _place(error, Path(folder))
        if place is None:
            raise
        raise template_error(_cause(error), place) from error


def template_error(cause: str, place: Place) -> ProblemError:
    remedy = "Correct it, or remove the file to use the bundled template."
    return ProblemError(Fault(f"This template fails: {cause.rstrip('.')}.", remedy, place))


@cache
def _bundled_environment(latex: bool) -> jinja2.Environment:
    return _new_environment([TEMPLATES], latex)


def _new_environment(folders: list[Path], latex: bool) -> jinja2.Environment:
    bundled = jinja2.PrefixLoader({"bundled": jinja2.FileSystemLoader(TEMPLATES)})
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader([_Loader(folders, encoding="utf-8-sig"), bundled]),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        **(_LATEX_SYNTAX if latex else {}),
    )


class _Loader(jinja2.FileSystemLoader):
    def get_source(self, environment: jinja2.Environment, template: str) -> Any:
        try:
            return super().get_source(environment, template)
        except UnicodeDecodeError as error:
            line = error.object[: error.start].count(b"\n") + 1
            place = Place(str(Path(self.searchpath[0], template)), line)
            raise template_error("it is not saved as UTF-8", place) from error


def _place(error: Exception, folder: Path) -> Place | None:
    """The innermost line of the user's templates; jinja2 puts those into the traceback."""
    for frame, line in reversed(list(traceback.walk_tb(error.__traceback__))):
        path = Path(frame.f_code.co_filename)
        is_own = path.is_file() and path.resolve().is_relative_to(folder.resolve())
        if is_own and path.suffix != ".py":
            # The frame of a macro called from Python still counts lines of compiled code.
            template = frame.f_globals.get("__jinja_template__")
            return Place(str(path), template.get_corresponding_lineno(line) if template else line)
    return None


def _cause(error: Exception) -> str:
    if isinstance(error, jinja2.TemplateNotFound):
        return f"there is no template {error.name}"
    if isinstance(error, jinja2.TemplateError) and error.message:
        return error.message
    return str(error) or type(error).__name__
