"""The `find` and `plan` sections: what is asked, and in which order to work."""

from __future__ import annotations

import re
from typing import Any, cast

from tutor.problem import vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.faults import choice, listed, refusal, required, text_of, words_of
from tutor.problem.members import Parts, two_joints
from tutor.problem.model import Method, PlanEntry, Request
from tutor.problem.nodes import Mapping, Node, Scalar
from tutor.problem.reading import Reading
from tutor.problem.text import normalise, quoted

_NAMES_NOTHING = re.compile(r"(zero[-_ ]force|zero)( members?)?|whole \w+", re.IGNORECASE)


def read_find(section: Node | None, reading: Reading) -> tuple[Request, ...]:
    faults = reading.faults
    requests = []
    for node in (word for item in words_of(section) for word in words_of(item)):
        with faults.about(node, "find"):
            requests.append(
                Request(normalise(text_of(node, "a name such as BC")), faults.place(node))
            )
    return tuple(requests)


def read_method(node: Node | None) -> Method:
    return cast(Method, choice(node, vocabulary.METHODS, "a method")) if node else "auto"


def read_plan(section: Node | None, parts: Parts, reading: Reading) -> tuple[PlanEntry, ...]:
    entries = []
    for number, node in enumerate(words_of(section), 1):
        with reading.faults.about(node, f"Step {number} of the plan"):
            entries.append(_entry(_as_text(node), parts, reading))
    return tuple(entries)


def _as_text(node: Node) -> Scalar:
    """`section: [BD, CD]` says the same as `section BD CD`."""
    words = [node]
    if isinstance(node, Mapping) and len(node.pairs) == 1:
        words = [node.pairs[0][0], *words_of(node.pairs[0][1])]
    text = " ".join(text_of(word, "a step such as `joint A`") for word in words)
    return Scalar(node.line, node.start, node.end, normalise(text))


def _entry(node: Scalar, parts: Parts, reading: Reading) -> PlanEntry:
    text = re.split("[-_ ]", node.text)[0] if _NAMES_NOTHING.fullmatch(node.text) else node.text
    word, *rest = map(node.saying, re.split("[ ,]+", text.strip(" ,")))
    if parts.members_named(word.text, reading.keys):
        remedy = "Write a section with no commas: `section BD CD CE`."
        raise refusal(node, f"The member {quoted(word.text)} stands alone.", remedy)
    kind = choice(word, vocabulary.PLAN_STEPS, "a kind of step")
    attempt = reading.faults.attempt
    names: list[str | None] = []
    if kind == "joint" and len(rest) == 1:
        names = [reading.joint(rest[0])]
    elif kind == "section" and rest:
        names = [attempt(_cut_member, name, parts, reading) for name in rest]
    elif kind == "body" and rest:
        names = [attempt(_body, name, parts, reading) for name in rest]
    elif rest or kind not in ("reactions", "zero_force"):
        remedy = "Write `reactions`, `zero-force`, `joint A`, `section BD CD CE` or `body BCD`."
        raise refusal(node, f"{quoted(node.text)} is not a step.", remedy)
    found = tuple(map(required, names))
    if len(set(found)) < len(found):
        raise refusal(node, f"{quoted(node.text)} names one part twice.", "Remove one.")
    return PlanEntry(cast(Any, kind), found, reading.faults.place(node))


def _cut_member(node: Scalar, parts: Parts, reading: Reading) -> str:
    named = parts.members_named(node.text, reading.keys)
    ends = (named[0].start, named[0].end) if len(named) == 1 else two_joints(node, reading)
    if member := parts.between.get(frozenset(ends)):
        return member.name
    if not parts.is_whole:
        raise ProblemError()
    near = [name for name, m in parts.members.items() if ends[0] in (m.start, m.end)]
    remedy = f"The members at {ends[0]} are {listed(near)}." if near else "Add it to `members`."
    raise refusal(node, f"There is no member {quoted(node.text)}.", remedy)


def _body(node: Scalar, parts: Parts, reading: Reading) -> str:
    if node.text not in parts.bodies and parts.members_named(node.text, reading.keys):
        cause = f"{node.text} is a two-force member, with no equations of its own."
        raise refusal(node, cause, "Take a joint or a body that it acts on.")
    return parts.body(node).name
