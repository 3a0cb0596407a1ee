"""When to turn a joint's axes instead of solving two equations together."""

from __future__ import annotations

from collections.abc import Collection

from tutor.exact.vectors import dot, normal, parallel
from tutor.planning.sums import along
from tutor.statics.equations import Equation, Sum, Term, write
from tutor.statics.freebody import FreeBody
from tutor.statics.structure import Structure


def turned_equations(
    structure: Structure, body: FreeBody, unknowns: Collection[str], zero: Collection[str]
) -> list[Equation]:
    """Sums across and along a slanting chord, or two unknowns at right angles.

    Only those whose components can be read off the sketch are returned.
    """
    forces = [force for force in body.forces if force.unknown not in zero]
    lines = [force.unit for force in forces if force.unknown in unknowns]
    if body.dimension != 2 or len(lines) != 2:
        return []
    if dot(*lines):
        members = [force.unit for force in forces if force.role == "member"]
        lines = [line for line in lines if sum(parallel(line, other) for other in members) > 1]
    sums = [Sum(along(structure, axis)) for line in lines for axis in (normal(line), line)]
    equations = (write(structure, body, summed) for summed in dict.fromkeys(sums))
    return [e for e in equations if _is_plain([t for t in e.terms if t.force in forces])]


def _is_plain(terms: list[Term]) -> bool:
    """Two forces in line share one ratio, which cancels whatever it is."""
    is_pair = len(terms) == 2 and parallel(*(term.force.unit for term in terms))
    return is_pair or all(map(_can_be_read, terms))


def _can_be_read(term: Term) -> bool:
    ratio = term.ratio
    if ratio is None or ratio.top is not None:
        return True
    return ratio.degrees is not None and ratio.degrees.fraction is not None
