"""The answers, gathered in tables."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import sqrt
from tutor.notation.letters import label_math
from tutor.notation.tree import Math
from tutor.writeup import illustrations, outcomes
from tutor.writeup.advantage import mechanical_advantage
from tutor.writeup.document import Block, Paragraph, Table, Text
from tutor.writeup.page import Page
from tutor.writeup.signs import sign_of
from tutor.writeup.words import agree, listing, say

Cells = tuple[Text, ...]


def answers(page: Page) -> tuple[Block, ...]:
    analysis = page.analysis
    if not analysis.classification.equilibrium:
        text = f"The {page.noun} cannot carry these loads, so there are no forces to report."
        return () if page.has_gaps else (Paragraph((text,)),)
    found = [name for name in analysis.asked if name in analysis.values]
    others = [n for n in found if page.quantities[n].kind in ("sought", "tension")]
    pins = [name for name in found if page.quantities[name].kind == "pin"]
    blocks: list[Block] = [
        *_simple_table(page, "Quantity", others),
        *mechanical_advantage(page),
        *_members(page, [name for name in found if page.is_member(name)]),
        *_simple_table(page, "Reaction", [name for name in found if page.is_reaction(name)]),
        *_pins(page, pins),
        *_where_from(page, pins),
        *_left_open(page),
    ]
    if found and not page.has_gaps:
        blocks.append(illustrations.result(page))
    return tuple(blocks)


def _cell(page: Page, math: Math | str) -> Text:
    return () if page.has_gaps else (math,)


def _answer(page: Page, name: str) -> Text:
    return _cell(page, outcomes.answer(page, name, page.analysis.values[name], in_full=True))


def _simple_table(page: Page, heading: str, names: Sequence[str]) -> list[Table]:
    rows = tuple(((page.notation.name(name),), _answer(page, name)) for name in names)
    return [Table(((heading,), ("Value",)), rows, "ll")] if rows else []


def _members(page: Page, names: Sequence[str]) -> list[Table]:
    states = {
        1: "tension (T)",
        -1: "compression (C)",
        0: "zero-force member",
        None: "tension if positive, compression if negative",
    }
    rows = []
    for name in names:
        value = page.analysis.values[name]
        size = outcomes.size(page, name, value, in_full=True)
        state = states[sign_of(page, value)]
        rows.append(((page.notation.member(name),), _cell(page, size), _cell(page, state)))
    return [Table((("Member",), ("Force",), ("State",)), tuple(rows), "lrl")] if rows else []


def _pins(page: Page, names: Sequence[str]) -> list[Table]:
    """A row for each pin on each member; a component that was asked for alone stands apart."""
    order = {joint: place for place, joint in enumerate(page.problem.joints)}
    on_body: dict[tuple[str, str], list[str]] = {}
    for name in sorted(names, key=lambda name: order[page.quantities[name].joints[0]]):
        quantity = page.quantities[name]
        on_body.setdefault((quantity.joints[0], quantity.body or ""), []).append(name)
    whole, single = [], []
    for (joint, body), group in on_body.items():
        by_axis = {page.quantities[name].axis: name for name in group}
        if 0 in by_axis and 1 in by_axis:
            cells = _components(page, [by_axis[0], by_axis[1]])
            whole.append(((label_math(joint),), (label_math(body),), *cells))
        else:
            single += [_component(page, name) for name in group]
    header = (("Pin",), ("On member",), ("Horizontal",), ("Vertical",), ("Resultant",))
    tables = [
        Table(header, tuple(whole), "llrrr"),
        Table((("Pin force",), ("Value",)), tuple(single), "ll"),
    ]
    return [table for table in tables if table.rows]


def _where_from(page: Page, names: Sequence[str]) -> list[Paragraph]:
    """For pin forces that are neither worked out in a step nor the opposite of one that is."""
    sums = [page.structure.derived[name] for name in names if name in page.structure.derived]
    if all(not s.constant and [*map(abs, s.terms.values())] in ([], [1]) for s in sums):
        return []
    text = "A pin force that no step gives is the sum of all else that acts on the pin."
    return [Paragraph((text,))]


def _components(page: Page, names: Sequence[str]) -> Cells:
    x, y = (page.analysis.values[name] for name in names)
    size = sqrt(x * x + y * y) if x and y else x + y
    resultant = outcomes.size(page, names[0], size, in_full=True)
    return (*(_answer(page, name) for name in names), _cell(page, resultant))


def _component(page: Page, name: str) -> Cells:
    answer = outcomes.pin_answer(page, name, page.analysis.values[name])
    return ((page.notation.name(name),), _cell(page, answer))


def _left_open(page: Page) -> list[Paragraph]:
    names = page.analysis.undetermined
    if not names or page.has_gaps:
        return []
    written = list(dict.fromkeys(page.notation.name(name) for name in names))
    if page.has_free_load:
        return [Paragraph(say("Statics cannot give {}.", listing(written, "or")))]
    verb = agree(written, "it depends", "they depend")
    template = "Statics alone cannot give {}: {} on how stiff the members and supports are."
    return [Paragraph(say(template, listing(written, "or"), verb))]
