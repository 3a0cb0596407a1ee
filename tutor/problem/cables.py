"""The `pulleys` and `cables` sections."""

from __future__ import annotations

from collections import abc
from dataclasses import replace
from itertools import count, pairwise

from tutor.problem import limits, vocabulary
from tutor.problem.faults import choice, describe, items_of, refusal, required, words_of
from tutor.problem.loading import Loads
from tutor.problem.model import Cable, FreeEnd, Pulley, Wrap
from tutor.problem.names import new_name
from tutor.problem.nodes import Mapping, Node
from tutor.problem.reading import Fields, Reading, need, one_of, within
from tutor.problem.units import LENGTH


def read_cables(top: Fields, loads: Loads) -> tuple[tuple[Pulley, ...], tuple[Cable, ...]]:
    reading, faults = loads.reading, loads.reading.faults
    nodes = items_of(top.get("cables"))
    within(top.get("cables"), len(nodes), limits.CABLES, "cables")
    if reading.dimension == 3 and (nodes or items_of(top.get("pulleys"))):
        remedy = "In space, give a cable as a support or as a member."
        faults.add(
            top.get("cables") or top["pulleys"],
            "Pulleys and cables belong to plane problems.",
            remedy,
        )
        return (), ()
    pulleys = _pulleys(top.get("pulleys"), reading)
    cables: list[Cable] = []
    for number, node in enumerate(nodes, 1):
        with faults.about(node, f"Cable {number}"):
            cable = _cable(node, pulleys, loads)
            if cable.name and cable.name in {*reading.scope.names, *(c.name for c in cables)}:
                raise refusal(node, f"The name {cable.name} is taken.", "Give the cable another.")
            cables.append(cable)
    wrapped = {wrap.pulley for cable in cables for wrap in cable.over}
    for joint in pulleys if len(cables) == len(nodes) else ():
        if joint not in wrapped:
            remedy = "Add it to the `over` of a cable, or remove it."
            faults.add(top["pulleys"], f"No cable runs over the pulley at {joint}.", remedy, joint)
    return tuple(filter(None, pulleys.values())), _named(cables, reading.scope.names)


def _pulleys(section: Node | None, reading: Reading) -> dict[str, Pulley | None]:
    """None stands for a pulley with a fault."""
    pulleys: dict[str, Pulley | None] = {}
    for group in items_of(section):
        if not isinstance(group, Mapping):
            cause = f"{describe(group)} is not a joint with its pulley's radius."
            reading.faults.add(group, cause, "Write it like `pulleys: {D: 0.3}`.")
            continue
        for key, node in group.pairs:
            with reading.faults.about(key, f"Pulley {describe(key)}"):
                joint = reading.joint(key)
                if joint in pulleys:
                    raise refusal(key, "This joint has a pulley already.", "Remove one.")
                pulleys[joint] = None
                is_bare = not isinstance(node, Mapping)
                fields = (
                    {"radius": node} if is_bare else reading.faults.fields(node, vocabulary.PULLEY)
                )
                width = one_of(fields, ("radius", "diameter"))
                size = reading.positive(fields[width], LENGTH)
                pulleys[joint] = Pulley(joint, size if width == "radius" else size / 2)
    return pulleys


def _cable(node: Node, pulleys: abc.Collection[str], loads: Loads) -> Cable:
    reading, faults = loads.reading, loads.reading.faults
    fields = faults.fields(node, vocabulary.CABLE)
    entries = words_of(fields.get("over"), r"[,;\s]")
    within(node, len(entries), limits.CABLE_WRAPS, "pulleys on it")
    wraps = [faults.attempt(_wrap, entry, pulleys, reading) for entry in entries]
    ends = [faults.attempt(_end, need(fields, key, "A"), loads) for key in ("from", "to")]
    start, end = map(required, ends)
    over = tuple(map(required, wraps))
    stops = [stop for stop in (start, *(w.pulley for w in over), end) if isinstance(stop, str)]
    if not stops:
        raise refusal(node, "It touches no joint.", "Tie one end to a joint, or add `over`.")
    for a, b in pairwise(stops):
        if a == b:
            raise refusal(node, f"It runs from {a} straight back to {a}.", "Check `over`.", a)
    name = new_name(fields["name"], "cable") if "name" in fields else ""
    return Cable(name, start, over, end, faults.place(node))


def _wrap(node: Node, pulleys: abc.Collection[str], reading: Reading) -> Wrap:
    is_bare = not isinstance(node, Mapping)
    fields = {"pulley": node} if is_bare else reading.faults.fields(node, vocabulary.WRAP)
    joint = reading.joint(need(fields, "pulley", "D"))
    if joint not in pulleys:
        remedy = f"Give its radius, as in `pulleys: {{{joint}: 0.3}}`."
        raise refusal(node, f"There is no pulley at {joint}.", remedy, joint)
    if "turn" not in fields:
        return Wrap(joint)
    is_clockwise = choice(fields["turn"], vocabulary.TURNS, "a way to turn") == "clockwise"
    return Wrap(joint, -1 if is_clockwise else 1)


def _end(node: Node, loads: Loads) -> str | FreeEnd:
    if not isinstance(node, Mapping):
        return loads.reading.joint(node)
    fields = loads.reading.faults.fields(node, vocabulary.FREE_END)
    key = one_of(fields, ("mass", "weight", "magnitude"))
    size, heading = loads.pull(fields, key)
    if not size.value:
        raise refusal(fields[key], "Nothing pulls on its free end.", "Give a size above zero.")
    return FreeEnd(size, heading)


def _named(cables: list[Cable], declared: abc.Collection[str]) -> tuple[Cable, ...]:
    """T, or T_1, T_2, passing over the names that are in use."""
    taken = {*declared, *(cable.name for cable in cables)}
    if len(cables) == 1 and not cables[0].name and "T" not in taken:
        return (replace(cables[0], name="T"),)
    free = (name for number in count(1) if (name := f"T_{number}") not in taken)
    return tuple(cable if cable.name else replace(cable, name=next(free)) for cable in cables)
