"""Composed pages as plain text, and an independent reader of the arithmetic on them."""

import math
import random
import re
from functools import cache
from pathlib import Path

from tests.corpus import PROBLEMS
from tutor.exact.number import generators_of
from tutor.notation.letters import symbol_math
from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.options import Options
from tutor.planning import analyse
from tutor.problem import load
from tutor.writeup import compose
from tutor.writeup import document as doc

OWN = {path.stem: path for path in sorted((Path(__file__).parent / "problems").glob("*.yaml"))}
RANDOM = [f"random {kind} {seed}" for kind in ("truss", "space", "frame") for seed in range(8)]
NAMES = [*PROBLEMS, *OWN, *RANDOM]


@cache
def analysis_of(name):
    if name.startswith("random"):
        _, kind, seed = name.split()
        draw = random.Random(int(seed))
        return analyse(
            load(_frame(draw) if kind == "frame" else _truss(draw, 2 + (kind == "space")))
        )
    return analyse(load((PROBLEMS | OWN)[name]))


def _truss(draw, dimension):
    """A simple truss grown from its supports; some are mechanisms, which is as good a test."""
    names = "ABCDEFGH"[: draw.randint(dimension + 2, 7)]
    points = set()
    while len(points) < len(names):
        points.add(tuple(draw.randint(0, 7) for _ in range(dimension)))
    members = [
        other + name
        for index, name in enumerate(names)
        for other in draw.sample(names[:index], min(index, dimension))
    ]
    supports = {"A": "pin", "B": {"type": "roller", "angle": draw.choice([90, 0, 55])}}
    if dimension == 3:
        links = [{"type": "link", "direction": axis} for axis in ([0, 1, 0], [0, 0, 1])]
        supports = {"A": "ball", "B": links, "C": links[0]}
    force = [draw.randint(1, 40) / 4 * draw.choice([1, -1]) for _ in range(dimension)]
    problem = {
        "units": {"length": "m", "force": "kN"},
        "joints": dict(zip(names, map(list, sorted(points)), strict=True)),
        "members": members,
        "supports": supports,
        "loads": [{"at": draw.choice(names[2:]), "force": force}],
        "method": draw.choice(["auto", "joints", "sections"]),
    }
    return problem | ({"find": draw.sample(members, 2)} if draw.random() < 0.5 else {})


def _frame(draw):
    height, span = draw.randint(2, 5), draw.randint(6, 11)
    return {
        "joints": {
            "A": [0, 0],
            "B": [0, height],
            "C": [draw.randint(2, 4), height + draw.randint(0, 2)],
            "D": [span, height],
            "E": [span, draw.choice([0, 0.5, -1])],
        },
        "bodies": {"ABC": ["A", "B", "C"], "CDE": ["C", "D", "E"]},
        "supports": {"A": "pin", "E": "pin"},
        "loads": [
            {"at": draw.choice("BCD"), "magnitude": 7, "angle": draw.randint(180, 350)},
            {"from": "C", "to": "D", "intensity": [draw.randint(0, 3), 2], "direction": "down"},
        ],
    }


@cache
def document_of(name, **options):
    return compose(analysis_of(name), Options(**options))


def words(text):
    return "".join(
        part
        if isinstance(part, str)
        else part.text
        if isinstance(part, doc.Strong)
        else plain(part)
        for part in text
    )


def leaves(document):
    for section in document.sections:
        for block in section.blocks:
            if isinstance(block, doc.StepBlock):
                yield from (doc.Paragraph(block.title), doc.Paragraph(block.why))
                yield from (*block.figures, *block.blocks)
            else:
                yield block


def lines_of(document):
    """One string for each paragraph, bullet, equation and table row."""
    for leaf in leaves(document):
        match leaf:
            case doc.Paragraph(text) | doc.Note(_, text):
                yield words(text)
            case doc.Bullets(items):
                yield from map(words, items)
            case doc.Working(label, lines):
                yield from [plain(label)] if label else []
                for line in lines:
                    outcome = f" ⇒ {plain(line.outcome)}" if line.outcome else ""
                    yield f"{plain(line.math)} {line.tag}".rstrip() + outcome
            case doc.Table(header, rows):
                yield from (" | ".join(map(words, row)) for row in (header, *rows))


def lines(name, **options):
    return list(lines_of(document_of(name, **options)))


def text(name, **options):
    return "\n".join(lines(name, **options))


def values_by_printed_name(analysis):
    notation = Notation(analysis.structure)
    values = {
        plain(notation.name(name)): float(analysis.values[name])
        for name in analysis.structure.unknowns
        if name in analysis.values
    }
    sizes = [f.size for forces in analysis.structure.forces.values() for f in forces]
    for value in (*sizes, *(c for point in analysis.problem.joints.values() for c in point)):
        symbols = (g for g in generators_of(value) if g.function == "symbol")
        values.update({plain(symbol_math(g)): float(g.value) for g in symbols})
    return values


_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_UNIT = re.compile(r" (k?N|MN|lb|kip|mm|m|ft)(·\w+)?(?= [=≈]|$)")


def sides(line, values):
    """Each side of a printed equation, as the list of its terms' values."""
    names = "|".join(map(re.escape, sorted(values, key=len, reverse=True))) or "$^"
    pattern = rf"sin|cos|tan|{names}|\d+\.?\d*|[⁰¹²³⁴-⁹⁻]+|[^\s°×]"
    return [
        _Reader(re.findall(pattern, side), values).terms()
        for side in re.split(" [=≈] ", _UNIT.sub("", line))
    ]


class _Reader:
    def __init__(self, tokens, values):
        self.tokens, self.values = [*tokens, ")"], values

    def terms(self):
        terms = []
        while self.tokens[0] != ")":
            sign = -1 if self.tokens[0] in "+−" and self.tokens.pop(0) == "−" else 1
            product = sign * self.factor()
            while self.tokens[0] not in "+−)":
                divides = self.tokens[0] == "/" and self.tokens.pop(0)
                product *= self.factor() ** (-1 if divides else 1)
            terms.append(product)
        self.tokens.pop(0)
        return terms

    def factor(self):
        token = self.tokens.pop(0)
        if token in ("sin", "cos", "tan"):
            power = self.power()
            return getattr(math, token)(math.radians(self.factor())) ** power
        if token == "√":
            return math.sqrt(self.factor())
        if token == "(":
            return sum(self.terms()) ** self.power()
        return (self.values[token] if token in self.values else float(token)) ** self.power()

    def power(self):
        lowered = self.tokens[0].translate(_LOWERED)
        return int(lowered) if lowered != self.tokens[0] and self.tokens.pop(0) else 1
