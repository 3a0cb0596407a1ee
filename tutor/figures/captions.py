"""The colour and label of each force, and the same in words for alt text."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

from tutor.exact import Exact, proven_sign
from tutor.figures.arrows import Caption
from tutor.figures.clearance import half_size
from tutor.figures.geometry import RIGHT, Point, turn
from tutor.figures.scene import Label
from tutor.notation.algebra import EQUALS, NOUGHT, side_by_side
from tutor.notation.notation import Notation, with_unit
from tutor.notation.plain import plain
from tutor.notation.tree import Math, row
from tutor.statics.structure import Force

_MOST_LISTED = 12
_LONGEST_VALUE = 100.0


@dataclass(frozen=True)
class Captions:
    """What a sketch says of its forces. Quantities in `values` are known unless `pending`."""

    notation: Notation
    values: Mapping[str, Exact] = field(default_factory=dict)
    pending: Collection[str] = ()
    suspect: Collection[str] = ()  # names of quantities, or joints whose loads are meant
    show_values: bool = True
    as_stated: bool = False  # a mass is shown as a mass, not as its weight

    def value(self, force: Force) -> Exact | None:
        name = force.unknown
        return None if name is None or name in self.pending else self.values.get(name)

    def is_idle(self, force: Force) -> bool:
        """Whether it is a member known to carry nothing, and the sketch may say so."""
        value = self.value(force)
        return force.role == "member" and self.show_values and value is not None and not value

    def of(self, force: Force, key: str = "") -> Caption:
        """A named force's key is its name, unless one is given."""
        if force.unknown is None:
            suspect = force.joint in self.suspect
            return Caption(key, "load", ((self._given(force),),), suspect)
        key, suspect = key or force.unknown, force.unknown in self.suspect
        name, value = self.notation.name(force.unknown), self.value(force)
        if force.size != 1:
            name = side_by_side([self.notation.given(force.size), name])
        if value is None or not self.show_values:
            return Caption(key, "unknown" if value is None else "known", ((name,),), suspect)
        amount = self.amount(force, value * force.size)
        if _is_too_long(amount):
            return Caption(key, "known", ((name,),), suspect)
        wordings = ((row(name, EQUALS, amount),), (row(name, EQUALS), amount))
        return Caption(key, "known", wordings if value else wordings[:1], suspect)

    def in_true_sense(self, force: Force) -> tuple[int, Caption] | None:
        """For an answer: 1 or −1 to turn the arrow the way it acts, and its size. None if zero."""
        value = self.value(force)
        if value is None or force.unknown is None:
            return 1, self.of(force)
        if not value:
            return None
        sign = proven_sign(value) or 1
        amount = self.amount(force, value * force.size * sign)
        if _is_too_long(amount):
            return 1, self.of(force)
        return sign, Caption(force.unknown, "known", ((amount,),))

    def amount(self, force: Force, value: Exact, given: bool = False) -> Math:
        measure = self.notation.force if force.direction else self.notation.moment
        return measure(value, given) if value else NOUGHT

    def _given(self, force: Force) -> Math:
        if force.mass is not None and self.as_stated:
            return with_unit(self.notation.given(force.mass), "kg")
        return self.amount(force, force.size, given=force.role == "load" and force.mass is None)


def _is_too_long(amount: Math) -> bool:
    """Such a formula is left to the text, and the sketch has only its name."""
    return 2 * half_size(Label((amount,))).real > _LONGEST_VALUE


def said(caption: Caption) -> str:
    return plain(caption.wordings[0][0])


def bearing(way: Point) -> str:
    """A direction on the page in words."""
    degrees = turn(RIGHT, way)
    square = {0: "to the right", 90: "up", -90: "down", 180: "to the left", -180: "to the left"}
    if abs(degrees - round(degrees)) < 1e-6 and round(degrees) in square:
        return square[round(degrees)]
    return f"{'up' if way.imag > 0 else 'down'} and to the {'right' if way.real > 0 else 'left'}"


def listing(items: Iterable[str]) -> str:
    """A, B and C; a long list ends with a count of the rest."""
    words = list(items)
    if len(words) > _MOST_LISTED:
        words[_MOST_LISTED - 2 :] = [f"{len(words) - _MOST_LISTED + 2} more"]
    return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))
