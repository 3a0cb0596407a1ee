"""Units, parameters, symbols and unknowns: all that expressions can refer to."""

from __future__ import annotations

import re
from collections import abc
from dataclasses import dataclass, field, replace
from graphlib import CycleError, TopologicalSorter

from tutor.exact import ONE, symbol
from tutor.problem import limits, remedies, vocabulary
from tutor.problem.expressions import Scope, evaluate, measure, named
from tutor.problem.faults import (
    Faults,
    did_you_mean,
    items_of,
    listed,
    refusal,
    text_of,
    words_of,
)
from tutor.problem.greek import same_letter
from tutor.problem.model import Units
from tutor.problem.names import new_name
from tutor.problem.nodes import Mapping, Node, Scalar, from_python
from tutor.problem.reading import Fields, within
from tutor.problem.text import normalise, quoted
from tutor.problem.tokens import FUNCTIONS, PI, tokens_of
from tutor.problem.units import FORCE_UNITS, LENGTH_UNITS, PLAIN, find_unit
from tutor.problem.values import Value

_UNITS_BY_KIND = {"length": LENGTH_UNITS, "force": FORCE_UNITS}


@dataclass
class Declarations:
    units: Units
    parameters: dict[str, Node] = field(default_factory=dict)
    symbols: dict[str, float | None] = field(default_factory=dict)  # with the value to draw it at
    unknowns: dict[str, Node] = field(default_factory=dict)

    @property
    def names(self) -> set[str]:
        return {*self.parameters, *self.symbols, *self.unknowns}

    def scope(self, drawn: abc.Mapping[str, float], faults: Faults, blank: Scope) -> Scope:
        """Evaluate the parameters, each after those that it uses."""
        names: dict[str, Value | None] = dict.fromkeys(self.parameters)
        names |= {name: named(symbol(name, drawn[name])) for name in self.symbols}
        names |= {name: Value(ONE, is_open=True, unknown=name) for name in self.unknowns}
        scope = replace(blank, units=self.units, names=names)
        uses = {name: names_in(node, names) for name, node in self.parameters.items()}
        for name in in_order(uses, self.parameters, faults, "parameter"):
            with faults.about(self.parameters[name], f"Parameter {name}"):
                value = measure(text_of(self.parameters[name], "a number"), scope)
                names[name] = replace(value, is_open=value.is_open or value.dimension == PLAIN)
        return scope


def read_declarations(
    top: Fields, overrides: abc.Mapping[str, object], faults: Faults
) -> Declarations:
    found = Declarations(_units(top.get("units"), faults))
    for name, node in _declared(top.get("parameters"), "parameter", found, faults):
        if node is None:
            faults.add(top["parameters"], f"Parameter {name} has no value.", f"Write `{name}: 3`.")
        found.parameters[name] = node or Scalar(None, 0, 0, "1")
    for name, node in _declared(top.get("symbols"), "symbol", found, faults):
        found.symbols[name] = None
        with faults.about(node, f"Symbol {name}"):
            found.symbols[name] = None if node is None else _drawn_value(node, found.units)
    for name, node in _declared(top.get("unknowns"), "unknown", found, faults):
        found.unknowns[name] = top["unknowns"]
        if node is not None:
            faults.add(
                node, f"The unknown {name} is given a value.", f"Write `unknowns: [{name}]`."
            )
    for name, value in overrides.items():
        with faults.about(None):
            _override(normalise(str(name)), value, found)
    return found


def names_in(node: Node, names: abc.Collection[str]) -> set[str]:
    return {t.text for t in tokens_of(node, names) if t.kind == "name" and t.text in names}


def in_order(
    uses: abc.Mapping[str, abc.Collection[str]], nodes: Fields, faults: Faults, what: str
) -> list[str]:
    """Each name after those that it uses. Names defined in a circle are reported and left out."""
    graph = {name: sorted(used) for name, used in uses.items()}
    while any(graph.values()):
        try:
            return [name for name in TopologicalSorter(graph).static_order() if name in graph]
        except CycleError as error:
            circle = error.args[1][::-1]
            route = listed(circle, "and back to")
            cause = f"The {what} {circle[0]} is defined by way of itself ({route})."
            faults.add(nodes[circle[0]], cause, "Give one of them in plain numbers.")
            graph = {name: used for name, used in graph.items() if name not in circle}
    return list(graph)


def _units(node: Node | None, faults: Faults) -> Units:
    given: list[tuple[str | None, Node]]
    if isinstance(node, Mapping):
        given = list(faults.fields(node, vocabulary.UNITS, remedies.UNITS).items())
    else:
        given = [(None, word) for word in words_of(node, r"[,;\s]")]
    found: dict[str, str] = {}
    for kind, word in given:
        if word.is_empty or (
            isinstance(word, Scalar) and word.text.lower() in ("none", "unitless")
        ):
            continue
        with faults.about(word):
            kind, name = _unit(word, kind)
            if found.setdefault(kind, name) != name:
                raise refusal(word, f"There are two {kind} units.", "Keep one.")
            continue
        # Stand in for the faulty unit, or every value that has a unit would be reported too.
        for unread in [kind] if kind else _UNITS_BY_KIND:
            found.setdefault(unread, _UNITS_BY_KIND[unread][0])
    return Units(**found)


def _unit(node: Node, wanted: str | None) -> tuple[str, str]:
    text = normalise(text_of(node, "a unit"))
    unit = find_unit(text.rstrip("."))
    kinds = [wanted] if wanted else list(_UNITS_BY_KIND)
    for kind in kinds:
        if unit and unit.name in _UNITS_BY_KIND[kind]:
            return kind, unit.name
    allowed = listed((name for kind in kinds for name in _UNITS_BY_KIND[kind]), "or")
    cause = f"{quoted(text)} is not one of the units of {listed(kinds)}."
    raise refusal(node, cause, f"Use {allowed}.")


def _declared(
    section: Node | None, what: str, found: Declarations, faults: Faults
) -> abc.Iterator[tuple[str, Node | None]]:
    """The new names of a list or a mapping, with their values."""
    entries: list[tuple[Node, Node | None]] = []
    for item in words_of(section, r"[,;\s]") if what != "parameter" else items_of(section):
        entries += item.pairs if isinstance(item, Mapping) else [(item, None)]
    limit = {"parameter": limits.PARAMETERS, "symbol": limits.SYMBOLS, "unknown": limits.UNKNOWNS}
    within(section, len(entries), limit[what], f"{what}s")
    for key, value in entries:
        if name := faults.attempt(_variable_name, key, what, found.names):
            yield name, None if value is None or value.is_empty else value


def _variable_name(node: Node, what: str, taken: set[str]) -> str:
    text = normalise(text_of(node, f"the name of a {what}"))
    if not (text.isidentifier() and re.fullmatch(r"[^\W\d_]\w*", text)):
        remedy = "Start with a letter, and go on with letters, digits or `_`."
        if "=" in text:
            remedy = "Write a value as `name: value`."
        raise refusal(node, f"{quoted(text)} cannot name a {what}.", remedy)
    if text.casefold() in (*FUNCTIONS, *PI):
        raise refusal(node, f"`{text}` has a meaning of its own.", f"Give the {what} another name.")
    if twin := same_letter(text, taken):
        remedy = "A name is a parameter, a symbol or an unknown; keep one."
        first = "" if twin == text else f", first as {quoted(twin)}"
        raise refusal(node, f"{quoted(text)} is declared twice{first}.", remedy)
    return new_name(node, what)


def _drawn_value(node: Node, units: Units) -> float:
    value = evaluate(text_of(node, "a number"), Scope(units, undeclared="Give a number."))
    if value.sign <= 0:
        raise refusal(node, "A symbol stands for a positive value.", "Draw it at one above zero.")
    return float(value)


def _override(name: str, value: object, found: Declarations) -> None:
    settable = [*found.parameters, *found.symbols]
    name = same_letter(name, settable) or name
    if name not in settable:
        others = f"Use {listed(settable, 'or')}." if settable else "Declare it under `parameters`."
        cause = f"There is no parameter {quoted(name)} to set."
        raise refusal(None, cause, did_you_mean(name, settable, others))
    found.symbols.pop(name, None)
    found.parameters[name] = from_python(value)
