"""YAML, or Python data, as a tree of text that knows where each piece came from."""

from __future__ import annotations

import numbers
import re
from collections import abc
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

import yaml

from tutor.problem import limits
from tutor.problem.errors import Fault, Place, ProblemError
from tutor.problem.repair import Source, readings
from tutor.problem.syntax_errors import TOO_DEEP, explain
from tutor.problem.text import check_size, quoted

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAG = re.compile(r"!|tag:yaml\.org,2002:(str|int|float|map|seq)")
_CURLY_QUOTED = re.compile(r"[“„]([^“”]*)[”“]|‘([^‘]*)’")


@dataclass(frozen=True, slots=True)
class Node:
    """`start` and `end` are offsets into the text as given. Python data has no line."""

    line: int | None
    start: int
    end: int

    @property
    def is_empty(self) -> bool:
        return False


@dataclass(frozen=True, slots=True)
class Scalar(Node):
    text: str

    @property
    def is_empty(self) -> bool:
        return self.text in ("", "~", "null")

    def saying(self, text: str) -> Scalar:
        """Other text from the same place."""
        return Scalar(self.line, self.start, self.end, text)


@dataclass(frozen=True, slots=True)
class Sequence(Node):
    items: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Mapping(Node):
    pairs: tuple[tuple[Scalar, Node], ...]


def parse(
    text: str,
    name: str = "",
    *,
    prose: abc.Collection[str] = ("title", "statement"),
    repeats: list[Fault] | None = None,
) -> Node:
    """The one document in `text`; an empty scalar when there is none.

    Values of the `prose` keys may hold colons and brackets unquoted. A repeated key is an error;
    given `repeats`, it is noted there and left out, so that reading can go on.
    """
    check_size(len(text), name)
    failure = None
    for source in readings(text, prose):
        builder = _Builder(source, name)
        try:
            root = builder.build()
        except (yaml.YAMLError, UnicodeError) as error:
            failure = failure or explain(error, source.text, name)
            continue
        if repeats is not None:
            repeats += builder.repeats
        elif builder.repeats:
            raise ProblemError(*builder.repeats[: limits.FAULTS])
        return root
    assert failure is not None
    raise ProblemError(failure)


def from_python(data: object) -> Node:
    """Dicts, lists, tuples, arrays, text and numbers. A float is read as it prints."""
    count = 0

    def convert(value: Any, depth: int) -> Node:
        nonlocal count
        count += 1
        if fault := _over_limit(depth, count):
            raise ProblemError(Fault(*fault))
        if hasattr(value, "tolist") and not isinstance(value, numbers.Number):
            value = value.tolist()
        if isinstance(value, abc.Mapping):
            # Other YAML readers turn the key `on` into True.
            keys = [Scalar(None, 0, 0, "on" if k is True else _python_text(k)) for k in value]
            values = [convert(item, depth + 1) for item in value.values()]
            if len({key.text for key in keys}) < len(keys):
                raise ProblemError(Fault("Two keys of a dict read the same.", "Rename one."))
            return Mapping(None, 0, 0, tuple(zip(keys, values, strict=True)))
        if isinstance(value, list | tuple):
            return Sequence(None, 0, 0, tuple([convert(item, depth + 1) for item in value]))
        return Scalar(None, 0, 0, _python_text(value))

    return convert(data, 0)


def _python_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, str | numbers.Real | Decimal):
        try:
            return str(value).strip()
        except ValueError:
            cause = f"A number has more than {limits.DIGITS} digits, which is the limit."
            raise ProblemError(Fault(cause, "Round it.")) from None
    cause = f"A value of type {type(value).__name__} cannot be read."
    raise ProblemError(Fault(cause, "Give a number, a list, a dict, or text such as '2*tan(30)'."))


def _over_limit(depth: int, values: int, aliases: int = 0) -> tuple[str, str] | None:
    if depth > limits.NESTING:
        return TOO_DEEP
    if values > limits.VALUES:
        return f"The input is over the limit of {limits.VALUES:,} values.", "Make it smaller."
    if aliases > limits.ALIASES:
        return f"The file is over the limit of {limits.ALIASES:,} aliases.", "Write them out."
    return None


@dataclass
class _Builder:
    """Builds from events, because the composers of PyYAML recurse without a limit."""

    source: Source
    name: str
    repeats: list[Fault] = field(default_factory=list)
    anchors: dict[str, tuple[Node, int]] = field(default_factory=dict)  # with its count of values
    values: int = 0
    aliases: int = 0

    def build(self) -> Node:
        events = yaml.parse(self.source.text, _LOADER)
        found = [
            self._node(next(events), events, 0)
            for event in events
            if isinstance(event, yaml.DocumentStartEvent) and self._count(event, 0)
        ]
        documents = [node for node in found if not node.is_empty]
        if len(documents) > 1:
            remedy = "Remove the `---` line, or give each document a file of its own."
            raise self._error(documents[1].line, "A second document starts here.", remedy)
        return documents[0] if documents else Scalar(1, 0, 0, "")

    def _count(self, event: Any, depth: int, values: int = 1) -> int:
        """Returns the event's line."""
        self.values += values
        line: int = event.start_mark.line + 1
        if fault := _over_limit(depth, self.values, self.aliases):
            raise self._error(line, *fault)
        return line

    def _node(self, event: Any, events: abc.Iterator[Any], depth: int) -> Node:
        before, line = self.values, self._count(event, depth)
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event, line)
        if event.tag and not _HARMLESS_TAG.fullmatch(event.tag):
            remedy = "Remove it, or put the text in quotes."
            raise self._error(
                line, f"The YAML tag {quoted(event.tag)} has no meaning here.", remedy
            )
        node: Node
        start = self.source.original(event.start_mark.index)
        if isinstance(event, yaml.ScalarEvent):
            text, end = event.value.strip(), self.source.original(event.end_mark.index)  # type: ignore[union-attr]
            if not text.isascii() and not event.style and (curly := _CURLY_QUOTED.fullmatch(text)):
                text = curly[1] or curly[2] or ""
            node = Scalar(line, start, end, text)
        else:
            items = []
            while not isinstance(inner := next(events), yaml.CollectionEndEvent):
                items.append(self._node(inner, events, depth + 1))
            # A block's own end lies past the comments that follow it.
            closed = event.flow_style or not items
            end = self.source.original(inner.end_mark.index) if closed else items[-1].end  # type: ignore[union-attr]
            if isinstance(event, yaml.SequenceStartEvent):
                node = Sequence(line, start, end, tuple(items))
            else:
                node = Mapping(line, start, end, self._pairs(items))
        if event.anchor:
            self.anchors[event.anchor] = node, self.values - before
        return node

    def _alias(self, event: Any, line: int) -> Node:
        if event.anchor not in self.anchors:
            cause = f"{quoted('*' + event.anchor)} refers to no earlier `&` anchor."
            raise self._error(line, cause, "If it is text, put it in quotes.")
        node, size = self.anchors[event.anchor]
        self.aliases += 1
        self._count(event, 0, size)
        return node

    def _pairs(self, items: list[Node]) -> tuple[tuple[Scalar, Node], ...]:
        pairs: dict[str, tuple[Scalar, Node]] = {}
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key, Scalar):
                remedy = "Write `name: value`, and check the commas and brackets."
                raise self._error(
                    key.line, "A list or a mapping stands where a name should.", remedy
                )
            if key.text in pairs:
                cause = (
                    f"{quoted(key.text)} is defined twice; first on line {pairs[key.text][0].line}."
                )
                remedy = "Rename or remove one, or merge the two."
                self.repeats += self._error(key.line, cause, remedy).faults
            else:
                pairs[key.text] = key, value
        return tuple(pairs.values())

    def _error(self, line: int | None, cause: str, remedy: str) -> ProblemError:
        return ProblemError(Fault(cause, remedy, Place(self.name, line)))
