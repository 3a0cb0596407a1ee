"""A problem file in one regular shape, whichever of the reader's many spellings it uses.

Keys are canonical. `joints`, `bodies`, `supports` and `pulleys` are mappings; `members`, `loads`,
`slots`, `cables`, `find`, `plan`, `symbols` and `unknowns` are lists with one entry an item.
"""

from __future__ import annotations

import re
from collections import abc
from dataclasses import replace
from itertools import chain
from typing import Any

from tutor.problem import vocabulary
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.faults import Words, items_of, lookup, words_of
from tutor.problem.names import split_member, split_run
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence, parse
from tutor.problem.reading import components_of

Pair = tuple[Scalar, Node]


class Reshaped:
    """Marks a collection that the file writes in another shape, so it cannot be patched in part."""


class _ReshapedSequence(Sequence, Reshaped):
    pass


class _ReshapedMapping(Mapping, Reshaped):
    pass


def regular(text: str) -> Mapping:
    root = parse(text, prose=vocabulary.PROSE, repeats=[])
    if root.is_empty:
        return Mapping(root.line, root.start, root.end, ())
    if not isinstance(root, Mapping):
        cause, remedy = "This is not a problem file.", "Start with `joints:`, or clear the text."
        raise ProblemError(Fault(cause, remedy, Place(line=root.line)))
    top = [(_canonical(key, vocabulary.PROBLEM), node) for key, node in root.pairs]
    joints = {name.text for key, node in top if key.text == "joints" for name, _ in _pairs(node)}
    return replace(root, pairs=tuple((k, _section(k.text, node, joints)) for k, node in top))


def data_of(node: Node) -> Any:
    """Text, lists and dicts."""
    if isinstance(node, Mapping):
        return {key.text: data_of(value) for key, value in node.pairs}
    if isinstance(node, Sequence):
        return [data_of(item) for item in node.items]
    assert isinstance(node, Scalar)
    return node.text


def has_aliases(node: Node) -> bool:
    """An alias has the offsets of its anchor, which lies before it."""
    if isinstance(node, Reshaped | Scalar):
        return False
    children = items_of(node) if isinstance(node, Sequence) else chain(*_pairs(node))
    done = node.start
    for child in children:
        if child.start < done or has_aliases(child):
            return True
        done = child.end
    return False


def _section(name: str, node: Node, joints: set[str]) -> Node:
    match name:
        case "units" if isinstance(node, Mapping):
            return _keyed(node, vocabulary.UNITS)
        case "joints":
            return _mapping(node, [(key, _position(value)) for key, value in _pairs(node)])
        case "members":
            return _list(node, [m for item in items_of(node) for m in _members(item, joints)])
        case "bodies":
            return _mapping(node, [b for item in words_of(node) for b in _bodies(item, joints)])
        case "supports":
            return _mapping(node, _supports(node, joints))
        case "loads":
            return _list(node, [load for item in items_of(node) for load in _loads(item, joints)])
        case "slots":
            return _list(node, [_keyed(item, vocabulary.SLOT) for item in items_of(node)])
        case "pulleys":
            return _mapping(node, _pairs(node))
        case "cables":
            return _list(node, [_cable(item) for item in items_of(node)])
        case "find":
            return _list(node, [word for item in words_of(node) for word in words_of(item)])
        case "plan":
            return _list(node, words_of(node))
        case "symbols" | "unknowns" if not isinstance(node, Mapping):
            return _list(node, words_of(node, r"[,;\s]"))
    return node


def _position(node: Node) -> Node:
    if isinstance(node, Mapping):
        return _keyed(node, vocabulary.JOINT)
    return _list(node, components_of(node))


def _members(node: Node, joints: set[str]) -> abc.Iterator[Node]:
    if not isinstance(node, Scalar) or split_member(node.text, joints):
        yield _keyed(node, vocabulary.MEMBER)
        return
    for piece in words_of(node):
        is_one = split_member(data_of(piece), joints)
        yield from [piece] if is_one else words_of(piece, r"(?<![-\s])\s+(?![-\s])")


def _bodies(item: Node, joints: set[str]) -> abc.Iterator[Pair]:
    if isinstance(item, Mapping):
        yield from ((key, _path(value, joints)) for key, value in item.pairs)
    else:
        path = _path(item, joints)
        yield _word(item, "".join(map(str, data_of(path)))), path


def _path(node: Node, joints: set[str]) -> Node:
    if isinstance(node, Scalar) and not re.search("[-, ]", node.text):
        runs = split_run(node.text, joints) or [(node.text,)]
        return _list(node, [node.saying(joint) for joint in runs[0]])
    return _list(node, words_of(node, "[-, ]"))


def _supports(section: Node, joints: set[str]) -> list[Pair]:
    by_joint: dict[str, list[Pair]] = {}
    for group in items_of(section):
        listed = _keyed(group, vocabulary.LISTED_SUPPORT, joints)
        fields = {key.text: (key, value) for key, value in _pairs(listed)}
        at = fields.pop("at")[1] if "at" in fields and "at" not in joints else None
        pairs = [(at, _mapping(at, list(fields.values())))] if isinstance(at, Scalar) else []
        for key, value in pairs or _pairs(group):
            by_joint.setdefault(key.text, []).append((key, _keyed(value, vocabulary.SUPPORT)))
    return [
        (first[0], _list(first[0], [v for _, v in (first, *more)])) if more else first
        for first, *more in by_joint.values()
    ]


def _loads(item: Node, joints: set[str]) -> list[Node]:
    """Loads may be keyed by joint: `C: [0, -24]`."""
    pairs = item.pairs if isinstance(item, Mapping) else ()
    keys = {key.text for key, _ in pairs}
    if not keys & joints or any(lookup(key, vocabulary.LOAD) for key in keys):
        return [_keyed(item, vocabulary.LOAD)]
    loads: list[Node] = []
    for key, node in pairs:
        fields = _keyed(node, vocabulary.LOAD)
        rest = fields.pairs if isinstance(fields, Mapping) else [(key.saying("force"), node)]
        loads.append(_mapping(key, [(key.saying("at"), key), *rest]))
    return loads


def _cable(item: Node) -> Node:
    def wraps(node: Node) -> Node:
        return _list(node, [_keyed(wrap, vocabulary.WRAP) for wrap in words_of(node, r"[,;\s]")])

    cable = _keyed(item, vocabulary.CABLE)
    if not isinstance(cable, Mapping):
        return cable
    pairs = ((key, wraps(value) if key.text == "over" else value) for key, value in cable.pairs)
    return replace(cable, pairs=tuple(pairs))


def _keyed(node: Node, words: Words, names: abc.Container[str] = ()) -> Node:
    if not isinstance(node, Mapping):
        return node
    pairs = ((k if k.text in names else _canonical(k, words), v) for k, v in node.pairs)
    return replace(node, pairs=tuple(pairs))


def _canonical(key: Scalar, words: Words) -> Scalar:
    return key if key.text in words else key.saying(lookup(key.text, words) or key.text)


def _word(node: Node, text: str) -> Scalar:
    return Scalar(node.line, node.start, node.end, text)


def _pairs(node: Node) -> list[Pair]:
    return [pair for group in items_of(node) if isinstance(group, Mapping) for pair in group.pairs]


def _list(node: Node, items: abc.Sequence[Node]) -> Sequence:
    typed = node.items if isinstance(node, Sequence) else None
    is_as_typed = typed is not None and _places(typed) == _places(items)
    kind = Sequence if is_as_typed else _ReshapedSequence
    return kind(node.line, node.start, node.end, tuple(items))


def _mapping(node: Node, pairs: abc.Sequence[Pair]) -> Mapping:
    typed = node.pairs if isinstance(node, Mapping) else None
    is_as_typed = typed is not None and _places(chain(*typed)) == _places(chain(*pairs))
    kind = Mapping if is_as_typed else _ReshapedMapping
    return kind(node.line, node.start, node.end, tuple(pairs))


def _places(nodes: abc.Iterable[Node]) -> list[tuple[int, int]]:
    return [(node.start, node.end) for node in nodes]
