"""Whether statics can solve the structure: the count, the verdict from the rank, and the cause."""

from __future__ import annotations

from collections import Counter

from tutor.notation.algebra import EQUALS, total
from tutor.notation.tree import Fenced, Math, Num, Op, Var, row
from tutor.writeup import illustrations, mobility
from tutor.writeup.document import Block, Gap, Paragraph, Text
from tutor.writeup.page import Page
from tutor.writeup.words import (
    Phrase,
    agree,
    capitalised,
    counted,
    listing,
    say,
    sentences,
    spelled,
)

_UNKNOWNS = {
    "reaction": "reaction component",
    "pin": "pin-force component",
    "member": "link force",
    "tension": "cable tension",
}
_PARTS = {
    "body": ("rigid member", 3),
    "joint": ("pin", 2),
    "pulley": ("pulley", 2),
    "end": ("free cable end", 1),
}
_MOST_MOTIONS = 3


def determinacy(page: Page) -> tuple[Block, ...]:
    if page.has_gaps:
        return (Paragraph(("Compare the unknowns with the equations of equilibrium.",)), Gap(3))
    verdict = page.analysis.classification
    count = _truss_count(page) if page.is_truss else _frame_count(page)
    if _works_as_a_machine(page):
        return (Paragraph(sentences(count, _machine(page))), *_redundancy(page))
    if not verdict.mechanisms and not verdict.redundants:
        return (Paragraph(sentences(count, _determinate(page))),)
    opening = Paragraph(sentences(count, _rank(page)))
    return (opening, *_mechanism(page), *_redundancy(page))


def _rigid_motions(page: Page) -> int:
    return 6 if page.in_space else 3


def _equals(left: Math, number: int) -> Math:
    return row(left, EQUALS, Num(str(number)))


def _truss_count(page: Page) -> Text:
    verdict, problem = page.analysis.classification, page.problem
    members, joints = len(problem.members), len(problem.joints)
    reactions = verdict.unknowns - members
    sizes = [
        say("{} {}", _equals(Var(letter), count), noun + "s" * (count != 1))
        for letter, count, noun in (
            ("m", members, "member"),
            ("r", reactions, "reaction component"),
            ("n", joints, "joint"),
        )
    ]
    unknowns = _equals(row(Var("m"), Op("+"), Var("r")), verdict.unknowns)
    equations = _equals(row(Num(str(problem.dimension)), Var("n")), verdict.equations)
    template = "With {}, there are {} unknowns and {} equations."
    return say(template, listing(sizes), unknowns, equations)


def _frame_count(page: Page) -> Text:
    structure = page.structure
    kinds: Counter[str] = Counter(
        "reaction" if page.is_reaction(name) else page.quantities[name].kind
        for name in structure.unknowns
    )
    unknowns: list[Phrase] = [counted(kinds[k], noun) for k, noun in _UNKNOWNS.items() if kinds[k]]
    unknowns += [page.notation.name(name) for name in page.problem.unknowns]
    verb, count = agree(structure.unknowns, "is", "are"), len(structure.unknowns)
    if unknowns[1:]:
        opening = say("There are {}: {}.", counted(count, "unknown"), listing(unknowns))
    elif unknowns:
        opening = say("The only unknown{} {} {}.", "s" * (count > 1), verb, unknowns[0])
    else:
        opening = ("There is no unknown.",)
    return sentences(opening, _frame_equations(page))


def _frame_equations(page: Page) -> Text:
    structure, equations = page.structure, page.analysis.classification.equations
    if len(structure.forces) == 1:
        return (f"Equilibrium of the {page.noun} gives {counted(equations, 'equation')}.",)
    pulleys = {pulley.joint for pulley in page.problem.pulleys}
    parts = Counter(
        "pulley" if part.kind == "joint" and part.name in pulleys else part.kind
        for part in structure.forces
    )
    present = [(parts[kind], *_PARTS[kind]) for kind in _PARTS if parts[kind]]
    products = total(
        row(Num(str(count)), Fenced(Num(str(each)))) if count > 1 else Num(str(each))
        for count, _, each in present
    )
    sources = listing(counted(count, noun) for count, noun, _ in present)
    return capitalised(say("{} give {} equations.", sources, _equals(products, equations)))


def _determinate(page: Page) -> Text:
    verdict = page.analysis.classification
    these = "The equations" if page.is_truss else "These"
    opening = f"{these} are independent (rank {verdict.rank}), so the {page.noun} is"
    claim = f"{opening} completely constrained and statically determinate"
    if verdict.supports.count > _rigid_motions(page):
        reactions = spelled(verdict.supports.count)
        reason = f"It is not rigid without its supports, which is why it needs {reactions}"
        return (f"{claim}. {reason} reaction components.",)
    return (claim + ", externally and internally." if page.is_truss else claim + ".",)


def _works_as_a_machine(page: Page) -> bool:
    return page.problem.kind == "machine" and page.analysis.classification.equilibrium


def _machine(page: Page) -> Text:
    verdict, sought = page.analysis.classification, page.problem.unknowns
    ending = "too few to fix every unknown" if verdict.redundants else "enough to fix every unknown"
    rank = f"These are independent (rank {verdict.rank}), {ending}."
    if verdict.mechanisms:
        rest = "the other is" if verdict.mechanisms == 1 else "the rest are"
        count = f"{spelled(verdict.rank)} {'is' if verdict.rank == 1 else 'are'}"
        rank = f"Of these, {count} independent, {ending}; {rest} met because the loads balance."
    if page.has_free_load:
        return (rank,)
    if not sought:
        return say("{} A machine is meant to move, and this one is held still by its loads.", rank)
    verb = agree(sought, "is what it takes", "are what it takes")
    template = "{} A machine is meant to move: {} {} to hold this one still."
    return say(template, rank, page.names(sought), verb)


def _rank(page: Page) -> Text:
    verdict, noun = page.analysis.classification, page.noun
    rank = verdict.rank
    if not verdict.mechanisms:
        return say(
            "All {} equations are independent, so the {} is completely constrained, but {}.",
            str(rank),
            noun,
            _indeterminate(page),
        )
    kind = "partially" if verdict.constraint == "partial" else "improperly"
    if not verdict.redundants:
        state = f"only {kind} constrained" if page.problem.supports else "free to move"
        return (f"There are more equations than unknowns, so the {noun} is {state}.",)
    if verdict.unknowns == verdict.equations:
        opening = "The counts match, but that misleads: only"
    elif verdict.unknowns > verdict.equations:
        opening = "The count suggests support to spare, but that misleads: only"
    else:
        opening = "That is too few unknowns, and only"
    return say(
        "{} {} of the equations are independent. The {} is {} constrained, and also {}.",
        opening,
        str(rank),
        noun,
        kind,
        _indeterminate(page),
    )


def _indeterminate(page: Page) -> str:
    verdict = page.analysis.classification
    internal = min(verdict.internal_redundants, verdict.redundants)
    external = verdict.redundants - internal
    degree = f"indeterminate to degree {verdict.redundants}"
    if internal and external:
        return f"statically {degree} ({external} external, {internal} internal)"
    return f"{'internally' if internal else 'externally'} {degree}"


def _mechanism(page: Page) -> list[Block]:
    verdict = page.analysis.classification
    if not verdict.mechanisms:
        return []
    motions = verdict.motions[:_MOST_MOTIONS]
    figures = [illustrations.motion(page, index) for index in range(len(motions))]
    if verdict.equilibrium:
        these = "that motion" if verdict.mechanisms == 1 else "those motions"
        fate = f"These loads do no work in {these}, so it can stay in equilibrium."
    else:
        fate = f"These loads set it moving, so the {page.noun} cannot be in equilibrium."
    cause = sentences(mobility.cause(page), mobility.motions(page, motions), fate)
    return [Paragraph(cause), *figures]


def _redundancy(page: Page) -> list[Block]:
    verdict = page.analysis.classification
    if not verdict.redundants or page.has_free_load:
        return []
    stressed, spare = verdict.self_stressed, verdict.redundant
    cause = say(
        "{} can balance one another with no load at all, so statics cannot fix their values.",
        page.names(stressed),
    )
    if len(stressed) == 1:
        cause = say(
            "{} drops out of every equation, so statics cannot fix it.", page.names(stressed)
        )
    remedy = say("{} can be taken as redundant", _redundant(page))
    if not verdict.mechanisms:
        pronoun = agree(spare, "it", "them")
        remedy = say("{}: without {} the {} would be determinate", remedy, pronoun, page.noun)
    text = sentences(capitalised(cause), say("{}.", remedy) if stressed[1:] else ())
    return [Paragraph(text), illustrations.redundancy(page)]


def _redundant(page: Page) -> Text:
    spare = page.analysis.classification.redundant
    if all(map(page.is_member, spare)):
        return say("{} {}", agree(spare, "Member", "Members"), page.members(spare))
    return page.names(spare)
