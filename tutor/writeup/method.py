"""A handout's statement of the methods that its example uses."""

from __future__ import annotations

from tutor.notation.algebra import EQUALS, NOUGHT
from tutor.notation.tree import Math, Sign, Sub, Var, row
from tutor.writeup.document import Block, Bullets, Paragraph, Strong, Text
from tutor.writeup.page import Page
from tutor.writeup.words import listing, say


def method(page: Page) -> tuple[Block, ...]:
    if not page.steps:
        return (Paragraph(_counting()),)
    rules = _truss(page) if page.is_truss else _frame(page)
    return (Bullets((*rules, _signs(page))),)


def _law(axis: str) -> Math:
    return row(Sign("Σ"), Sub(Var("F"), Var(axis)) if axis else Var("M"), EQUALS, NOUGHT)


def _counting() -> Text:
    return say(
        "{} Before solving, compare the unknowns with the equations of equilibrium. Equal numbers"
        " are necessary but not sufficient: the members and supports must also be placed so that"
        " nothing can move.",
        Strong("Determinacy."),
    )


def _truss(page: Page) -> list[Text]:
    kinds = {body.kind for s in page.steps if s.kind != "zero_force" for body in s.bodies}
    at_joint, on_body = ("three", "six") if page.in_space else ("two", "three")
    rules = [
        say(
            "{} The members are pinned at their ends and loaded only there, so each pulls or"
            " pushes along its own line.",
            Strong("Trusses."),
        )
    ]
    if "zero_force" in page.first_of_kind:
        shared = "in one plane" if page.in_space else "along one line"
        rules.append(
            say(
                "{} If all the other forces at a joint lie {}, a member that does not has nothing"
                " to balance it and carries no force.",
                Strong("Zero-force members."),
                shared,
            )
        )
    if "joint" in kinds:
        rules.append(
            say(
                "{} Each joint is a particle in equilibrium: {}. Choose a joint with at most {}"
                " unknown forces, solve it, and take the results on to its neighbours.",
                Strong("Method of joints."),
                listing(map(_law, "xyz"[: page.problem.dimension])),
                at_joint,
            )
        )
    if "section" in kinds:
        about = (
            "an axis that the other unknowns meet"
            if page.in_space
            else "the point where the other unknowns meet"
        )
        rules.append(
            say(
                "{} Cut the truss in two through the members wanted and keep one part. It is a"
                " rigid body with {} equations; moments about {} give a force directly.",
                Strong("Method of sections."),
                on_body,
                about,
            )
        )
    return rules


def _frame(page: Page) -> list[Text]:
    laws = listing(map(_law, ("x", "y", "")))
    if len(page.structure.forces) == 1:
        template = "{} Replace the supports by their reactions and apply {}."
        return [say(template, Strong("A rigid body."), laws)]
    rules = [
        say(
            "{} Take the {} apart. Each member is a rigid body with {}, and the forces at a pin"
            " are equal and opposite on the parts that it joins. Always write next the equation"
            " with the fewest unknowns.",
            Strong("Frames and machines."),
            page.noun,
            laws,
        )
    ]
    if any(map(page.is_member, page.structure.unknowns)):
        rules.append(
            say(
                "{} A member loaded only at two pins, straight or bent, carries one force along"
                " the line between them.",
                Strong("Two-force members."),
            )
        )
    return rules


def _signs(page: Page) -> Text:
    axes = "Forces to the right and upward, and counterclockwise moments, are positive."
    if page.in_space:
        axes = "Forces along the axes are positive, and moments follow the right-hand rule."
    unknowns = "A negative result means that the force acts opposite to its arrow."
    if page.is_truss:
        unknowns = (
            "Draw every unknown member force as tension, pulling away from its joint. A positive"
            " result is then tension (T) and a negative one compression (C)."
        )
    return say("{} {} {}", Strong("Signs."), axes, unknowns)
