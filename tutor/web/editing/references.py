"""When a part is renamed or removed, whatever refers to it follows."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from tutor.problem import vocabulary
from tutor.problem.faults import lookup
from tutor.web.editing.outline import Outline, member_word, spelt

_AT_A_JOINT = (
    re.compile(r"()(.+)()"),
    re.compile(r"()(.+?)(_?[xyz])"),
    re.compile(r"((?:R\d?|M|N)_?)(.+)()"),
)


class _GoneError(Exception):
    """An entry refers to something that is being removed, so it goes too."""


@dataclass(frozen=True)
class Change:
    joints: Mapping[str, str | None] = field(default_factory=dict)  # new names; None removes
    paths: Mapping[str, list[str]] = field(default_factory=dict)  # of bodies; empty removes
    members: Collection[frozenset[str]] = ()  # removed, by their ends
    supports: Collection[str] = ()  # removed, by their joints


def carry_out(change: Change, outline: Outline) -> dict[str, str]:
    """Returns the new name of each body that is left."""
    mender = _Mender(change, outline)
    outline.data |= mender.sections()
    return mender.body_names


def body_name(path: list[str], taken: Collection[str]) -> str:
    usual = "".join(dict.fromkeys(path))[:36]
    names = itertools.chain([usual], (f"{usual}_{number}" for number in itertools.count(2)))
    return next(name for name in names if name not in taken)


class _Mender:
    def __init__(self, change: Change, outline: Outline) -> None:
        self.change, self.outline = change, outline
        self.old_paths = {name: outline.path(name) for name in outline.data.get("bodies", {})}
        self.paths: dict[str, list[str]] = {}
        self.body_names: dict[str, str] = {}
        for name, old in self.old_paths.items():
            points = _kept(change.paths.get(name, old), self._joint)
            path = [point for point, _ in itertools.groupby(points)]
            if len(path) > 1 or path == old:
                follows = path != old and name in ("".join(old), body_name(old, ()))
                taken = {*self.old_paths, *self.body_names.values()} - {name}
                self.paths[name] = path
                self.body_names[name] = body_name(path, taken) if follows else name

    def sections(self) -> dict[str, Any]:
        data = self.outline.data
        menders: dict[str, Callable[[Any], Any]] = {
            "joints": lambda pair: (self._joint(pair[0]), self._entry(pair[1])),
            "members": self._member,
            "bodies": lambda pair: (self._body(pair[0]), self.paths[pair[0]]),
            "supports": self._support,
            "loads": self._load,
            "slots": self._entry,
            "pulleys": lambda pair: (self._joint(pair[0]), pair[1]),
            "cables": self._entry,
            "find": self._result,
            "plan": self._step,
        }
        return {
            key: dict(_kept(old.items(), mend)) if isinstance(old, dict) else _kept(old, mend)
            for key, mend in menders.items()
            if (old := data.get(key))
        }

    def _joint(self, word: Any) -> Any:
        joint = self.outline.joint(word)
        if joint is None or joint not in self.change.joints:
            return word
        if (name := self.change.joints[joint]) is None:
            raise _GoneError
        return name

    def _body(self, word: Any) -> Any:
        if (body := spelt(word, self.old_paths)) is None:
            return word
        if body not in self.body_names:
            raise _GoneError
        return word if self.body_names[body] == body else self.body_names[body]

    def _line(self, entry: Any) -> Any:
        """Two joints, in the form in which they were typed."""
        ends = self.outline.ends(entry)
        if ends is None or (renamed := tuple(map(self._joint, ends))) == ends:
            return entry
        if isinstance(entry, str):
            return "-".join(renamed) if "-" in entry else member_word(*renamed)
        return self._entry(entry) if isinstance(entry, dict) else list(renamed)

    def _member(self, entry: Any) -> Any:
        if frozenset(self.outline.ends(entry) or ()) in self.change.members:
            raise _GoneError
        return self._line(entry)

    def _entry(self, entry: Any) -> Any:
        if not isinstance(entry, dict):
            return entry
        return {key: self._field(key, value) for key, value in entry.items()}

    def _field(self, key: str, value: Any) -> Any:
        match key:
            case "at" | "from" | "to" | "pulley":
                return self._entry(value) if isinstance(value, dict) else self._joint(value)
            case "body":
                return self._body(value)
            case "on":
                return self._line(value)
            case "direction" if isinstance(value, str) and not lookup(value, vocabulary.DIRECTIONS):
                return self._line(value)
            case "over":
                return _kept(value, lambda wrap: self._field("pulley", wrap))
        return value

    def _support(self, pair: tuple[str, Any]) -> tuple[str, Any]:
        joint, support = pair
        kind = support.get("type") if isinstance(support, dict) else support
        is_fixed = isinstance(kind, str) and lookup(kind, vocabulary.SUPPORT_TYPES) == "fixed"
        if self.outline.joint(joint) in self.change.supports:
            raise _GoneError
        if is_fixed:
            self._need_a_body_through([joint])
        mended = _kept(support, self._entry) if isinstance(support, list) else self._entry(support)
        return self._joint(joint), mended

    def _load(self, load: Any) -> Any:
        if isinstance(load, dict) and load.keys() & {"couple", "intensity"}:
            self._need_a_body_through([load[key] for key in ("at", "from", "to") if key in load])
        return self._entry(load)

    def _need_a_body_through(self, words: list[Any]) -> None:
        joints = set(map(self.outline.joint, words))
        bodies = {name for name, path in self.old_paths.items() if joints <= set(path)}
        if bodies and not bodies & self.body_names.keys():
            raise _GoneError

    def _result(self, word: Any) -> Any:
        """BC, F_BC, A_y, R_A, M_A, C_x@BCD, or a whole joint or body."""
        if not isinstance(word, str):
            return word
        force, at, body = word.partition("@")
        name = re.sub("^[FT]_", "", word)
        prefix = word.removesuffix(name)
        if spelt(name, self.old_paths):
            return prefix + self._body(name)
        is_component = word[-1:] in "xyz" and self.outline.joint(word[:-1])
        if self.outline.ends(name) and not (is_component or self.outline.joint(word)):
            return prefix + self._member(name)
        for pattern in _AT_A_JOINT:
            if (parts := pattern.fullmatch(force)) and (joint := self.outline.joint(parts[2])):
                if joint in self.change.supports and not at:
                    raise _GoneError
                return parts[1] + self._joint(parts[2]) + parts[3] + at + self._body(body)
        return word

    def _step(self, step: Any) -> Any:
        if isinstance(step, dict):
            return {kind: self._named_in_step(kind, names) for kind, names in step.items()}
        if not isinstance(step, str):
            return step
        kind, gap, names = step.partition(" ")
        return kind + gap + self._named_in_step(kind, names)

    def _named_in_step(self, kind: str, names: Any) -> Any:
        menders = {"joint": self._joint, "section": self._member, "body": self._body}
        mend = menders.get(lookup(kind, vocabulary.PLAN_STEPS) or "", lambda name: name)
        if isinstance(names, str):
            return re.sub(r"[^\s,]+", lambda name: mend(name[0]), names)
        return list(map(mend, names))


def _kept(entries: Collection[Any], mend: Callable[[Any], Any]) -> list[Any]:
    def mended() -> Iterator[Any]:
        for entry in entries:
            with suppress(_GoneError):
                yield mend(entry)

    return list(mended())
