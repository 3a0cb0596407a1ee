"""What the page needs to read a typed value: units, symbols, and the words for a sense."""

from __future__ import annotations

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from tutor.checking.probe import Probe
from tutor.checking.reading.names import Target, Unclear
from tutor.checking.reading.senses import SIGNED, WAYS, Sense, sign_meant
from tutor.checking.reading.values import ZERO_WORDS, commas_in
from tutor.problem.expressions import scope_of
from tutor.problem.model import Problem
from tutor.problem.units import find_unit, size_of
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Force, Structure

_UNIT_WORDS = (
    "n newton newtons kn kilonewton kilonewtons mn mN meganewton meganewtons lb lbs lbf pound "
    "pounds kip kips k klb kgf m metre metres meter meters cm mm ft foot feet in inch inches "
    "nm nmm knm lbft ftlb ftlbs lbin inlb inlbs kipft kft"
)
_TYPED = "{}"  # where the page puts the student's own word
_SENSES = {words: Sense(_TYPED, kind, sign) for words, (kind, sign) in SIGNED.items()}
_SENSES |= {words: Sense(_TYPED, "way", way=way) for words, way in WAYS.items()}


def vocabulary(problem: Problem, probes: Sequence[Probe]) -> dict[str, Any]:
    """A name has one value at each of the probes."""
    names = scope_of(problem).names
    return {
        "names": [[n, [probe(v.amount) for probe in probes]] for n, v in names.items() if v],
        "symbols": list(problem.symbols),
        "units": [_unit(word, problem) for word in _UNIT_WORDS.split()],
        "senses": [
            {"words": words, "kind": sense.kind, "way": sense.way}
            for words, sense in _SENSES.items()
        ],
        "zero": ZERO_WORDS.pattern,
        "commas": commas_in("", problem),
    }


def senses(structure: Structure, name: str, body: FreeBody | None) -> dict[str, Any]:
    """The sign of each sense, 0 if it means nothing here, and what to ask then.

    A direction is that of the force on `body`, so at a pin it reverses from one part to the other.
    """
    turned = _turned(structure, name, body)
    signs, question = [], ""
    for sense in _SENSES.values():
        try:
            sign = sign_meant(structure, Target(name, (name,)), sense)
            signs.append(sign * (turned if sense.kind == "way" else 1))
        except Unclear as unclear:
            signs.append(0)
            question = unclear.question
    arrow = only_arrow(structure, name, body)
    angle = None
    if arrow and arrow.direction and arrow.role != "member" and structure.dimension == 2:
        angle = math.degrees(math.atan2(*map(float, arrow.direction.unit[::-1])))
    return {"signs": signs, "question": question, "angle": angle}


def only_arrow(structure: Structure, name: str, body: FreeBody | None) -> Force | None:
    """The force as `body` draws it, or with no body, as it acts on the one that it is named for."""
    forces = body.forces if body else [f for on in structure.forces.values() for f in on]
    arrows = [force for force in forces if force.unknown == name]
    if body is None and (owner := structure.quantities[name].body):
        arrows = [force for force in arrows if force.part == ("body", owner)]
    return arrows[0] if len(arrows) == 1 else None


def _turned(structure: Structure, name: str, body: FreeBody | None) -> int:
    quantity, arrow = structure.quantities[name], only_arrow(structure, name, body)
    return -1 if quantity.kind == "pin" and arrow and arrow.part != ("body", quantity.body) else 1


def _unit(word: str, problem: Problem) -> dict[str, Any]:
    """A problem with no units takes the answer's own."""
    unit, own = find_unit(word), problem.units
    assert unit is not None
    size = Fraction(1)
    for part in filter(None, map(find_unit, unit.name.split("·"))):
        target = own.force if part.dimension.force else own.length
        size *= part.size / size_of(target) if target else 1
    force, length = int(unit.dimension.force), int(unit.dimension.length)
    return {"word": word, "size": float(size), "force": force, "length": length}
