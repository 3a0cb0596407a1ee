"""The figures of a page. The code that draws them loads only for a format that shows them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from tutor.planning.steps import Step
from tutor.statics.freebody import FreeBody
from tutor.writeup.document import Figure
from tutor.writeup.page import Page

if TYPE_CHECKING:
    from tutor.figures.scene import Scene


def problem(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import problem_scene

        return problem_scene(page.structure, page.notation)

    return Figure("problem", draw)


def motion(page: Page, index: int) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import motion_scene

        shown = page.analysis.classification.motions[index]
        return motion_scene(page.analysis, shown, page.notation)

    return Figure(f"motion-{index + 1}", draw)


def redundancy(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import redundancy_scene

        return redundancy_scene(page.analysis, page.notation)

    return Figure("redundancy", draw)


def resultants(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import resultants_scene

        return resultants_scene(page.structure, page.notation)

    return Figure("resultants", draw)


def exploded(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import exploded_scene

        return exploded_scene(page.analysis, page.notation)

    return Figure("exploded", draw)


def reduced(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import reduced_scene

        return reduced_scene(page.analysis, page.notation)

    zero = [name for step in page.steps if step.kind == "zero_force" for name in step.solves]
    gone = "these zero-force members" if zero[1:] else "this zero-force member"
    return Figure("reduced", draw, (f"The truss without {gone}.",))


def cut(page: Page, step: Step, name: str) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import cut_scene

        return cut_scene(page.analysis, step, page.notation)

    return Figure(name, draw)


def free_body(page: Page, step: Step, body: FreeBody, name: str) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import free_body_scene

        return free_body_scene(page.analysis, step, body, page.notation, values=not page.has_gaps)

    return Figure(name, draw)


def result(page: Page) -> Figure:
    def draw() -> Scene:
        from tutor.figures.scenes import result_scene

        return result_scene(page.analysis, page.notation)

    return Figure("result", draw)
