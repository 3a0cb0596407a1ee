"""A solution as JSON, for other programs."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from tutor.exact import ONE, Exact, exact_text, is_symbolic, proven_sign, settled
from tutor.planning.steps import Analysis, Step
from tutor.statics.equations import Equation
from tutor.statics.linear import Linear

FORMAT = 1
_SENSES = {1: "T", -1: "C", 0: "0", None: None}


def json_text(analysis: Analysis) -> str:
    return json.dumps(report(analysis), indent=2, ensure_ascii=False) + "\n"


def report(analysis: Analysis) -> dict[str, Any]:
    classification, writer = analysis.classification, _Writer(analysis)
    return {
        "format": FORMAT,
        "classification": {
            "constraint": classification.constraint,
            "mechanisms": classification.mechanisms,
            "redundants": classification.redundants,
            "equilibrium": classification.equilibrium,
        },
        "results": {name: writer.result(name, value) for name, value in analysis.values.items()},
        "undetermined": list(analysis.undetermined),
        "warnings": [f"{fault.cause} {fault.remedy}".strip() for fault in analysis.warnings],
        "steps": [entry for step in analysis.steps for entry in writer.steps(step)],
    }


class _Writer:
    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis
        self.deferred_text = cache(lambda value: exact_text(settled(value)))

    def text(self, value: Exact) -> str:
        return self.deferred_text(value) if value.roots is None else exact_text(value)

    def result(self, name: str, value: Exact) -> dict[str, Any]:
        quantity, units = self.analysis.structure.quantities[name], self.analysis.problem.units
        unit = units.force
        if quantity.is_couple:
            unit = f"{units.force}*{units.length}" if units.force and units.length else ""
        result = {
            "exact": self.text(value),
            "value": None if is_symbolic(value) else float(value.digits),
            "unit": unit,
        }
        if quantity.kind == "member":
            result["sense"] = _SENSES[proven_sign(value)]
        return result

    def steps(self, step: Step) -> Iterator[dict[str, Any]]:
        entry: dict[str, Any] = {"kind": step.kind, "joints": list(step.joints)}
        if step.kind == "section":
            entry["cut"] = list(step.cut)
        if bodies := [p.name for body in step.bodies for p in body.parts if p.kind == "body"]:
            entry["bodies"] = list(dict.fromkeys(bodies))
        equations = [self.equation(equation, equation.linear) for equation in step.equations]
        held = {name for equation in step.equations for name in equation.linear.terms}
        if step.kind == "system" and not held.isdisjoint(set(step.unknowns) - set(step.solves)):
            # Forces that statics leaves open may stand in a relation only. They cancel in the sum.
            yield entry | {"kind": "relation", "solves": [], "equations": equations}
            values = self.analysis.values
            rows = [Linear({name: ONE}, -values[name]) for name in step.solves]
            equations = [self.equation(step.equations[-1], row) for row in rows]
        yield entry | {"solves": list(step.solves), "equations": equations}

    def equation(self, equation: Equation, linear: Linear) -> dict[str, Any]:
        summed = equation.sum
        entry: dict[str, Any] = {"sum": summed.name}
        if summed.point is not None:
            entry["about"] = summed.joints[0] if summed.joints else [*map(self.text, summed.point)]
        if summed.direction is not None and summed.name in ("F", "M"):
            entry["axis"] = [*map(self.text, summed.direction.unit)]
        return entry | {"terms": self.texts(linear.terms), "constant": self.text(linear.constant)}

    def texts(self, values: Mapping[str, Exact]) -> dict[str, str]:
        return {name: self.text(value) for name, value in values.items()}
