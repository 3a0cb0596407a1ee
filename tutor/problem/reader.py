"""From a file, a text or a dict to a Problem, or to a ProblemError with all that is wrong."""

from __future__ import annotations

import os
import re
from collections import abc
from dataclasses import dataclass, field, replace
from typing import Any

from tutor.exact import ZERO, Exact, Vector
from tutor.problem import remedies, vocabulary
from tutor.problem.cables import read_cables
from tutor.problem.connections import connected
from tutor.problem.declarations import Declarations, names_in, read_declarations
from tutor.problem.drawn import drawn_values, scalars
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.expressions import Scope
from tutor.problem.faults import (
    Faults,
    did_you_mean,
    items_of,
    refusal,
)
from tutor.problem.geometry import through_every_point
from tutor.problem.joints import read_joints
from tutor.problem.loading import Load, Loads
from tutor.problem.members import read_parts, read_slots
from tutor.problem.model import Couple, DistributedLoad, PointLoad, Problem
from tutor.problem.nodes import Mapping, Node, Scalar, from_python, parse
from tutor.problem.reading import Fields, Reading
from tutor.problem.requests import asks_for_all, read_find, read_method, read_plan
from tutor.problem.sought import check_names, check_sought
from tutor.problem.supports import read_supports
from tutor.problem.text import decode, guessed_page, read_bytes
from tutor.problem.tokens import tokens_of
from tutor.problem.weights import Gravity, read_gravity
from tutor.problem.wording import read_wording
from tutor.resources import example_paths

Overrides = abc.Mapping[str, object] | None

_TRIGONOMETRY = re.compile("sin|cos|tan|cot|csc|sec", re.IGNORECASE)
_START = "Start from an example: `tutor examples right_triangle` prints one."


@dataclass(frozen=True)
class Draft:
    """What could be read of a file that is still being written."""

    problem: Problem  # with every joint that has a place, loose or not; there may be none
    faults: tuple[Fault, ...]
    unfinished: tuple[Fault, ...]  # those of the faults that only mean "not drawn yet"
    loads: tuple[tuple[Load, ...], ...]  # what each item of `loads` gave
    scope: Scope  # the names that its expressions may use


@dataclass
class _Progress:
    faults: Faults
    problem: Problem = field(default_factory=lambda: Problem({}))
    scope: Scope = field(default_factory=Scope)
    points: abc.Mapping[str, Vector] = field(default_factory=dict)
    loads: list[tuple[Load, ...]] = field(default_factory=list)


def load(
    source: str | os.PathLike[str] | abc.Mapping[Any, Any], parameters: Overrides = None
) -> Problem:
    """Read a file, a bundled example by its name, or a dict.

    `parameters` overrides those of the problem, and gives values to its symbols.
    """
    if isinstance(source, abc.Mapping):
        return from_node(from_python(source), "", parameters)
    if not isinstance(source, str | os.PathLike):
        cause = f"A problem cannot be loaded from a value of type {type(source).__name__}."
        raise ProblemError(Fault(cause, "Give a path, the name of an example, or a dict."))
    name = os.fspath(source)
    return loads(read_bytes(locate(name)), name, parameters)


def loads(text: str | bytes, name: str = "", parameters: Overrides = None) -> Problem:
    """Read the contents of a problem file; `name` is what messages call it."""
    return _checked(*_parsed(text, name), parameters)


def from_node(root: Node, name: str = "", parameters: Overrides = None) -> Problem:
    """Read a problem that is parsed already, such as one inside a sheet file."""
    return _checked(root, Faults(name), parameters)


def draft(text: str, name: str = "") -> Draft:
    """Read as much as can be read. Only text that is not YAML raises."""
    root, faults = _parsed(text, name)
    progress = _Progress(faults)
    try:
        faults.attempt(_read, root, {}, progress)
        faults.raise_any()
        errors: tuple[Fault, ...] = ()
    except ProblemError as error:
        errors = error.faults
    problem = replace(progress.problem, joints=progress.points, warnings=tuple(faults.warnings))
    return Draft(problem, errors, tuple(faults.gaps), tuple(progress.loads), progress.scope)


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
    beside = (name + suffix for suffix in (".yaml", ".yml", ".json", ".txt"))
    remedy = did_you_mean(name, examples, "Check the name; `tutor examples` lists the examples.")
    remedy = next((f"Did you mean `{path}`?" for path in beside if os.path.isfile(path)), remedy)
    raise ProblemError(Fault("There is no such file or example.", remedy, Place(name)))


def _parsed(text: str | bytes, name: str) -> tuple[Node, Faults]:
    faults = Faults(name)
    if isinstance(text, bytes):
        data, text = text, decode(text, name)
        page = guessed_page(data)
        if page not in (None, "cp1252"):  # the Western page is by far the commonest
            cause = f"The file is not UTF-8, and was read as {page}."
            faults.warn(None, cause, "If its text looks wrong, save it as UTF-8.")
    repeats: list[Fault] = []
    root = parse(text, name, prose=vocabulary.PROSE, repeats=repeats)
    faults.extend(repeats)
    return root, faults


def _checked(root: Node, faults: Faults, parameters: Overrides) -> Problem:
    progress = _Progress(faults)
    faults.attempt(_read, root, parameters or {}, progress)
    faults.raise_any()
    return replace(progress.problem, warnings=tuple(faults.warnings))


def _read(root: Node, overrides: abc.Mapping[str, object], progress: _Progress) -> None:
    faults = progress.faults
    if root.is_empty:
        faults.add_gap(root, "The file is empty.", _START)
        return
    if not isinstance(root, Mapping):
        raise refusal(root, "This is not a problem: it has no `joints:` section.", _START)
    top = faults.fields(root, vocabulary.PROBLEM, remedies.PROBLEM)
    declared = read_declarations(top, overrides, faults)
    reading = Reading(faults, declared.scope(drawn_values(top, declared), faults, Scope()))
    gravity = read_gravity(top.get("g"), reading)
    progress.scope, progress.problem = reading.scope, _heading(top, declared, reading, gravity)
    read_joints(top.get("joints") or Scalar(root.line, 0, 0, ""), reading)
    progress.points = reading.points
    progress.problem = _structure(top, reading, gravity, progress)


def _heading(top: Fields, declared: Declarations, reading: Reading, gravity: Gravity) -> Problem:
    """All that does not depend on the joints."""
    faults, names = reading.faults, reading.scope.names
    title, statement = read_wording(top, declared, reading)
    known = {name: value.amount for name, value in names.items() if value and not value.unknown}
    method = top.get("method")
    return Problem(
        joints={},
        self_weight=_self_weight(top.get("self_weight"), gravity),
        units=declared.units,
        title=title,
        statement=statement,
        parameters={name: known[name] for name in declared.parameters if name in known},
        symbols=tuple(declared.symbols),
        unknowns=tuple(declared.unknowns),
        method=faults.attempt(read_method, method) or "auto",
        uses_angles=_uses_angles(top.get("joints"), declared),
        source=faults.file,
    )


def _structure(top: Fields, reading: Reading, gravity: Gravity, progress: _Progress) -> Problem:
    faults = reading.faults
    parts = read_parts(top, reading)
    for name, body in parts.bodies.items():
        parts.bodies[name] = replace(body, path=through_every_point(body.path, reading.points))
    if not any(items_of(top.get(key)) for key in ("members", "bodies", "cables")):
        remedy = "Add `members: [AB, BC]` for a truss, or `bodies` for a frame or a machine."
        faults.add_gap(
            top.get("members") or top["joints"], "There are no members or bodies.", remedy
        )
    before_loads = len(faults.errors)
    loading = Loads(reading, parts, gravity)
    progress.loads = loading.read(top.get("loads"))
    applied = [load for entry in progress.loads for load in entry]
    before_cables = len(faults.errors)
    pulleys, cables = read_cables(top, loading)
    has_all_parts = parts.is_whole and len(faults.errors) == before_cables
    has_all_loads = len(faults.errors) == before_loads and len(reading.points) == len(reading.keys)
    problem = replace(
        progress.problem,
        joints=reading.points,
        members=tuple(parts.members.values()),
        bodies=tuple(parts.bodies.values()),
        slots=read_slots(top.get("slots"), parts, reading),
        supports=tuple(read_supports(top.get("supports"), parts, reading)),
        loads=tuple(load for load in applied if isinstance(load, PointLoad)),
        couples=tuple(load for load in applied if isinstance(load, Couple)),
        distributed=tuple(load for load in applied if isinstance(load, DistributedLoad)),
        pulleys=pulleys,
        cables=cables,
        gravity=gravity.used,
        find=read_find(top.get("find"), parts, reading),
        plan=read_plan(top.get("plan"), parts, [cable.name for cable in cables], reading),
    )
    check_sought(problem, top, reading, has_all_loads and has_all_parts)
    problem = connected(problem, parts, reading, has_all_parts and bool(parts.nodes or cables))
    check_names(problem, top, reading)
    return replace(problem, find=()) if asks_for_all(problem) else problem


def _self_weight(node: Node | None, gravity: Gravity) -> Exact:
    weight = ZERO
    if node is not None:
        with gravity.reading.faults.about(node, "self_weight"):
            weight = gravity.intensity(node)
            if weight.sign < 0:
                raise refusal(node, "It is negative.", "Drop the sign; weight acts down.")
    return weight


def _uses_angles(joints: Node | None, declared: Declarations) -> bool:
    """Whether a joint is placed by an angle, itself or through a parameter."""
    pending, seen = list(scalars(joints)), set[str]()
    while pending:
        key, node = pending.pop()
        if key == "angle" or _has_trigonometry(node, declared):
            return True
        if declared.parameters and not node.text.isdigit():
            new = names_in(node, declared.parameters) - seen
            seen |= new
            pending += [pair for name in new for pair in scalars(declared.parameters[name])]
    return False


def _has_trigonometry(node: Scalar, declared: Declarations) -> bool:
    tokens = tokens_of(node, declared.names) if _TRIGONOMETRY.search(node.text) else []
    return any(t.kind == "function" and _TRIGONOMETRY.fullmatch(t.text) for t in tokens)
