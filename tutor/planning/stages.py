"""Work one free body: choose its equations, put them in order and solve them."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from itertools import combinations

from tutor.exact.vectors import parallel
from tutor.planning.steps import Stage
from tutor.planning.sums import isolating_sums, solvable
from tutor.planning.turning import turned_equations
from tutor.statics.elimination import eliminate
from tutor.statics.equations import Equation, Sum, standard_sums, write
from tutor.statics.freebody import FreeBody
from tutor.statics.linear import Linear
from tutor.statics.structure import Structure

Known = Mapping[str, Linear]


def solve_together(
    equations: Sequence[Equation],
    known: Known,
    unknowns: Collection[str],
    avoids: Sequence[str] = (),
) -> Stage:
    """Solve for as many of `unknowns` as the equations give; other names are carried along."""
    rows = tuple([equation.linear.substituted(known).settled() for equation in equations])
    carried = frozenset(name for row in rows for name in row.terms if name not in unknowns)
    echelon = eliminate(rows, carried)
    solution = echelon.solution()
    gives = {pivot.unknown: solution[pivot.unknown].settled() for pivot in echelon.pivots[::-1]}
    return Stage(tuple(equations), rows, echelon.pivots, gives, tuple(avoids))


def is_zero(known: Known, name: str | None) -> bool:
    value = known.get(name or "")
    return value is not None and not value.terms and not value.constant


def live_terms(equation: Equation, known: Known) -> int:
    return sum(not is_zero(known, term.force.unknown) for term in equation.terms)


def stages_for(
    structure: Structure, body: FreeBody, known: Known, targets: Collection[str]
) -> tuple[Stage, ...]:
    """Equations that give `targets`, which `solvable` has vouched for, easiest first."""
    return _Work(structure, body, known).solve(targets)


def _is_tidy(summed: Sum) -> bool:
    """Whether a sum is easy enough to be worth having for its independence alone."""
    if summed.point is not None and summed.direction is not None:
        return summed.direction.axis is not None
    if summed.point is None or summed.joints:
        return True
    hundredths = [(c * 100).fraction for c in summed.point]
    return all(c is not None and c.denominator == 1 for c in hundredths)


class _Work:
    def __init__(self, structure: Structure, body: FreeBody, known: Known) -> None:
        self.structure, self.body = structure, body
        self.known = {name: known[name] for name in body.unknowns if name in known}
        self.at_start = self.unknowns()

    def unknowns(self) -> list[str]:
        return [name for name in self.body.unknowns if name not in self.known]

    def solve(self, targets: Collection[str]) -> tuple[Stage, ...]:
        stages = []
        at_a_point = self.body.kind in ("joint", "end")
        plain = self.plain_equations() if at_a_point else []
        turned = self.turned_equations(plain) if self.body.kind == "joint" else []
        while wanted := [name for name in self.unknowns() if name in targets]:
            if at_a_point:
                stage = self.joint_stage(plain, turned, wanted)
            else:
                stage = self.rigid_stage(wanted)
            if stage is None:
                raise RuntimeError(f"no equation gives {wanted} on {self.body.parts}")
            stages.append(stage)
            self.known.update(stage.gives)
        return tuple(stages)

    def plain_equations(self) -> list[Equation]:
        sums = standard_sums(self.structure, self.body)
        return [write(self.structure, self.body, summed) for summed in sums]

    def held(self, equation: Equation) -> list[str]:
        return [name for name in equation.linear.terms if name not in self.known]

    def turned_equations(self, plain: list[Equation]) -> list[Equation]:
        """None unless they save solving the plain ones together."""
        if any(len(self.held(equation)) < 2 for equation in plain):
            return []
        zero = [name for name in self.known if is_zero(self.known, name)]
        turned = turned_equations(self.structure, self.body, self.at_start, zero)
        return turned if any(len(self.held(equation)) == 1 for equation in turned) else []

    def joint_stage(
        self, plain: list[Equation], turned: list[Equation], wanted: list[str]
    ) -> Stage | None:
        unknowns = self.unknowns()
        if len(unknowns) == 1 and (line := self.common_line()):
            return self.stage([write(self.structure, self.body, line)], unknowns)
        held = {equation: self.held(equation) for equation in [*turned, *plain]}
        singles = [equation for equation in held if len(held[equation]) == 1]
        if direct := [e for e in singles if held[e][0] in wanted]:
            return self.stage([min(direct, key=lambda e: live_terms(e, self.known))], unknowns)
        if not self.independent(unknowns):
            return self.isolate(wanted, unknowns)
        return self.stage(singles[:1], unknowns) if singles else self.together(plain)

    def common_line(self) -> Sum | None:
        """When every force lies along one slanting line, sum along it."""
        forces = [force for force in self.body.forces if not is_zero(self.known, force.unknown)]
        line = next(force.direction for force in forces if force.unknown in self.unknowns())
        if line is None or line.axis is not None or self.body.kind == "end":
            return None
        in_line = all(f.direction and parallel(f.direction.unit, line.unit) for f in forces)
        return Sum(line) if in_line else None

    def rigid_stage(self, wanted: list[str]) -> Stage | None:
        unknowns = self.unknowns()
        # On a section, an equation that leans on no earlier one cannot inherit its slip.
        members = [name for name in wanted if self.body.kind == "section" and name in self.body.cut]
        fresh = self.isolate(members, self.at_start)
        if fresh and _is_tidy(fresh.equations[0].sum):
            return fresh
        return (
            self.isolate(wanted, unknowns)
            or self.isolate([name for name in unknowns if name not in wanted], unknowns)
            or self.together(self.plain_equations())
        )

    def independent(self, unknowns: list[str]) -> bool:
        if len(unknowns) > self.body.equation_count:
            return False
        return len(solvable(self.structure, self.body, unknowns)) == len(unknowns)

    def isolate(self, wanted: list[str], unknowns: list[str]) -> Stage | None:
        sums = [s for n in wanted for s in isolating_sums(self.structure, self.body, unknowns, n)]
        if not sums:
            return None
        equations = (write(self.structure, self.body, summed) for summed in sums)
        return self.stage([min(equations, key=self.effort)], unknowns)

    def effort(self, equation: Equation) -> tuple[int, int, int]:
        summed, body = equation.sum, self.body
        slanted = summed.direction is not None and summed.direction.axis is None
        awkward = (
            2 * slanted
            + (summed.point is not None)
            + (summed.point is not None and not summed.joints)
        )
        # Of two supports, take moments about the one with more reactions, as everyone does.
        centre = summed.joints[0] if summed.joints else None
        removed = sum(f.joint == centre and f.unknown in self.at_start for f in body.forces)
        return awkward, -removed if centre else 0, live_terms(equation, self.known)

    def together(self, equations: list[Equation]) -> Stage | None:
        """The fewest of the equations that hold only as many unknowns as they can give."""
        unknowns = self.unknowns()
        # The elimination starts from the first, so that should be one with no constant.
        equations = sorted(equations, key=lambda e: bool(e.linear.substituted(self.known).constant))
        for size in range(2, len(equations) + 1):
            for chosen in combinations(equations, size):
                held = {name for e in chosen for name in e.linear.terms if name in unknowns}
                if len(held) == size and len((stage := self.stage(chosen, unknowns)).gives) == size:
                    return stage
        return None

    def stage(self, equations: Sequence[Equation], unknowns: list[str]) -> Stage:
        held = {name for equation in equations for name in equation.linear.terms}
        avoids = [name for name in unknowns if name not in held]
        return solve_together(equations, self.known, self.unknowns(), avoids)
