"""What a student means by the name of a force."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

from tutor.exact import ONE
from tutor.problem.faults import did_you_mean, listed, refusal
from tutor.problem.text import quoted
from tutor.statics.linear import Linear
from tutor.statics.structure import Quantity, Structure

_AXIS_WORDS = (("x", "h"), ("y", "v"), ("z",))
_ON_BODY = re.compile(
    r"(.+?)(?: ?@ ?| on (?:member |body |link |bar )?| ?\((?:on )?)([^ ()]+)\)?", re.I
)
_BRACKETED = re.compile(r"\((.+)\)_?(\S+)")
_NOUN = re.compile(
    r"(?:the )?(?:(?:force|reaction|tension) (?:in|at|of) )?(?:member |bar |pin )?", re.I
)


@dataclass(frozen=True)
class Target:
    """What an answer is about: one quantity, or the size of the resultant of its `parts`."""

    name: str
    parts: tuple[str, ...]
    sign: int = 1  # a roller's R is positive along the roller's own line
    size_only: bool = False

    @property
    def is_resultant(self) -> bool:
        return self.parts != (self.name,)

    @property
    def has_direction(self) -> bool:
        """Whether it is a resultant that acts on a known side of its pin."""
        return self.is_resultant and ("@" in self.name or "@" not in self.parts[0])


class Unclear(Exception):
    """It can be read in several ways, so the student is asked."""

    def __init__(self, question: str, name: str = "") -> None:
        super().__init__(question)
        self.question, self.name = question, name


class Names:
    def __init__(self, structure: Structure) -> None:
        self.structure = structure
        # A spelling of an earlier tier wins, and within a tier one in the right letter case.
        self._tiers: list[dict[str, list[Target]]] = [defaultdict(list) for _ in range(6)]
        for tier, spelling, target in self._spellings():
            key = _bare(spelling)
            for level, folded in ((2 * tier, key), (2 * tier + 1, key.casefold())):
                if target not in self._tiers[level][folded]:
                    self._tiers[level][folded].append(target)

    def candidates(self, text: str) -> list[Target]:
        """All that the text may name; none if it names nothing."""
        text = re.sub(r"\\(?:mathrm|text|vec|mathbf)|[$\\{}*`|]", "", text).strip()
        if text in self.structure.quantities:
            return [Target(text, (text,))]
        for attempt in (text, _NOUN.sub("", text, count=1)):
            if found := self._lookup(attempt):
                return found
            match = _BRACKETED.fullmatch(attempt) or _ON_BODY.fullmatch(attempt)
            if match and (found := self._on_body(match[1], match[2])):
                return found
        return []

    def meaning(self, text: str) -> Target:
        found = self.candidates(text)
        if not found:
            quantities = list(self.structure.quantities.values())
            samples = {q.kind: self._shown(q) for q in reversed(quantities)}.values()
            advice = f"Use names such as {listed(list(samples)[:3], 'or')}."
            advice = did_you_mean(text, map(self._shown, quantities), advice)
            raise refusal(None, f"{quoted(text)} is not a force of this structure.", advice)
        if not found[1:]:
            return found[0]
        if self._are_one_pair(found):
            first = min(found, key=lambda target: target.name in self.structure.derived)
            name = first.name.partition("@")[0] if first.is_resultant else first.name
            return Target(name, first.parts, size_only=True)
        options = listed((target.name.replace("@", " on ") for target in found), "or")
        raise Unclear(f"Which force is {text}: {options}?")

    def _lookup(self, text: str) -> list[Target]:
        key = _bare(text)
        hits = (tier.get(key.casefold() if i % 2 else key) for i, tier in enumerate(self._tiers))
        return next(filter(None, hits), [])

    def _on_body(self, force: str, body: str) -> list[Target]:
        names = [b.name for b in self.structure.problem.bodies]
        for fold in (str, str.casefold, lambda name: sorted(name.casefold())):
            if same := [name for name in names if fold(name) == fold(body)]:
                return [target for name in same for target in self._lookup(f"{force}@{name}")]
        return []

    def _are_one_pair(self, targets: list[Target]) -> bool:
        """Whether they are the same pin force, seen from its two bodies."""
        if len(targets) != 2 or len(targets[0].parts) != len(targets[1].parts):
            return False
        pairs = zip(targets[0].parts, targets[1].parts, strict=True)
        return all(partners(self.structure).get(a) == b for a, b in pairs)

    def _spellings(self) -> Iterator[tuple[int, str, Target]]:
        groups: dict[tuple[str, str | None], list[Quantity]] = defaultdict(list)
        for name, quantity in self.structure.quantities.items():
            target = Target(name, (name,))
            yield 0, name, target
            if quantity.kind == "member":
                yield from ((tier, text, target) for tier, text in _of_member(quantity))
            elif quantity.kind in ("reaction", "pin"):
                groups[quantity.joints[0], quantity.body].append(quantity)
                for text in _of_component(quantity):
                    yield from self._placed(text, quantity.body, target)
                if quantity.axis in (0, 1) and quantity.body is None:
                    yield 2, "HV"[quantity.axis or 0] + quantity.joints[0], target
        for (joint, body), quantities in groups.items():
            target = self._whole_force(joint, body, quantities)
            tensions = () if body else self.structure.problem.tension_names(joint)
            for text in (joint, f"R{joint}", f"F{joint}", f"N{joint}", *tensions):
                for tier, spelling, _ in self._placed(text, body, target):
                    yield tier + 1, spelling, target

    def _placed(
        self, text: str, body: str | None, target: Target
    ) -> Iterator[tuple[int, str, Target]]:
        """Without its body, a pin force gives way to a reaction of the same name."""
        if body is not None:
            yield 0, f"{text}@{body}", target
        yield int(body is not None), text, target

    def _whole_force(self, joint: str, body: str | None, quantities: list[Quantity]) -> Target:
        lines = [quantity for quantity in quantities if quantity.axis is None] or quantities
        if len(lines) > 1 or any(
            q not in lines and q.name not in self.structure.derived for q in quantities
        ):
            parts = tuple(quantity.name for quantity in quantities if quantity.axis is not None)
            return Target(f"R_{joint}@{body}" if body else f"R_{joint}", parts, size_only=True)
        (line,) = lines
        supports = [] if body else self.structure.problem.supports
        headings = [s.heading for s in supports if s.joint == joint and s.heading]
        sign = headings[0].vector[line.axis].sign if headings and line.axis is not None else 1
        return Target(line.name, (line.name,), sign)

    @staticmethod
    def _shown(quantity: Quantity) -> str:
        name = quantity.name
        return name.removeprefix("F_") if quantity.kind == "member" else name.replace("@", " on ")


def partners(structure: Structure) -> dict[str, str]:
    """Each force at a pin between two bodies, with the one that is equal and opposite to it."""
    sides: dict[tuple[str, int | None], list[str]] = defaultdict(list)
    for name, quantity in structure.quantities.items():
        if quantity.kind == "pin" and quantity.axis is not None:
            sides[quantity.joints[0], quantity.axis].append(name)
    found: dict[str, str] = {}
    for names in sides.values():
        if len(names) == 2:
            a, b = (structure.derived.get(name, Linear({name: ONE})) for name in names)
            total = a.plus(b, ONE)
            if not total.terms and not total.constant:
                found.update([(names[0], names[1]), (names[1], names[0])])
    return found


def _bare(text: str) -> str:
    return re.sub(r"[ _,]", "", text)


def _of_member(quantity: Quantity) -> Iterator[tuple[int, str]]:
    a, b = quantity.joints
    for ends in dict.fromkeys([a + b, b + a, f"{a}-{b}", f"{b}-{a}", quantity.body or a + b]):
        yield 0, ends
        yield from ((1, text) for text in (f"F{ends}", f"T{ends}", f"F({ends})"))
        yield from ((2, letter + ends) for letter in "NSP")


def _of_component(quantity: Quantity) -> Iterator[str]:
    joint = quantity.joints[0]
    if quantity.axis is None:
        yield quantity.name.partition("@")[0]
        yield from [f"R{joint}{quantity.index}"] if quantity.index else ()
        return
    for axis in _AXIS_WORDS[quantity.axis]:
        yield from (joint + axis, f"R{joint}{axis}", f"R{axis}{joint}", f"F{joint}{axis}")
