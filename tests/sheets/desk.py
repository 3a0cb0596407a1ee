"""A teacher's folder, with a problem whose answers are known in closed form."""

import csv
from dataclasses import dataclass
from pathlib import Path
from textwrap import dedent

from tutor.sheets import make_sheet

# A_y = P(L − a)/L, C_y = Pa/L, F_AC = Pa(L − a)/(Lh)
TRIANGLE = """\
title: Triangle
statement: The apex carries {P} kN.
units: {length: m, force: kN}
parameters: {L: 8, a: 4, h: 3, P: 10}
joints: {A: [0, 0], B: [a, h], C: [L, 0]}
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads: [{at: B, force: [0, -P]}]
"""


@dataclass
class Desk:
    folder: Path

    def __post_init__(self):
        self.write("triangle.yaml", TRIANGLE)
        self.out = self.folder / "out"

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else dedent(text).encode())
        return path

    def make(self, text, **overrides):
        overrides.setdefault("formats", "text")
        return make_sheet(self.write("sheet.yaml", text), self.out, **overrides)

    def vary(self, parameters, more="", **overrides):
        """A sheet of the triangle alone."""
        entry = f"{{problem: triangle.yaml, parameters: {{{parameters}}}, {more}}}"
        return self.make(f"problems: [{entry}]", **overrides)

    def roster(self, *names):
        return self.write("roster.csv", "\n".join(("name", *names)))

    def key(self, separator=","):
        with open(self.out / "key.csv", encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file, delimiter=separator))

    def draws(self, problem="1"):
        """The parameters of each student or variant."""
        rows = (row for row in self.key() if row["problem"] == problem)
        return {row["student"] or row["variant"]: row["parameters"] for row in rows}

    def contents(self):
        files = sorted(path for path in self.out.rglob("*") if path.is_file())
        return {path.relative_to(self.out).as_posix(): path.read_bytes() for path in files}


def said(faults):
    return "\n".join(map(str, faults))
