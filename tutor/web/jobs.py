"""What the page can ask for. Each job runs in a worker process, and its name is its route.

A problem arrives as text and is read with `tutor.loads`, which opens no file.
"""

from __future__ import annotations

import io
import os
import re
import zipfile
from dataclasses import replace
from typing import Any

import tutor
from tutor.problem.errors import Fault, ProblemError
from tutor.problem.generators import KINDS
from tutor.problem.text import decode
from tutor.problem.units import FORCE_UNITS, LENGTH_UNITS
from tutor.web.editing.edits import edited
from tutor.web.sketch import Json, fault_data, sketch_of, thumbnail

_SAMPLE = """
joints: {A: [0, 0], B: [4, 0], C: [4, 3]}
members: [AB, BC, AC]
supports: {A: pin, B: roller}
loads: [{at: C, force: [1, 0]}]
"""


def sketch(text: str) -> Json:
    return sketch_of(text)


def edit(text: str, change: dict[str, Any]) -> Json:
    text, selection = edited(text, change)
    return {"text": text, "selection": selection, "sketch": sketch_of(text)}


def decoded(data: bytes) -> Json:
    return {"text": decode(data)}


def library() -> Json:
    examples = []
    for name, text in tutor.examples().items():
        problem = tutor.loads(text)
        about = {"title": problem.title, "kind": problem.kind, "lines": thumbnail(problem)}
        examples.append({"name": name, "text": text, **about})
    return {
        "examples": examples,
        "trusses": {name: kind.title for name, kind in KINDS.items()},
        "units": {"length": LENGTH_UNITS, "force": FORCE_UNITS},
    }


def generate(
    kind: str, span: str, panels: str, height: str, load: str, length: str, force: str
) -> Json:
    if not re.fullmatch(r"[0-9]{1,6}", panels):
        raise ProblemError(Fault("The number of panels is not a whole number.", "Try 6."))
    return {"text": tutor.truss_file(kind, span, int(panels), height or None, load, length, force)}


def solve(text: str) -> Json:
    """Every member is coloured, whatever the file asks for."""
    from tutor.web.results import results_of

    problem = tutor.loads(text)
    analysis = tutor.solve(problem, method="auto", find=()).analysis
    results = results_of(analysis)
    warnings = () if results["verdict"]["tone"] == "unfinished" else analysis.warnings
    faults = [fault_data(fault, "warning") for fault in warnings if fault not in problem.warnings]
    refusals = _refusals(problem)
    is_plan_at_fault = bool(refusals and problem.plan and not _refusals(replace(problem, plan=())))
    faults += map(fault_data, refusals)
    return results | {"faults": faults, "isPlanAtFault": is_plan_at_fault}


def questions(text: str) -> Json:
    from tutor.web.results import questions_of

    return {"questions": questions_of(_solved(text).analysis)}


def figure(text: str, showing: str) -> Json:
    """The picture of a space truss, showing the `problem` alone or its `results` too."""
    from tutor.figures import scenes
    from tutor.figures.paint import paint
    from tutor.notation.notation import Notation

    analysis = tutor.solve(tutor.loads(text), method="auto", find=()).analysis
    notation = Notation(analysis.structure)
    if showing == "results" and any(analysis.values.values()):
        scene = scenes.result_scene(analysis, notation)
    else:
        scene = scenes.problem_scene(analysis.structure, notation)
    picture = paint(scene, "svg")
    return {"svg": picture.data.decode(), "alt": picture.alt}


def page(text: str) -> Json:
    return {"html": _solved(text).render("html")}


def check(text: str, answers: str) -> Json:
    from tutor.checking import render_report

    report = tutor.check(_solved(text), answers)
    return {
        "html": render_report(report, "html"),
        "verdicts": {name: mark.verdict for name, mark in report.answers.items()},
    }


def download(text: str, format: str, style: str, paper: str) -> bytes:
    """LaTeX comes as a zip, with its figures."""
    solution = _solved(text)
    if format != "zip":
        return solution.to_bytes(format, style=style, paper=paper)
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as zipped:
        for name, data in solution.files("solution.tex", style=style, paper=paper).items():
            zipped.writestr(name, data)
    return archive.getvalue()


def warm_drawing() -> None:
    edit("", {"do": "add_joint", "point": ["0", "0"]})


def warm_solving() -> None:
    solve(_SAMPLE)


def warm_writing() -> None:
    if hasattr(os, "nice"):
        os.nice(4)  # on a small machine, pages give way to the live colours
    page(_SAMPLE)


def _refusals(problem: tutor.Problem) -> list[Fault]:
    """What is wrong with the file's own `find` and `plan`."""
    try:
        if problem.find or problem.plan:
            tutor.solve(problem)
    except ProblemError as error:
        return list(error.faults)
    return []


def _solved(text: str) -> tutor.Solution:
    return tutor.solve(tutor.loads(text))
