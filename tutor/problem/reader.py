"""From a file, a text or a dict to a Problem, or to a ProblemError with all that is wrong."""

from __future__ import annotations

import os
import re
from collections import abc
from dataclasses import replace
from typing import Any

from tutor.exact import ZERO, Exact
from tutor.problem import limits, vocabulary
from tutor.problem.cables import read_cables
from tutor.problem.connections import check_sought, connected
from tutor.problem.declarations import Declarations, names_in, read_declarations
from tutor.problem.drawn import drawn_values, scalars
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.expressions import Scope
from tutor.problem.faults import (
    Faults,
    choice,
    describe,
    did_you_mean,
    items_of,
    refusal,
    required,
)
from tutor.problem.joints import read_joints
from tutor.problem.loads import Loads
from tutor.problem.members import read_parts, read_slots
from tutor.problem.model import Problem
from tutor.problem.nodes import Mapping, Node, Scalar, from_python, parse
from tutor.problem.reading import Fields, Reading, within
from tutor.problem.requests import read_find, read_plan
from tutor.problem.supports import read_supports
from tutor.problem.text import decode, read_text
from tutor.problem.units import INTENSITY
from tutor.problem.weights import read_gravity
from tutor.resources import example_paths

Overrides = abc.Mapping[str, object] | None

_START = "Start from an example: `tutor examples right_triangle` prints one."


def load(
    source: str | os.PathLike[str] | abc.Mapping[Any, Any], parameters: Overrides = None
) -> Problem:
    """Read a file, a bundled example by its name, or a dict.

    `parameters` overrides those of the problem, and gives values to its symbols.
    """
    if isinstance(source, abc.Mapping):
        return _read(from_python(source), Faults(), parameters)
    if not isinstance(source, str | os.PathLike):
        cause = f"A problem cannot be loaded from a value of type {type(source).__name__}."
        raise ProblemError(Fault(cause, "Give a path, the name of an example, or a dict."))
    name = os.fspath(source)
    return loads(read_text(locate(name)), name, parameters)


def loads(text: str | bytes, name: str = "", parameters: Overrides = None) -> Problem:
    """Read the contents of a problem file; `name` is what messages call it."""
    repeats: list[Fault] = []
    text = decode(text, name) if isinstance(text, bytes) else text
    root = parse(text, name, prose=vocabulary.PROSE, repeats=repeats)
    faults = Faults(name)
    faults.extend(repeats)
    return _read(root, faults, parameters)


def locate(name: str) -> str:
    """The path of a file or of a bundled example. A file wins."""
    if os.path.exists(name) and not os.path.isdir(name):
        return name
    examples = example_paths()
    if example := examples.get(name.removesuffix(".yaml").casefold().replace("-", "_")):
        return str(example)
    if os.path.isdir(name):
        return name
    if "\n" in name:
        cause = "The text of a problem was given where the name of its file should be."
        raise ProblemError(Fault(cause, "Save it to a file, or use `tutor.problem.loads`."))
    beside = [name + suffix for suffix in (".yaml", ".yml", ".json", ".txt")]
    options = [path for path in beside if os.path.isfile(path)] or examples
    remedy = did_you_mean(name, options, "Check the name; `tutor examples` lists the examples.")
    raise ProblemError(Fault("There is no such file or example.", remedy, Place(name)))


def _read(root: Node, faults: Faults, parameters: Overrides) -> Problem:
    problem = faults.attempt(_problem, root, faults, parameters or {})
    faults.raise_any()
    return replace(required(problem), warnings=tuple(faults.warnings), source=faults.file)


def _problem(root: Node, faults: Faults, overrides: abc.Mapping[str, object]) -> Problem:
    if root.is_empty:
        raise refusal(root, "The file is empty.", _START)
    if not isinstance(root, Mapping):
        raise refusal(root, "This is not a problem: it has no `joints:` section.", _START)
    top = faults.fields(root, vocabulary.PROBLEM)
    wording = _wording(top, faults)
    declared = read_declarations(top, overrides, faults)
    reading = Reading(faults, declared.scope(drawn_values(top, declared), faults, Scope()))
    read_joints(top.get("joints") or Scalar(root.line, 0, 0, ""), reading)
    return replace(_structure(top, declared, reading), **wording)


def _structure(top: Fields, declared: Declarations, reading: Reading) -> Problem:
    faults = reading.faults
    parts = read_parts(top, reading)
    has_parts = any(items_of(top.get(key)) for key in ("members", "bodies", "cables"))
    if not has_parts:
        remedy = "Add `members: [AB, BC]` for a truss, or `bodies` for a frame or a machine."
        faults.add(top.get("members") or top["joints"], "There are no members or bodies.", remedy)
        parts.is_whole = False
    before_loads = len(faults.errors)
    loading = Loads(reading, parts, read_gravity(top.get("g"), reading))
    loading.read(top.get("loads"))
    before_cables = len(faults.errors)
    pulleys, cables = read_cables(top, loading)
    is_whole = parts.is_whole and len(faults.errors) == before_cables
    has_all_loads = len(faults.errors) == before_loads and len(reading.points) == len(reading.keys)
    values = ((name, reading.scope.names[name]) for name in declared.parameters)
    problem = Problem(
        joints=reading.points,
        members=tuple(parts.members.values()),
        bodies=tuple(parts.bodies.values()),
        slots=read_slots(top.get("slots"), parts, reading),
        supports=tuple(read_supports(top.get("supports"), parts, reading)),
        loads=tuple(loading.forces),
        couples=tuple(loading.couples),
        distributed=tuple(loading.distributed),
        pulleys=pulleys,
        cables=cables,
        self_weight=_self_weight(top.get("self_weight"), reading),
        gravity=loading.gravity.used,
        units=declared.units,
        parameters={name: v.amount for name, v in values if v and not v.unknown},
        symbols=tuple(declared.symbols),
        unknowns=tuple(declared.unknowns),
        find=read_find(top.get("find"), reading),
        plan=read_plan(top.get("plan"), parts, reading),
        uses_angles=_uses_angles(top["joints"], declared),
    )
    check_sought(problem, top, reading, has_all_loads and is_whole)
    return connected(problem, parts, reading, is_whole)


def _wording(top: Fields, faults: Faults) -> dict[str, Any]:
    """The title, the statement and the method."""
    found: dict[str, Any] = {}
    for key, limit in (("title", limits.TITLE_LENGTH), ("statement", limits.STATEMENT_LENGTH)):
        if key in top:
            with faults.about(top[key], key):
                found[key] = _prose(top[key], limit)
    if "title" in found:
        found["title"] = " ".join(found["title"].split())
    if "method" in top:
        found["method"] = faults.attempt(choice, top["method"], vocabulary.METHODS, "a method")
    return found


def _prose(node: Node, limit: int) -> str:
    if not isinstance(node, Scalar):
        raise refusal(
            node, f"{describe(node)} stands where text should.", "Put the text in quotes."
        )
    within(node, len(node.text), limit, "characters")
    return "" if node.is_empty else re.sub("[\0-\t\v-\x1f\x7f-\x9f\ud800-\udfff]", " ", node.text)


def _self_weight(node: Node | None, reading: Reading) -> Exact:
    weight = ZERO
    if node is not None:
        with reading.faults.about(node, "self_weight"):
            weight = reading.number(node, INTENSITY)
            if weight.sign < 0:
                raise refusal(node, "It is negative.", "Drop the sign; weight acts down.")
    return weight


def _uses_angles(joints: Node, declared: Declarations) -> bool:
    """Whether a joint is placed by an angle, itself or through a parameter."""
    pending, seen = list(scalars(joints)), set[str]()
    while pending:
        key, node = pending.pop()
        if key == "angle" or re.search(r"(?i)(?<![^\W\d])(sin|cos|tan)(?![^\W\d])", node.text):
            return True
        if declared.parameters:
            new = names_in(node, declared.parameters) - seen
            seen |= new
            pending += [pair for name in new for pair in scalars(declared.parameters[name])]
    return False
