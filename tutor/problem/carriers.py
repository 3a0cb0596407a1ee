"""Which body carries a load. A two-force member carries none."""

from __future__ import annotations

from tutor.problem.errors import ProblemError
from tutor.problem.faults import listed, refusal
from tutor.problem.members import Parts
from tutor.problem.model import Body, Member
from tutor.problem.nodes import Node, Scalar
from tutor.problem.reading import Fields, Reading

_USE_BODIES = "List the member that carries it under `bodies`"


def named_body(fields: Fields, load: str, parts: Parts, reading: Reading) -> Body | None:
    """The one under the key `body`. `load` is what a message calls the load: "a couple"."""
    if "body" not in fields:
        return None
    refuse_member(fields["body"], load, parts, reading)
    return parts.body(fields["body"])


def refuse_member(node: Node | None, load: str, parts: Parts, reading: Reading) -> None:
    if isinstance(node, Scalar) and node.text not in parts.bodies:
        for member in parts.members_named(node.text, reading.keys):
            raise member_refusal(node, member, load)


def member_refusal(node: Node | None, member: Member, load: str) -> ProblemError:
    cause = f"{member.name} is a two-force member, which cannot carry {load}."
    remedy = f"{_USE_BODIES}, with a joint at each point that is loaded."
    return refusal(node, cause, remedy, member.start, member.end)


def only_body(names: list[str], load: str, where: str, parts: Parts) -> Body:
    """The body for a load that names none, out of those that fit."""
    if len(names) == 1:
        return parts.bodies[names[0]]
    if names:
        cause = f"It could act on {listed(names, 'or')}."
        raise refusal(None, cause, f"Say which, as in `body: {names[0]}`.")
    if not parts.is_whole:
        raise ProblemError()
    cause = f"Pins and two-force members cannot carry {load}, and there is no body{where}."
    raise refusal(None, cause, f"{_USE_BODIES}.")
