"""The free bodies that a student may pick."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from tutor.checking.replay.model import Model
from tutor.planning.progress import Progress
from tutor.planning.sections import cut_sizes, sections_through
from tutor.planning.steps import Step
from tutor.statics.freebody import FreeBody

# The work of preparing a section grows with the forces on it, so those are what is counted.
_FORCES_ON_PLAIN_SECTIONS = 240
_FORCES_ON_WIDE_SECTIONS = 160
_MOST_MEMBERS_SOUGHT = 8  # that wide cuts are searched through


@dataclass(frozen=True, eq=False)
class Place:
    """One free body, or the several that a `system` of the worked solution takes together."""

    bodies: tuple[FreeBody, ...]
    system: Step | None = None
    is_wide: bool = False  # an unusual cut, offered only where it gives what is asked for

    @property
    def body(self) -> FreeBody:
        return self.bodies[0]

    @property
    def kind(self) -> str:
        return "system" if self.system else self.body.kind

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for body in self.bodies for name in body.unknowns))


class Places:
    """The whole, each part, all that the worked solution uses, and cuts where they are the task."""

    def __init__(self, model: Model, progress: Progress) -> None:
        self.model, self.progress = model, progress
        analysis = model.analysis
        steps = [step for step in analysis.steps if step.solves]
        single = [model.body(step.body.parts) for step in steps if step.kind != "system"]
        whole = [model.whole] if model.whole.unknowns else []
        self._single = {body: Place((body,)) for body in (*whole, *model.parts.values(), *single)}
        self.route = [(self._of_step(step), step) for step in steps]
        is_cut = any(step.kind == "section" for step in steps)
        may_cut = is_cut or analysis.method == "sections" or not analysis.asks_all
        if model.is_truss and may_cut and analysis.method != "joints":
            self._add_sections()
        self.all = [*self._single.values(), *(place for place, _ in self.route if place.system)]

    def _of_step(self, step: Step) -> Place:
        bodies = tuple(self.model.body(body.parts) for body in step.bodies)
        return Place(bodies, step) if step.kind == "system" else self._single[bodies[0]]

    def _add_sections(self) -> None:
        """Cuts through the members that are asked for come first."""
        analysis, members = self.model.analysis, self.model.structure.lengths
        sought = [name for name in analysis.asked if name in members]
        usual, widest = cut_sizes(self.progress)
        if self.model.structure.dimension == 2:
            plain = self._new_sides([*sought, *members], usual)
            for body in _affordable(plain, _FORCES_ON_PLAIN_SECTIONS):
                self._single[body] = Place((body,))
        if not analysis.asks_all:
            wide = self._new_sides(sought[:_MOST_MEMBERS_SOUGHT], widest)
            wide.sort(key=lambda body: (len(body.cut), len(body.forces)))
            for body in _affordable(wide, _FORCES_ON_WIDE_SECTIONS):
                self._single[body] = Place((body,), is_wide=True)

    def _new_sides(self, members: Iterable[str], most: int) -> list[FreeBody]:
        sides = (side for name in members for side in sections_through(self.progress, name, most))
        bodies = (self.model.body(side.parts) for side in dict.fromkeys(sides))
        return [body for body in bodies if body not in self._single]


def _affordable(bodies: Iterable[FreeBody], forces: int) -> Iterator[FreeBody]:
    for body in bodies:
        forces -= len(body.forces)
        if forces >= 0:
            yield body
