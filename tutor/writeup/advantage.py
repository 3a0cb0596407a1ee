"""A machine's mechanical advantage."""

from __future__ import annotations

from tutor.exact import Exact, is_symbolic
from tutor.notation.tree import Frac
from tutor.writeup.document import Block, Gap, Paragraph
from tutor.writeup.outcomes import sign_of, value_chain
from tutor.writeup.page import Page
from tutor.writeup.words import say, sentences


def mechanical_advantage(page: Page) -> list[Block]:
    """Given when one sought load balances loads of a single size.

    The file does not say which of the two is the effort, so the sentence does.
    """
    sought, load = page.problem.unknowns, _only_load(page)
    if len(sought) != 1 or load is None or not (value := page.analysis.values.get(sought[0])):
        return []
    if sign_of(page, value) is None:
        return []
    if page.has_gaps:
        return [Paragraph(("Mechanical advantage:",)), Gap(1)]
    notation, (size, is_couple) = page.notation, load
    name = notation.name(sought[0])
    given = notation.moment(size, True) if is_couple else notation.force(size, True)
    ratio = abs(value) / size
    if page.quantities[sought[0]].is_couple != is_couple:
        arm = ratio.inverse() if is_couple else ratio
        quotient = Frac(given, name) if is_couple else Frac(name, given)
        chain = value_chain(page, quotient, arm, notation.length_unit(arm))
        return [
            Paragraph(say("Couple over force is {}, the machine's effective lever arm.", chain))
        ]
    effort, output = (given, name) if ratio >= 1 or is_symbolic(ratio) else (name, given)
    gain = ratio if output is name else ratio.inverse()
    chain = value_chain(page, Frac(output, effort), gain, "")
    template = "With {} as the input and {} as the output, the mechanical advantage is {}."
    return [Paragraph(sentences(say(template, effort, output, chain)))]


def _only_load(page: Page) -> tuple[Exact, bool] | None:
    """The size that all the given loads share, and whether they are couples."""
    forces = [force for on_part in page.structure.forces.values() for force in on_part]
    loads = [(force.size, force.direction is None) for force in forces if force.unknown is None]
    return loads[0] if loads and all(load == loads[0] for load in loads) else None
