"""What the page shows of a solution while it is being drawn: a verdict, colours and values."""

from __future__ import annotations

from typing import Any, NamedTuple

from tutor.notation.notation import Notation
from tutor.notation.plain import plain
from tutor.options import Options
from tutor.planning.steps import Analysis
from tutor.problem.model import Problem
from tutor.writeup import outcomes
from tutor.writeup.page import Page
from tutor.writeup.signs import sign_of

_SENSES = {1: "tension", -1: "compression", 0: "zero", None: "open"}
_SUPPORT_FLAWS = {
    "too few": "The supports give too few reactions.",
    "parallel": "All the reactions are parallel.",
    "concurrent": "All the reactions pass through one point.",
    "axis": "No reaction stops it turning about one axis.",
}


class Verdict(NamedTuple):
    tone: str  # good, unfinished, warning or error
    headline: str
    detail: str


def results_of(analysis: Analysis) -> dict[str, Any]:
    """The analysis must have been asked for everything."""
    page, classification = Page(analysis, Options()), analysis.classification
    members, others = {}, []
    reactions: dict[str, list[tuple[str, str]]] = {}
    for name, value in analysis.values.items() if _is_loaded(analysis.problem) else ():
        quantity = page.quantities[name]
        answer = plain(outcomes.answer(page, name, value))
        statement = f"{plain(page.notation.name(name))} = {answer}"
        if quantity.kind == "member":
            sense = _SENSES[sign_of(page, value) if value else 0]
            part = quantity.body or "-".join(quantity.joints)
            members[part] = {"sense": sense, "label": answer, "ends": quantity.joints}
        elif quantity.kind in ("reaction", "moment"):
            reactions.setdefault(quantity.joints[0], []).append((name, statement))
        elif quantity.kind != "pin":
            others.append(statement)
    is_held = classification.supports.flaw is None or not classification.equilibrium
    motion = classification.motions[0] if classification.motions and is_held else None
    return {
        "verdict": _verdict(analysis)._asdict(),
        "members": members,
        "reactions": {joint: _reaction_lines(found) for joint, found in reactions.items()},
        "others": others,
        "motion": dict(motion.joints) if motion and analysis.problem.supports else None,
    }


def questions_of(analysis: Analysis) -> list[dict[str, str]]:
    """What to give an answer box for. Nothing here depends on a value."""
    units, quantities = analysis.problem.units, analysis.structure.quantities
    moment = f"{units.force}·{units.length}" if units.force and units.length else ""
    notation = Notation(analysis.structure)
    return [
        {
            "name": quantity.name,
            "symbol": plain(notation.name(quantity.name)),
            "kind": quantity.kind,
            "unit": moment if quantity.is_couple or quantity.kind == "moment" else units.force,
        }
        for quantity in (quantities[name] for name in analysis.asked)
        if quantity.name not in analysis.undetermined
    ]


def _reaction_lines(found: list[tuple[str, str]]) -> list[str]:
    """An inclined reaction is given along its line, without its components."""
    along = [pair for pair in found if not pair[0].endswith(("_x", "_y", "_z"))]
    shown = along if any(name.startswith("R") for name, _ in along) else found
    return [statement for _, statement in shown]


def _verdict(analysis: Analysis) -> Verdict:
    problem, found = analysis.problem, analysis.classification
    count, is_loaded = _count(analysis), _is_loaded(problem)
    if problem.kind == "machine" and is_loaded and found.equilibrium and not found.redundants:
        return Verdict("good", "In equilibrium", "Statics gives every force.")
    if not problem.supports and not problem.unknowns:
        return Verdict("unfinished", "No supports yet", "Choose Support and click a joint.")
    if found.mechanisms:
        flaw = _SUPPORT_FLAWS.get(found.supports.flaw or "", "A part of it is free to move.")
        headline = f"{found.constraint.capitalize()}ly constrained"
        if not is_loaded:
            return Verdict("unfinished", "It can still move", f"{flaw} {count}")
        if found.equilibrium:
            return Verdict("warning", headline, f"{flaw} These loads happen to balance. {count}")
        return Verdict("error", headline, f"{flaw} It cannot carry these loads. {count}")
    if found.redundants:
        spare = [name.removeprefix("F_") for name in found.redundant]
        detail = f"{', '.join(spare[:6])}{', …' * (len(spare) > 6)} could be redundant. {count}"
        return Verdict("warning", f"Statically indeterminate to degree {found.redundants}", detail)
    if not is_loaded:
        return Verdict("unfinished", "Statically determinate", f"{count} Now add a load.")
    return Verdict("good", "Statically determinate", count)


def _count(analysis: Analysis) -> str:
    problem, found = analysis.problem, analysis.classification
    if problem.kind not in ("truss", "space truss"):
        return f"{found.unknowns} unknowns, {found.equations} equations."
    m, r = len(problem.members), found.unknowns - len(problem.members)
    sides = (f"m + r = {m} + {r} = {m + r},", f"{problem.dimension}n = {found.equations}.")
    return " ".join(side.replace(" ", "\N{NO-BREAK SPACE}") for side in sides)


def _is_loaded(problem: Problem) -> bool:
    loads = (problem.loads, problem.couples, problem.distributed, problem.cables)
    return any(loads) or bool(problem.self_weight)
