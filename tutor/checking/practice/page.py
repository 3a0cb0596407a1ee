"""The page itself: the problem, the figure to pick from, the tables and the scripts."""

from __future__ import annotations

import base64
import gzip
import hashlib
import json
from dataclasses import replace

from tutor.checking.practice.board import board
from tutor.checking.practice.limits import require_practicable
from tutor.checking.practice.pictures import PracticeKit
from tutor.checking.practice.tables import Data, Tables
from tutor.checking.replay.arithmetic import FIGURES
from tutor.options import Options
from tutor.planning.steps import Analysis
from tutor.render import outline
from tutor.writeup import compose
from tutor.writeup.document import Booklet, Bullets, Figure
from tutor.writeup.page import Page
from tutor.writeup.preliminaries import preliminaries

_MOST_JOINTS_LISTED = 12  # a longer list would push the figure off the screen, so it is folded


def practice_page(analysis: Analysis, options: Options) -> str:
    require_practicable(analysis)
    # Students work on with the values that the page shows, so those cannot be coarser than this.
    options = replace(options, digits=max(options.digits, FIGURES))
    kit, page = PracticeKit(options), Page(analysis, options)
    tables, document = Tables(page, kit), compose(analysis, options)
    sections = {section.role: section.blocks for section in document.sections}
    figure = next(block for block in sections["given"] if isinstance(block, Figure))
    data = tables.data()
    data["answers"] = "".join(map(kit.block, sections.get("answers", ())))
    is_large = len(analysis.problem.joints) > _MOST_JOINTS_LISTED
    folded = [block for block in sections["given"] if is_large and isinstance(block, Bullets)]
    verdict = analysis.classification
    return kit.fill(
        "practice/page.html",
        heading=outline.heading(Booklet((document,)), options),
        given=[b for b in sections["given"] if b is not figure and b not in folded],
        folded=folded,
        find=sections.get("find", ()),
        determinacy=sections["determinacy"],
        determinacy_figures=[b for b in sections["determinacy"] if isinstance(b, Figure)],
        is_partial=bool(analysis.undetermined),
        is_unusual=bool(
            verdict.redundants or (verdict.mechanisms and page.problem.kind != "machine")
        ),
        preliminaries=[replace(block, number=None) for block in preliminaries(page)],
        board=board(figure, analysis.structure, list(tables.cases), kit),
        is_truss=page.is_truss,
        can_cut=page.is_truss and any(place.kind == "section" for place in tables.cases),
        data=_packed(data),
        key=_key(data),
        tolerance=data["tolerance"],
    )


def _packed(data: Data) -> str:
    """A tenth of the size, and no answer meets the eye in the page's source."""
    text = json.dumps(data, separators=(",", ":"), allow_nan=False)
    return base64.b64encode(gzip.compress(text.encode(), mtime=0)).decode()


def _key(data: Data) -> str:
    """Saved progress holds for as long as the forces and free bodies are the same."""
    forces = [(force["name"], force.get("truth")) for force in data["forces"]]
    places = [(p["forces"], [case["unknowns"] for case in p["cases"]]) for p in data["places"]]
    return hashlib.sha256(json.dumps([forces, places, data["goal"]]).encode()).hexdigest()[:16]
