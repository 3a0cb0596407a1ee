"""Vectors of exact numbers, as tuples."""

from __future__ import annotations

from tutor.exact.number import ONE, ZERO, Exact

Vector = tuple[Exact, ...]


def add(a: Vector, b: Vector) -> Vector:
    return tuple([x + y for x, y in zip(a, b, strict=True)])


def subtract(a: Vector, b: Vector) -> Vector:
    return tuple([x - y for x, y in zip(a, b, strict=True)])


def scale(a: Vector, factor: Exact | int) -> Vector:
    return tuple([x * factor for x in a])


def dot(a: Vector, b: Vector) -> Exact:
    total = ZERO
    for x, y in zip(a, b, strict=True):
        if x and y:
            total += x * y
    return total


def cross(a: Vector, b: Vector) -> Vector:
    """In the plane this has one component, counterclockwise positive."""
    if len(a) == 2:
        return (a[0] * b[1] - a[1] * b[0],)
    return (a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0])


def parallel(a: Vector, b: Vector) -> bool:
    return not any(cross(a, b))


def normal(a: Vector) -> Vector:
    """A plane vector turned a quarter turn counterclockwise."""
    return (-a[1], a[0])


def basis(axis: int, dimension: int) -> Vector:
    return tuple(ONE if i == axis else ZERO for i in range(dimension))


def floats(a: Vector) -> tuple[float, ...]:
    return tuple([float(x) for x in a])
