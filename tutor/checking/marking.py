"""Which answers are right, and a finding for each that is not."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from tutor.checking.allowance import three_figure_work
from tutor.checking.diagnosis import Finding, diagnose, likeliest_causes
from tutor.checking.probe import Probe
from tutor.checking.reading.names import partners
from tutor.checking.reading.values import Answer
from tutor.checking.replay.arithmetic import FIGURES, half_unit
from tutor.checking.replay.methods import Sites
from tutor.checking.replay.model import Model
from tutor.checking.replay.orders import orders
from tutor.checking.replay.slips import Cause, Slip, result_slips
from tutor.checking.replay.trace import BREAK, Seen
from tutor.exact import is_symbolic

DEFAULT_TOLERANCE = 0.01
ZERO_SHARE = 0.5  # of the tolerance, times the forces nearby: how near zero a zero must be
_FEWEST_REVERSED = 3


@dataclass(frozen=True)
class Marking:
    findings: Mapping[str, Finding]  # of the wrong answers, in the order typed
    first: str | None
    by_rounding: frozenset[str]  # outside the tolerance, but right to three figures


class Marker:
    """`answers` are all about quantities that statics fixes."""

    def __init__(self, model: Model, answers: Mapping[str, Answer], tolerance: float) -> None:
        self.model, self.answers, self.tolerance = model, answers, tolerance
        self.partners = partners(model.structure)
        self.given = {name: self._given(answer, model.probe) for name, answer in answers.items()}

    def marking(self) -> Marking:
        wrong = [name for name, answer in self.answers.items() if not self._is_right(answer)]
        misshapen = frozenset(name for name in wrong if self._is_misshapen(self.answers[name]))
        findings, first, by_rounding = self._traced(set(wrong) - misshapen, misshapen)
        for name in wrong:
            if name in misshapen:
                findings[name] = Finding("unknown", is_misshapen=True)
            elif self.answers[name].target.is_resultant:
                if self._follows(name, findings) and not self._wrong_parts(name, findings):
                    by_rounding.add(name)
                else:
                    findings[name] = self._of_resultant(name, findings)
        findings = {name: findings[name] for name in self.answers if name in findings}
        own = [name for name, finding in findings.items() if finding.cause != "carried"]
        first = first or next(iter(own or findings), None)
        return Marking(findings, first, frozenset(by_rounding))

    def _given(self, answer: Answer, probe: Probe) -> float:
        """A pin force given by its size alone is taken to act the way that it really does."""
        value = probe(answer.value)
        return (
            math.copysign(value, self._truth(answer, probe)) if answer.target.size_only else value
        )

    def _truth(self, answer: Answer, probe: Probe) -> float:
        values = [probe(self.model.exact[part]) for part in answer.target.parts]
        return math.hypot(*values) if answer.target.is_resultant else values[0]

    def _is_right(self, answer: Answer) -> bool:
        has_size = all(self._is_right_at(answer, probe) for probe in self.model.probes)
        return has_size and _points_with(answer, [self.model.truth[p] for p in answer.target.parts])

    def _is_right_at(self, answer: Answer, probe: Probe) -> bool:
        truth = self._truth(answer, probe)
        scale = abs(truth) or ZERO_SHARE * self.model.scale(answer.target.parts[0])
        return abs(self._given(answer, probe) - truth) <= (self.tolerance + 1e-12) * scale

    def _is_misshapen(self, answer: Answer) -> bool:
        """Right for some values of the symbols only, or with no symbol where one belongs."""
        verdicts = [self._is_right_at(answer, probe) for probe in self.model.probes]
        if any(verdicts):
            return not all(verdicts)
        symbolic = any(is_symbolic(self.model.exact[part]) for part in answer.target.parts)
        return bool(answer.value) and symbolic and not is_symbolic(answer.value)

    def _traced(
        self, wrong: set[str], left_out: frozenset[str]
    ) -> tuple[dict[str, Finding], str | None, set[str]]:
        names = {
            self._stand_in(name): name
            for name, answer in self.answers.items()
            if name not in left_out and not answer.target.is_resultant
        }
        seen = {key: self._seen(name, key != name, name in wrong) for key, name in names.items()}
        if not any(answer.is_wrong for answer in seen.values()):
            return {}, None, set()
        found = orders(Sites(self.model), seen)
        accepted: set[str] = set()
        if self.tolerance >= DEFAULT_TOLERANCE:
            accepted = three_figure_work(self.model, seen, [trace for trace, _ in found])
        # The traces hold this same mapping.
        seen.update({key: seen[key]._replace(is_wrong=False) for key in accepted})
        by_rounding = {names[key] for key in accepted}
        if not any(answer.is_wrong for answer in seen.values()):
            return {}, None, by_rounding
        diagnosis = diagnose(self.model, seen, found)
        findings = {
            names[key]: replace(
                finding,
                sources=tuple(names[n] for n in finding.sources),
                repeats=finding.repeats and names[finding.repeats],
            )
            for key, finding in diagnosis.findings.items()
        }
        first = names[diagnosis.first] if diagnosis.first else None
        if reversed_members := self._all_reversed(findings):
            findings.update(reversed_members)
            first = first if first not in reversed_members else next(iter(reversed_members))
        return self._with_unopposed(self._with_plain_reversals(findings)), first, by_rounding

    def _stand_in(self, name: str) -> str:
        """A pin force on the second body stands for the unknown on the first, if that is absent."""
        partner, derived = self.partners.get(name), self.model.structure.derived
        is_free = partner is not None and partner not in derived and partner not in self.answers
        return partner if partner and is_free else name

    def _seen(self, name: str, is_opposite: bool, is_wrong: bool) -> Seen:
        value, figures = self.given[name], self.answers[name].figures
        kept = max(FIGURES, figures or 6)
        # In 12.3 P it is the factor that was rounded, and its first digit is not the value's.
        is_factor = is_symbolic(self.answers[name].value)
        slack = abs(value) * half_unit(1, kept) if is_factor else half_unit(value, kept)
        return Seen(-value if is_opposite else value, slack, is_wrong, 2e-4 * self.model.typical)

    def _is_reversed(self, name: str) -> bool:
        truth = self.model.truth[name]
        return abs(self.given[name] + truth) <= DEFAULT_TOLERANCE * abs(truth)

    def _all_reversed(self, findings: Mapping[str, Finding]) -> dict[str, Finding]:
        """Compression taken as positive throughout, unless one reversal explains it all."""
        quantities, truth = self.model.structure.quantities, self.model.truth
        members = [n for n in self.answers if truth.get(n) and quantities[n].kind == "member"]
        own = [
            findings[n].cause for n in members if n in findings and findings[n].cause != "carried"
        ]
        if len(members) < _FEWEST_REVERSED or own in ([], ["sense"]):
            return {}
        if not all(name in findings and self._is_reversed(name) for name in members):
            return {}
        found = {name: self._reversal("sense", name, findings[name]) for name in members}
        leader = members[0]
        found = {name: replace(finding, repeats=leader) for name, finding in found.items()}
        return found | {leader: replace(found[leader], repeats=None, is_throughout=True)}

    def _with_plain_reversals(self, findings: dict[str, Finding]) -> dict[str, Finding]:
        """Where a term's sign and a reversed result fit alike, the reversal is the plainer name."""
        for name, finding in findings.items():
            if finding.cause == "sign" and "sense" in finding.also and self._is_reversed(name):
                also = ("sign", *(cause for cause in finding.also if cause != "sense"))
                slip = Slip("sense", 1.0, result=name)
                findings[name] = replace(finding, cause="sense", slip=slip, also=also)
        return findings

    def _with_unopposed(self, findings: dict[str, Finding]) -> dict[str, Finding]:
        """A pin force given the same way on both of its bodies."""
        for name, finding in findings.items():
            partner = self.partners.get(name)
            if partner in self.answers and partner not in findings and self._is_reversed(name):
                findings[name] = self._reversal("action_reaction", name, finding)
        return findings

    @staticmethod
    def _reversal(cause: Cause, name: str, finding: Finding) -> Finding:
        return Finding(cause, finding.rows, Slip(cause, 1.0, result=name))

    def _held_parts(self, name: str) -> list[str | None]:
        """The student's own answer for each component of a resultant."""
        parts = self.answers[name].target.parts
        return [
            next((n for n in (p, self.partners.get(p)) if n in self.given), None) for p in parts
        ]

    def _wrong_parts(self, name: str, findings: Mapping[str, Finding]) -> tuple[str, ...]:
        return tuple(part for part in self._held_parts(name) if part in findings and part)

    def _components(self, name: str) -> list[float]:
        """As the student has them, where they are given."""
        parts = zip(self._held_parts(name), self.answers[name].target.parts, strict=True)
        return [
            self.given[own] * (1 if own == part else -1) if own else self.model.truth[part]
            for own, part in parts
        ]

    def _from_parts(self, name: str) -> float:
        return math.hypot(*self._components(name))

    def _follows(self, name: str, findings: Mapping[str, Finding]) -> bool:
        expected, given = self._from_parts(name), self.given[name]
        is_allowed = self.tolerance >= DEFAULT_TOLERANCE or self._wrong_parts(name, findings)
        has_size = bool(is_allowed) and abs(given - expected) <= 1.5 * half_unit(given)
        return has_size and _points_with(self.answers[name], self._components(name))

    def _of_resultant(self, name: str, findings: Mapping[str, Finding]) -> Finding:
        sources = self._wrong_parts(name, findings)
        if sources and self._follows(name, findings):
            return Finding("carried", sources=sources)
        seen, expected = self._seen(name, False, True), self._from_parts(name)
        if abs(seen.value - expected) <= DEFAULT_TOLERANCE * expected and self.answers[name].way:
            return Finding("sense", sources=sources)
        slips = result_slips(self.model, self.answers[name].target.parts[0])
        fitting = [s for s in slips if seen.misfit(s.rewrite(expected), 0.0) < BREAK / 2]
        if not fitting:
            return Finding("unknown", sources=sources)
        cause, also = likeliest_causes((slip.chance, slip.cause) for slip in fitting)
        return Finding(cause, also=also, sources=sources)


def _points_with(answer: Answer, components: Sequence[float]) -> bool:
    """Whether a resultant points as it is said to; `up` says nothing of left and right."""
    return all(w * c > 0 for w, c in zip(answer.way or (), components, strict=False) if w)
