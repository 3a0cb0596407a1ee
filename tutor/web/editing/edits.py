"""Apply one edit from the drawing to the text of a problem file."""

from __future__ import annotations

import copy
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from tutor.problem.errors import Place, ProblemError
from tutor.web.arguments import RequestError, checked
from tutor.web.editing import loading, parts
from tutor.web.editing.outline import Outline
from tutor.web.editing.parts import Selection
from tutor.web.editing.patching import patched
from tutor.web.editing.shapes import data_of, regular
from tutor.web.editing.unreadable import mistakes, readable


def set_units(outline: Outline, length: str, force: str) -> Selection:
    """The numbers stay as they are."""
    old = outline.data.get("units")
    units = (old if isinstance(old, dict) else {}) | {"length": length, "force": force}
    outline.put("units", {kind: unit for kind, unit in units.items() if unit})
    return None


def set_title(outline: Outline, title: str) -> Selection:
    outline.put("title", " ".join(title.split()))
    return None


def declare(outline: Outline, name: str) -> Selection:
    outline.declare_names_in(name)
    return None


_EDITS: tuple[Callable[..., Selection], ...] = (
    parts.add_joint,
    parts.add_member,
    parts.add_body,
    parts.place_joint,
    parts.rename_joint,
    parts.remove_joint,
    parts.remove_member,
    parts.remove_body,
    loading.set_support,
    loading.remove_support,
    loading.add_load,
    loading.set_load,
    loading.remove_load,
    loading.seek_load,
    loading.ask_for,
    loading.ask_for_all,
    loading.remove_plan,
    set_units,
    set_title,
    declare,
)


def edited(text: str, edit: Mapping[str, Any]) -> tuple[str, Selection]:
    """`edit` holds the name of an edit under `do`, and its arguments.

    An edit that would put a mistake into the file is refused, unless it removes something.
    """
    arguments = dict(edit)
    name = arguments.pop("do", None)
    change = next((function for function in _EDITS if function.__name__ == name), None)
    if change is None:
        raise RequestError("There is no such edit.")
    source = readable(text)
    before = data_of(regular(source.text))
    outline = Outline(copy.deepcopy(before), set(re.findall(r"\w+", " ".join(source.skipped))))
    used = outline.names_used()
    selection = change(**checked(change, arguments, outline=outline))
    _forget(used - outline.names_used(), outline)
    wanted = {
        key: value for key, value in outline.data.items() if value or before.get(key) == value
    }
    result = patched(text, wanted, lambda text: regular(readable(text).text))
    if not change.__name__.startswith("remove"):
        _refuse_new_mistakes(text, result)
    return result, selection


def _forget(names: set[str], outline: Outline) -> None:
    for name in names:
        outline.undeclare("symbols", name)
        outline.undeclare("unknowns", name)


def _refuse_new_mistakes(old_text: str, new_text: str) -> None:
    if (new := mistakes(new_text)) and len(new) > len(old := mistakes(old_text)):
        causes = {fault.cause for fault in old}
        fresh = [fault for fault in new if fault.cause not in causes] or new
        raise ProblemError(*(replace(fault, place=Place()) for fault in fresh))
