"""What to say when a member is marked as a zero-force member."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

from tutor.checking.replay.model import Model
from tutor.options import Options
from tutor.planning.progress import Progress
from tutor.planning.zero_force import inspect
from tutor.writeup.document import Bullets, Text
from tutor.writeup.inspection import zero_forces
from tutor.writeup.page import Page


@dataclass(frozen=True)
class Inspection:
    """The rule at one joint. It holds once the members in `after` are gone."""

    joint: str
    members: tuple[str, ...]
    after: tuple[str, ...]
    proof: Text


def inspections(model: Model, start: Progress, options: Options) -> Iterator[Inspection]:
    """All that the rules find, also where the worked solution has no need of them."""
    progress = start.fork()
    inspect(progress)
    page = Page(replace(model.analysis, steps=tuple(progress.steps), values=model.exact), options)
    for step in progress.steps:
        rules = next(b for b in zero_forces(page, [step]).blocks if isinstance(b, Bullets))
        after = tuple(page.zero_members(step, step.body.unknowns))
        yield Inspection(step.joints[0], step.solves, after, rules.items[0])
