"""The `find` and `plan` sections: what is asked, and in which order to work."""

from __future__ import annotations

import re
from collections import abc
from typing import Any, cast

from tutor.problem import vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.faults import choice, listed, lookup, refusal, required, text_of, words_of
from tutor.problem.greek import same_letter
from tutor.problem.members import Parts, two_joints
from tutor.problem.model import Method, PlanEntry, Problem, Request
from tutor.problem.names import known_name
from tutor.problem.nodes import Mapping, Node, Scalar
from tutor.problem.reading import Reading
from tutor.problem.text import normalise, quoted

_NAMES_NOTHING = re.compile(r"(zero[-_ ]force|zero)( members?)?|whole \w+", re.IGNORECASE)
_FILLERS = ("and", "at", "find", "members", "support", "the", "through")


def read_find(section: Node | None, parts: Parts, reading: Reading) -> tuple[Request, ...]:
    faults = reading.faults
    requests = []
    for node in (word for item in words_of(section) for word in _names(item, parts, reading)):
        with faults.about(node, "find"):
            text = normalise(text_of(node, "a name such as BC"))
            if text not in reading.keys:
                text = same_letter(text, reading.scope.names) or text
            requests.append(Request(text, faults.place(node)))
    return tuple(requests)


def _names(item: Node, parts: Parts, reading: Reading) -> abc.Iterator[Node]:
    """`BC and CD` or `BC CD` is two names; `B C` is one."""
    for phrase in words_of(item, r"[,;]|\s(?:and|&)\s"):
        words = words_of(phrase, r"\s") if isinstance(phrase, Scalar) else ()
        texts = [word.text.removeprefix("F_") for word in words if isinstance(word, Scalar)]
        are_members = texts and all(parts.members_named(text, reading.keys) for text in texts)
        yield from words if are_members else [phrase]


def asks_for_all(problem: Problem) -> bool:
    """Whether `find` has a word such as `all` that is not the name of something."""
    words = [r.text for r in problem.find if lookup(r.text, vocabulary.EVERYTHING)]
    if not words:
        return False
    names = [*problem.joints, *problem.unknowns]
    names += [body.name for body in problem.bodies] + [cable.name for cable in problem.cables]
    names += [ends for m in problem.members for ends in (m.name, m.end + m.start)]
    return bool({word.casefold() for word in words} - {name.casefold() for name in names})


def read_method(node: Node | None) -> Method:
    return cast(Method, choice(node, vocabulary.METHODS, "a method")) if node else "auto"


def read_plan(
    section: Node | None, parts: Parts, cables: list[str], reading: Reading
) -> tuple[PlanEntry, ...]:
    entries = []
    for number, node in enumerate(words_of(section), 1):
        with reading.faults.about(node, f"Step {number} of the plan"):
            if entry := _entry(_as_text(node), parts, cables, reading):
                entries.append(entry)
    return tuple(entries)


def _as_text(node: Node) -> Scalar:
    """`section: [BD, CD]` says the same as `section BD CD`."""
    words = [node]
    if isinstance(node, Mapping) and len(node.pairs) == 1:
        words = [node.pairs[0][0], *words_of(node.pairs[0][1])]
    text = " ".join(text_of(word, "a step such as `joint A`") for word in words)
    return Scalar(node.line, node.start, node.end, normalise(text))


def _entry(node: Scalar, parts: Parts, cables: list[str], reading: Reading) -> PlanEntry | None:
    """None for a cable, whose tension is found as soon as it can be in any case."""
    text = re.split("[-_ ]", node.text)[0] if _NAMES_NOTHING.fullmatch(node.text) else node.text
    words = re.split("[ ,]+", text.strip(" ,"))
    names_in_use = (reading.keys, parts.nodes)
    telling = [
        w for w in words if w.casefold() not in _FILLERS or any(w in used for used in names_in_use)
    ]
    word, *rest = map(node.saying, telling or words)
    if parts.members_named(word.text, reading.keys):
        remedy = "Write a section with no commas: `section BD CD CE`."
        raise refusal(node, f"The member {quoted(word.text)} stands alone.", remedy)
    for what, known in (("joint", reading.keys), ("body", parts.bodies)):
        if word.text in known and not lookup(word.text, vocabulary.PLAN_STEPS):
            cause = f"The {what} {quoted(word.text)} stands alone."
            raise refusal(node, cause, f"Write `{what} {word.text}`.")
    kind = choice(word, vocabulary.PLAN_STEPS, "a kind of step")
    if kind == "cable":
        for name in rest:
            known_name(name, cables, "cable")
        return None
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
