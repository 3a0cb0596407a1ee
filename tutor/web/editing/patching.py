"""Change a file's text until it reads as the given data, touching as little of it as possible."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from typing import Any

from tutor.problem.errors import Fault, ProblemError
from tutor.problem.nodes import Mapping, Node, Scalar, Sequence
from tutor.web.editing import splices
from tutor.web.editing.shapes import Reshaped, data_of, has_aliases
from tutor.web.editing.splices import Span, Splice, flow

_ONE_A_LINE = ("joints", "bodies", "supports", "loads")
_ROUNDS = 12
_BY_HAND = "Make this change in the problem file."


def patched(text: str, wanted: dict[str, Any], read: Callable[[str], Mapping]) -> str:
    """Each round mends the outermost differences and reads the text again, which also proves it."""
    root = read(text)
    if "*" in text and has_aliases(root):
        raise ProblemError(Fault("The drawing cannot edit a file that has aliases.", _BY_HAND))
    for _ in range(_ROUNDS):
        if _same(data_of(root), wanted):
            return text
        text = splices.spliced(text, _Patcher(text, root).document(wanted))
        try:
            root = read(text)
        except ProblemError:
            break
    raise ProblemError(Fault("The drawing cannot edit this part as it is laid out.", _BY_HAND))


def _same(old: Any, new: Any) -> bool:
    """Unlike ==, this minds the order of keys, which may be all that a swap of names changes."""
    return repr(old) == repr(new)


class _Patcher:
    def __init__(self, text: str, root: Mapping) -> None:
        self.text, self.root = text, root

    def document(self, wanted: dict[str, Any]) -> Iterator[Splice]:
        text = self.text
        if self.root.pairs:
            yield from self._collection(self.root, wanted)
        else:
            start, end = self.root.start, self.root.end
            lines = "".join(self._pair(self.root, *pair) + "\n" for pair in wanted.items())
            kept = (text[:start] + text[end:]).rstrip()
            yield Splice(0, len(text), f"{kept}\n{lines}" if kept else lines)

    def _collection(self, node: Mapping | Sequence, new: Any) -> Iterator[Splice]:
        items = list(new.items()) if isinstance(new, dict) else new
        runs = _aligned(node, new)
        spans, in_flow = self._item_spans(node), self._is_flow(node)
        if removed := [old[len(now) :] for old, now in runs if len(old) > len(now)]:
            for gone in removed:
                yield from splices.removing(self.text, spans, gone, in_flow)
        elif added := [(old.stop, now[len(old) :]) for old, now in runs if len(now) > len(old)]:
            dashed = isinstance(node, Sequence)
            for index, fresh in added:
                written = [flow(items[i]) if dashed else self._pair(node, *items[i]) for i in fresh]
                if in_flow:
                    yield from splices.inserting_in_flow(self.text, spans, index, written)
                else:
                    yield from splices.inserting_in_block(self.text, spans, index, written, dashed)
        elif isinstance(node, Sequence):
            for item, value in zip(node.items, items, strict=True):
                yield from self._value(node, None, item, value)
        else:
            for (key, item), (name, value) in zip(node.pairs, items, strict=True):
                if key.text != name:
                    yield Splice(key.start, key.end, flow(name))
                yield from self._value(node, key, item, value)

    def _value(self, parent: Node, key: Scalar | None, node: Node, new: Any) -> Iterator[Splice]:
        old = data_of(node)
        if _same(old, new):
            return
        is_patchable = old and new and type(old) is type(new) and not isinstance(node, Reshaped)
        if is_patchable and isinstance(node, Mapping | Sequence):
            yield from self._collection(node, new)
        elif key is None or (isinstance(node, Scalar) and node.start < node.end):
            yield from splices.replacing(self.text, self._span(node), flow(new))
        else:
            span = Span(key.end, self._span(node).end)
            yield from splices.replacing(self.text, span, self._after_key(parent, key.text, new))

    def _pair(self, parent: Node, key: str, value: Any) -> str:
        return flow(key) + self._after_key(parent, key, value)

    def _after_key(self, parent: Node, key: str, value: Any) -> str:
        is_section = parent is self.root and not (self.root.pairs and self._is_flow(parent))
        if is_section and key in _ONE_A_LINE and value and not isinstance(value, str):
            return ":" + splices.block(value, splices.indent_at(self.text, parent.start) + "  ")
        return f": {flow(value)}"

    def _item_spans(self, node: Mapping | Sequence) -> list[Span]:
        if isinstance(node, Sequence):
            return [self._span(item) for item in node.items]
        return [Span(key.start, self._span(value).end) for key, value in node.pairs]

    def _span(self, node: Node) -> Span:
        """Without the line break that ends a block of text."""
        return Span(node.start, node.start + len(self.text[node.start : node.end].rstrip()))

    def _is_flow(self, node: Node) -> bool:
        return bool(re.compile(r"(?:[&!]\S*\s+)*[\[{(]").match(self.text, node.start))


def _aligned(node: Mapping | Sequence, new: Any) -> list[tuple[range, range]]:
    """Runs of old items, each with the run of new items that takes its place."""
    if isinstance(node, Mapping):
        before, after = [key.text for key, _ in node.pairs], list(new)
        is_in_step = set(before) == set(after)
    else:
        before, after = [repr(data_of(item)) for item in node.items], list(map(repr, new))
        is_in_step = len(before) == len(after)
    if is_in_step:
        return []
    runs = SequenceMatcher(None, before, after, autojunk=False).get_opcodes()
    return [(range(a, b), range(c, d)) for _, a, b, c, d in runs]
