"""Masses, self-weight and distributed loads, each turned into point forces in a visible step."""

from __future__ import annotations

from collections.abc import Iterable

from tutor.exact import ONE, ZERO, Exact, is_symbolic
from tutor.notation.algebra import EQUALS, equated, side_by_side, total
from tutor.notation.letters import label_math
from tutor.notation.notation import with_unit
from tutor.notation.tree import Fenced, Frac, Math, Num, Space, Var, Word, row
from tutor.problem.model import Size
from tutor.statics.structure import Resultant
from tutor.writeup import illustrations, loading
from tutor.writeup.document import Gap, Leaf, Line, Paragraph, StepBlock, Table, Text, Working
from tutor.writeup.given import gravity
from tutor.writeup.outcomes import arrow, value_chain
from tutor.writeup.page import Page
from tutor.writeup.words import agree, listing, say

_HALF = Frac(Num("1"), Num("2"))


def weights(page: Page) -> StepBlock | None:
    masses = list(loading.masses(page))
    if not masses or page.problem.gravity is None:
        return None
    workings = []
    for size, joint in masses:
        label = row(Word("At"), Space("word"), label_math(joint)) if joint else Word("On the cable")
        workings.append(Working(label, (Line(_weight(page, size)),)))
    why = say(
        "The equations need forces, so multiply {} by {}.",
        agree(masses, "the mass", "each mass"),
        gravity(page),
    )
    return StepBlock(
        0,
        (agree(masses, "Weight of the mass", "Weights of the masses"),),
        why,
        (),
        _or_gaps(page, workings),
    )


def _weight(page: Page, size: Size) -> Math:
    notation, g = page.notation, page.problem.gravity
    assert size.mass is not None and g is not None
    if is_symbolic(g):
        return equated(_letter(page, "WRV"), notation.force(size.value))
    line = equated(
        row(_letter(page, "WRV"), EQUALS, Var("m"), Var("g")), _product(page, size.mass, g)
    )
    if size.mass * g != size.value:
        line = equated(line, with_unit(notation.given(size.mass * g), "N"))
    return equated(line, with_unit(notation.number(size.value, extra=1), notation.units.force))


def self_weight(page: Page) -> StepBlock | None:
    problem, notation = page.problem, page.notation
    lengths: dict[str, list[Exact]] = {}
    for name, length in page.structure.lengths.items():
        if page.quantities[name].body is None:
            for joint in page.quantities[name].joints:
                lengths.setdefault(joint, []).append(length)
    if not problem.self_weight or not lengths:
        return None
    rows: list[tuple[Text, ...]] = []
    for joint in (name for name in problem.joints if name in lengths):
        weight = problem.self_weight * sum(lengths[joint], ZERO) / 2
        added = total(notation.number(length, extra=2) for length in lengths[joint])
        amount = with_unit(notation.in_decimals(weight, extra=1), notation.force_unit(weight))
        cells = ((), ()) if page.has_gaps else ((added,), (amount,))
        rows.append(((notation.joint(joint),), *cells))
    header = (
        ("Joint",),
        (f"Lengths{page.length_heading}",),
        ("Weight at the joint",),
    )
    why = say(
        "Half of each {}’s weight goes to each of its ends, so a joint takes {} times half"
        " the total length that meets there.",
        "member" if page.is_truss else "link",
        notation.intensity(problem.self_weight, given=True),
    )
    return StepBlock(0, ("Self-weight",), why, (), (Table(header, tuple(rows), "llr"),))


def resultants(page: Page) -> StepBlock | None:
    by_load: dict[int, list[Resultant]] = {}
    for resultant in page.structure.resultants:
        if not resultant.is_self_weight:
            by_load.setdefault(id(resultant.load), []).append(resultant)
    blocks: list[Leaf] = []
    for parts in by_load.values():
        blocks.append(Paragraph(_shapes(page, parts)))
        blocks += _or_gaps(page, [_resultant(page, part) for part in parts])
    blocks += _weights_of_bodies(page)
    if not blocks:
        return None
    why = say(
        "For equilibrium, a distributed load acts like one force equal to the area of its"
        " diagram, through the centroid of that area."
    )
    count = len(by_load) + bool(page.problem.self_weight)
    heading = f"Resultant{'s' * (count > 1)} of the distributed load{'s' * (count > 1)}"
    figures = () if page.has_gaps else (illustrations.resultants(page),)
    return StepBlock(0, (heading,), why, figures, tuple(blocks))


def _weights_of_bodies(page: Page) -> list[Leaf]:
    notation, rows = page.notation, []
    for part in page.structure.resultants:
        if part.is_self_weight:
            size = part.force.size
            product = _product(page, part.intensity, part.span)
            weight = value_chain(page, product, size, notation.force_unit(size))
            stretch = notation.line(part.load.start, part.load.end)
            rows.append(((stretch,), () if page.has_gaps else (weight,)))
    lead_in = Paragraph(("The weight of each straight stretch acts at its midpoint.",))
    return [lead_in, Table((("Stretch",), ("Weight",)), tuple(rows), "ll")] if rows else []


def _shapes(page: Page, parts: list[Resultant]) -> Text:
    load, notation = parts[0].load, page.notation
    stretch = notation.line(load.start, load.end)
    named = say("The load on {}", stretch)
    if [part.shape for part in parts] == ["triangle", "triangle"]:
        shape: Text = ("changes sign, so take it as two opposite triangles over its whole length",)
    elif parts[1:]:
        pieces = (
            say("a {} of height {}", part.shape, notation.intensity(part.intensity, given=True))
            for part in parts
        )
        shape = say("splits into {}", listing(pieces))
    elif parts[0].shape == "triangle":
        shape = ("is a triangle, with its centroid a third of the way from its high end",)
    else:
        shape = ("is uniform",)
    measured = "horizontally from" if load.per == "horizontal" else "from"
    template = "{} {}; {} is measured {} {}."
    return say(template, named, shape, _letter(page, "dse"), measured, notation.joint(load.start))


def _letter(page: Page, choices: str) -> Math:
    """The first that does not already stand for something in the problem."""
    taken = {*page.problem.symbols, *page.problem.unknowns, *page.problem.parameters}
    return Var(next((letter for letter in choices if letter not in taken), choices[0] + "′"))


def _resultant(page: Page, resultant: Resultant) -> Working:
    notation, force = page.notation, resultant.force
    area = _product(page, resultant.intensity, resultant.span)
    if resultant.shape == "triangle":
        area = row(_HALF, area)
    assert force.direction is not None
    unit = notation.force_unit(force.size)
    size = value_chain(page, equated(_letter(page, "WRV"), area), force.size, unit)
    outcome = row(notation.force(force.size), Space("word"), arrow(force.direction.unit))
    distance = resultant.share * resultant.span
    share = _HALF if resultant.share * 2 == ONE else notation.number(resultant.share)
    part = equated(_letter(page, "dse"), row(share, _product(page, resultant.span)))
    place = value_chain(page, part, distance, notation.length_unit(distance))
    return Working(Word(resultant.shape.capitalize()), (Line(size, outcome), Line(place)))


def _product(page: Page, *factors: Exact) -> Math:
    return side_by_side(Fenced(page.notation.number(factor, extra=2)) for factor in factors)


def _or_gaps(page: Page, workings: Iterable[Working]) -> tuple[Leaf, ...]:
    return tuple(Gap(len(w.lines), w.label) if page.has_gaps else w for w in workings)
