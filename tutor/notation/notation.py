"""How one problem's quantities and numbers are written, in the text and the figures alike."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tutor.exact import Exact, is_symbolic, settled, to_sympy
from tutor.exact.forms import every_term_has
from tutor.exact.number import generators_of
from tutor.notation.algebra import applied, is_sum
from tutor.notation.names import Names
from tutor.notation.numbers import (
    SHORT_DECIMAL,
    TYPED_DECIMAL,
    as_root,
    in_decimals,
    short_form,
)
from tutor.notation.tree import Fenced, Frac, Math, Sign, Space, Word, row
from tutor.options import Options
from tutor.planning.steps import Step
from tutor.problem.model import Problem
from tutor.statics.directions import Ratio
from tutor.statics.structure import Structure

_DEFAULTS = Options()


class Notation(Names):
    """Give it the `steps`, so that moment centres off the structure are lettered in order."""

    def __init__(
        self, structure: Structure, options: Options = _DEFAULTS, steps: Iterable[Step] = ()
    ) -> None:
        super().__init__(structure, options.notation, steps)
        self.digits = options.digits
        self.units = structure.problem.units
        self._load_symbols = _load_symbols(structure.problem)
        self._numbers: dict[tuple[Exact, int, int], Math] = {}
        self._expressions: dict[Exact, Any] = {}

    def number(self, value: Exact, extra: int = 0, figures: int = SHORT_DECIMAL) -> Math:
        """Exact while short, else rounded with `extra` figures more than an answer has."""
        key = (value, extra, figures)
        if (written := self._numbers.get(key)) is None:
            if is_symbolic(value):
                written = self._symbolic(value, extra, decimal=False)
            else:
                written = short_form(settled(value), figures) or self.in_decimals(value, extra)
            self._numbers[key] = written
        return written

    def in_decimals(self, value: Exact, extra: int = 0) -> Math:
        """26.7, or 0.577P."""
        if is_symbolic(value):
            return self._symbolic(value, extra, decimal=True)
        return in_decimals(settled(value), self.digits + extra)

    def rounded(self, value: Exact) -> Math:
        return self.number(value) if is_symbolic(value) else self.in_decimals(value)

    def given(self, value: Exact) -> Math:
        """A value that was typed, in full."""
        return self.number(value, extra=1, figures=TYPED_DECIMAL)

    def force(self, value: Exact, given: bool = False) -> Math:
        return self._measured(value, self.force_unit(value), given)

    def length(self, value: Exact, given: bool = False) -> Math:
        return self._measured(value, self.length_unit(value), given)

    def moment(self, value: Exact, given: bool = False) -> Math:
        return self._measured(value, self.moment_unit(value), given)

    def intensity(self, value: Exact, given: bool = False) -> Math:
        return self._measured(value, self._compound_unit(value, "/"), given)

    def force_unit(self, value: Exact) -> str:
        """A symbol that stands for a load brings its own unit, but not to a number beside it."""
        has_own = is_symbolic(value) and every_term_has(value, self._load_symbols)
        return "" if has_own else self.units.force

    def length_unit(self, value: Exact) -> str:
        return "" if is_symbolic(value) else self.units.length

    def moment_unit(self, value: Exact) -> str:
        return self._compound_unit(value, "·")

    def angle(self, degrees: Exact, extra: int = 0) -> Math:
        if is_symbolic(degrees):
            return self.number(degrees)
        return row(self.in_decimals(degrees, extra), Sign("°"))

    def ratio(self, ratio: Ratio, extra: int = 1) -> Math:
        """3/5, 10/√244, cos 30°, or just the value."""
        if ratio.function and ratio.degrees is not None:
            return applied(ratio.function, self.angle(ratio.degrees, extra))
        if ratio.top is not None and ratio.bottom is not None:
            return Frac(self.number(ratio.top, extra), self.hypotenuse(ratio.bottom, extra))
        return self.number(ratio.value, extra)

    def hypotenuse(self, length: Exact, extra: int = 1) -> Math:
        """The long side of a slope triangle, as `ratio` writes it."""
        if length.roots is None or length.fraction is not None:
            return self.number(length, extra)
        return as_root(length) or self.in_decimals(length, extra)

    def _measured(self, value: Exact, unit: str, given: bool) -> Math:
        return with_unit(self.given(value) if given else self.rounded(value), unit)

    def _compound_unit(self, value: Exact, joiner: str) -> str:
        force, length = self.units.force, self.units.length
        return force + joiner + length if force and length and not is_symbolic(value) else ""

    def _symbolic(self, value: Exact, extra: int, decimal: bool) -> Math:
        from tutor.notation.symbolic import symbolic

        if value not in self._expressions:
            self._expressions[value] = to_sympy(value)
        return symbolic(self._expressions[value], self.digits + extra, self._load_symbols, decimal)


def with_unit(amount: Math, unit: str) -> Math:
    if not unit:
        return amount
    return row(Fenced(amount) if is_sum(amount) else amount, Space("word"), Word(unit))


def _load_symbols(problem: Problem) -> tuple[str, ...]:
    sizes = [problem.self_weight]
    # A mass times 9.81 is a number of newtons, so it still needs its unit.
    has_g = problem.gravity is not None and is_symbolic(problem.gravity)
    sizes += [load.size.value for load in problem.loads if load.size.mass is None or has_g]
    sizes += [couple.size.value for couple in problem.couples]
    sizes += [intensity for load in problem.distributed for intensity in load.intensities]
    ends = [end for cable in problem.cables for end in (cable.start, cable.end)]
    pulls = [end.size for end in ends if not isinstance(end, str)]
    sizes += [size.value for size in pulls if size.mass is None or has_g]
    used = {generator for size in sizes for generator in generators_of(size)}
    return tuple(name for name in problem.symbols if name in used)
