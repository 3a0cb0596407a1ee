"""What the page draws: as much of a problem file as can be read, as JSON.

Each part has a `kind` and an `id` to select it by, the `span` of its text in the file, and what
was `typed` for it.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from tutor.exact import Vector, vectors
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.model import FreeEnd, Problem
from tutor.problem.nodes import Mapping, Node, Sequence
from tutor.problem.reader import Draft, draft
from tutor.statics.cables import run_of, stops_of
from tutor.web import captions
from tutor.web.editing.loading import asks_for
from tutor.web.editing.outline import Outline, names_in, typed
from tutor.web.editing.shapes import Reshaped, data_of, regular
from tutor.web.editing.unreadable import readable

Json = dict[str, Any]

_SIZES = ("magnitude", "weight", "mass", "force", "fx", "fy", "couple", "intensity")


def sketch_of(text: str) -> Json:
    """`drawing` is None when nothing can be read."""
    try:
        source = readable(text)
        root, found = regular(source.text), draft(source.text)
    except ProblemError as error:
        return {"drawing": None, "faults": list(map(fault_data, error.faults)), "ready": False}
    # After a skipped line, other faults may be no more than its echoes.
    errors = [source.fault] if source.fault else found.faults
    faults = [fault_data(f, "unfinished" if f in found.unfinished else "error") for f in errors]
    faults += [fault_data(fault, "warning") for fault in found.problem.warnings]
    return {"drawing": _Drawing(root, found).whole(), "faults": faults, "ready": not errors}


def fault_data(fault: Fault, level: str = "error") -> Json:
    return {
        "level": level,
        "cause": fault.cause,
        "remedy": fault.remedy,
        "line": fault.place.line,
        "joints": fault.joints,
    }


def thumbnail(problem: Problem) -> list[list[tuple[float, float]]]:
    """The bars and cables as lines in a plane. Space is seen obliquely."""

    def flat(point: Vector) -> tuple[float, float]:
        x, y, z, *_ = (*vectors.floats(point), 0.0)
        return x - 0.45 * z, y - 0.3 * z

    paths = [(m.start, m.end) for m in problem.members] + [body.path for body in problem.bodies]
    lines = [[flat(problem.joints[joint]) for joint in path] for path in paths]
    runs = (run_of(problem, cable).stretches for cable in problem.cables)
    return lines + [[flat(point) for stretch in run for point in stretch] for run in runs]


class _Drawing:
    def __init__(self, root: Mapping, found: Draft) -> None:
        self.sections = {key.text: node for key, node in root.pairs}
        self.outline = Outline(data_of(root))
        self.found, self.problem = found, found.problem

    def whole(self) -> Json:
        problem, names = self.problem, self.found.scope.names
        in_space = any(len(point) == 3 for point in problem.joints.values())
        return {
            "inSpace": in_space,
            "title": problem.title,
            "units": asdict(problem.units),
            "values": {n: float(v.amount) for n, v in names.items() if v and not v.unknown},
            "find": [request.text for request in problem.find],
            "parts": [] if in_space else [*self._structure(), *self._loads(), *_rigging(problem)],
        }

    def _structure(self) -> Iterator[Json]:
        problem = self.problem
        for name, node, span in self._pairs("joints"):
            if point := problem.joints.get(name):
                exact = list(map(typed, point))
                yield _part("joint", name, node, span, at=vectors.floats(point), exact=exact)
        members = {(member.start, member.end) for member in problem.members}
        for node in self._items("members"):
            if (ends := self.outline.ends(data_of(node))) in members and self._placed(*ends):
                members.remove(ends)
                asked = any(asks_for(self.outline, r.text, ends) for r in problem.find)
                yield _part("member", "-".join(ends), node, _span(node), path=ends, asked=asked)
        paths = {body.name: body.path for body in problem.bodies}
        for name, node, span in self._pairs("bodies"):
            if name in paths and self._placed(*paths[name]):
                yield _part("body", name, node, span, path=paths[name])
        for name, node, span in self._pairs("supports"):
            joint = self.outline.joint(name) or name
            symbols = [
                {
                    "type": support.kind,
                    "way": support.heading and captions.way(support.heading.vector),
                }
                for support in problem.supports
                if support.joint == joint
            ]
            if symbols and self._placed(joint):
                yield _part("support", joint, node, span, joint=joint, symbols=symbols)

    def _loads(self) -> Iterator[Json]:
        data, unknowns = self.outline.data, list(self.problem.unknowns)
        is_reshaped = isinstance(self.sections.get("loads"), Reshaped)
        found = draft(json.dumps(data, ensure_ascii=False)) if is_reshaped else self.found
        is_sound = all(fault in found.unfinished for fault in found.faults)
        for index, (node, loads) in enumerate(zip(self._items("loads"), found.loads, strict=False)):
            marks = [captions.load_mark(load, self.problem) for load in loads]
            if not marks and is_sound:
                marks = self._marks_of_nothing(data_of(node))
            if marks and all(self._placed(*mark["joints"]) for mark in marks):
                size = str(data_of(node).get("magnitude") or data_of(node).get("couple"))
                sought = any(name in unknowns for name in names_in(size, unknowns))
                yield _part("load", str(index), node, _span(node), marks=marks, sought=sought)

    def _marks_of_nothing(self, load: Json) -> list[Json]:
        """A load of size zero is left out of the problem, but must stay in reach on the drawing."""
        sized = {key: "1" if key in _SIZES else value for key, value in load.items()}
        if isinstance(load.get("force"), list):
            sized["force"] = ["0", "-1"]
        found = draft(json.dumps(self.outline.data | {"loads": [sized]}, ensure_ascii=False))
        marks = (captions.load_mark(load, found.problem) for made in found.loads for load in made)
        return [mark | {"label": "0", "labels": ["0", "0"]} for mark in marks]

    def _placed(self, *joints: str) -> bool:
        return all(joint in self.problem.joints for joint in joints)

    def _items(self, section: str) -> tuple[Node, ...]:
        node = self.sections.get(section)
        return node.items if isinstance(node, Sequence) else ()

    def _pairs(self, section: str) -> list[tuple[str, Node, tuple[int, int]]]:
        node = self.sections.get(section)
        pairs = node.pairs if isinstance(node, Mapping) else ()
        return [(key.text, value, (key.start, value.end)) for key, value in pairs]


def _rigging(problem: Problem) -> Iterator[Json]:
    """Slots, pulleys and cables are drawn, but edited only as text."""
    for slot in problem.slots:
        if slot.joint in problem.joints:
            yield {"kind": "slot", "joint": slot.joint, "way": captions.way(slot.heading.vector)}
    for pulley in problem.pulleys:
        if pulley.joint in problem.joints:
            yield {"kind": "pulley", "joint": pulley.joint, "radius": float(pulley.radius)}
    for cable in problem.cables:
        try:
            stretches = run_of(problem, cable).stretches
        except (ProblemError, KeyError):
            continue  # a joint or a pulley of it has a fault, which is reported
        lines = [list(map(vectors.floats, stretch)) for stretch in stretches]
        stops = stops_of(cable)
        pulls = [
            {
                "at": at,
                "way": captions.way(end.heading.vector),
                "label": captions.size(end.size, problem),
            }
            for end, at in ((stops[0], lines[0][0]), (stops[-1], lines[-1][1]))
            if isinstance(end, FreeEnd)
        ]
        yield {"kind": "cable", "lines": lines, "pulls": pulls}


def _part(kind: str, id: str, node: Node, span: tuple[int, int], **more: object) -> Json:
    return {"kind": kind, "id": id, "span": span, "typed": data_of(node), **more}


def _span(node: Node) -> tuple[int, int]:
    return node.start, node.end
