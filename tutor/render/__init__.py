"""From a booklet to a file in each format. Nothing here computes statics."""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from tutor.problem.errors import Fault, ProblemError
from tutor.render.rendered import Rendered

if TYPE_CHECKING:
    from tutor.options import FigureFormat, Format, Options
    from tutor.writeup.document import Booklet

__all__ = ["Rendered", "figure_files", "render", "require_compatible"]

# Imported on demand, so that text needs neither jinja2 nor matplotlib.
_MODULES = {"text": "text", "html": "html", "tex": "latex", "pdf": "pdf", "md": "markdown"}
_FORMATS_OF_STYLE = {"slides": ("html", "pdf", "tex"), "practice": ("html",)}


def render(booklet: Booklet, format: Format, options: Options, stem: str = "solution") -> Rendered:
    """`stem` is the main file's name without its extension; the figure folder is named after it."""
    if format not in _MODULES:
        raise _refusal(f"There is no page format {format!r}.", f"Use {_either(tuple(_MODULES))}.")
    require_compatible(format, options)
    rendered: Rendered = import_module(f"tutor.render.{_MODULES[format]}").render(
        booklet, options, stem
    )
    return rendered


def require_compatible(format: Format, options: Options) -> None:
    """Refuse options that make no sense in this format."""
    formats = _FORMATS_OF_STYLE.get(options.style, (format,))
    if format not in formats:
        cause = f"The {options.style} style cannot be written as {format}."
        raise _refusal(cause, f"Use the format {_either(formats)}, or another style.")
    if options.fragment and format != "tex":
        cause = f"Only LaTeX can be written as a fragment, not {format}."
        raise _refusal(cause, "Use the format tex, or leave out the fragment option.")


def figure_files(
    booklet: Booklet, figure_format: FigureFormat, options: Options
) -> dict[str, bytes]:
    """Every figure on its own, by file name: `problem.svg`, `step-03.svg`."""
    from tutor.render.pictures import paint_all

    pictures = paint_all(booklet, figure_format, options)
    return {f"{name}.{figure_format}": picture.data for name, picture in pictures.items()}


def _either(names: tuple[str, ...]) -> str:
    return " or ".join(filter(None, (", ".join(names[:-1]), names[-1])))


def _refusal(cause: str, remedy: str) -> ProblemError:
    return ProblemError(Fault(cause, remedy))
