"""Whether statics can solve the structure: the count, the verdict from the rank, and the cause."""

from __future__ import annotations

from tutor.notation.algebra import EQUALS
from tutor.notation.tree import Math, Num, Op, Var, row
from tutor.writeup import mobility
from tutor.writeup.document import Block, Gap, Paragraph, Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, capitalised, counted, listing, say, sentences, spelled

_UNKNOWNS = {
    "reaction": "reaction component",
    "pin": "pin-force component",
    "member": "two-force member",
    "tension": "cable tension",
    "sought": "sought load",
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
    verdict, structure = page.analysis.classification, page.structure
    kinds = [
        page.quantities[name].kind.replace("moment", "reaction") for name in structure.unknowns
    ]
    unknowns = [counted(kinds.count(k), noun) for k, noun in _UNKNOWNS.items() if k in kinds]
    parts = [part.kind for part in structure.forces]
    pin = "pin or pulley" if page.problem.pulleys else "pin"
    sources = []
    for kind, noun, each in (
        ("body", "member", 3),
        ("joint", pin, 2),
        ("end", "free cable end", 1),
    ):
        if (count := parts.count(kind)) > 1:
            plural = "pins and pulleys" if " or " in noun else noun + "s"
            sources.append(f"{spelled(each)} for each of {spelled(count)} {plural}")
        elif count:
            sources.append(f"{spelled(each)} for one {noun}")
    equations = counted(verdict.equations, "equation", in_figures=True)
    source = say(" ({})", listing(sources)) if parts[1:] else ()
    total = counted(verdict.unknowns, "unknown", in_figures=True)
    detail = say(" ({})", listing(unknowns)) if unknowns else ()
    verb = "is" if verdict.unknowns == 1 else "are"
    return say("There {} {}{} and {}{}.", verb, total, detail, equations, source)


def _determinate(page: Page) -> Text:
    verdict = page.analysis.classification
    opening = f"The equations are independent (rank {verdict.rank}), so the {page.noun} is"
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
    purpose = say("A machine is meant to move; here its loads balance, so it stays at rest.")
    if sought:
        verb = agree(sought, "takes the value that holds", "take the values that hold")
        purpose = say("A machine is meant to move; {} {} it still.", page.names(sought), verb)
    rank = f"The equations are independent (rank {verdict.rank})"
    if verdict.mechanisms:
        rest = "the other holds" if verdict.mechanisms == 1 else "the others hold"
        rank = f"Of the equations, {verdict.rank} are independent ({rest} of their own accord)"
        rank = rank.replace("holds of their", "holds of its")
    ending = ", too few for all the unknowns." if verdict.redundants else " and fix every unknown."
    return sentences(purpose, rank + ending)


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
        return (
            f"With too few unknowns to satisfy every equation, the {noun} is only {kind} constrained.",
        )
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
    figures = [
        page.figure(f"motion-{index}", "motion_scene", page.analysis, motion)
        for index, motion in enumerate(motions, 1)
    ]
    if verdict.equilibrium:
        these = "that motion" if verdict.mechanisms == 1 else "those motions"
        fate = f"These loads do no work in {these}, so equilibrium is possible and can be analysed."
    else:
        fate = f"These loads set it moving, so the {page.noun} cannot be in equilibrium."
    cause = sentences(mobility.cause(page), mobility.motions(page, motions), fate)
    return [Paragraph(cause), *figures]


def _redundancy(page: Page) -> list[Block]:
    verdict = page.analysis.classification
    if not verdict.redundants:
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
    remedy = say("{} can be taken as redundant", page.names(spare))
    if not verdict.mechanisms:
        pronoun = agree(spare, "it", "them")
        remedy = say("{}: without {} the {} would be determinate", remedy, pronoun, page.noun)
    text = sentences(capitalised(cause), say("{}.", remedy) if stressed[1:] else ())
    return [Paragraph(text), page.figure("redundancy", "redundancy_scene", page.analysis)]
