"""Finds what a label runs into, from the outlines of its letters.

It shares no geometry with the placer, which measures boxes along separating axes.
"""

from itertools import combinations, pairwise

import numpy as np

from tutor.figures.glyphs import EM
from tutor.figures.scene import Disc
from tutor.figures.typeset import typeset
from tutor.notation.plain import plain

TOUCHING = 0.4  # points


def text_of(label):
    return " ".join(" ".join(map(plain, label.lines)).split())


def ink_corners(label):
    """The smallest rectangle along the label that holds all its ink."""
    setting = typeset(label.lines, label.size)
    points = [np.array(rule) for rule in setting.rules]
    for glyph, origin, size, stretch in setting.letters:
        drawn = glyph.outline.vertices[glyph.outline.codes != glyph.outline.CLOSEPOLY]
        points.append(origin + drawn @ np.array([1, 1j * stretch]) * size / EM)
    ink = np.concatenate(points)
    xs, ys = (ink.real.min(), ink.real.max()), (ink.imag.min(), ink.imag.max())
    corners = [complex(xs[i], ys[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))]
    return label.centre + np.array(corners) * label.along


def edges(shape):
    if isinstance(shape, Disc):
        return [(shape.centre, shape.centre)]
    return list(pairwise(shape.points + shape.points[:1] * shape.closed))


def side(a, b, point):
    return (np.conj(b - a) * (point - a)).imag


def point_distances(point, a, b):
    share = ((point - a) * (b - a).conj()).real / np.maximum(abs(b - a) ** 2, 1e-12)
    return abs(a + share.clip(0, 1) * (b - a) - point)


def distances(corners, segments):
    """From a filled rectangle to each segment."""
    a, b = corners[:, None], np.roll(corners, -1)[:, None]
    c, d = np.array(segments).T[:, None, :]
    ends = [point_distances(*each) for each in ((a, c, d), (c, a, b), (d, a, b))]
    crossed = (side(a, b, c) * side(a, b, d) < 0) & (side(c, d, a) * side(c, d, b) < 0)
    inside = (side(a, b, c) > 0).all(axis=0)
    return np.where(crossed.any(axis=0) | inside, 0, np.min(ends, axis=(0, 1)))


def is_within(point, shape):
    sides = [side(a, b, point) for a, b in edges(shape)]
    return min(sides) > 0 or max(sides) < 0


def collisions(scene):
    shapes = [shape for shape in scene.shapes if shape.role != "shade"]
    owners = [shape for shape in shapes for _ in edges(shape)]
    segments = [edge for shape in shapes for edge in edges(shape)]
    reach = np.array([s.width / 2 + (s.radius if isinstance(s, Disc) else 0) for s in owners])
    boxes = [(text_of(label), ink_corners(label)) for label in scene.labels]
    found = []
    for text, corners in boxes:
        hit = np.flatnonzero(distances(corners, segments) < reach + TOUCHING)
        found += sorted({f"{text} touches {owners[i].role} {owners[i].key}".strip() for i in hit})
        if any(is_within(corners.mean(), s) for s in shapes if s.fill == "ground"):
            found.append(f"{text} lies on a support")
        if not all(0 <= p.real <= scene.width and 0 <= p.imag <= scene.height for p in corners):
            found.append(f"{text} leaves the figure")
    for (text, corners), (other, others) in combinations(boxes, 2):
        if abs(corners[0] - others[0]) < abs(corners[2] - corners[0]) + abs(others[2] - others[0]):
            there = distances(corners, list(pairwise([*others, others[0]]))).min()
            back = distances(others, [(corners[0], corners[2])]).min()
            if min(there, back) < TOUCHING:
                found.append(f"{text} touches {other}")
    return found
