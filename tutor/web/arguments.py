"""Check the JSON of a request against the signature of the function that it is for."""

from __future__ import annotations

import inspect
from collections.abc import Callable
from types import UnionType
from typing import Any, get_args, get_origin, get_type_hints

_NESTING = 6


class RequestError(Exception):
    """A request that the editor's page would not send."""


def checked(function: Callable[..., Any], given: object, **trusted: object) -> dict[str, Any]:
    """The keyword arguments for a call."""
    if not isinstance(given, dict):
        raise RequestError("The request is not a JSON object.")
    try:
        inspect.signature(function).bind(**given, **trusted)
    except TypeError as error:
        raise RequestError(f"The request does not fit: {error}.") from None
    hints = get_type_hints(function)
    for name, value in given.items():
        hint = hints[name]
        options = get_args(hint) if isinstance(hint, UnionType) else (hint,)
        kinds = tuple(get_origin(option) or option for option in options)
        if not (isinstance(value, kinds) and _is_text(value)):
            raise RequestError(f"The request's {name} is of the wrong type.")
    return given | trusted


def _is_text(value: object, depth: int = 0) -> bool:
    """Everything travels as text, so that numbers stay as they were typed."""
    if isinstance(value, dict | list):
        items = value.values() if isinstance(value, dict) else value
        return depth < _NESTING and all(_is_text(item, depth + 1) for item in items)
    return isinstance(value, str)
