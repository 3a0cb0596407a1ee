"""A machine's mechanical advantage."""

from __future__ import annotations

from tutor.exact import Exact, is_symbolic
from tutor.exact.number import generators_of
from tutor.notation.tree import Frac, Word
from tutor.statics.structure import Force
from tutor.writeup.document import Block, Gap, Paragraph, Text
from tutor.writeup.outcomes import value_chain
from tutor.writeup.page import Page
from tutor.writeup.signs import sign_of
from tutor.writeup.words import say

_EFFORTS = ("P", "F")
_WEIGHTS = ("W", "G", "m")


def mechanical_advantage(page: Page) -> list[Block]:
    """Given when one sought load balances loads of a single size."""
    sought, load = page.problem.unknowns, _only_load(page)
    if len(sought) != 1 or load is None or sought[0] not in page.analysis.asked:
        return []
    value = page.analysis.values.get(sought[0])
    if not value or sign_of(page, value) is None:
        return []
    is_alike = page.quantities[sought[0]].is_couple == (load.direction is None)
    if page.has_gaps:
        return [Gap(1, Word("Mechanical advantage"))] if is_alike else []
    describe = _advantage if is_alike else _lever_arm
    return [Paragraph(describe(page, sought[0], abs(value) / load.size, load))]


def _advantage(page: Page, sought: str, ratio: Exact, load: Force) -> Text:
    name, given = page.notation.name(sought), _named(page, load)
    effort: Text = given
    output: Text = (name,)
    if _is_input(sought, ratio, load):
        effort, output, ratio = (name,), given, ratio.inverse()
    chain = value_chain(page, Frac(Word("output"), Word("input")), ratio, "")
    template = "With {} as the input and {} as the output, the mechanical advantage is {}."
    return say(template, effort, output, chain)


def _is_input(sought: str, ratio: Exact, load: Force) -> bool:
    """A file does not say which load is the effort, so go by custom and then by size."""
    if load.mass is not None or sought in _EFFORTS:
        return True
    if is_symbolic(load.size):
        return not generators_of(load.size).isdisjoint(_WEIGHTS)
    return ratio < 1


def _lever_arm(page: Page, sought: str, ratio: Exact, load: Force) -> Text:
    arm = ratio if load.direction else ratio.inverse()
    chain = value_chain(
        page, Frac(Word("couple"), Word("force")), arm, page.notation.length_unit(arm)
    )
    template = "In this position {} balances {}, and the effective lever arm is {}."
    return say(template, page.notation.name(sought), _named(page, load), chain)


def _named(page: Page, load: Force) -> Text:
    measure = page.notation.force if load.direction else page.notation.moment
    size = measure(load.size, given=True)
    if is_symbolic(load.size):
        return (size,)
    noun = "couple" if load.direction is None else "force" if load.mass is None else "weight"
    return say("the {} {}", size, noun)


def _only_load(page: Page) -> Force | None:
    """One of the given loads, if they are all of one size and kind."""
    loads = [f for forces in page.structure.forces.values() for f in forces if f.unknown is None]
    kinds = {(load.size, load.direction is None) for load in loads}
    return loads[0] if len(kinds) == 1 else None
