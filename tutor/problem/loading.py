"""The `loads` section: forces, couples and distributed loads."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from tutor.exact import ZERO, vectors
from tutor.problem import limits, remedies, vocabulary
from tutor.problem.carriers import named_body, only_body, refuse_member
from tutor.problem.distributed import read_distributed
from tutor.problem.faults import choice, items_of, listed, lookup, refusal, required
from tutor.problem.members import Parts, check_on_body
from tutor.problem.model import Couple, DistributedLoad, Heading, PointLoad, Size
from tutor.problem.nodes import Mapping, Node, Scalar
from tutor.problem.reading import HEADING_KEYS, Fields, Reading, components_of, need, one_of, within
from tutor.problem.units import FORCE, MOMENT
from tutor.problem.weights import Gravity

Load = PointLoad | Couple | DistributedLoad

_COMPONENTS = ("fx", "fy", "fz")


@dataclass
class Loads:
    reading: Reading
    parts: Parts
    gravity: Gravity

    def read(self, section: Node | None) -> list[tuple[Load, ...]]:
        """What each entry gives: nothing when it is zero or faulty."""
        faults = self.reading.faults
        entries = [entry for item in items_of(section) for entry in self._entries(item)]
        within(section, len(entries), limits.LOADS, "loads")
        found: list[tuple[Load, ...]] = [()] * len(entries)
        for index, (node, known) in enumerate(entries):
            with faults.about(node, f"Load {index + 1}"):
                rest = (
                    {} if "force" in known else faults.fields(node, vocabulary.LOAD, remedies.LOAD)
                )
                if "at" in known and "at" in rest:
                    raise refusal(node, "Its joint is given twice.", "Remove `at`.")
                found[index] = self._loads({**known, **rest})
        return found

    def pull(self, fields: Fields, key: str) -> tuple[Size, Heading]:
        """A positive size and its heading, from a mass, a weight or a magnitude."""
        reading, node = self.reading, fields[key]
        is_weight = key in ("mass", "weight")
        heading = reading.faults.attempt(reading.heading, fields, "down" if is_weight else None)
        size = self.gravity.weigh(node) if key == "mass" else reading.size(node, FORCE)
        heading = required(heading)
        if size.value.sign >= 0:
            return size, heading
        if "angle" not in fields and not size.unknown:
            reading.warn_of_reversal(node)
        degrees = heading.degrees
        if degrees is not None:
            degrees += -180 if degrees > 0 else 180
        return replace(size, value=-size.value), Heading(vectors.scale(heading.vector, -1), degrees)

    def _entries(self, item: Node) -> list[tuple[Node, Fields]]:
        """Loads may also be keyed by joint: `C: [0, -24]`."""
        pairs = item.pairs if isinstance(item, Mapping) else ()
        has_joint = any(key.text in self.reading.keys for key, _ in pairs)
        if not has_joint or any(lookup(key.text, vocabulary.LOAD) for key, _ in pairs):
            return [(item, {})]
        return [
            (node, {"at": key} if isinstance(node, Mapping) else {"at": key, "force": node})
            for key, node in pairs
        ]

    def _loads(self, fields: Fields) -> tuple[Load, ...]:
        kinds = ("force", "magnitude", "mass", "weight", "couple", "intensity")
        key = one_of(fields, [*kinds, *[key for key in _COMPONENTS if key in fields][:1]])
        if key == "couple":
            couple = self._couple(fields)
            return (couple,) if couple.size.value else ()
        if key == "intensity":
            pieces = read_distributed(fields, self.parts, self.gravity)
            return tuple(piece for piece in pieces if any(piece.intensities))
        if "from" in fields and "to" in fields and "at" not in fields:
            remedy = f"Give its size per length as `intensity`, in place of `{key}`."
            raise refusal(fields[key], "With `from` and `to` it is a distributed load.", remedy)
        if isinstance(fields[key], Mapping):
            remedy = "Write `force: [3, -4]`, or put `magnitude` and `angle` beside `at`."
            raise refusal(fields[key], f"`{key}` has no keys of its own.", remedy)
        place = self.reading.faults.attempt(self._place, fields)
        pulls = self._pulls(fields, key)
        joint, body = required(place)
        return tuple(PointLoad(joint, size, way, body) for size, way in pulls if size.value)

    def _pulls(self, fields: Fields, key: str) -> list[tuple[Size, Heading]]:
        reading = self.reading
        nodes: list[Node | None]
        if key in _COMPONENTS:
            axes = _COMPONENTS[: reading.dimension]
            reading.only(fields, ("at", "body", *axes), f"beside {listed(axes)}")
            nodes = [fields.get(axis) for axis in axes]
        elif key == "force" and _is_vector(fields[key]):
            reading.only(fields, ("at", "body", key), "beside the components of `force`")
            nodes = list(reading.components(fields[key]))
        else:
            reading.only(fields, ("at", "body", key, *HEADING_KEYS), f"beside `{key}`")
            return [self.pull(fields, key)]
        sizes = [reading.faults.attempt(reading.size, n, FORCE) if n else Size(ZERO) for n in nodes]
        return [
            (replace(size, value=abs(size.value)), reading.along(axis, size.value.sign))
            for axis, size in enumerate(map(required, sizes))
            if size.value
        ]

    def _place(self, fields: Fields) -> tuple[str, str | None]:
        at = fields.get("at") or fields.get("body")
        if at and len(places := components_of(at)) > 1:
            if all(isinstance(p, Scalar) and p.text in self.reading.keys for p in places):
                raise refusal(at, "It is at several joints.", "Give one load for each.")
            raise refusal(at, "A load acts at a named joint.", remedies.NAME_THE_POINT)
        if isinstance(at, Scalar) and at.text not in self.reading.keys:
            refuse_member(at, "a load between its ends", self.parts, self.reading)
        body = named_body(fields, "a load of its own", self.parts, self.reading)
        if body and "at" not in fields:
            raise refusal(
                None, f"Nothing says where on {body.name} it acts.", remedies.NAME_THE_POINT
            )
        joint = self.reading.joint(need(fields, "at", "C"))
        if body:
            check_on_body(joint, body, fields["at"])
        return joint, body.name if body else None

    def _couple(self, fields: Fields) -> Couple:
        reading = self.reading
        reading.only(fields, ("couple", "body", "at", "direction"), "on a couple")
        size = reading.faults.attempt(reading.size, fields["couple"], MOMENT)
        joint = reading.joint(fields["at"]) if "at" in fields else None
        names = self.parts.bodies_at(joint) if joint else list(self.parts.bodies)
        body = named_body(fields, "a couple", self.parts, reading)
        body = body or only_body(names, "a couple", f" at {joint}" if joint else "", self.parts)
        if joint:
            check_on_body(joint, body, fields["at"])
        size = required(size)
        if "direction" in fields:
            if size.value.sign < 0:
                reading.warn_of_reversal(fields["couple"])
            if choice(fields["direction"], vocabulary.TURNS, "a way to turn") == "clockwise":
                size = replace(size, value=-size.value)
        return Couple(body.name, size, joint)


def _is_vector(node: Node) -> bool:
    """Without brackets or a space, `force: 1,200` is one number."""
    is_number = isinstance(node, Scalar) and re.fullmatch(r"[-−+]?\d+,\d[^,]*", node.text)
    return not is_number and len(components_of(node)) > 1
