"""Small problems for the reader's tests to vary."""

from dataclasses import replace

import pytest

from tutor.problem import ProblemError, loads

TRUSS = """\
title: Roof
units: {length: m, force: kN}
joints:
  A: [0, 0]
  B: [4, 3]
  C: [8, 0]
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: [0, -12]}
"""
LOAD = "{at: B, force: [0, -12]}"
FRAME = """\
units: {length: m, force: kN}
joints: {A: [0, 0], B: [4, 3], C: [8, 3], D: [8, 0], E: [6, 3]}
bodies: {ABC: [A, B, E, C], CD: [C, D]}
supports: {A: pin, D: pin}
"""


def changed(old, new, text=TRUSS):
    assert old in text
    return text.replace(old, new)


def meaning(problem):
    """The problem without the places that it was typed at."""
    return replace(
        problem,
        source="",
        find=tuple(request.text for request in problem.find),
        plan=tuple((entry.kind, entry.names) for entry in problem.plan),
        cables=tuple(replace(cable, place=None) for cable in problem.cables),
    )


def faults_of(text, parameters=None):
    with pytest.raises(ProblemError) as caught:
        loads(text, "p.yaml", parameters)
    return caught.value.faults


def only_fault(text, parameters=None):
    (fault,) = faults_of(text, parameters)
    assert fault.remedy
    return fault
