"""The `loads` section: forces, couples and distributed loads."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import pairwise

from tutor.exact import ZERO, Exact, vectors
from tutor.problem import limits, vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.faults import choice, describe, items_of, listed, lookup, refusal, required
from tutor.problem.members import Parts, check_on_body
from tutor.problem.model import Body, Couple, DistributedLoad, Heading, PointLoad, Size
from tutor.problem.nodes import Mapping, Node, Scalar
from tutor.problem.reading import Fields, Reading, components_of, need, one_of, within
from tutor.problem.units import FORCE, INTENSITY, MOMENT
from tutor.problem.weights import Gravity

Load = PointLoad | Couple | DistributedLoad

_COMPONENTS = ("fx", "fy", "fz")
_HEADING = ("angle", "direction")
_USE_BODIES = "List the member that carries it under `bodies`"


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
                rest = {} if "force" in known else faults.fields(node, vocabulary.LOAD)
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
            self._warn_of_reversal(node)
        degrees = heading.degrees
        if degrees is not None:
            degrees += -180 if degrees > 0 else 180
        return replace(size, value=-size.value), Heading(vectors.scale(heading.vector, -1), degrees)

    def _entries(self, item: Node) -> list[tuple[Node, Fields]]:
        """Loads may also be keyed by joint: `C: [0, -24]`."""
        pairs = item.pairs if isinstance(item, Mapping) else ()
        keys = [key.text for key, _ in pairs]
        if not any(k in self.reading.keys for k in keys) or any(
            lookup(k, vocabulary.LOAD) for k in keys
        ):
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
            load = self._distributed(fields)
            return (load,) if any(load.intensities) else ()
        place = self.reading.faults.attempt(self._place, fields)
        pulls = self._pulls(fields, key)
        joint, body = required(place)
        return tuple(PointLoad(joint, size, way, body) for size, way in pulls if size.value)

    def _pulls(self, fields: Fields, key: str) -> list[tuple[Size, Heading]]:
        reading = self.reading
        is_vector = key == "force" and len(components_of(fields[key])) > 1
        nodes: list[Node | None]
        if key in _COMPONENTS:
            axes = _COMPONENTS[: reading.dimension]
            reading.only(fields, ("at", "body", *axes), f"beside {listed(axes)}")
            nodes = [fields.get(axis) for axis in axes]
        elif is_vector:
            reading.only(fields, ("at", "body", key), "beside the components of `force`")
            nodes = list(reading.components(fields[key]))
        else:
            reading.only(fields, ("at", "body", key, *_HEADING), f"beside `{key}`")
            return [self.pull(fields, key)]
        sizes = [reading.faults.attempt(reading.size, n, FORCE) if n else Size(ZERO) for n in nodes]
        return [
            (replace(size, value=abs(size.value)), reading.along(axis, size.value.sign))
            for axis, size in enumerate(map(required, sizes))
            if size.value
        ]

    def _place(self, fields: Fields) -> tuple[str, str | None]:
        at = fields.get("at") or fields.get("body")
        if isinstance(at, Scalar) and at.text not in self.reading.keys:
            self._refuse_on_member(at, "a load between its ends")
        body = self._named_body(fields, "a load of its own")
        joint = self.reading.joint(need(fields, "at", "C"))
        if body:
            check_on_body(joint, body, fields["at"])
        return joint, body.name if body else None

    def _named_body(self, fields: Fields, load: str) -> Body | None:
        node = fields.get("body")
        if isinstance(node, Scalar):
            self._refuse_on_member(node, load)
        return self.parts.body(node) if node else None

    def _refuse_on_member(self, node: Scalar, load: str) -> None:
        if node.text not in self.parts.bodies:
            for member in self.parts.members_named(node.text, self.reading.keys):
                cause = f"{member.name} is a two-force member, which cannot carry {load}."
                remedy = f"{_USE_BODIES}, with a joint at each point that is loaded."
                raise refusal(node, cause, remedy, member.start, member.end)

    def _only_body(self, names: list[str], load: str, where: str) -> Body:
        if len(names) == 1:
            return self.parts.bodies[names[0]]
        if names:
            cause = f"It could act on {listed(names, 'or')}."
            raise refusal(None, cause, f"Say which, as in `body: {names[0]}`.")
        if not self.parts.is_whole:
            raise ProblemError()
        cause = f"Pins and two-force members cannot carry {load}, and there is no body{where}."
        raise refusal(None, cause, f"{_USE_BODIES}.")

    def _couple(self, fields: Fields) -> Couple:
        reading = self.reading
        reading.only(fields, ("couple", "body", "at", "direction"), "on a couple")
        size = reading.faults.attempt(reading.size, fields["couple"], MOMENT)
        joint = reading.joint(fields["at"]) if "at" in fields else None
        names = self.parts.bodies_at(joint) if joint else list(self.parts.bodies)
        body = self._named_body(fields, "a couple")
        body = body or self._only_body(names, "a couple", f" at {joint}" if joint else "")
        if joint:
            check_on_body(joint, body, fields["at"])
        size = required(size)
        if "direction" in fields:
            if size.value.sign < 0:
                self._warn_of_reversal(fields["couple"])
            if choice(fields["direction"], vocabulary.TURNS, "a way to turn") == "clockwise":
                size = replace(size, value=-size.value)
        return Couple(body.name, size, joint)

    def _distributed(self, fields: Fields) -> DistributedLoad:
        reading = self.reading
        reading.only(
            fields, ("intensity", "from", "to", "body", "per", *_HEADING), "on a distributed load"
        )
        intensities = reading.faults.attempt(self._intensities, fields["intensity"])
        body, start, end = self._stretch(fields)
        along = vectors.subtract(reading.point(end), reading.point(start))
        is_plan = (
            "per" in fields
            and choice(fields["per"], vocabulary.PER, "a length to measure by") != "length"
        )
        if is_plan and not along[0]:
            cause = f"{start}{end} is vertical, so it has no horizontal length."
            raise refusal(fields["per"], cause, "Remove `per`.")
        word = fields.get("direction")
        first, last = required(intensities)
        if isinstance(word, Scalar) and lookup(word.text, vocabulary.NORMAL):
            one_of(fields, _HEADING)
            # Onto the upper face, whichever end is named first; onto the left face of a post.
            side = -along[0].sign or -along[1].sign
            heading = Heading(vectors.scale(vectors.normal(along), side))
        else:
            heading = reading.heading(fields, "down")
            if "angle" not in fields and first.sign + last.sign < 0:
                self._warn_of_reversal(fields["intensity"])
        load = DistributedLoad(body.name, start, end, (first, last), heading)
        return replace(load, per="horizontal") if is_plan else load

    def _intensities(self, node: Node) -> tuple[Exact, Exact]:
        nodes = items_of(node) or (node,)
        if len(nodes) > 2:
            remedy = "Give one value, or [at the start, at the end], with decimal points."
            raise refusal(node, f"`intensity` has {len(nodes)} values.", remedy)
        return self.reading.number(nodes[0], INTENSITY), self.reading.number(nodes[-1], INTENSITY)

    def _stretch(self, fields: Fields) -> tuple[Body, str, str]:
        """The loaded body and the ends of the load, which default to those of the body."""
        reading, load = self.reading, "a distributed load"
        body = self._named_body(fields, load)
        if body and "from" not in fields and "to" not in fields:
            start, end = body.path[0], body.path[-1]
        else:
            start, end = (
                reading.joint(need(fields, "from", "B")),
                reading.joint(need(fields, "to", "D")),
            )
        if start == end:
            raise refusal(
                None, f"It starts and ends at {start}.", "Give two points as `from` and `to`."
            )
        names = [
            name for name in self.parts.bodies_at(start) if end in self.parts.bodies[name].path
        ]
        straight = [
            name for name in names if self._runs_straight(self.parts.bodies[name], start, end)
        ]
        body = body or self._only_body(straight or names[:1], load, f" through {start} and {end}")
        for joint in (start, end):
            check_on_body(joint, body, fields.get("from") or fields["body"])
        if body.name not in straight:
            cause = f"The body {body.name} does not run straight from {start} to {end}."
            raise refusal(None, cause, "Give one load for each straight stretch.", start, end)
        return body, start, end

    def _runs_straight(self, body: Body, start: str, end: str) -> bool:
        origin = self.reading.point(start)
        along = vectors.subtract(self.reading.point(end), origin)
        offsets = {j: vectors.subtract(self.reading.point(j), origin) for j in body.joints}
        reach = {j: vectors.dot(o, along) for j, o in offsets.items() if vectors.parallel(o, along)}
        spans = (
            sorted((reach[a], reach[b]))
            for a, b in pairwise(body.path)
            if a in reach and b in reach
        )
        covered = ZERO
        for low, high in sorted(spans):
            if low <= covered:
                covered = max(covered, high)
        return covered >= reach[end]

    def _warn_of_reversal(self, node: Node) -> None:
        what = describe(node) if isinstance(node, Scalar) else "The intensity"
        cause = f"{what} is negative, so the load acts against its direction."
        self.reading.faults.warn(node, cause, "If it should act along it, drop the sign.")
