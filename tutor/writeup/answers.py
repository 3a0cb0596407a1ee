"""The answers, gathered in tables."""

from __future__ import annotations

from collections.abc import Sequence

from tutor.exact import ZERO, Exact, sqrt
from tutor.notation.letters import label_math
from tutor.notation.tree import Math
from tutor.writeup import outcomes
from tutor.writeup.advantage import mechanical_advantage
from tutor.writeup.document import Block, Paragraph, Table, Text
from tutor.writeup.page import Page
from tutor.writeup.words import agree, listing, say

Cells = tuple[Text, ...]


def answers(page: Page) -> tuple[Block, ...]:
    analysis = page.analysis
    if not analysis.classification.equilibrium:
        text = f"The {page.noun} cannot carry these loads, so there are no forces to report."
        return () if page.has_gaps else (Paragraph((text,)),)
    found = [name for name in analysis.asked if name in analysis.values]
    others = [n for n in found if page.quantities[n].kind in ("sought", "tension")]
    blocks: list[Block] = [
        *_simple_table(page, "Quantity", others),
        *mechanical_advantage(page),
        *_members(page, [name for name in found if page.is_member(name)]),
        *_simple_table(page, "Reaction", [name for name in found if page.is_reaction(name)]),
        *_pins(page, [name for name in found if page.quantities[name].kind == "pin"]),
        *_left_open(page),
    ]
    if found and not page.has_gaps:
        blocks.append(page.figure("result", "result_scene", analysis))
    return tuple(blocks)


def _cell(page: Page, math: Math | str) -> Text:
    return () if page.has_gaps else (math,)


def _answer(page: Page, name: str) -> Text:
    return _cell(page, outcomes.answer(page, name, page.analysis.values[name]))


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
        size, state = outcomes.size(page, name, value), states[outcomes.sign_of(page, value)]
        rows.append(((page.notation.member(name),), _cell(page, size), _cell(page, state)))
    return [Table((("Member",), ("Force",), ("State",)), tuple(rows), "lrl")] if rows else []


def _pins(page: Page, names: Sequence[str]) -> list[Table]:
    """A row for each pin on each member: its components and their resultant."""
    on_body: dict[tuple[str, str], list[str]] = {}
    for name in names:
        quantity = page.quantities[name]
        on_body.setdefault((quantity.joints[0], quantity.body or ""), []).append(name)
    if not on_body:
        return []
    header = (("Pin",), ("On member",), ("Horizontal",), ("Vertical",), ("Resultant",))
    order = {name: place for place, name in enumerate(page.problem.joints)}
    rows = tuple(
        ((label_math(joint),), (label_math(body),), *_components(page, joint, body))
        for joint, body in sorted(on_body, key=lambda key: order[key[0]])
    )
    return [Table(header, rows, "llrrr")]


def _components(page: Page, joint: str, body: str) -> Cells:
    values = page.analysis.values
    cells: list[Text] = []
    parts: list[Exact] = []
    for axis in "xy":
        name = f"{joint}_{axis}@{body}"
        if name in values:
            parts.append(values[name])
        cells.append(_answer(page, name) if name in values else ("—",))
    if len(parts) < 2:
        return (*cells, ("—",))
    size = sqrt(sum((part * part for part in parts), ZERO))
    return (*cells, _cell(page, page.notation.force(size) if size else page.notation.number(size)))


def _left_open(page: Page) -> list[Paragraph]:
    names = page.analysis.undetermined
    if not names or page.has_gaps:
        return []
    written = list(dict.fromkeys(page.notation.name(name) for name in names))
    verb = agree(written, "it depends", "they depend")
    template = "Statics alone cannot give {}: {} on how stiff the members and supports are."
    return [Paragraph(say(template, listing(written), verb))]
