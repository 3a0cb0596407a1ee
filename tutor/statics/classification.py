"""Classify a structure by the exact rank of the equations of all its parts."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations

from tutor.exact import ONE, Exact, Vector, settled
from tutor.exact.vectors import add, cross, parallel, scale, subtract
from tutor.statics.elimination import eliminate, null_space
from tutor.statics.equations import collect, rigid_sums, standard_sums
from tutor.statics.freebody import free_body, whole
from tutor.statics.linear import Linear
from tutor.statics.motions import Balance, motions
from tutor.statics.structure import Force, Part, Structure
from tutor.statics.verdict import Classification, Supports

_MOST_REDUNDANTS_TO_CHOOSE = 30
_EXTERNAL = ("reaction", "moment", "sought")


def classify(structure: Structure) -> tuple[Classification, dict[str, Exact]]:
    """The verdict, and the values that statics fixes, against which the steps are checked."""
    balances = []
    for part in structure.forces:
        body = free_body(structure, [part])
        sums = standard_sums(structure, body)
        point = sums[-1].point or structure.problem.joints.get(part.name) or body.forces[0].point
        balances += [Balance(part, point, s, collect(body.forces, s)) for s in sums]
    rows = [balance.linear for balance in balances]
    echelon = eliminate(rows)
    solution = echelon.solution()
    general = {name: solution.get(name, Linear({name: ONE})) for name in structure.unknowns}
    general |= {name: value.substituted(solution) for name, value in structure.derived.items()}
    values = {n: v.constant for n, v in general.items() if echelon.consistent and not v.terms}

    inner = {n for n in structure.unknowns if structure.quantities[n].kind not in _EXTERNAL}
    if echelon.rank == len(structure.unknowns):
        inner_rank = len(inner)
    else:
        inner_rank = eliminate(_only(inner, row) for row in rows).rank
    freedoms = 3 * (structure.dimension - 1)
    classification = Classification(
        equations=len(rows),
        unknowns=len(structure.unknowns),
        rank=echelon.rank,
        equilibrium=echelon.consistent,
        supports=_supports(structure, freedoms),
        internal_mechanisms=max(0, len(rows) - inner_rank - freedoms),
        internal_redundants=len(inner) - inner_rank,
        fixed=frozenset(values),
        redundant=_redundant(structure, rows, solution),
        self_stressed=tuple(name for name in structure.unknowns if general[name].terms),
        motions=motions(structure, balances) if echelon.rank < len(rows) else (),
    )
    return classification, values


def _only(names: set[str], row: Linear) -> Linear:
    return Linear({name: c for name, c in row.terms.items() if name in names})


def _redundant(
    structure: Structure, rows: list[Linear], solution: Mapping[str, Linear]
) -> tuple[str, ...]:
    """Blame a reaction before a member, and what was typed last before what was typed first."""
    free = tuple(name for name in structure.unknowns if name not in solution)
    if not 0 < len(free) <= _MOST_REDUNDANTS_TO_CHOOSE:
        return free
    blame = {name: (_suspicion(structure, name), i) for i, name in enumerate(structure.unknowns)}
    states = null_space((Linear(row.terms) for row in rows), structure.unknowns)
    chosen = set()
    while states:
        state = states.pop()
        name = max(state.terms, key=blame.__getitem__)
        chosen.add(name)
        states = [other.substituted({name: state.solved_for(name)}) for other in states]
    return tuple(name for name in structure.unknowns if name in chosen)


def _suspicion(structure: Structure, name: str) -> int:
    """A pin's force cannot be taken away, and for a leg's foot one takes away the leg."""
    quantity = structure.quantities[name]
    if quantity.kind not in _EXTERNAL:
        return int(quantity.kind == "member")
    forces = structure.forces.get(Part("joint", "".join(quantity.joints)), ())
    return 0 if sum(force.source is not None for force in forces) == 1 else 2


def _supports(structure: Structure, freedoms: int) -> Supports:
    body = whole(structure)
    reactions = [force for force in body.forces if force.role == "reaction"]
    rank = eliminate(collect(reactions, s) for s in rigid_sums(structure, body)).rank
    count = len(reactions)
    if rank == freedoms:
        return Supports(count, rank)
    if count < freedoms:
        return Supports(count, rank, "too few" if count else "none")
    lines = [force for force in reactions if force.direction]
    if all(parallel(_unit(lines[0]), _unit(other)) for other in lines):
        return Supports(count, rank, "parallel")
    point = _common_point(lines) if len(lines) == count else None
    return Supports(count, rank, "axis" if point is None else "concurrent", point)


def _unit(force: Force) -> Vector:
    assert force.direction is not None
    return force.direction.unit


def _common_point(lines: list[Force]) -> Vector | None:
    a, b = next((a, b) for a, b in combinations(lines, 2) if not parallel(_unit(a), _unit(b)))
    gap, slant = cross(subtract(b.point, a.point), _unit(b)), cross(_unit(a), _unit(b))
    distance = next(g / s for g, s in zip(gap, slant, strict=True) if s)
    point = tuple(map(settled, add(a.point, scale(_unit(a), distance))))
    return point if all(parallel(subtract(point, f.point), _unit(f)) for f in lines) else None
