"""The words and arrows that say which way a force acts."""

from __future__ import annotations

import math
import re
from collections.abc import Collection
from typing import Literal, NamedTuple

from tutor.checking.reading.names import Target, Unclear
from tutor.statics.structure import Quantity, Structure


class Sense(NamedTuple):
    text: str
    kind: Literal["axial", "turn", "drawn", "way", "angle"]
    sign: int = 1
    way: tuple[float, float, float] = (0, 0, 0)


SIGNED: dict[str, tuple[Literal["axial", "turn", "drawn"], int]] = {
    "(?:in )?(?:tension|tensile|tens|ten)|tie|T": ("axial", 1),
    "(?:in )?(?:compression|compressive|compr|comp)|strut|C": ("axial", -1),
    "(?:counter|anti)[- ]?clockwise|ccw|acw|[↺⟲↶⤹]": ("turn", 1),
    "clockwise|cw|[↻⟳↷⤸]": ("turn", -1),
    "as (?:drawn|shown|assumed)": ("drawn", 1),
    "opposite(?: to the sense drawn)?": ("drawn", -1),
}
WAYS = {
    r"up(?:wards?)?|north|[↑⬆⇧⇑]|\+y": (0, 1, 0),
    r"down(?:wards?)?|south|[↓⬇⇩⇓]|-y": (0, -1, 0),
    r"(?:to the )?right(?:wards?)?|east|[→➡⇨⟶]|-+>|\+x": (1, 0, 0),
    r"(?:to the )?left(?:wards?)?|west|[←⬅⇦⟵]|<-+|-x": (-1, 0, 0),
    r"\+z": (0, 0, 1),
    "-z": (0, 0, -1),
    "↗": (1, 1, 0),
    "↖": (-1, 1, 0),
    "↙": (-1, -1, 0),
    "↘": (1, -1, 0),
}
_ANGLE = re.compile(r" ?(?:(?<![^\W\d])at |[∠∡⦨@] ?)(-?\d{1,3}(?:\.\d{1,9})?) ?(?:°|deg(?:rees)?)$")


def split_sense(text: str, symbols: Collection[str]) -> tuple[str, Sense | None]:
    """The value without the sense that stands after it, or before it."""
    text = text.replace("\ufe0f", "")
    if match := _ANGLE.search(text):
        angle = math.radians(float(match[1]))
        way = (math.cos(angle), math.sin(angle), 0)
        return text[: match.start()], Sense(match[0].strip(), "angle", way=way)
    for words, (kind, sign) in SIGNED.items():
        if found := _taken(words, text, symbols):
            return found[0], Sense(found[1], kind, sign)
    for words, way in WAYS.items():
        if found := _taken(words, text, symbols):
            rest, other = _second_way(found[0], symbols)
            if other and not any(a * b for a, b in zip(way, other.way, strict=True)):
                x, y, z = (a + b for a, b in zip(way, other.way, strict=True))
                return rest, Sense(f"{other.text} and {found[1]}", "way", way=(x, y, z))
            return found[0], Sense(found[1], "way", way=way)
    return text, None


def sign_meant(structure: Structure, target: Target, sense: Sense) -> int:
    """1 if the sense is the quantity's positive one, −1 if it is the opposite."""
    quantity = structure.quantities[target.name]
    arrows = [f for on in structure.forces.values() for f in on if f.unknown == quantity.name]
    only = arrows[0] if quantity.kind == "sought" and len(arrows) == 1 else None
    if sense.kind == "axial" and is_axial(structure, quantity):
        return sense.sign * (target.sign if quantity.kind == "reaction" else 1)
    if sense.kind == "drawn" and quantity.kind != "member":
        return sense.sign * target.sign
    if sense.kind == "turn" and (quantity.kind == "moment" or (only and only.turn)):
        return sense.sign * (only.turn if only else 1)
    direction = only.direction if only else quantity.direction
    if sense.kind in ("way", "angle") and direction and quantity.kind != "member":
        shares = [float(c) * w for c, w in zip(direction.unit, sense.way, strict=False)]
        if sense.kind == "angle":
            if abs(sum(shares)) > 0.995:
                return 1 if sum(shares) > 0 else -1
        elif (signs := {s > 0 for s, w in zip(shares, sense.way, strict=False) if w and s}) and (
            len(signs) == 1
        ):
            return 1 if signs.pop() else -1
    raise Unclear(f"What does “{sense.text}” mean here? {_advice(quantity)}", target.name)


def is_axial(structure: Structure, quantity: Quantity) -> bool:
    """A cable can only pull, so its reaction is a tension."""
    if quantity.kind != "reaction":
        return quantity.kind in ("member", "tension")
    supports = [s for s in structure.problem.supports if s.joint == quantity.joints[0]]
    return [support.kind for support in supports] == ["cable"]


def _advice(quantity: Quantity) -> str:
    if quantity.kind in ("member", "tension"):
        return "Write T for tension or C for compression."
    if quantity.is_couple:
        return "Write cw or ccw, or give a signed value."
    return "Give a direction along the force's own line, or a signed value."


def _second_way(text: str, symbols: Collection[str]) -> tuple[str, Sense | None]:
    """The `up` of `up and to the left`."""
    text = re.sub("(?: and|-)$", "", text)
    for words, way in WAYS.items():
        if found := _taken(words, text, symbols):
            return found[0], Sense(found[1], "way", way=way)
    return text, None


def _taken(words: str, text: str, symbols: Collection[str]) -> tuple[str, str] | None:
    bracketed = rf"[ ,]?[(\[] ?({words})\.? ?[)\]]$"
    # `26.7C` and `26.7kNC` end in a sense; `2.5sec` does not.
    bare = rf"(?:[ ,]|(?<![^\W\d_])|(?<=[\d ]kN)|(?=[^\w+-]))({words})$"
    leading = rf"^[(\[]?({words})[)\]]? (?=[\d.])"
    for pattern in (bracketed, bare, leading):
        match = re.search(pattern, text, re.I)
        if match and (pattern == bracketed or match[1].lstrip("+-") not in symbols):
            return (text[: match.start()] + text[match.end() :]).strip(" ,"), match[1]
    return None
