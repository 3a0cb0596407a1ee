"""Units and their exact conversion into those of a problem."""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

from tutor.exact import Exact, number, pi
from tutor.problem.faults import refusal
from tutor.problem.model import Units


class Dimension(NamedTuple):
    """Exponents. Mass stands apart from force, so that a weight is never taken for a mass."""

    length: Fraction | int = 0
    force: Fraction | int = 0
    mass: Fraction | int = 0
    time: Fraction | int = 0
    angle: Fraction | int = 0

    def times(self, other: Dimension, power: Fraction | int = 1) -> Dimension:
        if not any(other):
            return self
        return Dimension(*(a + b * power for a, b in zip(self, other, strict=True)))

    def __str__(self) -> str:
        return _DIMENSION_NAMES.get(self, "another kind of quantity")


PLAIN = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
MOMENT = Dimension(length=1, force=1)
INTENSITY = Dimension(length=-1, force=1)
MASS = Dimension(mass=1)
MASS_IN_SLUGS = Dimension(length=-1, force=1, time=2)
ACCELERATION = Dimension(length=1, time=-2)
ANGLE = Dimension(angle=1)

_DIMENSION_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    FORCE: "a force",
    MOMENT: "a moment",
    INTENSITY: "a force per length",
    MASS: "a mass",
    MASS_IN_SLUGS: "a mass",
    MASS.times(LENGTH, -1): "a mass per length",
    ACCELERATION: "an acceleration",
    ANGLE: "an angle",
}


class Unit(NamedTuple):
    name: str
    dimension: Dimension
    size: Fraction  # in metres, newtons, kilograms, seconds and degrees


_FOOT = Fraction("0.3048")
_POUND = Fraction("0.45359237") * Fraction("9.80665")
_SPELLINGS = {
    Unit("m", LENGTH, Fraction(1)): "m metre metres meter meters",
    Unit("cm", LENGTH, Fraction(1, 100)): "cm centimetre centimetres centimeter centimeters",
    Unit("mm", LENGTH, Fraction(1, 1000)): "mm millimetre millimetres millimeter millimeters",
    Unit("km", LENGTH, Fraction(1000)): "km",
    Unit("ft", LENGTH, _FOOT): "ft foot feet '",
    Unit("in", LENGTH, _FOOT / 12): "in inch inches \" ''",
    Unit("yd", LENGTH, _FOOT * 3): "yd yard yards",
    Unit("N", FORCE, Fraction(1)): "n newton newtons",
    Unit("kN", FORCE, Fraction(1000)): "kn kilonewton kilonewtons",
    Unit("MN", FORCE, Fraction(10**6)): "mn meganewton meganewtons",
    Unit("lb", FORCE, _POUND): "lb lbs lbf lbm pound pounds",
    Unit("kip", FORCE, _POUND * 1000): "kip kips k klb",
    Unit("kgf", FORCE, Fraction("9.80665")): "kgf",
    Unit("plf", INTENSITY, _POUND / _FOOT): "plf",
    Unit("klf", INTENSITY, _POUND * 1000 / _FOOT): "klf",
    Unit("N·m", MOMENT, Fraction(1)): "nm",
    Unit("N·mm", MOMENT, Fraction(1, 1000)): "nmm",
    Unit("kN·m", MOMENT, Fraction(1000)): "knm",
    Unit("lb·ft", MOMENT, _POUND * _FOOT): "lbft ftlb ftlbs",
    Unit("lb·in", MOMENT, _POUND * _FOOT / 12): "lbin inlb inlbs",
    Unit("kip·ft", MOMENT, _POUND * 1000 * _FOOT): "kipft kft",
    Unit("kg", MASS, Fraction(1)): "kg kgs kilogram kilograms",
    Unit("g", MASS, Fraction(1, 1000)): "g gram grams",
    Unit("t", MASS, Fraction(1000)): "t tonne tonnes Mg",
    Unit("slug", MASS_IN_SLUGS, _POUND / _FOOT): "slug slugs",
    Unit("mN", FORCE, Fraction(1, 1000)): "mN",
    Unit("s", Dimension(time=1), Fraction(1)): "s sec",
    Unit("°", ANGLE, Fraction(1)): "° deg degree degrees",
    Unit("rad", ANGLE, Fraction(180)): "rad radian radians",  # over π, which `factor` supplies
}
_UNITS = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}

LENGTH_UNITS = ("m", "cm", "mm", "ft", "in")
FORCE_UNITS = ("N", "kN", "MN", "lb", "kip")
CUSTOMARY_UNITS = ("ft", "in", "yd", "lb", "kip", "slug")


def find_unit(word: str) -> Unit | None:
    """In any letter case, except that `mN` and `Mg` mean what SI says."""
    return _UNITS.get(word) or _UNITS.get(word.casefold())


def size_of(name: str) -> Fraction:
    """A canonical unit in SI."""
    return _UNITS[name.casefold()].size


def factor(unit: Unit, units: Units) -> Exact:
    """One `unit` in the problem's units, with masses in kilograms and angles in degrees."""
    size = unit.size
    for kind, target in (("length", units.length), ("force", units.force)):
        if exponent := getattr(unit.dimension, kind):
            if not target:
                cause = f"A value is in {unit.name}, but the problem has no {kind} unit."
                raise refusal(None, cause, f"Add `units: {_sample_units(unit)}`, or drop the unit.")
            size /= size_of(target) ** int(exponent)
    return number(size) / pi() if unit.name == "rad" else number(size)


def _sample_units(unit: Unit) -> str:
    length, force = ("ft", "lb") if unit.name in CUSTOMARY_UNITS else ("m", "N")
    length = unit.name if unit.name in LENGTH_UNITS else length
    return f"{{length: {length}, force: {unit.name if unit.name in FORCE_UNITS else force}}}"
