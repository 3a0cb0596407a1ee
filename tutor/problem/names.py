"""Names of joints and members as people type them."""

from __future__ import annotations

import re
from collections.abc import Collection, Container

from tutor.problem import limits
from tutor.problem.faults import did_you_mean, listed, refusal, text_of
from tutor.problem.nodes import Node
from tutor.problem.text import normalise, quoted

_SEPARATOR = re.compile(r" ?(?:->|--|[-,→]) ?| to | ")


def split_member(text: str, joints: Container[str]) -> list[tuple[str, str]]:
    """Every way to read `AB`, `A-B` or `A B` as two of these joints."""
    return [(a, b) for a, b in halves(text) if a in joints and b in joints]


def halves(text: str) -> list[tuple[str, str]]:
    """Every way to read the text as two names."""
    parts = _SEPARATOR.split(normalise(text))
    if len(parts) == 1 and len(word := parts[0]) <= 2 * limits.NAME_LENGTH:
        return [(word[:i], word[i:]) for i in range(1, len(word))]
    return [(parts[0], parts[1])] if len(parts) == 2 else []


def split_run(text: str, joints: Container[str]) -> list[tuple[str, ...]]:
    """Up to two ways to read `BCD` as a run of joints."""
    runs: list[list[tuple[str, ...]]] = [[()]]
    for end in range(1, min(len(text), limits.BODY_POINTS) + 1):
        starts = (i for i in range(max(0, end - limits.NAME_LENGTH), end) if text[i:end] in joints)
        runs.append([(*run, text[i:end]) for i in starts for run in runs[i]][:2])
    return runs[-1] if len(runs) > len(text) else []


def new_name(node: Node, what: str, forbidden: str = "@-,") -> str:
    """A name that can stand inside the name of a result, such as C_x@BCD."""
    name = normalise(text_of(node, f"the name of a {what}"))
    if not 0 < len(name) <= limits.NAME_LENGTH:
        remedy = f"Use 1 to {limits.NAME_LENGTH} characters, which is the limit."
        raise refusal(node, f"{quoted(name)} cannot name a {what}.", remedy)
    if not name.isprintable() or any(c in name for c in forbidden + " "):
        remedy = f"Leave out {listed(['spaces', *(f'`{c}`' for c in forbidden)])}; `_` may be used."
        raise refusal(node, f"{quoted(name)} cannot name a {what}.", remedy)
    return name


def known_name(node: Node, names: Collection[str], what: str) -> str:
    """One of the names. Letter case matters only where it tells two of them apart."""
    text = normalise(text_of(node, f"a {what}"))
    if text in names:
        return text
    alike = [name for name in names if name.casefold() == text.casefold()]
    if len(alike) == 1:
        return alike[0]
    others = f"Define it, or use {listed(names, 'or')}." if names else "Define it first."
    raise refusal(node, f"There is no {what} {quoted(text)}.", did_you_mean(text, names, others))
