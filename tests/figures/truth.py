"""Compares the sketch of a plane free body with its forces and its equations."""

import re
from collections import Counter, defaultdict
from fractions import Fraction
from itertools import accumulate, combinations

from tests.figures.collisions import distances, ink_corners, text_of
from tests.figures.reading import strokes, words
from tutor.exact import is_symbolic
from tutor.figures.geometry import cross, unit
from tutor.figures.scene import TEXT_SIZE
from tutor.notation.plain import plain

LENGTH = re.compile(r"(?:(\d+) × )?([\d./]+)(?: [a-z]+)?")
ALONGSIDE = 9.0  # an arrow that would lie on a bar is drawn this near to it


def rounded(way):
    return complex(round(way.real, 5), round(way.imag, 5))


def drawn_forces(scene):
    """The name, ink and direction of each arrow; a couple's direction is 1 or -1."""
    for line in strokes(scene, role="arrow", closed=False):
        first, second, *rest = line.points
        curl = rest and cross(second - first, rest[0] - second)
        way = ("couple", 1 if curl > 0 else -1) if rest else rounded(unit(second - first))
        yield line.key.split()[0], line.ink, way


def is_known(force, analysis, step):
    return force.unknown in analysis.values and force.unknown not in step.unknowns


def is_idle(force, analysis, step):
    """A member of a truss that is known to carry nothing gets no arrow and no term."""
    is_bar = force.role == "member" and analysis.problem.kind.endswith("truss")
    return is_bar and is_known(force, analysis, step) and not analysis.values[force.unknown]


def true_forces(analysis, step, body):
    for force in body.forces:
        if not is_idle(force, analysis, step):
            known = is_known(force, analysis, step)
            ink = "known" if known else "unknown" if force.unknown else "load"
            way = force.direction and rounded(complex(*map(float, force.direction.unit)))
            yield force.unknown or "load", ink, way or ("couple", force.turn)


def misplaced(scene, body):
    """Named forces whose arrows are not in line with the joint that they act at."""
    for force in body.forces:
        if force.unknown and force.direction and force.joint and force.role != "cable":
            at = scene.anchors[force.joint]
            lines = strokes(scene, role="arrow", closed=False)
            own = [s.points for s in lines if s.key.split()[0] == force.unknown]
            if own and min(abs(cross(unit(b - a), at - a)) for a, b in own) > ALONGSIDE:
                yield f"{force.unknown} misses {force.joint}"


def readable_lengths(scene, axis):
    """Every length that is a sum of neighbours in one chain, from the texts alone."""
    texts = [x for x in scene.labels if (x.ink, x.size) == ("guide", TEXT_SIZE)]
    texts = [(pointed_at(scene, x), m) for x in texts if (m := LENGTH.fullmatch(text_of(x)))]
    chains = defaultdict(list)
    for line in strokes(scene, role="dimension", width=0.45):
        start, end = (point / 1j**axis for point in line.points)
        if texts and abs((end - start).imag) < 1e-6:
            middle = sum(line.points) / 2
            count, size = min(texts, key=lambda text: remoteness(text[0] - middle, axis))[
                1
            ].groups()
            chains[round(start.imag, 3)].append((start.real, [Fraction(size)] * int(count or 1)))
    for chain in chains.values():
        stops = accumulate((size for _, sizes in sorted(chain) for size in sizes), initial=0)
        yield from (float(far - near) for near, far in combinations(stops, 2))


def pointed_at(scene, label):
    """Where its leader ends, if it has one; else where it stands."""
    corners = ink_corners(label)
    leaders = (line.points for line in strokes(scene, role="leader", ink=label.ink))
    own = (tip for tip, end in leaders if distances(corners, [(end, end)])[0] < 3)
    return next(own, label.centre)


def remoteness(offset, axis):
    along = offset / 1j**axis
    return abs(complex(3 * along.real, along.imag))


def unreadable(scene, analysis, step, body, notation):
    """The arms, slopes and angles of the equations that the sketch does not give."""
    shown, lengths = set(words(scene)), [list(readable_lengths(scene, axis)) for axis in (0, 1)]
    in_numbers = not any(is_symbolic(c) for at in analysis.problem.joints.values() for c in at)
    equations = [equation for equation in step.equations if equation.body is body]
    for term in (term for equation in equations for term in equation.terms):
        name, ratio = term.force.unknown or "a load", term.ratio
        if is_idle(term.force, analysis, step):
            continue
        if in_numbers and term.arm is not None and term.component is not None:
            arm = float(term.arm)
            if not any(abs(length - arm) < 0.01 * arm for length in lengths[1 - term.component]):
                yield f"the arm {arm:.4g} of {name}"
        if ratio and ratio.degrees is not None:
            wanted = {plain(notation.angle(ratio.degrees, extra=1))}
        elif ratio and ratio.top is not None:
            wanted = {
                plain(notation.number(ratio.top, 1)),
                plain(notation.hypotenuse(ratio.bottom)),
            }
        else:
            wanted = set()
        if not wanted <= shown:
            yield f"the slope {sorted(wanted)} of {name}"


def untruths(scene, analysis, step, body, notation):
    drawn, true = Counter(drawn_forces(scene)), Counter(true_forces(analysis, step, body))
    found = [f"spurious {each}" for each in drawn - true] + [f"no {each}" for each in true - drawn]
    found += misplaced(scene, body)
    if step.kind not in ("zero_force", "relation"):
        found += unreadable(scene, analysis, step, body, notation)
    return found
