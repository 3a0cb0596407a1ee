"""Everything that the page's script looks up, as plain data. Forces go by their numbers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from tutor.checking.diagnosis import Finding
from tutor.checking.hints import Hints
from tutor.checking.marking import DEFAULT_TOLERANCE
from tutor.checking.output import STAGES
from tutor.checking.practice import limits, reading
from tutor.checking.practice.cases import Case, cases_of
from tutor.checking.practice.hints import HintList
from tutor.checking.practice.mistakes import Mistakes
from tutor.checking.practice.pictures import PracticeKit
from tutor.checking.practice.places import Place, Places
from tutor.checking.practice.prompts import button_text, convention, heading, mention
from tutor.checking.practice.worked import worked
from tutor.checking.practice.zeros import inspections
from tutor.checking.replay.accounts import NEAR_MISS
from tutor.checking.replay.methods import Sites
from tutor.checking.replay.model import Model
from tutor.checking.replay.slips import lasting_slips
from tutor.exact import is_symbolic
from tutor.planning.progress import Progress
from tutor.render.text import inline
from tutor.writeup import outcomes
from tutor.writeup.document import Working
from tutor.writeup.page import Page
from tutor.writeup.signs import sign_of

Data = dict[str, Any]

_STATES = {1: "tension", -1: "compression", 0: "zero", None: "found"}


class Tables:
    def __init__(self, page: Page, kit: PracticeKit) -> None:
        self.page, self.kit, self.structure = page, kit, page.structure
        analysis = page.analysis
        self.model = model = Model(analysis)
        progress = Progress(page.structure, analysis.method, analysis.classification.fixed)
        self.places = Places(model, progress)
        self.inspections = list(inspections(model, progress, kit.options))
        self.cases = cases_of(self.places, [n for rule in self.inspections for n in rule.members])
        limits.require_few_cases(analysis, sum(len(each.cases) for each in self.cases.values()))
        self.numbers = {name: number for number, name in enumerate(page.structure.unknowns)}
        self.hints = HintList(Hints(page.notation), kit)
        self.sites, self.lasting = Sites(model), list(lasting_slips(model))

    def data(self) -> Data:
        order, goal = list(self.cases), self._goal()
        return {
            "forces": [self._force(name) for name in self.structure.unknowns],
            "goal": self._numbered(goal),
            "asksAll": self.page.analysis.asks_all,
            "places": [self._place(place) for place in order],
            "route": [
                {"place": order.index(place), "finds": self._numbered(step.solves)}
                for place, step in self.places.route
            ],
            "inspections": [
                {
                    "joint": self.kit.math(self.page.notation.joint(rule.joint)),
                    "members": self._numbered(rule.members),
                    "after": self._numbered(rule.after),
                    "proof": self.kit.text(rule.proof),
                }
                for rule in self.inspections
            ],
            "misshapen": self.hints.number(goal[0], Finding("unknown", is_misshapen=True)),
            "hints": self.hints.written,
            "stages": STAGES,
            "tolerance": DEFAULT_TOLERANCE,
            "nearMiss": NEAR_MISS,
            "vocabulary": reading.vocabulary(self.page.problem, self.model.probes),
        }

    def _goal(self) -> list[str]:
        """The unknowns behind what is asked, as far as the worked solution finds them."""
        analysis = self.page.analysis
        solved = [name for step in analysis.steps for name in step.solves]
        behind = set(self.structure.unknowns_behind(analysis.asked))
        return [name for name in solved if name in behind] or solved

    def _numbered(self, names: Iterable[str]) -> list[int]:
        return [self.numbers[name] for name in names]

    def _force(self, name: str) -> Data:
        page, quantity = self.page, self.structure.quantities[name]
        data: Data = {
            "name": name,
            "label": self.kit.math(page.notation.name(name)),
            "tag": self.kit.tag(name),
            "isCouple": quantity.is_couple or quantity.kind == "moment",
        }
        if page.is_member(name):
            data["member"] = self.kit.math(page.notation.member(name))
            data["ends"] = [self.kit.math(page.notation.joint(joint)) for joint in quantity.joints]
        if (value := self.model.exact.get(name)) is not None:
            data["truth"] = [probe(value) for probe in self.model.probes]
            data["isSymbolic"] = is_symbolic(value)
            data["state"] = _STATES[sign_of(page, value)]
        return data

    def _place(self, place: Place) -> Data:
        page, kit, found = self.page, self.kit, self.cases[place]
        sketched = place.bodies if found.cases else ()
        return {
            "kind": place.kind,
            "title": kit.text(heading(page, place)),
            "subject": kit.text(mention(page, place)),
            "button": kit.text(button_text(page, place)),
            "equations": place.body.equation_count,
            "forces": self._numbered(place.names),
            "cut": self._numbered(place.body.cut),
            "sketches": [kit.sketch(self.model, body, page.notation) for body in sketched],
            "fields": {
                self.numbers[name]: self._field(place, name)
                for name in place.names
                if name in self.model.exact and found.cases
            },
            "cases": [self._case(place, case) for case in found.cases],
            "isComplete": found.is_complete,
        }

    def _field(self, place: Place, name: str) -> Data:
        page, kit, value = self.page, self.kit, self.model.exact[name]
        body = None if place.system else place.body
        label = (page.notation.name(name),) if body else self.hints.hints.name(name)
        line = outcomes.result_line(page, name, value, body.forces if body else ())
        return {
            "label": kit.text(label),
            "spoken": inline(label).replace("_", " "),
            "convention": kit.text(convention(page, name, body)),
            "value": kit.block(Working(None, (line,))),
            **reading.senses(self.structure, name, body),
        }

    def _case(self, place: Place, case: Case) -> Data:
        mistakes, hint = Mistakes(self.sites, self.lasting, place, case), self.hints.number
        equations, step = worked(self.places, place, case, self.kit.options)
        return {
            "unknowns": self._numbered(case.unknowns),
            "gives": self._numbered(case.gives),
            "equations": self.kit.text(equations),
            "worked": self.kit.block(step),
            "marking": [self._marking(mistakes, name) for name in case.gives],
            "outcomes": [
                [
                    _short(outcome.weight, 2),
                    [_short(value, 5) for value in outcome.values],
                    *(
                        [hint(n, found[n]) if n in found else None for n in case.gives]
                        for found in (outcome.findings, outcome.alone)
                    ),
                ]
                for outcome in mistakes.outcomes()
            ],
        }

    def _marking(self, mistakes: Mistakes, name: str) -> Data:
        hint, rows = self.hints.number, mistakes.rows_for(name)
        return {
            "tolerance": mistakes.tolerance(name),
            "allowance": mistakes.allowance[name],
            "turn": mistakes.methods[0].gives.index(name),
            "unknown": hint(name, Finding("unknown", rows)),
            "near": hint(name, Finding("rounding", rows)),
            "follows": [
                [
                    [self.numbers[source], gain, hint(name, Finding("carried", sources=(source,)))]
                    for source, gain in gains.items()
                ]
                for gains in mistakes.dependences[name]
            ],
        }


def _short(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}")
