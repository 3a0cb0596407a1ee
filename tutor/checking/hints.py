"""What to tell the student: the cause, then the free body, the equation and the term.

Nothing here has access to a value, so no hint can give one away.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tutor.checking.balance import Flaw
from tutor.checking.diagnosis import Finding
from tutor.checking.replay.arithmetic import AXES
from tutor.checking.replay.rows import Arrow, Row
from tutor.checking.replay.slips import Cause, Slip
from tutor.notation.letters import label_math
from tutor.notation.notation import Notation
from tutor.notation.tree import Sign, Sub, Var, row
from tutor.statics.freebody import FreeBody
from tutor.writeup.document import Text
from tutor.writeup.words import agree, brief_listing, joined, listing, say, sentences

# Each completes "You get this if ...".
_WHEN: dict[Cause, str] = {
    "sense": "tension and compression are reversed",
    "swapped_components": "the sine and cosine of an inclined force are swapped",
    "sign": "one term has the wrong sign",
    "missing_force": "a force is left out",
    "moment_arm": "a moment arm is wrong",
    "action_reaction": "action and reaction are drawn the same way",
    "false_zero": "a force is taken to be zero when it is not",
    "unit": "a unit or a power of ten is wrong",
    "mass_for_weight": "a mass is used in place of its weight",
    "radians": "the calculator is set to radians",
    "rounding": "numbers are rounded too early or too far",
}
_OF_TERM: dict[Cause, str] = {
    "sense": "Check the sense of {} there: drawn as tension, a compression goes in as negative.",
    "swapped_components": "Resolve {} again: the cosine goes with the side next to the angle.",
    "sign": "Check the sign that you gave to {}.",
    "missing_force": "Check that you included {}.",
    "moment_arm": "Check the arm of {}: the perpendicular distance to its line of action.",
    "action_reaction": "Check the direction of {}: it is opposite on the two parts that it joins.",
    "false_zero": "Without {}, the other forces there do not balance.",
    "unit": "Check the unit of {}.",
    "mass_for_weight": "For {}, multiply the mass by g, and mind the unit of the result.",
    "radians": "Work out the components of {} again, in degrees.",
    "rounding": "Keep at least three figures in {}, and more in values that you use again.",
}
_AS_TENSION = "Members are taken in tension, pulling away from the free body."
_MOST_TERMS_NAMED = 2


class Hint(NamedTuple):
    """`stages` hold the free body, the equation and the term; any may be empty."""

    summary: Text
    stages: tuple[Text, ...] = ()

    def up_to(self, stage: int) -> Text:
        return sentences(self.summary, *self.stages[:stage])


class Hints:
    def __init__(self, notation: Notation) -> None:
        self.notation, self.structure = notation, notation.structure

    def name(self, name: str) -> Text:
        """A result, or the resultant R_C of a pin."""
        quantity = self.structure.quantities.get(name)
        if quantity is None:
            joint, _, body = name.removeprefix("R_").partition("@")
            force = Sub(Var("R"), self.notation.joint(joint))
            return say("{} on {}", force, label_math(body)) if body else (force,)
        if quantity.kind == "pin" and not self.notation.pin_needs_body(quantity.joints[0]):
            return say("{} on {}", self.notation.name(name), label_math(quantity.body or ""))
        return (self.notation.name(name),)

    def for_answer(self, name: str, finding: Finding) -> Hint:
        if finding.cause == "carried":
            sources = self._names(finding.sources)
            return Hint(say("This follows from your {}. Mend that first.", sources))
        if finding.repeats:
            return Hint(
                say("The slip in your {} accounts for this too.", self.name(finding.repeats))
            )
        if finding.is_throughout:
            advice = "Draw each member pulling on its joint; a negative result is then compression."
            return Hint(("Tension and compression are reversed in every member.",), ((advice,),))
        summary = self._summary(name, finding)
        if not finding.rows:
            return Hint(summary, (self._without_equation(name),))
        bodies = listing(map(self.body, dict.fromkeys(row.body for row in finding.rows)))
        is_open = bool(finding.unseen) and (finding.cause == "unknown" or not finding.is_placed)
        is_sure = finding.is_placed and not is_open
        place = say("Look again at {}." if is_sure else "The likeliest place is {}.", bodies)
        if is_open:
            more = say("Give your {} too, for a better hint.", self._names(finding.unseen))
            place = sentences(place, more)
        return Hint(summary, (place, self._equations(finding.rows), self._term(name, finding)))

    def for_equation(self, flaw: Flaw) -> Hint:
        body = self.body(flaw.body)
        if flaw.cause == "carried":
            return Hint(("The equation is right, but a value that you put into it is wrong.",))
        if flaw.kind is None:
            return Hint(say("This does not hold for {}, and no one term explains why.", body))
        term = self._arrows(flaw.arrows) or (self.name(flaw.term) if flaw.term else ())
        if flaw.kind == "spurious" and flaw.term and flaw.term not in flaw.body.unknowns:
            return Hint(say("{} does not act on {}.", term, body))
        if flaw.kind == "missing":
            fault = say("{} is left out", term)
        elif flaw.kind == "spurious":
            fault = say("{} does not belong", term or "the number")
        elif flaw.cause in ("sign", "sense"):
            fault = say("{} has the wrong sign", term)
        else:
            fault = say("the term for {} is wrong", term or "the known forces")
        meant = say("{} for {}", self._sum(flaw.row), body) if flaw.row else body
        fault = say("In {}, {}.", meant, fault)
        if flaw.cause in ("unknown", "missing_force", "sign", "sense"):
            rivals = [cause for cause in flaw.also if cause not in ("sign", "sense")]
            is_member = any(arrow.force.role == "member" for arrow in flaw.arrows)
            drawn = _AS_TENSION if is_member and flaw.cause in ("sign", "sense") else ""
            return Hint(sentences(fault, drawn, self._rivals(rivals, flaw.cause != "unknown")))
        cause = f"You get this if {_WHEN[flaw.cause]}."
        advice = (
            self._advice(flaw.cause, flaw.arrows)
            if flaw.arrows
            else say(_OF_TERM[flaw.cause], term)
        )
        return Hint(sentences(fault, cause, self._rivals(flaw.also, True)), ((), (), advice))

    def body(self, body: FreeBody) -> Text:
        problem = self.structure.problem
        if body.kind == "whole":
            is_single = len(problem.bodies) == 1 and not problem.members
            return (f"the whole {'body' if is_single else problem.kind.removeprefix('space ')}",)
        if body.kind == "end":
            return ("the free end of the cable",)
        if body.kind == "section":
            return say(
                "the section through {}", brief_listing(list(map(self.notation.member, body.cut)))
            )
        pin = "pin {}" if problem.bodies else "joint {}"
        parts = [part for part in body.parts if part.kind != "end"]
        names = [say("member {}" if p.kind == "body" else pin, label_math(p.name)) for p in parts]
        return say("{} together", listing(names)) if names[1:] else names[0]

    def _summary(self, name: str, finding: Finding) -> Text:
        if finding.is_misshapen:
            return ("A symbol is missing or out of place. Carry each one through every step.",)
        if finding.cause == "unknown":
            if finding.also:
                return sentences("The cause is not clear.", self._rivals(finding.also, False))
            return ("None of the usual slips gives this value.",)
        if finding.cause == "rounding" and finding.slip is None:
            return ("This is close, but outside the tolerance. Keep more figures as you work.",)
        when, slip = _WHEN[finding.cause], finding.slip
        quantity = self.structure.quantities.get(slip.result or "" if slip else name)
        is_member = quantity is not None and quantity.kind == "member"
        if finding.cause == "sense" and not is_member and (slip is None or slip.result):
            when = "its direction is reversed"
        if finding.cause == "false_zero" and is_member:
            when = "a member that carries force is taken for a zero-force member"
        return sentences(f"You get this if {when}.", self._rivals(finding.also, True))

    def _rivals(self, causes: Sequence[Cause], are_others: bool) -> Text:
        if not causes:
            return ()
        lead, word = (
            ("You also get it if {}.", "if") if are_others else ("It may be that {}.", "that")
        )
        when = _WHEN if self.structure.lengths else _WHEN | {"sense": "a direction is reversed"}
        return say(lead, joined((when[cause] for cause in causes), f", or {word} "))

    def _without_equation(self, name: str) -> Text:
        if name in self.structure.quantities:
            return ()
        return (
            "Find its components first; the resultant is the root of the sum of their squares.",
        )

    def _equations(self, rows: Sequence[Row]) -> Text:
        sums = list(dict.fromkeys(self._sum(row) for row in rows if row.kind == "balance"))
        if not sums:
            is_premise = rows[0].kind == "premise"
            return (
                ("Write its equations out in full.",)
                if is_premise
                else ("Compare it with the other forces that act at that point.",)
            )
        return say("Check {}.", brief_listing(sums))

    def _sum(self, equation: Row) -> Text:
        axis = equation.axis
        letter = "xyz"[AXES.index(axis.direction)] if axis.direction in AXES else ""
        if axis.centre is None:
            if letter:
                return (row(Sign("Σ"), Sub(Var("F"), Var(letter))),)
            across = say(" at right angles to {}", self._names(axis.avoids)) if axis.avoids else ()
            return say("the sum of forces{}", across)
        if not axis.joints:
            return say("the moments about the point where {} meet", self._names(axis.avoids))
        if self.structure.dimension == 3 and not axis.joints[1:]:
            joint = self.notation.joint(axis.joints[0])
            return say("the moments about the {} axis through {}", Var(letter), joint)
        centre = (
            self.notation.line(*axis.joints)
            if axis.joints[1:]
            else self.notation.joint(axis.joints[0])
        )
        return (row(Sign("Σ"), Sub(Var("M"), centre)),)

    def _term(self, name: str, finding: Finding) -> Text:
        slip = finding.slip
        if slip is None or finding.cause == "unknown":
            return self._checklist(finding.rows) if finding.cause == "unknown" else ()
        if slip.result is None:
            return self._advice(finding.cause, suspects(slip, finding.rows))
        result = self.name(slip.result if name not in self.structure.derived else name)
        if finding.cause == "sense":
            is_member = self.structure.quantities[slip.result].kind == "member"
            meaning = (
                "drawn as tension, a negative result means compression"
                if is_member
                else "a negative result means that it acts opposite to your arrow"
            )
            return say("Check the sense of {}: {}.", result, meaning)
        return say(_OF_TERM[finding.cause], result)

    def _advice(self, cause: Cause, arrows: Sequence[Arrow]) -> Text:
        are_two = cause == "moment_arm" and len(set(map(self._arrow, arrows))) == 2
        wording = (
            "Check the arms of {}: each takes its own distance." if are_two else _OF_TERM[cause]
        )
        return say(wording, self._arrows(arrows))

    def _checklist(self, rows: Sequence[Row]) -> Text:
        arrows = list(
            dict.fromkeys(a for row in rows for a, effect in row.effects.items() if effect)
        )
        terms = list(dict.fromkeys(map(self._arrow, arrows)))
        if not terms or rows[0].kind != "balance":
            return ()
        return say(
            "{} should contain {}, and nothing else.",
            agree(rows, "It", "They"),
            brief_listing(terms),
        )

    def _arrows(self, arrows: Sequence[Arrow]) -> Text:
        terms = list(dict.fromkeys(map(self._arrow, arrows)))
        return listing(terms) if len(terms) <= _MOST_TERMS_NAMED else ("each of the forces",)

    def _arrow(self, arrow: Arrow) -> Text:
        force = arrow.force
        if force.unknown:
            return (self.notation.name(force.unknown),)
        if force.role == "resultant":
            return say("the distributed load on {}", label_math(force.part.name))
        noun = "couple" if arrow.turn else "weight" if force.role == "weight" else "load"
        if force.joint is None:
            return (f"the {noun}",)
        return say("the {} at {}", noun, self.notation.joint(force.joint))

    def _names(self, names: Iterable[str]) -> Text:
        return brief_listing([self.name(name) for name in names])


def suspects(slip: Slip, rows: Sequence[Row]) -> list[Arrow]:
    """The arrows that a slip changes in these equations."""
    return [
        arrow
        for arrow, new in slip.arrows.items()
        if any(
            arrow in r.effects and abs(r.axis.effect(new) - r.effects[arrow]) > 1e-9 * arrow.size
            for r in rows
        )
    ] or list(slip.arrows)
