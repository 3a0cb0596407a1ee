"""The values that a parameter may take: one value, a list, or a range with a step."""

from __future__ import annotations

import re
from collections import abc
from fractions import Fraction

from tutor.notation.decimals import terminating
from tutor.notation.numbers import TYPED_DECIMAL
from tutor.problem.expressions import Scope, evaluate
from tutor.problem.faults import COMMA_REMEDY, Faults, Words, refusal, text_of, words_of
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.problem.reading import cut_number, need
from tutor.problem.text import normalise, quoted
from tutor.sheets import limits

_KEYS: Words = {"from": ("min", "start"), "to": ("max", "end"), "step": ("by",)}
_RANGE = re.compile(
    r"(?:from )?(?P<from>.+?)(?: to | ?(?:\.{2,3}|…) ?)(?P<to>.+?)"
    r"(?:,? (?:step|by|in steps of) (?P<step>.+))?",
    re.IGNORECASE,
)
_WITH_UNIT = re.compile(r"([-+]?[\d.,/ ]*\d(?:[eE][-+]?\d+)?) ?((?:[^\W\d]|[°'\"]).*)?")
_DASHED = re.compile(r"[\d.]+ ?- ?[\d.]+(?: ?[^\W\d].*)?")
_SAMPLE = "`2 to 4 step 0.5`"


def read_values(node: Node, faults: Faults) -> tuple[str, ...]:
    """Each value as text, to be read in the problem's own units and names."""
    if isinstance(node, Mapping):
        fields = faults.fields(node, _KEYS)
        for key, example in (("from", "2"), ("to", "4")):
            need(fields, key, example)
        return _range({key: _typed(value) for key, value in fields.items()})
    if isinstance(node, Scalar) and (match := _RANGE.fullmatch(_typed(node))):
        return _range({key: text for key, text in match.groupdict().items() if text})
    items = words_of(node, r",\s|;")
    if not items:
        raise refusal(node, "It has no value.", f"Give a number, a list or a range: {_SAMPLE}.")
    _check_count(len(items))
    if isinstance(node, Sequence):
        _check_commas(items)
    return tuple(dict.fromkeys(map(_listed_value, items)))


def _listed_value(item: Node) -> str:
    text = _typed(item)
    if _RANGE.fullmatch(text):
        raise refusal(item, f"The range {quoted(text)} stands in a list.", "Drop the brackets.")
    if _DASHED.fullmatch(text):
        cause = f"{quoted(text)} could be a range or a subtraction."
        raise refusal(item, cause, f"Write a range like {_SAMPLE}, or give the difference.")
    return _spelt(Fraction(text)) if re.fullmatch(r"-?\d{1,15}\.\d{1,15}", text) else text


def _check_commas(items: tuple[Node, ...]) -> None:
    """[1,2,3] is three values, but [1,5, 2] was meant as two."""
    cuts = [cut_number(items[index : index + 2]) for index in range(len(items) - 1)]
    if any(cuts) and not all(cuts):
        cause = f"The comma in {quoted(max(cuts, key=bool))} separates two values."
        raise refusal(None, cause, COMMA_REMEDY)


def _range(texts: abc.Mapping[str, str]) -> tuple[str, ...]:
    parts = {key: _number_and_unit(text) for key, text in texts.items()}
    units = {unit.casefold(): unit for _, unit in parts.values() if unit}
    if len(units) > 1:
        raise refusal(None, "The range mixes units.", "Give its ends and its step in one unit.")
    unit = "".join(units.values())
    low, high = sorted((parts["from"][0], parts["to"][0]))
    if "step" not in parts and (low.denominator > 1 or high.denominator > 1):
        raise refusal(None, "The range has no step.", f"Add one, as in {_SAMPLE}.")
    step = abs(parts["step"][0]) if "step" in parts else Fraction(1)
    if not step or 0 < high - low < step:
        cause = f"A step of {_spelt(step)} does not lead from {_spelt(low)} to {_spelt(high)}."
        raise refusal(None, cause, "Give a step above zero and no longer than the range.")
    count = (high - low) // step + 1
    _check_count(count)
    first, way = parts["from"][0], 1 if parts["from"][0] == low else -1
    values = sorted(first + way * index * step for index in range(count))
    return tuple(f"{_spelt(value)} {unit}".rstrip() for value in values)


def _number_and_unit(text: str) -> tuple[Fraction, str]:
    match = _WITH_UNIT.fullmatch(text)
    value = evaluate(match[1], Scope()).fraction if match else None
    if match is None or value is None:
        remedy = "A range takes plain numbers; put expressions in a list."
        raise refusal(None, f"{quoted(text)} is not a number.", remedy)
    return value, match[2] or ""


def _check_count(count: int) -> None:
    if count > limits.VALUES:
        cause = f"It has {count:,} values, over the limit of {limits.VALUES:,}."
        raise refusal(None, cause, "Use a longer step or fewer values.")


def _spelt(value: Fraction) -> str:
    decimal = terminating(value, TYPED_DECIMAL)
    return str(value) if decimal is None else f"{decimal:f}"


def _typed(node: Node) -> str:
    return normalise(text_of(node, "a number"))
