"""The title and the statement."""

from __future__ import annotations

import re

from tutor.exact import is_symbolic
from tutor.problem import limits
from tutor.problem.declarations import Declarations, names_in
from tutor.problem.faults import describe, refusal, required, text_of
from tutor.problem.greek import same_letter
from tutor.problem.nodes import Node, Scalar
from tutor.problem.reading import Fields, Reading, within
from tutor.problem.units import ANGLE, FORCE, INTENSITY, LENGTH, MASS, MOMENT

_CONTROL = re.compile("[\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_AS_TYPED = re.compile(r"-?[\d.]+(/\d+)?( ?[^\d\s*+-]+)?")


def read_wording(top: Fields, declared: Declarations, reading: Reading) -> tuple[str, str]:
    """In both, `{h}` stands for the value of the parameter h."""

    def filled(match: re.Match[str]) -> str:
        name = same_letter(match[1], declared.parameters)
        return _value_text(name, declared, reading) if name else match[0]

    found = dict.fromkeys(("title", "statement"), "")
    for key, limit in zip(found, (limits.TITLE_LENGTH, limits.STATEMENT_LENGTH), strict=True):
        if key in top:
            with reading.faults.about(top[key], key):
                found[key] = re.sub(r"\{(\w+)\}", filled, read_prose(top[key], limit))
    return " ".join(found["title"].split()), found["statement"]


def read_prose(node: Node, limit: int) -> str:
    if not isinstance(node, Scalar):
        cause = f"{describe(node)} stands where text should."
        raise refusal(node, cause, "Put the text in quotes.")
    within(node, len(node.text), limit, "characters")
    return "" if node.is_empty else _CONTROL.sub(" ", node.text)


def _value_text(name: str, declared: Declarations, reading: Reading) -> str:
    """As typed when that is a number, with any unit; a formula is worked out."""
    value = required(reading.scope.names[name])
    typed = text_of(declared.parameters[name], "a number")
    is_number = _AS_TYPED.fullmatch(typed) and not names_in(
        declared.parameters[name], declared.names
    )
    if is_number or value.unknown or is_symbolic(value.amount):
        return typed
    length, force = declared.units.length, declared.units.force
    units = {LENGTH: length, FORCE: force, MOMENT: f"{force}·{length}", MASS: "kg"}
    units[INTENSITY] = f"{force}/{length}"
    unit = "°" if value.dimension == ANGLE else f" {units.get(value.dimension, '')}"
    return f"{float(value.amount):.6g}{unit}".rstrip()
