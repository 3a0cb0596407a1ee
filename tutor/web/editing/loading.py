"""Edits to supports, loads and what is asked. Each returns what the drawing should then select."""

from __future__ import annotations

from typing import Any

from tutor.problem.errors import Fault, ProblemError
from tutor.problem.faults import lookup
from tutor.problem.vocabulary import EVERYTHING
from tutor.web.editing.outline import Outline, Value, expressions, member_word, names_in
from tutor.web.editing.parts import Selection, joint_at
from tutor.web.editing.references import Change, carry_out


def set_support(outline: Outline, point: Value, support: Value, leaving: str = "") -> Selection:
    """`leaving` is the joint that the support is moved from."""
    joint = joint_at(outline, point)
    if leaving and leaving != joint:
        remove_support(outline, leaving)
    outline.declare_names_in([support] if isinstance(support, dict) else [])
    supports = outline.mapping("supports")
    supports[next((key for key in supports if outline.joint(key) == joint), joint)] = support
    return {"kind": "support", "id": joint}


def remove_support(outline: Outline, joint: str) -> Selection:
    carry_out(Change(supports=[joint]), outline)
    return None


def add_load(outline: Outline, points: dict[str, Any], load: dict[str, Any]) -> Selection:
    """`points` gives `at`, or `from` and `to`."""
    joints = {key: joint_at(outline, point) for key, point in points.items()}
    bodies = [
        body
        for body in outline.data.get("bodies", {})
        if set(joints.values()) <= set(outline.path(body))
    ]
    if "couple" in load and len(bodies) > 1:
        load = {**load, "body": bodies[0]}
    outline.declare_names_in(load)
    outline.items("loads").append(joints | load)
    return {"kind": "load", "id": str(len(outline.items("loads")) - 1)}


def set_load(outline: Outline, index: str, load: dict[str, Any]) -> Selection:
    outline.declare_names_in(load)
    outline.items("loads")[_load_number(outline, index)] = load
    return {"kind": "load", "id": index}


def remove_load(outline: Outline, index: str) -> Selection:
    del outline.items("loads")[_load_number(outline, index)]
    return None


def seek_load(outline: Outline, index: str) -> Selection:
    """Make the size of a load an unknown to solve for, or a given symbol again."""
    load = outline.items("loads")[_load_number(outline, index)]
    key = next((k for k in ("couple", "magnitude") if isinstance(load, dict) and k in load), None)
    if key is None:
        raise ProblemError(Fault("This load has no size to solve for.", "Give it a magnitude."))
    known = outline.declared("parameters", "symbols", "unknowns")
    used = [name for text in expressions(load[key]) for name in names_in(text, known)]
    is_sought = any(name in outline.declared("unknowns") for name in used)
    old, new = ("unknowns", "symbols") if is_sought else ("symbols", "unknowns")
    name = next((name for name in used if name in outline.declared(old)), None)
    if name is None:
        letter = "M" if key == "couple" else "Q"
        spare = (letter, *(f"{letter}{number}" for number in range(1, len(known) + 1)))
        load[key] = name = next(name for name in spare if name not in known)
    outline.undeclare(old, name)
    outline.declare(new, name)
    return {"kind": "load", "id": index}


def ask_for(outline: Outline, member: str) -> Selection:
    """Add a member to those to find by sections, or take it off again."""
    if (ends := outline.ends(member)) is None:
        raise ProblemError(Fault("There is no such member.", "Choose another."))
    find = outline.items("find")
    find[:] = [word for word in find if not lookup(str(word), EVERYTHING)]
    others = [word for word in find if not asks_for(outline, word, ends)]
    find[:] = others if len(others) < len(find) else [*find, member_word(*ends)]
    outline.data.pop("plan", None)  # it would be followed first, whatever is asked
    if not find:
        outline.data.pop("method", None)
    elif not outline.data.get("bodies"):
        outline.put("method", "sections")
    return {"kind": "member", "id": member}


def ask_for_all(outline: Outline) -> Selection:
    outline.data.pop("find", None)
    if outline.data.get("method") == "sections":
        del outline.data["method"]
    return None


def remove_plan(outline: Outline) -> Selection:
    outline.data.pop("plan", None)
    return None


def asks_for(outline: Outline, word: object, ends: tuple[str, str]) -> bool:
    name = word.removeprefix("F_").removeprefix("T_") if isinstance(word, str) else None
    return set(outline.ends(name) or ()) == set(ends)


def _load_number(outline: Outline, index: str) -> int:
    if index not in map(str, range(len(outline.items("loads")))):
        raise ProblemError(Fault("There is no such load.", "Choose another."))
    return int(index)
