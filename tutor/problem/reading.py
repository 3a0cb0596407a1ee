"""What every section of the file is read with: the names so far, and readers of single values."""

from __future__ import annotations

import re
from collections import abc
from dataclasses import dataclass, field, replace
from itertools import pairwise

from tutor.exact import ZERO, Exact, Vector, cos, sin, vectors
from tutor.problem import remedies, vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.expressions import Scope, measure
from tutor.problem.faults import (
    COMMA_REMEDY,
    Faults,
    describe,
    did_you_mean,
    listed,
    lookup,
    refusal,
    remedy_for,
    required,
    text_of,
)
from tutor.problem.model import Heading, Size
from tutor.problem.names import known_name, split_member
from tutor.problem.nodes import Node, Scalar, Sequence
from tutor.problem.text import normalise, quoted
from tutor.problem.tokens import tokens_of
from tutor.problem.units import ANGLE, LENGTH, Dimension, find_unit

Fields = abc.Mapping[str, Node]

HEADING_KEYS = ("angle", "direction")
_AXES = {
    "right": (0, 1),
    "left": (0, -1),
    "up": (1, 1),
    "down": (1, -1),
    "+z": (2, 1),
    "-z": (2, -1),
}


@dataclass
class Reading:
    faults: Faults
    scope: Scope
    dimension: int = 2
    keys: dict[str, Node] = field(default_factory=dict)  # where each joint is defined
    points: dict[str, Vector] = field(default_factory=dict)  # of those defined without a fault
    landmarks: set[str] = field(default_factory=set)  # joints that others are placed from
    bearings: set[str] = field(default_factory=set)  # joints that give a direction
    sizes: dict[tuple[str, Dimension], Size] = field(default_factory=dict)  # most texts recur

    def joint(self, node: Node) -> str:
        return known_name(node, self.keys, "joint")

    def point(self, joint: str) -> Vector:
        return required(self.points.get(joint))

    def number(self, node: Node, dimension: Dimension) -> Exact:
        size = self.size(node, dimension)
        if size.unknown:
            cause = f"{describe(node)} holds the unknown {size.unknown}."
            raise refusal(node, cause, "Only the size of a force or a couple can be sought.")
        return size.value

    def size(self, node: Node, dimension: Dimension) -> Size:
        """A number, or a multiple of a sought quantity."""
        key = text_of(node, "a number"), dimension
        if key not in self.sizes:
            try:
                value = measure(key[0], self.scope, dimension)
            except ProblemError as error:
                place = self.faults.place(node)
                remedy = self._remedy_for_a_word(node)
                faults = (replace(f, place=place, remedy=remedy or f.remedy) for f in error.faults)
                raise ProblemError(*faults) from None
            self._warn_of_shadowed_unit(node, *key)
            self.sizes[key] = Size(value.amount, value.unknown)
        return self.sizes[key]

    def _remedy_for_a_word(self, node: Node) -> str | None:
        """For text such as `12 kN down`, where declaring the stray word would not help."""
        tokens = tokens_of(node, self.scope.names)
        words = [t.text for t in tokens if t.kind == "name" or t.text == "g"]
        stray = [word for word in words if word not in self.scope.names]
        return remedy_for(stray[0], remedies.IN_A_NUMBER) if stray else None

    def positive(self, node: Node, dimension: Dimension) -> Exact:
        value = self.number(node, dimension)
        if value.sign <= 0:
            raise refusal(node, f"{describe(node)} is not positive.", "Give a value above zero.")
        return value

    def components(self, node: Node) -> tuple[Node, ...]:
        """One node for each axis."""
        items = components_of(node)
        if len(items) == self.dimension:
            return items
        shape = "[x, y]" if self.dimension == 2 else "[x, y, z]"
        kind = "plane" if self.dimension == 2 else "space"
        cause = f"There {'is 1 number' if len(items) == 1 else f'are {len(items)} numbers'}"
        cause += f" where a {kind} problem needs {self.dimension}."
        if len(items) > self.dimension and (cut := cut_number(items)):
            raise refusal(node, f"{cause} The comma in {quoted(cut)} separates two.", COMMA_REMEDY)
        raise refusal(node, cause, f"Write {shape}{', with commas' * (len(items) == 1)}.")

    def vector(self, node: Node) -> Vector:
        parts = [self.faults.attempt(self.number, item, LENGTH) for item in self.components(node)]
        return tuple([required(part) for part in parts])

    def heading(self, fields: Fields, default: str | None = None, is_line: bool = False) -> Heading:
        """From `angle` or `direction`; `default` is a word such as "down".

        `is_line` says that the force may act either way along it.
        """
        key = one_of(fields, HEADING_KEYS, optional=default is not None)
        if key == "angle":
            degrees = self.number(fields[key], ANGLE)
            return Heading(self.at_angle(degrees), degrees if self.dimension == 2 else None)
        if key:
            return self._direction(fields[key], is_line)
        return self.along(*_AXES[required(default)])

    def at_angle(self, degrees: Exact) -> Vector:
        """A unit vector; in space it lies in the x-y plane."""
        return (cos(degrees), sin(degrees), ZERO)[: self.dimension]

    def along(self, axis: int, sign: int) -> Heading:
        return Heading(vectors.scale(vectors.basis(axis, self.dimension), sign))

    def _direction(self, node: Node, is_line: bool) -> Heading:
        if isinstance(node, Scalar) and len(components_of(node)) == 1:
            if word := lookup(node.text, vocabulary.DIRECTIONS):
                if _AXES[word][0] >= self.dimension:
                    raise refusal(node, "A plane problem has no z.", "Use up, down, left or right.")
                return self.along(*_AXES[word])
            if line := lookup(node.text, vocabulary.LINES):
                return self._along_line(node, line, is_line)
            vector = self._between_joints(node)
        elif joints := self._joints_listed(node):
            self.bearings.update(joints)
            remedy = f"Write `direction: {'-'.join(joints)}`."
            raise refusal(node, "A direction in brackets is a vector of numbers.", remedy)
        else:
            vector = self.vector(node)
        if not any(vector):
            raise refusal(node, "The direction has zero length.", "Give one such as [3, -4].")
        return Heading(vector)

    def _joints_listed(self, node: Node) -> list[str]:
        texts = [item.text for item in components_of(node) if isinstance(item, Scalar)]
        joints = [t for t in texts if t in self.keys and t not in self.scope.names]
        return joints if len(joints) == 2 and all(t[0].isalpha() for t in joints) else []

    def _along_line(self, node: Scalar, line: str, is_line: bool) -> Heading:
        ways = ["up", "down"] if line == "vertical" else ["left", "right"]
        if line == "horizontal" and self.dimension == 3:
            ways += ["+z", "-z"]
        if not is_line or len(ways) > 2:
            cause = f"{quoted(node.text)} does not say which way the force acts."
            raise refusal(node, cause, f"Use {listed(ways, 'or')}.")
        return self.along(int(line == "vertical"), 1)

    def _between_joints(self, node: Scalar) -> Vector:
        text = text_of(node, "a direction")
        if len(splits := split_member(text, self.keys)) == 1:
            self.bearings.update(splits[0])
            return vectors.subtract(self.point(splits[0][1]), self.point(splits[0][0]))
        if re.match(r"-?\d", normalise(text)):
            remedy = "Give an angle under the key `angle`, or a slope as a vector such as [3, -4]."
        elif text in self.keys:
            self.bearings.add(text)
            remedy = f"Name two joints: the one it points from, and then {text}."
        else:
            words = "up, down, left, right" + ", +z, -z" * (self.dimension == 3)
            vector = "[3, -4]" if self.dimension == 2 else "[3, -4, 0]"
            others = f"Use {words}, a vector such as {vector}, or two joints such as AB."
            remedy = did_you_mean(text, [*vocabulary.DIRECTIONS, *vocabulary.LINES], others)
        raise refusal(node, f"{quoted(text)} is not a direction.", remedy)

    def warn_of_reversal(self, node: Node) -> None:
        what = describe(node) if isinstance(node, Scalar) else "Its size"
        cause = f"{what} is negative, so the load acts against its direction."
        self.faults.warn(node, cause, "If it should act along it, drop the sign.")

    def _warn_of_shadowed_unit(self, node: Node, text: str, dimension: Dimension) -> None:
        """With a mass called m, `3 m` for a length was probably meant in metres."""
        amount, _, name = text.rpartition(" ")
        unit = find_unit(name) if amount[-1:].isdigit() and name in self.scope.names else None
        if unit and unit.dimension == dimension:
            cause = f"{quoted(text)} is read as a multiple of your {name}, not in the unit {name}."
            self.faults.warn(node, cause, f"Write {amount}*{name} for that, or rename {name}.")

    def only(self, fields: Fields, allowed: abc.Collection[str], beside: str) -> None:
        """No key is silently ignored."""
        for key, node in fields.items():
            if key not in allowed:
                self.faults.add(node, f"`{key}` has no meaning {beside}.", "Remove it.")


def need(fields: Fields, key: str, example: str) -> Node:
    if key not in fields:
        raise refusal(None, f"`{key}` is missing.", f"Add it, as in `{key}: {example}`.")
    return fields[key]


def one_of(fields: Fields, keys: abc.Sequence[str], optional: bool = False) -> str:
    """The one of these keys that is given; empty when none is and none need be."""
    given = [key for key in keys if key in fields]
    if len(given) > 1:
        cause = f"{listed(f'`{key}`' for key in given)} are given together."
        raise refusal(fields[given[1]], cause, "Keep one of them.")
    if not given and not optional:
        raise refusal(None, f"It needs {listed((f'`{k}`' for k in keys), 'or')}.", "Add one.")
    return given[0] if given else ""


def within(node: Node | None, count: int, limit: int, what: str) -> None:
    if count > limit:
        cause = f"There are {count:,} {what}, over the limit of {limit:,}."
        raise refusal(node, cause, "Make the problem smaller.")


def components_of(node: Node) -> tuple[Node, ...]:
    """The items of `[4, 3]`, or of the text `4, 3`, `(4, 3)` or `(4, 3) m`."""
    if isinstance(node, Sequence):
        return node.items
    if not isinstance(node, Scalar) or "," not in node.text:
        return (node,)
    text, unit = node.text, ""
    match = re.fullmatch(r"[(\[](.*)[)\]] ?(\w*(?:/[^\W\d]+)?)", text)
    if match and match[1].find("(") <= match[1].find(")"):
        text, unit = match.groups()
    return tuple(
        Scalar(
            node.line,
            node.start + m.start(1),
            node.start + m.end(1),
            f"({m[1]}) {unit}" if unit else m[1],
        )
        for m in re.finditer(r"([^,\s](?:[^,]*[^,\s])?)", text)
    )


def cut_number(items: abc.Sequence[Node]) -> str:
    """`1,5` or `-1,200`, when two items stand as if they were one number; else empty."""
    for a, b in pairwise(items):
        if isinstance(a, Scalar) and isinstance(b, Scalar) and a.end + 1 == b.start:
            joined = f"{a.text},{b.text}"
            if re.search(r"\d,\d", joined):
                return joined
    return ""
