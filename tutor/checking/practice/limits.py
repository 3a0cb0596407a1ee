"""Which problems make a practice page."""

from __future__ import annotations

from tutor.planning.steps import Analysis
from tutor.problem.errors import Fault, Place, ProblemError

PARTS = 50  # joints of a truss; bodies and loaded pins of a frame
FORCES_AT_A_JOINT = 16
CASES = 1000


def require_practicable(analysis: Analysis) -> None:
    structure = analysis.structure
    if not analysis.classification.equilibrium:
        cause = "This structure cannot carry its loads, so there are no forces to practise on."
        raise _refusal(analysis, cause, "The style `solution` shows how it moves.")
    if not any(step.solves for step in analysis.steps):
        cause = "No free body gives any of the forces asked for, so there is nothing to practise."
        raise _refusal(analysis, cause, "The style `solution` shows why.")
    if (count := len(structure.forces)) > PARTS:
        noun = "parts" if structure.problem.bodies else "joints"
        raise _too_large(analysis, f"{PARTS} {noun}, and this structure has {count}")
    for part, forces in structure.forces.items():
        count = len({force.unknown for force in forces} - {None})
        if part.kind == "joint" and count > FORCES_AT_A_JOINT:
            limit = f"{FORCES_AT_A_JOINT} unknown forces at a joint, and {part.name} has {count}"
            raise _too_large(analysis, limit)


def require_few_cases(analysis: Analysis, count: int) -> None:
    if count > CASES:
        limit = f"{CASES} ways to work a free body, and this structure has {count}"
        raise _too_large(analysis, limit)


def _too_large(analysis: Analysis, limit: str) -> ProblemError:
    remedy = "Set a smaller problem, or have students mark their answers with `tutor check`."
    return _refusal(analysis, f"A practice page holds at most {limit}.", remedy)


def _refusal(analysis: Analysis, cause: str, remedy: str) -> ProblemError:
    return ProblemError(Fault(cause, remedy, Place(analysis.problem.source)))
