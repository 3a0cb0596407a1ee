"""What a YAML parser's complaint means to someone who has never heard of YAML."""

from __future__ import annotations

import re

import yaml

from tutor.problem import limits
from tutor.problem.errors import Fault, Place
from tutor.problem.text import quoted

_UNREADABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
TOO_DEEP = f"The nesting is over the limit of {limits.NESTING} levels.", "Check the brackets."
_NO_COLON = "This line has no colon after its name.", "Write it as `name: value`."
_COMMAS = "Close it, and put a comma between each two entries."
# A piece of the complaint; whether the fault lies where the construct began; cause; remedy.
_MEANINGS = (
    ("nesting depth", False, *TOO_DEEP),
    ("flow sequence", True, "A `[` is not closed, or a comma is missing after it.", _COMMAS),
    ("flow mapping", True, "A `{` is not closed, or a comma is missing after it.", _COMMAS),
    ("flow node", False, "An entry is missing or misplaced.", "Check the commas and brackets."),
    (
        "escape",
        False,
        "A backslash inside double quotes starts an escape.",
        "Use single quotes round this text.",
    ),
    ("quoted scalar", True, "A quotation mark is not closed.", "Close it, or remove it."),
    ("simple key", True, *_NO_COLON),
    (
        "mapping values",
        False,
        "A colon stands where none is expected.",
        "Check the indentation and the colon of the line above; quote text that holds a colon.",
    ),
    (
        "cannot start any token",
        False,
        "A value starts with a character that YAML reserves.",
        "Put the value in quotes.",
    ),
    (
        "block",
        False,
        "This line does not fit with those above it.",
        "Indent the entries of a section alike, start each item of a list with `- `, and leave"
        " nothing after a closing bracket.",
    ),
)


def explain(error: Exception, text: str, name: str) -> Fault:
    if not isinstance(error, yaml.MarkedYAMLError) or error.problem_mark is None:
        found = _UNREADABLE.search(text)
        line = text.count("\n", 0, found.start()) + 1 if found else None
        return Fault(
            "There is a control character here.", "Type the line again.", Place(name, line)
        )
    mark, complaint = error.problem_mark, f"{error.context or ''} {error.problem}".strip()
    cause, remedy = f"This is not valid YAML ({complaint}).", "Check its quotes and brackets."
    for piece, at_start, *meaning in _MEANINGS:
        if piece in complaint:
            cause, remedy = meaning
            mark = (error.context_mark if at_start else None) or mark
            break
    lines = text.rstrip().split("\n")
    index = min(mark.line, len(lines) - 1)
    if "mapping values" in complaint and index and re.fullmatch(r"\s*\w[^:#]*", lines[index - 1]):
        index, cause, remedy = index - 1, *_NO_COLON
    return Fault(f"{quoted(lines[index].strip())}: {cause}", remedy, Place(name, index + 1))
