"""The `problems` list of a sheet file."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from decimal import Decimal
from pathlib import Path

from tutor.problem import vocabulary
from tutor.problem.errors import ProblemError
from tutor.problem.faults import (
    Faults,
    Words,
    choice,
    describe,
    did_you_mean,
    items_of,
    lookup,
    refusal,
    text_of,
    words_of,
)
from tutor.problem.nodes import Mapping, Node, Scalar, parse
from tutor.problem.reading import Fields, need
from tutor.problem.text import normalise, quoted, read_text
from tutor.resources import example_paths
from tutor.sheets import limits
from tutor.sheets.conditions import Condition, read_condition
from tutor.sheets.model import Entry
from tutor.sheets.ranges import read_values

_KEYS: Words = {
    "problem": ("file", "path", "example"),
    "points": ("marks",),
    "title": (),
    "statement": (),
    "find": (),
    "method": (),
    "parameters": ("params", "vary", "set"),
    "require": ("conditions",),
}
_POINTS = re.compile(r"(\d{1,6}(?:[.,]\d{1,2})?) ?(?:points?|pts?|marks?)?", re.IGNORECASE)


def read_entries(section: Node | None, folder: Path, faults: Faults) -> tuple[Entry, ...]:
    """Paths are taken from `folder`. A problem file's own faults stay with its entry."""
    nodes = items_of(section)
    if not nodes:
        remedy = "List them under `problems:`, each as `- problem: truss.yaml`."
        raise refusal(section, "The sheet has no problems.", remedy)
    _within(section, len(nodes), limits.PROBLEMS, "problems")
    entries = []
    for number, node in enumerate(nodes, 1):
        with faults.about(node, f"Problem {number}"):
            entries.append(_entry(number, node, folder, faults))
    return tuple(entries)


def beside(folder: Path, name: str) -> Path:
    """A path from the sheet's folder, also one typed with Windows' backslashes."""
    return folder / name.replace("\\", "/")


def _entry(number: int, node: Node, folder: Path, faults: Faults) -> Entry:
    if isinstance(node, Mapping) and any(key.text.casefold() == "joints" for key, _ in node.pairs):
        remedy = "Indent the problem under `- problem:`, and keep `points` beside that key."
        raise refusal(node, "Its joints stand among the sheet's keys.", remedy)
    fields = faults.fields(node, _KEYS) if isinstance(node, Mapping) else {"problem": node}
    given = {key: value for key, value in fields.items() if not value.is_empty}
    values = faults.attempt(_parameters, number, given.get("parameters"), faults) or {}
    entry = Entry(
        number,
        faults.place(node),
        points=faults.attempt(_points, given.get("points")),
        method=faults.attempt(_method, given.get("method")),
        find=faults.attempt(_find, given.get("find")),
        fixed={name: texts[0] for name, texts in values.items() if len(texts) == 1},
        varied={name: texts for name, texts in values.items() if len(texts) > 1},
        conditions=_conditions(given.get("require"), faults),
    )
    _within(given.get("parameters"), len(entry.varied), limits.VARIED_PARAMETERS, "ranges")
    entry = _with_problem(entry, need(given, "problem", "truss.yaml"), folder)
    return replace(entry, root=_reworded(entry.root, given))


def _with_problem(entry: Entry, node: Node, folder: Path) -> Entry:
    if isinstance(node, Mapping):
        return replace(entry, file=entry.place.file, root=node)
    source = text_of(node, "a file, an example or a problem")
    entry = replace(entry, source=source)
    try:
        entry = replace(entry, file=_located(source, folder))
        return replace(entry, root=parse(read_text(entry.file), entry.file, prose=vocabulary.PROSE))
    except ProblemError as error:
        return replace(entry, unread=error.faults)


def _located(source: str, folder: Path) -> str:
    """A file by the sheet wins over an example. The current folder plays no part."""
    path = beside(folder, source)
    for name in (str(path), f"{path}.yaml", f"{path}.yml"):
        if os.path.isfile(name):
            return name
    examples = example_paths()
    if example := examples.get(source.removesuffix(".yaml").casefold().replace("-", "_")):
        return str(example)
    near = [file.name for file in folder.glob("*.y*ml")]
    remedy = did_you_mean(source, [*near, *examples], "Give its path from the sheet's folder.")
    raise refusal(None, f"There is no file or example {quoted(source)}.", remedy)


def _reworded(root: Node | None, given: Fields) -> Node | None:
    """The problem with the title and the statement that the sheet gives it."""
    wording = [
        (Scalar(None, 0, 0, key), Scalar(None, 0, 0, text_of(given[key], "text")))
        for key in ("title", "statement")
        if key in given
    ]
    if not isinstance(root, Mapping):
        return root
    replaced = {key.text for key, _ in wording}
    kept = [pair for pair in root.pairs if lookup(pair[0].text, vocabulary.PROBLEM) not in replaced]
    return replace(root, pairs=(*kept, *wording))


def _parameters(number: int, section: Node | None, faults: Faults) -> dict[str, tuple[str, ...]]:
    values: dict[str, tuple[str, ...]] = {}
    for item in items_of(section):
        if not isinstance(item, Mapping):
            remedy = "Write each like `h: 2 to 4 step 0.5` or `P: [10, 12, 15]`."
            raise refusal(item, f"{describe(item)} is not a parameter with its values.", remedy)
        for key, node in item.pairs:
            with faults.about(key, f"Problem {number}, parameter {quoted(key.text)}"):
                if (name := normalise(key.text)) in values:
                    raise refusal(key, "It is given twice.", "Remove one.")
                values[name] = read_values(node, faults)
    return values


def _points(node: Node | None) -> Decimal | None:
    if node is None:
        return None
    if match := _POINTS.fullmatch(normalise(text_of(node, "a number of points"))):
        return Decimal(match[1].replace(",", "."))
    raise refusal(node, f"{describe(node)} is not a number of points.", "Write `points: 10`.")


def _method(node: Node | None) -> str | None:
    return None if node is None else choice(node, vocabulary.METHODS, "a method")


def _find(node: Node | None) -> tuple[str, ...] | None:
    names = (normalise(text_of(word, "a name such as BC")) for word in words_of(node, r"[,;\s]"))
    return None if node is None else tuple(names)


def _conditions(section: Node | None, faults: Faults) -> tuple[Condition, ...]:
    nodes = words_of(section, r",\s|;|\sand\s")
    _within(section, len(nodes), limits.CONDITIONS, "conditions")
    found = (faults.attempt(read_condition, node, faults.place(node)) for node in nodes)
    return tuple(filter(None, found))


def _within(node: Node | None, count: int, limit: int, what: str) -> None:
    if count > limit:
        cause = f"There are {count:,} {what}, over the limit of {limit:,}."
        raise refusal(node, cause, "Use fewer.")
